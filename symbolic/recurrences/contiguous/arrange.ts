// Rearranges a term for a reader: rational factors are drawn into the factorials and powers beside
// them. The value stays the same at every generic point.
import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { tryDivide } from '../../algebra/polynomials/division.js';
import { Q, type Rational } from '../../algebra/rationals/rational.js';
import type { OrthogonalFamilyName } from '../../orthogonal/families.js';
import { asCount, Form, type Base, type Member, type Term } from './forms/form.js';
import { HALF } from './forms/gamma.js';
import { power, powerOfTwo } from './forms/powers.js';
import { scaleOfFamily } from './members.js';
import { aboveZero, atLeastZero, plus } from './regions/inequalities.js';
import type { Region } from './regions/region.js';

export interface Raised {
  readonly base:
    Base | { readonly kind: 'rising'; readonly start: Polynomial; readonly length: Polynomial };
  readonly exponent: Polynomial;
}

export interface Arranged {
  readonly coefficient: RationalFunction;
  readonly factors: readonly Raised[];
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
function absorbed(region: Region, term: Term): Arranged {
  let { coefficient } = term;
  function take(factor: Polynomial, side: number): boolean {
    const content = coefficient.numerator.content();
    const isFactor = factor.isConstant()
      ? (side > 0 ? content.n : content.d) % factor.constantTerm().n === 0n
      : tryDivide(side > 0 ? coefficient.numerator : coefficient.denominator, factor);
    if (isFactor) coefficient = coefficient.mul(RationalFunction.of(factor).pow(-side));
    return !!isFactor;
  }
  const factors = term.factors.flatMap(({ base, exponent }): Raised[] => {
    if (!('value' in base) || (base.value.isConstant() && exponent.isConstant()))
      return [{ base, exponent }];
    if (base.kind === 'polynomial') {
      let total = exponent;
      for (const side of [1, -1]) while (take(base.value, side)) total = plus(total, side);
      return [{ base, exponent: total }];
    }
    const count = asCount(exponent);
    if (count === undefined) return [{ base, exponent }];
    const side = Math.sign(count);
    // A lower argument must not bring a pole that the higher one is shown not to have.
    const mayFall = (value: Polynomial): boolean =>
      region.shows(aboveZero(plus(value, -1))) || !region.shows(aboveZero(value));
    return Array.from({ length: Math.abs(count) }, () => {
      let { value } = base;
      while (take(value, side)) value = plus(value, 1);
      while (mayFall(value) && take(plus(value, -1), -side)) value = plus(value, -1);
      return { base: { kind: 'gamma', value }, exponent: Polynomial.constant(side) };
    });
  });
  return { coefficient, factors };
}

/** Γ(u + k)/Γ(u) becomes a rising factorial, which has no pole, where Γ(u) may have one. */
function withRisingFactorials(region: Region, given: readonly Raised[]): readonly Raised[] {
  for (const lower of given) {
    if (lower.base.kind !== 'gamma' || region.shows(aboveZero(lower.base.value))) continue;
    const start = lower.base.value;
    for (const upper of given) {
      if (upper.base.kind !== 'gamma' || !upper.exponent.equals(lower.exponent.neg())) continue;
      const length = upper.base.value.sub(start);
      const isCount = region.isDiscrete(length) && length.denominator === 1n;
      if (!isCount || !region.shows(atLeastZero(length)) || asCount(upper.exponent) === undefined)
        continue;
      const rest = given.filter((factor) => factor !== lower && factor !== upper);
      return withRisingFactorials(region, [
        { base: { kind: 'rising', start, length }, exponent: upper.exponent },
        ...rest,
      ]);
    }
  }
  return given;
}

/** Joins equal gamma functions into powers. */
function joined(factors: readonly Raised[]): Raised[] {
  const byKey = new Map<unknown, Raised>();
  for (const { base, exponent } of factors) {
    const key = base.kind === 'gamma' ? `${base.value}` : base;
    byKey.set(key, { base, exponent: byKey.get(key)?.exponent.add(exponent) ?? exponent });
  }
  return [...byKey.values()];
}

/** The name of a member's family in the language, and the parameters that go with that name. */
export function nameOf({
  family,
  parameters,
}: Member): [OrthogonalFamilyName, readonly Polynomial[]] {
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

export function arranged(region: Region, term: Term): Arranged {
  const { coefficient, factors } = absorbed(
    region,
    withWholeGammas(region, renormalised(region, term)),
  );
  return { coefficient, factors: joined(withRisingFactorials(region, factors)) };
}
