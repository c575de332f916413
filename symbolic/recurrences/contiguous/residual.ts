// The zero test: what is left of a form after all relations between its members have been used.
import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { inBasis, type Reduction } from './basis.js';
import { inPowersOfTurns } from './chebyshev.js';
import { asCount, Form } from './forms/form.js';
import { halved, isSymmetric, mapMembers, membersOf } from './members.js';
import type { Region } from './regions/region.js';

export interface Residual extends Reduction {
  /** The relations beyond the contiguous ones that were used. */
  readonly means: readonly ('quadratic' | 'trigonometric')[];
}

/** The form times the least product of members that leaves none below the line. */
function cleared(form: Form): Form {
  const deepest = new Map<string, Form>();
  const below = form.factors
    .filter(({ base }) => base.kind === 'member')
    .map((factor) => ({ ...factor, depth: -(asCount(factor.exponent) as number) }))
    .filter(({ depth }) => depth > 0);
  for (const { key, base, depth } of below.sort((a, b) => a.depth - b.depth)) {
    deepest.set(key, Form.raised(base, Polynomial.constant(depth)));
  }
  return Form.product([form, ...deepest.values()]);
}

/** Halves the degree of each symmetric member in x that stands beside one in 2x² - 1 or x². */
function withSquares(region: Region, form: Form): Form {
  const all = membersOf(form);
  return mapMembers(form, (member) => {
    if (!isSymmetric(member)) return undefined;
    const square = member.argument.pow(2);
    const image = member.family === 'hermite' ? square : square.times(2).sub(Form.ONE);
    const isImage = (argument: Form): boolean =>
      argument.sub(image).isZero() || argument.add(image).isZero();
    if (!all.some(({ argument }) => isImage(argument))) return undefined;
    const { odd, half } = halved(region, member, square);
    return member.argument.pow(odd).mul(half);
  });
}

/** The given form is zero at every generic point where the residual is. */
export function residualOf(region: Region, given: Form): Residual {
  const form = cleared(given);
  const squared = withSquares(region, form);
  const means = squared.sub(form).isZero() ? [] : (['quadratic'] as const);
  const reduction = inBasis(region, squared);
  if (reduction.form.isZero() || !inPowersOfTurns(region, form).isZero()) {
    return { ...reduction, means };
  }
  return { form: Form.ZERO, replaced: [], means: ['trigonometric'] };
}
