import { toDouble } from '../../../numeric/handover.js';
import { I } from '../../../numeric/interval.js';
import { toUnitTriangle } from '../../extremal.js';
import type { Witness } from '../../narrowing.js';
import { referenceArgyris, toReferenceDofs } from '../../proof/max/argyris.js';
import type { BisectionMesh, TreeCell } from '../../proof/max/bisection.js';
import type { TrialFunction } from '../../proof/max/conforming.js';
import { localCoefficients } from '../../proof/max/space.js';
import type { FloatPoint } from '../../proof/triangle.js';

function localCoordinates(mesh: BisectionMesh, cell: TreeCell, point: FloatPoint): FloatPoint {
  const corners = cell.vertices.map((vertex) => mesh.points[vertex]);
  return toUnitTriangle(corners, point);
}

/** Goes down through the cells that hold a point, to a leaf or the first of `stops`. */
export function locate(
  mesh: BisectionMesh,
  point: FloatPoint,
  stops?: ReadonlyMap<TreeCell, number>,
): TreeCell {
  let cell = mesh.root;
  while (cell.children && !stops?.has(cell)) {
    const [s, t] = localCoordinates(mesh, cell, point);
    cell = cell.children[s > 1 - s - t ? 1 : 0];
  }
  return cell;
}

/** The trial function as something to sample. The mesh may have been refined since it was made. */
export function toWitness({ space, solution, point }: TrialFunction): Witness {
  const { mesh } = space;
  const leafOf = new Map(space.leaves.map((cell, leaf) => [cell, leaf]));
  const basis = referenceArgyris().functions.map((f) =>
    f
      .terms(['x', 'y'])
      .map(({ exponents, coefficient }) => ({ exponents, factor: toDouble(coefficient) })),
  );
  function valueAt(at: FloatPoint): number {
    const cell = locate(mesh, at, leafOf);
    const [s, t] = localCoordinates(mesh, cell, at);
    const unknowns = localCoefficients(space, solution, leafOf.get(cell) ?? 0);
    let value = 0;
    toReferenceDofs(cell.shape).forEach((row, i) => {
      const dof = row.reduce((sum, entry, j) => sum + I.midpoint(entry) * unknowns[j], 0);
      for (const { exponents, factor } of basis[i])
        value += dof * factor * s ** exponents[0] * t ** exponents[1];
    });
    return (value * cell.scale) / solution[space.valueAt(point)];
  }
  return { point: mesh.points[point], valueAt };
}
