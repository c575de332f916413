import { expect } from 'chai';
import fc from 'fast-check';
import { Setting } from '../../../../symbolic/claims/domain.js';
import { readClaims } from '../../../../symbolic/claims/reading/read-claims.js';
import { verify } from '../../../../symbolic/claims/verify.js';
import { build } from '../../../../symbolic/expression/syntax.js';

const one = (claim: string) => verify(`claim c: ${claim}`)[0];

/** The points of a finite plain domain, as values of a, b and c. */
function pointsOf(domain, position = 0) {
  if (position === domain.length) {
    const { bindings } = new Setting(domain);
    return [['a', 'b', 'c'].map((name) => `${bindings.get(name)}`).join()];
  }
  if (domain[position].fixed) return pointsOf(domain, position + 1);
  const [{ lower, upper }] = new Setting(domain.slice(0, position + 1)).ranges;
  const [from, to] = [lower, upper].map(({ value }) => Number(`${value}`));
  return Array.from({ length: Math.max(0, to - from + 1) }, (_, step) => {
    const fixed = build.number(from + step);
    return pointsOf(domain.with(position, { ...domain[position], fixed }), position + 1);
  }).flat();
}

const TESTS = {
  '< 0': (value) => value < 0,
  '<= 0': (value) => value <= 0,
  '> 0': (value) => value > 0,
  '>= 0': (value) => value >= 0,
  '!= 0': (value) => value !== 0,
  odd: (value) => value % 2 !== 0,
  even: (value) => value % 2 === 0,
};

describe('conditions after "for"', () => {
  it('cut a domain into parts that hold each point that meets them exactly once', () => {
    const factor = fc.integer({ min: -2, max: 2 });
    const condition = fc.tuple(
      factor,
      factor,
      factor,
      factor,
      fc.constantFrom(...Object.keys(TESTS)),
    );
    const property = fc.property(fc.array(condition, { minLength: 1, maxLength: 2 }), (list) => {
      const expected = [];
      for (let a = -1; a <= 2; a++)
        for (let b = 0; b <= 3; b++)
          for (let c = a + 1; c <= 3; c++)
            if (list.every(([p, q, r, s, test]) => TESTS[test](p * a + q * b + r * c + s)))
              expected.push([a, b, c].join());
      const conditions = list.map(
        ([p, q, r, s, test]) => `${p}*a + ${q}*b + ${r}*c + ${s} ${test}`,
      );
      const text = `claim x: 0 = 0 for a in -1..2, b in 0..3, a < c <= 3, ${conditions.join(', ')}`;
      let found = [];
      try {
        found = readClaims(text).claims[0].regions.flatMap((region) => pointsOf(region));
      } catch (error) {
        if (error.code !== 'empty-range') throw error;
      }
      expect(found.sort(), text).to.deep.equal(expected.sort());
    });
    fc.assert(property, { seed: 1, numRuns: 120 });
  });

  for (const claim of [
    '(m - n)^2 >= 1 for m >= 0, n >= 0, m != n',
    '(-1)^n = -1 for n odd',
    '(-1)^n = 1 for n >= 3, n even',
    '(-1)^n = -1 for n >= 3 odd',
    '(-1)^m = (-1)^n for m >= 0, n >= m, m + n even',
    'i*j <= p^2 for p >= 0, i >= 0, j >= 0, i + j <= p',
    'i*j <= p^2 for i >= 0, j >= 0, p >= 0, i + j <= p',
    'n - m >= 1 for m >= 0, n >= 0, m < n',
    'x*y <= 1/4 for real x >= 0, real y >= 0, x + y <= 1',
    'x^2 > 0 for real x != 0',
    'k <= p for p >= 0, i >= 0, k >= 0, i + k = p',
    'integrate(legendre(m, x)*legendre(n, x), x, -1, 1) = 0 for m >= 0, n >= 0, m != n',
    'legendre(n, 0) = 0 for n >= 0, n odd',
  ]) {
    it(`proves ${claim}`, () => expect(one(claim).verdict).to.equal('proved'));
  }

  it('gives a counterexample that meets the conditions, in the variables of the claim', () => {
    expect(one('n < 4 for n >= 0, n odd').counterexample).to.deep.equal({ n: '5' });
    expect(one('m < n for m >= 0, n >= 0, m != n').counterexample).to.deep.equal({
      m: '1',
      n: '0',
    });
  });

  it('states the conditions with the domain', () => {
    expect(one('m = m for m >= 0, n >= 0, m != n, n odd').domain).to.equal(
      'integer m >= 0, integer n >= 0, m != n, n odd',
    );
  });

  it('leaves the names odd and even to a file that uses them', () => {
    expect(one('k >= 2*odd for odd >= 1, k >= 2 odd').verdict).to.equal('proved');
    const [result] = verify('let even = 3\nclaim c: k >= 6 for k >= 2 even');
    expect(result.verdict).to.equal('proved');
  });

  for (const [claim, message] of [
    ['x/x = 1 for x != 0', 'uses x, which needs a range'],
    ['n = n for n in 1..1, n even', 'no point of the ranges meets the conditions'],
    ['x = x for real x > 0, x odd', 'only integer variables'],
    ['x = x for real x, real y, x^2 + y^2 <= 1', 'linear in its last variable, y'],
    ['m = m for m, n odd', 'two ways'],
    ['x = x for real x >= 0, integer x < 5', 'as a real variable'],
    ['n = n for n >= 0, n >= 2', 'n has a range already'],
  ]) {
    it(`refuses ${claim}`, () => expect(() => one(claim)).to.throw(message));
  }
});
