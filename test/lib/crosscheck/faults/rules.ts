/** Plants faults in classical rules, whose closed forms are written out here. */
import { expect } from 'chai';
import { checkRule } from '../../../../lib/crosscheck/rule/check.js';
import { mapMatrix } from '../../../../symbolic/algebra/matrices/matrix.js';
import { dice } from './random.js';

const { sqrt } = Math;

const mirrored = (half: number[][]) =>
  half.flatMap(([x, w]) => (x === 0 ? [1] : [-1, 1]).map((sign) => [(1 + sign * x) / 2, w / 2]));

const GAUSS = mirrored([
  [0, 8 / 9],
  [sqrt(3 / 5), 5 / 9],
]);
const LOBATTO = mirrored([
  [0, 32 / 45],
  [sqrt(3 / 7), 49 / 90],
  [1, 1 / 10],
]);
const RADAU = [
  [0, 1 / 9],
  ...[-1, 1].map((s) => [(6 + s * sqrt(6)) / 10, (16 - s * sqrt(6)) / 36]),
];

const threePoints = (a: number, w: number) => [
  [a, a, w],
  [a, 1 - 2 * a, w],
  [1 - 2 * a, a, w],
];

/** Radon's seven points of degree 5. */
export const RADON = [
  [1 / 3, 1 / 3, 9 / 80],
  ...[-1, 1].flatMap((s) => threePoints((6 + s * sqrt(15)) / 21, (155 + s * sqrt(15)) / 2400)),
];

const fourPoints = (a: number, w: number) =>
  [-1, 0, 1, 2].map((k) => [...[0, 1, 2].map((axis) => (axis === k ? 1 - 3 * a : a)), w]);

const RULES: [cell: string, degree: number, volume: number, rows: number[][]][] = [
  ['interval', 5, 1, GAUSS],
  ['interval', 7, 1, LOBATTO],
  ['interval', 4, 1, RADAU],
  ['triangle', 5, 1 / 2, RADON],
  ['triangle', 3, 1 / 2, [[1 / 3, 1 / 3, -27 / 96], ...threePoints(1 / 5, 25 / 96)]],
  ['tetrahedron', 2, 1 / 6, fourPoints((5 - sqrt(5)) / 20, 1 / 24)],
  ['tetrahedron', 3, 1 / 6, [[1 / 4, 1 / 4, 1 / 4, -2 / 15], ...fourPoints(1 / 6, 3 / 40)]],
  ['quadrilateral', 4, 1, GAUSS.flatMap(([x, v]) => RADAU.map(([y, w]) => [x, y, v * w]))],
];

const FAULTS = [
  'other-cell',
  'factor',
  'rule-layout',
  'repeated-points',
  'inaccurate',
  'wrong-entries',
  'single-precision',
] as const;

/** One rule with up to four faults. Says whether it was wrong, and whether it got its causes. */
export function ruleTrial(seed: number) {
  const { pick, below, uniform, shuffled } = dice(seed);
  const [cell, degree, volume, exact] = pick(RULES);
  const last = exact[0].length - 1;
  const count = pick([0, 1, 1, 1, 2, 2, 3, 4]);
  const chosen = new Set<string>(
    shuffled(FAULTS.length)
      .slice(0, count)
      .map((k) => FAULTS[k]),
  );
  if (chosen.has('inaccurate')) chosen.delete('single-precision');
  const isRough = chosen.has('inaccurate') || chosen.has('single-precision');

  const factor = pick([
    2 ** last,
    volume < 1 ? 1 / volume : 3,
    10 ** (below(30) + 1),
    10 ** -(below(30) + 1),
  ]);
  let rule = exact.map((row) =>
    row.map((value, j) => {
      if (j === last) return chosen.has('factor') ? factor * value : value;
      return chosen.has('other-cell') ? 2 * value - 1 : value;
    }),
  );
  const noise = chosen.has('inaccurate') ? 10 ** -(7 + below(4)) : 4e-16;
  rule = mapMatrix(rule, (value) => value * (1 + (uniform() - 0.5) * noise));
  if (chosen.has('rule-layout')) rule = rule.map((row) => [row[last], ...row.slice(0, last)]);
  let typo: number[] | undefined;
  const right = mapMatrix(rule, (value) => value);
  while (chosen.has('wrong-entries') && !typo) {
    const [i, j] = [below(rule.length), below(last + 1)];
    if (rule[i][j] === 0) continue;
    rule[i][j] *= pick([2, -1, 10, 1.01, ...(isRough ? [] : [1 + 1e-5, 1 + 1e-9, 1e12])]);
    typo = [i + 1, j + 1];
  }
  if (chosen.has('repeated-points'))
    rule.push(rule[typo ? typo[0] % rule.length : below(rule.length)]);
  if (rule.flat().some((value) => Math.abs(value) > 1e37)) chosen.delete('single-precision');
  if (chosen.has('single-precision')) rule = mapMatrix(rule, Math.fround);

  const result = checkRule(rule, cell, { degree });
  const label = `seed ${seed}, ${cell} ${degree}, planted ${[...chosen]} ${typo ?? ''} ${factor}: ${result.diagnosis}`;
  const isWrong = chosen.size > 0;
  expect(result.ok, label).to.equal(!isWrong);
  if (!isWrong) expect(result.degree, label).to.equal(degree);
  // Single precision, and one slightly wrong entry, are ways of having few good digits.
  const kinds = [...chosen, ...(isRough || typo ? ['inaccurate'] : [])];
  for (const cause of result.causes ?? []) {
    expect(kinds, label).to.include(cause.kind);
    if (cause.kind === 'factor') expect(cause.factor / factor, label).to.be.closeTo(1, 1e-4);
    if (cause.kind !== 'wrong-entries') continue;
    const [{ row, column, expected }] = cause.entries;
    // If the fault makes two rows alike, either of them may be named.
    const [meantRow, meantColumn] = typo ?? [];
    expect([cause.count, column], label).to.deep.equal([1, meantColumn]);
    rule[row - 1].forEach((value, j) => {
      expect(value, label).to.be.closeTo(rule[meantRow - 1][j], 1e-6 * Math.abs(value));
    });
    expect(expected / right[meantRow - 1][column - 1], label).to.be.closeTo(
      1,
      isRough ? 1e-4 : 1e-12,
    );
  }
  if (result.causes?.length) expect(result.intendedDegree, label).to.equal(degree);
  return { isWrong, isExplained: Boolean(result.causes?.length), label };
}
