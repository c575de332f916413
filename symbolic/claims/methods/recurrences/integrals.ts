// Integrals beside sums. No recurrence is sought for an integral: it is first taken out of the claim.
import {
  build,
  children,
  isCallOf,
  mapChildren,
  type Call,
  type Expression,
} from '../../../expression/syntax.js';
import { findNode, freeVariables } from '../../../expression/variables.js';
import { boundVariable } from '../../../recurrences/proof/reading/binders.js';
import { orNothing } from '../../attempt.js';
import type { Domain } from '../../claim.js';
import { Setting } from '../../domain.js';
import { proverFor } from '../../goal.js';
import type { Method } from '../method.js';
import { requireDefined } from './defined.js';
import {
  equation,
  factorsIn,
  fromLemmas,
  holds,
  integerRange,
  productOf,
  put,
  wholeForm,
  type Lemma,
} from './lemmas.js';
import { integerNames, regionAround } from './region.js';

const { call, number, variable } = build;

const holdsCall = (node: Expression, name: string): boolean =>
  findNode(node, (part) => isCallOf(part, name)) !== undefined;

/** The integral of g · Σ f as the sum of the integrals of g f, for a sum that has a term. */
function termByTerm(integral: Call, domain: Domain): Expression | undefined {
  const [body, t, ...ends] = integral.args;
  const factors = factorsIn(body);
  const position = factors.findIndex((factor) => isCallOf(factor, 'sum'));
  if (position < 0 || t.kind !== 'variable') return undefined;
  const [term, k, ...limits] = children(factors[position]);
  const [lower, upper] = limits.map((limit) => wholeForm(limit, domain));
  const index = boundVariable(factors[position] as Call);
  const isApart =
    !limits.some((limit) => holds(limit, t.name)) &&
    ![...factors, t, ...ends].some((part) => holds(part, index));
  if (
    !lower ||
    !upper ||
    !isApart ||
    !regionAround(domain, integerNames(domain)).implies(upper.sub(lower))
  )
    return undefined;
  const integrand = productOf(factors.with(position, term));
  return call('sum', call('integrate', integrand, t, ...ends), k, ...limits);
}

/** Puts the normal form of each integral in its place, also inside sums. */
export const byEvaluatedIntegrals: Method = ({ left, right }, domain, context) => {
  const lemmas: Lemma[] = [];
  const replace = (node: Expression, ranges: Domain): Expression => {
    if (node.kind !== 'call') return mapChildren(node, (child) => replace(child, ranges));
    if (node.name === 'sum') {
      const [body, index, lower, upper] = node.args;
      const hasRange = (name: string): boolean => ranges.some((other) => other.name === name);
      if (hasRange(boundVariable(node)) || ![lower, upper].flatMap(freeVariables).every(hasRange))
        return node;
      return call(
        'sum',
        replace(body, [...ranges, integerRange(boundVariable(node), lower, upper)]),
        index,
        lower,
        upper,
      );
    }
    if (node.name !== 'integrate') return node;
    const swapped = termByTerm(node, ranges);
    if (swapped) return replace(swapped, ranges);
    const setting = new Setting(ranges);
    proverFor(setting);
    const value = setting.expression(setting.value(node));
    lemmas.push({
      lead: ['Throughout the range, '],
      comparison: equation(node, value),
      domain: ranges,
    });
    return value;
  };
  if (![left, right].some((side) => holdsCall(side, 'sum'))) return undefined;
  const comparison = equation(replace(left, domain), replace(right, domain));
  if (lemmas.length === 0) return undefined;
  return fromLemmas(
    'exact integrals',
    [...lemmas, { lead: ['It remains that '], comparison, domain }],
    context,
  );
};

/** ∫ f(t) dt from a to x is the polynomial R(x) if R(a) = 0 and R' = f. */
export const byDifferentiating: Method = ({ left, right }, domain, context) => {
  const [integral, value] = isCallOf(left, 'integrate') ? [left, right] : [right, left];
  if (!isCallOf(integral, 'integrate')) return undefined;
  const [body, t, start, end] = children(integral);
  const name = boundVariable(integral as Call);
  if (
    end.kind !== 'variable' ||
    holds(start, end.name) ||
    (name !== end.name && holds(body, end.name))
  )
    return undefined;
  const x = end.name;
  const isBound = domain.some(({ lower, upper, fixed }) =>
    [lower?.at, upper?.at, fixed].some((at) => at && holds(at, x)),
  );
  if (isBound) return undefined;
  // As polynomials, the two sides are equal at every x if they are so for an indeterminate x.
  const others = domain.filter((other) => other.name !== x);
  const isPolynomial = (node: Expression, argument: Expression): boolean =>
    orNothing(
      () => (requireDefined(call('coefficient', node, argument, number(0)), others, context), true),
    ) ?? false;
  if (!isPolynomial(body, t) || !isPolynomial(value, end)) return undefined;
  return fromLemmas(
    'differentiating both sides',
    [
      {
        lead: ['At the lower end of the integral, '],
        comparison: equation(call('subs', value, end, start), number(0)),
        domain: others,
      },
      {
        lead: ['The derivatives agree: '],
        comparison: equation(put(body, { [name]: variable(x) }), call('diff', value, end)),
        domain: others,
      },
    ],
    context,
  );
};
