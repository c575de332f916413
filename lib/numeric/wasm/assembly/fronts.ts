// AssemblyScript. The SIMD form of `Kernels` in ../layout.ts, which describes the storage.
import {
  COLUMN,
  TILE,
  divideByLower,
  divideByTranspose,
  entry,
  factorTile,
  subtractColumn,
  subtractProduct,
  transposeTile,
} from './tiles';

/** Tiles that stay in the second-level cache while others stream past: 192 KiB. */
const CACHED_TILES = 1536;

function address(index: i32): usize {
  return usize(index) << 3;
}

function tileAt(strip: usize, tile: i32): usize {
  return strip + usize(tile) * TILE;
}

function panelStrip(panel: i32, strip: i32, width: i32): usize {
  const inside = min(strip, width);
  return tileAt(address(panel), ((inside * (inside + 1)) >> 1) + (strip - inside) * width);
}

function groupSize(tilesPerStrip: i32): i32 {
  return max(8, CACHED_TILES / tilesPerStrip);
}

function listed(list: i32, index: i32): i32 {
  return load<i32>(address(list) + (usize(index) << 2));
}

function panelRow(panel: i32, row: i32, width: i32): usize {
  return entry(panelStrip(panel, row >> 2, width), row & 3, 0);
}

function accumulate(target: usize, value: f64): void {
  store<f64>(target, load<f64>(target) + value);
}

/** Adds columns `first` to `end` of one row of an update. */
function addRow(target: usize, source: usize, list: i32, first: i32, end: i32): void {
  for (let j = first; j < end; j++) {
    accumulate(entry(target, 0, listed(list, j)), load<f64>(entry(source, 0, j)));
  }
}

export function addUpdate(
  source: i32,
  list: i32,
  count: i32,
  panel: i32,
  update: i32,
  width: i32,
  height: i32,
): void {
  const pivots = 4 * width;
  for (let i = 0, inPanel = 0; i < count; i++) {
    const row = listed(list, i);
    const from = panelRow(source, i, count);
    if (row < pivots) inPanel++;
    addRow(panelRow(panel, row, width), from, list, 0, inPanel);
    addRow(entry(panelRow(update, row - pivots, height), 0, -pivots), from, list, inPanel, i + 1);
  }
}

export function factorFront(panel: i32, update: i32, width: i32, height: i32): bool {
  const group = groupSize(width);
  for (let first = 0; first < height; first += group) {
    const end = min(first + group, height);
    for (let j = 0; j < end; j++) {
      const right = panelStrip(panel, j, width);
      for (let i = max(first, j); i < end; i++) {
        const left = panelStrip(panel, i, width);
        const target =
          j < width ? tileAt(left, j) : tileAt(panelStrip(update, i - width, height), j - width);
        subtractProduct(target, left, right, min(j, width));
        if (j >= width) continue;
        if (i > j) divideByTranspose(target, tileAt(right, j));
        else if (!factorTile(target)) return false;
      }
    }
  }
  return true;
}

function squareTile(square: i32, i: i32, j: i32, height: i32): usize {
  return tileAt(address(square), i * height + j);
}

function squareRow(square: i32, row: i32, height: i32): usize {
  return entry(squareTile(square, row >> 2, 0, height), row & 3, 0);
}

export function gatherSquare(
  source: i32,
  sourceHeight: i32,
  list: i32,
  square: i32,
  width: i32,
  height: i32,
): void {
  const count = 4 * (height - width);
  for (let i = 0; i < count; i += 4) {
    const row0 = squareRow(source, listed(list, i), sourceHeight);
    const row1 = squareRow(source, listed(list, i + 1), sourceHeight);
    const row2 = squareRow(source, listed(list, i + 2), sourceHeight);
    const row3 = squareRow(source, listed(list, i + 3), sourceHeight);
    let target = squareTile(square, width + (i >> 2), width, height);
    for (let j = 0; j < count; j++, target += COLUMN) {
      const column = usize(listed(list, j)) * COLUMN;
      store<f64>(target, load<f64>(row0 + column));
      store<f64>(target, load<f64>(row1 + column), 8);
      store<f64>(target, load<f64>(row2 + column), 16);
      store<f64>(target, load<f64>(row3 + column), 24);
    }
  }
}

