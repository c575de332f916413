import type { Expression } from '../../expression/syntax.js';
import type { Comparison, Domain } from '../claim.js';
import type { Suspect } from '../refuting/samples.js';

/** One sentence of a written proof: words, with the formulas that stand between them. */
export type ProofStep = readonly (string | Expression | Comparison)[];

/** Shows that at every point of a domain both sides are defined and the relation holds. */
export interface Proof {
  /** Short names for the verdict's line, such as `creative telescoping`. */
  readonly methods: readonly string[];
  /** What `--explain` prints: enough for a reader to check the proof by hand. */
  readonly steps: readonly ProofStep[];
}

/** What a method may ask of the procedure that called it. */
export interface ProofContext {
  /**
   * Proves a simpler comparison, or the same one on a smaller domain, by every method. An empty
   * domain is proved. The depth of such calls is limited.
   */
  prove(comparison: Comparison, domain: Domain): Proof | undefined;
  /** Names a point where the claim may fail. Only a direct evaluation there can refute it. */
  suspect(point: Suspect): void;
  /** Says in a sentence why the method fell short, for an `undecided` verdict. */
  giveUp(reason: string): void;
}

/**
 * A way to prove a comparison that normal forms alone do not prove. It returns undefined, and
 * quickly, if the comparison is not of its kind; an InputError that it throws means the same.
 */
export type Method = (
  comparison: Comparison,
  domain: Domain,
  context: ProofContext,
) => Proof | undefined;

/** Proposes a closed form, and the domain on which it should equal the expression. */
export type ClosedFormSearch = (
  expression: Expression,
) => { value: Expression; domain: Domain } | undefined;
