import assert from 'node:assert/strict';
import { evaluate, findClosedForm, toRational } from '../../../lib/index.js';

const tex = String.raw;

describe('LaTeX in evaluate', () => {
  it('stands for a value wherever one may stand', () => {
    assert.equal(evaluate(tex`$\int_0^1 x^3 (1-x)^2 \,dx$`).value, '1/60');
    assert.equal(evaluate(tex`2*$\frac12$ + sum($k^2$, k, 0, 3) # $`).value, '15');
    assert.equal(evaluate(tex`\[ \binom{5}{2} \]`).value, '10');
    assert.equal(evaluate(tex`$x_1$ - x_1`).value, '0');
    assert.equal(findClosedForm(tex`$\sum_{k=0}^n \binom nk$`).value, '2^n');
  });

  it('states its guesses, and makes none where it cannot', () => {
    const { value, notes } = evaluate('$L_2(0)$');
    assert.deepEqual(
      [value, notes],
      ['-1/2', ['it is assumed that L_n is the Legendre polynomial']],
    );
    assert.throws(() => toRational('$L_2(0)$'), /Legendre polynomial, or L_n is the Laguerre/);
  });

  it('says what is wrong', () => {
    assert.throws(() => evaluate('$f(x+1)$'), /the product f\*\(x \+ 1\) or as the function f/);
    assert.throws(() => evaluate(tex`$\phi_n(x)$`), /phi is not defined.*let phi\(n, x\)/);
    assert.throws(() => evaluate(tex`$1 \pm x$`), /two values, 1 \+ x and 1 - x/);
    assert.throws(() => evaluate('$x = 1$'), /a value is expected/);
    assert.throws(
      () => evaluate('1 + $x'),
      ({ message, place }) => /does not end/.test(message) && place.offset === 4,
    );
  });
});
