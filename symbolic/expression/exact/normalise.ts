import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import type { AtomEntry, AtomTable, Value } from './atoms.js';
import { withoutRootsOfUnity } from './cyclotomic.js';

/** The newest atom that stands in `polynomial` to a power which its relation can lower. */
function reducibleAtom(atoms: AtomTable, polynomial: Polynomial): AtomEntry | undefined {
  return atoms
    .in(polynomial)
    .findLast(({ relation, symbol }) => relation && polynomial.degree(symbol) >= relation.degree);
}

function lowerPowers(atoms: AtomTable, polynomial: Polynomial): Value {
  const atom = reducibleAtom(atoms, polynomial);
  if (!atom?.relation) return RationalFunction.of(polynomial);
  const { degree, value } = atom.relation;
  const coefficients = polynomial.coefficientsIn(atom.symbol);
  let total = RationalFunction.ZERO;
  for (
    let start = degree * Math.floor((coefficients.length - 1) / degree);
    start >= 0;
    start -= degree
  ) {
    const block = Polynomial.fromCoefficients(
      atom.symbol,
      coefficients.slice(start, start + degree),
    );
    total = total.mul(value).add(RationalFunction.of(block));
  }
  return total;
}

function applyRelations(atoms: AtomTable, start: Value): Value {
  let value = start;
  while (reducibleAtom(atoms, value.numerator) ?? reducibleAtom(atoms, value.denominator)) {
    value = lowerPowers(atoms, value.numerator).div(lowerPowers(atoms, value.denominator));
  }
  return value;
}

/** A root of a rational, or (-1)^n: never zero, and a power of it is rational. */
function isUnit(atom: AtomEntry): boolean {
  return atom.kind !== 'abs' && atom.relation?.value.asRational() !== undefined;
}

/** Denominators with more square roots than this stay as they are; each one doubles the work. */
const MOST_CONJUGATES = 5;

/** A factor, certainly not zero, that clears radicals from the denominator. */
function rationalisingFactor(atoms: AtomTable, denominator: Polynomial): Value | undefined {
  const units = atoms.in(denominator).filter(isUnit);
  for (const { symbol, value, relation } of units) {
    const lowest = denominator.coefficientsIn(symbol).findIndex((part) => !part.isZero());
    if (relation && lowest > 0) return value.pow(relation.degree - lowest);
  }
  const roots = units.filter((atom) => atom.kind === 'root' && atom.relation?.degree === 2);
  if (roots.length !== denominator.variables.length || roots.length > MOST_CONJUGATES)
    return undefined;
  let [norm, factor] = [RationalFunction.of(denominator), RationalFunction.ONE];
  for (const { symbol, value } of roots) {
    const conjugate = norm.substitute({ [symbol]: value.neg() });
    norm = applyRelations(atoms, norm.mul(conjugate));
    factor = applyRelations(atoms, factor.mul(conjugate));
  }
  // A non-zero rational norm shows that no conjugate vanishes.
  return norm.isZero() ? undefined : factor;
}

/** The same value, with the relations between atoms applied and radicals moved above the line. */
export function normalise(atoms: AtomTable, start: Value): Value {
  let value = withoutRootsOfUnity(atoms, applyRelations(atoms, start));
  while (!value.isPolynomial()) {
    const factor = rationalisingFactor(atoms, value.denominator);
    if (!factor) break;
    const expand = (part: Polynomial): Value =>
      applyRelations(atoms, factor.mul(RationalFunction.of(part)));
    value = applyRelations(atoms, expand(value.numerator).div(expand(value.denominator)));
  }
  return value;
}
