import type { Value } from './arrays.js';
import { Refusal } from './refusal.js';
import type { NumberType } from './scalar.js';
import type { Statement } from './statements.js';
import type { Token } from './tokens.js';

export interface Variable {
  readonly name: string;
  readonly at: Token;
  value?: Value;
  /** Why its value is not known. Once set, it stays. */
  refusal?: Refusal;
  /** Whether it holds an array, or may do so. */
  isTable?: boolean;
  /** Whether a later array was computed from it. */
  isUsed?: boolean;
  /** Where it was last given a value. */
  place?: Pick<Statement, 'owner' | 'stretch'>;
  /** The variables that may hold the same array, or a part of it. */
  aliases?: Set<Variable>;
  readonly declared?: {
    readonly type?: NumberType;
    /** Empty for a single number, and undefined for an array whose size is left open. */
    readonly shape?: readonly number[];
    readonly isConstant?: boolean;
  };
}

/** What is known of each name, at the statement that is being read. */
export class Variables {
  private readonly byName = new Map<string, Variable>();
  /** The file's own functions, which hide those of the language. */
  readonly functions = new Set<string>();

  /** The variables that are fields of an object. */
  readonly fields: Variable[] = [];

  all(): Variable[] {
    return [...this.byName.values()];
  }

  get(name: string): Variable | undefined {
    return this.byName.get(name);
  }

  valueOf(name: string): Value | undefined {
    const variable = this.byName.get(name);
    if (variable?.refusal) throw variable.refusal;
    if (variable && !variable.value) throw new Refusal(`"${name}" has no value here`);
    if (!variable && this.functions.has(name))
      throw new Refusal(`the result of "${name}" is not known`);
    return variable?.value;
  }

  /** The variable that `statement` assigns to. A number that belonged to another function is gone. */
  target(at: Token, { owner }: Statement): Variable {
    const known = this.byName.get(at.text);
    const isGone =
      !known?.isTable && known?.place?.owner !== undefined && known.place.owner !== owner;
    if (known && !isGone) return known;
    const variable: Variable = { name: at.text, at };
    if (at.text.includes('.')) this.fields.push(variable);
    this.byName.set(at.text, variable);
    return variable;
  }

  declare(at: Token, declared: Variable['declared'], statement: Statement): Variable {
    const known = this.byName.get(at.text);
    const variable: Variable = { name: at.text, at, declared, isTable: known?.isTable };
    // Blocks are not told apart, so a name that hides another leaves both unknown.
    const hides =
      known?.value && (known.place?.owner === undefined || known.place.owner === statement.owner);
    if (known?.isTable || (hides && known.place)) {
      variable.refusal = new Refusal(
        `"${at.text}" is declared twice; keep one table in a file`,
        at,
        'ambiguous-table',
      );
    }
    this.byName.set(at.text, variable);
    return variable;
  }

  /** The variables that the tokens name. */
  mentioned(tokens: readonly Token[]): Variable[] {
    const names = tokens.filter(({ kind }) => kind === 'name').map(({ text }) => text);
    return [...new Set(names)].flatMap((name) => this.byName.get(name) ?? []);
  }

  link(variable: Variable, others: readonly Variable[]): void {
    const group = new Set([variable, ...others].flatMap((one) => [one, ...(one.aliases ?? [])]));
    if (group.size > 1) for (const member of group) member.aliases = group;
  }

  /** Records that `variable` changes in place, and with it whatever shares its entries. */
  spoilAliases(variable: Variable, at: Token): void {
    for (const other of variable.aliases ?? []) {
      const message = `this may change "${other.name}" too, which shares its entries with "${variable.name}"`;
      if (other !== variable) other.refusal ??= new Refusal(message, at);
    }
  }

  spoil(variable: Variable, refusal: Refusal): void {
    variable.refusal ??= refusal;
    variable.isUsed = false;
    this.spoilAliases(variable, (refusal.at as Token | undefined) ?? variable.at);
  }
}
