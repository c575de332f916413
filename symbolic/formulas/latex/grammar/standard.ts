// Notation that needs no definition, since textbooks agree on it, or nearly.
import { build, type Expression } from '../../../expression/syntax.js';
import {
  isLetter,
  isSign,
  isSum,
  onlyItem,
  splitAt,
  type Cursor,
  type Item,
} from '../layout/item.js';
import { argumentsIn, bracketsAfter, impliedArgument, indicesOf, valueAt } from './application.js';
import { bracketedScript, raised, withScripts } from './postfix.js';
import type { Scope } from './scope.js';
import { symbolKey } from './usage.js';

/** A function of the language, and what the superscript of the symbol is to it. */
type Meaning = readonly [name: string, superscript?: 'parameters' | 'order'];

const TITLES: Readonly<Record<string, string>> = {
  legendre: 'the Legendre polynomial',
  laguerre: 'the Laguerre polynomial',
  jacobi: 'the Jacobi polynomial',
  gegenbauer: 'the Gegenbauer polynomial',
  chebyshev: 'the Chebyshev polynomial of the first kind',
  chebyshev_u: 'the Chebyshev polynomial of the second kind',
  hermite: 'the Hermite polynomial with the leading coefficient 2^n',
  hermite_monic: 'the monic Hermite polynomial',
};

/** The families that a letter stands for, the likeliest first. */
const FAMILIES: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    P: ['legendre'],
    L: ['legendre', 'laguerre'],
    T: ['chebyshev'],
    U: ['chebyshev_u'],
    H: ['hermite', 'hermite_monic'],
  }),
);

function meaningsOf({ text, sup }: Item): Meaning[] {
  const families = FAMILIES.get(text) ?? [];
  const bracketed = bracketedScript(sup);
  const upper = bracketed ?? sup;
  if (upper?.some((item) => isSign(item, ',')))
    return 'PJ'.includes(text) && splitAt(upper, ',').length === 2
      ? [['jacobi', 'parameters']]
      : [];
  const isPower = !bracketed && /^[2-9]$/.test(onlyItem(sup)?.text ?? '');
  if (!upper || isPower) return families.map((name) => [name]);
  const derivatives = bracketed ? families.map((name): Meaning => [name, 'order']) : [];
  const isGreek = upper.some((item) => isLetter(item, 'alpha', 'lambda', 'nu'));
  if (text === 'L') return [['laguerre', 'parameters'], ...derivatives];
  if (text === 'C' || (text === 'P' && bracketed && isGreek)) return [['gegenbauer', 'parameters']];
  return derivatives;
}

function polynomial(scope: Scope, name: string, item: Item, args: Expression[]): Expression {
  if (name !== 'hermite_monic') return scope.call(name, item, ...args);
  // He_n(x) = H_n(x/√2)/√2^n
  const [[n, x], root] = [args, scope.call('sqrt', item, build.number(2))];
  return build.divide(scope.call('hermite', item, n, build.divide(x, root)), build.power(root, n));
}

/** Whether P_n without an argument is a function here, and no mere coefficient. */
function isFunctionHere(scope: Scope, item: Item): boolean {
  if (item.font === 'italic') return false;
  if (scope.usage.applied.has(symbolKey(item))) return true;
  const isInX = scope.coordinate() !== undefined || scope.usage.mainLetters.has('x');
  return (
    isInX && /^[PLT]$/.test(item.text) && scope.usage.families.has(item.text) && !item.isBraced
  );
}

