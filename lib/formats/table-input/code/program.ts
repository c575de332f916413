import {
  isScalar,
  isTuple,
  mapValue,
  requireUnnested,
  sharedType,
  sizeOf,
  toGrid,
  type Grid,
  type Value,
} from './arrays.js';
import { Evaluator } from './evaluate.js';
import { converted } from './functions.js';
import type { Language } from './languages.js';
import { isList, operate } from './operators.js';
import { parse, type Node } from './parse.js';
import { Refusal } from './refusal.js';
import { integer, type NumberType } from './scalar.js';
import { grownFor, sectionOf, store, type Subscript } from './sections.js';
import type { Statement } from './statements.js';
import type { Token } from './tokens.js';
import { Variables, type Variable } from './variables.js';

const entryCount = (value: Value): number =>
  isTuple(value) ? Infinity : isScalar(value) ? 0 : sizeOf(value.shape);

/** The variables of a file, and the assignments that change them. */
export class Program {
  readonly variables = new Variables();
  readonly evaluator: Evaluator;
  /** The types that C's `typedef` has named. */
  readonly typeNames = new Map<string, NumberType | undefined>();
  /** Set while Fortran types an undeclared name by its first letter. */
  hasImplicitTypes?: boolean;
  /** The types that an `implicit` statement gives to first letters. */
  readonly letterTypes = new Map<string, NumberType | undefined>();

  constructor(readonly language: Language) {
    this.evaluator = new Evaluator(language, (name) => this.variables.valueOf(name));
  }

  evaluate(tokens: readonly Token[]): Value {
    return this.evaluator.evaluate(parse(tokens, this.language));
  }

  /** `left sign right`, where the sign is `=` or such as `*=`. */
  assign(left: Node, sign: Token, right: readonly Token[], statement: Statement): void {
    const { language, evaluator, variables } = this;
    const node = parse(right, language);
    const sources = variables.mentioned(right).filter(({ isTable }) => isTable);
    let value = evaluator.evaluate(node);
    const operator = sign.text.slice(0, -1);
    if (operator !== '' && operator !== '.') {
      if (/[%&|]/.test(operator) || (operator === '^' && language.power !== '^')) {
        throw new Refusal(`"${sign.text}" is not read`, sign);
      }
      value = operate(operator, evaluator.evaluate(left), value, language, sign);
    }
    const targets = left.kind === 'tuple' ? left.items : [left];
    const values = left.kind === 'tuple' ? unpacked(value, targets.length) : [value];
    targets.forEach((one, i) => {
      const { target, subscripts } = evaluator.indexed(one);
      if (target.kind !== 'name') throw new Refusal('this is no variable', target.at);
      const variable = variables.target(target.at, statement);
      const isInPlace = subscripts.length > 0 || operator !== '';
      if (isInPlace && variable.aliases && variable.value && isList(variable.value)) {
        throw new Refusal('this changes a list whose rows may be shared', sign);
      }
      if (targets.length > 1 && subscripts.length > 0 && !isScalar(values[i])) {
        // NumPy's rows are views, so `M[0], M[1] = M[1], M[0]` is no swap.
        throw new Refusal('an assignment to several parts of arrays at once is not read', sign);
      }
      const held = variable.value && 'shape' in variable.value ? variable.value : undefined;
      const keepsArray =
        held &&
        (operator === '.' || (operator !== '' && language.name === 'Python' && !held.isList));
      this.set(
        variable,
        keepsArray && subscripts.length === 0 ? held.shape.map(() => ({})) : subscripts,
        values[i],
        statement,
      );
      if (isInPlace) variables.spoilAliases(variable, sign);
      if (isScalar(values[i])) return;
      if (language.sharesArrays && (node.kind !== 'binary' || isList(value)))
        variables.link(variable, sources);
      for (const source of sources) {
        if (
          source !== variable &&
          source.value &&
          entryCount(source.value) <= entryCount(variable.value ?? value)
        )
          source.isUsed = true;
      }
    });
  }

