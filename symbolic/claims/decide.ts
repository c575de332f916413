import { InputError, LimitError } from '../base/errors.js';
import { checkpoint, withTimeLimit } from '../base/limits.js';
import { RationalFunction } from '../algebra/polynomials/rational-function.js';
import { attempt, orNothing } from './attempt.js';
import type { Comparison, Domain } from './claim.js';
import type { Counterexample } from './refuting/counterexample.js';
import { proveDirectly, type Obstacle } from './direct.js';
import { changedIn, changeVariable, Setting } from './domain.js';
import { isShownEmpty } from './empty-range.js';
import { entryEquations } from './entries.js';
import { trustedRanges } from './goal.js';
import { inductionStep } from './induction.js';
import { METHODS } from './methods/index.js';
import type { Proof, ProofContext } from './methods/method.js';
import { comparisonsOf, PLAIN, writeChain } from './notation.js';
import {
  EMPTY_PROOF,
  joinCases,
  joinProofs,
  labelled,
  lazyProof,
  type ProvedCase,
} from './proofs.js';
import type { Suspect } from './refuting/samples.js';
import { Search } from './refuting/search.js';
import { splitDomain } from './split.js';
import type { Impasse } from './undecided.js';

export interface Refutation {
  readonly verdict: 'refuted';
  readonly counterexample: Counterexample;
  /** For vectors and matrices, where they differ, such as `entry (1, 2)`. */
  readonly entry?: string;
}

export type Decision =
  | { readonly verdict: 'proved'; readonly proof: Proof }
  | Refutation
  | { readonly verdict: 'undecided'; readonly impasse: Impasse };

export interface DeciderOptions {
  /** Seconds for one method on the claim, so that a slow one leaves time for the others. */
  readonly methodSeconds?: number;
  readonly onCase?: (done: number, total: number) => void;
}

/** With more cases than this, one proof for all of them is tried first, for a few seconds. */
const [FEW_CASES, SHORTCUT_SECONDS] = [2000, 3];

/** How often a domain may be cut within one case, and after how many cuts methods are still tried. */
const [DEEPEST_SPLIT, DEEPEST_METHOD] = [5, 2];

/** How long a chain of lemmas may be, each asked for by a method that proves the one before. */
const DEEPEST_LEMMA = 8;

/** Points tried before any costly proof, for a claim and for a lemma. */
const [EARLY_POINTS, LEMMA_POINTS] = [12, 4];

const proved = (proof: Proof): Decision => ({ verdict: 'proved', proof });

function refutation(counterexample?: Counterexample): Decision | undefined {
  return counterexample && { verdict: 'refuted', counterexample };
}

function keyOf(comparison: Comparison, domain: Domain): string {
  const ranges = domain.map((variable) => [
    variable.name,
    variable.isInteger,
    ...comparisonsOf(variable).map((bound) => writeChain([bound], PLAIN)),
  ]);
  return JSON.stringify([writeChain([comparison], PLAIN), ranges]);
}

/** Decides one comparison. A part of the domain is proved only by a proof that covers all of it. */
export class Decider {
  readonly search: Search;
  /** The cases of finite ranges that are proved. */
  cases = 0;

  /**
   * @param level 0 for a claim, and one more for each lemma that a method asks for.
   * @param lemmas The outcome of each lemma so far. One that is under way counts as not proved.
   */
  constructor(
    private readonly comparison: Comparison,
    private readonly domain: Domain,
    private readonly options: DeciderOptions = {},
    private readonly level = 0,
    private readonly lemmas = new Map<string, Proof | undefined>(),
  ) {
    this.search = new Search(comparison, domain, { shrinks: level === 0 });
  }

  decide(): Decision {
    const setting = new Setting(this.domain);
    const counts = setting.ranges.map((range) =>
      range.isInteger && range.lower && range.upper ? (setting.countOf(range) ?? 50) : 1,
    );
    if (counts.reduce((product, count) => product * count, 1) > FEW_CASES) {
      const shortcut = orNothing(() =>
        withTimeLimit(SHORTCUT_SECONDS, () => this.decideWhole(this.domain, 1, false)),
      );
      if (shortcut && shortcut.verdict !== 'undecided') return shortcut;
    }
    return this.decideByCases(this.domain, 0, 1);
  }

  /** Proves another comparison by all means, without much search for a counterexample. */
  proveLemma(comparison: Comparison, domain: Domain): Proof | undefined {
    if (this.level >= DEEPEST_LEMMA) return undefined;
    const key = keyOf(comparison, domain);
    if (this.lemmas.has(key)) return this.lemmas.get(key);
    this.lemmas.set(key, undefined);
    const decision = orNothing(() =>
      new Decider(comparison, domain, {}, this.level + 1, this.lemmas).decide(),
    );
    if (decision?.verdict === 'proved') this.lemmas.set(key, decision.proof);
    return this.lemmas.get(key);
  }

  /** @param weight How many parts like this one there are, to estimate the number of cases. */
  private decideByCases(part: Domain, depth: number, weight: number): Decision {
    checkpoint();
    const setting = new Setting(part);
    const range = trustedRanges(setting).find(
      (candidate) => setting.countOf(candidate) !== undefined,
    );
    if (!range?.lower) {
      const decision = this.decideWhole(part, depth, depth < DEEPEST_SPLIT);
      if (decision.verdict === 'proved' && depth === 0) {
        this.cases++;
        this.options.onCase?.(this.cases, Math.max(weight, this.cases));
      }
      return decision;
    }
    const count = setting.countOf(range) as number;
    const cases: ProvedCase[] = [];
    let undecided: Decision | undefined;
    for (let step = 0; step < count; step++) {
      const fixed = setting.expression(range.lower.value.add(RationalFunction.of(step)));
      const one = changeVariable(part, range.name, { fixed });
      // Once a case is undecided, only a counterexample can still change the verdict.
      const decision: Decision | undefined = undecided
        ? refutation(this.search.sweep(one, 20))
        : this.decideByCases(one, depth, weight * count);
      if (decision?.verdict === 'proved')
        cases.push({ variables: changedIn(one, part), proof: decision.proof });
      else if (decision?.verdict === 'refuted' || (decision && this.level > 0)) return decision;
      else undecided ??= decision;
    }
    return undecided ?? proved(joinCases(cases));
  }

