import { InputError, type Place } from '../../base/errors.js';
import { nearestName } from '../../base/names.js';
import { findSpans } from '../../formulas/spans.js';

export interface Statement {
  readonly keyword: 'let' | 'claim';
  readonly place: Place;
  /** The offsets of the text after the keyword. */
  readonly start: number;
  end: number;
  readonly comment: string;
}

const LINE = /^([^\S\n]|[\u200b-\u200f\u2060])*(.*)$/gm;

function isInLatex({ place, start, end }: Statement): boolean {
  return findSpans({ ...place, offset: start }, end).at(-1)?.isClosed === false;
}

/**
 * Cuts a claim file into statements. A statement goes on over lines that are indented deeper, and
 * up to the end of any LaTeX in it.
 */
export function splitStatements(
  text: string,
  origin: string,
): { heading: string; statements: Statement[] } {
  const statements: Statement[] = [];
  let heading = '';
  let comments: string[] = [];
  let indentation = 0;
  for (const match of text.matchAll(LINE)) {
    const content = match[2].trimEnd();
    const end = match.index + match[0].length;
    const offset = end - match[2].length;
    if (content.startsWith('#')) {
      comments.push(content.replace(/^#+\s?/, ''));
      continue;
    }
    const place = { text, offset, origin };
    const word = /^[A-Za-z]*/.exec(content)?.[0].toLowerCase() ?? '';
    if (content === '') {
      if (statements.length === 0 && heading === '') heading = comments.join('\n');
    } else if (word === 'let' || word === 'claim') {
      statements.push({
        keyword: word,
        place,
        start: offset + word.length,
        end,
        comment: comments.join('\n'),
      });
      indentation = offset - match.index;
    } else if (
      statements.length > 0 &&
      (offset - match.index > indentation ||
        word === 'for' ||
        word === 'expect' ||
        isInLatex(statements[statements.length - 1]))
    ) {
      statements[statements.length - 1].end = end;
    } else {
      const nearest = word.length > 2 ? nearestName(word, ['claim', 'let']) : undefined;
      const hint = nearest ? `Did you mean "${nearest}"?` : 'Indent a line that continues one.';
      throw new InputError('syntax', `a statement begins with "claim" or "let". ${hint}`, place);
    }
    comments = [];
  }
  return { heading, statements };
}
