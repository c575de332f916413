// Series in a small t > 0 that are known up to an error term.
import { InputError } from '../../base/errors.js';
import { checkpoint } from '../../base/limits.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import type { Value } from '../exact/atoms.js';
import { assumption, unsupported } from '../exact/conditions.js';
import type { Session } from '../exact/session.js';

const { ONE, ZERO } = RationalFunction;

/** The variable that stands for log t in coefficients, which are polynomials in it. */
export const LOG = '#log';

export const DEGENERATE = assumption(
  'the leading term of an expansion must not vanish or change its sign',
);

/** Σ terms[k] · t^k + O(t^order · |log t|^j) for some j. Only terms below the order are kept. */
export interface Series {
  readonly terms: ReadonlyMap<number, Value>;
  readonly order: number;
}

/** All known terms have cancelled. More terms may help. */
export class TooShort extends InputError {
  constructor() {
    super('unsupported', 'cannot find the leading term of an expansion');
  }
}

export const holdsLog = (value: Value): boolean => value.variables.includes(LOG);

/** The exponent of the first term, or the order if there is none. */
export const valuation = ({ terms, order }: Series): number => Math.min(order, ...terms.keys());

export const coefficientOf = ({ terms }: Series, exponent: number): Value =>
  terms.get(exponent) ?? ZERO;

export function monomial(coefficient: Value, exponent = 0): Series {
  return { terms: new Map(coefficient.isZero() ? [] : [[exponent, coefficient]]), order: Infinity };
}

export const errorTerm = (order: number): Series => ({ terms: new Map(), order });

export function leadingTerm(series: Series): { coefficient: Value; exponent: number } {
  if (series.terms.size === 0) throw new TooShort();
  const exponent = valuation(series);
  return { coefficient: coefficientOf(series, exponent), exponent };
}

/** Arithmetic that keeps at most `length` terms from the first one on. */
export class SeriesRing {
  constructor(
    readonly session: Session,
    readonly length: number,
  ) {}

  private collected(parts: Iterable<readonly [number, Value]>, known: number): Series {
    const byExponent = new Map<number, Value[]>();
    for (const [exponent, part] of parts)
      byExponent.set(exponent, [...(byExponent.get(exponent) ?? []), part]);
    const terms = new Map<number, Value>();
    let [first, order] = [Infinity, known];
    for (const [exponent, values] of [...byExponent].sort(([a], [b]) => a - b)) {
      if (exponent >= first + this.length) order = Math.min(order, exponent);
      if (exponent >= order) break;
      const total = this.session.reduce(RationalFunction.sum(values));
      if (total.isZero()) continue;
      terms.set(exponent, total);
      first = Math.min(first, exponent);
    }
    return { terms, order };
  }

  add(...parts: Series[]): Series {
    return this.collected(
      parts.flatMap(({ terms }) => [...terms]),
      Math.min(...parts.map(({ order }) => order)),
    );
  }

  sub(a: Series, b: Series): Series {
    return this.add(a, this.scale(b, ONE.neg()));
  }

  scale(a: Series, factor: Value, shift = 0): Series {
    return this.mul(a, monomial(factor, shift));
  }

  mul(a: Series, b: Series): Series {
    checkpoint();
    let order = Math.min(valuation(a) + b.order, valuation(b) + a.order);
    const end = valuation(a) + valuation(b) + this.length;
    const parts: [number, Value][] = [];
    for (const [i, left] of a.terms) {
      for (const [j, right] of b.terms) {
        if (i + j >= end) order = Math.min(order, i + j);
        if (i + j < order) parts.push([i + j, left.mul(right)]);
      }
    }
    return this.collected(parts, order);
  }

  /** Σ coefficientAt(k) · u^k, for a power series that converges near 0 and a u that tends to 0. */
  compose(u: Series, coefficientAt: (k: number) => Value): Series {
    const step = valuation(u);
    if (step <= 0)
      throw u.terms.size === 0 ? new TooShort() : unsupported('cannot expand this function');
    if (step === Infinity) return monomial(coefficientAt(0));
    const count = 1 + Math.ceil(this.length / Math.max(1, step));
    const parts = [errorTerm(count * step)];
    for (let [k, raised] = [0, monomial(ONE)]; k < count; k++, raised = this.mul(raised, u))
      parts.push(this.scale(raised, coefficientAt(k)));
    return this.add(...parts);
  }

  /** The series as coefficient · t^exponent · (1 + rest). The coefficient must not be zero. */
  factored(a: Series): { coefficient: Value; exponent: number; rest: Series } {
    const { coefficient, exponent } = leadingTerm(a);
    if (holdsLog(coefficient))
      throw unsupported('cannot expand a function of a logarithm that is unbounded');
    this.session.require(coefficient, 'nonzero', DEGENERATE);
    const later = { terms: new Map([...a.terms].filter(([k]) => k !== exponent)), order: a.order };
    return { coefficient, exponent, rest: this.scale(later, coefficient.inverse(), -exponent) };
  }

  div(a: Series, b: Series): Series {
    const { coefficient, exponent, rest } = this.factored(b);
    const inverse = this.compose(rest, (k) => ONE.scale((-1) ** k));
    return this.scale(this.mul(a, inverse), coefficient.inverse(), -exponent);
  }

  /** A value with the sign that the series has for small t, unless that value is zero. */
  leadingSign(a: Series): Value {
    const parts = leadingTerm(a).coefficient;
    const degree = parts.numerator.degree(LOG);
    // log t tends to -∞, and its highest power wins.
    const top = parts.numerator.coefficientsIn(LOG)[degree];
    return RationalFunction.quotient(top, parts.denominator).scale((-1) ** degree);
  }
}
