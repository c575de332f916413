/** A line of the exact table that one of the user's may be, if `misses` of its entries are wrong. */
export interface Candidate {
  readonly target: number;
  readonly misses: number;
}

/** For each line of the user's table, the lines that it may still be. */
export type Candidates = readonly (readonly Candidate[])[];

/** A different target for every line, by augmenting paths. Targets with misses are a last resort. */
export function matchAll(candidates: Candidates): number[] | undefined {
  const owners = new Map<number, number>();
  const matching: number[] = [];
  function place(line: number, most: number, visited: Set<number>): boolean {
    const targets = candidates[line].flatMap(({ target, misses }) => (misses > most ? [] : target));
    const target =
      targets.find((free) => !owners.has(free)) ??
      targets.find(
        (taken) =>
          !visited.has(taken) && place(owners.get(taken) ?? line, most, visited.add(taken)),
      );
    if (target === undefined) return false;
    owners.set(target, line);
    matching[line] = target;
    return true;
  }
  const left = [...candidates.keys()].filter((line) => !place(line, 0, new Set()));
  return left.every((line) => place(line, Infinity, new Set())) ? matching : undefined;
}

/** The values of some entries in ascending order, and the largest slack among them. */
export interface Profile {
  readonly sorted: Float64Array;
  readonly slack: number;
}

/** Whether the two hold the same values, but for `most` of them. */
export function haveSameValues(first: Profile, second: Profile, most: number): boolean {
  const [a, b, slack] = [first.sorted, second.sorted, first.slack + second.slack];
  let [i, j, matched] = [0, 0, 0];
  while (i < a.length && j < b.length && Math.max(i, j) - matched <= most) {
    if (Math.abs(a[i] - b[j]) <= slack) [i, j, matched] = [i + 1, j + 1, matched + 1];
    else if (a[i] < b[j]) i++;
    else j++;
  }
  return a.length - matched <= most;
}
