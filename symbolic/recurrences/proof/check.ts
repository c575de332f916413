// The rules of proof. A goal says that a sequence is zero at every integer point of a region, for
// almost all values of the parameters. Its terms are regular there, and every rule keeps them so.
import { checkpoint } from '../../base/limits.js';
import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { fromPolynomial } from '../../expression/from-algebra.js';
import type { Expression } from '../../expression/syntax.js';
import { substituteVariables } from '../../expression/variables.js';
import { NormalForm } from './normal-form.js';
import { readSequence } from './reading/read.js';
import { plus, slopeOf, type Cut, type Region } from './region.js';
import { requireNonzero, requireRegular, requireThat, withoutVanishing } from './regular.js';
import { relationClaims, replaceSum, type SumRelation } from './sum-relation.js';
import {
  add,
  constant,
  scale,
  shiftOf,
  substitute,
  type Sequence,
  type Substitution,
} from './terms.js';

/** `value` is an expression from `withoutBinders` until the step `read`, and a sequence after it. */
export interface Goal {
  readonly region: Region;
  readonly value: Expression | Sequence;
}

export interface Direction {
  readonly variable: string;
  readonly direction: 1 | -1;
}

/** Σ coefficients[i] · E(n + i · direction) = 0, where E is the goal's sequence and n a variable. */
export interface Recurrence extends Direction {
  readonly kind: 'recurrence';
  readonly coefficients: readonly Polynomial[];
}

export type Step =
  | { readonly kind: 'empty' | 'read' | 'cancel' }
  | { readonly kind: 'substitute'; readonly variable: string; readonly value: Polynomial }
  | Cut
  | SumRelation
  | Recurrence;

/** A step, and a derivation for each goal that it leaves. */
export interface Derivation {
  readonly step: Step;
  readonly premises: readonly Derivation[];
}

export function isRead(value: Goal['value']): value is Sequence {
  return Array.isArray(value);
}

function substituteGoal({ region, value }: Goal, variable: string, form: Polynomial): Goal {
  requireThat(region.has(variable) && region.isWhole(form), 'only an integer can be substituted');
  const smaller = region.substitute({ [variable]: form });
  if (smaller.isEmpty()) return { region: smaller, value: [] };
  return {
    region: smaller,
    value: isRead(value)
      ? substitute(value, { [variable]: form })
      : substituteVariables(value, { [variable]: fromPolynomial(form) }),
  };
}

/**
 * The recurrence holds, and the sequence is zero at each point from which `order` steps back leave
 * the region. Any other point follows from those before it, since the region is convex.
 */
function inductionGoals(region: Region, terms: Sequence, recurrence: Recurrence): Goal[] {
  const { variable, direction, coefficients } = recurrence;
  const order = coefficients.length - 1;
  const ahead = (steps: number): Substitution => shiftOf(variable, steps * direction);
  const starts = region.forms.filter((form) => Number(slopeOf(form, variable)) * direction > 0);
  requireThat(order > 0 && starts.length > 0, 'the induction has no start');
  const inner = region.where(...region.substitute(ahead(order)).forms);
  const factors = coefficients.map((coefficient) => RationalFunction.of(coefficient));
  requireRegular(
    factors.flatMap((factor) => constant(factor)),
    inner,
  );
  requireNonzero(coefficients[order], inner);
  const parts = factors.map((factor, steps) => scale(substitute(terms, ahead(steps)), factor));
  const behind = starts.map((form) => form.substitute(ahead(-order)));
  const initial = behind.map((form, position) => ({
    region: region.where(plus(form.neg(), -1), ...behind.slice(0, position)),
    value: terms,
  }));
  return [{ region: inner, value: add(...parts) }, ...initial];
}

/** The goals from which `goal` follows by `step`. Throws `Unjustified` if the step does not apply. */
export function premisesOf(goal: Goal, step: Step): Goal[] {
  checkpoint();
  const { region, value } = goal;
  switch (step.kind) {
    case 'empty':
      requireThat(region.isEmpty(), 'a case is left out');
      return [];
    case 'halves':
      requireThat(region.isWhole(step.form), 'a cut must be a linear form');
      return [plus(step.form.neg(), -1), step.form].map((form) => ({
        region: region.where(form),
        value,
      }));
    case 'residues': {
      requireThat(step.modulus >= 1, 'a modulus must be positive');
      const multiple = Polynomial.variable(step.variable).scale(step.modulus);
      return Array.from({ length: step.modulus }, (_, residue) =>
        substituteGoal(goal, step.variable, plus(multiple, residue)),
      );
    }
    case 'substitute': {
      const gap = Polynomial.variable(step.variable).sub(step.value);
      requireThat(region.implies(gap) && region.implies(gap.neg()), 'a case is left out');
      return [substituteGoal(goal, step.variable, step.value)];
    }
  }
  if (!isRead(value)) {
    requireThat(step.kind === 'read', 'the expression must be read first');
    return [{ region, value: readSequence(value, region) }];
  }
  switch (step.kind) {
    case 'sum': {
      const { summands, replacement } = relationClaims(step, region);
      return [summands, { region, value: replaceSum(value, step.sum, replacement) }];
    }
    case 'recurrence':
      return inductionGoals(region, value, step);
    default: {
      const normalForm = new NormalForm((divisor) => requireNonzero(divisor, region));
      const rest = normalForm.of(withoutVanishing(value, region));
      requireThat(rest.length === 0, 'the terms do not cancel');
      return [];
    }
  }
}

/** Returns only if the derivation proves the goal. */
export function checkDerivation(goal: Goal, { step, premises }: Derivation): void {
  const goals = premisesOf(goal, step);
  requireThat(goals.length === premises.length, 'a case is left out');
  goals.forEach((next, position) => checkDerivation(next, premises[position]));
}
