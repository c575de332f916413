import { expect } from 'chai';
import { readTable } from '../../../../lib/formats/table-input/read.js';
import { renderTable, TABLE_FORMATS } from '../../../../lib/formats/table-output/render.js';
import { readNodes } from '../../../../lib/interpolation/lebesgue/view/node-list.js';
import { parseExpression } from '../../../../symbolic/expression/parse.js';
import { refusalOf, valuesIn } from '../../../support/read-values.js';

const market = (symmetry: string, body: string) =>
  `%%MatrixMarket matrix coordinate real ${symmetry}\n${body}`;
const octave = (name: string, row: string) =>
  `# name: ${name}\n# type: matrix\n# rows: 1\n# columns: 2\n${row}\n`;

describe('readTable drops nothing that could change a value', () => {
  const refusals: [string, RegExp][] = [
    ['x\n-1\n""\n0.447\n1', /t:3:1: an entry is missing/],
    ['x\n""\n0.447\n1', /t:2:1: an entry is missing/],
    ['x\n0.447\n1\n""\n', /t:4:1: an entry is missing/],
    ['-1,\n,\n1,', /t:2:1: an entry is missing/],
    ['x,y,w\n1,,2\n3,,4', /t:2:3: an entry is missing/],
    ['0.5,,1', /t:1:5: an entry is missing/],
    ['- 0.5\n- 0.25', /"-" is not a number/],
    ['2* 0.5 1\n2* 0.25 1', /"2\*" is not a number/],
    ['2*0.5 0.25', /"2\*0.5" is not a number/],
    ['approx -1\n0\n1', /t:1:8: this may be a row/],
    ['M = 0.5 0.25\n0.1 0.2', /t:1:5: this may be a row/],
    ['M << 1, 2,\n3, 4;', /t:1:6: this may be a row/],
    ['24 M =\n2 1\n1 2', /may be a factor/],
    ['—0.5\n0.25', /is not a number/],
    ['x,y,note\n1,2,*2\n3,4,*2', /"\*2" is not a number/],
    ['M = 1/24 *\n2 1 1\n1 2 1', /may be a factor/],
    ['2 1 1\n1 2 1\n/ 24', /may be a factor/],
    ["2 1 1\n1 2 1\n'", /transpose/],
    ['1 2\n1.0e-03 *\n3 4', /factor stands below/],
    ['{"scale": 0.5, "data": [[1, 2]]}', /"scale" may change/],
    ['{"rows": [[1, 2]], "transposed": true}', /"transposed" may change/],
    ['{"data": [1, 2, 3, 4], "shape": [2, 2]}', /"shape" may change/],
    ['{"rows": [[1]], "rows": [[2]]}', /given twice/],
    ['{"points": [1, 2, 3], "weights": [1, 2]}', /3 points, but 2 weights/],
    [`1 2\n${market('general', '1 1 1\n1 1 5')}`, /above the header/],
    [market('general transposed', '1 1 1\n1 1 5'), /a word too many/],
    [market('skew-symmetric', '2 2 1\n1 1 5'), /has 0 in row 1/],
    [`1 2\n${octave('A', '1 2')}`, /above the header/],
    [octave('A', '1 2') + octave('A', '3 4'), /given twice/],
    ['\\frac{1}{24}\\begin{pmatrix}1&2\\end{pmatrix}', /outside the LaTeX table/],
    ['\\begin{pmatrix}1&2\\end{pmatrix}^T', /outside the LaTeX table/],
    ['\\begin{pmatrix}1&&2\\end{pmatrix}', /missing/],
  ];
  for (const [text, message] of refusals) {
    it(`refuses ${JSON.stringify(text.slice(0, 50))}`, () =>
      expect(refusalOf(text)).to.match(message));
  }

  it('warns of what may be a spacer or a missing entry, and of a factor in words', () => {
    const warnings = (text: string) => readTable(text, 't').warnings.join();
    expect(warnings('1\n2\n\n3')).to.match(/^t:3: skipped this empty line/);
    expect(warnings('1.5,2\n,\n3,4')).to.match(/^t:2: skipped a row of empty cells/);
    expect(warnings('1,,2\n3,,4')).to.match(/^t:1: skipped column 2/);
    expect(warnings('All entries times 24\n1 2\n3 4')).to.match(/applied nothing/);
    for (const title of ['M/24 =', 'M*24:', 'M = 1/24', 'Mass matrix x 24']) {
      expect(warnings(`${title}\n2 1\n1 2`), title).to.match(/applied nothing/);
    }
    expect(warnings('Mass matrix, 2 x 2\n2 1\n1 2')).to.equal('');
    expect(warnings('M = 2 1\n1 2')).to.equal('t:1: skipped this line as text');
    expect(warnings('x = 0.1\n0.5\n0.9')).to.equal('t:1: skipped this line as text');
    expect(warnings('1\n\n2\n\n3\n\n')).to.equal('');
  });

  it('negates the formula of a mirrored entry', () => {
    const { rows } = readTable(market('skew-symmetric', '2 2 1\n2 1 sqrt(2)'));
    expect(rows[0][1]).to.include({ value: -Math.SQRT2 });
    expect(rows[0][1].expression).to.include({ kind: 'negate' });
  });
});

