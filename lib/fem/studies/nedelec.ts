import { coordinateNames } from '../../../symbolic/base/names.js';
import { parseList } from '../../../symbolic/expression/arguments.js';
import { resolveMeshes } from '../../mesh/source.js';
import { toFunction, type Formula } from '../../numeric/real.js';
import { observedOrders } from '../orders.js';
import { nedelecErrors, type NedelecErrors } from '../superconvergence/nedelec.js';
import {
  DEFAULT_SUBDIVISIONS,
  progressAt,
  readCoefficient,
  requireStudyFits,
  type StudyOptions,
} from './inputs.js';

export interface NedelecStudyOptions extends StudyOptions {
  /** The components of q, as in `sin(y),x*y`. */
  readonly field: string | readonly Formula[];
}

const ERROR_KEYS = ['errorL2', 'weakError'] as const;

export interface NedelecRow extends Omit<NedelecErrors, 'rounding'> {
  readonly n: number;
  /** The keys of the errors that may be nothing but rounding. They have no order. */
  readonly withinRounding: readonly string[];
  readonly orders: Record<'errorL2' | 'weakError', number | null>;
}

export interface NedelecStudy {
  readonly rows: readonly NedelecRow[];
}

/**
 * The errors of the Nédélec interpolant of a vector field on each mesh, with their observed orders.
 *
 * @example nedelecStudy({ field: 'sin(y),x*y', mesh: 'kuhn', n: [8, 16] }).rows[1].orders;
 */
export function nedelecStudy(options: NedelecStudyOptions): NedelecStudy {
  const meshes = resolveMeshes(options, { mesh: 'kuhn', n: DEFAULT_SUBDIVISIONS });
  const { family, subdivisions } = meshes;
  const { dimension } = family;
  const components =
    typeof options.field === 'string'
      ? parseList(options.field, '--field', coordinateNames(dimension))
      : options.field;
  const field = components.map((component) => toFunction(component, '--field', dimension));
  const B = readCoefficient(options, dimension);
  // P2 has as many nodes as there are vertices and edges.
  requireStudyFits(meshes, 2);
  const rows = subdivisions.map((n) => {
    const progress = progressAt(n, options.progress);
    const { rounding, ...errors } = nedelecErrors(family.build(n), field, { B, progress });
    const withinRounding = ERROR_KEYS.filter((key) => (errors[key] ?? Infinity) <= rounding);
    return { n, ...errors, withinRounding };
  });
  const orders = observedOrders(rows, subdivisions, ERROR_KEYS);
  return { rows: rows.map((row, index) => ({ ...row, orders: orders[index] })) };
}
