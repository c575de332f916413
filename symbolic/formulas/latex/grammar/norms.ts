import { build, type Expression } from '../../../expression/syntax.js';
import { isLetter, isSign, onlyItem, splitAt, type Item, type Items } from '../layout/item.js';
import { mainVariable, raised } from './postfix.js';
import type { Scope } from './scope.js';

const { number } = build;

/** The two ends in (a, b), ([a, b]) or [a, b]. */
export function endsOfInterval(items: Items): Items[] | undefined {
  const only = onlyItem(items);
  if (only?.kind !== 'group' || !['(', '['].includes(only.text)) return undefined;
  const parts = splitAt(only.parts[0], ',');
  return parts.length === 2 ? parts : endsOfInterval(only.parts[0]);
}

/** A norm or seminorm whose subscript names the space and the interval, as L^2(-1,1) does. */
export function readNorm(
  scope: Scope,
  group: Item,
  content: Items,
  isSeminorm: boolean,
): Expression {
  const [space, ...interval] = group.sub ?? [];
  // The subscript 1, (a, b) is short for H^1(a, b).
  const isShort = space?.kind === 'number' && isSign(interval[0], ',');
  const ends = endsOfInterval(interval.slice(Number(isShort)));
  const index = (isShort ? space : onlyItem(space?.sup ?? space?.sub))?.text ?? '';
  const isLebesgue = isLetter(space, 'L') && !isSeminorm && /^[1-9]$/.test(index);
  const isSobolev =
    (isShort || isLetter(space, 'H')) && (isSeminorm ? /^\d$/ : /^[01]$/).test(index);
  if (!ends || !(isLebesgue || isSobolev) || (space.sub && space.sup) || group.primes > 0) {
    const message =
      'a norm is read only with its space and interval, as in \\|f\\|_{L^2(-1,1)} or |f|_{H^1(0,1)}';
    throw scope.choices.error('unsupported', message, group);
  }
  const [from, to] = ends.map((end) => scope.expression(end, group));
  const node = scope.binding([build.variable(scope.coordinate() ?? 'x')], true, () =>
    scope.expression(content, group),
  );
  const x =
    onlyItem(content)?.kind === 'number'
      ? build.variable('x')
      : mainVariable(scope, node, group, 'the norm');
  const p = isLebesgue ? Number(index) : 2;
  const orders = isLebesgue
    ? [0]
    : isSeminorm
      ? [Number(index)]
      : [0, 1].slice(0, Number(index) + 1);
  const powers = orders.map((order) => {
    const value = order > 0 ? scope.call('diff', group, node, x, number(order)) : node;
    return build.power(p % 2 === 0 ? value : scope.call('abs', group, value), number(p));
  });
  const integral = scope.call('integrate', group, build.add(powers), x, from, to);
  if (onlyItem(group.sup)?.text === `${p}`) return integral;
  const norm =
    p === 2
      ? scope.call('sqrt', group, integral)
      : build.power(integral, build.divide(number(1), number(p)));
  return raised(scope, p === 1 ? integral : norm, group);
}
