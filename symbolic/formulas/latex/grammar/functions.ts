// Named functions, whose argument may stand without brackets, as in \cos n\theta.
import { FUNCTION_ALIASES, FUNCTIONS } from '../../../expression/functions.js';
import { printExpression } from '../../../expression/print.js';
import { build, type Expression } from '../../../expression/syntax.js';
import {
  allItems,
  isLetter,
  isRound,
  isSign,
  isSum,
  onlyItem,
  splitAt,
  type Cursor,
  type Item,
  type Items,
} from '../layout/item.js';
import { bracketedScript, raised, withScripts } from './postfix.js';
import { COUNTING_LETTERS, type Scope } from './scope.js';
import { looksLikeArguments } from './usage.js';

const RECIPROCALS = new Map(Object.entries({ sec: 'cos', csc: 'sin', sech: 'cosh', csch: 'sinh' }));
const ALIASES = new Map([...FUNCTION_ALIASES, ['tr', 'trace'], ['Tr', 'trace']]);
const COEFFICIENTS = [...COUNTING_LETTERS, 'pi', 'omega', 'lambda', 'a', 'b'];

/** The function of the language that a word names. */
export function functionNamed(word: string): string | undefined {
  const name = ALIASES.get(word) ?? word;
  return FUNCTIONS.has(name) || RECIPROCALS.has(name) ? name : undefined;
}

/** Whether items hold only what multiplies an angle, as 2, n and π do. */
const isCoefficient = (items: Items): boolean =>
  allItems(items).every(
    (item) => item.kind !== 'word' && (!isLetter(item) || COEFFICIENTS.includes(item.text)),
  );

/** Whether the next item still belongs to an argument without brackets, of which `taken` is read. */
function continuesArgument(scope: Scope, head: Item, taken: Items, cursor: Cursor): boolean {
  const [item, after] = [cursor.peek(), cursor.peek(1)];
  const fork = (): boolean =>
    scope.choices.fork(
      'argument',
      item as Item,
      `put brackets around the argument of ${head.text}`,
    );
  if (isSign(item, '/')) return after?.kind !== 'word' && fork();
  // In \sin 2 \cdot x, the 2 alone is hardly the angle.
  const isBareNumber =
    isCoefficient(taken) &&
    !allItems(taken).some((part) => isLetter(part, 'pi', 'a', 'b', 'omega', 'lambda'));
  if (isSign(item, '\\cdot') && /^(sin|cos|tan|cot)$/.test(head.text) && isBareNumber)
    return after?.kind !== 'word' && fork();
  // In \cos n \arccos x, the n alone is hardly the angle.
  const isInner =
    item?.kind === 'word' && /^arc/.test(item.text) && item.gap === 0 && isCoefficient(taken);
  if (isInner) return fork();
  if (!item || ['sign', 'text', 'word'].includes(item.kind)) return false;
  if (taken[0].kind === 'group' || taken[0].kind === 'word') return false;
  const isApplied =
    isLetter(item) && after && isRound(after) && looksLikeArguments(after, cursor.peek(2));
  const holdsFunction = allItems([item]).some(({ kind }) => kind === 'word');
  if (isApplied || (isLetter(item, 'e') && item.sup)) return false;
  if (!isCoefficient(taken)) return item.gap === 0 && fork();
  const isAngle = taken.some(
    ({ kind, parts }) =>
      kind === 'command' && allItems(parts[0]).some((part) => isLetter(part, 'pi')),
  );
  const isLogarithm = /^l/.test(head.text) && item.kind !== 'letter';
  return item.gap > 0 || isAngle || isLogarithm || holdsFunction ? fork() : true;
}

function bareArgument(scope: Scope, head: Item, cursor: Cursor): Expression {
  const start = cursor.position;
  const stops = (): boolean =>
    !continuesArgument(scope, head, cursor.items.slice(start, cursor.position), cursor);
  return scope.product(scope.factors(cursor, stops));
}

