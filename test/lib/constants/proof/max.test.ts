import { expect } from 'chai';
import fc from 'fast-check';
import { solve } from '../../../../symbolic/algebra/matrices/matrix.js';
import { buildMatrix } from '../../../../symbolic/algebra/matrices/shape.js';
import { compare, Q, rational } from '../../../../symbolic/algebra/rationals/rational.js';
import { createCell } from '../../../../symbolic/cells/cell.js';
import { range } from '../../../../symbolic/cells/multi-index.js';
import { createElement } from '../../../../symbolic/elements/create.js';
import { hessianMatrix } from '../../../../symbolic/elements/matrices.js';
import { encloseMaxNorm } from '../../../../lib/constants/max-norm.js';
import { BisectionMesh, type TreeCell } from '../../../../lib/constants/proof/max/bisection.js';
import { MaxNormCertificate } from '../../../../lib/constants/proof/max/certificate.js';
import {
  argyrisSpace,
  measureFunction,
  type ConformingSpace,
} from '../../../../lib/constants/proof/max/conforming.js';
import {
  applyLocalMap,
  FIELD_LENGTH,
  makeLocalMap,
} from '../../../../lib/constants/proof/max/local-map.js';
import { momentField, stressSpace } from '../../../../lib/constants/proof/max/moments.js';
import { PointBounds } from '../../../../lib/constants/proof/max/point-bounds.js';
import { PolynomialSpace } from '../../../../lib/constants/proof/max/polynomial.js';
import { closedFormBound } from '../../../../lib/constants/proof/max/shape.js';
import { fieldOf, type Space } from '../../../../lib/constants/proof/max/space.js';
import { quarter } from '../../../../lib/constants/search/max/refine.js';
import {
  bestFunction,
  choleskySolver,
  energyMatrix,
  leastStress,
  type Factorize,
  type Solver,
} from '../../../../lib/constants/search/max/solver.js';
import { locate, toWitness } from '../../../../lib/constants/search/max/witness.js';
import { normalizeTriangle } from '../../../../lib/constants/triangle-input.js';
import { exactValue, toDouble, toInterval } from '../../../../lib/numeric/handover.js';
import { cholesky } from '../../../../lib/numeric/sparse/cholesky.js';
import { solve as solveSparse } from '../../../../lib/numeric/sparse/solve.js';
import { dot } from '../../../../lib/numeric/vector.js';
import { checkSeeded } from '../../../support/arbitraries.js';

const APEX = [rational(2, 7), rational(3, 5)] as const;

/** A mesh with cells of several sizes and shapes. */
function gradedMesh(extraCuts: number) {
  const mesh = new BisectionMesh(APEX);
  quarter(mesh, [mesh.root]);
  for (let cut = 0; cut < extraCuts; cut++) mesh.bisect(locate(mesh, [0.55, 0.1]));
  return mesh;
}

const innerPoints = (mesh: BisectionMesh) => range(mesh.points.length).slice(3);

function solverOf(space: Space): Solver {
  return choleskySolver(energyMatrix(space)) ?? expect.fail('the matrix is not definite');
}

const trialFunction = (space: ConformingSpace, solver: Solver, point: number) =>
  measureFunction(space, bestFunction(space, solver, point), point);

const leastBounds = (mesh: BisectionMesh, degree: number) =>
  new PointBounds(mesh, degree, (space) => leastStress(space, choleskySolver));

const noise = (size: number, seed: number) =>
  Float64Array.from(range(size), (i) => Math.sin(1e3 * (seed + i * i)));

/** max u(point)² / |u|₂² over a finite element space, in rationals, from elements on the true cells. */
function exactOptimum(mesh: BisectionMesh, family: 'argyris' | 'fujino-morley', point: number) {
  const places = mesh.points.map((p) => {
    const [s, t] = p.map(exactValue);
    return [Q.add(s, Q.mul(APEX[0], t)), Q.mul(APEX[1], t)];
  });
  const elements = mesh.leaves().map((cell) => {
    const vertices = cell.vertices.toSorted((a, b) => a - b);
    const physical = createCell(
      'triangle',
      vertices.map((vertex) => places[vertex]),
    );
    const { basis, dofs } = createElement(
      family,
      physical,
      family === 'argyris' ? { normals: 'scaled' } : {},
    );
    const local = dofs.map(({ entity, directions = [] }) => {
      const [p, q] = entity.vertices.map((corner) => vertices[corner]);
      if (q === undefined) return { name: `${p}:${directions.map((d) => d.join())}`, sign: 1 };
      // Fujino and Morley's normals point outward, so the two cells on an edge disagree.
      const runsAlong = cell.vertices[(cell.vertices.indexOf(p) + 1) % 3] === q;
      return { name: `${p}-${q}`, sign: family === 'argyris' || runsAlong ? 1 : -1 };
    });
    return { local, matrix: hessianMatrix(basis) };
  });
  const names = [...new Set(elements.flatMap(({ local }) => local.map(({ name }) => name)))].filter(
    (name) => !['0:', '1:', '2:'].includes(name),
  );
  const global = buildMatrix(names.length, names.length, () => Q.zero);
  for (const { local, matrix } of elements) {
    local.forEach((a, i) =>
      local.forEach((b, j) => {
        const [row, column] = [names.indexOf(a.name), names.indexOf(b.name)];
        if (row < 0 || column < 0) return;
        global[row][column] = Q.add(
          global[row][column],
          Q.mul(matrix[i][j], rational(a.sign * b.sign)),
        );
      }),
    );
  }
  const load = names.map((name) => (name === `${point}:` ? Q.one : Q.zero));
  return solve(Q, global, load)[names.indexOf(`${point}:`)];
}

