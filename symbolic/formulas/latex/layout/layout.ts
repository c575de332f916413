// From tokens to what the typeset formula shows. Braces are invisible, so they group nothing here.
import { LimitError } from '../../../base/errors.js';
import type { Choices } from '../choices.js';
import { joinTokens, LATEX_LIMITS, TokenQueue, type TexToken } from '../lexer.js';
import { pairBrackets } from './brackets.js';
import { Row } from './row.js';
import { DOTS, itemOf, ROW_END, WIDE_GAP, type Item, type Items } from './item.js';
import * as spellings from './spellings.js';

const nameOf = (tokens: readonly TexToken[]): string => joinTokens(tokens).trim();

export class Layout {
  private depth = 0;

  /** `isName` tells the runs of letters that are one name, though no command makes them so. */
  constructor(
    private readonly choices: Choices,
    private readonly isName: (letters: string) => boolean,
  ) {}

  /** The items of a whole formula or argument, with their brackets paired. */
  items(tokens: readonly TexToken[]): Items {
    return pairBrackets(this.unpaired(tokens), this.choices);
  }

  private unpaired(tokens: readonly TexToken[]): Items {
    if (++this.depth > LATEX_LIMITS.nesting) {
      const message = `the formula is nested deeper than the limit of ${LATEX_LIMITS.nesting} levels`;
      throw new LimitError(message, tokens[0] && this.choices.placeOf(tokens[0]));
    }
    const queue = new TokenQueue(tokens);
    const row = new Row(this.choices, this.isName);
    for (let token = queue.next(); token; token = queue.next()) {
      if (!this.skip(token, queue, row)) this.read(token, queue, row);
    }
    this.depth--;
    return row.finish();
  }

  /** Passes over what changes only the looks. */
  private skip({ text }: TexToken, queue: TokenQueue, row: Row): boolean {
    const width = spellings.SPACES.get(text);
    if (text === ' ' || width !== undefined) row.space(width ?? 0);
    else if (text === '\\hspace' || spellings.IGNORED_WITH_ARGUMENT.has(text)) {
      queue.accept('*');
      const length = nameOf(queue.argument());
      if (text === '\\hspace' && !length.startsWith('-')) row.space(WIDE_GAP);
    } else if (text === '\\textcolor') queue.argument();
    else if (text === '\\eqno' || text === '\\leqno') queue.rest();
    else if (spellings.END_OF_PROOF.has(text)) return endsFormula(queue);
    else return spellings.IGNORED.has(text) || spellings.WRAPPERS.has(text);
    return true;
  }

  private read(token: TexToken, queue: TokenQueue, row: Row): void {
    const { offset } = token;
    const text = spellings.SYNONYMS.get(token.text) ?? token.text;
    const letter = spellings.letterName(text);
    const argument = (): Items => this.items(queue.argument());
    if (letter) row.add(itemOf('letter', letter, offset));
    else if (/^\d$/.test(text) || (text === '.' && /^\d$/.test(queue.peek() ?? '')))
      row.add(this.number(token, queue));
    else if (text === '{') row.addBraced(this.unpaired(queue.until('}')), token);
    else if (text === '}') throw this.choices.error('syntax', 'the braces do not match', token);
    else if (text === '^' || text === '_') this.script(token, text, queue, row);
    else if (text === "'") row.addPrimes(1, token);
    else if (text === '\\frac' || text === '\\binom')
      row.add(itemOf('command', text, offset, [argument(), argument()]));
    else if (text === '\\sqrt') {
      const degree = queue.option();
      row.add(
        itemOf('command', text, offset, [argument(), ...(degree ? [this.items(degree)] : [])]),
      );
    } else if (spellings.FUNCTION_COMMANDS.has(text))
      row.add({ ...itemOf('word', text.slice(1), offset), font: 'operator' });
    else if (spellings.FONTS.has(text) || spellings.ACCENTS.has(text))
      this.styled(token, queue, row);
    else if (spellings.TEXTS.has(text)) this.prose(queue.argument(), row);
    else if (text === '\\begin' || text === '\\end') this.environment(token, queue, row);
    else row.add(this.sign(token, text, queue));
  }

  private number({ text, offset }: TexToken, queue: TokenQueue): Item {
    let digits = text;
    while (/^[\d.]$/.test(queue.peek() ?? '')) {
      const next = queue.next() as TexToken;
      if (next.text === '.' && (digits.includes('.') || !/^\d$/.test(queue.peek() ?? ''))) {
        queue.putBack([next]);
        break;
      }
      digits += next.text;
    }
    return itemOf('number', digits, offset);
  }

  private script(token: TexToken, mark: string, queue: TokenQueue, row: Row): void {
    while (queue.peek() === ' ') queue.next();
    const isBare = queue.peek() !== '{';
    const tokens = queue.argument();
    const command = isBare ? (spellings.SYNONYMS.get(tokens[0]?.text) ?? tokens[0]?.text) : '';
    const { FONTS, ACCENTS, TEXTS } = spellings;
    const takesOne = [FONTS, ACCENTS, TEXTS].some((table) => table.has(command));
    // In x^\frac12 and x_\mathrm{a}, the command brings its arguments along.
    for (let left = command === '\\frac' ? 2 : Number(takesOne); left > 0; left--)
      tokens.push({ ...token, text: '{' }, ...queue.argument(), { ...token, text: '}' });
    if (/^\d$/.test(command) && /^\d$/.test(queue.peek() ?? '')) {
      const [first, second] = [command, queue.peek()];
      const message = `this can be read in two ways; write ${mark}{${first}${second}} or ${mark}{${first}} \\cdot ${second}`;
      throw this.choices.error('ambiguous', message, token);
    }
    const primes = tokens.filter(({ text }) => text === '\\prime');
    const rest = tokens.filter(({ text }) => text !== '\\prime' && text !== ' ');
    if (mark === '^' && primes.length > 0) row.addPrimes(primes.length, token);
    if (rest.length > 0)
      row.addScript(
        mark === '^' ? 'sup' : 'sub',
        this.items(mark === '^' && primes.length > 0 ? rest : tokens),
        token,
      );
  }

