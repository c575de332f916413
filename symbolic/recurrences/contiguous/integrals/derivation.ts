// The record of how an integral was evaluated. It is kept for the written proof, and decides nothing.
import type { Form } from '../forms/form.js';
import type { Region } from '../regions/region.js';
import type { Span } from './integrand.js';
import type { Weight } from './rodrigues.js';

/** An end of an interval: a form, or undefined for -∞ below and ∞ above. */
export type Ends = readonly [Form | undefined, Form | undefined];

/** The integral of a form in s over a standard span. */
export interface Standard {
  readonly span: Span;
  readonly integrand: Form;
}

/** Why one standard integral equals a closed part plus another. */
export type Reason =
  | { readonly rule: 'euler' | 'bateman' | 'product' | 'raising' | 'parts' | 'square' }
  | { readonly rule: 'rodrigues'; readonly weight: Weight; readonly cofactor: Form }
  | {
      readonly rule: 'poles';
      readonly weight: Weight;
      readonly cofactor: Form;
      /** What is left of the cofactor without a polynomial of low degree. */
      readonly kept: Form;
      /** The values of s at which the cofactor has a pole. */
      readonly poles: readonly number[];
    };

export type Step = Reason & {
  readonly given: Standard;
  readonly closed?: Form;
  readonly rest?: Standard;
};

/** By an antiderivative, or by putting `point` for the variable, which gives `scale` times a standard integral. */
export type Route =
  | { readonly primitive: Form }
  | {
      readonly point: Form;
      readonly scale: Form;
      readonly standard: Standard;
      readonly steps: readonly Step[];
    };

export interface Derivation {
  /** The region of the variables other than that of the integral. */
  readonly region: Region;
  readonly integrand: Form;
  readonly variable: string;
  readonly ends: Ends;
  readonly route: Route;
  readonly value: Form;
  /** The variable is the cosine of the one in the claim. */
  readonly isCosine?: boolean;
  /** For the innermost integral of a simplex, the coordinates in terms of the collapsed ones. */
  readonly collapsed?: { readonly family: string; readonly points: readonly Form[] };
}
