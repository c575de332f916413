/** Each inequality of docs/error-bounds.md on its own, where a fault cannot hide in the slack of others. */
import { expect } from 'chai';
import fc from 'fast-check';
import { Polynomial } from '../../../../symbolic/algebra/polynomials/polynomial.js';
import { Q } from '../../../../symbolic/algebra/rationals/rational.js';
import { barycentricIndices } from '../../../../symbolic/cells/bernstein.js';
import { multinomial } from '../../../../symbolic/cells/multi-index.js';
import { parseFunction, parsePoints } from '../../../../symbolic/expression/arguments.js';
import { approximate } from '../../../../symbolic/expression/enclose.js';
import { parseExpression } from '../../../../symbolic/expression/parse.js';
import {
  boundsOf,
  evaluate,
  evaluationError,
  growthFactor,
} from '../../../../lib/bounds/proof/evaluation.js';
import { polygonDomain } from '../../../../lib/bounds/proof/geometry/domain.js';
import { cross, enclosePoint, toFloats } from '../../../../lib/bounds/proof/geometry/point.js';
import {
  EDGES,
  endsOf,
  Triangulation,
  type Triangle,
} from '../../../../lib/bounds/proof/geometry/triangulation.js';
import { GreenBound } from '../../../../lib/bounds/proof/green.js';
import { DEGREE, operators } from '../../../../lib/bounds/proof/operators.js';
import { residualsOf } from '../../../../lib/bounds/proof/residuals.js';
import { encloseSource } from '../../../../lib/bounds/proof/source.js';
import { rootMeanSquare } from '../../../../lib/numeric/bernstein/basis.js';
import { exactValue, toDouble } from '../../../../lib/numeric/handover.js';
import { I } from '../../../../lib/numeric/interval.js';
import { checkSeeded } from '../../../support/arbitraries.js';

const pointsOf = (text: string) => parsePoints(text, 'points').map(enclosePoint);
const valueOf = (text: string) => toDouble(approximate(parseExpression(text)));

function graded(polygon: string, diameter: number) {
  const domain = polygonDomain(pointsOf(polygon));
  const triangulation = new Triangulation(domain.triangles, Infinity);
  for (const vertex of domain.loops[0]) triangulation.gradeTowards(vertex, diameter);
  return { outline: domain.loops[0], triangulation };
}

/** With s = λ₁ and t = λ₂. */
function toPolynomial(bulge: ArrayLike<number>, cornerValues = [0, 0, 0]) {
  const [s, t] = ['s', 't'].map(Polynomial.variable);
  const lambda = [Polynomial.ONE.sub(s).sub(t), s, t];
  const terms = barycentricIndices(2, DEGREE).map((index, position) =>
    index
      .reduce((product, power, k) => product.mul(lambda[k].pow(power)), Polynomial.ONE)
      .scale(multinomial(index))
      .scale(exactValue(bulge[position])),
  );
  return Polynomial.sum([...terms, ...lambda.map((l, k) => l.scale(exactValue(cornerValues[k])))]);
}

const [CELL] = graded('0,0 2,1/2 1/2,1', Infinity).triangulation.cells() as [Triangle];
const PATCH = {
  cell: CELL,
  cornerValues: [0.3, -1.1, 0.7],
  bulge: Float64Array.from(barycentricIndices(2, DEGREE), (index, k) =>
    index.includes(DEGREE) ? 0 : Math.sin(k * k),
  ),
};

