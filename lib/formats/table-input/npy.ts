import { InputError } from '../../../symbolic/base/errors.js';
import { rational } from '../../../symbolic/algebra/rationals/rational.js';
import type { FloatEntry } from './float-table.js';
import { toSingleLine } from '../escape.js';
import { fromArray, tableShape, type TableBody } from './array.js';
import { exactEntry } from './entry.js';

export const NPY_SIGNATURE = '\x93NUMPY';

type Getter = (view: DataView, offset: number, isLittleEndian: boolean) => number | bigint;

function halfPrecision(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, bits & 1023];
  if (exponent === 31) return fraction === 0 ? sign * Infinity : NaN;
  return (sign * (exponent === 0 ? 2 * fraction : 1024 + fraction) * (1 << exponent)) / (1 << 25);
}

/** By NumPy's type code: a letter for the kind, then the size in bytes. */
const GETTERS: Readonly<Record<string, Getter | undefined>> = {
  f2: (view, offset, little) => halfPrecision(view.getUint16(offset, little)),
  f4: (view, offset, little) => view.getFloat32(offset, little),
  f8: (view, offset, little) => view.getFloat64(offset, little),
  i1: (view, offset) => view.getInt8(offset),
  i2: (view, offset, little) => view.getInt16(offset, little),
  i4: (view, offset, little) => view.getInt32(offset, little),
  i8: (view, offset, little) => view.getBigInt64(offset, little),
  u1: (view, offset) => view.getUint8(offset),
  u2: (view, offset, little) => view.getUint16(offset, little),
  u4: (view, offset, little) => view.getUint32(offset, little),
  u8: (view, offset, little) => view.getBigUint64(offset, little),
};

/** Versions 1 to 3 of NumPy's binary format. The header is matched, never evaluated. */
export function readNpy(bytes: Uint8Array, origin: string): TableBody {
  const fault = (message: string): InputError => new InputError('npy', `${origin} ${message}`);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (bytes.length < 12) throw fault('is cut short in its header');
  const version = bytes[6];
  if (version < 1 || version > 3) throw fault(`has the unknown .npy version ${version}`);
  const start = version === 1 ? 10 + view.getUint16(8, true) : 12 + view.getUint32(8, true);
  if (start > bytes.length) throw fault('is cut short in its header');

  const header = new TextDecoder().decode(bytes.subarray(version === 1 ? 10 : 12, start));
  const type = /['"]descr['"]\s*:\s*(?:['"]([^'"]*)['"]|\[)/.exec(header);
  const order = /['"]fortran_order['"]\s*:\s*(True|False)/.exec(header);
  const lengths = /['"]shape['"]\s*:\s*\(([\d\s,L]*)\)/.exec(header);
  if (!type || !order || !lengths) throw fault('has a damaged .npy header');
  const code = /^([<>|])([fiu](\d))$/.exec(type[1] ?? '');
  const get = code && GETTERS[code[2]];
  if (!get) {
    const held = type[1] ? `entries of type "${toSingleLine(type[1])}"` : 'records';
    throw fault(`holds ${held}; save the array as float64`);
  }

  const shape = (lengths[1].match(/\d+/g) ?? []).map(Number);
  const [rows, columns] = tableShape(shape, origin);
  const size = Number(code[3]);
  const [needed, present] = [rows * columns * size, bytes.length - start];
  if (present !== needed) {
    const cause = present < needed ? 'is cut short' : 'holds more than one array';
    throw fault(`${cause}: its header announces ${needed} bytes of data, and ${present} follow`);
  }
  const entryAt = (index: number): FloatEntry => {
    const value = get(view, start + index * size, code[1] !== '>');
    return typeof value === 'bigint' ? exactEntry(rational(value)) : { value };
  };
  return fromArray(shape, order[1] === 'True' ? 'columns' : 'rows', entryAt, origin);
}
