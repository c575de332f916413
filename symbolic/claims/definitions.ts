import { InputError, LimitError } from '../base/errors.js';
import { formatCount } from '../base/limits.js';
import { FUNCTIONS } from '../expression/functions.js';
import { build, children, mapChildren, type Call, type Expression } from '../expression/syntax.js';
import { freeVariables, keepsVariable, oncePerNode } from '../expression/variables.js';
import type { Definition } from './claim.js';

/** The size of a statement once its definitions are written out. */
export const EXPANSION_LIMITS = { nodes: 1_000_000, depth: 600 } as const;

type Arguments = ReadonlyMap<string, Expression>;
export type Definitions = ReadonlyMap<string, Definition>;

const nameIn = (node: Expression): string | undefined =>
  node.kind === 'variable' || node.kind === 'indexed' ? node.name : undefined;

const isBinder = (node: Expression): node is Call =>
  node.kind === 'call' && FUNCTIONS.get(node.name)?.binds === true;

/** Whether `name` occurs in `expression`; with `asValue`, other than as the x of diff(f, x) and the like. */
function mentions(expression: Expression, name: string, asValue = false): boolean {
  const search: (node: Expression) => boolean = oncePerNode(
    (node) =>
      nameIn(node) === name ||
      (asValue && isBinder(node) ? node.args.toSpliced(1, 1) : children(node)).some(search),
  );
  return search(expression);
}

function unusedName(stem: string, trees: readonly Expression[]): string {
  let suffix = 1;
  while (trees.some((tree) => mentions(tree, `${stem}_${suffix}`))) suffix++;
  return `${stem}_${suffix}`;
}

/** Whether a definition hands `name` to another that drops it, as in u(x, y) for `let u(x, y) = y`. */
function dropsValue(definition: Definition, name: string, all: Definitions): boolean {
  const earlier = new Map([...all].slice(0, [...all.keys()].indexOf(definition.name)));
  const drops = (callee: Definition, parameter: string): boolean =>
    !mentions(callee.body, parameter, true) &&
    (!mentions(callee.body, parameter) || dropsValue(callee, parameter, earlier));
  const search = (node: Expression): boolean => {
    const callee = node.kind === 'call' ? earlier.get(node.name) : undefined;
    const isDropped = callee?.parameters.some(
      (parameter, index) => mentions(children(node)[index], name) && drops(callee, parameter),
    );
    return isDropped === true || children(node).some(search);
  };
  return search(definition.written);
}

/** Puts arguments for parameters in one use of a definition, renaming bound variables that would capture them. */
class Instantiation {
  constructor(
    private readonly definition: Definition,
    private readonly use: Expression,
    private readonly definitions: Definitions,
  ) {}

  replace(expression: Expression, args: Arguments): Expression {
    const visit: (node: Expression) => Expression = oncePerNode((node) => {
      if (isBinder(node)) return this.replaceInBinder(node, args, visit);
      const given = args.get(nameIn(node) ?? '');
      if (!given) return mapChildren(node, visit);
      if (node.kind !== 'indexed') return given;
      if (given.kind === 'variable') return { ...node, name: given.name, index: visit(node.index) };
      throw new InputError(
        'syntax',
        `${node.name} takes an index, so it must be given a name`,
        given.place,
      );
    });
    return visit(expression);
  }

  private ambiguous(variable: string, advice: string): InputError {
    const message = `this can be read in two ways: ${this.definition.name} may or may not act on the ${variable} in its argument. ${advice}`;
    return new InputError('ambiguous', message, this.use.place);
  }

  private replaceInBinder(
    node: Call,
    args: Arguments,
    visit: (node: Expression) => Expression,
  ): Expression {
    const [body, bound, ...rest] = node.args;
    const name = nameIn(bound) as string;
    const given = args.get(name);
    const others = [...args]
      .filter(([parameter]) => parameter !== name && mentions(body, parameter))
      .map(([, arg]) => arg);
    const isIn = (variable: string): boolean => others.some((arg) => mentions(arg, variable));
    const renamed = (to: string): Call => {
      const inner = new Map(args).set(name, build.variable(to));
      return {
        ...node,
        args: [this.replace(body, inner), this.replace(bound, inner), ...rest.map(visit)],
      };
    };
    const fresh = (): string => unusedName(name, [this.definition.body, ...args.values()]);
    /** A variable of the definition that is not a parameter must not be captured either. */
    const isTaken = (variable: string): boolean =>
      variable !== name && !args.has(variable) && mentions(body, variable);

    if (bound.kind === 'indexed') {
      if (!given && !keepsVariable(node.name) && isIn(name))
        throw this.ambiguous(name, `Make ${name} a parameter.`);
      return mapChildren(node, visit);
    }
    if (keepsVariable(node.name)) {
      if (!given) return mapChildren(node, visit);
      const isValue =
        mentions(body, name, true) || dropsValue(this.definition, name, this.definitions);
      if (given.kind === 'variable' || given.kind === 'indexed') {
        // In D(f, x) = diff(f, x) the argument names the variable of f. In diff(x*f, x) it might not.
        if (!isValue || !(isIn(given.name) || isTaken(given.name))) return mapChildren(node, visit);
        if (given.kind === 'variable' && isIn(given.name))
          throw this.ambiguous(given.name, 'Use another variable, and subs.');
      } else if (!isValue && isIn(name)) {
        throw this.ambiguous(name, `If it does, pass ${name} itself, and use subs.`);
      }
      const variable = fresh();
      return { ...node, name: 'subs', args: [renamed(variable), build.variable(variable), given] };
    }
    // In norm(f, x) = integrate(f^2, x, 0, 1) the argument names the variable of f.
    if (given?.kind === 'variable' && !isTaken(given.name)) return renamed(given.name);
    if (given?.kind === 'variable' && isIn(given.name))
      throw this.ambiguous(given.name, 'Use another variable.');
    if (!isIn(name)) return renamed(name);
    if (node.name !== 'sum' && node.name !== 'product' && (given || !mentions(body, name, true))) {
      throw this.ambiguous(
        name,
        `If it does, pass ${name} itself as a parameter; if not, use another variable.`,
      );
    }
    return renamed(fresh());
  }
}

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

/** Writes out every use of a definition. `variables` are names that hide definitions. */
export function expandDefinitions(
  expression: Expression,
  definitions: Definitions,
  variables: readonly string[],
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
      ? { ...definition, body: expandDefinitions(definition.body, constants, inner) }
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
      return new Instantiation(current, node, definitions).replace(current.body, args);
    }
    if (!isBinder(node)) return mapChildren(node, (child) => expand(child, hidden));
    const inner = [...hidden, nameIn(node.args[1]) as string];
    return {
      ...node,
      args: node.args.map((arg, index) => expand(arg, index < 2 ? inner : hidden)),
    };
  };
  const expanded = expand(expression, variables);
  requireModest(expanded);
  return expanded;
}
