import { parseEntry, whyNoNumber } from '../entry.js';
import { toInteger, type Value } from './arrays.js';
import type { Language } from './languages.js';
import { Refusal } from './refusal.js';
import { convert, type NumberType, type Scalar } from './scalar.js';
import type { Token } from './tokens.js';

/** The type that a Fortran kind stands for. A name that the file does not define goes by custom. */
export function typeOfKind(kind: string, lookUp: (name: string) => Value | undefined): NumberType {
  const value = /^\d/.test(kind) ? undefined : lookUp(kind);
  return /^(?:4|sp|r4|real32|c_float|sgl|single)$/.test(value ? `${toInteger(value)}` : kind)
    ? 'single'
    : 'double';
}

function typeOfNumber(
  text: string,
  { name }: Language,
  lookUp: (name: string) => Value | undefined,
): NumberType {
  if (/^0x/i.test(text)) return /p.*f$/i.test(text) ? 'single' : 'double';
  if (name === 'Fortran') {
    const [digits, kind] = text.split(/_(.*)/);
    if (/^\d+$/.test(digits)) return 'integer';
    return kind ? typeOfKind(kind, lookUp) : /[dq]/.test(digits) ? 'double' : 'single';
  }
  if (/^\d+[ul]*$/i.test(text))
    return name === 'MATLAB' || name === 'TypeScript' ? 'double' : 'integer';
  return /f/i.test(text) && name !== 'printed' ? 'single' : 'double';
}

/** The value that a literal has in its language. A string may hold any entry of a table. */
export function readLiteral(
  token: Token,
  language: Language,
  lookUp: (name: string) => Value | undefined,
): Scalar {
  const { name } = language;
  const isString = token.kind === 'string';
  if (isString && name !== 'Python' && name !== 'printed')
    throw new Refusal('this is text, not a number');
  if (name === 'C' && /^0\d+[ul]*$/i.test(token.text))
    throw new Refusal('in C, a leading 0 makes an integer octal');
  let text = isString ? token.text.slice(1, -1).trim() : token.text;
  if (name === 'Fortran') text = text.replace(/_.*/, '');
  else if (!isString && /[_f]/.test(text))
    text = text.replace(/(?<=\d)_(?=\d{3})/g, '').replace(/f(?=[-+\d])(?<!x.*)/, 'e');
  if (name === 'C' && /[fl]$/i.test(text)) text = text.replace(/^(\d+|0x.*p[-+]?\d+)[fl]+$/i, '$1');
  const entry = parseEntry(text);
  if (!entry) throw new Refusal(whyNoNumber(text));
  const type = isString ? 'double' : typeOfNumber(token.text, language, lookUp);
  if (type !== 'single') return { entry, type };
  const scalar = convert({ entry, type: 'double' }, type, token);
  const message = `in ${name}, ${token.text} is a number in single precision`;
  return { ...scalar, surprise: scalar.surprise && { message, at: token } };
}
