// The parts of a source that do not show in print as mathematics.
import { orNothing } from '../../claims/attempt.js';
import type { Macros } from '../../formulas/latex/macros.js';
import { MARK, type TextCursor } from './cursor.js';
import { VERBATIM, withoutStar } from './environments.js';

export class HiddenText {
  /** The conditionals whose value is known, such as those of `\newif`. */
  private readonly switches = new Map([
    ['\\iftrue', true],
    ['\\iffalse', false],
  ]);
  /** For each text, the offsets after each `\else` that follows a true branch. */
  private readonly elses = new WeakMap<TextCursor, Set<number>>();
  /** The environments of `\excludecomment`. */
  private readonly excluded = new Set<string>();

  constructor(private readonly macros: Macros) {}

  /** Moves past what a mark hides, and tells whether that is all there is to the mark. */
  skip({ 0: text, 1: side, 2: name }: RegExpExecArray, cursor: TextCursor): boolean {
    const [, flag, value] = /^\\(\w+?)(true|false)$/.exec(text) ?? [];
    if (side === 'begin' && (VERBATIM.has(withoutStar(name)) || this.excluded.has(name)))
      cursor.skipPast(`\\end{${name}}`);
    else if (/^\\(?:verb|lstinline|url|mintinline)$/.test(text)) skipVerbatim(text, cursor);
    else if (text === '\\excludecomment') this.excluded.add(cursor.argument());
    else if (text === '\\newif') this.switches.set(cursor.argument(), false);
    else if (this.switches.has(`\\if${flag}`)) this.switches.set(`\\if${flag}`, value === 'true');
    else if (this.switches.get(text)) this.noteElse(cursor);
    else if (this.switches.has(text) || (text === '\\if' && cursor.take(/\s*0(?!\s*0)/y)))
      skipBranch(cursor);
    else if (text === '\\else' && this.elses.get(cursor)?.has(cursor.offset)) skipBranch(cursor);
    else if (this.dropsArgument(text, cursor)) cursor.group();
    else return false;
    return true;
  }

  private noteElse(cursor: TextCursor): void {
    const start = cursor.offset;
    skipBranch(cursor);
    this.elses.set(cursor, (this.elses.get(cursor) ?? new Set<number>()).add(cursor.offset));
    cursor.offset = start;
  }

  /** Authors put old text into a macro such as `\newcommand{\ignore}[1]{}`, or strike it out. */
  private dropsArgument(command: string, cursor: TextCursor): boolean {
    if (cursor.text[cursor.offset] !== '{') return false;
    if (!this.macros.has(command)) return command === '\\deleted' || command === '\\sout';
    return orNothing(() => this.macros.expandText(`${command}{\\argument}`).trim()) === '';
  }
}

function skipVerbatim(command: string, cursor: TextCursor): void {
  if (command !== '\\verb') cursor.skipOptions();
  if (command === '\\mintinline') cursor.group();
  if (command === '\\verb' || !cursor.take(/\{[^}\n]*\}/y)) cursor.take(/\*?(\S).*?\1/y);
}

/** Moves past the `\else` or `\fi` that ends a branch. Without one, it hides nothing. */
function skipBranch(cursor: TextCursor): void {
  const start = cursor.offset;
  for (let depth = 1; depth > 0;) {
    const text = cursor.take(MARK)?.[0];
    if (text === undefined) return void (cursor.offset = start);
    if (text === '\\fi' || (text === '\\else' && depth === 1)) depth--;
    else if (/^\\if(?!f$|thenelse$|toggle$|bool$)/.test(text)) depth++;
  }
}
