import assert from 'node:assert/strict';
import { describeClaim } from '../../../../symbolic/claims/notation.js';
import { readClaims } from '../../../../symbolic/claims/reading/read-claims.js';
import { verifyClaim } from '../../../../symbolic/claims/verify.js';

const tex = String.raw;
const claimOf = (text) => readClaims(text).claims[0];
const decide = (text) => verifyClaim(claimOf(text));

describe('LaTeX in claim files', () => {
  for (const [verdict, text] of [
    ['proved', tex`claim a: $\sum_{k=0}^n k$ = n*(n + 1)/2 for n >= 0`],
    ['proved', tex`claim a: $$ 1 + 3 + \dots + (2n-1) = n^2. $$ for n >= 1`],
    ['proved', tex`claim a: \[ x^2 \le x, \quad x \in [0,1] \]`],
    ['proved', tex`claim a: \begin{equation}\label{e:a} 7!! = 105 \end{equation}`],
    ['proved', 'claim a: $\\def\\sq#1{#1^2}\n\\sq{(-x)} = \\sq x$\nclaim b: 1 = 1'],
    ['proved', tex`claim a: \newcommand{\h}{\tfrac12} $\h + \h = 1$ # costs $1`],
    ['proved', 'let $f_n(x) = x^n$\n' + tex`claim a: $f_n'(1) = n$ for $n \ge 1$`],
    ['proved', tex`claim a: $\Gamma(\gamma + 1) = \gamma \Gamma(\gamma)$ for real gamma > 0`],
    ['proved', 'claim a: Sum[k, {k, 1, n}] == Binomial[n + 1, 2] for n >= 1'],
    ['refuted', tex`claim a: $(\pm 1)^3 = 1$`],
    ['refuted', tex`claim a: $1 + 1 = 2, \quad 2 \cdot 2 = 5$`],
    ['refuted', 'let L(n, x) = legendre(n, x)\nclaim a: $L_n(0) = 1$ for n in 0..3'],
  ]) {
    it(text, () => assert.equal(decide(text).verdict, verdict));
  }

  it('holds a claim to the conditions inside and outside the dollars', () => {
    const { domain } = describeClaim(
      claimOf(
        tex`claim a: $x^k \le n, \quad x \in [0,1], \ k \le n$ for n >= 1, k >= 0, real x in [0, 1]`,
      ),
    );
    assert.equal(domain, 'integer n >= 1, integer 0 <= k <= n, real 0 <= x <= 1');
  });

  it('does not guess a symbol whose definition has an error', () => {
    const errors = [];
    const { claims } = readClaims(
      'let L(n, x) = laguerre(n,\nclaim a: $L_n(1) = 1$ for n >= 0\nclaim b: $1 = 1$',
      'file',
      (error) => errors.push(error.message),
    );
    assert.deepEqual(
      claims.map(({ name }) => name),
      ['b'],
    );
    assert.match(errors[1], /the definition of L has an error/);
  });

  it('ends open LaTeX at the next statement', () => {
    const errors = [];
    const { claims } = readClaims('claim a: $1 = 1\nclaim b: $1 = 1$', 'file', (error) =>
      errors.push(error.message),
    );
    assert.deepEqual([claims.length, errors.length], [1, 1]);
  });
});

describe('a verdict under a guess', () => {
  it('states the guess', () => {
    const { verdict, note, assumed } = decide('claim a: $L_n(1) = 1$ for n in 0..3');
    assert.deepEqual([verdict, assumed], ['proved', ['L_n is the Legendre polynomial']]);
    assert.match(note, /it is assumed that L_n is the Legendre polynomial/);
  });

  it('is not "refuted" if a rival reading holds', () => {
    const { verdict, method } = decide('claim a: $L_n(0)$ = $L_{n+1}(0)$ for n in 0..3');
    assert.equal(verdict, 'undecided');
    assert.match(method, /fails at n = 0 under a guess, but it is proved if L_n is the Laguerre/);
  });

  it('is not "refuted" if a rival cannot be checked', () => {
    assert.equal(decide('claim a: $i^2 = -1$').verdict, 'undecided');
    assert.equal(decide('let f(n) = $L_n(0)$\nclaim a: f(1) = 1').verdict, 'undecided');
  });

  it('is "refuted" if every reading fails', () => {
    const { verdict, note } = decide('claim a: $L_1(0) = 2$');
    assert.equal(verdict, 'refuted');
    assert.match(note, /it also fails if L_n is the Laguerre polynomial/);
  });
});
