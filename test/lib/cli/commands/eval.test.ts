import { expect } from 'chai';
import { cli, cliJson } from '../../../support/cli.js';

describe('eval', () => {
  it('prints conditions and notes as comments, so that its output parses back', async () => {
    const { stdout } = await cli(['eval', 'e*x/x']);
    expect(stdout).to.match(/^e\n# provided x != 0\n# note: e is a variable/);
    expect((await cliJson(['eval', '-'], { input: stdout })).value).to.equal('e');
  });

  it('brackets a condition with "or" among others', async () => {
    expect((await cli(['eval', 'x^n'])).stdout).to.contain('(x != 0 or n > 0) and x >= 0');
  });
});
