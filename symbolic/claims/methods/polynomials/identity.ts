// Proves an equation between expressions in orthogonal polynomials, piece by piece.
import { InputError } from '../../../base/errors.js';
import { unsupported } from '../../../expression/exact/conditions.js';
import { printExpression } from '../../../expression/print.js';
import { build, type Expression } from '../../../expression/syntax.js';
import { freeVariables } from '../../../expression/variables.js';
import { Form, keyOfFactors } from '../../../recurrences/contiguous/forms/form.js';
import { Writer } from '../../../recurrences/contiguous/write.js';
import { Reader } from '../../../recurrences/contiguous/reading/reader.js';
import type { Ledger } from '../../../recurrences/contiguous/reading/scope.js';
import { byCases, leavesOf } from '../../../recurrences/contiguous/regions/cases.js';
import type { Region } from '../../../recurrences/contiguous/regions/region.js';
import { residualOf, type Residual } from '../../../recurrences/contiguous/residual.js';
import type { Comparison, Domain } from '../../claim.js';
import type { Proof, ProofContext } from '../method.js';
import { cornerOf, domainOf, frameOf, type Frame } from './regions.js';

/** The proof on one piece of the domain. */
export interface PieceProof {
  readonly region: Region;
  readonly ledger: Ledger;
  /** The names in the comparison and its domain, which a written proof must not use again. */
  readonly names: () => readonly string[];
  readonly residual: Residual;
  /** What other methods proved for it. */
  readonly proofs: readonly Proof[];
}

export function equation(left: Expression, right: Expression): Comparison {
  return { left, relation: '=', right };
}

export const SIDES_DIFFER = 'the normal forms of the two sides differ';

/** The factor of each product of members. */
function coefficientsOf(form: Form): Form[] {
  const groups = new Map<string, Form>();
  for (const { coefficient, factors } of form.terms) {
    const key = keyOfFactors(factors.filter(({ base }) => base.kind === 'member'));
    const rest = { coefficient, factors: factors.filter(({ base }) => base.kind !== 'member') };
    groups.set(key, Form.ofTerms([rest]).add(groups.get(key) ?? Form.ZERO));
  }
  return [...groups.values()];
}

export function required(
  context: ProofContext,
  goal: Comparison,
  domain: Domain,
  reason: string,
): Proof {
  const proof = context.prove(goal, domain);
  if (!proof) throw unsupported(reason);
  return proof;
}

export function proveOnPiece(
  { left, right }: Comparison,
  frame: Frame,
  region: Region,
  context: ProofContext,
): PieceProof {
  const reader = new Reader(region, frame.fixed);
  const residual = residualOf(region, reader.read(left).sub(reader.read(right)));
  const { ledger } = reader;
  const { obligations } = ledger;
  const names = (): string[] => [
    ...[left, right].flatMap((side) => freeVariables(side)),
    ...domainOf(frame, region).map(({ name }) => name),
  ];

  const coefficients = coefficientsOf(residual.form);
  // Other methods can only know more than we do about what is opaque, or about a sum of products.
  const isHopeful = ({ terms, factors }: Form): boolean =>
    terms.length > 1 || factors.some(({ base }) => base.kind === 'opaque');
  if (!coefficients.every(isHopeful)) throw unsupported(SIDES_DIFFER);
  if (coefficients.length + obligations.length === 0)
    return { region, ledger, names, residual, proofs: [] };

  const [domain, writer] = [domainOf(frame, region), new Writer(region)];
  const proofs = coefficients.map((coefficient) =>
    required(context, equation(writer.form(coefficient), build.number(0)), domain, SIDES_DIFFER),
  );
  for (const [text, part] of new Map(obligations.map((o) => [printExpression(o), o]))) {
    required(
      context,
      equation(part, part),
      domain,
      `cannot show on the whole domain that ${text} has a value`,
    );
  }
  return { region, ledger, names, residual, proofs };
}

/** Runs a proof on pieces that cover the domain. A piece on which it fails gives a suspect. */
export function onAllPieces<Result>(
  domain: Domain,
  context: ProofContext,
  prove: (frame: Frame, region: Region) => Result,
): Result[] {
  const frame = frameOf(domain);
  for (const width of frame.widths) required(context, width, [], 'a range may be a single point');
  const cases = byCases(frame.region, (region) => {
    try {
      return prove(frame, region);
    } catch (error) {
      if (error instanceof InputError) context.suspect(cornerOf(region));
      throw error;
    }
  });
  return leavesOf(cases).map(({ result }) => result);
}

/** Throws an InputError that says why, unless the equation is proved on all of the domain. */
export function proveIdentity(
  goal: Comparison,
  domain: Domain,
  context: ProofContext,
): PieceProof[] {
  return onAllPieces(domain, context, (frame, region) =>
    proveOnPiece(goal, frame, region, context),
  );
}
