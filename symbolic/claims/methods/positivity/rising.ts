// Induction on two statements at once: D(n) ≥ 0 and ΔD(n) = D(n + 1) - D(n) ≥ 0.
import type { Value } from '../../../expression/exact/atoms.js';
import { build, type Expression } from '../../../expression/syntax.js';
import { lazyProof } from '../../proofs.js';
import { byLemmas, comparisonOf, equation, valueAt, type Inequality } from '../inequality.js';
import type { Proof, ProofContext } from '../method.js';
import type { PairSetting } from './pair.js';
import { quadraticOf, type Quadratic } from './quadratic.js';

const { add, multiply, number, subtract } = build;

/**
 * For a difference that is linear in the pair, writes ΔD(n + 1) = α · D(n) + β · ΔD(n) + γ, and
 * shows α, β, γ ≥ 0 and ΔD(start) ≥ 0. Then the inequality holds for all n if it does at `start`.
 */
export function proveRising(
  setting: PairSetting,
  given: Inequality,
  start: number,
  context: ProofContext,
): Proof | undefined {
  const { value } = setting.difference;
  const { atoms } = setting.difference.setting.session;
  const now = quadraticOf(atoms, value);
  if (!now || ![now.uu, now.uv, now.vv].every((part) => part.isZero())) return undefined;
  const rise = setting.shifted(value).sub(value);
  const nextRise = setting.shifted(rise);
  const [first, second] = [rise, nextRise].map((part) => quadraticOf(atoms, part));
  const cross = (a: Quadratic, b: Quadratic): Value =>
    setting.reduce(a.u.mul(b.v).sub(a.v.mul(b.u)));
  if (!first || !second || cross(now, first).isZero()) return undefined;
  const [alpha, beta] = [cross(second, first), cross(now, second)].map((part) =>
    setting.reduce(part.div(cross(now, first))),
  );
  const gamma = nextRise.sub(alpha.mul(value)).sub(beta.mul(rise));
  if (![alpha, beta, gamma].every((part) => setting.shows(part, 'nonnegative'))) return undefined;

  const { n } = setting.pair;
  const [smaller, larger] = [start, start + 1].map((at) =>
    valueAt(subtract(given.larger, given.smaller), n, number(at)),
  );
  const base = byLemmas(
    context,
    `induction on ${n}`,
    ['So D rises for ever once it is not negative and rises.'],
    [
      [
        comparisonOf({ larger, smaller, isStrict: false }),
        setting.domain.filter(({ name }) => name !== n),
      ],
    ],
  );
  if (!base || !setting.isValid()) return undefined;
  const step = (offset: number): Expression =>
    subtract(setting.term(offset + 1), setting.term(offset));
  return lazyProof(base.methods, () => [
    setting.introduction(),
    [
      'By the three-term recurrence, ',
      equation(
        step(1),
        add([
          multiply([setting.write(alpha), setting.term(0)]),
          multiply([setting.write(beta), step(0)]),
          setting.write(gamma),
        ]),
      ),
      ', where no coefficient is negative.',
    ],
    ...base.steps,
  ]);
}
