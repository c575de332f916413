import { expect } from 'chai';
import { compareDerivatives, distances } from '../../../lib/fem/norms.js';
import { solvePoissonExactly } from '../../../lib/fem/poisson/exact.js';
import { lagrangeSpace } from '../../../lib/fem/spaces/space.js';
import { liStudy, poissonStudy } from '../../../lib/fem/studies/poisson.js';
import { meshFamily } from '../../../lib/mesh/family.js';
import { toDouble } from '../../../lib/numeric/handover.js';
import { rationalToText } from '../../../symbolic/algebra/rationals/rational.js';
import { parseRational } from '../../../symbolic/expression/arguments.js';
import { fixtureMesh } from '../../support/meshes.js';
import { expectRelative } from '../../support/relative.js';
import { bubble, formula, shearedFamily, studyRows } from '../../support/studies.js';

const CORNER_SOLUTION = formula('(x^2+y^2)^(1/3)*sin(2/3*atan2(-x-y,y-x)+pi/2)');

/** FreeFem++ gives the energy for P2 on the sheared mesh with n = 4. */
const GENERAL = {
  B: [
    ['2+x', 'x*y'],
    ['x*y', '3+y^2'],
  ].map((row) => row.map((entry) => formula(entry))),
  f: formula('1+x*y'),
  g: formula('x^2-y'),
};
const GENERAL_ENERGY = 3.5625513431355;

