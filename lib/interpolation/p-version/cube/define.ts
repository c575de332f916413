/** Makes an operator on [−1, 1]^d out of a one-dimensional one, by applying it along each axis. */
import { requireAtMost } from '../../../../symbolic/base/limits.js';
import { coordinateNames } from '../../../../symbolic/base/names.js';
import { range } from '../../../../symbolic/cells/multi-index.js';
import { exactCell } from '../../../fem/spaces/exact-space.js';
import type { Approximation, DomainOperator, Run } from '../../operator.js';
import type { TensorPolynomial } from '../errors/difference.js';
import { measuresOfPieces } from '../errors/measure.js';
import { P_VERSION_LIMITS, requireLeastDegree } from '../limits.js';
import type { LineOperator } from '../line/operator.js';
import { cubeMesh, finiteValues, mapAxes } from './grid.js';

/** An operator and its degree. */
export type Factor = readonly [LineOperator, number];

export interface TensorDefinition
  extends LineOperator, Pick<DomainOperator, 'name' | 'aliases' | 'summary' | 'parameters'> {
  readonly leastDegree?: number;
  /** Whether it integrates u, which takes a far larger grid than interpolation. */
  readonly integrates?: boolean;
  /** Whether it needs the value of u at some points. */
  readonly interpolates?: boolean;
  /** Fails if the run is impossible for a reason of the operator's own. */
  check?(run: Run): void;
  /** What acts along an axis, if not the operator itself. */
  factorOn?(run: Run, axis: number): Factor | undefined;
  /** Sees I u and the largest error, if that was measured, in order to warn. */
  review?(run: Run, v: TensorPolynomial, errorMax: number): void;
}

const ADVICE = '. Use a quasi-interpolant, which needs no point values: legendre or vallee-poussin';

function exactOffer(
  { polynomial: u, dimension }: Run,
  factors: readonly Factor[],
): Approximation['exact'] {
  if (!u) return undefined;
  const names = coordinateNames(dimension);
  const terms = names.reduce((count, name) => count * (Math.max(0, u.degree(name)) + 1), 1);
  return {
    work: terms ** 2,
    pieces() {
      const polynomial = factors.reduce((f, [line, k], axis) => line.exactly(f, names[axis], k), u);
      return [{ cell: exactCell(cubeMesh(dimension), 0), polynomial }];
    },
  };
}

function approximate(definition: TensorDefinition, run: Run): Approximation {
  const factors = range(run.dimension).map(
    (axis): Factor => definition.factorOn?.(run, axis) ?? [definition, run.degree],
  );
  const maps = factors.map(([line, k], axis) => line.inDoubles(k, run, axis));
  const grid = maps.map(({ points }) => points);
  const domain = ` in [-1, 1]${run.dimension > 1 ? `^${run.dimension}` : ''}`;
  const coefficients = mapAxes(
    finiteValues(run.u, grid, definition.interpolates ? domain + ADVICE : domain),
    maps.map(({ points, apply }) => ({ length: points.length, apply })),
  );
  const v = { span: [-1, 1] as const, bases: maps.map(({ basis }) => basis), coefficients };
  const measures = measuresOfPieces(run, [v]);
  return {
    unknowns: coefficients.length,
    domain: () => cubeMesh(run.dimension),
    exact: exactOffer(run, factors),
    errors(seminorms) {
      const errors = measures.errors(seminorms);
      const largest = seminorms.findIndex(({ order, p }) => order === 0 && p === Infinity);
      if (largest >= 0) definition.review?.(run, v, errors[largest]);
      return errors;
    },
    rounding: measures.rounding,
  };
}

function requireFits({ name, integrates }: TensorDefinition, { dimension, degree }: Run): void {
  const { intervalDegree, cubeDegrees, seriesDimension } = P_VERSION_LIMITS;
  const most = integrates ? seriesDimension : cubeDegrees.length + 1;
  requireAtMost(`the dimension for ${name}`, dimension, most);
  requireAtMost(
    `the degree in ${dimension}D`,
    degree,
    [intervalDegree, ...cubeDegrees][dimension - 1],
  );
}

export function defineTensorOperator(definition: TensorDefinition): DomainOperator {
  const { name, aliases, summary, parameters, leastDegree = 0 } = definition;
  return {
    name,
    aliases,
    summary,
    parameters,
    domain: 'own',
    defaults: { dimension: 1, degrees: [2, 4, 8, 16] },
    check(run) {
      requireLeastDegree(name, run.degree, leastDegree);
      definition.check?.(run);
      requireFits(definition, run);
    },
    apply: (run) => approximate(definition, run),
  };
}
