import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { cli, cliError, cliJson } from '../../../support/cli.js';
import { scratchFolder } from '../../../support/environment.js';
import { expectEnclosure } from '../../constants/reference.js';

const RIGHT = ['constant', '--theta', 'pi/2'];

describe('constant', () => {
  it('encloses to 1e-4 by default, in decimal strings', async () => {
    const result = await cliJson(['constant', '--vertices', '-1,0 0,0 0,-1']);
    expectEnclosure(result, 0.409125, 0.409151, 1e-4);
    expect(result.lower).to.be.a('string');
    expect(result).not.to.have.property('extremal');
  });

  it('shows the formula bounds beside the enclosure', async () => {
    const { stdout } = await cli([...RIGHT, '--h', '2', '--tol', '1/100']);
    expect(stdout).to.match(/^0\.81\d+ <= C\^L <= 0\.8\d+ {2}\(certified/);
    expect(stdout).to.match(/Galindo \(2\.5\) +0\.831920/);
  });

  it('encloses C_0, which scales with the square of the size, and C_1', async () => {
    // Rayleigh–Ritz estimates, and the upper bounds of Liao, Shu and Liu.
    expectEnclosure(await cliJson([...RIGHT, '--h', '10', '--norm', 'L2']), 16.7253, 16.7349, 1e-4);
    expectEnclosure(await cliJson([...RIGHT, '--norm', 'h1']), 0.488721, 0.488767, 1e-4);
  });

  it('labels the result on one mesh an estimate', async () => {
    const result = await cliJson([...RIGHT, '--subdivisions', '2']);
    expect(result.kind).to.equal('estimate');
    expect(result.lambdaB).to.be.closeTo(128 / 31, 1e-13);
    expect(result.estimate).to.be.closeTo(Math.sqrt(31 / 96), 1e-13);
    expect((await cli([...RIGHT, '--subdivisions', '1'])).stdout).to.include('none for N = 1');
  });

  it('prints the exact polynomial bound', async () => {
    expect((await cli([...RIGHT, '--degree', '3'])).stdout).to.include('(C^L)^2 >= 9/56');
  });

  it('places the worst point of a distant triangle, as far as doubles reach', async () => {
    const at = (x: string) => ['constant', '--vertices', `${x},0 ${x}+1,0 ${x},1`];
    for (const method of [
      ['--tol', '1e-2'],
      ['--degree', '2'],
    ]) {
      expect((await cli([...at('1e6'), ...method])).stdout).to.include('(1000000.5, 0.5)');
      expect((await cli([...at('1e400'), ...method])).stdout)
        .to.include('certified')
        .and.not.include('NaN');
      expect(await cliJson([...at('1e400'), ...method])).not.to.have.property('maximiser');
    }
  });

  it('prints its best enclosure and ends with status 3 short of the tolerance', async () => {
    const args = ['constant', '--theta', 'pi - 1e-10', '--tol', '1e-20'];
    const { status, stdout, stderr } = await cli(args);
    expect(status).to.equal(3);
    expect(stdout).to.include('<= C^L <=');
    expect(stderr).to.include('tolerance was not reached');
  });

  it('draws the extremal function and the convergence', async () => {
    const [plot, convergence] = ['u.svg', 'c.svg'].map((name) => path.join(scratchFolder(), name));
    await cliJson([...RIGHT, '--tol', '1e-2', '--plot', plot, '--convergence', convergence]);
    expect(fs.readFileSync(plot, 'utf8')).to.include('<svg').and.include('Extremal function');
    expect(fs.readFileSync(convergence, 'utf8')).to.include('<svg').and.include('Relative width');
  });

  it('names what is wrong with a command line', async () => {
    const cases = [
      [['constant'], 'give a triangle'],
      [['constant', '--vertices', '0,0 1,1 2,2'], 'flat'],
      [['constant', '--theta', 'x'], '--theta'],
      [[...RIGHT, '--vertices', '0,0 1,0 0,1'], '--theta does not go with --vertices'],
      [[...RIGHT, '--tol', '-1'], 'tolerance must be positive'],
      [[...RIGHT, '--norm', 'l1'], 'Did you mean'],
      [[...RIGHT, '--norm', 'h1', '--subdivisions', '4'], 'for --norm max only'],
      [[...RIGHT, '--subdivisions', '1e6'], 'limit'],
      [[...RIGHT, '--subdivisions', '4', '--tol', '1'], '--tol does not go with --subdivisions'],
      [[...RIGHT, '--degree', '5/2'], '--degree'],
      [[...RIGHT, '--plot', path.join(scratchFolder(), 'missing', 'u.svg')], 'cannot write'],
      [[...RIGHT, '--plot', 'a.svg', '--convergence', './a.svg'], 'a file of their own'],
      [[...RIGHT, '--plot', '-'], 'needs a file name'],
    ] as const;
    for (const [args, message] of cases) expect(await cliError([...args])).to.include(message);
  });
});
