import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import { fromPolynomial } from '../../../expression/from-algebra.js';
import { build, type Expression } from '../../../expression/syntax.js';
import { substituteVariables } from '../../../expression/variables.js';
import type { Derivation, Recurrence } from '../../../recurrences/proof/check.js';
import { NormalForm } from '../../../recurrences/proof/normal-form.js';
import { readSequence } from '../../../recurrences/proof/reading/read.js';
import { plus, Region } from '../../../recurrences/proof/region.js';
import {
  replacementOf,
  summandAt,
  type SumRelation,
} from '../../../recurrences/proof/sum-relation.js';
import {
  add,
  composed,
  ofAtom,
  scale,
  subtract,
  sumsIn,
  type Sequence,
  type Substitution,
} from '../../../recurrences/proof/terms.js';
import { Writer } from '../../../recurrences/write.js';
import { orNothing } from '../../attempt.js';
import type { Comparison } from '../../claim.js';
import type { ProofStep } from '../method.js';
import { equation } from './lemmas.js';

/** Whether a derivation holds a step of one of these kinds. */
export function uses({ step, premises }: Derivation, ...kinds: string[]): boolean {
  return kinds.includes(step.kind) || premises.some((premise) => uses(premise, ...kinds));
}

const listed = (items: readonly ProofStep[], separator: string): ProofStep =>
  items.flatMap((item, position) => (position === 0 ? item : [separator, ...item]));

/** A case of the proof. */
interface Case {
  /** The equations and inequalities that define it. */
  readonly where: readonly ProofStep[];
  /** The variables of the claim through the present ones. */
  readonly origin: Substitution;
  /** The goal is not the claim itself, but an identity that its proof needs. */
  readonly isAside: boolean;
}

const narrowed = (part: Case, ...conditions: ProofStep[]): Case => ({
  ...part,
  where: [...part.where, ...conditions],
});

const replaced = (part: Case, name: string, form: Polynomial, condition: ProofStep): Case => ({
  ...narrowed(part, condition),
  origin: composed(part.origin, name, form),
});

/** Writes a derivation out. Cases that take nothing but arithmetic are only listed. */
class Explanation {
  readonly steps: ProofStep[] = [];
  readonly direct: Case[] = [];

  visit({ step, premises }: Derivation, writer: Writer, part: Case): void {
    const lead: ProofStep =
      part.where.length > 0 ? ['For ', ...listed(part.where, ', '), ': '] : [];
    const show = (form: Polynomial): Expression => writer.polynomial(form);
    const aside = { ...part, isAside: true };
    switch (step.kind) {
      case 'empty':
        return;
      case 'cancel':
        if (!part.isAside) this.direct.push(part);
        return;
      case 'read':
        return this.visit(premises[0], writer, part);
      case 'halves':
        return premises.forEach((premise, side) => {
          const offset = Polynomial.constant(step.form.constantTerm());
          const bound: Comparison = {
            left: show(step.form.sub(offset)),
            relation: side ? '>=' : '<',
            right: show(offset.neg()),
          };
          this.visit(premise, writer, isNarrow(premise) ? part : narrowed(part, [bound]));
        });
      case 'substitute': {
        const condition = [equation(show(Polynomial.variable(step.variable)), show(step.value))];
        return this.visit(
          premises[0],
          writer,
          replaced(part, step.variable, step.value, condition),
        );
      }
      case 'residues':
        return premises.forEach((premise, residue) => {
          const n = Polynomial.variable(step.variable);
          const form = plus(n.scale(step.modulus), residue);
          this.visit(
            premise,
            writer,
            replaced(part, step.variable, form, [show(form), ' in place of ', show(n)]),
          );
        });
      case 'sum': {
        const inner = writer.withIndex(step.index);
        this.steps.push([...lead, ...telescoping(step, writer, inner)]);
        this.visit(premises[0], inner, aside);
        return this.visit(premises[1], writer, part);
      }
      case 'recurrence':
        this.visit(premises[0], writer, aside);
        this.steps.push([...lead, ...induction(step, writer, part.isAside)]);
        return premises.slice(1).forEach((premise) => this.visit(premise, writer, part));
    }
  }
}

