import assert from 'node:assert/strict';
import { Polynomial } from '../../../symbolic/algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../../symbolic/algebra/polynomials/rational-function.js';
import { ORTHOGONAL_FAMILIES } from '../../../symbolic/orthogonal/families.js';

const { of, variable } = RationalFunction;

describe('the table of orthogonal families', () => {
  it('has the polynomials of Abramowitz and Stegun, chapter 22', () => {
    const { chebyshev_u, gegenbauer, laguerre, hermite } = ORTHOGONAL_FAMILIES;
    const a = Polynomial.variable('a');
    assert.equal(`${chebyshev_u.polynomial(4, [], 'x')}`, '16*x^4 - 12*x^2 + 1');
    assert.equal(`${hermite.polynomial(4, [], 'x')}`, '16*x^4 - 48*x^2 + 12');
    assert.equal(`${gegenbauer.polynomial(2, [a], 'x')}`, '2*a^2*x^2 + 2*a*x^2 - a');
    assert.equal(
      `${laguerre.polynomial(3, [Polynomial.ZERO], 'x').scale(6)}`,
      '-x^3 + 9*x^2 - 18*x + 6',
    );
    assert.equal(`${laguerre.polynomial(1, [a], 'x')}`, 'a - x + 1');
  });

  for (const [name, family] of Object.entries(ORTHOGONAL_FAMILIES)) {
    it(`has the recurrence and the derivative of ${name}`, () => {
      const parameters = family.parameters.map((parameter) => Polynomial.variable(parameter));
      const p = [0, 1, 2, 3, 4, 5].map((n) => of(family.polynomial(n, parameters, 'x')));
      for (let n = 0; n < 5; n++) {
        const at = [of(n), parameters.map((parameter) => of(parameter)), variable('x')] as const;
        const rule = family.derivative(...at);
        const slope = rule.current.mul(p[n]).add(rule.next.mul(p[n + 1]));
        assert.ok(rule.slope.mul(p[n].derivative('x')).equals(slope));
        if (n === 0) continue;
        const { next, current, previous } = family.recurrence(...at);
        assert.ok(next.mul(p[n + 1]).equals(current.mul(p[n]).add(previous.mul(p[n - 1]))));
      }
    });
  }
});
