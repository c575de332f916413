import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import { build, type Expression } from '../../../expression/syntax.js';
import type { Derivation, Recurrence } from '../../../recurrences/proof/check.js';
import { plus } from '../../../recurrences/proof/region.js';
import {
  replacementOf,
  summandAt,
  type SumRelation,
} from '../../../recurrences/proof/sum-relation.js';
import { add, ofAtom, scale, subtract } from '../../../recurrences/proof/terms.js';
import type { Writer } from '../../../recurrences/write.js';
import type { Comparison } from '../../claim.js';
import type { ProofStep } from '../method.js';
import { equation } from './lemmas.js';

/** Whether a derivation holds a step of one of these kinds. */
export function uses({ step, premises }: Derivation, ...kinds: string[]): boolean {
  return kinds.includes(step.kind) || premises.some((premise) => uses(premise, ...kinds));
}

const listed = (items: readonly ProofStep[], separator: string): ProofStep =>
  items.flatMap((item, position) => (position === 0 ? item : [separator, ...item]));

/** Writes a derivation out. Cases that take nothing but arithmetic are only listed. */
class Explanation {
  readonly steps: ProofStep[] = [];
  /** The cases that are settled by writing the terms out. */
  readonly direct: ProofStep[] = [];

  /**
   * @param where The equations and inequalities that define the present case.
   * @param isAside The goal is not the claim itself, but an identity that its proof needs.
   */
  visit(
    { step, premises }: Derivation,
    writer: Writer,
    where: readonly ProofStep[],
    isAside: boolean,
  ): void {
    const lead: ProofStep = where.length > 0 ? ['For ', ...listed(where, ', '), ': '] : [];
    const next = (position: number, ...conditions: ProofStep[]): void =>
      this.visit(premises[position], writer, [...where, ...conditions], isAside);
    const show = (form: Polynomial): Expression => writer.polynomial(form);
    switch (step.kind) {
      case 'empty':
        return;
      case 'cancel':
        if (!isAside) this.direct.push(listed(where, ', '));
        return;
      case 'read':
        return next(0);
      case 'halves':
        return premises.forEach((premise, side) => {
          const offset = Polynomial.constant(step.form.constantTerm());
          const bound: Comparison = {
            left: show(step.form.sub(offset)),
            relation: side ? '>=' : '<',
            right: show(offset.neg()),
          };
          const isImplied =
            ['substitute', 'halves'].includes(premise.step.kind) && isNarrow(premise);
          next(side, ...(isImplied ? [] : [[bound]]));
        });
      case 'substitute':
        return next(0, [equation(show(Polynomial.variable(step.variable)), show(step.value))]);
      case 'residues': {
        const n = Polynomial.variable(step.variable);
        return premises.forEach((_, residue) =>
          next(residue, [show(plus(n.scale(step.modulus), residue)), ' in place of ', show(n)]),
        );
      }
      case 'sum': {
        const inner = writer.withIndex(step.index);
        this.steps.push([...lead, ...telescoping(step, writer, inner)]);
        this.visit(premises[0], inner, where, true);
        return next(1);
      }
      case 'recurrence':
        this.visit(premises[0], writer, where, true);
        this.steps.push([...lead, ...induction(step, writer, isAside)]);
        return premises.slice(1).forEach((_, position) => next(position + 1));
    }
  }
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
    outer.sequence(replacementOf(relation)),
  );
  if (relation.certificate.length === 0)
    return ['Comparing the sums term by term gives ', identity, '.'];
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
    ', and has no pole there. Summing, with the terms at the ends, gives ',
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

/** The written proof. `parameters` are the variables for which it holds at first almost everywhere. */
export function explain(
  derivation: Derivation,
  writer: Writer,
  parameters: readonly string[],
): ProofStep[] {
  const explanation = new Explanation();
  explanation.visit(derivation, writer, [], false);
  const { steps, direct } = explanation;
  const cases = direct.filter((where) => where.length > 0);
  const agree =
    'agree once factorials and polynomials that differ by integer shifts are written through one another.';
  if (cases.length > 0)
    steps.push(['For ', ...listed(cases, '; for '), `, the two sides ${agree}`]);
  else if (direct.length > 0) steps.push([`The two sides ${agree}`]);
  if (parameters.length > 0) {
    const names = listed(
      parameters.map((name) => [build.variable(name)]),
      ', ',
    );
    steps.push([
      'This holds for almost all ',
      ...names,
      ', and by continuity wherever both sides are defined.',
    ]);
  }
  return steps;
}
