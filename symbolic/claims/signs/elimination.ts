// Each rule here reduces the sign of a polynomial to signs of values with one symbol fewer.
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import {
  RationalFunction,
  substituteFunctions,
} from '../../algebra/polynomials/rational-function.js';
import { rational } from '../../algebra/rationals/rational.js';
import type { AtomEntry, Value } from '../../expression/exact/atoms.js';
import { toExpression } from '../../expression/exact/to-expression.js';
import type { End, Range } from '../domain.js';
import { bernsteinExpansion, shiftExpansion, type Expansion } from './expansion.js';
import type { SignOracle } from './oracle.js';

const { ONE, ZERO, of } = RationalFunction;

type Test = 'positive' | 'nonnegative';

/** How often a range may be halved. */
const DEEPEST_SUBDIVISION = 24;

function showsExpansion(
  prover: SignOracle,
  { coefficients, atEnds }: Expansion,
  test: Test,
): boolean {
  const shows = (coefficient: Value, wanted: Test): boolean =>
    prover.shows(prover.session.reduce(coefficient), wanted);
  if (!coefficients.every((coefficient) => shows(coefficient, 'nonnegative'))) return false;
  if (test === 'nonnegative') return true;
  return atEnds.length > 0
    ? atEnds.every((index) => shows(coefficients[index], 'positive'))
    : coefficients.some((coefficient) => shows(coefficient, 'positive'));
}

function showsBetween(
  prover: SignOracle,
  p: Polynomial,
  test: Test,
  name: string,
  lowers: readonly End[],
  uppers: readonly End[],
): boolean {
  const byShift = (ends: readonly End[], inwards: 1 | -1): boolean =>
    ends.some((end) => showsExpansion(prover, shiftExpansion(p, name, end, inwards), test));
  if (byShift(lowers, 1) || byShift(uppers, -1)) {
    if (p.degree() > 1) prover.methods.add('shift');
    return true;
  }
  const isShown = lowers.some((lower) =>
    uppers.some((upper) => showsExpansion(prover, bernsteinExpansion(p, name, lower, upper), test)),
  );
  if (isShown) prover.methods.add('Bernstein expansion');
  return isShown;
}

/** For every real value of the symbol: a sum of even powers, or a parabola above its vertex. */
function showsOnLine(prover: SignOracle, p: Polynomial, test: Test, name: string): boolean {
  const parts = p.coefficientsIn(name).map((part) => of(part));
  if (parts.every((part, power) => power % 2 === 0 || part.isZero())) {
    return showsExpansion(prover, { coefficients: parts, atEnds: [0] }, test);
  }
  if (parts.length !== 3) return false;
  const [c, b, a] = parts;
  // 4ac ≥ b² with a, c ≥ 0 makes b vanish wherever a does.
  const discriminant = prover.session.reduce(a.mul(c).scale(4).sub(b.mul(b)));
  const isShown =
    prover.shows(a, 'nonnegative') &&
    prover.shows(c, 'nonnegative') &&
    prover.shows(discriminant, test);
  if (isShown) prover.methods.add('discriminant');
  return isShown;
}

/** For A + B·r with r ≥ 0 and a known r², by comparing squares. */
function showsWithRoot(
  prover: SignOracle,
  p: Polynomial,
  test: Test,
  symbol: string,
  square: Value,
): boolean {
  const [a, b] = p.coefficientsIn(symbol).map((part) => of(part));
  const excess = prover.session.reduce(a.mul(a).sub(b.mul(b).mul(square)));
  return (
    (prover.shows(a, 'nonnegative') && prover.shows(excess, test)) ||
    (prover.shows(b, 'nonnegative') && prover.shows(excess.neg(), test))
  );
}

/** Lets an atom take any value within its bounds, whatever its arguments are. */
export function eliminateAtom(
  prover: SignOracle,
  p: Polynomial,
  test: Test,
  atom: AtomEntry,
): boolean {
  const { symbol, kind, relation } = atom;
  const atBoth = (value: Value): boolean =>
    [value, value.neg()]
      .map((option) =>
        prover.shows(prover.session.reduce(substituteFunctions(p, { [symbol]: option })), test),
      )
      .every(Boolean);
  if (kind === 'power' && atom.args[0].equals(ONE.neg())) return atBoth(ONE);
  const { lowers = [], uppers = [] } = prover.rangeOfAtom(atom) ?? {};
  if (showsBetween(prover, p, test, symbol, lowers, uppers)) return true;
  const isSquareRoot =
    (kind === 'root' || kind === 'abs') && relation?.degree === 2 && p.degree(symbol) === 1;
  if (isSquareRoot && showsWithRoot(prover, p, test, symbol, relation.value)) return true;
  return kind === 'abs' ? atBoth(atom.args[0]) : showsOnLine(prover, p, test, symbol);
}

function subdivide(
  prover: SignOracle,
  p: Polynomial,
  test: Test,
  range: Range,
  depth: number,
): boolean {
  const { name, lower, upper } = range;
  if (!prover.spend()) return false;
  if (showsBetween(prover, p, test, name, lower ? [lower] : [], upper ? [upper] : [])) return true;
  if (depth === 0 && showsOnLine(prover, p, test, name)) return true;
  if (depth === DEEPEST_SUBDIVISION) return false;
  const stride = of(2 ** depth);
  let cut = ZERO;
  if (lower && upper) cut = lower.value.add(upper.value).scale(rational(1, 2));
  else if (lower) cut = lower.value.add(stride);
  else if (upper) cut = upper.value.sub(stride);

  // Halving cannot help if the test fails on the cut itself, or at a closed end.
  const { suspects } = prover.ledger;
  const ends = [lower, upper].flatMap((end) =>
    depth === 0 && end && !end.isOpen ? [end.value] : [],
  );
  for (const section of [...ends, cut]) {
    const before = suspects.length;
    if (prover.shows(prover.session.reduce(substituteFunctions(p, { [name]: section })), test))
      continue;
    const others = suspects.length > before ? suspects.slice(before).slice(-4) : [{}];
    suspects.push(
      ...others.map((other) => ({ ...other, [name]: toExpression(prover.session.atoms, section) })),
    );
    return false;
  }
  const end = { value: cut, isOpen: false };
  return [
    { ...range, upper: end },
    { ...range, lower: end },
  ].every((half) => subdivide(prover, p, test, half, depth + 1));
}

/** Lets a variable take any real value in its range, which is halved while that helps. */
export function eliminateVariable(
  prover: SignOracle,
  p: Polynomial,
  test: Test,
  range: Range,
): boolean {
  return subdivide(prover, p, test, range, 0);
}
