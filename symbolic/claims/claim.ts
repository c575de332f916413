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

export interface Claim {
  readonly name: string;
  readonly comment: string;
  readonly place: Place;
  /** The chain `a < b <= c` as written, with the names of definitions in it. */
  readonly written: { readonly comparisons: readonly Comparison[]; readonly domain: Domain };
  /** The links of the chain, with definitions expanded. All of them are claimed. */
  readonly comparisons: readonly Comparison[];
  readonly domain: Domain;
  readonly expected: 'proved' | 'refuted';
}

export interface ClaimFile {
  readonly origin: string;
  /** The comment at the top, if an empty line sets it apart. */
  readonly comment: string;
  readonly definitions: readonly Definition[];
  readonly claims: readonly Claim[];
}
