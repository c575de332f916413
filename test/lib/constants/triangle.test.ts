import { expect } from 'chai';
import { rationalToText } from '../../../symbolic/algebra/rationals/rational.js';
import { InputError, LimitError } from '../../../symbolic/base/errors.js';
import { rescaleConstant } from '../../../lib/constants/proof/triangle.js';
import { normalizeTriangle } from '../../../lib/constants/triangle-input.js';
import { toDouble } from '../../../lib/numeric/handover.js';
import { I, interval } from '../../../lib/numeric/interval.js';

const points = (text: string) => ({ vertices: text.split(' ').map((point) => point.split(',')) });

describe('normalizeTriangle', () => {
  it('gives similar rational triangles the same exact apex', () => {
    for (const text of ['0,0 4,0 0,3', '0,3 0,0 4,0', '1,1 1,-7 -5,1', '0,0 5,0 16/5,12/5']) {
      const triangle = normalizeTriangle(points(text));
      expect(triangle.apex.map(rationalToText)).to.deep.equal(['9/25', '12/25']);
      expect(I.width(triangle.distortion)).to.be.below(1e-15);
    }
  });

  it('knows that a right angle is exact', () => {
    const { apex, exactSizeSquared } = normalizeTriangle({ theta: '90°', h: 3 });
    expect(apex.map(rationalToText)).to.deep.equal(['1/2', '1/2']);
    expect(exactSizeSquared && rationalToText(exactSizeSquared)).to.equal('18');
  });

  it('takes a sum in degrees only in brackets', () => {
    for (const theta of ['(100-10)deg', '180/2 deg', '(1+2)*(40-10)°']) {
      expect(normalizeTriangle({ theta }).apex.map(rationalToText)).to.deep.equal(['1/2', '1/2']);
    }
    for (const theta of ['pi-1deg', 'pi/2 + 1°', '(1)+(2)deg']) {
      expect(() => normalizeTriangle({ theta })).to.throw(InputError, 'deg after a sum');
    }
  });

  it('moves an irrational apex very little, also on a thin triangle, and widens for it', () => {
    for (const degrees of [60, 150, 179.9999]) {
      const triangle = normalizeTriangle({ theta: `${degrees}*pi/180` });
      const height = Math.tan(((180 - degrees) * Math.PI) / 360) / 2;
      expect(toDouble(triangle.apex[1]) / height).to.be.closeTo(1, 1e-9);
      expect(triangle.exactSizeSquared).to.equal(undefined);
      expect(triangle.distortion.lower).to.be.within(1 - 1e-14, 1 - 1e-17);
      expect(triangle.distortion.upper)
        .to.be.above(1)
        .and.below(1 + 1e-14);
    }
  });

  it('raises the precision for a small triangle far from the origin', () => {
    const far = normalizeTriangle(points('10^60*pi,0 10^60*pi+1,0 10^60*pi,sqrt(3)'));
    expect(toDouble(far.apex[0])).to.be.closeTo(1 / 4, 1e-15);
    expect(toDouble(far.apex[1])).to.be.closeTo(Math.sqrt(3) / 4, 1e-15);
  });

  it('scales the L2 constant by the square of the size, and the others by the size', () => {
    const triangle = normalizeTriangle(points('0,0 4,0 0,3'));
    for (const [norm, factor] of [
      ['max', 5],
      ['h1', 5],
      ['l2', 25],
    ] as const) {
      const { lower, upper } = rescaleConstant(triangle, norm, interval(1));
      expect(factor).to.be.within(lower, upper);
      expect(upper - lower).to.be.below(1e-12);
    }
  });

  it('refuses flat triangles and senseless parameters', () => {
    const cases = [
      [points('0,0 1,1 2,2'), 'flat'],
      [points('1,1 1,1 1,1'), 'flat'],
      [points('0,0 1,sqrt(2) sqrt(2),2'), 'flat'],
      [points('0,0 1,0'), 'three vertices'],
      [points('0,0,0 1,0,0 0,1,0'), 'two coordinates'],
      [{ theta: 'pi' }, 'flat'],
      [{ theta: '4*atan(1)' }, 'flat'],
      [{ theta: 0 }, 'flat'],
      [{ theta: 90 }, 'radians'],
      [{ theta: '200deg' }, 'between 0 and 180deg'],
      [{ theta: NaN }, 'not a finite number'],
      [{ theta: 1, alpha: 0 }, 'alpha must be positive'],
      [{ theta: 1, h: '1-sqrt(2)' }, 'h must be positive'],
    ] as const;
    for (const [input, message] of cases) {
      expect(() => normalizeTriangle(input)).to.throw(InputError, message);
    }
  });

  it('refuses a parameter that vertices would leave unused', () => {
    for (const extra of [{ h: 2 }, { alpha: 2 }, { theta: 1 }]) {
      const input = { vertices: '0,0 1,0 0,1', ...extra };
      expect(() => normalizeTriangle(input)).to.throw(InputError, 'do not go with vertices');
    }
  });

  it('refuses sizes and shapes past its limits', () => {
    expect(() => normalizeTriangle({ theta: 1, h: '1e400' })).to.throw(LimitError, 'longest edge');
    expect(() => normalizeTriangle({ theta: '1e-40' })).to.throw(LimitError, 'nearly flat');
  });
});
