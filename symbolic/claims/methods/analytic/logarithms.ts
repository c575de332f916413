import { build, isCallOf, type Expression } from '../../../expression/syntax.js';
import { freeNames } from '../../../expression/variables.js';
import { changeVariable } from '../../domain.js';
import { byLemmas, changeSides, comparisonOf, interiorOf } from '../inequality.js';
import type { Lemma, Problem } from '../inequality.js';
import type { Proof, ProofContext } from '../method.js';

/** The logarithm of a product, factor by factor. Wherever it is defined, the product is positive. */
function logarithmOf(node: Expression): Expression {
  if (node.kind === 'multiply') return { kind: 'add', terms: node.factors.map(logarithmOf) };
  if (node.kind === 'divide')
    return build.subtract(logarithmOf(node.dividend), logarithmOf(node.divisor));
  if (node.kind === 'power')
    return { kind: 'multiply', factors: [node.exponent, logarithmOf(node.base)] };
  return node.kind === 'call' && isCallOf(node, 'exp') ? node.args[0] : build.call('log', node);
}

/** Whether a factor has variables both in its base and in its exponent. */
function hasTower(node: Expression): boolean {
  if (node.kind === 'multiply') return node.factors.some(hasTower);
  if (node.kind === 'divide') return [node.dividend, node.divisor].some(hasTower);
  return (
    node.kind === 'power' && [node.base, node.exponent].every((part) => freeNames(part).length > 0)
  );
}

/** Compares products such as (1 + x)^n and exp(n·x) by their logarithms. */
export function byLogarithms(
  { inequality, domain }: Problem,
  context: ProofContext,
): Proof | undefined {
  const sides = [inequality.larger, inequality.smaller];
  if (!sides.some(hasTower) || sides.some(({ kind }) => kind === 'add')) return undefined;
  // A base may vanish at an end, so the last range loses its ends if that is needed.
  const { name } = domain[domain.length - 1];
  const { open, ends } = interiorOf(domain, name);
  const logarithms = comparisonOf(changeSides(inequality, logarithmOf));
  const atEnds = ends.map((fixed): Lemma => [
    comparisonOf(inequality),
    changeVariable(domain, name, { fixed }),
  ]);
  const prove = (lemmas: readonly Lemma[]): Proof | undefined =>
    byLemmas(context, 'logarithms', ['We take logarithms.'], lemmas);
  const mayOpen = ends.length > 0 && !domain[domain.length - 1].isInteger;
  return (
    prove([[logarithms, domain]]) ?? (mayOpen ? prove([[logarithms, open], ...atEnds]) : undefined)
  );
}
