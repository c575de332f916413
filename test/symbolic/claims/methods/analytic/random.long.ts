import { expect } from 'chai';
import fc from 'fast-check';
import * as dyadic from '../../../../../symbolic/algebra/balls/dyadic.js';
import { orNothing } from '../../../../../symbolic/claims/attempt.js';
import { analyticMethod } from '../../../../../symbolic/claims/methods/analytic/method.js';
import { readStatement, runMethod } from '../../../../support/methods.js';
import { mpfr } from '../../../../support/mpfr.js';

// Each random formula comes with its own evaluator in MPFR, which throws where it has no value.
// The method runs alone, so that no search for a counterexample can hide a wrong proof.
const op = (name, ...args) => mpfr(name, args, 400)[0];
const whole = (value) => dyadic.of(BigInt(value));
const textOf = (value) => `(${value.mantissa}*2^(${value.exponent}))`;
const isBelow = (a, b) => dyadic.compare(a, b) < 0;

const X = { text: 'x', at: (x) => x };
const constant = (value) => ({ text: textOf(value), at: () => value });
const unary = (name, u) => ({ text: `${name}(${u.text})`, at: (x) => op(name, u.at(x)) });
const SIGNS = { add: '+', sub: '-', mul: '*', div: '/' };
const binary = (name, u, v) => ({
  text: `(${u.text} ${SIGNS[name]} ${v.text})`,
  at: (x) => op(name, u.at(x), v.at(x)),
});

function formulas(names, depth) {
  const leaf = fc.constantFrom(X, X, X, ...[1, 2, -3].map((value) => constant(whole(value))));
  if (depth === 0) return leaf;
  const inner = formulas(names, depth - 1);
  return fc.oneof(
    fc.tuple(fc.constantFrom(...names), inner).map(([name, u]) => unary(name, u)),
    fc
      .tuple(fc.constantFrom(...Object.keys(SIGNS)), inner, inner)
      .map(([name, u, v]) => binary(name, u, v)),
  );
}

const ALL = ['sin', 'cos', 'tan', 'exp', 'log', 'sqrt', 'atan', 'tanh', 'sinh', 'asin', 'abs'];

function sample(arbitrary, seed, numRuns) {
  return fc.sample(arbitrary, { seed, numRuns, unbiased: true });
}

function isProved(statement) {
  return (
    orNothing(() => runMethod(analyticMethod, readStatement(statement), 3))?.proof !== undefined
  );
}

/** The values at the points, or undefined if one is missing or very large. */
function valuesOf(f, points) {
  try {
    const values = points.map((x) => f.at(x));
    return values.every((value) => dyadic.magnitude(value) < 200) ? values : undefined;
  } catch {
    return undefined;
  }
}

/** Claims f ≥ the least value at the points ± a gap. Returns whether the lower bound is proved. */
function checkLeastValue(f, range, points, bits) {
  const values = valuesOf(f, points);
  if (!values) return false;
  const least = values.reduce(dyadic.min);
  const claim = (gap) => {
    const bound = dyadic.of(dyadic.toFixedPoint(least, bits, 'down') + gap, -bits);
    return `${f.text} >= ${textOf(bound)} for ${range}`;
  };
  expect(isProved(claim(2n)), claim(2n)).to.equal(false);
  return isProved(claim(-1n));
}

const withVariable = (arbitrary) => arbitrary.filter(({ text }) => /\bx\b/.test(text));
const grid = (count, point) => Array.from({ length: count }, (_, index) => point(index));

describe('random inequalities', () => {
  it('on an interval are not proved just above a value, and often just below the least', () => {
    const points = grid(33, (j) => dyadic.of(BigInt(8 + j), -4));
    const proved = sample(withVariable(formulas(ALL, 3)), 1, 16).filter((f, index) =>
      checkLeastValue(f, 'real x in [1/2, 5/2]', points, 8 + (index % 30)),
    );
    expect(proved.length).to.be.at.least(4);
  });

  it('are not proved where a side has no value', () => {
    const points = grid(17, (j) => dyadic.of(BigInt(j - 8), -2));
    const fails = (f) => points.some((x) => !valuesOf(f, [x]));
    const partial = withVariable(formulas(['log', 'sqrt', 'asin', 'atan', 'cos'], 2)).filter(fails);
    for (const { text } of sample(partial, 2, 40))
      expect(isProved(`atan(${text}) > -2 for real x in [-2, 2]`), text).to.equal(false);
  });

  it('on a half-line respect the values far out and near 0', () => {
    const points = grid(41, (j) => dyadic.of(1n, 3 * (j - 20)));
    const slow = formulas(['log', 'sqrt', 'atan', 'tanh'], 3);
    const proved = sample(withVariable(slow), 3, 20).filter((f) =>
      checkLeastValue(unary('atan', f), 'real x > 0', points, 12),
    );
    expect(proved.length).to.be.at.least(3);
  });

  it('with a contact at an end respect the first term that does not cancel', () => {
    const odd = fc.constantFrom('sin', 'tan', 'atan', 'tanh', 'sinh', 'asin');
    const points = grid(14, (j) => dyadic.of(1n, -1 - 3 * j));
    const cube = binary('mul', X, binary('mul', X, X));
    let proved = 0;
    for (const [outer, inner, bits] of sample(
      fc.tuple(odd, odd, fc.integer({ min: 6, max: 24 })),
      4,
      15,
    )) {
      const f = binary('div', binary('sub', unary(outer, unary(inner, X)), X), cube);
      if (checkLeastValue(f, 'real x in (0, 1/2]', points, bits)) proved++;
    }
    expect(proved).to.be.at.least(10);
  });

  it('for sums respect each of the first 300 values', () => {
    const terms = withVariable(formulas(['log', 'sqrt', 'atan'], 2));
    const points = grid(300, (j) => whole(j + 1));
    let proved = 0;
    for (const [index, f] of sample(terms, 5, 7).entries()) {
      const term = binary('div', unary('atan', f), binary('mul', X, X));
      const values = valuesOf(term, points);
      if (!values) continue;
      let total = whole(0);
      const sums = values.map((value) => (total = op('add', total, value)));
      // The added term moves the least value to an n that is neither small nor large.
      const turn = whole(20 * index + 10);
      const bowl = binary(
        'mul',
        binary('sub', X, constant(turn)),
        binary('sub', X, constant(turn)),
      );
      const sum = {
        text: `sum(${term.text.replace(/\bx\b/g, 'k')}, k, 1, x)`,
        at: (x) => sums[points.findIndex((point) => !isBelow(point, x))],
      };
      if (checkLeastValue(binary('add', sum, bowl), 'integer x >= 1', points, 30)) proved++;
    }
    expect(proved).to.be.at.least(3);
  });
});
