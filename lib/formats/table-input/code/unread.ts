import type { Language } from './languages.js';
import { Refusal } from './refusal.js';
import type { Statement } from './statements.js';
import { endsValue, nesting, outline, type Token } from './tokens.js';
import type { Variables } from './variables.js';

export const ASSIGNMENT = /^(?:\.?[-+*/^%&|]?|\*\*|\/\/)=$/;

/** What follows these words is only looked at. */
const LOOKS =
  /^(?:print(?:f|ln)?|fprintf|disp(?:lay)?|show|write|cout|console|assert|savetxt|save|csvwrite|dlmwrite|writematrix|writedlm|public|private|protected|intent|allocate|export|use)$/;

/** Functions that make one number of an array. */
const REDUCES = /^(?:len|length|numel|size|sizeof|sum|min|max|norm|trace|det)$/;

/** Statements that may change any variable without naming it. */
const RUNS_OTHER_CODE = /^(?:eval|evalin|exec|run|source|load|include|#include|globals|locals)$/;
const MATLAB_COMMAND =
  /^(?:clc|clear|tic|toc|figure|format|close|return|break|continue|else|otherwise|try|catch|end\w*)$/;

/** Whether an array is written out among the tokens. */
export function hasArrayLiteral(tokens: readonly Token[]): boolean {
  return tokens.some((token, i) => {
    const [before, after] = [tokens[i - 1], tokens[i + 1]];
    if (!/^(?:\[|\{|\(\/)$/.test(token.text) || !after) return false;
    if (endsValue(before) && !(before.kind === 'name' && token.isSpaced)) return false;
    return (
      /^[=(]$/.test(before?.text ?? '') || after.kind === 'number' || /^[-+[{(\n]$/.test(after.text)
    );
  });
}

function mayChangeAnything(tokens: readonly Token[], { name }: Language): boolean {
  if (name === 'printed') return false;
  // A line that starts with an operator continues some statement above.
  const first = tokens[name === 'Fortran' && tokens[0].kind === 'number' ? 1 : 0];
  if (/^[-+*/^.'&$]+$/.test(first?.text ?? '')) return true;
  const isScript = name === 'MATLAB' && tokens.length === 1 && tokens[0].kind === 'name';
  return (
    (isScript && !MATLAB_COMMAND.test(tokens[0].text)) ||
    tokens.some(
      ({ text }, i) =>
        RUNS_OTHER_CODE.test(text) &&
        (i === 0 || tokens[i + 1]?.text === '(') &&
        tokens[i - 1]?.text !== '.',
    )
  );
}

/** The place from which a statement only looks at what it names, or -1. */
function startOfLooking(tokens: readonly Token[], signAt: number, { name }: Language): number {
  if (/^end(?:function|subroutine|module|program)?$/.test(tokens[0].text)) return 0;
  const word = outline(tokens).find(
    (token) => LOOKS.test(token.text) && tokens.indexOf(token) > signAt,
  );
  const start = word ? tokens.indexOf(word) : -1;
  const changes = ({ text }: Token): boolean =>
    /^(?:\+\+|--)$/.test(text) || (ASSIGNMENT.test(text) && (text !== '=' || name === 'C'));
  return start >= 0 && tokens.slice(start).some(changes) ? -1 : start;
}

/** The names that an assignment gives a value: `x, w` or `[x, w]`, or else the last outside brackets. */
function assignedNames(left: readonly Token[]): Token[] {
  const names = (tokens: readonly Token[]): Token[] => tokens.filter(({ kind }) => kind === 'name');
  const isPlainList = !left.some(
    (token, i) =>
      i > 0 && left[i - 1].kind === 'name' && (nesting(token) > 0 || token.kind === 'name'),
  );
  return isPlainList ? names(left) : names(outline(left)).slice(-1);
}

/**
 * Accounts for a statement that cannot be followed: every variable that it may change becomes
 * unknown. Returns the names that it may change, also those that have no value yet.
 */
export function passOver(
  statement: Statement,
  refusal: Refusal,
  variables: Variables,
  language: Language,
): Token[] {
  const { tokens } = statement;
  const sign = outline(tokens).findLast(({ text }) => ASSIGNMENT.test(text));
  const signAt = sign ? tokens.indexOf(sign) : -1;
  const looksFrom = startOfLooking(tokens, signAt, language);
  const spoil = (at: Token, name: string): void => {
    const variable = variables.get(name);
    if (!variable || variable.declared?.isConstant) return;
    const message = `this statement may change "${name}", and cannot be followed; remove it, or save the array after it`;
    variables.spoil(variable, new Refusal(message, at, refusal.code));
  };

  const right = tokens.slice(signAt + 1);
  const yieldsTable =
    !right.slice(0, 3).some(({ text }) => REDUCES.test(text)) &&
    (hasArrayLiteral(tokens.slice(Math.max(0, signAt))) ||
      variables.mentioned(right).some(({ isTable }) => isTable));
  for (const name of sign ? assignedNames(tokens.slice(0, signAt)) : []) {
    const variable = variables.target(name, statement);
    const isIndexed = nesting(tokens[tokens.indexOf(name) + 1]) > 0 && language.name !== 'Julia';
    if (variable.declared?.isConstant && variable.place) continue;
    if (variable.declared?.shape?.length !== 0)
      variable.isTable ||= yieldsTable || (isIndexed && !statement.isConditional);
    variable.place ??= statement;
    variables.spoil(variable, refusal);
  }

  if (mayChangeAnything(tokens, language))
    for (const { name } of variables.all()) spoil(tokens[0], name);
  const changed = tokens.filter((token, i) => {
    if (token.kind !== 'name') return false;
    const [before, after] = [tokens[i - 1]?.text, tokens[i + 1]?.text];
    if (i < signAt && language.name !== 'Fortran' && language.name !== 'C') return true;
    if (before === '&' || /^(?:\+\+|--)$/.test(before ?? '') || /^(?:\+\+|--|=)$/.test(after ?? ''))
      return true;
    if (language.name === 'MATLAB') return i === 0;
    const callee = before === '(' ? (tokens[i - 2]?.text ?? '') : '';
    const method = after === '.' && tokens[i + 3]?.text === '(' ? tokens[i + 2].text : undefined;
    if (REDUCES.test(method ?? callee)) return false;
    const isCalledOn =
      method !== undefined || callee.endsWith('!') || variables.functions.has(callee);
    if (looksFrom >= 0 && i > looksFrom && !isCalledOn) return false;
    const variable = variables.get(token.text);
    const isNumber =
      variable !== undefined && !variable.isTable && (variable.declared?.shape?.length ?? 0) === 0;
    // Fortran and C++ may change a number through a call; a loop's variable follows `for`.
    return (
      !isNumber ||
      /^(?:for|import|as|,)$/.test(before ?? '') ||
      language.truncatesQuotients === true
    );
  });
  for (const token of changed) spoil(token, token.text);
  return changed;
}
