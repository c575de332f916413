import { namesFactor } from '../remarks.js';
import type { Source, Span } from '../source.js';
import { isScalar, type Value } from './arrays.js';
import { withFieldsAsNames } from './fields.js';
import { follow, withReturnAsAssignment } from './follow.js';
import type { Language } from './languages.js';
import { Program } from './program.js';
import { Refusal } from './refusal.js';
import type { Statement } from './statements.js';
import { outline, type Token } from './tokens.js';
import { hasArrayLiteral, passOver } from './unread.js';
import type { Variable } from './variables.js';

/** What MATLAB calls a value that has no name. */
const UNNAMED = 'ans';

export function spanOf(source: Source, tokens: readonly Token[]): Span {
  const [first, last] = [tokens[0], tokens[tokens.length - 1]];
  return {
    text: source.text.slice(first.offset, last.offset + last.text.length),
    offset: first.offset,
  };
}

/** Collects the arrays of a file, named or not, and what is unknown about them. */
export class Reading {
  readonly program: Program;
  /** Arrays that stand by themselves, under the label above them. */
  private readonly unnamed = new Map<string, { at: Token; values: Value[]; refusal?: Refusal }>();
  private label = UNNAMED;
  private readonly defined = new Set<string>();
  /** Names that a function may change, which matters if they get an array later. */
  private readonly changedInFunctions = new Map<string, Token>();
  /** Outer variables that a function reads, and where they had last been set. */
  private readonly readInFunctions = new Map<Variable, Variable['place']>();
  /** Text round a printed array, which is judged once it is clear that the file holds one. */
  readonly remarks: { span: Span; isBelow: boolean }[] = [];

  constructor(
    private readonly source: Source,
    private readonly language: Language,
  ) {
    this.program = new Program(language);
  }

  get hasTables(): boolean {
    return this.unnamed.size > 0 || this.program.variables.all().some(({ isTable }) => isTable);
  }

  read(whole: Statement): void {
    const { program, language } = this;
    const statement =
      language.name === 'printed'
        ? this.withoutLabel(whole)
        : withReturnAsAssignment(withFieldsAsNames(whole, program.variables), program);
    const { tokens } = statement;
    if (tokens.length === 0) return;
    let isExpression = false;
    try {
      if (follow(statement, program)) {
        this.requireFirstDefinition(statement);
        this.noteOuterVariables(statement);
        return;
      }
      isExpression = true;
      this.readExpression(statement);
    } catch (cause) {
      if (!(cause instanceof Refusal)) throw cause;
      const error = statement.isConditional ? new Refusal('branches and loops are not run') : cause;
      error.at ??= tokens[0];
      const changed = passOver(statement, error, program.variables, language);
      if (isExpression && !statement.isConditional) this.noteChangedCopy(tokens);
      if (statement.owner !== undefined && language.sharesArrays && language.name !== 'C') {
        for (const token of changed)
          if (!program.variables.get(token.text)) this.changedInFunctions.set(token.text, token);
      }
      if (isExpression && !statement.isConditional && hasArrayLiteral(tokens))
        this.entryFor(tokens[0]).refusal ??= error;
      else if (language.name === 'printed' && !hasArrayLiteral(tokens)) this.remark(tokens);
    }
  }

  private noteOuterVariables({ tokens, owner, isHeader }: Statement): void {
    if (owner === undefined || isHeader) return;
    for (const variable of this.program.variables.mentioned(tokens)) {
      if (
        variable.place &&
        variable.place.owner === undefined &&
        !this.readInFunctions.has(variable)
      ) {
        this.readInFunctions.set(variable, variable.place);
      }
    }
  }

  private remark(tokens: readonly Token[]): void {
    this.remarks.push({ span: spanOf(this.source, tokens), isBelow: this.hasTables });
  }

