import { compareVariables } from '../algebra/polynomials/variable-order.js';
import { FUNCTIONS } from './functions.js';
import { POLYNOMIAL_OPERATORS } from './operators.js';
import { children, mapChildren, type Expression } from './syntax.js';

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
  return name === 'diff' || (POLYNOMIAL_OPERATORS.has(name) && name !== 'coefficient');
}

/** The names of the plain variables that no sum, integral or substitution binds, sorted. */
export function freeVariables(expression: Expression): string[] {
  const namesIn: (node: Expression) => readonly string[] = oncePerNode((node) => {
    if (node.kind === 'variable') return [node.name];
    if (node.kind !== 'call' || !FUNCTIONS.get(node.name)?.binds || keepsVariable(node.name)) {
      return [...new Set(children(node).flatMap(namesIn))];
    }
    const [body, bound, ...others] = node.args;
    const isBound = (name: string): boolean =>
      node.name !== 'integrate_simplex' && bound.kind === 'variable' && name === bound.name;
    return [
      ...new Set([...namesIn(body).filter((name) => !isBound(name)), ...others.flatMap(namesIn)]),
    ];
  });
  return namesIn(expression).toSorted(compareVariables);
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
