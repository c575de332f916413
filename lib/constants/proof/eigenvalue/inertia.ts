import { Ball } from '../../../../symbolic/algebra/balls/ball.js';
import { mapMatrix, type Matrix } from '../../../../symbolic/algebra/matrices/shape.js';
import { Q, type Rational } from '../../../../symbolic/algebra/rationals/rational.js';
import { exactValue } from '../../../numeric/handover.js';

/** A symmetric matrix has at least this many eigenvalues of each sign. */
export interface Inertia {
  readonly positive: number;
  readonly negative: number;
}

const PRECISIONS = [128, 512, 2048];

/** The signs of the pivots, up to the first whose ball holds zero. Reads the lower triangle. */
function countPivots(rows: Ball[][]): Inertia {
  let [positive, negative] = [0, 0];
  for (let k = 0; k < rows.length; k++) {
    const sign = rows[k][k].sign();
    if (!sign) break;
    if (sign > 0) positive++;
    else negative++;
    for (let i = k + 1; i < rows.length; i++) {
      if (rows[i][k].sign() === 0) continue;
      const multiplier = rows[i][k].div(rows[k][k]);
      for (let j = k + 1; j <= i; j++) {
        if (rows[j][k].sign() !== 0) rows[i][j] = rows[i][j].sub(multiplier.mul(rows[j][k]));
      }
    }
  }
  return { positive, negative };
}

/**
 * Proves eigenvalue counts by elimination in balls and Sylvester's law of inertia. If elimination
 * has to stop early, the counts are those of a leading block, and hold for the whole by interlacing.
 */
export function provedInertia(matrix: Matrix<Rational>): Inertia {
  let inertia: Inertia = { positive: 0, negative: 0 };
  for (const precision of PRECISIONS) {
    inertia = countPivots(mapMatrix(matrix, (entry) => Ball.from(entry, precision)));
    if (inertia.positive + inertia.negative === matrix.length) break;
  }
  return inertia;
}

/** t·first − second, exactly. */
export function pencil(
  t: number,
  first: Matrix<Rational>,
  second: Matrix<Rational>,
): Matrix<Rational> {
  const exact = exactValue(t);
  return mapMatrix(first, (entry, i, j) => Q.sub(Q.mul(exact, entry), second[i][j]));
}
