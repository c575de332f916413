import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { Q, sign } from '../../algebra/rationals/rational.js';
import type { Value } from './atoms.js';
import { outsideDomain } from './conditions.js';
import { LARGEST_MULTIPLE, rationalPower } from './radicals.js';
import type { Session } from './session.js';
import { primePowers, summands } from './summands.js';
import { inCommonUnit } from './units.js';

const { ONE, ZERO, of } = RationalFunction;

const NOT_POSITIVE = outsideDomain('the logarithm needs a positive number');

export function pi(session: Session): Value {
  return session.atoms.intern({ kind: 'pi', args: [] });
}

export function exponential(session: Session, exponent: Value): Value {
  const { atoms } = session;
  const atom = (unit: Value): Value => atoms.intern({ kind: 'exp', args: [unit] });
  const factors = summands(exponent).map((summand) => {
    const inner = session.atoms.single(summand.monomial);
    if (inner?.kind === 'log') {
      return session.assuming(() => rationalPower(session, inner.args[0], summand.coefficient));
    }
    const { count, unit } = inCommonUnit(
      atoms,
      'exp',
      summand,
      LARGEST_MULTIPLE,
      (coarse, fine, ratio) => atoms.replace(atom(coarse), atom(fine).pow(ratio)),
    );
    return atom(unit).pow(count);
  });
  return session.multiply(...factors);
}

/** The logarithm of an atom that is certainly positive, if it simplifies. */
function logarithmOfAtom(session: Session, symbol: string): Value | undefined {
  const atom = session.atoms.get(symbol);
  if (atom?.kind === 'exp') return atom.args[0];
  if (atom?.kind === 'pi') return session.atoms.intern({ kind: 'log', args: [atom.value] });
  if (atom?.kind !== 'root' && atom?.kind !== 'power') return undefined;
  const [base, second] = atom.args;
  if (!session.isKnown(base, 'positive')) return undefined;
  return session.multiply(
    logarithm(session, base),
    atom.kind === 'root' ? second.inverse() : second,
  );
}

export function logarithm(session: Session, argument: Value): Value {
  // Apart, so that an indeterminate need only keep the argument from being zero everywhere.
  session.require(argument, 'nonnegative', NOT_POSITIVE);
  session.require(argument, 'nonzero', NOT_POSITIVE);
  const atom = (value: Value): Value => session.atoms.intern({ kind: 'log', args: [value] });
  const content = Q.abs(argument.numerator.content());
  const terms = primePowers(content).map(({ base, power }) => atom(of(base)).scale(power));
  let rest = argument.scale(Q.inverse(content));
  const { numerator, denominator } = rest;
  if (numerator.exponents.length === 1 && denominator.exponents.length === 1) {
    for (const symbol of rest.variables) {
      const simplified = logarithmOfAtom(session, symbol);
      if (!simplified) continue;
      const power = numerator.degree(symbol) - denominator.degree(symbol);
      terms.push(simplified.scale(power));
      rest = rest.div(RationalFunction.variable(symbol).pow(power));
    }
  }
  return RationalFunction.sum([...terms, rest.equals(ONE) ? ZERO : atom(rest)]);
}

/** Whether the leading coefficient is negative: a canonical choice between a value and its negative. */
export function looksNegative(value: Value): boolean {
  return sign(value.numerator.content()) < 0;
}
