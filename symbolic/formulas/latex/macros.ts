// An author's macros. They are only ever replaced by their bodies: nothing of TeX is run.
import { LimitError, type Place } from '../../base/errors.js';
import { formatCount } from '../../base/limits.js';
import { joinTokens, LATEX_LIMITS, lex, TokenQueue, type TexToken } from './lexer.js';

/** Takes the arguments of one use from the queue, and gives the tokens that replace it. */
type Macro = (queue: TokenQueue, offset: number) => TexToken[];

type ArgumentReader = (queue: TokenQueue) => TexToken[];

const tokensOf = (text: string): TexToken[] => lex({ text, offset: 0 });
const textOf = (tokens: readonly TexToken[]): string => joinTokens(tokens).trim();
const required: ArgumentReader = (queue) => queue.argument();

/** Marks a command that `\let` has copied, so that a later change of the original passes it by. */
const ORIGINAL = '\\original:';

function macroOf(readers: readonly ArgumentReader[], body: readonly TexToken[]): Macro {
  return (queue, offset) => {
    const args = readers.map((read) => read(queue));
    const result: TexToken[] = [];
    for (let index = 0; index < body.length && result.length <= LATEX_LIMITS.length; index++) {
      const { text } = body[index];
      const arg = text === '#' ? args[Number(body[++index]?.text) - 1] : undefined;
      for (const token of arg ?? [{ text, offset }]) result.push(token);
    }
    return result;
  };
}

/** A macro whose arguments we cannot tell turns into a command that no reader knows. */
const unreadable = (name: string): Macro => macroOf([], [{ text: `${name}Macro`, offset: 0 }]);

function readNewCommand(queue: TokenQueue): Macro {
  const count = Math.min(9, Number(textOf(queue.option() ?? [])) || 0);
  const fallback = queue.option();
  const readers = Array.from({ length: count }, () => required);
  if (fallback) readers[0] = (rest) => rest.option() ?? fallback;
  return macroOf(readers, queue.argument());
}

/** `\def\name#1#2{...}`, also with delimiters, as in `\def\pair(#1,#2){...}`. */
function readDef(queue: TokenQueue): Macro {
  const pattern = queue.until('{').filter(({ text }) => text !== ' ');
  const [lead, ...parts] = joinTokens(pattern)
    .split(/#\d/)
    .map((part) => tokensOf(part).filter(({ text }) => text !== ' '));
  const readers = parts.map(([first, ...others]): ArgumentReader => {
    if (!first) return required;
    return (rest) => {
      const arg = rest.until(first.text);
      others.forEach(({ text }) => rest.accept(text));
      return arg;
    };
  });
  const macro = macroOf(readers, queue.until('}'));
  return (rest, offset) =>
    lead.every(({ text }) => rest.accept(text))
      ? macro(rest, offset)
      : unreadable('\\mismatched')(rest, offset);
}

function readDocumentCommand(queue: TokenQueue, name: string): Macro {
  const kinds = textOf(queue.argument()).match(/O\{[^{}]*\}|\S/g) ?? [];
  const body = queue.argument();
  if (!kinds.every((kind) => /^(m|O\{)/.test(kind))) return unreadable(name);
  const readers = kinds.map((kind): ArgumentReader =>
    kind === 'm' ? required : (rest) => rest.option() ?? tokensOf(kind.slice(2, -1)),
  );
  return macroOf(readers, body);
}

function readOperator(queue: TokenQueue): Macro {
  return macroOf([], tokensOf(`\\operatorname{${textOf(queue.argument())}}`));
}

function readPairedDelimiter(queue: TokenQueue): Macro {
  const [left, right] = [textOf(queue.argument()), textOf(queue.argument())];
  const afterSize: ArgumentReader = (rest) => {
    if (!rest.accept('*')) rest.option();
    return rest.argument();
  };
  return macroOf([afterSize], tokensOf(`\\left${left} #1\\right${right}`));
}

/** For each command that defines a macro, the reader of what follows the macro's name. */
const DEFINERS: ReadonlyMap<string, (queue: TokenQueue, name: string) => Macro> = new Map(
  (
    [
      ['newcommand renewcommand providecommand DeclareRobustCommand', readNewCommand],
      ['def gdef edef xdef', readDef],
      ['NewDocumentCommand RenewDocumentCommand DeclareDocumentCommand', readDocumentCommand],
      ['DeclareMathOperator', readOperator],
      ['DeclarePairedDelimiter', readPairedDelimiter],
    ] as const
  ).flatMap(([names, read]) => names.split(' ').map((name) => [`\\${name}`, read] as const)),
);

/** The macros in force at one point of a text. */
export class Macros {
  private readonly known: Map<string, Macro>;

  /** Starts with the macros of `earlier`, which later definitions leave as they are. */
  constructor(earlier?: Macros) {
    this.known = new Map(earlier?.known);
  }

  /** Whether a command, given with its backslash, is a macro. */
  has(command: string): boolean {
    return this.known.has(command);
  }

  /** Gives the macros of `earlier` their meaning back, as the end of a group does. */
  restore(earlier: Macros): void {
    earlier.known.forEach((macro, name) => this.known.set(name, macro));
  }

  /** Takes in the definitions of a text, such as a preamble, and expands nothing. */
  define(text: string): void {
    const queue = new TokenQueue(tokensOf(text));
    for (let token = queue.next(); token; token = queue.next()) this.readDefinition(token, queue);
  }

  /** A text with its macros expanded, and without its comments and the definitions that it adds. */
  expandText(text: string): string {
    return joinTokens(this.expand({ text, offset: 0 }));
  }

  /** The same as tokens. A macro that never ends, or grows too far, is a `LimitError`. */
  expand(start: Place, end?: number): TexToken[] {
    const queue = new TokenQueue(lex(start, end));
    const result: TexToken[] = [];
    let [uses, size] = [0, 0];
    for (let token = queue.next(); token; token = queue.next()) {
      if (this.readDefinition(token, queue)) continue;
      const { text, offset } = token;
      const replacement = this.known.get(text)?.(queue, offset);
      if (!replacement) {
        result.push(
          text.startsWith(ORIGINAL) ? { text: text.slice(ORIGINAL.length), offset } : token,
        );
        continue;
      }
      size += replacement.length;
      if (++uses > LATEX_LIMITS.expansions || size > LATEX_LIMITS.length) {
        const limit = `${formatCount(LATEX_LIMITS.expansions)} expansions or ${formatCount(LATEX_LIMITS.length)} tokens`;
        const message = `the macro ${text} passes the limit of ${limit}; it may be defined by itself`;
        throw new LimitError(message, { ...start, offset });
      }
      queue.putBack(replacement);
    }
    return result;
  }

  private readDefinition({ text }: TexToken, queue: TokenQueue): boolean {
    const read = DEFINERS.get(text);
    if (!read && text !== '\\let') return false;
    queue.accept('*');
    const name = textOf(queue.argument());
    const macro = read ? read(queue, name) : this.readCopy(queue);
    const isKept = text === '\\providecommand' && this.known.has(name);
    if (/^\\([A-Za-z]+|.)$/.test(name) && !isKept) this.known.set(name, macro);
    return true;
  }

  private readCopy(queue: TokenQueue): Macro {
    queue.accept('=');
    const source = textOf(queue.argument());
    return this.known.get(source) ?? macroOf([], [{ text: ORIGINAL + source, offset: 0 }]);
  }
}
