/** Puts the proofs of the parts of a domain together. */
import type { Comparison, Domain } from './claim.js';
import type { Proof, ProofStep } from './methods/method.js';
import { comparisonsOf } from './notation.js';

/** Of many cases that each need a written proof, only the first are written out. */
const MOST_WRITTEN_CASES = 12;

export const EMPTY_PROOF: Proof = { methods: [], steps: [] };

/** Writing the steps can take as long as proving, so it waits until they are asked for. */
export function lazyProof(methods: Iterable<string>, write: () => readonly ProofStep[]): Proof {
  return {
    methods: [...new Set(methods)],
    get steps() {
      return write();
    },
  };
}

export function joinProofs(...proofs: readonly Proof[]): Proof {
  return lazyProof(
    proofs.flatMap(({ methods }) => methods),
    () => proofs.flatMap(({ steps }) => steps),
  );
}

/** The proof of one of several comparisons, under a heading if it has steps. */
export function labelled(comparison: Comparison, proof: Proof): Proof {
  if (comparison.label === undefined) return proof;
  return lazyProof(proof.methods, () => {
    const { steps } = proof;
    return steps.length > 0 ? [[`We prove ${comparison.label}, `, comparison, '.'], ...steps] : [];
  });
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

function writeCases(cases: readonly ProvedCase[]): ProofStep[] {
  const written = cases
    .map((one) => [heading(one), ...one.proof.steps])
    .filter((steps) => steps.length > 1);
  const steps = written.slice(0, MOST_WRITTEN_CASES).flat();
  if (written.length > MOST_WRITTEN_CASES) {
    const count = written.length - MOST_WRITTEN_CASES;
    steps.push([`The proofs of ${count} further cases are not written out.`]);
  }
  if (written.length > 0 && written.length < cases.length)
    steps.push(['In the remaining cases, the normal forms of the two sides settle the claim.']);
  return steps;
}

/** The proof for a domain from those of cases that cover it. */
export function joinCases(cases: readonly ProvedCase[]): Proof {
  if (cases.length === 1 && cases[0].variables.length === 0) return cases[0].proof;
  return lazyProof(
    cases.flatMap(({ proof }) => proof.methods),
    () => writeCases(cases),
  );
}
