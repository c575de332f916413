import { expect } from 'chai';
import { Polynomial } from '../../../symbolic/algebra/polynomials/polynomial.js';
import { rational } from '../../../symbolic/algebra/rationals/rational.js';
import { range } from '../../../symbolic/cells/multi-index.js';
import { tryDivide } from '../../../symbolic/algebra/polynomials/division.js';
import { chebyshev, legendre } from '../../../symbolic/orthogonal/jacobi.js';
import { polynomial } from '../../support/interpolation.js';

const F = '((x + 2)^11 + a*x^12 - 3*x^5)';
const f = polynomial(F);
const DEGREES = [1, 2, 3, 4, 7];

const apply = (name: string, k: number, argument = F) =>
  polynomial(`${name}(${argument}, x, ${k})`);

function expectEqual(actual: Polynomial, expected: Polynomial) {
  expect(actual.toString()).to.equal(expected.toString());
}

function expectZero(text: string) {
  expectEqual(polynomial(text), Polynomial.ZERO);
}

describe('the one-dimensional operators of the language', () => {
  const projections = [
    'equispaced',
    'chebyshev_interpolant',
    'gauss',
    'lobatto',
    'legendre_series',
    'chebyshev_series',
    'babuska_szabo',
    'vallee_poussin_projection',
    'commuting',
  ];
  for (const name of projections) {
    it(`${name} is a linear projection onto P_k`, () => {
      for (const k of DEGREES) {
        const image = apply(name, k);
        expect(image.degree('x')).to.be.at.most(k);
        const shifted = apply(name, k, `2*${F} + (x + b)^${k}`);
        expectEqual(shifted, image.scale(2).add(polynomial(`(x + b)^${k}`)));
        expectEqual(apply(name, k, '0'), Polynomial.ZERO);
      }
    });
  }

  it('interpolates in the equispaced nodes', () => {
    for (const k of DEGREES) {
      const error = f.sub(apply('equispaced', k));
      for (const i of range(k + 1)) {
        expectEqual(error.substitute({ x: rational(2 * i - k, k) }), Polynomial.ZERO);
      }
    }
  });

  it('interpolates in the Chebyshev, Gauss and Lobatto nodes', () => {
    for (const k of DEGREES) {
      const nodal = {
        chebyshev_interpolant: chebyshev(k + 1),
        gauss: legendre(k + 1),
        lobatto: legendre(k + 1).sub(legendre(k - 1)),
      };
      for (const [name, divisor] of Object.entries(nodal)) {
        expect(tryDivide(f.sub(apply(name, k)), divisor), name).to.be.instanceOf(Polynomial);
      }
    }
  });

  it('takes the midpoint or the mean for degree 0', () => {
    for (const name of ['equispaced', 'chebyshev_interpolant', 'gauss']) {
      expectEqual(apply(name, 0, 'x^2 + x + 5'), polynomial('5'));
    }
    for (const name of ['legendre_series', 'vallee_poussin', 'vallee_poussin_projection']) {
      expectEqual(apply(name, 0, 'x^2 + x'), polynomial('1/3'));
    }
    for (const name of ['lobatto', 'babuska_szabo']) {
      expect(() => apply(name, 0)).to.throw('degree of 1 or more');
    }
  });

  it('truncates series', () => {
    for (const family of ['legendre', 'chebyshev']) {
      const series = (top: number) => `sum((n + a) * ${family}(n, x), n, 0, ${top})`;
      for (const k of DEGREES) {
        expectEqual(apply(`${family}_series`, k, series(9)), polynomial(series(k)));
      }
    }
  });

  it('Babuška–Szabó keeps the ends, and its derivative is the L2 projection', () => {
    for (const k of DEGREES) {
      const error = `(${F} - babuska_szabo(${F}, x, ${k}))`;
      for (const end of [-1, 1]) expectZero(`subs(${error}, x, ${end})`);
      for (const j of range(k)) expectZero(`integrate(diff(${error}, x) * x^${j}, x, -1, 1)`);
    }
  });

  it('de la Vallée-Poussin fades the Legendre polynomials out, and folds them back', () => {
    const k = 4;
    const weights = ['1', '1', '1', '1', '1', '3/4', '1/2', '1/4', '0', '0'];
    weights.forEach((weight, n) => {
      const [member, mirror] = [
        `legendre(${n}, x)`,
        `legendre(${k - Math.min(k, Math.abs(n - k))}, x)`,
      ];
      expectEqual(apply('vallee_poussin', k, member), polynomial(`${weight} * ${member}`));
      expectEqual(
        apply('vallee_poussin_projection', k, member),
        polynomial(`${weight} * ${mirror}`),
      );
    });
  });

  it('commutes with the derivative and the divergence, as in Example 3.28', () => {
    const [ux, uy] = ['(x + 2*y + 1)^8', 'x^7 * (y - 3)^9'];
    for (const k of [0, 1, 2, 4]) {
      const full = (g: string, x: string) => `vallee_poussin_projection(${g}, ${x}, ${k + 1})`;
      const hat = (g: string, x: string) => `commuting(${g}, ${x}, ${k})`;
      expectZero(`diff(${full(F, 'x')}, x) - ${hat(`diff(${F}, x)`, 'x')}`);
      const divergence = `diff(${full(hat(ux, 'y'), 'x')}, x) + diff(${hat(full(uy, 'y'), 'x')}, y)`;
      expectZero(`${divergence} - ${hat(hat(`diff(${ux}, x) + diff(${uy}, y)`, 'y'), 'x')}`);
    }
  });
});
