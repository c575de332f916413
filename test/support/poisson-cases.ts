import { expect } from 'chai';
import fc from 'fast-check';
import { encloseError, encloseValue } from '../../lib/bounds/certified.js';
import { createMesh } from '../../lib/mesh/create.js';
import { meshFamily } from '../../lib/mesh/family.js';
import { cellVertices, vertexPoint } from '../../lib/mesh/mesh.js';
import { compileFormulas } from '../../lib/numeric/compile.js';
import { parseFunction } from '../../symbolic/expression/arguments.js';
import { checkSeeded } from './arbitraries.js';
import { expectInside, manufactured } from './poisson.js';

const eighths = fc.integer({ min: -8, max: 8 }).map((k) => k / 8);

/** Convex triangles and quadrilaterals in [-1, 1]², in either orientation. */
const polygons = fc
  .array(fc.tuple(eighths, eighths), { minLength: 3, maxLength: 4 })
  .filter((points) => {
    const turns = points.map(([ax, ay], k) => {
      const [[bx, by], [cx, cy]] = [1, 2].map((step) => points[(k + step) % points.length]);
      return Math.sign((bx - ax) * (cy - ay) - (by - ay) * (cx - ax));
    });
    return turns.every((turn) => turn !== 0 && turn === turns[0]);
  });

const factors = fc.constantFrom(
  'exp(x*y)',
  '1/(2+x)',
  'sqrt(1+x^2)',
  'sin(7*x+y)',
  'log(3+x-y)',
  'atan(2*y)+tan(x)',
);

/** Loose tolerances matter most: with them the error of w is a visible part of the radius. */
export function checkRandomValues(runs: number, tolerances: number[]) {
  const weights = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 4, maxLength: 4 });
  const tolerance = fc.constantFrom(...tolerances);
  const property = fc.property(
    polygons,
    factors,
    weights,
    tolerance,
    (vertices, factor, w, tol) => {
      const { f, polygon, valueAt } = manufactured(vertices, factor);
      const total = w.slice(0, vertices.length).reduce((a, b) => a + b);
      const at = [0, 1].map(
        (axis) => `(${vertices.reduce((sum, vertex, k) => sum + w[k] * vertex[axis], 0)})/${total}`,
      );
      const result = encloseValue({ f, polygon, at, tolerance: tol });
      expectInside(result, valueAt(at));
      expect(result.toleranceReached).to.equal(true);
    },
  );
  checkSeeded(property, runs);
}

/** Perturbed nodal values of a known solution, against its error on a fine lattice. */
export function checkRandomErrors(runs: number) {
  const noise = fc.constantFrom(0, 1e-3, 0.1);
  const subdivisions = fc.integer({ min: 1, max: 4 });
  const property = fc.property(
    polygons,
    factors,
    noise,
    subdivisions,
    (vertices, factor, size, n) => {
      const { f, u } = manufactured(vertices, factor);
      const fan = vertices.slice(2).map((_, k) => [0, k + 1, k + 2]);
      const mesh = meshFamily(createMesh(vertices, fan)).build(n);
      const exact = compileFormulas([parseFunction(u, 'u', 2)], ['x', 'y']);
      const nodes = Array.from({ length: mesh.vertexCount }, (_, k) => vertexPoint(mesh, k));
      const values = nodes.map((node, k) => exact.at(node)[0] + size * Math.sin(k * k));
      let sampled = 0;
      const steps = 60;
      for (let cell = 0; cell < mesh.cellCount; cell++) {
        const [a, b, c] = cellVertices(mesh, cell).map((k) => [...nodes[k], values[k]]);
        for (let i = 0; i <= steps; i++) {
          for (let j = 0; i + j <= steps; j++) {
            const p = a.map((own, k) => own + (i * (b[k] - own) + j * (c[k] - own)) / steps);
            sampled = Math.max(sampled, Math.abs(exact.at(p)[0] - p[2]));
          }
        }
      }
      const { lower, upper } = encloseError({ f, mesh, values, tolerance: 0.01 });
      expect(Number(upper)).to.be.within(sampled, 1.02 * sampled);
      // The lattice may miss the maximum by its second-order error.
      expect(Number(lower)).to.be.within(0.99 * sampled, 1.005 * sampled);
    },
  );
  checkSeeded(property, runs);
}
