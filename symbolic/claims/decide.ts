import { InputError } from '../base/errors.js';
import { checkpoint, withTimeLimit } from '../base/limits.js';
import { RationalFunction } from '../algebra/polynomials/rational-function.js';
import { describeCondition } from '../expression/exact/to-expression.js';
import { attempt, orNothing } from './attempt.js';
import type { Comparison, Domain } from './claim.js';
import type { Counterexample } from './counterexample.js';
import { changeVariable, Setting } from './domain.js';
import { doubtAboutEnds, evaluateGoal, proverFor, showsGoal } from './goal.js';
import { inductionStep } from './induction.js';
import type { Suspect } from './samples.js';
import { Search } from './search.js';
import { unmetCondition } from './signs/conditions.js';
import { splitDomain } from './split.js';
import type { Impasse } from './undecided.js';

export type Decision =
  | { readonly verdict: 'proved' }
  | { readonly verdict: 'refuted'; readonly counterexample: Counterexample }
  | { readonly verdict: 'undecided'; readonly impasse: Impasse };

const PROVED: Decision = { verdict: 'proved' };

/** With more cases than this, one proof for all of them is tried first, for a few seconds. */
const [FEW_CASES, SHORTCUT_SECONDS] = [2000, 3];

/** How often a domain may be cut within one case. */
const DEEPEST_SPLIT = 5;

/** Why a direct proof failed, and where to look next. */
interface Obstacle {
  readonly impasse: Impasse;
  readonly suspects: readonly Suspect[];
  /** Variables on which an induction might get further. */
  readonly inductive: readonly string[];
  /** A smaller domain will not help: the sides have no closed form. */
  readonly isFinal?: boolean;
}

/** Decides one comparison. A part of the domain is proved only by a proof that covers all of it. */
export class Decider {
  readonly methods = new Set<string>();
  readonly search: Search;
  /** The cases of finite ranges that are proved. */
  cases = 0;

  constructor(
    private readonly comparison: Comparison,
    private readonly domain: Domain,
    private readonly onCase: (done: number, total: number) => void,
  ) {
    this.search = new Search(comparison, domain);
  }

  decide(): Decision {
    const setting = new Setting(this.domain);
    const counts = setting.ranges.map((range) =>
      range.isInteger && range.lower && range.upper ? (setting.countOf(range) ?? 50) : 1,
    );
    if (counts.reduce((product, count) => product * count, 1) > FEW_CASES) {
      const shortcut = orNothing(() =>
        withTimeLimit(SHORTCUT_SECONDS, () => this.decideWhole(this.domain, DEEPEST_SPLIT)),
      );
      if (shortcut && shortcut.verdict !== 'undecided') return shortcut;
    }
    return this.decideByCases(this.domain, 0, 1);
  }

  /** @param weight How many parts like this one there are, to estimate the number of cases. */
  private decideByCases(part: Domain, depth: number, weight: number): Decision {
    checkpoint();
    const setting = new Setting(part);
    // The ends of the first range are constants, and so never in doubt.
    const trusted = doubtAboutEnds(setting) ? setting.ranges.slice(0, 1) : setting.ranges;
    const range = trusted.find((candidate) => setting.countOf(candidate) !== undefined);
    if (!range?.lower) {
      const decision = this.decideWhole(part, depth);
      if (decision.verdict === 'proved' && depth === 0)
        this.onCase(++this.cases, Math.max(weight, this.cases));
      return decision;
    }
    const count = setting.countOf(range) as number;
    let outcome = PROVED;
    for (let step = 0; step < count; step++) {
      const fixed = setting.expression(range.lower.value.add(RationalFunction.of(step)));
      const one = changeVariable(part, range.name, { fixed });
      // Once a case is undecided, only a counterexample can still change the verdict.
      const decision =
        outcome === PROVED
          ? this.decideByCases(one, depth, weight * count)
          : this.refutation(this.search.sweep(one, 20));
      if (decision?.verdict === 'refuted') return decision;
      if (decision?.verdict === 'undecided') outcome = decision;
    }
    return outcome;
  }

  private refutation(counterexample?: Counterexample): Decision | undefined {
    return counterexample && { verdict: 'refuted', counterexample };
  }

  private decideWhole(part: Domain, depth: number): Decision {
    const outcome = attempt(() => this.proveDirectly(part));
    if (outcome === undefined) return PROVED;
    const obstacle: Obstacle =
      outcome instanceof InputError
        ? { impasse: { kind: 'error', error: outcome }, suspects: [], inductive: [], isFinal: true }
        : outcome;
    const early = this.refutation(
      this.search.sweep(part, 12) ?? this.search.visit(part, obstacle.suspects),
    );
    if (early) return early;

    const suspects = [...obstacle.suspects];
    for (const name of obstacle.inductive) {
      const step = orNothing(() => inductionStep(this.comparison, part, name, suspects));
      const base = step && this.decideByCases(step.base, depth + 1, 1);
      if (!step || !base || base.verdict === 'undecided') continue;
      for (const method of [`induction on ${name}`, ...step.methods]) this.methods.add(method);
      return base;
    }
    const late = depth === 0 ? this.refutation(this.search.sweep(part, 300, 100)) : undefined;
    if (late) return late;

    const pieces =
      obstacle.isFinal || depth >= DEEPEST_SPLIT ? undefined : splitDomain(part, suspects, depth);
    const undecided: Decision = { verdict: 'undecided', impasse: obstacle.impasse };
    for (const piece of pieces ?? []) {
      const decision = this.decideByCases(piece, depth + 1, 1);
      if (decision.verdict !== 'proved')
        return decision.verdict === 'refuted' ? decision : undecided;
    }
    if (pieces) this.methods.add('splitting the range');
    return pieces ? PROVED : undecided;
  }

  /** Undefined if the normal forms and their conditions prove the comparison on `part`. */
  private proveDirectly(part: Domain): Obstacle | undefined {
    const setting = new Setting(part);
    const { session, ranges } = setting;
    const doubt = doubtAboutEnds(setting);
    if (doubt) {
      const condition = describeCondition(session.atoms, doubt);
      return { impasse: { kind: 'ends', condition }, suspects: [], inductive: [], isFinal: true };
    }
    const prover = proverFor(setting);
    const goal = evaluateGoal(setting, this.comparison);
    const { suspects } = prover.ledger;
    const unmet = unmetCondition(prover, session.conditions);
    const isShown = showsGoal(prover, goal);
    if (unmet) {
      const condition = describeCondition(session.atoms, unmet);
      return { impasse: { kind: 'condition', condition }, suspects, inductive: [] };
    }
    if (isShown) {
      const isNumeric = session.atoms.isConstant(goal.value) && ranges.length === 0;
      const plain =
        goal.test === 'zero'
          ? 'equal normal forms'
          : isNumeric
            ? 'exact evaluation'
            : 'sign of the normal form';
      for (const method of [plain, ...prover.methods]) this.methods.add(method);
      return undefined;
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
}
