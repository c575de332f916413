import { expect } from 'chai';
import fc from 'fast-check';
import Fraction from 'fraction.js';
import { verify } from '../../../../symbolic/claims/verify.js';
import { checkSeeded } from '../../../support/arbitraries.js';
import {
  coefficientsOf,
  combine,
  constants,
  formulas,
  integral,
  leaves,
  names,
  sum,
  variable,
} from '../../../support/polynomial-formulas.js';

/**
 * Checks the verdicts on `formula = p(y)` and on a false variant. The evaluator finds the
 * polynomial p in the indeterminate y, with numbers for the other variables.
 */
function expectRightVerdicts(preamble, formula, n) {
  const point = { n: new Fraction(n), x: new Fraction(2, 3), t: new Fraction(-2) };
  const right = coefficientsOf((y) => formula.at({ ...point, y }), formula.degree)
    .map((c, power) => `(${c.toFraction()})*y^${power}`)
    .join(' + ');
  const domain = `n in ${n}..${n}`;
  const left = `subs(subs(${formula.text}, x, 2/3), t, -2)`;
  const [truth, variant] = verify(`${preamble}
claim true: ${left} = ${right} for ${domain}
claim false: ${left} = ${right} + y*(y - 1)/1000 for ${domain}`);
  expect([truth.verdict, variant.verdict]).to.deep.equal(['proved', 'refuted']);
  const y = new Fraction(variant.counterexample.y);
  expect(formula.at({ ...point, y }).equals(variant.left)).to.equal(true);
}

/** A weighted integral or sum over `x` of whatever it is given. */
const operators = fc
  .tuple(fc.boolean(), names, leaves, constants, leaves)
  .map(([isSum, x, weight, from, to]) => ({
    x,
    /** The limit that may be a variable. */
    to: isSum ? undefined : to,
    weight,
    of: (f) =>
      isSum
        ? sum(combine('*', weight, f), x, from, 3)
        : integral(combine('*', weight, f), x, from, to),
  }));

const small = formulas.filter(({ degree }) => degree <= 5);

describe('random claims get the verdicts of an independent evaluator', () => {
  it('with nested integrals, derivatives, indeterminates and fractional limits', () => {
    checkSeeded(
      fc.property(small, fc.nat(5), (formula, n) => expectRightVerdicts('', formula, n)),
      600,
    );
  });

  it('with a definition, which is an error exactly if the argument holds its bound variable', () => {
    const tally = { clashes: 0, uses: 0 };
    checkSeeded(
      fc.property(operators, small, fc.nat(5), ({ x, of }, argument, n) => {
        const preamble = `let A(f) = ${of(variable('f')).text}`;
        // The evaluator passes the argument by value.
        const body = of({ ...variable('f'), degree: argument.degree });
        const call = {
          text: `A(${argument.text})`,
          degree: body.degree,
          at: (point) => body.at({ ...point, f: argument.at(point) }),
        };
        const check = () => expectRightVerdicts(preamble, call, n);
        if (argument.free.includes(x)) expect(check).to.throw('two ways');
        else check();
        tally[argument.free.includes(x) ? 'clashes' : 'uses']++;
      }),
      600,
    );
    expect(Math.min(tally.clashes, tally.uses)).to.be.above(100);
  });

  it('with an operator that is passed its variable', () => {
    const unambiguous = operators.filter(
      ({ x, to, weight }) => !(to?.text === x && weight.text === x),
    );
    checkSeeded(
      fc.property(unambiguous, small, fc.nat(5), ({ x, of }, argument, n) => {
        const preamble = `let A(f, ${x}) = ${of(variable('f')).text}`;
        expectRightVerdicts(preamble, { ...of(argument), text: `A(${argument.text}, ${x})` }, n);
      }),
      400,
    );
  });

  it('with an inner integral that diverges only where its factor is not zero', () => {
    const tally = { proved: 0, refuted: 0, undecided: 0 };
    const ends = fc.integer({ min: -3, max: 3 });
    const poles = fc.constantFrom('1/y', '1/y^2', '1/(1 - y)', 'y^(x - 9)');
    checkSeeded(
      fc.property(ends, ends, poles, fc.boolean(), (kink, start, pole, isIntegral) => {
        const inner = `integrate(max(x - (${kink}), 0)*${pole}, y, 0, 1)`;
        const claim = isIntegral
          ? `integrate(${inner}, x, ${start}, ${start + 2}) = 0`
          : `diff(${inner}, x) = 0 for real x in (${start}, ${start + 2})`;
        const [{ verdict }] = verify(`claim c: ${claim}`);
        tally[verdict]++;
        expect(verdict).not.to.equal(start + 2 <= kink ? 'refuted' : 'proved');
      }),
      100,
    );
    expect(tally.refuted).to.be.above(30);
  });
});
