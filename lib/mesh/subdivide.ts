import { Q, rational, ZERO, type Rational } from '../../symbolic/algebra/rationals/rational.js';
import { grid } from './generators/cubes.js';
import { forEachIndex, tile } from './generators/tiling.js';
import { assembleMesh, type Mesh, type MeshSize } from './mesh.js';
import { TupleTable } from './tuple-table.js';

/** The parts of a reference cell. Each point is given by integer weights of the cell's vertices. */
interface Refinement {
  readonly weights: Int32Array;
  readonly totalWeight: number;
  readonly cells: Int32Array;
}

/** Freudenthal's subdivision: the Kuhn simplices inside n ≥ x1 ≥ ... ≥ xd ≥ 0. */
function refineSimplex(dimension: number, n: number): Refinement {
  const table = new TupleTable(dimension + 1);
  const cells = new Int32Array(n ** dimension * (dimension + 1));
  const [weights, path] = [0, 1].map(() => new Int32Array(dimension + 1));
  let filled = 0;
  // Weight i is x_i − x_(i+1), so a step along an axis passes one unit on to the next vertex.
  function extend(step: number, usedAxes: number): void {
    path[step] = table.add(weights);
    if (step === dimension) cells.set(path, filled++ * path.length);
    for (let axis = 0; axis < dimension; axis++) {
      if ((usedAxes >> axis) & 1 || weights[axis] === 0) continue;
      weights[axis]--;
      weights[axis + 1]++;
      extend(step + 1, usedAxes | (1 << axis));
      weights[axis]++;
      weights[axis + 1]--;
    }
  }
  forEachIndex(
    new Array<number>(dimension).fill(n),
    (index) => {
      weights.set([index.reduce((rest, weight) => rest - weight, n), ...index]);
      extend(0, 0);
    },
    n - 1,
  );
  return { weights: table.tuples, totalWeight: n, cells };
}

function refineCube(dimension: number, n: number): Refinement {
  const { coordinates, cells, vertexCount, verticesPerCell } = tile(grid, dimension, n);
  const weights = new Int32Array(vertexCount * verticesPerCell).map((_, entry) => {
    const vertex = entry >> dimension;
    let weight = 1;
    for (let axis = 0; axis < dimension; axis++) {
      const steps = Math.round(n * coordinates[vertex * dimension + axis]);
      weight *= (entry >> axis) & 1 ? steps : n - steps;
    }
    return weight;
  });
  return { weights, totalWeight: n ** dimension, cells };
}

/** The number of cells after `subdivide`, and an estimate of the number of vertices. */
export function subdividedSize(mesh: Mesh, n: number): MeshSize {
  const factor = n ** mesh.dimension;
  return { vertices: mesh.vertexCount * factor, cells: mesh.cellCount * factor };
}

/** Splits every edge into n equal parts, and every cell into n^d. The vertices keep their numbers. */
export function subdivide(mesh: Mesh, n: number): Mesh {
  if (n === 1) return mesh;
  const { dimension, shape, verticesPerCell: width } = mesh;
  const local = shape === 'simplex' ? refineSimplex(dimension, n) : refineCube(dimension, n);
  // A point is known by its pairs of vertex and positive weight, by ascending vertex.
  const table = new TupleTable(2 * width, mesh.vertexCount);
  const key = new Int32Array(2 * width);
  for (let vertex = 0; vertex < mesh.vertexCount; vertex++) {
    key.set([vertex, local.totalWeight]);
    table.add(key);
  }
  const cells = new Int32Array(mesh.cellCount * local.cells.length);
  const vertices = new Int32Array(local.weights.length / width);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const corners = mesh.cells.subarray(cell * width, (cell + 1) * width);
    const ascending = [...corners.keys()].sort((a, b) => corners[a] - corners[b]);
    for (let point = 0; point < vertices.length; point++) {
      let filled = 0;
      for (const corner of ascending) {
        if (local.weights[point * width + corner] === 0) continue;
        key[filled++] = corners[corner];
        key[filled++] = local.weights[point * width + corner];
      }
      vertices[point] = table.add(key.fill(0, filled));
    }
    local.cells.forEach((point, i) => (cells[cell * local.cells.length + i] = vertices[point]));
  }

  const pairs = table.tuples;
  const coordinates = new Float64Array(table.size * dimension).map((_, entry) => {
    const [start, axis] = [2 * width * Math.floor(entry / dimension), entry % dimension];
    // Differences keep a coordinate exact along an edge on which it is constant.
    const base = mesh.coordinates[pairs[start] * dimension + axis];
    let offset = 0;
    for (let pair = start + 2; pair < start + 2 * width; pair += 2) {
      offset += pairs[pair + 1] * (mesh.coordinates[pairs[pair] * dimension + axis] - base);
    }
    return base + offset / local.totalWeight;
  });
  function exactVertex(vertex: number): Rational[] {
    let point = new Array<Rational>(dimension).fill(ZERO);
    for (let pair = 2 * width * vertex; pair < 2 * width * (vertex + 1); pair += 2) {
      const corner = mesh.exactVertex(pairs[pair]);
      const weight = rational(pairs[pair + 1], local.totalWeight);
      point = point.map((value, axis) => Q.add(value, Q.mul(weight, corner[axis])));
    }
    return point;
  }
  const { isRounded } = mesh;
  return assembleMesh({ dimension, shape, coordinates, cells, exactVertex, isRounded });
}
