// The written evaluation of one integral. Each sentence states an equation that a reader can check.
import { printExpression } from '../../../expression/print.js';
import { build, type Expression } from '../../../expression/syntax.js';
import { substitute } from '../../../recurrences/contiguous/calculus.js';
import { Form, keyOfMember } from '../../../recurrences/contiguous/forms/form.js';
import { alternating, reciprocal } from '../../../recurrences/contiguous/forms/powers.js';
import type { Derivation, Step } from '../../../recurrences/contiguous/integrals/derivation.js';
import {
  FROM_START,
  inside,
  integrandOf,
  S,
} from '../../../recurrences/contiguous/integrals/integrand.js';
import {
  formOfWeight,
  rodriguesScale,
  type Weight,
} from '../../../recurrences/contiguous/integrals/rodrigues.js';
import type { IntegralWriter } from '../../../recurrences/contiguous/integrals/write.js';
import { membersOf, symbolOf } from '../../../recurrences/contiguous/members.js';
import { aboveZero, plus } from '../../../recurrences/contiguous/regions/inequalities.js';
import type { Comparison } from '../../claim.js';
import type { ProofStep } from '../method.js';
import { equation } from './identity.js';

/** Of the steps of one integral, only the first are written out. */
export const MOST_WRITTEN_REDUCTIONS = 40;

const REASONS = {
  bateman: "Bateman's fractional integral gives ",
  product: 'The product of two Chebyshev polynomials is a sum of two, so ',
  raising: 'The contiguous relation that raises a parameter gives ',
  parts: 'Integration by parts, with the values at the ends, gives ',
  square:
    'We take the square of the distance from the centre as the variable. The quadratic transformation then gives ',
} as const;

export function listed(parts: readonly (Comparison | Expression)[]): ProofStep {
  return parts.flatMap((part, index) =>
    index === 0 ? [part] : [index + 1 < parts.length ? ', ' : ' and ', part],
  );
}

/** Whether the standard variable is the variable of the integral itself. */
export function isStandard({ route }: Derivation): boolean {
  return 'point' in route && route.point.sub(Form.of(FROM_START)).isZero();
}

/** The values of the polynomials in a form at those of the points where they have a closed form. */
function endValues(
  writer: IntegralWriter,
  form: Form,
  name: string,
  points: readonly Form[],
): Comparison[] {
  return membersOf(form).flatMap((member) =>
    (member.argument.variables.includes(name) ? points : []).flatMap((point) => {
      const [value, argument] = [writer.asNamed(member), member.argument].map((part) =>
        substitute(writer.region, part, name, point),
      );
      if (membersOf(value).length > 0) return [];
      return [equation(writer.member({ ...member, argument }), writer.form(value))];
    }),
  );
}

function byAntiderivative(
  writer: IntegralWriter,
  { integrand, variable, ends }: Derivation,
  primitive: Form,
): ProofStep[] {
  const isProduct = integrand.terms.some(
    (term) => integrandOf(term, [], variable).members.length > 1,
  );
  const words = isProduct
    ? "Green's formula for the differential equation of the polynomials gives an antiderivative: "
    : 'The rules for derivatives give an antiderivative: ';
  const slope = build.call('diff', writer.form(primitive), writer.variable(variable));
  const values = endValues(writer, primitive, variable, ends as readonly Form[]);
  return [
    [words, equation(slope, writer.form(integrand)), '.'],
    ...(values.length > 0 ? [['At the ends, ', ...listed(values), '.']] : []),
  ];
}

/** A cofactor of a member as one of the polynomial that is written for it. */
function besideNamed(writer: IntegralWriter, { member }: Weight, cofactor: Form): Form {
  return Form.product([cofactor, symbolOf(member), reciprocal(writer.asNamed(member).single)]);
}

function orthogonality(writer: IntegralWriter, weight: Weight): ProofStep {
  return [
    'For the weight ',
    writer.form(formOfWeight(weight)),
    ', the polynomial ',
    writer.member(weight.member),
    ' is orthogonal to every polynomial of lower degree',
  ];
}

