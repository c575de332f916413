// One statement of a display: a chain of relations, or a definition.
import { bracketedScript } from '../grammar/postfix.js';
import type { Scope } from '../grammar/scope.js';
import { variableOf } from '../grammar/names.js';
import {
  hasScripts,
  isLetter,
  isRound,
  isSign,
  RELATION_SIGNS,
  splitAt,
  type Item,
  type Items,
} from '../layout/item.js';
import type { Chain, FormulaDefinition, FormulaRelation } from '../reading.js';
import { isName } from './conditions.js';

/** A chain, once for each sign of any `\pm` in it. */
function readChains(scope: Scope, items: Items): Chain[] {
  const marks = items.filter((item) => isSign(item, ...RELATION_SIGNS) && !hasScripts(item));
  const parts = splitAt(items, ...RELATION_SIGNS);
  const counts: number[] = [];
  const read = (signs: Scope['signs']): Chain => {
    scope.signs = signs;
    const sides = parts.map((part, index) => {
      scope.doubleSigns = 0;
      const side = scope.expression(part, marks[index] ?? marks.at(-1) ?? items[0]);
      counts[index] = scope.doubleSigns;
      return side;
    });
    const relations = marks.map(({ text }) => text as FormulaRelation);
    return { kind: 'chain', sides, relations, place: scope.choices.placeOf(items[0]) };
  };
  const upper = read('upper');
  const sidesWithSigns = counts.filter((count) => count > 0).length;
  if (sidesWithSigns === 0) return [upper];
  // P(±1) = 1 speaks of both signs, but √(x²) = ±x only of one.
  const isChoice = counts[0] === 0 || parts[0].some((item) => isSign(item, '\\pm', '\\mp'));
  if (sidesWithSigns === 1 && parts.length > 1 && isChoice)
    scope.choices.assume(
      'the formula holds with both signs',
      'it holds with one of the signs',
      items[0],
    );
  return [
    { ...upper, signs: 'upper' },
    { ...read('lower'), signs: 'lower' },
  ];
}

/** `f_n(x) := ...`. Further links, as in `f := a = b`, are a chain that starts with the value. */
function readDefinition(
  scope: Scope,
  head: Items,
  value: Items,
  mark: Item,
): (FormulaDefinition | Chain)[] {
  const [symbol, brackets, ...others] = head as (Item | undefined)[];
  const fail = (): Error =>
    scope.choices.error(
      'unsupported',
      'only a symbol with plain variables as its arguments can be defined',
      symbol ?? mark,
    );
  const isSymbol = symbol?.kind === 'letter' || symbol?.kind === 'word';
  if (
    !isSymbol ||
    symbol.primes > 0 ||
    others.length > 0 ||
    (brackets && (!isRound(brackets) || hasScripts(brackets)))
  )
    throw fail();
  const isLabel =
    symbol.sub?.length === 1 &&
    !isLetter(symbol.sub[0]) &&
    !hasScripts(symbol.sub[0]) &&
    /^\w+$/.test(symbol.sub[0].text);
  const name = isLabel ? `${symbol.text}_${symbol.sub?.[0].text}` : symbol.text;
  const lower = isLabel
    ? undefined
    : symbol.sub?.filter((item) => !isSign(item, ',')).map((item) => [item]);
  const lists = [bracketedScript(symbol.sup), brackets?.parts[0]].flatMap((list) =>
    list ? splitAt(list, ',', ';') : [],
  );
  const parameters = [...(lower ?? []), ...lists].map((part) => {
    const variable = isName(part) ? variableOf(scope, part[0]) : undefined;
    if (variable?.kind !== 'variable') throw fail();
    return variable.name;
  });
  if ((symbol.sup && !bracketedScript(symbol.sup)) || new Set(parameters).size < parameters.length)
    throw fail();
  const outer = scope.parameters;
  scope.parameters = parameters;
  const [chain, ...rest] = readChains(scope, value.length > 0 ? value : [mark]);
  scope.parameters = outer;
  if (rest.length > 0)
    throw scope.choices.error('unsupported', 'a definition cannot hold \\pm', mark);
  scope.definitions.set(name, { parameters, body: chain.sides[0] });
  const place = scope.choices.placeOf(symbol);
  return [
    { kind: 'definition', name, parameters, written: chain.sides[0], place },
    ...(chain.relations.length > 0 ? [chain] : []),
  ];
}

export function readStatement(scope: Scope, items: Items): (FormulaDefinition | Chain)[] {
  const marks = [':=', '=:', ...(scope.context.role === 'definition' ? ['='] : [])];
  const at = items.findIndex((item) => isSign(item, ...marks));
  if (at < 0) return readChains(scope, items);
  const [left, right] = [items.slice(0, at), items.slice(at + 1)];
  return items[at].text !== '=:'
    ? readDefinition(scope, left, right, items[at])
    : readDefinition(scope, right, left, items[at]);
}
