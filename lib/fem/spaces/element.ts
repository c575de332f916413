import { InputError, LimitError } from '../../../symbolic/base/errors.js';
import { formatCount } from '../../../symbolic/base/limits.js';
import { chooseName } from '../../../symbolic/base/names.js';
import { ONE, Q, rational, type Rational } from '../../../symbolic/algebra/rationals/rational.js';
import { createCell } from '../../../symbolic/cells/cell.js';
import { latticePoints, latticeSize } from '../../../symbolic/cells/lattice.js';
import { boxIndices, range, type MultiIndex } from '../../../symbolic/cells/multi-index.js';
import { unitCell, type Shape } from '../../../symbolic/cells/reference-cell.js';
import type { Basis } from '../../../symbolic/elements/basis.js';
import { createElement, ELEMENT_LIMITS } from '../../../symbolic/elements/create.js';
import { cached } from '../../numeric/cache.js';
import { exactValue } from '../../numeric/handover.js';
import { gaussRule } from '../../numeric/quadrature.js';
import { tensorBasis, toFloatBasis, type FloatBasis } from './float-basis.js';

const NODE_FAMILIES = ['equispaced', 'lobatto'] as const;

/** Past this degree, rounding spoils equally spaced nodes and the exact derivation takes long. */
export const MAX_ELEMENT_DEGREE = 24;

export interface LagrangeOptions {
  readonly degree: number;
  /** One of `NODE_FAMILIES`; `equispaced` if left out. Lobatto nodes need cubes or intervals. */
  readonly nodes?: string;
}

/** P_k on the unit simplex or Q_k on the unit cube, with the basis that is dual to nodal values. */
export interface LagrangeElement {
  readonly basis: FloatBasis;
  /** The basis itself on a simplex. On a cube, its factor on the interval. */
  readonly exactFactor: Basis;
  /** Coordinate a of node i is `steps[indices[i][a]]`. */
  readonly indices: readonly MultiIndex[];
  /** k + 1 numbers that ascend from 0 to 1. Lobatto points are rounded to doubles. */
  readonly steps: readonly Rational[];
}

/**
 * The degree in a name such as `P2` or `Q3`, which must suit the cells. In one dimension the two
 * letters mean the same.
 */
export function elementDegree(name: string, cells: { shape: Shape; dimension: number }): number {
  const match = /^([pq])_?(\d+)$/i.exec(name.trim());
  if (!match) {
    throw new InputError('element', `unknown element "${name}". Use P1, P2, ... or Q1, Q2, ...`);
  }
  const degree = Number(match[2]);
  const suitable = cells.shape === 'simplex' ? 'P' : 'Q';
  if (match[1].toUpperCase() === suitable || cells.dimension === 1) return degree;
  const advice =
    suitable === 'P'
      ? `needs boxes, but this mesh has simplices. Use P${degree}, or the grid mesh`
      : `needs simplices, but this mesh has boxes. Use Q${degree}, or the kuhn mesh`;
  throw new InputError('element', `${name} ${advice}.`);
}

/** The number of basis functions. Fails if the degree or that number passes its limit. */
export function lagrangeSize(shape: Shape, dimension: number, degree: number): number {
  if (!Number.isInteger(degree) || degree < 1) {
    throw new InputError('element', `a continuous element needs a degree from 1 up, not ${degree}`);
  }
  if (degree > MAX_ELEMENT_DEGREE) {
    throw new LimitError(`the element has degree ${degree}; the limit is ${MAX_ELEMENT_DEGREE}`);
  }
  const size = latticeSize(unitCell(shape, dimension), degree);
  if (size <= ELEMENT_LIMITS.size) return size;
  throw new LimitError(
    `an element of degree ${degree} in ${dimension}D has ${formatCount(size)} basis functions; ` +
      `the limit is ${formatCount(ELEMENT_LIMITS.size)}`,
  );
}

function lobattoSteps(degree: number): Rational[] {
  const { nodes } = gaussRule(degree + 1, 'lobatto');
  return Array.from(nodes, (node) => Q.div(Q.add(exactValue(node), ONE), rational(2)));
}

function derive(shape: Shape, dimension: number, steps: readonly Rational[]): LagrangeElement {
  const degree = steps.length - 1;
  if (shape === 'simplex' && dimension > 1) {
    const cell = createCell(unitCell(shape, dimension));
    const { basis } = createElement('lagrange', cell, { degree });
    const indices = latticePoints(cell, degree).map(({ index }) => index);
    return { basis: toFloatBasis(basis), exactFactor: basis, indices, steps };
  }
  const nodes = steps.map((step) => [step]);
  const { basis } = createElement('lagrange', createCell('interval'), { nodes });
  const factor = toFloatBasis(basis);
  return {
    basis: shape === 'cube' ? tensorBasis(factor, dimension) : factor,
    exactFactor: basis,
    indices: boxIndices(dimension, degree),
    steps,
  };
}

const derived = new Map<string, LagrangeElement>();

/** The element, derived once from its definition in the exact layer. */
export function lagrangeElement(
  shape: Shape,
  dimension: number,
  { degree, nodes = 'equispaced' }: LagrangeOptions,
): LagrangeElement {
  lagrangeSize(shape, dimension, degree);
  const family = chooseName('node family', nodes, NODE_FAMILIES);
  if (family === 'lobatto' && shape === 'simplex' && dimension > 1) {
    throw new InputError('element', 'Lobatto nodes need Q elements, as on the grid mesh');
  }
  const key = [shape, dimension, degree, family].join();
  const steps =
    family === 'lobatto' ? lobattoSteps(degree) : range(degree + 1).map((i) => rational(i, degree));
  return cached(derived, key, () => derive(shape, dimension, steps));
}
