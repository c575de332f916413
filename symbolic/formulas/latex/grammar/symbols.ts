// A letter or word with its scripts and arguments: a variable, a defined symbol, or an unknown one.
import { printExpression } from '../../../expression/print.js';
import { build, type Expression } from '../../../expression/syntax.js';
import { ENTRY } from '../../../expression/tensors/nodes.js';
import {
  allItems,
  isLetter,
  isRound,
  isSign,
  onlyItem,
  type Cursor,
  type Item,
} from '../layout/item.js';
import { applyDefinition, argumentsIn, bracketsAfter, indicesOf } from './application.js';
import { bracketedScript, raised, withScripts } from './postfix.js';
import { COUNTING_LETTERS, type Scope } from './scope.js';
import { readStandard } from './standard.js';
import { looksLikeArguments, symbolKey } from './usage.js';
import { named, variableOf, unknownCall } from './names.js';

const FUNCTION_LETTERS = /^([fguvwFG]|phi|psi|Phi|Psi)$/;
const FACTOR_LETTERS = /^([ijkmnxyzt]|alpha|beta|lambda|mu|nu|xi|eta)$/;

/** Whether the brackets after a symbol that is no known function hold its arguments, or a factor. */
function takesArguments(scope: Scope, item: Item, cursor: Cursor): boolean {
  const group = bracketsAfter(cursor);
  if (!group) return false;
  const { text, sub } = item;
  const isKnown = !sub && scope.isKnown(text);
  const isFactor = !sub && FACTOR_LETTERS.test(text);
  if (looksLikeArguments(group, cursor.peek(1))) {
    const [content] = group.parts;
    const isPlainly =
      onlyItem(content)?.kind === 'letter' || content.some((part) => isSign(part, ',', ';'));
    return isPlainly || !(!sub && (scope.isVariable(text) || /^[ijkmn]$/.test(text)));
  }
  const hasExponent =
    item.sup && onlyItem(item.sup)?.kind !== 'number' && !bracketedScript(item.sup);
  if (isKnown || isSign(cursor.peek(1), '!') || scope.isVariable(`${text}[]`)) return false;
  if (scope.usage.applied.has(symbolKey(item)) && !/^[ijkmn]$/.test(text)) return true;
  const isBare = scope.usage.bare.has(symbolKey(item));
  if (!isBare && !isFactor && !hasExponent && (group.gap === 0 || sub)) return true;
  if (
    FUNCTION_LETTERS.test(text) ||
    (!isBare && !/^[ijkmn]$/.test(text) && !(hasExponent && text.length === 1) && group.gap === 0)
  )
    scope.choices.assume(`${text}(...) is a product`, `${text} is a function`, item);
  return false;
}

/** π, and the letters e, i and d, which may be more than variables. */
function readSpecial(scope: Scope, item: Item, cursor: Cursor): Expression | undefined {
  const { text, font, sup } = item;
  const { choices } = scope;
  if (item.sub || item.primes > 0 || item.kind !== 'letter') return undefined;
  if (text === 'pi') {
    const group = bracketsAfter(cursor);
    if (group && onlyItem(group.parts[0]))
      choices.assume('pi(...) is a product', 'pi is a function', item);
    return raised(scope, { kind: 'pi' }, item);
  }
  const isUpright = font === 'upright' || font === 'operator';
  if (font === 'italic' || (scope.isKnown(text) && !isUpright)) return undefined;
  if (text === 'e') {
    const group = sup ? undefined : bracketsAfter(cursor);
    if (group && looksLikeArguments(group, cursor.peek(1))) return undefined;
    const isPlain = isUpright || (sup && allItems(sup).some((part) => isLetter(part)));
    if (!isPlain && choices.guess("e is Euler's number", 'e is a variable') === 1) return undefined;
    const unit = allItems(sup ?? []).find((part) => isLetter(part, 'i') && !scope.isKnown('i'));
    if (unit) {
      const message =
        'i can be read in two ways here: as the imaginary unit, which is not supported, or as a variable, which needs a range';
      throw choices.error('ambiguous', message, unit);
    }
    return scope.call('exp', item, sup ? scope.expression(sup, item) : build.number(1));
  }
  if (text === 'i' && isUpright)
    throw choices.error('unsupported', 'complex numbers are not supported', item);
  if (text === 'D' && (cursor.peek()?.kind ?? 'sign') !== 'sign')
    choices.assume('D is a variable', 'D is a derivative', item);
  if (text !== 'd') return undefined;
  const next = cursor.peek();
  if (isUpright)
    throw choices.error(
      'unsupported',
      'this differential belongs to no integral or derivative',
      item,
    );
  if (
    sup ||
    !next ||
    !(isLetter(next) || next.font === 'operator') ||
    next.gap > 0 ||
    [...COUNTING_LETTERS, 'pi'].includes(next.text)
  )
    return undefined;
  if (next.isTight) {
    const message = `d${next.text} can be read in two ways: as a differential, which needs an integral, or as a product, which is written d \\cdot ${next.text}`;
    throw choices.error('ambiguous', message, item);
  }
  choices.assume(`d ${next.text} is a product`, `d ${next.text} is a differential`, item);
  return undefined;
}