  /** Stores a value in a variable, or in the section of it that `subscripts` choose. */
  set(
    variable: Variable,
    subscripts: readonly Subscript[],
    given: Value,
    statement: Statement,
  ): void {
    const { name, at, declared, place } = variable;
    if (variable.refusal) throw variable.refusal;
    if (statement.isConditional || (place && place.stretch !== statement.stretch)) {
      const message = `"${name}" is set in a branch, a loop or a second function, and those are not run`;
      throw new Refusal(message, statement.tokens[0]);
    }
    const held = variable.value && 'shape' in variable.value ? variable.value : undefined;
    const usual = /^[i-n]/.test(name) ? 'integer' : 'single';
    const implicit = this.letterTypes.get(name[0]) ?? (this.hasImplicitTypes ? usual : undefined);
    const type =
      declared?.type ??
      implicit ??
      (held && subscripts.length > 0 ? this.storageOf(held) : undefined);
    const value = type
      ? converted(given, type, statement.tokens[0].offset > at.offset ? statement.tokens[0] : at)
      : given;
    // In Fortran, a single number fills an array, also one whose size is left open.
    const isFilled =
      this.language.name === 'Fortran' &&
      declared &&
      !declared.shape &&
      isScalar(value) &&
      subscripts.length === 0;
    if (isFilled && !held) {
      variable.isTable = true;
      throw new Refusal(
        `this fills "${name}", but the file does not give its size`,
        statement.tokens[0],
      );
    }
    const shape = isFilled ? held?.shape : declared?.shape;
    if (shape?.length === 0 && !isScalar(value))
      throw new Refusal(`"${name}" is declared as a single number`, at);
    const section = subscripts.length === 0 && shape ? shape.map(() => ({})) : subscripts;
    variable.value =
      section.length > 0 ? this.stored(variable, held, section, value) : copied(value);
    variable.isTable = !isScalar(variable.value);
    variable.isUsed = false;
    variable.place = statement;
  }

  private storageOf(grid: Grid): NumberType | undefined {
    return (
      grid.storage ??
      (this.language.name === 'Python' && !grid.isList ? sharedType(grid) : undefined)
    );
  }

  private stored(
    { name, declared, value: old }: Variable,
    held: Grid | undefined,
    subscripts: readonly Subscript[],
    value: Value,
  ): Grid {
    const { language } = this;
    const isMatlab = language.name === 'MATLAB';
    // A fragment of C or Fortran may fill an array that is declared elsewhere.
    const grows = isMatlab || (language.truncatesQuotients && !declared?.shape);
    if (!held && (old || !grows))
      throw new Refusal(`"${name}" is no array whose entries are known`);
    const start = held?.items.length === 0 ? undefined : held;
    const zero = isMatlab ? { ...integer(0), type: 'double' as const } : undefined;
    const grid = grows ? grownFor(start, subscripts, value, language, zero) : (held as Grid);
    if (subscripts.length === 1) requireUnnested(grid);
    const section = sectionOf(grid.shape, subscripts, language);
    this.evaluator.spend(
      grid === held && subscripts.length === grid.shape.length
        ? section.positions.length
        : grid.items.length,
    );
    store(grid, section, value);
    return grid;
  }
}

/** A variable owns its entries, since assignments to sections overwrite them. */
function copied(value: Value): Value {
  if (isTuple(value)) return { ...value, members: value.members.map(copied) };
  return isScalar(value) ? value : { ...value, items: [...value.items] };
}

function unpacked(value: Value, count: number): readonly Value[] {
  const { shape, items } = isTuple(value)
    ? { shape: [value.members.length], items: [] }
    : toGrid(mapValue(value, (item) => item));
  if (shape.join() !== `${count}`) throw new Refusal(`expected ${count} values`);
  return isTuple(value) ? value.members : (items as Value[]);
}
