import { toDecimal } from '../../../symbolic/algebra/rationals/decimal.js';
import { parseDecimal, Q, ZERO } from '../../../symbolic/algebra/rationals/rational.js';
import { exactValue, toDouble } from '../../numeric/handover.js';
import { COSTS, type Step } from '../diagnosis/account.js';
import { LISTED_ENTRIES, type WrongEntry } from '../diagnosis/causes.js';
import { extendedDigits } from '../tolerance.js';
import type { Origin, RuleNumber, Setting } from './inexact-rule.js';

/** The entry of the file that this number would come from, as it is quoted and as a double. */
function inFile(
  number: RuleNumber,
  origin: Origin,
  uncertainty: number,
  digits?: number,
): WrongEntry {
  const { entry, row, column } = origin;
  const { gain, offset = 0 } = number;
  const exact = Q.div(
    Q.sub(number.exact ?? exactValue(number.value), exactValue(offset)),
    exactValue(gain),
  );
  const expected = toDouble(exact);
  // The shortest decimal that the rule's other numbers allow.
  let text = '0';
  for (let shown = 1; Math.abs(expected) > uncertainty && shown <= (digits ?? 16); shown++) {
    text = toDecimal(exact, shown);
    if (Math.abs(toDouble(Q.sub(parseDecimal(text) ?? ZERO, exact))) <= uncertainty) break;
  }
  const found = digits ? (entry.decimal ?? `${entry.value}`) : `${entry.value}`;
  return { row, column, found: entry.value, expected, text: { found, expected: text } };
}

/** Names the entries that these numbers come from. `uncertainty` is that of the entries' right values. */
export function correctionStep(
  corrected: readonly RuleNumber[],
  uncertainty: number,
  { tolerance }: Setting,
): Step {
  const byOrigin = new Map(
    corrected.flatMap((one) => (one.origin ? [[one.origin, one] as const] : [])),
  );
  const entries = [...byOrigin]
    .slice(0, LISTED_ENTRIES)
    .map(([origin, number]) => inFile(number, origin, uncertainty, extendedDigits(tolerance)));
  const cost = COSTS.wrongEntry + COSTS.line * byOrigin.size;
  return { causes: [{ kind: 'wrong-entries', count: byOrigin.size, entries }], cost, fitted: 1 };
}
