import type { Named } from '../../symbolic/base/names.js';
import type { Progress } from '../../symbolic/base/progress.js';
import type { Numbering } from '../../symbolic/cells/numbering.js';
import type { CellName } from '../../symbolic/cells/reference-cell.js';
import type { FamilyName } from '../../symbolic/elements/create.js';
import type { Normals } from '../../symbolic/elements/functional.js';
import type { Points } from '../numeric/real.js';

export type NodeFamily = 'equispaced' | 'lobatto';

interface CellRequest {
  /** `interval`, `triangle`, `tetrahedron`, `quadrilateral`, `hexahedron`, `simplex:D`, `cube:D`. */
  readonly cell: Named<CellName>;
  /** Those of the reference cell by default. They may be irrational or symbolic. */
  readonly vertices?: Points;
  readonly progress?: Progress;
}

/** An element of a named family. */
export interface FamilyRequest extends CellRequest {
  readonly family: Named<FamilyName>;
  /** By default the family's only degree, or the one that fits `nodes`, or else 1. */
  readonly degree?: number;
  /** For `lagrange`: `equispaced` (the default), `lobatto` or `gll`, or points in their own order. */
  readonly nodes?: Points;
  /** `basix` (the default), `defelement`, `gmsh` or `vtk`. */
  readonly numbering?: Named<Numbering>;
  /** For `morley` and `argyris`: `unit` (the default), or `scaled` to the length of the edge. */
  readonly normals?: Named<Normals>;
}

interface Preparation {
  /** First differentiate along each of these vectors: `"1,0 0,1"` gives u_xy. */
  readonly along?: Points;
  /** First take the scalar product of a vector-valued function with this vector. */
  readonly dot?: Points;
}

export type FunctionalRequest =
  /** A formula that is linear in `u`, or in `u1`, `u2`, ... for the components of a vector. */
  | string
  /** The value at one point. */
  | (Preparation & { readonly at: Points })
  /** The integral over the face with these vertices, by its own length, area or volume. */
  | (Preparation & { readonly over: readonly number[]; readonly weight?: string });

/** An element given by its own Ciarlet triple. */
export interface TripleRequest extends CellRequest {
  /** A basis of the space, as polynomials in the cell's coordinates; a vector is a list of them. */
  readonly space: readonly string[] | readonly (readonly string[])[];
  readonly functionals: readonly FunctionalRequest[];
}

export type ElementRequest = FamilyRequest | TripleRequest;
