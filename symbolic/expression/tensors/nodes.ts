// How vectors and matrices stand in the tree. Names that no user can type mark what has no name.
import { children, isCallOf, type Expression } from '../syntax.js';

/** `[a, b]`. A matrix is the list of its rows. */
export const LIST = '#list';

/** `A[i, j]`, with the arguments A, i and j. */
export const ENTRY = '#entry';

/** `matrix(f, i, j, n)` is `matrix(#row(f, j), i, n)`, so that each call binds one variable. */
export const ROW = '#row';

/** A scalar that can be written out only once a size or an index in it has a value. */
export const DEFERRED = '#deferred';

/** The determinant of the square matrix whose entries, row by row, are the arguments. */
export const DETERMINANT = '#determinant';

/**
 * In a definition with the parameter x, `grad(u)` carries the further argument `#x(x)`. It shows
 * whether a use of the definition has replaced the coordinate.
 */
export const coordinateMark = (coordinate: string): string => `#${coordinate}`;

export const CALCULUS_FUNCTIONS = ['grad', 'div', 'curl', 'hessian', 'laplace'] as const;

/** The parameters of the functions of vectors and matrices. */
export const TENSOR_FUNCTIONS: Readonly<Record<string, readonly string[]>> = {
  ...Object.fromEntries(
    ['det', 'trace', 'transpose', 'inverse', 'sym'].map((name) => [name, ['A']]),
  ),
  ...Object.fromEntries(['dot', 'inner', 'cross', 'outer'].map((name) => [name, ['a', 'b']])),
  ...Object.fromEntries(CALCULUS_FUNCTIONS.map((name) => [name, ['u']])),
  identity: ['n'],
};

const TENSOR_CALLS = [LIST, ENTRY, 'matrix', ...Object.keys(TENSOR_FUNCTIONS)];

const known = new WeakMap<Expression, boolean>();

/** Whether an expression holds a vector, a matrix or a function of such that is not written out. */
export function holdsTensors(node: Expression): boolean {
  if (node.kind === 'number' || node.kind === 'variable') return false;
  const holds =
    known.get(node) ??
    (isCallOf(node, ...TENSOR_CALLS) ||
      (!isCallOf(node, DEFERRED) && children(node).some(holdsTensors)));
  known.set(node, holds);
  return holds;
}

/** Entries, row by row, as nested lists. */
export function toList(shape: readonly number[], entries: readonly Expression[]): Expression {
  if (shape.length === 0) return entries[0];
  const length = entries.length / shape[0];
  const args = Array.from({ length: shape[0] }, (_, row) =>
    toList(shape.slice(1), entries.slice(row * length, (row + 1) * length)),
  );
  return { kind: 'call', name: LIST, args };
}

/** A call with the arguments that a user would write. */
export function asWritten(node: Expression): Expression {
  if (node.kind !== 'call' || node.isDefinition) return node;
  const [first, second, ...rest] = node.args;
  if (node.name === DEFERRED) return asWritten(first);
  if (node.name === DETERMINANT) {
    const size = Math.sqrt(node.args.length);
    return { ...node, name: 'det', args: [toList([size, size], node.args)] };
  }
  if (node.name === 'matrix' && isCallOf(first, ROW))
    return { ...node, args: [children(first)[0], second, children(first)[1], ...rest] };
  return second && isCallOf(node, ...CALCULUS_FUNCTIONS) ? { ...node, args: [first] } : node;
}
