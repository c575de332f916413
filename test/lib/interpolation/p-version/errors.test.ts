import { expect } from 'chai';
import { InputError, LimitError } from '../../../../symbolic/base/errors.js';
import { range } from '../../../../symbolic/cells/multi-index.js';
import { lastQuietRow, lastRow } from '../../../support/interpolation.js';
import { expectRelative } from '../../../support/relative.js';

/** The L2 distance of (1 + x)^α from P_k, by Müntz's formula. */
function bestError(alpha: number, k: number) {
  return (
    Math.sqrt(2 ** (2 * alpha + 1) / (2 * alpha + 1)) *
    range(k + 1).reduce((product, n) => (product * Math.abs(alpha - n)) / (alpha + n + 1), 1)
  );
}

describe('p-version errors against closed forms', () => {
  it('measures (1 + x)^α, however strong its singularity', () => {
    for (const alpha of [-0.25, 0.1, 0.5, 1.5]) {
      for (const k of [0, 7, 60]) {
        const row = lastQuietRow('legendre', { u: `(1 + x)^(${alpha})`, degrees: [k] });
        expectRelative(row.errorL2, bestError(alpha, k), 1e-7);
      }
    }
    for (const alpha of [0.501, 0.55, 0.75]) {
      const row = lastQuietRow('babuska-szabo', { u: `(1 - x)^${alpha}`, degrees: [40] });
      expectRelative(row.errorH1, alpha * bestError(alpha - 1, 39), 1e-7);
    }
  });

  it('measures a singular face of the square', () => {
    const row = lastQuietRow('babuska-szabo', { u: '(1 + y)^0.6', degrees: [8] });
    expectRelative(row.errorH1, Math.SQRT2 * 0.6 * bestError(-0.4, 7), 1e-4);
  });

  it('measures x^α on a geometric mesh', () => {
    // The linear interpolant is the H1 projection, so Pythagoras gives its error.
    const [alpha, n] = [0.55, 30];
    const points = [0, ...range(n).map((i) => 0.25 ** (n - 1 - i))];
    const energy = range(n).reduce(
      (sum, i) =>
        sum + (points[i + 1] ** alpha - points[i] ** alpha) ** 2 / (points[i + 1] - points[i]),
      0,
    );
    const parameters = { sigma: '1/4', slope: '0' };
    const row = lastQuietRow('hp', { u: `x^${alpha}`, n: [n], parameters });
    expectRelative(row.errorH1, Math.sqrt(alpha ** 2 / (2 * alpha - 1) - energy), 1e-8);
  });

  it('measures a singularity at an irrational point', () => {
    const [c, alpha] = [Math.SQRT1_2, 0.55];
    const energy = (alpha ** 2 / 0.1) * ((1 + c) ** 0.1 + (1 - c) ** 0.1);
    for (const u of ['abs(x - 1/sqrt(2))^0.55', '((x - 1/sqrt(2))^2)^0.275']) {
      expectRelative(lastQuietRow('gauss', { u, degrees: [0] }).errorH1, Math.sqrt(energy), 1e-8);
    }
  });

  it('finds maxima and L1 norms', () => {
    // The error of 1/(2 − x) is T_(k+1)(x) / (T_(k+1)(2) (2 − x)).
    const pole = lastRow('chebyshev', { u: '1/(2 - x)', degrees: [9] });
    expectRelative(pole.errorMax, 1 / Math.cosh(10 * Math.acosh(2)), 1e-8);
    const kink = lastRow('chebyshev-series', { u: 'abs(x)', degrees: [100] });
    expectRelative(kink.errorMax, 2 / (101 * Math.PI), 1e-9);
    const cubic = lastRow('lobatto', { u: 'x^3', degrees: [2], seminorms: [{ order: 0, p: 1 }] });
    expectRelative(cubic.errorMax, 2 / Math.sqrt(27), 1e-12);
    expectRelative(cubic.errorL1, 1 / 2, 1e-9);
    const square = lastRow('lobatto', { u: 'x^3*(1 - y^2)', degrees: [2] });
    expectRelative(square.errorMax, 2 / Math.sqrt(27), 1e-12);
  });

  it('reports infinite norms, and no others', () => {
    const cases = {
      'sqrt(1 - x^2)': ['errorH1'],
      'sqrt(cos(pi*x/2))': ['errorH1'],
      'abs(x - 1/3)^(1/2)': ['errorH1'],
      'log(1 + x)': ['errorH1', 'errorMax'],
      'tan(2*x)': ['errorL2', 'errorH1', 'errorMax'],
      '(1 + x)*log(1 + x)': [],
      'sin(x)/x': [],
      'exp(-1/x^2)': [],
      'exp(-1/(1 - x^2))': [],
      'log(x^2 + y^2)': ['errorH1', 'errorMax'],
      'sqrt(1 + y)': ['errorH1'],
    };
    for (const [u, infinite] of Object.entries(cases)) {
      expect(lastRow('gauss', { u, degrees: [3] }).infinite, u).to.deep.equal(infinite);
    }
  });
});

describe('p-version refusals', () => {
  it('names a node where u is not finite, and suggests a quasi-interpolant', () => {
    const cases = [
      ['lobatto', 'log(1 + x)', '(-1)'],
      ['babuska-szabo', 'log(1 - x)', '(1)'],
      ['chebyshev', '1/(x^2 + y^2)', '(0, 0)'],
      ['hp', 'log(x)', '(0)'],
      ['element-by-element', 'log(r)', '(0, 0)'],
    ];
    for (const [name, u, point] of cases) {
      const attempt = () => lastRow(name, { u, degrees: [2] });
      expect(attempt, name).to.throw(InputError, point);
      expect(attempt, name).to.throw('quasi-interpolant');
    }
  });

  it('refuses a series that does not exist', () => {
    expect(() => lastRow('legendre', { u: '1/x' })).to.throw('do not converge');
    expect(() => lastRow('legendre', { u: 'sqrt(x)' })).to.throw('not finite at');
  });

  it('refuses bad settings', () => {
    const cases = [
      ['lobatto', { degrees: [0] }, 'degree of 1 or more'],
      ['hp', { parameters: { sigma: '1' } }, '--sigma'],
      ['hp', { parameters: { slope: '-1' } }, '--slope'],
      ['hp', { n: [0] }, 'layers'],
      ['hp', { dimension: 2 }, 'works on (0, 1)'],
      ['hp', { exact: true, parameters: { sigma: '(sqrt(2) - 1)^2' } }, 'no exact result'],
      ['commuting', { parameters: { component: 'z' } }, 'component'],
      ['lifting', { parameters: { alpha: '0' } }, '--alpha'],
      ['dubiner', { mesh: 'grid' }, 'triangles'],
    ] as const;
    for (const [name, options, message] of cases) {
      expect(() => lastRow(name, { u: 'x', ...options }), name).to.throw(InputError, message);
    }
  });

  it('refuses sizes past the limits', () => {
    const cases = [
      ['gauss', { degrees: [1e6] }],
      ['equispaced', { degrees: [1000] }],
      ['lobatto', { degrees: [100], dimension: 3 }],
      ['legendre', { dimension: 5, degrees: [1] }],
      ['hp', { n: [1e9] }],
      ['hp', { n: [150] }],
      ['hp', { parameters: { slope: '1e400' } }],
      ['dubiner', { degrees: [100] }],
      ['element-by-element', { degrees: [30], n: [100] }],
    ] as const;
    for (const [name, options] of cases) {
      expect(() => lastRow(name, { u: 'x', ...options }), name).to.throw(LimitError);
    }
  });
});
