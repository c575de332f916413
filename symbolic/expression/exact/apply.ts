import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { rational } from '../../algebra/rationals/rational.js';
import type { Value } from './atoms.js';
import { assumption } from './conditions.js';
import { binomial, factorial } from './factorials.js';
import { absolute, extreme, roundDown } from './piecewise.js';
import { power } from './powers.js';
import type { Session } from './session.js';
import { exponential, logarithm, pi } from './transcendental.js';
import { arctangent, polarAngle, rotation, tangent } from './trigonometry.js';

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
export function applyFunction(session: Session, name: string, [a, b]: readonly Value[]): Value {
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
