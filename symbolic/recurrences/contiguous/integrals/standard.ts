// Chooses, term by term, how to integrate over a standard span. Each step leads to terms with fewer
// members, or with parameters nearer to those of the weight, and ends in Euler's integrals.
import { requireAtMost } from '../../../base/limits.js';
import type { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { unsupported } from '../../../expression/exact/conditions.js';
import { derivative, substitute } from '../calculus.js';
import { chebyshevProduct, isChebyshev } from '../chebyshev.js';
import { asCount, Form, type Factor, type Member, type Term } from '../forms/form.js';
import { gamma, overGamma } from '../forms/gamma.js';
import { power, reciprocal } from '../forms/powers.js';
import { CONTIGUOUS_LIMITS } from '../limits.js';
import { memberForm, raised, symbolOf } from '../members.js';
import { aboveZero, atLeastZero, plus } from '../regions/inequalities.js';
import type { Region } from '../regions/region.js';
import { requireShown } from '../regions/requirements.js';
import { memberAntiderivative } from './antiderivative.js';
import { byBateman } from './bateman.js';
import type { Reason, Step } from './derivation.js';
import { folded, inSquare, TO_MIRRORED_END } from './fold.js';
import {
  coefficientsOf,
  convergenceConditions,
  DISTANCES,
  exponential,
  inside,
  integrandOf,
  S,
  type Integrand,
  type Span,
} from './integrand.js';
import {
  byRodrigues,
  cofactorOf,
  formOfWeight,
  weightOf,
  withoutProperFraction,
  type Weight,
} from './rodrigues.js';

/** A member's weight, and by how much the orders of the integrand at the ends exceed its exponents. */
interface Match {
  readonly weight: Weight;
  readonly excesses: readonly Polynomial[];
}

function without(term: Term, ...members: Member[]): Form {
  return Form.ofTerms([term]).mul(reciprocal(Form.product(members.map(symbolOf)).single));
}

const isPole = (excess: Polynomial): boolean => (asCount(excess) ?? 0) < 0;

export class StandardIntegral {
  private readonly region: Region;

  constructor(
    private readonly outer: Region,
    private readonly span: Span,
    /** Receives each step, before those that evaluate what it leaves. */
    private readonly record: Step[],
    /** The variable is the square of an earlier one, and is not squared again. */
    private readonly isSquared = false,
    private readonly depth = 0,
  ) {
    requireAtMost('the number of steps in an integral', depth, CONTIGUOUS_LIMITS.reductions);
    this.region = inside(outer, span);
  }

  /** The integral of a form whose terms are smooth inside the span. Each must converge. */
  of(form: Form): Form {
    return Form.sum(form.terms.map((term) => this.ofTerm(term)));
  }

  /** The integral of `integrand`, which for the reason given is `closed` plus that of `rest`. */
  private reduced(
    reason: Reason,
    integrand: Form,
    { closed, rest, span = this.span }: { closed?: Form; rest?: Form; span?: Span },
  ): Form {
    const given = { span: this.span, integrand };
    this.record.push({ ...reason, given, closed, rest: rest && { span, integrand: rest } });
    const isSquared = this.isSquared || reason.rule === 'square';
    const next = new StandardIntegral(this.outer, span, this.record, isSquared, this.depth + 1);
    return next.of(rest ?? Form.ZERO).add(closed ?? Form.ZERO);
  }

  private ofTerm(term: Term): Form {
    const { region, span } = this;
    const integrand = integrandOf(term, DISTANCES[span]);
    for (const condition of convergenceConditions(span, integrand)) {
      requireShown(region, condition, 'an integral converges');
    }
    const { members, powers, decay } = integrand;
    const whole = Form.ofTerms([term]);
    if (members.length + powers.length === 0 && decay.degree(S) < 2) {
      return this.reduced({ rule: 'euler' }, whole, { closed: this.euler(integrand) });
    }
    const [first, second] = members.filter(isChebyshev) as (Member | undefined)[];
    if (first && second && first.argument.sub(second.argument).isZero()) {
      const rest = without(term, first, second).mul(chebyshevProduct(region, first, second));
      return this.reduced({ rule: 'product' }, whole, { rest });
    }
    const match = this.bestMatch(integrand);
    const value = (match && this.byOrthogonality(term, match)) ?? this.byParts(term, integrand);
    if (value) return value;
    const closed = span === 'unit' ? byBateman(region, integrand) : undefined;
    return closed
      ? this.reduced({ rule: 'bateman' }, whole, { closed })
      : this.bySymmetry(term, integrand);
  }

  /** The Beta and Gamma integrals. */
  private euler({ constant, orders, rational, decay }: Integrand): Form {
    const { region } = this;
    const terms = coefficientsOf(rational).map((size, k) => {
      if (size.isZero()) return Form.ZERO;
      const p = plus(orders[0], k + 1);
      if (this.span === 'unit') {
        const q = plus(orders[1], 1);
        return Form.product([
          gamma(region, p),
          gamma(region, q),
          overGamma(region, p.add(q)),
        ]).times(size);
      }
      const [level, slope] = decay.coefficientsIn(S);
      const scale = power(region, Form.of(slope.neg()), p.neg());
      return Form.product([gamma(region, p), scale, exponential(level)]).times(size);
    });
    return Form.sum(terms).mul(constant);
  }

  /** Of the members whose weight leaves a cofactor that we can differentiate, the highest in degree. */
  private bestMatch({ members, orders, powers, decay }: Integrand): Match | undefined {
    const { region } = this;
    let best: Match | undefined;
    for (const member of members) {
      const weight = weightOf(member, this.span);
      if (!weight) continue;
      const excesses = orders.map((order, end) => order.sub(weight.exponents[end]));
      const wild = excesses.filter(
        (excess) =>
          !isPole(excess) && !(region.isWhole(excess) && region.shows(atLeastZero(excess))),
      );
      const growth = decay.sub(weight.decay).degree(S);
      // A factor that is no polynomial must be the only one beside the member.
      const count = wild.length + Number(growth > 0);
      const isAlone = count === 1 && members.length + powers.length === 1 && !excesses.some(isPole);
      if (growth > 1 || (count > 0 && !isAlone)) continue;
      if (!best || !region.isAtLeast(best.weight.member.degree.sub(member.degree), 0)) {
        best = { weight, excesses };
      }
    }
    return best;
  }

  private byOrthogonality(term: Term, { weight, excesses }: Match): Form | undefined {
    const { region, span } = this;
    const [whole, weighted] = [
      Form.ofTerms([term]),
      formOfWeight(weight).mul(symbolOf(weight.member)),
    ];
    const integrate = (cofactor: Form): Form =>
      this.reduced({ rule: 'rodrigues', weight, cofactor }, weighted.mul(cofactor), {
        rest: byRodrigues(region, weight, cofactor),
      });
    const cofactor = cofactorOf(term, weight);
    if (!excesses.some(isPole)) return integrate(cofactor);
    if (excesses.some((excess) => asCount(excess) === undefined)) return undefined;
    // Partial fractions need the weight itself to be integrable.
    const end = weight.exponents.findIndex((e) => !region.shows(aboveZero(plus(e, 1))));
    if (end >= 0) {
      const axis = weight.exponents.length - 1 - end;
      const higher = raised(region, weight.member, axis, (member) => memberForm(region, member));
      const rest = without(term, weight.member).mul(higher);
      return this.reduced({ rule: 'raising' }, whole, { rest });
    }
    const parts = withoutProperFraction(region, weight, cofactor.single);
    if (!parts) return undefined;
    const kept = Form.sum(parts);
    this.record.push({
      rule: 'poles',
      weight,
      cofactor,
      kept,
      poles: [...excesses.keys()].filter((at) => isPole(excesses[at])),
      given: { span, integrand: whole },
      rest: { span, integrand: weighted.mul(kept) },
    });
    return Form.sum(parts.filter((part) => !part.isZero()).map(integrate));
  }

  /** For one member times a polynomial, over (0, 1). */
  private byParts(term: Term, { members, orders, powers }: Integrand): Form | undefined {
    const { region } = this;
    if (this.span !== 'unit' || members.length !== 1) return undefined;
    const [member] = members;
    const exponents = [...orders, ...powers.map(({ exponent }) => exponent)];
    if (!exponents.every((exponent) => region.isWhole(exponent))) return undefined;
    // A power of symbolic degree is never used up. The parameters must then fall to 0.
    const heights = member.parameters.map((parameter) => asCount(parameter) ?? -1);
    const isFalling = heights.every((height) => height > 0);
    if (!isFalling && !exponents.every((exponent) => exponent.isConstant())) return undefined;
    const [cofactor, part] = [without(term, member), memberAntiderivative(region, member, S)];
    const [start, end] = [0, 1].map((at) => substitute(region, cofactor.mul(part), S, Form.of(at)));
    const rest = derivative(region, cofactor, S).mul(part).neg();
    return this.reduced({ rule: 'parts' }, Form.ofTerms([term]), { closed: end.sub(start), rest });
  }

  private bySymmetry(term: Term, { members, powers }: Integrand): Form {
    const { region, span } = this;
    if (this.isSquared) throw unsupported('no method applies to an integrand');
    const isFromCentre = (member: Member): boolean =>
      substitute(region, member.argument, S, Form.ZERO).isZero();
    const isMirrored = ({ base }: Factor): boolean =>
      'value' in base && base.value.equals(TO_MIRRORED_END);
    const isRightHalf = members.length > 0 ? members.every(isFromCentre) : powers.some(isMirrored);
    const isHalf = span === 'half-line' || (span === 'unit' && isRightHalf);
    const half = isHalf ? Form.ofTerms([term]) : folded(this.outer, span as 'unit' | 'line', term);
    const target = span === 'line' ? 'half-line' : span;
    const squared = half.terms.map((part) => inSquare(inside(this.outer, target), target, part));
    const rest = Form.sum(squared);
    return this.reduced({ rule: 'square' }, Form.ofTerms([term]), { rest, span: target });
  }
}
