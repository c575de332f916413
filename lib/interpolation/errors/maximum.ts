/** The largest difference on a mesh: sampled on a lattice, then sought near the best samples. */
import { latticeSize } from '../../../symbolic/cells/lattice.js';
import { boxIndices, multiIndices, range } from '../../../symbolic/cells/multi-index.js';
import { unitCell } from '../../../symbolic/cells/reference-cell.js';
import { blocksOf, mapPoints, type Block, type Stage } from '../../fem/integration/blocks.js';
import { reusedColumns, sampleFormulas } from '../../fem/integration/samplers.js';
import type { Comparison } from '../../fem/norms.js';
import type { Mesh } from '../../mesh/mesh.js';

type ReferencePoint = readonly number[];

/** A point of a cell, in reference coordinates. */
interface Sample {
  readonly cell: number;
  readonly point: ReferencePoint;
  readonly value: number;
}

export interface Peak {
  /** An estimate of the largest difference; Infinity if it grows without bound. */
  readonly value: number;
  /** The s for which it grows like distance^(−s); 0 if it is bounded. */
  readonly growth: number;
}

/** Values at reference points of one cell. */
type Probe = (cell: number, points: readonly ReferencePoint[]) => Float64Array;

/** On a coarse mesh the lattice is refined up to the first count; the second caps it on a fine one. */
const [FEW_POINTS, MANY_POINTS] = [20_000, 1.5e7];
const MOST_POINTS_PER_CELL = 2000;
/** Many searches take the first few halvings of the step, and the best of them go on to the end. */
const [SHORT_SEARCHES, SHORT_HALVINGS, FULL_SEARCHES] = [12, 5, 3];
const MOST_STEPS = 300;
const LEAST_STEP = 2 ** -44;
/** Distances from a peak, in equal ratios, at which its growth is measured. */
const APPROACH = [2 ** -8, 2 ** -17, 2 ** -26, 2 ** -35];
/** A logarithm rises by equal amounts over those distances, and a bounded cusp by ever less. */
const STEADY_GROWTH = 0.85;

/** The largest of the differences at each point. Points where u is undefined count as 0. */
function differenceSampler(
  comparison: Comparison,
  dimension: number,
): (block: Block) => Float64Array {
  const sampleExact = sampleFormulas(comparison.formulas, dimension);
  const buffer = reusedColumns(1);
  return (block) => {
    const [exact, [largest]] = [sampleExact(block), buffer(block.size)];
    largest.fill(0);
    comparison.approximations(block).forEach((approximation, column) => {
      const values = exact[column];
      for (let at = 0; at < block.size; at++) {
        const difference = Math.abs(values[at] - approximation[at]);
        if (difference > largest[at]) largest[at] = difference;
      }
    });
    return largest;
  };
}

function latticeResolution({ shape, dimension, cellCount }: Mesh, degree: number): number {
  const fits = (resolution: number): boolean => {
    const size = latticeSize(unitCell(shape, dimension), resolution);
    const budget = resolution <= 4 * degree + 2 ? MANY_POINTS : FEW_POINTS;
    return size <= Math.min(MOST_POINTS_PER_CELL, budget / cellCount);
  };
  let resolution = degree + 1;
  while (fits(resolution + 1)) resolution++;
  return resolution;
}

function clampToCell({ shape }: Mesh, point: ReferencePoint): ReferencePoint {
  const inBox = point.map((x) => Math.min(1, Math.max(0, x)));
  const sum = inBox.reduce((total, x) => total + x);
  return shape === 'simplex' && sum > 1 ? inBox.map((x) => x / sum) : inBox;
}

