import { InputError } from '../../../symbolic/base/errors.js';
import {
  parseDecimal,
  Q,
  rational,
  type Rational,
} from '../../../symbolic/algebra/rationals/rational.js';
import { approximate } from '../../../symbolic/expression/enclose.js';
import { parseExpression } from '../../../symbolic/expression/parse.js';
import { build } from '../../../symbolic/expression/syntax.js';
import type { FloatEntry } from './float-table.js';
import { toDouble } from '../../numeric/handover.js';
import { toSingleLine } from '../escape.js';
import type { Source, Span } from './source.js';

/** Fortran drops the letter before an exponent of three digits. Kind suffixes mean nothing here. */
const DECIMAL =
  /^\+?(-?(?:\d+(?:\.\d*)?|\.\d+))(?:[edq]([+-]?0*\d{1,4})|(?<=\.\d+)([+-]\d{3}))?(?:[fl]|_[a-z]\w*|_8)?$/i;
const FRACTION = /^([+-]?[\d.]+) ?\/\/? ?(-?[\d.]+)$/;
const HEXADECIMAL = /^([+-]?)0x([\da-f]+)\.?([\da-f]*)p([+-]?\d{1,5})$/i;
const NOT_A_NUMBER = /^[+-]?(?:[qs]?nan(?:\(\w*\))?|na|null|none|1\.#(?:ind|[qs]nan)\d*)$/i;
const INFINITY = /^[+-]?(?:inf(?:inity)?|∞|1\.#inf\d*)$/i;
/** A constant such as `sqrt(3)/2`, `-pi/4` or `cos(3*pi/8)`. */
const IRRATIONAL = /^(?=.*[a-zπ])(?:[\d.+\-*/^() π]|pi|(?:sqrt|sin|cos|tan|atan|exp|log)(?=\())+$/;

export function exactEntry(exact: Rational): FloatEntry {
  return { value: toDouble(exact), exact };
}

export function negated({ value, decimal, exact, expression }: FloatEntry): FloatEntry {
  return {
    value: -value,
    ...(decimal && { decimal: decimal.startsWith('-') ? decimal.slice(1) : `-${decimal}` }),
    ...(exact && { exact: Q.neg(exact) }),
    ...(expression && { expression: build.negate(expression) }),
  };
}

function parseExact(text: string): Rational | undefined {
  const fraction = FRACTION.exec(text);
  if (fraction) {
    const [top, bottom] = fraction.slice(1).map(parseDecimal);
    return top && bottom && !Q.isZero(bottom) ? Q.div(top, bottom) : undefined;
  }
  const hexadecimal = HEXADECIMAL.exec(text);
  if (hexadecimal) {
    const [, sign, whole, part, power] = hexadecimal;
    const digits = BigInt(`0x${whole}${part}`) * (sign === '-' ? -1n : 1n);
    return Q.mul(rational(digits), Q.pow(rational(2), Number(power) - 4 * part.length));
  }
  return undefined;
}

function parseIrrational(text: string): FloatEntry | undefined {
  if (!IRRATIONAL.test(text)) return undefined;
  try {
    const expression = parseExpression(text);
    return { ...exactEntry(approximate(expression)), expression };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The number that `written` spells with a decimal point, if it is one. */
export function parseEntry(written: string): FloatEntry | undefined {
  const text = /[^ -~]/.test(written)
    ? written.replace(/[０-９．＋]/g, (wide) => wide.normalize('NFKC')).replace(/[−–‐‑‒－]/g, '-')
    : written;
  const match = DECIMAL.exec(text);
  if (match) {
    const exponent = match[2] ?? match[3];
    const decimal = exponent === undefined ? match[1] : `${match[1]}e${Number(exponent)}`;
    return { value: Number(decimal), decimal };
  }
  if (NOT_A_NUMBER.test(text)) return { value: NaN };
  if (INFINITY.test(text)) return { value: text.startsWith('-') ? -Infinity : Infinity };
  const exact = parseExact(text);
  return exact ? exactEntry(exact) : parseIrrational(text);
}

const KNOWN_FAULTS: readonly (readonly [RegExp, string])[] = [
  [/^$/, 'an entry is missing'],
  [
    /^(?:\.\.\.|[…⋮⋯⋱])$/,
    'the table is abbreviated; print all of it (in NumPy, with threshold=sys.maxsize)',
  ],
  [/^\*{2,}$/, 'stars stand for a number too wide for its Fortran format'],
  [/[\d.](?:[ij]|im)\)?$/, 'complex numbers are not supported'],
  [/^[+-]?\d+\/0+$/, 'this fraction divides by zero'],
];

export function whyNoNumber(text: string): string {
  const excerpt = toSingleLine(text.length > 40 ? `${text.slice(0, 40)}...` : text);
  return (
    KNOWN_FAULTS.find(([pattern]) => pattern.test(text))?.[1] ?? `"${excerpt}" is not a number`
  );
}

export function readEntry(source: Source, span: Span): FloatEntry {
  const entry = parseEntry(span.text);
  if (!entry) throw source.error('table-entry', whyNoNumber(span.text), span);
  return entry;
}

/** A whole number from `least` to `greatest`, such as a size or an index. */
export function readCount(source: Source, span: Span, least = 0, greatest = Infinity): number {
  const { value } = readEntry(source, span);
  if (Number.isInteger(value) && value >= least && value <= greatest) return value;
  const range = greatest < Infinity ? `from ${least} to ${greatest}` : `of at least ${least}`;
  throw source.error('table-entry', `expected a whole number ${range}`, span);
}