  /** A font or an accent. */
  private styled(token: TexToken, queue: TokenQueue, row: Row): void {
    queue.accept('*');
    const tokens = spellings.SWITCHES.has(token.text) ? queue.rest() : queue.argument();
    const [font, accent] = [spellings.FONTS.get(token.text), spellings.ACCENTS.get(token.text)];
    const word = nameOf(tokens).replaceAll('\\_', '_').replace(/\\!/g, '');
    const isWord = /^[A-Za-z]\w+$/.test(word) && !tokens.some(({ text }) => text === '_');
    if (font && isWord && (font === 'italic' || !/^d[a-z]$/.test(word))) {
      row.add({ ...itemOf('word', word, token.offset), font });
      return;
    }
    if (font === 'upright' && /[A-Za-z]{3}/.test(word.replace(/\\[A-Za-z]+/g, ''))) {
      this.prose(tokens, row);
      return;
    }
    const items = this.unpaired(tokens);
    if (accent && (items.length !== 1 || items[0].kind !== 'letter'))
      throw this.choices.error('unsupported', `${token.text} is read only on one letter`, token);
    for (const item of items) {
      const name = item.text + (accent ?? '');
      row.add(item.kind === 'letter' ? { ...item, text: name, font: font ?? item.font } : item);
    }
  }

  /** Words, between which there may be mathematics in dollars. */
  private prose(tokens: readonly TexToken[], row: Row): void {
    const queue = new TokenQueue(tokens);
    for (let token = queue.next(); token; token = queue.next()) {
      if (token.text === '$' || token.text === '\\(') {
        for (const item of this.unpaired(queue.until(token.text === '$' ? '$' : '\\)')))
          row.add(item);
      } else if (/^[A-Za-z]$/.test(token.text)) {
        let word = token.text;
        while (/^[A-Za-z]$/.test(queue.peek() ?? '')) word += queue.next()?.text;
        const isSymbol = word.length === 1 || (word === nameOf(tokens) && this.isName(word));
        const kind = !isSymbol ? 'text' : word.length === 1 ? 'letter' : 'word';
        row.add({ ...itemOf(kind, word, token.offset), font: 'upright' });
      } else if (!this.skip(token, queue, row)) this.read(token, queue, row);
    }
  }

  private environment(token: TexToken, queue: TokenQueue, row: Row): void {
    const name = nameOf(queue.argument()).replace(/\*$/, '');
    const opens = token.text === '\\begin';
    if (opens && /^(array|align(ed)?at)$/.test(name)) {
      queue.option();
      queue.argument();
    }
    if (spellings.DISPLAYS.test(name)) return;
    const bracket = spellings.TABLES.get(name);
    if (!bracket)
      throw this.choices.error('unsupported', `the environment ${name} is not read`, token);
    row.add({
      ...itemOf('sign', bracket, token.offset),
      side: opens ? 'open' : 'close',
      isScope: true,
      isFenced: /^[pbB]/.test(name),
    });
  }

  private sign(token: TexToken, text: string, queue: TokenQueue): Item {
    const sign = (spelling: string): Item => itemOf('sign', spelling, token.offset);
    const size = spellings.SIZE.exec(text);
    if (size) {
      const typed = nameOf(queue.argument());
      const angle = { '<': '\\langle', '>': '\\rangle' }[typed];
      const side = sideOf(size[1]?.replace('m', '') ?? size[2] ?? typed.slice(1));
      return { ...sign(angle ?? spellings.SYNONYMS.get(typed) ?? typed), side, isScope: !!size[1] };
    }
    if (text === '|' || text === '\\|') return { ...sign(text), side: sideOf(token.text.slice(1)) };
    if (text === ROW_END) {
      // The length in `\\[2mm]` is no part of the next row.
      const option = queue.peek() === '[' ? queue.option() : undefined;
      if (
        option &&
        !/^-?[\d. ]+(pt|mm|cm|em|ex|in)$|^[\d.]*\\\w+(amount|skip)$|jot/.test(nameOf(option))
      )
        queue.putBack([{ ...token, text: '[' }, ...option, { ...token, text: ']' }]);
    }
    if (text === '.' && queue.peek() === '.') {
      while (queue.peek() === '.') queue.next();
      return sign(DOTS);
    }
    if (text === '\\not' && queue.accept('=')) return sign('!=');
    if (text === '\\stackrel' || text === '\\overset') {
      const [above, below] = [nameOf(queue.argument()), this.unpaired(queue.argument())];
      if (/def/i.test(above) && below[0]?.text === '=') return sign(':=');
      // A reference above a relation only says why it holds.
      if (below.length === 1 && below[0].kind === 'sign' && /ref|^\(.*\)$|^\?$/.test(above))
        return below[0];
    }
    return sign(text);
  }
}

function sideOf(name: string): Item['side'] {
  return name.startsWith('l') ? 'open' : name.startsWith('r') ? 'close' : undefined;
}

/** Whether nothing but blanks and the closing delimiter is left. */
function endsFormula(queue: TokenQueue): boolean {
  const rest = queue.rest();
  queue.putBack(rest);
  return /^(?:[\s$]|\\\]|\\end\{[\w*]+\})*$/.test(joinTokens(rest));
}
