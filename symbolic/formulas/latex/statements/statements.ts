// Tells the statements of a display from its conditions, and reads both.
import { build, type Expression } from '../../../expression/syntax.js';
import {
  findNode,
  freeVariables,
  isBinder,
  substituteVariables,
} from '../../../expression/variables.js';
import { bracketedScript } from '../grammar/postfix.js';
import type { Scope } from '../grammar/scope.js';
import { variableOf } from '../grammar/symbols.js';
import {
  allItems,
  hasScripts,
  holdsRelation,
  isLetter,
  isRound,
  isSign,
  RELATION_SIGNS,
  splitAt,
  type Item,
  type Items,
} from '../layout/item.js';
import type { Chain, FormulaDefinition, FormulaRelation, Reading } from '../reading.js';
import { Conditions, isName, looksLikeCondition } from './conditions.js';
import { countsIn } from './counts.js';
import { segmentsOf, type Segment } from './segments.js';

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

function readStatement(scope: Scope, items: Items): (FormulaDefinition | Chain)[] {
  const marks = [':=', '=:', ...(scope.context.role === 'definition' ? ['='] : [])];
  const at = items.findIndex((item) => isSign(item, ...marks));
  if (at < 0) return readChains(scope, items);
  const [left, right] = [items.slice(0, at), items.slice(at + 1)];
  return items[at].text !== '=:'
    ? readDefinition(scope, left, right, items[at])
    : readDefinition(scope, right, left, items[at]);
}

/** A segment with the names and values around it that commas have cut off. */
interface Clause extends Segment {
  readonly names: Items[];
  readonly values: Items[];
}

function clausesOf(segments: readonly Segment[], isAllConditions: boolean): Clause[] {
  const clauses: Clause[] = [];
  let waiting: Segment[] = [];
  segments.forEach((segment, index) => {
    const { items, after } = segment;
    const last = clauses.at(-1);
    const isWhole = holdsRelation(items) || items.some(({ kind }) => kind === 'text');
    const isList =
      last &&
      isName(last.items.slice(0, 1)) &&
      isSign(last.items[1], '=') &&
      (index > 1 || last.after === 'keyword' || isAllConditions);
    const goesOn = segments[index + 1]?.after === 'comma';
    const isFinal = last?.values.length && isSign(last.values.at(-1)?.[0], '\\dots');
    if (!isWhole && isName(items) && goesOn && !(isFinal && after === 'comma'))
      waiting.push(segment);
    else if (!isWhole && isList && after === 'comma' && waiting.length === 0)
      last.values.push(items);
    else {
      clauses.push({
        items,
        after: waiting[0]?.after ?? after,
        names: waiting.map((one) => one.items),
        values: [],
      });
      waiting = [];
    }
  });
  return clauses;
}

/** `0 \le i, j \le n` bounds both variables on both sides. */
function sharingBounds(scope: Scope, clauses: readonly Clause[]): Clause[] {
  const orderIn = ({ items }: Clause): number =>
    items.filter((item) => isSign(item, ...RELATION_SIGNS)).length === 1
      ? items.findIndex((item) => isSign(item, '<', '<='))
      : -1;
  const result = [...clauses];
  for (
    let index = scope.context.role === 'conditions' ? 0 : 1;
    index + 1 < result.length;
    index++
  ) {
    const [first, second] = [result[index], result[index + 1]];
    const [cut, next] = [orderIn(first), orderIn(second)];
    const fits =
      cut > 0 &&
      next === 1 &&
      second.after === 'comma' &&
      !isName(first.items.slice(0, cut)) &&
      isName(first.items.slice(cut + 1)) &&
      isName(second.items.slice(0, 1));
    if (
      !fits ||
      scope.choices.guess(
        'the bounds around a list hold for all of it',
        'each bound holds for its neighbour alone',
      ) === 1
    )
      continue;
    const all = [first.items.slice(cut + 1), ...second.names, second.items.slice(0, 1)];
    result.splice(
      index,
      2,
      ...all.map((name) => ({
        ...first,
        items: [...first.items.slice(0, cut + 1), ...name, ...second.items.slice(1)],
      })),
    );
  }
  return result;
}

/** `side` with a value for one of its variables, from a condition such as `x = \cos\theta`. */
function withValue(scope: Scope, side: Expression, { items }: Clause): Expression {
  const [variable, value] = [
    variableOf(scope, items[0]),
    scope.expression(items.slice(2), items[1]),
  ];
  if (
    variable.kind !== 'variable' ||
    scope.definitions.has(variable.name) ||
    freeVariables(value).includes(variable.name)
  )
    throw scope.choices.error('unsupported', 'this condition is not read', items[0]);
  if (!scope.mayDependOn(side, variable)) return side;
  const isPlain = !findNode(side, isBinder) && !scope.usesDefinition(side);
  return isPlain
    ? substituteVariables(side, { [variable.name]: value })
    : build.call('subs', side, variable, value);
}

