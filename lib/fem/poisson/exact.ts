import { InputError, LimitError } from '../../../symbolic/base/errors.js';
import { bitLength } from '../../../symbolic/algebra/rationals/integer.js';
import { formatCount } from '../../../symbolic/base/limits.js';
import {
  buildMatrix,
  dot,
  mapMatrix,
  solve,
  type Matrix,
} from '../../../symbolic/algebra/matrices/matrix.js';
import { Polynomial } from '../../../symbolic/algebra/polynomials/polynomial.js';
import type { Progress } from '../../../symbolic/base/progress.js';
import {
  overCommonDenominator,
  Q,
  rational,
  type Rational,
} from '../../../symbolic/algebra/rationals/rational.js';
import { range } from '../../../symbolic/cells/multi-index.js';
import type { Expression } from '../../../symbolic/expression/syntax.js';
import { tryPolynomial } from '../../../symbolic/expression/to-algebra.js';
import { blocksOf } from '../integration/blocks.js';
import { exactRule } from '../integration/rules.js';
import { nodesOf, valueAtNode } from '../spaces/exact-space.js';
import { boundaryNodes, type LagrangeSpace } from '../spaces/space.js';
import { samplePulledBack } from './coefficient.js';
import { numberUnknowns } from './dirichlet.js';
import { ExactCells } from './exact-cells.js';
import { completeProblem, type PoissonProblem } from './problem.js';

export const EXACT_LIMITS = {
  cells: 5000,
  unknowns: 1500,
  /** Bits of the diagonal once each row is scaled to integers, which is near those of the solution. */
  bits: 100_000,
} as const;

/** A finite element solution in rationals. */
export interface ExactSolution {
  /** u_h at each node. */
  readonly values: readonly Rational[];
  /** |u_h|₁². */
  readonly energy: Rational;
  /** |I_h u − u_h|₁², if u was given. */
  readonly closenessSquared?: Rational;
}

/** Fails if `size` passes one of `EXACT_LIMITS`. */
export function requireExactFits(limit: keyof typeof EXACT_LIMITS, size: number): void {
  if (size <= EXACT_LIMITS[limit]) return;
  const needed =
    limit === 'bits'
      ? `numbers of about ${formatCount(size)} bits`
      : `${formatCount(size)} ${limit}`;
  throw new LimitError(
    `this exact solve has ${needed}; the limit is ${formatCount(EXACT_LIMITS[limit])}`,
  );
}

function requirePolynomial(name: string, formula: Expression): Polynomial {
  const polynomial = tryPolynomial(formula);
  if (polynomial) return polynomial;
  const message = `an exact solve needs ${name} to be a polynomial with rational coefficients`;
  throw new InputError('not-exact', message, formula.place);
}

function exactCoefficient({ mesh }: LagrangeSpace, given: Matrix<Expression>): Matrix<Polynomial> {
  const B = mapMatrix(given, (entry) => requirePolynomial('B', entry));
  if (!B.every((row, i) => row.every((entry, j) => entry.equals(B[j][i])))) {
    throw new InputError('coefficient', 'B is not symmetric');
  }
  // Sampling fails at a point where B is not positive definite.
  const sample = samplePulledBack(given);
  for (const block of blocksOf(mesh, exactRule(mesh.shape, mesh.dimension, 3))) sample(block);
  return B;
}

/** vᵀAv, in integers over one denominator for v, since its entries are long. */
function quadraticForm(
  space: LagrangeSpace,
  matrices: readonly Matrix<Rational>[],
  v: readonly Rational[],
): Rational {
  const { numerators, denominator } = overCommonDenominator(v);
  const { size } = space.basis;
  const total = matrices.reduce((sum, matrix, cell) => {
    const entries = overCommonDenominator(matrix.flat());
    const local = range(size).map((i) => numerators[space.cellNodes[cell * size + i]]);
    const row = (i: number): bigint =>
      local.reduce((s, x, j) => s + entries.numerators[i * size + j] * x, 0n);
    const form = local.reduce((s, x, i) => s + x * row(i), 0n);
    return Q.add(sum, rational(form, entries.denominator));
  }, Q.zero);
  return Q.div(total, rational(denominator ** 2n));
}

interface System {
  readonly matrix: Rational[][];
  readonly residual: Rational[];
}

function addCell(
  system: System,
  unknowns: readonly number[],
  stiffness: Matrix<Rational>,
  residuals: readonly Rational[],
): void {
  unknowns.forEach((row, i) => {
    if (row < 0) return;
    system.residual[row] = Q.add(system.residual[row], residuals[i]);
    unknowns.forEach((column, j) => {
      if (column >= 0)
        system.matrix[row][column] = Q.add(system.matrix[row][column], stiffness[i][j]);
    });
  });
}

function solveSystem({ matrix, residual }: System): Rational[] {
  const diagonal = matrix.map((row, i) => overCommonDenominator(row).numerators[i]);
  requireExactFits(
    'bits',
    diagonal.reduce((sum, entry) => sum + bitLength(entry), 0),
  );
  return matrix.length > 0 ? solve(Q, matrix, residual) : [];
}

/**
 * The Galerkin solution in rationals, for polynomial data on a mesh with rational vertices.
 *
 * @example
 * const space = lagrangeSpace(meshFamily('li').build(1), { degree: 3 });
 * solvePoissonExactly(space, { u: liExample(2, 3).u }).closenessSquared; // 1/39690
 */
export function solvePoissonExactly(
  space: LagrangeSpace,
  problem: PoissonProblem,
  { progress }: { readonly progress?: Progress } = {},
): ExactSolution {
  const { mesh } = space;
  if (mesh.isRounded) {
    throw new InputError(
      'not-exact',
      'an exact solve needs rational vertices, and these are rounded',
    );
  }
  requireExactFits('cells', mesh.cellCount);
  const data = completeProblem(problem, mesh.dimension);
  const B = exactCoefficient(space, data.B);
  const g = requirePolynomial(data.u ? 'u' : 'g', data.g);
  const f = requirePolynomial('f', data.f);
  const { unknownOf, nodes } = numberUnknowns(boundaryNodes(space));
  requireExactFits('unknowns', nodes.length);

  const exact = new ExactCells(space);
  const identity = mapMatrix(B, (_, i, j) => (i === j ? Polynomial.ONE : Polynomial.ZERO));
  const system = {
    matrix: buildMatrix(nodes.length, nodes.length, () => Q.zero),
    residual: range(nodes.length).map(() => Q.zero),
  };
  const interpolant = new Array<Rational>(space.size);
  const laplacians = range(mesh.cellCount).map((number) => {
    progress?.('assembling exactly', number, mesh.cellCount);
    const cell = exact.cell(number);
    const own = nodesOf(space, number);
    const start = own.map(
      (node, local) => (interpolant[node] ??= valueAtNode(g, space.element, cell, local)),
    );
    const stiffness = exact.stiffness(cell, B);
    const residuals = exact
      .load(cell, f)
      .map((load, i) => Q.sub(load, dot(Q, stiffness[i], start)));
    addCell(
      system,
      own.map((node) => unknownOf[node]),
      stiffness,
      residuals,
    );
    return exact.stiffness(cell, identity);
  });
  progress?.('solving exactly', 0, 1);
  const solution = solveSystem(system);
  const correction = Array.from(unknownOf, (unknown) => (unknown < 0 ? Q.zero : solution[unknown]));
  const values = correction.map((value, node) => Q.add(interpolant[node], value));
  return {
    values,
    energy: quadraticForm(space, laplacians, values),
    closenessSquared: data.u && quadraticForm(space, laplacians, correction),
  };
}