function withoutPoles(
  writer: IntegralWriter,
  { weight, cofactor, kept, poles }: Step & { rule: 'poles' },
  result: Comparison,
): ProofStep[] {
  const values = endValues(
    writer,
    cofactor,
    S,
    poles.map((end) => Form.of(end)),
  );
  const [whole, part] = [cofactor, kept].map((f) => writer.form(besideNamed(writer, weight, f)));
  return [
    [
      ...(values.length > 0 ? ['Since ', ...listed(values), ', the function '] : ['The function ']),
      whole,
      ' has the same principal parts at the ends as ',
      part,
      ', and the two differ by a polynomial of degree below ',
      writer.polynomial(weight.member.degree),
      '.',
    ],
    [...orthogonality(writer, weight), ', so ', result, '.'],
  ];
}

/** @param stated The members whose Rodrigues' formula has been stated. */
function byRodrigues(
  writer: IntegralWriter,
  { weight, cofactor, rest }: Step & { rule: 'rodrigues' },
  result: Comparison,
  stated: Set<string>,
): ProofStep[] {
  const { member, span, exponents } = weight;
  const remaining = rest?.integrand ?? Form.ZERO;
  const factor = writer.form(besideNamed(writer, weight, cofactor));
  const isIntegrable = exponents.every((power) => writer.region.shows(aboveZero(plus(power, 1))));
  if (remaining.isZero() && isIntegrable) {
    return [[...orthogonality(writer, weight), ', such as ', factor, ', so ', result, '.']];
  }
  const derivativeOf = (f: Expression): Expression =>
    build.call('diff', f, writer.variable(S), writer.polynomial(member.degree));
  const raised = formOfWeight(weight, member.degree);
  const scale = rodriguesScale(inside(writer.region, span), weight).mul(
    reciprocal(besideNamed(writer, weight, Form.ONE).single),
  );
  const formula = equation(
    writer.form(formOfWeight(weight).mul(writer.asNamed(member))),
    build.multiply([
      writer.form(scale.mul(alternating(member.degree))),
      derivativeOf(writer.form(raised)),
    ]),
  );
  const isNew = !stated.has(keyOfMember(member));
  stated.add(keyOfMember(member));
  return [
    ...(isNew ? [["Rodrigues' formula says that ", formula, '.']] : []),
    [
      "Integration by parts moves the derivative in Rodrigues' formula to the other factor, where ",
      equation(
        derivativeOf(factor),
        writer.form(remaining.mul(reciprocal(raised.mul(scale).single))),
      ),
      '. The boundary terms vanish, so ',
      result,
      '.',
    ],
  ];
}

function reduction(writer: IntegralWriter, step: Step, stated: Set<string>): ProofStep[] {
  const { given, closed = Form.ZERO, rest } = step;
  const remaining = rest && !rest.integrand.isZero() ? [writer.standard(rest)] : [];
  const result = equation(writer.standard(given), build.add([writer.form(closed), ...remaining]));
  switch (step.rule) {
    case 'euler':
      return [[`Euler's ${given.span === 'unit' ? 'Beta' : 'Gamma'} integral gives `, result, '.']];
    case 'rodrigues':
      return byRodrigues(writer, step, result, stated);
    case 'poles':
      return withoutPoles(writer, step, result);
    default:
      return [[REASONS[step.rule], result, '.']];
  }
}

/** @param integral How the integral is written. */
export function evaluationOf(
  writer: IntegralWriter,
  derivation: Derivation,
  integral: Expression,
): ProofStep[] {
  const { route, variable } = derivation;
  if ('primitive' in route) return byAntiderivative(writer, derivation, route.primitive);
  const { point, scale, standard, steps } = route;
  const scaled = build.multiply([writer.form(scale), writer.standard(standard)]);
  const change = isStandard(derivation)
    ? ['We have ']
    : ['The substitution ', equation(writer.variable(variable), writer.form(point)), ' gives '];
  const end = standard.integrand.terms.length > 1 ? ', which we take term by term.' : '.';
  const isSame = printExpression(integral) === printExpression(scaled);
  const [stated, omitted] = [new Set<string>(), steps.length - MOST_WRITTEN_REDUCTIONS];
  return [
    ...(isSame ? [] : [[...change, equation(integral, scaled), end]]),
    ...steps.slice(0, MOST_WRITTEN_REDUCTIONS).flatMap((step) => reduction(writer, step, stated)),
    ...(omitted > 0 ? [['The further steps are of the same kinds, and are not written out.']] : []),
  ];
}
