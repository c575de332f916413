import { InputError } from '../../base/errors.js';
import type { ExpressionParser } from '../../expression/parse.js';
import { build, type Expression } from '../../expression/syntax.js';
import { INFINITIES, type Token, type TokenCursor } from '../../expression/tokens.js';
import { freeVariables } from '../../expression/variables.js';
import type { Bound, Comparison, Constraint, Domain, Relation, Variable } from '../claim.js';
import { comparisonsOf } from '../notation.js';

const ORDERS = ['<', '<=', '>', '>='];
const PARITIES = ['odd', 'even'] as const;

/** What stands after `for`. */
export interface Clauses {
  readonly domain: Variable[];
  readonly constraints: Constraint[];
}

/**
 * Turns `odd` and `even` into symbols where they follow an operand and end an entry. If the
 * statement uses the word anywhere else, or the file defines it, it stays the user's name.
 */
export function markParities(
  tokens: readonly Token[],
  isDefined: (name: string) => boolean,
): Token[] {
  const start = tokens.findIndex(({ text }) => text === 'for');
  const endsEntry = (index: number): boolean => {
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    const isAfterOperand =
      start >= 0 &&
      index > start &&
      (before.kind !== 'symbol' || before.text === ')') &&
      !['for', 'real', 'integer', 'and', 'in'].includes(before.text);
    return isAfterOperand && ['', ',', 'and', 'for', 'expect'].includes(after.text);
  };
  const words: string[] = PARITIES.filter(
    (word) =>
      !isDefined(word) && tokens.every(({ text }, index) => text !== word || endsEntry(index)),
  );
  return tokens.map((token) => (words.includes(token.text) ? { ...token, kind: 'symbol' } : token));
}

function acceptParity(cursor: TokenCursor): (typeof PARITIES)[number] | undefined {
  return cursor.peek().kind === 'symbol' ? PARITIES.find((word) => cursor.accept(word)) : undefined;
}

