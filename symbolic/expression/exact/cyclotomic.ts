// Sines and cosines of rational multiples of π, and square roots of primes, are sums of roots of
// unity. There the relations between them are plain, such as cos(π/5) - cos(2π/5) = 1/2.
import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { lcm } from '../../algebra/rationals/integer.js';
import { numerator, Q, rational, type Rational } from '../../algebra/rationals/rational.js';
import type { AtomEntry, AtomTable, Value } from './atoms.js';
import { primePowers } from './summands.js';

const LARGEST_ORDER = 100_000n;

/** Terms of a value times the roots of unity in each; past this no relation is sought. */
const MOST_WORK = 60_000;

const PRIMES_UNDER_ROOTS = [2n, 3n, 5n, 7n, 11n, 13n];

/** An atom as weight · Σ exp(2πi · turn). */
interface RootSum {
  readonly weight: Rational;
  readonly turns: readonly Rational[];
}

/** Σ coefficient · ζ^k by the exponents k, where ζ = exp(2πi / order). */
type Cyclotomic = Map<number, Polynomial>;

function asRootSum(
  atoms: AtomTable,
  { kind, args: [first, second] }: AtomEntry,
): RootSum | undefined {
  if (kind === 'root') {
    const p = PRIMES_UNDER_ROOTS.find((prime) => first.equals(RationalFunction.of(prime)));
    if (!p || !second.equals(RationalFunction.of(2))) return undefined;
    if (p === 2n) return { weight: Q.one, turns: [rational(1, 8), rational(-1, 8)] };
    // Gauss's sum Σ exp(2πi k²/p) is √p if p leaves 1 modulo 4, and otherwise i√p.
    const back = rational(p % 4n === 1n ? 0 : 1, 4);
    const turns = Array.from({ length: Number(p) }, (_, k) => Q.sub(rational(k * k, p), back));
    return { weight: Q.one, turns };
  }
  const [pi] = kind === 'cos' || kind === 'sin' ? atoms.in(first) : [];
  const turn = pi?.kind === 'pi' ? first.div(pi.value.scale(2)).asRational() : undefined;
  if (!turn) return undefined;
  const ofCosine = kind === 'cos' ? turn : Q.sub(rational(1, 4), turn);
  return { weight: rational(1, 2), turns: [ofCosine, Q.neg(ofCosine)] };
}

function addTo(sum: Cyclotomic, exponent: number, coefficient: Polynomial): void {
  const total = sum.get(exponent)?.add(coefficient) ?? coefficient;
  if (total.isZero()) sum.delete(exponent);
  else sum.set(exponent, total);
}

/** By Horner's rule in each atom. */
function toRootsOfUnity(
  polynomial: Polynomial,
  sums: ReadonlyMap<string, RootSum>,
  order: number,
): Cyclotomic {
  const symbol = polynomial.variables.find((name) => sums.has(name));
  if (symbol === undefined) return new Map(polynomial.isZero() ? [] : [[0, polynomial]]);
  const { weight, turns } = sums.get(symbol) as RootSum;
  const shifts = turns.map(
    (turn) => (Number(numerator(Q.mul(turn, rational(order)))) % order) + order,
  );
  let total: Cyclotomic = new Map();
  for (const part of polynomial.coefficientsIn(symbol).reverse()) {
    const next = toRootsOfUnity(part, sums, order);
    for (const [exponent, coefficient] of total) {
      const scaled = coefficient.scale(weight);
      for (const shift of shifts) addTo(next, (exponent + shift) % order, scaled);
    }
    total = next;
  }
  return total;
}

/** For each prime p of the order, p roots of unity at equal angles add up to 0. One of them goes. */
function inBasis(sum: Cyclotomic, order: number): Cyclotomic {
  for (const { base, power } of primePowers(rational(order))) {
    const p = Number(base);
    for (const [exponent, coefficient] of [...sum]) {
      if (Math.floor(exponent / p ** (power - 1)) % p !== p - 1) continue;
      for (let step = 0; step < p; step++)
        addTo(sum, (exponent + (step * order) / p) % order, coefficient.neg());
    }
  }
  return sum;
}

/** The same value without its sines and cosines of rational multiples of π, if they cancel. */
export function withoutRootsOfUnity(atoms: AtomTable, value: Value): Value {
  const constants = atoms.in(value).filter(({ variables }) => variables.size === 0);
  if (!constants.some(({ kind }) => kind === 'cos' || kind === 'sin')) return value;
  const sums = new Map(
    constants.flatMap((atom) => {
      const sum = asRootSum(atoms, atom);
      return sum ? [[atom.symbol, sum] as const] : [];
    }),
  );
  const order = [...sums.values()]
    .flatMap(({ turns }) => turns)
    .reduce((m, { d }) => lcm(m, d), 1n);
  const parts = [value.numerator, value.denominator];
  const work = (part: Polynomial): number =>
    part.exponents.length * Math.min(Number(order), 2 ** part.degree());
  if (sums.size === 0 || order > LARGEST_ORDER || parts.some((part) => work(part) > MOST_WORK))
    return value;
  const [top, bottom] = parts.map((part) =>
    inBasis(toRootsOfUnity(part, sums, Number(order)), Number(order)),
  );
  const [first] = bottom.keys();
  if (first === undefined) return value;
  const at = (sum: Cyclotomic, exponent: number): Polynomial =>
    sum.get(exponent) ?? Polynomial.ZERO;
  const isProportional = [...top.keys(), ...bottom.keys()].every((exponent) =>
    at(top, exponent)
      .mul(at(bottom, first))
      .equals(at(top, first).mul(at(bottom, exponent))),
  );
  return isProportional ? RationalFunction.quotient(at(top, first), at(bottom, first)) : value;
}
