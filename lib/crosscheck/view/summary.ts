import type { TableCheck } from '../compare.js';
import { describePosition, NO_CAUSE } from '../diagnosis/causes.js';
import type { RuleCheck } from '../rule/check.js';

const IN_CONVENTION = ', in another convention';

function figure(value: number): string {
  const rounded = Number(value.toPrecision(3));
  return rounded === 0 || (rounded >= 1e-3 && rounded < 1e6)
    ? String(rounded)
    : rounded.toExponential();
}

export function summariseTableCheck(check: TableCheck): string {
  const { ok, failures, shape, worst, tolerance, diagnosis, convention } = check;
  const size = `${shape.rows} x ${shape.columns}`;
  const failed =
    failures === null
      ? 'the tables cannot be compared'
      : `${failures} of the ${size} entries ${failures === 1 ? 'is' : 'are'} out of tolerance`;
  const passed = `all ${size} entries are within tolerance${convention ? IN_CONVENTION : ''}`;
  const lines = [ok ? `OK: ${passed}` : `FAILED: ${failed}`];
  for (const [label, value, at] of [
    ['largest error', check.maxAbsError, check.maxAbsErrorAt],
    ['largest in ulps', check.maxUlps, check.maxUlpsAt],
    ['tolerance', tolerance, worst],
  ] as const) {
    if (value === null || !at || check.maxAbsError === null) continue;
    lines.push(`  ${label.padEnd(17)}${figure(value)} at ${describePosition(at)}`);
  }
  const remark = ok ? convention : (diagnosis ?? NO_CAUSE);
  return [...lines, ...(remark ? [remark] : [])].join('\n');
}

export function summariseRuleCheck(check: RuleCheck): string {
  const { ok, degree, decided, cell, points, diagnosis, convention, intendedDegree } = check;
  const passed = intendedDegree === undefined ? 'OK' : 'SUSPECT';
  const verdict = ok ? passed : decided ? 'FAILED' : 'UNDECIDED';
  const exactness =
    degree < 0
      ? 'not exact to any degree'
      : `exact to degree ${degree}${decided ? '' : ' at least'}`;
  const headline = `${verdict}: the rule of ${points} point${points === 1 ? '' : 's'} on the ${cell} is ${exactness}`;
  return [headline + (convention ? IN_CONVENTION : ''), convention, diagnosis]
    .filter(Boolean)
    .join('\n');
}
