// The step of an induction in the manner of Gerhold and Kauers: D(n + 1) = λ · D(n) + R, with λ ≥ 0
// and a form R that is not negative for any values of the two polynomials.
import { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import type { Value } from '../../../expression/exact/atoms.js';
import { substitute } from '../../../expression/exact/substitute.js';
import { build } from '../../../expression/syntax.js';
import { orNothing } from '../../attempt.js';
import { lazyProof } from '../../proofs.js';
import { equation } from '../inequality.js';
import type { Proof } from '../method.js';
import type { PairSetting } from './pair.js';
import { isSemidefinite, mixedDeterminant, quadraticOf, type Quadratic } from './quadratic.js';

const { ONE, ZERO } = RationalFunction;

/** Search: factors that cancel a coefficient of R, or that make its determinant largest at an end. */
function multipliers(setting: PairSetting, now: Quadratic, next: Quadratic): Value[] {
  const { session, ranges } = setting.difference.setting;
  const quotient = (top: Value, bottom: Value): Value[] =>
    bottom.isZero() ? [] : [setting.reduce(top.div(bottom))];
  const best = quotient(mixedDeterminant(now, next), mixedDeterminant(now, now));
  const atEnds = ranges
    .filter(({ name }) => setting.argument.variables.includes(name))
    .flatMap(({ name, lower, upper }) =>
      [upper?.value, lower?.value, ZERO].flatMap((at) =>
        best.flatMap((factor) => {
          const value =
            at &&
            orNothing(() => session.collect(() => substitute(session, factor, { [name]: at })));
          return value ? [value.result] : [];
        }),
      ),
    );
  const cancelling = (['constant', 'uv', 'uu', 'vv'] as const).flatMap((key) =>
    quotient(next[key], now[key]),
  );
  const all = [...atEnds, ...cancelling, ONE, ZERO, ...best];
  return all.filter((factor, index) => all.findIndex((other) => other.equals(factor)) === index);
}

/** Shows that the inequality passes from n to n + 1 on the domain of the setting. */
export function proveStep(setting: PairSetting): Proof | undefined {
  const { n, inequality } = setting.pair;
  const { value, prover } = setting.difference;
  const { session } = setting.difference.setting;
  const now = quadraticOf(session.atoms, value);
  if (!now?.u.isZero() || !now.v.isZero()) return undefined;
  const shifted = setting.shifted(value);
  const next = quadraticOf(session.atoms, shifted);
  const restOf = (factor: Value): Value => shifted.sub(factor.mul(value));
  const factor = (next ? multipliers(setting, now, next) : []).find(
    (candidate) =>
      setting.shows(candidate, inequality.isStrict ? 'positive' : 'nonnegative') &&
      isSemidefinite(setting, restOf(candidate)),
  );
  if (!factor || !setting.isValid()) return undefined;
  return lazyProof(
    [`induction on ${n}`, 'a semidefinite quadratic form', ...prover.methods],
    () => [
      setting.introduction(),
      [
        'By the three-term recurrence, ',
        equation(
          setting.term(1),
          build.add([
            build.multiply([setting.write(factor), setting.term(0)]),
            setting.write(restOf(factor)),
          ]),
        ),
        '.',
      ],
      [
        'The factor is not negative. Nor is the added term, since as a quadratic form it has no negative diagonal entry or determinant.',
      ],
    ],
  );
}
