import { InputError } from '../../symbolic/base/errors.js';
import { coordinateNames } from '../../symbolic/base/names.js';
import { homogeneousIndices } from '../../symbolic/cells/multi-index.js';
import { differentiate } from '../../symbolic/expression/differentiate.js';
import { build, type Expression } from '../../symbolic/expression/syntax.js';
import { boundingBox } from '../mesh/geometry.js';
import type { Mesh } from '../mesh/mesh.js';
import { compileFormulas, degreeBound } from '../numeric/compile.js';
import { exactValue } from '../numeric/handover.js';
import { largestMagnitude } from '../numeric/vector.js';
import type { Stage } from './integration/blocks.js';
import { cellIntegrals } from './integration/integrate.js';
import { sampleFunction, type Sampler } from './integration/samplers.js';
import type { Space } from './spaces/space.js';

/** Formulas, and as many piecewise polynomials that approximate them. */
export interface Comparison {
  /** What messages call the formulas. */
  readonly name: string;
  readonly formulas: readonly Expression[];
  readonly approximations: Sampler;
  /** The degree of the approximations on a cell. */
  readonly degree: number;
  /** The size of the numbers that the approximations are summed from, to judge their rounding. */
  readonly scale: number;
  /** The exponent of the norm, finite and at least 1; 2 if left out. */
  readonly p?: number;
}

export interface Distance {
  /** (Σ ∫ |formula − approximation|^p)^(1/p). Infinity if the integral diverges. */
  readonly value: number;
  /** An estimate of what the quadrature leaves, on the high side. */
  readonly relativeError: number;
  /** A value below this may be nothing but rounding. */
  readonly rounding: number;
}

/** The derivatives of one order, in the sequence of `sampleFunction`. */
export function derivativesOf(formula: Expression, dimension: number, order: number): Expression[] {
  const names = coordinateNames(dimension);
  return homogeneousIndices(dimension, order).map((orders) =>
    orders
      .flatMap((count, axis) => new Array<string>(count).fill(names[axis]))
      .reduce((derivative, name) => differentiate(derivative, name), formula),
  );
}

/** What messages call a derivative of u. */
export function derivativeName(order: number): string {
  return order === 0 ? 'u' : `a derivative of u of order ${order}`;
}

/** What an integral of |f|^p may be off by, if f carries rounding errors whose norm is `noise`. */
export function powerNoise(p: number, noise: number, integral: number): number {
  return p * noise * (integral ** (1 / p) + noise) ** (p - 1);
}

/** The volume of the bounding box, and the width that its cells would have if all were alike. */
export function roughSize(mesh: Mesh): { volume: number; width: number } {
  const { lower, upper } = boundingBox(mesh);
  const volume = upper.reduce((product, end, axis) => product * (end - lower[axis]), 1);
  return { volume, width: (volume / mesh.cellCount) ** (1 / mesh.dimension) };
}

/** For the W^(m,p) seminorm of u − v, summed over the cells; each multi-index counts once. */
export function compareDerivatives(
  u: Expression,
  space: Space,
  coefficients: Float64Array,
  { order, p }: { readonly order: number; readonly p?: number },
): Comparison {
  const { mesh, basis } = space;
  const growth = basis.degree ** 2 / roughSize(mesh).width;
  return {
    name: order === 1 ? 'the gradient of u' : derivativeName(order),
    formulas: derivativesOf(u, mesh.dimension, order),
    approximations: sampleFunction(space, coefficients, order),
    degree: Math.max(0, basis.degree - (mesh.shape === 'simplex' ? order : 0)),
    scale: largestMagnitude(coefficients) * basis.amplification * growth ** order,
    p,
  };
}

/** For the L2 norm of the difference between two vector fields. */
export function compareVectors(
  name: string,
  formulas: readonly Expression[],
  space: Space,
  components: readonly Float64Array[],
): Comparison {
  const samplers = components.map((component) => sampleFunction(space, component));
  return {
    name,
    formulas,
    approximations: (block) => samplers.flatMap((sample) => sample(block)),
    degree: space.basis.degree,
    scale:
      Math.max(...components.map(largestMagnitude)) *
      space.mesh.cellCount ** (1 / space.mesh.dimension),
  };
}

