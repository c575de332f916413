import { InputError } from '../base/errors.js';
import { coordinateNames } from '../base/names.js';
import type { Signature } from './functions.js';
import { build, isCallOf, type Call, type Expression } from './syntax.js';
import { CALCULUS_FUNCTIONS, coordinateMark, ROW } from './tensors/nodes.js';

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
  if (!isCallOf(call, ...CALCULUS_FUNCTIONS)) return call;
  const marks = parameters
    .filter((parameter) => coordinateNames(3).includes(parameter) || /^x\d$/.test(parameter))
    .map((x): Expression => build.call(coordinateMark(x), build.variable(x)));
  return { ...call, args: [...args, ...marks] };
}
