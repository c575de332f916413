// The orthogonal polynomials as forms. Every family is a multiple of Jacobi's, Laguerre's or
// Hermite's. The formulas are those of sections 18.6, 18.7 and 18.9 of the NIST Digital Library.
import { requireAtMost } from '../../base/limits.js';
import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { Q, rational, sign } from '../../algebra/rationals/rational.js';
import { ORTHOGONAL_FAMILIES, type OrthogonalFamilyName } from '../../orthogonal/families.js';
import { asCount, Form, type Member } from './forms/form.js';
import { binomial, factorial, falling, HALF, overFactorial, pochhammer } from './forms/gamma.js';
import { alternating, inverse, over, power, powerOfTwo } from './forms/powers.js';
import { CONTIGUOUS_LIMITS } from './limits.js';
import { plus } from './regions/inequalities.js';
import type { Region } from './regions/region.js';

const { ZERO, constant } = Polynomial;

/** The value of a polynomial where one of its variables is a form. */
export function polynomialAt(polynomial: Polynomial, name: string, value: Form): Form {
  return polynomial
    .coefficientsIn(name)
    .reduceRight((sum, coefficient) => sum.mul(value).add(Form.of(coefficient)), Form.ZERO);
}

function multipliedOut(
  family: OrthogonalFamilyName,
  degree: number,
  parameters: readonly Polynomial[],
  argument: Form,
): Form {
  requireAtMost('a given degree', degree, CONTIGUOUS_LIMITS.count);
  const polynomial = ORTHOGONAL_FAMILIES[family].polynomial(degree, parameters, '#x');
  return polynomialAt(polynomial, '#x', argument);
}

/** A member as it stands, for a degree and an argument that allow nothing simpler. */
export function symbolOf(member: Member): Form {
  return Form.raised({ kind: 'member', member });
}

/** A parameter -k, for a symbolic integer k from 0 to the degree, gives a zero of order k at an end. */
function withZeroAtEnd(region: Region, member: Member): Form | undefined {
  const { family, degree, parameters, argument } = member;
  const axis = parameters.findIndex(
    (p) =>
      !p.isConstant() &&
      region.isDiscrete(p) &&
      p.denominator === 1n &&
      region.lowerBound(p.neg()) &&
      !region.lowerBound(p),
  );
  if (axis < 0 || !argument.asRationalFunction()) return undefined;
  const k = parameters[axis].neg();
  if (!region.isAtLeast(k, 0) || !region.isAtLeast(degree.sub(k), 0)) return undefined;
  const isJacobi = family === 'jacobi';
  const distance = isJacobi ? argument.add(Form.of(2 * axis - 1)).times(HALF) : argument.neg();
  return Form.product([
    isJacobi ? falling(region, degree.add(parameters[1 - axis]), k) : Form.ONE,
    inverse(region, falling(region, degree, k)),
    power(region, distance, k),
    memberForm(region, { ...member, degree: degree.sub(k), parameters: parameters.with(axis, k) }),
  ]);
}

/** The form of a member, with the convention that a negative degree gives 0. */
export function memberForm(region: Region, member: Member): Form {
  const { family, degree, parameters, argument } = member;
  if (!region.isAtLeast(degree, 0)) return Form.ZERO;
  const count = asCount(degree);
  if (count !== undefined) return multipliedOut(family, count, parameters, argument);
  const factored = withZeroAtEnd(region, member);
  if (factored) return factored;
  const atEnd = (): Form => binomial(region, degree.add(parameters[0]), degree);
  if (argument.isZero()) {
    const value = family === 'laguerre' ? atEnd() : atCentre(region, member);
    return value ?? symbolOf(member);
  }
  if (family === 'laguerre') return symbolOf(member);
  if (sign(argument.terms[0].coefficient.numerator.content()) < 0) {
    const reflected = { ...member, parameters: parameters.toReversed(), argument: argument.neg() };
    return alternating(degree).mul(memberForm(region, reflected));
  }
  return family === 'jacobi' && argument.sub(Form.ONE).isZero() ? atEnd() : symbolOf(member);
}

/** A polynomial of Legendre, Chebyshev or Gegenbauer is scale · P_n^(α,α). */
export function scaleOfFamily(
  region: Region,
  name: OrthogonalFamilyName,
  degree: Polynomial,
  parameters: readonly Polynomial[],
): { alpha: Polynomial; scale: Form } {
  if (name === 'legendre') return { alpha: ZERO, scale: Form.ONE };
  const lambda = name === 'gegenbauer' ? parameters[0] : constant(name === 'chebyshev' ? 0 : 1);
  const alpha = plus(lambda, Q.neg(HALF));
  const above =
    name === 'chebyshev' ? factorial(region, degree) : pochhammer(region, lambda.scale(2), degree);
  return { alpha, scale: above.mul(inverse(region, pochhammer(region, plus(alpha, 1), degree))) };
}

