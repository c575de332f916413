import { expect } from 'chai';
import { cli, cliError, cliJson } from '../../../support/cli.js';

describe('the exit status of verify', () => {
  for (const [text, status] of [
    ['claim a: 1 < 2', 0],
    ['claim a: 2 < 1 expect refuted', 0],
    ['claim a: 2 < 1\nclaim b: sqrt(x)^2 = x', 1],
    ['claim a: 1 < 2 expect refuted', 1],
    ['claim a: 1 < 2\nclaim b: sqrt(x)^2 = x', 3],
  ]) {
    it(`is ${status} for ${JSON.stringify(text)}`, async () =>
      expect((await cli(['verify', '-'], text)).status).to.equal(status));
  }
});

describe('the output of verify', () => {
  it('shows the statement and its domain', async () => {
    const { stdout } = await cli(['verify', '-'], 'claim a: x^2 = x for 0 <= x <= 1');
    expect(stdout).to.contain('a: proved\n    x^2 = x for integer 0 <= x <= 1\n');
  });
});

describe('verify with a bad claim', () => {
  const input = 'claim a: 1 < 2\nclaim b: nosuch(1) = 1\nclaim c: 2 < 1';

  it('runs the others, and exits with 2', async () => {
    const { claims, errors } = await cliJson(['verify', '-'], { input, status: 2 });
    expect(claims.map(({ verdict }) => verdict)).to.deep.equal(['proved', 'refuted']);
    expect(errors).to.have.length(1);
    expect(errors[0]).to.include({ name: 'b', line: 2, code: 'unknown-function' });
  });

  it('counts it only if --only selects it', async () => {
    expect((await cli(['verify', '-', '--only', 'a'], input)).status).to.equal(0);
    expect(await cliError(['verify', '-', '--only', 'b'], input)).to.contain('nosuch');
  });

  it('leaves out all that uses a bad definition', async () => {
    const text = `let v = 2*w
let w = 1 +
let max(a, b) = nosuch(a)
let twice = 1
let twice = 2
claim direct: w = w
claim earlier: v = v
claim ours: max(1, 2) = 2
claim first: twice = 1
claim w is not used: 1 = 1`;
    const { claims } = await cliJson(['verify', '-'], { input: text, status: 2 });
    expect(claims.map(({ name }) => name)).to.deep.equal(['w is not used']);
  });
});
