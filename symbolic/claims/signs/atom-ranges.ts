import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { floor, Q } from '../../algebra/rationals/rational.js';
import type { AtomEntry, Value } from '../../expression/exact/atoms.js';
import { judgeConstant } from '../../expression/exact/constant-sign.js';
import type { End } from '../domain.js';
import type { AtomRange, SignOracle } from './oracle.js';

const { ONE, ZERO, of } = RationalFunction;

const closed = (value: Value): End => ({ value, isOpen: false });
const POSITIVE: End = { value: ZERO, isOpen: true };

/** Bits to which a constant such as π is enclosed inside an inequality with variables. */
const CONSTANT_BITS = 100;

function powerRange(prover: SignOracle, base: Value, exponent: Value): AtomRange | undefined {
  const isRising = prover.shows(exponent, 'nonnegative');
  const isWhole = prover.session.isIntegerValued(exponent);
  const isPositive = prover.shows(base, 'positive');
  if (!isPositive && !(isRising && prover.shows(base, 'nonnegative'))) {
    return isWhole && (isRising || prover.shows(base, 'nonzero'))
      ? { lowers: [], uppers: [] }
      : undefined;
  }
  const [lowers, uppers] = [[isPositive ? POSITIVE : closed(ZERO)], [] as End[]];
  // A rational base to the least exponent is a much better bound than 1.
  const [exact, least] = [base.asRational(), prover.leastValue(exponent)];
  const atLeast =
    exact?.n && least && least.n / least.d < 2000
      ? of(Q.pow(exact, floor(least)))
      : isRising
        ? ONE
        : undefined;
  if (atLeast && prover.shows(base.sub(ONE), 'nonnegative')) lowers.unshift(closed(atLeast));
  else if (atLeast && prover.shows(ONE.sub(base), 'nonnegative')) uppers.push(closed(atLeast));
  return { lowers, uppers };
}

function totalRange(
  prover: SignOracle,
  { kind, index, args: [body, lower, upper] }: AtomEntry,
): AtomRange | undefined {
  const terms = prover.over([{ index: index as string, lower, upper }]);
  if (!terms.isRegular(body)) return undefined;
  if (kind === 'product' && terms.shows(body, 'positive'))
    return { lowers: [POSITIVE], uppers: [] };
  return { lowers: terms.shows(body, 'nonnegative') ? [closed(ZERO)] : [], uppers: [] };
}

/** What is known of an atom, or undefined unless it has a finite value on the whole domain. */
export function atomRange(prover: SignOracle, atom: AtomEntry): AtomRange | undefined {
  const { session } = prover;
  if (atom.variables.size === 0) {
    prover.methods.add('ball arithmetic');
    return judgeConstant(session.atoms, atom.value, 'the size of a constant', (ball) =>
      ball.widthMagnitude() < ball.magnitude() - CONSTANT_BITS || ball.precision > 1000
        ? { lowers: [closed(of(ball.lower()))], uppers: [closed(of(ball.upper()))] }
        : undefined,
    );
  }
  const [u, v] = atom.args;
  const outer = atom.index === undefined ? atom.args : atom.args.slice(1);
  if (!outer.every((arg) => prover.isRegular(arg))) return undefined;
  const when = (isShown: boolean, end: End): End[] => (isShown ? [end] : []);
  const isAtLeast = (bound: Value): boolean => prover.shows(u.sub(bound), 'nonnegative');
  switch (atom.kind) {
    case 'power':
      return powerRange(prover, u, v);
    case 'root':
      if (prover.shows(u, 'positive')) return { lowers: [POSITIVE], uppers: [] };
      return isAtLeast(ZERO) ? { lowers: [closed(ZERO)], uppers: [] } : undefined;
    case 'factorial':
      if (!prover.shows(u.add(ONE), 'positive')) return undefined;
      return { lowers: [session.isIntegerValued(u) ? closed(ONE) : POSITIVE], uppers: [] };
    case 'exp':
      return {
        lowers: [POSITIVE, closed(ONE.add(u))],
        uppers: when(prover.shows(u.neg(), 'nonnegative'), closed(ONE)),
      };
    case 'log':
      if (!prover.shows(u, 'positive')) return undefined;
      return { lowers: [closed(ONE.sub(u.inverse()))], uppers: [closed(u.sub(ONE))] };
    case 'sin':
      return {
        lowers: [closed(ONE.neg())],
        uppers: [closed(ONE), ...when(isAtLeast(ZERO), closed(u))],
      };
    case 'cos':
      return {
        lowers: [closed(ONE.neg()), closed(ONE.sub(u.mul(u).div(of(2))))],
        uppers: [closed(ONE)],
      };
    case 'atan':
      return isAtLeast(ZERO)
        ? { lowers: [closed(ZERO)], uppers: [closed(u)] }
        : { lowers: [], uppers: [] };
    case 'abs':
      return { lowers: [prover.shows(u, 'nonzero') ? POSITIVE : closed(ZERO)], uppers: [] };
    case 'floor':
      return { lowers: [{ value: u.sub(ONE), isOpen: true }], uppers: [closed(u)] };
    case 'indexed':
      return { lowers: [], uppers: [] };
    case 'atan2':
      return prover.shows(u.mul(u).add(v.mul(v)), 'positive')
        ? { lowers: [], uppers: [] }
        : undefined;
    case 'asin':
      if (!isAtLeast(ONE.neg()) || !prover.shows(ONE.sub(u), 'nonnegative')) return undefined;
      return { lowers: when(isAtLeast(ZERO), closed(u)), uppers: [] };
    case 'sign':
      return { lowers: [closed(isAtLeast(ZERO) ? ZERO : ONE.neg())], uppers: [closed(ONE)] };
    case 'kronecker':
      return { lowers: [closed(ZERO)], uppers: [closed(ONE)] };
    case 'ifPositive':
    case 'ifZero': {
      const both = (test: 'positive' | 'nonnegative'): boolean =>
        atom.args.slice(1).every((branch) => prover.shows(branch, test));
      const lowers = both('positive') ? [POSITIVE] : when(both('nonnegative'), closed(ZERO));
      return { lowers, uppers: [] };
    }
    case 'sum':
    case 'product':
      return totalRange(prover, atom);
    default:
      return undefined;
  }
}
