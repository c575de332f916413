/** The error of a tensor product polynomial, at any degree and with singular u. */
import { homogeneousIndices, type MultiIndex } from '../../../../symbolic/cells/multi-index.js';
import type { Expression } from '../../../../symbolic/expression/syntax.js';
import { derivativeName, derivativesOf, powerNoise } from '../../../fem/norms.js';
import {
  integrateOnBoxes,
  type BoxIntegral,
  type Grid,
  type Span,
} from '../../../numeric/integration/boxes.js';
import { largestMagnitude } from '../../../numeric/vector.js';
import { highestPeak } from '../../errors/maximum.js';
import {
  cubeMesh,
  gridSampler,
  mapAxes,
  requireFinite,
  valuesOnBlock,
  type GridFunction,
} from '../cube/grid.js';
import { differentiateOften, type LineBasis } from '../line/basis.js';
import { panelRule, panelsOf } from '../line/panels.js';
import { integrateApproach, limitOf } from './approach.js';
import { clusteredGrid, type Layout } from './layout.js';
import { gridPeak } from './peak.js';

/** A polynomial on [−1, 1]^d with one basis for each axis, moved to span^d. */
export interface TensorPolynomial {
  readonly span: Span;
  readonly bases: readonly LineBasis[];
  readonly coefficients: Float64Array;
}

/** A norm, and an estimate of its relative error. */
export interface Size {
  readonly value: number;
  readonly doubt: number;
}

const PEAK_GRID_POINTS = 1e6;

export function degreeOf({ bases }: TensorPolynomial): number {
  return Math.max(1, ...bases.map((basis) => basis.degree));
}

function derivativeOf(
  { span, bases, coefficients }: TensorPolynomial,
  orders: MultiIndex,
): GridFunction {
  const [centre, radius] = [(span[0] + span[1]) / 2, (span[1] - span[0]) / 2];
  const along = (
    tensor: Float64Array,
    map: (basis: LineBasis, line: Float64Array, axis: number) => Float64Array,
  ): Float64Array =>
    mapAxes(
      tensor,
      bases.map((basis, a) => ({ length: basis.degree + 1, apply: (line) => map(basis, line, a) })),
    );
  const own = along(coefficients, (basis, line, a) =>
    differentiateOften(basis, line, orders[a]).map((c) => c / radius ** orders[a]),
  );
  return (grid) => {
    const reference = grid.map((axis) => axis.map((x) => (x - centre) / radius));
    return along(own, (basis, line, a) => basis.evaluate(line, reference[a]));
  };
}

/** The derivatives of one order of u − v. */
export class Difference {
  private readonly dimension: number;
  private readonly formulas: Expression[];
  private readonly approximations: GridFunction[];
  /** Their absolute values. */
  private readonly differences: GridFunction[];

  constructor(
    u: Expression,
    private readonly v: TensorPolynomial,
    private readonly order: number,
    private readonly layout: Layout,
  ) {
    const dimension = (this.dimension = v.bases.length);
    this.formulas = derivativesOf(u, dimension, order);
    this.approximations = homogeneousIndices(dimension, order).map((orders) =>
      derivativeOf(v, orders),
    );
    this.differences = this.formulas.map((formula, i) => {
      const sample = gridSampler(formula, dimension);
      return (grid) => {
        const [values, approximate] = [sample(grid), this.approximations[i](grid)];
        for (let at = 0; at < values.length; at++)
          values[at] = Math.abs(values[at] - approximate[at]);
        return values;
      };
    });
  }

  /** Roughly the largest finite value of some functions. */
  private extentOf(functions: readonly GridFunction[]): number {
    const { samples } = this.layout;
    return Math.max(...functions.map((f) => largestMagnitude(f(samples).filter(Number.isFinite))));
  }

  /** On an interval, the difference at a point where the formula has a known value. */
  private from(x: number, value: number): number {
    return Math.abs(value - this.approximations[0]([Float64Array.of(x)])[0]);
  }

  /**
   * The integral of the p-th powers without the approaches, in a unit that keeps them in range.
   * `noise` is the norm of the rounding errors in that unit.
   */
  private regularPart(p: number): BoxIntegral & { unit: number; noise: number } {
    const { span, bases } = this.v;
    const unit = this.extentOf(this.differences) || 1;
    const rounding = bases.reduce((product, { growth }) => product * growth, 4 * Number.EPSILON);
    const scale = this.extentOf(this.approximations) * (span[1] - span[0]) ** (this.dimension / p);
    const noise = (rounding * scale) / unit;
    const sample = (grid: Grid): Float64Array[] => {
      const columns = this.differences.map((difference) => difference(grid));
      const sums = new Float64Array(columns[0].length);
      for (const column of columns) {
        for (let at = 0; at < sums.length; at++) {
          const value = column[at] / unit;
          sums[at] += p === 2 ? value * value : value ** p;
        }
      }
      return [requireFinite(derivativeName(this.order), grid, sums)];
    };
    const tolerance = (size: number): number =>
      this.layout.tolerance * size + powerNoise(p, noise, size);
    return { ...integrateOnBoxes(this.layout.plan, { sample, tolerance }), unit, noise };
  }

  norm(p: number): Size {
    const { unit, noise, ...regular } = this.regularPart(p);
    let { value, error } = regular;
    const density = (x: number, exact: number): number => (this.from(x, exact) / unit) ** p;
    for (const approach of this.layout.approaches) {
      if (value === Infinity) break;
      const part = integrateApproach(this.formulas[0], approach, density, value);
      [value, error] = [value + part.value, error + part.error];
    }
    const isSure = value === Infinity || error <= 1000 * powerNoise(p, noise, value);
    return { value: unit * Math.max(0, value) ** (1 / p), doubt: isSure ? 0 : error / (p * value) };
  }

  maximum(): Size {
    return { value: this.dimension === 1 ? this.peakOnLine() : this.peakOnCube(), doubt: 0 };
  }

  private peakOnLine(): number {
    const { approaches } = this.layout;
    const limits = approaches.map((near) =>
      this.from(near.point.x, limitOf(this.formulas[0], near)),
    );
    if (limits.includes(Infinity)) return Infinity;
    const { points } = panelRule(panelsOf(this.regularPart(2)));
    const grid = Float64Array.from([this.v.span[0], ...points, this.v.span[1]]);
    // Doubles may cancel at a singular point, as in sin(x)/x; the limits stand for those places.
    const isClear = (x: number): boolean =>
      approaches.every(({ point, reach }) => Math.abs(x - point.x) >= Math.abs(reach));
    const peak = gridPeak([grid], ([at]) =>
      this.differences[0]([at]).map((e, i) => (isClear(at[i]) ? e : 0)),
    );
    return Math.max(peak, ...limits.map((limit) => limit || 0));
  }

  /** The clustered grid finds the highest wave, and the search on a mesh tells unbounded growth. */
  private peakOnCube(): number {
    const { dimension, formulas } = this;
    const { value } = highestPeak(cubeMesh(dimension), {
      name: derivativeName(this.order),
      formulas,
      approximations: (block) => this.approximations.map((f) => valuesOnBlock(f, block)),
      degree: 1,
      scale: this.extentOf(this.approximations),
    });
    const half = Math.min(3 * degreeOf(this.v) + 8, PEAK_GRID_POINTS ** (1 / dimension) / 2);
    const grid = clusteredGrid(dimension, 2 * Math.floor(half));
    return Math.max(value, ...this.differences.map((f) => gridPeak(grid, f)));
  }
}
