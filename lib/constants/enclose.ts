import { compare, sign } from '../../symbolic/algebra/rationals/rational.js';
import { InputError } from '../../symbolic/base/errors.js';
import { chooseName } from '../../symbolic/base/names.js';
import type { Progress } from '../../symbolic/base/progress.js';
import { approximate } from '../../symbolic/expression/enclose.js';
import { relativeWidthOf, toEnclosure, type Enclosure } from '../numeric/enclosure.js';
import { toDouble } from '../numeric/handover.js';
import type { Interval } from '../numeric/interval.js';
import { toExpression, type Real } from '../numeric/real.js';
import { placeFunction, placePoint, type ExtremalFunction } from './extremal.js';
import { formulaBounds, type FormulaBound } from './formulas.js';
import { encloseIntegralNorm } from './integral-norm.js';
import { encloseMaxNorm } from './max-norm.js';
import { NORMS, rescaleConstant, type Norm } from './proof/triangle.js';
import { normalizeTriangle, type TriangleInput } from './triangle-input.js';

export const DEFAULT_TOLERANCE = 1e-4;

/** The rest of the tolerance is left for rescaling, and for rounding the ends to decimals. */
const SEARCH_SHARE = 0.99;

/** A search never aims outside this range: doubles cannot do better, and worse is no cheaper. */
const [LEAST_AIM, GREATEST_AIM] = [1e-15, 1];

export interface ConstantOptions {
  /** `max` (the default), `l2` or `h1`: how the interpolation error is measured. */
  readonly norm?: string;
  /** The wanted (upper − lower) / lower. */
  readonly tolerance?: Real;
  readonly progress?: Progress;
}

/** An enclosure on the way: by `cells` of the mesh for `max`, and else by polynomial `degree`. */
export interface ConstantStep extends Enclosure {
  readonly cells?: number;
  readonly degree?: number;
}

export interface ConstantResult extends Enclosure {
  readonly norm: Norm;
  readonly relativeWidth: number;
  /** If not, the enclosure is still true, and the best that was found. */
  readonly toleranceReached: boolean;
  /** For `max`: the point whose error gives the lower bound, an estimate of the maximiser. */
  readonly maximiser?: readonly [number, number];
  readonly formulas: readonly FormulaBound[];
  readonly history: readonly ConstantStep[];
  /** Not part of the result's JSON. */
  readonly extremal: ExtremalFunction;
}

/**
 * A certified enclosure of the least C with ‖u − Πu‖ ≤ C·|u|₂ for all u in H² of a triangle, where Π
 * is linear interpolation at the vertices.
 *
 * @example
 * const { lower, upper } = encloseConstant({ theta: 'pi/2' }, { tolerance: 1e-5 }); // 0.40912...
 */
export function encloseConstant(
  input: TriangleInput,
  options: ConstantOptions = {},
): ConstantResult {
  const norm = chooseName('norm', options.norm ?? 'max', NORMS);
  const tolerance = approximate(toExpression(options.tolerance ?? DEFAULT_TOLERANCE, '--tol'));
  if (sign(tolerance) <= 0) throw new InputError('tolerance', 'the tolerance must be positive');
  const triangle = normalizeTriangle(input);

  const aim = Math.min(Math.max(SEARCH_SHARE * toDouble(tolerance), LEAST_AIM), GREATEST_AIM);
  const search = { tolerance: aim, progress: options.progress };
  const { range, witness, history } =
    norm === 'max'
      ? encloseMaxNorm(triangle.apex, search)
      : encloseIntegralNorm(triangle.apex, norm, search);

  const forGiven = (found: Interval): Enclosure =>
    toEnclosure(rescaleConstant(triangle, norm, found));
  const enclosure = forGiven(range);
  const relativeWidth = relativeWidthOf(enclosure);
  return {
    ...enclosure,
    norm,
    relativeWidth: toDouble(relativeWidth),
    toleranceReached: compare(relativeWidth, tolerance) <= 0,
    maximiser: witness.point && placePoint(triangle, witness.point),
    formulas: formulaBounds(triangle, norm),
    history: history.map(({ range: found, ...step }) => ({ ...step, ...forGiven(found) })),
    extremal: placeFunction(triangle, witness),
  };
}