export function invertFront(panel: i32, square: i32, scratch: i32, width: i32, height: i32): void {
  for (let i = 0; i < height; i++) {
    const strip = panelStrip(panel, i, width);
    for (let j = 0; j < min(i, width); j++) {
      transposeTile(squareTile(scratch, j, i, height), tileAt(strip, j));
    }
  }
  const group = groupSize(height);
  for (let end = height; end > 0; end -= group) {
    for (let j = min(end, width) - 1; j >= 0; j--) {
      const lower = tileAt(panelStrip(panel, j, width), j);
      const below = squareTile(scratch, j, j + 1, height);
      for (let i = end - 1; i >= max(end - group, j); i--) {
        const target = squareTile(square, i, j, height);
        for (let at = target; at < target + TILE; at += 16) v128.store(at, f64x2.splat(0));
        if (i === j) {
          for (let p = 0; p < 4; p++) store<f64>(entry(target, p, p), 1);
          divideByTranspose(target, lower);
        }
        subtractProduct(target, target + TILE, below, height - j - 1);
        divideByLower(target, lower);
        if (i > j) transposeTile(squareTile(square, j, i, height), target);
        else mirrorLower(target);
      }
    }
  }
}

/** Makes a diagonal tile exactly symmetric, as the rest of the square is. */
function mirrorLower(tile: usize): void {
  for (let i = 1; i < 4; i++) {
    for (let j = 0; j < i; j++) store<f64>(entry(tile, j, i), load<f64>(entry(tile, i, j)));
  }
}

export function solveForward(panel: i32, vector: i32, width: i32, height: i32): void {
  for (let i = 0; i < height; i++) {
    let column = panelStrip(panel, i, width);
    let top = f64x2.splat(0);
    let bottom = top;
    for (let p = 0; p < 4 * min(i, width); p++, column += COLUMN) {
      const known = v128.load64_splat(address(vector + p));
      top = f64x2.add(top, f64x2.mul(v128.load(column), known));
      bottom = f64x2.add(bottom, f64x2.mul(v128.load(column, 16), known));
    }
    const x = address(vector + 4 * i);
    subtractColumn(x, top, bottom);
    if (i >= width) continue;
    for (let row = 0; row < 4; row++) {
      let value = load<f64>(entry(x, row, 0));
      for (let p = 0; p < row; p++) {
        value -= load<f64>(entry(column, row, p)) * load<f64>(entry(x, p, 0));
      }
      store<f64>(entry(x, row, 0), value / load<f64>(entry(column, row, row)));
    }
  }
}

export function solveBackward(panel: i32, vector: i32, width: i32, height: i32): void {
  for (let i = height - 1; i >= 0; i--) {
    let column = panelStrip(panel, i, width);
    const x = address(vector + 4 * i);
    for (let row = 3; i < width && row >= 0; row--) {
      const lower = tileAt(column, i);
      let value = load<f64>(entry(x, row, 0));
      for (let p = 3; p > row; p--) {
        value -= load<f64>(entry(lower, p, row)) * load<f64>(entry(x, p, 0));
      }
      store<f64>(entry(x, row, 0), value / load<f64>(entry(lower, row, row)));
    }
    const top = v128.load(x);
    const bottom = v128.load(x, 16);
    for (let p = 0; p < 4 * min(i, width); p++, column += COLUMN) {
      const pair = f64x2.add(
        f64x2.mul(v128.load(column), top),
        f64x2.mul(v128.load(column, 16), bottom),
      );
      const sum = f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
      store<f64>(address(vector + p), load<f64>(address(vector + p)) - sum);
    }
  }
}
