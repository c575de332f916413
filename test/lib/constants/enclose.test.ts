import { expect } from 'chai';
import { InputError, LimitError } from '../../../symbolic/base/errors.js';
import { encloseConstant } from '../../../lib/constants/enclose.js';
import { formulaBounds } from '../../../lib/constants/formulas.js';
import { estimateConstant } from '../../../lib/constants/morley/estimate.js';
import {
  MAX_POLYNOMIAL_DEGREE,
  polynomialLowerBound,
} from '../../../lib/constants/polynomial-bound.js';
import type { Norm } from '../../../lib/constants/proof/triangle.js';
import { normalizeTriangle } from '../../../lib/constants/triangle-input.js';
import { BRACKET_ERROR, BRACKETS, expectEnclosure } from './reference.js';

const points = (text: string) => ({ vertices: text.split(' ').map((point) => point.split(',')) });

describe('encloseConstant', () => {
  for (const [theta, least, most] of BRACKETS) {
    it(`encloses C^L for θ = ${theta}`, () => {
      const tolerance = theta === 'pi/2' ? 1e-5 : 1e-3;
      const result = encloseConstant({ theta }, { tolerance });
      expectEnclosure(result, least - BRACKET_ERROR, most + BRACKET_ERROR, tolerance);
      expect(result).to.include({ kind: 'certified', norm: 'max', toleranceReached: true });
    });
  }

  it('agrees under rotation, reflection, translation, vertex order and scaling', () => {
    const tolerance = 2e-3;
    const { lower, upper } = encloseConstant(points('0,0 4,0 1,2'), { tolerance });
    const images = [
      [1, '1,2 0,0 4,0'],
      [1, '4,0 0,0 1,-2'],
      [1, '5,pi 5+4*cos(1),pi+4*sin(1) 5+cos(1)-2*sin(1),pi+sin(1)+2*cos(1)'],
      [1e6, '0,0 4e6,0 1e6,2e6'],
      [1e-6, '0,0 0,4e-6 2e-6,1e-6'],
    ] as const;
    for (const [scale, text] of images) {
      const image = encloseConstant(points(text), { tolerance });
      expect(Number(image.lower) / scale).to.be.closeTo(Number(lower), 1e-6);
      expect(Number(image.upper) / scale).to.be.closeTo(Number(upper), 1e-6);
    }
  });

  it('lies between the polynomial bound and the Morley bound on a scalene triangle', () => {
    const input = { theta: 2, alpha: '1/3', h: 'sqrt(2)' };
    const least = Number(polynomialLowerBound(input, { degree: 10 }).lower);
    const most = estimateConstant(input, { subdivisions: 48 }).estimate ?? NaN;
    expect(most / least).to.be.below(1.005);
    expectEnclosure(encloseConstant(input), least, most, 1e-4);
  });

  // Beam theory gives a lower bound of C^L that is sharp up to the square of the thinness.
  describe('on thin triangles', () => {
    const needle = (alpha: number, x = 0.58281) =>
      (1 - x) * Math.sqrt((-Math.log(1 - x) - x) / alpha);

    it('encloses the cap with θ = 179°', () => {
      const half = (179 * Math.PI) / 360;
      const beam = (2 * Math.sin(half)) / Math.sqrt(16 / Math.tan(half));
      // The bound in closed form is within 2e-5 here, and must not hide where to refine.
      const result = encloseConstant({ theta: '179deg' }, { tolerance: 1e-5 });
      expectEnclosure(result, beam, beam * (1 + 1e-4), 1e-5);
    });

    for (const alpha of [1e-2, 1e-20]) {
      it(`encloses the needle with α = ${alpha}`, () => {
        const result = encloseConstant({ theta: 'pi/2', alpha }, { tolerance: 1e-3 });
        expectEnclosure(result, needle(alpha), needle(alpha) * (1 + 1e-9 + 2 * alpha ** 2), 1e-3);
      });
    }

    it('encloses the triangle with both α = 1/100 and θ = 179°', () => {
      const input = { theta: '179*pi/180', alpha: '1/100' };
      const least = Number(polynomialLowerBound(input, { degree: 10 }).lower);
      expectEnclosure(encloseConstant(input), least, least * (1 + 1e-3), 1e-4);
    });
  });

  it('returns the maximiser, the extremal function and nested enclosures, and reports progress', () => {
    const shares: number[] = [];
    const { maximiser, extremal, history, lower, upper } = encloseConstant(points('1,1 3,1 1,3'), {
      tolerance: 1e-3,
      progress: (_, done, total) => shares.push(done / total),
    });
    expect(maximiser).to.deep.equal([2, 2]);
    expect(extremal.at(2, 2)).to.be.closeTo(1, 1e-12);
    for (const [x, y] of extremal.vertices) expect(extremal.at(x, y)).to.be.closeTo(0, 1e-12);
    expect(extremal.at(1.3, 1.9)).to.be.closeTo(extremal.at(1.9, 1.3), 1e-3);
    expect(history.at(-1)).to.include({ lower, upper });
    history.slice(1).forEach((step, index) => {
      expect(Number(step.lower)).to.be.at.least(Number(history[index].lower));
      expect(Number(step.upper)).to.be.at.most(Number(history[index].upper));
    });
    expect(shares).to.deep.equal(shares.toSorted());
    expect(shares.at(-1)).to.equal(1);
  });

  it('samples the beam that stands in on a thin triangle', () => {
    const { extremal, maximiser = [NaN, NaN] } = encloseConstant(points('0,0 1,0 1/4,1e-4'));
    expect(extremal.at(...maximiser)).to.be.closeTo(1, 1e-12);
    for (const [x, y] of extremal.vertices) expect(extremal.at(x, y)).to.be.closeTo(0, 1e-9);
  });

  it('refuses bad options', () => {
    const input = { theta: 1 };
    expect(() => encloseConstant(input, { tolerance: 0 })).to.throw(InputError, 'positive');
    expect(() => encloseConstant(input, { tolerance: NaN })).to.throw(InputError, 'finite');
    expect(() => encloseConstant(input, { norm: 'maximum' })).to.throw(InputError, 'unknown norm');
  });
});

