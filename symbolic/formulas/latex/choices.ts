// The points at which a formula can be read in more than one way. One pass of the reader takes one
// way at each of them, and further passes, told to take another, give the rival readings.
import { InputError, type Place } from '../../base/errors.js';

/** A point at which no reading may be taken for granted. */
export interface Fork {
  readonly key: string;
  readonly place: Place;
  /** How to write the formula so that it reads in one way. */
  readonly advice: string;
}

/** A point at which the first of several meanings is taken, and stated. */
export interface Assumption {
  readonly key: string;
  readonly meanings: readonly string[];
  readonly taken: number;
}

export class Choices {
  readonly forks: Fork[] = [];
  readonly assumptions = new Map<string, Assumption>();

  constructor(
    readonly start: Place,
    private readonly settled: ReadonlyMap<string, number>,
  ) {}

  placeOf({ offset }: { readonly offset: number }): Place {
    return { ...this.start, offset };
  }

  error(
    code: 'syntax' | 'unsupported' | 'ambiguous',
    message: string,
    at: { readonly offset: number },
  ): InputError {
    return new InputError(code, message, this.placeOf(at));
  }

  /** Whether this pass was told to take the second way at a fork that may turn up later. */
  isTurned(kind: string, at: { readonly offset: number }): boolean {
    return this.settled.get(`${kind} at ${at.offset}`) === 1;
  }

  /** Marks a fork, and tells whether this pass takes its second way. */
  fork(kind: string, at: { readonly offset: number }, advice: string): boolean {
    const key = `${kind} at ${at.offset}`;
    if (!this.settled.has(key)) this.forks.push({ key, place: this.placeOf(at), advice });
    return this.isTurned(kind, at);
  }

  /** Which of the meanings this pass takes. The same meanings get the same answer throughout. */
  guess(...meanings: readonly string[]): number {
    const key = meanings.join('; ');
    const taken = this.settled.get(key) ?? 0;
    this.assumptions.set(key, { key, meanings, taken });
    return taken;
  }

  /** A guess whose rival lies outside our language, so that no failure under it is final. */
  assume(meaning: string, rival: string, at: { readonly offset: number }): void {
    if (this.guess(meaning, rival) > 0)
      throw this.error('unsupported', `the formula cannot be checked if ${rival}`, at);
  }
}
