// The many ways to type one thing, and the commands that change only its looks.
import { GREEK_NAMES } from '../../../expression/tokens.js';
import type { Item } from './item.js';

const commands = (names: string): string[] => names.split(' ').map((name) => `\\${name}`);

/** A table from each of the spellings, which blanks set apart, to their key. */
function inverted(spellings: Readonly<Record<string, string>>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(spellings).flatMap(([key, forms]) =>
      forms.split(' ').map((form) => [form, key]),
    ),
  );
}

export const SYNONYMS = inverted({
  '<=': '\\le \\leq \\leqslant \\leqq ≤ ⩽',
  '>=': '\\ge \\geq \\geqslant \\geqq ≥ ⩾',
  '!=': '\\ne \\neq ≠',
  '<': '\\lt',
  '>': '\\gt',
  ':=': '\\coloneqq \\coloneq \\triangleq ≔',
  '=:': '\\eqqcolon',
  ':': '\\colon \\vcentcolon',
  '-': '− –',
  '/': '\\div \\slash ÷',
  '\\cdot': '* \\ast \\cdotp · ⋅',
  '\\times': '×',
  '\\pm': '±',
  '\\mp': '∓',
  '\\dots': '\\ldots \\cdots \\dotsb \\dotsc \\dotsm \\dotso \\hdots … ⋯',
  '\\to': '\\rightarrow \\longrightarrow →',
  '\\in': '∈',
  '\\infty': '∞',
  '\\partial': '∂',
  '\\int': '∫',
  '\\sum': '∑',
  '\\prod': '∏',
  '\\top': '\\intercal',
  '\\\\': '\\cr \\newline',
  '\\frac': '\\dfrac \\tfrac \\cfrac \\nicefrac \\sfrac',
  '\\binom': '\\dbinom \\tbinom',
  '(': '\\lparen \\lgroup',
  ')': '\\rparen \\rgroup',
  '[': '\\lbrack',
  ']': '\\rbrack',
  '\\{': '\\lbrace',
  '\\}': '\\rbrace',
  '|': '\\vert \\lvert \\rvert \\mid',
  '\\|': '\\Vert \\lVert \\rVert ‖',
  '^': '\\sp',
  _: '\\sb',
  "'": '′ ’',
});

/** In eighteenths of a `\quad`. */
export const SPACES: ReadonlyMap<string, number> = new Map(
  [
    ...inverted({
      0: '\\! \\negthinspace \\negmedspace \\negthickspace',
      3: '\\, \\thinspace',
      4: '\\: \\> \\medspace',
      5: '\\; \\thickspace',
      6: '~ \\space',
      9: '\\enspace \\enskip',
      18: '\\quad \\qquad \\hfill',
    }),
    ['\\ ', '6'],
  ].map(([command, width]) => [command, Number(width)]),
);

export const IGNORED = new Set([
  '$',
  ...commands('[ ] ( ) / displaystyle textstyle scriptstyle scriptscriptstyle limits nolimits'),
  ...commands('nonumber notag qedhere allowbreak displaybreak nobreak relax protect xspace'),
  ...commands('mathstrut strut small footnotesize normalsize large boldmath hline'),
]);

/** Anywhere but at the end of a formula, a box may be an operator. */
export const END_OF_PROOF = new Set(commands('qed square blacksquare Box'));

export const IGNORED_WITH_ARGUMENT = new Set(
  commands('label tag phantom vphantom hphantom color vspace'),
);

/** Commands whose argument is shown as it is. */
export const WRAPPERS = new Set([
  ...commands('ensuremath boxed smash mathop mathbin mathrel mathord mathopen mathclose'),
  ...commands('lefteqn mathclap mathllap mathrlap shoveleft shoveright'),
]);

/** `\left`, `\bigl` and the like. The letter at the end tells the side. */
export const SIZE = /^\\(?:(m?left|m?right)|middle|[bB]igg?([lrm])?)$/;

export const DISPLAYS =
  /^(equation|displaymath|math|dmath|subequations|split|multlined?|gather(ed)?|eqnarray|(fl)?align(ed)?(at)?)$/;

/** The environments with rows and columns, and the bracket that stands for each. */
export const TABLES = inverted({
  cases: 'cases dcases',
  matrix: 'matrix pmatrix bmatrix Bmatrix smallmatrix psmallmatrix bsmallmatrix array',
  determinant: 'vmatrix',
});

export const FONTS = inverted({
  upright: '\\mathrm \\mathsf \\mathtt \\mathup \\rm \\sf',
  operator: '\\operatorname',
  italic: '\\mathit \\mathnormal \\it',
  bold: '\\mathbf \\boldsymbol \\bm \\pmb \\vec \\bf',
}) as ReadonlyMap<string, Item['font']>;

/** What an accent or a special alphabet adds to the name of a letter. */
export const ACCENTS = inverted({
  hat: '\\hat \\widehat',
  tilde: '\\tilde \\widetilde',
  bar: '\\bar \\overline',
  check: '\\check \\widecheck',
  breve: '\\breve',
  cal: '\\mathcal \\mathscr \\cal',
  frak: '\\mathfrak',
  bb: '\\mathbb \\Bbb \\mathds',
});

/** The fonts that hold up to the end of their group, and take no argument. */
export const SWITCHES = new Set(commands('rm sf it bf cal'));

export const TEXTS = new Set(commands('text textrm textnormal textup textit textsf mbox hbox'));

export const FUNCTION_COMMANDS = new Set([
  ...commands('sin cos tan cot sec csc sinh cosh tanh coth arcsin arccos arctan'),
  ...commands('exp log ln det min max'),
]);

const LETTER_NAMES = [
  ...GREEK_NAMES,
  ...'Gamma Delta Theta Lambda Xi Sigma Upsilon Phi Psi Omega'.split(' '),
  ...'varepsilon vartheta varkappa varrho varsigma varphi ell'.split(' '),
];

/** The name of a Latin or Greek letter, however it is typed. */
export function letterName(typed: string): string | undefined {
  if (/^[A-Za-z]$/.test(typed)) return typed;
  if (typed === '\\varGamma') return 'Gamma';
  const small = typed.toLowerCase();
  const greek = /^[α-ω]$/.test(small) ? GREEK_NAMES[small.charCodeAt(0) - 0x3b1] : undefined;
  const name = greek && small !== typed ? greek[0].toUpperCase() + greek.slice(1) : greek;
  return LETTER_NAMES.find((known) => known === name || `\\${known}` === typed);
}
