// Readers for the values of options. `origin` names the option in messages, such as `--degree`.
import { InputError, LimitError, type Place } from '../base/errors.js';
import { formatCount } from '../base/limits.js';
import { coordinateNames } from '../base/names.js';
import { isInteger, numerator, type Rational } from '../algebra/rationals/rational.js';
import { toElementary } from './elementary.js';
import { ExpressionParser, parseExpression } from './parse.js';
import { build, type Expression } from './syntax.js';
import { findCalculus } from './tensors/calculus.js';
import { entriesOf } from './tensors/entries.js';
import { toList } from './tensors/nodes.js';
import { toRational, tryRational } from './to-algebra.js';
import { TokenCursor, tokenize, type Token } from './tokens.js';
import { boundName, findNode, freeVariables, isBinder, substituteVariables } from './variables.js';

export interface IntegerRange {
  readonly min?: number;
  readonly max?: number;
}

function placeOfVariable(expression: Expression, name: string): Place | undefined {
  const found = findNode(
    expression,
    (node) => node.kind === 'variable' && node.name === name && !!node.place,
  );
  return found?.place ?? expression.place;
}

function requireConstant(expression: Expression): Expression {
  const [name] = freeVariables(expression) as (string | undefined)[];
  if (name === undefined) return expression;
  throw new InputError(
    'not-constant',
    `expected a number, but found the variable ${name}`,
    placeOfVariable(expression, name),
  );
}

function toInteger(
  expression: Expression,
  { min = -Infinity, max = Number.MAX_SAFE_INTEGER }: IntegerRange,
): number {
  const { place } = requireConstant(expression);
  const value = tryRational(expression);
  if (!value || !isInteger(value))
    throw new InputError('not-integer', 'expected an integer', place);
  if (numerator(value) < min)
    throw new InputError('out-of-range', `expected ${min} or more`, place);
  if (numerator(value) > max) throw new LimitError(`the limit is ${formatCount(max)}`, place);
  return Number(numerator(value));
}

export function parseConstant(text: string, origin: string): Expression {
  return requireConstant(parseExpression(text, { origin }));
}

export function parseRational(text: string, origin: string): Rational {
  return toRational(parseConstant(text, origin));
}

export function parseInteger(text: string, origin: string, range: IntegerRange = {}): number {
  return toInteger(parseExpression(text, { origin }), range);
}

/** Comma-separated expressions that fill `tokens`, whose last has the kind `end`. */
function listOf(tokens: readonly Token[], variables?: readonly string[]): Expression[] {
  const cursor = new TokenCursor(tokens);
  const parser = new ExpressionParser(cursor, { variables });
  const items = [parser.expression()];
  while (cursor.accept(',')) items.push(parser.expression());
  if (cursor.peek().kind !== 'end') throw cursor.unexpected('"," or an operator');
  return items;
}

export function parseList(
  text: string,
  origin: string,
  variables?: readonly string[],
): Expression[] {
  return listOf(tokenize({ text, offset: 0, origin }), variables);
}

export function parseIntegerList(text: string, origin: string, range: IntegerRange = {}): number[] {
  return parseList(text, origin).map((item) => toInteger(item, range));
}

/**
 * Whether a blank between two tokens parts two points: `1,0 -1,0` but not `1 - a,0` or `1, 0`. At the
 * start of a line, a sign belongs to a new point even if a blank follows it.
 */
function startsPoint(before: Token, token: Token, after: Token, startsLine: boolean): boolean {
  const endsOperand = before.kind !== 'symbol' || [')', ']', '!'].includes(before.text);
  const isSign =
    ['+', '-'].includes(token.text) && (startsLine || after.place.offset === token.end);
  return (
    before.end < token.place.offset &&
    endsOperand &&
    (token.kind !== 'symbol' || token.text === '(' || isSign)
  );
}

/** `(0, 1)` without its brackets. */
function unbracketed(tokens: readonly Token[]): readonly Token[] {
  let depth = 0;
  const closes = tokens.findIndex(
    ({ text }) => (depth += text === '(' ? 1 : text === ')' ? -1 : 0) === 0,
  );
  return tokens[0].text === '(' && closes === tokens.length - 1 && closes > 1
    ? tokens.slice(1, -1)
    : tokens;
}

