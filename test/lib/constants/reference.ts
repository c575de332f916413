import { expect } from 'chai';
import type { Enclosure } from '../../../lib/numeric/enclosure.js';

/**
 * θ, and floats on either side of C^L for α = h = 1, from a separate NumPy computation: Argyris
 * elements with 96 subdivisions from below, and Morley elements with 192 from above.
 */
export const BRACKETS = [
  ['pi/6', 0.317018, 0.317035],
  ['pi/4', 0.270683, 0.270699],
  ['pi/3', 0.25419, 0.254205],
  ['pi/2', 0.409127, 0.409149],
  ['2*pi/3', 0.606532, 0.606575],
  ['3*pi/4', 0.743437, 0.7435],
  ['5*pi/6', 0.947961, 0.948067],
] as const;

/** How far an end of a bracket may be off. */
export const BRACKET_ERROR = 2e-6;

/** The enclosure is as narrow as `width`, and holds a number between `least` and `most`. */
export function expectEnclosure(found: Enclosure, least: number, most: number, width: number) {
  const [lower, upper] = [Number(found.lower), Number(found.upper)];
  expect(upper).to.be.at.least(least);
  expect(lower).to.be.at.most(most);
  expect(upper / lower - 1).to.be.within(0, width);
}
