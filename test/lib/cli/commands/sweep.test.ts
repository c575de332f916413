import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect } from 'chai';
import { readSweep } from '../../../../lib/constants/view/sweep-file.js';
import { cli, cliError } from '../../../support/cli.js';
import { BUILT_COMMAND } from '../../../support/environment.js';
import { userFolder } from '../../../support/examples.js';

const SMALL = '--step 1/2 --window "0,0 1,1" --tol 0.05 --format json';

/** A line as format version 1 has it. Every later version must read it. */
const VERSION_1 =
  '{"formatVersion":1,"x":"0","y":"1","norm":"max","tolerance":0.01,"lower":"0.408","upper":"0.411","toleranceReached":true}';

describe('sweep', () => {
  it('spreads a grid over shards, whose joined files give the plot', () => {
    const user = userFolder();
    const parts = [1, 2].map((index) =>
      JSON.parse(user.run(`exactfem sweep ${index}.jsonl --shard ${index}/2 ${SMALL}`).stdout),
    );
    expect(parts.map(({ computed }) => computed)).to.deep.equal([3, 3]);
    const whole = JSON.parse(
      user.run(`cat 1.jsonl 2.jsonl > all.jsonl; exactfem sweep all.jsonl --plot all.svg ${SMALL}`)
        .stdout,
    );
    expect(whole.computed).to.equal(0);
    // Both are the unit right isosceles triangle, whose constant lies in [0.409125, 0.409151].
    for (const { lower, upper } of whole.points.filter(({ x, y }) => y === '1' && x !== '1/2')) {
      expect(Number(lower)).to.be.within(0.38, 0.409151);
      expect(Number(upper)).to.be.within(0.409125, 0.44);
    }
    expect(fs.readFileSync(path.join(user.folder, 'all.svg'), 'utf8')).to.contain('<svg');
  });

  it('reuses results from standard input', async () => {
    const { stdout } = await cli(['sweep', '-', '--step', '1', '--window', '0,0 0,1'], VERSION_1);
    expect(stdout).to.contain('0.411').and.to.contain('1 certified enclosure, 0 of them new');
  });

  it('never writes its output over the file of results', async () => {
    const file = path.join(userFolder().folder, 'run.jsonl');
    expect(await cliError(['sweep', file, '--plot', file])).to.contain('--plot would replace');
    fs.writeFileSync(file, VERSION_1);
    expect(await cliError(['sweep', file, '--out', file])).to.contain('--out would replace');
    expect(fs.readFileSync(file, 'utf8')).to.equal(VERSION_1);
  });

  it('resumes after a kill, also one in the middle of a line', async () => {
    const user = userFolder();
    const file = path.join(user.folder, 'run.jsonl');
    const child = spawn(process.execPath, [
      BUILT_COMMAND,
      'sweep',
      file,
      '--step',
      '1/2',
      '--window',
      '0,0 100,1',
      '--tol',
      '0.05',
    ]);
    while (child.exitCode === null && !(fs.existsSync(file) && fs.statSync(file).size > 0))
      await setTimeout(20);
    child.kill('SIGKILL');
    await once(child, 'exit');
    fs.appendFileSync(file, VERSION_1.slice(0, 40));
    const before = fs.readFileSync(file, 'utf8');
    const { stdout, stderr } = user.run(`exactfem sweep run.jsonl ${SMALL}`);
    expect(JSON.parse(stdout).points).to.have.length(6);
    expect(JSON.parse(stdout).computed).to.be.below(6);
    expect(stderr).to.contain('unfinished line');
    const after = fs.readFileSync(file, 'utf8');
    expect(after.startsWith(`${before}\n`)).to.equal(true);
    expect(readSweep(after).cutLines).to.have.length(1);
  });

  it('reads version 1 however it is saved, and no later version', () => {
    for (const content of [
      VERSION_1,
      `\ufeff${VERSION_1}\r\n\r\n`,
      Buffer.from(`\ufeff${VERSION_1}`, 'utf16le'),
    ]) {
      expect(readSweep(content).points.map(({ upper }) => upper)).to.deep.equal(['0.411']);
    }
    expect(() => readSweep(VERSION_1.replace(':1,', ':99,'))).to.throw('version 99');
  });

  it('leaves a file alone that is not its own, and refuses bad options', async () => {
    const file = path.join(userFolder().folder, 'thesis.tex');
    fs.writeFileSync(file, 'my thesis');
    expect(await cliError(['sweep', file])).to.contain(
      'thesis.tex:1: this is not a result of a sweep',
    );
    expect(fs.readFileSync(file, 'utf8')).to.equal('my thesis');
    expect(await cliError(['sweep', '--shard', '0/4'])).to.contain('1 <= I <= N');
    expect(await cliError(['sweep', '--step', '1e-6'])).to.contain('the limit is');
    expect(await cliError(['sweep', '--window', '0,-1 1,0'])).to.contain('y > 0');
  });
});
