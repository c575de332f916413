// Forms as expressions, with rational factors drawn into the factorials and powers beside them.
import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { tryDivide } from '../../algebra/polynomials/division.js';
import { Q, sign, type Rational } from '../../algebra/rationals/rational.js';
import { fromPolynomial, fromRationalFunction } from '../../expression/from-algebra.js';
import type { OrthogonalFamilyName } from '../../orthogonal/families.js';
import { scaleOfFamily } from './members.js';
import { build, type Expression } from '../../expression/syntax.js';
import { aboveZero, plus, withoutConstant } from './regions/inequalities.js';
import type { Region } from './regions/region.js';
import { asCount, Form, type Base, type Member, type Term } from './forms/form.js';
import { HALF } from './forms/gamma.js';
import { power, powerOfTwo } from './forms/powers.js';

interface Raised {
  readonly base: Base;
  readonly exponent: Polynomial;
}

/** Replaces Γ(n + 1/2) by factorials, as far as n ≥ 0 is shown. */
function withWholeGammas(region: Region, term: Term): Term {
  const parts = term.factors.map(({ base, exponent }) => {
    const count = asCount(exponent);
    if (base.kind !== 'gamma' || count === undefined) return Form.raised(base, exponent);
    const n = plus(base.value, Q.neg(HALF));
    if (!region.isDiscrete(n) || n.denominator > 1n || !region.shows(aboveZero(base.value))) {
      return Form.raised(base, exponent);
    }
    return Form.product([
      Form.raised({ kind: 'gamma', value: plus(n.scale(2), 1) }, exponent),
      Form.raised({ kind: 'gamma', value: plus(n, 1) }, exponent.neg()),
      Form.raised({ kind: 'pi' }, exponent.scale(HALF)),
      powerOfTwo(n.scale(-2 * count)),
    ]);
  });
  return Form.product(parts).times(term.coefficient).single;
}

/** Moves factors of the coefficient into the gamma functions and the powers. */
function absorbed(
  region: Region,
  term: Term,
): { coefficient: RationalFunction; factors: Raised[] } {
  let { coefficient } = term;
  function take(factor: Polynomial, side: number): boolean {
    const part = side > 0 ? coefficient.numerator : coefficient.denominator;
    if (factor.isConstant() || !tryDivide(part, factor)) return false;
    coefficient = coefficient.mul(RationalFunction.of(factor).pow(-side));
    return true;
  }
  const factors = term.factors.flatMap(({ base, exponent }): Raised[] => {
    if (base.kind === 'polynomial') {
      let total = exponent;
      for (const side of [1, -1]) while (take(base.value, side)) total = plus(total, side);
      return [{ base, exponent: total }];
    }
    const count = asCount(exponent);
    if (base.kind !== 'gamma' || count === undefined) return [{ base, exponent }];
    const side = Math.sign(count);
    const copies = new Map<string, Raised>();
    for (let copy = 0; copy < Math.abs(count); copy++) {
      let { value } = base;
      while (take(value, side)) value = plus(value, 1);
      while (region.shows(aboveZero(plus(value, -1))) && take(plus(value, -1), -side)) {
        value = plus(value, -1);
      }
      const before = copies.get(`${value}`)?.exponent ?? Polynomial.ZERO;
      copies.set(`${value}`, { base: { kind: 'gamma', value }, exponent: plus(before, side) });
    }
    return [...copies.values()];
  });
  return { coefficient, factors };
}

/** The name of a member's family in the language, and the parameters that go with that name. */
function nameOf({ family, parameters }: Member): [OrthogonalFamilyName, readonly Polynomial[]] {
  const areAll = (value: Rational): boolean =>
    parameters.every((p) => p.equals(Polynomial.constant(value)));
  if (areAll(Q.zero)) return [family === 'jacobi' ? 'legendre' : family, []];
  if (family === 'jacobi' && areAll(HALF)) return ['chebyshev_u', []];
  return family === 'jacobi' && areAll(Q.neg(HALF)) ? ['chebyshev', []] : [family, parameters];
}

