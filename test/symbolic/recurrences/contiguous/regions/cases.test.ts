import { expect } from 'chai';
import fc from 'fast-check';
import { Polynomial } from '../../../../../symbolic/algebra/polynomials/polynomial.js';
import { isInteger, rational, sign } from '../../../../../symbolic/algebra/rationals/rational.js';
import {
  byCases,
  inOriginalVariables,
  leavesOf,
} from '../../../../../symbolic/recurrences/contiguous/regions/cases.js';
import { atLeastZero } from '../../../../../symbolic/recurrences/contiguous/regions/inequalities.js';
import { Region } from '../../../../../symbolic/recurrences/contiguous/regions/region.js';
import { checkSeeded } from '../../../../support/arbitraries.js';

const [m, n] = ['m', 'n'].map((name) => Polynomial.variable(name));
const small = fc.integer({ min: -3, max: 3 });
const linear = fc
  .tuple(small, small, small)
  .map(([a, b, c]) => m.scale(a).add(n.scale(b)).add(Polynomial.constant(c)));

function holds(region, point) {
  const at = (value) => inOriginalVariables(region, value).evaluate(point);
  const { integers, values, inequalities } = region.parts;
  return (
    integers.every((name) => isInteger(at(Polynomial.variable(name)))) &&
    [...values].every(([name, value]) => sign(at(Polynomial.variable(name).sub(value))) === 0) &&
    inequalities.every(({ value, isStrict }) => sign(at(value)) >= Number(isStrict))
  );
}

describe('cutting a region into cases', () => {
  it('puts each integer point into one piece, whose answers are right there', () => {
    const property = fc.property(linear, linear, linear, (bound, first, second) => {
      const half = second.scale(rational(1, 2));
      const whole = Region.of(['m', 'n'], []).where(...[m, n, bound].map(atLeastZero));
      const leaves = leavesOf(
        byCases(whole, (region) => {
          const here = (value) => value.substitute(Object.fromEntries(region.parts.values));
          return [
            region.isZero(here(first)),
            region.isAtLeast(here(second), 2),
            region.isWhole(here(half)),
          ];
        }),
      );
      for (let code = 0; code < 64; code++) {
        const point = { m: code % 8, n: code >> 3 };
        const found = leaves
          .filter(({ region }) => holds(region, point))
          .map(({ result }) => result);
        const [a, b] = [first, second].map((value) => value.evaluate(point).valueOf());
        expect(found).to.eql(
          sign(bound.evaluate(point)) < 0 ? [] : [[a === 0, b >= 2, b % 2 === 0]],
        );
      }
    });
    checkSeeded(property, 30);
  });
});
