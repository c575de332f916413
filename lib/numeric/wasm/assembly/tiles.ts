// AssemblyScript. Operations on 4×4 tiles, stored by columns; addresses count bytes.

export const COLUMN: usize = 32;
export const TILE: usize = 128;

/** The first number of `upper` above the second of `lower`. */
function join(upper: v128, lower: v128): v128 {
  return v128.shuffle<f64>(upper, lower, 0, 3);
}

/**
 * target −= a·bᵀ, for strips a and b of `tiles` tiles. The eight sums stay in registers. Sum j holds
 * column j in its first lane and column j + 1 in its second, which spares copying b to both lanes.
 */
export function subtractProduct(target: usize, a: usize, b: usize, tiles: i32): void {
  let top0 = f64x2.splat(0);
  let top1 = top0;
  let top2 = top0;
  let top3 = top0;
  let bottom0 = top0;
  let bottom1 = top0;
  let bottom2 = top0;
  let bottom3 = top0;
  for (const end = a + usize(tiles) * TILE; a < end; a += COLUMN, b += COLUMN) {
    const top = v128.load(a);
    const bottom = v128.load(a, 16);
    const pair0 = v128.load(b);
    const pair1 = v128.load(b, 8);
    const pair2 = v128.load(b, 16);
    const pair3 = v128.shuffle<f64>(pair2, pair0, 1, 2);
    top0 = f64x2.add(top0, f64x2.mul(top, pair0));
    top1 = f64x2.add(top1, f64x2.mul(top, pair1));
    top2 = f64x2.add(top2, f64x2.mul(top, pair2));
    top3 = f64x2.add(top3, f64x2.mul(top, pair3));
    bottom0 = f64x2.add(bottom0, f64x2.mul(bottom, pair0));
    bottom1 = f64x2.add(bottom1, f64x2.mul(bottom, pair1));
    bottom2 = f64x2.add(bottom2, f64x2.mul(bottom, pair2));
    bottom3 = f64x2.add(bottom3, f64x2.mul(bottom, pair3));
  }
  subtractColumn(target, join(top0, top3), join(bottom0, bottom3));
  subtractColumn(target + COLUMN, join(top1, top0), join(bottom1, bottom0));
  subtractColumn(target + 2 * COLUMN, join(top2, top1), join(bottom2, bottom1));
  subtractColumn(target + 3 * COLUMN, join(top3, top2), join(bottom3, bottom2));
}

export function subtractColumn(target: usize, top: v128, bottom: v128): void {
  v128.store(target, f64x2.sub(v128.load(target), top));
  v128.store(target, f64x2.sub(v128.load(target, 16), bottom), 16);
}

/** The address of entry (row, column) in a strip. */
export function entry(strip: usize, row: i32, column: i32): usize {
  return strip + (usize(4 * column + row) << 3);
}

/** Replaces a symmetric tile by its Cholesky factor. False if a pivot is not positive and finite. */
export function factorTile(tile: usize): bool {
  for (let j = 0; j < 4; j++) {
    for (let i = 0; i < j; i++) store<f64>(entry(tile, i, j), 0);
    for (let i = j; i < 4; i++) {
      let value = load<f64>(entry(tile, i, j));
      for (let p = 0; p < j; p++) {
        value -= load<f64>(entry(tile, i, p)) * load<f64>(entry(tile, j, p));
      }
      if (i === j && !(value > 0 && value < Infinity)) return false;
      store<f64>(entry(tile, i, j), i === j ? sqrt(value) : value / load<f64>(entry(tile, j, j)));
    }
  }
  return true;
}

function minusMultiple(value: v128, other: v128, factor: usize): v128 {
  return f64x2.sub(value, f64x2.mul(other, v128.load64_splat(factor)));
}

/**
 * Solves x·Uᵀ = tile in place, by substitution. Column j of x lies at `first + j·step`, and U(i, j)
 * at `corner + i·down + j·across`, so that negative steps serve for the transposed triangle.
 */
function substitute(first: usize, step: isize, corner: usize, down: isize, across: isize): void {
  const row1 = corner + down;
  const row2 = row1 + down;
  const row3 = row2 + down;
  for (let at = first; at < first + COLUMN; at += 16) {
    const x0 = f64x2.div(v128.load(at), v128.load64_splat(corner));
    let x1 = minusMultiple(v128.load(at + step), x0, row1);
    let x2 = minusMultiple(v128.load(at + 2 * step), x0, row2);
    let x3 = minusMultiple(v128.load(at + 3 * step), x0, row3);
    x1 = f64x2.div(x1, v128.load64_splat(row1 + across));
    x2 = minusMultiple(x2, x1, row2 + across);
    x3 = minusMultiple(x3, x1, row3 + across);
    x2 = f64x2.div(x2, v128.load64_splat(row2 + 2 * across));
    x3 = minusMultiple(x3, x2, row3 + 2 * across);
    v128.store(at, x0);
    v128.store(at + step, x1);
    v128.store(at + 2 * step, x2);
    v128.store(at + 3 * step, f64x2.div(x3, v128.load64_splat(row3 + 3 * across)));
  }
}

/** tile ← tile·L⁻ᵀ for a lower triangular tile L. */
export function divideByTranspose(tile: usize, lower: usize): void {
  substitute(tile, COLUMN, lower, 8, COLUMN);
}

/** tile ← tile·L⁻¹ for a lower triangular tile L. */
export function divideByLower(tile: usize, lower: usize): void {
  substitute(tile + 3 * COLUMN, -isize(COLUMN), lower + TILE - 8, -isize(COLUMN), -8);
}

export function transposeTile(target: usize, source: usize): void {
  for (let j = 0; j < 4; j += 2) {
    for (let i = 0; i < 4; i += 2) {
      const left = v128.load(entry(source, i, j));
      const right = v128.load(entry(source, i, j), COLUMN);
      v128.store(entry(target, j, i), v128.shuffle<f64>(left, right, 0, 2));
      v128.store(entry(target, j, i), v128.shuffle<f64>(left, right, 1, 3), COLUMN);
    }
  }
}
