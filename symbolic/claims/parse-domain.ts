import { InputError } from '../base/errors.js';
import type { ExpressionParser } from '../expression/parse.js';
import type { Expression } from '../expression/syntax.js';
import { INFINITIES, type TokenCursor } from '../expression/tokens.js';
import type { Bound, Variable } from './claim.js';

const ORDERS = ['<', '<=', '>', '>='];

/** One entry of a `for` clause: `d >= 2`, `k in 0..n`, `0 <= k < n`, `real x in (0, 1]` or `real x`. */
export function parseVariable(cursor: TokenCursor, parser: ExpressionParser): Variable {
  const isReal = cursor.accept('real');
  const isMarked = isReal || cursor.accept('integer');

  function bound(isOpen: boolean, side: 'lower' | 'upper'): Bound | undefined {
    const signs = ['+', '-'].includes(cursor.peek().text) ? 1 : 0;
    if (!INFINITIES.includes(cursor.peek(signs).text.toLowerCase()))
      return { at: parser.expression(), isOpen };
    const { place, text } = cursor.next();
    if ((text === '-') !== (side === 'lower'))
      throw new InputError('empty-range', 'the range is empty', place);
    if (signs > 0) cursor.next();
    return undefined;
  }

  function named(node: Expression): Variable {
    if (node.kind === 'variable') return { name: node.name, isInteger: !isReal, place: node.place };
    throw new InputError(
      'syntax',
      'expected a variable, as in "d >= 2" or "k in 0..n"',
      node.place,
    );
  }

  const first = parser.expression();
  if (cursor.accept('in')) {
    const variable = named(first);
    if (!startsInterval(cursor)) {
      const lower = bound(false, 'lower');
      cursor.expect('..');
      return { ...variable, lower, upper: bound(false, 'upper') };
    }
    if (!isMarked) {
      const message = `write "real ${variable.name} in [a, b]" for reals, or "${variable.name} in a..b" for integers`;
      throw new InputError('ambiguous', message, variable.place);
    }
    const lower = bound(cursor.next().text === '(', 'lower');
    cursor.expect(',');
    const upper = bound(false, 'upper');
    const isOpen = cursor.accept(')');
    if (!isOpen) cursor.expect(']');
    return { ...variable, lower, upper: upper && { ...upper, isOpen } };
  }
  if (!ORDERS.includes(cursor.peek().text)) {
    const [joint, next] = [cursor.peek(), cursor.peek(1)];
    const isListed = [',', 'and'].includes(joint.text) && next.kind === 'name';
    // In `real x, y > 0` people take y for a real, but it would be an integer.
    if (isReal && isListed && !['real', 'integer'].includes(next.text)) {
      const message = `this can be read in two ways; write "real ${next.text}" or "integer ${next.text}"`;
      throw new InputError('ambiguous', message, next.place);
    }
    // In `m, n >= 0` people bound both, but m would be any integer.
    if (!isMarked && isListed && [...ORDERS, 'in'].includes(cursor.peek(2).text)) {
      const { name, place } = named(first);
      const message = `this can be read in two ways; give ${name} a range of its own, or write "integer ${name}"`;
      throw new InputError('ambiguous', message, place);
    }
    return named(first);
  }

  const order = cursor.next().text;
  const [ahead, behind] = order.startsWith('<')
    ? (['upper', 'lower'] as const)
    : (['lower', 'upper'] as const);
  const second = bound(order.length === 1, ahead);
  if (second && cursor.peek().text.startsWith(order[0])) {
    const last = bound(cursor.next().text.length === 1, ahead);
    return { ...named(second.at), [behind]: { ...second, at: first }, [ahead]: last };
  }
  if (second && first.kind !== 'variable')
    return { ...named(second.at), [behind]: { ...second, at: first } };
  return { ...named(first), [ahead]: second };
}

/** Tells `(0, 1)` from `(n - 1)..n`. */
function startsInterval(cursor: TokenCursor): boolean {
  if (cursor.peek().text !== '(') return cursor.peek().text === '[';
  for (let ahead = 0, depth = 0; cursor.peek(ahead).kind !== 'end'; ahead++) {
    const { text } = cursor.peek(ahead);
    if (text === ',' && depth === 1) return true;
    depth += text === '(' || text === '[' ? 1 : text === ')' || text === ']' ? -1 : 0;
    if (depth === 0) break;
  }
  return false;
}

/** Adds a variable to a domain. A second entry for a variable may give its other bound. */
export function addVariable(domain: Variable[], variable: Variable): void {
  const position = domain.findIndex(({ name }) => name === variable.name);
  if (position < 0) {
    domain.push(variable);
    return;
  }
  const known = domain[position];
  if (
    (known.lower && variable.lower) ||
    (known.upper && variable.upper) ||
    (known.isInteger && !variable.isInteger)
  ) {
    throw new InputError('syntax', `${variable.name} has a range already`, variable.place);
  }
  domain[position] = {
    ...known,
    lower: known.lower ?? variable.lower,
    upper: known.upper ?? variable.upper,
  };
}
