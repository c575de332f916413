import { InputError } from '../../symbolic/base/errors.js';
import { simplestBetween } from '../../symbolic/algebra/balls/rounding.js';
import { numerator, Q, sign, type Rational } from '../../symbolic/algebra/rationals/rational.js';
import { approximate } from '../../symbolic/expression/enclose.js';
import { toFloat64Array } from '../numeric/handover.js';
import { toExpression, type Real } from '../numeric/real.js';
import type { Mesh } from './mesh.js';
import { requireSoundCells } from './validate.js';

function simplestNear(x: Rational, tolerance: Rational): Rational {
  const [lower, upper] = [Q.sub(x, tolerance), Q.add(x, tolerance)];
  return simplestBetween([numerator(lower), lower.d], [numerator(upper), upper.d]);
}

/**
 * Replaces each coordinate by the simplest fraction within `distance`. A mesh generator writes
 * 0.2499999999994 for 1/4, which an exact check or an exact solve would take at its word.
 */
export function snapMesh(mesh: Mesh, distance: Real): Mesh {
  const tolerance = approximate(toExpression(distance, '--snap'));
  if (sign(tolerance) <= 0) throw new InputError('mesh', 'the snapping tolerance must be positive');
  const points = Array.from({ length: mesh.vertexCount }, (_, vertex) =>
    mesh.exactVertex(vertex).map((x) => simplestNear(x, tolerance)),
  );
  const snapped: Mesh = {
    ...mesh,
    coordinates: toFloat64Array(points),
    exactVertex: (vertex) => [...points[vertex]],
  };
  requireSoundCells(snapped);
  return snapped;
}
