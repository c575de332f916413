import { InputError, LimitError, type Place } from '../../base/errors.js';
import { formatCount } from '../../base/limits.js';
import { children, isCallOf, mapChildren, type Expression } from '../../expression/syntax.js';
import { CALCULUS_FUNCTIONS } from '../../expression/tensors/nodes.js';
import {
  boundName,
  freeVariables,
  isBinder,
  keepsVariable,
  oncePerNode,
} from '../../expression/variables.js';
import { instantiate } from './binding.js';
import type { Definition } from '../claim.js';

/** The size of a statement once its definitions are written out. */
export const EXPANSION_LIMITS = { nodes: 1_000_000, depth: 600 } as const;

/** The names on which `grad` and the like may act. */
const COORDINATE = /^([xyz]|x[1-9])$/;

export type Definitions = ReadonlyMap<string, Definition>;

function requireModest(expression: Expression): void {
  const measure: (node: Expression) => { nodes: number; depth: number } = oncePerNode((node) =>
    children(node)
      .map(measure)
      .reduce(
        (total, { nodes, depth }) => ({
          nodes: total.nodes + nodes,
          depth: Math.max(total.depth, depth + 1),
        }),
        { nodes: 1, depth: 1 },
      ),
  );
  const { nodes, depth } = measure(expression);
  if (nodes <= EXPANSION_LIMITS.nodes && depth <= EXPANSION_LIMITS.depth) return;
  const limit = `${formatCount(EXPANSION_LIMITS.nodes)} operations in ${EXPANSION_LIMITS.depth} levels`;
  throw new LimitError(
    `with its definitions written out, this passes the limit of ${limit}`,
    expression.place,
  );
}

/** A name that a `let` has given a value cannot also be a variable that runs. */
export function refuseShadow(name: string, place: Place | undefined, all: Definitions): void {
  if (all.get(name)?.parameters.length !== 0) return;
  const message = `this can be read in two ways: ${name} is a variable here, but "let ${name}" gives it a value. Rename one of the two.`;
  throw new InputError('ambiguous', message, place);
}

/**
 * Writes out every use of a definition. `variables` are the parameters in scope. `isWrittenOut`
 * marks the body of an earlier definition, in which only later names remain.
 */
export function expandDefinitions(
  expression: Expression,
  definitions: Definitions,
  variables: readonly string[],
  isWrittenOut = false,
): Expression {
  const constants = new Map(
    [...definitions].filter(([, { parameters }]) => parameters.length === 0),
  );
  /** A body may hold a name that was defined only after it. */
  const upToDate = (definition: Definition, hidden: readonly string[]): Definition => {
    const inner = [...hidden, ...definition.parameters];
    const isStale = freeVariables(definition.body).some(
      (name) => !inner.includes(name) && constants.has(name),
    );
    return isStale
      ? { ...definition, body: expandDefinitions(definition.body, constants, inner, true) }
      : definition;
  };
  const expand = (node: Expression, hidden: readonly string[]): Expression => {
    const definition =
      node.kind === 'call' || node.kind === 'variable' ? definitions.get(node.name) : undefined;
    if (definition && node.kind === 'variable' && !hidden.includes(node.name))
      return upToDate(definition, hidden).body;
    if (definition && node.kind === 'call' && definition.parameters.length > 0) {
      const args = new Map(
        definition.parameters.map((name, index) => [name, expand(node.args[index], hidden)]),
      );
      const current = upToDate(definition, hidden);
      return instantiate(current, node, args, definitions);
    }
    if (isCallOf(node, ...CALCULUS_FUNCTIONS)) {
      for (const name of constants.keys()) {
        if (COORDINATE.test(name) && !hidden.includes(name))
          refuseShadow(name, node.place, constants);
      }
    }
    if (!isBinder(node)) return mapChildren(node, (child) => expand(child, hidden));
    const name = boundName(node);
    // The integral in a body was closed before a later `let` took the name of its variable.
    const isClosed = isWrittenOut && !keepsVariable(node.name);
    if (!hidden.includes(name) && !isClosed) refuseShadow(name, node.args[1].place, constants);
    const inner = [...hidden, name];
    return {
      ...node,
      args: node.args.map((arg, index) =>
        index === 1 && arg.kind === 'variable' ? arg : expand(arg, index < 2 ? inner : hidden),
      ),
    };
  };
  const expanded = expand(expression, variables);
  requireModest(expanded);
  return expanded;
}
