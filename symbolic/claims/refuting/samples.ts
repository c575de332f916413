import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { Q, rational, type Rational } from '../../algebra/rationals/rational.js';
import type { Value } from '../../expression/exact/atoms.js';
import type { Expression } from '../../expression/syntax.js';
import type { Domain } from '../claim.js';
import { changeVariable, Setting, type Range } from '../domain.js';

const { ZERO, of } = RationalFunction;

/** Values for some of the variables. */
export type Suspect = Readonly<Record<string, Expression>>;

/** Integers are tried one by one up to here, and then in growing strides. */
const DENSE_STEPS = 40;
const MOST_STEPS = 64;

/** 0, 1, 1/2, 1/4, 3/4, 1/8, ..., and at last ever closer to the ends. */
function fractionAt(step: number): Rational {
  if (step < 2) return rational(step);
  if (step > 48) {
    const small = Q.pow(rational(10), 46 - step);
    return step % 2 === 0 ? small : Q.sub(Q.one, small);
  }
  const level = 2 ** Math.floor(Math.log2(step - 1));
  return rational(2 * (step - 1 - level) + 1, 2 * level);
}

/** How far from its one end the sample of a half-line lies. */
function distanceAt(step: number, isInteger: boolean): Rational {
  if (isInteger)
    return rational(
      step <= DENSE_STEPS ? step : Math.round(DENSE_STEPS * 1.25 ** (step - DENSE_STEPS)),
    );
  if (step === 0) return Q.zero;
  const fraction = fractionAt(step + 1);
  return Q.div(fraction, Q.sub(Q.one, fraction));
}

/** The `step`-th value to try, simple ones first. It may lie outside the range. */
function sampleOf({ isInteger, lower, upper }: Range, step: number): Value {
  if (lower && upper && !isInteger)
    return lower.value.add(upper.value.sub(lower.value).scale(fractionAt(step)));
  if (lower) return lower.value.add(of(distanceAt(step, isInteger)));
  if (upper) return upper.value.sub(of(distanceAt(step, isInteger)));
  const distance = of(distanceAt(Math.ceil(step / 2), isInteger));
  return step % 2 === 1 ? distance : ZERO.sub(distance);
}

/** The domain with every variable fixed, at its preset value or else its sample, if all lie in range. */
export function samplePoint(
  domain: Domain,
  steps: readonly number[],
  preset: Suspect = {},
): Domain | undefined {
  let point = domain;
  let axis = 0;
  for (const [position, variable] of domain.entries()) {
    if (variable.fixed) continue;
    const setting = new Setting(point.slice(0, position + 1));
    const [range] = setting.ranges;
    const step = steps[axis++] ?? 0;
    const value = Object.hasOwn(preset, variable.name)
      ? setting.value(preset[variable.name])
      : setting.session.reduce(sampleOf(range, step));
    if (!setting.holds(range, value)) return undefined;
    point = changeVariable(point, variable.name, { fixed: setting.expression(value) });
  }
  return point;
}

function* withSum(count: number, sum: number): Generator<number[]> {
  if (count === 1) yield [sum];
  else
    for (let first = 0; first <= sum; first++)
      for (const rest of withSum(count - 1, sum - first)) yield [first, ...rest];
}

/** Steps for `count` variables: the `near` smallest, and then `far` scattered ones, always the same. */
export function* sampleSteps(count: number, near: number, far: number): Generator<number[]> {
  if (count === 0) {
    yield [];
    return;
  }
  let left = near;
  for (let sum = 0; sum <= MOST_STEPS && left > 0; sum++) {
    for (const steps of withSum(count, sum)) {
      if (left-- <= 0) break;
      yield steps;
    }
  }
  // The Lehmer generator of Park and Miller.
  let state = 1;
  for (let index = 0; index < far && count > 1; index++) {
    const reach = 4 + (MOST_STEPS * index) / far;
    yield Array.from({ length: count }, () =>
      Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * reach),
    );
  }
}
