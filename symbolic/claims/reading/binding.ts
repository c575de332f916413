// Puts arguments into the body of a definition. An argument may hold a variable that the body binds
// only if that variable is passed too. Any other clash is an error, and is never settled by a guess.
import { InputError } from '../../base/errors.js';
import { markCoordinates } from '../../expression/calls.js';
import { printExpression } from '../../expression/print.js';
import {
  build,
  children,
  isCallOf,
  mapChildren,
  type Call,
  type Expression,
} from '../../expression/syntax.js';
import { CALCULUS_FUNCTIONS } from '../../expression/tensors/nodes.js';
import {
  boundName,
  freeNames,
  isBinder,
  keepsVariable,
  oncePerNode,
} from '../../expression/variables.js';
import type { Definition } from '../claim.js';

type Arguments = ReadonlyMap<string, Expression>;

/** Characters of a reading that an error shows. */
const LONGEST_READING = 300;

const nameIn = (node: Expression): string | undefined =>
  node.kind === 'variable' || node.kind === 'indexed' ? node.name : undefined;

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
function dropsValue(
  definition: Definition,
  name: string,
  all: ReadonlyMap<string, Definition>,
): boolean {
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

/** Whether `parameter` is free in `body` outside every operation over `variable`. */
function isExposed(body: Expression, parameter: string, variable: string): boolean {
  const search: (node: Expression) => boolean = oncePerNode(
    (node) =>
      nameIn(node) === parameter ||
      (isBinder(node) && boundName(node) === variable ? node.args.slice(2) : children(node)).some(
        search,
      ),
  );
  return search(body);
}

/** An argument lands inside a sum, integral or the like, and holds the variable that this binds. */
interface Clash {
  readonly variable: string;
  readonly parameter: string;
  /** The variable is passed, but it also stands for a value: a limit, or the point of a derivative. */
  readonly isAlsoValue: boolean;
}

/** One use of a definition. `settle` tells whether the binder of a clash acts on the argument. */
class Instantiation {
  constructor(
    private readonly definition: Definition,
    private readonly definitions: ReadonlyMap<string, Definition>,
    private readonly settle: (clash: Clash) => boolean,
  ) {}

  replace(expression: Expression, args: Arguments): Expression {
    const visit: (node: Expression) => Expression = oncePerNode((node) => {
      // An operator that came in through another definition has no marks for these parameters yet.
      if (node.kind === 'call' && isCallOf(node, ...CALCULUS_FUNCTIONS))
        return mapChildren(markCoordinates(node, [...args.keys()]), visit);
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

  private replaceInBinder(
    node: Call,
    args: Arguments,
    visit: (node: Expression) => Expression,
  ): Expression {
    const [body, bound, ...rest] = node.args;
    const name = nameIn(bound) as string;
    const suffix = boundName(node).slice(name.length);
    const given = args.get(name);
    const keeps = keepsVariable(node.name);
    // A derivative leaves its variable free, so that is the one of the place of use.
    if (keeps && !given) return mapChildren(node, visit);

    const inBody = freeNames(body);
    const holding = (variable: string): string[] =>
      [...args.keys()].filter((parameter) => {
        const arg = args.get(parameter) as Expression;
        if (parameter === name) return false;
        if (inBody.includes(parameter) && freeNames(arg).includes(variable + suffix)) return true;
        return suffix !== '' && inBody.includes(`${parameter}[]`) && nameIn(arg) === variable;
      });
    const over = (variable: string): Call => {
      const inner = new Map(args);
      if (given || variable !== name) inner.set(name, build.variable(variable));
      return {
        ...node,
        args: [this.replace(body, inner), this.replace(bound, inner), ...rest.map(visit)],
      };
    };
    /** The operation over `variable`, taken at the argument if its result depends on that. */
    const detached = (variable: string): Expression =>
      keeps && given
        ? { ...node, name: 'subs', args: [over(variable), build.variable(variable), given] }
        : over(variable);
    const fresh = (): string => unusedName(name, [this.definition.body, ...args.values()]);

    const passed = given?.kind === 'variable' ? given.name : undefined;
    if (passed === undefined) {
      if (given && bound.kind === 'indexed') return mapChildren(node, visit);
      if (keeps && given?.kind === 'indexed' && this.namesMember(node, given, args))
        return mapChildren(node, visit);
      const [parameter] = holding(name) as (string | undefined)[];
      if (parameter === undefined) return detached(keeps ? fresh() : name);
      const acts = this.settle({ variable: name, parameter, isAlsoValue: false });
      return detached(acts ? name : fresh());
    }

    // The body's own free variables must not be captured by the name that is passed.
    const isTaken = passed !== name && !args.has(passed) && inBody.includes(passed + suffix);
    // In diff(x*f, x) and integrate(x*f, x, 0, x), the x that is passed may be meant as a point.
    const isInLimit = (parameter: string): boolean =>
      rest.some((limit) => freeNames(limit).includes(parameter + suffix));
    const isPoint = (keeps || isInLimit(name)) && this.usesValue(body, name);
    // In sum(n*k, k, 1, n), one name for n and k would give n two meanings.
    const isRange = !keeps && node.name !== 'subs';
    const parameter = holding(passed).find(
      (candidate) =>
        (isPoint && isExposed(body, candidate, name)) ||
        (isTaken && !keeps) ||
        (isRange && isInLimit(candidate)),
    );
    if (parameter !== undefined && this.settle({ variable: passed, parameter, isAlsoValue: true }))
      return over(passed);
    const isApart = parameter !== undefined || (isTaken && (!keeps || isPoint));
    return isApart && bound.kind === 'variable' ? detached(fresh()) : over(passed);
  }

  private usesValue(body: Expression, name: string): boolean {
    return mentions(body, name, true) || dropsValue(this.definition, name, this.definitions);
  }

  /** Whether x[1] for x in diff(f, x) names the variable of f, and is not merely a point. */
  private namesMember({ args: [body, bound] }: Call, given: Expression, args: Arguments): boolean {
    const [name, family] = [nameIn(bound) as string, nameIn(given) as string];
    const isElsewhere =
      mentions(body, family) ||
      [...args].some(
        ([other, arg]) => other !== name && mentions(body, other) && mentions(arg, family),
      );
    return !isElsewhere || !this.usesValue(body, name);
  }
}

function excerpt(expression: Expression): string {
  const size: (node: Expression) => number = oncePerNode((node) =>
    children(node).reduce((total, child) => total + size(child), 1),
  );
  // Shared subtrees can make the text exponentially long.
  if (size(expression) > 100 * LONGEST_READING) return 'a formula too long to show';
  const text = printExpression(expression);
  return text.length > LONGEST_READING ? `${text.slice(0, LONGEST_READING)}...` : text;
}

/** The body of a definition with `args` for its parameters, at the call `use`. */
export function instantiate(
  definition: Definition,
  use: Call,
  args: Arguments,
  definitions: ReadonlyMap<string, Definition>,
): Expression {
  const read = (settle: (clash: Clash) => boolean): Expression =>
    new Instantiation(definition, definitions, settle).replace(definition.body, args);
  return read(({ variable, parameter, isAlsoValue }) => {
    const { name, parameters } = definition;
    const toAct = isAlsoValue
      ? `let the definition bind a new variable, and put that into ${parameter} with subs`
      : parameters.includes(variable)
        ? `pass ${variable} itself for the parameter ${variable}, and use subs on the result`
        : `pass ${variable} too, as in "let ${name}(${[...parameters, variable].join(', ')}) = ..."`;
    const message = [
      `this can be read in two ways: ${name} binds ${variable}, and its argument for ${parameter} holds ${variable}.`,
      `If that is one variable, the call means ${excerpt(read(() => true))}. For this, ${toAct}.`,
      `If not, it means ${excerpt(read(() => false))}. For this, rename the bound variable in the definition.`,
    ].join('\n  ');
    throw new InputError('ambiguous', message, use.place);
  });
}
