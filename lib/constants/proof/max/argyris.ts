/**
 * Argyris' element on any shape. Its basis is derived once, exactly, on the unit triangle. A cell's
 * unknowns are u, ∇u and the tensor D²u at each vertex, then a normal derivative at each midpoint.
 */
import type { Polynomial } from '../../../../symbolic/algebra/polynomials/polynomial.js';
import { Q, rational, type Rational } from '../../../../symbolic/algebra/rationals/rational.js';
import { createCell } from '../../../../symbolic/cells/cell.js';
import { range } from '../../../../symbolic/cells/multi-index.js';
import { referenceVertices } from '../../../../symbolic/cells/reference-cell.js';
import { basisPolynomials } from '../../../../symbolic/elements/basis.js';
import { createElement } from '../../../../symbolic/elements/create.js';
import { remember } from '../../../numeric/cache.js';
import { toInterval } from '../../../numeric/handover.js';
import { I, interval, type Interval } from '../../../numeric/interval.js';
import { combine, makeLocalMap, POLYNOMIAL_LENGTH, type LocalMap } from './local-map.js';
import { derivativeCoordinates } from './orthonormal.js';
import { negative, perpendicular, symmetricProduct, type Shape, type Vector } from './shape.js';

export const PER_VERTEX = 6;

/** Where the derivatives of each order start among the unknowns of a vertex. */
const FIRST_OF_ORDER = [0, 1, 3];

/** A degree of freedom on the unit triangle: u, differentiated along `directions`. */
interface ReferenceDof {
  /** One for a vertex, two for the midpoint of an edge. */
  readonly corners: readonly number[];
  readonly directions: readonly Vector[];
  /** For an edge: its vector, and the derivative along it of each basis function at its midpoint. */
  readonly edge?: { readonly tangent: Vector; readonly slopes: readonly Interval[] };
}

export interface ReferenceArgyris {
  readonly dofs: readonly ReferenceDof[];
  readonly functions: readonly Polynomial[];
  /** Coordinates of the derivatives ss, st and tt of each function. */
  readonly hessians: readonly Interval[][][];
}

function deriveArgyris(): ReferenceArgyris {
  const cell = createCell('triangle');
  const element = createElement('argyris', cell, { normals: 'scaled' });
  const functions = basisPolynomials(element.basis);
  const toVector = ([s, t]: readonly Rational[]): Vector => [toInterval(s), toInterval(t)];
  const dofs = element.dofs.map(({ entity: { vertices: corners }, directions = [] }) => {
    const dof = { corners, directions: directions.map(toVector) };
    if (corners.length === 1) return dof;
    const [p, q] = corners.map((corner) => referenceVertices(cell)[corner]);
    const tangent = [rational(q[0] - p[0]), rational(q[1] - p[1])];
    const middle = { x: rational(p[0] + q[0], 2), y: rational(p[1] + q[1], 2) };
    const slopes = functions.map((f) => {
      const [s, t] = ['x', 'y'].map((name) => f.derivative(name).evaluate(middle));
      return toInterval(Q.add(Q.mul(s, tangent[0]), Q.mul(t, tangent[1])));
    });
    return { ...dof, edge: { tangent: toVector(tangent), slopes } };
  });
  const hessians = derivativeCoordinates(functions, [
    ['x', 'x'],
    ['x', 'y'],
    ['y', 'y'],
  ]);
  return { dofs, functions, hessians };
}

let reference: ReferenceArgyris | undefined;

export function referenceArgyris(): ReferenceArgyris {
  return (reference ??= deriveArgyris());
}

/** Row i gives the reference degree of freedom i of the pulled-back function from the unknowns. */
export const toReferenceDofs = remember(({ sides }: Shape): Interval[][] => {
  const { dofs } = referenceArgyris();
  const image = (v: Vector): Vector => [
    I.dot(v, [sides[0][0], sides[1][0]]),
    I.dot(v, [sides[0][1], sides[1][1]]),
  ];
  const rows: Interval[][] = [];
  dofs.forEach(({ corners, directions, edge }, i) => {
    const row = dofs.map(() => I.zero);
    const [first, second] = directions.map(image);
    if (edge) {
      // An affine map turns the normal. The part along the edge follows from the vertices' data.
      const tangent = image(edge.tangent);
      const part = (v: Vector): Interval => I.div(I.dot(first, v), I.dot(tangent, tangent));
      const along = part(tangent);
      rows.forEach((earlier, j) => {
        const weight = I.mul(along, edge.slopes[j]);
        earlier.forEach((entry, k) => (row[k] = I.add(row[k], I.mul(weight, entry))));
      });
      row[i] = part(perpendicular(tangent));
    } else {
      const order = directions.length;
      const weights = order === 2 ? symmetricProduct(first, second) : order === 1 ? first : [I.one];
      row.splice(PER_VERTEX * corners[0] + FIRST_OF_ORDER[order], weights.length, ...weights);
    }
    rows.push(row);
  });
  return rows;
});

/** From the unknowns of a cell to the field D²u. */
export const hessianMap = remember((shape: Shape): LocalMap => {
  const { hessians } = referenceArgyris();
  const { sides, area } = shape;
  // The gradients of s and t are these over 2|T|, and a field's coordinates carry the factor √|T|.
  const [s, t] = [perpendicular(sides[1]), negative(perpendicular(sides[0]))];
  const weight = I.div(interval(0.25), I.mul(area, I.sqrt(area)));
  const tensors = [symmetricProduct(s, s), symmetricProduct(s, t), symmetricProduct(t, t)].map(
    (tensor, term) => tensor.map((entry) => I.scale(I.mul(entry, weight), term === 1 ? 2 : 1)),
  );
  const rows = toReferenceDofs(shape);
  const columns = rows.map((_, unknown) => {
    const used = range(rows.length).filter((i) => I.magnitude(rows[i][unknown]) > 0);
    const sums = tensors.map((_, term) =>
      range(POLYNOMIAL_LENGTH).map((k) =>
        I.sum(used.map((i) => I.mul(hessians[i][term][k], rows[i][unknown]))),
      ),
    );
    return combine(sums, tensors);
  });
  return makeLocalMap(columns);
});
