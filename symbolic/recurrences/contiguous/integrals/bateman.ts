// Bateman's integral, from an end of a member's interval to any point. For u = -1 at s = 0,
//   ∫ s^β (1 - s)^(μ-1) P_n^(α,β)(u) ds = Γ(μ) Γ(n + β + 1) / Γ(n + β + μ + 1) · P_n^(α-μ,β+μ)(u(1))
// over (0, 1), with β > -1 and μ > 0. The other end, and Laguerre's polynomials, are alike.
import { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import { substitute } from '../calculus.js';
import { asCount, Form } from '../forms/form.js';
import { gamma, overGamma } from '../forms/gamma.js';
import { memberForm } from '../members.js';
import { aboveZero, plus } from '../regions/inequalities.js';
import type { Region } from '../regions/region.js';
import { coefficientsOf, DISTANCES, S, type Integrand } from './integrand.js';

const { of } = RationalFunction;

/** For each parameter, the argument at the end that it belongs to. */
const ENDS = { jacobi: [1, -1], laguerre: [0], hermite: [] };

/** Undefined unless the integrand is of this kind, up to a polynomial factor. */
export function byBateman(region: Region, integrand: Integrand): Form | undefined {
  const { constant, orders, rational, powers, members } = integrand;
  if (members.length !== 1 || powers.length > 0) return undefined;
  const [member] = members;
  if (member.argument.asPolynomial()?.degree(S) !== 1) return undefined;
  const values = [0, 1].map((end) => substitute(region, member.argument, S, Form.of(end)));
  // From the centre, the symmetry gives a closed form, which this formula would hide.
  if (member.family === 'jacobi' && values.some((value) => value.isZero())) return undefined;
  for (const [axis, beta] of member.parameters.entries()) {
    const end = values.findIndex((value) => value.sub(Form.of(ENDS[member.family][axis])).isZero());
    const excess = end < 0 ? -1 : (asCount(orders[end].sub(beta)) ?? -1);
    if (excess < 0 || !region.shows(aboveZero(plus(beta, 1)))) continue;
    const polynomial = rational.mul(of(DISTANCES.unit[end].pow(excess)));
    const inOtherDistance = polynomial.substitute({ [S]: of(DISTANCES.unit[1 - end]) });
    const top = plus(member.degree.add(beta), 1);
    const terms = coefficientsOf(inOtherDistance).map((size, k) => {
      const mu = plus(orders[1 - end], k + 1);
      const parameters = member.parameters.map((p, other) =>
        other === axis ? p.add(mu) : p.sub(mu),
      );
      const value = memberForm(region, { ...member, parameters, argument: values[1 - end] });
      return Form.product([gamma(region, mu), overGamma(region, top.add(mu)), value]).times(size);
    });
    return Form.product([Form.sum(terms), gamma(region, top), constant]);
  }
  return undefined;
}
