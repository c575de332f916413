import { InputError } from '../../../symbolic/base/errors.js';
import { rationalToText } from '../../../symbolic/algebra/rationals/rational.js';
import { findUngluedCells } from '../../mesh/checks/gluing.js';
import { resolveMeshes } from '../../mesh/source.js';
import { toDouble } from '../../numeric/handover.js';
import { toFunction, type Formula } from '../../numeric/real.js';
import type { Distance } from '../norms.js';
import { observedOrders } from '../orders.js';
import { requireExactFits, solvePoissonExactly } from '../poisson/exact.js';
import type { SolverOptions } from '../poisson/linear-solver.js';
import { completeProblem, requireDerivable, type PoissonProblem } from '../poisson/problem.js';
import { solvePoisson, type PoissonSolution } from '../poisson/solve.js';
import { elementDegree } from '../spaces/element.js';
import { lagrangeSpace } from '../spaces/space.js';
import { liExample } from '../superconvergence/li-example.js';
import {
  DEFAULT_SUBDIVISIONS,
  progressAt,
  readCoefficient,
  requireStudyFits,
  type StudyOptions,
} from './inputs.js';
import {
  ERROR_KEYS,
  measure,
  measureExactly,
  type ErrorKey,
  type ExactMeasures,
} from './measures.js';
import { toSolution, type Solution } from './solution.js';

/** −div(B∇u) = f with u = g on the boundary. Give either `u`, from which f and g follow, or `f`. */
export interface PoissonStudyOptions extends StudyOptions, SolverOptions {
  readonly u?: Formula;
  readonly f?: Formula;
  /** Zero if left out. */
  readonly g?: Formula;
  /** `P2`, `Q3`, ... Degree 1 if left out. */
  readonly element?: string;
  /** `equispaced` if left out, or `lobatto`. */
  readonly nodes?: string;
  /** Also solves in rationals. */
  readonly exact?: boolean;
}

const ORDER_KEYS = [...ERROR_KEYS, 'closenessH1Squared', 'energy', 'energyChange'] as const;

type Orders = Record<(typeof ORDER_KEYS)[number], number | null>;

/** Numbers are estimates and strings are exact. What does not apply, or is infinite, is null. */
export interface PoissonRow
  extends
    Readonly<Record<ErrorKey, number | null>>,
    Partial<Pick<ExactMeasures, 'energyExact' | 'floatDistance' | 'floatDistanceH1'>> {
  readonly n: number;
  /** The nodes that are not on the boundary. */
  readonly unknowns: number;
  /** |u_h|₁². */
  readonly energy: number;
  /** Without u: how much the energy differs from that in the row before. */
  readonly energyChange: number | null;
  readonly closenessH1Squared: number | string | null;
  /** For Li's example: his bound (4.7), and its exact square. */
  readonly lowerBoundH1?: number;
  readonly lowerBoundH1Squared?: string;
  readonly solver: PoissonSolution['solver'];
  /** The keys of the quantities that may be nothing but rounding. They have no order. */
  readonly withinRounding: readonly string[];
  /** Against the row before. Null for the energy, and for an error as small as rounding. */
  readonly orders: Orders;
}

export interface PoissonStudy {
  readonly rows: readonly PoissonRow[];
  readonly warnings: readonly string[];
  /** The solution on the last mesh. */
  readonly solution: Solution;
}

/** An estimated quadrature error past which the user is told. The estimates err on the high side. */
const DOUBTFUL = { load: 1e-4, norm: 1e-2 };

const STALLED_ORDER = 0.15;
const STALLED =
  'the H1 error does not fall. Either the meshes are too coarse, or u is so singular somewhere ' +
  'that it solves no equation with the derived f';

function doubts(
  n: number,
  loadError: number,
  errors: Partial<Record<ErrorKey, Distance>>,
): string[] {
  const rough = (what: string, error: number): string =>
    `at n = ${n}, quadrature may leave a relative error of ${error.toExponential(0)} in ${what}`;
  const aboutNorms = ERROR_KEYS.flatMap((key) => {
    const { value = 0, relativeError = 0 } = errors[key] ?? {};
    if (value === Infinity) return [`${key} is infinite: its integral diverges`];
    return relativeError > DOUBTFUL.norm ? [rough(key, relativeError)] : [];
  });
  return loadError > DOUBTFUL.load ? [rough('the load', loadError), ...aboutNorms] : aboutNorms;
}

function byError(value: (key: ErrorKey) => number | null): Record<ErrorKey, number | null> {
  return Object.fromEntries(ERROR_KEYS.map((key) => [key, value(key)])) as Record<
    ErrorKey,
    number | null
  >;
}

interface Run {
  readonly row: Omit<PoissonRow, 'orders'> & { readonly closenessH1Squared: number | null };
  readonly exact?: ExactMeasures;
  readonly warnings: string[];
}

