import { END_OF_COMMENT } from './passages.js';

/** The rest of a line after `%`. */
export const COMMENT = `%[^\\n${END_OF_COMMENT}]*`;

const BRACES = new RegExp(`\\\\[^]|${COMMENT}|[{}]`, 'g');

/** A position in raw LaTeX, for the parts that are passed over without being expanded. */
export class TextCursor {
  offset = 0;

  constructor(readonly text: string) {}

  /** Moves past the next match of a global pattern, or past a sticky one if it stands here. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text) ?? undefined;
    if (match) this.offset = pattern.lastIndex;
    return match;
  }

  /** Moves past the next `closer`, or to the end. */
  skipPast(closer: string): void {
    const index = this.text.indexOf(closer, this.offset);
    this.offset = index < 0 ? this.text.length : index + closer.length;
  }

  /** What stands between braces, if they come next. Braces that never close take the rest. */
  group(): string | undefined {
    if (!this.take(/\s*(?:%.*\n\s*)*\{/y)) return undefined;
    const start = this.offset;
    for (let depth = 1; depth > 0;) {
      const mark = this.take(BRACES)?.[0];
      if (mark === undefined) return this.text.slice(start, (this.offset = this.text.length));
      depth += mark === '{' ? 1 : mark === '}' ? -1 : 0;
    }
    return this.text.slice(start, this.offset - 1);
  }

  /** A group, or else one command or character. */
  argument(): string {
    return this.group() ?? this.take(/\s*(\\[A-Za-z@]+|\\?[^])/y)?.[1] ?? '';
  }

  skipOptions(): void {
    while (this.take(/\s*\[[^\]]{0,500}\]/y));
  }
}

/** A comment, a command with the name of its environment, dollars, or a chunk of R in Sweave. */
export const MARK = new RegExp(
  `${COMMENT}|\\\\(begin|end)\\s*\\{([^{}]{0,80})\\}|\\\\[A-Za-z]+|\\\\[^]|\\$\\$?|^<<.*>>=`,
  'gm',
);
