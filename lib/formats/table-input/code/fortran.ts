import {
  filled,
  isScalar,
  reshape,
  requireSet,
  toGrid,
  toInteger,
  upTo,
  type Value,
} from './arrays.js';
import { parse, type Node } from './parse.js';
import type { Program } from './program.js';
import { Refusal, shapeRefusal } from './refusal.js';
import { integer, type NumberType, type Scalar } from './scalar.js';
import { sectionOf, type Subscript } from './sections.js';
import type { Statement } from './statements.js';
import { outline, splitAt, type Token } from './tokens.js';
import { passOver } from './unread.js';

const TYPE_WORD = /^(?:real|integer|double|doubleprecision|dimension)$/;

/** The tokens between the parentheses that open at `start`, and those after them. */
function parenthesised(tokens: readonly Token[], start: number): [Token[], Token[]] {
  const rest = tokens.slice(start);
  const end = rest.indexOf(outline(rest)[1]);
  if (end < 0) throw shapeRefusal('this bracket is never closed', rest[0]);
  return [rest.slice(1, end), rest.slice(end + 1)];
}

/** The type at the start of a declaration, and the tokens after it. */
function readType(tokens: readonly Token[], program: Program): [NumberType | undefined, Token[]] {
  const [word, mark] = tokens.map(({ text }) => text);
  if (word === 'dimension') return [undefined, tokens.slice(1)];
  if (word.startsWith('double')) return ['double', tokens.slice(word === 'double' ? 2 : 1)];
  const [kind, rest] =
    mark === '('
      ? parenthesised(tokens, 1)
      : mark === '*'
        ? [tokens.slice(2, 3), tokens.slice(3)]
        : [[], tokens.slice(1)];
  if (word === 'integer' || kind.length === 0)
    return [word === 'integer' ? 'integer' : 'single', rest];
  const node = parse(kind[1]?.text === '=' ? kind.slice(2) : kind, program.language);
  return [program.evaluator.kindType(node), rest];
}

/** Undefined if a length is assumed, deferred, or set elsewhere. */
function readShape(tokens: readonly Token[], program: Program): number[] | undefined {
  const lengths = splitAt(tokens, ',').map((bounds) => {
    const [upper, lower] = splitAt(bounds, ':').reverse();
    if (lower?.length && toInteger(program.evaluate(lower)) !== 1) {
      throw new Refusal('only arrays whose indices start at 1 are read', lower[0]);
    }
    const isOpen =
      upper.length === 0 ||
      upper[0].text === '*' ||
      upper.some(({ kind, text }) => kind === 'name' && !program.variables.get(text)?.value);
    return isOpen ? undefined : toInteger(program.evaluate(upper));
  });
  return lengths.every((length) => length !== undefined) ? lengths : undefined;
}

function readDeclaration(statement: Statement, program: Program): void {
  const [type, rest] = readType(statement.tokens, program);
  const [entities, attributes = []] = splitAt(rest, '::').reverse();
  const dimension = attributes.findIndex(({ text }) => text === 'dimension');
  const isConstant = attributes.some(({ text }) => text === 'parameter');
  for (const entity of splitAt(entities, ',')) {
    const [name] = entity;
    if (name?.kind !== 'name')
      throw new Refusal('this declaration is not read', statement.tokens[0]);
    const earlier = program.variables.get(name.text)?.declared;
    try {
      const [own, after] =
        entity[1]?.text === '(' ? parenthesised(entity, 1) : [undefined, entity.slice(1)];
      const bounds =
        own ?? (dimension < 0 ? undefined : parenthesised(attributes, dimension + 1)[0]);
      // A type and a `dimension` statement may declare one name together.
      const shape = bounds
        ? readShape(bounds, program)
        : earlier && !earlier.type
          ? earlier.shape
          : [];
      const variable = program.variables.declare(
        name,
        { type: type ?? earlier?.type, shape, isConstant },
        statement,
      );
      if (shape?.length) variable.value = filled(shape);
      if (after.length === 0) continue;
      if (after[0].text !== '=') throw new Refusal('this declaration is not read', after[0]);
      program.assign(parse([name], program.language), after[0], after.slice(1), statement);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      error.at ??= name;
      program.variables.spoil(program.variables.target(name, statement), error);
      passOver({ ...statement, tokens: entity }, error, program.variables, program.language);
    }
  }
}

/** The values between the slashes of a `data` statement, where `3*x` repeats x. */
function dataValues(tokens: readonly Token[], program: Program): Scalar[] {
  return splitAt(tokens, ',').flatMap((item) => {
    const isRepeated = item[1]?.text === '*';
    const written = item.slice(isRepeated ? 2 : 0);
    const value = written.length > 0 && written.length <= 2 ? program.evaluate(written) : undefined;
    if (!value || !isScalar(value)) throw new Refusal('expected a constant', item[0] ?? tokens[0]);
    const count = isRepeated ? toInteger(program.evaluate(item.slice(0, 1))) : 1;
    program.evaluator.spend(Math.abs(count));
    return filled([Math.max(0, count)], value).items.map(requireSet);
  });
}

