// Tells the statements of a display from its conditions, and reads both.
import { build, type Expression } from '../../../expression/syntax.js';
import {
  findNode,
  freeVariables,
  isBinder,
  substituteVariables,
} from '../../../expression/variables.js';
import type { Scope } from '../grammar/scope.js';
import { variableOf } from '../grammar/names.js';
import {
  allItems,
  holdsRelation,
  isLetter,
  isSign,
  RELATION_SIGNS,
  splitAt,
  type Items,
} from '../layout/item.js';
import type { Reading } from '../reading.js';
import { Conditions, isName, looksLikeCondition } from './conditions.js';
import { countsIn } from './counts.js';
import { segmentsOf } from './segments.js';
import { readStatement } from './chains.js';
import { clausesOf, sharingBounds, type Clause } from './clauses.js';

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
      const isOfVariable = splitAt(items, ...RELATION_SIGNS, '\\in').some((side) => {
        const [letter, ...others] = allItems(side).filter((item) => isLetter(item));
        // `x \le 2x` gives x no range.
        return (
          side.length === 1 &&
          letter &&
          others.length === 0 &&
          allItems(items).filter((item) => isLetter(item, letter.text)).length === 1
        );
      });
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