function readPolynomial(scope: Scope, item: Item, cursor: Cursor): Expression | undefined {
  const meanings = meaningsOf(item);
  const brackets = bracketsAfter(cursor);
  const hasOneEach = [item.sub, brackets?.parts[0]].every(
    (list) => splitAt(list ?? [], ',', ';').length === 1,
  );
  if (meanings.length === 0 || !hasOneEach || !(brackets || isFunctionHere(scope, item)))
    return undefined;
  const [, role] = meanings[0];
  const describe = ([name, superscript]: Meaning): string =>
    superscript === 'parameters'
      ? `${item.text}_n^(${name === 'jacobi' ? 'a,b' : 'a'}) is ${TITLES[name]}`
      : `${item.text}_n${superscript ? '^(k) is the k-th derivative of' : ' is'} ${TITLES[name]}`;
  let [name, superscript] = meanings[scope.choices.guess(...meanings.map(describe))];
  // L_n^2 is also how some write the Laguerre polynomial with the parameter 2.
  if (!role && name === 'laguerre' && item.sup) {
    const shown = `L_n^${item.sup[0].text}`;
    if (
      scope.choices.guess(
        `${shown} is a power`,
        `${shown} is ${TITLES.laguerre} with that parameter`,
      ) === 1
    )
      [name, superscript] = ['laguerre', 'parameters'];
  }
  if (brackets) cursor.next();
  if (
    brackets &&
    isSum(brackets.parts[0]) &&
    (brackets.gap > 0 || scope.usage.bare.has(symbolKey(item)))
  )
    scope.choices.assume(
      `the brackets after ${item.text}_n hold its argument`,
      'they hold a factor',
      item,
    );
  const above = superscript
    ? argumentsIn(scope, bracketedScript(item.sup) ?? item.sup ?? [], item)
    : [];
  const point = brackets
    ? scope.expression(brackets.parts[0], brackets)
    : impliedArgument(scope, item, 'x');
  const args = [
    ...indicesOf(scope, item, 1),
    ...(superscript === 'parameters' ? above : []),
    point,
  ];
  const make = (all: Expression[]): Expression => polynomial(scope, name, item, all);
  const value = valueAt(scope, item, args, make, superscript === 'order' ? above[0] : undefined);
  const powered = superscript ? value : raised(scope, value, item);
  return brackets ? withScripts(scope, powered, brackets) : powered;
}

function readKronecker(scope: Scope, item: Item): Expression | undefined {
  const indices = indicesOf(scope, item, 2);
  if (item.primes > 0) return undefined;
  if (indices.length === 2) return raised(scope, scope.call('kronecker', item, ...indices), item);
  if (indices.length > 2 || !isLetter(onlyItem(item.sup))) return undefined;
  scope.choices.assume('delta_i^j is the Kronecker delta', 'it is a power', item);
  return scope.call('kronecker', item, indices[0], scope.expression(item.sup ?? [], item));
}

/** Γ(x), and B(a, b) = Γ(a) Γ(b)/Γ(a + b). */
function readGamma(scope: Scope, item: Item, cursor: Cursor): Expression | undefined {
  const brackets = bracketsAfter(cursor);
  const isBeta = item.text === 'B';
  // With one more argument, as in Γ(a; x), these are the incomplete functions.
  if (!brackets || splitAt(brackets.parts[0], ',', ';').length !== (isBeta ? 2 : 1))
    return undefined;
  if (item.primes > 0 || bracketedScript(item.sup) || (isBeta && scope.context.mayGuess === false))
    return undefined;
  if (brackets.gap > 0 && scope.isVariable(item.text)) return undefined;
  if (isBeta) scope.choices.assume('B is the beta function', 'B is another function', item);
  const args = argumentsIn(scope, cursor.next().parts[0], brackets);
  const gamma = (arg: Expression): Expression => scope.call('gamma', item, arg);
  const value = isBeta
    ? build.divide(build.multiply(args.map(gamma)), gamma(build.add(args)))
    : gamma(args[0]);
  return withScripts(scope, raised(scope, value, item), brackets);
}

/** Reads a symbol that the user has not defined, if it has a standard meaning. */
export function readStandard(scope: Scope, item: Item, cursor: Cursor): Expression | undefined {
  const { text, sub, font } = item;
  if (item.kind !== 'letter' || scope.isVariable(`${text}[]`) || scope.parameters.includes(text))
    return undefined;
  if (!sub) return text === 'Gamma' || text === 'B' ? readGamma(scope, item, cursor) : undefined;
  if (text === 'delta') return readKronecker(scope, item);
  if (text === 'I' && font === 'upright' && item.primes === 0)
    return raised(scope, scope.call('identity', item, ...indicesOf(scope, item, 1)), item);
  return scope.context.mayGuess === false ? undefined : readPolynomial(scope, item, cursor);
}
