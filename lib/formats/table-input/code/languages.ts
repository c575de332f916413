/** What differs between the languages in which a table may be written. */
export interface Language {
  readonly name: 'C' | 'Fortran' | 'Python' | 'Julia' | 'MATLAB' | 'TypeScript' | 'printed';
  readonly extension?: RegExp;
  /** Text that gives the language away if the file's name does not. */
  readonly clue?: RegExp;
  /** Comments and the marks that continue a line. */
  readonly ignored: RegExp;
  /** The symbols that only some languages have. */
  readonly symbols?: RegExp;
  readonly power?: '^' | '**';
  /** What ends a branch, a loop or a function. */
  readonly blocks: 'braces' | 'indentation' | 'end';
  /** Blanks part the entries in square brackets, and `'` transposes. */
  readonly hasMatrixSyntax?: boolean;
  /** Indices start at 1, ranges include their end, and the first index runs fastest. */
  readonly isColumnMajor?: boolean;
  readonly indexBracket?: '(' | '[';
  readonly truncatesQuotients?: boolean;
  /** Set if `B = A` and `f(A)` hand on the array itself, so that it may change by another name. */
  readonly sharesArrays?: boolean;
}

const C_COMMENT = /\/\/(?:\\\n|.)*|\/\*[^]*?\*\/|\\\n/;

/** In the order in which their clues are tried. */
const LANGUAGES: readonly Language[] = [
  {
    name: 'Fortran',
    extension: /\.(?:f|for|f77|f9[05]|f0[38])$/i,
    clue: /^[ \t]*(?:(?:real|integer|double precision)\b.*::|real ?\*\d|double precision \w+ ?\(|data ?(?:\(|\w+ ?[(,/])[^\n]*?\/?\s*[-+&.\d])|[=(] ?\(\/|[=(] ?\[[^\]]{0,80}\d\.?(?:d[-+]?\d|_[a-z])/im,
    ignored: /!.*|&[ \t]*(?:!.*)?\n(?:[ \t]*(?:!.*)?\n)*(?:[ \t]*&)?/,
    symbols: /\(\/|\/\)/,
    power: '**',
    blocks: 'end',
    isColumnMajor: true,
    indexBracket: '(',
    truncatesQuotients: true,
  },
  {
    name: 'C',
    extension: /\.(?:[ch](?:pp|xx|\+\+)?|cc|hh|cu|java|cs)$/i,
    clue: /\b(?:double|float|int|auto)\b[^\n=]{1,80}=\s*\{|\b(?:double|float) \w+\[|\] ?=\s*\{|std::|\}\s*;/,
    ignored: C_COMMENT,
    symbols: /^[ \t]*#[ \t]*\w+/,
    blocks: 'braces',
    indexBracket: '[',
    truncatesQuotients: true,
    sharesArrays: true,
  },
  {
    name: 'TypeScript',
    extension: /\.[cm]?[jt]s$/i,
    clue: /^export (?:const|function) |: number\b|\bMath\.|^(?:let|var) \w+ =/m,
    ignored: C_COMMENT,
    power: '**',
    blocks: 'braces',
    indexBracket: '[',
    sharesArrays: true,
  },
  {
    name: 'Python',
    extension: /\.py$/i,
    clue: /^(?:import (?:numpy|math|sympy)|from \S+ import |def \w+\()|^[ \t]*[\w, ]{1,80}=.{0,80}\b(?:np|numpy|math)\.(?!float)|^\w+ = \[\s*\[[^\]]{1,80},|^(?:if|for|while) .*:\n[ \t]+\w[^=\n]*=/m,
    ignored: /#.*|\\\n/,
    symbols: /\/\/=?/,
    power: '**',
    blocks: 'indentation',
    indexBracket: '[',
    sharesArrays: true,
  },
  {
    name: 'Julia',
    extension: /\.jl$/i,
    clue: /^(?:const \w+ =|using [A-Z])|^#=(?!=)[^#]*=#|\b(?:permutedims|hcat|vcat)\(|^\w+(?:\[.{1,20}\])? \.[-+*/]= /m,
    ignored: /#=(?:(?!#=)[^])*?=#|#(?!=).*/,
    symbols: /\.?\/\/|\.[-+*/^]?=|\.[-+*/^]|#=/,
    power: '^',
    blocks: 'end',
    hasMatrixSyntax: true,
    isColumnMajor: true,
    indexBracket: '[',
    sharesArrays: true,
  },
  {
    name: 'MATLAB',
    extension: /\.m$/i,
    clue: /^function .*=|^(?:if|for|while) [^]{1,2000}?\bend;?$|^%\{|(?<![.\w])(?:reshape|zeros|ones)\(|^\w+\([\d:, ]+\) ?= ?(?!\[\[|array)\S|=[^[\n]{0,80}\[[^[\]]*(?:\.\.\.\n|\];)/m,
    ignored:
      /^[ \t]*[%#]\{[ \t]*\n(?:(?![ \t]*[%#]\{).*\n)*?[ \t]*[%#]\}[ \t]*$|[%#](?!\{[ \t]*$).*|\.\.\..*\n?/,
    symbols: /\.[*/^']=?|[%#]\{/,
    power: '^',
    blocks: 'end',
    hasMatrixSyntax: true,
    isColumnMajor: true,
    indexBracket: '(',
  },
];

/** Arrays as programs print them, and source text too short to show its language. */
const PRINTED: Language = {
  name: 'printed',
  ignored: /[#%].*|(?<!\S)!.*|^[ \t]*\/\/.*|(?<!\d)\/\/(?![ \t]*[\d(]).*|\/\*[^]*?\*\//,
  symbols: /\/\/|\.[*/^']/,
  power: '^',
  blocks: 'end',
  hasMatrixSyntax: true,
  sharesArrays: true,
};

export function languageOfName(fileName: string): Language | undefined {
  return LANGUAGES.find(({ extension }) => extension?.test(fileName));
}

const SAMPLE_LENGTH = 100_000;

export function languageOfText(text: string): Language {
  const sample = text.slice(0, SAMPLE_LENGTH).replace(/^[ \t]*(?:[#%](?![={])|!|\/\/).*/gm, '');
  return LANGUAGES.find(({ clue }) => clue?.test(sample)) ?? PRINTED;
}
