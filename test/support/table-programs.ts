/** Seeded programs that build a table, with factors, signs and transposes planted in them. */

import { expect } from 'chai';
import { InputError } from '../../symbolic/base/errors.js';
import { valuesIn } from './read-values.js';

type Matrix = number[][];
export type ProgramLanguage = 'c' | 'f90' | 'py' | 'jl' | 'm';

export interface TableProgram {
  readonly language: ProgramLanguage;
  /** Leaves the table in the variable M. */
  readonly text: string;
  /** The value of M, worked out in doubles beside the text. */
  readonly expected: Matrix;
  /** Set if a planted change is of a kind that the reader need not follow. */
  readonly mayBeRefused: boolean;
}

/** A whole number below `bound`. */
type Draw = (bound: number) => number;

function drawFrom(seed: number): Draw {
  let state = seed;
  return (bound) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * bound);
}

const pick = <Item>(draw: Draw, items: readonly Item[]): Item => items[draw(items.length)];
const scaled = (m: Matrix, factor: number): Matrix => m.map((row) => row.map((x) => x * factor));
const transposed = (m: Matrix): Matrix => m[0].map((_, j) => m.map((row) => row[j]));

type Spelt = readonly [text: string, value: number];

/** The constant `a` is 3/8 in every program. */
function entry(draw: Draw, language: ProgramLanguage): Spelt {
  const [p, q] = [1 + draw(9), 2 + draw(9)];
  const real = (n: number | string): string =>
    language === 'f90' ? `${n}${pick(draw, ['d0', '.0_dp'])}` : `${n}.0`;
  const truncates = language === 'c' || language === 'f90';
  const single = {
    c: `0.${p}2345678f`,
    f90: `0.${p}2345678`,
    py: `float(np.float32(0.${p}2345678))`,
    jl: `Float64(0.${p}2345678f0)`,
    m: `double(single(0.${p}2345678))`,
  };
  const power = { c: `pow(${q}, 2)`, f90: `${q}**2`, py: `${q}**2`, jl: `${q}^2`, m: `${q}^2` };
  return pick<Spelt>(draw, [
    [`${p}`, p],
    [`-${real(p)}`, -p],
    [`${p}${language === 'f90' ? 'd' : 'e'}-${q}`, Number(`${p}e-${q}`)],
    [`${real(p)}/${real(q)}`, p / q],
    [`-${real(p)} / ${q}`, -p / q],
    [`-${p}/${q}`, truncates ? Math.trunc(-p / q) : -p / q],
    [`${p} - ${real(q)}`, p - q],
    [`(${p} -${q})*a`, ((p - q) * 3) / 8],
    [`-${power[language]}`, -(q ** 2)],
    [`${language === 'py' ? 'np.' : ''}sqrt(${real(p)})/${q}`, Math.sqrt(p) / q],
    [single[language], Math.fround(Number(`0.${p}2345678`))],
  ]);
}

function literal(draw: Draw, language: ProgramLanguage, rows: string[][]): string {
  const [height, width] = [rows.length, rows[0].length];
  const byColumns = rows[0].flatMap((_, j) => rows.map((row) => row[j]));
  const byRows = rows.flat();
  const nested = (open: string, close: string, gap: string): string =>
    `${open}${rows.map((row) => `${open}${row.join(', ')}${close}`).join(gap)}${close}`;
  const spaced = (within: string, between: string): string =>
    `[${rows.map((row) => row.join(within)).join(between)}]`;
  const typed = (items: string[]): string =>
    `[real(dp) :: ${items.join(pick(draw, [', &\n  ', ', & ! 1, 2\n  & ']))}]`;
  return pick(
    draw,
    {
      c: [
        nested('{', '}', ', /* {1, 2} */\n  '),
        nested('{', '}', ', // * 2\n  '),
        `{${byRows.join(', ')}}`,
      ],
      f90: [
        `reshape(${typed(byColumns)}, [${height}, ${width}])`,
        `reshape(${typed(byRows)}, (/${height}, ${width}/), order=[2, 1])`,
        `transpose(reshape(${typed(byRows)}, [${width}, ${height}]))`,
      ],
      py: [
        `np.array(${nested('[', ']', ',  # * 2\n  ')}, dtype=float)`,
        `np.array([${byRows.join(', ')}], np.float64).reshape(${height}, -1)`,
        `np.reshape(np.array((${byColumns.join(', ')}), dtype="float64"), (${height}, ${width}), order='F')`,
      ],
      jl: [
        `Float64${spaced(' ', '; ')}`,
        `Float64${spaced('  ', ' # * 2\n  ')}`,
        `reshape(Float64[${byColumns.join(',\n')}], ${height}, :)`,
      ],
      m: [
        spaced(' ', '; ...\n  '),
        spaced(', ', ' % * 2\n  '),
        spaced(' ...\n ', ';'),
        `reshape([${byColumns.join(' ')}], [], ${width})`,
      ],
    }[language],
  );
}

type Change = readonly [
  texts: Partial<Record<ProgramLanguage, string>>,
  change: (m: Matrix) => Matrix,
];

const everywhere = (text: string) => ({ f90: text, py: text, jl: text, m: text });
const withCorner = (m: Matrix, corner: number): Matrix => [
  [m[0][0], corner, ...m[0].slice(2)],
  ...m.slice(1),
];

