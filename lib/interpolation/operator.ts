import type { Polynomial } from '../../symbolic/algebra/polynomials/polynomial.js';
import type { Progress } from '../../symbolic/base/progress.js';
import type { Cell } from '../../symbolic/cells/cell.js';
import type { Expression } from '../../symbolic/expression/syntax.js';
import type { MeshFamily } from '../mesh/family.js';
import type { Mesh } from '../mesh/mesh.js';

/** The seminorm of W^(order, p), summed over the cells. `p` may be Infinity. */
export interface Seminorm {
  readonly order: number;
  readonly p: number;
}

/** One application of an operator: one row of a study. */
export interface Run {
  /** Elementary, in `coordinateNames(dimension)`. */
  readonly u: Expression;
  /** u again, if it is a polynomial with rational coefficients and an exact result is wanted. */
  readonly polynomial?: Polynomial;
  readonly dimension: number;
  readonly degree: number;
  /** Null for an operator without subdivisions. */
  readonly n: number | null;
  /** The operator's own parameters, as typed. */
  readonly parameters: Readonly<Record<string, string | undefined>>;
  readonly progress?: Progress;
  warn(message: string): void;
}

/** I u on one cell. */
export interface ExactPiece {
  readonly cell: Cell;
  readonly polynomial: Polynomial;
}

/** The function I u. */
export interface Approximation {
  /** The dimension of the space that it lies in. */
  readonly unknowns: number;
  /** The highest degree, if the operator chose it. */
  readonly degree?: number;
  /** Where it is defined, if the operator has a domain of its own. */
  domain?(): Mesh;
  /** Estimates of the seminorms of u − I u; Infinity for one that is infinite. */
  errors(seminorms: readonly Seminorm[]): number[];
  /** An estimate from `errors` below this may be nothing but rounding. */
  rounding(seminorm: Seminorm): number;
  /** Present if the run has a `polynomial` and the operator is rational. */
  readonly exact?: {
    /** Roughly the number of terms that `pieces` and their exact errors handle. */
    readonly work: number;
    pieces(): ExactPiece[];
  };
}

/** A setting that only some operators have. On the command line it is `--name`. */
export interface Parameter {
  /** Lower case, with hyphens. */
  readonly name: string;
  readonly summary: string;
}

interface Description {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** One line for `--help`. */
  readonly summary: string;
  readonly parameters?: readonly Parameter[];
  /** Whether errors are expected to fall exponentially in n, as they are in the degree. */
  readonly isExponentialInN?: boolean;
}

/** An operator on the meshes that the user chooses. */
export interface MeshOperator extends Description {
  readonly domain: 'mesh';
  readonly defaults: {
    readonly mesh: string;
    readonly n: readonly number[];
    readonly degrees: readonly number[];
  };
  /** Called for every run before any starts. Fails if the run is impossible or too large. */
  check(run: Run & { readonly n: number }, meshes: MeshFamily): void;
  apply(run: Run, mesh: Mesh): Approximation;
}

/** An operator that brings its own domain, such as [−1, 1]^d. */
export interface DomainOperator extends Description {
  readonly domain: 'own';
  readonly defaults: {
    /** The least; it rises to the highest coordinate that u uses. */
    readonly dimension: number;
    /** Left out if the operator takes no n. */
    readonly n?: readonly number[];
    readonly degrees: readonly number[];
  };
  /** Called for every run before any starts. Fails if the run is impossible or too large. */
  check(run: Run): void;
  apply(run: Run): Approximation;
}

export type Operator = MeshOperator | DomainOperator;
