// A symbol's arguments are its subscripts, then its superscripts in brackets, then the rest.
import { printExpression } from '../../../expression/print.js';
import { build, children, isCallOf, type Expression } from '../../../expression/syntax.js';
import { findNode, freeVariables } from '../../../expression/variables.js';
import {
  hasScripts,
  isLetter,
  isRound,
  isSign,
  onlyItem,
  splitAt,
  type Cursor,
  type Item,
  type Items,
} from '../layout/item.js';
import type { SymbolDefinition } from '../reading.js';
import { bracketedScript, derivative, raised, withScripts } from './postfix.js';
import { COUNTING_LETTERS, type Scope } from './scope.js';
import { looksLikeArguments } from './usage.js';

const COORDINATE = /^[xyzt]$/;

export function argumentsIn(scope: Scope, items: Items, owner: Item): Expression[] {
  return splitAt(items, ',', ';').map((part) => scope.expression(part, owner));
}

/** The round brackets that come next, unless they are those of a Pochhammer symbol. */
export function bracketsAfter(cursor: Cursor): Item | undefined {
  const group = cursor.peek();
  return isRound(group) && !group?.sub ? group : undefined;
}

/** The subscripts of a symbol. If `wanted` asks for it, those of δ_{mn} need no comma. */
export function indicesOf(scope: Scope, item: Item, wanted: number): Expression[] {
  if (!item.sub) return [];
  const single = item.sub.flatMap((part) =>
    part.kind === 'number' && !hasScripts(part)
      ? [...part.text].map((text) => ({ ...part, text }))
      : part,
  );
  const isRun =
    wanted > 1 && single.length === wanted && single.every(({ kind }) => kind !== 'sign');
  return isRun
    ? single.map((part) => scope.expression([part], item))
    : argumentsIn(scope, item.sub, item);
}

/** The argument of a function that is written without it, as L_n is in a norm. */
export function impliedArgument(scope: Scope, item: Item, parameter: string): Expression {
  const isUsed = (name: string): boolean => scope.usage.mainLetters.has(name);
  const name = scope.coordinate() ?? [parameter, 'x'].find(isUsed) ?? parameter;
  scope.choices.guess(`${item.text} without its argument is taken at ${name}`);
  scope.implied.push(name);
  return build.variable(name);
}

/**
 * In (P_n + P_m)(1) and df/dx (1) the brackets hold a point, and no factor. `implied` is the
 * argument that the symbols in `node` were given.
 */
export function atPoint(
  scope: Scope,
  node: Expression,
  implied: string | undefined,
  cursor: Cursor,
): Expression {
  const group = bracketsAfter(cursor);
  const variable = isCallOf(node, 'diff') ? children(node)[1] : implied && build.variable(implied);
  if (!group || !variable) return node;
  if (!looksLikeArguments(group, cursor.peek(1))) {
    if (implied && group.gap === 0)
      scope.choices.assume(
        'the brackets after a function without its argument hold a factor',
        'they hold that argument',
        group,
      );
    return node;
  }
  const point = scope.expression(group.parts[0], group);
  const isSame = printExpression(point) === printExpression(variable);
  // Nobody takes a function at a derivative, so (P_n')(P_m') is a product.
  if (findNode(point, (part) => isCallOf(part, 'diff'))) return node;
  const meanings = ['the brackets after a function hold its argument', 'they hold a factor'];
  if (!isSame && scope.mayDependOn(point, variable) && scope.choices.guess(...meanings) === 1)
    return node;
  cursor.next();
  return withScripts(
    scope,
    isSame ? node : scope.call('subs', group, node, variable, point),
    group,
  );
}

/** The value of `make` at the last argument, or that of its derivative of the given order. */
export function valueAt(
  scope: Scope,
  item: Item,
  args: readonly Expression[],
  make: (args: Expression[]) => Expression,
  order?: Expression,
): Expression {
  const orders = [
    ...(order ? [order] : []),
    ...(item.primes > 0 ? [build.number(item.primes)] : []),
  ];
  if (orders.length === 0) return make([...args]);
  const [others, point] = [args.slice(0, -1), args[args.length - 1]];
  const isPlain =
    point.kind === 'variable' &&
    !scope.definitions.has(point.name) &&
    !COUNTING_LETTERS.includes(point.name) &&
    ![...others, ...orders].flatMap(freeVariables).includes(point.name);
  const variable = isPlain ? point : scope.freshVariable('xts', args);
  const value = derivative(scope, item, make([...others, variable]), variable, build.add(orders));
  return isPlain ? value : scope.call('subs', item, value, variable, point);
}

