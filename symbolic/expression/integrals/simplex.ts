import { tryDivide } from '../../algebra/polynomials/division.js';
import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import type { AtomTable, Value } from '../exact/atoms.js';

/** rest · Π λ_j^powers[j], where λ_1, ..., λ_d are the coordinates and λ_0 is 1 minus their sum. */
export interface FaceFactors {
  readonly powers: readonly number[];
  readonly rest: Value;
}

/** Pulls the barycentric coordinates λ_j with `wanted(j)` out of a non-zero value. */
export function splitFaceFactors(
  value: Value,
  coordinates: readonly string[],
  wanted: (face: number) => boolean = () => true,
): FaceFactors {
  const axes = coordinates.map((name) => Polynomial.variable(name));
  const parts = [value.numerator, value.denominator];
  const powers = [Polynomial.ONE.sub(Polynomial.sum(axes)), ...axes].map((form, face) => {
    const counts = [0, 0];
    for (const side of wanted(face) ? [0, 1] : [1]) {
      for (let quotient; (quotient = tryDivide(parts[side], form)); counts[side]++)
        parts[side] = quotient;
    }
    return counts[0] - counts[1];
  });
  return { powers, rest: RationalFunction.fromCoprime(parts[0], parts[1]) };
}

/** A non-zero value as a constant times powers of the barycentric coordinates, if it is that. */
export function asFaceMonomial(
  atoms: AtomTable,
  value: Value,
  coordinates: readonly string[],
): FaceFactors | undefined {
  const split = splitFaceFactors(value, coordinates);
  return atoms.dependsOn(split.rest, coordinates) ? undefined : split;
}

/** The values at the vertices, the origin first, of a value that is affine in the coordinates. */
export function vertexValues(
  atoms: AtomTable,
  value: Value,
  coordinates: readonly string[],
): Value[] | undefined {
  if (atoms.in(value).some((atom) => atoms.dependsOn(atom.value, coordinates))) return undefined;
  const slopes = coordinates.map((name) => value.derivative(name));
  if (slopes.some((slope) => atoms.dependsOn(slope, coordinates))) return undefined;
  const origin = value.substitute(
    Object.fromEntries(coordinates.map((name) => [name, RationalFunction.ZERO])),
  );
  return [origin, ...slopes.map((slope) => origin.add(slope))];
}
