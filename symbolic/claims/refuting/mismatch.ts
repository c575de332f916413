import { printExpression } from '../../expression/print.js';
import { orNothing } from '../attempt.js';
import type { Comparison, Domain } from '../claim.js';
import { Setting } from '../domain.js';
import { samplePoint, sampleSteps } from './samples.js';

/** left / right as text if it is a constant, `zero` if both sides are zero, or else undefined. */
function constantRatio(
  comparison: Comparison,
  part: Domain,
): { text: string; isTelling: boolean } | 'zero' | undefined {
  const setting = new Setting(part);
  const { session } = setting;
  const [left, right] = [setting.value(comparison.left), setting.value(comparison.right)];
  if (left.isZero() || right.isZero()) return left.equals(right) ? 'zero' : undefined;
  const ratio = session.reduce(left.div(right));
  if (!session.atoms.isConstant(ratio)) return undefined;
  // Two unequal rationals always have a ratio, which says nothing unless it is -1.
  const isTelling =
    !left.asRational() && (!session.atoms.isConstant(left) || ratio.asRational() !== undefined);
  return { text: printExpression(setting.expression(ratio)), isTelling };
}

function describeRatio(text: string): string {
  return text === '-1'
    ? 'off by a sign: left = -right'
    : `off by a constant factor: left = (${text}) * right`;
}

/** Says so if a false identity is off by a constant factor or a sign. This is a hint, and no proof. */
export function describeMismatch(comparison: Comparison, domain: Domain): string | undefined {
  if (comparison.relation !== '=') return undefined;
  const whole = orNothing(() => constantRatio(comparison, domain));
  if (whole && whole !== 'zero' && whole.text !== '1' && (whole.isTelling || whole.text === '-1'))
    return describeRatio(whole.text);

  const ratios = [...sampleSteps(domain.length, 10, 0)].flatMap((steps) => {
    const point = orNothing(() => samplePoint(domain, steps));
    const ratio = point && orNothing(() => constantRatio(comparison, point));
    return !point || ratio === 'zero' ? [] : [ratio?.text];
  });
  const distinct = new Set(ratios);
  if (ratios.length < 2 || distinct.has(undefined) || (distinct.size === 1 && distinct.has('1')))
    return undefined;
  const cases = `in the first ${ratios.length} cases`;
  if (distinct.size === 1) return `${describeRatio(ratios[0] as string)} ${cases}`;
  const isAlternating = distinct.size === 2 && distinct.has('1') && distinct.has('-1');
  return isAlternating
    ? `off by a sign that depends on the case: left = ±right ${cases}`
    : undefined;
}
