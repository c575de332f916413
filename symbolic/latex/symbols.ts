// The meanings that a document's symbols have at one point of it.
import { orNothing } from '../claims/attempt.js';
import type { Definition } from '../claims/claim.js';
import { expandDefinitions, type Definitions } from '../claims/reading/definitions.js';
import { PLAIN, writeDefinition } from '../claims/notation.js';
import { parseDefinition } from '../claims/reading/parse-statement.js';
import type { Statement } from '../claims/reading/statements.js';
import { printExpression } from '../expression/print.js';
import type { Expression } from '../expression/syntax.js';
import { freeVariables, nodesIn } from '../expression/variables.js';

export interface Meaning {
  readonly definition: Definition;
  /** A comment or `--with`; a display with `:=`; or one with a new symbol before `=`. */
  readonly origin: 'declared' | 'defined' | 'inferred';
  /** The guesses that it rests on. */
  readonly guesses: readonly string[];
  readonly section: number;
}

/** The left side of a definition. */
export interface Head {
  readonly name: string;
  readonly parameters: readonly string[];
}

export const isLetter = ({ origin, definition }: Meaning): boolean =>
  origin !== 'declared' && definition.parameters.length === 0;

export const definitionsOf = (meanings: readonly Meaning[]): Definitions =>
  new Map(meanings.map(({ definition }) => [definition.name, definition]));

export class Symbols {
  /** Counts the headings so far. Authors give a letter a new meaning in a new section. */
  section = 0;
  /** Symbols that the document fixes in a way that we do not follow. */
  readonly fixedInWords = new Set<string>();
  /** Symbols that `:=` has taken from standard notation, even if its right side is not read. */
  readonly redefined = new Set<string>();
  private readonly meanings = new Map<string, Meaning>();

  get(name: string): Meaning | undefined {
    return this.meanings.get(name);
  }

  /** All but the plain letters that displays define, which a later formula may use afresh. */
  definitions(isWanted: (meaning: Meaning) => boolean = () => true): Definitions {
    const wanted = [...this.meanings.values()].filter((one) => !isLetter(one) && isWanted(one));
    return definitionsOf(wanted);
  }

  /** The meanings that some trees use, even through others. `hidden` names are variables there. */
  usedIn(nodes: readonly Expression[], hidden: readonly string[] = []): Meaning[] {
    const found = new Set<Meaning>();
    const visit = (node: Expression, variables: readonly string[]): void => {
      const letters = freeVariables(node).filter((name) => !variables.includes(name));
      const calls = nodesIn([node]).flatMap((part) =>
        part.kind === 'call' && part.isDefinition ? [part.name] : [],
      );
      for (const name of [...letters, ...calls]) {
        const meaning = this.meanings.get(name);
        if (!meaning || found.has(meaning)) continue;
        const { body, parameters } = meaning.definition;
        if (parameters.length > 0 && !calls.includes(name)) continue;
        found.add(meaning);
        visit(body, [...hidden, ...parameters]);
      }
    };
    nodes.forEach((node) => visit(node, hidden));
    return [...found];
  }

  private guessesIn(node: Expression, parameters: readonly string[]): string[] {
    const used = this.usedIn([node], parameters).filter((meaning) => !isLetter(meaning));
    return used.flatMap(({ guesses }) => guesses);
  }

  /** The plain letters that displays have defined. */
  letters(): string[] {
    return [...this.meanings.values()].filter(isLetter).map(({ definition }) => definition.name);
  }

  /** A `let`. It may give a symbol a new meaning. */
  declare(statement: Statement): void {
    const name = /\w+/.exec(statement.place.text.slice(statement.start, statement.end))?.[0] ?? '';
    this.meanings.delete(name);
    const definition = parseDefinition(statement, this.definitions());
    const guesses = this.guessesIn(definition.written, definition.parameters);
    this.set({ definition, origin: 'declared', guesses, section: this.section });
  }

  /** A definition in a display. It is not taken if it goes round in a circle, or is too large. */
  define(
    head: Head,
    written: Expression,
    origin: 'defined' | 'inferred',
    guesses: readonly string[],
  ): boolean {
    const { name, parameters } = head;
    const old = this.meanings.get(name);
    if (old?.origin === 'declared') return false;
    if (
      old &&
      isLetter(old) &&
      printExpression(old.definition.written) !== printExpression(written)
    )
      this.forgetUsersOf(name);
    this.forget(name);
    const used = this.usedIn([written], parameters);
    const known = definitionsOf(used.filter((meaning) => !isLetter(meaning)));
    const body = orNothing(() => expandDefinitions(written, known, parameters));
    const isCircular =
      nodesIn([written]).some((node) => 'name' in node && node.name === name) ||
      used.some(({ definition }) => freeVariables(definition.body).includes(name));
    if (!body || isCircular) return false;
    const definition = { name, parameters, written, body, comment: '' };
    const own = `${writeDefinition(definition, PLAIN)}, as an earlier display says`;
    const all = [
      ...(origin === 'inferred' ? [own] : []),
      ...guesses,
      ...this.guessesIn(written, parameters),
    ];
    this.set({ definition, origin, guesses: [...new Set(all)], section: this.section });
    return true;
  }

  /** The document gives the symbol a meaning that we cannot read. */
  forget(name: string): void {
    if (this.meanings.get(name)?.origin === 'declared') return;
    this.meanings.delete(name);
    this.fixedInWords.add(name);
  }

  /** What was defined with a letter's old value must not be read with its new one. */
  private forgetUsersOf(letter: string): void {
    for (const { definition } of [...this.meanings.values()]) {
      const { name, parameters, body } = definition;
      if (!parameters.includes(letter) && freeVariables(body).includes(letter)) this.forget(name);
    }
  }

  private set(meaning: Meaning): void {
    this.meanings.set(meaning.definition.name, meaning);
    this.fixedInWords.delete(meaning.definition.name);
  }
}
