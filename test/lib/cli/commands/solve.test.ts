import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { cli, cliError, cliJson } from '../../../support/cli.js';
import { scratchFolder } from '../../../support/environment.js';

const solve = (line: string) => [
  'solve',
  ...line.split(' ').map((word) => word.replaceAll('_', ' ')),
];

describe('exactfem solve', () => {
  it('reads r and phi as polar coordinates', async () => {
    // This is x² + y, which P2 reproduces. Over 0 < x < 1 its energy is 4/3 + 1.
    const u = 'r^2*cos(phi)^2 + r*sin(phi)';
    const awayFromOrigin = ['--shift', '0,1', '--n', '2', '--element', 'P2'];
    const { rows } = await cliJson(['solve', '--u', u, ...awayFromOrigin]);
    expect(rows[0].energy).to.be.closeTo(7 / 3, 1e-10);
  });

  it('gives rows with orders against the row before', async () => {
    const { rows } = await cliJson(solve('--mesh kuhn --n 4,8 --element p2 --u x(1-x)y(1-y)'));
    expect(rows[0]).to.include({ n: 4, unknowns: 49, recoveredH1: null });
    expect(rows[0].orders.errorL2).to.equal(null);
    expect(rows[1].orders.closenessH1).to.be.closeTo(
      Math.log2(1.3216804988e-3 / 1.8098327465e-4),
      1e-8,
    );
  });

  it('gives an exact square under --exact', async () => {
    const { rows } = await cliJson(solve('--mesh li --n 1 --element P3 --u (1-x-y)^2*x*y --exact'));
    expect(rows[0].closenessH1Squared).to.equal('1/39690');
  });

  it('reads a mesh from standard input, and shows how the energy settles without u', async () => {
    const input = (await cli(['mesh', 'kuhn', '--n', '2', '--format', 'msh'])).stdout;
    const { rows } = await cliJson(solve('--mesh - --n 1,8,16,32 --f 1'), { input });
    expect(rows[0].energy).to.be.closeTo(1 / 64, 1e-16);
    expect(rows[3].orders.energyChange).to.be.closeTo(2, 0.02);
  });

  it('writes the plot and the solution', async () => {
    const folder = scratchFolder();
    const file = (name: string) => path.join(folder, name);
    const line = solve('--n 2,4 --element Q2 --u x^3*y');
    await cliJson([...line, '--plot', file('orders.svg'), '--solution', file('u.csv')]);
    await cli([...line, '--out', file('u.VTU')]);
    const read = (name: string) => fs.readFileSync(file(name), 'utf8');
    expect(read('orders.svg')).to.include('Q2 on grid, 2D').and.include('closeness');
    expect(read('u.csv').trim().split('\n'))
      .to.have.length(82)
      .and.include.members(['x,y,u_h', '1,0.125,0.125']);
    expect(read('u.VTU')).to.include('NumberOfPoints="81" NumberOfCells="64"');
    for (const dimension of [1, 2]) {
      expect((await cli(solve(`--dim ${dimension} --n 2 --f 1 --format svg`))).stdout).to.include(
        '</svg>',
      );
    }
  });

  it('warns when the meshes are too coarse for the error to fall', async () => {
    const { stderr } = await cli(solve('--dim 1 --n 2,4 --u sin(100*x)'));
    expect(stderr).to.include('the H1 error does not fall');
  });

  it('warns of a file whose quadrilaterals are not joined', async () => {
    const nodes = ['0 0', '1 0', '1 1', '0 1', '1 0', '2 0', '2 1', '1 1'];
    const file = path.join(scratchFolder(), 'apart.msh');
    const lines = [
      ...['$MeshFormat', '2.2 0 8', '$EndMeshFormat', '$Nodes', 8],
      ...nodes.map((node, i) => `${i + 1} ${node} 0`),
      ...['$EndNodes', '$Elements', 2, '1 3 0 1 2 3 4', '2 3 0 5 6 7 8', '$EndElements'],
    ];
    fs.writeFileSync(file, lines.join('\n'));
    const { stderr } = await cli(['solve', '--mesh', file, '--f', '1']);
    expect(stderr).to.include('warning: two vertices coincide at (1, 0), so cells 1 and 2');
  });

  const refusals = [
    ['--u abs(x-1/2)', 'the flux B grad u jumps'],
    ['--dim 9 --n 100 --f 1', '3.6e+23 cells'],
    ['--n 4,3000 --f 1', '9,006,001 nodes'],
    ['--n 4', 'give the right-hand side'],
    ['--u x --f 1', '--u cannot go with --f'],
    ['--mesh kuhn --element Q2 --f 1', 'Q2 needs boxes'],
    ['--mesh grid --element P1 --f 1', 'P1 needs simplices'],
    ['--element P0 --f 1', 'from 1 up'],
    ['--element P99 --f 1', 'the limit is 24'],
    ['--element P3 --nodes lobatto --f 1', 'need Q elements'],
    ['--f z', 'unknown variable z'],
    ['--f sqrt(x-1/2)', 'f is not finite at ('],
    ['--f 1/(x^2+y^2)', 'does not converge near (0, 0)'],
    ['--f 1e200', 'too large for doubles'],
    ['--u log(x)', 'u is not finite at the node (0, 0)'],
    ['--f 1 --b 1,2_3,4', 'B is not symmetric'],
    ['--f 1 --b 1,2_2,1', 'B is not positive definite'],
    ['--f 1 --B x-1/2', 'B is not positive definite at ('],
    ['--f 1 --b 1,0,0_0,1,0', '2 rows of 2'],
    ['--u sin(x) --exact', 'needs u to be a polynomial'],
    ['--f 1 --exact --n 2 --element Q3 --nodes lobatto', 'irrational'],
    ['--f 1 --exact --n 2 --mesh trapezoid', 'needs affine cells'],
    ['--f 1 --exact --shear sqrt(2)', 'needs rational vertices'],
    ['--f 1 --exact --n 45', '1,936 unknowns'],
    ['--example li --element P2', 'k > d'],
    ['--field x', 'q needs 2 components'],
    ['--f 1 --dim 4 --format vtu', 'at most 3 dimensions'],
  ];
  for (const [line, message] of refusals) {
    it(`refuses ${line}`, async () => expect(await cliError(solve(line))).to.include(message));
  }
});