export function readStatements(scope: Scope, formula: Items): Omit<Reading, 'guesses'> {
  const { choices } = scope;
  const [written, conditions, values]: Clause[][] = [[], [], []];
  const isAllConditions = scope.context.role === 'conditions';
  let isAnnounced = false;
  for (const clause of sharingBounds(
    scope,
    clausesOf(segmentsOf(formula, choices), isAllConditions),
  )) {
    const { items, after, names } = clause;
    const isValue =
      isName(items.slice(0, 1)) &&
      isSign(items[1], '=') &&
      !holdsRelation(items.slice(2)) &&
      clause.values.length + names.length === 0;
    isAnnounced = after === 'keyword' || (isAnnounced && after === 'comma' && written.length > 0);
    const isEarlier = (): boolean =>
      written.some((one) =>
        allItems(one.items).some((item) => isLetter(item, items[0].text) && !item.sub),
      );
    const givesValue = (): boolean =>
      !items[0].sub &&
      after !== 'row' &&
      !scope.definitions.has(items[0].text) &&
      isEarlier() &&
      choices.guess(
        `the equation for ${items[0].text} is a condition`,
        `the equation for ${items[0].text} is a statement of its own`,
      ) === 0;
    const isListed = clause.values.length + names.length > 0;
    if (isAllConditions) conditions.push(clause);
    else if (isValue && (isAnnounced || givesValue())) values.push(clause);
    else if (
      isAnnounced ||
      (written.length > 0 &&
        (isListed ||
          (looksLikeCondition(items) && (after !== 'row' || !items.some(({ sub }) => sub)))))
    ) {
      const isOfVariable = splitAt(items, ...RELATION_SIGNS, '\\in').some(
        (side) => allItems(side).filter((item) => isLetter(item)).length === 1 && side.length === 1,
      );
      if (!isAnnounced && !isOfVariable && holdsRelation(items))
        choices.guess('the inequality beside the formula is a condition');
      conditions.push(clause);
    } else {
      if (isListed)
        throw choices.error('unsupported', 'a list is not read here', names[0]?.[0] ?? items[0]);
      if (
        written.length > 0 &&
        [...conditions, ...values].some((one) => one.items[0].offset > written[0].items[0].offset)
      )
        throw choices.error(
          'unsupported',
          'formulas with conditions of their own are read only one at a time',
          items[0],
        );
      written.push(clause);
    }
  }
  if (written.length === 0 && !isAllConditions)
    throw choices.error('syntax', 'there is no formula here', formula[0] ?? choices.start);
  if (
    written.length > 1 &&
    looksLikeCondition(written[0].items) &&
    !allItems(written[0].items).some(({ kind }) => kind === 'text')
  )
    throw choices.error(
      'unsupported',
      'this may be a condition or a statement; put a condition after the formula, or after \\forall',
      written[0].items[0],
    );
  const fragment =
    written.length > 1 ? written.find(({ items }) => !holdsRelation(items)) : undefined;
  if (fragment) {
    const [first] = fragment.items;
    throw first.kind === 'text'
      ? scope.unexpected(first)
      : choices.error(
          'syntax',
          'this stands apart from the formula, and is neither a statement nor a condition',
          first,
        );
  }

  const beside = new Conditions(scope);
  scope.doubleSigns = 0;
  for (const { items, names, values: listed } of conditions) beside.add(items, names, listed);
  const given = values.map(({ items }) => scope.expression(items.slice(2), items[1]));
  if (scope.doubleSigns > 0)
    throw choices.error(
      'unsupported',
      'a condition cannot hold \\pm',
      [...conditions, ...values][0].items[0],
    );
  const valued = (side: Expression): Expression =>
    values.reduce((known, value) => withValue(scope, known, value), side);
  const statements = scope.binding(beside.variables(), false, () =>
    written
      .flatMap(({ items }) => readStatement(scope, items))
      .map((one) =>
        one.kind === 'chain'
          ? { ...one, sides: one.sides.map(valued) }
          : { ...one, written: valued(one.written) },
      ),
  );
  const trees = statements.flatMap((one) => (one.kind === 'chain' ? one.sides : [one.written]));
  const ranged = beside.variables().flatMap(freeVariables);
  const twice = values.find(
    ({ items }) =>
      ranged.includes(items[0].text) ||
      given.some((value) => values.length > 1 && freeVariables(value).includes(items[0].text)),
  );
  if (twice)
    throw choices.error(
      'unsupported',
      `${twice.items[0].text} has a value and a further condition`,
      twice.items[0],
    );
  const counts = countsIn(trees, scope);
  const ranges = beside.ranges(counts);
  const isFree =
    trees.flatMap(freeVariables).includes('i') &&
    !scope.isKnown('i') &&
    !counts.includes('i') &&
    !ranged.includes('i');
  if (isFree) choices.assume('i is a variable', 'i is the imaginary unit', formula[0]);
  return { statements, ranges, constraints: beside.constraints, unknown: scope.unknown, counts };
}
