import type { Span } from '../source.js';

/** Why a statement cannot be followed. It reaches the user only if the table depends on it. */
export class Refusal extends Error {
  constructor(
    message: string,
    public at?: Span,
    readonly code = 'table-entry',
  ) {
    super(message);
  }
}

export function shapeRefusal(message: string, at?: Span): Refusal {
  return new Refusal(message, at, 'table-shape');
}
