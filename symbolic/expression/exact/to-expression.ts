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
import { isBranchKind } from './branches.js';
import type { Condition, Requirement } from './conditions.js';
import { ROOT_VARIABLE } from './real-root.js';
import { summands } from './summands.js';

const INDEX_NAMES = ['i', 'j', 'k', 'l', 'm'];

/** Gives each internal variable a letter that none of the values uses. */
function namer(atoms: AtomTable, values: readonly Value[]): (symbol: string) => string {
  const taken = new Set(values.flatMap((value) => atoms.variablesOf(value)));
  const indexNames = new Map<string, string>();
  return (symbol) => {
    if (!symbol.startsWith('#')) return symbol;
    for (let attempt = 0; !indexNames.has(symbol); attempt++) {
      const name = (symbol === ROOT_VARIABLE ? ['t'] : INDEX_NAMES)[attempt] ?? `i_${attempt}`;
      if (!taken.has(name)) indexNames.set(symbol, name);
      taken.add(name);
    }
    return indexNames.get(symbol) as string;
  };
}

/** A value as an expression, with content and linear factors pulled out. */
export function toExpression(
  atoms: AtomTable,
  value: Value,
  nameOf = namer(atoms, [value]),
): Expression {
  const argument = (arg: Value): Expression =>
    arg.isPolynomial() ? fromPolynomial(arg.numerator, write) : fromRationalFunction(arg, write);

  /** A value as left - right, without minus signs. */
  const sides = (gap: Value): Expression[] => {
    if (!gap.isPolynomial()) return [argument(gap), build.number(0)];
    const left = RationalFunction.sum(
      summands(gap)
        .filter(({ coefficient }) => sign(coefficient) > 0)
        .map(({ coefficient, monomial }) => monomial.scale(coefficient)),
    );
    return [left, left.sub(gap)].map(argument);
  };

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
    } else if (atom.kind === 'kronecker') plain = build.call('kronecker', ...sides(first));
    else if (isBranchKind(atom.kind)) {
      const [left, right] = sides(first);
      const condition =
        atom.kind === 'ifZero'
          ? build.call('=', left, right)
          : left.kind === 'number'
            ? build.call('<', right, left)
            : build.call('>', left, right);
      plain = build.call('if', condition, ...atom.args.slice(1).map(argument));
    } else {
      const args = atom.args.map(argument);
      if (atom.index !== undefined) args.splice(1, 0, build.variable(nameOf(atom.index)));
      plain = build.call(atom.kind, ...args);
    }
    return build.power(plain, build.number(power));
  };

  return fromRationalFunction(value, write);
}

function describeRequirement({ value, test }: Requirement, show: (part: Value) => string): string {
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
  const values = anyOf.map(({ value }) => value);
  const nameOf = namer(atoms, [...values, ...ranges.flatMap(({ lower, upper }) => [lower, upper])]);
  const show = (part: Value): string => printExpression(toExpression(atoms, part, nameOf));
  const scopes = ranges.map(
    ({ index, lower, upper }) =>
      ` for each integer ${nameOf(index)} from ${show(lower)} to ${show(upper)}`,
  );
  return (
    anyOf.map((requirement) => describeRequirement(requirement, show)).join(' or ') +
    scopes.join('')
  );
}
