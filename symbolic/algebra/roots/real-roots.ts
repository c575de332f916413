// Isolation of real roots by Descartes' rule of signs, splitting as in a continued fraction.
import { InputError } from '../../base/errors.js';
import { bitLength, signOf } from '../rationals/integer.js';
import { checkpoint } from '../../base/limits.js';
import {
  compare,
  overCommonDenominator,
  Q,
  rational,
  ZERO,
  type Rational,
} from '../rationals/rational.js';
import { signAt, type RootInterval } from './refinement.js';
import { squareFreePart, type Dense } from '../polynomials/univariate.js';

/** t ↦ (a t + b) / (c t + d). It takes the positive roots of a piece to roots of the polynomial. */
type Moebius = readonly [a: bigint, b: bigint, c: bigint, d: bigint];

interface Piece {
  readonly polynomial: Dense;
  readonly map: Moebius;
}

/** p(t + offset). */
function translate(p: Dense, offset: bigint): bigint[] {
  const q = [...p];
  for (let from = 0; from < q.length - 1 && offset !== 0n; from++) {
    checkpoint();
    for (let k = q.length - 2; k >= from; k--) q[k] += offset === 1n ? q[k + 1] : offset * q[k + 1];
  }
  return q;
}

/** p(factor · t). */
function stretch(p: Dense, factor: bigint): bigint[] {
  let power = 1n;
  return p.map((coefficient, k) => coefficient * (k === 0 ? power : (power *= factor)));
}

/** A multiple of p((slope · t + offset) / denominator). */
function substitute(p: Dense, slope: bigint, offset: bigint, denominator: bigint): bigint[] {
  return stretch(translate(stretch(p.toReversed(), denominator).reverse(), offset), slope);
}

/** The part t > 1 of a piece. */
function above({ polynomial, map: [a, b, c, d] }: Piece): Piece {
  return { polynomial: translate(polynomial, 1n), map: [a, a + b, c, c + d] };
}

/** The part t < 1 of a piece. */
function below({ polynomial, map: [a, b, c, d] }: Piece): Piece {
  return above({ polynomial: polynomial.toReversed(), map: [b, a, d, c] });
}

function signChanges(p: Dense): number {
  const signs = p.map(signOf).filter((sign) => sign !== 0);
  return signs.filter((sign, k) => k > 0 && sign !== signs[k - 1]).length;
}

/**
 * A k with all positive roots below 2^k, for a polynomial with a sign change. From there on, the
 * terms of the other sign are less than 1/2, 1/4, ... of the leading term.
 */
function rootBoundExponent(p: Dense): number {
  const degree = p.length - 1;
  const [leadingSign, leadingBits] = [signOf(p[degree]), bitLength(p[degree])];
  let exponent = -Infinity;
  for (let k = 0; k < degree; k++) {
    if (signOf(p[k]) !== -leadingSign) continue;
    exponent = Math.max(exponent, Math.ceil((bitLength(p[k]) - leadingBits + 1) / (degree - k)));
  }
  return exponent + 1;
}

/** The image of t = 2^exponent. */
function imageOfPower([a, b, c, d]: Moebius, exponent: number): Rational {
  const power = 1n << BigInt(Math.abs(exponent));
  return exponent >= 0
    ? rational(a * power + b, c * power + d)
    : rational(a + b * power, c + d * power);
}

function withoutRootsAtZeroAndInfinity(p: Dense): Dense {
  const isPresent = (coefficient: bigint): boolean => coefficient !== 0n;
  return p.slice(p.findIndex(isPresent), p.findLastIndex(isPresent) + 1);
}

/** The images of the positive roots. Each interval lies strictly inside the image of its piece. */
function isolatePositive(whole: Piece): RootInterval[] {
  const roots: RootInterval[] = [];
  const pending = [whole];
  for (let next = pending.pop(); next; next = pending.pop()) {
    checkpoint();
    const polynomial = withoutRootsAtZeroAndInfinity(next.polynomial);
    const changes = signChanges(polynomial);
    if (changes === 0) continue;
    const lowest = -rootBoundExponent(polynomial.toReversed());
    if (changes === 1) {
      const { map } = next;
      const [s, t] = [lowest, rootBoundExponent(polynomial)].map((k) => imageOfPower(map, k));
      roots.push({ lower: Q.min(s, t), upper: Q.max(s, t) });
    } else if (lowest >= 0) {
      const factor = 1n << BigInt(lowest);
      const [a, b, c, d] = next.map;
      const map = [a * factor, b, c * factor, d] as const;
      pending.push(above({ polynomial: stretch(polynomial, factor), map }));
    } else {
      const piece = { polynomial, map: next.map };
      const right = above(piece);
      const isRoot = right.polynomial[0] === 0n;
      if (isRoot) roots.push(exactly(imageOfPower(piece.map, 0)));
      pending.push(right);
      // Budan's theorem: (0, 1] holds at most as many roots as sign changes were lost.
      if (changes - signChanges(right.polynomial) > (isRoot ? 1 : 0)) pending.push(below(piece));
    }
  }
  return roots;
}

function exactly(root: Rational): RootInterval {
  return { lower: root, upper: root };
}

function halfLine(p: Dense, end: Rational, direction: bigint): Piece {
  const { numerators, denominator } = overCommonDenominator([end]);
  const [slope, offset] = [direction * denominator, numerators[0]];
  return {
    polynomial: substitute(p, slope, offset, denominator),
    map: [slope, offset, 0n, denominator],
  };
}

function segment(p: Dense, lower: Rational, upper: Rational): Piece {
  const { numerators, denominator } = overCommonDenominator([lower, upper]);
  const [slope, offset] = [numerators[1] - numerators[0], numerators[0]];
  return below({
    polynomial: substitute(p, slope, offset, denominator),
    map: [slope, offset, 0n, denominator],
  });
}

export interface RealRoots {
  /** Has the same roots, each simple. `refineRoot` and `rationalRoot` take this polynomial. */
  readonly squareFree: Dense;
  /** One for each distinct root, ascending. The closed intervals are disjoint. */
  readonly roots: readonly RootInterval[];
}

/**
 * The real roots of a non-zero polynomial in a closed range; a missing end is infinite.
 *
 * @example
 * isolateRealRoots([-2n, 0n, 1n], { lower: ZERO }).roots.length; // 1, around sqrt(2)
 */
export function isolateRealRoots(
  polynomial: Dense,
  { lower, upper }: { readonly lower?: Rational; readonly upper?: Rational } = {},
): RealRoots {
  if (polynomial.length === 0) {
    throw new InputError('zero-polynomial', 'every number is a root of the zero polynomial');
  }
  const p = squareFreePart(polynomial);
  const start = lower ?? upper ?? ZERO;
  const order = lower && upper ? compare(lower, upper) : 0;
  if (order > 0) return { squareFree: p, roots: [] };
  const ends = [start];
  const pieces: Piece[] = [];
  if (!lower) pieces.push(halfLine(p, start, -1n));
  if (!upper) pieces.push(halfLine(p, start, 1n));
  if (upper && order < 0) {
    ends.push(upper);
    pieces.push(segment(p, start, upper));
  }
  const atEnds = ends.filter((end) => signAt(p, end) === 0).map(exactly);
  const roots = [...atEnds, ...pieces.flatMap(isolatePositive)];
  return { squareFree: p, roots: roots.sort((a, b) => compare(a.lower, b.lower)) };
}
