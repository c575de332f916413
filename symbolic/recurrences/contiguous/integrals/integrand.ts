// Integrands in the standard variable s, which runs over (0, 1), (0, ∞) or the whole line.
import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import { unsupported } from '../../../expression/exact/conditions.js';
import { holds } from '../calculus.js';
import { asCount, Form, type Factor, type Member, type Term } from '../forms/form.js';
import { takePower } from '../forms/powers.js';
import { aboveZero, plus, type Inequality } from '../regions/inequalities.js';
import type { Region } from '../regions/region.js';

export const S = '#s';
export const FROM_START = Polynomial.variable(S);
export const TO_END = plus(FROM_START.neg(), 1);

export type Span = 'unit' | 'half-line' | 'line';

/** The distances from s to the finite ends. */
export const DISTANCES: Readonly<Record<Span, readonly Polynomial[]>> = {
  unit: [FROM_START, TO_END],
  'half-line': [FROM_START],
  line: [],
};

/** A region remembers its bounds, so each is made once. */
const extended = new WeakMap<Region, Partial<Record<Span, Region>>>();

/** The region with s inside the span. */
export function inside(region: Region, span: Span): Region {
  const known = extended.get(region) ?? {};
  extended.set(region, known);
  return (known[span] ??= region.where(...DISTANCES[span].map(aboveZero)));
}

/** A term as constant · ∏ distance^order · rational · powers · exp(decay) · members. */
export interface Integrand {
  readonly constant: Form;
  readonly orders: readonly Polynomial[];
  readonly rational: RationalFunction;
  readonly powers: readonly Factor[];
  readonly decay: Polynomial;
  readonly members: readonly Member[];
}

export function integrandOf(term: Term, distances: readonly Polynomial[], name = S): Integrand {
  let rest = term;
  const orders = distances.map((distance) => {
    const taken = takePower(rest, distance);
    rest = taken.rest;
    return taken.order;
  });
  const moving = rest.factors.filter((factor) => holds(factor, name));
  const members = moving.flatMap(({ base, exponent }) => {
    if (base.kind !== 'member') return [];
    const count = asCount(exponent) as number;
    if (count < 0) throw unsupported('a polynomial stands below the line in an integrand');
    return new Array<Member>(count).fill(base.member);
  });
  const factors = rest.factors.filter((factor) => !moving.includes(factor));
  return {
    constant: Form.ofTerms([{ coefficient: RationalFunction.ONE, factors }]),
    orders,
    rational: rest.coefficient,
    powers: moving.filter(({ base }) => base.kind === 'polynomial'),
    decay: moving.find(({ base }) => base.kind === 'exp')?.exponent ?? Polynomial.ZERO,
    members,
  };
}

/** The coefficients of s⁰, s¹, ... of a rational function that must be a polynomial in s. */
export function coefficientsOf({ numerator, denominator }: RationalFunction): RationalFunction[] {
  if (denominator.variables.includes(S)) throw unsupported('an integrand has a pole of its own');
  return numerator.coefficientsIn(S).map((part) => RationalFunction.quotient(part, denominator));
}

/** What must hold for the integral of a term to converge at the ends. */
export function convergenceConditions(span: Span, { orders, decay }: Integrand): Inequality[] {
  const atEnds = orders.map((order) => aboveZero(plus(order, 1)));
  const degree = Math.max(0, decay.degree(S));
  if (!{ unit: [0], 'half-line': [1, 2], line: [2] }[span].includes(degree)) {
    throw unsupported('no method applies to the exponential factor of an integrand');
  }
  return degree === 0 ? atEnds : [...atEnds, aboveZero(decay.coefficientsIn(S)[degree].neg())];
}

export function raise(base: Polynomial, exponent: Polynomial): Form {
  return Form.raised({ kind: 'polynomial', value: base }, exponent);
}

export function exponential(exponent: Polynomial): Form {
  return Form.raised({ kind: 'exp' }, exponent);
}
