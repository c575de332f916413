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
import { mainVariable, withScripts } from './postfix.js';
import type { Scope } from './scope.js';
import { readCases, readMatrix } from './tables.js';
import { readNorm } from './norms.js';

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
  const mayRound =
    !sup &&
    group.primes === 0 &&
    (inner?.text === '\\sqrt' ||
      (isQuotient && node.kind === 'divide' && node.divisor.kind === 'number'));
  if (mayRound && text === '\\{')
    scope.choices.assume('the curly brackets only group', 'they give the fractional part', group);
  const isFloor = mayRound && text === '[';
  if (isFloor && scope.choices.guess('[a/b] is the integer part', '[a/b] is a/b') === 0)
    return scope.call('floor', group, node);
  return withRest(node);
}
