import { InputError } from '../../symbolic/base/errors.js';

/** Refuses the first of these flags that is given. `reason` follows its name in the message. */
export function forbid<Options>(
  options: Options,
  flags: readonly (keyof Options & string)[],
  reason: string,
): void {
  const given = flags.find((flag) => options[flag] !== undefined);
  if (given) throw new InputError('usage', `--${given} ${reason}`);
}
