import { expect } from 'chai';
import { describeError } from '../../../../symbolic/base/errors.js';
import { verify } from '../../../../symbolic/claims/verify.js';
import { parseFunction } from '../../../../symbolic/expression/arguments.js';
import { evaluate, simplify } from '../../../../symbolic/expression/evaluate.js';
import { parseExpression } from '../../../../symbolic/expression/parse.js';
import { printExpression } from '../../../../symbolic/expression/print.js';
import { entriesOf, entriesOfAll } from '../../../../symbolic/expression/tensors/entries.js';

const HILBERT = 'matrix(1/(i + j - 1), i, j, 5)';

describe('vectors and matrices', () => {
  for (const [text, value] of [
    ['[[1, 2], [3, 4]]*[[0, 1], [1, 0]] - 2*identity(2)', '[[0, 1], [4, 1]]'],
    ['transpose([[1, 2, 3], [4, 5, 6]])*[1, -1]', '[-3, -3, -3]'],
    ['transpose([1, 2])*[[1, 2], [3, 4]]*[1, 1]', '17'],
    ['[1, 2]*transpose([3, 4]) - outer([1, 2], [3, 4])', '[[0, 0], [0, 0]]'],
    ['[[1, 1], [1, 0]]^10', '[[89, 55], [55, 34]]'],
    ['[[1, 2], [3, 4]]^-1', '[[-2, 1], [3/2, -1/2]]'],
    [`det(${HILBERT})`, '1/266716800000'],
    [`inverse(${HILBERT})[1]`, '[25, -300, 1050, -1400, 630]'],
    ['matrix(10i + j, i, j, 1, 2)', '[[11, 12]]'],
    ['cross([1, 2, 3], [4, 5, 6])', '[-3, 6, -3]'],
    ['cross([1, 2], [3, 4]) + dot([1, 2], [3, 4])', '9'],
    ['inner(sym([[1, 2], [0, 3]]), [[1, 2], [4, 1]]) + trace(identity(3))', '13'],
    ['sum(det(matrix(1 + kronecker(i, j), i, j, n)), n, 1, 3)', '9'],
    ['sum([4, 5, 6][k]*k, k, 1, 3)', '32'],
    ['integrate([1, x], x, 0, 2)', '[2, 2]'],
    ['grad([x*y, y])', '[[y, x], [0, 1]]'],
    ['grad(x1*x3)', '[x3, 0, x1]'],
    ['div([[x, y], [y, x*y]])', '[2, x]'],
    ['curl([-y, x])', '2'],
    ['curl(x*y)', '[x, -y]'],
    ['curl([y, 0, x])', '[0, -1, -1]'],
    ['hessian(x^2*y)', '[[2*y, 2*x], [2*x, 0]]'],
    ['laplace(1/sqrt(x^2 + y^2 + z^2))', '0'],
  ]) {
    it(`${text} is ${value}`, () => expect(evaluate(text).value).to.equal(value));
  }

  it('keeps the conditions of entries that drop out', () => {
    for (const text of ['trace([[1, 1/a], [0, 1]])', '[1, 1/a][1]', '[[1/a]]^0', 'dot([0], [1/a])'])
      expect(evaluate(text).conditions, text).to.deep.equal(['a != 0']);
    expect(evaluate('inverse([[a, 1], [0, 1]])').conditions).to.deep.equal(['a != 0']);
  });

  it('points at a shape that does not fit', () => {
    for (const [text, message] of [
      ['[1, 2] + [1, 2, 3]', 'column 10: expected a vector of length 2 here'],
      ['[[1, 2], [3]]', 'column 10: expected a vector of length 2 here'],
      ['1 + sin([1, 2])', 'column 9: expected a scalar here'],
      ['[1, 2]*[3, 4]', 'column 8: the product of'],
      ['2*det([[1, 2]])', 'column 3: det needs a square matrix'],
      ['div([x, z])', 'column 1: in the coordinates x, y, z there is no div'],
    ]) {
      let shown = '';
      try {
        evaluate(text);
      } catch (error) {
        shown = describeError(error);
      }
      expect(shown).to.contain(message);
    }
  });

  it('takes the dimension from all sides, or from the caller', () => {
    const sides = ['grad(x*y)', '[y, x, 0]'].map((text) => parseExpression(text));
    expect(entriesOfAll(sides)[0].shape).to.deep.equal([3]);
    expect(entriesOf(parseExpression('grad(x)'), { dimension: 1 }).shape).to.deep.equal([1]);
    const laplacian = parseFunction('-div(grad(x1^2 + z^2))', '--f', 3);
    expect(printExpression(simplify(laplacian).expression)).to.equal('-4');
  });

  it('prints what it reads', () => {
    for (const text of ['matrix(i*j, i, j, n)', 'inverse([[a, b], [c, d]])[1, 2]'])
      expect(printExpression(parseExpression(text))).to.equal(text);
    expect(evaluate('[[1, x], [2, 3]]').latex).to.equal(
      '\\begin{pmatrix} 1 & x \\\\ 2 & 3 \\end{pmatrix}',
    );
  });

  it('works through definitions, and leaves them their names', () => {
    const verdicts = verify(`let A = [[2, 1], [1, 2]]
let matrix(a) = a + 1
let f(x, y) = laplace(x^2*y)
claim a: A[1, 2] + det(A) + matrix(1) = 6
claim b: f(x, y) = 2y`).map(({ verdict }) => verdict);
    expect(verdicts).to.deep.equal(['proved', 'proved']);
  });

  it('takes the determinant of a*kronecker(i, j) + b for any size', () => {
    const verdicts =
      verify(`claim a: det(matrix(1 + kronecker(i, j), i, j, d + 1)) = d + 2 for d >= 1
claim b: det(matrix(3*kronecker(j, i) - 1, i, j, n)) = 3^(n - 1)*(3 - n) for n >= 1
claim c: det(matrix(1, i, j, n)) = 0 for n >= 1`).map(({ verdict }) => verdict);
    expect(verdicts).to.deep.equal(['proved', 'proved', 'refuted']);
    expect(() => evaluate('det(matrix(i + j, i, j, n))')).to.throw('symbolic size');
  });

  it('never differentiates after a definition has replaced the coordinate', () => {
    let outcome;
    try {
      outcome = verify('let f(x) = laplace(x^2)\nclaim c: f(1) = 0')[0].method;
    } catch (error) {
      outcome = error.message;
    }
    expect(outcome).to.contain('pass x itself');
  });
});
