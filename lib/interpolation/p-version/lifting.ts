import { InputError } from '../../../symbolic/base/errors.js';
import { requireAtMost } from '../../../symbolic/base/limits.js';
import { compare, Q, sign, type Rational } from '../../../symbolic/algebra/rationals/rational.js';
import { edgeProjection, liftFromEdge } from '../../../symbolic/cells/liftings.js';
import { parseConstant } from '../../../symbolic/expression/arguments.js';
import { approximate } from '../../../symbolic/expression/enclose.js';
import { tryRational } from '../../../symbolic/expression/to-algebra.js';
import { brokenSpace } from '../../fem/spaces/space.js';
import { createMesh } from '../../mesh/create.js';
import type { Mesh } from '../../mesh/mesh.js';
import { toDouble } from '../../numeric/handover.js';
import { LEGENDRE, sumSeries } from '../../numeric/orthogonal.js';
import { gaussRule } from '../../numeric/quadrature.js';
import { dot } from '../../numeric/vector.js';
import { measuresInSpace } from '../errors/measure.js';
import { exactCell } from '../../fem/spaces/exact-space.js';
import type { DomainOperator, Run } from '../operator.js';
import { finiteValues } from './cube/grid.js';
import { P_VERSION_LIMITS, requireLeastDegree } from './limits.js';
import { projectOnEdges } from './triangle/edges.js';
import { orthonormalBasis, polynomialExpansion } from './triangle/expansion.js';

function heightOf({ parameters }: Run): { alpha: Rational; isRational: boolean } {
  const constant = parseConstant(parameters.alpha ?? '1/2', '--alpha');
  const alpha = approximate(constant);
  if (sign(alpha) <= 0 || compare(alpha, Q.one) > 0) {
    throw new InputError('usage', '--alpha must be above 0 and at most 1');
  }
  return { alpha, isRational: tryRational(constant) !== undefined };
}

/** The mean over [centre − radius, centre + radius] of the polynomial that stands for u(x, 0). */
function meansOnBase(run: Run, mesh: Mesh): (centre: number, radius: number) => number {
  const ends = finiteValues(run.u, [Float64Array.of(-1, 1), Float64Array.of(0)]);
  const series = projectOnEdges(run, mesh, Int32Array.of(0, 1), ends);
  const { nodes, weights } = gaussRule(Math.floor(run.degree / 2) + 1);
  return (centre, radius) => {
    const points = nodes.map((t) => centre + radius * t);
    return dot(weights, sumSeries(LEGENDRE, series, points)) / 2;
  };
}

/**
 * Example 3.29 in Apel and Melenk, on the triangle (−1, 0), (1, 0), (0, α): the mean of the trace
 * over [x − αy, x + αy]. A trace beyond the degree is first projected as in Theorem 3.32.
 */
export const lifting: DomainOperator = {
  name: 'lifting',
  aliases: ['edge-lifting'],
  summary: 'extends u(x, 0) from (-1, 1) into a triangle, by means over ever wider intervals',
  parameters: [{ name: 'alpha', summary: 'the height of the triangle (default: 1/2)' }],
  domain: 'own',
  defaults: { dimension: 2, degrees: [2, 4, 8] },
  check(run) {
    if (run.dimension !== 2) throw new InputError('usage', 'lifting works in two dimensions');
    requireLeastDegree('lifting', run.degree, 1);
    requireAtMost('the degree on a triangle', run.degree, P_VERSION_LIMITS.triangleDegree);
    heightOf(run);
  },
  apply(run) {
    const { alpha, isRational } = heightOf(run);
    const mesh = createMesh(
      [
        [-1, 0],
        [1, 0],
        [0, alpha],
      ],
      [[0, 1, 2]],
    );
    const [basis, mean] = [orthonormalBasis(run.degree), meansOnBase(run, mesh)];
    const spread = toDouble(alpha) ** 2;
    const coefficients = polynomialExpansion(basis).expand((s, t) =>
      mean(2 * s + t - 1, spread * t),
    );
    const u = isRational ? run.polynomial : undefined;
    return {
      unknowns: run.degree + 1,
      domain: () => mesh,
      ...measuresInSpace(run, brokenSpace(mesh, { basis }), coefficients),
      exact: u && {
        work: (u.degree() + 1) ** 3,
        pieces() {
          const trace = edgeProjection(u.substitute({ y: 0 }), run.degree);
          return [{ cell: exactCell(mesh, 0), polynomial: liftFromEdge(trace, alpha) }];
        },
      },
    };
  },
};
