import { InputError } from '../../../symbolic/base/errors.js';
import { coordinateNames } from '../../../symbolic/base/names.js';
import type { Progress } from '../../../symbolic/base/progress.js';
import { compileFormulas, degreeBound } from '../../numeric/compile.js';
import { largestMagnitude } from '../../numeric/vector.js';
import { cellIntegrals, requireConverged } from '../integration/integrate.js';
import { sampleFormulas } from '../integration/samplers.js';
import { roughSize } from '../norms.js';
import { boundaryNodes, nodalInterpolant, type LagrangeSpace } from '../spaces/space.js';
import { solveDirichlet, type Correction } from './dirichlet.js';
import type { SolverOptions } from './linear-solver.js';
import { completeProblem, type PoissonData, type PoissonProblem } from './problem.js';

/** A finite element solution in doubles. */
export interface PoissonSolution {
  readonly space: LagrangeSpace;
  /** u_h at each node. */
  readonly values: Float64Array;
  /** u_h − I_h u at each node, if u was given. */
  readonly difference?: Float64Array;
  /** The number of nodes that are not on the boundary. */
  readonly unknowns: number;
  readonly solver: Correction['solver'];
  /** An estimate of the relative error that quadrature leaves in the load. */
  readonly loadError: number;
}

/** What rounding can leave in ∫|f| when f is derived from u, as when u is harmonic and f is 0. */
function derivationNoise(
  { mesh }: LagrangeSpace,
  { u, B }: PoissonData,
  start: Float64Array,
): number {
  if (!u) return 0;
  const { volume, width } = roughSize(mesh);
  const entries = compileFormulas(B.flat(), coordinateNames(mesh.dimension)).at(mesh.coordinates);
  const coefficient = Math.max(1, ...entries.filter(Number.isFinite).map(Math.abs));
  return (16 * Number.EPSILON * coefficient * largestMagnitude(start) * volume) / width ** 2;
}

/** Near a singularity of u, the rounding in f is this much larger than `derivationNoise` supposes. */
const NOISE_MARGIN = 1e4;

function integrateLoad(
  space: LagrangeSpace,
  data: PoissonData,
  start: Float64Array,
  progress?: Progress,
): { cellLoads: Float64Array; loadError: number } {
  const { mesh, basis } = space;
  const name = data.u ? 'f = -div(B grad u)' : 'f';
  const noise = derivationNoise(space, data, start);
  const integrand = {
    names: [name],
    sample: sampleFormulas([data.f], mesh.dimension),
    against: basis,
    degree: degreeBound(data.f) + basis.degree,
    // The error of the rule must fall faster than superconvergent errors do.
    leastDegree: 2 * basis.degree + 2,
    tolerance: 1e-13,
    noise: () => noise,
  };
  const load = cellIntegrals(mesh, integrand, { stage: 'integrating f', progress });
  // How well nothing but rounding was integrated does not matter.
  const total = load.values.reduce((sum, value) => sum + Math.abs(value), 0);
  if (total <= NOISE_MARGIN * noise) return { cellLoads: load.values, loadError: 0 };
  requireConverged(name, load.accuracy[0]);
  return { cellLoads: load.values, loadError: load.accuracy[0].relativeError };
}

/**
 * The Galerkin solution of −div(B∇u) = f, with the boundary values interpolated at the nodes.
 *
 * @example
 * const space = lagrangeSpace(meshFamily('kuhn').build(2), { degree: 1 });
 * solvePoisson(space, { f: parseExpression('1') }).values[4]; // 0.0625
 */
export function solvePoisson(
  space: LagrangeSpace,
  problem: PoissonProblem,
  options: SolverOptions = {},
): PoissonSolution {
  const data = completeProblem(problem, space.mesh.dimension);
  const isOnBoundary = boundaryNodes(space);
  // Starting from I_h u makes u_h − I_h u the unknown, so the solver's error is relative to it.
  const start = data.u
    ? nodalInterpolant(space, data.u)
    : nodalInterpolant(space, data.g, { name: 'g', only: isOnBoundary });
  const { cellLoads, loadError } = integrateLoad(space, data, start, options.progress);
  const system = { B: data.B, cellLoads, start, isOnBoundary };
  const { values: correction, unknowns, solver } = solveDirichlet(space, system, options);
  const values = start.map((value, node) => value + correction[node]);
  if (!values.every(Number.isFinite)) {
    throw new InputError('not-finite', 'the solution is too large for doubles');
  }
  const difference = data.u && correction;
  return { space, values, difference, unknowns, solver, loadError };
}