describe('readTable on points and weights that stand apart', () => {
  const spellings = [
    '(array([[1., 2.],\n       [3., 4.],\n       [5., 6.]]), array([7., 8., 9.]))',
    '[[1. 2.]\n [3. 4.]\n [5. 6.]]\n[7. 8. 9.]',
    'Weights: [7. 8. 9.]\nPoints:\n[[1. 3. 5.]\n [2. 4. 6.]]',
    'points\n1 2\n3 4\n5 6\nweights\n7\n8\n9',
    '# nodes\n1.,2\n3.,4\n5.,6\n# weights\n7,8,9',
    '1 2\n3 4\n5 6\n\n7\n8\n9',
    'x =\n 1 3 5\ny =\n 2 4 6\nw =\n 1.0e+01 *\n 0.7 0.8 0.9',
    '{"w": [7, 8, 9], "y": [2, 4, 6], "x": [1, 3, 5], "order": 2}',
  ];
  for (const text of spellings) {
    it(`reads ${JSON.stringify(text.slice(0, 40))}`, () =>
      expect(valuesIn(text).join(';')).to.equal('1,2,7;3,4,8;5,6,9'));
  }

  it('reads those of an interval, and leaves rows of a matrix alone', () => {
    const pair = '(array([1., 2., 3.]), array([4., 5., 6.]))';
    expect(valuesIn(pair, 't', { columns: 2 }).join(';')).to.equal('1,4;2,5;3,6');
    expect(valuesIn(pair, 't', { columns: 3 }).join(';')).to.equal('1,2,3;4,5,6');
    expect(valuesIn(octave('x', '1 2') + octave('w', '3 4')).join(';')).to.equal('1,3;2,4');
    expect(valuesIn('1 2\n3 4\n\n5 6').join(';')).to.equal('1,2;3,4;5,6');
  });

  it('takes no weight for a coordinate of a node', () => {
    const { nodes, warnings } = readNodes('{"nodes": [-1, 0, 1], "weights": [1, 4, 1]}', 't');
    expect(nodes.map(({ length }) => length)).to.deep.equal([1, 1, 1]);
    expect(warnings[0]).to.include('without its weights');
  });
});

describe('readTable on what renderTable writes', () => {
  const entries: [string, number][] = [
    ['-1/630', -1 / 630],
    ['1/2 - sqrt(3)/6', 0.5 - Math.sqrt(3) / 6],
    ['-2*sqrt(2)/3', (-2 * Math.SQRT2) / 3],
    ['-pi^2/4', -(Math.PI ** 2) / 4],
    ['-(1 + sqrt(5))/4', -(1 + Math.sqrt(5)) / 4],
    ['0', 0],
    ['1.25e-30', 1.25e-30],
  ];
  for (const format of TABLE_FORMATS.filter((name) => name !== 'json')) {
    it(`reads ${format} in every shape`, () => {
      for (const [height, width] of [
        [1, 1],
        [1, 7],
        [7, 1],
        [3, 4],
        [2, format === 'fortran' ? 210 : 2],
      ]) {
        const chosen = Array.from({ length: height }, (_, i) =>
          Array.from({ length: width }, (_, j) => entries[(i * width + j) % entries.length]),
        );
        const rows = chosen.map((row) =>
          row.map(([text]) => (text.includes('e-') ? text : parseExpression(text))),
        );
        for (const header of [undefined, rows[0].map((_, j) => `phi${j}`)]) {
          const text = renderTable(
            { name: 'mass', title: 'on [-1, 1], of degree 2', header, rows },
            format,
          );
          const found = valuesIn(text);
          expect([found.length, found[0].length], text).to.deep.equal([height, width]);
          chosen
            .flat()
            .forEach(([, value], i) =>
              expect(found[Math.floor(i / width)][i % width]).to.be.closeTo(
                value,
                1e-15 * Math.abs(value),
              ),
            );
        }
      }
    });
  }
});