/** The term with the coefficient that it has when its members are normalised as their names say. */
function renormalised(region: Region, term: Term): Term {
  const scales = term.factors.flatMap(({ base, exponent }) => {
    if (base.kind !== 'member') return [];
    const [name] = nameOf(base.member);
    if (!name.startsWith('chebyshev')) return [];
    return [
      power(region, scaleOfFamily(region, name, base.member.degree, []).scale, exponent.neg()),
    ];
  });
  return Form.product([Form.ofTerms([term]), ...scales]).single;
}

export class Writer {
  /** @param meanings Variables that are written as polynomials in others. */
  constructor(
    private readonly region: Region,
    private readonly meanings: ReadonlyMap<string, Polynomial> = new Map(),
  ) {}

  polynomial(value: Polynomial): Expression {
    return fromPolynomial(this.meant(value));
  }

  /** A sum of multiples of one rational function, as in (1 + (-1)^n) n, has that function outside. */
  form({ terms }: Form): Expression {
    const common = terms[0]?.coefficient;
    const ratios = terms.map(({ coefficient }) => coefficient.div(common));
    if (terms.length < 2 || common.asRational() || !ratios.every((ratio) => ratio.asRational())) {
      return build.add(terms.map((term) => this.term(term)));
    }
    const expression = build.add(
      terms.map((term, i) => this.term({ ...term, coefficient: ratios[i] })),
    );
    const [sum] = Form.raised({ kind: 'opaque', expression }).times(common).terms;
    return this.term(sum);
  }

  private meant(value: Polynomial): Polynomial {
    return value.substitute(Object.fromEntries(this.meanings));
  }

  private member(member: Member): Expression {
    const [name, parameters] = nameOf(member);
    const indices = [member.degree, ...parameters].map((part) => this.polynomial(part));
    return build.call(name, ...indices, this.form(member.argument));
  }

  private term(given: Term): Expression {
    const { region } = this;
    const { coefficient: rest, factors } = absorbed(
      region,
      withWholeGammas(region, renormalised(region, given)),
    );
    const coefficient = RationalFunction.fromCoprime(
      this.meant(rest.numerator),
      this.meant(rest.denominator),
    );
    if (factors.length === 0) return fromRationalFunction(coefficient);
    const isBelow = ({ base, exponent }: Raised): boolean =>
      base.kind !== 'exp' &&
      (base.kind !== 'polynomial' || base.value.isConstant()) &&
      (exponent.isConstant() ? exponent : withoutConstant(exponent)).coefficients.every(
        (c) => c < 0n,
      );
    const content = coefficient.numerator.content();
    const [above, below] = [false, true].map((side) => {
      const part = side ? coefficient.denominator : coefficient.numerator.primitivePart();
      const rational = fromRationalFunction(RationalFunction.of(part));
      return build.multiply([
        build.number(side ? content.d : content.n),
        ...(rational.kind === 'multiply' ? rational.factors : [rational]),
        ...factors
          .filter((factor) => isBelow(factor) === side)
          .map(({ base, exponent }) => this.raised(base, side ? exponent.neg() : exponent)),
      ]);
    });
    const size = build.divide(above, below);
    return sign(content) < 0 ? build.negate(size) : size;
  }

  private raised(base: Base, exponent: Polynomial): Expression {
    if (base.kind === 'exp') return build.call('exp', this.polynomial(exponent));
    return exponent.equals(Polynomial.constant(HALF))
      ? build.call('sqrt', this.base(base))
      : build.power(this.base(base), this.polynomial(exponent));
  }

  private base(base: Base): Expression {
    switch (base.kind) {
      case 'polynomial':
        return this.polynomial(base.value);
      case 'gamma':
        return this.region.isDiscrete(base.value) && base.value.denominator === 1n
          ? build.call('factorial', this.polynomial(plus(base.value, -1)))
          : build.call('gamma', this.polynomial(base.value));
      case 'sign':
        return build.negate(build.number(1));
      case 'pi':
        return { kind: 'pi' };
      case 'member':
        return this.member(base.member);
      case 'opaque':
        return base.expression;
      default:
        throw new RangeError(`a factor of the kind ${base.kind} is never written`);
    }
  }
}
