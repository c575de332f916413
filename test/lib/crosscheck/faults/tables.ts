/** Plants faults in exact tables, and judges the verdicts with arithmetic of its own. */
import { expect } from 'chai';
import { checkTable } from '../../../../lib/crosscheck/compare.js';
import type { Cause } from '../../../../lib/crosscheck/diagnosis/causes.js';
import { readTable } from '../../../../lib/formats/table-input/read.js';
import { buildMatrix, mapMatrix, transpose } from '../../../../symbolic/algebra/matrices/matrix.js';
import { dice, type Dice } from './random.js';

type Table = number[][];

/** The quadratic Lagrange mass matrix of the unit triangle, times 360. */
const MASS = [
  [6, -1, -1, -4, 0, 0],
  [-1, 6, -1, 0, -4, 0],
  [-1, -1, 6, 0, 0, -4],
  [-4, 0, 0, 32, 16, 16],
  [0, -4, 0, 16, 32, 16],
  [0, 0, -4, 16, 16, 32],
];

/** Entries n/7 · 10^e, where e is a sum of powers for the table, the row and the column. */
function exactTable({ below, pick, chance }: Dice) {
  const shape = pick(['mass', 'gram', 'values', 'values', 'rule'] as const);
  const height = shape === 'mass' ? 6 : 4 + below(4);
  const width = { mass: 6, gram: height, values: height + 1 + below(2), rule: 2 }[shape];
  const any = () => (chance(0.1) && shape !== 'rule' ? 0 : pick([1, -1]) * (20 + below(900)));
  const random = buildMatrix(height, width, any);
  const tops = {
    mass: () => MASS,
    gram: () =>
      buildMatrix(height, width, (i, j) =>
        i === j ? 3000 + below(999) : random[Math.min(i, j)][Math.max(i, j)],
      ),
    values: () => random,
    rule: () => random.map(([x, w]) => [x, Math.abs(w)]),
  }[shape]();
  const isMatrix = shape === 'mass' || shape === 'gram';
  const hasUnits = chance(0.5);
  const power = () => (hasUnits ? below(31) - 15 : 0);
  const columns = tops[0].map(power);
  const rows = isMatrix ? columns : tops.map(shape === 'rule' || chance(0.5) ? power : () => 0);
  const overall = hasUnits ? 0 : below(61) - 30;
  const exponent = (i: number, j: number) =>
    shape === 'rule' && j === 0 ? -3 : overall + rows[i] + columns[j];
  const texts = tops.map((row, i) => row.map((top, j) => `${top}/7*10^(${exponent(i, j)})`));
  const values = tops.map((row, i) => row.map((top, j) => Number(`${top}e${exponent(i, j)}`) / 7));
  // The size of the terms that an entry is computed from.
  const sizes = tops.map((row, i) =>
    row.map(
      (top, j) => (Math.max(shape === 'mass' ? 6 : 100, Math.abs(top)) * 10 ** exponent(i, j)) / 7,
    ),
  );
  const isRule = shape === 'rule';
  return { reference: { rows: texts, isRule }, values, sizes, isMatrix, isRule, hasUnits };
}

const permute = (table: Table, order: readonly number[], axis: string) =>
  buildMatrix(
    table.length,
    table[0].length,
    (i, j) => table[axis === 'columns' ? i : order[i]][axis === 'rows' ? j : order[j]],
  );

const multiply = (table: Table, factor: (line: number) => number, axis: string) =>
  table.map((row, i) =>
    row.map(
      (value, j) =>
        value * (axis === 'columns' ? 1 : factor(i)) * (axis === 'rows' ? 1 : factor(j)),
    ),
  );

/** What the causes claim the user's table to be, apart from its accuracy and its wrong entries. */
function claimed(exact: Table, causes: readonly Cause[], isRule: boolean, withSigns = true) {
  let table = exact;
  for (const cause of causes) {
    if (cause.kind === 'factor')
      table = multiply(table, (j) => (isRule && j === 0 ? 1 : cause.factor), 'columns');
  }
  for (const cause of causes) {
    if (cause.kind === 'permuted')
      table = permute(
        table,
        cause.permutation.map((k) => k - 1),
        cause.axis,
      );
    if (cause.kind === 'scaled') table = multiply(table, (k) => cause.factors[k], cause.axis);
    if (cause.kind === 'signs' && withSigns)
      table = multiply(table, (k) => (cause.flipped.includes(k + 1) ? -1 : 1), cause.axis);
  }
  return causes.some(({ kind }) => kind === 'transposed') ? transpose(table) : table;
}

/** The faults that may be planted, in the order in which they are. */
const FAULTS = [
  'permuted',
  'signs',
  'scaled',
  'factor',
  'transposed',
  'inaccurate',
  'wrong-entries',
  'single-precision',
] as const;

