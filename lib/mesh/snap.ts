import { InputError } from '../../symbolic/base/errors.js';
import {
  ceiling,
  compare,
  floor,
  Q,
  rational,
  sign,
  ZERO,
  type Rational,
} from '../../symbolic/algebra/rationals/rational.js';
import { approximate } from '../../symbolic/expression/enclose.js';
import { toFloat64Array } from '../numeric/handover.js';
import { toExpression, type Real } from '../numeric/real.js';
import type { Mesh } from './mesh.js';
import { requireSoundCells } from './validate.js';

/** The fraction with the least denominator in [lower, upper], by continued fractions. */
function simplestBetween(lower: Rational, upper: Rational): Rational {
  if (sign(lower) !== sign(upper)) return ZERO;
  const integer = rational(ceiling(lower));
  if (compare(integer, upper) <= 0) return integer;
  const whole = rational(floor(lower));
  const [near, far] = [upper, lower].map((end) => Q.inverse(Q.sub(end, whole)));
  return Q.add(whole, Q.inverse(simplestBetween(near, far)));
}

/**
 * Replaces each coordinate by the simplest fraction within `distance`. A mesh generator writes
 * 0.2499999999994 for 1/4, which an exact check or an exact solve would take at its word.
 */
export function snapMesh(mesh: Mesh, distance: Real): Mesh {
  const tolerance = approximate(toExpression(distance, '--snap'));
  if (sign(tolerance) <= 0) throw new InputError('mesh', 'the snapping tolerance must be positive');
  const points = Array.from({ length: mesh.vertexCount }, (_, vertex) =>
    mesh.exactVertex(vertex).map((x) => simplestBetween(Q.sub(x, tolerance), Q.add(x, tolerance))),
  );
  const snapped: Mesh = {
    ...mesh,
    coordinates: toFloat64Array(points),
    exactVertex: (vertex) => [...points[vertex]],
  };
  requireSoundCells(snapped);
  return snapped;
}
