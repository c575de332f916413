import { expect } from 'chai';
import fc from 'fast-check';
import { exp, log, power, root, sqrt } from '../../../../symbolic/algebra/balls/functions.js';
import { gamma } from '../../../../symbolic/algebra/balls/gamma.js';
import { simplestRational } from '../../../../symbolic/algebra/balls/rounding.js';
import { pi } from '../../../../symbolic/algebra/balls/series.js';
import { atan, atan2, cos, sin, tan } from '../../../../symbolic/algebra/balls/trigonometry.js';
import {
  Ball,
  UncertainError,
  withRisingPrecision,
} from '../../../../symbolic/algebra/balls/ball.js';
import * as dyadic from '../../../../symbolic/algebra/balls/dyadic.js';
import { InputError } from '../../../../symbolic/base/errors.js';
import { bitLength } from '../../../../symbolic/algebra/rationals/integer.js';
import { compare, Q, rational } from '../../../../symbolic/algebra/rationals/rational.js';
import { checkSeeded, smallRationals } from '../../../support/arbitraries.js';
import { mpfr } from '../../../support/mpfr.js';

const RUNS = 120;
const precisions = fc.oneof(fc.integer({ min: 2, max: 70 }), fc.integer({ min: 70, max: 600 }));

/** A ball below about 2^largest, narrow or wide, and exact points of it: both ends and one inside. */
function samples(largest: number) {
  const size = fc.oneof(fc.integer({ min: -3, max: 4 }), fc.integer({ min: -1100, max: largest }));
  const bits = fc.tuple(fc.bigInt(-(2n ** 80n), 2n ** 80n), fc.nat(80));
  return fc
    .tuple(bits, bits, size, fc.nat(255), precisions)
    .map(([a, b, scale, part, precision]) => {
      const low = a[0] >> BigInt(a[1]);
      const width = (b[0] < 0n ? -b[0] : b[0]) >> BigInt(b[1] + a[1]);
      const exponent = scale - Math.max(bitLength(low), bitLength(width)) - 8;
      const points = [0, part, 256].map((k) => dyadic.of(256n * low + BigInt(k) * width, exponent));
      const ball = Ball.fromEnds(points[0], points[2], precision);
      return { ball, points: [ball.low, points[1], ball.high] };
    });
}

function expectHolds(ball: Ball, [down, up]: dyadic.Dyadic[]) {
  expect(compare(ball.lower(), dyadic.toRational(down))).to.be.at.most(0);
  expect(compare(ball.upper(), dyadic.toRational(up))).to.be.at.least(0);
}

function expectTight(ball: Ball) {
  expect(ball.widthMagnitude()).to.be.at.most(ball.magnitude() - ball.precision + 3);
}

