// With x = cos θ and z = x + √(x² - 1), the Chebyshev polynomial T_n(x) is (z^n + z^(-n)) / 2.
import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { asCount, Form, type Member } from './forms/form.js';
import { HALF, overFactorial, pochhammer } from './forms/gamma.js';
import { inverse, over } from './forms/powers.js';
import { CONTIGUOUS_LIMITS } from './limits.js';
import { familyForm, mapMembers, memberForm, neighbour, raised } from './members.js';
import { plus, withoutConstant } from './regions/inequalities.js';
import type { Region } from './regions/region.js';

/** How far the parameters of a Jacobi polynomial lie above -1/2, if by small integers. */
function heights({ family, parameters }: Member): number[] | undefined {
  const gaps = parameters.map((parameter) => asCount(plus(parameter, HALF)) ?? Infinity);
  return family === 'jacobi' && gaps.every((gap) => Math.abs(gap) <= CONTIGUOUS_LIMITS.parameterGap)
    ? gaps
    : undefined;
}

export function isChebyshev(member: Member): boolean {
  return heights(member)?.every((height) => height === 0) ?? false;
}

/** The Jacobi polynomial with both parameters -1/2, divided by T_n. */
function scaleOf(region: Region, { degree }: Member): Form {
  return pochhammer(region, Polynomial.constant(HALF), degree).mul(overFactorial(region, degree));
}

/** The product of two such polynomials of one argument, by 2 T_m T_n = T_(m+n) + T_|m-n|. */
export function chebyshevProduct(region: Region, first: Member, second: Member): Form {
  const gap = first.degree.sub(second.degree);
  const degrees = [first.degree.add(second.degree), region.isAtLeast(gap, 0) ? gap : gap.neg()];
  const parts = degrees.map((n) => familyForm(region, 'chebyshev', n, [], first.argument));
  return Form.product([Form.sum(parts), scaleOf(region, first), scaleOf(region, second)]).times(
    HALF,
  );
}

/** A Jacobi polynomial through two whose parameter on `axis` is one lower. */
function lowered(
  region: Region,
  member: Member,
  axis: number,
  formOf: (member: Member) => Form,
): Form {
  const [same, higher] = [0, 1].map((step) =>
    neighbour(member, step, ...(axis ? [0, -1] : [-1, 0])),
  );
  const side = axis === 0 ? -1 : 1;
  const { degree, parameters } = member;
  return formOf(same)
    .times(degree.add(parameters[axis]))
    .add(formOf(higher).times(higher.degree.scale(side)))
    .mul(inverse(region, Form.ONE.add(member.argument.times(side))))
    .times(over(region, plus(Polynomial.sum([degree, degree, ...parameters]), 1)).scale(2));
}

/** z^exponent, where the constant term of the exponent is multiplied out. */
function turn(cosine: RationalFunction, exponent: Polynomial): Form {
  const { numerator, denominator } = cosine;
  const radicand = numerator.pow(2).sub(denominator.pow(2));
  const steps = Number(exponent.constantTerm().s * exponent.constantTerm().n);
  const sine = Form.raised({ kind: 'radicand', value: radicand }, Polynomial.constant(HALF)).times(
    RationalFunction.of(denominator).inverse().scale(Math.sign(steps)),
  );
  const rest = Form.of(cosine).add(sine).pow(Math.abs(steps));
  return Form.raised({ kind: 'turn', cosine }, withoutConstant(exponent)).mul(rest);
}

/** Writes every Jacobi polynomial with half-integer parameters and a rational argument in z. */
export function inPowersOfTurns(region: Region, form: Form): Form {
  const expand = (member: Member): Form => mapMembers(memberForm(region, member), change);
  function change(member: Member): Form | undefined {
    const [gaps, cosine] = [heights(member), member.argument.asRationalFunction()];
    if (!gaps || !cosine) return undefined;
    const axis = gaps.findIndex((gap) => gap !== 0);
    if (axis >= 0) return (gaps[axis] < 0 ? raised : lowered)(region, member, axis, expand);
    const sum = turn(cosine, member.degree).add(turn(cosine, member.degree.neg()));
    return sum.mul(scaleOf(region, member)).times(HALF);
  }
  return mapMembers(form, change);
}
