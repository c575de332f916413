import { expect } from 'chai';
import { sampleFunction } from '../../../lib/fem/integration/samplers.js';
import { blocksOf } from '../../../lib/fem/integration/blocks.js';
import { exactRule } from '../../../lib/fem/integration/rules.js';
import { derivativesOf } from '../../../lib/fem/norms.js';
import { lagrangeSpace, nodalInterpolant } from '../../../lib/fem/spaces/space.js';
import { nedelecStudy } from '../../../lib/fem/studies/nedelec.js';
import { liStudy } from '../../../lib/fem/studies/poisson.js';
import { liExample } from '../../../lib/fem/superconvergence/li-example.js';
import { nedelecInterpolant } from '../../../lib/fem/superconvergence/nedelec.js';
import { recoverGradient } from '../../../lib/fem/superconvergence/recovery.js';
import { meshFamily } from '../../../lib/mesh/family.js';
import { cellVertices, type Mesh } from '../../../lib/mesh/mesh.js';
import { coordinateNames } from '../../../symbolic/base/names.js';
import type { Polynomial } from '../../../symbolic/algebra/polynomials/polynomial.js';
import { rationalToText } from '../../../symbolic/algebra/rationals/rational.js';
import { createCell } from '../../../symbolic/cells/cell.js';
import { pullBack } from '../../../symbolic/cells/integrals.js';
import {
  basisFunctions,
  combineFunctions,
  referenceBasis,
} from '../../../symbolic/elements/basis.js';
import { createElement } from '../../../symbolic/elements/create.js';
import { applyFunctionals } from '../../../symbolic/elements/functional-matrix.js';
import { tryPolynomial } from '../../../symbolic/expression/to-algebra.js';
import {
  bubble,
  expectSupercloseOnlyAtLobatto,
  formula,
  lastOrders,
  productOver,
  shearedFamily,
  studyRows,
} from '../../support/studies.js';

describe('Li, Theorem 2.1', () => {
  for (const degree of [3, 4]) {
    for (const dimension of [1, 2]) {
      it(`Q${degree} in ${dimension}D is superclose with Lobatto nodes only`, () =>
        expectSupercloseOnlyAtLobatto(dimension, degree));
    }
  }
});

describe('Li, Theorem 4.1 and Corollary 4.1', () => {
  for (const degree of [3, 4]) {
    it(`P${degree} in 2D has order ${degree} in H1 and ${degree + 1} at the nodes, above the bound (4.7)`, () => {
      const { rows } = liStudy({ element: `P${degree}`, n: [1, 2, 4, 16, 32] });
      expect(rows[4].orders.closenessH1).to.be.closeTo(degree, 0.1);
      expect(rows[4].orders.errorNodes).to.be.closeTo(degree + 1, 0.1);
      for (const row of rows)
        expect(row.lowerBoundH1).to.be.within(
          Number(row.closenessH1) / 10,
          Number(row.closenessH1),
        );
    });
  }

  it('the bound is 4μ²/ν at n = 1, with μ = −1/3780 and ν = 19/1680', () => {
    expect(rationalToText(liExample(2, 3).lowerBoundSquared(1))).to.equal('4/161595');
  });
});

describe('Brandts and Křížek, P1', () => {
  const smooth = formula('sin(x+y)*exp(y)');
  const B = [
    ['2+x', 'x*y/2'],
    ['x*y/2', 'exp(y)'],
  ].map((row) => row.map((entry) => formula(entry)));

  it('is superclose in 2D and its recovered gradient has order 2, also sheared and with variable B', () => {
    for (const options of [{}, { B }, { mesh: shearedFamily(2) }, { mesh: shearedFamily(2), B }]) {
      const orders = lastOrders('kuhn', 2, [16, 32], { u: smooth, ...options });
      expect(orders.errorH1).to.be.closeTo(1, 0.05);
      expect(orders.closenessH1).to.be.closeTo(2, 0.1);
      expect(orders.recoveredH1).to.be.closeTo(2, 0.1);
    }
  });

  it('gives the interpolant in 1D if B is constant, and not otherwise', () => {
    const u = formula('sin(5*x)', 1);
    expect(studyRows('kuhn', 1, [7], { u, B: formula('3', 1) })[0].closenessH1).to.be.below(1e-13);
    expect(lastOrders('kuhn', 1, [16, 32], { u, B: formula('1+x', 1) }).closenessH1).to.be.closeTo(
      2,
      0.05,
    );
    expect(studyRows('kuhn', 1, [5], { u: bubble(1), exact: true })[0].closenessH1Squared).to.equal(
      '0',
    );
  });

  it('loses supercloseness on the criss-cross mesh, but keeps it on the chevron mesh', () => {
    const orders = (mesh: string) =>
      lastOrders(mesh, 2, [16, 32], { u: formula('sin(pi*x)*sin(pi*y)'), B });
    const [crisscross, chevron] = [orders('crisscross'), orders('chevron')];
    expect(crisscross.closenessH1).to.be.closeTo(1, 0.05);
    expect(chevron.closenessH1).to.be.closeTo(2, 0.1);
    for (const { recoveredH1 } of [crisscross, chevron]) expect(recoveredH1).to.be.closeTo(2, 0.15);
  });
});

