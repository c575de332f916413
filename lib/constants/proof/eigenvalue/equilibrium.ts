/*
 * Symmetric tensors σ with ∫ σ : D²v = b(u, v) for every v in H² that vanishes at the vertices: the
 * bending moments of a plate that rests on its corners and bears the load u. They are built by
 * integrating by parts on the unit triangle, so the identity holds exactly.
 */
import { transpose } from '../../../../symbolic/algebra/matrices/shape.js';
import { divideExactly } from '../../../../symbolic/algebra/polynomials/division.js';
import { Polynomial } from '../../../../symbolic/algebra/polynomials/polynomial.js';
import { Q, rational, type Rational } from '../../../../symbolic/algebra/rationals/rational.js';
import {
  gradient,
  measured,
  product,
  restrictToCut,
  X,
  Y,
  type Components,
  type Piecewise,
  type Problem,
} from './problem.js';

/** The functional v ↦ ∫ xx·v_xx + xy·v_xy + yy·v_yy on the unit triangle. */
interface Weights {
  readonly xx: Polynomial;
  readonly xy: Polynomial;
  readonly yy: Polynomial;
}

const { ZERO, ONE } = Polynomial;
/** On both pieces: one at the foot, and zero at the three vertices. */
const HAT = ONE.sub(X).sub(Y);

function add(a: Weights, b: Weights): Weights {
  return { xx: a.xx.add(b.xx), xy: a.xy.add(b.xy), yy: a.yy.add(b.yy) };
}

/** Exchanges x and y, which maps the unit triangle onto itself. */
function swap(p: Polynomial): Polynomial {
  return Polynomial.fromTerms(['y', 'x'], p.terms(['x', 'y']));
}

function mirror({ xx, xy, yy }: Weights): Weights {
  return { xx: swap(yy), xy: swap(xy), yy: swap(xx) };
}

/** The integral of p from the variable `name` up to `end`. */
function integralUpTo(p: Polynomial, name: string, end: Polynomial): Polynomial {
  const primitive = p.antiderivative(name);
  return primitive.substitute({ [name]: end }).sub(primitive);
}

/** τ with ∫ g·w = ∫ τ·w_y + ∫₀¹ τ(x, 0)·w(x, 0) dx for all w. */
function lift(g: Polynomial): Polynomial {
  return integralUpTo(g, 'y', ONE.sub(X));
}

/** Weights for v ↦ ∫ g·v_x + ∫₀¹ onBase(x)·v_x(x, 0) dx, if v(0, 0) = v(1, 0). */
function balanceSlope(g: Polynomial, onBase: Polynomial): Weights {
  const tau = lift(g);
  // v_x has the integral zero along the base, so the mean of the load there may be dropped.
  const primitive = tau.substitute({ y: 0 }).add(onBase).antiderivative('x');
  const trace = primitive.sub(X.mul(primitive.substitute({ x: 1 })));
  // ψ equals the trace on the base and vanishes on the other two edges. By Green's theorem,
  // ∫ ψ_y·v_xx − ψ_x·v_xy = −∮ ψ d(v_x) = ∫₀¹ trace′·v_x dx.
  const psi = trace.sub(Y.mul(divideExactly(trace, ONE.sub(X))));
  return { xx: psi.derivative('y'), xy: tau.sub(psi.derivative('x')), yy: ZERO };
}

/** Weights for v ↦ ∫ p·v_x + q·v_y + ∫₀¹ onBase(x)·v_x(x, 0) dx. */
function balanceGradient(p: Polynomial, q: Polynomial, onBase: Polynomial): Weights {
  return add(balanceSlope(p, onBase), mirror(balanceSlope(swap(q), ZERO)));
}

/** For each piece, weights that give its part of b(u, v) if v vanishes at its own three corners. */
function balancePieces(problem: Problem, u: Piecewise): Weights[] {
  if (problem.norm === 'l2') {
    return u.map((p) => {
      const tau = lift(p);
      return balanceGradient(ZERO, tau, integralUpTo(tau.substitute({ y: 0 }), 'x', ONE));
    });
  }
  const [slopeX, slopeY] = gradient(problem, u);
  return problem.widths.map((width, piece) => {
    const q = slopeY[piece].scale(Q.inverse(problem.height));
    const p = slopeX[piece].sub(q.scale(problem.lean)).scale(Q.inverse(width));
    return balanceGradient(p, q, ZERO);
  });
}

/**
 * Weights for v ↦ force·v(foot). On a piece, ∫ v_xx − v_xy = −v(foot) − ∫₀¹ v_x(0, y) dy, and the
 * last terms of the two pieces cancel when each is divided by the absolute value of its width.
 */
function balanceFoot({ widths }: Problem, force: Rational): Weights[] {
  const share = Q.mul(force, Q.abs(Q.mul(widths[0], widths[1])));
  return widths.map((width) => {
    const xy = Polynomial.constant(Q.div(share, Q.mul(width, width)));
    return { xx: xy.neg(), xy, yy: ZERO };
  });
}

/** The chain rule, with ∂x = width·∂X and ∂y = lean·∂X + height·∂Y. */
function toTensor(
  { lean, height }: Problem,
  width: Rational,
  { xx, xy, yy }: Weights,
): Polynomial[] {
  const [across, leaning] = [xy.scale(width), yy.scale(lean)];
  const mixed = across.scale(rational(1, 2)).add(leaning).scale(height);
  const along = xx.scale(Q.mul(width, width)).add(across.add(leaning).scale(lean));
  return [along, mixed, mixed, yy.scale(Q.mul(height, height))];
}

/** One tensor that balances the load u. It splits v into v(foot)·hat and the rest. */
export function balancingTensor(problem: Problem, u: Piecewise): Components {
  const force = product(problem, measured(problem, u), measured(problem, [HAT, HAT]));
  const atFoot = balanceFoot(problem, force);
  return transpose(
    balancePieces(problem, u).map((weights, piece) =>
      toTensor(problem, problem.widths[piece], add(weights, atFoot[piece])),
    ),
  );
}

export type Potentials = readonly [Piecewise, Piecewise];

/**
 * A tensor that is orthogonal to all Hessians: the symmetric curl of a continuous vector field that
 * vanishes on the boundary. Any potentials will do, since they are first made into such a field.
 */
export function selfBalancedTensor(problem: Problem, potentials: Potentials): Components {
  const [first, second] = potentials.map(([right, left]) => {
    const continuous = [right, left.add(restrictToCut(right.sub(left)))];
    return gradient(
      problem,
      continuous.map((p) => p.mul(Y.mul(HAT))),
    );
  });
  const mixed = first[0].map((p, piece) => p.add(second[1][piece]).scale(rational(-1, 2)));
  return [first[1], mixed, mixed, second[0]];
}
