import { InputError } from '../base/errors.js';
import { ExpressionParser } from '../expression/parse.js';
import type { Expression } from '../expression/syntax.js';
import { TokenCursor, tokenize, type Token } from '../expression/tokens.js';
import { freeVariables } from '../expression/variables.js';
import {
  RELATIONS,
  type Bound,
  type Claim,
  type ClaimFile,
  type Comparison,
  type Definition,
  type Domain,
  type Relation,
  type Variable,
} from './claim.js';
import { expandDefinitions, type Definitions } from './definitions.js';
import { addVariable, parseVariable } from './parse-domain.js';
import { splitStatements, type Statement } from './statements.js';

const KEYWORDS = ['for', 'expect', 'real', 'integer', 'in', 'and'];

/** Beside these, `n!=m` may well be an equation for n!. */
const FACTORIAL_WORDS = ['!', 'factorial', 'binomial', 'gamma', 'product', 'integrate', 'diff'];

function cursorOver({ place, end }: Statement, offset: number): TokenCursor {
  const lowerKeyword = (token: Token): Token =>
    token.kind === 'name' && [...KEYWORDS, 'proved', 'refuted'].includes(token.text.toLowerCase())
      ? { ...token, text: token.text.toLowerCase() }
      : token;
  return new TokenCursor(tokenize({ ...place, offset }, end).map(lowerKeyword));
}

function newName(cursor: TokenCursor, taken: (name: string) => boolean): string {
  const { kind, text, place } = cursor.peek();
  if (kind !== 'name' || KEYWORDS.includes(text) || text.toLowerCase() === 'pi')
    throw cursor.unexpected('a name');
  if (taken(text)) throw new InputError('duplicate', `${text} is defined already`, place);
  return cursor.next().text;
}

function parseDefinition(statement: Statement, definitions: Definitions): Definition {
  const cursor = cursorOver(statement, statement.start);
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

function parseChain(cursor: TokenCursor, parser: ExpressionParser): Comparison[] {
  const isRelation = (): boolean => (RELATIONS as readonly string[]).includes(cursor.peek().text);
  const comparisons: Comparison[] = [];
  let left = parser.expression();
  if (!isRelation()) throw cursor.unexpected('an operator or one of = != < <= > >=');
  while (isRelation()) {
    const [before, mark] = [cursor.peek(-1), cursor.next()];
    const isTight =
      mark.place.text.startsWith('!=', mark.place.offset) && before.end === mark.place.offset;
    const suggestsFactorial = (): boolean =>
      /\s/.test(mark.place.text[mark.end] ?? '') ||
      left.kind === 'number' ||
      cursor.tokens.some(({ text }) => FACTORIAL_WORDS.includes(text.toLowerCase()));
    if (isTight && suggestsFactorial()) {
      throw new InputError(
        'ambiguous',
        'this can be read in two ways; write "n! = ..." or "n != ..."',
        mark.place,
      );
    }
    const right = parser.expression();
    comparisons.push({ left, relation: mark.text as Relation, right });
    left = right;
  }
  return comparisons;
}

/** Bounds may hold only earlier variables, and only an equation may hold indeterminates. */
function requireDeclared(comparisons: readonly Comparison[], domain: Domain): void {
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
  for (const side of comparisons.flatMap(({ left, relation, right }) =>
    relation === '=' ? [] : [left, right],
  )) {
    const stranger = undeclared(side, domain);
    if (stranger === undefined) continue;
    const message = `an inequality needs a range for ${stranger}; add "for real ${stranger}" or "for ${stranger} >= 0", say`;
    throw new InputError('unknown-variable', message, side.place);
  }
}

function parseClaim(statement: Statement, definitions: Definitions): Claim {
  const { place, start, end, comment } = statement;
  const heading = /^([^:\n]*):/.exec(place.text.slice(start, end));
  const name = heading?.[1].replace(/[\s\p{C}]+/gu, ' ').trim();
  if (!heading || !name) throw new InputError('syntax', 'a claim begins with "claim NAME:"', place);
  const cursor = cursorOver(statement, start + heading[0].length);
  const parser = new ExpressionParser(cursor, { definitions, keywords: KEYWORDS });
  const comparisons = parseChain(cursor, parser);
  const domain: Variable[] = [];
  let expected: Claim['expected'] = 'proved';
  while (cursor.peek().kind !== 'end') {
    if (cursor.accept('expect')) {
      if (cursor.accept('refuted')) expected = 'refuted';
      else if (!cursor.accept('proved')) throw cursor.unexpected('"refuted" or "proved"');
    } else if (cursor.accept('for')) {
      do addVariable(domain, parseVariable(cursor, parser));
      while (cursor.accept(',') || cursor.accept('and'));
    } else throw cursor.unexpected('an operator, "for" or "expect"');
  }

  const names = domain.map((variable) => variable.name);
  const expand = (expression: Expression): Expression =>
    expandDefinitions(expression, definitions, names);
  const expandBound = (bound?: Bound): Bound | undefined =>
    bound && { ...bound, at: expand(bound.at) };
  const expanded = {
    comparisons: comparisons.map(({ left, relation, right }) => ({
      left: expand(left),
      relation,
      right: expand(right),
    })),
    domain: domain.map((variable) => ({
      ...variable,
      lower: expandBound(variable.lower),
      upper: expandBound(variable.upper),
    })),
  };
  requireDeclared(expanded.comparisons, expanded.domain);
  return { name, comment, place, written: { comparisons, domain }, ...expanded, expected };
}

/** Reads a claim file. `origin` names it in error messages. */
export function parseClaims(source: string, origin = 'claims'): ClaimFile {
  const text = source.replace(/^\ufeff/, '').replace(/\r\n?|[\u2028\u2029]/g, '\n');
  const { heading, statements } = splitStatements(text, origin);
  const definitions = new Map<string, Definition>();
  const claims = new Map<string, Claim>();
  for (const statement of statements) {
    if (statement.keyword === 'let') {
      const definition = parseDefinition(statement, definitions);
      definitions.set(definition.name, definition);
      continue;
    }
    const claim = parseClaim(statement, definitions);
    if (claims.has(claim.name))
      throw new InputError(
        'duplicate',
        `there is a claim named "${claim.name}" already`,
        claim.place,
      );
    claims.set(claim.name, claim);
  }
  if (claims.size === 0) throw new InputError('no-claims', `${origin} holds no claim`);
  return {
    origin,
    comment: heading,
    definitions: [...definitions.values()],
    claims: [...claims.values()],
  };
}
