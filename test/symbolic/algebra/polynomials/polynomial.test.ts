import { expect } from 'chai';
import fc from 'fast-check';
import { LimitError } from '../../../../symbolic/base/errors.js';
import {
  divideExactly,
  polynomialGcd,
  tryDivide,
} from '../../../../symbolic/algebra/polynomials/division.js';
import { Polynomial } from '../../../../symbolic/algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../../../symbolic/algebra/polynomials/rational-function.js';
import { Q } from '../../../../symbolic/algebra/rationals/rational.js';
import { checkSeeded, polynomials, smallRationals } from '../../../support/arbitraries.js';

const any = polynomials();
const nonZero = any.filter((p) => !p.isZero());
const points = fc.record({ x: smallRationals, y: smallRationals, z: smallRationals });
const [x, y] = ['x', 'y'].map((name) => Polynomial.variable(name));

describe('Polynomial', () => {
  it('obeys the ring laws', () => {
    checkSeeded(
      fc.property(any, any, any, (a, b, c) => {
        expect(a.add(b).equals(b.add(a))).to.equal(true);
        expect(a.mul(b).equals(b.mul(a))).to.equal(true);
        expect(
          a
            .add(b)
            .add(c)
            .equals(a.add(b.add(c))),
        ).to.equal(true);
        expect(
          a
            .mul(b)
            .mul(c)
            .equals(a.mul(b.mul(c))),
        ).to.equal(true);
        expect(a.mul(b.add(c)).equals(a.mul(b).add(a.mul(c)))).to.equal(true);
        expect(a.sub(a).isZero()).to.equal(true);
        expect(a.pow(3).equals(a.mul(a).mul(a))).to.equal(true);
      }),
    );
  });

  it('commutes with evaluation', () => {
    checkSeeded(
      fc.property(any, any, points, (a, b, point) => {
        const product = Q.mul(a.evaluate(point), b.evaluate(point));
        expect(Q.equals(a.mul(b).evaluate(point), product)).to.equal(true);
        const composed = a.evaluate({ ...point, x: b.evaluate(point), y: point.x });
        expect(Q.equals(a.substitute({ x: b, y: x }).evaluate(point), composed)).to.equal(true);
      }),
    );
  });

  it('differentiates products and antiderivatives', () => {
    checkSeeded(
      fc.property(any, any, (a, b) => {
        const leibniz = a
          .derivative('y')
          .mul(b)
          .add(a.mul(b.derivative('y')));
        return (
          a.mul(b).derivative('y').equals(leibniz) &&
          a.antiderivative('y').derivative('y').equals(a)
        );
      }),
    );
  });

  it('refuses a power past the limits', () => {
    expect(() => x.add(y).add(Polynomial.ONE).pow(5000)).to.throw(LimitError, /terms/);
    expect(() => x.pow(100000)).to.throw(LimitError, /degree/);
  });
});

describe('polynomialGcd', () => {
  for (const [label, source] of [
    ['several variables', nonZero],
    ['one variable', polynomials(['x'], 8).filter((p) => !p.isZero())],
  ]) {
    it(`finds a planted factor and leaves coprime cofactors, in ${label}`, () => {
      checkSeeded(
        fc.property(source, source, source, (a, b, c) => {
          const divisor = polynomialGcd(a.mul(c), b.mul(c));
          expect(tryDivide(divisor, c)).to.not.equal(undefined);
          const [p, q] = [a, b].map((factor) => divideExactly(factor.mul(c), divisor));
          expect(polynomialGcd(p, q).toString()).to.equal('1');
        }),
      );
    });
  }

  it('gives x - y for x^6 - y^6 and x^5 - y^5', () => {
    expect(`${polynomialGcd(x.pow(6).sub(y.pow(6)), x.pow(5).sub(y.pow(5)))}`).to.equal('x - y');
  });
});

describe('RationalFunction', () => {
  const small = polynomials(['x', 'y'], 2, 3).filter((p) => !p.isZero());
  const functions = fc.tuple(small, small).map(([p, q]) => RationalFunction.quotient(p, q));

  it('obeys the field laws in lowest terms', () => {
    checkSeeded(
      fc.property(functions, functions, functions, (a, b, c) => {
        expect(a.mul(b.add(c)).equals(a.mul(b).add(a.mul(c)))).to.equal(true);
        expect(a.add(b).sub(b).equals(a)).to.equal(true);
        expect(a.mul(b).div(b).equals(a)).to.equal(true);
        const leibniz = a
          .derivative('x')
          .mul(b)
          .add(a.mul(b.derivative('x')));
        expect(a.mul(b).derivative('x').equals(leibniz)).to.equal(true);
      }),
    );
  });

  it('composes', () => {
    const f = RationalFunction.quotient(x.add(Polynomial.ONE), x.sub(Polynomial.ONE));
    expect(`${f.substitute({ x: f })}`).to.equal('x');
  });
});
