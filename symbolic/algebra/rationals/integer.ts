import { ALGEBRA_LIMITS, checkpoint, requireWithinLimit } from '../../base/limits.js';

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function signOf(value: bigint): -1 | 0 | 1 {
  if (value === 0n) return 0;
  return value < 0n ? -1 : 1;
}

/** The number of binary digits of |value|; 0 for zero. */
export function bitLength(value: bigint): number {
  const size = abs(value);
  if (size <= 0xffffffffn) return 32 - Math.clz32(Number(size));
  const hex = size.toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(parseInt(hex[0], 16));
}

const TOO_LONG = 1n << BigInt(ALGEBRA_LIMITS.bits);
const TOO_LONG_NEGATIVE = -TOO_LONG;

/** Refuses an integer past the limit on number size. A comparison is much quicker than counting bits. */
export function requireShort(value: bigint): void {
  if (value >= TOO_LONG || value <= TOO_LONG_NEGATIVE) requireWithinLimit('bits', bitLength(value));
}

/** The largest integer that is at most numerator / denominator. */
export function floorDivide(numerator: bigint, denominator: bigint): bigint {
  const quotient = numerator / denominator;
  const isNegative = numerator < 0n !== denominator < 0n;
  return isNegative && quotient * denominator !== numerator ? quotient - 1n : quotient;
}

/** Leading bits that Lehmer's inner loop works on; its sums must stay exact in a double. */
const WINDOW_BITS = 50;
const WINDOW = 1n << BigInt(WINDOW_BITS);

/** The greatest common divisor, by Lehmer's algorithm: most quotients need only leading bits. */
export function gcd(first: bigint, second: bigint): bigint {
  let large = abs(first);
  let small = abs(second);
  if (large < small) [large, small] = [small, large];
  let shift = small >= WINDOW ? bitLength(large) - WINDOW_BITS : 0;
  while (small >= WINDOW) {
    if (shift > 100_000) checkpoint();
    let top = Number(large >> BigInt(shift));
    while (top < 2 ** (WINDOW_BITS - 1)) {
      shift -= top >= 2 ** 20 ? Math.clz32(top / 2 ** 18) : top > 0 ? 30 : WINDOW_BITS;
      top = Number(large >> BigInt(shift));
    }
    let next = Number(small >> BigInt(shift));
    let [a, b, c, d] = [1, 0, 0, 1];
    while (next + c !== 0 && next + d !== 0) {
      const quotient = Math.floor((top + a) / (next + c));
      if (quotient !== Math.floor((top + b) / (next + d))) break;
      const newC = a - quotient * c;
      const newD = b - quotient * d;
      const remainder = top - quotient * next;
      a = c;
      b = d;
      c = newC;
      d = newD;
      top = next;
      next = remainder;
    }
    const previous = large;
    if (b === 0) {
      large = small;
      small = previous % small;
    } else {
      large = BigInt(a) * previous + BigInt(b) * small;
      small = BigInt(c) * previous + BigInt(d) * small;
    }
  }
  if (small === 0n) return large;
  let x = Number(small);
  let y = Number(large % small);
  while (y !== 0) {
    const remainder = x % y;
    x = y;
    y = remainder;
  }
  return BigInt(x);
}

export function lcm(first: bigint, second: bigint): bigint {
  if (first === 0n || second === 0n) return 0n;
  return abs((first / gcd(first, second)) * second);
}

/** The gcd of `start` and all of `values`. */
export function gcdOfAll(values: Iterable<bigint>, start = 0n): bigint {
  let divisor = start;
  for (const value of values) {
    if (divisor === 1n) break;
    if (divisor === 0n || value % divisor !== 0n) divisor = gcd(divisor, value);
  }
  return divisor;
}

/** first · (first + 1) ··· last, split in halves so that the factors stay balanced. */
function rangeProduct(first: bigint, last: bigint): bigint {
  if (first > last) return 1n;
  if (first === last) return first;
  const middle = (first + last) >> 1n;
  return rangeProduct(first, middle) * rangeProduct(middle + 1n, last);
}

/** n! for an integer n ≥ 0. */
export function factorial(n: number): bigint {
  if (n > 2) requireWithinLimit('bits', n * Math.log2(n / Math.E));
  return rangeProduct(1n, BigInt(n));
}

/** n choose k for an integer n ≥ 0; zero unless 0 ≤ k ≤ n. */
export function binomial(n: number, k: number): bigint {
  if (k < 0 || k > n) return 0n;
  const fewer = Math.min(k, n - k);
  requireWithinLimit('bits', fewer * Math.log2(n + 1));
  return rangeProduct(BigInt(n - fewer + 1), BigInt(n)) / factorial(fewer);
}

/** n choose k as a double, for size estimates: it may round, or be Infinity, but is quick. */
export function estimateBinomial(n: number, k: number): number {
  let value = 1;
  for (let i = 1; i <= Math.min(k, n - k) && value < Infinity; i++)
    value = (value * (n + 1 - i)) / i;
  return value;
}

/** base^exponent for an integer exponent ≥ 0, refused past the limit on number size. */
export function integerPower(base: bigint, exponent: bigint): bigint {
  if (abs(base) <= 1n) return exponent === 0n ? 1n : base ** (2n - (exponent & 1n));
  requireWithinLimit('bits', (bitLength(base) - 1) * Number(exponent));
  return base ** exponent;
}

/** The largest integer whose `degree`-th power is at most `value`, for value ≥ 0. */
export function integerRoot(value: bigint, degree = 2): bigint {
  if (value < 2n) return value;
  const bits = bitLength(value);
  if (degree >= bits) return 1n;
  const n = BigInt(degree);
  // Newton's iteration falls monotonically from any start above the root.
  const dropped = BigInt(Math.floor(bits / (2 * degree)));
  let root = dropped === 0n ? 4n : (integerRoot(value >> (dropped * n), degree) + 1n) << dropped;
  for (;;) {
    const next = ((n - 1n) * root + value / root ** (n - 1n)) / n;
    if (next >= root) return root;
    root = next;
  }
}
