import { expect } from 'chai';
import fc from 'fast-check';
import { InputError } from '../../../symbolic/base/errors.js';
import { withTimeLimit } from '../../../symbolic/base/limits.js';
import { evaluate } from '../../../symbolic/expression/evaluate.js';
import { checkSeeded } from '../../support/arbitraries.js';
import { floatValue } from '../../support/float-value.js';

const one = (...choices) => fc.constantFrom(...choices);
const fraction = one('1', '2', '-1', '1/2', '3/2', '-1/3', '2/3');
const joined = (separator, part, maxLength) =>
  fc.array(part, { minLength: 1, maxLength }).map((parts) => parts.join(separator));
const text = (write, ...parts) => fc.tuple(...parts).map((values) => write(...values));

/** The closed form of a formula, or undefined if there is none. */
function closedForm(formula) {
  try {
    return withTimeLimit(2, () => evaluate(formula));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Runs `check` on each formula that has a closed form, which at least `share` of them must. */
function campaign(formulas, runs, share, check) {
  let found = 0;
  checkSeeded(
    fc.property(formulas, (formula) => {
      const closed = closedForm(formula.exact ?? formula);
      if (!closed) return;
      found++;
      check(formula, closed.value);
    }),
    runs,
  );
  expect(found).to.be.at.least(share * runs);
}

const agreesAt = (point) => (formula, value) => {
  const expected = floatValue(formula, point);
  expect(floatValue(value, point), value).to.be.closeTo(expected, 1e-6 * (1 + Math.abs(expected)));
};

describe('closed forms of random formulas agree with floats', () => {
  it('for fractions of angles and exponents', () => {
    const angle = one('t', 't', 'pi/5', 'pi/4', 'pi/7', 'acos(t)', 'atan(t)', '(n + 2)*t/(n + 1)');
    const factor = text(
      (f, c, x) => `${f}(${c}*${x})`,
      one('sin', 'cos', 'sinh', 'tanh'),
      fraction,
      angle,
    );
    campaign(joined(' + ', joined('*', factor, 2), 3), 150, 0.8, agreesAt({ t: 0.37, n: 4 }));
  });

  it('for trigonometric sums', () => {
    const wave = text(
      (f, c, x) => `${f}(${c}*${x})`,
      one('sin', 'cos'),
      one(1, 2, -1),
      one('k*t', 'k*pi/n', '(2k - 1)*pi/(2n)', 'k*pi/2'),
    );
    const sums = text(
      (p, w, a) => `sum(${p}*${w}, k, ${a}, n)`,
      one('1', 'k', '(-1)^k', '2^k'),
      joined('*', wave, 2),
      one(0, 1),
    );
    campaign(sums, 60, 0.7, agreesAt({ t: 0.37, n: 7 }));
  });

  it('for infinite sums', () => {
    const pole = text((a, b) => `(${a}k + ${b})`, one(1, 2, 3, 4), one(1, 2, 3, -1, -5));
    const sums = text(
      (p, q, a) => `sum(${p}/(${q}), k, ${a}, infinity)`,
      one('1', 'k', '(-1)^k', '(1/3)^k', '(-1/2)^k*k'),
      joined('*', pole, 3),
      one(0, 1, 6),
    );
    campaign(sums, 200, 0.2, agreesAt({}));
  });

  it('for integrals', () => {
    const factor = one(
      'x',
      'sqrt(x)',
      'log(x)',
      'exp(-x)',
      'exp(-x^2)',
      '1/(1 + x)',
      '1/(1 + x^2)',
      'sin(x)',
      'cos(x)^2',
      'sqrt(sin(x))',
      'log(1 + x)',
      'sqrt(1 - x^2)',
      'exp(-x/2)',
    );
    const range = one('0, 1', '0, infinity', '1, infinity', '0, pi/2', '1/2, 1', '0, pi');
    campaign(
      text((f, ends) => `integrate(${f}, x, ${ends})`, joined('*', factor, 3), range),
      400,
      0.2,
      agreesAt({}),
    );
  });

  it('for Taylor polynomials', () => {
    const { f } = fc.letrec((tie) => ({
      f: fc.oneof(
        { maxDepth: 3 },
        one('x', '(x + 1)', '(x/2)', '(x^2)', '(1 - x)'),
        text(
          (name, u) => `${name}(${u})`,
          one('sin', 'cos', 'exp', 'atan', 'asin', 'sqrt', 'log', 'abs', 'tanh'),
          tie('f'),
        ),
        text(
          (u, operator, v) => `(${u} ${operator} ${v})`,
          tie('f'),
          one('+', '-', '*', '/'),
          tie('f'),
        ),
      ),
    }));
    const formulas = f.map((body) => ({ body, exact: `series(${body}, x, 0, 3)` }));
    campaign(formulas, 300, 0.4, ({ body }, value) => {
      const gaps = [2e-3, -2e-3].map((x) =>
        Math.abs(floatValue(body, { x }) - floatValue(value, { x })),
      );
      // The gap is o(x²). A wrong coefficient of x² would leave about 4e-6.
      const defined = gaps.filter((gap) => !Number.isNaN(gap));
      expect(defined.length, value).to.be.above(0);
      expect(Math.max(...defined), value).to.be.below(
        5e-7 * (1 + Math.abs(floatValue(value, { x: 1 }))),
      );
    });
  });
});
