import { InputError } from '../../base/errors.js';
import { checkpoint, requireAtMost } from '../../base/limits.js';
import { overCommonPolynomial } from '../../algebra/matrices/functions.js';
import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { RECURRENCE_LIMITS } from '../proof/limits.js';
import {
  isRead,
  premisesOf,
  type Derivation,
  type Direction,
  type Goal,
  type Recurrence,
  type Step,
} from '../proof/check.js';
import { NormalForm } from '../proof/normal-form.js';
import { NeedsCases, plus, slopeOf, Unjustified, type Region } from '../proof/region.js';
import { withoutVanishing } from '../proof/regular.js';
import {
  composed,
  shiftOf,
  substitute,
  subtract,
  sumsIn,
  type Sequence,
  type Substitution,
} from '../proof/terms.js';
import { findCombination } from './combination.js';
import { SumReducer, type TelescoperCache } from './sum-reducer.js';

/** A linear form with at most this many values on a region is fixed at each of them in turn. */
const FEW_VALUES = RECURRENCE_LIMITS.order;

/** The terms do not cancel at `point`, which gives some of the integer variables a value. */
export class Mismatch extends Unjustified {
  constructor(readonly point: Substitution) {
    super('the two sides could not be shown to agree at a first value');
  }
}

/** What the search carries from a goal to its premises. */
interface Trail {
  /** The original variables through the present ones. */
  readonly origin: Substitution;
  readonly reducer: SumReducer;
  /** The goal is the step of an induction or a summand's identity, and should simply cancel. */
  readonly isRoutine?: boolean;
  /** A recurrence that was found on a larger region. */
  readonly recurrence?: Recurrence;
}

const isNarrow = (form: Polynomial, region: Region): boolean =>
  region.implies(plus(form.neg(), FEW_VALUES - 1)) && !region.implies(plus(form, -1));

/** A cut after which a factor 1/Γ that is zero on most of the region is zero on all of a part. */
function vanishingCut(terms: Sequence, region: Region): Step | undefined {
  for (const { atom, power } of terms.flatMap(({ factors }) => factors)) {
    if (atom.kind !== 'gamma' || power > 0 || !region.isWhole(atom.argument)) continue;
    if (isNarrow(atom.argument, region)) return { kind: 'halves', form: plus(atom.argument, -1) };
  }
  return undefined;
}

/** Fixes a form that has few values: at 0 by a substitution, after a cut if there are others. */
function narrowingStep(region: Region): Step | undefined {
  const forms = region.forms.filter((form) => !form.isConstant());
  const zero = forms.find((form) => region.implies(form.neg()));
  if (!zero) {
    const narrow = forms.find((form) => isNarrow(form, region));
    return narrow && { kind: 'halves', form: plus(narrow, -1) };
  }
  const size = (name: string): number => Math.abs(Number(slopeOf(zero, name)));
  const byPreference = region.variables.filter((name) => size(name) > 0).toReversed();
  const [variable, other] = byPreference.sort((a, b) => size(a) - size(b));
  if (size(variable) > 1) return { kind: 'residues', variable: other, modulus: size(variable) };
  const value = Polynomial.variable(variable).sub(zero.scale(slopeOf(zero, variable)));
  return { kind: 'substitute', variable, value };
}

/** The variables on which terms depend, those in the limits of sums first, each with a direction. */
export function directionsFor(terms: Sequence, region: Region): Direction[] {
  const limits = sumsIn(terms).flatMap(({ lower, upper }) => upper.sub(lower).variables);
  const first = region.variables.filter((name) => limits.includes(name));
  return [...new Set([...first, ...region.variables])].flatMap((variable) => {
    const slopes = region.forms.map((form) => slopeOf(form, variable));
    if (slopes.every((slope) => slope === 0n)) return [];
    if (subtract(substitute(terms, shiftOf(variable, 1)), terms).length === 0) return [];
    return [{ variable, direction: slopes.some((slope) => slope > 0n) ? 1 : -1 } as const];
  });
}

/** The recurrence of least order that the terms satisfy formally. */
export function findRecurrence(
  terms: Sequence,
  region: Region,
  { variable, direction }: Direction,
  reducer: SumReducer,
): Recurrence {
  const normalForm = new NormalForm();
  const values: Sequence[] = [];
  for (let order = 0; ; order++) {
    requireAtMost('the order of a recurrence', order, RECURRENCE_LIMITS.order);
    const shift = shiftOf(variable, order * direction);
    const inner = region.where(...region.substitute(shift).forms);
    const value = reducer.reduce(substitute(terms, shift), inner, normalForm);
    const weights = order > 0 ? findCombination(values, value) : undefined;
    if (weights) {
      const coefficients = overCommonPolynomial([
        ...weights.map((weight) => weight.neg()),
        RationalFunction.ONE,
      ]).numerators;
      return { kind: 'recurrence', variable, direction, coefficients };
    }
    values.push(value);
  }
}

