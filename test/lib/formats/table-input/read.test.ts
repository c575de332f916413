import fs from 'node:fs';
import { expect } from 'chai';
import fc from 'fast-check';
import { writtenValue } from '../../../../lib/formats/table-input/float-table.js';
import { readTable } from '../../../../lib/formats/table-input/read.js';
import type { ReadTableOptions } from '../../../../lib/formats/table-input/source.js';
import { LimitError } from '../../../../symbolic/base/errors.js';
import { rationalToText } from '../../../../symbolic/algebra/rationals/rational.js';
import { checkSeeded } from '../../../support/arbitraries.js';
import { refusalOf, valuesIn } from '../../../support/read-values.js';

const TABLE = [
  [0.5, 0, -0.25],
  [0.125, 2, 1.5],
];

const fixture = (name: string) =>
  fs.readFileSync(new URL(`../../../fixtures/tables/${name}`, import.meta.url));

const values = (content: string | Uint8Array, options?: ReadTableOptions) =>
  valuesIn(content, 't', options);
const refusal = (content: string | Uint8Array, options?: ReadTableOptions) =>
  refusalOf(content, 't', options);

describe('readTable on text', () => {
  const spellings = {
    CSV: '0.5,0,-0.25\n0.125,2,1.5',
    'CSV with blanks and trailing commas': ' 0.5, 0, -0.25,\n0.125, 2, 1.5,\n',
    'quoted CSV': '"a","b, c","d"\n"0.5","0","-0.25"\n"0.125","2","1.5"\n',
    TSV: 'phi 1\tphi 2\tphi 3\n0.5\t0\t-0.25\t\n0.125\t2\t1.5\t\n',
    'doubled tabs': '0.5\t\t0\t\t-0.25\n0.125\t\t2\t\t1.5',
    'blanks, also unbreakable ones': '  .5   0.  −.25\n\n+.125\u00a02 1.5\n\n',
    'semicolons and decimal commas': 'sep=;\na;b;c\n0,5;0;-0,25\n;;\n1,25E-1;2;1,5\n',
    'semicolons and decimal points': '0.5;0;-0.25\n0.125;2;1.5',
    'tabs and decimal commas': '0,5\t0\t-0,25\n0,125\t2\t1,5',
    'blanks and decimal commas': '0,5 0 -0,25\n0,125 2 1,5',
    'quoted decimal commas': '"0,5",0,"-0,25"\n"0,125",2,"1,5"',
    'a padded title and header': 'Mass matrix; P2 on [0, 1],,\n,,\nx,y,z\n0.5,0,-0.25\n0.125,2,1.5',
    'titles with numbers': '3 point rule, h = 0.5\ndegree 2\n0.5 0 -0.25\n0.125 2 1.5',
    'a title with brackets': 'Cell: [0, 1]\n0.5 0 -0.25\n0.125 2 1.5',
    'a footer': '0.5 0 -0.25\n0.125 2 1.5\nElapsed time is 0.01 seconds.',
    comments: '# 1 2 3\n% a\n! b\n0.5 0 -0.25 # 4\n// c\n0.125 2 1.5 ! last',
    'a line with the size': '2 3\n0.5 0 -0.25\n0.125 2 1.5',
    remarks: 'a,b,c,note\n0.5,0,-0.25,checked\n0.125,2,1.5,',
    'row labels': 'name,a,b,c\nphi 1,0.5,0,-0.25\nphi 2,0.125,2,1.5',
    "pandas' CSV": ',0,1,2\n0,0.5,0.0,-0.25\n1,0.125,2.0,1.5',
    "pandas' print": '       0    1     2\n0  0.500  0.0 -0.25\n1  0.125  2.0  1.50',
    "R's print": '      [,1] [,2]  [,3]\n[1,] 0.500    0 -0.25\n[2,] 0.125    2  1.50',
    Markdown: '| a | b | c |\n|---|:-:|--:|\n| 0.5 | 0 | -0.25 |\n| 0.125 | 2 | 1.5 |',
    Fortran: ' 5.0D-01 0.0D+00-2.5D-01\n 0.125_dp 2.0q0 0.15+001',
    'full-width digits': '０．５ 0 －0.25\n0.125 ２ 1.5',
    'a Markdown fence': '```json\n{"rows": [[0.5, 0, -0.25], [0.125, 2, 1.5]]}\n```',
    fractions: '1/2 0 -1/4\n1//8 sqrt(4) 3/2',
    'hexadecimal floats': '0x1p-1 0x0p+0 -0x1p-2\n0x1.0p-3 0x2p0 0x1.8p+0',
    JSON: '[[0.5, 0, -0.25], [1.25e-1, 2, "3/2"]]',
    'a JSON object': '{"name": "m 1", "data": [[0.5, 0, -0.25], [0.125, 2, 1.5]]}',
    'JSON records': '[{"x": 0.5, "y": 0, "w": -0.25}, {"y": 2, "x": 0.125, "w": 1.5}]',
    'a JSON rule': '{"points": [[0.5, 0], [0.125, 2]], "weights": [-0.25, 1.5]}',
    "NumPy's print": 'Mass:\n[[ 0.5    0.\n  -0.25 ]\n [ 0.125  2.\n   1.5  ]]\n',
    "NumPy's repr":
      'array([[ 0.5  ,  0.   , -0.25 ],\n       [ 0.125,  2.   ,  1.5  ]], dtype=float32)',
    'NumPy rows printed one by one': '[ 0.5   0.   -0.25]\n[0.125 2.    1.5  ]',
    'lists of NumPy values': '[array([0.5, 0., -0.25]), [np.float64(0.125), 2, 1.5]]',
    'Python tuples': '[(0.5, 0, -0.25), (0.125, 2, 1.5)]',
    C: '// m\nconst double m[2][3] = {\n  {0.5f, 0, -0.25},\n  {0.125, 2, 1.5},\n};',
    MATLAB: 'A = [0.5 0 -0.25;0.125 2 1.5];',
    Julia: 'const m = [\n  0.5 0 -0.25\n  0.125 2 1.5\n]',
    "Julia's display": '2×3 Matrix{Float64}:\n 0.5    0.0  -0.25\n 0.125  2.0   1.5',
    "MATLAB's display":
      'A =\n\n 1.0e-01 *\n\n Columns 1 through 2\n\n 5.00 0\n 1.25 20.00\n\n Column 3\n\n -2.50\n 15.00',
  };
  for (const [name, text] of Object.entries(spellings)) {
    it(`reads ${name}`, () => {
      expect(values(text)).to.deep.equal(TABLE);
      const saved = Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
      expect(values(saved)).to.deep.equal(TABLE);
    });
  }

  const refusals: [string, RegExp][] = [
    ['', /holds no numbers/],
    ['x y\n# nothing', /holds no numbers/],
    ['1 2 3\n4 5', /t:2:1: this row has 2 entries, but the first has 3/],
    ['1,2,3\n4,,6\n7,8,9', /t:2:3: an entry is missing/],
    ['0.5,,1\n4,5,6', /t:1:5: an entry is missing/],
    ['1\t2\t3\n4\t\t6', /t:2:3: an entry is missing/],
    ['O.5 0.25\n1 2', /t:1:1: "O.5" is not a number/],
    ['abc 0.25\n1 2\n3 4', /t:1:1: "abc" is not a number/],
    ['1 2\n3 4\n5 x', /t:3:3: "x" is not a number/],
    ['0.3x\n1', /"0.3x" is not a number/],
    ['1 2\nsecond table\n3 4', /t:2:1: .* not inside it/],
    ['1,2\n#DIV/0!,3\n4,5', /"#DIV\/0!" is not a number/],
    ['0.5,03-Jan\n1,2', /"03-Jan" is not a number/],
    ['1 ******\n2 3', /too wide for its Fortran format/],
    ['1+2j 3\n4 5', /complex/],
    ['a,b\n1,x\n2,3', /t:2:3: "x" is not a number/],
    ['x\nn/a\n1', /"n\/a" is not a number/],
    ['0.5,,\n1,2,3', /t:1:5: an entry is missing/],
    ['0.5 junk\n1\n2', /"junk" is not a number/],
    ['1/0 1', /divides by zero/],
    ['0,5;0.25\n1;2', /t:1:1: this number has a comma, but others have a decimal point/],
    ['1,234\t5\n2\t3', /comma may part thousands/],
    ['0,5\n1,25', /one number with a decimal comma, or two/],
    ['[[0. 1. ... 8. 9.]\n [1. 2. ... 3. 4.]]', /abbreviated/],
    ['[[1. 2.]\n [3. 4.]', /never closed/],
    ['[[1, 2], [3]]', /row 2 has 1 entries, but row 1 has 2/],
    ['[[1,, 2]]', /missing/],
    ['A = [1 2]\nB = [3 4]', /keep one table/],
    ['[1 2]\n/ 3', /may be a factor/],
    ['[[[1, 2], [3, 4]], [[5, 6], [7, 8]]]', /2 x 2 x 2 array/],
    ['{"a": [1], "b": [2]}', /several tables \(a, b\)/],
    ['{"rows": [[1, 2]}', /not valid JSON/],
    ['[[1, true]]', /row 1, column 2: "true" is not a number/],
    [`${'['.repeat(100_000)}1`, /nest too deeply/],
  ];
  for (const [text, message] of refusals) {
    it(`refuses ${JSON.stringify(text.slice(0, 40))}`, () =>
      expect(refusal(text)).to.match(message));
  }

  it('settles "0,5" by an option, the expected width, or the file itself', () => {
    expect(values('0,5\n1,25', { decimal: 'comma' })).to.deep.equal([[0.5], [1.25]]);
    expect(values('0,5\n1,25', { columns: 1 })).to.deep.equal([[0.5], [1.25]]);
    expect(values('0,5\n1,05')).to.deep.equal([[0.5], [1.05]]);
    expect(values('0,5\n1')).to.deep.equal([[0.5], [1]]);
    expect(values('0,5', { columns: 2 })).to.deep.equal([[0, 5]]);
    expect(values('x,w\n0,5')).to.deep.equal([[0, 5]]);
  });

  it('takes a wrapped NumPy vector for one vector', () => {
    const line = '0.14285714 0.28571429 0.42857143 0.57142857 0.71428571 0.85714286';
    const { rows, isVector } = readTable(`[${line}\n ${line}]`);
    expect([rows.length, rows[0].length, isVector]).to.deep.equal([1, 12, true]);
  });

  it('reads NaN and infinity, also in the first row', () => {
    expect(values('nan -Inf\n-nan(ind) 1.#INF00')).to.deep.equal([
      [NaN, -Infinity],
      [NaN, Infinity],
    ]);
    expect(values('[[NaN, null, -Infinity]]')).to.deep.equal([[NaN, NaN, -Infinity]]);
  });

  it('keeps the printed digits and the exact values', () => {
    const [row] = readTable('[[0.100, "1/3", 1.50E-2]]').rows;
    expect(row.map(({ decimal }) => decimal)).to.deep.equal(['0.100', undefined, '1.50e-2']);
    const written = row.flatMap((entry) => writtenValue(entry) ?? []);
    expect(written.map(rationalToText)).to.deep.equal(['1/10', '1/3', '3/200']);
  });

  it('warns of what it skips that could have been data', () => {
    for (const text of ['Gauss 2\n1 2', 'degree 5\n2', '(1)\n2', '-\n2', '٣\n2', ',,5\n1,2,3']) {
      expect(readTable(text, 't').warnings).to.deep.equal(['t:1: skipped this line as text']);
    }
    expect(readTable('x1\n2').warnings).to.deep.equal([]);
  });

  it('reads back any doubles under any delimiter', () => {
    const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
    const tables = fc.array(fc.tuple(number, number, number), { minLength: 1, maxLength: 4 });
    const styles = fc.constantFrom([',', '.'], [', ', '.'], ['\t', '.'], [' ', '.'], [';', ',']);
    checkSeeded(
      fc.property(tables, styles, (rows, [delimiter, mark]) => {
        const line = (row: number[]) => row.map((v) => `${v}`.replace('.', mark)).join(delimiter);
        expect(values(rows.map(line).join('\n'))).to.deep.equal(rows);
      }),
    );
  });

  it('meets any jumble with a table or an InputError', () => {
    const pieces = [...'[]{}(),;|"\n\t #=x-', '1', '0.5', 'e9', 'nan', 'Column 1', '1e-1 *'];
    const jumbles = fc.array(fc.constantFrom(...pieces), { maxLength: 14 });
    checkSeeded(
      fc.property(jumbles, (parts) => void expect(refusal(parts.join(''))).not.to.match(/\[\]$/)),
      3000,
    );
  });
});

