/** Values on tensor grids. The first axis runs fastest. */
import { InputError } from '../../../../symbolic/base/errors.js';
import { checkpoint } from '../../../../symbolic/base/limits.js';
import { coordinateNames } from '../../../../symbolic/base/names.js';
import { boxIndices } from '../../../../symbolic/cells/multi-index.js';
import type { Expression } from '../../../../symbolic/expression/syntax.js';
import type { Block } from '../../../fem/integration/blocks.js';
import { createMesh } from '../../../mesh/create.js';
import { describePoint, type Mesh } from '../../../mesh/mesh.js';
import { compileFormulas } from '../../../numeric/compile.js';
import type { Grid } from '../../../numeric/integration/boxes.js';

export type GridFunction = (grid: Grid) => Float64Array;

/** Points that a formula is evaluated at in one call. */
const BLOCK = 4096;

/** [−1, 1]^d as a mesh of one cell. */
export function cubeMesh(dimension: number): Mesh {
  const corners = boxIndices(dimension, 1).map((corner) => corner.map((bit) => 2 * bit - 1));
  return createMesh(corners, [[...corners.keys()]]);
}

export function gridSize(grid: Grid): number {
  return grid.reduce((size, axis) => size * axis.length, 1);
}

/** The place along each axis of the grid point with this number. */
export function gridIndex(grid: Grid, number: number): number[] {
  return grid.map((axis, a) => Math.floor(number / gridSize(grid.slice(0, a))) % axis.length);
}

/** The values, if all are finite. Otherwise the error names a point, and ends with the advice. */
export function requireFinite(
  name: string,
  grid: Grid,
  values: Float64Array,
  advice = '',
): Float64Array {
  const bad = values.findIndex((value) => !Number.isFinite(value));
  if (bad < 0) return values;
  const point = gridIndex(grid, bad).map((place, axis) => grid[axis][place]);
  throw new InputError('not-finite', `${name} is not finite at ${describePoint(point)}${advice}`);
}

export function finiteValues(u: Expression, grid: Grid, advice = ''): Float64Array {
  return requireFinite('u', grid, gridSampler(u, grid.length)(grid), advice);
}

export function gridSampler(formula: Expression, dimension: number): GridFunction {
  const names = coordinateNames(dimension);
  const compiled = compileFormulas([formula], names);
  const columns = names.map(() => new Float64Array(BLOCK));
  return (grid) => {
    const values = new Float64Array(gridSize(grid));
    for (let start = 0; start < values.length; start += BLOCK) {
      const count = Math.min(BLOCK, values.length - start);
      grid.forEach((axis, a) => {
        const [column, stride] = [columns[a], gridSize(grid.slice(0, a))];
        for (let i = 0; i < count; i++)
          column[i] = axis[(((start + i) / stride) | 0) % axis.length];
      });
      values.set(compiled.evaluate(columns, count)[0].subarray(0, count), start);
    }
    return values;
  };
}

/** The points of a block have few distinct coordinates, so they lie on a small grid. */
export function valuesOnBlock(evaluate: GridFunction, { coordinates, size }: Block): Float64Array {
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

/** A linear map of lines of `length` numbers. */
export interface AxisMap {
  readonly length: number;
  apply(line: Float64Array): Float64Array;
}

/** Applies one map along each axis. Each step turns its axis from the fastest into the slowest. */
export function mapAxes(values: Float64Array, maps: readonly AxisMap[]): Float64Array {
  return maps.reduce((tensor, { length, apply }) => {
    checkpoint();
    const lines = tensor.length / length;
    let result = new Float64Array(0);
    for (let line = 0; line < lines; line++) {
      const image = apply(tensor.subarray(line * length, (line + 1) * length));
      if (line === 0) result = new Float64Array(lines * image.length);
      for (let i = 0; i < image.length; i++) result[i * lines + line] = image[i];
    }
    return result;
  }, values);
}
