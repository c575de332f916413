// Parameterised telescoping, as in the algorithms of Gosper, Zeilberger and Chyzak. The certificate
// is sought as Σ g_j(k) B_j(k), with rational g_j and monomials B_j whose span is closed under k → k + 1.
import { requireAtMost } from '../../base/limits.js';
import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import type { Factor } from '../../algebra/roots/linear-factors.js';
import { RECURRENCE_LIMITS } from '../proof/limits.js';
import {
  add,
  monomialKey,
  scale,
  shiftOf,
  substitute,
  subtract,
  type Sequence,
  type Term,
} from '../proof/terms.js';
import { findCombination } from './combination.js';
import { commonFactors, shifted, universalDenominator } from './denominators.js';
import {
  functionOf,
  imageOf,
  minus,
  over,
  quotientOf,
  residueFor,
  solveModulo,
  times,
  valueAt,
  type Image,
} from './modular.js';

const { ONE, ZERO, of } = RationalFunction;

/** The degree of a g_j may exceed those of the summands' coefficients by this much. */
const SPARE_DEGREES = 6;

/** target(k) - Σ coefficients[j] · others[j](k) = certificate(k + 1) - certificate(k). */
export interface Telescoper {
  readonly coefficients: readonly RationalFunction[];
  readonly certificate: Sequence;
}

/** Monomials, and each one's value at k + 1 as a combination of them. */
export function closure(
  sequences: readonly Sequence[],
  next: (monomial: Term) => Sequence,
): { basis: Term[]; images: Sequence[] } {
  const basis = new Map<string, Term>();
  const include = (terms: Sequence): void => {
    for (const term of terms) basis.set(monomialKey(term), { ...term, coefficient: ONE });
    requireAtMost('the number of independent terms', basis.size, RECURRENCE_LIMITS.monomials);
  };
  sequences.forEach(include);
  const images: Sequence[] = [];
  for (const monomial of basis.values()) {
    images.push(next(monomial));
    include(images[images.length - 1]);
  }
  return { basis: [...basis.values()], images };
}

export function coordinates(terms: Sequence, basis: readonly Term[]): RationalFunction[] {
  const coefficients = new Map(terms.map((term) => [monomialKey(term), term.coefficient]));
  return basis.map((monomial) => coefficients.get(monomialKey(monomial)) ?? ZERO);
}

/** The numerators of the g_j modulo a prime. The last summand is the target. */
function numeratorImages(
  summands: readonly RationalFunction[][],
  images: readonly RationalFunction[][],
  denominator: Polynomial,
  degree: number,
  index: string,
): Image[] | undefined {
  const size = images.length;
  const unknowns = size * (degree + 1) + summands.length - 1;
  requireAtMost('the number of unknowns in a certificate', unknowns, RECURRENCE_LIMITS.unknowns);
  const [f, next] = [summands, images].map((rows) =>
    rows.map((row) => row.map((entry) => functionOf(entry, index))),
  );
  const below = imageOf(denominator, index);
  const equations: number[][] = [];
  for (let sample = 0; sample <= unknowns + 1; sample++) {
    const k = residueFor(`${sample}`);
    for (let component = 0; component < size; component++) {
      const weights = next.map((row) => row[component](k));
      const row: number[] = [];
      let [here, ahead] = [over(1, valueAt(below, k)), over(1, valueAt(below, k + 1))];
      for (let power = 0; power <= degree; power++) {
        row.push(
          ...weights.map((weight, j) => minus(times(weight, ahead), j === component ? here : 0)),
        );
        [here, ahead] = [times(here, k), times(ahead, k + 1)];
      }
      equations.push([...row, ...f.map((summand) => summand[component](k))]);
    }
  }
  const solution = solveModulo(equations, unknowns)?.solution;
  return (
    solution &&
    images.map((_, j) =>
      Array.from({ length: degree + 1 }, (__, power) => solution[power * size + j]),
    )
  );
}

/** Rational functions of which g is a combination, once the factors that divide its numerator are out. */
function shapesOf(
  numerator: Image,
  denominator: Polynomial,
  candidates: readonly Polynomial[],
  index: string,
): RationalFunction[] {
  if (numerator.every((coefficient) => coefficient === 0)) return [];
  let [rest, known] = [numerator, Polynomial.ONE];
  for (const candidate of candidates) {
    const image = imageOf(candidate, index);
    for (let quotient; (quotient = quotientOf(rest, image)); rest = quotient)
      known = known.mul(candidate);
  }
  const shape = RationalFunction.quotient(known, denominator);
  const k = RationalFunction.variable(index);
  return rest.flatMap((coefficient, power) => (coefficient === 0 ? [] : [shape.mul(k.pow(power))]));
}

/** @param reduce Gives a normal form in which equal sequences look alike. */
export function findTelescoper(
  target: Sequence,
  others: readonly Sequence[],
  index: string,
  reduce: (terms: Sequence) => Sequence,
): Telescoper | undefined {
  const at = (terms: Sequence, offset: number): Sequence =>
    reduce(substitute(terms, shiftOf(index, offset)));
  const summands = [...others, target].map(reduce);
  const { basis, images } = closure(summands, (monomial) => at([monomial], 1));
  const before = [...basis.map((monomial) => [monomial]), ...summands].map((terms) =>
    at(terms, -1),
  );
  const [forward, backward] = [[...images, ...summands], before].map((sequences) =>
    commonFactors(
      sequences.flat().map(({ coefficient }) => coefficient.denominator),
      index,
    ),
  );
  const factors: readonly Factor[] = universalDenominator(forward, backward, index);
  const denominator = factors.reduce(
    (product, { polynomial, power }) => product.mul(polynomial.pow(power)),
    Polynomial.ONE,
  );
  const growth = summands
    .flat()
    .map(
      ({ coefficient }) =>
        coefficient.numerator.degree(index) - coefficient.denominator.degree(index),
    );
  const numerators = numeratorImages(
    summands.map((terms) => coordinates(terms, basis)),
    images.map((terms) => coordinates(terms, basis)),
    denominator,
    denominator.degree(index) + Math.max(0, ...growth) + SPARE_DEGREES,
    index,
  );
  if (!numerators) return undefined;

  const candidates = [
    ...[...factors, ...backward].map(({ polynomial }) => polynomial),
    ...forward.map(({ polynomial }) => shifted(polynomial, index, -1)),
  ];
  const pieces = basis.flatMap((monomial, j) =>
    shapesOf(numerators[j], denominator, candidates, index).map((shape) => {
      const ahead = shape.substitute({ [index]: of(shiftOf(index, 1)[index]) });
      const piece = scale([monomial], shape);
      return { piece, difference: subtract(scale(images[j], ahead), piece) };
    }),
  );
  const columns = [...pieces.map(({ difference }) => difference), ...summands.slice(0, -1)];
  const values = findCombination(columns, summands[others.length], index);
  return (
    values && {
      coefficients: values.slice(pieces.length),
      certificate: add(...pieces.map(({ piece }, position) => scale(piece, values[position]))),
    }
  );
}
