// The public API. What is exported here is supported for good, so add to it sparingly.

// Errors and shared types
export { describeError, InputError, LimitError } from '../symbolic/base/errors.js';
export type { Progress } from '../symbolic/base/progress.js';
export type { Rational } from '../symbolic/algebra/rationals/rational.js';
export type { Enclosure } from './numeric/enclosure.js';
export type { Formula, Point, Points, Real } from './numeric/real.js';

// Expressions
export type { Evaluation } from '../symbolic/expression/evaluate.js';
export type { Expression } from '../symbolic/expression/syntax.js';
export {
  encloseInDecimals,
  evaluate,
  parseExpression,
  printExpression,
  printLatex,
  toDouble,
  toRational,
} from './numeric/expressions.js';

// Claims
export { paperClaims, type Paper } from '../symbolic/claims/catalogue.js';
export type { Recipe } from '../symbolic/claims/second-opinion/recipe.js';
export {
  secondOpinions,
  type Opinion,
  type RefereeRunner,
} from '../symbolic/claims/second-opinion/second-opinion.js';
export { verify, type ClaimResult, type VerifyOptions } from '../symbolic/claims/verify.js';

// Elements and quadrature
export { deriveBasis, type DerivedBasis } from './tables/basis.js';
export type { ElementRequest } from './tables/request.js';
export { elementTable, type ElementTable, type TableRequest } from './tables/table.js';
export { plotBasis } from './tables/view/basis-plot.js';
export { renderBasis } from './tables/view/basis-text.js';
export { renderQuadratureRule } from './tables/view/quadrature-table.js';
export { renderTable } from './formats/table-output/render.js';
export {
  cellQuadratureRule,
  quadratureRule,
  type CellQuadratureOptions,
  type CellQuadratureRule,
  type QuadratureOptions,
  type QuadratureRule,
} from './tables/quadrature.js';

// Checking floating-point tables
export { assertRule, assertTable, CheckError } from './crosscheck/assert.js';
export { checkTable, type TableCheck } from './crosscheck/compare.js';
export type { ExactTable } from './crosscheck/exact-table.js';
export type { FloatTable } from './formats/table-input/float-table.js';
export { checkRule, type RuleCheck } from './crosscheck/rule/check.js';
export type { ToleranceOptions } from './crosscheck/tolerance.js';
export { readExactTable } from './crosscheck/read-exact.js';
export { readTable } from './formats/table-input/read.js';
export type { ReadTableOptions } from './formats/table-input/source.js';

// Interpolation constants
export { encloseConstant, type ConstantOptions, type ConstantResult } from './constants/enclose.js';
export { estimateConstant, type MorleyEstimate } from './constants/morley/estimate.js';
export { polynomialLowerBound, type PolynomialBound } from './constants/polynomial-bound.js';
export {
  computeSweepPoint,
  sweepConstant,
  type SweepOptions,
  type SweepPoint,
  type SweepResult,
  type SweepTask,
} from './constants/sweep.js';
export type { TriangleInput } from './constants/triangle-input.js';
export { plotConstantConvergence, plotExtremalFunction } from './constants/view/plot.js';
export { readSweep, writeSweepPoint } from './constants/view/sweep-file.js';
export { plotSweep } from './constants/view/sweep-plot.js';

// Meshes
export { readGmsh } from './formats/mesh/gmsh/read.js';
export { writeMesh } from './formats/mesh/write.js';
export { createMesh } from './mesh/create.js';
export { meshFamily, type MeshFamily, type MeshFamilyOptions } from './mesh/family.js';
export { inspectMesh, type InspectOptions, type MeshReport } from './mesh/inspect.js';
export type { Mesh } from './mesh/mesh.js';
export { snapMesh } from './mesh/snap.js';
export type { MeshSource } from './mesh/source.js';

// Solving
export {
  nedelecStudy,
  type NedelecStudy,
  type NedelecStudyOptions,
} from './fem/studies/nedelec.js';
export {
  liStudy,
  poissonStudy,
  type LiStudyOptions,
  type PoissonStudy,
  type PoissonStudyOptions,
} from './fem/studies/poisson.js';
export type { Solution } from './fem/studies/solution.js';
export {
  plotNedelecStudy,
  plotPoissonStudy,
  renderNedelecStudy,
  renderPoissonStudy,
} from './fem/view/tables.js';
export { writeSolution } from './fem/view/solution.js';

// Error bounds
export {
  encloseError,
  encloseValue,
  type CertifiedBound,
  type CertifiedError,
  type CertifiedOptions,
} from './bounds/certified.js';
export { fujitaError, type FujitaError } from './bounds/fujita/error.js';
export { fujitaValue, type FujitaOptions, type FujitaValue } from './bounds/fujita/value.js';
export type { ErrorProblem, ValueProblem } from './bounds/problem.js';
export { readNodalValues } from './bounds/view/nodal-values.js';

// Interpolation
export { plotInterpolationStudy, renderInterpolationStudy } from './interpolation/view/study.js';
export { plotLebesgueFunction } from './interpolation/lebesgue/view/plot.js';
export { readNodes } from './interpolation/lebesgue/view/node-list.js';
export {
  inverseEstimate,
  type InverseEstimate,
  type InverseEstimateOptions,
} from './interpolation/inverse-estimates.js';
export { lebesgueConstant, type LebesgueConstant } from './interpolation/lebesgue/lebesgue.js';
export type { LebesgueOptions } from './interpolation/lebesgue/problem.js';
export type { InterpolationOptions } from './interpolation/plan.js';
export { interpolationStudy, type InterpolationStudy } from './interpolation/study.js';

// The report
export type { ReportOptions } from './report/compute.js';
export { createReport } from './report/report.js';
