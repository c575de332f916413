/** A list of rows of equal length. */
export type Matrix<T> = readonly (readonly T[])[];

export function buildMatrix<T>(
  rows: number,
  columns: number,
  entry: (row: number, column: number) => T,
): T[][] {
  const matrix: T[][] = [];
  for (let row = 0; row < rows; row++) {
    const entries: T[] = [];
    for (let column = 0; column < columns; column++) entries.push(entry(row, column));
    matrix.push(entries);
  }
  return matrix;
}

export function columnCount(matrix: Matrix<unknown>): number {
  return matrix[0]?.length ?? 0;
}

export function mapMatrix<From, To>(
  matrix: Matrix<From>,
  change: (entry: From, row: number, column: number) => To,
): To[][] {
  return matrix.map((entries, row) => entries.map((entry, column) => change(entry, row, column)));
}

export function transpose<T>(matrix: Matrix<T>): T[][] {
  return buildMatrix(columnCount(matrix), matrix.length, (row, column) => matrix[column][row]);
}

/** Whether a list of distinct numbers has an odd count of pairs out of order. */
export function isOddPermutation(order: readonly number[]): boolean {
  let inversions = 0;
  order.forEach((value, index) => {
    for (let earlier = 0; earlier < index; earlier++) if (order[earlier] > value) inversions++;
  });
  return inversions % 2 === 1;
}
