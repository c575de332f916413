// Looks for good trial functions.
import { Polynomial } from '../../../../symbolic/algebra/polynomials/polynomial.js';
import { numerator } from '../../../../symbolic/algebra/rationals/rational.js';
import { range } from '../../../../symbolic/cells/multi-index.js';
import {
  FixedCholesky,
  type FixedVector,
  multiplySymmetric,
} from '../../../numeric/fixed-point.js';
import { exactValue, quotientToDouble } from '../../../numeric/handover.js';
import { dot } from '../../../numeric/vector.js';
import type { Trial } from '../../proof/eigenvalue/certificate.js';
import {
  type Potentials,
  balancingTensor,
  selfBalancedTensor,
} from '../../proof/eigenvalue/equilibrium.js';
import {
  COORDINATES,
  type Piecewise,
  type Problem,
  admissible,
  hessian,
  measured,
} from '../../proof/eigenvalue/problem.js';
import { Span, bitsFor, monomialsUpTo } from './span.js';

const MAX_ITERATIONS = 60;
const NOTHING: Piecewise = [Polynomial.ZERO, Polynomial.ZERO];

/** A monomial on one piece. */
interface Generator {
  readonly piece: number;
  readonly exponents: number[];
}

/**
 * Those with fewer than `shared` factors x are continued from the right piece to the left one. They
 * come last, so that the factor keeps the zero block between the pieces.
 */
function generators(monomials: number[][], shared: number): Generator[] {
  const on = (piece: number, isShared: boolean): Generator[] =>
    monomials.filter(([i]) => i < shared === isShared).map((exponents) => ({ piece, exponents }));
  return [...on(0, false), ...on(1, false), ...on(0, true)];
}

function combine(list: readonly Generator[], weights: FixedVector, bits: bigint): Piecewise {
  return [0, 1].map((piece) => {
    const places = range(list.length).filter((place) => list[place].piece === piece);
    const exponents = places.map((place) => list[place].exponents);
    const coefficients = places.map((place) => weights[place]);
    return Polynomial.fromIntegers(COORDINATES, exponents, coefficients, 1n << bits);
  });
}

function alone(generator: Generator): Piecewise {
  return combine([generator], [1n], 0n);
}

/** An approximate eigenpair. */
export interface Mode {
  readonly value: number;
  readonly shape: Piecewise;
}

/** The same in orthonormal coordinates, for which doubles suffice. */
interface Iterate {
  readonly value: number;
  readonly coordinates: Float64Array;
}

/** The eigenvalue problem among the admissible functions of one degree. */
export class RitzProblem {
  private readonly generators: Generator[];
  private readonly bits: bigint;
  private readonly hessians: Span;
  private readonly factor: FixedCholesky;
  private readonly measure: bigint[][];

  constructor(
    private readonly problem: Problem,
    degree: number,
  ) {
    const curved = monomialsUpTo(degree).filter(([i, j]) => i + j >= 2);
    this.generators = generators(curved, 2);
    this.bits = bitsFor(problem, degree);
    const functions = this.generators.map((generator) => admissible(problem, alone(generator)));
    const hessians = functions.map((u) => hessian(problem, u));
    const measures = functions.map((u) => measured(problem, u));
    this.hessians = new Span(problem, hessians, degree - 2, this.bits);
    this.factor = new FixedCholesky(this.hessians.gram(), this.bits);
    this.measure = new Span(problem, measures, degree, this.bits).gram();
  }

  private coordinates(products: FixedVector): Float64Array {
    const unit = 1n << this.bits;
    return Float64Array.from(this.factor.forward(products), (x) => quotientToDouble(x, unit));
  }

  private weights(coordinates: Float64Array): bigint[] {
    const exact = Array.from(coordinates, exactValue);
    return this.factor.backward(exact.map((value) => (numerator(value) << this.bits) / value.d));
  }

  /** One step of orthogonal iteration. */
  private improve(iterates: readonly Iterate[]): Iterate[] {
    const improved: Iterate[] = [];
    for (const iterate of iterates) {
      const weights = this.weights(iterate.coordinates);
      let image = this.coordinates(multiplySymmetric(this.measure, weights, this.bits));
      // Twice, since the first eigenvalue of a flat triangle exceeds the others by many orders.
      for (const { coordinates } of [...improved, ...improved]) {
        const overlap = dot(image, coordinates);
        image = image.map((x, i) => x - overlap * coordinates[i]);
      }
      const value = Math.sqrt(dot(image, image));
      improved.push(value > 0 ? { value, coordinates: image.map((x) => x / value) } : iterate);
    }
    return improved;
  }

  /** The `count` largest modes, improved until their sum changes by less than `tolerance`. */
  modes(count: number, tolerance: number, start: readonly Mode[] = []): Mode[] {
    let iterates = range(count).map((k): Iterate => {
      const coordinates =
        k < start.length
          ? this.coordinates(this.hessians.products(hessian(this.problem, start[k].shape)))
          : Float64Array.from(this.generators, (_, i) => Math.sin((i + 1) * (k + 1)));
      return { value: 0, coordinates };
    });
    const total = (): number => iterates.reduce((sum, { value }) => sum + value, 0);
    for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      const before = total();
      iterates = this.improve(iterates);
      if (Math.abs(total() - before) <= tolerance * before) break;
    }
    return iterates.map(({ value, coordinates }) => {
      const sum = combine(this.generators, this.weights(coordinates), this.bits);
      return { value, shape: admissible(this.problem, sum) };
    });
  }
}

/** Completes each shape by the potentials that make its balancing tensor least. */
export function withBestPotentials(problem: Problem, shapes: readonly Piecewise[]): Trial[] {
  const tensors = shapes.map((shape) => balancingTensor(problem, shape));
  const degree = Math.max(1, ...tensors.flat(2).map((p) => p.degree()));
  const bits = bitsFor(problem, degree);
  const list = generators(monomialsUpTo(degree - 1), 1);
  const members = list
    .map(alone)
    .flatMap((p): Potentials[] => [
      [p, NOTHING],
      [NOTHING, p],
    ])
    .map((potentials) => selfBalancedTensor(problem, potentials));
  const span = new Span(problem, members, degree, bits);
  const factor = new FixedCholesky(span.gram(), bits);
  return shapes.map((shape, index) => {
    const weights = factor.backward(factor.forward(span.products(tensors[index])));
    const [first, second] = [0, 1].map((which) =>
      combine(
        list,
        list.map((_, place) => -weights[2 * place + which]),
        bits,
      ),
    );
    return { shape, potentials: [first, second] };
  });
}
