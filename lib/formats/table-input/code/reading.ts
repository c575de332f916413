import { namesFactor } from '../remarks.js';
import type { Source, Span } from '../source.js';
import { isScalar, type Value } from './arrays.js';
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
        : withReturnAsAssignment(whole, program);
    const { tokens } = statement;
    if (tokens.length === 0) return;
    let isExpression = false;
    try {
      if (follow(statement, program)) {
        this.requireFirstDefinition(statement);
        return this.noteUnusedNumber(tokens);
      }
      isExpression = true;
      this.readExpression(statement);
    } catch (cause) {
      if (!(cause instanceof Refusal)) throw cause;
      const error = statement.isConditional ? new Refusal('branches and loops are not run') : cause;
      error.at ??= tokens[0];
      const changed = passOver(statement, error, program.variables, language);
      if (statement.owner !== undefined && language.sharesArrays && language.name !== 'C') {
        for (const token of changed)
          if (!program.variables.get(token.text)) this.changedInFunctions.set(token.text, token);
      }
      if (isExpression && !statement.isConditional && hasArrayLiteral(tokens))
        this.entryFor(tokens[0]).refusal ??= error;
      else if (language.name === 'printed' && !hasArrayLiteral(tokens)) this.remark(tokens);
    }
  }

  private remark(tokens: readonly Token[]): void {
    this.remarks.push({ span: spanOf(this.source, tokens), isBelow: this.hasTables });
  }

  /** A line such as `scale = 0.5` in printed output is a remark, unless something refers to it. */
  private noteUnusedNumber(tokens: readonly Token[]): void {
    const [{ text }] = tokens;
    if (this.language.name !== 'printed' || !namesFactor(`${text} 1`)) return;
    if (this.source.text.split(text, 3).length < 3)
      this.remarks.push({ span: spanOf(this.source, tokens), isBelow: false });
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

  /** Takes off a title such as `Mass matrix:`, which names the arrays after it. */
  private withoutLabel(statement: Statement): Statement {
    const { tokens } = statement;
    const marks = outline(tokens);
    // `print("Mass matrix", M)` puts nothing but a blank between the two.
    const afterWords = tokens.find(({ kind }) => kind !== 'name');
    const isUnmarked = afterWords?.text === '[' && afterWords.isSpaced && afterWords !== tokens[0];
    const end =
      marks.find(({ text }) => text === ':' || text === '=') ??
      (isUnmarked ? afterWords : undefined);
    const at = end ? tokens.indexOf(end) : -1;
    const rest = tokens.slice(end?.text === '[' ? at : at + 1);
    const isAssignment =
      end?.text === '=' &&
      marks.slice(0, marks.indexOf(end)).filter(({ kind }) => kind === 'name').length === 1 &&
      rest.length > 0;
    const isWord =
      tokens.length === 1 &&
      tokens[0].kind === 'name' &&
      !this.program.variables.get(tokens[0].text);
    if (isWord && /^[a-z]{2}/i.test(tokens[0].text)) this.label = tokens[0].text;
    if (at < 1 || isAssignment || (rest.length > 0 && !hasArrayLiteral(rest))) return statement;
    const span = spanOf(this.source, tokens.slice(0, at));
    this.remarks.push({ span, isBelow: false });
    this.label = span.text;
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
