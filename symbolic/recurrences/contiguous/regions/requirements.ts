import { InputError } from '../../../base/errors.js';
import type { Inequality } from './inequalities.js';
import type { Region } from './region.js';

/** An inequality that a step needs, and that is not shown. The search for provisos assumes it. */
export class UnmetInequality extends InputError {
  constructor(
    readonly inequality: Inequality,
    purpose: string,
  ) {
    super('unsupported', `cannot show on the whole domain that ${purpose}`);
  }
}

export function requireShown(region: Region, inequality: Inequality, purpose: string): void {
  if (!region.showsAfterCuts(inequality)) throw new UnmetInequality(inequality, purpose);
}
