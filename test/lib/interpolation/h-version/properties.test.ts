import { expect } from 'chai';
import {
  boundaryNodes,
  lagrangeSpace,
  nodalInterpolant,
} from '../../../../lib/fem/spaces/space.js';
import { clement } from '../../../../lib/interpolation/h-version/clement.js';
import { scottZhang } from '../../../../lib/interpolation/h-version/scott-zhang.js';
import { meshFamily } from '../../../../lib/mesh/family.js';
import { rational } from '../../../../symbolic/algebra/rationals/rational.js';
import { exactPieces, lastRow, polynomial, runOf } from '../../../support/interpolation.js';
import { fixtureMesh, generated } from '../../../support/meshes.js';
import { expectRelative } from '../../../support/relative.js';

const ON_SIMPLICES = ['nodal', 'clement', 'scott-zhang', 'taylor', 'verfuerth'];

describe('every h-version operator', () => {
  for (const operator of [...ON_SIMPLICES, 'serendipity']) {
    it(`${operator} reproduces P_k exactly`, () => {
      const mesh = operator === 'serendipity' ? 'grid' : 'crisscross';
      const u = '(x - 2*y + 1/3)^3';
      for (const piece of exactPieces(operator, { u, mesh, n: [1], degrees: [3] })) {
        expect(`${piece.polynomial}`).to.equal(`${polynomial(u)}`);
      }
    });
  }

  it('reproduces P_k on Gmsh meshes, up to rounding', () => {
    const cases = [
      ['lshape-4.1.msh', ON_SIMPLICES],
      ['skew-quadrilaterals-2.2-order3.msh', ['nodal', 'clement', 'scott-zhang']],
    ] as const;
    for (const [file, operators] of cases) {
      for (const operator of operators) {
        const options = {
          u: '(x - y/3)^2 + y',
          mesh: fixtureMesh(file),
          degrees: [2],
          exact: false,
        };
        expect(lastRow(operator, options).errorH1, operator).to.be.below(1e-12);
      }
    }
  });
});

describe('nodal interpolation', () => {
  it('matches u at the nodes', () => {
    const u = polynomial('x^3*y + y^4');
    const [{ polynomial: piece }] = exactPieces('nodal', {
      u: `${u}`,
      mesh: 'li',
      n: [1],
      degrees: [2],
    });
    for (const [i, j] of [
      [0, 0],
      [1, 0],
      [2, 0],
      [0, 1],
      [1, 1],
      [0, 2],
    ]) {
      expect(u.sub(piece).evaluate({ x: rational(i, 2), y: rational(j, 2) }).n).to.equal(0n);
    }
  });

  it('names a node where u is not finite, and suggests a quasi-interpolant', () => {
    expect(() => lastRow('nodal', { u: 'log(x + abs(y - 1/2))' })).to.throw(
      /\(0, 0.5\).*clement or scott-zhang/,
    );
  });
});

describe("Clément's operator", () => {
  it('agrees with the projections that SymPy finds', () => {
    const options = { u: 'x^2*y', n: [1] };
    expect(exactPieces('clement', options).map((piece) => `${piece.polynomial}`)).to.eql([
      '19/60*x + 31/60*y - 1/4',
      '13/20*x + 11/60*y - 1/4',
    ]);
    expect(lastRow('clement', options).exact?.squaredErrors.errorL2).to.equal('191/21600');
  });

  it('takes means of an unbounded function with patch degree 0', () => {
    const run = runOf('x^(-1/4)', 1, 1, { 'patch-degree': '0' });
    const { coefficients } = clement.interpolate(run, generated('kuhn', 1, 2));
    const [half, whole] = [(4 / 3) * 0.5 ** 0.75, 4 / 3];
    [2 * half, whole, 2 * (whole - half)].forEach((mean, i) =>
      expectRelative(coefficients[i], mean, 1e-8),
    );
  });

  it('can set the nodes on the boundary to zero', () => {
    const options = { u: '1', dimension: 1, n: [2], parameters: { boundary: 'zero' } };
    expect(exactPieces('clement', options).map((piece) => `${piece.polynomial}`)).to.eql([
      '2*x',
      '-2*x + 2',
    ]);
    expectRelative(lastRow('clement', { ...options, exact: false }).errorH1, 2, 1e-13);
  });

  it('is no projection', () => {
    expect(lastRow('clement', { u: 'abs(x - 1/2)', n: [4] }).errorMax).to.be.above(0.05);
  });

  it('stays accurate at degree 8, and on cells of aspect ratio 1e6', () => {
    const thin = [
      [rational(1), rational(0)],
      [rational(0), rational(1, 10 ** 6)],
    ];
    const mesh = meshFamily('kuhn', { map: thin });
    const options = { u: '(x/2 + 500000*y)^8', mesh, n: [2], degrees: [8], exact: false };
    expect(lastRow('clement', options).errorMax).to.be.below(1e-10);
  });
});

