// The names that an editor offers where the library takes any string.
import type { Named } from '../../symbolic/base/names.js';
import type { Paper } from '../../symbolic/claims/catalogue.js';
import type { TRIAL_NAMES } from '../bounds/fujita/value.js';
import type { NodeFamily } from '../interpolation/lebesgue/proof/nodes.js';
import type { SweepPoint } from '../constants/sweep.js';
import type { MeshName } from '../mesh/family.js';
import type { Check } from './check.js';

export type StudyFormat = 'text' | 'csv' | 'latex';

export type OperatorName =
  | 'nodal'
  | 'clement'
  | 'scott-zhang'
  | 'serendipity'
  | 'taylor'
  | 'verfuerth'
  | 'legendre'
  | 'chebyshev-series'
  | 'babuska-szabo'
  | 'vallee-poussin'
  | 'vallee-poussin-projection'
  | 'commuting'
  | 'equispaced'
  | 'chebyshev'
  | 'gauss'
  | 'lobatto'
  | 'dubiner'
  | 'lifting'
  | 'element-by-element'
  | 'hp';

/** By the key of an option. Only the options of a Lebesgue constant have an `interval`. */
interface OptionNames<Options> {
  cell: 'interval' | 'triangle';
  element: `${'P' | 'Q'}${1 | 2 | 3 | 4}`;
  mesh: MeshName;
  nodes: 'interval' extends keyof Options ? NodeFamily : 'equispaced' | 'lobatto';
  norm: SweepPoint['norm'];
  paper: Paper;
  solver: 'auto' | 'cholesky' | 'cg';
  trial: (typeof TRIAL_NAMES)[number];
}

/** `Value`, with these names on offer where it takes a string. */
export type Offering<Value, Names> = Value extends string ? Named<Names & string> : Value;

/** The same options, with names on offer in an editor. */
export type Completed<Options> = {
  [Key in keyof Options]: Key extends keyof OptionNames<Options>
    ? Offering<Options[Key], OptionNames<Options>[Key]>
    : Options[Key];
};

/** The arguments of a function, with the names on offer that their checks ask for. */
export type WithNames<Arguments, Checks> = {
  [Index in keyof Arguments]: Checks[Index & keyof Checks] extends { names: infer Names }
    ? [Names] extends [string]
      ? Offering<Arguments[Index], Names>
      : Completed<Arguments[Index]>
    : Arguments[Index];
};

/** Marks the check of an argument, so that an editor offers these names for it. */
export function offering<Names extends string>(check: Check): Check & { names: Names } {
  return check as Check & { names: Names };
}

/** Marks the check of options, so that an editor offers the names of `OptionNames` in them. */
export function completed<Own extends Check>(check: Own): Own & { names: object } {
  return check as Own & { names: object };
}
