import { readCDeclaration } from './c-declarations.js';
import { readFortranStatement } from './fortran.js';
import { parse } from './parse.js';
import type { Program } from './program.js';
import { Refusal } from './refusal.js';
import type { Statement } from './statements.js';
import { outline, splitAt, type Token } from './tokens.js';
import { ASSIGNMENT } from './unread.js';

const QUALIFIER = /^(?:export|const|let|var|local)$/;

/** A returned value is kept under the name of its function. */
export function withReturnAsAssignment(statement: Statement, program: Program): Statement {
  const { tokens, owner = 'return' } = statement;
  const word = outline(tokens).find(({ text }) => text === 'return');
  const value = word ? tokens.slice(tokens.indexOf(word) + 1) : [];
  if (!word || value.length === 0 || program.language.name === 'Fortran') return statement;
  const sign: Token = { ...word, kind: 'symbol', text: '=' };
  return { ...statement, tokens: [{ ...word, text: owner }, sign, ...value] };
}

/** A function's parameters hide the variables of the same names. */
function enterFunction({ tokens, owner }: Statement, program: Program): void {
  const { variables, language } = program;
  const signature = tokens.slice(tokens.findIndex(({ text }) => text === owner));
  for (const variable of variables.mentioned(signature)) {
    if (variable.isTable && variable.declared?.isConstant) continue;
    const message = `"${variable.name}" is also named in the head of this function, so its value is not known`;
    variables.spoil(variable, new Refusal(message, tokens[0]));
  }
  if (owner) variables.functions.add(owner);
  if (language.name === 'Fortran') program.hasImplicitTypes ??= true;
}

function readAssignment(statement: Statement, program: Program): boolean {
  const { language } = program;
  let { tokens } = statement;
  while (tokens[1]?.kind === 'name' && QUALIFIER.test(tokens[0].text)) tokens = tokens.slice(1);
  if (tokens.at(-2)?.text === 'as' && tokens.at(-1)?.text === 'const') tokens = tokens.slice(0, -2);
  const sign = outline(tokens).find(({ text }) => ASSIGNMENT.test(text));
  if (!sign) return false;
  const left = tokens.slice(0, tokens.indexOf(sign));
  const [right, ...further] = splitAt(tokens.slice(left.length + 1), '=').reverse();
  // Only in C is `w[0] = w[1] = 0.5` sure to share no rows.
  const isChained = further.every(
    ({ length }) => length === 1 || (length > 1 && language.name === 'C'),
  );
  if (left.length === 0 || right.length === 0 || !isChained) {
    throw new Refusal('this assignment is not read', sign);
  }
  const annotation = /^::?$/.test(left[1]?.text ?? '') ? left.splice(1) : [];
  if (annotation.some(({ text }) => /^(?:Float(?:16|32)|Int\d*)$/.test(text))) {
    throw new Refusal('a variable of this type is not read', annotation[0]);
  }
  // In `a = b = 0`, b gets its value first.
  [...further, left].reduce((value, target) => {
    program.assign(parse(target, language), sign, value, statement);
    return target;
  }, right);
  return true;
}

/** Follows a declaration or an assignment. False if the statement is neither. */
export function follow(statement: Statement, program: Program): boolean {
  const { name } = program.language;
  if (statement.isHeader) {
    enterFunction(statement, program);
    return true;
  }
  if (name === 'C' && readCDeclaration(statement, program)) return true;
  if (name === 'Fortran' && readFortranStatement(statement, program)) return true;
  return readAssignment(statement, program);
}
