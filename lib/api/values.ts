// The checks of the values that several functions take.
import { rational, type Rational } from '../../symbolic/algebra/rationals/rational.js';
import { chooseName } from '../../symbolic/base/names.js';
import type { Expression } from '../../symbolic/expression/syntax.js';
import { apply, either, isObject, list, options, required, result, type Check } from './check.js';

function ofType(type: string, what: string): Check {
  return { what, accepts: (value) => typeof value === type };
}

export const text = ofType('string', 'text');
export const number = ofType('number', 'a number');
export const boolean = ofType('boolean', 'true or false');
export const callback = ofType('function', 'a function');
export const optionalText: Check = { ...text, accepts: (value) => text.accepts(value ?? '') };

/** For an argument that the function itself checks, with a message of its own. */
export const anything: Check = { what: 'a value', accepts: () => true };

/** A list whose entries are too many to copy, or come from the library. */
export const array: Check = {
  what: 'a list',
  accepts: (value) => typeof value === 'object' && value !== null && 'length' in value,
};

export function oneOf(what: string, names: readonly string[]): Check {
  return { ...text, read: (typed: string) => chooseName(what, typed, names) };
}

/** The content of a file. */
export const content: Check = either(text, {
  what: 'bytes',
  accepts: (value) => ArrayBuffer.isView(value) || value instanceof ArrayBuffer,
  read: (bytes: ArrayBuffer | Uint8Array) =>
    ArrayBuffer.isView(bytes) ? bytes : new Uint8Array(bytes),
});

/** The caller's own fractions become ours, which `JSON.stringify` can write. */
const fraction: Check = {
  what: 'a Rational',
  accepts: (value) => isObject(value) && ['s', 'n', 'd'].every((k) => typeof value[k] === 'bigint'),
  read: (value: Rational) => ('toJSON' in value ? value : rational(value.s * value.n, value.d)),
};

/** A rational, or the text that `JSON.stringify` made of it. */
export const storedFraction: Check = either(fraction, {
  what: 'its JSON',
  accepts: (value) => typeof value === 'string' && /^-?\d+(\/\d+)?$/.test(value),
  read: (stored: string) => rational(...(stored.split('/').map(BigInt) as [bigint, bigint?])),
});

export const expression: Check = {
  what: 'an Expression',
  accepts: (value) => isObject(value) && Object.hasOwn(NODES, String(value.kind)),
  read: (node: Expression, path) => apply(NODES[node.kind], node, path),
};

const [child, children, name] = [expression, list(expression), text].map(required);
const node = (keys: Record<string, Check>): Check => result('a whole Expression', keys);

const NODES: Record<Expression['kind'], Check> = {
  number: node({ value: required(storedFraction) }),
  pi: node({}),
  variable: node({ name }),
  indexed: node({ name, index: child }),
  negate: node({ operand: child }),
  add: node({ terms: children }),
  multiply: node({ factors: children }),
  divide: node({ dividend: child, divisor: child }),
  power: node({ base: child, exponent: child }),
  call: node({ name, args: children }),
};

/** A `Real` or a `Formula`. */
export const real: Check = {
  ...either(text, number, fraction, expression),
  what: 'a formula or a number',
};

/** Text such as `1/2,0`, or a list of formulas or numbers. */
export const point: Check = either(text, list(real));
export const points: Check = either(text, list(list(real)));
export const counts: Check = either(number, list(number));

export const mesh = result('a Mesh', {
  coordinates: required(array),
  cells: required(array),
  exactVertex: required(callback),
});

export const meshSource: Check = either(
  { ...text, what: 'a name' },
  mesh,
  result('a MeshFamily', { build: required(callback) }),
);

export const readOptions = options({
  variable: text,
  columns: number,
  decimal: oneOf('decimal mark', ['point', 'comma']),
});