describe('certificates of the maximum-norm constant', () => {
  it('bounds the exact Morley optimum from above, which linear stress functions attain', () => {
    const mesh = gradedMesh(4);
    const points = leastBounds(mesh, 1);
    for (const point of [3, 5, mesh.points.length - 1]) {
      const exact = exactOptimum(mesh, 'fujino-morley', point);
      expect(compare(exactValue(points.energy(point)), exact)).to.equal(1);
      expect(points.energy(point) / toDouble(exact)).to.be.below(1 + 1e-11);
    }
  });

  it('bounds the exact Argyris optimum from below', () => {
    const mesh = gradedMesh(2);
    const space = argyrisSpace(mesh);
    for (const point of [3, mesh.points.length - 1]) {
      const exact = exactOptimum(mesh, 'argyris', point);
      const { quotient } = trialFunction(space, solverOf(space), point);
      expect(compare(Q.pow(exactValue(quotient), 2), exact)).to.equal(-1);
      expect(quotient ** 2 / toDouble(exact)).to.be.above(1 - 1e-10);
    }
  });

  it('keeps a moment field in equilibrium for any stress function', () => {
    const mesh = gradedMesh(7);
    const conforming = argyrisSpace(mesh);
    const u = noise(conforming.size, 1);
    const hessian = fieldOf(conforming, u).values;
    for (const degree of [1, 2, 3, 4]) {
      const space = stressSpace(mesh, degree);
      for (const point of innerPoints(mesh)) {
        const { values } = momentField(mesh, space, () => noise(space.size, point), point);
        expect(dot(values, hessian)).to.be.closeTo(u[conforming.valueAt(point)], 1e-9);
      }
    }
  });

  it('bounds, on each cell of a coarse mesh, the quotients at all points of a finer one', () => {
    const [coarse, fine] = [gradedMesh(5), gradedMesh(5)];
    for (let pass = 0; pass < 2; pass++) quarter(fine, fine.leaves());
    const conforming = argyrisSpace(fine);
    const [points, solver] = [leastBounds(coarse, 3), solverOf(conforming)];
    for (const point of innerPoints(fine).filter((index) => index % 3 === 0)) {
      const { quotient } = trialFunction(conforming, solver, point);
      expect(closedFormBound(coarse.root.shape)).to.be.above(quotient);
      let cell: TreeCell | undefined = locate(coarse, fine.points[point]);
      for (; cell; cell = cell.parent) expect(points.onCell(cell)).to.be.above(quotient ** 2);
    }
  });

  it('has the closed form √(3/32) for the right isosceles triangle with unit base', () => {
    const { root } = new BisectionMesh([rational(1, 2), rational(1, 2)]);
    expect(closedFormBound(root.shape) / Math.sqrt(3 / 32)).to.be.within(1, 1.01);
  });

  it('bounds the exact norm of a field whose terms cancel', () => {
    const entries = fc.array(fc.integer(), { minLength: FIELD_LENGTH, maxLength: FIELD_LENGTH });
    checkSeeded(
      fc.property(entries, fc.integer({ min: -1000, max: 480 }), (numerators, exponent) => {
        // The columns are rounded alike, but differ by a part in 10²⁰.
        const first = numerators.map((n) => rational(n, 7));
        const second = first.map((entry) => Q.mul(entry, rational(10n ** 20n + 1n, 10n ** 20n)));
        const map = makeLocalMap([first, second].map((column) => column.map((q) => toInterval(q))));
        const size = 2 ** exponent;
        const bound = applyLocalMap(
          map,
          Float64Array.of(size, -size),
          new Float64Array(FIELD_LENGTH),
          0,
        );
        const squares = first.map((entry, i) =>
          Q.pow(Q.mul(Q.sub(entry, second[i]), exactValue(size)), 2),
        );
        expect(compare(Q.pow(exactValue(bound), 2), squares.reduce(Q.add))).to.equal(1);
      }),
      50,
    );
  });

  it('samples a trial function at its own nodal values, also after further refinement', () => {
    const mesh = gradedMesh(5);
    const space = argyrisSpace(mesh);
    const trial = trialFunction(space, solverOf(space), 3);
    const [witness, points] = [toWitness(trial), innerPoints(mesh)];
    quarter(mesh, mesh.leaves());
    for (const point of points) {
      const expected = trial.solution[space.valueAt(point)] / trial.solution[space.valueAt(3)];
      expect(witness.valueAt(mesh.points[point])).to.be.closeTo(expected, 1e-10);
    }
  });
});

