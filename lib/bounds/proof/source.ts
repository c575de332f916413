import { UncertainError } from '../../../symbolic/algebra/balls/ball.js';
import { InputError } from '../../../symbolic/base/errors.js';
import type { Expression } from '../../../symbolic/expression/syntax.js';
import { describePoint } from '../../mesh/mesh.js';
import {
  combine,
  largest,
  transform,
  upperProduct,
  upperSum,
  type BallVector,
} from '../../numeric/ball-vector.js';
import { boxAround, boxMagnitude } from '../../numeric/box.js';
import { I, interval, type Interval } from '../../numeric/interval.js';
import { expand } from '../../numeric/taylor/expand.js';
import {
  constantModel,
  linearModel,
  paddedCoefficients,
  type TaylorModel,
} from '../../numeric/taylor/model.js';
import type { Domain } from './geometry/domain.js';
import { midpoint, toFloats, type PlanePoint } from './geometry/point.js';
import type { Triple } from './geometry/triangulation.js';
import { DEGREE, operators } from './operators.js';

/** Halvings of a triangle, in a row and in all, in search of parts on which f is seen to be bounded. */
const SEARCH = { depth: 100, triangles: 20_000 };

function tryModel(f: Expression, corners: Triple<PlanePoint>): TaylorModel | UncertainError {
  const coordinate = (axis: number): TaylorModel => linearModel(corners.map((p) => p.box[axis]));
  const variables = new Map(['x', 'y'].map((name, axis) => [name, coordinate(axis)]));
  try {
    return expand(f, variables, DEGREE);
  } catch (error) {
    if (error instanceof UncertainError) return error;
    throw error;
  }
}

/** The range of f, by parts. Going depth first leads straight to a singularity, if there is one. */
function searchRange(f: Expression, whole: Triple<PlanePoint>): Interval {
  let triangles = 0;
  function rangeOn([apex, from, to]: Triple<PlanePoint>, depth: number): Interval {
    const model = tryModel(f, [apex, from, to]);
    if (!(model instanceof UncertainError)) return model.range;
    if (depth === SEARCH.depth || ++triangles > SEARCH.triangles) {
      const resolution = 1e-12 * boxMagnitude(boxAround(whole));
      const place = toFloats(apex).map((value) => (Math.abs(value) < resolution ? 0 : value));
      throw new InputError(
        'unbounded-source',
        `f must be defined and bounded on the whole domain, but near ` +
          `${describePoint(place)} ${model.message}`,
        model.place,
      );
    }
    const middle = midpoint(from, to);
    return I.hull(rangeOn([middle, apex, from], depth + 1), rangeOn([middle, to, apex], depth + 1));
  }
  return rangeOn(whole, 0);
}

/**
 * Bernstein coefficients of a polynomial that is within the radius of `gain` · f all over a triangle.
 * Fails unless f is certainly defined and bounded there.
 */
export function encloseSource(f: Expression, corners: Triple<PlanePoint>, gain = 1): BallVector {
  const direct = tryModel(f, corners);
  const model = direct instanceof UncertainError ? constantModel(searchRange(f, corners)) : direct;
  const scaled = combine([[interval(gain), paddedCoefficients(model, DEGREE)]]);
  const { values, radius } = transform(operators().fromTaylor, scaled);
  return { values, radius: upperSum(radius, upperProduct(Math.abs(gain), model.remainder)) };
}

/** An upper bound of |f|. Fails unless f is certainly defined and bounded on the closed domain. */
export function boundSource(f: Expression, domain: Domain): number {
  return largest(domain.triangles.map((triangle) => I.magnitude(searchRange(f, triangle))));
}
