import { expect } from 'chai';
import fc from 'fast-check';
import { eliminate } from '../../../../symbolic/algebra/polynomials/inequalities.js';
import { Polynomial } from '../../../../symbolic/algebra/polynomials/polynomial.js';
import { sign } from '../../../../symbolic/algebra/rationals/rational.js';
import { parseExpression } from '../../../../symbolic/expression/parse.js';
import { tryPolynomial } from '../../../../symbolic/expression/to-algebra.js';

const isInteger = (name) => name !== 'x';

const read = (text) => ({
  value: tryPolynomial(parseExpression(text.split('>')[0])),
  isStrict: !text.includes('>='),
});

describe('the elimination of Fourier and Motzkin', () => {
  for (const [system, names, expected] of [
    [['2n - 1 >= 0'], [], ['n - 1 >= 0']],
    [['2n > 0'], [], ['n - 1 >= 0']],
    [['2x - 1 > 0', '3x - 1 >= 0', '4x - 2 >= 0'], [], ['x - 1/2 > 0']],
    [['x - m > 0', 'n - x >= 0'], ['x'], ['n - m - 1 >= 0']],
    [['x >= 0', '-x >= 0'], ['x'], []],
    [['x > 0', '-x >= 0'], ['x'], undefined],
    [['3n - 1 >= 0', '2 - 3n >= 0'], ['n'], undefined],
    [['3x - 1 >= 0', '2 - 3x >= 0'], ['x'], []],
  ])
    it(`takes ${system.join(', ')} without [${names}] to ${expected ?? 'a contradiction'}`, () =>
      expect(eliminate(system.map(read), names, isInteger)).to.deep.equal(expected?.map(read)));

  it('keeps every solution', () => {
    const small = fc.integer({ min: -3, max: 3 });
    const triple = fc.tuple(small, small, small);
    const rows = fc.array(fc.tuple(triple, fc.nat(2), fc.boolean()), { maxLength: 6 });
    const names = ['m', 'n', 'x'];
    for (const [point, given, gone] of fc.sample(fc.tuple(triple, rows, fc.subarray(names)), {
      seed: 14,
      numRuns: 300,
    })) {
      const values = Object.fromEntries(
        names.map((name, axis) => [name, Polynomial.constant(point[axis])]),
      );
      const system = given.map(([slopes, slack, isStrict]) => ({
        value: Polynomial.sum([
          Polynomial.constant(slack),
          ...names.map((name, axis) =>
            Polynomial.variable(name).sub(values[name]).scale(slopes[axis]),
          ),
        ]),
        isStrict: isStrict && slack > 0,
      }));
      for (const { value, isStrict } of eliminate(system, gone, isInteger)) {
        expect(value.variables.filter((name) => gone.includes(name))).to.deep.equal([]);
        expect(sign(value.substitute(values).constantTerm())).to.be.at.least(isStrict ? 1 : 0);
      }
    }
  });
});
