// One test for every family. It works on the final polynomials, by substitution and integration,
// and so shares no matrix with the derivation.
import { expect } from 'chai';
import { buildMatrix, mapMatrix, rank } from '../../../symbolic/algebra/matrices/matrix.js';
import { coordinateNames } from '../../../symbolic/base/names.js';
import { Polynomial } from '../../../symbolic/algebra/polynomials/polynomial.js';
import { Q, rational, type Rational } from '../../../symbolic/algebra/rationals/rational.js';
import { applyMap } from '../../../symbolic/cells/affine-map.js';
import {
  createCell,
  entityMap,
  facetNormal,
  tangents,
  type Cell,
} from '../../../symbolic/cells/cell.js';
import { integrateOverUnitCell, pullBack } from '../../../symbolic/cells/integrals.js';
import { latticePoints } from '../../../symbolic/cells/lattice.js';
import { Monomials } from '../../../symbolic/cells/monomials.js';
import { totalDegree } from '../../../symbolic/cells/multi-index.js';
import {
  facets,
  referenceCell,
  referenceVertices,
  type Entity,
} from '../../../symbolic/cells/reference-cell.js';
import { basisFunctions } from '../../../symbolic/elements/basis.js';
import {
  createElement,
  FAMILIES,
  FAMILY_NAMES,
  type FamilyName,
} from '../../../symbolic/elements/create.js';
import { functionalPoint, type Functional } from '../../../symbolic/elements/functional.js';
import { bernsteinCoefficients } from '../../support/bernstein.js';

type Vector = readonly Polynomial[];

/** A facet, with the same normal from both sides. */
interface Facet {
  cell: Cell;
  entity: Entity;
  normal: Rational[];
}

interface Expectation {
  /** Cell, degree, and the dimension of the space as the literature gives it. */
  cases: [string, number, number][];
  isInSpace(f: Vector, cell: Cell, degree: number): boolean;
  /** What two neighbours agree on. */
  shared(f: Vector, facet: Facet): unknown;
}

const names = (cell: Cell) => coordinateNames(cell.dimension);
const times = (f: Vector, by: readonly Rational[]) =>
  Polynomial.sum(f.map((p, c) => p.scale(by[c])));
const slope = (p: Polynomial, cell: Cell, along: readonly Rational[]) =>
  times(
    names(cell).map((name) => p.derivative(name)),
    along,
  );
const position = (cell: Cell) => names(cell).map((name) => Polynomial.variable(name));

function trace(p: Polynomial, { cell, entity }: Omit<Facet, 'normal'>) {
  return pullBack(p, entityMap(cell, entity), names(cell), coordinateNames(entity.dimension))
    .numerator;
}

function integral(p: Polynomial, cell: Cell, entity: Entity, weight = Polynomial.ONE) {
  const integrand = trace(p, { cell, entity }).mul(weight);
  return integrateOverUnitCell(
    cell.shape,
    integrand,
    coordinateNames(entity.dimension),
  ).constantTerm();
}

function valueAt(p: Polynomial, cell: Cell, point: readonly Rational[]) {
  return p.evaluate(Object.fromEntries(names(cell).map((name, axis) => [name, point[axis]])));
}

function apply(dof: Functional, f: Vector, cell: Cell) {
  const { sampling, directions = [], component = [Q.one] } = dof;
  const p = directions.reduce((q, along) => slope(q, cell, along), times(f, component));
  if (sampling.kind === 'moment') return integral(p, cell, dof.entity, sampling.weight);
  if (sampling.kind !== 'bernstein') return valueAt(p, cell, functionalPoint(cell, dof));
  const place = latticePoints(cell, sampling.degree).findIndex(
    ({ index }) => `${index}` === `${sampling.index}`,
  );
  return bernsteinCoefficients(cell, p, sampling.degree)[place];
}

function referenceExponents(p: Polynomial, cell: Cell) {
  return pullBack(p, cell.fromReference, names(cell)).numerator.integerTerms(names(cell)).exponents;
}

function hasDegree([p]: Vector, cell: Cell, k: number) {
  if (cell.shape === 'simplex') return p.degree() <= k;
  return referenceExponents(p, cell).every((term) => Math.max(...term) <= k);
}

const values = ([p]: Vector, facet: Facet) => trace(p, facet);
const verticesAndMeanSlope = ([p]: Vector, { cell, entity, normal }: Facet) => [
  ...entity.vertices.map((vertex) => valueAt(p, cell, cell.vertices[vertex])),
  integral(slope(p, cell, normal), cell, entity),
];

const SIMPLICES_AND_CUBES: Expectation['cases'] = [
  ['interval', 5, 6],
  ['triangle', 4, 15],
  ['tetrahedron', 3, 20],
  ['simplex:4', 2, 15],
  ['quadrilateral', 3, 16],
  ['hexahedron', 1, 8],
];

