import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { cli, cliError, cliJson } from '../../../support/cli.js';
import { scratchFolder } from '../../../support/environment.js';
import { fixturePath } from '../../../support/meshes.js';

const words = (line: string) => ['interpolate', ...line.split(' ')];

describe('exactfem interpolate', () => {
  it('prints errors and their orders against the row before', async () => {
    const { rows } = await cliJson(words('nodal --u x^2 --dim 1 --n 2,4 --seminorm 1,inf'));
    expect(rows[1]).to.include({ n: 4, degree: 1, unknowns: 5 });
    // On an interval of length h, the error is t (h - t).
    expect(rows[1].exact.squaredErrors).to.eql({ errorL2: `1/${30 * 4 ** 4}`, errorH1: '1/48' });
    expect(rows[1].errorMax).to.be.closeTo(1 / 64, 1e-15);
    expect(rows[1].errorW1_inf).to.be.closeTo(1 / 4, 1e-15);
    expect(rows[0].orders.errorL2).to.equal(null);
    expect(rows[1].orders.errorL2).to.be.closeTo(2, 1e-12);
  });

  it('starts the orders afresh for each degree, or takes them in the degree if n is fixed', async () => {
    const both = await cliJson(words('nodal --u exp(x) --dim 1 --n 8,16 --degree 1,2'));
    const orders = both.rows.map((row: { orders: { errorH1: number } }) => row.orders.errorH1);
    expect(orders.map((order: number) => order && Math.round(order))).to.eql([null, 1, null, 2]);
    const { variable, rows } = await cliJson(words('nodal --u exp(x) --dim 1 --n 1 --degree 2,4'));
    expect(variable).to.equal('degree');
    expect(rows[1].rates.errorL2 ** 2).to.be.closeTo(rows[0].errorL2 / rows[1].errorL2, 1e-9);
  });

  it('reports an infinite norm as null, and in words', async () => {
    const args = words('Clément --u x^(-1/4) --dim 1 --n 2');
    expect((await cliJson(args)).rows[0]).to.include({ errorH1: null, errorMax: null });
    expect((await cli(args)).stdout).to.match(/infinite +infinite\n$/);
    expect((await cli([...args, '--format', 'csv'])).stdout).to.match(/,inf,inf\n$/);
  });

  it('reads a Gmsh file', async () => {
    const { rows } = await cliJson([
      ...words('scott-zhang --u x+y --mesh'),
      fixturePath('cube-4.1.msh'),
    ]);
    expect(rows).to.have.length(1);
    expect(rows[0].unknowns).to.equal(339);
    expect(rows[0].errorH1).to.be.below(1e-12);
  });

  it('shows the exact interpolant on one cell', async () => {
    const { stdout } = await cli([...words('verfuerth --u x^2 --exact --vertices'), '0 1']);
    expect(stdout).to.match(/1\/180 +1\/3\n[^]*on \(0\) \(1\) +x - 1\/6\n$/);
  });

  it('plots, or says why not', async () => {
    const file = path.join(scratchFolder(), 'errors.svg');
    expect((await cli([...words('nodal --u x --dim 1 --plot'), file])).stderr).to.include(
      'not drawn',
    );
    await cli([...words('nodal --u exp(x) --dim 1 --plot'), file]);
    expect(fs.readFileSync(file, 'utf8')).to.match(/^<svg[^]*>H1</);
  });

  it('warns if the cut of atan2 makes u jump inside the mesh', async () => {
    const stderr = async (u: string) =>
      (await cli(words(`nodal --u ${u} --mesh lshape --n 2`))).stderr;
    expect(await stderr('r^2*sin(2/3*atan2(y,x))')).to.match(/u jumps near \(-0\.\d+, 0\) \(atan2/);
    expect(await stderr('r^2*sin(2*atan2(y,x))')).to.not.include('jumps');
  });

  it('refuses bad requests with their cause', async () => {
    const cases = {
      'clemant --u x': 'Did you mean "clement"',
      'nodal --u 1/r': 'node (0, 0)',
      'nodal --u z': 'unknown variable z',
      'nodal --u x --degree 0': 'degree from 1',
      'nodal --u x --dim 9 --n 100': 'cells',
      'nodal --u x --n 4,1000 --degree 20': 'nodes; the limit',
      'clement --u x --dim 3 --n 8 --degree 8': 'projections on patches',
      'nodal --u x --seminorm 1,1/2': 'p ≥ 1',
      'nodal --u x --seminorm 99': 'the limit',
      'nodal --u x --boundary zero': 'no parameter "boundary"',
      'nodal --u sin(x) --exact': 'needs a polynomial',
      'nodal --u x --exact --mesh trapezoid': 'must be affine',
      'nodal --u x^2 --exact --n 300': 'the limit',
      'clement --u x --patch-degree 2': 'the limit is 1',
      'clement --u 1/x --dim 1': 'does not converge',
      'serendipity --u x --mesh kuhn': 'needs boxes',
      'taylor --u sqrt(x-1/2)': 'not finite inside cell 1',
    };
    for (const [line, cause] of Object.entries(cases))
      expect(await cliError(words(line))).to.include(cause);
  });
});
