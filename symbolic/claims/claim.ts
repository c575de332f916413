import type { Place } from '../base/errors.js';
import type { Expression } from '../expression/syntax.js';

export const RELATIONS = ['=', '!=', '<', '<=', '>', '>='] as const;

export type Relation = (typeof RELATIONS)[number];

export interface Bound {
  readonly at: Expression;
  readonly isOpen: boolean;
}

/** A `for` variable. Its bounds hold only earlier variables. */
export interface Variable {
  readonly name: string;
  readonly isInteger: boolean;
  readonly lower?: Bound;
  readonly upper?: Bound;
  /** The value it has in one case of a proof, in place of its bounds. */
  readonly fixed?: Expression;
  readonly place?: Place;
}

export type Domain = readonly Variable[];

export interface Comparison {
  readonly left: Expression;
  readonly relation: Relation;
  readonly right: Expression;
  /** Its place in a claim that holds several, such as `link 2 of the chain`. */
  readonly label?: string;
}

export interface Parity {
  readonly of: Expression;
  readonly parity: 'odd' | 'even';
}

/** A condition after `for` that is not the range of one variable, such as `m != n` or `n odd`. */
export type Constraint = Comparison | Parity;

/** Comparisons that are claimed at every point of the domain that meets the constraints. */
export interface Assertion {
  readonly comparisons: readonly Comparison[];
  readonly domain: Domain;
  readonly constraints: readonly Constraint[];
}

export interface Definition {
  readonly name: string;
  readonly parameters: readonly string[];
  /** As written. */
  readonly written: Expression;
  /** With earlier definitions expanded. */
  readonly body: Expression;
  /** The comment lines right above it. */
  readonly comment: string;
}

/** The fields of the assertion have their definitions expanded. */
export interface Claim extends Assertion {
  readonly name: string;
  readonly comment: string;
  readonly place: Place;
  /** The chain `a < b <= c` as written, with the names of definitions in it. */
  readonly written: Assertion;
  /** Domains without constraints that together hold the points of the claim. */
  readonly regions: readonly Domain[];
  readonly expected: 'proved' | 'refuted';
}

export interface ClaimFile {
  readonly origin: string;
  /** The comment at the top, if an empty line sets it apart. */
  readonly comment: string;
  readonly definitions: readonly Definition[];
  readonly claims: readonly Claim[];
}
