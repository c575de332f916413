import { InputError, type Place } from '../base/errors.js';
import { ExpressionParser } from '../expression/parse.js';
import { children, type Expression } from '../expression/syntax.js';
import { TokenCursor, tokenize, type Token } from '../expression/tokens.js';
import { freeNames, freeVariables, oncePerNode } from '../expression/variables.js';
import {
  RELATIONS,
  type Assertion,
  type Bound,
  type Claim,
  type Comparison,
  type Definition,
  type Domain,
  type Relation,
} from './claim.js';
import { regionsOf } from './constraints.js';
import { expandDefinitions, refuseShadow, type Definitions } from './definitions.js';
import { isShownEmpty, requireSomePoint } from './empty-range.js';
import { comparisonsOf, formulasOf } from './notation.js';
import { markParities, parseEntry, type Clauses } from './parse-domain.js';
import type { Statement } from './statements.js';

const KEYWORDS = ['for', 'expect', 'real', 'integer', 'in', 'and'];

function tokensOf({ place, end }: Statement, offset: number): Token[] {
  const lowerKeyword = (token: Token): Token =>
    token.kind === 'name' && [...KEYWORDS, 'proved', 'refuted'].includes(token.text.toLowerCase())
      ? { ...token, text: token.text.toLowerCase() }
      : token;
  return tokenize({ ...place, offset }, end).map(lowerKeyword);
}

function newName(cursor: TokenCursor, taken: (name: string) => boolean): string {
  const { kind, text, place } = cursor.peek();
  if (kind !== 'name' || KEYWORDS.includes(text) || text.toLowerCase() === 'pi')
    throw cursor.unexpected('a name');
  if (taken(text)) throw new InputError('duplicate', `${text} is defined already`, place);
  return cursor.next().text;
}

export function parseDefinition(statement: Statement, definitions: Definitions): Definition {
  const cursor = new TokenCursor(tokensOf(statement, statement.start));
  const name = newName(cursor, (text) => definitions.has(text));
  const parameters: string[] = [];
  if (cursor.accept('(')) {
    do parameters.push(newName(cursor, (text) => parameters.includes(text)));
    while (cursor.accept(','));
    cursor.expect(')');
  }
  cursor.expect('=');
  const written = new ExpressionParser(cursor, {
    definitions,
    variables: parameters,
    keywords: KEYWORDS,
  }).expression();
  if (cursor.peek().kind !== 'end') throw cursor.unexpected('an operator');
  const body = expandDefinitions(written, definitions, parameters);
  if (!parameters.includes(name) && freeVariables(body).includes(name)) {
    throw new InputError('syntax', `${name} cannot be defined by itself`, written.place);
  }
  return { name, parameters, written, body, comment: statement.comment };
}

/** The links of `a < b <= c`, and the tokens of their relations. */
function parseChain(
  cursor: TokenCursor,
  parser: ExpressionParser,
): { links: Comparison[]; marks: Token[] } {
  const isRelation = (): boolean => (RELATIONS as readonly string[]).includes(cursor.peek().text);
  const links: Comparison[] = [];
  const marks: Token[] = [];
  let left = parser.expression();
  if (!isRelation()) throw cursor.unexpected('an operator or one of = != < <= > >=');
  while (isRelation()) {
    const mark = cursor.next();
    const right = parser.expression();
    links.push({ left, relation: mark.text as Relation, right });
    marks.push(mark);
    left = right;
  }
  return { links, marks };
}

/**
 * `n!=2^n` may be an equation for n!. No factorial is meant after an exponent or a real variable,
 * nor before 0, which no factorial equals.
 */
function refuseFactorial(
  cursor: TokenCursor,
  mark: Token,
  { right }: Comparison,
  domain: Domain,
): void {
  const { text, offset } = mark.place;
  const position = cursor.tokens.indexOf(mark);
  const [before, earlier] = [cursor.tokens[position - 1], cursor.tokens.at(position - 2)];
  if (!text.startsWith('!=', offset) || before.end !== offset) return;
  const isSuperscript = before.text === ')' && text[before.place.offset] !== ')';
  const isUnlike =
    isSuperscript ||
    (before.kind === 'number' && earlier?.text === '^') ||
    domain.some(({ name, isInteger }) => name === before.text && !isInteger) ||
    (right.kind === 'number' && right.value.n === 0n);
  if (isUnlike && !/\s/.test(text[mark.end] ?? '')) return;
  const message = 'this can be read in two ways; write "n! = ..." or "n != ..."';
  throw new InputError('ambiguous', message, mark.place);
}

