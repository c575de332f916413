import { describeCondition } from '../expression/exact/to-expression.js';
import type { Comparison, Domain } from './claim.js';
import { Setting } from './domain.js';
import { doubtAboutEnds, evaluateGoal, proverFor, showsGoal } from './goal.js';
import type { Proof } from './methods/method.js';
import type { Suspect } from './refuting/samples.js';
import { unmetCondition } from './signs/conditions.js';
import type { Impasse } from './undecided.js';

/** Why a direct proof failed, and where to look next. */
export interface Obstacle {
  readonly impasse: Impasse;
  readonly suspects: readonly Suspect[];
  /** Variables on which an induction might get further. */
  readonly inductive: readonly string[];
  /** A smaller domain will not help the normal forms: the sides have none. */
  readonly isFinal?: boolean;
}

/** Proves a comparison by the normal forms of its sides and their conditions. It needs no steps. */
export function proveDirectly(comparison: Comparison, domain: Domain): Proof | Obstacle {
  const setting = new Setting(domain);
  const { session, ranges } = setting;
  const doubt = doubtAboutEnds(setting);
  if (doubt) {
    const condition = describeCondition(session.atoms, doubt);
    return { impasse: { kind: 'ends', condition }, suspects: [], inductive: [], isFinal: true };
  }
  const prover = proverFor(setting);
  const goal = evaluateGoal(setting, comparison);
  const { suspects } = prover.ledger;
  const unmet = unmetCondition(prover, session.conditions);
  const isShown = showsGoal(prover, goal);
  if (unmet) {
    const condition = describeCondition(session.atoms, unmet);
    return { impasse: { kind: 'condition', condition }, suspects, inductive: [] };
  }
  if (isShown) {
    const isNumeric = session.atoms.isConstant(goal.value) && ranges.length === 0;
    const bySign = isNumeric ? 'exact evaluation' : 'sign of the normal form';
    const plain = goal.test === 'zero' ? 'equal normal forms' : bySign;
    return { methods: [plain, ...prover.methods], steps: [] };
  }
  const moving = session.atoms.in(goal.value).flatMap(({ variables }) => [...variables]);
  return {
    impasse: { kind: goal.test === 'zero' ? 'identity' : 'sign' },
    suspects,
    inductive: ranges
      .map(({ name }) => name)
      .filter((name) => moving.includes(name))
      .reverse(),
  };
}
