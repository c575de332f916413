import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect } from 'chai';
import { cli, cliError, cliJson } from '../../../support/cli.js';
import { PROJECT_ROOT } from '../../../support/environment.js';

const tex = String.raw;
const PAPER = tex`Caf${'\xe9'}.
\begin{equation}\label{eq:end} L_n'(1) = \frac{n(n-1)}{2}, \quad n \ge 0 \end{equation}
\[ x^2 + y^2 = 1 \]`;

describe('verify and report on a document', () => {
  let folder: string;
  beforeEach(() => (folder = fs.mkdtempSync(path.join(os.tmpdir(), 'exactfem-'))));
  afterEach(() => fs.rmSync(folder, { recursive: true }));
  function save(name: string, text: string) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text, 'latin1');
    return file;
  }

  it('prints file:line, and fails only with nothing guessed', async () => {
    const paper = save('paper.tex', PAPER);
    const { status, stdout } = await cli(['verify', paper]);
    expect(status).to.equal(0);
    expect(stdout).to.contain(`${paper}:2: doubtful (eq:end)`).and.not.contain(':3:');
    expect(stdout).to.contain('2 formulas: 1 doubtful, 1 skipped');
    expect((await cli(['verify', paper, '--skipped'])).stdout).to.contain(`${paper}:3: skipped`);

    const notation = save('notation.claims', 'let L(n, x) = legendre(n, x)\n');
    const { claims } = await cliJson(['verify', paper, '--with', notation], { status: 1 });
    expect(claims[0]).to.deep.include({ name: 'eq:end', file: paper, line: 2, assumed: [] });
    expect(claims.map(({ verdict }) => verdict)).to.deep.equal(['refuted', 'skipped']);
  });

  it('still reads a claim file of any name', async () => {
    const file = save('lemmas.md', '# Lemmas\nclaim one: 1 + 1 = 2\n');
    expect((await cli(['verify', file])).stdout).to.contain('1 claim: 1 proved');
  });

  it('follows no link out of the folder, and lets --out replace no included file', async () => {
    save('outside/part.tex', tex`\[ 1 + 1 = 3 \]`);
    const part = save('paper/part.tex', tex`\[ 1 + 1 = 2 \]`);
    const paper = save('paper/main.tex', tex`\input{part} \input{link} \input{linked/part}`);
    fs.symlinkSync('../outside/part.tex', path.join(folder, 'paper/link.tex'));
    fs.symlinkSync('../outside', path.join(folder, 'paper/linked'));
    const { claims, warnings } = await cliJson(['verify', paper]);
    expect(claims.map(({ file }) => file)).to.deep.equal([part]);
    expect(warnings.filter(({ message }) => message.includes('leads out'))).to.have.length(2);
    expect(await cliError(['verify', paper, '--out', part])).to.contain('would replace');
  });

  it('writes a page on which the text of the paper stays text', async () => {
    const markup = tex`\[ \text{<b id=x>} \href{javascript:a}{b} = 1 \label{<i id=y>} \]`;
    const { stdout } = await cli(['report', save('paper.tex', PAPER + markup)]);
    for (const part of ['As written', 'As read', 'Legendre', '3 formulas: 1 doubtful, 2 skipped'])
      expect(stdout).to.contain(part);
    expect(stdout).to.not.match(/<b id|<i id|href="javascript/);
  });

  it('recomputes under --watch only what changed, also in an included file', async () => {
    const paper = save('paper.tex', tex`\[ 1 + 1 = 2 \] \input{part}`);
    save('part.tex', tex`\[ 2 + 2 = 5 \]`);
    const command = path.join(PROJECT_ROOT, 'dist/bin/exactfem.js');
    const child = spawn(process.execPath, [command, 'verify', paper, '--watch']);
    let output = '';
    child.stdout.on('data', (chunk) => (output += chunk));
    const until = async (text: string) => {
      while (!output.includes(text)) await once(child.stdout, 'data');
    };
    try {
      await until('1 proved, 1 refuted');
      save('part.tex', `\n\\[ 2 + 2 = 4 \\]`);
      await until('2 proved');
      expect(output).to.contain('2 formulas: 2 proved; 1 recomputed');
    } finally {
      child.kill();
    }
  });
});
