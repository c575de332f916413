import { compareVariables } from '../algebra/polynomials/variable-order.js';
import { FUNCTIONS } from './functions.js';
import { POLYNOMIAL_OPERATORS } from './operators.js';
import { children, mapChildren, type Call, type Expression } from './syntax.js';
import { ROW } from './tensors/nodes.js';

/** Wraps a recursive function so that a subtree which occurs many times is visited once. */
export function oncePerNode<T>(visit: (node: Expression) => T): (node: Expression) => T {
  const known = new Map<Expression, T>();
  return (node) => {
    if (!known.has(node)) known.set(node, visit(node));
    return known.get(node) as T;
  };
}

/** These leave their variable in the result; the other binding functions remove it. */
export function keepsVariable(name: string): boolean {
  return (
    name === 'diff' ||
    name === 'series' ||
    (POLYNOMIAL_OPERATORS.has(name) && name !== 'coefficient')
  );
}

/** A call whose second argument names a variable of the first. */
export function isBinder(node: Expression): node is Call {
  if (node.kind !== 'call' || node.isDefinition) return false;
  return node.name === ROW || FUNCTIONS.get(node.name)?.binds === true;
}

/** The name that a binder runs over: `x`, or `x[]` for members of the indexed family. */
export function boundName({ name, args: [, bound] }: Call): string {
  const { name: stem } = bound as { name: string };
  return name === 'integrate_simplex' || bound.kind === 'indexed' ? `${stem}[]` : stem;
}

/** The names that no sum, integral or substitution binds, sorted. An indexed family is `x[]`. */
export function freeNames(expression: Expression): string[] {
  const namesIn: (node: Expression) => readonly string[] = oncePerNode((node) => {
    if (node.kind === 'variable') return [node.name];
    if (node.kind === 'indexed') return [`${node.name}[]`, ...namesIn(node.index)];
    if (!isBinder(node) || keepsVariable(node.name))
      return [...new Set(children(node).flatMap(namesIn))];
    const [body, bound, ...others] = node.args;
    // An integral over x[1] leaves the rest of the family free.
    const isBound = (name: string): boolean =>
      bound.kind === 'variable' && name === boundName(node);
    return [
      ...new Set([...namesIn(body).filter((name) => !isBound(name)), ...others.flatMap(namesIn)]),
    ];
  });
  return [...new Set(namesIn(expression))].sort(compareVariables);
}

/** The free names that are plain variables. */
export function freeVariables(expression: Expression): string[] {
  return freeNames(expression).filter((name) => !name.endsWith('[]'));
}

/** Each node of some trees, once. */
export function nodesIn(roots: readonly Expression[]): Expression[] {
  const nodes = new Set(roots);
  for (const node of nodes) children(node).forEach((child) => nodes.add(child));
  return [...nodes];
}

/** The first node that passes the test, from the outside in. */
export function findNode(
  expression: Expression,
  test: (node: Expression) => boolean,
): Expression | undefined {
  const find: (node: Expression) => Expression | undefined = oncePerNode((node) =>
    test(node) ? node : children(node).map(find).find(Boolean),
  );
  return find(expression);
}

/** Replaces variables in an elementary expression, all at once. */
export function substituteVariables(
  expression: Expression,
  values: Readonly<Record<string, Expression>>,
): Expression {
  const replace: (node: Expression) => Expression = oncePerNode((node) =>
    node.kind === 'variable' && Object.hasOwn(values, node.name)
      ? values[node.name]
      : mapChildren(node, replace),
  );
  return replace(expression);
}
