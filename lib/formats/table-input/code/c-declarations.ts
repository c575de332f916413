import {
  filled,
  isScalar,
  positions,
  sizeOf,
  toGrid,
  toInteger,
  upTo,
  type Grid,
  type Value,
} from './arrays.js';
import type { Program } from './program.js';
import { Refusal, shapeRefusal } from './refusal.js';
import { integer, type NumberType } from './scalar.js';
import type { Statement } from './statements.js';
import { outline, splitAt, type Token } from './tokens.js';
import { passOver } from './unread.js';

function typeOf(words: readonly string[], program: Program): NumberType | undefined {
  const named = words.find((word) => program.typeNames.has(word));
  if (named) return program.typeNames.get(named);
  if (words.includes('double')) return 'double';
  if (words.includes('float')) return 'single';
  const plain = words.filter((_, i) => i < words.indexOf(',') || !words.includes(','));
  return plain.some((word) => /^(?:int|long|short|unsigned|size_t|u?int\d+_t)$/.test(word))
    ? 'integer'
    : undefined;
}

/** Where the declared name stands: after the last word of the type, with its `::`, `<...>` and `[]`. */
function firstDeclarator(tokens: readonly Token[]): number {
  let [last, angles] = [0, 0];
  for (const [i, { kind, text }] of tokens.entries()) {
    if (text === '<' || text === '>') angles += text === '<' ? 1 : -1;
    else if (angles > 0 || text === '::') continue;
    else if (kind === 'name') last = tokens[i - 1]?.text === '::' ? 0 : i;
    else if (text !== ']' && !(text === '[' && tokens[i + 1]?.text === ']')) {
      return angles === 0 && /^[[{=,]$/.test(text) ? last : 0;
    }
  }
  return angles === 0 ? last : 0;
}

/** C fills an array row by row, and sets to 0 what the braces leave out. */
function fitted(value: Value, lengths: readonly (number | undefined)[], at: Token): Grid {
  const given = toGrid(value);
  const isFlat = given.shape.length === 1 && lengths.length > 1;
  if (isScalar(value) || (!isFlat && given.shape.length < lengths.length)) {
    throw shapeRefusal('these braces do not match the declared array', at);
  }
  if (isFlat && lengths.slice(1).includes(undefined))
    throw shapeRefusal('the length of the rows is not known', at);
  const rowSize = sizeOf(lengths.slice(1).map((length) => length ?? 1));
  const shape = isFlat
    ? lengths.map((length) => length ?? Math.ceil(given.items.length / rowSize))
    : given.shape.map((length, axis) => lengths[axis] ?? length);
  if (
    isFlat
      ? given.items.length > sizeOf(shape)
      : given.shape.some((length, axis) => length > shape[axis])
  ) {
    throw shapeRefusal('there are more values than the declared array holds', at);
  }
  const isCleared = given.items.every((item) => item?.entry.value === 0);
  const surprise = isCleared
    ? undefined
    : { message: 'the braces leave out entries, which C sets to 0', at };
  const grid = filled(shape, { ...integer(0), surprise });
  const places = isFlat
    ? upTo(given.items.length)
    : positions(
        shape,
        given.shape.map((length) => upTo(length)),
      );
  places.forEach((place, i) => (grid.items[place] = given.items[i]));
  return grid;
}

function readDeclarator(
  tokens: readonly Token[],
  words: readonly string[],
  statement: Statement,
  program: Program,
): void {
  const [name] = tokens;
  const marks = outline(tokens);
  const start = marks.find(({ text }) => text === '=' || text === '{');
  const end = start ? tokens.indexOf(start) : tokens.length;
  const right = tokens.slice(start?.text === '=' ? end + 1 : end);
  const opening = marks.filter((mark) => mark.text === '[' && tokens.indexOf(mark) < end);
  const lengths = opening.map((bracket) => {
    const closing = marks[marks.indexOf(bracket) + 1];
    const inside = tokens.slice(tokens.indexOf(bracket) + 1, tokens.indexOf(closing));
    // A size may come from a header that is not at hand.
    const isUnknown =
      inside.length === 0 ||
      inside.some(({ kind, text }) => kind === 'name' && !program.variables.get(text));
    return isUnknown ? undefined : toInteger(program.evaluate(inside));
  });
  const isContainer = words.some((word) => /^(?:<|\[|auto)$/.test(word)) || right[0]?.text === '{';
  const known =
    lengths.every((length) => length !== undefined) && !isContainer ? lengths : undefined;
  const isConstant = words.some((word) => /^const(?:expr)?$/.test(word));
  const variable = program.variables.declare(
    name,
    { type: typeOf(words, program), shape: known, isConstant },
    statement,
  );
  if (name.kind !== 'name' || (end > 1 && tokens[1].text !== '['))
    throw new Refusal('this declaration is not read', name);
  if (right.length === 0) {
    if (known?.length) variable.value = filled(known);
    return;
  }
  const value = program.evaluate(right);
  if (!isScalar(value) && right[0].text !== '{')
    throw new Refusal('this may be another name for an array', name);
  const isLoneNumber =
    lengths.length === 0 && !words.includes('<') && toGrid(value).shape.join() === '1';
  const lone = isLoneNumber ? toGrid(value).items[0] : undefined;
  program.set(
    variable,
    [],
    lone ?? (lengths.length > 0 ? fitted(value, lengths, name) : value),
    statement,
  );
}

/** Reads a declaration of C or C++, if the statement is one. */
export function readCDeclaration(statement: Statement, program: Program): boolean {
  const { tokens } = statement;
  const texts = tokens.slice(0, 40).map(({ text }) => text);
  if (texts[0] === 'typedef' || (texts[0] === 'using' && texts[2] === '=')) {
    program.typeNames.set(
      texts[0] === 'using' ? texts[1] : texts[texts.length - 1],
      typeOf(texts, program),
    );
    return true;
  }
  const start = firstDeclarator(tokens);
  // After `struct {...}`, and in a fragment, the name comes first.
  const isBare =
    start === 0 && tokens[0].kind === 'name' && splitAt(tokens, '=')[1]?.[0]?.text === '{';
  if ((start === 0 && !isBare) || /^(?:return|else|case|goto|do)$/.test(texts[0])) return false;
  for (const declarator of splitAt(tokens.slice(start), ',')) {
    if (declarator.length === 0) continue;
    try {
      readDeclarator(declarator, texts.slice(0, start), statement, program);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      error.at ??= declarator[0];
      const sign = declarator[1]?.text === '{' ? [{ ...declarator[1], text: '=' }] : [];
      const tokens = [declarator[0], ...sign, ...declarator.slice(1)];
      passOver({ ...statement, tokens }, error, program.variables, program.language);
    }
  }
  return true;
}
