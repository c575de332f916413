import { expect } from 'chai';
import { verifyDocument } from '../../../symbolic/latex/document.js';

const tex = String.raw;
const results = (text: string) => verifyDocument(text, { file: 'a.tex', timeLimit: 60 }).claims;
const FALSE = tex`\[ \int_0^1 x\,dx = 1 \]`;
const HALF = tex`\[ \int_0^1 x\,dx = \frac{1}{\q} \]`;

/** Each text with the verdicts on all its formulas. */
const CASES = {
  'a standard symbol with a meaning of its own': [
    [tex`\[ P_n(x) := \tilde{P}_n(2x - 1) \] Then \[ P_n(-1) = (-1)^n \]`, 'skipped,skipped'],
    [
      tex`The shifted Legendre polynomials satisfy
        \[ n P_n(x) = (2n-1)(2x-1) P_{n-1}(x) - (n-1) P_{n-2}(x), \quad n \ge 2 \]`,
      'skipped',
    ],
    [tex`The Legendre polynomials are \[ L_n(x) = \frac{d^n}{dx^n} (x^2 - 1)^n \]`, 'skipped'],
    [
      tex`The Legendre polynomials include \[ P_3(x) = \frac12 (5x^2 - 3). \]
        Then \[ \int_{-1}^1 P_3(x)^2\,dx = \frac27 \]`,
      'doubtful,proved',
    ],
  ],
  'a range that the text gives': [
    [tex`\[ \sum_{k=0}^\infty q^k = \frac{1}{1+q}, \quad |q| < 1 \]`, 'doubtful'],
    [tex`For every natural number $n$, \[ \int_{-1}^1 x^2 P_n(x)\,dx = 0. \]`, 'doubtful'],
    [tex`For all real $x$, \[ \sqrt{x^2} = x. \]`, 'skipped'],
    [
      tex`\begin{align} P_n(0) &= 0 \\ P_n(-1) &= -1 \qquad n \text{ odd} \end{align}`,
      'proved,proved',
    ],
  ],
  'a definition that has lapsed, or that varies': [
    [
      tex`\[ f(x) := x^2 \] Here $f(x) = x^3$, so \[ \int_0^1 f(x)\,dx = \frac14 \]`,
      'skipped,skipped',
    ],
    [tex`\[ f(x) := x^2 \] Then $f(x) = 0$ at 0. Also \[ f(2) = 5 \]`, 'skipped,refuted'],
    [tex`\[ c := 2 \] Now $c = 3$. \[ \int_0^c x\,dx = \frac92 \]`, 'skipped,skipped'],
    [
      tex`\[ a := 2 \] \[ b := a + 1 \] \[ a := 5 \] \[ b^2 = 9 \]`,
      'skipped,skipped,skipped,skipped',
    ],
    [
      tex`\[ f(x) := x \] for $x \in [0,1]$, else 0. So \[ \int_0^2 f(x)\,dx = \frac12 \]`,
      'skipped,doubtful',
    ],
    [
      tex`\[ r := x^2 \] \[ \frac{d}{dx}(xr) = r \] \[ \frac{d}{dx}(xr) = 3r \]`,
      'skipped,doubtful,proved',
    ],
  ],
  'another convention, or no claim': [
    [tex`\[ \sum_{k=1}^n 2k - 1 = n^2, \quad n \ge 1 \]`, 'doubtful'],
    [tex`\[ \sum_{k=1}^n 2k - 3 = n^2, \quad n \ge 1 \]`, 'refuted'],
    [tex`\begin{align} 2 \cdot 3 &= 3 + 3 && \text{(by definition)} \\ &= 6 \end{align}`, 'proved'],
    [
      tex`\[ \log 100 = 2 \] \[ \sin 30 = \frac12 \] \[ 2^4 = 1 \bmod 5 \]`,
      'doubtful,doubtful,doubtful',
    ],
    [tex`\[ \ln 100 = 2 \]`, 'refuted'],
    [tex`In $\mathbb{F}_2$ we have \[ 1 + 1 = 0. \]`, 'skipped'],
    [tex`\[ \delta_{11} = \frac13 \]`, 'skipped'],
    [tex`Then \[ \sum_{k=1}^n k = 55, \quad n \ge 1 \] has the solution 10.`, 'skipped'],
    [tex`The trapezoidal rule gives \[ \int_0^1 x^2\,dx = \frac12. \]`, 'skipped'],
  ],
  'a formula over several displays': [
    [tex`\[ 5 \] \[ -1 - 1 = -2 \]`, 'skipped,proved'],
    [tex`$$ \sum_{k=1}^3 k = 1 + 2 $$ $$ + 3 = $$ $$ 6 $$`, 'proved'],
    [tex`\[ 1 + 1 = 2 \] \[ + 1 \]`, 'refuted'],
    [tex`\[ 1 + 1 = 2 \] \[ -1 - 1 = -2 \]`, 'proved,proved'],
  ],
  'rows that are formulas of their own': [
    [tex`\begin{align} 1 + 1 &= 2 \\ 2 + 2 \\ &= 4 \end{align}`, 'proved,proved'],
    [tex`\begin{align} 1 + 1 &= 2 \\ \pm 1 &= (\pm 1)^3 \end{align}`, 'proved,proved'],
    [tex`\begin{align} 1 + 1 &= 3 - 1 & 2 + 2 &= 5 - 1 \\ &= 2 & &= 4 \end{align}`, 'skipped'],
  ],
  'a macro that changes in a group': [
    [tex`\def\q{2} \begin{proof} \def\q{3} ${HALF} \end{proof} ${HALF}`, 'refuted,proved'],
    [tex`\def\q{3} \begingroup \gdef\q{2} \endgroup ${HALF}`, 'proved'],
  ],
  'text that is not printed': [
    [tex`\newcommand{\ignore}[1]{} \ignore{${FALSE}} \deleted{${FALSE}} \if0 ${FALSE} \fi`, ''],
    [tex`\excludecomment{old} \begin{old} ${FALSE} \end{old}`, ''],
    [tex`\newcommand{\new}[1]{#1} \new{${FALSE}}`, 'refuted'],
    [tex`\newif\ifa \atrue \ifa \def\q{2} \else \def\q{3} \fi ${HALF}`, 'proved'],
    [tex`\newif\ifa \ifa ${FALSE} \else \def\q{2} \fi ${HALF}`, 'proved'],
  ],
};

for (const [kind, cases] of Object.entries(CASES)) {
  describe(`the verdicts with ${kind}`, () => {
    for (const [text, verdicts] of cases)
      it(text, () =>
        expect(
          results(text)
            .map(({ verdict }) => verdict)
            .join(),
        ).to.equal(verdicts),
      );
  });
}

describe('a proof on a guessed range', () => {
  it('names a point outside it where the formula fails', () => {
    const [{ domain, note }] = results(tex`\[ 2^n \ge n^2 \]`);
    expect(domain).to.equal('integer n >= 4');
    expect(note).to.contain('fails at n = 3');
  });
});
