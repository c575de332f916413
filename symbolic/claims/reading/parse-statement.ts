import { InputError } from '../../base/errors.js';
import type { ExpressionParser } from '../../expression/parse.js';
import { TokenCursor, type Token } from '../../expression/tokens.js';
import { parseText } from '../../formulas/input.js';
import { LatexParts, MixedParser, type Switch } from '../../formulas/mixed-parser.js';
import {
  RELATIONS,
  type Claim,
  type Comparison,
  type Definition,
  type Domain,
  type Relation,
} from '../claim.js';
import type { Definitions } from './definitions.js';
import { expandClaim } from './expand-claim.js';
import { guessesOf, withGuesses } from '../guesses.js';
import { addConditions, defined, definitionIn, statementIn } from './latex-statement.js';
import { markParities, parseEntry, type Clauses } from './parse-domain.js';
import type { Statement } from './statements.js';

const KEYWORDS = ['for', 'expect', 'real', 'integer', 'in', 'and'];

function lowerKeyword(token: Token): Token {
  const word = token.text.toLowerCase();
  const isKeyword = token.kind === 'name' && [...KEYWORDS, 'proved', 'refuted'].includes(word);
  return isKeyword ? { ...token, text: word } : token;
}

function newName(cursor: TokenCursor, taken: (name: string) => boolean): string {
  const { kind, text, place } = cursor.peek();
  if (
    kind !== 'name' ||
    KEYWORDS.includes(text) ||
    text.startsWith('$') ||
    text.toLowerCase() === 'pi'
  )
    throw cursor.unexpected('a name');
  if (taken(text)) throw new InputError('duplicate', `${text} is defined already`, place);
  return cursor.next().text;
}

function definitionOf(
  cursor: TokenCursor,
  latex: LatexParts,
  definitions: Definitions,
): Pick<Definition, 'name' | 'parameters' | 'written'> {
  const span = latex.spanOf(cursor.peek());
  if (span && cursor.peek(1).kind === 'end')
    return definitionIn(latex.read(span, { definitions, role: 'definition' }));
  const name = newName(cursor, (text) => definitions.has(text));
  const parameters: string[] = [];
  if (cursor.accept('(')) {
    do parameters.push(newName(cursor, (text) => parameters.includes(text)));
    while (cursor.accept(','));
    cursor.expect(')');
  }
  cursor.expect('=');
  const vocabulary = { definitions, variables: parameters, keywords: KEYWORDS };
  const written = new MixedParser(cursor, latex, vocabulary).expression();
  if (cursor.peek().kind !== 'end') throw cursor.unexpected('an operator');
  return { name, parameters, written };
}

export function parseDefinition(
  { place, start, end, comment }: Statement,
  definitions: Definitions,
): Definition {
  const isDefined = (name: string): boolean => definitions.has(name);
  return parseText({ ...place, offset: start }, end, isDefined, (tokens, spans) => {
    const latex = new LatexParts(spans);
    const head = definitionOf(new TokenCursor(tokens.map(lowerKeyword)), latex, definitions);
    return withGuesses(
      { ...defined(head, definitions), comment },
      guessesOf(latex.guesses, [head.written], definitions),
    );
  });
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

/** Reads what follows the formula of a claim into `clauses`, and gives the expected verdict. */
function parseClauses(
  cursor: TokenCursor,
  parser: MixedParser,
  latex: LatexParts,
  clauses: Clauses,
): Claim['expected'] {
  let expected: Claim['expected'] = 'proved';
  while (cursor.peek().kind !== 'end') {
    if (cursor.accept('expect')) {
      if (cursor.accept('refuted')) expected = 'refuted';
      else if (!cursor.accept('proved')) throw cursor.unexpected('"refuted" or "proved"');
    } else if (cursor.accept('for')) {
      do {
        const span =
          ['', ',', 'and', 'for', 'expect'].includes(cursor.peek(1).text) &&
          latex.spanOf(cursor.peek());
        if (span && cursor.next())
          addConditions(clauses, latex.read(span, { ...parser.context, role: 'conditions' }));
        else parseEntry(cursor, parser, clauses);
      } while (cursor.accept(',') || cursor.accept('and'));
    } else throw cursor.unexpected('an operator, "for" or "expect"');
  }
  return expected;
}

/** `switches` ask for rivals in place of the guesses that its LaTeX would be read with. */
export function parseClaim(
  statement: Statement,
  definitions: Definitions,
  switches: readonly Switch[] = [],
): Claim {
  const { place, comment, end } = statement;
  const heading = headingOf(statement);
  if (!heading) throw new InputError('syntax', 'a claim begins with "claim NAME:"', place);
  const isDefined = (name: string): boolean => definitions.has(name);
  return parseText({ ...place, offset: heading.offset }, end, isDefined, (tokens, spans) => {
    const cursor = new TokenCursor(markParities(tokens.map(lowerKeyword), isDefined));
    const latex = new LatexParts(spans, switches);
    const parser = new MixedParser(cursor, latex, { definitions, keywords: KEYWORDS });
    const span = ['', 'for', 'expect'].includes(cursor.peek(1).text) && latex.spanOf(cursor.peek());
    const reading = span && cursor.next() ? latex.read(span, parser.context) : undefined;
    const whole = reading && statementIn(reading, definitions);
    const { links, marks } = whole
      ? { links: whole.comparisons, marks: [] }
      : parseChain(cursor, parser);
    const clauses: Clauses = { domain: [], constraints: [] };
    const expected = parseClauses(cursor, parser, latex, clauses);
    marks.forEach((mark, index) => refuseFactorial(cursor, mark, links[index], clauses.domain));
    if (reading) addConditions(clauses, reading);
    const claim: Claim = {
      name: heading.name,
      comment,
      place,
      written: { comparisons: whole?.shown ?? links, ...clauses },
      ...expandClaim({ comparisons: links, ...clauses }, whole?.definitions ?? definitions, place),
      expected,
    };
    const sides = links.flatMap(({ left, right }) => [left, right]);
    const reread = (change: Switch): Claim =>
      parseClaim(statement, definitions, [...switches, change]);
    return withGuesses(claim, guessesOf(latex.guesses, sides, definitions, reread));
  });
}
