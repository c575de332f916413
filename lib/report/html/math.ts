import katex from 'katex';
import { InputError } from '../../../symbolic/base/errors.js';
import { parseExpression } from '../../../symbolic/expression/parse.js';
import { escapeXml } from '../../formats/escape.js';
import { shorten } from '../../../symbolic/claims/view/verdicts.js';
import { LATEX, PLAIN, type Notation } from '../../../symbolic/claims/notation.js';

/** A formula past one of these is shown as plain text. Browsers cut off markup that nests deeply. */
const TYPESET_LIMITS = { characters: 3000, nesting: 40, word: 120 } as const;

/** A number or a name cannot be broken across lines once it is typeset. */
const LONG_WORD = new RegExp(`\\w{${TYPESET_LIMITS.word + 1}}`);

export function typeset(latex: string): string {
  return katex.renderToString(latex, { trust: false, strict: 'ignore' });
}

/** Our own sentences, with LaTeX between dollar signs. */
export function prose(text: string): string {
  return text
    .split('$')
    .map((piece, index) => (index % 2 === 0 ? escapeXml(piece) : typeset(piece)))
    .join('');
}

function nestingOf(latex: string): number {
  let [depth, deepest] = [0, 0];
  for (const [token] of latex.matchAll(/[{}]|\\left|\\right/g)) {
    depth += token === '{' || token === '\\left' ? 1 : -1;
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}

function plainFormula(text: string): string {
  return `<code class="plain">${escapeXml(shorten(text))}</code>`;
}

/** What `write` gives, typeset if it is of a readable size. Lines may break at its operators. */
export function formula(write: (notation: Notation) => string): string {
  const text = write(PLAIN);
  if (text.length > TYPESET_LIMITS.characters || LONG_WORD.test(text)) return plainFormula(text);
  const latex = write(LATEX);
  if (nestingOf(latex) > TYPESET_LIMITS.nesting) return plainFormula(text);
  try {
    return typeset(`\\displaystyle ${latex}`);
  } catch (error) {
    if (error instanceof katex.ParseError) return plainFormula(text);
    throw error;
  }
}

/** A formula of a manuscript. KaTeX is not trusted with links or markup, and sizes are capped. */
export function authorsFormula(latex: string): string {
  const isLarge = latex.length > TYPESET_LIMITS.characters || LONG_WORD.test(latex);
  if (isLarge || nestingOf(latex) > TYPESET_LIMITS.nesting) return plainFormula(latex);
  const rows = `\\displaystyle\\begin{aligned}${latex}\n\\end{aligned}`;
  const macros = { '\\mbox': '\\text' };
  try {
    return katex.renderToString(rows, { trust: false, strict: 'ignore', maxSize: 10, macros });
  } catch {
    // KaTeX does not know the commands of most packages.
    return plainFormula(latex);
  }
}

/** A value that is given as text in the expression language. */
export function exactValue(text: string): string {
  if (text.length > TYPESET_LIMITS.characters) return plainFormula(text);
  try {
    const value = parseExpression(text);
    return formula((notation) => notation.expression(value));
  } catch (error) {
    if (error instanceof InputError) return plainFormula(text);
    throw error;
  }
}
