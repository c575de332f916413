import { expect } from 'chai';
import fc from 'fast-check';
import { evaluate } from '../../../../symbolic/expression/evaluate.js';
import { checkSeeded } from '../../../support/arbitraries.js';

const small = fc.integer({ min: -2, max: 2 });

const linear = fc
  .tuple(small, small, small)
  .filter(([p, q]) => p !== 0 || q !== 0)
  .map(([p, q, c]) => ({ text: `(${p}*a + ${q}*b + ${c})`, at: (a, b) => p * a + q * b + c }));

/** Factors with a plain test of whether they have a value. */
const factors = fc.oneof(
  linear.map((u) => ({ text: `log${u.text}`, isDefined: (a, b) => u.at(a, b) > 0 })),
  linear.map((u) => ({ text: `sqrt${u.text}`, isDefined: (a, b) => u.at(a, b) >= 0 })),
  linear.map((u) => ({ text: `${u.text}^(-1)`, isDefined: (a, b) => u.at(a, b) !== 0 })),
  linear.map((u) => ({
    text: `sum(1/(k + ${u.text}), k, 1, b)`,
    isDefined: (a, b) => !(-u.at(a, b) >= 1 && -u.at(a, b) <= b),
  })),
);

const RELATIONS = {
  '>': (d) => d > 0,
  '<': (d) => d < 0,
  '>=': (d) => d >= 0,
  '<=': (d) => d <= 0,
  '!=': (d) => d !== 0,
};

/** The value of a linear form as `eval` prints it, such as `2*a - b` or `-1/2`. */
function valueOf(text: string, point): number {
  const terms = text.replaceAll(' ', '').match(/[+-]?[^+-]+/g);
  return terms.reduce((total, term) => {
    const [, sign, top = 1, name, bottom = 1] = /^([+-]?)(\d+)?\*?([a-z])?(?:\/(\d+))?$/.exec(term);
    return total + ((sign === '-' ? -top : +top) * (name ? point[name] : 1)) / bottom;
  }, 0);
}

function holds(condition: string, point): boolean {
  if (condition.endsWith('is an integer')) return true;
  const [, inner, index] = /^(.*) for each integer (\w) from 1 to b$/.exec(condition) ?? [];
  if (inner)
    return Array.from({ length: point.b }, (_, k) => k + 1).every((k) =>
      holds(inner, { ...point, [index]: k }),
    );
  const [left, relation, right] = condition.split(/ ([<>]=?|!=) /);
  return RELATIONS[relation](valueOf(left, point) - valueOf(right, point));
}

describe('the conditions that eval states', () => {
  it('hold only where the expression has a value', () => {
    let inside = 0;
    checkSeeded(
      fc.property(fc.array(factors, { minLength: 2, maxLength: 5 }), (parts) => {
        const { conditions } = evaluate(parts.map(({ text }) => `0*${text}`).join(' + '));
        for (let a = -4; a <= 4; a++) {
          for (let b = -4; b <= 4; b++) {
            if (!conditions.every((condition) => holds(condition, { a, b }))) continue;
            inside++;
            expect(
              parts.every(({ isDefined }) => isDefined(a, b)),
              `${a}, ${b}`,
            ).to.equal(true);
          }
        }
      }),
      1000,
    );
    expect(inside).to.be.above(5000);
  });
});
