// An equation between vectors or matrices stands for the equations between their entries.
import { InputError } from '../base/errors.js';
import { findCalculus } from '../expression/tensors/calculus.js';
import { entriesOfAll, type Entries } from '../expression/tensors/entries.js';
import { attempt, orNothing } from './attempt.js';
import type { Comparison, Domain } from './claim.js';
import { Setting } from './domain.js';

function entriesOfSides({ left, right }: Comparison, domain: Domain): Entries[] {
  const setting = new Setting(domain);
  return entriesOfAll([left, right], {
    givenNumber: (node) => orNothing(() => setting.value(node).asRational()),
  });
}

/** A comparison of scalars with `grad` and the like written out, in one dimension for both sides. */
export function inOneDimension(comparison: Comparison, domain: Domain): Comparison {
  if (![comparison.left, comparison.right].some(findCalculus)) return comparison;
  const [left, right] = orNothing(() => entriesOfSides(comparison, domain)) ?? [];
  return left?.shape.length === 0
    ? { ...comparison, left: left.entries[0], right: right.entries[0] }
    : comparison;
}

function splitIntoEntries(comparison: Comparison, domain: Domain): Comparison[] | undefined {
  const [left, right] = entriesOfSides(comparison, domain);
  if (left.shape.length === 0) return undefined;
  if (comparison.relation !== '=') {
    const message = `vectors and matrices can be compared only by =, not by ${comparison.relation}`;
    throw new InputError('shape', message, comparison.left.place);
  }
  const columns = left.shape.at(1);
  return left.entries.map((entry, index) => {
    const position = columns
      ? `(${Math.floor(index / columns) + 1}, ${(index % columns) + 1})`
      : index + 1;
    return { left: entry, relation: '=', right: right.entries[index], label: `entry ${position}` };
  });
}

/** The equations of the entries, if the sides are vectors or matrices of a size that is given. */
export function entryEquations(comparison: Comparison, domain: Domain): Comparison[] | undefined {
  return orNothing(() => splitIntoEntries(comparison, domain));
}

/** Shapes that do not fit are a mistake in the claim, and no reason for a verdict. */
export function requireFittingShapes(comparison: Comparison, domain: Domain): void {
  const outcome = attempt(() => splitIntoEntries(comparison, domain));
  if (outcome instanceof InputError && outcome.code === 'shape') throw outcome;
}
