// From a request to the Lebesgue function that it means, with the checks of that request.
import { Ball } from '../../../symbolic/algebra/balls/ball.js';
import { toDecimal } from '../../../symbolic/algebra/rationals/decimal.js';
import { InputError, LimitError } from '../../../symbolic/base/errors.js';
import { requireCount } from '../../../symbolic/base/limits.js';
import { chooseName } from '../../../symbolic/base/names.js';
import type { Progress } from '../../../symbolic/base/progress.js';
import { referenceCell } from '../../../symbolic/cells/reference-cell.js';
import { encloseTightly } from '../../../symbolic/expression/enclose.js';
import { build, type Expression } from '../../../symbolic/expression/syntax.js';
import { tryRational } from '../../../symbolic/expression/to-algebra.js';
import type { Maximum } from '../../numeric/branch-and-bound.js';
import { toDouble } from '../../numeric/handover.js';
import { toExpression, toPoints, type Point, type Real } from '../../numeric/real.js';
import { IntervalLebesgue } from './proof/interval.js';
import { intervalNodes, NODE_BITS, NODE_FAMILIES, triangleNodes } from './proof/nodes.js';
import { TriangleLebesgue } from './proof/triangle.js';
import { proposeBasis } from './search/basis.js';

export const MAX_LEBESGUE_DEGREE = { interval: 1000, triangle: 20 } as const;

export interface LebesgueOptions {
  /** A family such as `lobatto`, or your own: `-1 0 1`, or on the unit triangle `0,0 1,0 0,1`. */
  readonly nodes: string | readonly (Real | readonly Real[])[];
  /** Needed for a family; your own nodes imply it. */
  readonly degree?: number;
  /** `interval` or `triangle`. By default the one that your nodes fit, or the interval. */
  readonly cell?: string;
  /** Where your own nodes lie; [-1, 1] if not given. */
  readonly interval?: Point;
  /** The relative width to reach; 1e-9 on an interval and 1e-6 on the triangle if not given. */
  readonly tolerance?: Real;
  readonly progress?: Progress;
}

/** A Lebesgue function on its cell. */
interface LebesgueFunction {
  /** Roughly. */
  readonly nodes: readonly (readonly number[])[];
  estimate(point: readonly number[]): number;
  maximum(tolerance: number, progress?: Progress): Maximum;
}

export type LebesgueProblem = {
  readonly degree: number;
  readonly lambda: LebesgueFunction;
} & (
  | { readonly cell: 'triangle' }
  | { readonly cell: 'interval'; readonly interval: readonly number[] }
);

type CellName = LebesgueProblem['cell'];

/** Enough to tell apart whatever nodes the doubles of the search can. */
const OWN_NODE_BITS = 2 * NODE_BITS;

function chooseCell(cell: string): CellName {
  const { name } = referenceCell(cell);
  if (name === 'interval' || name === 'triangle') return name;
  throw new InputError(
    'cell',
    `a Lebesgue constant needs an interval or a triangle, not a ${name}`,
  );
}

function requireDegree(cell: CellName, degree: number): void {
  requireCount(`the degree on the ${cell}`, degree, 0, MAX_LEBESGUE_DEGREE[cell]);
}

function toBall(constant: Expression): Ball {
  const exact = tryRational(constant);
  return exact ? Ball.from(exact, OWN_NODE_BITS) : encloseTightly(constant, OWN_NODE_BITS);
}

/** The sign of a - b. */
function order(a: Expression, b: Expression): number {
  return toBall(build.subtract(a, b)).sign() ?? 0;
}

function show(constant: Expression): string {
  return String(Number(toDecimal(toBall(constant).midpoint(), 17)));
}

function namedProblem(name: string, options: LebesgueOptions): LebesgueProblem {
  const family = chooseName('node family', name, NODE_FAMILIES);
  const { degree, progress } = options;
  const cell = chooseCell(options.cell ?? 'interval');
  if (degree === undefined)
    throw new InputError('usage', `${family} nodes need a degree (--degree)`);
  if (options.interval) {
    const message = 'named nodes have the same constant on every interval: drop --interval';
    throw new InputError('usage', message);
  }
  requireDegree(cell, degree);
  if (cell === 'triangle') {
    const lambda = new TriangleLebesgue(degree, triangleNodes(family, degree), proposeBasis, true);
    return { cell, degree, lambda };
  }
  const nodes = intervalNodes(family, degree, progress);
  const freeEnds = [-1, 1].filter((end) => nodes.every((node) => node.sub(end).sign() !== 0));
  const lambda = new IntervalLebesgue(
    nodes,
    freeEnds.map((end) => Ball.from(end, NODE_BITS)),
    true,
  );
  return { cell, degree, interval: [-1, 1], lambda };
}

