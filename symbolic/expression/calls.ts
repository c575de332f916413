import { InputError } from '../base/errors.js';
import { coordinateNames } from '../base/names.js';
import { FUNCTION_ALIASES, FUNCTIONS, type Signature } from './functions.js';
import { build, isCallOf, type Call, type Expression } from './syntax.js';
import { CALCULUS_FUNCTIONS, coordinateMark, ROW } from './tensors/nodes.js';
import type { Token } from './tokens.js';

/** How a function is called, such as `diff(f, x[, n])`. */
export function usageOf(name: string, { parameters }: Signature): string {
  return `${name}(${parameters.join(', ').replace(/, (\w+)\?/, '[, $1]')})`;
}

/**
 * Checks the arguments of a call as it was typed, and gives its tree. `parameters` are those of the
 * definition in which it stands.
 */
export function checkedCall(call: Call, signature: Signature, parameters: readonly string[]): Call {
  const { name, args, place } = call;
  const usage = usageOf(name, signature);
  const required = signature.parameters.filter((parameter) => !parameter.endsWith('?')).length;
  if (args.length < required || args.length > signature.parameters.length) {
    throw new InputError(
      'syntax',
      `wrong number of arguments (${args.length}); write ${usage}`,
      place,
    );
  }
  if (signature.binds && args[1].kind !== 'variable' && args[1].kind !== 'indexed') {
    const message = `the second argument of ${usage} must be a variable`;
    throw new InputError('syntax', message, args[1].place);
  }
  if (isCallOf(call, 'matrix')) {
    const [body, i, j, ...sizes] = args;
    if (i.kind === 'variable' && j.kind === 'variable' && i.name !== j.name)
      return { ...call, args: [{ ...call, name: ROW, args: [body, j] }, i, ...sizes] };
    throw new InputError('syntax', `in ${usage}, i and j must be two different variables`, j.place);
  }
  return markCoordinates(call, parameters);
}

/** Gives `grad(u)` or the like a `coordinateMark` for each coordinate among `parameters`. */
export function markCoordinates(call: Call, parameters: readonly string[]): Call {
  if (!isCallOf(call, ...CALCULUS_FUNCTIONS)) return call;
  const { args } = call;
  const marks = parameters
    .filter((parameter) => coordinateNames(3).includes(parameter) || /^x\d$/.test(parameter))
    .filter((x) => !args.some((arg) => isCallOf(arg, coordinateMark(x))))
    .map((x): Expression => build.call(coordinateMark(x), build.variable(x)));
  return { ...call, args: [...args, ...marks] };
}

/** The position after the exponent that starts at `start`, or `start` if none does. */
function pastExponent(tokens: readonly Token[], start: number): number {
  if (tokens[start].text !== '^') return start;
  let [position, depth] = [start + 1, 0];
  while (tokens[position].kind !== 'end') {
    const { text } = tokens[position++];
    depth += Number(text === '(') - Number(text === ')');
    if (depth <= 0 && text !== '-') break;
  }
  return position;
}

/** People write these without brackets. `gamma x` or `sign x` may well be a product, and stays one. */
const WRITTEN_BARE = 'sin cos tan cot sinh cosh tanh coth asin acos atan log mod'.split(' ');

/**
 * The name of a function may serve as a variable. But if an operand follows it everywhere, as in
 * `sinh x`, `cosh^2(x)` or `n mod m`, nothing shows that a product is meant.
 */
export function refuseBareFunction(
  { text, place }: Token,
  tokens: readonly Token[],
  keywords: readonly string[] = [],
): void {
  const name = FUNCTION_ALIASES.get(text.toLowerCase()) ?? text.toLowerCase();
  const signature = WRITTEN_BARE.includes(name) && FUNCTIONS.get(name);
  const isOperand = (next: Token): boolean =>
    ['name', 'number'].includes(next.kind) ? !keywords.includes(next.text) : next.text === '(';
  const isBare = (token: Token, position: number): boolean =>
    token.text !== text || isOperand(tokens[pastExponent(tokens, position + 1)]);
  if (!signature || !tokens.every(isBare)) return;
  const message = `this can be read in two ways; write ${usageOf(name, signature)} for the function, or * after the variable ${text}`;
  throw new InputError('ambiguous', message, place);
}