function plant(exact: ReturnType<typeof exactTable>, random: Dice) {
  const { below, pick, chance, uniform, shuffled } = random;
  const { isRule, isMatrix, values } = exact;
  const axis = isMatrix ? 'functions' : 'columns';
  const count = pick([0, 1, 1, 1, 2, 2, 3, 4]);
  const chosen = new Set(
    shuffled(FAULTS.length)
      .slice(0, count)
      .map((k) => FAULTS[k]),
  );
  if (isRule) for (const fault of ['signs', 'scaled'] as const) chosen.delete(fault);
  if (isMatrix) chosen.delete('transposed');
  if (chosen.has('inaccurate')) chosen.delete('single-precision');

  // Honest rounding, also where the exact entry is zero.
  const beside = (i: number, j: number) =>
    Math.max(...[...values[i], ...values.map((row) => row[j])].map(Math.abs));
  let found = values.map((row, i) =>
    row.map(
      (value, j) => value + (uniform() - 0.5) * 1e-15 * Math.min(exact.sizes[i][j], beside(i, j)),
    ),
  );
  let truth = values;
  const change = (step: (table: Table) => Table) => ([found, truth] = [step(found), step(truth)]);
  if (chosen.has('permuted')) {
    const order = shuffled(isRule ? values.length : values[0].length);
    change((table) => permute(table, order, isRule ? 'rows' : axis));
  }
  for (const [fault, factors] of [
    ['signs', [1, 1, -1]],
    ['scaled', [1, 2, 1 / 3, Math.SQRT2, 1e-7, 1e5]],
  ] as const) {
    const lines = values[0].map(() => pick<number>(factors));
    if (chosen.has(fault)) change((table) => multiply(table, (k) => lines[k], axis));
  }
  const factor = pick([2, 1 / 6, Math.PI, 1.001, 1e-9, 3e12]);
  if (chosen.has('factor'))
    change((table) => multiply(table, (j) => (isRule && j === 0 ? 1 : factor), 'columns'));
  if (chosen.has('transposed')) change(transpose);
  const digits = 6 + below(4);
  if (chosen.has('inaccurate'))
    found = mapMatrix(found, (value) => value * (1 + (uniform() - 0.5) * 10 ** -digits));
  let typo: number[] | undefined;
  while (chosen.has('wrong-entries') && !typo) {
    const [i, j] = [below(found.length), below(found[0].length)];
    if (truth[i][j] === 0) continue;
    const isRough = chosen.has('inaccurate') || chosen.has('single-precision');
    found[i][j] *= pick([2, -1, 0, 10, 1.1, ...(isRough ? [] : [1 + 1e-4, 1 + 1e-8])]);
    typo = [i + 1, j + 1];
  }
  const fits = found
    .flat()
    .every((value) => value === 0 || Math.abs(Math.log10(Math.abs(value))) < 37);
  if (!fits) chosen.delete('single-precision');
  if (chosen.has('single-precision')) found = mapMatrix(found, Math.fround);
  const text = found.map((row) => row.map((value) => value.toExponential(16)).join(' ')).join('\n');
  return { chosen, found, truth, typo, input: chance(0.3) ? readTable(text) : found };
}

/** One table with up to four faults. Says whether it was wrong, and whether it got causes. */
export function tableTrial(seed: number) {
  const random = dice(seed);
  const exact = exactTable(random);
  const { chosen, found, truth, typo, input } = plant(exact, random);
  const result = checkTable(input, exact.reference);
  const label = `seed ${seed}, planted ${[...chosen]} ${typo ?? ''}: ${result.diagnosis}`;
  const isRough = chosen.has('inaccurate') || chosen.has('single-precision');
  const isUnchanged = truth.length === exact.values.length && truth.join() === exact.values.join();
  const isWrong = !isUnchanged || isRough || typo !== undefined;
  expect(result.ok, label).to.equal(!isWrong);
  if (!isWrong) return { isWrong, isExplained: false, label };

  const causes = (result.causes ?? []).filter(({ kind }) => kind !== 'shape');
  if (causes.length > 0) {
    const claim = claimed(exact.values, causes, exact.isRule);
    const sizes = claimed(exact.sizes, causes, exact.isRule, false);
    const listed = causes.flatMap((cause) => (cause.kind === 'wrong-entries' ? cause.entries : []));
    let share = 1e-12;
    for (const cause of causes) {
      if (cause.kind === 'inaccurate') share = 5 * 10 ** -cause.digits;
      if (cause.kind === 'single-precision') share = 1e-5;
    }
    // Undoing the causes leaves nothing wrong.
    found.forEach((row, i) =>
      row.forEach((value, j) => {
        if (listed.some((entry) => entry.row === i + 1 && entry.column === j + 1)) return;
        const allowed = 100 * share * Math.abs(sizes[i][j]);
        expect(Math.abs(value - claim[i][j]), `${label} at ${[i + 1, j + 1]}`).to.be.at.most(
          allowed,
        );
      }),
    );
    // No cause is named that was not planted. A factor is one way of scaling or of flipping signs.
    const kinds = new Set<string>(chosen);
    if (chosen.has('scaled') || chosen.has('signs')) kinds.add('factor');
    if (chosen.has('scaled') && chosen.has('factor')) kinds.add('scaled');
    if (chosen.has('single-precision')) kinds.add('inaccurate');
    for (const { kind } of causes) expect([...kinds], label).to.include(kind);
    for (const { row, column } of listed) expect([row, column], label).to.deep.equal(typo);
  }

  const isConvention = !isRough && !typo && !chosen.has('transposed');
  const lenient = checkTable(input, exact.reference, { allow: 'numbering,signs,scaling' });
  // With one entry in a column left, a fault in it is a change of that column's scaling.
  if (lenient.warnings.length === 0 || isConvention)
    expect(lenient.ok, `allowed, ${label}`).to.equal(isConvention);
  return { isWrong, isExplained: causes.length > 0, label };
}