export function readSymbol(scope: Scope, given: Item, cursor: Cursor): Expression {
  const item = named(scope, given);
  const { text: name } = item;
  const definition = scope.parameters.includes(name) ? undefined : scope.definitions.get(name);
  const isShadowed = scope.isVariable(name) && !item.sub && !isRound(cursor.peek());
  if (definition?.parameters.length && !isShadowed) {
    // One letter may serve two families, as P does in P_n and P_n^{(a,b)}.
    const value =
      applyDefinition(scope, item, cursor, definition) ?? readStandard(scope, item, cursor);
    if (value) return value;
    const usage = `${name}(${definition.parameters.join(', ')})`;
    throw scope.choices.error(
      'syntax',
      `the scripts and arguments of ${name} do not fit its definition ${usage}`,
      item,
    );
  }
  if (
    !definition &&
    (item.font === 'bold' ||
      (item.font === 'operator' && item.kind === 'word' && !bracketsAfter(cursor)))
  )
    throw scope.choices.error(
      'unsupported',
      `the ${item.font === 'bold' ? 'vector' : 'operator'} ${name} is not defined`,
      item,
    );
  const special =
    definition && !item.sub
      ? undefined
      : (readSpecial(scope, item, cursor) ?? readStandard(scope, item, cursor));
  if (special) return special;
  const variable = build.variable(name);
  if (definition && item.sub && scope.isTensor(variable)) {
    const isPair = item.sub.length === 2 || /^\d\d$/.test(item.sub[0].text);
    return raised(
      scope,
      scope.call(ENTRY, item, variable, ...indicesOf(scope, item, isPair ? 2 : 1)),
      item,
    );
  }
  const order = bracketedScript(item.sup);
  const brackets = takesArguments(scope, item, cursor) ? cursor.next() : undefined;
  if (definition && !item.sub && !brackets) return withScripts(scope, variable, item);
  if (
    !brackets &&
    item.primes === 0 &&
    !(order && (order.length === 1 || order.some((part) => isSign(part, ','))))
  ) {
    const base = variableOf(scope, given);
    const isStep =
      FUNCTION_LETTERS.test(name) &&
      !scope.isKnown(name) &&
      item.sup?.some((part) => isLetter(part));
    const isTransposed = isLetter(onlyItem(item.sup), 'T') && !scope.isKnown('T');
    if (order || isStep || isTransposed)
      scope.choices.assume(
        `the superscript of ${printExpression(base)} is an exponent`,
        'it is an index or another mark',
        item,
      );
    return raised(scope, base, item);
  }
  if (definition)
    throw scope.choices.error('syntax', `${name} is defined without parameters`, item);
  const args = [
    ...indicesOf(scope, item, 1),
    ...(order ? argumentsIn(scope, order, item) : []),
    ...(brackets ? argumentsIn(scope, brackets.parts[0], brackets) : []),
  ];
  // Without its definition, a prime cannot be carried out; the call is never evaluated anyway.
  const call = unknownCall(scope, item, args);
  const marked =
    item.primes > 0
      ? build.call('diff', call, build.variable('x'), build.number(item.primes))
      : call;
  const value = order ? marked : raised(scope, marked, item);
  return brackets ? raised(scope, value, brackets) : value;
}
