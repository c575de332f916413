/** Puts the proofs of the parts of a domain together. */
import type { Domain } from './claim.js';
import type { Proof, ProofStep } from './methods/method.js';
import { comparisonsOf } from './notation.js';

/** Of many cases that each need a written proof, only the first are written out. */
const MOST_WRITTEN_CASES = 12;

export const EMPTY_PROOF: Proof = { methods: [], steps: [] };

export function joinProofs(...proofs: readonly Proof[]): Proof {
  return {
    methods: [...new Set(proofs.flatMap(({ methods }) => methods))],
    steps: proofs.flatMap(({ steps }) => steps),
  };
}

export interface ProvedCase {
  /** The variables whose ranges set this case apart from the others. */
  readonly variables: Domain;
  readonly proof: Proof;
}

function heading({ variables }: ProvedCase): ProofStep {
  const ranges = variables.flatMap(comparisonsOf);
  return ['Case ', ...ranges.flatMap((range, index) => (index > 0 ? [', ', range] : [range])), '.'];
}

/** The proof for a domain from those of cases that cover it. */
export function joinCases(cases: readonly ProvedCase[]): Proof {
  if (cases.length === 1) return cases[0].proof;
  const methods = [...new Set(cases.flatMap(({ proof }) => proof.methods))];
  const written = cases.filter(({ proof }) => proof.steps.length > 0);
  const steps = written
    .slice(0, MOST_WRITTEN_CASES)
    .flatMap((one) => [heading(one), ...one.proof.steps]);
  if (written.length > MOST_WRITTEN_CASES) {
    const count = written.length - MOST_WRITTEN_CASES;
    steps.push([`The proofs of ${count} further cases are not written out.`]);
  }
  if (written.length > 0 && written.length < cases.length)
    steps.push(['In the remaining cases, the normal forms of the two sides settle the claim.']);
  return { methods, steps };
}
