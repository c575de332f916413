import { expect } from 'chai';
import { verifyDocument } from '../../../symbolic/latex/document.js';

const tex = String.raw;
const found = (text: string, options = {}) =>
  verifyDocument(text, { file: 'a.tex', ...options }).claims.map(
    ({ file, line, verdict }) => `${file}:${line} ${verdict}`,
  );
const TRUE = tex`\frac12 + \frac13 = \frac56`;
const FALSE = tex`\frac12 + \frac13 = \frac25`;

describe('the displays of a document', () => {
  it('are found in every delimiter, at the line where the formula starts', () => {
    const environments = ['equation', 'equation*', 'displaymath', 'gather', 'align*', 'multline'];
    const text = [
      `$$${TRUE}$$ and $a$$b$ or $${FALSE}$ costs \\$5`,
      `\\[\n${TRUE} \\]`,
      ...environments.map((name) => `\\begin{${name}} ${TRUE} \\end{${name}}`),
      tex`\begin{alignat}{2} ${TRUE} \end{alignat}`,
    ].join('\r\n');
    expect(found(text)).to.deep.equal([1, 3, 4, 5, 6, 7, 8, 9, 10].map((n) => `a.tex:${n} proved`));
  });

  it('are not taken from comments, verbatim text, macro bodies or after the end', () => {
    const text = tex`% \[ ${FALSE} \]
\begin{verbatim} \[ ${FALSE} \] \end{verbatim} \verb|$$| \url{a%20b} 5\% \[ ${TRUE} \]
\begin{comment} \[ ${FALSE} \] \end{comment}
\iffalse \ifx\a\b \fi \[ ${FALSE} \] \else \[ ${TRUE} \] \fi
\newcommand{\unused}{\[ ${FALSE} \]} a line \\[2pt] break
\end{document} \[ ${FALSE} \]`;
    expect(found(text)).to.deep.equal(['a.tex:2 proved', 'a.tex:4 proved']);
  });

  it('may be opened by macros, and use the macros in force where they stand', () => {
    const text = tex`\def\be{\begin{equation}} \newcommand\ee{\end{equation}}
\newcommand{\eq}[1]{\[#1\]} \newenvironment{mine}{\begin{equation}}{\end{equation}}
\newcommand{\half}{\frac12} \be \half + \half = 1 \ee
\renewcommand{\half}{\frac13} \eq{\half + \half = 1}
\begin{mine} ${TRUE} \end{mine}`;
    expect(found(text)).to.deep.equal(['a.tex:3 proved', 'a.tex:4 refuted', 'a.tex:5 proved']);
  });

  it('go on after an endless macro, an unreadable row and an open display', () => {
    const text = tex`\def\loop{x\loop} \[ \loop = 1 \]
\begin{align} \oint_\Gamma u &= 0, \\
 ${TRUE} \end{align} $$ x

$$ ${TRUE} $$`;
    expect(found(text).join()).to.equal(
      'a.tex:1 skipped,a.tex:2 skipped,a.tex:3 proved,a.tex:5 proved',
    );
    expect(verifyDocument(text).warnings[0]).to.include({ line: 3 });
  });

  it('are not swallowed by one that is left open', () => {
    expect(found(`\\[ x \n\\[ ${TRUE} \\]`)).to.deep.equal(['a.tex:2 proved']);
  });

  it('join the rows of a chain, and keep labels and formulas apart', () => {
    const { claims } = verifyDocument(tex`\begin{align}
(a+b)^2 &= (a+b)(a+b) \nonumber \\[1ex] &= a^2 + 2ab \\ &\quad + b^2, \label{square} \\
-(a-b) &= b-a \label{sign} \end{align}
\begin{multline} (a+b)^3 = a^3 + 3a^2b \\ + 3ab^2 + b^3 \label{cube} \end{multline}
\begin{equation}\label{split} \begin{split} 2(a+b) &= a + b \\ &+ a + b \end{split} \end{equation}
\begin{eqnarray} a - a &=& 0, \qquad 2a = a + a \label{two} \end{eqnarray}`);
    expect(claims.map(({ name }) => name).join()).to.equal('square,sign,cube,split,two,two');
    expect(claims.map(({ verdict }) => verdict)).to.deep.equal(new Array(6).fill('proved'));
    expect(claims[0].statement.split(' = ')).to.have.length(3);
  });

  it('come from included files, but only from inside the folder', () => {
    const files = {
      'own.sty': tex`\newcommand{\half}{\frac12}`,
      'parts/one.tex': tex`\input{two} \input{paper}`,
      'two.tex': `\n\\[ 2 \\cdot \\half = 1 \\]`,
    };
    const asked: string[] = [];
    const text = tex`\usepackage{amsmath,own} \include{parts/one}
\input{../secret} \input{/secret} \input{parts/../../secret} \input missing`;
    const readInput = (path: string) => (asked.push(path), files[path]);
    const { claims, warnings } = verifyDocument(text, { file: 'x/paper.tex', readInput });
    expect(claims).to.have.length(1);
    expect(claims[0]).to.include({ file: 'x/two.tex', line: 2, verdict: 'proved' });
    expect(asked.join()).to.not.contain('secret');
    expect(warnings.map(({ message }) => message.split(' is not read')[0])).to.deep.equal([
      'paper',
      '../secret',
      '/secret',
      'parts/../../secret',
      'missing',
    ]);
  });

  it('are found in Markdown, outside code and comments', () => {
    const text = [
      `It costs $5, or 10% more: $$${TRUE}$$`,
      `\`$$${FALSE}$$\` <!-- $$${FALSE}$$ -->`,
      ...['```python', `$$${FALSE}$$`, '```', '', `    $$${FALSE}$$`, ''],
      ...['```math', TRUE, '```'],
      ...['> $$', `> ${TRUE}`, '> $$'],
      `<!-- exactfem: skip --> $$${FALSE}$$`,
    ].join('\n');
    expect(found(text, { file: 'a.md' }).join()).to.equal(
      'a.md:1 proved,a.md:10 proved,a.md:13 proved,a.md:15 skipped',
    );
  });

  it('are found in the Markdown cells of a notebook, at the lines of its file', () => {
    const cells = [
      { cell_type: 'markdown', source: tex`$\newcommand{\half}{\frac12}$` },
      { cell_type: 'code', source: [`"$$${FALSE}$$"`] },
      { cell_type: 'markdown', metadata: { source: 'x' }, source: ['Text\n', '$$\\half = 1/3$$'] },
    ];
    const text = JSON.stringify({ cells }, null, 1);
    const line = text.split('\n').findIndex((row) => row.includes('1/3')) + 1;
    const { claims } = verifyDocument(text, { file: 'a.ipynb' });
    expect(claims).to.have.length(1);
    expect(claims[0]).to.include({ line, cell: 3, verdict: 'refuted' });
    expect(() => verifyDocument('{', { file: 'a.ipynb' })).to.throw('not a Jupyter notebook');
  });
});