/** Steps along the edges of the reference simplex, and halves the step when none leads higher. */
function climb(
  mesh: Mesh,
  probe: Probe,
  start: Sample,
  firstStep: number,
  lastStep: number,
): Sample {
  const corners = range(mesh.dimension + 1);
  const moves = corners.flatMap((to) =>
    corners
      .filter((from) => from !== to)
      .map((from) => start.point.map((_, axis) => Number(axis === to) - Number(axis === from))),
  );
  let [best, step] = [start, firstStep];
  for (let count = 0; count < MOST_STEPS && step >= lastStep && best.value < Infinity; count++) {
    const points = moves.map((move) =>
      clampToCell(
        mesh,
        best.point.map((x, axis) => x + step * move[axis]),
      ),
    );
    const values = probe(best.cell, points);
    const value = Math.max(...values);
    const isLevel = values.every((other) => Math.abs(other - best.value) <= 1e-12 * best.value);
    if (isLevel) break;
    if (value > best.value) best = { cell: best.cell, point: points[values.indexOf(value)], value };
    else step /= 2;
  }
  return best;
}

function examine(probe: Probe, { cell, point, value }: Sample, noise: number): Peak {
  // The far end lies inside every reference cell, and on none of its planes of symmetry.
  const far = point.map((_, axis) => 1 / (point.length + Math.sqrt(axis + 2)));
  const values = probe(
    cell,
    APPROACH.map((t) => point.map((x, axis) => x + t * (far[axis] - x))),
  );
  const rises = range(APPROACH.length - 1).map((i) => values[i + 1] - values[i]);
  if (!rises.every((rise, i) => rise > Math.max(noise, STEADY_GROWTH * (rises[i - 1] ?? 0)))) {
    return { value, growth: 0 };
  }
  const growth = Math.log(rises[2] / rises[1]) / Math.log(APPROACH[1] / APPROACH[2]);
  return { value: Infinity, growth: growth || 0 };
}

/** The largest |formula − approximation| on the mesh. */
export function highestPeak(mesh: Mesh, comparison: Comparison, stage?: Stage): Peak {
  const sample = differenceSampler(comparison, mesh.dimension);
  const resolution = latticeResolution(mesh, Math.max(1, comparison.degree));
  const indices = (mesh.shape === 'simplex' ? multiIndices : boxIndices)(
    mesh.dimension,
    resolution,
  );
  const lattice = indices.map((index) => index.map((step) => step / resolution));
  const asReference = (points: readonly ReferencePoint[]): Block['reference'] => ({
    size: points.length,
    points: Float64Array.from(points.flat()),
  });

  // The best cell for each lattice point: peaks of different kinds then all get their search.
  const [values, cells] = [new Float64Array(lattice.length), new Int32Array(lattice.length)];
  for (const block of blocksOf(mesh, asReference(lattice), stage)) {
    const differences = sample(block);
    for (let member = 0, at = 0; member < block.cells.length; member++) {
      for (let point = 0; point < lattice.length; point++, at++) {
        if (differences[at] <= values[point]) continue;
        values[point] = differences[at];
        cells[point] = block.cells[member];
      }
    }
  }

  const probe: Probe = (cell, points) =>
    sample(mapPoints(mesh, Int32Array.of(cell), asReference(points))).slice(0, points.length);
  const best = (samples: readonly Sample[], count: number): Sample[] =>
    samples.toSorted((a, b) => b.value - a.value || 0).slice(0, count);
  const starts = lattice.map((point, i) => ({ cell: cells[i], point, value: values[i] }));
  const coarse = 1 / (2 * resolution);
  const fine = coarse / 2 ** SHORT_HALVINGS;
  const near = best(starts, SHORT_SEARCHES).map((start) => climb(mesh, probe, start, coarse, fine));
  const peaks = best(near, FULL_SEARCHES)
    .map((start) => climb(mesh, probe, start, fine, LEAST_STEP))
    .map((top) => examine(probe, top, 1e-10 * comparison.scale));
  const highest = (key: keyof Peak): number => Math.max(...peaks.map((peak) => peak[key]));
  return { value: highest('value'), growth: highest('growth') };
}