/** A bound, or none for an infinite one. */
function parseBound(
  cursor: TokenCursor,
  parser: ExpressionParser,
  isOpen: boolean,
  side: 'lower' | 'upper',
): Bound | undefined {
  const signs = ['+', '-'].includes(cursor.peek().text) ? 1 : 0;
  if (!INFINITIES.includes(cursor.peek(signs).text.toLowerCase()))
    return { at: parser.expression(), isOpen };
  const { place, text } = cursor.next();
  if ((text === '-') !== (side === 'lower'))
    throw new InputError('empty-range', 'the range is empty', place);
  if (signs > 0) cursor.next();
  return undefined;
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

/** An expression with the bounds that an entry gives it. */
interface Bounded {
  readonly subject: Expression;
  readonly lower?: Bound;
  readonly upper?: Bound;
}

/** What follows `in`: `0..n` or `(0, 1]`. */
function parseMembership(
  cursor: TokenCursor,
  parser: ExpressionParser,
  subject: Expression,
  isMarked: boolean,
): Bounded {
  if (!startsInterval(cursor)) {
    if (subject.kind !== 'variable') throw expectedVariable(subject);
    const lower = parseBound(cursor, parser, false, 'lower');
    cursor.expect('..');
    return { subject, lower, upper: parseBound(cursor, parser, false, 'upper') };
  }
  if (!isMarked && subject.kind === 'variable') {
    const message = `write "real ${subject.name} in [a, b]" for reals, or "${subject.name} in a..b" for integers`;
    throw new InputError('ambiguous', message, subject.place);
  }
  const lower = parseBound(cursor, parser, cursor.next().text === '(', 'lower');
  cursor.expect(',');
  const upper = parseBound(cursor, parser, false, 'upper');
  const isOpen = cursor.accept(')');
  if (!isOpen) cursor.expect(']');
  return { subject, lower, upper: upper && { ...upper, isOpen } };
}

/** The rest of `d >= 2`, `0 <= k < n` or `i + j <= p`, whose first expression is read. */
function parseOrder(cursor: TokenCursor, parser: ExpressionParser, first: Expression): Bounded {
  const order = cursor.next().text;
  const [ahead, behind] = order.startsWith('<')
    ? (['upper', 'lower'] as const)
    : (['lower', 'upper'] as const);
  const second = parseBound(cursor, parser, order.length === 1, ahead);
  if (second && cursor.peek().text.startsWith(order[0])) {
    const last = parseBound(cursor, parser, cursor.next().text.length === 1, ahead);
    return { subject: second.at, [behind]: { ...second, at: first }, [ahead]: last };
  }
  if (second?.at.kind === 'variable' && first.kind !== 'variable')
    return { subject: second.at, [behind]: { ...second, at: first } };
  return { subject: first, [ahead]: second };
}

function expectedVariable({ place }: Expression): InputError {
  return new InputError('syntax', 'expected a variable, as in "d >= 2" or "k in 0..n"', place);
}

/** A variable without bounds must not seem to share the type or the bounds of the next one. */
function refuseList(
  cursor: TokenCursor,
  subject: Expression,
  marker: string | undefined,
  domain: Domain,
): void {
  const [joint, next] = [cursor.peek(), cursor.peek(1)];
  const isListed = [',', 'and'].includes(joint.text) && next.kind === 'name';
  if (subject.kind !== 'variable') throw expectedVariable(subject);
  if (!isListed) return;
  // In `real x, y > 0` people take y for a real, but it would be an integer.
  const typed = ['real', 'integer', subject.name, ...domain.map(({ name }) => name)];
  if (marker === 'real' && !typed.includes(next.text)) {
    const message = `this can be read in two ways; write "real ${next.text}" or "integer ${next.text}"`;
    throw new InputError('ambiguous', message, next.place);
  }
  // In `m, n >= 0` people bound both, but m would be any integer.
  if (!marker && [...ORDERS, 'in', '!=', ...PARITIES].includes(cursor.peek(2).text)) {
    const message = `this can be read in two ways; give ${subject.name} a range of its own, or write "integer ${subject.name}"`;
    throw new InputError('ambiguous', message, subject.place);
  }
}

/** Adds a variable to a domain. A second entry may give its other bound, or tie it to others. */
function addVariable({ domain, constraints }: Clauses, variable: Variable): void {
  const position = domain.findIndex(({ name }) => name === variable.name);
  if (position < 0) {
    domain.push(variable);
    return;
  }
  const known = domain[position];
  const used = [variable.lower, variable.upper].flatMap((end) =>
    end ? freeVariables(end.at) : [],
  );
  const isAmong = (variables: readonly Variable[]): boolean =>
    variables.some(({ name }) => used.includes(name));
  const isSecondBound = (known.lower && variable.lower) || (known.upper && variable.upper);
  if ((isSecondBound && !isAmong(domain)) || (known.isInteger && !variable.isInteger))
    throw new InputError('syntax', `${variable.name} has a range already`, variable.place);
  if (isSecondBound || isAmong(domain.slice(position))) {
    const left = { ...build.variable(variable.name), place: variable.place };
    constraints.push(...comparisonsOf(variable).map((bound) => ({ ...bound, left })));
    return;
  }
  domain[position] = {
    ...known,
    lower: known.lower ?? variable.lower,
    upper: known.upper ?? variable.upper,
  };
}

/**
 * Adds one entry of a `for` clause: a range such as `d >= 2`, `0 <= k < n` or `real x in (0, 1]`,
 * or a condition such as `m != n`, `n odd` or `i + j <= p`.
 */
export function parseEntry(cursor: TokenCursor, parser: ExpressionParser, clauses: Clauses): void {
  const marker = ['real', 'integer'].find((word) => cursor.accept(word));
  const first = parser.expression();
  const { text, kind } = cursor.peek();
  let entry: Bounded = { subject: first };
  if (cursor.accept('in')) entry = parseMembership(cursor, parser, first, marker !== undefined);
  else if (ORDERS.includes(text)) entry = parseOrder(cursor, parser, first);
  else if (cursor.accept('!=') || cursor.accept('=')) {
    const equation: Comparison = {
      left: first,
      relation: text as Relation,
      right: parser.expression(),
    };
    clauses.constraints.push(equation);
    // `x != 0` does not say whether x is an integer, so it declares nothing.
    if (!marker) return;
  } else if (kind !== 'symbol' || !(PARITIES as readonly string[]).includes(text))
    refuseList(cursor, first, marker, clauses.domain);

  const { subject, lower, upper } = entry;
  if (subject.kind === 'variable') {
    const { name, place } = subject;
    if (marker === 'integer' && clauses.domain.some((old) => old.name === name && !old.isInteger))
      throw new InputError('syntax', `${name} has a range already, as a real variable`, place);
    addVariable(clauses, { name, isInteger: marker !== 'real', lower, upper, place });
  } else {
    if (marker) throw expectedVariable(subject);
    const bounds = comparisonsOf({ name: '', isInteger: false, lower, upper });
    clauses.constraints.push(...bounds.map((bound) => ({ ...bound, left: subject })));
  }
  const parity = acceptParity(cursor);
  if (parity) clauses.constraints.push({ of: subject, parity });
}
