import { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import type { Value } from '../../../expression/exact/atoms.js';
import type { LinearForm } from './bounded-square.js';
import { U, V, type PairSetting } from './pair.js';

const { ONE, variable } = RationalFunction;

/** The derivatives of u and of v, as linear forms. */
export function slopesOf(setting: PairSetting): LinearForm[] | undefined {
  const { family, degree, parameters, argument } = setting;
  const neighbours = [variable(U), variable(V), setting.following()];
  const rules = [degree, degree.add(ONE)].map((m) => family.derivative(m, parameters, argument));
  if (!rules.every(({ slope }) => setting.shows(slope, 'nonzero'))) return undefined;
  return rules.map(({ slope, current, next }, at) => {
    const form = current
      .mul(neighbours[at])
      .add(next.mul(neighbours[at + 1]))
      .div(slope);
    return [form.derivative(U), form.derivative(V)];
  });
}

/** The p and q of y'' + p·y' + q·y = 0 for y = g · form, where g'/g = `growth`. */
export function differentialEquation(
  form: LinearForm,
  growth: Value,
  slopes: readonly LinearForm[],
  x: string,
): { p: Value; q: Value } | undefined {
  const differentiate = ([a, b]: LinearForm): LinearForm => {
    const entry = (own: Value, at: number): Value =>
      RationalFunction.sum([
        own.derivative(x),
        own.mul(growth),
        a.mul(slopes[0][at]),
        b.mul(slopes[1][at]),
      ]);
    return [entry(a, 0), entry(b, 1)];
  };
  const cross = (a: LinearForm, b: LinearForm): Value => a[0].mul(b[1]).sub(a[1].mul(b[0]));
  const first = differentiate(form);
  const second = differentiate(first);
  const wronskian = cross(form, first);
  if (wronskian.isZero()) return undefined;
  return { p: cross(second, form).div(wronskian), q: cross(first, second).div(wronskian) };
}
