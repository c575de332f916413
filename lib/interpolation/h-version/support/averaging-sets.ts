/** The facets and cells on which the Scott–Zhang operator averages. */
import { InputError } from '../../../../symbolic/base/errors.js';
import { totalDegree, type MultiIndex } from '../../../../symbolic/cells/multi-index.js';
import { isAffine, type Cells } from '../../../fem/integration/blocks.js';
import { lagrangeElement, type LagrangeElement } from '../../../fem/spaces/element.js';
import type { LagrangeSpace } from '../../../fem/spaces/space.js';
import { facetsOf } from '../../../mesh/topology.js';

/** Facets, or cells, with the element on them. */
export interface AveragingSets {
  readonly sets: Cells;
  readonly element: LagrangeElement;
  /** For each set, for each node of the element, the node that takes its value from there, or -1. */
  readonly targets: readonly number[];
}

/** For each facet, the cell's local numbers of the nodes of the facet's own element. */
function facetLocals({ mesh, element }: LagrangeSpace, onFacet: LagrangeElement): number[][] {
  const { degree } = element.basis;
  const keys = element.indices.map(String);
  const inCell = (index: MultiIndex, facet: number): MultiIndex =>
    mesh.shape === 'cube'
      ? index.toSpliced(facet >> 1, 0, (facet & 1) * degree)
      : [degree - totalDegree(index), ...index].toSpliced(facet, 0, 0).slice(1);
  return Array.from({ length: facetsOf(mesh).facetsPerCell }, (_, facet) =>
    onFacet.indices.map((index) => keys.indexOf(String(inCell(index, facet)))),
  );
}

/**
 * Gives each node on a facet the first boundary facet that holds it, or failing that the first
 * facet at all, and marks it in `isTaken`. Needs two dimensions or more.
 */
export function chooseFacets(space: LagrangeSpace, isTaken: Uint8Array): AveragingSets {
  const { mesh, basis, cellNodes } = space;
  const { dimension, coordinates } = mesh;
  if (dimension > 2 && !isAffine(mesh)) {
    throw new InputError('not-affine', 'scott-zhang needs hexahedra to be parallelepipeds');
  }
  const shape = dimension === 2 ? 'simplex' : mesh.shape;
  const element = lagrangeElement(shape, dimension - 1, basis);
  const locals = facetLocals(space, element);
  const { boundary, opposite, verticesOf } = facetsOf(mesh);
  const [vertices, targets]: number[][] = [[], []];
  function offer(side: number): void {
    const [start, own] = [
      Math.floor(side / locals.length) * basis.size,
      locals[side % locals.length],
    ];
    if (own.every((local) => isTaken[cellNodes[start + local]])) return;
    vertices.push(...verticesOf(side));
    for (const local of own) {
      const node = cellNodes[start + local];
      targets.push(isTaken[node] ? -1 : node);
      isTaken[node] = 1;
    }
  }
  boundary.forEach(offer);
  for (let side = 0; side < opposite.length; side++) if (opposite[side] > side) offer(side);
  const cellCount = targets.length / element.basis.size;
  const verticesPerCell = vertices.length / cellCount;
  const cells = Int32Array.from(vertices);
  return {
    sets: { dimension, shape, coordinates, cellCount, verticesPerCell, cells },
    element,
    targets,
  };
}

/** Gives each node that is not taken its own cell. */
export function chooseCells(space: LagrangeSpace, isTaken: Uint8Array): AveragingSets {
  const targets = Array.from(space.cellNodes, (node) => (isTaken[node] ? -1 : node));
  return { sets: space.mesh, element: space.element, targets };
}