describe('polynomialLowerBound', () => {
  it('has the optima that PARI/GP finds for the right isosceles triangle', () => {
    const bound = (degree: number, h = 1) => polynomialLowerBound({ theta: 'pi/2', h }, { degree });
    expect([2, 3, 4].map((degree) => bound(degree).squared)).to.deep.equal([
      '1/8',
      '9/56',
      '499/3072',
    ]);
    expect(bound(3, 2)).to.deep.include({ squared: '9/14', maximiser: [1, 1] });
    expect(bound(9).lower).to.match(/^0\.40812474/);
  });

  it("beats the thesis's fitted polynomial, and claims no fraction for an irrational triangle", () => {
    const { lower, squared } = polynomialLowerBound({ theta: 'pi/6' }, { degree: 9 });
    expect(Number(lower)).to.be.within(0.31511, 0.317035);
    expect(squared).to.equal(undefined);
  });

  it('refuses degrees outside its range', () => {
    const run = (degree: number) => () => polynomialLowerBound({ theta: 1 }, { degree });
    expect(run(1)).to.throw(InputError, 'from 2 up');
    expect(run(MAX_POLYNOMIAL_DEGREE + 1)).to.throw(LimitError);
  });
});

describe('formulaBounds', () => {
  const values = (theta: number, alpha: number, h: number, norm: Norm) =>
    Object.fromEntries(
      formulaBounds(normalizeTriangle({ theta, alpha, h }), norm).map(({ name, value }) => [
        name,
        value,
      ]),
    );

  it('agrees with the formulas in the angle and the edges, as published', () => {
    for (const [theta, alpha, h] of [
      [2, 0.4, 3],
      [1.3, 0.9, 0.5],
    ]) {
      const root = Math.sqrt(1 + 2 * alpha ** 2 * Math.cos(2 * theta) + alpha ** 4);
      const [plus, minus] = [1 + alpha ** 2 + root, 1 + alpha ** 2 - root];
      const factor = (h * plus) / (2 * Math.sqrt(alpha * Math.sin(theta)));
      const [A, B, C] = [1, alpha ** 2, 1 + alpha ** 2 - 2 * alpha * Math.cos(theta)].map(
        (s) => s * h * h,
      );
      const S = (alpha * h * h * Math.sin(theta)) / 2;
      const R = Math.sqrt(C) / (2 * Math.sin(theta));
      const d = Math.max(0, -R * Math.cos(theta));
      const [max, l2, h1] = (['max', 'l2', 'h1'] as const).map((norm) =>
        values(theta, alpha, h, norm),
      );
      const pairs = [
        [max['Galindo (2.3), (2.4)'], 1.3712 * factor],
        [max['Galindo (2.5)'], 0.41596 * factor],
        [max.Waldron, (R * R - d * d) / 2],
        [l2['Kikuchi-Liu'], ((h * h) / Math.PI) * Math.sqrt(1 + Math.abs(Math.cos(theta)))],
        [h1['Kikuchi-Liu'], (0.493 * h * plus) / Math.sqrt(2 * minus)],
        [
          h1.Kobayashi,
          Math.sqrt(
            (A * B * C) / (16 * S * S) - (A + B + C) / 30 - ((S * S) / 5) * (1 / A + 1 / B + 1 / C),
          ),
        ],
      ];
      for (const [found, expected] of pairs) expect(found).to.be.closeTo(expected, 1e-12);
    }
  });
});
