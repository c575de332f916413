import { expect } from 'chai';
import { verify } from '../../../symbolic/claims/verify.js';
import { verifyDocument } from '../../../symbolic/latex/document.js';

const tex = String.raw;
const LEGENDRE = '% exactfem: let L(n, x) = legendre(n, x)\n';
const NORM = tex`\int_{-1}^1 L_n^2(x)\,dx`;

/** The result on the last formula. The time limit is no part of these tests. */
const last = (text: string, options = {}) =>
  verifyDocument(text, { timeLimit: 60, ...options }).claims.at(-1);

/** A text without a display is one itself. */
function each(verdict: string, texts: readonly string[]) {
  for (const text of texts) {
    it(text.replaceAll('\n', ' '), () => {
      const result = last(text.includes('\\[') ? text : `\\[ ${text} \\]`);
      expect(result.verdict, JSON.stringify(result)).to.equal(verdict);
      if (verdict === 'refuted') expect(result.assumed).to.deep.equal([]);
      if (verdict === 'doubtful') expect(result.assumed).to.not.deep.equal([]);
      if (verdict === 'skipped')
        expect(result.reason)
          .to.match(/\w+ \w+/)
          .and.not.contain('fault');
    });
  }
}

describe('a formula of a document', () => {
  describe('is proved', () =>
    each('proved', [
      tex`${NORM} = \frac{2}{2n+1}`,
      tex`L_n(\pm 1) = (\pm 1)^n`,
      tex`|P_4(x)| \le 1`,
      tex`\binom{n}{k} = \frac{n!}{k!\,(n-k)!}`,
      tex`\int_0^1 x^n \,dx = \frac{1}{n+1}`,
      tex`ab \le \frac{a^2 + b^2}{2}`,
      tex`\sqrt{x^2} = x`,
      tex`\[ \int_{-1}^1 P_m(x) P_n(x)\,dx = 0 \] whenever $m \ne n$.`,
      tex`For odd $n$, \[ P_n(0) = 0. \]`,
      tex`\[ S_n := \sum_{k=1}^n k \] \[ S_n = \frac{n(n+1)}{2} \]`,
      tex`\[ b(x) = x(1-x) \] \[ \int_0^1 b(x)\,dx = \frac16 \]`,
      tex`\[ \phi_1(x) = 1-x, \quad \phi_2(x) = x \] \[ \phi_1(x) + \phi_2(x) = 1 \]`,
      tex`\[ \lambda_1 = 1-x, \quad \lambda_2 = x \] \[ \lambda_1 + \lambda_2 = 1 \]`,
      tex`Let $h := 1/n$. Then \[ \sum_{k=1}^n h = 1. \]`,
      tex`\[ x = r\cos\theta \] \[ \int_0^1 x\,dx = \frac12 \]`,
      tex`\[ f(x) = x \] Now let \[ f(x) = x^2. \] \[ f(3) = 9 \]`,
      tex`\[ P_n(x) = \sum_{k=0}^n x^k \] \[ P_n(1) = n + 1 \]`,
      tex`\oint u = 0, \qquad \sum_{k=1}^n k = \binom{n+1}{2}`,
      tex`\[ P_n(x) = 0 \] \[ P_n(1) = 1 \]`,
      tex`I = \int_0^1 x\,dx = \frac12`,
    ]));

  describe('is refuted', () =>
    each('refuted', [
      tex`\int_0^1 x^2\,dx = \frac12`,
      tex`\|u\|_K^2 = \int_0^1 x\,dx = \frac13`,
      tex`\sum_{k=1}^n k = \frac{n(n-1)}{2}, \qquad n \ge 1`,
      tex`x(1-x) \le \frac15 \quad \text{for all } x \in [0,1]`,
      tex`${LEGENDRE}\[ ${NORM} = \frac{2}{2n-1}, \quad n \ge 0 \]`,
      tex`${LEGENDRE}\[ (n+1)L_{n+1}(x) = (2n+1)xL_n(x) + nL_{n-1}(x), \quad n \ge 1 \]`,
      tex`${LEGENDRE}% exactfem: for n >= 0${'\n'}\[ L_n'(1) = n^3 + 7 \]`,
      tex`% exactfem: for real x${'\n'}\[ x^2 = 2 \]`,
      tex`\[ S_n := \sum_{k=1}^n k \] \[ S_n = \frac{n(n-1)}{2}, \quad n \ge 1 \]`,
    ]));

  describe('is doubtful', () =>
    each('doubtful', [
      tex`${NORM} = \frac{2}{2n-1}, \quad n \ge 0`,
      tex`${LEGENDRE}\[ ${NORM} = \frac{2}{2n-1} \]`,
      tex`(a+b)^2 = a^2 - 2ab + b^2`,
      tex`\int_{-1}^1 P_m(x) P_n(x)\,dx = \frac{2}{2n-1}\delta_{mn}`,
      tex`For $n \ge 1$, \[ \sum_{k=1}^n k = n^2. \]`,
      tex`\[ b(x) = x(1-x) \] \[ \int_0^1 b(x)\,dx = \frac13 \]`,
      tex`${LEGENDRE}\[ (n+1)L_{n+1}(x) = (2n+1)xL_n(x) - nL_{n-1}(x), \quad n \ge 0 \]`,
    ]));

  describe('is skipped', () =>
    each('skipped', [
      tex`x^2 + y^2 = 1`,
      tex`x^2 - 3x + 2 = 0`,
      tex`x^2 - x = 0`,
      tex`\tan x = x, \quad x > 0`,
      tex`x + y \le 1, \quad x \ge 0, \quad y \ge 0`,
      tex`-\Delta u = f \quad \text{in } \Omega`,
      tex`\frac{\partial u}{\partial t} - \frac{\partial^2 u}{\partial x^2} = 0`,
      tex`u_t + a u_x = 0`,
      tex`\int_0^1 u v \,dx = 0`,
      tex`\|u - u_h\| \le C h^2`,
      tex`\sum_{k=1}^n k \le C n^2, \quad n \ge 1`,
      tex`x = r\cos\theta, \quad y = r\sin\theta`,
      tex`n \ge 1`,
      tex`i + j + k = p`,
      tex`a_{n+1} = 2a_n + 1, \quad n \ge 0`,
      tex`w_1 + w_2 = \int_{-1}^1 1\,dx`,
      tex`T_n(x) = \cos n\theta`,
      tex`\pi^2/6 = 1.6449`,
      tex`0 = 1`,
      tex`\binom{p+2}{2} = 10`,
      tex`x^2 \le \frac14, \quad x > 0`,
      tex`\frac{d}{dx} \sin(ix) = i \cosh x`,
      tex`1 + 1 = 2 \cdot 3, \qquad \text{on } \partial\Omega`,
      tex`\[ f(x) = x \] \[ f(x) = g(x), \quad f(1) = 2 \]`,
      tex`${LEGENDRE}\[ (1-x^2) L_n'(x) = 0, \quad n \ge 1 \]`,
      tex`${LEGENDRE}The Radau points are the roots of \[ L_{n+1}(x) = L_n(x), \quad n \ge 1. \]`,
      tex`With $h = 1/n$, \[ \sum_{k=1}^n h = 1, \quad n \ge 1. \]`,
      tex`For $n = 2$ this is \[ \sum_{k=1}^n k = 3. \]`,
      tex`Let $L_k$ be the Lagrange basis. Then \[ \sum_{k=0}^n L_k(x) = 1. \]`,
      tex`\[ h = \frac12 \] \[ h = \frac14 \]`,
      tex`\[ f(x) = x^2 \] For any $f$ we ask that \[ \int_0^1 f(x)\,dx = 1. \]`,
      tex`It would be wrong to write \[ \frac12 + \frac13 = \frac25. \]`,
      tex`% exactfem: skip${'\n'}\[ 1 + 1 = 3 \]`,
    ]));

  it('lists each guess of a proof, and starts a count where the formula holds', () => {
    const result = last(tex`\[ \int_{-1}^1 \frac{T_n^2(x)}{\sqrt{1-x^2}}\,dx = \frac\pi2 \]`);
    expect(result).to.include({ verdict: 'proved', domain: 'integer n >= 1' });
    expect(result.statement).to.contain('chebyshev(n, x)');
    expect(result.assumed.join()).to.match(/Chebyshev.*n >= 1/);
  });

  it('takes a rival reading, unless the text names the usual one', () => {
    expect(last(tex`\[ L_n(0) = 1 \]`).assumed.join()).to.contain('Laguerre');
    expect(last(tex`Legendre's polynomials have \[ L_n(0) = 1. \]`).verdict).to.equal('doubtful');
  });

  it('names the declaration that would have it checked', () => {
    const text = tex`\[ \tilde{Q}_n(1) = 1 \]`;
    expect(last(text).declaration).to.equal('% exactfem: let Qtilde(n, x) = ...');
    expect(last(text, { notation: 'let Qtilde(n, x) = x^n' }).verdict).to.equal('proved');
  });

  it('obeys a comment for one formula, and reports one with an error', () => {
    const { claims, errors } = verifyDocument(tex`% exactfem: skip
\[ 1 + 1 = 3 \] \[ 1 + 1 = 3 \] \begin{align} 1 + 1 &= 2, \\
% exactfem: skip
1 + 1 &= 3 \end{align}
% exactfem: for n >=
\[ n + n = n \]`);
    expect(claims.map(({ verdict }) => verdict).join()).to.equal(
      'skipped,refuted,proved,skipped,skipped',
    );
    expect(errors.map(({ line }) => line)).to.deep.equal([5]);
  });

  const slips = {
    'a sign': [tex`${NORM} = \frac{2}{2n-1}`, '2/(2*n + 1)'],
    'a factor': [tex`\sum_{k=1}^n k^2 = \frac{n(n+1)(2n+1)}{30}`, '5*'],
    'an index': [tex`\sum_{k=0}^{n} (2k+1) = n^2`, '(n + 1)^2'],
    'an alternating sign': [tex`P_n(-1) = 1`, '(-1)^n'],
    'a start': [tex`\sum_{k=0}^n (-1)^k \binom{n}{k} = 0, \quad n \ge 0`, 'n >= 1'],
  };
  for (const [slip, [formula, mended]] of Object.entries(slips)) {
    it(`gets a proved repair of ${slip}`, () => {
      const { statement, domain } = last(`\\[ ${formula} \\]`).repair;
      expect(`${statement} for ${domain}`).to.contain(mended);
      expect(verify(`claim a: ${statement} for ${domain}`)[0].verdict).to.equal('proved');
    });
  }
});
