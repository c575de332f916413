import { expect } from 'chai';
import { cli, cliJson } from '../../../support/cli.js';

const CLEAN = `# A lemma from a draft.
let f(alpha, x) = alpha*x^2 - pi*x

claim first: f(2, x) = x*(2*x - pi)
claim second: alpha*(1 - alpha) <= 1/4
  for real alpha in [0, 1]
claim third: n^2 != 4
  for n >= 0
  expect refuted
`;

const verdicts = async (input) =>
  (await cliJson(['verify', '-'], { input })).claims.map(({ name, verdict, counterexample }) => [
    name,
    verdict,
    counterexample,
  ]);

describe('claim files as people save them', () => {
  const pasted = [
    ['alpha', 'α'],
    ['pi', 'π'],
    [' - ', ' − '],
    ['*', '·'],
    ['^2', '²'],
    ['<=', '≤'],
    ['>=', '≥'],
    ['!=', '≠'],
    [' ', '\u00a0'],
  ].reduce((text, [plain, fancy]) => text.replaceAll(plain, fancy), CLEAN);
  for (const [form, input] of Object.entries({
    clean: CLEAN,
    'byte-order mark': `\ufeff${CLEAN}`,
    'UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
    'UTF-16, big-endian': Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16(),
    CRLF: CLEAN.replaceAll('\n', '\r\n'),
    tabs: CLEAN.replaceAll('  ', '\t'),
    'no last newline': CLEAN.trimEnd(),
    indented: CLEAN.replace(/^/gm, '    '),
    'pasted from a PDF': pasted,
  })) {
    it(form, async () => {
      expect(await verdicts(input)).to.deep.equal([
        ['first', 'proved', undefined],
        ['second', 'proved', undefined],
        ['third', 'refuted', { n: '2' }],
      ]);
    });
  }
});

describe('errors in claim files give line and column', () => {
  for (const [text, message] of [
    ['claim a: 1 = 1\nclaim b: 1 +\n  * 2 = 3', ':3:3: syntax error'],
    ['lemma a: 1 = 1', ':1:1: a statement begins with'],
    ['claim 1 = 1', ':1:1: a claim begins with'],
    ['claim a: 1 + 1', 'one of = !='],
    ['claim a: 1 = 1\nclaim a: 2 = 2', ':2:1: there is a claim named "a"'],
    ['claim a: n = n for n in 5..3', ':1:20: the range of n is empty'],
    ['claim a: n = n for d >= 2, n in d+1..d', 'the range of n is empty'],
    ['claim a: x = x for real x in (1, 1]', 'the range of x is empty'],
    ['claim a: n = n for 1/3 < n < 2/3', 'the range of n is empty'],
    ['claim a: m*n >= 0 for m, n >= 0', 'give m a range of its own'],
    ['claim a: x > 0', 'needs a range for x'],
    ['claim a: k = k for k in 0..n, n >= 0', 'uses n'],
    ['claim a: x <= 1 for x in [0, 1]', '"real x in [a, b]"'],
    ['claim a: n!= 1 for n in 0..1', 'two ways'],
    ['let f(x) = f(x)\nclaim a: 1 = 1', 'unknown function "f"'],
    ['let f(x) = x\nclaim a: f(1, 2) = 1', 'write f(x)'],
    [
      'let E(f) = integrate(diff(f, x)^2, x, 0, 1)\nclaim a: E(x^2) = 0',
      ':2:10: this can be read in two ways',
    ],
    ['let g(x, y) = diff(x*y, x)\nclaim a: g(t, t) = t', 'two ways'],
    ['let u(x, y) = y\nlet g(x, y) = diff(u(x, y), x)\nclaim a: g(x, 1 - x) = -1', 'two ways'],
    ['let D(f, x) = diff(f, x)\nclaim a: D(x^2, 3) = 0', 'two ways'],
    ['claim a: (n+1)!=n*n! for n >= 1', 'two ways'],
    ['claim a: n!=2^n for n in 1..5', 'two ways'],
    ['claim a: 3²! = 9', 'write (a^b)! or a^(b!)'],
    ['claim a: 2²^3 = 64', 'write (a^b)^c or a^(b^c)'],
    ['claim a: 5!=121', 'two ways'],
    ['claim a: y^2 >= y for real x, y', '"real y" or "integer y"'],
    ['claim a: integrate(exp(-x), x, 0, ∞ - 1) = 1', ':1:35: infinity is not a value'],
    ['# nothing', 'holds no claim'],
  ]) {
    it(JSON.stringify(text), async () => {
      const { status, stderr } = await cli(['verify', '-'], text);
      expect(status).to.equal(2);
      expect(stderr).to.contain(message);
    });
  }
});

describe('!= without a space', () => {
  it('compares where no factorial can be meant', async () => {
    const text = 'claim a: n!=0 for n >= 1\nclaim b: n^2!=2 for n\nclaim c: x!=2 for real x < 1';
    expect((await verdicts(text)).map(([, verdict]) => verdict)).to.deep.equal(
      Array(3).fill('proved'),
    );
  });
});
