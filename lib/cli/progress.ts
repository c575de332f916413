import type * as CliProgress from 'cli-progress';
import type { Progress } from '../../symbolic/base/progress.js';
import { requirePackage } from './installation.js';

const QUIET_MILLISECONDS = 1500;

/** Shows progress on standard error: a bar on a terminal, and now and then a line in a log. */
export class ProgressDisplay {
  private bar?: CliProgress.SingleBar;
  private nextUpdate = performance.now() + QUIET_MILLISECONDS;

  constructor(
    private readonly log: (text: string) => void,
    private readonly isTerminal: boolean,
  ) {}

  readonly report: Progress = (stage, done, total) => {
    const now = performance.now();
    if (now < this.nextUpdate) return;
    this.nextUpdate = now + (this.isTerminal ? 100 : 3000);
    if (!this.isTerminal) {
      this.log(`${stage}: ${done}/${total}\n`);
      return;
    }
    this.bar ??= this.startBar();
    this.bar.setTotal(total);
    this.bar.update(done, { stage });
    this.bar.render();
  };

  /** Takes the bar off the screen, before other output. */
  clear(): void {
    this.bar?.stop();
    this.bar = undefined;
  }

  private startBar(): CliProgress.SingleBar {
    // Loaded late to keep start-up short, and synchronously because the computation never yields.
    const { SingleBar } = requirePackage('cli-progress') as typeof CliProgress;
    const format = '[{bar}] {value}/{total} {stage}';
    const bar = new SingleBar({ format, barsize: 24, clearOnComplete: true, linewrap: true });
    bar.start(1, 0, { stage: '' });
    return bar;
  }
}
