import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { cli, cliError, cliJson } from '../../../support/cli.js';
import { scratchFolder } from '../../../support/environment.js';
import { fixturePath } from '../../../support/meshes.js';

describe('exactfem mesh', () => {
  it('summarises a file, and subdivides it on request', async () => {
    const file = fixturePath('lshape-4.1-binary.msh');
    const summary = { dimension: 2, vertices: 80, cells: 126, boundaryFacets: 32, ok: true };
    expect(await cliJson(['mesh', file])).to.include(summary);
    expect(await cliJson(['mesh', '--mesh', file, '--n', '2'])).to.include({ cells: 504 });
  });

  it('exits with 1 and names the edge if a mesh is not uniform', async () => {
    const { status, stdout } = await cli(['mesh', 'Criss-Cross', '--n', '1', '--uniform']);
    expect(status).to.equal(1);
    expect(stdout).to.match(/\(U2\) +fails: .*edge from \(0, 0\) to \(0.5, 0.5\)/);
  });

  it('shears, maps and shifts', async () => {
    const sheared = await cliJson([
      'mesh',
      'kuhn',
      '--shear',
      '1/3',
      '--shift',
      '-1,0',
      '--uniform',
    ]);
    expect(sheared.u2.directions).to.deep.include(['1/3', '1']);
    expect(sheared.box.lower).to.eql([-1, 0]);
    const equilateral = await cliJson(['mesh', 'kuhn', '--map', '1,-1/2 0,sqrt(3)/2', '--uniform']);
    expect(equilateral.largestAngle.value).to.be.closeTo(60, 1e-12);
  });

  it('takes an angle in degrees or as a multiple of pi', async () => {
    for (const angle of ['120', '2pi/3']) {
      const args = ['mesh', 'kuhn', '--n', '2', '--shear', '1', '--max-angle', angle];
      expect((await cliJson(args, { status: 1 })).broken.count).to.equal(8);
    }
  });

  it('finds a uniform mesh again in rounded coordinates', async () => {
    const { stdout: input } = await cli(['mesh', 'kuhn', '--n', '3', '--format', 'msh']);
    expect((await cliJson(['mesh', '-', '--uniform'], { input, status: 1 })).uniform).to.equal(
      false,
    );
    expect(
      (await cliJson(['mesh', '-', '--uniform', '--snap', '1e-9'], { input })).uniform,
    ).to.equal(true);
  });

  it('warns of a file whose parts are not joined', async () => {
    const nodes = '$Nodes\n4\n1 0 0 0\n2 1 0 0\n3 1 0 0\n4 2 0 0\n$EndNodes\n';
    const elements = '$Elements\n2\n1 1 0 1 2\n2 1 0 3 4\n$EndElements\n';
    const { stderr } = await cli(
      ['mesh', '-'],
      `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n${nodes}${elements}`,
    );
    expect(stderr).to.match(/^warning: two vertices coincide at \(1\)/);
  });

  it('chooses the format by the ending of --out', async () => {
    const folder = scratchFolder();
    for (const [ending, start] of Object.entries({
      vtu: '<?xml',
      SVG: '<svg',
      csv: 'x,y\n0,0\n0.25,0\n',
    })) {
      const file = path.join(folder, `mesh.${ending}`);
      await cli(['mesh', 'kuhn', '--out', file]);
      expect(fs.readFileSync(file, 'utf8').slice(0, start.length)).to.equal(start);
    }
  });

  it('refuses bad requests with their cause', async () => {
    const cases = {
      '': 'name one mesh',
      chevon: 'Did you mean "chevron"',
      'missing.msh': 'cannot read missing.msh',
      'kuhn --dim 9 --n 100': 'cells',
      'kuhn --n 2,4': 'one value',
      'kuhn --n 0': '1 or more',
      'kuhn --towards 0,0': 'needs --grading',
      'kuhn --map 1,0 --shear 1': 'not both',
      'kuhn --dim 3 --format svg': 'only 2D',
    };
    for (const [line, cause] of Object.entries(cases)) {
      expect(await cliError(['mesh', ...line.split(' ').filter(Boolean)])).to.include(cause);
    }
  });
});
