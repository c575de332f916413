import { multinomial, totalDegree, type MultiIndex } from '../../../symbolic/cells/multi-index.js';

/**
 * Returns the evaluation of Bernstein polynomials on the unit simplex of any dimension. Each index
 * holds the powers of the coordinates, and 1 minus their sum takes the rest of the degree. `out` gets
 * a row for each of the points, which follow each other, and a column for each index.
 */
export function bernsteinTabulator(
  degree: number,
  indices: readonly MultiIndex[],
): (points: Float64Array, out: Float64Array) => void {
  const dimension = indices[0].length;
  const terms = indices.map((index) => {
    const exponents = [...index, degree - totalDegree(index)];
    const places = exponents.map((power, row) => row * (degree + 1) + power);
    return { factor: Number(multinomial(exponents)), places };
  });
  const powers = new Float64Array((dimension + 1) * (degree + 1)).fill(1);
  return (points, out) => {
    for (let start = 0, entry = 0; start < points.length; start += dimension) {
      for (let row = 0, rest = 1; row <= dimension; row++) {
        const base = row < dimension ? points[start + row] : rest;
        const first = row * (degree + 1);
        for (let at = first; at < first + degree; at++) powers[at + 1] = powers[at] * base;
        rest -= base;
      }
      for (let term = 0; term < terms.length; term++) {
        const { factor, places } = terms[term];
        let value = factor;
        for (let i = 0; i < places.length; i++) value *= powers[places[i]];
        out[entry++] = value;
      }
    }
  };
}
