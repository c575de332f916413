/** The verdicts of earlier runs, so that only what has changed is decided again. */
export class VerdictCache {
  /** How many verdicts were not found here since `startRun`. */
  computed = 0;
  private current = new Map<string, unknown>();
  private previous = new Map<string, unknown>();

  /** Forgets what the last run did not use. */
  startRun(): void {
    if (this.current.size > 0) [this.previous, this.current] = [this.current, new Map()];
    this.computed = 0;
  }

  /** `key` must hold all that the verdict depends on. */
  get<Verdict>(key: string, decide: () => Verdict): Verdict {
    const known = (this.current.get(key) ?? this.previous.get(key)) as Verdict | undefined;
    if (known === undefined) this.computed++;
    const verdict = known ?? decide();
    this.current.set(key, verdict);
    return verdict;
  }
}