/** Bounds may hold only earlier variables, and only an equation may hold indeterminates. */
function requireDeclared({ comparisons, domain, constraints }: Assertion): void {
  const undeclared = (expression: Expression, known: Domain): string | undefined =>
    freeVariables(expression).find((name) => !known.some((variable) => variable.name === name));
  domain.forEach(({ name, lower, upper }, position) => {
    for (const { at } of [lower, upper].filter((bound) => bound !== undefined)) {
      const stranger = undeclared(at, domain.slice(0, position));
      if (stranger === undefined) continue;
      throw new InputError(
        'unknown-variable',
        `the range of ${name} uses ${stranger}, which needs a range before it`,
        at.place,
      );
    }
  });
  for (const side of constraints.flatMap(formulasOf)) {
    const stranger = freeNames(side).find((name) => !domain.some((known) => known.name === name));
    if (stranger === undefined) continue;
    const name = stranger.replace('[]', '');
    const message = `this condition uses ${name}, which needs a range; add "real ${name}" or "${name} >= 0", say`;
    throw new InputError('unknown-variable', message, side.place);
  }
  for (const side of comparisons.flatMap(({ left, relation, right }) =>
    relation === '=' ? [] : [left, right],
  )) {
    const stranger = undeclared(side, domain);
    if (stranger === undefined) continue;
    const message = `an inequality needs a range for ${stranger}; add "for real ${stranger}" or "for ${stranger} >= 0", say`;
    throw new InputError('unknown-variable', message, side.place);
  }
}

/** The plain domains of a claim. A claim about no point would be true for no reason. */
function pointsOf({ comparisons, domain, constraints }: Assertion, place: Place): Domain[] {
  requireSomePoint(domain);
  if (constraints.length === 0) return [domain];
  const taken = new Set<string>();
  const ends = domain.flatMap(comparisonsOf);
  const collect: (node: Expression) => void = oncePerNode((node) => {
    if ('name' in node) taken.add(node.name);
    children(node).forEach(collect);
  });
  [...comparisons, ...ends, ...constraints].flatMap(formulasOf).forEach(collect);
  const regions = regionsOf(domain, constraints, taken).filter((region) => !isShownEmpty(region));
  if (regions.length === 0)
    throw new InputError('empty-range', 'no point of the ranges meets the conditions', place);
  return regions;
}

/** The name of a claim, and the offset at which its formula starts. */
export function headingOf({
  place,
  start,
  end,
}: Statement): { name: string; offset: number } | undefined {
  const heading = /^([^:\n]*):/.exec(place.text.slice(start, end));
  const name = heading?.[1].replace(/[\s\p{C}]+/gu, ' ').trim();
  return heading && name ? { name, offset: start + heading[0].length } : undefined;
}

export function parseClaim(statement: Statement, definitions: Definitions): Claim {
  const { place, comment } = statement;
  const heading = headingOf(statement);
  if (!heading) throw new InputError('syntax', 'a claim begins with "claim NAME:"', place);
  const tokens = tokensOf(statement, heading.offset);
  const cursor = new TokenCursor(markParities(tokens, (name) => definitions.has(name)));
  const parser = new ExpressionParser(cursor, { definitions, keywords: KEYWORDS });
  const { links: comparisons, marks } = parseChain(cursor, parser);
  const clauses: Clauses = { domain: [], constraints: [] };
  let expected: Claim['expected'] = 'proved';
  while (cursor.peek().kind !== 'end') {
    if (cursor.accept('expect')) {
      if (cursor.accept('refuted')) expected = 'refuted';
      else if (!cursor.accept('proved')) throw cursor.unexpected('"refuted" or "proved"');
    } else if (cursor.accept('for')) {
      do parseEntry(cursor, parser, clauses);
      while (cursor.accept(',') || cursor.accept('and'));
    } else throw cursor.unexpected('an operator, "for" or "expect"');
  }

  const { domain, constraints } = clauses;
  comparisons.forEach((link, index) => refuseFactorial(cursor, marks[index], link, domain));
  for (const variable of domain) refuseShadow(variable.name, variable.place, definitions);
  const names = domain.map((variable) => variable.name);
  const expand = (expression: Expression): Expression =>
    expandDefinitions(expression, definitions, names);
  const expandBound = (bound?: Bound): Bound | undefined =>
    bound && { ...bound, at: expand(bound.at) };
  const expandSides = (link: Comparison): Comparison => ({
    ...link,
    left: expand(link.left),
    right: expand(link.right),
  });
  const expanded: Assertion = {
    comparisons: comparisons.map((link, index) => ({
      ...expandSides(link),
      label: comparisons.length > 1 ? `link ${index + 1} of the chain` : undefined,
    })),
    constraints: constraints.map((constraint) =>
      'parity' in constraint
        ? { ...constraint, of: expand(constraint.of) }
        : expandSides(constraint),
    ),
    domain: domain.map((variable) => ({
      ...variable,
      lower: expandBound(variable.lower),
      upper: expandBound(variable.upper),
    })),
  };
  requireDeclared(expanded);
  return {
    name: heading.name,
    comment,
    place,
    written: { comparisons, domain, constraints },
    ...expanded,
    regions: pointsOf(expanded, place),
    expected,
  };
}
