// The elementary functions of a series.
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { binomial as choose, factorial } from '../../algebra/rationals/integer.js';
import { isInteger, numerator, rational } from '../../algebra/rationals/rational.js';
import { InputError } from '../../base/errors.js';
import type { Value } from '../exact/atoms.js';
import { unsupported } from '../exact/conditions.js';
import { binomial } from '../exact/factorials.js';
import { absolute } from '../exact/piecewise.js';
import { power } from '../exact/powers.js';
import { exponential, logarithm, pi } from '../exact/transcendental.js';
import { arcsine, arctangent, rotation } from '../exact/trigonometry.js';
import {
  coefficientOf,
  DEGENERATE,
  errorTerm,
  holdsLog,
  LOG,
  monomial,
  TooShort,
  valuation,
  type Series,
  type SeriesRing,
} from './truncated.js';

const { ONE, ZERO, of, variable } = RationalFunction;
const HALF = of(rational(1, 2));

/** Stands for an exponent of which we know only that it is positive. No sum of these reaches 1. */
const TINY_ORDER = 2 ** -40;

/** The expansion has fractional powers of t, so it needs this root of t as its variable. */
export class NeedsRoot extends InputError {
  constructor(readonly degree: number) {
    super('unsupported', 'cannot expand a function with these fractional powers');
  }
}

const overFactorial = (k: number): Value => of(rational(1n, factorial(k)));

/** Whether the series has a term that is unbounded, if its coefficient is not zero. */
export function isUnbounded(u: Series): boolean {
  return [...u.terms].some(([k, c]) => k < 0 || (k === 0 && holdsLog(c)));
}

/** The limit of a series, and the rest. */
export function splitLimit(ring: SeriesRing, u: Series): [Value, Series] {
  if (isUnbounded(u)) throw unsupported('cannot expand this function of an unbounded argument');
  if (u.order <= 0) throw new TooShort();
  const limit = coefficientOf(u, 0);
  return [limit, ring.sub(u, monomial(limit))];
}

/** 1 or -1, as a value in the parameters. */
export function signOfSeries(ring: SeriesRing, u: Series): Value {
  const leading = ring.leadingSign(u);
  ring.session.require(leading, 'nonzero', DEGENERATE);
  return ring.session.reduce(absolute(ring.session, leading).div(leading));
}

/** t^c, for a c that is free of t. */
function powerOfT({ session, length }: SeriesRing, c: Value): Series {
  const exact = c.asRational();
  if (exact && isInteger(exact)) return monomial(ONE, Number(numerator(exact)));
  if (exact) throw new NeedsRoot(Number(exact.d));
  let order = 0;
  session.require(c, 'positive', DEGENERATE);
  while (order < length && session.isKnown(c.sub(of(order + 1)), 'positive')) order++;
  return errorTerm(order + TINY_ORDER);
}

/** exp(u), where u stays bounded, or tends to -∞, or is c log t plus something bounded. */
export function expOfSeries(ring: SeriesRing, u: Series): Series {
  const { session, length } = ring;
  if (valuation(u) < 0) {
    session.require(ring.leadingSign(u).neg(), 'positive', DEGENERATE);
    return errorTerm(length);
  }
  const c = coefficientOf(u, 0).derivative(LOG);
  const [limit, rest] = splitLimit(ring, ring.sub(u, monomial(c.mul(variable(LOG)))));
  return ring.mul(
    powerOfT(ring, c),
    ring.scale(ring.compose(rest, overFactorial), exponential(session, limit)),
  );
}

export function logOfSeries(ring: SeriesRing, u: Series): Series {
  const { coefficient, exponent, rest } = ring.factored(u);
  return ring.add(
    monomial(logarithm(ring.session, coefficient).add(variable(LOG).scale(exponent))),
    ring.compose(rest, (k) => (k === 0 ? ZERO : of(rational(-((-1) ** k), k)))),
  );
}

/** u^p for a p that is free of t. */
export function powerOfSeries(ring: SeriesRing, u: Series, p: Value): Series {
  const { session } = ring;
  const { coefficient, exponent, rest } = ring.factored(u);
  const unit = ring.compose(rest, (k) => binomial(session, p, of(k)));
  return ring.mul(
    powerOfT(ring, p.scale(exponent)),
    ring.scale(unit, power(session, coefficient, p)),
  );
}

export function waveOfSeries(ring: SeriesRing, kind: 'sin' | 'cos', u: Series): Series {
  if (isUnbounded(u) || u.order <= 0) return errorTerm(0);
  const [limit, rest] = splitLimit(ring, u);
  const { re, im } = rotation(ring.session, limit);
  const derivatives = [im, re, im.neg(), re.neg()];
  return ring.compose(rest, (k) =>
    derivatives[(k + (kind === 'cos' ? 1 : 0)) % 4].mul(overFactorial(k)),
  );
}

export function atanOfSeries(ring: SeriesRing, u: Series): Series {
  const { session } = ring;
  if (valuation(u) < 0) {
    const end = signOfSeries(ring, u).mul(pi(session)).mul(HALF);
    return ring.sub(monomial(end), atanOfSeries(ring, ring.div(monomial(ONE), u)));
  }
  const [limit, rest] = splitLimit(ring, u);
  const tangent = ring.div(rest, ring.add(monomial(ONE), ring.scale(u, limit)));
  return ring.add(
    monomial(arctangent(session, limit)),
    ring.compose(tangent, (k) => (k % 2 === 0 ? ZERO : of(rational((-1) ** ((k - 1) / 2), k)))),
  );
}

/** By sin(a - b) = sin a cos b - cos a sin b, which also holds at the ends ±1. */
export function asinOfSeries(ring: SeriesRing, u: Series): Series {
  const { session } = ring;
  const [limit] = splitLimit(ring, u);
  const start = arcsine(session, limit);
  const cosine = powerOfSeries(ring, ring.sub(monomial(ONE), ring.mul(u, u)), HALF);
  const cosineAtLimit = power(session, session.reduce(ONE.sub(limit.pow(2))), HALF);
  const sine = ring.sub(ring.scale(u, cosineAtLimit), ring.scale(cosine, limit));
  const coefficientAt = (k: number): Value =>
    k % 2 === 0 ? ZERO : of(rational(choose(k - 1, (k - 1) / 2), BigInt(k) << BigInt(k - 1)));
  return ring.add(monomial(start), ring.compose(sine, coefficientAt));
}

export function atan2OfSeries(ring: SeriesRing, y: Series, x: Series): Series {
  const { session } = ring;
  if (x.terms.size > 0 && session.isKnown(ring.leadingSign(x), 'positive'))
    return atanOfSeries(ring, ring.div(y, x));
  const axis = signOfSeries(ring, y).mul(pi(session)).mul(HALF);
  return ring.sub(monomial(axis), atanOfSeries(ring, ring.div(x, y)));
}
