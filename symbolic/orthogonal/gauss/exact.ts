// Proofs that a node or a weight is a given rational, which settle exact zeros and ties.
import { simplestRational } from '../../algebra/balls/rounding.js';
import type { Ball } from '../../algebra/balls/ball.js';
import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { isInteger, ONE, Q, rational, type Rational } from '../../algebra/rationals/rational.js';
import { signAt } from '../../algebra/roots/refinement.js';
import { denseGcd, toDense } from '../../algebra/polynomials/univariate.js';
import { jacobi } from '../jacobi.js';
import { exactMass, weightConstants, type NodeCounts, type WeightConstants } from './weights.js';

/** Each method answers undefined if it finds no proof. A ball `node` holds exactly one node. */
export class ExactValues {
  private knownPolynomial?: Polynomial;
  private knownConstants?: WeightConstants<Rational>;

  constructor(
    private readonly alpha: Rational,
    private readonly beta: Rational,
    private readonly counts: NodeCounts,
  ) {}

  /** The monic polynomial of the inner nodes. */
  private polynomial(): Polynomial {
    if (!this.knownPolynomial) {
      const { left, inner, right } = this.counts;
      const p = jacobi(inner, Q.add(this.alpha, rational(right)), Q.add(this.beta, rational(left)));
      this.knownPolynomial = p.scale(rational(p.denominator, p.coefficients[0]));
    }
    return this.knownPolynomial;
  }

  /** They are rational for whole α and β. */
  constants(): WeightConstants<Rational> | undefined {
    if (!isInteger(this.alpha) || !isInteger(this.beta)) return undefined;
    const [a, b] = [Q.add(this.alpha, ONE), Q.add(this.beta, ONE)];
    const mass = exactMass(Number(a.n), Number(b.n));
    return (this.knownConstants ??= weightConstants(Q, [a, b], mass, this.counts));
  }

  node(node: Ball): Rational | undefined {
    const candidate = simplestRational(node);
    return signAt(toDense(this.polynomial()), candidate) === 0 ? candidate : undefined;
  }

  /** The nodes whose weight is the candidate are the zeros of a gcd, and they are simple. */
  weight(node: Ball, weight: Ball): Rational | undefined {
    const constants = this.constants();
    if (!constants) return undefined;
    const candidate = simplestRational(weight);
    const p = this.polynomial();
    const x = Polynomial.variable('x');
    const equation = Polynomial.ONE.sub(x)
      .pow(1 + this.counts.right)
      .mul(Polynomial.ONE.add(x).pow(1 + this.counts.left))
      .mul(p.derivative('x').pow(2))
      .scale(candidate)
      .sub(Polynomial.constant(constants.inner));
    const common = denseGcd(toDense(p), toDense(equation));
    return signAt(common, node.lower()) * signAt(common, node.upper()) <= 0 ? candidate : undefined;
  }
}