const EXPECTATIONS: Record<FamilyName, Expectation> = {
  lagrange: {
    cases: [...SIMPLICES_AND_CUBES, ['cube:4', 1, 16]],
    isInSpace: hasDegree,
    shared: values,
  },
  bernstein: { cases: SIMPLICES_AND_CUBES, isInSpace: hasDegree, shared: values },
  dubiner: { cases: SIMPLICES_AND_CUBES, isInSpace: hasDegree, shared: () => 'nothing' },
  serendipity: {
    cases: [
      ['interval', 3, 4],
      ['quadrilateral', 2, 8],
      ['quadrilateral', 5, 23],
      ['hexahedron', 2, 20],
    ],
    isInSpace: ([p], cell, k) =>
      referenceExponents(p, cell).every((term) => totalDegree(term.filter((n) => n > 1)) <= k),
    shared: values,
  },
  'crouzeix-raviart': {
    cases: [
      ['interval', 1, 2],
      ['triangle', 1, 3],
      ['simplex:5', 1, 6],
    ],
    isInSpace: hasDegree,
    shared: ([p], { cell, entity }) => integral(p, cell, entity),
  },
  hermite: {
    cases: [
      ['interval', 3, 4],
      ['triangle', 3, 10],
      ['tetrahedron', 3, 20],
    ],
    isInSpace: hasDegree,
    shared: values,
  },
  morley: { cases: [['triangle', 2, 6]], isInSpace: hasDegree, shared: verticesAndMeanSlope },
  'fujino-morley': {
    cases: [['triangle', 2, 6]],
    isInSpace: hasDegree,
    shared: verticesAndMeanSlope,
  },
  argyris: {
    cases: [['triangle', 5, 21]],
    isInSpace: hasDegree,
    shared: ([p], facet) => [trace(p, facet), trace(slope(p, facet.cell, facet.normal), facet)],
  },
  nedelec: {
    cases: [
      ['interval', 2, 2],
      ['triangle', 3, 15],
      ['tetrahedron', 2, 20],
      ['simplex:4', 1, 10],
    ],
    isInSpace: (f, cell, k) =>
      f.every((p) => p.degree() <= k) &&
      Polynomial.sum(position(cell).map((x, c) => x.mul(f[c]))).degree() <= k,
    shared: (f, facet) => tangents(facet.cell, facet.entity).map((t) => trace(times(f, t), facet)),
  },
  'raviart-thomas': {
    cases: [
      ['interval', 2, 3],
      ['triangle', 3, 15],
      ['tetrahedron', 2, 15],
      ['simplex:4', 2, 24],
    ],
    isInSpace(f, cell, k) {
      const x = position(cell);
      const isRadial = (p: Polynomial, c: number) => p.mul(x[0]).sub(f[0].mul(x[c])).degree() <= k;
      return f.every((p, c) => p.degree() <= k && isRadial(p, c));
    },
    shared: (f, facet) => trace(times(f, facet.normal), facet),
  },
};

/** Two skewed cells on either side of the image of the plane where the last coordinate is zero. */
function neighbours(name: string) {
  const reference = referenceCell(name);
  const d = reference.dimension;
  const skew = buildMatrix(d, d, (i, j) => rational(i === j ? 7 + i : i - 2 * j, 3));
  const origin = skew.map((_, axis) => rational(axis, 2));
  return [rational(1), rational(-2, 3)].map((height) => {
    const jacobian = mapMatrix(skew, (entry, i, j) =>
      j < d - 1 ? entry : Q.add(Q.mul(entry, height), rational(i, 5)),
    );
    const corners = mapMatrix(referenceVertices(reference), (entry) => rational(entry));
    return createCell(
      name,
      corners.map((corner) => applyMap(Q, { origin, jacobian }, corner)),
    );
  });
}

function derive(family: FamilyName, cell: Cell, degree: number) {
  const { dofs, basis } = createElement(family, cell, { degree });
  return { cell, dofs, functions: mapMatrix(basisFunctions(basis), (f) => f.numerator) };
}

for (const family of FAMILY_NAMES) {
  const { cases, isInSpace, shared } = EXPECTATIONS[family];
  for (const [name, degree, size] of cases) {
    describe(`${family} of degree ${degree} on the ${name}`, () => {
      let sides: ReturnType<typeof derive>[];
      before(() => (sides = neighbours(name).map((cell) => derive(family, cell, degree))));

      it('is dual to its functionals', () => {
        const { cell, dofs, functions } = sides[1];
        const applied = dofs.map((dof) => functions.map((f) => apply(dof, f, cell)));
        expect(applied).to.deep.equal(
          buildMatrix(size, size, (i, j) => (i === j ? Q.one : Q.zero)),
        );
      });

      it('spans its space', () => {
        const { cell, functions } = sides[1];
        const monomials = Monomials.of(cell.dimension, functions.flat());
        const rows = functions.map((f) => f.flatMap((p) => monomials.coefficientsOf(p)));
        expect(rank(Q, rows)).to.equal(size);
        expect(FAMILIES[family].size(cell, degree)).to.equal(size);
        for (const f of functions) expect(isInSpace(f, cell, degree), `${f}`).to.equal(true);
      });

      it('is continuous across a shared facet', () => {
        const [{ cell: first }] = sides;
        const corners = referenceVertices(first);
        const [entity] = facets(first).filter(({ vertices }) =>
          vertices.every((v) => corners[v].at(-1) === 0),
        );
        const normal = facetNormal(first, entity);
        const [left, right] = sides.map(({ cell, dofs, functions }, side) => {
          const seen = (f: Vector) => shared(f, { cell, entity, normal });
          return dofs.flatMap((dof, i) => {
            if (!dof.entity.vertices.every((vertex) => entity.vertices.includes(vertex))) {
              expect(seen(functions[i])).to.deep.equal(
                seen(functions[i].map(() => Polynomial.ZERO)),
              );
              return [];
            }
            // The outward normals of two neighbours are opposite.
            const flips = family === 'fujino-morley' && dof.entity.dimension === 1 && side === 1;
            return [seen(functions[i].map((p) => (flips ? p.neg() : p)))];
          });
        });
        expect(left).to.deep.equal(right);
      });
    });
  }
}
