import { bitLength } from '../rationals/integer.js';
import { checkpoint } from '../../base/limits.js';
import { columnCount, type Matrix } from './shape.js';

/** The largest absolute value of an entry. */
export function largestEntry(matrix: Matrix<bigint>): bigint {
  let [lowest, highest] = [0n, 0n];
  for (const row of matrix) {
    for (const entry of row) {
      if (entry > highest) highest = entry;
      else if (entry < lowest) lowest = entry;
    }
  }
  return highest > -lowest ? highest : -lowest;
}

/** The sum of row[from + i] · 2^(i · bits). */
function pack(row: readonly bigint[], from: number, to: number, bits: number): bigint {
  if (to - from === 1) return row[from];
  const middle = (from + to) >> 1;
  const high = pack(row, middle, to, bits);
  return pack(row, from, middle, bits) + (high && high << BigInt((middle - from) * bits));
}

function unpack(packed: bigint, count: number, bits: number, into: bigint[]): void {
  if (count === 1) return void into.push(packed);
  const half = count >> 1;
  const low = BigInt.asIntN(half * bits, packed);
  unpack(low, half, bits, into);
  unpack((packed - low) >> BigInt(half * bits), count - half, bits, into);
}

/** Longer packed integers would leave the processor's cache. */
const PACKED_BITS = 2 ** 16;

/**
 * The product of integer matrices. A stretch of a row of `right` is packed into one long integer
 * (Kronecker substitution), so that one BigInt operation serves many entries.
 */
export function multiplyIntegerMatrices(left: Matrix<bigint>, right: Matrix<bigint>): bigint[][] {
  const bound = BigInt(right.length) * largestEntry(left) * largestEntry(right);
  const bits = bitLength(bound) + 2;
  const stretch = Math.ceil(PACKED_BITS / bits);
  const width = columnCount(right);
  const product = left.map((): bigint[] => []);
  for (let from = 0; from < width; from += stretch) {
    const to = Math.min(width, from + stretch);
    const packed = right.map((row) => pack(row, from, to, bits));
    left.forEach((row, i) => {
      checkpoint();
      let total = 0n;
      for (let k = 0; k < row.length; k++) if (row[k] && packed[k]) total += row[k] * packed[k];
      unpack(total, to - from, bits, product[i]);
    });
  }
  return product;
}
