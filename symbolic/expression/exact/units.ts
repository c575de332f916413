// sin(t) and sin(t/2), or exp(t) and exp(t/3), are written through one fraction of t, their unit.
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { lcm } from '../../algebra/rationals/integer.js';
import { numerator, rational } from '../../algebra/rationals/rational.js';
import type { AtomTable, Value } from './atoms.js';
import { asMultiple, summands, type Summand } from './summands.js';

/** A monomial is cut into at most this many parts; finer fractions stay atoms of their own. */
const MOST_PARTS = 24n;

/**
 * A summand as count · unit. If the unit so far is too coarse for it, `refine` is told to write
 * the atoms of that unit through those of the new one, which is `ratio` times smaller.
 */
export function inCommonUnit(
  atoms: AtomTable,
  family: 'exp' | 'angle',
  summand: Summand,
  largest: number,
  refine: (coarse: Value, fine: Value, ratio: number) => void,
): { count: number; unit: Value } {
  const { coefficient, monomial } = summand;
  const key = `${family} ${monomial}`;
  const before = atoms.divisions.get(key);
  const parts = lcm(before ?? 1n, coefficient.d);
  if (parts > MOST_PARTS || coefficient.n > largest) return asMultiple(summand, largest);
  const count = Number((numerator(coefficient) * parts) / coefficient.d);
  if (Math.abs(count) > 2 * largest) return asMultiple(summand, 0);
  const unit = monomial.scale(rational(1n, parts));
  atoms.divisions.set(key, parts);
  if (before && before !== parts)
    refine(monomial.scale(rational(1n, before)), unit, Number(parts / before));
  return { count, unit };
}

/** An angle as a sum, also above a common denominator: (n + k)π/(n + 1) is π + kπ/(n + 1) - π/(n + 1). */
export function angleSummands(angle: Value): Summand[] {
  if (angle.isPolynomial()) return summands(angle);
  const below = RationalFunction.of(angle.denominator);
  const [leading] = summands(below);
  const parts: Summand[] = [];
  // Long division. The terms are in an order of monomials, so the first one falls at each step.
  for (let rest = RationalFunction.of(angle.numerator); !rest.isZero();) {
    const [{ coefficient, monomial }] = summands(rest);
    const term = monomial.scale(coefficient);
    const quotient = term.div(leading.monomial.scale(leading.coefficient));
    parts.push(...summands(quotient.isPolynomial() ? quotient : term.div(below)));
    rest = rest.sub(quotient.isPolynomial() ? quotient.mul(below) : term);
  }
  return parts;
}
