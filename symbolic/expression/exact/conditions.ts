import { InputError } from '../../base/errors.js';
import { Q, sign } from '../../algebra/rationals/rational.js';
import type { Value } from './atoms.js';

export interface Requirement {
  readonly value: Value;
  readonly test: 'nonzero' | 'positive' | 'nonnegative' | 'integer';
}

export interface IndexRange {
  readonly index: string;
  readonly lower: Value;
  readonly upper: Value;
}

/** What it means when a condition fails. */
export interface Failure {
  readonly code: string;
  readonly message: string;
  /** The expression has no value then. Otherwise only our formula for it does not apply. */
  readonly isUndefined: boolean;
}

/** A value is right wherever all of its conditions hold. */
export interface Condition {
  readonly anyOf: readonly Requirement[];
  /** It must hold for all integer indices in these ranges, the outermost first. */
  readonly ranges: readonly IndexRange[];
  readonly failure: Failure;
}

/**
 * The expression has no value. With symbols in scope that is a suspicion, which `undefined.ts`
 * confirms with numbers before it may refute a claim.
 */
export class UndefinedError extends InputError {
  override name = 'UndefinedError';
}

/** The expression may have a value, but we cannot find it exactly. */
export function unsupported(message: string): InputError {
  return new InputError('unsupported', message);
}

export function outsideDomain(message: string): Failure {
  return { code: 'domain', message, isUndefined: true };
}

export function assumption(message: string): Failure {
  return { code: 'unsupported', message, isUndefined: false };
}

export const DIVISION_BY_ZERO: Failure = {
  code: 'division-by-zero',
  message: 'division by zero',
  isUndefined: true,
};

export const DIVERGENT: Failure = {
  code: 'divergent',
  message: 'the integral diverges',
  isUndefined: true,
};

export const DIVERGENT_SUM: Failure = { ...DIVERGENT, message: 'the sum diverges' };

/** Words a failure that is possible, but not shown. */
export function describeDoubt({ code, message }: { code: string; message: string }): string {
  if (code === DIVERGENT.code)
    return `cannot show that the ${message.startsWith(DIVERGENT_SUM.message) ? 'sum' : 'integral'} converges`;
  if (code === DIVISION_BY_ZERO.code) return 'cannot rule out a division by zero';
  return `cannot show that every step has a value (${message})`;
}

/** The same failure, for a condition that is sufficient but perhaps not necessary. */
export function weakened(failure: Failure): Failure {
  return failure.isUndefined ? assumption(describeDoubt(failure)) : failure;
}

/** Whether q is p times a constant, plus a constant, in a way that makes it follow from p. */
export function implies(p: Requirement, q: Requirement): boolean {
  if (p.test === 'integer' || q.test === 'integer') {
    const gap = p.test === q.test ? q.value.sub(p.value).asRational() : undefined;
    return gap?.d === 1n;
  }
  const [first, second] = [p, q].map(({ value }) => value.numerator.terms()[0].coefficient);
  const ratio = Q.div(second, first);
  const surplus = q.value.sub(p.value.scale(ratio)).asRational();
  if (!surplus) return false;
  if (p.test === 'nonzero') return q.test === 'nonzero' && sign(surplus) === 0;
  if (sign(ratio) < 0 && q.test !== 'nonzero') return false;
  const room = sign(surplus) * sign(ratio);
  return room > 0 || (room === 0 && (p.test === 'positive' || q.test === 'nonnegative'));
}