describe('the steps of the certified bound', () => {
  it('tiles a non-convex domain conformingly, however far it is refined', () => {
    const { triangulation } = graded('0,0 4,0 4,3 3,3 2,1 1,3 0,3', 1e-6);
    const cells = triangulation.cells();
    expect(cells.every(({ corners }) => cross(...corners).lower > 0)).to.equal(true);
    expect(I.contains(I.sum(cells.map(({ area }) => area)), 10)).to.equal(true);
    const free = cells.flatMap((cell) =>
      EDGES.filter((edge) => !triangulation.across({ cell, edge })).map((k) => cell.lengths[k]),
    );
    expect(I.midpoint(I.sum(free))).to.be.closeTo(12 + 2 * Math.sqrt(5), 1e-12);
  });

  it("bounds the means of Green's function, which is known on an infinite strip", () => {
    // Far from its ends, the rectangle has the strip's function to many digits.
    const { outline, triangulation } = graded('-8,0 8,0 8,1 -8,1', 4);
    const isCentral = ({ corners }: Triangle) =>
      corners.some((p) => Math.abs(toFloats(p)[0]) < 0.6);
    for (let round = 0; round < 14; round++) {
      const large = triangulation.cells().filter((cell) => cell.lengths[0].upper > 0.3);
      for (const cell of large.filter(isCentral)) triangulation.split(cell);
    }
    const cells = triangulation.cells().filter(isCentral);
    expect(cells.length).to.be.above(20);
    const nodes = Array.from({ length: 30 }, (_, k) => (k + 0.5) / 30);
    const rms = (values: number[]) => Math.hypot(...values) / Math.sqrt(values.length);
    for (const target of pointsOf('0,1/2 1/10,1/100 3/10,9/10')) {
      const bound = new GreenBound(outline, [target]);
      const [px, py] = toFloats(target);
      const green = ([x, y]: number[]) => {
        const apart = (other: number) =>
          Math.cosh(Math.PI * (x - px)) - Math.cos(Math.PI * (y - other));
        return Math.log(apart(-py) / apart(py)) / (4 * Math.PI);
      };
      for (const cell of cells) {
        const weights = bound.weigh(cell);
        const [a, b, c] = cell.corners.map(toFloats);
        const inside = nodes.flatMap((s) =>
          nodes
            .filter((t) => s + t < 1)
            .map((t) => a.map((own, k) => own + s * (b[k] - own) + t * (c[k] - own))),
        );
        expect(weights.interior).to.be.above(rms(inside.map(green)));
        const decays = inside.map((p) => green(p) * Math.hypot(p[0] - px, p[1] - py));
        expect(weights.decay).to.be.above(Math.max(...decays));
        for (const edge of EDGES) {
          const [from, to] = endsOf({ cell, edge }).map(toFloats);
          const onEdge = nodes.map((s) => from.map((own, k) => own + s * (to[k] - own)));
          expect(weights.edges[edge]).to.be.at.least(rms(onEdge.map(green)) - 1e-15);
        }
      }
    }
  });

  it('bounds the root mean square of a polynomial tightly', () => {
    const square = toPolynomial(PATCH.bulge).pow(2).toString();
    const exact = valueOf(`sqrt(2 * integrate(integrate(${square}, t, 0, 1 - s), s, 0, 1))`);
    const bound = rootMeanSquare(operators().cellMass, { values: PATCH.bulge, radius: 0 });
    expect(bound).to.be.within(exact, exact * (1 + 1e-9));
  });

  it('measures f + Δw and the normal derivatives as the symbolic ones', () => {
    const [a, b, c] = CELL.corners.map(toFloats);
    const [ux, uy, vx, vy] = [b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]];
    const determinant = ux * vy - uy * vx;
    const along = (ds: number, dt: number) => (p: Polynomial) =>
      p
        .derivative('s')
        .scale(exactValue(ds))
        .add(p.derivative('t').scale(exactValue(dt)))
        .scale(Q.inverse(exactValue(determinant)));
    const [dx, dy] = [along(vy, -uy), along(-vx, ux)];
    const w = toPolynomial(PATCH.bulge, PATCH.cornerValues);
    const source = encloseSource(parseFunction('100*x*y', 'f', 2), CELL.corners);
    const { interior, fluxes } = residualsOf(PATCH, source);

    const f = `100*(${a[0]}+${ux}*s+${vx}*t)*(${a[1]}+${uy}*s+${vy}*t)`;
    const residual = `(${f} + ${dx(dx(w)).add(dy(dy(w)))})^2`;
    const mean = `2 * integrate(integrate(${residual}, t, 0, 1 - s), s, 0, 1)`;
    const exact = valueOf(`${determinant / 2} * sqrt(${mean})`);
    expect(interior).to.be.within(exact, exact * (1 + 1e-9));

    const local = [
      { s: 0, t: 0 },
      { s: 1, t: 0 },
      { s: 0, t: 1 },
    ];
    for (const edge of EDGES) {
      const [[x0, y0], [x1, y1]] = endsOf({ cell: CELL, edge }).map(toFloats);
      const flux = dx(w)
        .scale(exactValue(y1 - y0))
        .sub(dy(w).scale(exactValue(x1 - x0)));
      const { values, radius } = fluxes[edge];
      expect(values[0]).to.be.closeTo(toDouble(flux.evaluate(local[(edge + 1) % 3])), radius);
      expect(values[DEGREE - 1]).to.be.closeTo(
        toDouble(flux.evaluate(local[(edge + 2) % 3])),
        radius,
      );
    }
  });

  it('bounds the rounding and the third derivatives of w, also outside its cell', () => {
    const w = toPolynomial(PATCH.bulge, PATCH.cornerValues);
    const bounds = boundsOf(PATCH);
    const thirds = [0, 1, 2, 3].map((k) => w.derivative('s', k).derivative('t', 3 - k));
    const coordinate = fc.integer({ min: -500, max: 1500 }).map((k) => k / 997);
    const property = fc.property(coordinate, coordinate, (s, t) => {
      const [point, growth] = [{ s: exactValue(s), t: exactValue(t) }, growthFactor([[s, t]], 0)];
      const error = Q.sub(exactValue(evaluate(PATCH, s, t)), w.evaluate(point));
      expect(Math.abs(toDouble(error))).to.be.at.most(evaluationError(bounds, 0, growth));
      for (const third of thirds) {
        expect(Math.abs(toDouble(third.evaluate(point)))).to.be.at.most(growth * bounds.third);
      }
    });
    checkSeeded(property, 40);
  });
});
