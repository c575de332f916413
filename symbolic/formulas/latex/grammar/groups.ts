// What stands between brackets or bars.
import { build, children, type Expression } from '../../../expression/syntax.js';
import { ENTRY } from '../../../expression/tensors/nodes.js';
import {
  isLetter,
  isRound,
  isSign,
  onlyItem,
  splitAt,
  type Item,
  type Items,
} from '../layout/item.js';
import { argumentsIn } from './application.js';
import { mainVariable, raised, withScripts } from './postfix.js';
import type { Scope } from './scope.js';
import { readCases, readMatrix } from './tables.js';

const { number } = build;

const ROUNDINGS = new Map([
  ['\\lfloor', 'floor'],
  ['\\lceil', 'ceil'],
]);

/** `node` at the point under a bar, or its difference between the two points of the bar. */
export function substituted(
  scope: Scope,
  node: Expression,
  bar: Item,
): { variable: Expression; value: Expression } {
  const [lower, upper] = [bar.sub ?? [], bar.sup].map((script) => script && splitAt(script, '='));
  const names = [lower, upper].flatMap((parts) =>
    parts?.length === 2 ? [scope.expression(parts[0], bar)] : [],
  );
  const isShaped = [lower, upper].every((parts) => !parts || parts.length <= 2);
  const agree = new Set(names.map((name) => ('name' in name ? name.name : ''))).size <= 1;
  if (!bar.sub || bar.primes > 0 || !isShaped || !agree || (names.length === 0 && !upper))
    throw scope.choices.error(
      'unsupported',
      'this bar is read only with _{x=a}, or with _a^b',
      bar,
    );
  const variable = names[0] ?? mainVariable(scope, node, bar, 'the bar');
  const at = (parts: Items[]): Expression =>
    scope.call('subs', bar, node, variable, scope.expression(parts[parts.length - 1], bar));
  if (!scope.mayDependOn(node, variable) && !scope.isVariable((variable as { name: string }).name))
    scope.choices.assume('what the bar acts on is a constant', 'it is a function', bar);
  return {
    variable,
    value: upper ? build.subtract(at(upper), at(lower as Items[])) : at(lower as Items[]),
  };
}

/** The two ends in (a, b), ([a, b]) or [a, b]. */
export function endsOfInterval(items: Items): Items[] | undefined {
  const only = onlyItem(items);
  if (only?.kind !== 'group' || !['(', '['].includes(only.text)) return undefined;
  const parts = splitAt(only.parts[0], ',');
  return parts.length === 2 ? parts : endsOfInterval(only.parts[0]);
}

/** A norm or seminorm whose subscript names the space and the interval, as L^2(-1,1) does. */
function readNorm(scope: Scope, group: Item, content: Items, isSeminorm: boolean): Expression {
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

/** (a)_n, an entry (A)_{i,j}, or the matrix (f)_{i ≤ m, j ≤ n}. */
function withSubscript(scope: Scope, group: Item, sub: Items): Expression {
  const ranges = splitAt(sub, ',').map((part) => splitAt(part, '<='));
  if (ranges.length === 2 && ranges.every((range) => range.length === 2)) {
    const [[i, rows], [j, columns]] = ranges.map((range) =>
      range.map((part) => scope.expression(part, group)),
    );
    const entry = scope.binding([i, j], false, () => scope.expression(group.parts[0], group));
    return scope.call('matrix', group, entry, i, j, rows, columns);
  }
  const [node, indices] = [scope.expression(group.parts[0], group), argumentsIn(scope, sub, group)];
  if (scope.isTensor(node)) return scope.call(ENTRY, group, node, ...indices);
  if (!isRound(group) || indices.length > 1 || isLetter(onlyItem(sub), 'x', 'y', 'z', 't'))
    throw scope.choices.error('unsupported', 'this subscript is not read', sub[0]);
  const [n] = indices;
  const isFalling =
    scope.choices.guess('(a)_n is the rising factorial', '(a)_n is the falling factorial') === 1;
  return scope.call(
    'pochhammer',
    group,
    isFalling ? build.add([node, build.negate(n), number(1)]) : node,
    n,
  );
}

export function readGroup(scope: Scope, group: Item): Expression {
  const { text, close, sub, sup } = group;
  const [content] = group.parts;
  const inner = onlyItem(content);
  const withRest = (node: Expression): Expression =>
    withScripts(scope, node, { ...group, sub: undefined });
  if (text === 'cases' || (text === '\\{' && close === '.'))
    return withScripts(
      scope,
      readCases(scope, group, inner?.text === 'matrix' ? inner.parts[0] : content),
      group,
    );
  if (text === 'determinant')
    return withScripts(scope, scope.call('det', group, readMatrix(scope, group)), group);
  if (text === 'matrix') {
    const matrix = readMatrix(scope, group);
    return withRest(
      sub ? scope.call(ENTRY, group, matrix, ...argumentsIn(scope, sub, group)) : matrix,
    );
  }
  if (text === '\\|') return readNorm(scope, group, content, false);
  const isDoubled = text === '|' && inner?.kind === 'group' && inner.text === '|';
  if (text === '|' && (sub || (isDoubled && inner.isTight && !inner.side)))
    return readNorm(scope, group, isDoubled ? inner.parts[0] : content, !isDoubled);
  const isPair = { '(': ')', '[': ']' }[text] ?? close;
  if (text === '\\langle' || isPair !== close || content.some((item) => isSign(item, ','))) {
    const message =
      'a pair in brackets is not read: it may be an inner product, an interval or a vector';
    throw scope.choices.error('unsupported', message, group);
  }
  const isDifference = text === '[' && sub && (sup || sub.some((item) => isSign(item, '=')));
  const isAtPoint = text === '(' && sub?.some((item) => isSign(item, '='));
  if (isDifference || isAtPoint || (text === '.' && close !== '.'))
    return substituted(scope, scope.expression(content, group), group).value;
  if (sub) return withRest(withSubscript(scope, group, sub));
  if (['[', '\\{'].includes(text) && (isLetter(inner) || inner?.text === '[')) {
    const message =
      'these brackets group nothing, so they may mean a jump, an integer part or a set';
    throw scope.choices.error('unsupported', message, group);
  }
  const node = scope.expression(content, group);
  if (text === '|')
    return withRest(scope.call(inner?.text === 'matrix' ? 'det' : 'abs', group, node));
  const isColumn =
    text === '(' &&
    inner?.text === 'matrix' &&
    !inner.isFenced &&
    children(node).length === 2 &&
    !scope.isTensor(children(node)[0]);
  if (
    isColumn &&
    scope.choices.guess(
      'a column of two is a binomial coefficient',
      'a column of two is a vector',
    ) === 0
  )
    return withRest(scope.call('binomial', group, ...children(node)));
  const rounding = ROUNDINGS.get(text);
  if (rounding) return withRest(scope.call(rounding, group, node));
  // Square brackets that group nothing, as in [n/2], are the older sign for the integer part.
  const isQuotient =
    content.length === 1
      ? content[0].text === '\\frac'
      : content.length === 3 && isSign(content[1], '/');
  const isFloor =
    text === '[' &&
    !sup &&
    group.primes === 0 &&
    isQuotient &&
    node.kind === 'divide' &&
    node.divisor.kind === 'number';
  if (isFloor && scope.choices.guess('[a/b] is the integer part', '[a/b] is a/b') === 0)
    return scope.call('floor', group, node);
  return withRest(node);
}
