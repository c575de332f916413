import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { ceiling, compare, floor, Q, sign } from '../../algebra/rationals/rational.js';
import type { Session } from '../../expression/exact/session.js';
import type { End, Range } from '../domain.js';

const { of } = RationalFunction;

/**
 * The ranges as the prover uses them. An end that holds an atom with variables is dropped, which
 * only enlarges the domain. And `k in 1..n` has points only where n ≥ 1, which bounds n too.
 */
export function tightened(session: Session, given: readonly Range[]): Range[] {
  const usable = (end?: End): End | undefined =>
    end && session.atoms.in(end.value).every(({ variables }) => variables.size === 0)
      ? end
      : undefined;
  const ranges = given.map((range) => ({
    ...range,
    lower: usable(range.lower),
    upper: usable(range.upper),
  }));
  for (let position = ranges.length - 1; position > 0; position--) {
    const { lower, upper } = ranges[position];
    const width = lower && upper?.value.sub(lower.value);
    if (!width?.isPolynomial() || width.variables.length !== 1 || width.numerator.degree() !== 1)
      continue;
    const target = ranges.slice(0, position).findLast(({ name }) => name === width.variables[0]);
    if (!target) continue;
    const [constant, slope] = width.numerator
      .coefficientsIn(target.name)
      .map((part) => part.constantTerm());
    const root = Q.neg(Q.div(constant, slope));
    const side = sign(slope) > 0 ? 'lower' : 'upper';
    const present = target[side]?.value.asRational();
    if (target[side] && (!present || compare(root, present) !== sign(slope))) continue;
    target[side] = {
      value: of(target.isInteger ? (side === 'lower' ? ceiling : floor)(root) : root),
      isOpen: false,
    };
  }
  return ranges;
}
