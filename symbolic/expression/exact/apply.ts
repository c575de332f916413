import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { rational } from '../../algebra/rationals/rational.js';
import type { Value } from './atoms.js';
import { choose } from './branches.js';
import { assumption } from './conditions.js';
import { hyperbolic, remainder } from './derived.js';
import { binomial, factorial } from './factorials.js';
import { absolute, extreme, kronecker, roundDown, signOf } from './piecewise.js';
import { power } from './powers.js';
import type { Session } from './session.js';
import { exponential, logarithm, pi } from './transcendental.js';
import { arcsine, arctangent, cotangent, polarAngle, rotation, tangent } from './trigonometry.js';

/** a[n]: a variable for a given n, and an atom for a symbolic one. */
export function indexedVariable(session: Session, family: string, index: Value): Value {
  session.require(index, 'integer', assumption(`the index of ${family} must be an integer`));
  return index.asRational()
    ? RationalFunction.variable(`${family}[${index}]`)
    : session.atoms.intern({
        kind: 'indexed',
        args: [index, RationalFunction.variable(`${family}[]`)],
      });
}

/** A function of the language, or the meaning of an atom, on values that are already exact. */
export function applyFunction(session: Session, name: string, [a, b, c]: readonly Value[]): Value {
  switch (name) {
    case 'pi':
      return pi(session);
    case 'power':
      return power(session, a, b);
    case 'root':
      return power(session, a, b.inverse());
    case 'sqrt':
      return power(session, a, RationalFunction.of(rational(1, 2)));
    case 'exp':
      return exponential(session, a);
    case 'log':
      return logarithm(session, a);
    case 'sin':
      return rotation(session, a).im;
    case 'cos':
      return rotation(session, a).re;
    case 'tan':
      return tangent(session, a);
    case 'cot':
      return cotangent(session, a);
    case 'sinh':
    case 'cosh':
    case 'tanh':
    case 'coth':
      return hyperbolic(session, name, a);
    case 'asin':
      return arcsine(session, a);
    case 'acos':
      return pi(session).scale(rational(1, 2)).sub(arcsine(session, a));
    case 'atan':
      return arctangent(session, a);
    case 'atan2':
      return polarAngle(session, a, b);
    case 'abs':
      return absolute(session, a);
    case 'max':
    case 'min':
      return extreme(session, a, b, name === 'max' ? 1 : -1);
    case 'floor':
      return roundDown(session, a);
    case 'ceil':
      return roundDown(session, a.neg()).neg();
    case 'mod':
      return remainder(session, a, b);
    case 'sign':
      return signOf(session, a);
    case 'kronecker':
      return kronecker(session, b ? session.reduce(a.sub(b)) : a);
    case 'ifPositive':
    case 'ifZero':
      return choose(session, name, a, [() => b, () => c]);
    case 'factorial':
      return factorial(session, a);
    case 'gamma':
      return factorial(session, a.sub(RationalFunction.ONE));
    case 'indexed':
      return indexedVariable(session, b.variables[0].replace('[]', ''), a);
    case 'binomial':
      return binomial(session, a, b);
    default:
      throw new RangeError(`no function ${name}`);
  }
}
