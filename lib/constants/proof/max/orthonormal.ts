/** Exact polynomials on the unit triangle, handed over as coordinates in an orthonormal basis. */
import { inverse, multiplyMatrices } from '../../../../symbolic/algebra/matrices/matrix.js';
import type { Polynomial } from '../../../../symbolic/algebra/polynomials/polynomial.js';
import { Q } from '../../../../symbolic/algebra/rationals/rational.js';
import { dubinerBasis } from '../../../../symbolic/cells/dubiner.js';
import { integrateOverUnitCell } from '../../../../symbolic/cells/integrals.js';
import { Monomials } from '../../../../symbolic/cells/monomials.js';
import { unitCell } from '../../../../symbolic/cells/reference-cell.js';
import { toInterval } from '../../../numeric/handover.js';
import { I, type Interval } from '../../../numeric/interval.js';

/**
 * For each polynomial, ten coordinates of each listed derivative, whose degree must be at most 3. The
 * basis is Dubiner's, scaled to a mean square of one, so it serves every triangle and starts with 1.
 */
export function derivativeCoordinates(
  polynomials: readonly Polynomial[],
  derivatives: readonly (readonly string[])[],
): Interval[][][] {
  const basis = dubinerBasis(unitCell('simplex', 2), 3);
  const lengths = basis.map((member) => {
    const meanSquare = integrateOverUnitCell('simplex', member.mul(member), ['x', 'y']).scale(2);
    return I.sqrt(toInterval(meanSquare.constantTerm()));
  });
  const monomials = Monomials.of(2, basis);
  const fromMonomials = inverse(
    Q,
    basis.map((member) => monomials.coefficientsOf(member)),
  );
  return polynomials.map((polynomial) => {
    const rows = derivatives.map((names) =>
      monomials.coefficientsOf(names.reduce((result, name) => result.derivative(name), polynomial)),
    );
    return multiplyMatrices(Q, rows, fromMonomials).map((row) =>
      row.map((coordinate, k) => I.mul(toInterval(coordinate), lengths[k])),
    );
  });
}
