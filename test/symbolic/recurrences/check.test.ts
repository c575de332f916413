import { expect } from 'chai';
import { Polynomial } from '../../../symbolic/algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../../symbolic/algebra/polynomials/rational-function.js';
import { InputError } from '../../../symbolic/base/errors.js';
import { parseExpression } from '../../../symbolic/expression/parse.js';
import {
  checkDerivation,
  type Derivation,
  type Step,
} from '../../../symbolic/recurrences/proof/check.js';
import { withoutBinders } from '../../../symbolic/recurrences/proof/reading/binders.js';
import { plus, Region } from '../../../symbolic/recurrences/proof/region.js';
import { add, constant, scale } from '../../../symbolic/recurrences/proof/terms.js';
import { findDerivation } from '../../../symbolic/recurrences/search/derive.js';

const n = Polynomial.variable('n');
const { ONE, of } = RationalFunction;

const goalOf = (text: string, least = 0) => ({
  region: new Region(['n'], [plus(n, -least)]),
  value: withoutBinders(parseExpression(text)),
});

function corruptedSteps(step: Step): Step[] {
  if (step.kind === 'recurrence') {
    const { coefficients } = step;
    return [
      { ...step, coefficients: coefficients.with(0, plus(coefficients[0], 1)) },
      // This recurrence is true, but says nothing at n = 500.
      { ...step, coefficients: coefficients.map((c) => c.mul(plus(n, -500))) },
      { ...step, coefficients: coefficients.map(() => Polynomial.ZERO) },
      { ...step, direction: -1, coefficients: coefficients.toReversed() },
    ];
  }
  if (step.kind === 'substitute') return [{ ...step, value: plus(step.value, 1) }];
  if (step.kind !== 'sum') return [];
  const k = RationalFunction.variable(step.index);
  return [
    { ...step, certificate: add(step.certificate, constant(k)) },
    // A constant leaves the differences as they are, but this one has a pole at n = 500.
    { ...step, certificate: add(step.certificate, constant(ONE.div(of(plus(n, -500))))) },
    { ...step, certificate: scale(constant(ONE), ONE.div(k.sub(of(500)))) },
    { ...step, upper: plus(step.upper, 3) },
    { ...step, others: [...step.others, { coefficient: ONE, sum: step.sum }] },
  ];
}

/** Every derivation that differs in one place. */
function corrupted({ step, premises }: Derivation): Derivation[] {
  const isEssential = ['sum', 'recurrence'].includes(step.kind);
  return [
    ...corruptedSteps(step).map((other) => ({ step: other, premises })),
    ...(premises.length > 0 ? [{ step, premises: premises.slice(0, -1) }] : []),
    ...(isEssential ? [{ step: { kind: 'empty' } as const, premises: [] }] : []),
    ...premises.flatMap((premise, position) =>
      corrupted(premise).map((other) => ({ step, premises: premises.with(position, other) })),
    ),
  ];
}

describe('the checker of derivations', () => {
  for (const text of [
    'sum(binomial(n,k),k,0,n) - 2^n',
    'sum((2k+1)*legendre(k,x),k,0,n) - (n+1)*jacobi(n,1,0,x)',
  ]) {
    it(`accepts a derivation of ${text} = 0, and no corrupted one`, () => {
      const goal = goalOf(text);
      const derivation = findDerivation(goal);
      checkDerivation(goal, derivation);
      const variants = corrupted(derivation);
      expect(variants.length).to.be.above(7);
      for (const variant of variants)
        expect(() => checkDerivation(goal, variant)).to.throw(InputError);
    });
  }

  it('rejects a derivation for another sequence or a wider region', () => {
    const text = 'sum((-1)^k*binomial(n,k),k,0,n)';
    const derivation = findDerivation(goalOf(text, 1));
    for (const goal of [goalOf(text, 0), goalOf(`${text} + binomial(n,100)`, 1)])
      expect(() => checkDerivation(goal, derivation)).to.throw(InputError);
  });
});

describe('a region', () => {
  const k = Polynomial.variable('k');

  it('reasons about integers', () => {
    const region = new Region(['n', 'k'], [plus(n.scale(2), -1), k.sub(n)]);
    expect(region.implies(plus(k, -1))).to.equal(true);
    expect(region.implies(plus(k, -2))).to.equal(false);
    expect(region.where(k.neg()).isEmpty()).to.equal(true);
  });
});
