import { expect } from 'chai';
import { verify } from '../../../../symbolic/claims/verify.js';

const decide = (claim: string) => verify(`claim c: ${claim}`)[0];

describe('a side that lacks a value only in normal form refutes nothing', () => {
  for (const claim of [
    'integrate(integrate(max(x - 1, 0)/y, y, 0, 1), x, 0, 1) = 0',
    'integrate(integrate(max(x - 1, 0)*y^(x - 3), y, 0, 1), x, 0, 1) = 0',
    'integrate(integrate(1/0, y, 0, max(x - 1, 0)), x, 0, 1) = 0',
    'integrate_simplex(integrate(floor(x[1])/y, y, 0, 1), x, 2) = 0',
    'diff(integrate(max(x, 0)/y, y, 0, 1), x) = 0 for real x < 0',
    'diff(integrate(max(x, 0)*y^x, y, 0, 1), x) = 0 for real x < -1',
    'diff(0/(sum(1, i, 1, floor(x)) - floor(x)), x) = 0 for real x in (-3, -2)',
    'integrate(floor(1/(2 + a^2))/y, y, 0, 1) = 0',
  ]) {
    it(claim, () => expect(decide(claim).verdict).not.to.equal('refuted'));
  }
});

describe('a side without a value refutes with a number for every variable', () => {
  for (const [claim, names] of [
    ['integrate(integrate(max(x - 1, 0)/y, y, 0, 1), x, 0, 2) = 0', []],
    ['integrate(sqrt(x), x, -1/1000, 1) = 0', []],
    ['diff(integrate(x/y, y, 0, 1), x) = 0 for real x >= 1', ['x']],
    ['integrate(a/y, y, 0, 1) = b', ['a', 'b']],
    ['1/(c[1] - c[1]) = 0', ['c[1]']],
  ]) {
    it(claim, () => {
      const { verdict, left, counterexample } = decide(claim);
      expect([verdict, left]).to.deep.equal(['refuted', null]);
      expect(Object.keys(counterexample)).to.have.members(names);
    });
  }
});
