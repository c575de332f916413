/*
 * Monomials make Gram matrices that are cheap to set up but far too ill-conditioned for doubles, so
 * the search for trial functions works in binary fixed point.
 */
import { bitLength } from '../../../../symbolic/algebra/rationals/integer.js';
import { monomialIntegral } from '../../../../symbolic/cells/integrals.js';
import { homogeneousIndices, range } from '../../../../symbolic/cells/multi-index.js';
import type { FixedVector } from '../../../numeric/fixed-point.js';
import { monomialIndex } from '../../../numeric/taylor/model.js';
import { COORDINATES, type Components, type Problem } from '../../proof/eigenvalue/problem.js';

/** The nonzero coefficients of each component on each piece, by their place in `monomialsUpTo`. */
type Terms = readonly (readonly { place: number; value: bigint }[])[];

/** The exponents of x and y, by ascending degree. */
export function monomialsUpTo(degree: number): number[][] {
  return range(degree + 1).flatMap((total) => homogeneousIndices(2, total));
}

/** The condition grows exponentially with the degree, and like a power of 1/height. */
export function bitsFor({ height }: Problem, degree: number): bigint {
  return BigInt(64 + 7 * degree + 6 * Math.max(0, bitLength(height.d) - bitLength(height.n)));
}

/** The L2 products of a list of polynomial fields, with each other and with further fields. */
export class Span {
  private readonly members: readonly Terms[];
  private readonly monomials: number[][];
  /** For each piece. */
  private readonly integrals: readonly FixedVector[];

  /** @param degree At least that of every field. */
  constructor(
    { widths }: Problem,
    members: readonly Components[],
    degree: number,
    private readonly bits: bigint,
  ) {
    this.monomials = monomialsUpTo(degree);
    const exact = monomialsUpTo(2 * degree).map((powers) => monomialIntegral('simplex', powers));
    this.integrals = widths.map((w) => exact.map(({ n, d }) => ((w.n * n) << bits) / (w.d * d)));
    this.members = members.map((field) => this.termsOf(field));
  }

  private termsOf(field: Components): Terms {
    return field.flat().map((component) => {
      const { exponents, coefficients } = component.integerTerms(COORDINATES);
      return exponents.map(([i, j], at) => ({
        place: monomialIndex(i, j),
        value: (coefficients[at] << this.bits) / component.denominator,
      }));
    });
  }

  private productsOfTerms(field: Terms, count: number): bigint[] {
    const { monomials, bits } = this;
    const moments = field.map((terms, index) => {
      const integrals = this.integrals[index % this.integrals.length];
      if (terms.length === 0) return undefined;
      return monomials.map(([i, j]) => {
        let sum = 0n;
        for (const { place, value } of terms) {
          sum += value * integrals[monomialIndex(i + monomials[place][0], j + monomials[place][1])];
        }
        return sum >> bits;
      });
    });
    return this.members.slice(0, count).map((member) => {
      let sum = 0n;
      moments.forEach((moment, index) => {
        if (moment) for (const { place, value } of member[index]) sum += value * moment[place];
      });
      return sum >> bits;
    });
  }

  /** The product of `field` with each member. */
  products(field: Components): bigint[] {
    return this.productsOfTerms(this.termsOf(field), this.members.length);
  }

  /** The lower triangle of the Gram matrix. */
  gram(): bigint[][] {
    return this.members.map((member, i) => this.productsOfTerms(member, i + 1));
  }
}
