import { holdsOrthogonalPolynomial } from '../../../recurrences/contiguous/reading/scope.js';
import { recurrenceSystem } from '../../../recurrences/system.js';
import { build } from '../../../expression/syntax.js';
import { changeVariable } from '../../domain.js';
import { byLemmas, comparisonOf, type Lemma, type Problem } from '../inequality.js';
import type { Proof, ProofContext } from '../method.js';
import { requireDefined } from '../recurrences/defined.js';
import { leastValue, startingAt } from './cases.js';
import { leavesOf, throughBasis } from './pair.js';

/** Replaces the polynomials by their values, where these satisfy recurrences of the first order. */
export function byValues(
  { inequality, domain }: Problem,
  n: string,
  context: ProofContext,
): Proof | undefined {
  const least = leastValue(domain, n);
  if (least === undefined) return undefined;
  const leaves = [inequality.larger, inequality.smaller].flatMap(leavesOf);
  const system = recurrenceSystem(leaves, n, least);
  if (!system || system.basis.some(holdsOrthogonalPolynomial)) return undefined;
  const later = startingAt(domain, n, system.from);
  for (const part of [...leaves, ...system.basis]) requireDefined(part, later, context);
  const firstCases = Array.from({ length: system.from - least }, (_, step): Lemma => [
    comparisonOf(inequality),
    changeVariable(domain, n, { fixed: build.number(least + step) }),
  ]);
  return byLemmas(
    context,
    'special values',
    ['We put in the values of the polynomials.'],
    [[comparisonOf(throughBasis(inequality, leaves, system)), later], ...firstCases],
  );
}
