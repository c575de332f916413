import { checkpoint } from '../../../base/limits.js';
import {
  build,
  isCallOf,
  mapChildren,
  type Call,
  type Expression,
} from '../../../expression/syntax.js';
import { CALCULUS_FUNCTIONS } from '../../../expression/tensors/nodes.js';
import { tryRational } from '../../../expression/to-algebra.js';
import { isBinder, substituteVariables } from '../../../expression/variables.js';
import { Unjustified } from '../region.js';
import { Derivatives } from './derivatives.js';

const { call, divide, number, variable } = build;

export type Scope = Readonly<Record<string, Expression>>;

/** The plain variable that a sum, a derivative or a substitution binds. */
export function boundVariable({ args }: Call): string {
  if (args[1].kind !== 'variable') throw new Unjustified('an indexed variable is bound');
  return args[1].name;
}

/** `grad` and the like bind the coordinates without naming them, so nothing may be put into them. */
export function refuseCoordinates(node: Expression): void {
  if (isCallOf(node, ...CALCULUS_FUNCTIONS))
    throw new Unjustified('a derivative in the coordinates is not written out');
}

/** What the user called an index that `withoutBinders` has renamed. */
export const labelOf = (name: string): string => name.split('#')[0];

/** The same function through fewer names. */
function throughOthers(node: Call): Expression {
  const [a, b] = node.args;
  switch (node.name) {
    case 'legendre':
      return call('jacobi', a, number(0), number(0), b);
    case 'chebyshev_u':
      return call('gegenbauer', a, number(1), b);
    case 'laguerre':
      return node.args.length === 2 ? call('laguerre', a, number(0), b) : node;
    case 'tan':
      return divide(call('sin', a), call('cos', a));
    case 'cot':
      return divide(call('cos', a), call('sin', a));
    case 'tanh':
      return divide(call('sinh', a), call('cosh', a));
    case 'coth':
      return divide(call('cosh', a), call('sinh', a));
    case 'kronecker':
      return call('if', call('=', a, b), number(1), number(0));
    default:
      return node;
  }
}

/**
 * Carries out `diff`, `coefficient` and `subs`, and gives each sum and product an index of its own,
 * which ends with #. A variable of the result can be replaced without any danger of capture.
 */
export function withoutBinders(expression: Expression, outer: Scope = {}): Expression {
  let count = 0;
  const freshName = (label: string): string => `${label}#${++count}#`;
  const visit = (node: Expression, scope: Scope): Expression => {
    checkpoint();
    if (node.kind === 'variable') return Object.hasOwn(scope, node.name) ? scope[node.name] : node;
    if (!isBinder(node)) {
      refuseCoordinates(node);
      const copy = mapChildren(node, (child) => visit(child, scope));
      return copy.kind === 'call' ? throughOthers(copy) : copy;
    }
    const name = boundVariable(node);
    const others = node.args.slice(2).map((arg) => visit(arg, scope));
    const bodyWith = (value: Expression): Expression =>
      visit(node.args[0], { ...scope, [name]: value });
    if (node.name === 'subs') return bodyWith(others[0]);
    const fresh = freshName(name);
    if (node.name === 'sum' || node.name === 'product')
      return call(node.name, bodyWith(variable(fresh)), variable(fresh), ...others);
    if (node.name !== 'diff' && node.name !== 'coefficient')
      throw new Unjustified(`${node.name} satisfies no known recurrence`);
    const order = others[0] ?? number(1);
    const given = tryRational(order);
    const derivative = new Derivatives(fresh, freshName).of(
      bodyWith(variable(fresh)),
      given ? number(given) : order,
    );
    return node.name === 'diff'
      ? substituteVariables(derivative, { [fresh]: visit(node.args[1], scope) })
      : divide(substituteVariables(derivative, { [fresh]: number(0) }), call('factorial', order));
  };
  return visit(expression, outer);
}
