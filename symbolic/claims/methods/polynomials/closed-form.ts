// Finds the closed form of an expression, and the domain where it should hold. This is search.
import { InputError } from '../../../base/errors.js';
import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { sign } from '../../../algebra/rationals/rational.js';
import type { Expression } from '../../../expression/syntax.js';
import { freeVariables, nodesIn } from '../../../expression/variables.js';
import { isOrthogonalFamily } from '../../../orthogonal/families.js';
import { inBasis } from '../../../recurrences/contiguous/basis.js';
import type { Form, Member } from '../../../recurrences/contiguous/forms/form.js';
import { CONTIGUOUS_LIMITS } from '../../../recurrences/contiguous/limits.js';
import {
  mapMembers,
  memberForm,
  membersOf,
  raised,
} from '../../../recurrences/contiguous/members.js';
import { Reader } from '../../../recurrences/contiguous/reading/reader.js';
import { holdsOrthogonalPolynomial } from '../../../recurrences/contiguous/reading/scope.js';
import { byCases } from '../../../recurrences/contiguous/regions/cases.js';
import {
  atLeastZero,
  plus,
  type Inequality,
} from '../../../recurrences/contiguous/regions/inequalities.js';
import { Region } from '../../../recurrences/contiguous/regions/region.js';
import { UnmetInequality } from '../../../recurrences/contiguous/regions/requirements.js';

import { Writer } from '../../../recurrences/contiguous/write.js';
import { attempt, orNothing } from '../../attempt.js';
import type { Domain } from '../../claim.js';
import { piecewise } from './piecewise.js';
import { plainPolynomial, rangesOf } from './regions.js';

/** The form with as few terms as we can give it, and with no given parameter of -1 or less. */
export function simplest(region: Region, given: Form): Form {
  function usual(member: Member): Form | undefined {
    const axis = member.parameters.findIndex(
      (p) => p.isConstant() && sign(plus(p, 1).constantTerm()) <= 0,
    );
    return axis < 0
      ? undefined
      : raised(region, member, axis, (next) => mapMembers(memberForm(region, next), usual));
  }
  const form = orNothing(() => mapMembers(given, usual)) ?? given;
  if (membersOf(form).length < 2) return form;
  const reduced = orNothing(() => inBasis(region, form).form) ?? form;
  return reduced.terms.length < form.terms.length ? reduced : form;
}

/** One expression for all of the region. Throws an InputError if there is none. */
export function closedFormOn(
  expression: Expression,
  whole: Region,
  fixed: ReadonlyMap<string, Expression>,
): Expression | undefined {
  const cases = byCases(whole, (region) => {
    const form = simplest(region, new Reader(region, fixed).read(expression));
    const written = new Writer(region, region.parts.quotients).form(form);
    // Reading it back cuts off the small degrees at which one of its denominators may vanish.
    new Reader(region, fixed).read(written);
    return written;
  });
  return cases && piecewise(cases);
}

/** The degree or order in a call, which must be an integer, 0 or more. */
function countIn(node: Expression): Expression[] {
  if (node.kind !== 'call') return [];
  if (isOrthogonalFamily(node.name)) return [node.args[0]];
  return ['diff', 'coefficient'].includes(node.name) ? node.args.slice(2) : [];
}

/** Assumes, one after another, the inequalities between real variables that a step needs. */
function search(
  expression: Expression,
  integers: string[],
  counts: Expression[],
): { value: Expression; domain: Domain } | undefined {
  const least = [
    ...integers.map((name) => Polynomial.variable(name)),
    ...counts.map((count) => plainPolynomial(count)),
  ];
  const assumed: Inequality[] = least
    .filter((value) => value?.variables.every((name) => integers.includes(name)))
    .map((value) => atLeastZero(value as Polynomial));
  for (let round = 0; round <= CONTIGUOUS_LIMITS.provisos; round++) {
    const names = new Set(assumed.flatMap(({ value }) => value.variables));
    const ranged = freeVariables(expression).filter(
      (name) => names.has(name) && !integers.includes(name),
    );
    const region = Region.of(integers, ranged).where(...assumed);
    const value = attempt(() => closedFormOn(expression, region, new Map()));
    if (!(value instanceof InputError)) {
      return value && { value, domain: rangesOf(region, [...integers, ...ranged]) };
    }
    if (!(value instanceof UnmetInequality) || value.inequality.value.degree() !== 1) break;
    assumed.push(value.inequality);
  }
  return undefined;
}

export function polynomialClosedForm(
  expression: Expression,
): { value: Expression; domain: Domain } | undefined {
  if (!holdsOrthogonalPolynomial(expression)) return undefined;
  const [nodes, free] = [nodesIn([expression]), freeVariables(expression)];
  const freeIn = (parts: Expression[]): string[] => {
    const names = parts.flatMap((part) => freeVariables(part));
    return free.filter((name) => names.includes(name));
  };
  const counts = nodes.flatMap(countIn);
  const exponents = nodes.flatMap((node) => (node.kind === 'power' ? [node.exponent] : []));
  // An exponent is real if it can be, as in (1 - x)^a, and otherwise an integer, as in x^m.
  const choices = [
    [],
    ...freeIn(exponents).map((name) => [{ kind: 'variable', name } as const]),
    exponents,
  ];
  for (const more of new Map(
    choices.map((choice) => [`${freeIn([...counts, ...choice])}`, choice]),
  ).values()) {
    const found = search(expression, freeIn([...counts, ...more]), counts);
    if (found) return found;
  }
  return undefined;
}