describe('a damaged solver', () => {
  /** Float brackets of the right isosceles constant, by Argyris and Morley elements, for unit base. */
  const [AT_LEAST, AT_MOST] = [0.409125 / Math.SQRT2, 0.409151 / Math.SQRT2];

  const changeSolution =
    (change: (value: number, index: number) => number): Factorize =>
    (matrix) => {
      const solver = choleskySolver(matrix);
      return solver && ((load) => solver(load).map(change));
    };

  const DAMAGES: Record<string, Factorize> = {
    'a wrong factor': (matrix) => {
      const factor = cholesky(matrix);
      const { heap } = factor.workspace;
      for (let at = 0; at < factor.analysis.factorEntries; at += 7) heap[at] *= 1.2;
      return (load) => solveSparse(factor, load);
    },
    'no factor': () => undefined,
    'a noisy solution': changeSolution((value, index) => value * (1 + 0.1 * Math.sin(index))),
    'a solution that is too small': changeSolution((value) => value * 1e-320),
    'a solution that is too large': changeSolution((value) => value * 1e300),
    'a NaN in the solution': changeSolution((value, index) => (index === 5 ? NaN : value)),
  };

  for (const [name, factorize] of Object.entries(DAMAGES)) {
    it(`widens the enclosure and keeps it true: ${name}`, () => {
      const half = rational(1, 2);
      const { range } = encloseMaxNorm([half, half], { tolerance: 1e-3, factorize });
      expect(range.lower).to.be.above(0.2).and.below(AT_MOST);
      expect(range.upper).to.be.above(AT_LEAST).and.below(0.31);
      expect(range.upper / range.lower).to.be.above(1 + 1e-3);
    });
  }
});

describe('a corrupted proposal for the maximum norm', () => {
  function refined() {
    const certificate = new MaxNormCertificate(APEX);
    quarter(certificate.mesh, [certificate.mesh.root]);
    return certificate;
  }

  it('cannot use fields from before a refinement, which know no energy on the new cells', () => {
    const certificate = refined();
    const points = leastBounds(certificate.mesh, 2);
    const before = certificate.range;
    quarter(certificate.mesh, certificate.mesh.leaves());
    expect(() => certificate.tighten(points, 0, Infinity)).to.throw(/has been refined/);
    expect(certificate.range).to.deep.equal(before);
  });

  it('cannot use the cells, fields or functions of another mesh', () => {
    const [certificate, other] = [refined(), gradedMesh(0)];
    const space = argyrisSpace(other);
    const refused = [
      () => certificate.mesh.bisect(other.leaves()[0]),
      () => certificate.tighten(leastBounds(other, 2), 0, Infinity),
      () => certificate.tryFunction(space, noise(space.size, 1), 3),
    ];
    for (const attempt of refused) expect(attempt).to.throw(/not of this mesh/);
  });

  it('cannot give a value to a corner, or to a point that the space does not have', () => {
    const certificate = refined();
    const space = argyrisSpace(certificate.mesh);
    quarter(certificate.mesh, certificate.mesh.leaves());
    for (const point of [0, certificate.mesh.points.length - 1, 1000]) {
      expect(certificate.tryFunction(space, noise(space.size, 1), point).quotient).to.equal(0);
    }
    const longer = noise(space.size + 6, 1);
    expect(() => certificate.tryFunction(space, longer, 3)).to.throw(/do not fit/);
  });

  it('cannot have stress functions of a degree that the coordinates do not hold', () => {
    expect(() => leastBounds(gradedMesh(0), 5)).to.throw(/degree 5/);
  });

  it('cannot load a beam inside a strip, or beyond its ends', () => {
    for (const load of [0.3, 2, -1, NaN]) {
      expect(() => refined().tryBeam(8, load)).to.throw(/end of one of/);
    }
    for (const strips of [6, 0.5]) expect(() => refined().tryBeam(strips, 0)).to.throw(/2\^k/);
  });

  it('cannot measure a polynomial outside the triangle, where it grows without bound', () => {
    const space = new PolynomialSpace(normalizeTriangle({ vertices: '0,0 1,0 1/2,1/2' }), 2);
    // u = s² − s with s = x − y has u_xx = u_yy = −u_xy = 2, so |u|₂² = 16/4, and u = −1/4.
    const weights = [Q.one, Q.zero, Q.zero];
    expect(space.squaredQuotient(weights, [0.5, 0])).to.deep.equal(rational(1, 64));
    expect(() => space.squaredQuotient(weights, [1, 1e-30])).to.throw(/outside/);
    expect(() => space.squaredQuotient(weights.slice(1), [0.5, 0])).to.throw(/do not fit/);
  });
});
