import {
  ceiling,
  floor,
  Q,
  rational,
  rationalToText,
  sign,
  type Rational,
} from '../../symbolic/algebra/rationals/rational.js';
import { InputError } from '../../symbolic/base/errors.js';
import { requireAtMost } from '../../symbolic/base/limits.js';
import { chooseName } from '../../symbolic/base/names.js';
import type { Progress } from '../../symbolic/base/progress.js';
import { approximate } from '../../symbolic/expression/enclose.js';
import { toRational } from '../../symbolic/expression/to-algebra.js';
import { toDouble } from '../numeric/handover.js';
import { toExpression, toPoints, type Points, type Real } from '../numeric/real.js';
import { encloseConstant } from './enclose.js';
import { NORMS, type Norm } from './proof/triangle.js';

export const MAX_SWEEP_POINTS = 1_000_000;

export const SWEEP_DEFAULTS = { step: '1/10', window: '-1,0 1,1', tolerance: '1e-2' } as const;

/** The triangle (0, 0), (1, 0), (x, y), with exact coordinates as text. Plain data, for a worker. */
export interface SweepTask {
  readonly x: string;
  readonly y: string;
  readonly norm: Norm;
  readonly tolerance: number;
}

/** A certified enclosure of the constant of one triangle. */
export interface SweepPoint extends SweepTask {
  readonly lower: string;
  readonly upper: string;
  readonly toleranceReached: boolean;
}

export interface SweepOptions {
  /** The apex runs through the multiples of this rational, in both coordinates. */
  readonly step?: Real;
  /** Two opposite corners of the box that the apex stays in. Only y > 0 is used. */
  readonly window?: Points;
  readonly norm?: string;
  readonly tolerance?: Real;
  /** Only every `count`-th point, from the `index`-th, which counts from 1. */
  readonly shard?: { readonly index: number; readonly count: number };
  /** Earlier results. One for the same norm and apex, at this tolerance or a finer one, is reused. */
  readonly known?: readonly SweepPoint[];
  /** Does `computeSweepPoint`, perhaps in a worker. It is called up to `concurrency` times at once. */
  readonly runner?: (task: SweepTask) => Promise<SweepPoint>;
  readonly concurrency?: number;
  /** Gets each new result as soon as it is there. */
  readonly onPoint?: (point: SweepPoint) => void;
  readonly progress?: Progress;
}

export interface SweepResult {
  readonly kind: 'certified';
  readonly norm: Norm;
  /** Row by row from the bottom; null where the point belongs to another shard and is not known. */
  readonly grid: (SweepPoint | null)[][];
  readonly computed: number;
}

export function computeSweepPoint(task: SweepTask): SweepPoint {
  const vertices = [
    [0, 0],
    [1, 0],
    [task.x, task.y],
  ];
  const { lower, upper, toleranceReached } = encloseConstant({ vertices }, task);
  return { ...task, lower, upper, toleranceReached };
}

/** The coordinates of the grid along each axis. */
function gridLines(step: Rational, window: Points): string[][] {
  const corners = toPoints(window, '--window').map((corner) => corner.map(toRational));
  if (corners.length !== 2 || corners[0].length !== 2) {
    throw new InputError('usage', `the window needs two corners, as in "${SWEEP_DEFAULTS.window}"`);
  }
  const spans = [0, 1].map((axis) => {
    const [a, b] = corners.map((corner) => Q.div(corner[axis], step));
    const first = ceiling(axis === 0 ? Q.min(a, b) : Q.max(Q.min(a, b), Q.one));
    return { first, length: Math.max(0, Number(floor(Q.max(a, b)) - first) + 1) };
  });
  const count = spans[0].length * spans[1].length;
  if (!(count > 0))
    throw new InputError('empty-range', 'the window holds no multiple of the step with y > 0');
  requireAtMost('the number of points of this sweep', count, MAX_SWEEP_POINTS);
  return spans.map(({ first, length }) =>
    Array.from({ length }, (_, offset) =>
      rationalToText(Q.mul(step, rational(first + BigInt(offset)))),
    ),
  );
}

/**
 * Encloses the interpolation constant for each apex of a grid, as in Galindo's Figure 3.2.
 *
 * @example
 * const { grid } = await sweepConstant({ step: '1/4' });
 */
export async function sweepConstant(options: SweepOptions = {}): Promise<SweepResult> {
  const { shard = { index: 1, count: 1 }, concurrency = 1, runner = computeSweepPoint } = options;
  const norm = chooseName('norm', options.norm ?? 'max', NORMS);
  const step = toRational(toExpression(options.step ?? SWEEP_DEFAULTS.step, '--step'));
  const tolerance = toDouble(
    approximate(toExpression(options.tolerance ?? SWEEP_DEFAULTS.tolerance, '--tol')),
  );
  if (sign(step) <= 0 || !(tolerance > 0 && tolerance < Infinity && concurrency >= 1)) {
    throw new InputError(
      'out-of-range',
      'the step, the tolerance and the number of workers must be positive',
    );
  }
  if (
    ![shard.index, shard.count].every(Number.isInteger) ||
    shard.index < 1 ||
    shard.index > shard.count
  ) {
    throw new InputError(
      'out-of-range',
      `a shard I/N needs integers 1 <= I <= N, not ${shard.index}/${shard.count}`,
    );
  }

  const [xs, ys] = gridLines(step, options.window ?? SWEEP_DEFAULTS.window);
  const usable = (options.known ?? []).filter(
    (point) => point.norm === norm && point.tolerance <= tolerance,
  );
  const results = new Map(usable.map((point) => [`${point.x},${point.y}`, point]));
  const tasks = ys
    .flatMap((y) => xs.map((x) => ({ x, y, norm, tolerance })))
    .filter(
      ({ x, y }, position) =>
        position % shard.count === shard.index - 1 && !results.has(`${x},${y}`),
    );

  const queue = tasks.values();
  let done = 0;
  const work = async (): Promise<void> => {
    for (const task of queue) {
      const point = await runner(task);
      results.set(`${task.x},${task.y}`, point);
      options.onPoint?.(point);
      options.progress?.('triangles', ++done, tasks.length);
    }
  };
  await Promise.all(Array.from({ length: Math.min(concurrency, tasks.length) }, work));
  const grid = ys.map((y) => xs.map((x) => results.get(`${x},${y}`) ?? null));
  return { kind: 'certified', norm, grid, computed: tasks.length };
}
