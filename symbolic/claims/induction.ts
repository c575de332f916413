import { RationalFunction } from '../algebra/polynomials/rational-function.js';
import type { Value } from '../expression/exact/atoms.js';
import { build, type Expression } from '../expression/syntax.js';
import { freeVariables } from '../expression/variables.js';
import type { Comparison, Domain } from './claim.js';
import { changeVariable, Setting } from './domain.js';
import { evaluateGoal, proverFor, showsGoal, trustedRanges, type Goal } from './goal.js';
import type { Proof, ProofStep } from './methods/method.js';
import type { Suspect } from './refuting/samples.js';
import { showsGenericallyNonzero, unmetCondition } from './signs/conditions.js';
import type { SignProver } from './signs/prover.js';

const { ONE, of } = RationalFunction;

/** The factors λ for which next - λ·current loses an atom that depends on `name`. */
function multipliers(setting: Setting, current: Value, next: Value, name: string): Value[] {
  const { session } = setting;
  const slope = (value: Value, symbol: string): Value | undefined =>
    value.numerator.degree(symbol) === 1 && value.denominator.degree(symbol) === 0
      ? value.derivative(symbol)
      : undefined;
  return session.atoms
    .in(current)
    .filter(({ variables }) => variables.has(name))
    .reverse()
    .flatMap(({ symbol }) => {
      const [before, after] = [slope(current, symbol), slope(next, symbol)];
      return before && after ? [session.reduce(after.div(before))] : [];
    });
}

/** With next = λ·current + rest, whether the test passes on from current to next. */
function carriesOver(
  prover: SignProver,
  { value: current, test }: Goal,
  next: Value,
  factor: Value,
): boolean {
  const rest = prover.session.reduce(next.sub(factor.mul(current)));
  if (test === 'zero') {
    const isFinite =
      factor.isPolynomial() || showsGenericallyNonzero(prover, of(factor.denominator));
    return isFinite && prover.hasFiniteAtoms(factor) && showsGoal(prover, { value: rest, test });
  }
  if (
    test === 'nonzero' ||
    !prover.shows(factor, 'nonnegative') ||
    !prover.shows(rest, 'nonnegative')
  )
    return false;
  return (
    test === 'nonnegative' || prover.shows(factor, 'positive') || prover.shows(rest, 'positive')
  );
}

/**
 * Proves the step from n to n + 1 for the variable `name`, and returns the base case that remains.
 * No other range may depend on n, or the hypothesis would not cover the points of the next n.
 * Where the step fails is added to `suspects`.
 */
export function inductionStep(
  comparison: Comparison,
  domain: Domain,
  name: string,
  suspects: Suspect[],
): { base: Domain; proof: Proof } | undefined {
  const mentionsIt = domain.some(({ lower, upper, fixed }) =>
    (fixed ? [fixed] : [lower?.at, upper?.at]).some((at) => at && freeVariables(at).includes(name)),
  );
  const whole = new Setting(domain);
  const range = trustedRanges(whole).find((candidate) => candidate.name === name);
  if (
    mentionsIt ||
    !range?.isInteger ||
    !range.lower ||
    !whole.session.isIntegerValued(range.lower.value)
  )
    return undefined;

  const upper = range.upper && {
    at: build.subtract(whole.expression(range.upper.value), build.number(1)),
    isOpen: range.upper.isOpen,
  };
  const setting = new Setting(changeVariable(domain, name, { upper }));
  const prover = proverFor(setting);
  const current = evaluateGoal(setting, comparison);
  const successor = new Map(setting.bindings).set(name, RationalFunction.variable(name).add(ONE));
  const next = evaluateGoal(setting, comparison, successor).value;
  if (unmetCondition(prover, setting.session.conditions)) return undefined;
  const factors = [ONE, ...multipliers(setting, current.value, next, name)];
  const factor = factors.find((candidate) => carriesOver(prover, current, next, candidate));
  if (!factor) {
    suspects.push(...prover.ledger.suspects);
    return undefined;
  }
  const start = whole.expression(range.lower.value);
  const rest = setting.session.reduce(next.sub(factor.mul(current.value)));
  const [multiplier, remainder] = [factor, rest].map((value) => setting.expression(value));
  return {
    base: changeVariable(domain, name, { fixed: start }),
    proof: {
      methods: [`induction on ${name}`, ...prover.methods],
      steps: describeStep(comparison, name, start, multiplier, remainder),
    },
  };
}

function describeStep(
  { left, relation, right }: Comparison,
  name: string,
  start: Expression,
  multiplier: Expression,
  remainder: Expression,
): ProofStep[] {
  const n = build.variable(name);
  const difference = (at: Expression): Expression => build.call('D', at);
  const value = relation.startsWith('<')
    ? build.subtract(right, left)
    : build.subtract(left, right);
  const recurrence: Comparison = {
    left: difference(build.add([n, build.number(1)])),
    relation: '=',
    right: build.add([build.multiply([multiplier, difference(n)]), remainder]),
  };
  const signs = relation === '=' ? '' : ', and neither the factor nor the added term is negative';
  return [
    ['Let ', { left: difference(n), relation: '=', right: value }, '.'],
    ['Then ', recurrence, `${signs}.`],
    [
      'By induction, it remains to check the claim at ',
      { left: n, relation: '=', right: start },
      '.',
    ],
  ];
}