/** The value of one side in a case that fixes every integer variable. */
function firstValue(side: Expression, origin: Substitution, writer: Writer): ProofStep | undefined {
  if (!Object.values(origin).every((value) => value.isConstant())) return undefined;
  const values = Object.fromEntries(
    Object.entries(origin).map(([name, value]) => [name, fromPolynomial(value)]),
  );
  const terms = orNothing(() =>
    new NormalForm().of(readSequence(substituteVariables(side, values), new Region([]))),
  );
  const point = Object.entries(values).map(([name, value]) => [
    equation(build.variable(name), value),
  ]);
  return (
    terms && ['For ', ...listed(point, ', '), ', both sides are ', writer.sequence(terms), '.']
  );
}

/** Without the terms at the ends, if they cancel. */
function shortened(terms: Sequence): Sequence {
  const [ends, sums] = [true, false].map((isEnd) =>
    terms.filter((term) => (sumsIn([term]).length === 0) === isEnd),
  );
  return orNothing(() => new NormalForm().of(ends))?.length === 0 ? sums : terms;
}

/** Whether every case below fixes a variable, which says more than an inequality. */
function isNarrow({ step, premises }: Derivation): boolean {
  return step.kind === 'halves'
    ? premises.every(isNarrow)
    : ['substitute', 'empty'].includes(step.kind);
}

function telescoping(relation: SumRelation, outer: Writer, writer: Writer): ProofStep {
  const k = Polynomial.variable(relation.index);
  const others = relation.others.map(({ coefficient, sum }) =>
    scale(summandAt(sum, k), coefficient),
  );
  const summand = subtract(summandAt(relation.sum, k), add(...others));
  const identity = equation(
    outer.sequence(ofAtom(relation.sum)),
    outer.sequence(shortened(replacementOf(relation))),
  );
  if (relation.certificate.length === 0)
    return ['Comparing the sums term by term gives ', identity, '.'];
  const hasFactorials = relation.certificate.some(({ factors }) =>
    factors.some(({ power }) => power < 0),
  );
  const certificate = (offset: number): Expression =>
    build.call('G', writer.polynomial(plus(k, offset)));
  return [
    'The certificate ',
    equation(certificate(0), writer.sequence(relation.certificate)),
    ' satisfies ',
    equation(build.subtract(certificate(1), certificate(0)), writer.sequence(summand)),
    ' for ',
    writer.polynomial(k),
    ' from ',
    writer.polynomial(relation.lower),
    ' to ',
    writer.polynomial(relation.upper),
    `, and has no pole there${hasFactorials ? ' (1/m! is 0 for m < 0)' : ''}. Summing, with the terms at the ends, gives `,
    identity,
    '.',
  ];
}

function induction(
  { variable, direction, coefficients }: Recurrence,
  writer: Writer,
  isAside: boolean,
): ProofStep {
  const n = Polynomial.variable(variable);
  const terms = coefficients.map((coefficient, steps) => {
    const factor = writer.rationalFunction(RationalFunction.of(coefficient));
    const value = build.call('D', writer.polynomial(plus(n, steps * direction)));
    return factor.kind === 'negate'
      ? build.negate(build.multiply([factor.operand, value]))
      : build.multiply([factor, value]);
  });
  const count = coefficients.length === 2 ? 'value' : `${coefficients.length - 1} values`;
  return [
    `The difference D of the two sides${isAside ? ' of that identity' : ''} satisfies `,
    equation(build.add(terms.toReversed()), build.number(0)),
    `. The leading coefficient is not zero, so D is zero if it is so at the ${direction > 0 ? 'first' : 'last'} ${count} of `,
    writer.polynomial(n),
    '.',
  ];
}

/** The written proof of a claim with the left side `left` and the given variables. */
export function explain(
  derivation: Derivation,
  region: Region,
  left: Expression,
  variables: readonly string[],
): ProofStep[] {
  const [explanation, writer] = [new Explanation(), new Writer(variables)];
  const origin = Object.fromEntries(
    region.variables.map((name) => [name, Polynomial.variable(name)]),
  );
  explanation.visit(derivation, writer, { where: [], origin, isAside: false });
  const { steps, direct } = explanation;
  const shifts =
    'agree once factorials and polynomials that differ by integer shifts are written through one another.';
  for (const part of direct) {
    const lead = part.where.length > 0 ? ['For ', ...listed(part.where, ', '), ', the'] : ['The'];
    steps.push(firstValue(left, part.origin, writer) ?? [...lead, ` two sides ${shifts}`]);
  }
  const parameters = variables
    .filter((name) => !region.has(name))
    .map((name) => [build.variable(name)]);
  if (parameters.length > 0)
    steps.push([
      'This holds for almost all ',
      ...listed(parameters, ', '),
      ', and by continuity wherever both sides are defined.',
    ]);
  return steps;
}