/** The arguments, and the brackets around them if those have scripts of their own. */
function argumentsOf(
  scope: Scope,
  head: Item,
  cursor: Cursor,
): { args: Expression[]; brackets?: Item } {
  const [group, after] = [cursor.peek(), cursor.peek(1)];
  const pair = group?.kind === 'group' && !group.sub ? group.text + group.close : '';
  if (!group || !['()', '[]', '\\{\\}', '{}'].includes(pair))
    return { args: [bareArgument(scope, head, cursor)] };
  cursor.next();
  const [content] = group.parts;
  const args = splitAt(content, ',').map((part) => scope.expression(part, group));
  const { choices } = scope;
  const shown = (): string => `${head.text}(${printExpression(args[0])})`;
  if (args.length > 1) return { args, brackets: group };
  if (group.sup && !onlyItem(content) && !head.sup) {
    const meanings = [
      `the exponent acts on ${shown()}`,
      `the exponent acts on the argument of ${shown()}`,
    ];
    if (choices.guess(...meanings) === 1) return { args: [withScripts(scope, args[0], group)] };
  }
  if (
    isSign(after, '!') &&
    /^l/.test(head.text) &&
    !choices.fork('factorial', group, 'add brackets')
  ) {
    cursor.position--;
    return { args: [scope.factor(cursor)] };
  }
  // In \sin(n+1)\theta the brackets hold only a factor of the angle.
  const isAngleNext =
    after?.gap === 0 &&
    (isLetter(after) || after.text === '\\frac') &&
    !(after.text === 'e' && after.sup);
  if (
    /^(sin|cos|tan|cot)/.test(head.text) &&
    isSum(content) &&
    isCoefficient(content) &&
    !group.sup &&
    isAngleNext
  ) {
    const meanings = [
      `the factor after ${shown()} belongs to its argument`,
      `${shown()} is a factor of its own`,
    ];
    if (choices.guess(...meanings) === 0)
      return { args: [build.multiply([args[0], bareArgument(scope, head, cursor)])] };
  }
  return { args, brackets: group };
}

function applied(scope: Scope, name: string, head: Item, args: Expression[]): Expression {
  const reciprocal = RECIPROCALS.get(name);
  if (reciprocal) return build.divide(build.number(1), scope.call(reciprocal, head, ...args));
  if (['min', 'max'].includes(name) && args.length > 2)
    return args.reduce((known, arg) => scope.call(name, head, known, arg));
  return scope.call(name, head, ...args);
}

/** Reads a function of the language with its arguments, if one comes next. */
export function readFunction(scope: Scope, cursor: Cursor): Expression | undefined {
  const head = cursor.peek() as Item;
  if (head.kind !== 'word') return undefined;
  const suffix = onlyItem(head.sub)?.text;
  if (suffix && ['_', ''].some((joint) => scope.isKnown(head.text + joint + suffix)))
    return undefined;
  const compound = suffix && functionNamed(`${head.text}_${suffix}`);
  const name = compound || functionNamed(head.text);
  const isUsers =
    scope.definitions.has(head.text) &&
    (head.font !== 'operator' || scope.definitions.get(head.text)?.parameters.length);
  const isVariable =
    head.font !== 'operator' && !isRound(cursor.peek(1)) && scope.isVariable(head.text);
  if (
    !name ||
    isUsers ||
    isVariable ||
    (head.font !== 'operator' && (cursor.peek(1)?.kind ?? 'sign') === 'sign')
  )
    return undefined;
  const base = compound ? undefined : head.sub;
  if ((base && name !== 'log') || head.primes > 0 || bracketedScript(head.sup))
    throw scope.choices.error('unsupported', `${head.text} is not read with this script`, head);
  if (name === 'integrate_simplex')
    throw scope.choices.error(
      'unsupported',
      'an integral over the simplex is written \\int_{S_d} f \\,dx',
      head,
    );
  cursor.next();
  const { args, brackets } = argumentsOf(scope, head, cursor);
  let value = applied(scope, name, head, args);
  if (base) value = build.divide(value, scope.call('log', head, scope.expression(base, head)));
  const isInverse = head.sup?.map(({ text }) => text).join('') === '-1';
  if (isInverse && !functionNamed(`a${name}`))
    throw scope.choices.error(
      'ambiguous',
      `${head.text}^{-1} can be read in two ways, as the inverse function or as 1/${head.text}`,
      head,
    );
  const takesInverse =
    isInverse && scope.choices.guess(`${name}^-1 is arc${name}`, `${name}^-1 is 1/${name}`) === 0;
  value = takesInverse ? scope.call(`a${name}`, head, ...args) : raised(scope, value, head);
  return brackets ? withScripts(scope, value, brackets) : value;
}
