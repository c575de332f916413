import { InputError } from '../../base/errors.js';
import { tokenize } from '../../expression/tokens.js';
import { freeVariables } from '../../expression/variables.js';
import { tokenizePaste } from '../../formulas/pastes/tokens.js';
import { findSpans, mayHoldName, tokensAround } from '../../formulas/spans.js';
import { attempt, orNothing } from '../attempt.js';
import type { Claim, ClaimFile, Definition } from '../claim.js';
import { headingOf, parseClaim, parseDefinition } from './parse-statement.js';
import { splitStatements, type Statement } from './statements.js';

/** Told of a statement that is left out. `claim` is its name, if it is a claim that has one. */
export type ErrorHandler = (error: InputError, claim?: string) => void;

function definedName({ place, start, end }: Statement): string | undefined {
  const head = place.text.slice(start, end).search(/[(=]|$/);
  const token = orNothing(() => tokenize({ ...place, offset: start }, start + head)[0]);
  return token?.kind === 'name' ? token.text : undefined;
}

/** A name whose definition was left out would pass for a variable, or for a function of ours. */
function refuseBroken(statement: Statement, broken: ReadonlySet<string>): void {
  if (broken.size === 0) return;
  const offset = (statement.keyword === 'claim' && headingOf(statement)?.offset) || statement.start;
  const start = { ...statement.place, offset };
  const spans = findSpans(start, statement.end);
  for (const { kind, text, place, end } of tokensAround(
    start,
    statement.end,
    spans,
    tokenizePaste,
  )) {
    const isUsed = (name: string): boolean =>
      text.startsWith('$') ? mayHoldName(place, end, name) : name === text;
    const name = kind === 'name' ? [...broken].find(isUsed) : undefined;
    if (name) throw new InputError('syntax', `the definition of ${name} has an error`, place);
  }
}

/**
 * Parses a claim file and checks its ranges. `origin` names it in error messages. The first error
 * is thrown, unless `onError` takes it: then that statement is left out, with all that use it.
 */
export function readClaims(source: string, origin = 'claims', onError?: ErrorHandler): ClaimFile {
  const text = source.replace(/^\ufeff/, '').replace(/\r\n?|[\u2028\u2029]/g, '\n');
  const { heading, statements } = splitStatements(text, origin);
  const definitions = new Map<string, Definition>();
  const claims = new Map<string, Claim>();
  const broken = new Set<string>();

  function read(statement: Statement): void {
    refuseBroken(statement, broken);
    if (statement.keyword === 'let') {
      const definition = parseDefinition(statement, definitions);
      definitions.set(definition.name, definition);
      return;
    }
    const claim = parseClaim(statement, definitions);
    if (claims.has(claim.name)) {
      const message = `there is a claim named "${claim.name}" already`;
      throw new InputError('duplicate', message, claim.place);
    }
    claims.set(claim.name, claim);
  }

  for (const statement of statements) {
    const error = attempt(() => read(statement));
    if (!(error instanceof InputError)) continue;
    error.place ??= statement.place;
    const name = statement.keyword === 'let' ? definedName(statement) : headingOf(statement)?.name;
    // Without the name of a bad definition, we cannot tell which claims use it.
    if (!onError || (statement.keyword === 'let' && name === undefined)) throw error;
    onError(error, statement.keyword === 'claim' ? name : undefined);
    if (statement.keyword === 'claim') continue;
    broken.add(name as string);
    // An earlier definition may hold the name of a later one.
    for (let known = 0; known < broken.size;) {
      known = broken.size;
      for (const { name: user, body, parameters } of definitions.values()) {
        if (freeVariables(body).some((used) => broken.has(used) && !parameters.includes(used)))
          broken.add(user);
      }
    }
  }
  if (!statements.some(({ keyword }) => keyword === 'claim'))
    throw new InputError('no-claims', `${origin} holds no claim`);
  return {
    origin,
    comment: heading,
    definitions: [...definitions.values()],
    claims: [...claims.values()],
  };
}
