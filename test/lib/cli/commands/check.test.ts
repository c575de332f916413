import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { readFixture } from '../../../fixtures/elements/read.js';
import { cli, cliError, cliJson } from '../../../support/cli.js';
import { scratchFolder } from '../../../support/environment.js';

function saved(content: string) {
  const file = path.join(scratchFolder(), 'exact.json');
  fs.writeFileSync(file, content);
  return file;
}

const output = async (line: string, ...more: string[]) =>
  (await cli([...line.split(' '), ...more])).stdout;

describe('exactfem check', () => {
  it("passes Basix's Lagrange and Crouzeix-Raviart tables", async () => {
    const records = readFixture('basix').filter(({ family }) =>
      ['lagrange', 'crouzeix-raviart'].includes(family),
    );
    expect(records.length).to.be.above(4);
    for (const { family, cell, degree, at, derivative, rows } of records) {
      const request = `table values ${family} --cell ${cell} --degree ${degree} --format json`;
      const exact = saved(await output(request, '--at', at, '--derivative', derivative.join()));
      const result = await cliJson(['check', '-', '--against', exact], {
        input: JSON.stringify(rows),
      });
      expect(result.ok).to.equal(true);
    }
  });

  it('reads back what table and quadrature export', async () => {
    for (const request of [
      'table mass morley --cell triangle',
      'quadrature lobatto --points 5',
      'quadrature --cell triangle --degree 3',
    ]) {
      const exact = saved(await output(`${request} --format json`));
      for (const format of [
        'text',
        'json',
        'csv',
        'c',
        'python',
        'julia',
        'matlab',
        'typescript',
      ]) {
        const input = await output(`${request} --format ${format}`);
        const result = await cli(['check', '-', '--against', exact, '--ulps', '1/2'], input);
        expect(result.stdout, `${request} as ${format}: ${result.stderr}`).to.match(/^OK/);
      }
    }
  });

  it('exits with 1 and names the numbering of a scalar or vector element', async () => {
    for (const [request, numbering] of [
      ['table stiffness lagrange --cell tetrahedron --degree 3', 'vtk'],
      ['table values nedelec --cell triangle --at 1/5,1/7', 'defelement'],
    ]) {
      const exact = saved(await output(`${request} --format json`));
      const input = await output(`${request} --numbering ${numbering} --format python`);
      const result = await cliJson(['check', '-', '--against', exact], { input, status: 1 });
      expect(result.diagnosis).to.include(`${numbering} numbering`);
      const allowed = await cli(
        ['check', '-', '--against', exact, '--allow', 'numbering,signs'],
        input,
      );
      expect(allowed.stdout).to.match(/^OK/).and.include(`${numbering} numbering`);
    }
  });

  it('exits with 0, 1 or 3 for a rule', async () => {
    const input = '0 1/6\n1/2 2/3\n1 1/6';
    expect(await cliJson(['check', '-', '--rule', 'Interval'], { input })).to.include({
      ok: true,
      degree: 3,
    });
    await cliJson(['check', '-', '--rule', 'interval', '--degree', '2^2'], { input, status: 1 });
    await cliJson(['check', '-', '--rule', 'interval', '--atol', '0.04'], { input, status: 3 });
  });

  it('refuses bad usage and bad exact tables', async () => {
    const against = (content: string) => cliError(['check', '-', '--against', saved(content)], '1');
    expect(await cliError(['check', '-'])).to.match(/--against .* or --rule/);
    expect(await cliError(['check', '-', '--against', '-'])).to.match(/only one/);
    expect(await cliError(['check', '-', '--rule', 'interval', '--atol', '-1'], '0.5 1')).to.match(
      /at least 0/,
    );
    expect(await against('1/2 1/3')).to.match(/--format json/);
    expect(await against('{"functions": []}')).to.match(/no "rows"/);
    expect(await against('{"rows": [null]}')).to.match(/list of rows/);
    expect(await against('{"rows": [[{"kind": "x"}]]}')).to.match(/not a number/);
    expect(await against('{"rows": [["1/0"]]}')).to.match(/row 1, column 1 .* division by zero/);
  });
});
