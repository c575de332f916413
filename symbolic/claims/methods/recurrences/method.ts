import { InputError } from '../../../base/errors.js';
import { isOrthogonalFamily } from '../../../orthogonal/families.js';
import { fromPolynomial } from '../../../expression/from-algebra.js';
import { build, children, isCallOf, type Expression } from '../../../expression/syntax.js';
import { findNode, freeVariables, oncePerNode } from '../../../expression/variables.js';
import { checkDerivation, type Derivation, type Goal } from '../../../recurrences/proof/check.js';
import { withoutBinders } from '../../../recurrences/proof/reading/binders.js';
import { findDerivation, Mismatch } from '../../../recurrences/search/derive.js';

import { attempt, orNothing } from '../../attempt.js';
import type { Comparison, Domain } from '../../claim.js';
import { lazyProof } from '../../proofs.js';
import type { Method, Proof, ProofContext } from '../method.js';
import { requireDefined } from './defined.js';
import { byDeterminant } from './determinants.js';
import { byFiniteDifferences } from './differences.js';
import { explain, uses } from './explain.js';
import { byFixedBases } from './fixed-bases.js';
import { byDifferentiating, byEvaluatedIntegrals } from './integrals.js';
import { byLastTerms } from './last-term.js';
import { byLastFactors } from './products.js';
import { fixedValues, integerNames, regionAround } from './region.js';

/** The arguments in which a function is not continuous, or not one of the parameters' functions. */
function countingArguments(node: Expression): readonly Expression[] {
  if (node.kind === 'power') return [node.exponent];
  if (node.kind !== 'call' || node.name === 'factorial' || node.name === 'gamma') return [];
  if (isOrthogonalFamily(node.name) || node.name === 'if') return [node.args[0]];
  if (node.name === 'sum' || node.name === 'product') return node.args.slice(2);
  return node.name === 'binomial' || node.name === 'pochhammer' ? [node.args[1]] : node.args;
}

/**
 * The integer variables that must be taken as such. The others, like m in binomial(m, k), can pass
 * for parameters, which spares an induction over them.
 */
function countingVariables(expression: Expression, domain: Domain): string[] {
  const namesIn: (node: Expression) => string[] = oncePerNode((node) => [
    ...new Set([
      ...countingArguments(node).flatMap(freeVariables),
      ...children(node).flatMap(namesIn),
    ]),
  ]);
  return integerNames(domain).filter((name) => namesIn(expression).includes(name));
}

function derive(goal: Goal, context: ProofContext): Derivation {
  const derivation = attempt(() => findDerivation(goal));
  if (derivation instanceof Mismatch) {
    const given = Object.entries(derivation.point).filter(([, value]) => value.isConstant());
    context.suspect(
      Object.fromEntries(given.map(([name, value]) => [name, fromPolynomial(value)])),
    );
  }
  if (derivation instanceof InputError) throw derivation;
  checkDerivation(goal, derivation);
  return derivation;
}

function methodsOf(derivation: Derivation): string[] {
  const methods = [
    ...(uses(derivation, 'sum') ? ['creative telescoping'] : []),
    ...(uses(derivation, 'recurrence') ? ['recurrence and first values'] : []),
  ];
  return methods.length > 0 ? methods : ['shifts of factorials and polynomials'];
}

function byRecurrence(
  { left, right }: Comparison,
  domain: Domain,
  context: ProofContext,
): Proof | undefined {
  const value = attempt(() => withoutBinders(build.subtract(left, right), fixedValues(domain)));
  if (value instanceof InputError) return undefined;
  const [counting, all] = [countingVariables(value, domain), integerNames(domain)];
  if (counting.length === 0) return undefined;
  const proveWith = (names: readonly string[]): Proof => {
    const region = regionAround(domain, names);
    const derivation = derive({ region, value }, context);
    return lazyProof(methodsOf(derivation), () =>
      explain(derivation, region, withoutBinders(left, fixedValues(domain)), freeVariables(value)),
    );
  };
  const proof = attempt(() => {
    const first = attempt(() => proveWith(counting));
    if (first instanceof InputError && counting.length === all.length) throw first;
    const found = first instanceof InputError ? proveWith(all) : first;
    for (const side of [left, right]) requireDefined(side, domain, context);
    return found;
  });
  if (!(proof instanceof InputError)) return proof;
  if (findNode(value, (node) => isCallOf(node, 'sum', 'product')))
    context.giveUp(`creative telescoping falls short: ${proof.message}`);
  return undefined;
}

/** All but `byRecurrence` reduce a claim to others, which recurrences may then prove. */
const ROUTES: readonly Method[] = [
  byDeterminant,
  byRecurrence,
  byLastTerms,
  byLastFactors,
  byFixedBases,
  byFiniteDifferences,
  byEvaluatedIntegrals,
  byDifferentiating,
];

/** Proves an equation between sequences by creative telescoping and induction. */
export const recurrenceMethod: Method = (comparison, domain, context) => {
  for (const route of comparison.relation === '=' ? ROUTES : []) {
    const proof = orNothing(() => route(comparison, domain, context));
    if (proof) return proof;
  }
  return undefined;
};
