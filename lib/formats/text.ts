import { InputError, LimitError } from '../../symbolic/base/errors.js';
import { formatCount } from '../../symbolic/base/limits.js';

/** Well below the longest string that JavaScript engines hold. */
export const MAX_TEXT_BYTES = 400_000_000;

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

/** Longer marks come first: that of UTF-32LE begins with that of UTF-16LE. */
const BYTE_ORDER_MARKS: readonly (readonly [Encoding, string])[] = [
  ['utf-32le', '\xff\xfe\0\0'],
  ['utf-32be', '\0\0\xfe\xff'],
  ['utf-8', '\xef\xbb\xbf'],
  ['utf-16le', '\xff\xfe'],
  ['utf-16be', '\xfe\xff'],
];

const BINARY_SIGNATURES: readonly (readonly [string, string])[] = [
  ['PK\x03\x04', 'a ZIP archive (such as .xlsx, .ods, .docx or .npz); save or unpack it as text'],
  ['\xd0\xcf\x11\xe0', 'an Office document; save it as text'],
  ['\x1f\x8b', 'compressed with gzip; unpack it first'],
  ['%PDF-', 'a PDF document; save its content as text'],
  ['{\\rtf', 'rich text; save it as plain text'],
  ['\x89PNG', 'an image'],
  ['\x89HDF', 'an HDF5 file; export the data as text'],
  ['MATLAB 5.0 MAT', 'a binary MAT-file; write it with "save -ascii -double"'],
  ['MATLAB 7.3 MAT', 'a binary MAT-file; write it with "save -ascii -double"'],
  ['Octave-1-', 'a binary Octave file; write it with "save -text"'],
];

/** Whether the bytes begin with `signature`, whose characters stand for one byte each. */
export function hasSignature(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, index) => bytes[index] === character.charCodeAt(0));
}

/** Mostly ASCII text in UTF-16 has a zero in every other byte. */
function unmarkedEncoding(bytes: Uint8Array): Encoding {
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (zeros[1] > sample.length / 4 && zeros[0] < zeros[1] / 8) return 'utf-16le';
  if (zeros[0] > sample.length / 4 && zeros[1] < zeros[0] / 8) return 'utf-16be';
  return 'utf-8';
}

/** TextDecoder has no UTF-32. Throws a RangeError on bytes that are not that encoding. */
function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = '';
  for (let offset = 0; offset < bytes.length; offset += 4) {
    text += String.fromCodePoint(view.getUint32(offset, isLittleEndian));
  }
  return text;
}

function decodeBytes(bytes: Uint8Array, origin: string): string {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => hasSignature(bytes, mark));
  const encoding = marked?.[0] ?? unmarkedEncoding(bytes);
  const body = bytes.subarray(marked?.[1].length ?? 0);
  try {
    if (encoding.startsWith('utf-32')) return decodeUtf32(body, encoding === 'utf-32le');
    return new TextDecoder(encoding, { fatal: true }).decode(body);
  } catch {
    if (encoding !== 'utf-8') {
      const name = encoding.toUpperCase();
      throw new InputError('encoding', `${origin} starts as ${name}, but is damaged or cut short`);
    }
    // Without `stream`, some versions of Node decode Latin-1 instead.
    return new TextDecoder('windows-1252').decode(body, { stream: true });
  }
}

/* eslint-disable no-control-regex */
/** Byte-order marks inside joined files, and the colour codes of captured terminal output. */
const INVISIBLE = /\ufeff|\x1b\[[\d;]*[mK]/g;
const CONTROL_CHARACTER = /[\0-\x08\x0e-\x1f]/;
/* eslint-enable no-control-regex */

/**
 * The text of a user's file, with `\n` for every line end and no byte-order mark. Reads UTF-8,
 * UTF-16 with or without a mark, and marked UTF-32. Other bytes are taken as Windows-1252: legacy
 * code pages agree on ASCII, so a wrong guess can garble a comment but never a number.
 *
 * @example decodeText(new Uint8Array([0xff, 0xfe, 49, 0, 13, 0, 10, 0]), 'a.csv') // '1\n'
 */
export function decodeText(content: Uint8Array | string, origin: string): string {
  if (content.length > MAX_TEXT_BYTES) {
    const [size, limit] = [content.length, MAX_TEXT_BYTES].map(formatCount);
    throw new LimitError(`${origin} has ${size} bytes; the limit for a text file is ${limit}`);
  }
  if (typeof content !== 'string') {
    const binary = BINARY_SIGNATURES.find(([signature]) => hasSignature(content, signature));
    if (binary) throw new InputError('binary-file', `${origin} is ${binary[1]}`);
  }
  const decoded = typeof content === 'string' ? content : decodeBytes(content, origin);
  const text = decoded.replace(INVISIBLE, '').replace(/\r{1,2}\n|[\r\u2028\u2029]/g, '\n');
  // DOS programs end a file with Ctrl-Z.
  const body = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  const control = CONTROL_CHARACTER.exec(body);
  if (control) {
    const line = body.slice(0, control.index).split('\n').length;
    const code = control[0].charCodeAt(0).toString(16).padStart(2, '0');
    const cause = `line ${line} holds the control character 0x${code}`;
    throw new InputError('binary-file', `${origin} is not a text file: ${cause}`);
  }
  return body;
}