function intervalProblem(nodes: Expression[], interval: Point): LebesgueProblem {
  const degree = nodes.length - 1;
  requireDegree('interval', degree);
  const ends = toPoints(typeof interval === 'string' ? interval : [interval], '--interval').flat();
  if (ends.length !== 2 || order(ends[0], ends[1]) >= 0) {
    throw new InputError('bad-interval', 'an interval is two ascending numbers, such as 0,1');
  }
  const range = ends.map((end) => toDouble(toBall(end).midpoint()));
  if (!Number.isFinite(range[1] - range[0])) {
    throw new LimitError('the interval reaches beyond the range of double-precision numbers');
  }
  const sorted = nodes.toSorted(order);
  const repeated = sorted.find((node, i) => i > 0 && order(sorted[i - 1], node) === 0);
  if (repeated) throw new InputError('repeated-node', `the node ${show(repeated)} occurs twice`);
  const margins = [order(sorted[0], ends[0]), order(ends[1], sorted[degree])];
  if (margins.includes(-1)) {
    const outside = show(sorted[margins[0] < 0 ? 0 : degree]);
    const message = `the node ${outside} lies outside [${range.join(', ')}]; give the interval with --interval`;
    throw new InputError('node-outside', message);
  }
  const freeEnds = ends.filter((_, side) => margins[side] > 0);
  const lambda = new IntervalLebesgue(sorted.map(toBall), freeEnds.map(toBall));
  return { cell: 'interval', degree, interval: range, lambda };
}

/** Printed nodes of an edge lie off it by their rounding. The proof holds for them as they are. */
const EDGE_SLACK = 1e-4;

function triangleProblem(points: Expression[][]): LebesgueProblem {
  const size = (degree: number): number => ((degree + 1) * (degree + 2)) / 2;
  let degree = 0;
  while (size(degree) < points.length) degree++;
  if (size(degree) !== points.length) {
    const counts = `degree ${degree - 1} has ${size(degree - 1)} and degree ${degree} has ${size(degree)}`;
    throw new InputError(
      'node-count',
      `${points.length} nodes fit no degree on the triangle: ${counts}`,
    );
  }
  requireDegree('triangle', degree);
  const nodes = points.map((point) => point.map(toBall));
  nodes.forEach((node, index) => {
    const [x, y] = node.map((coordinate) => toDouble(coordinate.midpoint()));
    if (Math.min(x, y, 1 - x - y) >= -EDGE_SLACK) return;
    const message = `node ${index + 1}, (${x}, ${y}), lies outside the triangle 0,0 1,0 0,1`;
    throw new InputError('node-outside', message);
  });
  return { cell: 'triangle', degree, lambda: new TriangleLebesgue(degree, nodes, proposeBasis) };
}

export function lebesgueProblem(options: LebesgueOptions): LebesgueProblem {
  const { nodes: given, degree, interval } = options;
  if (typeof given === 'string' && !/\d/.test(given)) return namedProblem(given, options);
  const nodes = typeof given === 'string' ? toPoints(given, '--nodes') : given;
  if (!Array.isArray(nodes) || nodes.length === 0)
    throw new InputError('node-count', 'there are no nodes');
  // A table of one row lists the nodes of an interval.
  const isRow = nodes.length === 1 && chooseCell(options.cell ?? 'interval') === 'interval';
  const list: readonly (Real | readonly Real[])[] = isRow ? nodes.flat() : nodes;
  requireCount('the number of nodes', list.length, 1, MAX_LEBESGUE_DEGREE.interval + 1);
  const points = list.map((node) => [node].flat().map((value) => toExpression(value, '--nodes')));
  const cell = chooseCell(options.cell ?? (points[0].length === 1 ? 'interval' : 'triangle'));
  const width = cell === 'interval' ? 1 : 2;
  const odd = points.findIndex((point) => point.length !== width);
  if (odd >= 0) {
    const message = `node ${odd + 1} has ${points[odd].length} coordinates, but a point of the ${cell} has ${width}`;
    throw new InputError('node-shape', message);
  }
  if (cell === 'triangle' && interval) {
    throw new InputError('usage', 'nodes on the triangle take no --interval');
  }
  const problem =
    cell === 'interval'
      ? intervalProblem(points.flat(), interval ?? [-1, 1])
      : triangleProblem(points);
  if (degree === undefined || degree === problem.degree) return problem;
  throw new InputError(
    'node-count',
    `${points.length} nodes have degree ${problem.degree}, not ${degree}`,
  );
}
