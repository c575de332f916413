import { InputError } from '../../../symbolic/base/errors.js';
import { describePoint } from '../../mesh/mesh.js';
import { cellDimension, type Cells, type Stage } from './blocks.js';
import { chooseDegree } from './degree.js';
import { sumOverCells, type Integrand } from './integrand.js';
import { refine, type Accuracy } from './refine.js';
import { checkedRule, exactRule } from './rules.js';

export interface CellIntegrals {
  /** For each cell, for each column, its integral or its moments. */
  readonly values: Float64Array;
  /** One for each column. */
  readonly accuracy: readonly Accuracy[];
}

/**
 * The integrals over each cell. A polynomial gets an exact rule where that is affordable. Otherwise
 * trials on a few cells choose the degree, and cells on which it falls short are subdivided.
 *
 * @example
 * const sample = sampleFormulas([parseExpression('1/sqrt(x^2+y^2)')], 2);
 * cellIntegrals(mesh, { names: ['f'], sample, degree: Infinity, leastDegree: 3, tolerance: 1e-10 });
 */
export function cellIntegrals(mesh: Cells, integrand: Integrand, stage?: Stage): CellIntegrals {
  const { degree, isExact } = chooseDegree(mesh, integrand);
  const rule = (isExact ? exactRule : checkedRule)(mesh.shape, cellDimension(mesh), degree);
  const sums = sumOverCells(mesh, integrand, rule, stage);
  const accuracy = isExact
    ? integrand.names.map(() => ({ relativeError: 0, diverges: false }))
    : refine(mesh, integrand, sums, degree, stage);
  return { values: sums.values, accuracy };
}

/** An estimated relative error past which an integral is taken to have no value. */
const HOPELESS = 0.02;

/** Fails unless the integral of `name` converged. */
export function requireConverged(name: string, accuracy: Accuracy): void {
  const { diverges, relativeError, worstPoint } = accuracy;
  if (!diverges && relativeError <= HOPELESS) return;
  const place = worstPoint
    ? ` near ${describePoint(worstPoint.map((x) => Number(x.toFixed(4))))}`
    : '';
  const cause = diverges ? 'is not finite, and' : 'is not finite or varies too fast for this mesh:';
  throw new InputError('not-integrable', `${name} ${cause} its integral does not converge${place}`);
}
