// Walks through a document once, as TeX would, and keeps the macros in force.
import { InputError } from '../../base/errors.js';
import { attempt, orNothing } from '../../claims/attempt.js';
import { Macros } from '../../formulas/latex/macros.js';
import { MARK, TextCursor } from './cursor.js';
import { DISPLAYS, roleOf, withoutStar } from './environments.js';
import { HiddenText } from './hidden.js';
import type { Inputs } from './inputs.js';
import type { Declaration, Display, DocumentNotice, Passage, Source } from './passages.js';
import { joinedDisplays } from './rows.js';

/** Characters of one display. A longer one has lost its closing delimiter. */
export const LONGEST_DISPLAY = 20_000;

const DECLARATION = /^%+\s*exactfem\s*:(.*)$/is;
const DEFINER =
  /^\\(?:(?:re)?newcommand|providecommand|Declare(?:RobustCommand|MathOperator|PairedDelimiter)|[gex]?def|(?:New|Renew|Declare)DocumentCommand|let)$/;

/** A style may redefine these, but they keep their meaning. */
const STRUCTURAL = /^\\(?:begin|end|label|tag|nonumber|notag|[[\]\\])$|@/;

export class Scanner {
  readonly passages: Passage[] = [];
  readonly notices: DocumentNotice[] = [];
  private readonly macros = new Macros();
  private readonly hidden = new HiddenText(this.macros);
  private readonly roles = new Map<string, ReturnType<typeof roleOf>>();
  /** The author's own environments that make a display. */
  private readonly displays = new Set<string>();

  /** For each open environment, the macros from before its first definition. */
  private readonly groups: { outer?: Macros }[] = [];

  constructor(private readonly inputs: Inputs) {}

  scan(source: Source): void {
    const cursor = new TextCursor(source.text);
    for (let from = 0; from < source.text.length; from = cursor.offset) {
      const mark = cursor.take(MARK);
      this.addProse(source.text.slice(from, mark?.index));
      if (!mark) return;
      const isEnd = mark[0] === '\\endinput' || (mark[1] === 'end' && mark[2] === 'document');
      if (isEnd && !source.isMarkdown) return;
      this.read(mark, cursor, source);
    }
  }

  private addProse(text: string): void {
    if (text !== '') this.passages.push({ kind: 'prose', text });
  }

  private read(mark: RegExpExecArray, cursor: TextCursor, source: Source): void {
    const { 0: text, 1: side, 2: environment, index: start } = mark;
    if (text[0] === '%') {
      const declaration = declarationOf(mark, source);
      if (declaration) this.passages.push(declaration);
      else if (source.isMarkdown) cursor.offset = start + 1;
      else cursor.take(/\n[ \t]*(?=\S)/y);
    } else if (text[0] === '<') cursor.take(/^@|(?![^])/gm);
    else if (text === '$' || text === '\\(') this.readInline(start, cursor, source);
    else if (text === '$$' || text === '\\[') this.readDisplay(mark, cursor, source);
    else if (side === 'begin' && this.isDisplay(environment))
      this.readDisplay(mark, cursor, source);
    else if (this.hidden.skip(mark, cursor)) return;
    else if (DEFINER.test(text)) this.readDefinition(mark, cursor);
    else if (/^\\(?:re)?newenvironment$/.test(text)) this.readEnvironment(cursor);
    else if (/^\\(?:chapter|(?:sub)*section)$/.test(text)) this.passages.push({ kind: 'heading' });
    else if (/^\\(?:input|include|subfile|(?:sub)?import|usepackage)$/.test(text)) {
      if (!source.isMarkdown) this.readInput(mark, cursor, source);
    } else if (this.role(text) === 'opens') this.readDisplay(mark, cursor, source);
    else if (this.role(text) === 'both') {
      do cursor.skipOptions();
      while (cursor.group() !== undefined);
      this.addDisplay(source, start, cursor.offset, []);
    } else {
      if (side === 'begin' || text === '\\begingroup') this.groups.push({});
      else if (side === 'end' || text === '\\endgroup') this.closeGroup();
      this.addProse(side ? '\n\n' : text);
    }
  }

  private closeGroup(): void {
    const outer = this.groups.pop()?.outer;
    if (!outer) return;
    this.macros.restore(outer);
    this.roles.clear();
  }

  private isDisplay(environment: string): boolean {
    return DISPLAYS.has(withoutStar(environment)) || this.displays.has(environment);
  }

  private expand(text: string): string {
    return orNothing(() => this.macros.expandText(text)) ?? text;
  }

  private role(command: string): ReturnType<typeof roleOf> {
    if (!this.macros.has(command)) return undefined;
    if (!this.roles.has(command)) this.roles.set(command, roleOf(this.expand(command)));
    return this.roles.get(command);
  }

