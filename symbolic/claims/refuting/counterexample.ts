import { InputError } from '../../base/errors.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import type { Value } from '../../expression/exact/atoms.js';
import { confirmWithNumbers, ShownUndefined } from '../../expression/exact/undefined.js';
import { printExpression } from '../../expression/print.js';
import type { Expression } from '../../expression/syntax.js';
import { freeVariables } from '../../expression/variables.js';
import { attempt, orNothing } from '../attempt.js';
import type { Comparison, Domain } from '../claim.js';
import { isPointOf, Setting } from '../domain.js';
import { goalOf } from '../goal.js';
import { samplePoint, sampleSteps } from './samples.js';

/** The exact value of one side at a point, or why it has none. */
export type SideValue =
  { readonly value: string } | { readonly reason: string; readonly isUndefined: boolean };

export interface Counterexample {
  readonly point: Record<string, string>;
  readonly left: SideValue;
  readonly right: SideValue;
}

/** How many values of the indeterminates are tried at one point: small ones, then scattered ones. */
const [NEAR_SAMPLES, FAR_SAMPLES] = [24, 24];

type Side = Value | InputError;

function describe(setting: Setting, sides: readonly Side[]): Counterexample {
  const show = (value: Value): string => printExpression(setting.expression(value));
  const [left, right] = sides.map((side) =>
    side instanceof InputError
      ? { reason: side.message, isUndefined: side instanceof ShownUndefined }
      : { value: show(side) },
  );
  const point = Object.fromEntries(
    [...setting.bindings].map(([name, value]) => [name, show(value)]),
  );
  return { point, left, right };
}

function sidesIn(setting: Setting, { left, right }: Comparison, point: Domain): Side[] {
  const valueOf = (side: Expression): Value =>
    confirmWithNumbers(
      () => setting.value(side),
      (valueOfFree) => new Setting(point, valueOfFree).value(side),
    );
  return [left, right].map((side) => attempt(() => valueOf(side)));
}

/** Values for the indeterminates at which both sides are defined and differ. */
function separate(
  comparison: Comparison,
  point: Domain,
  names: readonly string[],
): Counterexample | undefined {
  const extended = [...point, ...names.map((name) => ({ name, isInteger: false }))];
  for (const steps of sampleSteps(
    names.length,
    names.length === 1 ? 64 : NEAR_SAMPLES,
    FAR_SAMPLES,
  )) {
    const found = orNothing(() =>
      examine(comparison, samplePoint(extended, steps) as Domain, false),
    );
    if (found && 'value' in found.left && 'value' in found.right) return found;
  }
  return undefined;
}

function examine(
  comparison: Comparison,
  point: Domain,
  maySample: boolean,
): Counterexample | undefined {
  const setting = new Setting(point);
  const { session } = setting;
  const [left, right] = sidesIn(setting, comparison, point);
  const unbound = (): string[] =>
    [comparison.left, comparison.right]
      .flatMap(freeVariables)
      .filter((name) => !setting.bindings.has(name));
  const gap = [left, right].find((side) => side instanceof ShownUndefined);
  if (gap) {
    // Both sides are shown with numbers for the indeterminates. The gap does not need the others.
    const fixed = [...new Set([...gap.point.keys(), ...unbound()])].map((name) => ({
      name,
      isInteger: false,
      fixed: setting.expression(gap.point.get(name) ?? RationalFunction.ONE),
    }));
    if (fixed.length === 0) return describe(setting, [left, right]);
    return examine(comparison, [...point, ...fixed], false);
  }
  if (left instanceof InputError || right instanceof InputError) {
    const names = unbound();
    const found =
      maySample && names.length > 0 ? separate(comparison, point, [...new Set(names)]) : undefined;
    if (found) return found;
    throw left instanceof InputError ? left : right;
  }
  const { value, test } = goalOf(setting, comparison, left, right);
  const names = [...new Set([left, right].flatMap((side) => session.atoms.variablesOf(side)))];
  if (names.length > 0 || session.conditions.length > 0) {
    if (!maySample || (value.isZero() && test === 'zero')) return undefined;
    const inConditions = session.conditions.flatMap(({ anyOf }) =>
      anyOf.flatMap((part) => session.atoms.variablesOf(part.value)),
    );
    return separate(
      comparison,
      point,
      [...new Set([...names, ...inConditions])].filter((name) => !name.startsWith('#')),
    );
  }
  const holds = test === 'zero' ? !session.isKnown(value, 'nonzero') : session.isKnown(value, test);
  return holds ? undefined : describe(setting, [left, right]);
}

/**
 * Evaluates a comparison at one point of its domain, directly from the expressions. Every
 * refutation comes from here, so none depends on a closed form or on the sign prover.
 */
export function counterexampleAt(
  comparison: Comparison,
  domain: Domain,
  point: Domain,
): Counterexample | undefined {
  const found = examine(comparison, point, true);
  return found && isPointOf(domain, point) ? found : undefined;
}
