import { buildMatrix, type Matrix } from '../../../../symbolic/algebra/matrices/shape.js';
import type { Rational } from '../../../../symbolic/algebra/rationals/rational.js';
import type { Interval } from '../../../numeric/interval.js';
import { balancingTensor, selfBalancedTensor, type Potentials } from './equilibrium.js';
import { pencil, provedInertia } from './inertia.js';
import {
  admissible,
  hessian,
  measured,
  product,
  type Components,
  type Piecewise,
  type Problem,
} from './problem.js';
import type { MorleyBounds } from './separation.js';

/** Any polynomials will do. Poor ones give a wide enclosure, never a wrong one. */
export interface Trial {
  /** Should be near an eigenfunction. */
  readonly shape: Piecewise;
  /** Should make the tensor that balances it small. */
  readonly potentials: Potentials;
}

function gramMatrix(problem: Problem, list: readonly Components[]): Matrix<Rational> {
  const lower = list.map((left, i) =>
    list.slice(0, i + 1).map((right) => product(problem, left, right)),
  );
  return buildMatrix(list.length, list.length, (i, j) => (j <= i ? lower[i][j] : lower[j][i]));
}

/** The point nearest to `goal` that bisection finds to pass the test, or else `start`. */
function advance(start: number, goal: number, passes: (t: number) => boolean): number {
  for (let t = (start + goal) / 2; (t - start) * (goal - t) > 0; t = (start + goal) / 2) {
    if (passes(t)) start = t;
    else goal = t;
  }
  return start;
}

/**
 * Encloses μ₁: from below by Rayleigh and Ritz, from above by Lehmann and Goerisch.
 *
 * Let T be the operator with a(Tu, v) = b(u, v). A tensor σ that balances u has D²(Tu) as its
 * projection onto the Hessians, so a(Tu, Tu) ≤ ∫ σ : σ. If ρβ·a(u, u) − (ρ + β)·b(u, u) + ∫ σ : σ
 * is negative on the span of m trials, then so is a((T − ρ)u, (T − β)u), and T has m eigenvalues
 * between ρ and β. As no more than m exceed ρ, μ₁ is one of them.
 */
export function certify(crude: MorleyBounds, trials: readonly Trial[]): Interval {
  const { problem, largest } = crude;
  const rest = crude.provedForAllBut(trials.length);
  const shapes = trials.map(({ shape }) => admissible(problem, shape));
  const tensors = shapes.map((u, index) => {
    const correction = selfBalancedTensor(problem, trials[index].potentials);
    return balancingTensor(problem, u).map((component, at) =>
      component.map((p, piece) => p.add(correction[at][piece])),
    );
  });
  const energy = gramMatrix(
    problem,
    shapes.map((u) => hessian(problem, u)),
  );
  const measure = gramMatrix(
    problem,
    shapes.map((u) => measured(problem, u)),
  );

  const lower = advance(0, largest, (t) => provedInertia(pencil(t, energy, measure)).negative > 0);
  if (!(rest < largest)) return { lower, upper: largest };
  const slope = pencil(rest, energy, measure);
  const offset = pencil(rest, measure, gramMatrix(problem, tensors));
  const upper = advance(
    largest,
    Math.max(lower, rest),
    (beta) => provedInertia(pencil(beta, slope, offset)).negative === trials.length,
  );
  return { lower, upper };
}
