import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { cli, cliError, cliJson } from '../../support/cli.js';
import { scratchFolder } from '../../support/environment.js';
import { userFolder } from '../../support/examples.js';

describe('the command line', () => {
  it('never writes its output over an input', async () => {
    const file = path.join(scratchFolder(), 'own.claims');
    fs.writeFileSync(file, 'claim one: 1 = 1\n');
    expect(await cliError(['verify', file, '--out', file])).to.contain('would replace the input');
    expect(fs.readFileSync(file, 'utf8')).to.equal('claim one: 1 = 1\n');
  });

  for (const link of [fs.symlinkSync, fs.linkSync]) {
    it(`knows an input behind a link made by ${link.name}`, async () => {
      const [file, alias] = ['own.claims', 'alias'].map((name) => path.join(scratchFolder(), name));
      fs.writeFileSync(file, 'claim one: 1 = 1\n');
      link(file, alias);
      for (const [command, input, out] of [
        ['verify', file, alias],
        ['verify', alias, file],
        ['report', file, alias],
      ]) {
        expect(await cliError([command, input, '--out', out])).to.contain('replace the input');
      }
      expect(fs.readFileSync(file, 'utf8')).to.equal('claim one: 1 = 1\n');
    });
  }

  it('knows an input that the shell opened', () => {
    const { stdout, stderr } = userFolder().run(
      'echo 6*7 > sum; exactfem eval - --out sum < sum; cat sum',
    );
    expect(stderr).to.contain('--out would replace the file on standard input');
    expect(stdout).to.equal('6*7\n');
  });

  it('keeps two outputs apart, even if a link leads to a file that is yet to be made', async () => {
    const [file, alias] = ['new.svg', 'alias.svg'].map((name) => path.join(scratchFolder(), name));
    fs.symlinkSync(file, alias);
    const outputs = ['--plot', file, '--out', alias];
    expect(await cliError(['lebesgue', ...outputs])).to.contain('a file of their own');
    expect(await cliError(['basis', 'lagrange', '--cell', 'interval', ...outputs])).to.contain(
      'would replace the other output',
    );
    await cli(['eval', '2^10', '--out', alias]);
    expect(fs.readFileSync(file, 'utf8')).to.equal('1024\n');
  });

  it('suggests the right command, flag, family and format', async () => {
    expect(await cliError(['verfy'])).to.contain('Did you mean "verify"?');
    expect(await cliError(['eval', '1', '--fromat', 'json'])).to.contain('--format');
    expect(await cliError(['basis', 'lagrang', '--cell', 'triangle'])).to.contain('"lagrange"');
    expect(await cliError(['eval', '1', '--format', 'jsno'])).to.contain('"json"');
  });

  it('ignores letter case in names', async () => {
    const { stdout } = await cli(['EVAL', '1/2+1/3', '--Format', 'JSON']);
    expect(JSON.parse(stdout)).to.include({ formatVersion: 1, value: '5/6' });
  });

  it('takes an operand that begins with a minus, and standard input', async () => {
    expect((await cliJson(['eval', '-x^2+x*x-2'])).value).to.equal('-2');
    expect((await cliJson(['eval', '-'], { input: '\ufeff6*7\r\n' })).value).to.equal('42');
  });

  it('gives one message that points at the place', async () => {
    expect(await cliError(['eval', '2 + 1/(3-3)'])).to.equal(
      'error: column 6: division by zero\n  2 + 1/(3-3)\n       ^\n',
    );
    expect(await cliError(['eval', '('.repeat(100_000)])).to.have.length.below(400);
    expect(await cliError(['verify', 'no-such-file'])).to.contain('cannot read no-such-file');
  });

  it('encloses a constant', async () => {
    expect(await cliJson(['eval', 'pi', '--digits', '12'])).to.include({
      lower: '3.14159265358',
      upper: '3.14159265359',
    });
  });

  it('replaces a file only with a whole result', async () => {
    const folder = scratchFolder();
    const file = path.join(folder, 'result.txt');
    fs.writeFileSync(file, 'earlier');
    await cliError(['eval', '1/0', '--out', file]);
    expect(fs.readFileSync(file, 'utf8')).to.equal('earlier');
    expect((await cli(['eval', '2^10', '--out', file])).stdout).to.equal('');
    expect(fs.readFileSync(file, 'utf8')).to.equal('1024\n');
    expect(fs.readdirSync(folder)).to.deep.equal(['result.txt']);
    expect(await cliError(['eval', '1', '--out', path.join(folder, 'no/file')])).to.contain(
      'cannot write',
    );
  });

  it('ends quietly when the pipe closes', () => {
    const { stdout, stderr } = userFolder().run(
      '{ exactfem eval "(1+x)^1500 + 1"; echo "status $?" >&2; } | head -c 6',
    );
    expect([stdout, stderr]).to.deep.equal(['x^1500', 'status 0\n']);
  });
});