/** A function of the language, for a degree that is whole and not negative. */
export function familyForm(
  region: Region,
  name: OrthogonalFamilyName,
  degree: Polynomial,
  parameters: readonly Polynomial[],
  argument: Form,
): Form {
  const count = asCount(degree);
  if (count !== undefined) return multipliedOut(name, count, parameters, argument);
  if (name === 'jacobi' || name === 'laguerre' || name === 'hermite') {
    return memberForm(region, { family: name, degree, parameters, argument });
  }
  const { alpha, scale } = scaleOfFamily(region, name, degree, parameters);
  return scale.mul(
    memberForm(region, { family: 'jacobi', degree, parameters: [alpha, alpha], argument }),
  );
}

/** The member of degree n + `degree`, with these numbers added to its parameters. */
export function neighbour(member: Member, degree: number, ...shifts: number[]): Member {
  return {
    ...member,
    degree: plus(member.degree, degree),
    parameters: member.parameters.map((parameter, axis) => plus(parameter, shifts[axis] ?? 0)),
  };
}

/** The derivative of order k ≥ 0 by the member's argument. */
export function memberDerivative(region: Region, member: Member, k: Polynomial): Form {
  const { family, degree, parameters } = member;
  if (!region.isAtLeast(degree.sub(k), 0)) return Form.ZERO;
  const lowered = memberForm(region, {
    ...member,
    degree: degree.sub(k),
    parameters: parameters.map((parameter) => parameter.add(k)),
  });
  if (family === 'laguerre') return lowered.mul(alternating(k));
  if (family === 'hermite')
    return Form.product([lowered, powerOfTwo(k), falling(region, degree, k)]);
  const start = plus(Polynomial.sum([degree, ...parameters]), 1);
  return Form.product([lowered, powerOfTwo(k.neg()), pochhammer(region, start, k)]);
}

/** Whether the member is an even or an odd function of its argument. */
export function isSymmetric({ family, parameters: [alpha, beta] }: Member): boolean {
  return family === 'hermite' || (family === 'jacobi' && alpha.equals(beta));
}

/**
 * A symmetric member with the argument x as x^odd · half, where `half` is a multiple of a member
 * of half the degree. `square` is the value of x².
 */
export function halved(region: Region, member: Member, square: Form): { odd: number; half: Form } {
  const odd = region.isWhole(member.degree.scale(HALF)) ? 0 : 1;
  const degree = plus(member.degree, -odd).scale(HALF);
  const last = constant(rational(2 * odd - 1, 2));
  if (member.family === 'hermite') {
    const half = memberForm(region, {
      family: 'laguerre',
      degree,
      parameters: [last],
      argument: square,
    });
    const size = powerOfTwo(member.degree).mul(factorial(region, degree));
    return { odd, half: Form.product([alternating(degree), size, half]) };
  }
  const [alpha] = member.parameters;
  const argument = square.times(2).sub(Form.ONE);
  const half = Form.product([
    pochhammer(region, plus(alpha.add(degree), 1), plus(degree, odd)),
    factorial(region, degree),
    overFactorial(region, member.degree),
    memberForm(region, { family: 'jacobi', degree, parameters: [alpha, last], argument }),
  ]);
  return { odd, half };
}

function atCentre(region: Region, member: Member): Form | undefined {
  if (isSymmetric(member)) {
    const { odd, half } = halved(region, member, Form.ZERO);
    return odd ? Form.ZERO : half;
  }
  const gap = asCount(member.parameters[0].sub(member.parameters[1]));
  if (gap === undefined || Math.abs(gap) > CONTIGUOUS_LIMITS.parameterGap) return undefined;
  return raised(region, member, gap < 0 ? 0 : 1, (next) => memberForm(region, next));
}

/** The member through two whose parameter on `axis` is one higher. `formOf` gives their forms. */
export function raised(
  region: Region,
  member: Member,
  axis: number,
  formOf: (member: Member) => Form,
): Form {
  const shifts = axis === 0 ? [1, 0] : [0, 1];
  const [same, lower] = [0, -1].map((step) => formOf(neighbour(member, step, ...shifts)));
  if (member.family === 'laguerre') return same.sub(lower);
  const { degree, parameters } = member;
  const sum = plus(Polynomial.sum([degree, ...parameters]), 1);
  const other = degree.add(parameters[1 - axis]).scale(axis === 0 ? -1 : 1);
  return same
    .times(sum)
    .add(lower.times(other))
    .times(over(region, sum.add(degree)));
}

/** The members of a form, without those inside the arguments of others. */
export function membersOf(form: Form): Member[] {
  const byKey = new Map(form.factors.map(({ key, base }) => [key, base]));
  return [...byKey.values()].flatMap((base) => (base.kind === 'member' ? [base.member] : []));
}

/** Replaces each member for which `change` gives a form. No member may stand below the line. */
export function mapMembers(form: Form, change: (member: Member) => Form | undefined): Form {
  return Form.sum(
    form.terms.map(({ coefficient, factors }) =>
      Form.product(
        factors.map(({ base, exponent }) => {
          const changed = base.kind === 'member' ? change(base.member) : undefined;
          return changed ? changed.pow(asCount(exponent) as number) : Form.raised(base, exponent);
        }),
      ).times(coefficient),
    ),
  );
}
