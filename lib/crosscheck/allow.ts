import { InputError } from '../../symbolic/base/errors.js';
import { chooseName } from '../../symbolic/base/names.js';

export const CONVENTIONS = ['numbering', 'signs', 'scaling'] as const;

/** A way in which a correct table may differ from the exact one. */
export type Convention = (typeof CONVENTIONS)[number];

export interface AllowOptions {
  /** The conventions in which the numbers may differ and still pass; a list, or text with commas. */
  readonly allow?: readonly Convention[] | string;
}

export function allowedConventions({ allow = [] }: AllowOptions): Convention[] {
  const names: unknown = typeof allow === 'string' ? allow.split(',') : allow;
  if (!Array.isArray(names)) {
    throw new InputError('usage', `allow must be a list from ${CONVENTIONS.join(', ')}`);
  }
  return names.map((name) => chooseName('convention', String(name).trim(), CONVENTIONS));
}
