import { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import type { AtomTable, Value } from '../../../expression/exact/atoms.js';
import { U, V, type PairSetting } from './pair.js';

const { ZERO } = RationalFunction;

/** uu · u² + uv · u·v + vv · v² + u · u + v · v + constant. */
export interface Quadratic {
  readonly uu: Value;
  readonly uv: Value;
  readonly vv: Value;
  readonly u: Value;
  readonly v: Value;
  readonly constant: Value;
}

/** The coefficients of a value, if it is a polynomial of degree at most 2 in U and V. */
export function quadraticOf(atoms: AtomTable, value: Value): Quadratic | undefined {
  const { numerator, denominator } = value;
  const isInAtom = atoms.in(value).some((atom) => atoms.dependsOn(atom.value, [U, V]));
  if (isInAtom || atoms.dependsOn(denominator, [U, V])) return undefined;
  const table = numerator.coefficientsIn(U).map((part) => part.coefficientsIn(V));
  if (table.some((row, i) => row.some((part, j) => i + j > 2 && !part.isZero()))) return undefined;
  const at = (i: number, j: number): Value =>
    table[i]?.[j] ? RationalFunction.quotient(table[i][j], denominator) : ZERO;
  return { uu: at(2, 0), uv: at(1, 1), vv: at(0, 2), u: at(1, 0), v: at(0, 1), constant: at(0, 0) };
}

/** The symmetric bilinear form that gives 4·uu·vv - uv² for two equal arguments. */
export function mixedDeterminant(a: Quadratic, b: Quadratic): Value {
  return a.uu.mul(b.vv).add(a.vv.mul(b.uu)).scale(2).sub(a.uv.mul(b.uv));
}

/** Whether a value is shown not to be negative, whatever u and v are. */
export function isSemidefinite(setting: PairSetting, value: Value): boolean {
  const form = quadraticOf(setting.difference.setting.session.atoms, setting.reduce(value));
  if (!form?.u.isZero() || !form.v.isZero()) return false;
  return [form.constant, form.uu, form.vv, mixedDeterminant(form, form)].every((part) =>
    setting.shows(part, 'nonnegative'),
  );
}
