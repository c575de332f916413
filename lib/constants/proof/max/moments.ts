/**
 * Upper bounds at the points of a mesh. A moment field σ is in equilibrium with the point a if
 *
 *     u(a) − Πu(a) = ∫ σ : D²u    for all u in H²,
 *
 * and then |u(a) − Πu(a)| ≤ ‖σ‖·|u|₂. Ours is σ₀ + sym Curl φ. The piecewise constant σ₀ is in
 * equilibrium by construction, and sym Curl φ is orthogonal to all Hessians for every continuous φ
 * that vanishes on the boundary. A float solve only picks a φ that makes ‖σ‖ small.
 */
import { bernsteinBasis } from '../../../../symbolic/cells/bernstein.js';
import { latticePoints } from '../../../../symbolic/cells/lattice.js';
import { unitCell } from '../../../../symbolic/cells/reference-cell.js';
import { remember } from '../../../numeric/cache.js';
import { I, interval, type Interval } from '../../../numeric/interval.js';
import type { BisectionMesh, TreeCell } from './bisection.js';
import { combine, makeLocalMap, type LocalMap } from './local-map.js';
import { derivativeCoordinates } from './orthonormal.js';
import { negative, symmetricProduct, type Shape, type Tensor, type Vector } from './shape.js';
import { fieldOf, FIXED, Numbering, type Field, type Space } from './space.js';

/** Continuous vector polynomials in the Bernstein basis. Unknown 2i + axis belongs to function i. */
interface StressElement {
  /** For each function, the vertices in its multi-index, with their exponents. */
  readonly supports: readonly (readonly { corner: number; power: number }[])[];
  mapOf(shape: Shape): LocalMap;
}

const AXES: readonly Vector[] = [
  [I.one, I.zero],
  [I.zero, I.one],
];

function deriveStressElement(degree: number): StressElement {
  const triangle = unitCell('simplex', 2);
  const gradients = derivativeCoordinates(bernsteinBasis(triangle, degree), [['x'], ['y']]);
  const supports = latticePoints(triangle, degree).map(({ index: [i, j] }) =>
    [degree - i - j, i, j]
      .map((power, corner) => ({ corner, power }))
      .filter(({ power }) => power > 0),
  );
  // Curl f = (e₁ ∂f/∂t − e₂ ∂f/∂s) / (2|T|), and a field's coordinates carry the factor √|T|.
  const mapOf = remember(({ sides, area }: Shape) => {
    const weight = I.div(interval(0.5), I.sqrt(area));
    const tensors = AXES.map((axis) =>
      [negative(sides[1]), sides[0]].map((side) =>
        symmetricProduct(side, axis).map((entry) => I.mul(entry, weight)),
      ),
    );
    return makeLocalMap(
      gradients.flatMap((gradient) => tensors.map((pair) => combine(gradient, pair))),
    );
  });
  return { supports, mapOf };
}

const stressElements: StressElement[] = [];

/** The stress functions φ of a degree from 1 to 4. Degree 1 gives the fields of Morley's element. */
export function stressSpace(mesh: BisectionMesh, degree: number): Space {
  if (![1, 2, 3, 4].includes(degree)) throw new RangeError(`no stress space has degree ${degree}`);
  const { supports, mapOf } = (stressElements[degree] ??= deriveStressElement(degree));
  const leaves = mesh.leaves();
  const boundary = new Set(
    leaves.flatMap(({ vertices }) =>
      vertices.filter((from, i) => mesh.isOnBoundary(from, vertices[(i + 1) % 3])),
    ),
  );
  const numbering = new Numbering();

  function firstUnknown(
    { vertices }: TreeCell,
    support: StressElement['supports'][number],
  ): number {
    if (support.length === 3) return numbering.fresh(2);
    const p = vertices[support[0].corner];
    if (support.length === 1) return boundary.has(p) ? FIXED : numbering.shared(p, p, 0, 2);
    const q = vertices[support[1].corner];
    if (mesh.isOnBoundary(p, q) || mesh.isOnBoundary(q, p)) return FIXED;
    return numbering.shared(p, q, 2 * (support[p < q ? 0 : 1].power - 1), 2 * (degree - 1));
  }

  const perElement = 2 * supports.length;
  const unknowns = new Int32Array(perElement * leaves.length);
  let at = 0;
  for (const leaf of leaves) {
    for (const support of supports) {
      const first = firstUnknown(leaf, support);
      unknowns[at++] = first;
      unknowns[at++] = first === FIXED ? FIXED : first + 1;
    }
  }
  const maps = leaves.map((leaf) => mapOf(leaf.shape));
  const factors = new Float64Array(unknowns.length).fill(1);
  return { size: numbering.size, perElement, unknowns, leaves, maps, factors, constantSlots: [] };
}

const NO_MOMENT: Tensor = [I.zero, I.zero, I.zero];

/**
 * σ₀ on every cell. The error at a point is a weighted sum of the second differences
 * u(m) − (u(p) + u(q))/2 of the bisections that led to it. Each of them is ∫ σ : D²u with
 * σ = −S/(4|T|) on the halves of the bisected cell T, where S is the corner tensor at p or q.
 */
function hingeMoments(mesh: BisectionMesh, point: number): Tensor[] {
  const weights = new Map<number, Interval>([[point, I.one]]);
  const hinges = new Map<TreeCell, Tensor>();
  for (let m = point; m >= 0; m--) {
    const [weight, cell] = [weights.get(m), mesh.origins[m]];
    if (!weight || !cell?.children) continue;
    const factor = I.div(weight, I.scale(cell.shape.area, -4));
    cell.children.forEach((half, end) => {
      const hinge = cell.shape.corners[end].map((entry) => I.mul(entry, factor));
      hinges.set(half, hinge);
      const vertex = cell.vertices[end];
      weights.set(vertex, I.add(weights.get(vertex) ?? I.zero, I.scale(weight, 0.5)));
    });
  }
  const moments: Tensor[] = [];
  for (const cell of mesh.cells) {
    const [inherited, own] = [
      cell.parent ? moments[cell.parent.index] : NO_MOMENT,
      hinges.get(cell),
    ];
    moments.push(own ? inherited.map((entry, i) => I.add(entry, own[i])) : inherited);
  }
  return moments;
}

const rootOfArea = remember((cell: TreeCell) => I.scale(I.sqrt(cell.shape.area), cell.scale));

/** From σ₀ on each leaf, as the coordinates of a constant field, to the unknowns of any φ. */
export type StressProposer = (means: readonly Tensor[]) => Float64Array;

/** A field in equilibrium with a point of the mesh, whatever is proposed. */
export function momentField(
  mesh: BisectionMesh,
  space: Space,
  propose: StressProposer,
  point: number,
): Field {
  const moments = hingeMoments(mesh, point);
  const means = space.leaves.map((cell) => {
    const root = rootOfArea(cell);
    return moments[cell.index].map((entry) => I.mul(entry, root));
  });
  return fieldOf(space, propose(means), means);
}
