import fs from 'node:fs';
import path from 'node:path';
import { readGmsh } from '../../lib/formats/mesh/gmsh/read.js';
import { meshFamily } from '../../lib/mesh/family.js';
import { cellVertices, type Mesh } from '../../lib/mesh/mesh.js';
import { factorial } from '../../symbolic/algebra/rationals/integer.js';
import { determinant } from '../../symbolic/algebra/matrices/matrix.js';
import { Q, rational, rationalToText, ZERO } from '../../symbolic/algebra/rationals/rational.js';
import { PROJECT_ROOT } from './environment.js';

/** Written by Gmsh 4.8 from the .geo files beside them. */
export const MESH_FIXTURES = path.join(PROJECT_ROOT, 'test/fixtures/meshes');

export function fixturePath(name: string) {
  return path.join(MESH_FIXTURES, name);
}

export function fixtureMesh(name: string) {
  return readGmsh(fs.readFileSync(fixturePath(name)), name);
}

export function generated(name: string, dimension: number, n: number) {
  return meshFamily(name, { dimension }).build(n);
}

/** The exact vertices of each cell. */
export function exactCells(mesh: Mesh) {
  const points = Array.from({ length: mesh.vertexCount }, (_, vertex) => mesh.exactVertex(vertex));
  return Array.from({ length: mesh.cellCount }, (_, cell) =>
    cellVertices(mesh, cell).map((vertex) => points[vertex]),
  );
}

/** Each cell as text that does not depend on any numbering, sorted. */
export function cellTexts(mesh: Mesh) {
  return exactCells(mesh)
    .map((cell) => cell.map((point) => point.map(rationalToText).join()))
    .map((points) => points.sort().join(' '))
    .sort();
}

/** The exact volume of a simplicial mesh, as text. */
export function exactVolume(mesh: Mesh) {
  const total = exactCells(mesh).reduce((sum, [first, ...others]) => {
    const edges = others.map((point) => point.map((value, axis) => Q.sub(value, first[axis])));
    return Q.add(sum, Q.abs(determinant(Q, edges)));
  }, ZERO);
  return rationalToText(Q.div(total, rational(factorial(mesh.dimension))));
}

/** The value, which the test needs to be there. */
export function defined<T>(value: T | null | undefined): T {
  if (value === null || value === undefined) throw new Error(`expected a value, but got ${value}`);
  return value;
}