/** Undefined if the balls leave the domain. */
function attempt(compute: () => Ball) {
  try {
    return compute();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function codeOf(compute: () => unknown) {
  try {
    compute();
  } catch (error) {
    return (error as InputError).code;
  }
  return 'none';
}

const exactly = (value: number | bigint) => Ball.from(value, 64);
const between = (a: number, b: number) => Ball.between(a, b, 64);

describe('balls against MPFR', () => {
  const unary: [string, (x: Ball) => Ball, number, ...number[]][] = [
    ['sqrt', sqrt, 1100],
    ['rootn_ui', (x) => root(x, 7), 1100, 7],
    ['rootn_ui', (x) => root(x, 1001), 1100, 1001],
    ['pow_si', (x) => x.pow(6), 1100, 6],
    ['pow_si', (x) => x.pow(13), 1100, 13],
    ['pow_si', (x) => x.pow(-3), 1100, -3],
    ['abs', (x) => x.abs(), 1100],
    ['exp', exp, 12],
    ['log', log, 1100],
    ['sin', sin, 1100],
    ['cos', cos, 1100],
    ['tan', tan, 1100],
    ['atan', atan, 1100],
  ];
  for (const [name, f, largest, ...extra] of unary) {
    it(`${[name, ...extra].join(' ')} holds the value of each point, and is tight at a point`, () => {
      let compared = 0;
      checkSeeded(
        fc.property(samples(largest), ({ ball, points }) => {
          const result = attempt(() => f(ball));
          if (!result) return;
          compared++;
          for (const point of points) expectHolds(result, mpfr(name, [point], 700, ...extra));
          expectTight(f(ball.ends()[0]));
        }),
        RUNS,
      );
      expect(compared).to.be.above(RUNS / 5);
    });
  }

  const binary: [string, (a: Ball, b: Ball) => Ball, number][] = [
    ['add', (a, b) => a.add(b), 1100],
    ['sub', (a, b) => a.sub(b), 1100],
    ['mul', (a, b) => a.mul(b), 1100],
    ['div', (a, b) => a.div(b), 1100],
    ['min', (a, b) => a.min(b), 1100],
    ['max', (a, b) => a.max(b), 1100],
    ['atan2', atan2, 1100],
    ['pow', power, 4],
  ];
  for (const [name, f, largest] of binary) {
    it(`${name} holds the value of each pair of points`, () => {
      let compared = 0;
      checkSeeded(
        fc.property(samples(largest), samples(largest), (a, b) => {
          const result = attempt(() => f(a.ball, b.ball));
          if (!result) return;
          compared++;
          for (const x of a.points) {
            for (const y of b.points) expectHolds(result, mpfr(name, [x, y], 700));
          }
          expectTight(f(a.ball.ends()[0], b.ball.ends()[0]));
        }),
        RUNS,
      );
      expect(compared).to.be.above(RUNS / 5);
    });
  }

  it('encloses pi and gamma tightly', () => {
    for (const precision of [2, 53, 10_000, 300]) {
      expectHolds(pi(precision), mpfr('const_pi', [], 10_100));
      expectTight(pi(precision));
    }
    const points = fc.tuple(fc.bigInt(1n, 3000n), fc.integer({ min: -12, max: 0 }));
    checkSeeded(
      fc.property(points, precisions, ([mantissa, exponent], precision) => {
        const x = dyadic.of(mantissa, exponent);
        const value = gamma(dyadic.toRational(x), precision);
        expectHolds(value, mpfr('gamma', [x], 700));
        expectTight(value);
      }),
      40,
    );
    const range = gamma(Ball.between(rational(5, 4), rational(7, 4), 64), 64);
    for (const k of [5n, 6n, 7n]) expectHolds(range, mpfr('gamma', [dyadic.of(k, -2)], 700));
    // Γ(1/3) Γ(2/3) = 2π / √3.
    const product = gamma(rational(1, 3), 200).mul(gamma(rational(2, 3), 200));
    const difference = product.mul(sqrt(Ball.from(3, 200))).sub(pi(200).mul(2));
    expect(difference.contains(0)).to.equal(true);
    expect(difference.magnitude()).to.be.below(-190);
  });
});

describe('balls', () => {
  it('encloses rationals, and finds the simplest one again', () => {
    checkSeeded(
      fc.property(smallRationals, smallRationals, precisions, (a, b, precision) => {
        expect(Ball.from(a, precision).mul(b).contains(Q.mul(a, b))).to.equal(true);
        expect(simplestRational(Ball.from(a, 40))).to.deep.equal(a);
      }),
    );
    expect(Ball.from(rational(1, 3), 64).contains(rational(333, 1000))).to.equal(false);
  });

  it('is exact where the answer is', () => {
    const [zero, one] = [exactly(0), exactly(1)];
    const zeros = [sqrt(zero), sin(zero), tan(zero), atan(zero), log(one), atan2(zero, one)];
    zeros.push(power(zero, pi(64)), pi(64).mul(0), exp(zero).sub(1), cos(zero).sub(1));
    zeros.push(power(exactly(27), rational(2, 3)).sub(9), power(one, pi(64)).sub(1));
    zeros.push(power(exactly(-2), exactly(3)).add(8), gamma(rational(5), 64).sub(24));
    expect(zeros.map((ball) => ball.sign())).to.deep.equal(zeros.map(() => 0));
  });

  it('keeps the ends of a range that touch the edge of a domain', () => {
    expect(sqrt(between(-1, 2).pow(2)).upper()).to.deep.equal(rational(2));
    expect(sqrt(cos(between(-1, 1)).neg().add(1)).lower()).to.deep.equal(rational(0));
    expect(power(between(0, 1), pi(64)).upper()).to.deep.equal(rational(1));
    expect(atan2(between(0, 1), between(-2, -1)).contains(rational(314, 100))).to.equal(true);
  });

  it('tells "certainly undefined" from "cannot tell"', () => {
    const cases: [() => Ball, string][] = [
      [() => exactly(1).div(0), 'division-by-zero'],
      [() => power(exactly(0), pi(64).neg()), 'division-by-zero'],
      [() => exactly(1).div(between(0, 1)), 'uncertain'],
      [() => log(between(-1, 0)), 'domain'],
      [() => log(between(0, 1)), 'uncertain'],
      [() => sqrt(between(-2, -1)), 'domain'],
      [() => sqrt(between(-1, 0)), 'uncertain'],
      [() => power(exactly(-2), pi(64)), 'domain'],
      [() => power(exactly(-2), sqrt(exactly(2)).pow(2)), 'uncertain'],
      [() => tan(pi(64).shift(-1)), 'uncertain'],
      [() => atan2(exactly(0), exactly(0)), 'domain'],
      [() => atan2(between(-1, 0), exactly(-1)), 'uncertain'],
      [() => gamma(rational(0), 64), 'domain'],
      [() => exp(between(0, 1e9)), 'uncertain'],
    ];
    for (const [compute, code] of cases) expect(codeOf(compute), String(compute)).to.equal(code);
  });

  it('refuses huge numbers, and encloses tiny ones', () => {
    const huge = exactly(10n ** 100n);
    expect(codeOf(() => exp(huge))).to.equal('limit');
    expect(codeOf(() => exactly(9).pow(9n ** 90n))).to.equal('limit');
    expect(codeOf(() => power(pi(64), huge))).to.equal('limit');
    expect(codeOf(() => sin(exactly(2).pow(1e6)))).to.equal('limit');
    expect(codeOf(() => gamma(rational(1e9), 64))).to.equal('limit');
    expect(codeOf(() => pi(1e9))).to.equal('limit');
    for (const tiny of [exp(huge.neg()), exactly(9).pow(-(9n ** 90n))]) {
      expect(tiny.sign()).to.equal(undefined);
      expect(tiny.magnitude()).to.be.below(-1e6);
    }
  });

  it('raises the precision until the answer is certain, or passes the doubt on', () => {
    const tiny = rational(1n, 10n ** 100n);
    const reciprocal = (bits: number) => exp(Ball.from(tiny, bits)).sub(1).pow(-1);
    expect(withRisingPrecision(64, 1024, reciprocal).magnitude()).to.equal(333);
    expect(() => withRisingPrecision(64, 200, reciprocal)).to.throw(UncertainError);
  });
});