/** `@` stands for the array. */
const WRAPPINGS: readonly Change[] = [
  [everywhere('2*@'), (m) => scaled(m, 2)],
  [everywhere('(-@)'), (m) => scaled(m, -1)],
  [everywhere('a * @ / 3'), (m) => scaled(m, 1 / 8)],
  [{ py: '(1/24) * @', jl: '(1//24) .* @', m: '@./24', f90: '@/24' }, (m) => scaled(m, 1 / 24)],
  [{ py: '(@).T', jl: 'permutedims(@)', m: "(@)'", f90: 'transpose(@)' }, transposed],
  [{ py: 'np.transpose(@)', jl: "collect((@)')", m: "(@).'" }, transposed],
];

const STATEMENTS: readonly Change[] = [
  [{ f90: 'M = M/2', py: 'M /= 2', jl: 'M ./= 2', m: 'M = M/2;' }, (m) => scaled(m, 1 / 2)],
  [
    {
      c: 'M[0][1] *= -1;',
      f90: 'M(1,2) = -M(1,2)',
      py: 'M[0, 1] *= -1',
      jl: 'M[1, 2] = -M[1, 2]',
      m: 'M(1,2) = -M(1,2);',
    },
    (m) => withCorner(m, -m[0][1]),
  ],
  [
    { f90: 'M(1,:) = 3*M(1,:)', py: 'M[0] *= 3', jl: 'M[1, :] .*= 3', m: 'M(1,:) = 3*M(1,:);' },
    (m) => [...scaled([m[0]], 3), ...m.slice(1)],
  ],
  [
    {
      c: '// M[0][1] = 0;',
      f90: '! M = 0',
      py: '"""\nM = -M\n"""',
      jl: '#=\nM = -M\n=#',
      m: '%{\nM = -M\n%}',
    },
    (m) => m,
  ],
];

const OBSCURE_STATEMENTS: readonly Change[] = [
  [
    {
      c: 'for (int i = 0; i < 2; i++) {\n  M[0][1] *= 2;\n}',
      f90: 'do i = 1, 2\n  M(1,2) = 2*M(1,2)\nend do',
      py: 'for i in range(2):\n    M[0, 1] *= 2',
      jl: 'for i in 1:2\n  M[1, 2] *= 2\nend',
      m: 'for i = 1:2, M(1,2) = 2*M(1,2); end',
    },
    (m) => withCorner(m, 4 * m[0][1]),
  ],
  [
    {
      c: 'if (a > 1) M[0][1] = 7;',
      f90: 'if (a > 1) M = -M',
      py: 'if a > 1: a = 0; M = -M',
      jl: 'a > 1 && (M .*= 2)',
      m: 'if a > 1\n  M = -M;\nend',
    },
    (m) => m,
  ],
  [
    {
      c: '{ double *p = M[0]; p[1] = 7; }',
      py: 'M.flat[1] = 7',
      jl: 'setindex!(M, 7, 1, 2)',
      m: "eval('M(1,2) = 7;');",
    },
    (m) => withCorner(m, 7),
  ],
];

function tableProgram(draw: Draw, language: ProgramLanguage): TableProgram {
  const [height, width] = [2 + draw(2), 2 + draw(3)];
  const entries = Array.from({ length: height }, () =>
    Array.from({ length: width }, () => entry(draw, language)),
  );
  let expected = entries.map((row) => row.map(([, value]) => value));
  let array = literal(
    draw,
    language,
    entries.map((row) => row.map(([text]) => text)),
  );
  const plant = (changes: readonly Change[], count: number): string[] =>
    Array.from({ length: count }, () => pick(draw, changes)).flatMap(([texts, change]) => {
      if (texts[language] !== undefined) expected = change(expected);
      return texts[language] ?? [];
    });
  for (const wrapping of plant(WRAPPINGS, draw(3))) array = wrapping.replace('@', array);
  const plain = plant(STATEMENTS, draw(3));
  const obscure = plant(OBSCURE_STATEMENTS, draw(4) === 0 ? 1 : 0);
  const [rows, columns] = [expected.length, expected[0].length];
  const start = {
    c: `const double a = 3.0/8;\ndouble M[${rows}][${columns}] = ${array};`,
    f90: `integer, parameter :: dp = kind(1d0)\nreal(dp), parameter :: a = 3/8.0_dp\nreal(dp) :: M(${rows}, ${columns})\nM = ${array}`,
    py: `import numpy as np\na = 3/8\nM = \\\n  ${array}`,
    jl: `const a = 3/8\nM = ${array}`,
    m: `a = 3/8;\nM = ${array};`,
  }[language];
  return {
    language,
    text: [start, ...plain, ...obscure, ''].join('\n'),
    expected,
    mayBeRefused: obscure.length > 0,
  };
}

export function tablePrograms(language: ProgramLanguage, count: number) {
  const draw = drawFrom(20260101);
  return Array.from({ length: count }, () => tableProgram(draw, language));
}

export function expectClose(found: Matrix, { expected, text }: TableProgram) {
  expect(
    found.map(({ length }) => length),
    text,
  ).to.deep.equal(expected.map(({ length }) => length));
  const flat = found.flat();
  expected
    .flat()
    .forEach((value, i) => expect(flat[i], text).to.be.closeTo(value, 1e-14 * Math.abs(value)));
}

/** Reads the program under its file name and under none. */
export function expectRightOrRefused(program: TableProgram) {
  for (const origin of [`table.${program.language}`, 'standard input']) {
    try {
      expectClose(valuesIn(program.text, origin), program);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(program.mayBeRefused, `${origin}: ${error.message}\n${program.text}`).to.equal(true);
    }
  }
}
