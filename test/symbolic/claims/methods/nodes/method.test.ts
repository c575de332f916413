import { expect } from 'chai';
import { casesMethod } from '../../../../../symbolic/claims/methods/nodes/method.js';
import { readStatement, runMethod } from '../../../../support/methods.js';

const NODE = 'cos((2k - 1)*pi/(2n))';
const GAUSS = `sum(chebyshev(i, ${NODE})*chebyshev(j, ${NODE}), k, 1, n)`;
const SINES = 'sum(sin(j*k*pi/n)*sin(j*l*pi/n), j, 1, n - 1) = n/2*kronecker(k, l) for n >= 2';

const isProved = (statement) =>
  runMethod(casesMethod, readStatement(statement)).proof !== undefined;

describe('proofs by cases', () => {
  for (const statement of [
    `${SINES}, k in 1..n - 1, l in 1..n - 1`,
    `${GAUSS} = kronecker(i, j)*if(i = 0, n, n/2) for n >= 1, i in 0..n - 1, j in 0..n - 1`,
    'integrate(sin(m*pi*x)*sin(n*pi*x), x, 0, 1) = kronecker(m, n)/2 for n >= 1, m >= 1',
    'if(x < 1/2, 2x, 2 - 2x) = 1 - abs(2x - 1) for real x in [0, 1]',
    'floor(n/2) + ceil(n/2) = n for n',
  ]) {
    it(`proves ${statement}`, () => expect(isProved(statement)).to.equal(true));
  }

  for (const statement of [
    `${SINES}, k in 1..n, l in 1..n`,
    'if(x < 1/2, 0, 1) = if(x <= 1/2, 0, 1) for real x',
  ]) {
    it(`does not prove ${statement}`, () => expect(isProved(statement)).to.equal(false));
  }
});
