// An integral reaches up to its differential.
import { build, type Expression } from '../../../expression/syntax.js';
import {
  ADDING_SIGNS,
  hasScripts,
  isLetter,
  isSign,
  itemOf,
  onlyItem,
  type Cursor,
  type Item,
  type Items,
} from '../layout/item.js';
import { bracketsAfter } from './application.js';
import { warnOfFunctions } from './derivatives.js';
import { endsOfInterval } from './norms.js';
import { mainVariable } from './postfix.js';
import type { Scope } from './scope.js';
import { endOf } from './sums.js';
import { variableOf } from './names.js';
import { looksLikeArguments } from './usage.js';

/** A `dx` in the integrand. `rest` is what remains of the items from `start` to `end` without it. */
interface Differential {
  readonly d: Item;
  readonly variable: Item;
  readonly start: number;
  readonly end: number;
  readonly rest: Items;
}

function differentialAt(items: Items, start: number): Differential | undefined {
  const [d, variable] = [items[start], items[start + 1]] as (Item | undefined)[];
  if (d?.kind === 'command' && d.text === '\\frac' && !hasScripts(d)) {
    const [above, below] = d.parts;
    const inner = differentialAt(above, above.length - 2);
    if (
      !inner ||
      inner.end !== above.length ||
      isLetter(below[0], 'd') ||
      above.slice(1).some((item) => isSign(item, ...ADDING_SIGNS))
    )
      return undefined;
    const numerator = above.length > 2 ? above.slice(0, -2) : [itemOf('number', '1', d.offset)];
    return { ...inner, start, end: start + 1, rest: [{ ...d, parts: [numerator, below] }] };
  }
  if (!d || !variable || !isLetter(d, 'd') || hasScripts(d) || variable.sup || variable.primes > 0)
    return undefined;
  const isName =
    variable.kind === 'letter'
      ? variable.text !== 'pi'
      : variable.kind === 'word' && variable.font !== 'operator';
  return isName ? { d, variable, start, end: start + 2, rest: [] } : undefined;
}

/** The differential that closes the integral before these items. */
function findDifferential(scope: Scope, items: Items): Differential | undefined {
  const all = items.flatMap((_, index) => differentialAt(items, index) ?? []);
  // Beside an upright d, a slanted one is a variable.
  const upright = all.filter(({ d }) => d.font);
  const integrals = items.filter((item) => isSign(item, '\\int')).length + 1;
  const found = upright.length >= Math.min(integrals, all.length) ? upright : all;
  let open = 0;
  for (const [index, item] of items.entries()) {
    if (isSign(item, '\\int')) open++;
    const differential = found.find(({ start }) => start === index);
    if (!differential || open-- > 0) continue;
    if (found !== upright && found.length > integrals) {
      const message =
        'd can be read in two ways here; write \\mathrm{d} for the differential, or d \\cdot for the factor';
      throw scope.choices.error('ambiguous', message, differential.d);
    }
    return differential;
  }
  return undefined;
}

function integrandOf(
  scope: Scope,
  item: Item,
  cursor: Cursor,
): { body: Expression; variable: Expression } {
  const items = cursor.rest();
  const differential = findDifferential(scope, items);
  if (!differential) {
    const likely = build.variable(
      scope.usage.mainLetters.has('t') && !scope.usage.mainLetters.has('x') ? 't' : 'x',
    );
    const body = scope.binding([likely], true, () => scope.product(scope.factors(cursor)));
    const variable = mainVariable(scope, body, item, 'the integral');
    if (cursor.peek() && !isSign(cursor.peek(1), '\\int'))
      scope.choices.assume(
        'the integral without a differential ends with its term',
        'it reaches further',
        item,
      );
    return { body, variable };
  }
  const variable = variableOf(scope, differential.variable);
  const inside = [...items.slice(0, differential.start), ...differential.rest];
  if (isSign(inside.at(-1), '\\cdot')) inside.pop();
  cursor.position += differential.end;
  const measured = bracketsAfter(cursor);
  if (
    measured &&
    differential.rest.length === 0 &&
    measured.gap === 0 &&
    looksLikeArguments(measured, cursor.peek(1))
  )
    throw scope.choices.error(
      'unsupported',
      'an integral with respect to a measure is not read',
      differential.d,
    );
  const body = scope.binding([variable], true, () => {
    const written = inside.length > 0 ? scope.expression(inside, item) : build.number(1);
    const [start, next] = [cursor.position, cursor.peek()];
    if (
      !next ||
      next.kind === 'text' ||
      (next.kind === 'sign' && !(inside.length === 0 && isSign(next, '\\int', '\\sum')))
    )
      return written;
    // Physicists write the differential first, and the integrand after it.
    const after = scope.product(scope.factors(cursor));
    const advice =
      'put the differential at the end of the integrand, or the other factor before the integral';
    const isIntegrand =
      scope.mayDependOn(after, variable) &&
      (inside.length === 0 || scope.choices.fork('integrand', next, advice));
    if (isIntegrand) return build.multiply([written, after]);
    cursor.position = start;
    return written;
  });
  return { body, variable };
}

export function readIntegral(scope: Scope, item: Item, cursor: Cursor): Expression {
  const { sub = [], sup } = item;
  const [region] = sub;
  if (!sup && sub.length === 1 && isLetter(region, 'S') && region.sub && !region.sup) {
    scope.choices.assume('S_d is the unit simplex of dimension d', 'S_d is another region', item);
    // Under this integral, x_0 is a member of the family that dx names.
    const family = findDifferential(scope, cursor.rest())?.variable.text;
    if (!family) throw scope.choices.error('syntax', 'this integral needs its differential', item);
    scope.usage.families.add(family);
    const { body, variable } = integrandOf(scope, item, cursor);
    return scope.call(
      'integrate_simplex',
      item,
      body,
      variable,
      scope.expression(region.sub, item),
    );
  }
  const ends = sup && item.sub ? [sub, sup] : sup ? undefined : endsOfInterval(sub);
  if (!ends || item.primes > 0)
    throw scope.choices.error(
      'unsupported',
      'an integral is read only with both its ends, as in \\int_a^b',
      item,
    );
  const { body, variable } = integrandOf(scope, item, cursor);
  const namesVariable = (end: Items): boolean =>
    isSign(end[1], '=') &&
    variable.kind === 'variable' &&
    onlyItem([end[0]])?.text === variable.name;
  const [from, to] = ends.map((end) => endOf(scope, namesVariable(end) ? end.slice(2) : end, item));
  warnOfFunctions(scope, body, variable, item);
  return scope.call('integrate', item, body, variable, from, to);
}
