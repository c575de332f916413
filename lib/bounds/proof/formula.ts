/**
 * The certificate is for the elementary form of f. That form may have values where the formula as
 * written has none: ∫₀¹ tˣ dt becomes 1/(x + 1) also where it diverges, and the derivative of a jump 0.
 */
import { InputError } from '../../../symbolic/base/errors.js';
import { simplify } from '../../../symbolic/expression/evaluate.js';
import { parseExpression } from '../../../symbolic/expression/parse.js';
import {
  children,
  infiniteEnd,
  isCallOf,
  type Call,
  type Expression,
} from '../../../symbolic/expression/syntax.js';
import { CALCULUS_FUNCTIONS } from '../../../symbolic/expression/tensors/nodes.js';
import {
  boundName,
  findNode,
  freeNames,
  isBinder,
  oncePerNode,
} from '../../../symbolic/expression/variables.js';
import { toExpression, toFunction, type Formula } from '../../numeric/real.js';
import type { BoundedProblem } from './certificate.js';
import type { Domain } from './geometry/domain.js';
import { boundSource } from './source.js';

const JUMPS = ['floor', 'ceil', 'sign', 'mod', 'if'];

/** For `a RELATION b`, a formula that is defined and bounded only where that holds. */
const WITNESSES: Record<string, (a: string, b: string) => string> = {
  '>': (a, b) => `log((${a}) - (${b}))`,
  '<': (a, b) => `log((${b}) - (${a}))`,
  '>=': (a, b) => `sqrt((${a}) - (${b}))`,
  '<=': (a, b) => `sqrt((${b}) - (${a}))`,
  '!=': (a, b) => `1/((${a}) - (${b}))`,
};

/** A polynomial in x and y equals a number only on curves, and u does not depend on f there. */
const OFF_CURVES = /^(?:[-+*() xy\d]|\^\d)+ != [-\d/]+$/;

/** Whether one alternative of a condition of `simplify` is proved almost everywhere on the domain. */
function holdsOn(domain: Domain, condition: string): boolean {
  return condition.split(' or ').some((alternative) => {
    if (OFF_CURVES.test(alternative)) return true;
    const [a, relation, b] = alternative.split(/ ([<>]=?|!=) /);
    if (!relation || alternative.includes(' for each ')) return false;
    try {
      return boundSource(toFunction(WITNESSES[relation](a, b), '--f', 2), domain) < Infinity;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  });
}

function isSumOrProduct(node: Expression): node is Call {
  return isCallOf(node, 'sum', 'product');
}

/** An integral, a limit or a series, as opposed to what is written out term by term. */
function isLimitProcess(node: Expression): boolean {
  if (isSumOrProduct(node)) return node.args.some(infiniteEnd);
  return isBinder(node) && !isCallOf(node, 'diff', 'subs');
}

/** Fails unless the formula, as it is written, has the values of its elementary form on the domain. */
function requireFaithfulForm(formula: Expression, domain: Domain): void {
  const coordinates = freeNames(formula);
  const isIndex = (name: string): boolean =>
    !coordinates.includes(name) &&
    !!findNode(formula, (node) => isSumOrProduct(node) && boundName(node) === name);
  const findVarying = (whole: Expression, test: (node: Expression) => boolean): boolean =>
    !!findNode(whole, (node) => test(node) && !freeNames(node).every(isIndex));

  const derivative = findNode(
    formula,
    (node) =>
      isCallOf(node, 'diff', ...CALCULUS_FUNCTIONS) &&
      findVarying(node, (part) => isCallOf(part, ...JUMPS)),
  );
  if (derivative) {
    const message = 'f must be a bounded function, but this is a derivative of one that may jump';
    throw new InputError('unbounded-source', message, derivative.place);
  }

  // The conditions of a part may name a bound variable, so the outermost binder is taken as a whole.
  const visit: (node: Expression) => boolean = oncePerNode((node) => {
    if (!isBinder(node) && !isCallOf(node, 'max', 'min')) return children(node).every(visit);
    if (isBinder(node) && !findVarying(node, isLimitProcess)) return true;
    const conditions = simplify(node).conditions();
    const open = conditions.find((condition) => !holdsOn(domain, condition));
    if (open === undefined) return true;
    const message = `this part of f has a closed form where ${open}, which is not proved on the whole domain`;
    throw new InputError('unbounded-source', message, node.place);
  });
  visit(formula);
}

/** Fails unless the right-hand side is certainly defined and bounded on the domain. */
export function readSource(formula: Formula, domain: Domain): BoundedProblem {
  const f = toFunction(formula, '--f', 2);
  const jump = findNode(f, (node) => isCallOf(node, 'floor'));
  if (jump) throw new InputError('not-elementary', 'a bound takes no floor of x or y', jump.place);
  const sourceSize = boundSource(f, domain);
  const written =
    typeof formula === 'string'
      ? parseExpression(formula, { origin: '--f', variables: ['x', 'y', 'r', 'phi'] })
      : toExpression(formula, '--f');
  requireFaithfulForm(written, domain);
  return { f, sourceSize, domain };
}
