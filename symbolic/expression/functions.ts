import { POLYNOMIAL_OPERATORS } from './operators.js';
import { ELEMENTARY_FUNCTIONS } from './syntax.js';
import { TENSOR_FUNCTIONS } from './tensors/nodes.js';

/**
 * The parameters of a function, as shown in messages. One that ends in `?` may be left out. In a
 * function that `binds`, the second argument names a variable of the first.
 */
export interface Signature {
  readonly parameters: readonly string[];
  readonly binds?: boolean;
  /** The positions of the arguments that may be `infinity` or `-infinity`. */
  readonly ends?: readonly number[];
}

const plain = (...parameters: string[]): Signature => ({ parameters });
const binding = (...parameters: string[]): Signature => ({ parameters, binds: true });

/** These names are never variables, so that `sin x` is an error and not a product. */
export const CORE_FUNCTIONS: ReadonlyMap<string, Signature> = new Map([
  ...ELEMENTARY_FUNCTIONS.map(
    (name) => [name, name === 'atan2' ? plain('y', 'x') : plain('x')] as const,
  ),
  ['diff', binding('f', 'x', 'n?')],
  ['subs', binding('f', 'x', 'value')],
  ['integrate', { ...binding('f', 'x', 'a', 'b'), ends: [2, 3] }],
  ['integrate_simplex', binding('f', 'x', 'd')],
  ['sum', { ...binding('f', 'i', 'a', 'b'), ends: [2, 3] }],
  ['product', binding('f', 'i', 'a', 'b')],
  ['factorial', plain('n')],
  ['binomial', plain('n', 'k')],
  ['legendre', plain('n', 'x')],
  ['chebyshev', plain('n', 'x')],
  ['jacobi', plain('n', 'alpha', 'beta', 'x')],
]);

/** The others give way to a user's variable or definition, so adding one breaks no claim file. */
export const FUNCTIONS: ReadonlyMap<string, Signature> = new Map([
  ...CORE_FUNCTIONS,
  ['gamma', plain('x')],
  ['min', plain('a', 'b')],
  ['max', plain('a', 'b')],
  ...['floor', 'ceil', 'sign', 'sinh', 'cosh', 'tanh', 'coth', 'cot', 'asin', 'acos'].map(
    (name) => [name, plain('x')] as const,
  ),
  ['if', plain('condition', 'a', 'b')],
  ['kronecker', plain('m', 'n')],
  ['pochhammer', plain('a', 'n')],
  ['mod', plain('n', 'm')],
  ['chebyshev_u', plain('n', 'x')],
  ['gegenbauer', plain('n', 'lambda', 'x')],
  ['laguerre', plain('n', 'alpha?', 'x')],
  ['hermite', plain('n', 'x')],
  ['limit', { ...binding('f', 'x', 'a'), ends: [2] }],
  ['series', binding('f', 'x', 'a', 'n')],
  ['matrix', binding('f', 'i', 'j', 'rows', 'columns?')],
  ...Object.entries(TENSOR_FUNCTIONS).map(([name, names]) => [name, plain(...names)] as const),
  ['realroot', binding('p', 'x', 'a', 'b')],
  ...[...POLYNOMIAL_OPERATORS.keys()].map((name) => [name, binding('f', 'x', 'k')] as const),
]);

export const FUNCTION_ALIASES: ReadonlyMap<string, string> = new Map([
  ['ln', 'log'],
  ['arctan', 'atan'],
  ['arcsin', 'asin'],
  ['arccos', 'acos'],
  ['sgn', 'sign'],
  ['ceiling', 'ceil'],
]);
