// d/dx, ∂_x and ∇, and how far they reach.
import { printExpression } from '../../../expression/print.js';
import { build, type Expression } from '../../../expression/syntax.js';
import { findNode, freeVariables } from '../../../expression/variables.js';
import { hasScripts, isLetter, isRound, isSign, type Cursor, type Item } from '../layout/item.js';
import { derivative, raised } from './postfix.js';
import type { Factor, Scope } from './scope.js';
import { variableOf } from './names.js';
import { operatorOf, fractionOperator } from './operators.js';

const MOST_OPERATORS = 50;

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
