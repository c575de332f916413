import { children, type Expression } from '../../../expression/syntax.js';
import {
  boundName,
  freeVariables,
  isBinder,
  keepsVariable,
  oncePerNode,
} from '../../../expression/variables.js';
import { COUNTING_LETTERS, type Scope } from '../grammar/scope.js';

/** For functions of the language, the positions of the arguments that must be integers. */
const POSITIONS: ReadonlyMap<string, readonly number[]> = new Map<string, readonly number[]>([
  ...'legendre chebyshev chebyshev_u jacobi gegenbauer laguerre hermite identity'
    .split(' ')
    .map((name) => [name, [0]] as const),
  ...Object.entries({
    sum: [2, 3],
    product: [2, 3],
    diff: [2],
    integrate_simplex: [2],
    kronecker: [0, 1],
    binomial: [1],
    pochhammer: [1],
  }),
]);

/** The free variables that stand where only an integer can. */
export function countsIn(trees: readonly Expression[], scope: Scope): string[] {
  const own = (node: Expression): string[] => {
    if (node.kind === 'indexed') return freeVariables(node.index);
    if (node.kind !== 'call') return [];
    const parameters = node.isDefinition ? scope.definitions.get(node.name)?.parameters : undefined;
    const isCount = (position: number): boolean =>
      parameters
        ? /^[ijkmn]$/.test(parameters[position])
        : (POSITIONS.get(node.name)?.includes(position) ?? false);
    // Authors write α! for Γ(α + 1), so a factorial speaks only for the usual letters.
    if (node.name === 'factorial')
      return freeVariables(node).filter((name) => COUNTING_LETTERS.includes(name));
    return node.args.filter((_, position) => isCount(position)).flatMap(freeVariables);
  };
  const visit: (node: Expression) => string[] = oncePerNode((node) => {
    const bound = isBinder(node) && !keepsVariable(node.name) ? boundName(node) : undefined;
    const inner = children(node).flatMap((child, position) =>
      visit(child).filter((name) => position > 0 || name !== bound),
    );
    return [...new Set([...own(node), ...inner])];
  });
  return [...new Set(trees.flatMap(visit))].filter((name) => !scope.definitions.has(name)).sort();
}
