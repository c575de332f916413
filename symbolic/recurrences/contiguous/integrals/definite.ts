// Definite integrals: the proof of convergence, and the change to a standard span.
import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { unsupported } from '../../../expression/exact/conditions.js';
import { inVanishingBasis } from '../basis.js';
import { holds, substitute } from '../calculus.js';
import { Form, type Term } from '../forms/form.js';
import { factorsOf, oriented, sideOf, takePower } from '../forms/powers.js';
import { CONTIGUOUS_LIMITS } from '../limits.js';
import { memberDerivative } from '../members.js';
import { orElse } from '../or-else.js';
import { aboveZero, atLeastZero, plus } from '../regions/inequalities.js';
import type { Region } from '../regions/region.js';
import { requireShown } from '../regions/requirements.js';
import { antiderivative, isPlainPolynomial } from './antiderivative.js';
import type { Derivation, Ends, Step } from './derivation.js';
import {
  convergenceConditions,
  DISTANCES,
  FROM_START,
  inside,
  integrandOf,
  S,
  type Span,
} from './integrand.js';
import { StandardIntegral } from './standard.js';

/** The region with the variable between the ends, as far as we know which of them is the lower. */
export function between(region: Region, name: string, ends: Ends): Region {
  const [from, to] = ends.map((end) => end?.asPolynomial());
  const t = Polynomial.variable(name);
  if (!ends[0] || !ends[1]) {
    return region.where(...(from ? [aboveZero(t.sub(from))] : to ? [aboveZero(to.sub(t))] : []));
  }
  if (!from || !to) return region;
  const side = sideOf(region, to.sub(from));
  if (side === 0) return region;
  // If the interval may shrink to a point, the integrand must be continuous up to its ends.
  const isStrict = region.isNonzero(to.sub(from));
  return region.where(
    ...[t.sub(from), to.sub(t)].map((gap) => ({ value: gap.scale(side), isStrict })),
  );
}

/** The polynomials in the variable that stand under a symbolic power or below the line. */
function basesOf(region: Region, { terms }: Form, name: string): Polynomial[] {
  const bases = terms.flatMap(({ coefficient, factors }) => [
    ...factors.flatMap(({ base }) => (base.kind === 'polynomial' ? [base.value] : [])),
    ...(coefficient.denominator.variables.includes(name) ? factorsOf(coefficient) : [])
      .filter(({ power }) => power < 0)
      .map(({ polynomial }) => oriented(region, polynomial)),
  ]);
  const moving = bases.filter(({ variables }) => variables.includes(name));
  return [...new Map(moving.map((base) => [`${base}`, base])).values()];
}

/**
 * Shows that the integrand is one weight times a polynomial. It then stays so at exceptional values
 * of the parameters, and its integral depends continuously on them.
 */
function requireOneWeight(region: Region, form: Form, name: string): void {
  const parts = form.terms.map((term) => integrandOf(term, basesOf(region, form, name), name));
  for (const { orders, decay, members } of parts) {
    const isAlike =
      decay.sub(parts[0].decay).degree(name) <= 0 &&
      orders.every((order, base) => region.isWhole(order.sub(parts[0].orders[base]))) &&
      members.every(({ argument }) => isPlainPolynomial(argument, name));
    if (!isAlike) throw unsupported('the terms of an integrand have different weights');
  }
}

/** Shows that each power is bounded, or has its only singularity at an end and is integrable there. */
export function requireConvergent(
  outer: Region,
  within: Region,
  form: Form,
  name: string,
  ends: readonly Form[],
): void {
  requireOneWeight(within, form, name);
  for (const base of basesOf(within, form, name)) {
    const atEnds = ends.map((end) => substitute(outer, Form.of(base), name, end).asPolynomial());
    const isClear = (value?: Polynomial): boolean => !!value && outer.isNonzero(value);
    const isInside = base.degree(name) === 1 && within.isNonzero(base);
    if (isInside && atEnds.every(isClear)) continue;
    const isAtEnd = isInside && atEnds.every((value) => value?.isZero() || isClear(value));
    for (const term of form.terms) {
      const { order } = takePower(term, base);
      if (!isAtEnd && !within.isWhole(order) && !within.shows(atLeastZero(base))) {
        throw unsupported('an integrand may be singular inside the interval');
      }
      const condition = isAtEnd ? aboveZero(plus(order, 1)) : atLeastZero(order);
      requireShown(within, condition, 'an integral converges');
    }
  }
}

/** Whether the term is a polynomial of a given degree times at most one member. */
function isElementary(term: Term, name: string): boolean {
  const moving = term.factors.filter((factor) => holds(factor, name));
  return (
    !term.coefficient.denominator.variables.includes(name) &&
    moving.every(({ base }) => base.kind === 'member') &&
    integrandOf(term, [], name).members.length <= 1
  );
}

/** The same integrand in terms that each converge. Throws unless its integral is shown to. */
function inConvergentTerms(outer: Region, span: Span, given: Form): Form {
  const region = inside(outer, span);
  const converges = ({ terms }: Form): boolean =>
    terms.every((term) =>
      convergenceConditions(span, integrandOf(term, DISTANCES[span])).every((condition) =>
        region.showsAfterCuts(condition),
      ),
    );
  let form = given;
  for (let round = 0; round < CONTIGUOUS_LIMITS.cancellation && !converges(form); round++) {
    form = inVanishingBasis(region, form, (member) =>
      memberDerivative(region, member, Polynomial.ONE),
    );
  }
  if (!converges(form)) form = given;
  requireConvergent(
    outer,
    region,
    form,
    S,
    DISTANCES[span].map((_, end) => Form.of(end)),
  );
  return form;
}

/**
 * The integral of a form in the named variable. The function behind the form must be continuous
 * on the region that `between` gives. Throws unless the integral is shown to converge.
 */
export function definiteIntegral(
  outer: Region,
  form: Form,
  name: string,
  [from, to]: Ends,
): Derivation {
  const given = { region: outer, integrand: form, variable: name, ends: [from, to] } as const;
  const s = Form.of(FROM_START);
  function standard(span: Span, point: Form, scale = Form.ONE): Derivation {
    const moved = substitute(inside(outer, span), form, name, point);
    const integrand = inConvergentTerms(outer, span, moved);
    const steps: Step[] = [];
    const value = new StandardIntegral(outer, span, steps).of(integrand).mul(scale);
    return { ...given, route: { point, scale, standard: { span, integrand }, steps }, value };
  }
  if (!from || !to) {
    const point = from?.add(s) ?? to?.sub(s);
    return point ? standard('half-line', point) : standard('line', s);
  }
  function byAntiderivative(ends: readonly [Form, Form]): Derivation {
    const within = between(outer, name, ends);
    requireConvergent(outer, within, form, name, ends);
    const primitive = antiderivative(within, form, name);
    const [start, end] = ends.map((at) => substitute(outer, primitive, name, at));
    return { ...given, route: { primitive }, value: end.sub(start) };
  }
  if (form.terms.every((term) => isElementary(term, name))) return byAntiderivative([from, to]);
  // The half of a symmetric interval is run through from its centre.
  const members = form.terms.flatMap((term) => integrandOf(term, [], name).members);
  const isInward = members.some(({ argument }) => substitute(outer, argument, name, to).isZero());
  const [start, end] = isInward ? [to, from] : [from, to];
  return orElse(
    () => standard('unit', start.add(end.sub(start).mul(s)), to.sub(from)),
    () => byAntiderivative([from, to]),
  );
}
