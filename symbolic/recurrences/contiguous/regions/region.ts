import type { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { ceiling, floor, Q, sign } from '../../../algebra/rationals/rational.js';
import { unsupported } from '../../../expression/exact/conditions.js';
import { CONTIGUOUS_LIMITS } from '../limits.js';
import {
  aboveZero,
  atLeastZero,
  lowerBound,
  plus,
  withoutConstant,
  type Inequality,
  type LowerBound,
} from './inequalities.js';

/** A way to cut a region: by the sign of a linear value, or by the remainder of a variable. */
export type Cut =
  | { readonly kind: 'sign'; readonly value: Polynomial }
  | { readonly kind: 'remainder'; readonly name: string; readonly modulus: number };

/** Ends a computation whose next step depends on the point. It is begun again on each piece. */
export class CutNeeded extends Error {
  constructor(readonly cut: Cut) {
    super('the region must be cut');
  }
}

export interface RegionParts {
  /** The integer variables that are still free. All other variables are real. */
  readonly integers: readonly string[];
  /** The real variables that have a range. The others are indeterminates. */
  readonly ranged: readonly string[];
  readonly inequalities: readonly Inequality[];
  /** The integer variables that are no longer free, in terms of those that are. */
  readonly values: ReadonlyMap<string, Polynomial>;
  /** The variables that cuts by remainders brought in, in terms of the original ones. */
  readonly quotients: ReadonlyMap<string, Polynomial>;
  /** For each variable of differentiation, the point where it is taken, if that is a polynomial. */
  readonly points: ReadonlyMap<string, Polynomial | undefined>;
}

/** The variables of derivatives and integrals have names that no user's variable can have. */
export function isBound(name: string): boolean {
  return name.startsWith('#');
}

/** A convex set of values of the variables, which answers questions about signs on all of it. */
export class Region {
  constructor(
    readonly parts: RegionParts,
    private readonly bounds = new Map<string, LowerBound | undefined>(),
  ) {}

  /** All values of the variables. */
  static of(integers: readonly string[], ranged: readonly string[]): Region {
    const [values, quotients, points] = [new Map(), new Map(), new Map()];
    return new Region({ integers, ranged, inequalities: [], values, quotients, points });
  }

  readonly isInteger = (name: string): boolean => this.parts.integers.includes(name);

  isIndeterminate(name: string): boolean {
    return !this.isInteger(name) && !isBound(name) && !this.parts.ranged.includes(name);
  }

  isDiscrete(value: { readonly variables: readonly string[] }): boolean {
    return value.variables.every(this.isInteger);
  }

  /** The region with more inequalities. Those that are not linear are left out. */
  where(...added: Inequality[]): Region {
    const linear = added.flatMap(({ value, isStrict }) => {
      const located = this.located(value);
      return located && located.degree() <= 1 ? [{ value: located, isStrict }] : [];
    });
    return new Region({ ...this.parts, inequalities: [...this.parts.inequalities, ...linear] });
  }

  /** The region in which signs are those at `name` = `point`. */
  near(name: string, point: Polynomial | undefined): Region {
    const points = new Map(this.parts.points).set(name, point && this.located(point));
    return new Region({ ...this.parts, points }, this.bounds);
  }

  /** The value at the points of differentiation. */
  located(value: Polynomial): Polynomial | undefined {
    let result = value;
    for (const name of value.variables.filter((variable) => this.parts.points.has(variable))) {
      const point = this.parts.points.get(name);
      if (!point) return undefined;
      result = result.substitute({ [name]: point });
    }
    return result;
  }

  /** True if the inequality is shown on the whole region. False means unknown. */
  shows({ value: given, isStrict }: Inequality): boolean {
    const value = this.located(given);
    if (!value) return false;
    const bound = this.lowerBound(value);
    return !!bound && sign(bound.at) >= (isStrict && !bound.isStrict ? 1 : 0);
  }

  lowerBound(value: Polynomial): LowerBound | undefined {
    if (value.degree() > 1) return undefined;
    const constant = value.constantTerm();
    if (value.isConstant()) return { at: constant, isStrict: false };
    // Values that differ by a constant or a positive factor share one elimination.
    const size = Q.abs(withoutConstant(value).content());
    const moving = withoutConstant(value).scale(Q.inverse(size));
    const key = `${moving.variables} ${moving.coefficients}`;
    if (!this.bounds.has(key)) {
      this.bounds.set(key, lowerBound(this.parts.inequalities, moving, this.isInteger));
    }
    const bound = this.bounds.get(key);
    return bound && { ...bound, at: Q.add(Q.mul(bound.at, size), constant) };
  }

  /** Whether a linear value in the integer variables is at least `least`. May need a cut. */
  isAtLeast(value: Polynomial, least: number | bigint): boolean {
    const gap = plus(value, -least);
    if (this.shows(atLeastZero(gap))) return true;
    if (this.shows(aboveZero(gap.neg()))) return false;
    if (!this.isDiscrete(gap) || gap.degree() > 1) throw unsupported('a sign is not known');
    throw new CutNeeded({ kind: 'sign', value: gap });
  }

  /** Whether a linear value in the integer variables is zero. May need a cut. */
  isZero(value: Polynomial): boolean {
    if (value.isConstant()) return value.isZero();
    if (this.isNeverWhole(value.scale(Q.inverse(withoutConstant(value).content())))) return false;
    return this.isAtLeast(value, 0) && this.isAtLeast(value.neg(), 0);
  }

  /** As `shows`, but it cuts off the values of the integer variables that stand in the way. */
  showsAfterCuts(inequality: Inequality): boolean {
    if (this.shows(inequality)) return true;
    const { value, isStrict } = inequality;
    if (value.degree() !== 1 || value.variables.some(isBound)) return false;
    const integers = value.variables.filter(this.isInteger);
    const real = value.substitute(Object.fromEntries(integers.map((name) => [name, 0])));
    const bound = integers.length > 0 && this.lowerBound(real);
    if (!bound) return false;
    const size = Q.abs(value.sub(real).content());
    const threshold = Q.div(Q.neg(bound.at), size);
    const least = isStrict && !bound.isStrict ? floor(threshold) + 1n : ceiling(threshold);
    return this.isAtLeast(value.sub(real).scale(Q.inverse(size)), least);
  }

  /** Whether the value is an integer plus a constant that is none, as n + 1/2 is. */
  isNeverWhole(value: Polynomial): boolean {
    return (
      this.isDiscrete(value) && value.denominator > 1n && withoutConstant(value).denominator === 1n
    );
  }

  /** Whether the value is an integer at every point. One such as n/2 needs a cut. */
  isWhole(value: Polynomial): boolean {
    if (!this.isDiscrete(value)) return false;
    const fraction = withoutConstant(value)
      .terms(value.variables)
      .find(({ coefficient }) => coefficient.d > 1n);
    if (!fraction) return value.denominator === 1n;
    const modulus = Number(fraction.coefficient.d);
    if (modulus > CONTIGUOUS_LIMITS.modulus) throw unsupported('a remainder has too many values');
    const name = value.variables[fraction.exponents.findIndex((power) => power > 0)];
    throw new CutNeeded({ kind: 'remainder', name, modulus });
  }

  /**
   * Whether, for all values of the integer variables, the value is a polynomial in the chosen real
   * variables that is not constant. It then avoids any given numbers almost everywhere.
   */
  varies(value: Polynomial, isChosen = (name: string): boolean => !this.isInteger(name)): boolean {
    return value.variables.some(
      (name) =>
        isChosen(name) &&
        value
          .coefficientsIn(name)
          .slice(1)
          .some((part) => this.isNonzero(part) || this.varies(part, isChosen)),
    );
  }

  /** True if the value is shown to vanish nowhere. False means unknown. */
  isNonzero(value: Polynomial): boolean {
    return this.shows(aboveZero(value)) || this.shows(aboveZero(value.neg()));
  }
}
