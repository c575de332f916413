import fc from 'fast-check';

/** Seeded choices, for faults whose parts depend on each other. */
export function dice(seed: number) {
  const stream = fc.sample(fc.noBias(fc.nat(2 ** 30 - 1)), { seed, numRuns: 512 });
  let drawn = 0;
  const uniform = () => (stream[drawn % 512] / 2 ** 30 + Math.floor(drawn++ / 512) * Math.PI) % 1;
  const below = (count: number) => Math.floor(count * uniform());
  return {
    uniform,
    below,
    chance: (share: number) => uniform() < share,
    pick: <Item>(items: readonly Item[]) => items[below(items.length)],
    shuffled: (count: number) =>
      Array.from({ length: count }, (_, k) => [uniform(), k])
        .sort(([a], [b]) => a - b)
        .map(([, k]) => k),
  };
}

export type Dice = ReturnType<typeof dice>;
