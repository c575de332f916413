// The substitution y = x², for integrands whose weight and members are symmetric about x = 0.
import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import { Q } from '../../../algebra/rationals/rational.js';
import { unsupported } from '../../../expression/exact/conditions.js';
import { substitute } from '../calculus.js';
import { asCount, Form, type Term } from '../forms/form.js';
import { HALF } from '../forms/gamma.js';
import { over } from '../forms/powers.js';
import { halved, isSymmetric } from '../members.js';
import { plus } from '../regions/inequalities.js';
import type { Region } from '../regions/region.js';
import {
  coefficientsOf,
  exponential,
  FROM_START,
  inside,
  integrandOf,
  raise,
  S,
  TO_END,
  type Span,
} from './integrand.js';

const { ZERO } = Polynomial;

/** The distance to the end -1 of (-1, 1), when s runs over its right half. */
export const TO_MIRRORED_END = plus(FROM_START, 1);

const notSymmetric = (): Error => unsupported('no method applies to an integrand');

/** The integrand in y = s², again called s, over the same span (0, 1) or (0, ∞). */
export function inSquare(region: Region, span: Span, term: Term): Form {
  const distances = span === 'unit' ? [FROM_START, TO_END, TO_MIRRORED_END] : [FROM_START];
  const { constant, orders, rational, powers, decay, members } = integrandOf(term, distances);
  const [start, right = ZERO, left = ZERO] = orders;
  const gap = asCount(right.sub(left));
  const [level = ZERO, slope = ZERO, curvature = ZERO] = decay.coefficientsIn(S);
  if (powers.length > 0 || gap === undefined || !slope.isZero()) throw notSymmetric();

  let exponent = start;
  const halves = members.map((member) => {
    const scale = member.argument.times(RationalFunction.variable(S).inverse());
    if (!isSymmetric(member) || scale.variables.includes(S)) throw notSymmetric();
    const { odd, half } = halved(region, member, scale.pow(2).times(FROM_START));
    exponent = plus(exponent, odd);
    return half.mul(scale.pow(odd));
  });
  const surplus = (gap > 0 ? TO_END : TO_MIRRORED_END).pow(Math.abs(gap));
  const monomials = coefficientsOf(rational.mul(RationalFunction.of(surplus))).map((size, k) =>
    raise(FROM_START, plus(exponent, k - 1).scale(HALF)).times(size.scale(HALF)),
  );
  return Form.product([
    constant,
    raise(TO_END, gap > 0 ? left : right),
    exponential(level.add(curvature.mul(FROM_START))),
    Form.sum(monomials),
    ...halves,
  ]);
}

/** The sum of the two halves of an integrand over (0, 1) or the line, each from the centre outwards. */
export function folded(region: Region, span: 'unit' | 'line', term: Term): Form {
  const [, slope, curvature] = integrandOf(term, []).decay.coefficientsIn(S);
  const centre =
    span === 'unit' ? Form.of(HALF) : Form.of(slope.neg()).times(over(region, curvature.scale(2)));
  const scale = span === 'unit' ? HALF : Q.one;
  const half = inside(region, span === 'unit' ? span : 'half-line');
  const parts = [scale, Q.neg(scale)].map((step) =>
    substitute(half, Form.ofTerms([term]), S, centre.add(Form.of(FROM_START.scale(step)))),
  );
  return Form.sum(parts).times(scale);
}
