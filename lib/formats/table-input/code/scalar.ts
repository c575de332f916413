import {
  floor,
  isInteger,
  numerator,
  Q,
  rational,
  type Rational,
} from '../../../../symbolic/algebra/rationals/rational.js';
import { approximate } from '../../../../symbolic/expression/enclose.js';
import {
  build,
  type ElementaryFunction,
  type Expression,
} from '../../../../symbolic/expression/syntax.js';
import { exactEntry, negated } from '../entry.js';
import { writtenValue, type FloatEntry } from '../float-table.js';
import type { Span } from '../source.js';
import type { Language } from './languages.js';
import { CODE_LIMITS } from './limits.js';
import { Refusal } from './refusal.js';

export type NumberType = 'integer' | 'single' | 'double';

/** A number in a program. Arithmetic in double precision is done exactly; in single, it is rounded. */
export interface Scalar {
  readonly entry: FloatEntry;
  readonly type: NumberType;
  /** A literal in single precision as it is written, if that precision holds all its digits. */
  readonly written?: FloatEntry;
  /** Where the language first gave it another value than a reader would expect, and how. */
  readonly surprise?: { readonly message: string; readonly at: Span };
  /** The number of operations in `entry.expression`. */
  readonly size?: number;
}

const SINGLE_DIGITS = 7;

export function integer(value: number): Scalar {
  return { entry: { value, decimal: String(value) }, type: 'integer' };
}

function rationalOf({ entry }: Scalar): Rational {
  const value = writtenValue(entry);
  if (!value) throw new Refusal('this is arithmetic with a number that is not finite');
  return value;
}

function expressionOf(scalar: Scalar): Expression {
  return scalar.entry.expression ?? build.number(rationalOf(scalar));
}

function truncated(value: Rational): Rational {
  return rational(numerator(value) / value.d);
}

/** The number once it is stored in a variable of this type. */
export function convert(scalar: Scalar, type: NumberType, at: Span): Scalar {
  if (scalar.type === type) return scalar;
  const { entry, size } = scalar;
  if (type === 'double' || !Number.isFinite(entry.value))
    return { entry, type, size, surprise: scalar.surprise };
  const value = type === 'single' ? Math.fround(entry.value) : Math.trunc(entry.value);
  if (value === entry.value && !entry.expression) return { ...scalar, type };
  const message =
    type === 'single' ? 'this is rounded to single precision' : 'this is cut to an integer';
  const digits = entry.decimal?.replace(/e.*|\D/g, '').replace(/^0+/, '').length ?? Infinity;
  const written = type === 'single' && digits <= SINGLE_DIGITS ? entry : undefined;
  return { entry: { value }, type, written, surprise: scalar.surprise ?? { message, at } };
}

export function negate(scalar: Scalar): Scalar {
  return {
    ...scalar,
    entry: negated(scalar.entry),
    written: scalar.written && negated(scalar.written),
  };
}

function fromExpression(expression: Expression, size: number): Scalar {
  if (size > CODE_LIMITS.operations) throw new Refusal('this constant takes too many operations');
  return { entry: { ...exactEntry(approximate(expression)), expression }, type: 'double', size };
}

function fromRational(value: Rational, type: NumberType): Scalar {
  if (value.n >> BigInt(CODE_LIMITS.bits) || value.d >> BigInt(CODE_LIMITS.bits)) {
    throw new Refusal('this number has too many digits');
  }
  return { entry: exactEntry(value), type };
}

export type Operator = '+' | '-' | '*' | '/' | '^';

const EXACTLY = { '+': Q.add, '-': Q.sub, '*': Q.mul, '/': Q.div };

const SYMBOLICALLY: Readonly<Record<Operator, (a: Expression, b: Expression) => Expression>> = {
  '+': (a, b) => build.add([a, b]),
  '-': (a, b) => build.subtract(a, b),
  '*': (a, b) => build.multiply([a, b]),
  '/': (a, b) => build.divide(a, b),
  '^': (a, b) => build.power(a, b),
};

function exactResult(operator: Operator, a: Scalar, b: Scalar): Scalar {
  const [x, y] = [rationalOf(a), rationalOf(b)];
  if (operator === '/' && Q.isZero(y)) throw new Refusal('this divides by zero');
  if (
    operator === '^' &&
    Math.abs(b.entry.value) * (x.n * x.d).toString(2).length > CODE_LIMITS.bits
  ) {
    throw new Refusal('this power is too large');
  }
  if (a.entry.expression || b.entry.expression || (operator === '^' && !isInteger(y))) {
    const size = (a.size ?? 0) + (b.size ?? 0) + 1;
    return fromExpression(SYMBOLICALLY[operator](expressionOf(a), expressionOf(b)), size);
  }
  return fromRational(
    operator === '^' ? Q.pow(x, numerator(y)) : EXACTLY[operator](x, y),
    'double',
  );
}

function commonType(a: Scalar, b: Scalar, { name }: Language): NumberType {
  const types = [a.type, b.type];
  // MATLAB and NumPy keep single precision when it meets a plain number.
  if (types.includes('single') && (name === 'MATLAB' || name === 'Python')) return 'single';
  return types.includes('double') ? 'double' : types.includes('single') ? 'single' : 'integer';
}

export function calculate(
  operator: Operator,
  a: Scalar,
  b: Scalar,
  language: Language,
  at: Span,
): Scalar {
  const type = commonType(a, b, language);
  const [x, y] = type === 'single' ? [convert(a, type, at), convert(b, type, at)] : [a, b];
  const result = { ...exactResult(operator, x, y), surprise: x.surprise ?? y.surprise };
  if (type !== 'integer') return convert(result, type, at);
  const value = rationalOf(result);
  const bits = language.truncatesQuotients ? 31n : language.name === 'Julia' ? 63n : undefined;
  if (bits && value.n / value.d >= 1n << bits) throw new Refusal('this integer may overflow');
  if (!language.truncatesQuotients)
    return operator === '/' || !isInteger(value) ? result : { ...result, type };
  if (isInteger(value)) return { ...result, type };
  const whole = truncated(value);
  const sum = `${a.entry.value}${operator === '^' ? '**' : '/'}${b.entry.value}`;
  const message = `in ${language.name}, ${sum} is ${numerator(whole)}, because both numbers are integers`;
  return { ...fromRational(whole, type), surprise: result.surprise ?? { message, at } };
}

/** Python's `//`. */
export function floorQuotient(a: Scalar, b: Scalar, at: Span): Scalar {
  if (a.type !== 'integer' || b.type !== 'integer')
    throw new Refusal('"//" is read for integers only');
  const quotient = rationalOf(exactResult('/', a, b));
  const own = isInteger(quotient) ? undefined : { message: 'in Python, "//" rounds down', at };
  return {
    ...fromRational(rational(floor(quotient)), 'integer'),
    surprise: a.surprise ?? b.surprise ?? own,
  };
}

export function applyFunction(name: ElementaryFunction, scalar: Scalar, at: Span): Scalar {
  const call: Expression = { kind: 'call', name, args: [expressionOf(scalar)] };
  const result = { ...fromExpression(call, (scalar.size ?? 0) + 1), surprise: scalar.surprise };
  return scalar.type === 'single' ? convert(result, 'single', at) : result;
}
