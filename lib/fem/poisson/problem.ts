import { InputError } from '../../../symbolic/base/errors.js';
import { buildMatrix, type Matrix } from '../../../symbolic/algebra/matrices/matrix.js';
import { coordinateNames } from '../../../symbolic/base/names.js';
import { differentiate } from '../../../symbolic/expression/differentiate.js';
import { build, type Expression } from '../../../symbolic/expression/syntax.js';
import type { Mesh } from '../../mesh/mesh.js';
import { describeJump, findJump } from '../jumps.js';
import { derivativesOf } from '../norms.js';

/**
 * −div(B∇u) = f with u = g on the boundary, in elementary expressions of the coordinates. Give
 * either `u`, from which f and g follow, or `f`.
 */
export interface PoissonProblem {
  readonly u?: Expression;
  readonly f?: Expression;
  /** Zero if left out. */
  readonly g?: Expression;
  /** A symmetric positive definite matrix, or a multiple of the identity. 1 if left out. */
  readonly B?: Expression | Matrix<Expression>;
}

export interface PoissonData {
  readonly u?: Expression;
  readonly f: Expression;
  readonly g: Expression;
  readonly B: Matrix<Expression>;
}

/** B as a square matrix. */
export function coefficientMatrix(B: PoissonProblem['B'], dimension: number): Matrix<Expression> {
  if (B === undefined || 'kind' in B) {
    const diagonal = B ?? build.number(1);
    return buildMatrix(dimension, dimension, (i, j) => (i === j ? diagonal : build.number(0)));
  }
  if (B.length === dimension && B.every((row) => row.length === dimension)) return B;
  throw new InputError(
    'coefficient',
    `B must be one formula, or ${dimension} rows of ${dimension}; ` +
      `its rows have ${B.map((row) => row.length).join(', ')} entries`,
  );
}

/** The components of B∇u. */
function fluxOf(B: Matrix<Expression>, u: Expression): Expression[] {
  const gradient = derivativesOf(u, B.length, 1);
  return B.map((row) => build.add(row.map((b, j) => build.multiply([b, gradient[j]]))));
}

function negativeDivergence(B: Matrix<Expression>, u: Expression): Expression {
  const names = coordinateNames(B.length);
  return build.negate(build.add(fluxOf(B, u).map((part, i) => differentiate(part, names[i]))));
}

/** Fails where u or its normal flux jumps. The derived f would then lack a source on that surface. */
export function requireDerivable({ u, B }: PoissonProblem, mesh: Mesh): void {
  if (!u) return;
  const refuse = (fault: string): never => {
    const advice = 'Choose a continuous u with a continuous normal flux, or give f in place of u';
    throw new InputError(
      'not-integrable',
      `${fault}, so no f has this u as its solution. ${advice}`,
    );
  };
  const jump = describeJump(u, mesh);
  if (jump) refuse(jump);
  const place = findJump(fluxOf(coefficientMatrix(B, mesh.dimension), u), mesh);
  if (place) refuse(`the flux B grad u jumps across a surface near ${place}`);
}

/** Checks a problem, and derives what it leaves out. */
export function completeProblem(problem: PoissonProblem, dimension: number): PoissonData {
  const { u, f, g } = problem;
  const B = coefficientMatrix(problem.B, dimension);
  if (u && (f ?? g)) {
    throw new InputError('usage', `u determines ${f ? 'f' : 'g'}, so give only one of them`);
  }
  if (u) return { u, f: negativeDivergence(B, u), g: u, B };
  if (f) return { f, g: g ?? build.number(0), B };
  throw new InputError('usage', 'give the right-hand side f, or the solution u');
}