  /** `print(M/2)` shows other numbers than the array holds. */
  private noteChangedCopy(tokens: readonly Token[]): void {
    const copied = tokens.find(({ text }, i) => {
      const variable = this.program.variables.get(text);
      if (!variable?.isTable || variable.refusal) return false;
      const [before, after, member] = [i - 1, i + 1, i + 2].map((at) => tokens[at]?.text ?? '');
      return (
        /^(?:\.?[-*/^']|\*\*)$/.test(after) ||
        /^\.(?:T|transpose)$/.test(after + member) ||
        (/^\.?[-*/]$/.test(before) && !/^[[(.]$/.test(after))
      );
    });
    if (copied)
      this.source.warn(`read "${copied.text}" itself, not what this statement makes of it`, copied);
  }

  /** A number such as `scale = 0.5` that nothing refers to may be meant for the table. */
  warnOfUnusedFactors(): void {
    for (const { name, at, isTable } of this.program.variables.all()) {
      const isFactor = !isTable && namesFactor(`${name} 1`);
      if (isFactor && this.source.text.toLowerCase().split(name.toLowerCase(), 3).length < 3) {
        this.source.warn(`nothing refers to "${name}", so it was not applied to the table`, at);
      }
    }
  }

  /** Printed output that shows a name twice holds two tables; in a program, the later one counts. */
  private requireFirstDefinition({ tokens, owner }: Statement): void {
    const [name] = tokens;
    const variable = this.program.variables.get(name.text);
    if (!variable?.isTable) return;
    const changed = owner === undefined && this.changedInFunctions.get(name.text);
    if (changed)
      variable.refusal ??= new Refusal(`this function may change "${name.text}"`, changed);
    const isAnew =
      tokens[1]?.text === '=' &&
      !this.program.variables.mentioned(tokens.slice(1)).includes(variable);
    if (this.language.name === 'printed' && isAnew && this.defined.has(name.text)) {
      variable.refusal ??= new Refusal(
        `"${name.text}" is given twice; keep one table in a file`,
        name,
        'ambiguous-table',
      );
    }
    this.defined.add(name.text);
  }

  /** The sign or bracket that ends a title such as `Mass matrix:`, `K[0] =` or `Mass matrix [`. */
  private endOfLabel(tokens: readonly Token[]): Token | undefined {
    const marks = outline(tokens);
    const end = marks.find(({ text }) => text === ':' || text === '=');
    if (!end) {
      const bracket = tokens.find(({ kind }) => kind !== 'name');
      return bracket?.text === '[' && bracket.isSpaced && hasArrayLiteral(tokens)
        ? bracket
        : undefined;
    }
    if (end.text === ':' || end === tokens.at(-1)) return end;
    const names = marks.slice(0, marks.indexOf(end)).filter(({ kind }) => kind === 'name');
    const isNewPart = /^[[(]$/.test(tokens[1].text) && !this.program.variables.get(tokens[0].text);
    return (names.length !== 1 || isNewPart) && hasArrayLiteral(tokens.slice(tokens.indexOf(end)))
      ? end
      : undefined;
  }

  /** Takes off a title, which names the arrays after it. */
  private withoutLabel(statement: Statement): Statement {
    const { tokens } = statement;
    const [first] = tokens;
    const isWord =
      tokens.length === 1 && first.kind === 'name' && !this.program.variables.get(first.text);
    if (isWord) this.label = first.text;
    const end = this.endOfLabel(tokens);
    const at = end ? tokens.indexOf(end) : -1;
    if (at < 1) return statement;
    const rest = tokens.slice(end?.text === '[' ? at : at + 1);
    const isTitle = rest.length === 0 || hasArrayLiteral(rest);
    const span = spanOf(this.source, isTitle ? tokens.slice(0, at) : tokens);
    this.remarks.push({ span, isBelow: false });
    if (isTitle) this.label = span.text;
    return { ...statement, tokens: rest };
  }

  private entryFor(at: Token): { values: Value[]; refusal?: Refusal } {
    const entry = this.unnamed.get(this.label) ?? { at, values: [] };
    this.unnamed.set(this.label, entry);
    return entry;
  }

  private readExpression(statement: Statement): void {
    const { program, language } = this;
    const isPrint =
      /^(?:print|disp)$/.test(statement.tokens[0].text) &&
      program.variables.mentioned(statement.tokens).length === 0;
    const tokens = statement.tokens.slice(isPrint ? 1 : 0);
    const value = program.evaluate(tokens);
    if (isScalar(value)) return language.name === 'printed' ? this.remark(tokens) : undefined;
    if (language.name === 'Julia' && statement.owner !== undefined) {
      // A Julia function returns its last expression.
      const returned = {
        ...statement,
        tokens: [{ ...tokens[0], kind: 'name' as const, text: 'return' }, ...tokens],
      };
      follow(withReturnAsAssignment(returned, program), program);
    } else if (tokens.length > 1) this.entryFor(tokens[0]).values.push(value);
  }

  /** Everything that holds an array, or may. */
  tables(): Variable[] {
    for (const [{ name, at, place, refusal }, placeThen] of this.readInFunctions) {
      if (place === placeThen && !refusal) continue;
      throw refusal ?? new Refusal(`a function uses "${name}", which has more than one value`, at);
    }
    const unnamed = [...this.unnamed].map(([name, { at, values, refusal }]) => {
      return {
        name,
        at,
        refusal,
        value: values.length === 1 ? values[0] : { members: values, areLines: true },
      };
    });
    return [...this.program.variables.all().filter(({ isTable }) => isTable), ...unnamed];
  }
}
