// The signs for a derivative: d^n/dx^n, ∂_x, and their powers.
import { printExpression } from '../../../expression/print.js';
import { build, type Expression } from '../../../expression/syntax.js';
import {
  hasScripts,
  isLetter,
  isRound,
  isSign,
  onlyItem,
  type Item,
  type Items,
} from '../layout/item.js';
import type { Scope } from './scope.js';
import { variableOf } from './names.js';

interface Step {
  readonly variable: Expression;
  readonly order: Expression;
}

interface Operator {
  readonly steps: readonly Step[];
  /** What it acts on, if that stands in the numerator. */
  readonly operand?: Items;
  readonly isPartial: boolean;
}

const isD = (item: Item | undefined): boolean =>
  (isLetter(item, 'd') || isSign(item, '\\partial')) && !item?.sub && item?.primes === 0;

const orderOf = (scope: Scope, item: Item): Expression =>
  item.sup ? scope.expression(item.sup, item) : build.number(1);

export function fractionOperator(scope: Scope, item: Item): Operator | undefined {
  if (item.kind !== 'command' || item.text !== '\\frac') return undefined;
  const [[top, ...operand], below] = item.parts;
  const fits = (part: Item, index: number): boolean =>
    index % 2 === 0
      ? isD(part) && part.text === top.text && !part.sup
      : isLetter(part) || part.kind === 'word';
  if (!isD(top) || below.length === 0 || below.length % 2 === 1 || !below.every(fits))
    return undefined;
  const steps = below
    .filter((_, index) => index % 2 === 1)
    .map((part) => ({ variable: variableOf(scope, part), order: orderOf(scope, part) }));
  const orders = steps.map(({ order }) => printExpression(order));
  const total = orders.every((order) => /^\d+$/.test(order))
    ? `${orders.reduce((sum, order) => sum + Number(order), 0)}`
    : orders.join(' + ');
  if (total !== printExpression(orderOf(scope, top)))
    throw scope.choices.error(
      'syntax',
      'the orders above and below the line of this derivative differ',
      item,
    );
  const mayBeQuotient = isLetter(top) && !top.font && operand.length > 0 && scope.isKnown('d');
  if (
    mayBeQuotient &&
    scope.choices.fork('d', item, 'write \\mathrm{d} in a derivative, or d \\cdot for the factor')
  )
    return undefined;
  return {
    steps,
    operand: operand.length > 0 ? operand : undefined,
    isPartial: top.kind === 'sign',
  };
}

export function operatorOf(scope: Scope, item: Item): Operator | undefined {
  if (isSign(item, '\\partial')) {
    const sub = item.sub ?? [];
    if (
      sub.length === 0 ||
      item.primes > 0 ||
      !sub.every((part) => isLetter(part) && !part.sup && !/^[ijkn]$/.test(part.text))
    )
      throw scope.choices.error(
        'unsupported',
        '\\partial is read only with its variable, as in \\partial_x',
        item,
      );
    // In ∂^2_{xy} the exponent only counts the variables.
    const counts = sub.length > 1 && (!item.sup || onlyItem(item.sup)?.text === `${sub.length}`);
    if (sub.length > 1 && !counts)
      throw scope.choices.error(
        'syntax',
        'the order of this derivative does not fit its variables',
        item,
      );
    const order = counts ? build.number(1) : orderOf(scope, item);
    return {
      steps: sub.map((part) => ({ variable: variableOf(scope, part), order })),
      isPartial: true,
    };
  }
  if (!isRound(item)) return hasScripts(item) ? undefined : fractionOperator(scope, item);
  const [content] = item.parts;
  const inner =
    content.length === 1 && !item.sub && item.primes === 0 && !isRound(content[0])
      ? operatorOf(scope, content[0])
      : undefined;
  if (!inner || inner.operand) return undefined;
  const steps = inner.steps.map(({ variable, order }) => ({
    variable,
    order: build.multiply([order, orderOf(scope, item)]),
  }));
  return { ...inner, steps };
}
