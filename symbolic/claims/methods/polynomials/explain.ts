// The written proof of an identity: for each case the closed forms and the relations that were used.
import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { Q, sign } from '../../../algebra/rationals/rational.js';
import { fromPolynomial } from '../../../expression/from-algebra.js';
import { build, children, type Expression } from '../../../expression/syntax.js';
import { Writer } from '../../../recurrences/contiguous/write.js';
import { membersOf, symbolOf } from '../../../recurrences/contiguous/members.js';
import { Region } from '../../../recurrences/contiguous/regions/region.js';
import type { Comparison } from '../../claim.js';
import { lazyProof } from '../../proofs.js';
import type { Proof, ProofStep } from '../method.js';
import { equation, type PieceProof } from './identity.js';
import { factSteps } from './explain-facts.js';
import { listed } from './explain-integrals.js';

/** value ≥ 0, with the terms on the sides where they are positive. */
export function asComparison(value: Polynomial): Comparison {
  const part = (side: number): Polynomial =>
    Polynomial.fromTerms(
      value.variables,
      value
        .terms()
        .filter(({ coefficient }) => sign(coefficient) === side)
        .map((term) => ({ ...term, coefficient: Q.abs(term.coefficient) })),
    );
  const [above, below] = [part(1), part(-1)];
  return above.isConstant()
    ? { left: fromPolynomial(below), relation: '<=', right: fromPolynomial(above) }
    : { left: fromPolynomial(above), relation: '>=', right: fromPolynomial(below) };
}

export function conditionsOf(region: Region): Comparison[] {
  const { values, inequalities } = region.parts;
  let rows = inequalities.filter(({ value }) => region.isDiscrete(value));
  for (const row of rows) {
    const rest = rows.filter((other) => other !== row);
    if (new Region({ ...region.parts, inequalities: rest }).shows(row)) rows = rest;
  }
  return [
    ...[...values].map(([name, value]) => equation(build.variable(name), fromPolynomial(value))),
    ...rows.map(({ value }) => asComparison(value)),
  ];
}

function stepsOf(piece: PieceProof, isOneOfMany: boolean): ProofStep[] {
  const { region, residual, proofs } = piece;
  const writer = new Writer(region);
  const steps: ProofStep[] = isOneOfMany ? [['Let ', ...listed(conditionsOf(region)), '.']] : [];
  steps.push(...factSteps(piece));
  if (residual.means.includes('quadratic')) {
    steps.push(['The quadratic transformation halves the degree of each even or odd polynomial.']);
  }
  if (residual.means.includes('trigonometric')) {
    steps.push(['Write each Chebyshev polynomial through the powers of z, where 2x = z + 1/z.']);
  }
  if (residual.replaced.length > 0) {
    const relations = residual.replaced.map(({ member, form }) =>
      equation(writer.form(symbolOf(member)), writer.form(form)),
    );
    steps.push([
      'The contiguous relations and the three-term recurrence give ',
      ...listed(relations),
      '.',
    ]);
  }
  if (residual.form.isZero())
    return [...steps, ['The difference of the two sides then expands to 0.']];
  return [
    ...steps,
    [
      'The difference of the two sides is ',
      writer.form(residual.form),
      ', whose coefficients are 0.',
    ],
    ...proofs.flatMap((proof) => proof.steps),
  ];
}

export function methodFor(node: Expression): string {
  return holdsIntegral(node) ? 'orthogonality' : 'special values';
}

function holdsIntegral(node: Expression): boolean {
  return (node.kind === 'call' && node.name === 'integrate') || children(node).some(holdsIntegral);
}

function methodsOf({ ledger: { facts }, residual, proofs }: PieceProof): string[] {
  const closed = facts.filter(({ form }) => membersOf(form).length === 0);
  return [
    ...closed.map(({ node }) => methodFor(node)),
    ...(residual.replaced.length > 0 || closed.length < facts.length
      ? ['contiguous relations']
      : []),
    ...residual.means.map((means) => `${means} transformation`),
    ...proofs.flatMap((proof) => proof.methods),
  ];
}

export function writeProof(pieces: readonly PieceProof[]): Proof {
  // Given degrees are multiplied out, which is no method of its own.
  const most = Math.max(...pieces.map(({ region }) => region.parts.integers.length));
  const general = pieces.filter(({ region }) => most === 0 || region.parts.integers.length > 0);
  const methods = [...new Set(general.flatMap(methodsOf))];
  const hasReals = pieces.some(({ region }) => region.parts.ranged.length > 0);
  return lazyProof(methods.length > 0 ? methods : ['contiguous relations'], () => [
    ...pieces.flatMap((piece) => stepsOf(piece, pieces.length > 1)),
    ...(hasReals ? [[CONTINUITY]] : []),
  ]);
}

const CONTINUITY =
  'Both sides are continuous in the real variables, so they also agree where a denominator above vanishes.';