  private readInline(start: number, cursor: TextCursor, { isMarkdown }: Source): void {
    const rest =
      cursor.text[start] === '$'
        ? /((?:\\[^]|%.*\n|(?!\n\s*\n)[^$\\%]){1,2000})\$/y
        : /((?:(?!\n\s*\n)[^]){1,2000}?)\\\)/y;
    const from = cursor.offset;
    const formula = cursor.take(rest)?.[1];
    // In Markdown, a dollar before a display is one of money.
    if (formula === undefined || (isMarkdown && cursor.text[cursor.offset] === '$'))
      cursor.offset = from;
    else this.addProse(`$${this.expand(formula).replaceAll('$', '')}$`);
    if (formula?.includes('command')) this.roles.clear();
  }

  private readDisplay(opener: RegExpExecArray, cursor: TextCursor, source: Source): void {
    const [from, declarations] = [cursor.offset, [] as Declaration[]];
    const closes = ([text, side, environment]: RegExpExecArray): boolean => {
      if (opener[0] === '$$') return text === '$$';
      if (side === 'end')
        return opener[2] ? environment === opener[2] : this.isDisplay(environment);
      return (
        text === '\\]' ||
        text === '$$' ||
        this.role(text) === 'closes' ||
        (text === opener[0] && this.expand(text).includes('$$'))
      );
    };
    for (let mark = cursor.take(MARK); mark; mark = cursor.take(MARK)) {
      if (mark.index - from > LONGEST_DISPLAY) break;
      const declaration = declarationOf(mark, source);
      if (declaration) declarations.push(declaration);
      if (!closes(mark)) {
        // A display does not nest, so its own opener shows that it was left open.
        if (mark[0] === opener[0]) break;
        continue;
      }
      // TeX allows no empty line in a display, so these dollars open the next one.
      const isBroken = /\n[ \t]*\n/.test(source.text.slice(from, mark.index));
      if (mark[0] === '$$' && isBroken && !source.isMarkdown) break;
      const isOwn = this.displays.has(opener[2]) && !DISPLAYS.has(withoutStar(opener[2]));
      const [start, end] = isOwn ? [from, mark.index] : [opener.index, cursor.offset];
      return this.addDisplay(source, start, end, declarations);
    }
    cursor.offset = from;
    const message = `the display that ${opener[0]} opens is not closed`;
    this.notices.push({ ...source.locate(opener.index), message });
  }

  private addDisplay(source: Source, start: number, end: number, inner: Declaration[]): void {
    const tokens = attempt(() => this.macros.expand({ text: source.text, offset: start }, end));
    const display: Display = { kind: 'display', source, start, end, tokens, declarations: inner };
    const at = this.passages.findLastIndex((one) => one.kind !== 'prose' || one.text.trim() !== '');
    const whole = continued(this.passages[at], display);
    if (whole) this.passages.length = at;
    this.passages.push(whole ?? display);
  }

  private readDefinition({ 0: definer, index }: RegExpExecArray, cursor: TextCursor): void {
    cursor.take(/\*/y);
    const name = cursor.argument().trim();
    if (definer === '\\let') cursor.take(/\s*=/y);
    else if (definer.endsWith('def')) cursor.take(/[^{]{0,200}/y);
    else if (/Document|Paired/.test(definer)) cursor.argument();
    else cursor.skipOptions();
    cursor.argument();
    if (STRUCTURAL.test(name)) return;
    const group = this.groups.at(-1);
    if (group) group.outer ??= new Macros(this.macros);
    const isGlobal = /^\\[gx]def/.test(definer) || cursor.text.endsWith('\\global', index);
    const outers = isGlobal ? this.groups.flatMap(({ outer }) => outer ?? []) : [];
    for (const macros of [this.macros, ...outers])
      orNothing(() => macros.define(cursor.text.slice(index, cursor.offset)));
    this.roles.clear();
  }

  private readEnvironment(cursor: TextCursor): void {
    cursor.take(/\*/y);
    const name = cursor.argument();
    const hasArguments = /^\s*\[/.test(cursor.text.slice(cursor.offset, cursor.offset + 20));
    cursor.skipOptions();
    const [opening] = [cursor.argument(), cursor.argument()];
    // One that adds mathematics of its own cannot be read from its content alone.
    const isBare = /^(?:\s|%|\\begin\{[\w*]+\}|\\\[|\$\$)*$/.test(opening);
    if (isBare && !hasArguments && roleOf(opening) === 'opens') this.displays.add(name);
  }

  private readInput(
    { 0: command, index }: RegExpExecArray,
    cursor: TextCursor,
    from: Source,
  ): void {
    cursor.skipOptions();
    const folder = command.endsWith('import') ? `${cursor.group() ?? '.'}/` : '';
    const typed = cursor.group() ?? cursor.take(/[ \t]*([^\s%\\{}]+)/y)?.[1] ?? '';
    const name = this.expand(folder + typed).replace(/^[\s"]+|[\s"]+$/g, '');
    if (command === '\\usepackage') {
      // Only an author's own package lies in the folder, and only its macros count.
      const [passages, notices] = [this.passages.length, this.notices.length];
      for (const style of name.split(','))
        orNothing(() => this.inputs.follow(`${style.trim()}.sty`, '.sty', (s) => this.scan(s)));
      [this.passages.length, this.notices.length] = [passages, notices];
      return;
    }
    const error = attempt(() => this.inputs.follow(name, '.tex', (source) => this.scan(source)));
    if (!(error instanceof InputError)) return;
    this.notices.push({ ...from.locate(index), message: `${name} is not read: ${error.message}` });
  }
}

/** Without `align`, a long formula is written as one display after another. */
function continued(last: Passage | undefined, next: Display): Display | undefined {
  if (
    last?.kind !== 'display' ||
    last.source !== next.source ||
    next.end - last.start > LONGEST_DISPLAY
  )
    return undefined;
  if (last.tokens instanceof InputError || next.tokens instanceof InputError) return undefined;
  const tokens = joinedDisplays(last.tokens, next.tokens);
  const declarations = [...last.declarations, ...next.declarations];
  return tokens && { ...last, end: next.end, tokens, declarations };
}

function declarationOf({ 0: text, index }: RegExpExecArray, from: Source): Declaration | undefined {
  const body = DECLARATION.exec(text)?.[1].trim();
  if (body === undefined) return undefined;
  return { kind: 'declaration', text: body, offset: index, location: from.locate(index) };
}
