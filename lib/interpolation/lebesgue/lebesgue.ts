import { compare } from '../../../symbolic/algebra/rationals/rational.js';
import { relativeWidthOf, toEnclosure, type Enclosure } from '../../numeric/enclosure.js';
import { exactValue } from '../../numeric/handover.js';
import { toTolerance } from '../../numeric/real.js';
import { lebesgueProblem, type LebesgueOptions, type LebesgueProblem } from './problem.js';

const DEFAULT_LEBESGUE_TOLERANCE = { interval: 1e-9, triangle: 1e-6 } as const;

/** The share of the tolerance that the search aims at. Printing outward takes a little of the rest. */
const AIM = 0.5;

export interface LebesgueConstant extends Enclosure {
  readonly cell: LebesgueProblem['cell'];
  readonly interval?: readonly number[];
  readonly degree: number;
  /** An estimate of a point where the Lebesgue function is greatest. */
  readonly at: readonly number[];
  readonly tolerance: number;
  /** Whether (upper - lower) / lower is within the tolerance. The enclosure holds either way. */
  readonly toleranceReached: boolean;
  /** The nodes and the Lebesgue function, in floats. */
  readonly lebesgueFunction: {
    readonly nodes: readonly (readonly number[])[];
    at(...point: number[]): number;
  };
}

/**
 * Encloses the Lebesgue constant of a set of nodes: the norm of interpolation in the maximum norm.
 *
 * @example
 * lebesgueConstant({ nodes: 'chebyshev', degree: 10 }).upper; // '2.48943037...'
 * lebesgueConstant({ nodes: [0, '1/3', 1], interval: [0, 1] });
 */
export function lebesgueConstant(options: LebesgueOptions): LebesgueConstant {
  const asked = options.tolerance === undefined ? undefined : toTolerance(options.tolerance);
  const { lambda, ...domain } = lebesgueProblem(options);
  const tolerance = asked ?? DEFAULT_LEBESGUE_TOLERANCE[domain.cell];
  const maximum = lambda.maximum(AIM * tolerance, options.progress);
  const enclosure = toEnclosure(maximum);
  return {
    ...enclosure,
    ...domain,
    at: maximum.at,
    tolerance,
    toleranceReached: compare(relativeWidthOf(enclosure), exactValue(tolerance)) <= 0,
    lebesgueFunction: { nodes: lambda.nodes, at: (...point) => lambda.estimate(point) },
  };
}
