import { InputError, LimitError } from '../../../symbolic/base/errors.js';
import { enclose } from '../../../symbolic/expression/enclose.js';
import type { Expression } from '../../../symbolic/expression/syntax.js';
import { tryRational } from '../../../symbolic/expression/to-algebra.js';
import { toDouble } from '../../numeric/handover.js';

/** Enough to place a disguised zero, such as sin(pi), below the smallest double. */
const MAX_PRECISION_BITS = 8192;

function roundConstant(constant: Expression): number {
  const value = tryRational(constant);
  if (value) return toDouble(value);
  for (let bits = 128; bits <= MAX_PRECISION_BITS; bits *= 2) {
    const ball = enclose(constant, bits);
    const [lower, upper] = [toDouble(ball.lower()), toDouble(ball.upper())];
    // Rounding is monotone, so all between the ends rounds as they do. Adding 0 turns -0 into 0.
    if (lower === upper) return lower + 0;
  }
  throw new LimitError(`${MAX_PRECISION_BITS} bits do not decide how an entry rounds to a double`);
}

/** The double nearest to an expression without variables. */
export function nearestDouble(constant: Expression): number {
  const value = roundConstant(constant);
  if (Number.isFinite(value)) return value;
  throw new InputError('overflow', 'an entry is too large for a double; choose an exact format');
}
