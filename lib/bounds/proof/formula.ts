/**
 * The certificate is for the elementary form of f. Its guards keep it from having values where the
 * formula as written has none, as where ∫₀¹ tˣ dt diverges. But it takes the derivative of a jump for 0.
 */
import { InputError } from '../../../symbolic/base/errors.js';
import { parseExpression } from '../../../symbolic/expression/parse.js';
import { isCallOf, type Expression } from '../../../symbolic/expression/syntax.js';
import { CALCULUS_FUNCTIONS } from '../../../symbolic/expression/tensors/nodes.js';
import {
  boundName,
  findNode,
  freeNames,
  isBinder,
} from '../../../symbolic/expression/variables.js';
import { toExpression, toFunction, type Formula } from '../../numeric/real.js';
import type { BoundedProblem } from './certificate.js';
import type { Domain } from './geometry/domain.js';
import { boundSource } from './source.js';

const JUMPS = ['floor', 'ceil', 'sign', 'mod', 'if'];

function refuseDerivativeOfJump(formula: Expression): void {
  const coordinates = freeNames(formula);
  const isIndex = (name: string): boolean =>
    !coordinates.includes(name) &&
    !!findNode(
      formula,
      (node) => isBinder(node) && isCallOf(node, 'sum', 'product') && boundName(node) === name,
    );
  const mayJump = (node: Expression): boolean =>
    isCallOf(node, ...JUMPS) && !freeNames(node).every(isIndex);
  const derivative = findNode(
    formula,
    (node) => isCallOf(node, 'diff', ...CALCULUS_FUNCTIONS) && !!findNode(node, mayJump),
  );
  if (!derivative) return;
  const message = 'f must be a bounded function, but this is a derivative of one that may jump';
  throw new InputError('unbounded-source', message, derivative.place);
}

function isBoundedOn(domain: Domain, f: Expression): boolean {
  try {
    return boundSource(f, domain) < Infinity;
  } catch (error) {
    if (error instanceof InputError && error.code === 'unbounded-source') return false;
    throw error;
  }
}

/** Fails unless the right-hand side is certainly defined and bounded on the domain. */
export function readSource(formula: Formula, domain: Domain): BoundedProblem {
  const f = toFunction(formula, '--f', 2);
  refuseDerivativeOfJump(
    typeof formula === 'string'
      ? parseExpression(formula, { origin: '--f', variables: ['x', 'y', 'r', 'phi'] })
      : toExpression(formula, '--f'),
  );
  const jump = findNode(f, (node) => isCallOf(node, 'floor'));
  if (jump) {
    const message = 'a bound takes no function of x or y that jumps, such as floor, sign or if';
    throw new InputError('not-elementary', message, jump.place);
  }
  // The bound of f would fail on such a guard too, but could not name the condition.
  const open = findNode(f, (node) => !!node.proviso && !isBoundedOn(domain, node));
  if (open) {
    const message = `this part of f has a closed form where ${open.proviso}, which is not proved on the whole domain`;
    throw new InputError('unbounded-source', message, open.place);
  }
  return { f, sourceSize: boundSource(f, domain), domain };
}