function describeRun(
  n: number,
  solution: PoissonSolution,
  options: PoissonProblem & SolverOptions,
  before?: Run,
): Run {
  const { u } = options;
  const { energy, energyRounding, errors } = measure(solution, u, options.progress);
  if (!Number.isFinite(energy))
    throw new InputError('not-finite', 'the energy is too large for doubles');
  const values = byError((key) => {
    const value = errors[key]?.value ?? Infinity;
    return value < Infinity ? value : null;
  });
  const energyChange = before && !u ? Math.abs(energy - before.row.energy) : null;
  const withinRounding: string[] = ERROR_KEYS.filter(
    (key) => errors[key] && errors[key].value <= errors[key].rounding,
  );
  if (withinRounding.includes('closenessH1')) withinRounding.push('closenessH1Squared');
  if ((energyChange ?? Infinity) <= energyRounding) withinRounding.push('energyChange');
  const { unknowns, solver, loadError } = solution;
  return {
    row: {
      n,
      unknowns,
      energy,
      energyChange,
      ...values,
      closenessH1Squared: values.closenessH1 && values.closenessH1 ** 2,
      solver,
      withinRounding,
    },
    warnings: doubts(n, loadError, errors),
  };
}

/** The mesh on which an element is studied unless another is given. */
export function usualMesh(element = 'P1'): string {
  return /^\s*q/i.test(element) ? 'grid' : 'kuhn';
}

function readProblem(options: PoissonStudyOptions, dimension: number): PoissonProblem {
  const [u, f, g] = (['u', 'f', 'g'] as const).map((name) =>
    options[name] === undefined ? undefined : toFunction(options[name], `--${name}`, dimension),
  );
  const problem = { u, f, g, B: readCoefficient(options, dimension) };
  completeProblem(problem, dimension);
  return problem;
}

/**
 * Solves one problem on each mesh, and gives the errors with their observed orders.
 *
 * @example
 * poissonStudy({ u: 'x*(1-x)*y*(1-y)', mesh: 'kuhn', n: [8, 16] }).rows[1].orders.closenessH1;
 */
export function poissonStudy(options: PoissonStudyOptions): PoissonStudy {
  const { element, nodes, solver } = options;
  const meshes = resolveMeshes(options, { mesh: usualMesh(element), n: DEFAULT_SUBDIVISIONS });
  const { family, subdivisions } = meshes;
  const problem = readProblem(options, family.dimension);
  const degree = element === undefined ? 1 : elementDegree(element, family);
  requireStudyFits(meshes, degree);
  if (options.exact) for (const n of subdivisions) requireExactFits('cells', family.size(n).cells);
  const runs: Run[] = [];
  function solveOn(n: number): PoissonSolution {
    const progress = progressAt(n, options.progress);
    const space = lagrangeSpace(family.build(n), { degree, nodes });
    if (runs.length === 0) requireDerivable(problem, space.mesh);
    const exact = options.exact && solvePoissonExactly(space, problem, { progress });
    const solution = solvePoisson(space, problem, { solver, progress });
    const run = describeRun(n, solution, { ...problem, progress }, runs.at(-1));
    runs.push(exact ? { ...run, exact: measureExactly(solution, exact) } : run);
    return solution;
  }
  subdivisions.slice(0, -1).forEach(solveOn);
  const solution = solveOn(subdivisions[subdivisions.length - 1]);
  const orders = observedOrders(
    runs.map(({ row }) => ({ ...row, energy: null })),
    subdivisions,
    ORDER_KEYS,
  );
  const warnings = new Set(runs.flatMap((run) => run.warnings));
  const { mesh } = options;
  const unglued = typeof mesh === 'object' && 'cells' in mesh && findUngluedCells(mesh);
  if (unglued) warnings.add(`${unglued}; facets without a neighbour count as boundary`);
  if ((orders.at(-1)?.errorH1 ?? Infinity) < STALLED_ORDER) warnings.add(STALLED);
  return {
    rows: runs.map(({ row, exact }, index) => ({ ...row, ...exact, orders: orders[index] })),
    warnings: [...warnings],
    solution: toSolution(solution),
  };
}

/** The element is P_(dimension + 1) unless given. */
export type LiStudyOptions = Omit<PoissonStudyOptions, 'mesh' | keyof PoissonProblem>;

/**
 * Li's example on his meshes, with his lower bound beside the computed distance.
 *
 * @example liStudy({ n: [1], exact: true }).rows[0].closenessH1Squared // '1/39690'
 */
export function liStudy(options: LiStudyOptions = {}): PoissonStudy {
  const {
    dimension = 2,
    n,
    element = `P${dimension + 1}`,
    nodes,
    exact,
    solver,
    progress,
  } = options;
  const meshes = resolveMeshes({ dimension, n }, { mesh: 'li', n: DEFAULT_SUBDIVISIONS });
  const degree = elementDegree(element, meshes.family);
  requireStudyFits(meshes, degree);
  const { u, lowerBoundSquared } = liExample(dimension, degree);
  const study = poissonStudy({
    u,
    mesh: meshes.family,
    n,
    element,
    nodes,
    exact,
    solver,
    progress,
  });
  const rows = study.rows.map((row) => {
    const square = lowerBoundSquared(row.n);
    return {
      ...row,
      lowerBoundH1: Math.sqrt(toDouble(square)),
      lowerBoundH1Squared: rationalToText(square),
    };
  });
  return { ...study, rows };
}
