import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { Q, rational, sign } from '../../algebra/rationals/rational.js';
import {
  fromPolynomial,
  fromRationalFunction,
  plainPower,
  type PowerWriter,
} from '../from-algebra.js';
import { printExpression } from '../print.js';
import { build, type Expression } from '../syntax.js';
import type { AtomTable, Value } from './atoms.js';
import type { Condition, Requirement } from './conditions.js';
import { ROOT_VARIABLE } from './real-root.js';

const INDEX_NAMES = ['i', 'j', 'k', 'l', 'm'];

/** A value as an expression, with content and linear factors pulled out. */
export function toExpression(atoms: AtomTable, value: Value): Expression {
  const taken = new Set(atoms.variablesOf(value));
  const indexNames = new Map<string, string>();

  function nameOf(symbol: string): string {
    if (!symbol.startsWith('#')) return symbol;
    for (let attempt = 0; !indexNames.has(symbol); attempt++) {
      const name = (symbol === ROOT_VARIABLE ? ['t'] : INDEX_NAMES)[attempt] ?? `i_${attempt}`;
      if (!taken.has(name)) indexNames.set(symbol, name);
      taken.add(name);
    }
    return indexNames.get(symbol) as string;
  }

  const argument = (arg: Value): Expression =>
    arg.isPolynomial() ? fromPolynomial(arg.numerator, write) : fromRationalFunction(arg, write);

  const write: PowerWriter = (symbol, power) => {
    const atom = atoms.get(symbol);
    if (!atom) return plainPower(nameOf(symbol), power);
    const [first, second] = atom.args;
    let plain: Expression;
    if (atom.kind === 'exp') return build.call('exp', argument(first.scale(power)));
    if (atom.kind === 'power' || atom.kind === 'root') {
      const exponent = (atom.kind === 'root' ? second.inverse() : second).scale(power);
      const isSquareRoot = exponent.equals(RationalFunction.of(rational(1, 2)));
      return isSquareRoot
        ? build.call('sqrt', argument(first))
        : build.power(argument(first), argument(exponent));
    }
    if (atom.kind === 'pi') plain = { kind: 'pi' };
    else if (atom.kind === 'indexed') {
      plain = {
        kind: 'indexed',
        name: second.variables[0].replace('[]', ''),
        index: argument(first),
      };
    } else {
      const args = atom.args.map(argument);
      if (atom.index !== undefined) args.splice(1, 0, build.variable(nameOf(atom.index)));
      plain = build.call(atom.kind, ...args);
    }
    return build.power(plain, build.number(power));
  };

  return fromRationalFunction(value, write);
}

function describeRequirement(atoms: AtomTable, { value, test }: Requirement): string {
  const show = (part: Value): string => printExpression(toExpression(atoms, part));
  if (test === 'integer') return `${show(value)} is an integer`;
  const [relation, reversed] = {
    nonzero: ['!=', '!='],
    positive: ['>', '<'],
    nonnegative: ['>=', '<='],
  }[test];
  if (!value.isPolynomial() || value.numerator.degree() !== 1)
    return `${show(value)} ${relation} 0`;
  // A linear requirement reads best solved for its variables: d > 1/3.
  const constant = value.numerator.constantTerm();
  const moving = value.numerator.sub(Polynomial.constant(constant));
  const bound = RationalFunction.of(Q.div(Q.neg(constant), moving.content()));
  const left = show(RationalFunction.of(moving.primitivePart()));
  return `${left} ${sign(moving.content()) > 0 ? relation : reversed} ${show(bound)}`;
}

/** A condition in words, such as `d > 1/3`. */
export function describeCondition(atoms: AtomTable, { anyOf, ranges }: Condition): string {
  const text = anyOf.map((requirement) => describeRequirement(atoms, requirement)).join(' or ');
  return ranges.length > 0 ? `${text} for each term of a sum or product` : text;
}
