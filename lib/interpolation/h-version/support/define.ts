import { estimateBinomial } from '../../../../symbolic/algebra/rationals/integer.js';
import type { Polynomial } from '../../../../symbolic/algebra/polynomials/polynomial.js';
import type { Cell } from '../../../../symbolic/cells/cell.js';
import { isAffine } from '../../../fem/integration/blocks.js';
import { requireSpaceFits } from '../../../fem/limits.js';
import type { Space } from '../../../fem/spaces/space.js';
import type { Mesh } from '../../../mesh/mesh.js';
import { exactPieces } from '../../errors/exact.js';
import { measuresInSpace } from '../../errors/measure.js';
import type { Approximation, MeshOperator, Run } from '../../operator.js';

/** I u as a function of a finite element space. */
export interface Interpolant {
  readonly space: Space;
  readonly coefficients: Float64Array;
  /** If I u lies in a smaller space than it is stored in. */
  readonly unknowns?: number;
  /** The same operator in rationals. It returns I u on a cell, given all cells of the mesh. */
  exactly(u: Polynomial, cells: readonly Cell[]): (cell: number) => Polynomial;
}

export interface Definition extends Pick<
  MeshOperator,
  'name' | 'aliases' | 'summary' | 'parameters'
> {
  /** `kuhn` if left out. */
  readonly defaultMesh?: string;
  /** Whether I u may jump between cells, which allows the degree 0. */
  readonly isBroken?: boolean;
  /** What an exact run costs against that of the nodal interpolant. */
  readonly exactCost: number;
  /** Checks beyond the size of the space. */
  readonly check?: MeshOperator['check'];
  interpolate(run: Run, mesh: Mesh): Interpolant;
}

/** Terms of work that merely setting up one exact cell is worth. */
const CELL_OVERHEAD = 100;

function approximationOf(definition: Definition, run: Run, mesh: Mesh): Approximation {
  const { space, coefficients, unknowns = space.size, exactly } = definition.interpolate(run, mesh);
  const measures = measuresInSpace(run, space, coefficients);
  const { polynomial: u, dimension } = run;
  if (!u || mesh.isRounded || !isAffine(mesh)) return { unknowns, ...measures };
  const terms = Math.max(space.basis.size, estimateBinomial(u.degree() + dimension, dimension));
  const exact: Approximation['exact'] = {
    work: mesh.cellCount * definition.exactCost * dimension * (CELL_OVERHEAD + terms ** 1.5),
    pieces: () => exactPieces(run, mesh, (cells) => exactly(u, cells)),
  };
  return { unknowns, ...measures, exact };
}

/** Adds what all h-version operators share: defaults, limits, and the measuring of errors. */
export function defineOperator(definition: Definition): MeshOperator & Definition {
  return {
    ...definition,
    domain: 'mesh',
    defaults: { mesh: definition.defaultMesh ?? 'kuhn', n: [4, 8, 16], degrees: [1] },
    check(run, meshes) {
      requireSpaceFits(meshes, run.n, definition.isBroken ? run.degree || 1 : run.degree);
      definition.check?.(run, meshes);
    },
    apply: (run, mesh) => approximationOf(definition, run, mesh),
  };
}
