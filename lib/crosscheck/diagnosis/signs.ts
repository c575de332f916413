/** Proposes changes of sign for whole rows and columns. */
import { range } from '../../../symbolic/cells/multi-index.js';
import { agree, type Comparison } from '../table/comparison.js';
import { COSTS, type Step, type Structure } from './account.js';
import type { Axis } from './causes.js';
import { negated, NO_FACTOR, type Factor } from './factor.js';
import type { Multipliers } from './multipliers.js';

export const MINUS_ONE = negated(NO_FACTOR);

/** Which lines change sign together: the lines of one node do. Node 0 keeps its sign. */
interface Grouping {
  readonly axes: readonly Axis[];
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly splitsVectors?: boolean;
}

function groupings(height: number, width: number, components: number): Grouping[] {
  const nodes = (count: number, first: number, size = 1): number[] =>
    range(count).map((line) => first + Math.floor(line / size));
  const [fixedRows, fixedColumns] = [height, width].map((count) => range(count).map(() => 0));
  const [rows, columns] = [nodes(height, 1), nodes(width, 1 + height, components)];
  const split = { rows: fixedRows, columns: nodes(width, 1), splitsVectors: true };
  return [
    ...(height === width ? [{ axes: ['functions'] as const, rows, columns: rows }] : []),
    { axes: ['columns'], rows: fixedRows, columns },
    ...(components > 1 ? [{ axes: ['columns'] as const, ...split }] : []),
    { axes: ['rows'], rows, columns: fixedColumns },
    { axes: ['rows', 'columns'], rows, columns },
  ];
}

/**
 * A sign for each node. A link +k asks for the sign of node k − 1, and −k for the opposite one. Nodes
 * follow the majority of their links, so a few wrong entries are outvoted.
 */
function voteOnSigns(links: readonly (readonly number[])[]): number[] {
  const signs = links.map(() => 0);
  const vote = (node: number): number =>
    links[node].reduce((sum, link) => sum + Math.sign(link) * signs[Math.abs(link) - 1], 0);
  for (let root = 0; root < links.length; root++) {
    if (signs[root] !== 0) continue;
    const part = new Set([root]);
    for (const node of part) {
      signs[node] = Math.sign(vote(node)) || 1;
      for (const link of links[node]) part.add(Math.abs(link) - 1);
    }
    for (const node of part) signs[node] = Math.sign(vote(node)) || signs[node];
    // A part can be flipped as a whole. Unless it holds node 0, it takes the choice with fewer flips.
    const balance = root === 0 ? signs[0] : [...part].reduce((sum, node) => sum + signs[node], 0);
    if (balance < 0) for (const node of part) signs[node] *= -1;
  }
  return signs;
}

function flipsFor(
  relations: readonly Int8Array[],
  grouping: Grouping,
  structure: Structure,
): Multipliers {
  const links = range(1 + relations.length + relations[0].length).map((): number[] => []);
  relations.forEach((row, i) =>
    row.forEach((relation, j) => {
      const [a, b] = [grouping.rows[i], grouping.columns[j]];
      if (relation === 0 || a === b) return;
      links[a].push(relation * (b + 1));
      links[b].push(relation * (a + 1));
    }),
  );
  const signs = voteOnSigns(links);
  const factorOf = (node: number): Factor => (signs[node] < 0 ? MINUS_ONE : NO_FACTOR);
  const [rows, columns] = [grouping.rows.map(factorOf), grouping.columns.map(factorOf)];
  const steps = grouping.axes.flatMap((axis): Step[] => {
    const lines = axis === 'rows' ? rows : columns;
    const flipped = lines.flatMap((factor, line) => (factor === MINUS_ONE ? line + 1 : []));
    const isConvention = structure.scaled.includes(axis) && !grouping.splitsVectors;
    const cost = COSTS.simple + COSTS.line * (flipped.length + (isConvention ? 0 : lines.length));
    const convention = isConvention ? 'signs' : undefined;
    return flipped.length > 0
      ? [{ causes: [{ kind: 'signs', axis, flipped }], cost, convention }]
      : [];
  });
  return { rows, columns, steps };
}

/** The flips that fit best, for each way to group the lines. */
export function* proposeFlips(
  { found, exact }: Comparison,
  structure: Structure,
): Generator<Multipliers> {
  const relations = found.map((row, i) =>
    Int8Array.from(
      row,
      (entry, j) => Number(agree(entry, exact[i][j])) - Number(agree(entry, exact[i][j], -1)),
    ),
  );
  for (const grouping of groupings(found.length, found[0].length, structure.components)) {
    const flips = flipsFor(relations, grouping, structure);
    if (flips.steps.length > 0) yield flips;
  }
}
