import { LimitError } from '../../symbolic/base/errors.js';
import { formatCount } from '../../symbolic/base/limits.js';
import type { Polynomial } from '../../symbolic/algebra/polynomials/polynomial.js';
import { rationalToText } from '../../symbolic/algebra/rationals/rational.js';
import { fromPolynomial } from '../../symbolic/expression/from-algebra.js';
import { printExpression } from '../../symbolic/expression/print.js';
import { toDouble } from '../numeric/handover.js';
import { exactSquaredError } from './errors/exact.js';
import { seminormName } from './errors/measure.js';
import type { Approximation, Run, Seminorm } from './operator.js';

/** `errorL2`, `errorH1`, `errorMax`, `errorL1`, `errorW2_inf`, ... */
export type ErrorKey = `error${string}`;

export function errorKey(seminorm: Seminorm): ErrorKey {
  const name = seminormName(seminorm).replace(/[()]/g, '').replace(',', '_');
  return `error${name[0].toUpperCase()}${name.slice(1)}`;
}

/** Exact values, as text in the expression language. */
export interface ExactResult {
  /** The square of each error with p = 2, under the error's key. */
  readonly squaredErrors: Readonly<Record<ErrorKey, string>>;
  /** I u on each cell. */
  readonly pieces: readonly { readonly vertices: string[][]; readonly polynomial: string }[];
}

/** What is known of one run by itself. Errors are estimates, and null where they are infinite. */
export interface Measurement {
  readonly n: number | null;
  readonly degree: number;
  readonly unknowns: number;
  readonly [error: ErrorKey]: number | null;
  /** The keys of the errors that are infinite. */
  readonly infinite: readonly ErrorKey[];
  /** The keys of the errors that may be nothing but rounding. They have no order. */
  readonly withinRounding: readonly ErrorKey[];
  readonly exact?: ExactResult;
}

/** Terms of exact polynomials in one run: up to `quick` unasked, and up to `most` on request. */
export const EXACT_WORK_LIMITS = { quick: 20_000, most: 10_000_000 } as const;

function exactResult(
  u: Polynomial,
  exact: NonNullable<Approximation['exact']>,
  seminorms: readonly Seminorm[],
): { result: ExactResult; errors: Record<ErrorKey, number> } {
  if (exact.work > EXACT_WORK_LIMITS.most) {
    const [work, limit] = [exact.work, EXACT_WORK_LIMITS.most].map(formatCount);
    throw new LimitError(`the exact result needs about ${work} terms; the limit is ${limit}`);
  }
  const pieces = exact.pieces();
  const squares = seminorms
    .filter(({ p }) => p === 2)
    .map((seminorm) => [errorKey(seminorm), exactSquaredError(u, pieces, seminorm.order)] as const);
  const errors = Object.fromEntries(squares.map(([key, q]) => [key, Math.sqrt(toDouble(q))]));
  if (pieces.every(({ polynomial }) => polynomial.equals(u))) {
    for (const seminorm of seminorms) errors[errorKey(seminorm)] = 0;
  }
  const result = {
    squaredErrors: Object.fromEntries(squares.map(([key, q]) => [key, rationalToText(q)])),
    pieces: pieces.map(({ cell, polynomial }) => ({
      vertices: cell.vertices.map((vertex) => vertex.map(rationalToText)),
      polynomial: printExpression(fromPolynomial(polynomial)),
    })),
  };
  return { result, errors };
}

/** Where an exact error is known, it takes the place of the estimate, rounded. */
export function measureRun(
  run: Run,
  approximation: Approximation,
  seminorms: readonly Seminorm[],
  insistsOnExact: boolean,
): Measurement {
  const { exact: offer, unknowns, degree = run.degree } = approximation;
  const exact =
    run.polynomial && offer && (insistsOnExact || offer.work <= EXACT_WORK_LIMITS.quick)
      ? exactResult(run.polynomial, offer, seminorms)
      : undefined;
  const known = exact?.errors ?? {};
  const missing = seminorms.filter((seminorm) => !(errorKey(seminorm) in known));
  approximation.errors(missing).forEach((error, i) => (known[errorKey(missing[i])] = error));
  const keys = seminorms.map(errorKey);
  return {
    n: run.n,
    degree,
    unknowns,
    ...Object.fromEntries(keys.map((key) => [key, known[key] < Infinity ? known[key] : null])),
    infinite: keys.filter((key) => known[key] === Infinity),
    withinRounding: missing
      .filter((seminorm) => known[errorKey(seminorm)] <= approximation.rounding(seminorm))
      .map(errorKey),
    ...(exact && { exact: exact.result }),
  };
}
