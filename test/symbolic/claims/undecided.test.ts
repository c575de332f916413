import { expect } from 'chai';
import { verify } from '../../../symbolic/claims/verify.js';

describe('an undecided claim says what to try, and does not sound false', () => {
  for (const [claim, advice] of [
    ['sqrt(x)^2 = x', 'a range for x'],
    ['sum(1, i, 1, n) = n', '"for n >= 0"'],
    ['legendre(n, 1) = 1', '"for n >= 0"'],
    ['floor(sqrt(n^2 + n)) = n for n > 2', '"n in 3..22"'],
    ['sqrt(3 + 2*sqrt(2)) = 1 + sqrt(2)', 'abs(left - right)'],
    ['9^9^9^9 > 0', 'smaller numbers'],
    ['integrate(integrate(max(x - 1, 0)/y, y, 0, 1), x, 0, 1) = 0', 'piece by piece'],
  ]) {
    it(claim, () => {
      const [{ verdict, method }] = verify(`claim c: ${claim}`);
      expect(verdict).to.equal('undecided');
      expect(method).to.contain('; try ').and.contain(advice);
      expect(method).not.to.match(/differ\b|false|fail|diverges|[#@]/);
    });
  }
});
