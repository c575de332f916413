import { Polynomial } from '../../../symbolic/algebra/polynomials/polynomial.js';
import { Q, type Rational } from '../../../symbolic/algebra/rationals/rational.js';
import { dubinerBasis } from '../../../symbolic/cells/dubiner.js';
import { integrateOverUnitCell } from '../../../symbolic/cells/integrals.js';
import { unitCell } from '../../../symbolic/cells/reference-cell.js';
import { defineTriangleOperator } from './triangle/define.js';
import { orthonormalSeries } from './triangle/expansion.js';

function product(a: Polynomial, b: Polynomial): Rational {
  return integrateOverUnitCell('simplex', a.mul(b), ['x', 'y']).constantTerm();
}

/** The truncated series in Dubiner's orthogonal basis: the L2 projection on each triangle. */
export const dubiner = defineTriangleOperator({
  name: 'dubiner',
  aliases: ['koornwinder'],
  summary: 'the truncated Dubiner series: the L2 projection on each triangle',
  leastDegree: 0,
  exactly(k) {
    let duals: (readonly [Polynomial, Polynomial])[] | undefined;
    return (u) => {
      if (u.degree() <= k) return u;
      duals ??= dubinerBasis(unitCell('simplex', 2), k).map((member) => [
        member,
        member.scale(Q.inverse(product(member, member))),
      ]);
      return Polynomial.sum(duals.map(([member, dual]) => member.scale(product(u, dual))));
    };
  },
  inDoubles(run, mesh, basis) {
    const coefficients = orthonormalSeries(run, mesh, { name: 'u', formulas: [run.u] }, basis);
    return { unknowns: coefficients.length, coefficients };
  },
});
