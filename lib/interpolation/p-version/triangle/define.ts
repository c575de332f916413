/** What the operators on triangles share: defaults, limits, and the measuring of errors. */
import { InputError } from '../../../../symbolic/base/errors.js';
import { requireAtMost } from '../../../../symbolic/base/limits.js';
import type { Polynomial } from '../../../../symbolic/algebra/polynomials/polynomial.js';
import { pullBack } from '../../../../symbolic/cells/integrals.js';
import type { FloatBasis } from '../../../fem/spaces/float-basis.js';
import { brokenSpace } from '../../../fem/spaces/space.js';
import type { Mesh } from '../../../mesh/mesh.js';
import { exactPieces } from '../../errors/exact.js';
import { measuresInSpace } from '../../errors/measure.js';
import type { Approximation, MeshOperator, Run } from '../../operator.js';
import { P_VERSION_LIMITS, requireLeastDegree } from '../limits.js';
import { orthonormalBasis, triangleSize } from './expansion.js';

export interface TriangleDefinition extends Pick<MeshOperator, 'name' | 'aliases' | 'summary'> {
  readonly leastDegree: number;
  /** The operator on the unit triangle. */
  exactly(k: number): (u: Polynomial) => Polynomial;
  /** The same in doubles: the coefficients of I u in the orthonormal basis, cell after cell. */
  inDoubles(
    run: Run,
    mesh: Mesh,
    basis: FloatBasis,
  ): { unknowns: number; coefficients: Float64Array };
}

const NAMES = ['x', 'y'];
/** Terms of work that merely setting up one exact cell is worth. */
const CELL_OVERHEAD = 400;

function exactOffer(definition: TriangleDefinition, run: Run, mesh: Mesh): Approximation['exact'] {
  const { polynomial: u, degree } = run;
  if (!u || mesh.isRounded) return undefined;
  return {
    work: mesh.cellCount * (CELL_OVERHEAD + triangleSize(Math.max(0, u.degree())) ** 2),
    pieces() {
      const project = definition.exactly(degree);
      return exactPieces(run, mesh, (cells) => (cell) => {
        const image = project(pullBack(u, cells[cell].fromReference, NAMES).numerator);
        return pullBack(image, cells[cell].toReference, NAMES).numerator;
      });
    },
  };
}

export function defineTriangleOperator(definition: TriangleDefinition): MeshOperator {
  const { name, aliases, summary, leastDegree } = definition;
  return {
    name,
    aliases,
    summary,
    domain: 'mesh',
    defaults: { mesh: 'li', n: [1], degrees: [2, 4, 8] },
    check({ degree, n }, { shape, dimension, size }) {
      if (shape !== 'simplex' || dimension !== 2) {
        throw new InputError('usage', `${name} needs a mesh of triangles`);
      }
      requireLeastDegree(name, degree, leastDegree);
      requireAtMost('the degree on a triangle', degree, P_VERSION_LIMITS.triangleDegree);
      requireAtMost(
        'the number of triangles times the squared number of basis functions',
        size(n).cells * triangleSize(degree) ** 2,
        P_VERSION_LIMITS.triangleWork,
      );
    },
    apply(run, mesh) {
      const basis = orthonormalBasis(run.degree);
      const { unknowns, coefficients } = definition.inDoubles(run, mesh, basis);
      return {
        unknowns,
        ...measuresInSpace(run, brokenSpace(mesh, { basis }), coefficients),
        exact: exactOffer(definition, run, mesh),
      };
    },
  };
}