describe('the recovered gradient', () => {
  function expectExactOnQuadratic(mesh: Mesh) {
    const names = coordinateNames(mesh.dimension);
    const terms = names.flatMap((a, i) =>
      names.map((b, j) => `${((i + 3 * j) % 5) - 1.5}*${a}*(${b}+1)`),
    );
    const quadratic = formula(terms.join('+').replaceAll('+-', '-'), mesh.dimension);
    const space = lagrangeSpace(mesh, { degree: 1 });
    const recovered = recoverGradient(mesh, nodalInterpolant(space, quadratic)) ?? [];
    derivativesOf(quadratic, mesh.dimension, 1).forEach((slope, axis) =>
      nodalInterpolant(space, slope).forEach((value, vertex) =>
        expect(recovered[axis][vertex]).to.be.closeTo(value, 1e-11),
      ),
    );
  }

  for (const dimension of [1, 2, 3, 4, 5, 6]) {
    it(`is exact on quadratics in ${dimension}D`, () => {
      expectExactOnQuadratic(meshFamily('kuhn', { dimension }).build(2));
      expectExactOnQuadratic(shearedFamily(dimension).build(dimension < 5 ? 3 : 2));
    });
  }

  it('is exact on quadratics where a direction only grazes a corner, and on uneven edges', () => {
    for (const name of ['li', 'chevron', 'crisscross', 'lshape'])
      expectExactOnQuadratic(meshFamily(name).build(3));
    expectExactOnQuadratic(meshFamily('kuhn', { dimension: 1, grading: 0.5 }).build(4));
  });

  it('does not exist without (U1), or without two edges in a row', () => {
    for (const mesh of [meshFamily('li', { dimension: 3 }).build(4), meshFamily('kuhn').build(1)]) {
      expect(recoverGradient(mesh, new Float64Array(mesh.vertexCount))).to.equal(undefined);
    }
  });
});

describe('the Nédélec interpolant', () => {
  for (const dimension of [2, 3, 4]) {
    it(`commutes with the gradient in ${dimension}D, in rationals`, () => {
      const names = coordinateNames(dimension);
      const mesh = shearedFamily(dimension).build(2);
      const vertices = cellVertices(mesh, mesh.cellCount - 1).map((vertex) =>
        mesh.exactVertex(vertex),
      );
      const cell = createCell(`simplex:${dimension}`, vertices);
      const interpolate = (family: string, components: Polynomial[]) => {
        const { dofs, basis } = createElement(family, cell, { degree: 1 });
        const pulled = components.map(
          (part) => pullBack(part, cell.fromReference, names).numerator,
        );
        const values = applyFunctionals(dofs, referenceBasis(cell, [pulled])).flat();
        return basisFunctions(combineFunctions(basis, [values]))[0].map((part) => part.numerator);
      };
      const gradient = (p: Polynomial) => names.map((name) => p.derivative(name));
      const u = tryPolynomial(productOver(dimension, '(1+#^2+x1)'));
      expect(interpolate('nedelec', gradient(u)).join()).to.equal(
        gradient(interpolate('lagrange', [u])[0]).join(),
      );
    });
  }

  it('commutes with the gradient on a whole mesh, in doubles', () => {
    const mesh = shearedFamily(3).build(2);
    const u = formula('sin(x*y)*exp(z)', 3);
    const linear = lagrangeSpace(mesh, { degree: 1 });
    const { space, components } = nedelecInterpolant(mesh, derivativesOf(u, 3, 1));
    for (const block of blocksOf(mesh, exactRule('simplex', 3, 3))) {
      sampleFunction(
        linear,
        nodalInterpolant(linear, u),
        1,
      )(block).forEach((slopes, axis) => {
        const [values] = sampleFunction(space, components[axis])(block);
        values.forEach((value, at) => expect(value).to.be.closeTo(slopes[at], 1e-12));
      });
    }
  });

  it('has the distance to the interpolant as its weak error, if the field is a gradient', () => {
    const field = derivativesOf(bubble(2), 2, 1);
    const [row] = nedelecStudy({ mesh: meshFamily('kuhn'), n: [8], field }).rows;
    expect(row.weakError).to.be.closeTo(1.9043715437e-3, 1e-12);
  });

  it('meets (5) with order 1, and (6) and (22) with order 2 unless the mesh is criss-cross', () => {
    const field = [formula('sin(x+2*y)'), formula('exp(x*y)')];
    const cases = [
      [meshFamily('kuhn'), undefined, 2],
      [shearedFamily(2), formula('1+x^2'), 2],
      [meshFamily('crisscross'), undefined, 1],
    ] as const;
    for (const [family, B, order] of cases) {
      const { orders } = nedelecStudy({ mesh: family, n: [16, 32], field, B }).rows[1];
      expect(orders.errorL2).to.be.closeTo(1, 0.02);
      expect(orders.weakError).to.be.closeTo(order, 0.05);
    }
  });
});