/** Calls `visit` for each object of a `data` statement, also those in loops such as `(w(i), i = 1, 3)`. */
function forEachObject(
  node: Node,
  statement: Statement,
  program: Program,
  visit: (object: Node) => void,
): void {
  if (node.kind !== 'tuple') return visit(node);
  const at = node.items.findIndex(({ kind }) => kind === 'keyword');
  const body = (): void =>
    node.items
      .slice(0, at < 0 ? undefined : at)
      .forEach((item) => forEachObject(item, statement, program, visit));
  const loop = node.items[at];
  if (loop?.kind !== 'keyword') return body();
  if (node.items.length !== at + 2) throw new Refusal('only loops in steps of 1 are read', loop.at);
  const [from, to] = [loop.value, node.items[at + 1]].map((bound) =>
    toInteger(program.evaluator.evaluate(bound)),
  );
  const counter = program.variables.target(loop.at, statement);
  const { value, refusal } = counter;
  program.evaluator.spend(Math.abs(to - from));
  for (const index of upTo(to - from + 1, from)) {
    Object.assign(counter, { value: integer(index), refusal: undefined });
    body();
  }
  Object.assign(counter, { value, refusal });
}

function readData(statement: Statement, program: Program): void {
  const { language, evaluator, variables } = program;
  const pieces = splitAt(statement.tokens.slice(1), '/');
  if (pieces.length % 2 === 0 || pieces.pop()?.length)
    throw new Refusal('expected values between two slashes');
  for (let i = 0; i < pieces.length; i += 2) {
    const values = dataValues(pieces[i + 1], program);
    let next = 0;
    const objects = parse(pieces[i].slice(pieces[i][0]?.text === ',' ? 1 : 0), language);
    forEachObject(objects, statement, program, (object) => {
      const { target, subscripts } = evaluator.indexed(object);
      const variable = variables.target(target.at, statement);
      const shape = shapeOfObject(
        variable.declared?.shape,
        subscripts,
        object === objects ? values.length : 1,
        program,
      );
      const size = shape.reduce((product, length) => product * length, 1);
      const items = values.slice(next, (next += size));
      if (items.length < size)
        throw shapeRefusal('there are fewer values than places for them', object.at);
      const value: Value =
        shape.length === 0 ? items[0] : reshape(toGrid({ shape: [size], items }), shape, 'columns');
      program.set(variable, subscripts, value, statement);
    });
    if (next < values.length)
      throw shapeRefusal('there are more values than places for them', pieces[i][0]);
  }
}

/** An array that the file does not declare takes all `count` values. */
function shapeOfObject(
  declared: readonly number[] | undefined,
  subscripts: readonly Subscript[],
  count: number,
  { language }: Program,
): readonly number[] {
  if (declared)
    return subscripts.length === 0 ? declared : sectionOf(declared, subscripts, language).shape;
  return count === 1 ? [] : [count];
}

/** `implicit real*8 (a-h, o-z), integer (i-n)`. Other letters keep their usual types. */
function readImplicit(tokens: readonly Token[], program: Program): void {
  program.letterTypes.clear();
  program.hasImplicitTypes = tokens[0]?.text !== 'none';
  for (const clause of splitAt(tokens, ',')) {
    const start = clause.findLastIndex(({ text }) => text === '(');
    if (start < 1 || !TYPE_WORD.test(clause[0].text)) continue;
    const [type] = readType(clause.slice(0, start), program);
    for (const [from, , to = from] of splitAt(clause.slice(start + 1, -1), ',')) {
      for (const letter of 'abcdefghijklmnopqrstuvwxyz') {
        if (from && from.text <= letter && letter <= to.text) program.letterTypes.set(letter, type);
      }
    }
  }
}

/** Reads the statements that only Fortran has, if the statement is one. */
export function readFortranStatement(statement: Statement, program: Program): boolean {
  const { tokens } = statement;
  const marks = outline(tokens).map(({ text }) => text);
  const [word] = marks;
  if (marks.includes('=') && !marks.includes('::') && word !== 'use') return false;
  if (TYPE_WORD.test(word)) readDeclaration(statement, program);
  else if (word === 'data') {
    try {
      readData(statement, program);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      error.at ??= tokens[0];
      const objects = splitAt(tokens.slice(1), '/')
        .filter((_, i) => i % 2 === 0)
        .flat();
      for (const name of objects.filter(({ kind }) => kind === 'name')) {
        const variable = program.variables.target(name, statement);
        variable.isTable ||= name === tokens[1] || variable.declared?.shape?.length !== 0;
        program.variables.spoil(variable, error);
      }
    }
  } else if (word === 'parameter') {
    for (const [name, sign, ...right] of splitAt(parenthesised(tokens, 1)[0], ',')) {
      if (sign?.text !== '=') throw new Refusal('expected a name and its value', tokens[0]);
      program.assign(parse([name], program.language), sign, right, statement);
    }
  } else if (word === 'use') {
    program.hasImplicitTypes = false;
    // `use iso_fortran_env, only: wp => real32` names a kind.
    tokens.forEach((token, i) => {
      if (!/^(?:real32|c_float|sp)$/.test(token.text) || tokens[i - 1].text !== '>') return;
      program.set(program.variables.target(tokens[i - 3], statement), [], integer(4), statement);
    });
  } else if (word === 'implicit') readImplicit(tokens.slice(1), program);
  else if (word === 'include') program.hasImplicitTypes = false;
  else if (word === 'program') program.hasImplicitTypes = true;
  else return false;
  return true;
}
