import { InputError } from '../../../../symbolic/base/errors.js';
import { factorial } from '../../../../symbolic/algebra/rationals/integer.js';
import {
  homogeneousIndices,
  range,
  type MultiIndex,
} from '../../../../symbolic/cells/multi-index.js';
import type { Expression } from '../../../../symbolic/expression/syntax.js';
import { blocksOf, isAffine } from '../../../fem/integration/blocks.js';
import { derivativesOf } from '../../../fem/norms.js';
import { lagrangeElement } from '../../../fem/spaces/element.js';
import { brokenSpace } from '../../../fem/spaces/space.js';
import type { Mesh } from '../../../mesh/mesh.js';
import type { Run } from '../../operator.js';
import type { Interpolant } from './define.js';

/** The derivatives of u up to the degree of a run, by ascending order. */
export class Jet {
  readonly indices: readonly MultiIndex[];
  readonly formulas: readonly Expression[];
  /** For each index α, the pairs of the positions of γ and of α + γ. */
  readonly shifts: readonly (readonly { readonly by: number; readonly to: number }[])[];
  private readonly factorials: readonly number[];

  constructor(
    private readonly run: Run,
    private readonly mesh: Mesh,
  ) {
    if (!isAffine(mesh)) throw new InputError('not-affine', 'this operator needs affine cells');
    const orders = range(run.degree + 1);
    this.indices = orders.flatMap((order) => homogeneousIndices(run.dimension, order));
    this.formulas = orders.flatMap((order) => derivativesOf(run.u, run.dimension, order));
    this.factorials = this.indices.map((index) =>
      index.reduce((f, n) => f * Number(factorial(n)), 1),
    );
    const positions = new Map(this.indices.map((index, position) => [String(index), position]));
    this.shifts = this.indices.map((index) =>
      this.indices.flatMap((step, by) => {
        const to = positions.get(String(index.map((power, axis) => power + step[axis])));
        return to === undefined ? [] : [{ by, to }];
      }),
    );
  }

  /** x^γ / γ! for each index γ. */
  powers(x: readonly number[]): number[] {
    return this.indices.map(
      (index, i) =>
        index.reduce((product, n, axis) => product * x[axis] ** n, 1) / this.factorials[i],
    );
  }

  /** The function whose derivatives at the centre of each cell are the given ones. */
  toInterpolant(
    derivativesAt: (cell: number, centre: readonly number[]) => readonly number[],
  ): Omit<Interpolant, 'exactly'> {
    const { mesh, run } = this;
    const { shape, dimension } = mesh;
    const degree = Math.max(1, run.degree);
    const element = lagrangeElement(shape, dimension, { degree });
    const { size } = element.basis;
    const centre = range(dimension).fill(shape === 'cube' ? 1 / 2 : 1 / (dimension + 1));
    const points = Float64Array.from([
      ...element.indices.flat().map((step) => step / degree),
      ...centre,
    ]);
    const coefficients = new Float64Array(mesh.cellCount * size);
    const stage = { stage: 'averaging', progress: run.progress };
    for (const { cells, coordinates } of blocksOf(mesh, { size: size + 1, points }, stage)) {
      cells.forEach((cell, member) => {
        const start = member * (size + 1);
        const middle = coordinates.map((column) => column[start + size]);
        const derivatives = derivativesAt(cell, middle);
        for (let node = 0; node < size; node++) {
          const powers = this.powers(
            coordinates.map((column, a) => column[start + node] - middle[a]),
          );
          coefficients[cell * size + node] = powers.reduce(
            (sum, p, i) => sum + p * derivatives[i],
            0,
          );
        }
      });
    }
    const unknowns = mesh.cellCount * this.indices.length;
    return { space: brokenSpace(mesh, element), coefficients, unknowns };
  }
}
