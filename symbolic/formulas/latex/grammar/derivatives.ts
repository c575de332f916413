// d/dx, ∂_x and ∇, and how far they reach.
import { printExpression } from '../../../expression/print.js';
import { build, type Expression } from '../../../expression/syntax.js';
import { findNode, freeVariables } from '../../../expression/variables.js';
import {
  hasScripts,
  isLetter,
  isRound,
  isSign,
  onlyItem,
  type Cursor,
  type Item,
  type Items,
} from '../layout/item.js';
import { derivative, raised } from './postfix.js';
import type { Factor, Scope } from './scope.js';
import { variableOf } from './symbols.js';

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

const MOST_OPERATORS = 50;

const isD = (item: Item | undefined): boolean =>
  (isLetter(item, 'd') || isSign(item, '\\partial')) && !item?.sub && item?.primes === 0;

const orderOf = (scope: Scope, item: Item): Expression =>
  item.sup ? scope.expression(item.sup, item) : build.number(1);

function fractionOperator(scope: Scope, item: Item): Operator | undefined {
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

function operatorOf(scope: Scope, item: Item): Operator | undefined {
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

/** A letter such as u would pass for a constant under a derivative or an integral. */
export function warnOfFunctions(
  scope: Scope,
  body: Expression,
  variable: Expression,
  at: Item,
  alsoY = false,
): void {
  const shown = printExpression(variable);
  for (const name of freeVariables(body)) {
    const isLikely = /^([uvwfg]|phi|psi)$/.test(name) || (alsoY && name === 'y');
    if (isLikely && name !== shown && !scope.isKnown(name))
      scope.choices.assume(
        `${name} does not depend on ${shown}`,
        `${name} is a function of ${shown}`,
        at,
      );
  }
}

/** The derivative of a mere letter is meant as that of an unknown function, never as 0. */
function requireDependence(
  scope: Scope,
  body: Expression,
  variables: readonly Expression[],
  at: Item,
): void {
  if (variables.some((variable) => scope.mayDependOn(body, variable))) return;
  const isSymbol = (node: Expression): boolean =>
    node.kind === 'call' &&
    (node.isDefinition === true ||
      /^(legendre|cheby|jacobi|gegen|laguerre|hermite)/.test(node.name));
  if (findNode(body, isSymbol)) {
    const message = `this can be read in two ways, as 0 or as a derivative at a point, since ${printExpression(body)} does not hold ${printExpression(variables[0])}; write a prime, or \\left. ... \\right|_{x=a}`;
    throw scope.choices.error('ambiguous', message, at);
  }
  const stranger = freeVariables(body).find((name) => !scope.isKnown(name));
  if (stranger === undefined) return;
  const message = `this is the derivative of ${stranger}, which is not defined as a function of ${printExpression(variables[0])}`;
  throw scope.choices.error('unsupported', message, at);
}

/** The first factor that holds the variable. If later ones hold it too, the reach is in doubt. */
function operandOf(
  scope: Scope,
  item: Item,
  variables: readonly Expression[],
  cursor: Cursor,
): Expression {
  const first = cursor.peek();
  const isFenced = first?.kind === 'group' && ['[', '\\{'].includes(first.text) && !first.sup;
  // In ∂_x u ∂_y v each derivative has its own operand.
  const stops = (): boolean => {
    const next = cursor.peek(isSign(cursor.peek(), '\\cdot') ? 1 : 0);
    const isOfSymbol =
      isLetter(first) && !variables.some((node) => printExpression(node) === first?.text);
    return isFenced || (isOfSymbol && next !== undefined && operatorOf(scope, next) !== undefined);
  };
  const factors = scope.factors(cursor, stops);
  const holders = (variable: Expression): Factor[] =>
    factors.filter(({ node }) => !node || scope.mayDependOn(node, variable));
  const holding = variables.map(holders).find(({ length }) => length > 1) ?? [];
  const advice = 'put brackets around all that the derivative acts on, and other factors before it';
  if (holding.length < 2 || scope.choices.fork('derivative', item, advice))
    return scope.product(factors);
  cursor.position = holding[1].start;
  return scope.product(factors.slice(0, factors.indexOf(holding[1])));
}

/** Reads a derivative with its operand, if one comes next. */
export function readDerivative(scope: Scope, cursor: Cursor): Expression | undefined {
  const item = cursor.peek() as Item;
  const whole =
    item.kind === 'command' && item.sup && !item.sub && item.primes === 0
      ? fractionOperator(scope, item)
      : undefined;
  const operator = whole?.operand ? whole : operatorOf(scope, item);
  if (!operator) return undefined;
  cursor.next();
  const { operand, isPartial } = operator;
  const steps = [...operator.steps];
  // Operators in a row share one operand.
  while (!operand && cursor.peek()) {
    const next = operatorOf(scope, cursor.peek() as Item);
    if (!next || next.operand) break;
    steps.push(...next.steps);
    if (steps.length > MOST_OPERATORS)
      throw scope.choices.error(
        'unsupported',
        `a row of over ${MOST_OPERATORS} derivatives is not read`,
        item,
      );
    cursor.next();
  }
  const variables = steps.map(({ variable }) => variable);
  const body = scope.binding(variables, true, () =>
    operand ? scope.expression(operand, item) : operandOf(scope, item, variables, cursor),
  );
  for (const variable of variables) {
    requireDependence(scope, body, [variable], item);
    warnOfFunctions(scope, body, variable, item, !isPartial);
  }
  const value = steps.reduceRight(
    (inner, { variable, order }) => derivative(scope, item, inner, variable, order),
    body,
  );
  return operator === whole ? raised(scope, value, item) : value;
}

/** Reads ∇u, ∇·u, ∇×u or Δu, if one comes next. Before a plain letter, Δ makes a name such as Δt. */
export function readNabla(scope: Scope, cursor: Cursor): Expression | undefined {
  const [item, next] = [cursor.peek() as Item, cursor.peek(1)];
  const isDelta =
    isLetter(item, 'Delta') && !scope.isKnown('Delta') && !hasScripts(item) && next?.gap === 0;
  if (isDelta && next && isLetter(next) && next.primes === 0 && !scope.definitions.has(next.text)) {
    cursor.position += 2;
    return raised(scope, variableOf(scope, { ...next, text: `Delta_${next.text}` }), next);
  }
  if (isDelta && next && (next.kind === 'group' || isLetter(next)))
    scope.choices.assume('Delta is the Laplacian', 'Delta is a difference', item);
  else if (!isSign(item, '\\nabla') || hasScripts(item)) return undefined;
  cursor.next();
  const joint = isDelta ? undefined : cursor.accept('\\cdot', '\\times');
  const operand = cursor.peek();
  const body =
    operand && isRound(operand)
      ? scope.expression(cursor.next().parts[0], operand)
      : scope.factor(cursor);
  if (operand && isRound(operand) && hasScripts(operand))
    throw scope.choices.error(
      'ambiguous',
      'the script may act on the derivative or on its operand; add brackets',
      operand,
    );
  const coordinates = ['x', 'y', 'z', 'x1', 'x2'].map((name) => build.variable(name));
  requireDependence(scope, body, coordinates, item);
  warnOfFunctions(scope, body, coordinates[0], item);
  return scope.call(
    isDelta ? 'laplace' : !joint ? 'grad' : joint.text === '\\cdot' ? 'div' : 'curl',
    item,
    body,
  );
}
