import { InputError } from '../../../symbolic/base/errors.js';
import { requireAtMost } from '../../../symbolic/base/limits.js';
import { chooseName } from '../../../symbolic/base/names.js';
import { parseList } from '../../../symbolic/expression/arguments.js';
import type { Expression } from '../../../symbolic/expression/syntax.js';
import { toEnclosure, type Enclosure } from '../../numeric/enclosure.js';
import { I } from '../../numeric/interval.js';
import { toFunction, type Formula } from '../../numeric/real.js';
import { locate } from '../proof/geometry/domain.js';
import { MESH_ROUNDING } from '../proof/geometry/region.js';
import { BOUND_LIMITS } from '../proof/limits.js';
import { readValueProblem, type MeshRemark, type ValueProblem } from '../problem.js';
import { convexPolygon, isUnitSquare, type ConvexPolygon, type Vector } from './convex-polygon.js';
import { problemData } from './data.js';
import { Hypercircle } from './hypercircle.js';
import {
  polynomialTrialFunctions,
  thesisTrialFunctions,
  type TrialFunctions,
} from './trial-functions.js';

export const TRIAL_NAMES = ['thesis', 'polynomial'] as const;
export const DEFAULT_DEGREE = 8;

export interface FujitaOptions {
  /** A field with −div ψ₀ = f, as two functions or as text with a comma. Derived from f if left out. */
  readonly psi0?: string | readonly Formula[];
  /**
   * `thesis` has Galindo's six functions for the unit square, which suit a ψ₀ close to ∇u. It is the
   * default only on that square, with `psi0` and without `degree`.
   */
  readonly trial?: string;
  /** Of the `polynomial` trial functions. */
  readonly degree?: number;
}

/** Fujita's two-sided bound. Its integrals come from quadrature, so it proves nothing. */
export interface FujitaValue {
  readonly kind: 'estimate';
  readonly lower: number;
  readonly upper: number;
}

/** Gauss points in each direction, tried in turn until two results agree. */
const ORDERS = [14, 20, 28, 40, 56, 80];
/** The part of the width by which they may differ. */
const AGREEMENT = 1e-3;
/** Allows for rounding, relative to ‖ψ₀‖. */
const ROUNDING = 1e-12;

function chooseTrialFunctions(polygon: ConvexPolygon, options: FujitaOptions): TrialFunctions {
  const { psi0, degree = DEFAULT_DEGREE } = options;
  const suitsThesis = isUnitSquare(polygon) && options.degree === undefined;
  const fallback = suitsThesis && psi0 !== undefined ? 'thesis' : 'polynomial';
  if (chooseName('trial functions', options.trial ?? fallback, TRIAL_NAMES) === 'thesis') {
    if (suitsThesis) return thesisTrialFunctions(polygon);
    throw new InputError(
      'usage',
      "the thesis's trial functions are for the unit square, and take no degree",
    );
  }
  if (!Number.isInteger(degree) || degree < 0) {
    throw new InputError('bad-degree', `the degree must be a whole number, not ${degree}`);
  }
  requireAtMost('the degree', degree, BOUND_LIMITS.fujitaDegree);
  return polynomialTrialFunctions(polygon, degree);
}

function readFlux({ psi0 }: FujitaOptions): Expression[] | undefined {
  const parts = typeof psi0 === 'string' ? parseList(psi0, '--psi0', ['x', 'y']) : psi0;
  return parts?.map((part) => toFunction(part, '--psi0', 2));
}

export interface FujitaMethod {
  /** ‖f‖ */
  readonly sourceNorm: number;
  at(position: Vector): FujitaValue;
}

/**
 * Raises the order of the quadrature until the result at `probe` settles. The last change there
 * widens every result, so that a rough f shows in the width.
 */
export function prepareFujita(
  f: Expression,
  polygon: ConvexPolygon,
  probe: Vector,
  options: FujitaOptions,
): FujitaMethod {
  const trial = chooseTrialFunctions(polygon, options);
  const data = problemData(f, readFlux(options), polygon);
  // Lower orders would miss the Gram matrices; many edges make short ones, which need less.
  const orders = ORDERS.filter((order) => order > Math.min(trial.degree, 27));
  let method = new Hypercircle(polygon, data, trial, orders[0]);
  let allowance = 0;
  for (const order of orders.slice(1)) {
    const coarse = method.at(probe);
    method = new Hypercircle(polygon, data, trial, order);
    const { middle, halfWidth } = method.at(probe);
    const change = Math.abs(middle - coarse.middle) + Math.abs(halfWidth - coarse.halfWidth);
    allowance = change + ROUNDING * method.fluxNorm;
    if (change <= AGREEMENT * halfWidth + ROUNDING * method.fluxNorm) break;
  }
  return {
    sourceNorm: method.sourceNorm,
    at(position) {
      const { middle, halfWidth } = method.at(position);
      const radius = middle === 0 && halfWidth === 0 ? 0 : halfWidth + allowance;
      if (Number.isFinite(middle + radius)) {
        return { kind: 'estimate', lower: middle - radius, upper: middle + radius };
      }
      throw new InputError(
        'not-finite',
        "an integral in Fujita's method overflows or is undefined",
      );
    },
  };
}

/**
 * u(p) on a convex polygon by Fujita's method, as in Galindo's Appendix D. On the boundary the result
 * is the exact 0.
 *
 * @example fujitaValue({ f: '1', at: '1/2,1/2', degree: 4 }); // lower 0.07367..., upper 0.07367...
 */
export function fujitaValue(
  problem: ValueProblem & FujitaOptions,
): (FujitaValue | Enclosure) & MeshRemark {
  const { f, domain, point, remark } = readValueProblem(problem);
  const polygon = convexPolygon(domain, problem.mesh ? MESH_ROUNDING : 0);
  const isOnBoundary = locate(domain, point) === 'boundary';
  const position = polygon.positionOf(point);
  const method = prepareFujita(f, polygon, position, problem);
  return { ...(isOnBoundary ? toEnclosure(I.zero) : method.at(position)), ...remark };
}
