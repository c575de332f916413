// The conditions of a closed form, as formulas that have a value only where they hold.
import { InputError } from '../base/errors.js';
import type { Proviso } from './evaluate.js';
import { build, isCallOf, type Expression } from './syntax.js';
import { tryRationalFunction } from './to-algebra.js';
import { boundName, findNode, freeNames, isBinder } from './variables.js';

const { add, subtract, call } = build;

/** It has the sign of max(a, b). */
const twiceLarger = (a: Expression, b: Expression): Expression =>
  add([a, b, call('abs', subtract(a, b))]);

/** A rational function of the coordinates is zero only on a null set, unless `whole` replaces them. */
export function holdsAlmostEverywhere({ anyOf, hasIndex }: Proviso, whole: Expression): boolean {
  const isReplaced = (name: string): boolean =>
    !!findNode(
      whole,
      (node) =>
        isBinder(node) && isCallOf(node, 'subs', 'sum', 'product') && boundName(node) === name,
    );
  return (
    !hasIndex &&
    anyOf.some(
      ({ value, test }) =>
        test === 'nonzero' && !!tryRationalFunction(value) && !freeNames(value).some(isReplaced),
    )
  );
}

export function witnessOf({ text, anyOf, hasIndex }: Proviso): Expression {
  if (hasIndex || anyOf.some(({ test }) => test === 'integer'))
    throw new InputError('not-elementary', `this has a closed form only provided ${text}`);
  const margin = anyOf
    .map(({ value, test }) => (test === 'nonzero' ? call('abs', value) : value))
    .reduce(twiceLarger);
  const isClosed = anyOf.every(({ test }) => test === 'nonnegative');
  return { ...call(isClosed ? 'sqrt' : 'log', margin), proviso: text };
}
