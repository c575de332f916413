/** The error of a tensor product polynomial on [−1, 1]^d. */
import {
  homogeneousIndices,
  range,
  type MultiIndex,
} from '../../../../symbolic/cells/multi-index.js';
import type { Block } from '../../../fem/integration/blocks.js';
import { derivativesOf } from '../../../fem/norms.js';
import { largestMagnitude } from '../../../numeric/vector.js';
import { highestPeak } from '../../errors/maximum.js';
import type { Run, Seminorm } from '../../operator.js';
import { differentiateOften, type LineBasis } from '../line/basis.js';
import { lineErrors } from '../line/errors.js';
import { spansBetween } from '../line/panels.js';
import { singularPlanes } from '../../../numeric/singular-points.js';
import { derivativeName, judge, powerTolerance, sizeOf, type Size } from '../size.js';
import { integrateOnBoxes } from './boxes.js';
import { cubeMesh, gridSampler, mapAxes, requireFinite, type Grid } from './grid.js';
import { gridPeak } from './peak.js';

export interface TensorPolynomial {
  readonly bases: readonly LineBasis[];
  readonly coefficients: Float64Array;
}

type GridFunction = (grid: Grid) => Float64Array;

const TOLERANCE = 1e-9;
const PEAK_GRID_POINTS = 1e6;
/** With more singular planes than would give so many boxes, the subdivision finds them itself. */
const MOST_FIRST_BOXES = 100;

function derivativeOf({ bases, coefficients }: TensorPolynomial, orders: MultiIndex): GridFunction {
  const along = (
    tensor: Float64Array,
    map: (basis: LineBasis, line: Float64Array, axis: number) => Float64Array,
  ): Float64Array =>
    mapAxes(
      tensor,
      bases.map((basis, a) => ({ length: basis.degree + 1, apply: (line) => map(basis, line, a) })),
    );
  const own = along(coefficients, (basis, line, a) => differentiateOften(basis, line, orders[a]));
  return (grid) => along(own, (basis, line, a) => basis.evaluate(line, grid[a]));
}

/** The points of a block have few distinct coordinates, so they lie on a small grid. */
function valuesOnBlock(evaluate: GridFunction, { coordinates, size }: Block): Float64Array {
  const numbers = new Int32Array(size);
  let stride = 1;
  const grid = coordinates.map((column) => {
    const places = new Map<number, number>();
    for (let point = 0; point < size; point++) {
      const place = places.get(column[point]) ?? places.size;
      places.set(column[point], place);
      numbers[point] += place * stride;
    }
    stride *= places.size;
    return Float64Array.from(places.keys());
  });
  const values = evaluate(grid);
  return Float64Array.from(numbers, (number) => values[number]);
}

/** The derivatives of one order of u − v. */
class Differences {
  private readonly degree: number;
  private readonly rounding: number;
  private readonly approximations: GridFunction[];
  private readonly differences: GridFunction[];

  constructor(
    private readonly run: Run,
    v: TensorPolynomial,
    private readonly order: number,
  ) {
    const { u, dimension } = run;
    this.degree = Math.max(1, ...v.bases.map((basis) => basis.degree));
    this.rounding = v.bases.reduce((product, { growth }) => product * growth, 4 * Number.EPSILON);
    this.approximations = homogeneousIndices(dimension, order).map((orders) =>
      derivativeOf(v, orders),
    );
    this.differences = derivativesOf(u, dimension, order).map((formula, i) => {
      const sample = gridSampler(formula, dimension);
      return (grid) => {
        const [values, approximate] = [sample(grid), this.approximations[i](grid)];
        for (let at = 0; at < values.length; at++)
          values[at] = Math.abs(values[at] - approximate[at]);
        return values;
      };
    });
  }

  /** A grid that clusters at the faces, as the waves of a polynomial do. */
  private clusteredGrid(steps: number): Grid {
    const axis = new Float64Array(steps + 1).map((_, i) => Math.sin(Math.PI * (i / steps - 0.5)));
    return range(this.run.dimension).map(() => axis);
  }

  /** Roughly the largest finite value of some functions. */
  private extentOf(functions: readonly GridFunction[]): number {
    const grid = this.clusteredGrid(this.degree + 2);
    return Math.max(...functions.map((f) => largestMagnitude(f(grid).filter(Number.isFinite))));
  }

  norm(p: number): Size {
    const { u, dimension } = this.run;
    const unit = this.extentOf(this.differences) || 1;
    const noise =
      (this.rounding * this.extentOf(this.approximations) * 2 ** (dimension / p)) / unit;
    const sample = (grid: Grid): Float64Array => {
      const columns = this.differences.map((difference) => difference(grid));
      const sums = new Float64Array(columns[0].length);
      for (const column of columns) {
        for (let at = 0; at < sums.length; at++) {
          const value = column[at] / unit;
          sums[at] += p === 2 ? value * value : value ** p;
        }
      }
      return requireFinite(derivativeName(this.order), grid, sums);
    };
    const planes = range(dimension).map((axis) => singularPlanes(u, dimension, axis));
    const axes = planes.map((places) =>
      spansBetween([-1, 1, ...((places.length + 1) ** dimension > MOST_FIRST_BOXES ? [] : places)]),
    );
    const tolerance = powerTolerance(TOLERANCE, p, noise);
    const integral = integrateOnBoxes(axes, { sample, degree: 2 * this.degree, tolerance });
    return sizeOf(integral, p, unit, noise);
  }

  /** The clustered grid finds the highest wave, and the search on a mesh tells unbounded growth. */
  maximum(): Size {
    const { u, dimension } = this.run;
    const { value } = highestPeak(cubeMesh(dimension), {
      name: derivativeName(this.order),
      formulas: derivativesOf(u, dimension, this.order),
      approximations: (block) => this.approximations.map((f) => valuesOnBlock(f, block)),
      degree: 1,
      scale: this.extentOf(this.approximations),
    });
    const half = Math.min(3 * this.degree + 8, PEAK_GRID_POINTS ** (1 / dimension) / 2);
    const grid = this.clusteredGrid(2 * Math.floor(half));
    return { value: Math.max(value, ...this.differences.map((f) => gridPeak(grid, f))), doubt: 0 };
  }
}

/** The seminorms of u − v. Infinity for one that is infinite. */
export function cubeErrors(
  run: Run,
  v: TensorPolynomial,
  seminorms: readonly Seminorm[],
): number[] {
  const { bases, coefficients } = v;
  if (bases.length === 1) {
    return lineErrors(run, [{ span: [-1, 1], basis: bases[0], coefficients }], seminorms);
  }
  return seminorms.map((seminorm, index) => {
    run.progress?.('measuring the error', index, seminorms.length);
    const differences = new Differences(run, v, seminorm.order);
    return judge(
      run,
      seminorm,
      seminorm.p < Infinity ? differences.norm(seminorm.p) : differences.maximum(),
    );
  });
}
