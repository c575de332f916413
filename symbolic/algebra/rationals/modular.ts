// Arithmetic modulo primes below 2^26, where the product of two residues is exact in a double.

const primes: number[] = [];

function isOddPrime(candidate: number): boolean {
  for (let divisor = 3; divisor * divisor <= candidate; divisor += 2) {
    if (candidate % divisor === 0) return false;
  }
  return true;
}

/** The primes below 2^26, from the largest down. */
export function* wordPrimes(): Generator<number, never> {
  for (let index = 0; ; index++) {
    if (index === primes.length) {
      let candidate = (primes.at(-1) ?? 2 ** 26 + 1) - 2;
      while (!isOddPrime(candidate)) candidate -= 2;
      primes.push(candidate);
    }
    yield primes[index];
  }
}

/** The odd primes from `start` up. */
export function* primesFrom(start: number): Generator<number, never> {
  for (let candidate = Math.max(3, start) | 1; ; candidate += 2) {
    if (isOddPrime(candidate)) yield candidate;
  }
}

/** The residue in 0 .. prime - 1. */
export function residue(value: bigint, prime: number): number {
  const remainder = Number(value % BigInt(prime));
  return remainder < 0 ? remainder + prime : remainder;
}

/** value % prime for 0 ≤ value < 2^53 - 2^26, several times quicker than the operator on doubles. */
export function reduceModulo(value: number, prime: number): number {
  const remainder = value - Math.floor(value / prime) * prime;
  return remainder < 0 ? remainder + prime : remainder;
}

/** The inverse of a non-zero residue. */
export function inverseModulo(value: number, prime: number): number {
  let [remainder, nextRemainder] = [prime, value];
  let [factor, nextFactor] = [0, 1];
  while (nextRemainder !== 0) {
    const quotient = Math.floor(remainder / nextRemainder);
    [remainder, nextRemainder] = [nextRemainder, remainder - quotient * nextRemainder];
    [factor, nextFactor] = [nextFactor, factor - quotient * nextFactor];
  }
  return factor < 0 ? factor + prime : factor;
}

/** The representative of `value` modulo `modulus` that is nearest to zero. */
export function symmetricRemainder(value: bigint, modulus: bigint): bigint {
  const remainder = ((value % modulus) + modulus) % modulus;
  return 2n * remainder > modulus ? remainder - modulus : remainder;
}

/** The monic gcd of two polynomials, as residues from the constant term up. */
export function gcdModulo(
  first: readonly number[],
  second: readonly number[],
  prime: number,
): number[] {
  const trim = (list: number[]): number[] => {
    while (list.at(-1) === 0) list.pop();
    return list;
  };
  let [a, b] = [trim([...first]), trim([...second])];
  while (b.length > 0) {
    const inverse = inverseModulo(b[b.length - 1], prime);
    for (let shift = a.length - b.length; shift >= 0; shift--) {
      const factor = prime - ((a[shift + b.length - 1] * inverse) % prime);
      for (let i = 0; i < b.length; i++)
        a[shift + i] = reduceModulo(a[shift + i] + factor * b[i], prime);
    }
    [a, b] = [b, trim(a)];
  }
  const inverse = inverseModulo(a[a.length - 1], prime);
  return a.map((coefficient) => (coefficient * inverse) % prime);
}
