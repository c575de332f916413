import type { ErrorCode } from './error-codes.js';

/** A position in text that a user wrote. */
export interface Place {
  readonly text: string;
  /** Index into `text`, from 0. */
  readonly offset: number;
  /** The file or option that the text came from. */
  readonly origin?: string;
}

/** Input that has no answer. The command line prints the message and exits with status 2. */
export class InputError extends Error {
  override name = 'InputError';

  /**
   * @param code A stable name for the cause, such as `division-by-zero`. A user's program may
   *   choose its own; ours are in `ERROR_CODES`.
   */
  constructor(
    readonly code: ErrorCode | (string & {}),
    message: string,
    public place?: Place,
  ) {
    super(message);
  }
}

/** Input that is meaningful, but larger than a stated limit. */
export class LimitError extends InputError {
  override name = 'LimitError';

  constructor(message: string, place?: Place) {
    super('limit', message, place);
  }
}

const EXCERPT_RADIUS = 50;

/** The message with line and column, and the line itself above a caret. */
export function describeError({ message, place }: InputError): string {
  if (!place) return message;
  const linesBefore = place.text.slice(0, place.offset).split('\n');
  const column = linesBefore[linesBefore.length - 1].length;
  const line = place.text.slice(place.offset - column).split('\n', 1)[0];
  const start = Math.max(0, column - EXCERPT_RADIUS);
  const lead = start > 0 ? '...' : '';
  const tail = column + EXCERPT_RADIUS < line.length ? '...' : '';
  // Control characters would move the caret, or be obeyed by the terminal.
  const excerpt = line.slice(start, column + EXCERPT_RADIUS).replace(/\p{Cc}/gu, ' ');
  const isFile = place.origin !== undefined && !place.origin.startsWith('--');
  const position = isFile
    ? `${place.origin}:${linesBefore.length}:${column + 1}`
    : `${place.origin ? `${place.origin}, ` : ''}column ${place.offset + 1}`;
  const caret = '^'.padStart(lead.length + column - start + 1);
  return `${position}: ${message}\n  ${lead}${excerpt.trimEnd()}${tail}\n  ${caret}`;
}
