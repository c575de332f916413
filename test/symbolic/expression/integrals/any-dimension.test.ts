import { expect } from 'chai';
import { evaluate } from '../../../../symbolic/expression/evaluate.js';
import { itDecides } from '../../../support/closed-forms.js';

describe('integrals over a simplex of symbolic dimension', () => {
  // Given dimensions take another path, through the coordinates of the simplex.
  for (const body of [
    'x[0]*x[1]^2*(x[2] - 1)',
    'sum(x[i]^2, i, 1, d)*x[0]*x[1]',
    'product(2*x[i], i, 0, d)*sqrt(x[1])',
    'product(x[i]^2, i, 1, d)*sum(1/x[i], i, 1, d)*x[0]',
  ]) {
    it(body, () => {
      const integral = `integrate_simplex(${body}, x, d)`;
      for (const d of [2, 3])
        expect(
          evaluate(`subs((${evaluate(integral).value}) - ${integral}, d, ${d})`).value,
        ).to.equal('0');
    });
  }
  itDecides('proved', [
    'integrate_simplex((1 - x[0])^p, x, d) = 1/((d - 1)!*(p + d)) for d >= 1, p >= 0',
    'integrate_simplex(x[0]*x[1], x, d) = 1/(d + 2)! for d >= 1',
    'integrate_simplex(x[i]*x[j], x, d) = (1 + kronecker(i, j))/(d + 2)! for d >= 1, i in 0..d, j in 0..d',
    'integrate_simplex(sum(x[i], i, 0, d)^2, x, d) = 1/d! for d >= 1',
  ]);
  itDecides('refuted', ['integrate_simplex(x[i]*x[0], x, d) = 1/(d + 2)! for d >= 1, i in 0..d']);
});
