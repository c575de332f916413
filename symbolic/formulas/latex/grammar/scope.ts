import { InputError, LimitError } from '../../../base/errors.js';
import { checkedCall } from '../../../expression/calls.js';
import { FUNCTIONS } from '../../../expression/functions.js';
import { children, type Expression } from '../../../expression/syntax.js';
import { holdsTensors } from '../../../expression/tensors/nodes.js';
import { findNode, freeNames } from '../../../expression/variables.js';
import type { Choices } from '../choices.js';
import type { Cursor, Item, Items } from '../layout/item.js';
import { LATEX_LIMITS } from '../lexer.js';
import type { FormulaContext, SymbolDefinition, UnknownSymbol } from '../reading.js';
import { Usage } from './usage.js';

/** The letters that stand for integers by custom. */
export const COUNTING_LETTERS: readonly string[] = 'i j k l ell m n p q d M N'.split(' ');

/** One factor of a term. Dots have no `node`. */
export interface Factor {
  readonly node?: Expression;
  /** The sign before it, or nothing if it merely stands beside its neighbour. */
  readonly joint?: Item;
  /** Its first item, and the position of the cursor before its joint. */
  readonly item: Item;
  readonly start: number;
}

/** Factors that one pass may read. An operator reads its operand again once it knows its reach. */
const MOST_STEPS = 200_000;

/** What is known at one point of a formula. The rules of the grammar call one another through it. */
export abstract class Scope {
  readonly definitions: Map<string, SymbolDefinition>;
  /** The argument that each function without one has been given. */
  readonly implied: string[] = [];
  readonly unknown: UnknownSymbol[] = [];
  readonly usage: Usage;
  /** The parameters of the definition that is being read. */
  parameters: readonly string[];
  /** Which of the signs `\pm` stands for, and how often it has been met. */
  signs: 'upper' | 'lower' = 'upper';
  doubleSigns = 0;
  /** The sums, products and limits of the present term, which could reach into the next terms. */
  reaching: { readonly name: string; readonly item: Item }[] = [];
  private readonly bound: { readonly name: string; readonly isCoordinate: boolean }[] = [];
  private steps = 0;
  private depth = 0;

  constructor(
    readonly choices: Choices,
    readonly context: FormulaContext,
    formula: Items,
  ) {
    this.definitions = new Map(context.definitions);
    this.parameters = context.parameters ?? [];
    this.usage = new Usage(formula);
  }

  /** All of `items` as one expression. */
  abstract expression(items: Items, owner: Item): Expression;
  abstract sum(cursor: Cursor): Expression;
  /** The factors up to the end of the term, or up to the first item at which `stops` says so. */
  abstract factors(cursor: Cursor, stops?: (cursor: Cursor) => boolean): Factor[];
  abstract factor(cursor: Cursor): Expression;
  abstract product(factors: readonly Factor[]): Expression;

  /** Runs `read` one level deeper. */
  protected nested<Result>(item: Item, read: () => Result): Result {
    if (++this.steps > MOST_STEPS || ++this.depth > LATEX_LIMITS.nesting) {
      const message = `the formula passes the limit of ${LATEX_LIMITS.nesting} levels, or of ${MOST_STEPS} factors`;
      throw new LimitError(message, this.choices.placeOf(item));
    }
    const result = read();
    this.depth--;
    return result;
  }

  /** Runs `read` inside a sum or, for coordinates, inside an integral or a derivative. */
  binding<Result>(
    variables: readonly Expression[],
    isCoordinate: boolean,
    read: () => Result,
  ): Result {
    const names = variables.flatMap((node) => (node.kind === 'variable' ? [node.name] : []));
    this.bound.push(...names.map((name) => ({ name, isCoordinate })));
    const result = read();
    this.bound.length -= names.length;
    return result;
  }

  /** The variable of the innermost integral or derivative. */
  coordinate(): string | undefined {
    return this.bound.findLast(({ isCoordinate }) => isCoordinate)?.name;
  }

  isLocal(name: string): boolean {
    return this.parameters.includes(name) || this.bound.some((variable) => variable.name === name);
  }

  isVariable(name: string): boolean {
    return this.isLocal(name) || (this.context.variables?.includes(name) ?? false);
  }

  isKnown(name: string): boolean {
    return this.isVariable(name) || this.definitions.has(name);
  }

  /** Whether `node` uses a definition, whose body may hold any variable. */
  usesDefinition(node: Expression): boolean {
    return (
      findNode(node, (part) => 'name' in part && this.definitions.has(part.name)) !== undefined
    );
  }

  mayDependOn(node: Expression, variable: Expression): boolean {
    const [name] = freeNames(variable).filter(
      (free) => variable.kind === 'variable' || free.endsWith('[]'),
    );
    const hidden = (part: Expression): boolean => {
      const definition = 'name' in part ? this.definitions.get(part.name) : undefined;
      if (!definition || definition.parameters.includes(name)) return false;
      return !definition.body || freeNames(definition.body).includes(name);
    };
    return freeNames(node).includes(name) || findNode(node, hidden) !== undefined;
  }

  isTensor(node: Expression): boolean {
    const body = 'name' in node ? this.definitions.get(node.name)?.body : undefined;
    return holdsTensors(body ?? node) || children(node).some((child) => this.isTensor(child));
  }

  /** A variable that neither the formula nor any of `trees` holds. */
  freshVariable(letters: string, trees: readonly Expression[] = []): Expression {
    const isFree = (name: string): boolean =>
      !this.isKnown(name) &&
      !this.usage.letters.has(name) &&
      !trees.some((tree) => findNode(tree, (node) => 'name' in node && node.name === name));
    let name = [...letters].find(isFree);
    for (let suffix = 1; !name; suffix++) name = [`${letters[0]}_${suffix}`].find(isFree);
    return { kind: 'variable', name };
  }

  /** A call of a function of the language. */
  call(name: string, at: Item, ...args: Expression[]): Expression {
    const place = this.choices.placeOf(at);
    if (this.definitions.get(name)?.parameters.length) {
      const message = `this stands for the function ${name} of the language, which a definition hides; rename the definition`;
      throw new InputError('ambiguous', message, place);
    }
    const [call, signature] = [{ kind: 'call', name, args, place } as const, FUNCTIONS.get(name)];
    return signature ? checkedCall(call, signature, this.parameters) : call;
  }

  unexpected(item: Item): InputError {
    const shown = item.kind === 'text' ? `the word "${item.text}"` : `"${item.text}"`;
    return /^\\[A-Za-z]/.test(item.text) || item.kind === 'text'
      ? this.choices.error('unsupported', `${shown} is not read here`, item)
      : this.choices.error('syntax', `syntax error: ${shown} is not expected here`, item);
  }
}
