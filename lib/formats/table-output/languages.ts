import type { ElementaryFunction } from '../../../symbolic/expression/syntax.js';

/** A table whose entries and names are already written in the target language. */
export interface SourceTable {
  readonly name: string;
  /** Empty for a table of numbers. Otherwise the table is a function of these. */
  readonly parameters: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export interface Language {
  readonly commentMarker: string;
  /** Names that this language alone refuses, in exactly this letter case. */
  readonly reserved?: RegExp;
  /** Further names that a function cannot have, because the language or its library has it. */
  readonly functions?: RegExp;
  /** From a literal such as `0.5` or `1.0e-7`. */
  literal(decimal: string): string;
  power(base: string, exponent: string): string;
  call(name: ElementaryFunction, args: string): string;
  declare(table: SourceTable): string[];
}

const asItIs = (decimal: string): string => decimal;

/** Matches a whole name against any of the patterns, which are separated by blanks. */
function anyOf(patterns: string): RegExp {
  return new RegExp(`^(${patterns.trim().split(/\s+/).join('|')})$`);
}

function indent(lines: readonly string[], width: number): string[] {
  return lines.map((line) => ' '.repeat(width) + line);
}

function bracketedRows({ rows }: SourceTable, width: number): string[] {
  return indent(
    rows.map((row) => `[${row.join(', ')}],`),
    width,
  );
}

const c: Language = {
  commentMarker: '//',
  // The keywords of C23, GNU C and C++, then the macros of compilers and of common headers.
  reserved: anyOf(`align(as|of) asm const(expr|eval|init) nullptr static_assert thread_local
    typeof_unqual (and|or|not|xor)_eq xor bit(and|or) compl char(8|16|32)_t wchar_t concept requires
    co_(await|return|yield) (const|dynamic|reinterpret|static)_cast decltype explicit friend mutable
    namespace noexcept operator template typeid typename virtual
    linux unix i386 WIN32 S?NAN[FL]?(\\d+X?)? INFINITY HUGE(_VAL\\w*)? MAXFLOAT FP_[A-Z_0-9]+
    M_(E|PI|PI_[24]|[12]_PI|2_SQRTPI|SQRT2|SQRT1_2|LN2|LN10|LOG2E|LOG10E)([fl]|f\\d+x?)?
    MATH_ERR(NO|EXCEPT) math_errhandling (FLT|L?DBL)_[A-Z_0-9]+ E(OF|DOM|RANGE) BUFSIZ errno
    std(in|out|err) complex I`),
  functions: anyOf(`main (float|double)_t signgam fpclassify signbit
    is(finite|inf|nan|normal|unordered|(greater|less)(equal)?|lessgreater)[fl]?
    (a?(sin|cos|tan)h?|atan2|sqrt|cbrt|hypot|pow|fabs|(ld|fr)?exp|exp(2|10|m1)|i?logb)[fl]?
    (log(2|10|1p)?|erfc?|[lt]?gamma|[jy][01n]|ceil|floor|trunc|l{0,2}(round|rint)|nearbyint)[fl]?
    (fmod|modf|drem|finite|rem(ainder|quo)|copysign|nan|next(after|toward)|fdim|fm(a|ax|in))[fl]?
    (scalb(l?n)?|significand)[fl]? lgamma[fl]?_r`),
  literal: asItIs,
  power: (base, exponent) => `pow(${base}, ${exponent})`,
  call: (name, args) => `${name === 'abs' ? 'fabs' : name}(${args})`,
  declare({ name, parameters, rows }) {
    const shape = `[${rows.length}][${rows[0].length}]`;
    if (parameters.length === 0) {
      const lines = rows.map((row) => `  {${row.join(', ')}},`);
      return [`static const double ${name}${shape} = {`, ...lines, '};'];
    }
    const inputs = parameters.map((parameter) => `double ${parameter}`).join(', ');
    return [
      '#include <math.h>',
      '',
      `void ${name}(${inputs}, double table${shape}) {`,
      ...rows.flatMap((row, i) => row.map((entry, j) => `  table[${i}][${j}] = ${entry};`)),
      '}',
    ];
  },
};

const python: Language = {
  commentMarker: '#',
  literal: asItIs,
  power: (base, exponent) => `${base}**${exponent}`,
  call: (name, args) => `math.${name === 'abs' ? 'fabs' : name}(${args})`,
  declare(table) {
    const { name, parameters, rows } = table;
    if (parameters.length === 0) return [`${name} = [`, ...bracketedRows(table, 4), ']'];
    const usesMath = rows.some((row) => row.some((entry) => entry.includes('math.')));
    return [
      ...(usesMath ? ['import math', '', ''] : []),
      `def ${name}(${parameters.join(', ')}):`,
      '    return [',
      ...bracketedRows(table, 8),
      '    ]',
    ];
  },
};

const typescript: Language = {
  commentMarker: '//',
  reserved: anyOf('undefined globalThis require exports Object'),
  literal: asItIs,
  power: (base, exponent) => `Math.pow(${base}, ${exponent})`,
  call: (name, args) => `Math.${name}(${args})`,
  declare(table) {
    const { name, parameters } = table;
    if (parameters.length === 0) {
      return [`export const ${name}: number[][] = [`, ...bracketedRows(table, 2), '];'];
    }
    const inputs = parameters.map((parameter) => `${parameter}: number`).join(', ');
    return [
      `export function ${name}(${inputs}): number[][] {`,
      '  return [',
      ...bracketedRows(table, 4),
      '  ];',
      '}',
    ];
  },
};

/** Julia and MATLAB split a matrix row at blanks, so a formula must be one bracketed item. */
function spacedRows({ parameters, rows }: SourceTable, width: number): string[] {
  const item = (entry: string): string =>
    parameters.length > 0 && entry.includes(' ') ? `(${entry})` : entry;
  return indent(
    rows.map((row) => row.map(item).join(' ')),
    width,
  );
}

const julia: Language = {
  commentMarker: '#',
  reserved: anyOf('ccall cglobal isa where Base Core Main include'),
  literal: asItIs,
  power: (base, exponent) => `${base}^${exponent}`,
  call: (name, args) => `${name === 'atan2' ? 'atan' : name}(${args})`,
  declare(table) {
    const { name, parameters, rows } = table;
    const start = parameters.length === 0 ? `const ${name}` : `${name}(${parameters.join(', ')})`;
    // Brackets around a single column make a vector, and `hcat` turns that into a matrix.
    const [open, close] = rows[0].length === 1 ? ['hcat([', '])'] : ['[', ']'];
    return [`${start} = ${open}`, ...spacedRows(table, 4), close];
  },
};

const matlab: Language = {
  commentMarker: '%',
  // All but the first two are keywords of Octave.
  reserved: anyOf(`varargin varargout unwind_protect(_cleanup)? end_(try_catch|unwind_protect)
    end(arguments|classdef|enumeration|events|for|function|if|methods|parfor|properties|spmd)
    end(switch|while)`),
  literal: asItIs,
  power: (base, exponent) => `${base}^${exponent}`,
  call: (name, args) => `${name}(${args})`,
  declare(table) {
    const { name, parameters } = table;
    const handle = parameters.length === 0 ? '' : `@(${parameters.join(', ')}) `;
    return [`${name} = ${handle}[`, ...spacedRows(table, 2), '];'];
  },
};

/** Free-form Fortran allows 132 characters a line and 255 continuation lines a statement. */
const FORTRAN_LINE = 100;
const FORTRAN_VALUES_PER_STATEMENT = 200;

function continued(statement: string): string[] {
  const lines = [''];
  for (const piece of statement.split(/(?<=[ (/]|[^*]\*(?!\*))/)) {
    if (lines[lines.length - 1].length + piece.length > FORTRAN_LINE) {
      lines[lines.length - 1] += '&';
      lines.push('    &');
    }
    lines[lines.length - 1] += piece;
  }
  return lines;
}

/** One `data` statement a row keeps tables of any size within the limit on continuation lines. */
function fortranData({ name, rows }: SourceTable): string[] {
  const statements = [`  real(real64), protected :: ${name}(${rows.length}, ${rows[0].length})`];
  rows.forEach((row, i) => {
    for (let start = 0; start < row.length; start += FORTRAN_VALUES_PER_STATEMENT) {
      const values = row.slice(start, start + FORTRAN_VALUES_PER_STATEMENT);
      const section = `${name}(${i + 1}, ${start + 1}:${start + values.length})`;
      statements.push(`  data ${section} / ${values.join(', ')} /`);
    }
  });
  return statements;
}

function fortranFunction({ name, parameters, rows }: SourceTable): string[] {
  return [
    'contains',
    `  pure function ${name}(${parameters.join(', ')}) result(table)`,
    `    real(real64), intent(in) :: ${parameters.join(', ')}`,
    `    real(real64) :: table(${rows.length}, ${rows[0].length})`,
    ...rows.flatMap((row, i) => row.map((entry, j) => `    table(${i + 1}, ${j + 1}) = ${entry}`)),
    `  end function ${name}`,
  ];
}

const fortran: Language = {
  commentMarker: '!',
  reserved: /^iso_fortran_env$/i,
  literal: (decimal) => (decimal.includes('e') ? decimal.replace('e', 'd') : `${decimal}d0`),
  power: (base, exponent) => `${base}**${exponent}`,
  call: (name, args) => `${name}(${args})`,
  declare: (table) =>
    [
      `module ${table.name}_table`,
      '  use, intrinsic :: iso_fortran_env, only: real64',
      '  implicit none',
      ...(table.parameters.length === 0 ? fortranData(table) : fortranFunction(table)),
      `end module ${table.name}_table`,
    ].flatMap(continued),
};

export const LANGUAGES = { c, python, fortran, julia, matlab, typescript } as const;