describe('the Scott–Zhang operator', () => {
  it('is a projection onto the finite element space', () => {
    for (const [dimension, degree, u] of [
      [1, 3, 'abs(x - 1/2)*x^2'],
      [2, 3, 'abs(x - y)*abs(y - 1/2)*x'],
      [3, 2, 'abs(x - z)*abs(y - 1/2)'],
    ] as const) {
      const [run, mesh] = [runOf(u, dimension, degree), generated('kuhn', dimension, 2)];
      const expected = nodalInterpolant(lagrangeSpace(mesh, run), run.u);
      scottZhang.interpolate(run, mesh).coefficients.forEach((value, node) => {
        expect(value).to.be.closeTo(expected[node], 1e-13);
      });
    }
  });

  it('keeps boundary values of degree k exactly, which Clément does not', () => {
    const options = { u: 'x*(1 - x)*y*(1 - y) + x^2 - y', n: [2], degrees: [2] };
    const traces = (operator: string) =>
      exactPieces(operator, options)
        .filter(({ vertices }) => vertices.filter(([, y]) => y === '0').length === 2)
        .map((piece) => `${piece.polynomial.substitute({ y: 0 })}`);
    expect(traces('scott-zhang')).to.eql(['x^2', 'x^2']);
    expect(traces('clement')).to.not.include('x^2');
  });

  it('keeps zero boundary values on an unstructured mesh', () => {
    const mesh = fixtureMesh('cube-4.1.msh');
    const run = runOf('x*(1 - x)*y*(1 - y)*z*(1 - z)*exp(x)', 3, 2);
    const isOnBoundary = boundaryNodes(lagrangeSpace(mesh, run));
    const { coefficients } = scottZhang.interpolate(run, mesh);
    expect(
      Math.max(...coefficients.map((value, node) => isOnBoundary[node] * Math.abs(value))),
    ).to.be.below(1e-15);
    expect(Math.max(...coefficients)).to.be.above(0.02);
  });

  it('needs point values on an interval, and a trace on facets', () => {
    expect(() => lastRow('scott-zhang', { u: 'x^(-1/4)', dimension: 1 })).to.throw(
      /node \(0\).*clement$/,
    );
    expect(() => lastRow('scott-zhang', { u: 'x^(-1/4)' })).to.throw(
      /not finite at \(0, .*clement/,
    );
  });
});

describe('serendipity interpolation', () => {
  it('reproduces x^k y and x y^k but not x² y^(k-1), with 8, 12 and 17 unknowns', () => {
    for (const [k, unknowns] of [
      [2, 8],
      [3, 12],
      [4, 17],
    ]) {
      const row = (u: string) => lastRow('serendipity', { u, n: [1], degrees: [k], exact: true });
      expect(row(`x^${k}*y - 2*x*y^${k}`)).to.include({ errorH1: 0, unknowns });
      expect(row(`x^2*y^${Math.max(2, k - 1)}`).errorH1).to.be.above(1e-3);
    }
  });
});