describe('the Poisson solver', () => {
  // From scikit-fem, and in 4D from a finite difference stencil.
  const closeness: [number, string, number[]][] = [
    [2, 'P1', [7.0721227156e-3, 1.9043715437e-3, 4.8512173842e-4]],
    [2, 'P2', [1.3216804988e-3, 1.8098327465e-4, 2.3582352559e-5]],
    [2, 'P3', [3.6799454745e-4, 4.8181714902e-5, 6.1655976192e-6]],
    [3, 'P1', [3.0712421808e-3, 8.4917624915e-4]],
    [3, 'P2', [7.8862889595e-4, 1.2097142868e-4]],
    [4, 'P1', [9.4404800477e-4]],
  ];
  for (const [dimension, element, expected] of closeness) {
    it(`matches the reference distances to the interpolant for ${element} in ${dimension}D`, () => {
      const rows = studyRows('kuhn', dimension, [4, 8, 16].slice(0, expected.length), {
        element,
        u: bubble(dimension),
      });
      rows.forEach((row, i) => expectRelative(row.closenessH1, expected[i], 1e-9));
    });
  }

  it('matches a NumPy computation of every measure', () => {
    const [row] = studyRows('kuhn', 2, [4], { u: formula('sin(pi*x)*exp(y)') });
    expect(row.unknowns).to.equal(9);
    expectRelative(row.energy, 16.9643903596319, 1e-12);
    expectRelative(row.errorL2, 0.0665887164534456, 1e-10);
    expectRelative(row.errorH1, 1.05619198592739, 1e-10);
    expectRelative(row.errorNodes, 0.0115737929662989, 1e-10);
    expectRelative(row.recoveredH1, 0.380357997936424, 1e-10);
  });

  for (const solver of ['cholesky', 'cg']) {
    it(`matches FreeFem++ for variable B and boundary values, by ${solver}`, () => {
      const [row] = poissonStudy({
        mesh: shearedFamily(2),
        n: [4],
        element: 'P2',
        solver,
        ...GENERAL,
      }).rows;
      expect(row.solver).to.equal(solver);
      expectRelative(row.energy, GENERAL_ENERGY, 1e-12);
    });
  }

  it('finds a solution that lies in the space, and gives its rounding no order', () => {
    const cases = [
      ['li', 3, 'P3', 'x^3-x*y*z'],
      ['grid', 3, 'Q2', 'x^2*y^2*z'],
      ['trapezoid', 2, 'Q2', 'x*y+y^2'],
    ] as const;
    for (const [mesh, dimension, element, u] of cases) {
      const options = { element, u: formula(u, dimension), B: formula('1+x*y', dimension) };
      const [, row] = studyRows(mesh, dimension, [1, 2], options);
      expect(row.errorH1, mesh).to.be.below(1e-12);
      expect(row.orders.errorH1).to.equal(null);
    }
  });

  it('has order 2/3 at a re-entrant corner, and integrates the singular gradient', () => {
    const { orders } = studyRows('lshape', 2, [16, 32], { u: CORNER_SOLUTION })[1];
    expect(orders.errorH1).to.be.closeTo(2 / 3, 0.02);
    const space = lagrangeSpace(meshFamily('lshape').build(2), { degree: 1 });
    const toZero = compareDerivatives(CORNER_SOLUTION, space, new Float64Array(space.size), {
      order: 1,
    });
    // |u|₁² is twice the integral of sec^(4/3) from 0 to π/4, here by SciPy.
    expectRelative(distances(space.mesh, [toZero])[0].value ** 2, 1.8362266618751626, 1e-9);
  });

  it('matches the energies from scikit-fem on Gmsh files', () => {
    const energies = {
      'lshape-4.1.msh': [0.199803297939, 0.213064583039, 0.213713137564],
      'cube-4.1.msh': [0.016952593823, 0.020092829932],
    };
    for (const [file, expected] of Object.entries(energies)) {
      const options = { mesh: meshFamily(fixtureMesh(file)), n: [1], f: formula('1') };
      expected.forEach((energy, i) =>
        expectRelative(
          poissonStudy({ ...options, element: `P${i + 1}` }).rows[0].energy,
          energy,
          1e-10,
        ),
      );
    }
  });

  it('regains first order on a graded mesh, where the derived f is nothing but rounding', () => {
    const family = meshFamily('lshape', { grading: 0.5 });
    const { rows, warnings } = poissonStudy({ mesh: family, n: [8, 16], u: CORNER_SOLUTION });
    expect(rows[1].orders.errorH1).to.be.closeTo(1, 0.06);
    expect(warnings).to.eql([]);
  });

  it('copes with a mesh that has no inner node', () => {
    const [row] = studyRows('kuhn', 2, [1], { f: formula('1'), g: formula('x'), exact: true });
    expect(row).to.include({ unknowns: 0, energyExact: '1', errorL2: null });
  });

  it('measures errors whose squares would underflow', () => {
    const [row] = studyRows('kuhn', 2, [2], { u: formula('1e-200*x^2') });
    expectRelative(row.errorH1, 1e-200 / Math.sqrt(12), 1e-12);
  });
});

describe('exact solves', () => {
  it("give the reference distances of Li's example, with the floats close by", () => {
    const { rows } = liStudy({ n: [1, 2, 4, 8], exact: true });
    expect(rows[0].closenessH1Squared).to.equal('1/39690');
    [4.84524294048e-7, 1.070878075536e-8, 2.008063690292e-10].forEach((expected, i) => {
      expectRelative(
        toDouble(parseRational(`${rows[i + 1].closenessH1Squared}`, 'square')),
        expected,
        1e-11,
      );
      expect(rows[i + 1].floatDistance).to.be.within(1e-22, 1e-16);
    });
  });

  it('match FreeFem++ for variable B and boundary values', () => {
    const { energy } = solvePoissonExactly(
      lagrangeSpace(shearedFamily(2).build(4), { degree: 2 }),
      GENERAL,
    );
    expectRelative(toDouble(energy), GENERAL_ENERGY, 1e-12);
  });

  it('solve the single equation of Q1 with n = 2: 8/3 · u = 1/4', () => {
    const space = lagrangeSpace(meshFamily('grid').build(2), { degree: 1 });
    expect(rationalToText(solvePoissonExactly(space, { f: formula('1') }).values[4])).to.equal(
      '3/32',
    );
  });
});
