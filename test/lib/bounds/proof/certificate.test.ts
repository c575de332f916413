import { expect } from 'chai';
import { readValueProblem } from '../../../../lib/bounds/problem.js';
import { ResidualCertificate } from '../../../../lib/bounds/proof/certificate.js';
import { valueAt } from '../../../../lib/bounds/proof/evaluation.js';
import { EDGES } from '../../../../lib/bounds/proof/geometry/triangulation.js';
import { DEGREE } from '../../../../lib/bounds/proof/operators.js';
import type { Patch } from '../../../../lib/bounds/proof/patches.js';
import { condense, solveGalerkin } from '../../../../lib/bounds/search/galerkin.js';
import { bernsteinIndex, edgePositions } from '../../../../lib/numeric/bernstein/basis.js';
import { I } from '../../../../lib/numeric/interval.js';
import { expectInside, SQUARE_CENTRE } from '../../../support/poisson.js';

/** Four cells about the centre of the square. */
function setUp() {
  const problem = readValueProblem({ f: '1', at: '1/2,1/2' });
  const certificate = new ResidualCertificate(problem, [problem.point], 100);
  const { triangulation, dataOf } = certificate;
  triangulation.split(triangulation.cells()[0]);
  const parts = triangulation.cells().map((cell) => condense(cell, dataOf(cell).source));
  const sound = solveGalerkin(triangulation, parts);
  return { certificate, triangulation, point: problem.point, sound };
}

const bump = (patch: Patch, position: number, by = 1e-12) => ({
  ...patch,
  bulge: patch.bulge.with(position, patch.bulge[position] + by),
});

describe("a corrupted proposal for Poisson's equation", () => {
  it('is refused if a constant is added, which leaves all residuals as they are', () => {
    const { certificate, sound } = setUp();
    const lifted = sound.map((w) => ({ ...w, cornerValues: w.cornerValues.map((v) => v + 1) }));
    expect(() => certificate.submit(lifted)).to.throw(/not zero on the boundary/);
    expect(certificate.best.radius).to.equal(Infinity);
  });

  it('is refused if any one coefficient on an edge or at a corner is off', () => {
    const { certificate, triangulation, sound } = setUp();
    sound.forEach((patch, index) => {
      const submit = (spoilt: Patch) => () => certificate.submit(sound.with(index, spoilt));
      for (const edge of EDGES) {
        const isInner = triangulation.across({ cell: patch.cell, edge });
        for (const position of edgePositions(DEGREE, edge).slice(1, -1)) {
          expect(submit(bump(patch, position))).to.throw(isInner ? /not continuous/ : /boundary/);
        }
        const cornerValues = patch.cornerValues.with(edge, patch.cornerValues[edge] + 1e-12);
        expect(submit({ ...patch, cornerValues })).to.throw(/not continuous|boundary/);
      }
    });
  });

  it('is refused if a cell is left out, taken twice, cut short or no longer there', () => {
    const { certificate, triangulation, sound } = setUp();
    const short = sound.with(0, { ...sound[0], bulge: sound[0].bulge.slice(1) });
    const wrong = [sound.slice(1), sound.with(0, sound[1]), [...sound, sound[0]], short];
    for (const patches of wrong) expect(() => certificate.submit(patches)).to.throw(/each cell/);
    triangulation.split(sound[0].cell);
    expect(() => certificate.submit(sound)).to.throw(/each cell/);
  });

  it('widens the bound and keeps it true if it is wrong inside a cell', () => {
    const { certificate, point, sound } = setUp();
    const submit = (by: number) =>
      certificate.submit(sound.with(0, bump(sound[0], bernsteinIndex(DEGREE, 3, 3), by)));
    const { patches, radius } = submit(1);
    expectInside(I.widen(valueAt(patches, point), radius), SQUARE_CENTRE);
    expect(radius).to.be.above(10 * submit(0).radius);
    expect(submit(NaN).radius).to.equal(Infinity);
    expect(certificate.best.radius).to.be.below(radius);
  });
});
