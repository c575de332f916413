import { InputError, LimitError } from '../../symbolic/base/errors.js';
import { estimateBinomial } from '../../symbolic/algebra/rationals/integer.js';
import type { Polynomial } from '../../symbolic/algebra/polynomials/polynomial.js';
import type { Progress } from '../../symbolic/base/progress.js';
import { printExpression } from '../../symbolic/expression/print.js';
import type { Expression } from '../../symbolic/expression/syntax.js';
import { tryPolynomial } from '../../symbolic/expression/to-algebra.js';
import { requireDimension, type Mesh } from '../mesh/mesh.js';
import { resolveMeshes, type MeshSeries } from '../mesh/source.js';
import { degreeBound } from '../numeric/compile.js';
import { toExpression, toFunction, type Formula, type Real } from '../numeric/real.js';
import { dimensionUsed, parseFormula } from './formula.js';
import type { Approximation, DomainOperator, MeshOperator, Run, Seminorm } from './operator.js';
import { EXACT_WORK_LIMITS } from './row.js';

/** Only operators on meshes take `mesh`. */
export interface InterpolationOptions extends MeshSeries {
  /** A formula in the coordinates, and in the polar coordinates `r` and `phi`. */
  readonly u: Formula;
  readonly degrees?: readonly number[];
  /** Measured besides the L2 norm, the H1 seminorm and the maximum norm. */
  readonly seminorms?: readonly Seminorm[];
  /** True insists on exact results and false skips them. Otherwise they come if they are quick. */
  readonly exact?: boolean;
  /** Also find the constants that the isotropic and the anisotropic estimate need. */
  readonly constants?: boolean;
  /** The operator's own settings. */
  readonly parameters?: Readonly<Record<string, Real | undefined>>;
  readonly progress?: Progress;
}

type PlanOptions = InterpolationOptions & Pick<Run, 'warn'>;

/** A run that has been checked, but not started. */
export interface PlannedRun {
  readonly run: Run;
  start(): { approximation: Approximation; mesh?: Mesh };
}

/** Runs in one study. */
export const MAX_RUNS = 2000;

function polynomialOf(u: Expression, dimension: number, exact?: boolean): Polynomial | undefined {
  // Expanding a high power would take longer than the whole study.
  const terms = estimateBinomial(degreeBound(u) + dimension, dimension);
  const isWanted = exact ?? (degreeBound(u) < Infinity && terms <= EXACT_WORK_LIMITS.quick / 10);
  const polynomial = isWanted ? tryPolynomial(u) : undefined;
  if (polynomial || !exact) return polynomial;
  throw new InputError(
    'not-exact',
    'an exact result needs a polynomial with rational coefficients',
  );
}

function parametersAsText({ parameters = {} }: InterpolationOptions): Run['parameters'] {
  return Object.fromEntries(
    Object.entries(parameters).map(([name, value]) => [
      name,
      value === undefined || typeof value === 'string'
        ? value
        : printExpression(toExpression(value, `--${name}`)),
    ]),
  );
}

/** One run for each degree and n, with n changing fastest. */
function listRuns<N extends number | null>(
  options: PlanOptions,
  dimension: number,
  degrees: readonly number[],
  subdivisions: readonly N[],
): (Run & { readonly n: N })[] {
  const bad = [...degrees, ...subdivisions].find(
    (k) => k !== null && !(Number.isInteger(k) && k >= 0),
  );
  if (bad !== undefined) {
    throw new InputError('usage', `degrees and subdivisions are whole numbers, and ${bad} is none`);
  }
  const count = degrees.length * subdivisions.length;
  if (count === 0) throw new InputError('usage', 'a study needs at least one degree and one n');
  if (count > MAX_RUNS)
    throw new LimitError(`the study has ${count} runs; the limit is ${MAX_RUNS}`);
  requireDimension(dimension);
  const u = toFunction(parseFormula(options.u), '--u', dimension);
  const common = {
    u,
    polynomial: polynomialOf(u, dimension, options.exact),
    dimension,
    parameters: parametersAsText(options),
    progress: options.progress,
    warn: options.warn,
  };
  return degrees.flatMap((degree) => subdivisions.map((n) => ({ ...common, degree, n })));
}

export function planOnMeshes(operator: MeshOperator, options: PlanOptions): PlannedRun[] {
  const { degrees = operator.defaults.degrees } = options;
  const { family: meshes, subdivisions } = resolveMeshes(options, operator.defaults);
  return listRuns(options, meshes.dimension, degrees, subdivisions).map((run) => {
    meshes.size(run.n);
    operator.check(run, meshes);
    return {
      run,
      start() {
        const mesh = meshes.build(run.n);
        return { approximation: operator.apply(run, mesh), mesh };
      },
    };
  });
}

export function planOnOwnDomain(operator: DomainOperator, options: PlanOptions): PlannedRun[] {
  const { name, defaults } = operator;
  if (options.mesh !== undefined || options.constants) {
    throw new InputError('usage', `${name} has a domain of its own, and uses no mesh`);
  }
  if (options.n !== undefined && !defaults.n)
    throw new InputError('usage', `${name} takes degrees, but no n`);
  const dimension =
    options.dimension ?? Math.max(defaults.dimension, dimensionUsed(parseFormula(options.u)));
  const subdivisions = [options.n ?? defaults.n ?? null].flat();
  return listRuns(options, dimension, options.degrees ?? defaults.degrees, subdivisions).map(
    (run) => {
      operator.check(run);
      return { run, start: () => ({ approximation: operator.apply(run) }) };
    },
  );
}
