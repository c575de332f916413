/** The loop that brings the two bounds of C^L together. docs/constants.md has the proof. */
import type { Interval } from '../numeric/interval.js';
import type { Narrowing, NarrowingOptions } from './narrowing.js';
import { MaxNormCertificate } from './proof/max/certificate.js';
import type { RationalPoint } from './proof/triangle.js';
import { quarter } from './search/max/refine.js';
import { choleskySolver, type Factorize } from './search/max/solver.js';
import { MaxNormSearch } from './search/max/steps.js';

export const MAX_NORM_LIMITS = {
  /** No finer mesh is solved on. */
  cells: 6000,
  /** Moment fields times the cells of their meshes, over the whole run. */
  work: 2e6,
} as const;

/** The run ends once this many meshes in a row have together failed to halve the gap. */
const PATIENCE = 3;

/** Rounding keeps the bounds from meshes further apart than this, so no run aims lower. */
const RESOLUTION = 1e-11;

function relativeWidth({ lower, upper }: Interval): number {
  return (upper - lower) / lower;
}

/** Encloses C^L of the triangle (0, 0), (1, 0), `apex`: to the tolerance, or as closely as it can. */
export function encloseMaxNorm(
  apex: RationalPoint,
  options: NarrowingOptions & { readonly factorize?: Factorize },
): Narrowing {
  const { progress, factorize = choleskySolver } = options;
  const tolerance = Math.max(options.tolerance, RESOLUTION);
  const certificate = new MaxNormCertificate(apex);
  const search = new MaxNormSearch(certificate, tolerance, factorize, MAX_NORM_LIMITS.work);
  const { mesh } = certificate;
  const history = [{ cells: 1, range: certificate.range }];
  const firstWidth = relativeWidth(certificate.range);
  const gaps: number[] = [];
  let marked = firstWidth > tolerance ? [mesh.root] : [];
  while (marked.length > 0 && quarter(mesh, marked)) {
    const cells = mesh.leaves().length;
    if (cells > MAX_NORM_LIMITS.cells) break;
    marked = search.step();
    history.push({ cells, range: certificate.range });
    const width = relativeWidth(certificate.range);
    const share = Math.log(firstWidth / width) / Math.log(firstWidth / tolerance);
    progress?.('narrowing the enclosure', Math.round(100 * Math.min(share, 1)), 100);
    gaps.push(search.gap);
    if (search.gap >= (gaps.at(-1 - PATIENCE) ?? Infinity) / 2) break;
  }
  return { range: certificate.range, witness: search.witness, history };
}
