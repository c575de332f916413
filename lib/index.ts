// The public API. What is exported here is supported for good, so add to it sparingly.
// The functions, and the options in which names complete, come through the checks of api/.

// Errors and shared types
export { describeError, InputError, LimitError, type Place } from '../symbolic/base/errors.js';
export type { ErrorCode } from '../symbolic/base/error-codes.js';
export type { Progress } from '../symbolic/base/progress.js';
export type { Rational } from '../symbolic/algebra/rationals/rational.js';
export type { OperatorName, StudyFormat } from './api/names.js';
export type { Enclosure } from './numeric/enclosure.js';
export type { Formula, Point, Points, Real } from './numeric/real.js';

// Expressions and claims
export * from './api/language.js';
export type { Evaluation } from '../symbolic/expression/evaluate.js';
export type { Expression } from '../symbolic/expression/syntax.js';
export type { Paper } from '../symbolic/claims/catalogue.js';
export type { Recipe } from '../symbolic/claims/second-opinion/recipe.js';
export type {
  Opinion,
  Referee,
  RefereeRunner,
} from '../symbolic/claims/second-opinion/second-opinion.js';
export type { ProofSentence } from '../symbolic/claims/view/proof.js';
export type { ClaimResult, VerifyOptions } from '../symbolic/claims/verify.js';
export type { DocumentOptions, DocumentResult } from '../symbolic/latex/document.js';
export type { FormulaResult } from '../symbolic/latex/result.js';

// Elements and quadrature
export * from './api/tables.js';
export type { Numbering } from '../symbolic/cells/numbering.js';
export type { CellName } from '../symbolic/cells/reference-cell.js';
export type { FamilyName } from '../symbolic/elements/create.js';
export type { GaussFamily } from '../symbolic/orthogonal/gauss/request.js';
export type { TableFormat } from './formats/table-output/render.js';
export type { OutputTable, TableEntry } from './formats/table-output/table.js';
export type { DerivedBasis } from './tables/basis.js';
export type { DofSummary } from './tables/dofs.js';
export type {
  CellQuadratureOptions,
  CellQuadratureRule,
  QuadratureOptions,
  QuadratureRule,
} from './tables/quadrature.js';
export type {
  ElementRequest,
  FamilyRequest,
  FunctionalRequest,
  TripleRequest,
} from './tables/request.js';
export type { ElementSummary } from './tables/resolve.js';
export type { ElementTable, TableKind, TableRequest } from './tables/table.js';

// Checking floating-point tables
export * from './api/crosscheck.js';
export { CheckError } from './crosscheck/assert.js';
export type { TableCheck, TableOptions } from './crosscheck/compare.js';
export type { ExactInput, ExactTable } from './crosscheck/exact-table.js';
export type { RuleCheck, RuleOptions } from './crosscheck/rule/check.js';
export type { ToleranceOptions } from './crosscheck/tolerance.js';
export type { FloatInput, FloatTable } from './formats/table-input/float-table.js';
export type { ReadTableOptions } from './formats/table-input/source.js';

// Interpolation constants
export * from './api/constants.js';
export type { ConstantResult } from './constants/enclose.js';
export type { MorleyEstimate, MorleyOptions } from './constants/morley/estimate.js';
export type { PolynomialBound, PolynomialBoundOptions } from './constants/polynomial-bound.js';
export type { SweepPoint, SweepResult, SweepTask } from './constants/sweep.js';
export type { TriangleInput } from './constants/triangle-input.js';

// Meshes
export * from './api/meshes.js';
export type { MeshFamily, MeshFamilyOptions, MeshName } from './mesh/family.js';
export type { InspectOptions, MeshReport } from './mesh/inspect.js';
export type { Mesh } from './mesh/mesh.js';
export type { ShapeConditions } from './mesh/quality.js';

// Solving
export * from './api/fem.js';
export type { NedelecStudy } from './fem/studies/nedelec.js';
export type { PoissonStudy } from './fem/studies/poisson.js';
export type { Solution } from './fem/studies/solution.js';

// Error bounds
export * from './api/bounds.js';
export type { CertifiedBound, CertifiedError, CertifiedOptions } from './bounds/certified.js';
export type { FujitaError } from './bounds/fujita/error.js';
export type { FujitaValue } from './bounds/fujita/value.js';
export type { MeshRemark } from './bounds/problem.js';

// Interpolation
export * from './api/interpolation.js';
export type { InverseEstimate, InverseEstimateOptions } from './interpolation/inverse-estimates.js';
export type { LebesgueConstant } from './interpolation/lebesgue/lebesgue.js';
export type { InterpolationStudy } from './interpolation/study.js';

// The report
export * from './api/report.js';