class Search {
  private readonly cache: TelescoperCache = new Map();
  private goals = 0;

  start(goal: Goal, origin: Substitution, isRoutine = false): Derivation {
    return this.derive(goal, { origin, isRoutine, reducer: new SumReducer(this.cache) });
  }

  private derive(goal: Goal, trail: Trail): Derivation {
    requireAtMost('the number of cases', ++this.goals, RECURRENCE_LIMITS.goals);
    const { region, value } = goal;
    if (region.isEmpty()) return this.apply(goal, { kind: 'empty' }, trail);
    if (isRead(value) && value.length === 0) return this.apply(goal, { kind: 'cancel' }, trail);
    const narrowing = narrowingStep(region);
    if (narrowing) return this.apply(goal, narrowing, trail);
    if (!isRead(value)) return this.apply(goal, { kind: 'read' }, trail);
    if (trail.recurrence) return this.apply(goal, trail.recurrence, trail);

    const rest = withoutVanishing(value, region);
    const relation = trail.reducer.nextRelation(rest, region);
    if (trail.isRoutine && relation) return this.apply(goal, relation, trail);
    if (trail.reducer.reduce(rest, region, new NormalForm()).length === 0)
      return this.apply(goal, relation ?? { kind: 'cancel' }, trail);
    const cut = vanishingCut(rest, region);
    if (cut) return this.apply(goal, cut, trail);
    if (trail.isRoutine)
      throw new Unjustified('a recurrence was found, but could not be confirmed');
    return this.byInduction(goal, value, trail);
  }

  private byInduction(goal: Goal, terms: Sequence, trail: Trail): Derivation {
    let failure: InputError | undefined;
    const directions = directionsFor(terms, goal.region);
    for (const direction of directions) {
      try {
        const reducer = new SumReducer(this.cache, direction);
        const recurrence = findRecurrence(terms, goal.region, direction, reducer);
        return this.apply(goal, recurrence, { ...trail, reducer, recurrence });
      } catch (error) {
        if (!(error instanceof InputError) || error instanceof Mismatch) throw error;
        checkpoint();
        failure ??= error;
      }
    }
    if (failure) throw failure;
    // A variable without any bound gets one from a cut at 0.
    const free = goal.region.variables.find(
      (name) => subtract(substitute(terms, shiftOf(name, 1)), terms).length > 0,
    );
    if (free === undefined) throw new Mismatch(trail.origin);
    return this.apply(goal, { kind: 'halves', form: Polynomial.variable(free) }, trail);
  }

  /** Takes the step, or else the cut that it asks for. */
  private apply(goal: Goal, step: Step, trail: Trail): Derivation {
    if (step.kind === 'residues')
      requireAtMost('a modulus', step.modulus, RECURRENCE_LIMITS.modulus);
    let goals: Goal[];
    try {
      goals = premisesOf(goal, step);
    } catch (error) {
      if (!(error instanceof NeedsCases)) throw error;
      const { cut } = error;
      const names = cut.kind === 'halves' ? cut.form.variables : [cut.variable];
      if (!names.every((name) => goal.region.has(name))) throw new Unjustified(error.message);
      return this.apply(goal, cut, trail);
    }
    return {
      step,
      premises: goals.map((next, position) => this.premise(next, step, position, trail)),
    };
  }

  private premise(goal: Goal, step: Step, position: number, trail: Trail): Derivation {
    const after = (name: string, form: Polynomial): Derivation =>
      this.start(goal, composed(trail.origin, name, form));
    switch (step.kind) {
      case 'substitute':
        return after(step.variable, step.value);
      case 'residues':
        return after(
          step.variable,
          plus(Polynomial.variable(step.variable).scale(step.modulus), position),
        );
      case 'recurrence':
        if (position > 0) return this.start(goal, trail.origin);
        return this.derive(goal, { ...trail, recurrence: undefined, isRoutine: true });
      case 'sum':
        return position === 0 ? this.start(goal, trail.origin, true) : this.derive(goal, trail);
      default:
        return this.derive(goal, trail);
    }
  }
}

/** Searches for a derivation of the goal. It throws an InputError that says why it found none. */
export function findDerivation(goal: Goal): Derivation {
  const origin = goal.region.variables.map((name) => [name, Polynomial.variable(name)]);
  return new Search().start(goal, Object.fromEntries(origin));
}
