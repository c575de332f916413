// Certified zeros of a monic polynomial whose zeros are simple and lie in [-1, 1].
// docs/quadrature.md has the proof.
import { Ball, UncertainError } from '../../algebra/balls/ball.js';
import { toFixedPoint } from '../../algebra/balls/dyadic.js';
import { abs, bitLength } from '../../algebra/rationals/integer.js';
import { checkpoint } from '../../base/limits.js';
import type { Progress } from '../../base/progress.js';

export interface Zero {
  readonly at: Ball;
  /** The derivative at the zero. */
  readonly slope: Ball;
}

/** Coefficients, lowest first, in units of 2^-scale. Each is off by at most `error` units. */
interface FixedPolynomial {
  readonly coefficients: readonly bigint[];
  readonly scale: number;
  readonly error: bigint;
}

/** The polynomial and its derivative at point · 2^-bits, in the units of the polynomial. */
interface Sample {
  readonly point: bigint;
  readonly bits: number;
  readonly value: bigint;
  readonly slope: bigint;
}

const GUESS_BITS = 60;
const MAX_NEWTON_STEPS = 40;

/** Horner's scheme. As |x| ≤ 1, no step magnifies the errors before it. */
function sample({ coefficients }: FixedPolynomial, point: bigint, bits: number): Sample {
  checkpoint();
  const shift = BigInt(bits);
  let value = coefficients[coefficients.length - 1];
  let slope = 0n;
  for (let k = coefficients.length - 2; k >= 0; k--) {
    slope = ((slope * point) >> shift) + value;
    value = ((value * point) >> shift) + coefficients[k];
  }
  return { point, bits, value, slope };
}

/**
 * Newton's method for zero number `index`, with the guesses of the others divided out, which gains
 * most of a double's bits at each step. It carries only the bits that are right, and ends when a
 * step is below 2^-goal.
 */
function approach(
  polynomial: FixedPolynomial,
  guesses: Float64Array,
  index: number,
  goal: number,
): Sample {
  const guess = guesses[index];
  const fixed = (value: number): bigint => BigInt(Math.round(value * 2 ** GUESS_BITS));
  const pull = fixed(
    guesses.reduce((sum, other) => sum + (other === guess ? 0 : 1 / (guess - other)), 0),
  );
  let bits = GUESS_BITS;
  let point = fixed(guess);
  for (let step = 0; ; step++) {
    const one = 1n << BigInt(bits);
    if (abs(point) > one) point = point < 0n ? -one : one;
    const current = sample(polynomial, point, bits);
    const { value, slope } = current;
    const rightBits = bitLength(slope) - bitLength(value);
    const deflated = slope - ((value * pull) >> BigInt(GUESS_BITS));
    if (rightBits >= goal || deflated === 0n || step === MAX_NEWTON_STEPS) return current;
    const next = Math.max(bits, Math.min(2 * rightBits + GUESS_BITS, goal + 4));
    point = (point << BigInt(next - bits)) - (value << BigInt(next)) / deflated;
    bits = next;
  }
}

/** `coefficientsAt` is tried at a low precision first, to see how many bits it loses. */
function toFixed(coefficientsAt: (precision: number) => Ball[], scale: number): FixedPolynomial {
  const trialBits = 128;
  const widths = coefficientsAt(trialBits).map((c) =>
    Math.max(c.widthMagnitude(), c.magnitude() - trialBits),
  );
  const balls = coefficientsAt(Math.max(trialBits, trialBits + Math.max(...widths) + scale + 2));
  const coefficients = balls.map((c) => toFixedPoint(c.low, scale, 'down'));
  const error = balls
    .map((c, k) => toFixedPoint(c.high, scale, 'up') - coefficients[k])
    .reduce((largest, width) => (width > largest ? width : largest));
  return { coefficients, scale, error };
}

/** About log2 of the smallest |p'| at a zero, which is a product of distances. */
function estimateSmallestSlope(guesses: Float64Array): number {
  let smallest = 0;
  for (let i = 0; i < guesses.length; i++) {
    let [logarithm, product] = [0, 1];
    for (let j = 0; j < guesses.length; j++) {
      if (j !== i) product *= Math.max(Math.abs(guesses[i] - guesses[j]), Number.EPSILON);
      if (product > 1e-100 && product < 1e100) continue;
      [logarithm, product] = [logarithm + Math.log2(product), 1];
    }
    smallest = Math.min(smallest, logarithm + Math.log2(product));
  }
  return Math.floor(smallest);
}

/** The distances between neighbours in an ascending list. Fails unless all are positive. */
export function requireApart(balls: readonly Ball[]): Ball[] {
  const gaps = balls.slice(1).map((ball, index) => ball.sub(balls[index]));
  if (gaps.every((gap) => gap.sign() === 1)) return gaps;
  throw new UncertainError('cannot tell two nodes apart');
}

function certify(polynomial: FixedPolynomial, samples: Sample[], precision: number): Zero[] {
  const n = samples.length;
  const valueError = BigInt(n + 1) * (polynomial.error + 1n);
  const slopeError = BigInt(n + 1) * valueError;
  const around = (centre: bigint, error: bigint): Ball =>
    Ball.between(centre - error, centre + error, precision);
  const unit = around(0n, 1n);

  // As p'/p = Σ 1/(x - r), some zero r lies within n |p/p'| of any x.
  const slopes = samples.map(({ slope }) => around(slope, slopeError));
  const offsets = samples.map(({ value }, i) =>
    around(value, valueError).div(slopes[i]).mul(n).mul(unit),
  );
  const zeros = samples.map(({ point, bits }, i) =>
    Ball.from(point, precision).shift(-bits).add(offsets[i]),
  );
  // So n disjoint balls hold one zero each.
  const gaps = requireApart(zeros);

  return zeros.map((at, i) => {
    // With t = n |x - r| / gap ≤ 1/4, the ratio p'(x) / p'(r) lies within 3t of 1.
    const gap = n === 1 ? 1 : gaps[Math.max(i - 1, 0)].min(gaps[Math.min(i, n - 2)]);
    const t = offsets[i].mul(n).div(gap);
    if (t.magnitude() > -2) throw new UncertainError('cannot tell two nodes apart');
    return { at, slope: slopes[i].shift(-polynomial.scale).div(t.mul(3).add(1)) };
  });
}

/**
 * Encloses all zeros, ascending, given a guess for each. The slopes get about `bits` right bits,
 * and so do the distances between zeros.
 */
export function encloseZeros(
  coefficientsAt: (precision: number) => Ball[],
  guesses: Float64Array,
  bits: number,
  progress?: Progress,
): Zero[] {
  const n = guesses.length;
  if (n === 0) return [];
  const goals = Array.from(guesses, (guess, i) => {
    const gap = Math.min(guess - (guesses[i - 1] ?? -2), (guesses[i + 1] ?? 2) - guess, 1);
    return bits + Math.ceil(Math.log2((16 * n * n) / Math.max(gap, Number.EPSILON)));
  });
  const precision = Math.max(...goals) + 8;
  const scale = precision + Math.ceil(Math.log2(n + 1)) - estimateSmallestSlope(guesses);
  const polynomial = toFixed(coefficientsAt, scale);
  if (polynomial.coefficients.length !== n + 1) throw new RangeError('one guess for each zero');
  const samples = goals.map((goal, i) => {
    progress?.('nodes', i, n);
    return approach(polynomial, guesses, i, goal);
  });
  return certify(polynomial, samples, precision);
}
