// Integrals over the unit simplex of a symbolic dimension d, by Dirichlet's formula
//
//   ∫ Π λ_j^p[j] = Π p[j]! / (Σ p[j] + d)!.
//
// The coordinates λ_0, ..., λ_d are the members of an indexed family.
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { indexedVariable } from '../exact/apply.js';
import type { Value } from '../exact/atoms.js';
import { assumption, DIVERGENT, type Requirement } from '../exact/conditions.js';
import { factorial, risingFactorial } from '../exact/factorials.js';
import { kronecker } from '../exact/piecewise.js';
import { power } from '../exact/powers.js';
import { requireRegular } from '../exact/regular.js';
import type { Session } from '../exact/session.js';
import { substitute } from '../exact/substitute.js';
import { rangeTotal } from '../exact/sums.js';
import { noClosedForm, TermReader, type Factor, type Term } from './coordinate-terms.js';
import { integrateOverUnitSimplex } from './integrate.js';

const { ONE, ZERO, of, variable } = RationalFunction;

const NOT_A_DIMENSION = assumption('the dimension must be an integer, 0 or more');
const NO_SUCH_COORDINATE = assumption(
  'the index of a coordinate must lie between 0 and the dimension',
);

function isCount(exponent: Value): boolean {
  const exact = exponent.asRational();
  return exact?.d === 1n && exact.s > 0n;
}

export class SymbolicSimplex {
  private readonly family: string;
  private readonly reader: TermReader;
  /** The indices of the sums that have been moved out of the integral and that start above 0. */
  private readonly positive = new Set<string>();
  /** The indices that the integrand uses, and the values that `byMarginal` gives them. */
  private readonly used = new Map<string, Value>();
  private point?: ReadonlyMap<string, Value>;

  constructor(
    private readonly session: Session,
    private readonly dimension: Value,
  ) {
    this.family = session.freshVariable('real');
    this.reader = new TermReader(session, this.family, dimension);
  }

  coordinate(index: Value): Value {
    for (const margin of [index, this.dimension.sub(index)])
      this.session.require(margin, 'nonnegative', NO_SUCH_COORDINATE);
    const key = `${index}`;
    if (!this.point) this.used.set(key, index);
    else if (!this.point.has(key)) throw noClosedForm();
    return this.point?.get(key) ?? indexedVariable(this.session, this.family, index);
  }

  /** The integral of a function that gets its variables from `coordinate`. */
  integrate(integrand: () => Value): Value {
    return this.session.firstOf([
      () => this.byMoments(integrand),
      () => this.byMarginal(integrand),
    ]);
  }

  /** For m ≤ d given coordinates. The others fill a simplex of the volume rest^(d - m) / (d - m)!. */
  private byMarginal(integrand: () => Value): Value {
    const { session, used } = this;
    if (![...used.values()].every((index) => index.asRational()?.d === 1n)) throw noClosedForm();
    const others = this.dimension.sub(of(used.size));
    return session.assuming(() => {
      for (const test of ['integer', 'nonnegative'] as const)
        session.require(others, test, NOT_A_DIMENSION);
      const integral = integrateOverUnitSimplex(session, used.size, (point) => {
        this.point = new Map([...used.keys()].map((key, axis) => [key, point[axis]]));
        return session.multiply(
          integrand(),
          power(session, ONE.sub(RationalFunction.sum(point)), others),
        );
      });
      return session.reduce(integral.div(factorial(session, others)));
    });
  }

  private byMoments(integrand: () => Value): Value {
    const { session, dimension } = this;
    return session.assuming(() => {
      for (const test of ['integer', 'nonnegative'] as const)
        session.require(dimension, test, NOT_A_DIMENSION);
      const { result, conditions } = session.collect(() => this.integral(integrand()));
      for (const { anyOf, failure, ranges } of conditions) {
        if (ranges.some(({ lower, upper }) => this.reader.moves(lower) || this.reader.moves(upper)))
          throw noClosedForm();
        session.requireAny(
          anyOf.map((requirement) => this.inInterior(requirement)),
          failure,
          ranges,
        );
      }
      return result;
    });
  }

  /** Inside the simplex a power of a coordinate is positive. */
  private inInterior({ value, test }: Requirement): Requirement {
    if (!this.reader.moves(value)) return { value, test };
    if (test === 'integer') throw noClosedForm();
    return { value: this.reader.asTerm(value).constant, test };
  }

  private integral(value: Value): Value {
    const { session } = this;
    const parts = this.reader.monomials(value).map(({ coefficient, powers }) => {
      const monomial = powers.reduce(
        (total, [symbol, count]) => total.mul(variable(symbol).pow(count)),
        coefficient,
      );
      const sum = powers
        .map(([symbol, count]) => (count > 0 ? session.atoms.get(symbol) : undefined))
        .find((atom) => atom?.kind === 'sum');
      if (!sum) return this.moment(this.reader.asTerm(monomial));
      const [body, lower, upper] = sum.args;
      return rangeTotal(session, 'sum', lower, upper, (i) => {
        if (session.isKnown(lower, 'positive')) this.positive.add(`${i}`);
        const term = substitute(session, body, { [sum.index as string]: i });
        return this.integral(session.multiply(monomial.div(sum.value), term));
      });
    });
    return session.reduce(RationalFunction.sum(parts));
  }

  private delta(i: Value, j: Value): Value {
    const isApart = [
      [i, j],
      [j, i],
    ].some(([a, b]) => a.isZero() && this.positive.has(`${b}`));
    return isApart ? ZERO : kronecker(this.session, this.session.reduce(i.sub(j)));
  }

  /** Multiplies the factors in one by one. Each raises the factorial of what its coordinate has so far. */
  private moment({ constant, factors }: Term): Value {
    const { session, dimension } = this;
    requireRegular(session, constant);
    const exponentOf = (parts: readonly Factor[]): Value =>
      RationalFunction.sum(parts.map(({ exponent }) => exponent));
    const products = factors.filter(({ isProduct }) => isProduct);
    const [atZero, elsewhere] = [products.filter(({ index }) => index.isZero()), products].map(
      exponentOf,
    );
    const factorialOf = (p: Value): Value => {
      session.require(p.add(ONE), 'positive', DIVERGENT);
      return factorial(session, p);
    };
    let top = factorialOf(atZero).mul(power(session, factorialOf(elsewhere), dimension));
    // Equal indices are merged, and symbolic exponents come first, while the least is in doubt.
    const plain = factors.filter(({ isProduct }) => !isProduct);
    const singles = [...new Map(plain.map(({ index }) => [`${index}`, index])).values()]
      .map((index) => ({
        index,
        exponent: exponentOf(plain.filter((other) => other.index.equals(index))),
      }))
      .sort((a, b) => Number(isCount(a.exponent)) - Number(isCount(b.exponent)));
    singles.forEach(({ index, exponent }, position) => {
      const earlier = singles
        .slice(0, position)
        .map((other) => other.exponent.mul(this.delta(index, other.index)));
      const fromProducts = elsewhere.add(atZero.sub(elsewhere).mul(this.delta(index, ZERO)));
      const before = session.reduce(RationalFunction.sum([fromProducts, ...earlier]));
      const rise = isCount(exponent)
        ? risingFactorial(before.add(ONE), Number(exponent.numerator.constantTerm().n))
        : factorialOf(before.add(exponent)).div(factorialOf(before));
      top = session.multiply(top, rise);
    });
    const degree = atZero.add(elsewhere.mul(dimension)).add(exponentOf(singles));
    return session.multiply(constant, top.div(factorial(session, degree.add(dimension))));
  }
}
