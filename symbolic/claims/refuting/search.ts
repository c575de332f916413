import { withTimeLimit } from '../../base/limits.js';
import { printExpression } from '../../expression/print.js';
import { orNothing } from '../attempt.js';
import type { Comparison, Domain } from '../claim.js';
import { counterexampleAt, type Counterexample } from './counterexample.js';
import { samplePoint, sampleSteps, type Suspect } from './samples.js';
import { shrink, type Failing } from './shrink.js';

/** Seconds for one pass of the search. */
const SEARCH_SECONDS = 3;

const MOST_SUSPECTS = 200;

/** Looks for a counterexample in parts of one claim's domain, and counts the points it has checked. */
export class Search {
  private readonly checked = new Set<string>();
  private passed = 0;

  constructor(
    private readonly comparison: Comparison,
    private readonly domain: Domain,
    /** Shrinking takes time, and matters only for a counterexample that the user will see. */
    private readonly options = { shrinks: true },
  ) {}

  /** The points that gave no counterexample. */
  get pointsChecked(): number {
    return this.passed;
  }

  /** The counterexample at a point that has not been tried before, if it is one. */
  private tryPoint(part: Domain, steps: readonly number[], preset?: Suspect): Failing | undefined {
    return orNothing(() => {
      const point = samplePoint(part, steps, preset);
      const key = point?.map(({ fixed }) => fixed && printExpression(fixed)).join() ?? '';
      if (!point || this.checked.has(key)) return undefined;
      this.checked.add(key);
      const counterexample = counterexampleAt(this.comparison, this.domain, point);
      this.passed++;
      return counterexample && { point, counterexample };
    });
  }

  private tryAll(
    part: Domain,
    trials: Iterable<{ steps: number[]; preset?: Suspect }>,
    suspects: readonly Suspect[] = [],
  ): Counterexample | undefined {
    const found = orNothing(() =>
      withTimeLimit(SEARCH_SECONDS, () => {
        for (const { steps, preset } of trials) {
          const failing = this.tryPoint(part, steps, preset);
          if (failing) return failing;
        }
        return undefined;
      }),
    );
    if (!found || !this.options.shrinks) return found?.counterexample;
    return shrink(part, found, suspects, (preset) => this.tryPoint(part, [], preset));
  }

  /** Tries the `near` smallest points, and then `far` scattered ones. */
  sweep(part: Domain, near: number, far = 0): Counterexample | undefined {
    const count = part.filter(({ fixed }) => !fixed).length;
    return this.tryAll(
      part,
      [...sampleSteps(count, near, far)].map((steps) => ({ steps })),
    );
  }

  /** Tries the points where a proof got stuck, with small values for the variables they leave open. */
  visit(part: Domain, suspects: readonly Suspect[]): Counterexample | undefined {
    const count = part.filter(({ fixed }) => !fixed).length;
    const fullestFirst = suspects
      .toSorted((a, b) => Object.keys(b).length - Object.keys(a).length)
      .slice(0, MOST_SUSPECTS);
    const fillings = [0, 1, 2].map((step) => new Array<number>(count).fill(step));
    return this.tryAll(
      part,
      fullestFirst.flatMap((preset) => fillings.map((steps) => ({ steps, preset }))),
      suspects,
    );
  }
}
