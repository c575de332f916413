import { InputError } from '../../base/errors.js';
import { abs } from '../../algebra/rationals/integer.js';
import { withTimeLimit } from '../../base/limits.js';
import { isInteger, numerator } from '../../algebra/rationals/rational.js';
import { build, type Expression } from '../../expression/syntax.js';
import type { Domain } from '../claim.js';
import type { Counterexample } from './counterexample.js';
import { changeVariable, Setting } from '../domain.js';
import type { Suspect } from './samples.js';

const SECONDS = 2;

/** Up to this distance from the start of a range, every integer is tried. */
const MOST_SCANNED = 1000n;

export interface Failing {
  /** The domain with every variable fixed. */
  readonly point: Domain;
  readonly counterexample: Counterexample;
}

function integerOf(node?: Expression): bigint | undefined {
  return node?.kind === 'number' && isInteger(node.value) ? numerator(node.value) : undefined;
}

/** Where the range of one variable starts at a point: its lower end, or else its upper one, or 0. */
function startOf(point: Domain, position: number): bigint | undefined {
  const freed = changeVariable(point, point[position].name, { fixed: undefined });
  const setting = new Setting(freed.slice(0, position + 1));
  const end = setting.ranges[0].lower ?? setting.ranges[0].upper;
  return end ? integerOf(setting.expression(end.value)) : 0n;
}

/**
 * Moves each integer variable of `part` towards the start of its range while the claim still fails:
 * to a nearer suspect, then by bisection, then by trying the first values one by one.
 */
export function shrink(
  part: Domain,
  first: Failing,
  suspects: readonly Suspect[],
  tryPoint: (values: Suspect) => Failing | undefined,
): Counterexample {
  let best = first;

  function shrinkVariable(position: number): void {
    const { name, fixed } = best.point[position];
    const [start, value] = [startOf(best.point, position), integerOf(fixed)];
    if (start === undefined || value === undefined) return;
    const direction = value < start ? -1n : 1n;
    let distance = abs(value - start);
    const failsAt = (nearer: bigint): boolean => {
      const values = Object.fromEntries(
        best.point.map((other) => [other.name, other.fixed as Expression]),
      );
      const found = tryPoint({ ...values, [name]: build.number(start + direction * nearer) });
      if (found) [best, distance] = [found, nearer];
      return found !== undefined;
    };
    for (const suspect of suspects) {
      const at = Object.hasOwn(suspect, name) ? integerOf(suspect[name]) : undefined;
      if (at !== undefined && abs(at - start) < distance) failsAt(abs(at - start));
    }
    for (let holds = -1n; distance - holds > 1n;) {
      const middle = (holds + distance) / 2n;
      if (!failsAt(middle)) holds = middle;
    }
    for (let step = 0n; step < distance && step < MOST_SCANNED; step++) failsAt(step);
  }

  try {
    withTimeLimit(SECONDS, () =>
      part.forEach(({ fixed, isInteger }, position) => {
        if (isInteger && !fixed) shrinkVariable(position);
      }),
    );
  } catch (error) {
    // Running out of time, even the claim's own, must not lose the counterexample.
    if (!(error instanceof InputError)) throw error;
  }
  return best.counterexample;
}