describe('readTable on files of NumPy, SciPy and Octave', () => {
  const variants = ['', '-fortran', '-big-endian', '-half', '-four-axes', '-version3'];
  for (const name of [
    ...variants.map((v) => `table${v}.npy`),
    'table-array.mtx',
    'table-coordinate.mtx',
  ]) {
    it(`reads ${name}`, () => expect(values(fixture(name))).to.deep.equal(TABLE));
  }

  it('reads integers, and refuses other types and damaged files', () => {
    expect(values(fixture('integers.npy'))).to.deep.equal([[1, -2, 3]]);
    expect(refusal(fixture('complex.npy'))).to.match(/type "<c16"/);
    const whole = fixture('table.npy');
    for (const length of [7, 40, whole.length - 1]) {
      expect(refusal(whole.subarray(0, length))).to.match(/cut short/);
    }
    expect(refusal(Buffer.concat([whole, whole]))).to.match(/more than one array/);
  });

  for (const format of ['array', 'coordinate']) {
    it(`mirrors the lower triangle of the Matrix Market ${format} format`, () => {
      const flat = (name: string) => values(fixture(`${name}-${format}.mtx`)).flat();
      expect(flat('symmetric')).to.deep.equal([2, -1, 0, -1, 3, 0.5, 0, 0.5, 4]);
      expect(flat('skew')).to.deep.equal([0, 1, 0, -1, 0, -0.5, 0, 0.5, 0]);
    });
  }

  it('refuses Matrix Market files that break the format, or are too large', () => {
    const file = (body: string, field = 'real') =>
      `%%MatrixMarket matrix coordinate ${field} general\n${body}`;
    expect(refusal(file('2 2 2\n1 1 5'))).to.match(/announces 2 entries, but 1 follow/);
    expect(refusal(file('2 2 1\n0 1 5'))).to.match(/t:3:1: .* from 1 to 2/);
    expect(refusal(file('2 2 2\n1 1 5\n1 1 6'))).to.match(/given twice/);
    expect(refusal(file('2 2 1\n1 1', 'pattern'))).to.match(/field must be real/);
    expect(() => readTable(file('1000000000 1000000000 0'))).to.throw(LimitError);
  });

  it("reads each real type of Octave's text format", () => {
    const variable = (name: string) => values(fixture('variables.octave'), { variable: name });
    for (const name of 'ASFN') expect(variable(name)).to.deep.equal(TABLE);
    expect(variable('D').flat()).to.deep.equal([0.25, 0, 0, 0.25]);
    expect(variable('I').flat()).to.deep.equal([1, 2, 3, 4, 5, 6]);
    expect(variable('s')).to.deep.equal([[0.75]]);
    expect(() => variable('C')).to.throw(/"complex matrix" is not a real matrix/);
    expect(refusal(fixture('variables.octave'))).to.match(/choose one with --variable/);
  });

  it('reads a constant such as -pi/4 as a number, also on the first line', () => {
    expect(values('-pi/4\ncos(π/3)\n0.5*sqrt(2)').flat()).to.deep.equal([
      -Math.PI / 4,
      0.5,
      Math.SQRT1_2,
    ]);
    expect(values('sin(x) exp\n1 2')).to.deep.equal([[1, 2]]);
  });
});