/** A use of a symbol that the user has defined. Nothing is read if it does not fit the definition. */
export function applyDefinition(
  scope: Scope,
  item: Item,
  cursor: Cursor,
  { parameters, body }: SymbolDefinition,
): Expression | undefined {
  const { text: name, sup } = item;
  const { choices } = scope;
  const group = bracketsAfter(cursor);
  const given = group ? splitAt(group.parts[0], ',', ';').length : 0;
  const hasList = sup?.some((part) => isSign(part, ','));
  let upper = bracketedScript(sup) ?? (hasList ? sup : undefined);
  const countOf = (items?: Items): number => (items ? splitAt(items, ',', ';').length : 0);
  const last = parameters[parameters.length - 1];
  const isOfPoint = !COUNTING_LETTERS.includes(last);
  const indices = indicesOf(
    scope,
    item,
    parameters.length - countOf(upper) - (isOfPoint ? given || 1 : 0),
  );
  const takesBrackets =
    group && (indices.length < parameters.length || looksLikeArguments(group, cursor.peek(1)));
  const brackets = takesBrackets ? group : undefined;
  const rest = brackets ? argumentsIn(scope, brackets.parts[0], brackets) : [];
  const isImplied = !brackets && isOfPoint && indices.length < parameters.length;
  const missing = parameters.length - indices.length - rest.length - Number(isImplied);
  if (missing === 1 && !upper) upper = sup;
  const isOrder = missing === 0 && countOf(upper) === 1;
  const takesAll = isImplied && countOf(upper) === missing + 1 && !isOrder;
  const usage = `${name}(${parameters.join(', ')})`;
  // The α of L_n^{(α)} is no order of a derivative, and no exponent.
  const isGreek = (upper ?? sup)?.some((part) => isLetter(part, 'alpha', 'beta', 'lambda'));
  const isLaguerre = isOrder && body !== undefined && isCallOf(body, 'laguerre');
  const isForeignParameter = missing === 0 && item.sub && (isGreek || isLaguerre);
  if ((countOf(upper) !== missing && !isOrder && !takesAll) || isForeignParameter) return undefined;
  if (brackets) cursor.next();
  if (parameters.slice(0, indices.length).some((parameter) => COORDINATE.test(parameter)))
    throw choices.error(
      'ambiguous',
      `this subscript can be read in two ways, as an argument of ${usage} or as a derivative; write brackets, or \\partial`,
      item,
    );
  if (sup && !upper && item.sub && !/^([2-9]|\d\d+)$/.test(onlyItem(sup)?.text ?? ''))
    choices.assume(
      `the superscript of ${name} is an exponent`,
      `it is a further index of ${name}`,
      item,
    );
  if (sup && !upper && !item.sub && isSign(sup[0], '-'))
    choices.assume(
      `the superscript of ${name} is an exponent`,
      `it marks the inverse of ${name}`,
      item,
    );
  if (item.primes > 0 && parameters.filter((parameter) => COORDINATE.test(parameter)).length > 1)
    throw choices.error(
      'ambiguous',
      `the prime may act on any variable of ${usage}; write \\partial`,
      item,
    );
  const above = upper ? argumentsIn(scope, upper, item) : [];
  const args = [
    ...indices,
    ...(isOrder ? [] : above),
    ...rest,
    ...(isImplied && !takesAll ? [impliedArgument(scope, item, last)] : []),
  ];
  const place = choices.placeOf(item);
  const call = (all: Expression[]): Expression => ({
    kind: 'call',
    name,
    args: all,
    isDefinition: true,
    place,
  });
  const value = valueAt(scope, item, args, call, isOrder ? above[0] : undefined);
  const powered = upper ? value : raised(scope, value, item);
  return brackets ? withScripts(scope, powered, brackets) : powered;
}
