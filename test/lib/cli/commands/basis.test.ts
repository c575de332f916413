import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { cli, cliError, cliJson } from '../../../support/cli.js';
import { findProgram, scratchFolder } from '../../../support/environment.js';
import { expectSameValues } from '../../../support/expressions-equal.js';

const TRIANGLE = ['--cell', 'triangle'];

describe('basis', () => {
  it('gives the Fujino–Morley basis of the unit triangle', async () => {
    const { functions, dofs } = await cliJson(['basis', 'Fujino-Morley', ...TRIANGLE]);
    expectSameValues(functions, [
      '1 - x - y + 2x*y',
      '(x^2 - 2x*y - y^2 + x + y)/2',
      '(y^2 - 2x*y - x^2 + x + y)/2',
      '((x + y)^2 - x - y)/2',
      'x^2 - x',
      'y^2 - y',
    ]);
    expect(dofs.slice(2).map((dof) => dof.entity)).to.deep.equal([
      'vertex 2',
      'edge 1-2',
      'edge 0-2',
      'edge 0-1',
    ]);
  });

  it('keeps normals outward on a clockwise triangle', async () => {
    const { functions } = await cliJson([
      'basis',
      'fujino-morley',
      ...TRIANGLE,
      '--vertices',
      '0,0 0,1 1,0',
    ]);
    expectSameValues(functions.slice(3), ['((x + y)^2 - x - y)/2', 'y^2 - y', 'x^2 - x']);
  });

  it("writes Morley's functions with their square roots, unless the normals are scaled", async () => {
    const unit = await cliJson(['basis', 'morley', ...TRIANGLE, '--numbering', 'defelement']);
    expectSameValues(unit.functions.slice(3), ['y - y^2', 'x^2 - x', '(x + y)(1 - x - y)/sqrt(2)']);
    expectSameValues(unit.dofs[5].directions, [['-1/sqrt(2)', '-1/sqrt(2)']]);
    const scaled = await cliJson(['basis', 'morley', ...TRIANGLE, '--normals', 'scaled']);
    expectSameValues(scaled.functions[3], '(x + y)(1 - x - y)/2');
  });

  it('takes symbolic vertices, and states the orientation', async () => {
    const args = ['basis', 'lagrange', ...TRIANGLE, '--vertices', '0,0 1,0 a,b'];
    const { functions, assumptions } = await cliJson(args);
    expectSameValues(functions, ['1 - x + (a - 1)y/b', 'x - a*y/b', 'y/b']);
    expect(assumptions).to.deep.equal(['b > 0']);
    expect((await cli(args)).stdout).to.contain('assuming b > 0');
    expect((await cli([...args, '--format', 'csv'])).stderr).to.contain('assumes b > 0');
  });

  it('takes nodes in their own order, also irrational ones', async () => {
    const { functions, degree } = await cliJson([
      'basis',
      'lagrange',
      '--cell',
      'interval',
      '--nodes',
      'sqrt(2) 0 -sqrt(2)',
    ]);
    expect(degree).to.equal(2);
    expectSameValues(functions, ['x(x + sqrt(2))/4', '1 - x^2/2', 'x(x - sqrt(2))/4']);
  });

  it('takes the nodes of Lobatto by name', async () => {
    const args = ['basis', 'lagrange', '--cell', 'interval', '--vertices', '-1 1', '--degree', '4'];
    const { functions, dofs, nodes } = await cliJson([...args, '--nodes', 'GLL']);
    expect(nodes).to.equal('lobatto');
    const points = dofs.map(({ point }) => point[0]);
    expectSameValues(points, ['-1', '1', '-sqrt(3/7)', '0', 'sqrt(3/7)']);
    expectSameValues(functions[3], '(1 - x^2)(1 - 7x^2/3)');
    expect(await cli([...args, '--nodes', 'equispaced'])).to.deep.equal(await cli(args));
  });

  it('numbers the Lobatto nodes of a square like the equally spaced ones', async () => {
    const line = 'lagrange --cell quadrilateral --degree 3 --nodes lobatto --numbering vtk';
    const { dofs } = await cliJson(['basis', ...line.split(' ')]);
    expectSameValues(dofs[2].point, ['1', '1']);
    expectSameValues(dofs[13].point, ['(1 + 1/sqrt(5))/2', '(1 - 1/sqrt(5))/2']);
  });

  // The quadratic Lagrange functions of the edges 01, 02 and 12, and of the midpoints in dPc order.
  const [e01, e02, e12] = ['4s1*(1 - s1 - s2)', '4s2*(1 - s1 - s2)', '4s1*s2'];
  for (const [line, entity, step, basix, defelement] of [
    [
      'raviart-thomas --cell tetrahedron --degree 3',
      'face 0-1-2',
      1,
      { 3: e12, 5: e01 },
      { 3: e01, 5: e12 },
    ],
    [
      'raviart-thomas --cell triangle --degree 4',
      'interior',
      2,
      { 3: e12, 5: e01 },
      { 3: e01, 5: e12 },
    ],
    ['nedelec --cell triangle --degree 4', 'interior', 2, { 3: e12, 5: e01 }, { 3: e01, 5: e12 }],
    [
      'serendipity --cell quadrilateral --degree 6',
      'interior',
      1,
      { 3: e12, 4: e02 },
      { 1: e01, 3: e02, 4: e12 },
    ],
  ] as const) {
    it(`orders the moments of ${line} by the numbering`, async () => {
      for (const [numbering, expected] of Object.entries({ basix, defelement })) {
        const { dofs } = await cliJson(['basis', ...line.split(' '), '--numbering', numbering]);
        const own = dofs.filter((dof) => dof.entity === entity);
        for (const [index, weight] of Object.entries(expected)) {
          expectSameValues(own[step * Number(index)].description.split(' against ')[1], weight);
        }
      }
    });
  }

  it('gives source code the coordinates in their order', async () => {
    const { stdout } = await cli([
      'basis',
      'lagrange',
      '--cell',
      'simplex:11',
      '--format',
      'python',
    ]);
    expect(stdout).to.contain('def basis(x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11):');
  });

  it('lists the components of vectors, and names coordinates x1, x2, ... from four dimensions', async () => {
    const { functions } = await cliJson(['basis', 'Nédélec', '--cell', 'simplex:4']);
    expectSameValues(functions[0], ['0', '0', '-x4', 'x3']);
  });

  it('writes a function that Python can run', async function () {
    if (!findProgram('python3')) this.skip();
    const { stdout } = await cli([
      'basis',
      'lagrange',
      '--cell',
      'interval',
      '--degree',
      '2',
      '--format',
      'python',
    ]);
    const printed = execFileSync('python3', {
      input: `${stdout}\nprint(basis(0.25))`,
      encoding: 'utf8',
    });
    expect(JSON.parse(printed)).to.deep.equal([[0.375], [-0.125], [0.75]]);
  });

  it('writes LaTeX', async () => {
    const { stdout } = await cli(['basis', 'raviart-thomas', ...TRIANGLE, '--format', 'latex']);
    expect(stdout).to.contain('\\varphi_{0} &= \\begin{pmatrix} -x \\\\ -y \\end{pmatrix}');
  });

  it('plots a panel for each function, to a file or as the result', async () => {
    const file = path.join(scratchFolder(), 'basis.svg');
    const { functions } = await cliJson(['basis', '--plot', file, 'nedelec', ...TRIANGLE]);
    expect(functions).to.have.length(3);
    const { stdout } = await cli(['basis', 'hermite', '--cell', 'interval', '--plot']);
    for (const [svg, count] of [
      [fs.readFileSync(file, 'utf8'), 3],
      [stdout, 4],
    ] as const) {
      expect(svg)
        .to.match(/^<svg xmlns/)
        .and.not.to.contain('NaN');
      expect(svg.match(/>φ\d/g)).to.have.length(count);
    }
  });

  for (const [line, message] of [
    ['lagrang --cell triangle', 'Did you mean "lagrange"?'],
    ['lagrange morley --cell triangle', 'also found "morley"'],
    ['lagrange --cell simplex:50 --degree 50', 'the limit is 1,000'],
    ['lagrange --cell interval --degree 10^9', 'the limit is 100'],
    ['lagrange --cell triangle --degree 30 --vertices 0,0;1,0;a,b', 'symbolic coordinates is 200'],
    ['lagrange --cell triangle --degree 3/2', 'expected an integer'],
    ['nedelec --cell triangle --degree 0', 'from 1 up'],
    ['argyris --cell triangle --degree 4', 'argyris has degree 5'],
    ['morley --cell tetrahedron', 'defined on triangles'],
    ['morley --cell triangle --vertices 0,0;1,1;2,2', 'flat'],
    ['morley --cell triangle --vertices 0,0;a,b;2a,2b', 'flat'],
    ['morley --cell triangle --vertices 0,0;1,sqrt(2);sqrt(2),2', 'flat'],
    ['morley --cell triangle --vertices 0,0;1,0;0,exp(y)', 'the coordinate y'],
    ['lagrange --cell triangle --nodes 0,0;1,0', '2 nodes fit no degree'],
    ['lagrange --cell triangle --nodes 0,0;1,1;2,2', 'vanish on x - y'],
    ['lagrange --cell interval --degree 5 --nodes gll', 'exact up to degree 4'],
    ['lagrange --cell triangle --degree 3 --nodes gll', 'for intervals and cubes'],
    ['lagrange --cell interval --nodes lobato', 'Did you mean "lobatto"?'],
    ['bernstein --cell interval --nodes gll', 'takes no nodes'],
    ['hermite --cell interval --nodes 0;1', 'takes no nodes'],
    ['fujino-morley --cell triangle --normals unit', 'they are for morley and argyris'],
    ['lagrange --cell tetrahedron --plot', 'one or two dimensions'],
    ['lagrange --cell interval --vertices 0;h --plot', 'needs a value for h'],
  ]) {
    it(`refuses ${line}`, async () => {
      expect(await cliError(['basis', ...line.split(' ')])).to.contain(message);
    });
  }
});
