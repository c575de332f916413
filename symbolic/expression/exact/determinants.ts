import { buildMatrix, determinant } from '../../algebra/matrices/matrix.js';
import {
  RATIONAL_FUNCTIONS,
  RationalFunction,
} from '../../algebra/polynomials/rational-function.js';
import type { Value } from './atoms.js';
import { assumption, unsupported } from './conditions.js';
import { kronecker } from './piecewise.js';
import { power } from './powers.js';
import { requireRegular } from './regular.js';
import type { Session } from './session.js';

const { ONE, ZERO, variable } = RationalFunction;

const NOT_A_SIZE = assumption('the size of a matrix must be an integer, 1 or more');

/** For the entries row by row. It is a polynomial in them, so their atoms may count as indeterminates. */
export function determinantOfEntries(session: Session, entries: readonly Value[]): Value {
  const size = Math.sqrt(entries.length);
  const rows = buildMatrix(size, size, (row, column) => entries[row * size + column]);
  return session.reduce(determinant(RATIONAL_FUNCTIONS, rows));
}

/** The matrix a·kronecker(i, j) + b of size n has the eigenvalues a + n·b, and n - 1 times a. */
export function determinantOfAnySize(
  session: Session,
  size: Value,
  entryAt: (i: Value, j: Value) => Value,
): Value {
  session.require(size, 'integer', NOT_A_SIZE);
  session.require(size.sub(ONE), 'nonnegative', NOT_A_SIZE);
  const indices = [0, 1].map(() => session.freshVariable('integer'));
  const [rows, columns] = indices.map((index) => ({ index, lower: ONE, upper: size }));
  const [i, j] = indices.map((index) => variable(index));
  const entry = session.overRange(rows, () => session.overRange(columns, () => entryAt(i, j)));
  const [delta] = kronecker(session, i.sub(j)).variables;
  return session.assuming(() => {
    const [b, diagonal] = [ZERO, ONE].map((value) =>
      session.reduce(entry.substitute({ [delta]: value })),
    );
    if ([b, diagonal].some((part) => session.atoms.dependsOn(part, indices)))
      throw unsupported(
        'a determinant of symbolic size is exact only for the entries a*kronecker(i, j) + b',
      );
    for (const part of [b, diagonal]) requireRegular(session, part);
    const a = session.reduce(diagonal.sub(b));
    return session.multiply(power(session, a, size.sub(ONE)), a.add(size.mul(b)));
  });
}
