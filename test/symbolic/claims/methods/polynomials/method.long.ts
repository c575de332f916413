import { expect } from 'chai';
import fc from 'fast-check';
import { orNothing } from '../../../../../symbolic/claims/attempt.js';
import { Setting } from '../../../../../symbolic/claims/domain.js';
import { polynomialClosedForm } from '../../../../../symbolic/claims/methods/polynomials/closed-form.js';
import { polynomialMethod } from '../../../../../symbolic/claims/methods/polynomials/method.js';
import { Search } from '../../../../../symbolic/claims/refuting/search.js';
import { printExpression } from '../../../../../symbolic/expression/print.js';
import { readStatement, runMethod } from '../../../../support/methods.js';
import { DEFINITIONS, IDENTITIES } from './identities.js';
import { checkWrittenEquations } from './written-equations.js';

const SEED = Number(process.env.SEED ?? 20031);
const ALL = Object.values(IDENTITIES).flat();

const read = (statement) => readStatement(statement, DEFINITIONS);
const isProved = (claim) => runMethod(polynomialMethod, claim).proof !== undefined;

/** By direct evaluation at given degrees, which shares no formula with the method. */
const counterexample = ({ comparison, domain }, points) =>
  new Search(comparison, domain).sweep(domain, points);

const draws = (count) =>
  fc.sample(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { seed: SEED, numRuns: count });

/** The statement with one of its numbers, signs or strict bounds changed. */
function mutated(statement, place, direction) {
  const marks = [...statement.matchAll(/\d+|[+-]| > /g)];
  const { index, 0: mark } = marks[place % marks.length];
  const number = Number(mark) + (direction % 2 === 0 ? -1 : 1);
  const changed =
    { '+': '-', '-': '+', ' > ': ' >= ' }[mark] ?? (number < 0 ? '(-1)' : `${number}`);
  return statement.slice(0, index) + changed + statement.slice(index + mark.length);
}

describe('the method for orthogonal polynomials, at length', () => {
  for (const [kind, statements] of Object.entries(IDENTITIES)) {
    it(`proves the ${statements.length} statements on ${kind}`, () => {
      expect(statements.filter((statement) => !isProved(read(statement)))).to.eql([]);
    });
  }

  it('proves no identity with a term that vanishes for the first hundred degrees', () => {
    const terms = [
      'kronecker(n, 137)',
      'binomial(n, 101)',
      'floor(n/100)',
      'max(n - 500, 0)',
      'if(n > 999, mod(n, 2), 0)',
    ];
    const unbounded = ALL.filter((statement) => / for n >= \d$/.test(statement));
    for (const [which, term] of draws(40)) {
      const statement = unbounded[which % unbounded.length].replace(
        ' for ',
        ` + ${terms[term % terms.length]} for `,
      );
      expect(isProved(read(statement)), statement).to.equal(false);
    }
  });

  it('writes only equations that direct evaluation confirms', () => {
    const results = ALL.filter((statement) => /^integrate[^<>]* = /.test(statement))
      .filter((_, index) => index % 3 === SEED % 3)
      .map((statement) => checkWrittenEquations(statement, 3));
    expect(results.flatMap(({ wrong }) => wrong)).to.eql([]);
    expect(results.reduce((total, { checked }) => total + checked, 0)).to.be.above(80);
  });

  it('proves nothing across a pole of the gamma function', () => {
    expect(
      isProved(read('gegenbauer(n,l,1)*gamma(2l) = gamma(n+2l)/n! for n >= 1, real l > -1/2')),
    ).to.equal(false);
  });

  it('proves no changed identity that direct evaluation refutes', () => {
    let refuted = 0;
    for (const [which, place, direction] of draws(Number(process.env.RUNS ?? 120))) {
      const statement = mutated(ALL[which % ALL.length], place, direction);
      const claim = orNothing(() => read(statement));
      if (!claim || !counterexample(claim, 12)) continue;
      refuted++;
      expect(isProved(claim), statement).to.equal(false);
    }
    expect(refuted).to.be.above(60);
  });

  it('finds closed forms of random integrals that agree with direct evaluation', () => {
    const shift = fc.constantFrom('', '', '+1', '+2');
    const member = (degree) =>
      fc
        .tuple(
          fc.constantFrom(
            'P(#,x)',
            'P(#,-x)',
            'T(#,x)',
            'U(#,x)',
            'J(#,1,0,x)',
            'J(#,2,1,x)',
            'J(#,-1,-1,x)',
            'J(#,a,0,x)',
            'J(#,a-1,1,x)',
            'gegenbauer(#,3/2,x)',
            'L(#+1,x)',
            'x^(#)',
          ),
          shift,
          fc.constantFrom('@', '@', 'diff(@,x)'),
        )
        .map(([family, step, form]) => form.replace('@', family.replace('#', degree + step)));
    const weight = fc.constantFrom(
      '1',
      '1',
      'x',
      '(1-x)',
      '(1-x^2)',
      '(1-x)^a',
      '1/sqrt(1-x^2)',
      '1/sqrt(1+x)',
    );
    const second = fc.oneof(fc.constant('1'), member('n'), member('m'));
    const integrals = fc.tuple(
      weight,
      member('n'),
      second,
      fc.constantFrom('-1,1', '-1,1', '-1,1', '0,1', '1,-1'),
    );
    let compared = 0;
    for (const [w, p, q, ends] of fc.sample(integrals, {
      seed: SEED,
      numRuns: Number(process.env.RUNS ?? 60),
    })) {
      const { left } = read(`integrate(${w}*${p}*${q},x,${ends}) = 0`).comparison;
      const found = polynomialClosedForm(left);
      const claim = found && {
        comparison: { left, relation: '=', right: found.value },
        domain: found.domain,
      };
      if (!claim || !isProved(claim)) continue;
      for (const [m, n] of [
        [0, 0],
        [1, 0],
        [0, 1],
        [1, 1],
        [2, 1],
        [1, 3],
        [5, 2],
        [4, 4],
        [3, 7],
      ]) {
        const values = { m, n, a: (m + n) % 2 === 0 ? '5/2' : 2 };
        const point = Object.entries(values).map(([name, value]) => ({
          name,
          isInteger: false,
          fixed: read(`${value} = 0`).comparison.left,
        }));
        const setting = new Setting(point);
        const direct = orNothing(() => setting.value(left));
        // An identity says nothing where an indeterminate makes a denominator vanish.
        const isGeneric = !found.domain.some(({ name }) => name === 'a');
        const closed =
          direct && (isGeneric ? orNothing : (work) => work())(() => setting.value(found.value));
        if (!closed) continue;
        compared++;
        const gap = setting.session.reduce(direct.sub(closed));
        expect(gap.isZero(), `${printExpression(left)} at ${JSON.stringify(values)}`).to.equal(
          true,
        );
      }
    }
    expect(compared).to.be.above(150);
  });
});
