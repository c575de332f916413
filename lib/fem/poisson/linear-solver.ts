import { chooseName } from '../../../symbolic/base/names.js';
import type { Progress } from '../../../symbolic/base/progress.js';
import { MAX_WORKSPACE_BYTES } from '../../numeric/wasm/workspace.js';
import { analyse, type Analysis } from '../../numeric/sparse/analysis.js';
import { cholesky } from '../../numeric/sparse/cholesky.js';
import { conjugateGradients } from '../../numeric/sparse/conjugate-gradients.js';
import type { SymmetricMatrix } from '../../numeric/sparse/matrix.js';
import { solve } from '../../numeric/sparse/solve.js';

const SOLVERS = ['auto', 'cholesky', 'cg'] as const;

export interface SolverOptions {
  /** One of `SOLVERS`. `auto`, the default, factors the matrix where that fits and is quicker. */
  readonly solver?: string;
  readonly progress?: Progress;
}

export interface LinearSolution {
  readonly solution: Float64Array;
  readonly solver: 'cholesky' | 'cg';
}

/** From three dimensions on, a factor of more unknowns is never worth ordering. */
const MOST_ORDERED_UNKNOWNS = 30_000;
/** Iterations cost about as much time as this many operations of a factorisation, per entry. */
const FLOPS_PER_ENTRY = 5000;

function worthwhileAnalysis(
  matrix: SymmetricMatrix,
  coordinates: Float64Array,
): Analysis | undefined {
  const isPlanar = coordinates.length <= 2 * matrix.size;
  if (!isPlanar && matrix.size > MOST_ORDERED_UNKNOWNS) return undefined;
  const analysis = analyse(matrix, { coordinates });
  const isQuick = isPlanar || analysis.flops <= FLOPS_PER_ENTRY * matrix.values.length;
  return isQuick && analysis.bytes <= MAX_WORKSPACE_BYTES ? analysis : undefined;
}

/** Solves a positive definite system whose unknowns sit at `coordinates`. */
export function solveLinear(
  matrix: SymmetricMatrix,
  rightHandSide: Float64Array,
  coordinates: Float64Array,
  { solver = 'auto', progress }: SolverOptions,
): LinearSolution {
  const choice = chooseName('solver', solver, SOLVERS);
  if (matrix.size === 0) return { solution: rightHandSide, solver: 'cholesky' };
  const analysis = choice === 'auto' ? worthwhileAnalysis(matrix, coordinates) : undefined;
  if (analysis || choice === 'cholesky') {
    const factor = cholesky(matrix, { analysis, coordinates, progress });
    return { solution: solve(factor, rightHandSide), solver: 'cholesky' };
  }
  const { solution } = conjugateGradients(matrix, rightHandSide, { progress });
  return { solution, solver: 'cg' };
}