/** Points written as `0,0 1,0 a,b`. Semicolons between them and brackets around them are fine too. */
export function parsePoints(text: string, origin: string): Expression[][] {
  const tokens = tokenize({ text: text.replaceAll(';', ' '), offset: 0, origin });
  const groups: Token[][] = [];
  let depth = 0;
  tokens.slice(0, -1).forEach((token, index) => {
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    const gap = text.slice(before?.end, token.place.offset).replace(/#.*/g, '');
    const startsLine = /[\n\r\u2028\u2029]/.test(gap);
    if (
      index === 0 ||
      gap.includes(';') ||
      (depth === 0 && startsPoint(before, token, after, startsLine))
    )
      groups.push([]);
    depth += '(['.includes(token.text) ? 1 : ')]'.includes(token.text) ? -1 : 0;
    groups[groups.length - 1].push(token);
  });
  if (groups.length === 0)
    throw new InputError('syntax', 'expected points such as "0,0 1,0 0,1"', tokens[0].place);
  const points = groups.map((group) => {
    const { end, place } = group[group.length - 1];
    return listOf([
      ...unbracketed(group),
      { kind: 'end', text: '', end, place: { ...place, offset: end } },
    ]);
  });
  const odd = points.findIndex((point) => point.length !== points[0].length);
  if (odd < 0) return points;
  const message = `this point has ${points[odd].length} coordinates, but the first has ${points[0].length}`;
  throw new InputError('syntax', message, groups[odd][0].place);
}

/** The polar angle in (−π/4, 7π/4]. Its cut lies in the quadrant that the L-shape leaves out. */
const POLAR_ANGLE = '3*pi/4 + atan2(-x - y, y - x)';

/** Whether a derivative, sum or the like runs over this variable. */
function runsOver(expression: Expression, name: string): boolean {
  return findNode(expression, (node) => isBinder(node) && boundName(node) === name) !== undefined;
}

/** Writes out `r` and `phi`, unless they only serve as the variable of a sum or an integral. */
function toCartesian(expression: Expression, dimension: number): Expression {
  const squares = coordinateNames(dimension).map((name) =>
    build.power(build.variable(name), build.number(2)),
  );
  const r = build.call('sqrt', build.add(squares));
  const polar = { r, ...(dimension > 1 && { phi: parseExpression(POLAR_ANGLE) }) };
  const free = freeVariables(expression);
  const used = Object.entries(polar).filter(([name]) => free.includes(name));
  for (const [name] of used) {
    if (!runsOver(expression, name)) continue;
    const message = `${name} is a polar coordinate here, so no derivative, sum or integral can run over it`;
    throw new InputError('polar-variable', message, placeOfVariable(expression, name));
  }
  return substituteVariables(expression, Object.fromEntries(used));
}

/**
 * An elementary expression in `coordinateNames(dimension)`; x, x1 and x[1] all name the first.
 * `r` is the distance to the origin, and `phi` the polar angle.
 */
export function toCoordinateFunction(expression: Expression, dimension: number): Expression {
  const names = coordinateNames(dimension);
  const aliases: Record<string, Expression> = {};
  names.forEach((name, axis) => {
    for (const alias of ['xyz'[axis] ?? name, `x${axis + 1}`, `x[${axis + 1}]`]) {
      if (alias !== name) aliases[alias] = build.variable(name);
    }
  });
  const cartesian = toCartesian(expression, dimension);
  // Renaming comes first as well, so that diff(x1^2, x) sees one variable and not two.
  const member = findCalculus(cartesian) && findNode(cartesian, ({ kind }) => kind === 'indexed');
  if (member) {
    const message = `beside grad and the like, write the coordinates as ${names.join(', ')}`;
    throw new InputError('ambiguous', message, member.place);
  }
  const { shape, entries } = entriesOf(substituteVariables(cartesian, aliases), { dimension });
  const renamed = substituteVariables(
    toElementary({ ...toList(shape, entries), place: expression.place }),
    aliases,
  );
  const stranger = freeVariables(renamed).find((name) => !names.includes(name));
  if (stranger === undefined) return renamed;
  const hint = stranger === 'e' ? '; write exp(1) for the number e' : '';
  const message = `unknown variable ${stranger}; the coordinates here are ${names.join(', ')}${hint}`;
  throw new InputError('unknown-variable', message, placeOfVariable(expression, stranger));
}

/** A function of the coordinates, ready for `interpret`. */
export function parseFunction(text: string, origin: string, dimension: number): Expression {
  return toCoordinateFunction(
    parseExpression(text, { origin, variables: [...coordinateNames(dimension), 'r', 'phi'] }),
    dimension,
  );
}