/** A power of two to divide by, so that powers of very large or small functions stay in range. */
function unitOf({ scale }: Comparison): number {
  const exponent = Math.round(Math.log2(scale));
  return Math.abs(exponent) > 100 && Math.abs(exponent) < 1000 ? 2 ** exponent : 1;
}

/** Σ |formula − approximation|^p in those units for each comparison, in one tape with the formulas. */
function sampleDifferences(
  dimension: number,
  comparisons: readonly Required<Comparison>[],
): Sampler {
  const variables = coordinateNames(dimension);
  const sums = comparisons.map((comparison) => {
    const { formulas, p } = comparison;
    const unit = build.number(exactValue(unitOf(comparison)));
    const powers = formulas.map((formula) => {
      const name = `approximation ${variables.length}`;
      variables.push(name);
      const difference = build.divide(build.subtract(formula, build.variable(name)), unit);
      const base = p % 2 === 0 ? difference : build.call('abs', difference);
      return build.power(base, build.number(exactValue(p)));
    });
    return build.add(powers);
  });
  const compiled = compileFormulas(sums, variables);
  return (block) => {
    const approximations = comparisons.flatMap((comparison) => comparison.approximations(block));
    return compiled.evaluate([...block.coordinates, ...approximations], block.size);
  };
}

function integrandDegree({ formulas, degree, p }: Required<Comparison>): number {
  return p % 2 === 0 ? p * Math.max(degree, ...formulas.map(degreeBound)) : Infinity;
}

/**
 * Several norms in one pass, in which the formulas share their subexpressions.
 *
 * @example
 * const comparisons = [0, 1].map((order) => compareDerivatives(u, space, values, { order }));
 * const [errorL2, errorH1] = distances(space.mesh, comparisons);
 */
export function distances(mesh: Mesh, given: readonly Comparison[], stage?: Stage): Distance[] {
  const comparisons = given.map((comparison) => ({ ...comparison, p: comparison.p ?? 2 }));
  for (const { p } of comparisons) {
    if (p >= 1 && p < Infinity) continue;
    throw new InputError('norm', `the exponent of a norm must be finite and at least 1, not ${p}`);
  }
  const { volume } = roughSize(mesh);
  const roundings = comparisons.map(
    ({ p, scale }) => 4 * Number.EPSILON * scale * volume ** (1 / p),
  );
  const integrand = {
    names: comparisons.map(({ name }) => name),
    sample: sampleDifferences(mesh.dimension, comparisons),
    degree: Math.max(...comparisons.map(integrandDegree)),
    // The leading term of an error has one degree more, and the check's rule must get its square.
    leastDegree: 2 * Math.max(...comparisons.map(({ degree }) => degree)) + 4,
    tolerance: 1e-9,
    noise(column: number, magnitude: number): number {
      const rounding = (4 * roundings[column]) / unitOf(comparisons[column]);
      return powerNoise(comparisons[column].p, rounding, magnitude);
    },
  };
  const { values, accuracy } = cellIntegrals(mesh, integrand, stage);
  return comparisons.map(({ p }, column) => {
    let sum = 0;
    for (let at = column; at < values.length; at += comparisons.length) sum += values[at];
    const { diverges, relativeError } = accuracy[column];
    // A rule with negative weights can leave a sum of rounding errors below zero.
    return {
      value: diverges ? Infinity : unitOf(comparisons[column]) * Math.max(0, sum) ** (1 / p),
      relativeError: relativeError / p,
      rounding: roundings[column],
    };
  });
}

/** The H1 seminorms of functions of one space. */
export function seminormsH1(
  space: Space,
  functions: readonly Float64Array[],
  stage?: Stage,
): number[] {
  const zero = build.number(0);
  const comparisons = functions.map((values) =>
    compareDerivatives(zero, space, values, { order: 1 }),
  );
  return distances(space.mesh, comparisons, stage).map(({ value }) => value);
}
