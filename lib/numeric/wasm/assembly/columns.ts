// AssemblyScript. The operations of `ColumnKernels`: arguments count doubles, and addresses bytes.

export function add(to: usize, a: usize, b: usize, count: usize): void {
  for (let i: usize = 0; i < count; i += 2) put(to + i, f64x2.add(pair(a + i), pair(b + i)));
}

export function subtract(to: usize, a: usize, b: usize, count: usize): void {
  for (let i: usize = 0; i < count; i += 2) put(to + i, f64x2.sub(pair(a + i), pair(b + i)));
}

export function multiply(to: usize, a: usize, b: usize, count: usize): void {
  for (let i: usize = 0; i < count; i += 2) put(to + i, f64x2.mul(pair(a + i), pair(b + i)));
}

export function divide(to: usize, a: usize, b: usize, count: usize): void {
  for (let i: usize = 0; i < count; i += 2) put(to + i, f64x2.div(pair(a + i), pair(b + i)));
}

export function negate(to: usize, a: usize, _: usize, count: usize): void {
  for (let i: usize = 0; i < count; i += 2) put(to + i, f64x2.neg(pair(a + i)));
}

export function sqrt(to: usize, a: usize, _: usize, count: usize): void {
  for (let i: usize = 0; i < count; i += 2) put(to + i, f64x2.sqrt(pair(a + i)));
}

export function abs(to: usize, a: usize, _: usize, count: usize): void {
  for (let i: usize = 0; i < count; i += 2) put(to + i, f64x2.abs(pair(a + i)));
}

function pair(at: usize): v128 {
  return v128.load(at << 3);
}

function put(at: usize, value: v128): void {
  v128.store(at << 3, value);
}

/** Whether all `count` numbers from `a` on are at most `bound` in size. NaN is not. */
export function isWithin(a: usize, count: usize, bound: f64): bool {
  let all = i64x2.splat(-1);
  for (let i: usize = 0; i < count; i += 2) {
    const at = a + i;
    const two = i + 1 < count ? pair(at) : v128.load64_splat(at << 3);
    all = v128.and(all, f64x2.le(f64x2.abs(two), f64x2.splat(bound)));
  }
  return i64x2.all_true(all);
}

/** The inverse factorials at `terms`. Room for one column follows them. */
const TERM_COUNT: usize = 18;

/** Adding 1.5 · 2^52 rounds to an integer, and leaves that integer in the lowest bits. */
const ROUNDER: f64 = 6755399441055744;

// π/2 and log 2 in parts, of which all but the last are short enough for exact multiples.
const QUARTER_TURN_HIGH: f64 = 105414357.0 / 67108864.0;
const QUARTER_TURN_MIDDLE: f64 = Math.PI / 2 - QUARTER_TURN_HIGH;
const QUARTER_TURN_LOW: f64 = 6.123233995736766e-17;
const LOG_TWO_HIGH: f64 = 46516320.0 / 67108864.0;
const LOG_TWO_LOW: f64 = -1.904654299957768e-9;

/** x − n · c. */
function less(x: v128, n: v128, c: f64): v128 {
  return f64x2.sub(x, f64x2.mul(n, f64x2.splat(c)));
}

function rounder(x: v128, scale: f64): v128 {
  return f64x2.add(f64x2.mul(x, f64x2.splat(scale)), f64x2.splat(ROUNDER));
}

function plusProduct(c: v128, x: v128, y: v128): v128 {
  return f64x2.add(c, f64x2.mul(x, y));
}

/** A polynomial of degree 1, whose coefficients stand `stride` apart from `at` on. */
function linear(at: usize, stride: usize, x: v128): v128 {
  return plusProduct(v128.load64_splat(at << 3), x, v128.load64_splat((at + stride) << 3));
}

// The series are summed in pairs, as in Estrin's scheme, and the reduction has a loop of its own:
// short chains of dependent operations let the processor work on several numbers at once.

