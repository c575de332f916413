// Exact bases, evaluated in doubles. Monomials would cancel badly, so the coefficients that are
// handed over are those in a well-conditioned basis.
import {
  multiplyMatrices,
  solveMatrix,
  transpose,
} from '../../../symbolic/algebra/matrices/matrix.js';
import { Polynomial } from '../../../symbolic/algebra/polynomials/polynomial.js';
import { Q } from '../../../symbolic/algebra/rationals/rational.js';
import { bernsteinConversion, bernsteinDegree } from '../../../symbolic/cells/bernstein.js';
import { latticePoints } from '../../../symbolic/cells/lattice.js';
import { range, type MultiIndex } from '../../../symbolic/cells/multi-index.js';
import type { Shape } from '../../../symbolic/cells/reference-cell.js';
import { basisSize, differentiateBasis, type Basis } from '../../../symbolic/elements/basis.js';
import { chebyshev } from '../../../symbolic/orthogonal/jacobi.js';
import { bernsteinTabulator } from '../../numeric/bernstein/tabulate.js';
import { cached, remember } from '../../numeric/cache.js';
import { multiplyByTranspose } from '../../numeric/dense-product.js';
import { toFloat64Array } from '../../numeric/handover.js';
import { CHEBYSHEV, forEachMember } from '../../numeric/orthogonal.js';

/** Points of a reference cell, one after the other. */
export interface ReferencePoints {
  readonly size: number;
  readonly points: Float64Array;
}

/** Scalar polynomials on the unit simplex or cube. */
export interface FloatBasis {
  readonly shape: Shape;
  readonly dimension: number;
  /** The total degree on a simplex, and the degree in each variable on a cube. */
  readonly degree: number;
  readonly size: number;
  /** The factor by which cancellation magnifies rounding errors in a combination of the functions. */
  readonly amplification: number;
  /**
   * A row for each point and a column for each function, differentiated `orders[a]` times along
   * reference axis a. The table is kept for as long as `at` is.
   */
  tabulate(at: ReferencePoints, orders?: MultiIndex): Float64Array;
}

type Tabulation = (at: ReferencePoints, orders: MultiIndex) => Float64Array;

/** Functions as combinations of modes: `coefficients` has a row for each function. */
interface Expansion {
  readonly coefficients: Float64Array;
  readonly modeCount: number;
  /** Writes a row of modes for each point. */
  tabulateModes(points: Float64Array, out: Float64Array): void;
}

/** Computes each table once for a set of points and a derivative. */
export function keepingTables(dimension: number, tabulation: Tabulation): FloatBasis['tabulate'] {
  const tablesAt = remember<ReferencePoints, Map<string, Float64Array>>(() => new Map());
  const noDerivative = range(dimension).fill(0);
  return (at, orders = noDerivative) =>
    cached(tablesAt(at), orders.join(), () => tabulation(at, orders));
}

function bernsteinExpansion({ cell, monomials, components }: Basis): Expansion {
  const degree = bernsteinDegree(cell.shape, monomials.exponents);
  const conversion = bernsteinConversion(cell, degree, monomials.exponents);
  const indices = latticePoints(cell, degree).map(({ index }) => index);
  return {
    coefficients: toFloat64Array(multiplyMatrices(Q, components[0], transpose(conversion))),
    modeCount: indices.length,
    tabulateModes: bernsteinTabulator(degree, indices),
  };
}

/** On the interval the degree can be high, and Bernstein coefficients grow like 2^degree. */
function chebyshevExpansion({ monomials, components }: Basis): Expansion {
  const x = Polynomial.variable('x').scale(2).sub(Polynomial.ONE);
  const modes = range(monomials.size).map((n) =>
    monomials.coefficientsOf(chebyshev(n, 'x').substitute({ x })),
  );
  const coefficients = solveMatrix(Q, transpose(modes), transpose(components[0]));
  return {
    coefficients: toFloat64Array(transpose(coefficients)),
    modeCount: modes.length,
    tabulateModes(points, out) {
      const centred = points.map((x) => 2 * x - 1);
      forEachMember(CHEBYSHEV, modes.length - 1, centred, (n, values) =>
        values.forEach((value, point) => (out[point * modes.length + n] = value)),
      );
    },
  };
}

/** An exact scalar basis on the unit interval or simplex, for evaluation in doubles. */
export function toFloatBasis(basis: Basis): FloatBasis {
  const { shape, dimension } = basis.cell;
  const size = basisSize(basis);
  const expand = dimension === 1 ? chebyshevExpansion : bernsteinExpansion;
  const plain = expand(basis);
  const expansions = new Map([[range(dimension).fill(0).join(), plain]]);
  const tabulate = keepingTables(dimension, (at, orders) => {
    const expansion = expansions.get(orders.join()) ?? expand(differentiateBasis(basis, orders));
    expansions.set(orders.join(), expansion);
    const { coefficients, modeCount } = expansion;
    const modes = new Float64Array(at.size * modeCount);
    expansion.tabulateModes(at.points, modes);
    const table = new Float64Array(at.size * size);
    multiplyByTranspose(modes, coefficients, modeCount, table);
    return table;
  });
  const degree = bernsteinDegree(shape, basis.monomials.exponents);
  const sizeOf = (values: Float64Array): number => values.reduce((sum, x) => sum + Math.abs(x), 0);
  const inside = tabulate({
    size: 1,
    points: new Float64Array(dimension).fill(1 / (dimension + 1)),
  });
  const amplification = Math.max(1, sizeOf(plain.coefficients) / plain.modeCount / sizeOf(inside));
  return { shape, dimension, degree, size, amplification, tabulate };
}

/** The products on the cube of a basis on the interval. The first factor runs fastest. */
export function tensorBasis(factor: FloatBasis, dimension: number): FloatBasis {
  const size = factor.size ** dimension;
  const tabulate = keepingTables(dimension, (at, orders) => {
    const table = new Float64Array(at.size * size).fill(1);
    for (let axis = 0, stride = 1; axis < dimension; axis++, stride *= factor.size) {
      const points = new Float64Array(at.size).map((_, i) => at.points[i * dimension + axis]);
      const values = factor.tabulate({ size: at.size, points }, [orders[axis]]);
      for (let point = 0; point < at.size; point++) {
        for (let i = 0; i < size; i++) {
          table[point * size + i] *=
            values[point * factor.size + (((i / stride) | 0) % factor.size)];
        }
      }
    }
    return table;
  });
  const amplification = factor.amplification ** dimension;
  return { shape: 'cube', dimension, degree: factor.degree, size, amplification, tabulate };
}
