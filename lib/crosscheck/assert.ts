import { checkTable, type TableCheck, type TableOptions } from './compare.js';
import type { ExactInput } from './exact-table.js';
import type { FloatInput } from '../formats/table-input/float-table.js';
import { checkRule, type RuleCheck, type RuleOptions } from './rule/check.js';
import { summariseRuleCheck, summariseTableCheck } from './view/summary.js';

/** A failed assertion. Its message is what `exactfem check` prints. */
export class CheckError extends Error {
  override name = 'CheckError';

  constructor(
    message: string,
    readonly result: TableCheck | RuleCheck,
  ) {
    super(message);
  }
}

/**
 * Throws a CheckError unless `checkTable` passes, so it serves in any test framework.
 *
 * @example assertTable([[1 / 3, 1 / 6]], [['1/3', '1/6']], { ulps: 0.5 })
 */
export function assertTable(floats: FloatInput, against: ExactInput, options?: TableOptions): void {
  const result = checkTable(floats, against, options);
  if (!result.ok) throw new CheckError(summariseTableCheck(result), result);
}

/**
 * Throws a CheckError unless the rule is exact to `degree` at least.
 *
 * @example assertRule([[1 / 3, 1 / 3, 1 / 2]], 'triangle', { degree: 1 })
 */
export function assertRule(
  floats: FloatInput,
  cell: string,
  options: RuleOptions & { readonly degree: number },
): void {
  const result = checkRule(floats, cell, options);
  if (!result.ok) throw new CheckError(summariseRuleCheck(result), result);
}
