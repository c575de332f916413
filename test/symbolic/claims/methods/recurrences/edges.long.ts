import { expect } from 'chai';
import fc from 'fast-check';
import { InputError } from '../../../../../symbolic/base/errors.js';
import { withTimeLimit } from '../../../../../symbolic/base/limits.js';
import { byRecurrence, firstFailure } from './prove.js';

const small = fc.integer({ min: -2, max: 2 });
const form = (...parts: string[]) =>
  fc.tuple(fc.constantFrom(...parts), small).map(([part, offset]) => `(${part}+(${offset}))`);

/** Textbook rules, each of which fails for some signs of a, b and c. */
const RULES: ((a: string, b: string, c: string) => string)[] = [
  (a, b) => `binomial(${a},${b}) = binomial(${a},${a}-${b})`,
  (a, b) => `binomial(${a},${b}) = ${a}/${b}*binomial(${a}-1,${b}-1)`,
  (a, b) => `binomial(${a},${b}) = ${a}!/(${b}!*(${a}-${b})!)`,
  (a, b) => `binomial(${a},${b}) = (-1)^${b}*binomial(${b}-${a}-1,${b})`,
  (a, b, c) =>
    `binomial(${a},${b})*binomial(${b},${c}) = binomial(${a},${c})*binomial(${a}-${c},${a}-${b})`,
  (a, b) => `pochhammer(${a},${b}) = (${a}+${b}-1)!/(${a}-1)!`,
  (a, b) => `product(k,k,${a},${b}) = ${b}!/(${a}-1)!`,
  (a, b) => `sum(binomial(${a},k),k,0,${b}) = 2^${a}`,
  (a, b) => `sum((-1)^k*binomial(${a},k),k,0,${b}) = (-1)^${b}*binomial(${a}-1,${b})`,
  (a, b, c) =>
    `sum(binomial(k,${c}),k,${a},${b}) = binomial(${b}+1,${c}+1) - binomial(${a},${c}+1)`,
  (a, b, c) => `sum(binomial(${a},k)*binomial(${b},${c}-k),k,0,${a}) = binomial(${a}+${b},${c})`,
  (a, b) => `sum(1/(k*(k+1)),k,${a},${b}) = 1/${a} - 1/(${b}+1)`,
  (a, b) => `sum(binomial(${a},2k),k,0,${b}/2) = 2^(${a}-1)`,
  (a, b) => `sum((-1)^k*binomial(${a},k)/binomial(${b}+k,k),k,0,${a}) = ${b}/(${a}+${b})`,
  (a, b) => `chebyshev_u(${a},x) - chebyshev_u(${a}-2,x) = 2*chebyshev(${a},x) + 0*${b}`,
  (a, b, c) =>
    `jacobi(${a},${b},${c}-1,x) - jacobi(${a},${b}-1,${c},x) = jacobi(${a}-1,${b},${c},x)`,
  (a, b, c) => `sum(laguerre(k,${b},x),k,0,${a}) = laguerre(${a},${b}+1,x) + 0*${c}`,
  (a, b) =>
    `gegenbauer(${a},${b},x) = pochhammer(2*${b},${a})/pochhammer(${b}+1/2,${a})*jacobi(${a},${b}-1/2,${b}-1/2,x)`,
  (a, b) => `subs(diff(x^${a},x,${b}),x,0) = kronecker(${a},${b})*${b}!`,
  (a, b, c) => `subs(diff((x^2-1)^${a},x,${b}),x,1) = kronecker(${a},${b})*${b}!*2^${b} + 0*${c}`,
];

describe('recurrences at the edges of textbook rules', () => {
  it('prove no instance that direct evaluation refutes, and many others', () => {
    const argument = form('n', 'n', 'm', 'm', 'n+m', 'n-m', '2n', '-n', '0');
    const ranges = fc.tuple(
      fc.nat(3),
      fc.constantFrom('m >= 0', 'm >= 1', 'm >= 3', 'm >= n', '0 <= m <= n'),
    );
    const instances = fc.tuple(fc.constantFrom(...RULES), argument, argument, argument, ranges);
    const [seed, numRuns] = [process.env.SEED ?? 14, process.env.RUNS ?? 150].map(Number);
    let proved = 0;
    for (const [rule, a, b, c, [least, range]] of fc.sample(instances, { seed, numRuns })) {
      const statement = `${rule(a, b, c)} for n >= ${least}, ${range}`;
      try {
        if (!withTimeLimit(1, () => byRecurrence(statement).proof)) continue;
      } catch (error) {
        if (error instanceof InputError) continue;
        throw new Error(statement, { cause: error });
      }
      proved++;
      expect(firstFailure(statement, 45), statement).to.equal(undefined);
    }
    expect(proved).to.be.above(numRuns / 10);
  });
});
