import { abs } from '../rationals/integer.js';
import { checkpoint } from '../../base/limits.js';
import {
  gcdModulo,
  inverseModulo,
  primesFrom,
  residue,
  symmetricRemainder,
} from '../rationals/modular.js';
import { numerator, rational, ZERO, type Rational } from '../rationals/rational.js';
import {
  denseDerivative,
  denseQuotient,
  squareFreePart,
  type Dense,
} from '../polynomials/univariate.js';

function valueModulo(dense: Dense, point: bigint, modulus: bigint): bigint {
  return dense.reduceRight((total, coefficient) => (total * point + coefficient) % modulus, 0n);
}

/** The fraction with terms below √modulus that is congruent to `value`, by Euclid's algorithm. */
function shortFraction(value: bigint, modulus: bigint): Rational {
  let [remainder, nextRemainder] = [modulus, ((value % modulus) + modulus) % modulus];
  let [factor, nextFactor] = [0n, 1n];
  while (nextRemainder * nextRemainder > modulus) {
    const quotient = remainder / nextRemainder;
    [remainder, nextRemainder] = [nextRemainder, remainder - quotient * nextRemainder];
    [factor, nextFactor] = [nextFactor, factor - quotient * nextFactor];
  }
  return rational(nextRemainder, nextFactor);
}

/** Lifts a simple root modulo a prime by Newton's iteration, to the rational root above it if any. */
function liftRoot(dense: Dense, start: number, prime: number): Rational | undefined {
  const slope = denseDerivative(dense);
  const [lowest, leading] = [dense[0], dense[dense.length - 1]];
  const isRoot = ({ n, d, s }: Rational): boolean =>
    n !== 0n &&
    lowest % n === 0n &&
    leading % d === 0n &&
    denseQuotient(dense, [-s * n, d]) !== undefined;
  let [root, modulus] = [BigInt(start), BigInt(prime)];
  let inverse = BigInt(inverseModulo(residue(valueModulo(slope, root, modulus), prime), prime));
  // For a rational root, leading · root is an integer of size at most |leading · lowest|.
  while (modulus <= 2n * abs(leading * lowest)) {
    checkpoint();
    modulus *= modulus;
    root = (root - valueModulo(dense, root, modulus) * inverse) % modulus;
    const guess = modulus < 1n << 128n ? shortFraction(root, modulus) : undefined;
    if (guess && isRoot(guess)) return guess;
    inverse = (inverse * (2n - valueModulo(slope, root, modulus) * inverse)) % modulus;
  }
  const candidate = rational(symmetricRemainder(leading * root, modulus), leading);
  return isRoot(candidate) ? candidate : undefined;
}

/** The distinct rational roots of a non-zero polynomial. */
export function rationalRoots(polynomial: Dense): Rational[] {
  const dense = squareFreePart(polynomial);
  const roots = dense[0] === 0n ? [ZERO] : [];
  if (dense[0] === 0n) dense.shift();
  if (dense.length === 1) return roots;
  const slope = denseDerivative(dense);
  let rest: Dense = dense;
  for (const prime of primesFrom(2 * dense.length)) {
    checkpoint();
    const [image, slopeImage] = [dense, slope].map((list) => list.map((c) => residue(c, prime)));
    if (image.at(-1) === 0 || gcdModulo(image, slopeImage, prime).length > 1) continue;
    for (let point = 0; point < prime; point++) {
      if (image.reduceRight((total, c) => (total * point + c) % prime, 0) !== 0) continue;
      const root = liftRoot(rest, point, prime);
      if (!root) continue;
      roots.push(root);
      rest = denseQuotient(rest, [-numerator(root), root.d]) as Dense;
    }
    break;
  }
  return roots;
}

/** How often `root` is a root of a non-zero polynomial. */
export function multiplicity(polynomial: Dense, root: Rational): number {
  let count = -1;
  for (let rest: Dense | undefined = polynomial; rest; count++) {
    rest = denseQuotient(rest, [-numerator(root), root.d]);
  }
  return count;
}
