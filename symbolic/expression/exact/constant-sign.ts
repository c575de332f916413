import { gamma } from '../../algebra/balls/gamma.js';
import { Ball, UncertainError, withRisingPrecision } from '../../algebra/balls/ball.js';
import { power } from '../../algebra/balls/functions.js';
import { InputError } from '../../base/errors.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { ceiling, floor, isInteger, Q, rational, sign } from '../../algebra/rationals/rational.js';
import { refineRoot } from '../../algebra/roots/refinement.js';
import { toDense } from '../../algebra/polynomials/univariate.js';
import { ballMeaning } from '../ball-meaning.js';
import { isElementaryFunction } from '../syntax.js';
import type { AtomEntry, AtomTable, Value } from './atoms.js';
import { unsupported } from './conditions.js';

/** Bits. A constant that is this close to zero, but not zero in normal form, stays undecided. */
export const HIGHEST_PRECISION = 16_384;

/** Encloses a value without variables. */
export function encloseValue(atoms: AtomTable, constant: Value, precision: number): Ball {
  const meaning = ballMeaning(precision);
  const known = new Map<string, Ball>();

  function ofAtom({ kind, args }: AtomEntry): Ball {
    const [first, second] = args.map((arg) => arg.asRational());
    if (kind === 'pi') return meaning.pi();
    if (kind === 'root' && second) return power(ofValue(args[0]), Q.inverse(second));
    if (kind === 'power') return power(ofValue(args[0]), ofValue(args[1]));
    if (kind === 'factorial')
      return gamma(first ? Q.add(first, Q.one) : ofValue(args[0]).add(1), precision);
    if (kind === 'realroot') {
      const [lower, upper] = args.slice(1).map((end) => end.numerator.constantTerm());
      const width = rational(1n, 1n << BigInt(precision));
      const root = refineRoot(toDense(args[0].numerator), { lower, upper }, width);
      return Ball.between(root.lower, root.upper, precision);
    }
    if (isElementaryFunction(kind)) return meaning.call(kind, args.map(ofValue));
    throw unsupported(`cannot enclose this ${kind}`);
  }

  function ofSymbol(symbol: string): Ball {
    const atom = atoms.get(symbol);
    if (!atom) throw unsupported(`${symbol} has no value`);
    if (!known.has(symbol)) known.set(symbol, ofAtom(atom));
    return known.get(symbol) as Ball;
  }

  function ofPolynomial(polynomial: Polynomial): Ball {
    const [symbol] = polynomial.variables as (string | undefined)[];
    if (symbol === undefined) return Ball.from(polynomial.constantTerm(), precision);
    return polynomial
      .coefficientsIn(symbol)
      .map(ofPolynomial)
      .reduceRight((total, coefficient) => total.mul(ofSymbol(symbol)).add(coefficient));
  }

  function ofValue(value: Value): Ball {
    return ofPolynomial(value.numerator).div(ofPolynomial(value.denominator));
  }

  return ofValue(constant);
}

/** Raises the precision until `judge` can answer from the ball. */
export function judgeConstant<Answer>(
  atoms: AtomTable,
  constant: Value,
  question: string,
  judge: (ball: Ball) => Answer | undefined,
): Answer {
  try {
    return withRisingPrecision(64, HIGHEST_PRECISION, (precision) => {
      const answer = judge(encloseValue(atoms, constant, precision));
      if (answer === undefined) throw new UncertainError(question);
      return answer;
    });
  } catch (error) {
    if (!(error instanceof UncertainError)) throw error;
    throw new InputError(
      'too-close',
      `cannot tell ${question}, even with ${HIGHEST_PRECISION} bits`,
    );
  }
}

/** The sign of a value without variables. Only the normal form shows a zero, never a ball. */
export function constantSign(atoms: AtomTable, constant: Value): -1 | 0 | 1 {
  const exact = constant.asRational();
  if (exact) return sign(exact);
  return judgeConstant(atoms, constant, 'a constant from zero', (ball) => ball.sign() || undefined);
}

export function isWholeConstant(atoms: AtomTable, constant: Value): boolean {
  const exact = constant.asRational();
  if (exact) return isInteger(exact);
  return judgeConstant(atoms, constant, 'whether a constant is an integer', (ball) =>
    ceiling(ball.lower()) > floor(ball.upper()) ? false : undefined,
  );
}
