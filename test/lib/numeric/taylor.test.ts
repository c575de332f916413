import { expect } from 'chai';
import fc from 'fast-check';
import { exactValue } from '../../../lib/numeric/handover.js';
import { F, PI } from '../../../lib/numeric/interval-functions.js';
import { interval } from '../../../lib/numeric/interval.js';
import { expand } from '../../../lib/numeric/taylor/expand.js';
import { linearModel, monomialIndex } from '../../../lib/numeric/taylor/model.js';
import { UncertainError, Ball } from '../../../symbolic/algebra/balls/ball.js';
import { compare, Q, rational } from '../../../symbolic/algebra/rationals/rational.js';
import { multiIndices } from '../../../symbolic/cells/multi-index.js';
import { parseFunction } from '../../../symbolic/expression/arguments.js';
import { enclose } from '../../../symbolic/expression/enclose.js';
import { checkSeeded } from '../../support/arbitraries.js';

function modelOf(formula: string, xs: number[], ys: number[], order: number) {
  const [x, y] = [xs, ys].map((values) => linearModel(values.map((value) => interval(value))));
  return expand(parseFunction(formula, 'f', 2), new Map(Object.entries({ x, y })), order);
}

const FORMULAS = [
  'exp(x*y) - pi*x^7',
  'sin(10*x)*cos(y)',
  '1/(3+x) + (y-3)^-3',
  'sqrt(1+x^2) * log(5+x-y)',
  'tan(x/2) + atan(5*x*y)',
  '(3+x)^y + (3+y)^(-2/3) + 2^x',
  'abs(x-y) + sqrt(abs(x))',
  'atan2(y, x-3) + atan2(y+3, x) + atan2(-3-x, y) + atan2(x, y+3)',
];

describe('Taylor models', () => {
  it('hold the function at exact points of triangles of every size', () => {
    const unit = fc.integer({ min: -99, max: 99 }).map((k) => k / 101);
    const corners = fc
      .tuple(unit, unit, unit, fc.constantFrom(1, 0.1, 1e-3, 1e-9))
      .map(([start, a, b, size]) => [start, start + size * a, start + size * b]);
    const weights = fc.tuple(fc.nat(4), fc.nat(4)).filter(([i, j]) => i + j <= 4);
    const inputs = [
      fc.constantFrom(...FORMULAS),
      corners,
      corners,
      weights,
      fc.constantFrom(1, 3, 10),
    ] as const;
    const property = fc.property(...inputs, (formula, xs, ys, [i, j], order) => {
      const { coefficients, degree, remainder, range } = modelOf(formula, xs, ys, order);
      const mix = (values: number[]) =>
        [4 - i - j, i, j].map((k, n) => Q.mul(rational(k, 4), exactValue(values[n]))).reduce(Q.add);
      const value = enclose(parseFunction(formula, 'f', 2), 200, { x: mix(xs), y: mix(ys) });
      const [s, t] = [rational(i - 2, 2), rational(j - 2, 2)];
      const polynomial = multiIndices(2, degree)
        .map(([a, b]) =>
          [exactValue(coefficients[monomialIndex(a, b)]), Q.pow(s, a), Q.pow(t, b)].reduce(Q.mul),
        )
        .reduce(Q.add);
      expect(compare(value.sub(polynomial).abs().lower(), exactValue(remainder))).to.be.at.most(0);
      const ends = Ball.between(exactValue(range.lower), exactValue(range.upper), 200);
      expect(ends.contains(value.midpoint())).to.equal(true);
    });
    checkSeeded(property, 300);
  });

  it('have a remainder as small as the next term of the series', () => {
    // About the centre 0.05: exp(0.05) · 0.05⁷ / 7! = 1.6e-13.
    expect(modelOf('exp(x)', [0, 0.1, 0], [0, 0, 0], 6).remainder).to.be.within(1.6e-13, 3e-13);
    // About the centre 1.5: (1/3)¹¹ / (1.5 − 0.5) = 5.6e-6.
    expect(modelOf('1/x', [1, 2, 1], [0, 0, 0], 10).remainder).to.be.within(5.6e-6, 5.7e-6);
  });

  it('keep a power whose base is 0 at the centre, and whose exponent happens to be whole', () => {
    const { range, remainder, coefficients } = modelOf('x^(y^0)', [0.5, 0, 0], [0.5, 1, 0], 10);
    expect(range.upper).to.be.at.least(0.5);
    const atFirstCorner = coefficients[0] - (coefficients[1] ?? 0) - (coefficients[2] ?? 0);
    expect(Math.abs(atFirstCorner - 0.5)).to.be.at.most(remainder);
  });

  it('say so when the function may be undefined', () => {
    for (const formula of ['1/x', 'log(x)', 'sqrt(x-1/2)', 'x^(-1/2)', 'tan(2*x)', 'exp(800*x)']) {
      expect(() => modelOf(formula, [0, 1, 0], [0, 0, 1], 4), formula).to.throw(UncertainError);
    }
  });
});

describe('functions of intervals', () => {
  it('hold pi, and stay true past the range of doubles', () => {
    const pi = enclose({ kind: 'pi' }, 100).midpoint();
    expect(Ball.between(exactValue(PI.lower), exactValue(PI.upper), 64).contains(pi)).to.equal(
      true,
    );
    expect(F.exp(interval(-1e300, 1e300))).to.eql({ lower: 0, upper: Infinity });
    expect(F.exp(interval(-1e9)).upper).to.be.above(0);
  });
});
