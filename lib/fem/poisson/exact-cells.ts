// The element matrices and loads of a Lagrange space in rationals.
import { InputError } from '../../../symbolic/base/errors.js';
import { mapMatrix, type Matrix } from '../../../symbolic/algebra/matrices/matrix.js';
import { coordinateNames } from '../../../symbolic/base/names.js';
import { Polynomial } from '../../../symbolic/algebra/polynomials/polynomial.js';
import { Q, rational, type Rational } from '../../../symbolic/algebra/rationals/rational.js';
import { createCell, type Cell } from '../../../symbolic/cells/cell.js';
import { pullBack } from '../../../symbolic/cells/integrals.js';
import { unitCell } from '../../../symbolic/cells/reference-cell.js';
import { referenceBasis, type Basis } from '../../../symbolic/elements/basis.js';
import { innerProducts } from '../../../symbolic/elements/matrices.js';
import { describeCell } from '../../mesh/mesh.js';
import { exactCell, referenceFunctions } from '../spaces/exact-space.js';
import type { LagrangeSpace } from '../spaces/space.js';

export class ExactCells {
  private readonly names: string[];
  private readonly reference: Cell;
  private readonly basis: Basis;
  private readonly gradients: Polynomial[][];
  private readonly gradientBasis: Basis;
  /** Congruent cells have the same matrix, unless B varies. */
  private readonly matrices = new Map<string, Matrix<Rational>>();

  constructor(private readonly space: LagrangeSpace) {
    const { shape, dimension } = space.mesh;
    const { steps } = space.element;
    if (!steps.every((step, i) => Q.equals(step, rational(i, steps.length - 1)))) {
      throw new InputError(
        'not-exact',
        'Lobatto nodes are irrational from degree 3 on, so there is no exact solve',
      );
    }
    const functions = referenceFunctions(space.element);
    this.names = coordinateNames(dimension);
    this.reference = createCell(unitCell(shape, dimension));
    this.basis = referenceBasis(this.reference, functions);
    this.gradients = functions.map((phi) => this.names.map((name) => phi.derivative(name)));
    this.gradientBasis = referenceBasis(this.reference, this.gradients);
  }

  cell(number: number): Cell {
    const { mesh } = this.space;
    try {
      return exactCell(mesh, number);
    } catch (error) {
      if (!(error instanceof InputError) || error.code !== 'not-affine') throw error;
      const cell = describeCell(mesh, number);
      throw new InputError(
        'not-exact',
        `an exact solve needs affine cells, but ${cell} is not one`,
      );
    }
  }

  /** A polynomial in the reference coordinates, times |det J|. */
  private density(cell: Cell, polynomial: Polynomial): Polynomial {
    const pulled = polynomial.isConstant()
      ? polynomial
      : pullBack(polynomial, cell.fromReference, this.names).numerator;
    return pulled.scale(cell.volumeRatio);
  }

  /** ∫ f φ_i. */
  load(cell: Cell, f: Polynomial): Rational[] {
    return innerProducts(referenceBasis(this.reference, [this.density(cell, f)]), this.basis)[0];
  }

  /** ∫ ∇φ_i · B∇φ_j. */
  stiffness(cell: Cell, B: Matrix<Polynomial>): Matrix<Rational> {
    const combine = (parts: readonly Polynomial[], weights: readonly Rational[]): Polynomial =>
      Polynomial.sum(parts.map((part, i) => part.scale(weights[i])));
    const inverse = cell.toReference.jacobian;
    const densities = mapMatrix(B, (entry) => this.density(cell, entry));
    const metric = inverse.map((left) => {
      const half = densities.map((row) => combine(row, left));
      return inverse.map((right) => combine(half, right));
    });
    const key = metric.join();
    const matrix = this.matrices.get(key) ?? this.integrate(metric);
    this.matrices.set(key, matrix);
    return matrix;
  }

  private integrate(metric: Matrix<Polynomial>): Matrix<Rational> {
    const fluxes = this.gradients.map((gradient) =>
      metric.map((row) => Polynomial.sum(row.map((entry, axis) => entry.mul(gradient[axis])))),
    );
    return innerProducts(referenceBasis(this.reference, fluxes), this.gradientBasis);
  }
}
