// Members whose degrees and parameters differ by constant integers form a class. All of a class are
// combinations of two: those with its highest parameters and the degrees N and N + 1.
import { requireAtMost } from '../../base/limits.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { unsupported } from '../../expression/exact/conditions.js';
import { ORTHOGONAL_FAMILIES } from '../../orthogonal/families.js';
import { asCount, Form, keyOfMember, type Member } from './forms/form.js';
import { over } from './forms/powers.js';
import { CONTIGUOUS_LIMITS } from './limits.js';
import { mapMembers, membersOf, neighbour, polynomialAt, raised, symbolOf } from './members.js';
import type { Region } from './regions/region.js';

const { of, variable } = RationalFunction;

/** The differences of the degrees and of the parameters, if the two are of one class. */
function offsets(member: Member, origin: Member): number[] | undefined {
  if (member.family !== origin.family || !member.argument.sub(origin.argument).isZero()) {
    return undefined;
  }
  const gaps = [
    member.degree.sub(origin.degree),
    ...member.parameters.map((parameter, axis) => parameter.sub(origin.parameters[axis])),
  ].map(asCount);
  return gaps.every((gap) => gap !== undefined) ? gaps : undefined;
}

/** The member of degree N of the class of `member`. Raising a parameter lowers the degree. */
function originOf(region: Region, member: Member, all: readonly Member[]): Member {
  const gaps = all.map((other) => offsets(other, member)).filter((gap) => gap !== undefined);
  // A negative integer parameter rises to 0, since its polynomials vanish at an end.
  const shifts = member.parameters.map((parameter, axis) =>
    Math.max(-(asCount(parameter) ?? 0), ...gaps.map((gap) => gap[axis + 1])),
  );
  const total = (parts: number[]): number => parts.reduce((sum, part) => sum + part, 0);
  const lowest = Math.min(...gaps.map(total)) - total(shifts);
  const highest = Math.max(...gaps.map(([degree]) => degree));
  requireAtMost('the difference of two degrees', highest - lowest, CONTIGUOUS_LIMITS.degreeGap);
  const origin = neighbour(member, lowest, ...shifts);
  if (!region.isAtLeast(origin.degree, 0)) throw unsupported('a degree passes through zero');
  return origin;
}

/** A coefficient of a relation of the table of families, at the member's argument. */
function at({ argument }: Member, coefficient: RationalFunction): Form {
  return polynomialAt(coefficient.numerator, '#x', argument);
}

function ruleArguments({
  degree,
  parameters,
}: Member): [RationalFunction, RationalFunction[], RationalFunction] {
  return [of(degree), parameters.map((parameter) => of(parameter)), variable('#x')];
}

/** A member of degree n + 1 through those of the degrees n and n - 1, for n ≥ 1. */
function byRecurrence(region: Region, member: Member, formOf: (member: Member) => Form): Form {
  const middle = neighbour(member, -1);
  const rule = ORTHOGONAL_FAMILIES[member.family].recurrence(...ruleArguments(middle));
  return at(member, rule.current)
    .mul(formOf(middle))
    .add(at(member, rule.previous).mul(formOf(neighbour(member, -2))))
    .times(over(region, rule.next.numerator));
}

export interface Reduction {
  readonly form: Form;
  /** Each member that was replaced, with what replaced it. */
  readonly replaced: readonly { readonly member: Member; readonly form: Form }[];
}

/** The second member of a basis, given the first. */
type Partner = (origin: Member) => Form;

/** The form with two members for each class. */
export function inBasis(
  region: Region,
  form: Form,
  partner: Partner = (origin) => symbolOf(neighbour(origin, 1)),
): Reduction {
  const all = membersOf(form);
  const origins = all.map((member) => originOf(region, member, all));
  const known = new Map<string, Form>();
  function reduce(member: Member, origin: Member): Form {
    const key = keyOfMember(member);
    let result = known.get(key);
    if (result) return result;
    const [step, ...shifts] = offsets(member, origin) as number[];
    const formOf = (next: Member): Form => reduce(next, origin);
    const axis = shifts.findIndex((shift) => shift < 0);
    if (axis >= 0) result = raised(region, member, axis, formOf);
    else if (step > 1) result = byRecurrence(region, member, formOf);
    else result = step === 0 ? symbolOf(origin) : partner(origin);
    known.set(key, result);
    return result;
  }
  const replaced = all
    .map((member, index) => ({ member, form: reduce(member, origins[index]) }))
    .filter(({ member, form: result }) => !result.sub(symbolOf(member)).isZero());
  return { form: mapMembers(form, (member) => known.get(keyOfMember(member))), replaced };
}

/**
 * The form in the basis of p_N and σ p_N', where σ vanishes at the ends of the family's interval.
 * A combination that vanishes at an end then shows this in each term.
 */
export function inVanishingBasis(
  region: Region,
  form: Form,
  derivativeOf: (member: Member) => Form,
): Form {
  return inBasis(region, form, (origin) => {
    const rule = ORTHOGONAL_FAMILIES[origin.family].derivative(...ruleArguments(origin));
    return at(origin, rule.slope)
      .mul(derivativeOf(origin))
      .sub(at(origin, rule.current).mul(symbolOf(origin)))
      .times(over(region, rule.next.numerator));
  }).form;
}