export function sine(to: usize, a: usize, quarters: i32, count: usize, terms: usize): void {
  const quadrants = terms + TERM_COUNT;
  for (let i: usize = 0; i < count; i += 2) {
    const x = pair(a + i);
    const rounded = rounder(x, 2 / Math.PI);
    const n = f64x2.sub(rounded, f64x2.splat(ROUNDER));
    put(
      to + i,
      less(less(less(x, n, QUARTER_TURN_HIGH), n, QUARTER_TURN_MIDDLE), n, QUARTER_TURN_LOW),
    );
    put(quadrants + i, i64x2.add(rounded, i64x2.splat(quarters)));
  }
  for (let i: usize = 0; i < count; i += 2) {
    // The lowest bit of the quadrant chooses the cosine series, and the next one the sign.
    const quadrant = pair(quadrants + i);
    const isCosine = i64x2.neg(i64x2.shr_u(i64x2.shl(quadrant, 63), 63));
    const r = pair(to + i);
    const s = f64x2.neg(f64x2.mul(r, r));
    const s2 = f64x2.mul(s, s);
    const s4 = f64x2.mul(s2, s2);
    const evenLow = plusProduct(linear(terms + 2, 2, s), s2, linear(terms + 6, 2, s));
    const evenHigh = plusProduct(linear(terms + 10, 2, s), s2, linear(terms + 14, 2, s));
    const oddLow = plusProduct(linear(terms + 3, 2, s), s2, linear(terms + 7, 2, s));
    const oddHigh = plusProduct(linear(terms + 11, 2, s), s2, linear(terms + 15, 2, s));
    const tail = v128.bitselect(
      plusProduct(evenLow, s4, evenHigh),
      plusProduct(oddLow, s4, oddHigh),
      isCosine,
    );
    const first = v128.bitselect(v128.load64_splat(terms << 3), r, isCosine);
    const sign = i64x2.shl(i64x2.shr_u(quadrant, 1), 63);
    put(to + i, v128.xor(plusProduct(first, f64x2.mul(first, s), tail), sign));
  }
}

export function exponential(to: usize, a: usize, count: usize, terms: usize): void {
  const exponents = terms + TERM_COUNT;
  for (let i: usize = 0; i < count; i += 2) {
    const x = pair(a + i);
    const rounded = rounder(x, Math.LOG2E);
    const n = f64x2.sub(rounded, f64x2.splat(ROUNDER));
    put(to + i, less(less(x, n, LOG_TWO_HIGH), n, LOG_TWO_LOW));
    put(exponents + i, i64x2.shl(rounded, 52));
  }
  for (let i: usize = 0; i < count; i += 2) {
    const r = pair(to + i);
    const r2 = f64x2.mul(r, r);
    const r4 = f64x2.mul(r2, r2);
    const low = plusProduct(linear(terms + 2, 1, r), r2, linear(terms + 4, 1, r));
    const middle = plusProduct(linear(terms + 6, 1, r), r2, linear(terms + 8, 1, r));
    const high = plusProduct(linear(terms + 10, 1, r), r2, linear(terms + 12, 1, r));
    const rest = plusProduct(r, r2, plusProduct(low, r4, plusProduct(middle, r4, high)));
    put(to + i, i64x2.add(f64x2.add(v128.load64_splat(terms << 3), rest), pair(exponents + i)));
  }
}

/** Copies four rows into `panel`, interleaved. */
function pack(panel: usize, rows: usize, depth: usize): void {
  for (let row: usize = 0; row < 4; row++) {
    for (let k: usize = 0; k < depth; k++) {
      store<f64>((panel + 4 * k + row) << 3, load<f64>((rows + row * depth + k) << 3));
    }
  }
}

/** Two rows times a panel. The four sums stay in registers. */
function multiplyTile(to: usize, columns: usize, left: usize, panel: usize, depth: usize): void {
  let topLeft = f64x2.splat(0);
  let topRight = topLeft;
  let bottomLeft = topLeft;
  let bottomRight = topLeft;
  for (let a = left << 3, b = panel << 3, end = a + (depth << 3); a < end; a += 8, b += 32) {
    const top = v128.load64_splat(a);
    const bottom = v128.load64_splat(a + (depth << 3));
    const first = v128.load(b);
    const second = v128.load(b, 16);
    topLeft = f64x2.add(topLeft, f64x2.mul(top, first));
    topRight = f64x2.add(topRight, f64x2.mul(top, second));
    bottomLeft = f64x2.add(bottomLeft, f64x2.mul(bottom, first));
    bottomRight = f64x2.add(bottomRight, f64x2.mul(bottom, second));
  }
  put(to, topLeft);
  put(to + 2, topRight);
  put(to + columns, bottomLeft);
  put(to + columns + 2, bottomRight);
}

export function product(
  to: usize,
  left: usize,
  right: usize,
  rows: usize,
  columns: usize,
  depth: usize,
): void {
  const panel = to + (rows + 1) * columns + 4;
  // The last panel goes first: what it writes past the end of a row is then overwritten.
  for (let column = i32((columns - 1) & ~3); column >= 0; column -= 4) {
    pack(panel, right + usize(column) * depth, depth);
    for (let row: usize = 0; row < rows; row += 2) {
      multiplyTile(to + row * columns + usize(column), columns, left + row * depth, panel, depth);
    }
  }
}
