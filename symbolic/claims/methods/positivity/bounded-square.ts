import { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import { rational } from '../../../algebra/rationals/rational.js';
import type { Value } from '../../../expression/exact/atoms.js';
import { U, V, type PairSetting } from './pair.js';
import { quadraticOf } from './quadratic.js';

const { ONE, ZERO, of, variable } = RationalFunction;

/** The coefficients of u and of v. */
export type LinearForm = readonly [Value, Value];

/** The statement weight · form² ≤ 1, with a positive weight. */
export interface BoundedSquare {
  readonly weight: Value;
  readonly form: LinearForm;
}

/** For c - a·|f| or c + f with f linear in the pair, c² - a²·f² if c > 0. Otherwise the value itself. */
function squared(setting: PairSetting, value: Value): Value | undefined {
  const { atoms } = setting.difference.setting.session;
  const modulus = atoms
    .in(value)
    .find(({ kind, value: atom }) => kind === 'abs' && atoms.dependsOn(atom, [U, V]));
  let constant: Value;
  let rest: Value;
  if (modulus) {
    const { symbol } = modulus;
    if (value.numerator.degree(symbol) !== 1 || value.denominator.degree(symbol) > 0)
      return undefined;
    constant = value.substitute({ [symbol]: ZERO });
    rest = value.derivative(symbol).mul(modulus.args[0]);
  } else {
    const form = quadraticOf(atoms, value);
    if (!form || (form.u.isZero() && form.v.isZero())) return value;
    [constant, rest] = [form.constant, value.sub(form.constant)];
  }
  return setting.shows(constant, 'positive')
    ? setting.reduce(constant.pow(2).sub(rest.pow(2)))
    : undefined;
}

/** A bounded square that implies the inequality, and does so with strict relations too. */
export function boundedSquare(setting: PairSetting): BoundedSquare | undefined {
  const value = squared(setting, setting.difference.value);
  if (!value) return undefined;
  const whole = quadraticOf(setting.difference.setting.session.atoms, value);
  if (!whole?.u.isZero() || !whole.v.isZero() || (whole.uu.isZero() && whole.vv.isZero()))
    return undefined;
  if (!setting.shows(whole.constant, 'positive')) return undefined;
  const ratio = whole.uu.isZero()
    ? undefined
    : setting.reduce(whole.uv.div(whole.uu).scale(rational(1, 2)));
  const form: LinearForm = ratio ? [of(ratio.denominator), of(ratio.numerator)] : [ZERO, ONE];
  const leading = ratio ? whole.uu.div(form[0].pow(2)) : whole.vv;
  const weight = setting.reduce(leading.div(whole.constant).neg());
  // The weight and the form are guesses, which divided by values that may vanish. This is the check.
  const square = form[0]
    .mul(variable(U))
    .add(form[1].mul(variable(V)))
    .pow(2);
  const isSame = setting
    .reduce(whole.constant.mul(ONE.sub(weight.mul(square))).sub(value))
    .isZero();
  return isSame && setting.shows(weight, 'positive') ? { weight, form } : undefined;
}
