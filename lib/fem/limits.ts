import { LimitError } from '../../symbolic/base/errors.js';
import { factorial } from '../../symbolic/algebra/rationals/integer.js';
import { formatCount } from '../../symbolic/base/limits.js';
import type { MeshFamily } from '../mesh/family.js';
import { ruleSize } from './integration/rules.js';
import { lagrangeSize } from './spaces/element.js';

/** Sizes past which a problem is refused before its mesh is built. */
export const SPACE_LIMITS = {
  nodes: 5_000_000,
  /** Entries of all element matrices together. */
  elementEntries: 400_000_000,
  /** Values and first derivatives of the basis at the quadrature points of one cell. */
  tableEntries: 100_000_000,
  /** The same in all cells. */
  quadratureWork: 100_000_000_000,
} as const;

const DESCRIPTIONS = {
  nodes: 'nodes',
  elementEntries: 'entries in its element matrices',
  tableEntries: 'basis values in each cell',
  quadratureWork: 'basis values in its quadrature',
};

/** Fails at once if elements of this degree on mesh n of the family would pass a limit. */
export function requireSpaceFits(family: MeshFamily, n: number, degree: number): void {
  const { shape, dimension } = family;
  const { cells, vertices } = family.size(n);
  const perCell = lagrangeSize(shape, dimension, degree);
  const cubes = shape === 'cube' ? cells : cells / Number(factorial(dimension));
  const tableEntries = ruleSize(shape, dimension, 2 * degree + 4, true) * perCell * (dimension + 1);
  const sizes = {
    nodes: Math.max(vertices, cubes * degree ** dimension),
    elementEntries: cells * perCell ** 2,
    tableEntries,
    quadratureWork: cells * tableEntries,
  };
  for (const key of Object.keys(SPACE_LIMITS) as (keyof typeof SPACE_LIMITS)[]) {
    if (sizes[key] <= SPACE_LIMITS[key]) continue;
    throw new LimitError(
      `degree ${degree} on ${formatCount(cells)} cells in ${dimension}D needs about ` +
        `${formatCount(sizes[key])} ${DESCRIPTIONS[key]}; the limit is ${formatCount(SPACE_LIMITS[key])}`,
    );
  }
}