  private decideWhole(part: Domain, depth: number, maySplit: boolean): Decision {
    const outcome = attempt(() => proveDirectly(this.comparison, part));
    if ('methods' in outcome) return proved(outcome);
    const entries = outcome instanceof InputError && entryEquations(this.comparison, part);
    if (entries) return this.decideEntries(entries, part, depth, maySplit);
    const obstacle: Obstacle =
      outcome instanceof InputError
        ? { impasse: { kind: 'error', error: outcome }, suspects: [], inductive: [], isFinal: true }
        : outcome;
    const { search, level } = this;
    const suspects = [...obstacle.suspects];
    const early = refutation(
      search.sweep(part, level > 0 ? LEMMA_POINTS : EARLY_POINTS) ?? search.visit(part, suspects),
    );
    if (early) return early;
    if (isShownEmpty(part)) return proved(EMPTY_PROOF);

    const byInduction = this.decideByInduction(part, depth, obstacle.inductive, suspects);
    if (byInduction) return byInduction;
    const reasons: Impasse[] = [];
    // No method may use the closed form of an end before that is shown to be right.
    const mayUseMethods = depth <= DEEPEST_METHOD && obstacle.impasse.kind !== 'ends';
    const proof = mayUseMethods ? this.tryMethods(part, suspects, reasons) : undefined;
    if (proof) return proved(proof);

    const isFirstTry = depth === 0 && level === 0;
    const late = refutation(
      search.visit(part, suspects.slice(obstacle.suspects.length)) ??
        (isFirstTry ? search.sweep(part, 300, 100) : undefined),
    );
    if (late) return late;

    const impasse = reasons.at(0) ?? obstacle.impasse;
    // A method that came near may succeed once an end of a range is taken off.
    const mayHelp = !obstacle.isFinal || (impasse.kind === 'method' && level === 0);
    const byPieces = maySplit && mayHelp ? this.decideByPieces(part, depth, suspects) : undefined;
    return byPieces ?? { verdict: 'undecided', impasse };
  }

  private decideEntries(
    entries: readonly Comparison[],
    part: Domain,
    depth: number,
    maySplit: boolean,
  ): Decision {
    const proofs: Proof[] = [];
    let undecided: Decision | undefined;
    for (const entry of entries) {
      const decider = new Decider(entry, this.domain, this.options, this.level, this.lemmas);
      const decision = decider.decideWhole(part, depth, maySplit);
      if (decision.verdict === 'refuted') return { ...decision, entry: entry.label };
      if (decision.verdict === 'proved') proofs.push(labelled(entry, decision.proof));
      else undecided ??= decision;
    }
    return undecided ?? proved(joinProofs(...proofs));
  }

  private decideByInduction(
    part: Domain,
    depth: number,
    names: readonly string[],
    suspects: Suspect[],
  ): Decision | undefined {
    for (const name of names) {
      const step = orNothing(() => inductionStep(this.comparison, part, name, suspects));
      const base = step && this.decideByCases(step.base, depth + 1, 1);
      if (base?.verdict === 'refuted') return base;
      if (step && base?.verdict === 'proved') {
        const { methods } = joinProofs(base.proof, step.proof);
        return proved(lazyProof(methods, () => [...step.proof.steps, ...base.proof.steps]));
      }
    }
    return undefined;
  }

  /** Adds to `suspects` and `reasons` what the methods that fall short have to say. */
  private tryMethods(part: Domain, suspects: Suspect[], reasons: Impasse[]): Proof | undefined {
    const context: ProofContext = {
      prove: (comparison, domain) => this.proveLemma(comparison, domain),
      suspect: (point) => void suspects.push(point),
      giveUp: (reason) => void reasons.push({ kind: 'method', reason }),
    };
    const { methodSeconds = Infinity } = this.options;
    for (const method of METHODS) {
      const outcome = attempt(() =>
        withTimeLimit(methodSeconds, () => method(this.comparison, part, context)),
      );
      if (outcome instanceof LimitError) reasons.unshift({ kind: 'error', error: outcome });
      else if (outcome && !(outcome instanceof InputError)) return outcome;
    }
    return undefined;
  }

  private decideByPieces(
    part: Domain,
    depth: number,
    suspects: readonly Suspect[],
  ): Decision | undefined {
    const pieces = splitDomain(part, suspects, depth);
    if (!pieces) return undefined;
    const cases: ProvedCase[] = [];
    for (const piece of pieces) {
      const decision = this.decideByCases(piece, depth + 1, 1);
      if (decision.verdict === 'undecided') return undefined;
      if (decision.verdict === 'refuted') return decision;
      cases.push({ variables: changedIn(piece, part), proof: decision.proof });
    }
    return proved(joinProofs(joinCases(cases), { methods: ['splitting the range'], steps: [] }));
  }
}

/** Whether a comparison can be proved. It spends little time on the search for a counterexample. */
export function isProved(comparison: Comparison, domain: Domain): boolean {
  return new Decider(comparison, domain).proveLemma(comparison, domain) !== undefined;
}
