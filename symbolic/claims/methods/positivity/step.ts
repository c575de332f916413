// The step of an induction in the manner of Gerhold and Kauers: D(n + 1) = λ · D(n) + R, with λ ≥ 0
// and a form R that is not negative for any values of the two polynomials.
import type { Value } from '../../../expression/exact/atoms.js';
import { build } from '../../../expression/syntax.js';
import { lazyProof } from '../../proofs.js';
import { equation } from '../inequality.js';
import type { Proof } from '../method.js';
import { multipliers } from './multipliers.js';
import type { PairSetting } from './pair.js';
import { isSemidefinite, quadraticOf } from './quadratic.js';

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
            setting.display(restOf(factor)),
          ]),
        ),
        '.',
      ],
      [
        'The factor is not negative. Nor is the added term, since as a quadratic form in the two polynomials it has no negative diagonal entry or determinant.',
      ],
    ],
  );
}
