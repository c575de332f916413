import assert from 'node:assert/strict';
import fc from 'fast-check';
import { InputError } from '../../../../symbolic/base/errors.js';
import { parseExpression } from '../../../../symbolic/expression/parse.js';
import { printExpression } from '../../../../symbolic/expression/print.js';
import { printReading, readFormula } from '../../../../symbolic/formulas/latex/formula.js';
import { checkSeeded } from '../../../support/arbitraries.js';

const read = (text, context = {}) => readFormula({ text, offset: 0 }, context);

/** The rows of a table whose columns `==>` sets apart. */
const rows = ({ raw: [text] }) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.split('==>').map((cell) => cell.trim()));

function conditionsOf({ ranges, constraints }) {
  const end = (bound, open, closed) =>
    bound ? `${bound.isOpen ? open : closed}${printExpression(bound.at)}` : '';
  return [
    ...ranges.map(
      ({ name, isInteger, lower, upper }) =>
        `${isInteger ? 'integer' : 'real'} ${name}${end(lower, ' > ', ' >= ')}${end(upper, ' < ', ' <= ')}`,
    ),
    ...constraints.map((one) =>
      one.parity
        ? `${printExpression(one.of)} ${one.parity}`
        : `${printExpression(one.left)} ${one.relation} ${printExpression(one.right)}`,
    ),
  ].join(', ');
}

describe('LaTeX that all read in one way', () => {
  for (const [latex, plain] of rows`
    \frac12 + \tfrac{a}{b} + {a+1 \over b} + \frac\pi2  ==>  1/2 + a/b + (a + 1)/b + pi/2
    \binom nk {n+1 \choose k}                           ==>  binomial(n, k)*binomial(n + 1, k)
    \left( a \over b \right)^2                          ==>  (a/b)^2
    \bigl[a + b\bigr]\Big\{c - 1\Big\}                  ==>  (a + b)*(c - 1)
    \lfloor n/2 \rfloor + \left\lceil x \right\rceil    ==>  floor(n/2) + ceil(x)
    |x| - 2|y| + |2|x| - 1| + \lvert z \rvert^2         ==>  abs(x) - 2*abs(y) + abs(2*abs(x) - 1) + abs(z)^2
    ||x| - |y||                                         ==>  abs(abs(x) - abs(y))
    n(n+1)/2 + a/b \cdot c                              ==>  n*(n + 1)/2 + a/b*c
    2n! + (2n)! + n!^2                                  ==>  2*n! + (2*n)! + (n!)^2
    \frac{(2n-1)!!}{(2n)!!}                             ==>  (2*n)!/(2^n*n!)/(2^n*n!)
    \sin x \cos x + \sin^2 x + \cos n\theta             ==>  sin(x)*cos(x) + sin(x)^2 + cos(n*theta)
    \cos 2\pi x + \sin\frac{x}{2} + \ln|x| + \log_2 y   ==>  cos(2*pi*x) + sin(x/2) + log(abs(x)) + log(y)/log(2)
    \cos\theta\, r + \sin x\, e^{x} + \sin x/\cos x     ==>  cos(theta)*r + sin(x)*exp(x) + sin(x)/cos(x)
    \mathrm{e}^{-x^2/2} + \sec x + sin(x)               ==>  exp(-x^2/2) + 1/cos(x) + sin(x)
    \sqrt2 + \sqrt[4]{x} + \max\{a, b, c\}              ==>  sqrt(2) + x^(1/4) + max(max(a, b), c)
    \Gamma(n + \tfrac12) \delta_{mn} \delta_{n+1,0}     ==>  gamma(n + 1/2)*kronecker(m, n)*kronecker(n + 1, 0)
    \sum_{k=0}^n k + 1                                  ==>  sum(k, k, 0, n) + 1
    \sum\limits_{0 \le i < j \le n} ij                  ==>  sum(sum(i*j, i, 0, j - 1), j, 1, n)
    \sum_{k \ge 1} 2^{-k} / \sum_{k=1}^n k              ==>  sum(2^(-k), k, 1, infinity)/sum(k, k, 1, n)
    \prod_{k=1}^n 2k \prod_{j=1}^n j                    ==>  product(2*k, k, 1, n)*product(j, j, 1, n)
    \lim_{x \to 0} \frac{\sin x}{x}                     ==>  limit(sin(x)/x, x, 0)
    \int_0^1 x + 1 \,\mathrm{d}x + 2                    ==>  integrate(x + 1, x, 0, 1) + 2
    \int_0^1\!\int_0^x xy \,dy\,dx                      ==>  integrate(integrate(x*y, y, 0, x), x, 0, 1)
    \int_0^1 dx \int_0^x {\rm d}y\, xy                  ==>  integrate(integrate(x*y, y, 0, x), x, 0, 1)
    \int_{-\infty}^\infty \frac{dx}{1 + x^2}            ==>  integrate(1/(1 + x^2), x, -infinity, infinity)
    \int_0^1 d\,t^{d-1} dt + d(d+1)                     ==>  integrate(d*t^(d - 1), t, 0, 1) + d*(d + 1)
    \frac{d^n}{dx^n} (x^2-1)^n + x                      ==>  diff((x^2 - 1)^n, x, n) + x
    \frac{d}{dx}\left[x^2\right] x                      ==>  diff(x^2, x)*x
    \left(\frac{d}{dx}\right)^n x^m                     ==>  diff(x^m, x, n)
    \partial_x^2 x^3 + \partial_{xy} x^2 y              ==>  diff(x^3, x, 2) + diff(diff(x^2*y, y), x)
    \frac{\partial^2 (xy)}{\partial x \partial y}       ==>  diff(diff(x*y, y), x)
    \left. x^2 + x \right|_{x=1}                        ==>  subs(x^2 + x, x, 1)
    \Big[x^2\Big]_0^1                                   ==>  subs(x^2, x, 1) - subs(x^2, x, 0)
    \|x^n\|_{L^2(0,1)}^2 + |x|_{H^1(0,1)}               ==>  integrate((x^n)^2, x, 0, 1) + sqrt(integrate(diff(x, x, 1)^2, x, 0, 1))
    \begin{vmatrix} 1 & x \\ 1 & y \end{vmatrix}        ==>  det([[1, x], [1, y]])
    \begin{bmatrix} 1 & 2 \\ 3 & 4 \end{bmatrix}^T \begin{pmatrix} x \\ y \end{pmatrix}  ==>  transpose([[1, 2], [3, 4]])*[x, y]
    \begin{cases} 0, & m \ne n, \\ 1, & \text{if $m = n$}. \end{cases}  ==>  if(m != n, 0, 1)
    \left\{\begin{array}{ll} x & x \in [0,1) \\ 2 & \mbox{otherwise} \end{array}\right.  ==>  if(0 <= x < 1, x, 2)
    \left( a + \right. \\ \left. + b \right) - \\ - c   ==>  (a + b) - c
    \lambda_1 (2\lambda_1 - 1) + \varphi + \hat x       ==>  lambda1*(2*lambda1 - 1) + phi + xhat
  `) {
    it(latex, () => {
      const reading = read(latex);
      assert.equal(printReading(reading), printExpression(parseExpression(plain)));
      assert.deepEqual(reading.guesses, []);
    });
  }
});

describe('LaTeX that is read under a stated guess', () => {
  for (const [latex, ...readings] of rows`
    L_n(x)                     ==>  legendre(n, x)  ==>  laguerre(n, x)
    L_n^{(2)}(x)               ==>  laguerre(n, 2, x)  ==>  diff(legendre(n, x), x, 2)  ==>  diff(laguerre(n, x), x, 2)
    L_n^2(x)                   ==>  legendre(n, x)^2  ==>  laguerre(n, x)^2
    P_n^{(\alpha,\beta)}(-x)   ==>  jacobi(n, alpha, beta, -x)
    C_n^\lambda(x) U_n(x)      ==>  gegenbauer(n, lambda, x)*chebyshev_u(n, x)
    T_n'(1)                    ==>  subs(diff(chebyshev(n, x), x), x, 1)
    \frac{dP_n}{dx}(1)         ==>  subs(diff(legendre(n, x), x), x, 1)
    \int_0^1 P_m P_n\,dt       ==>  integrate(legendre(m, t)*legendre(n, t), t, 0, 1)
    (a)_n                      ==>  pochhammer(a, n)  ==>  pochhammer(a - n + 1, n)
    e^2                        ==>  exp(2)  ==>  e^2
    \sin(n+1)\theta            ==>  sin((n + 1)*theta)  ==>  sin(n + 1)*theta
    \sin^{-1} x                ==>  asin(x)  ==>  sin(x)^(-1)
    [n/2]                      ==>  floor(n/2)  ==>  n/2
    1 + 3 + \dots + (2n-1)     ==>  sum(2*k - 1, k, 1, n)
    1 + 2^2 + \cdots + (p+1)^2 ==>  sum(k^2, k, 1, p + 1)
    2^0 + 2^1 + ... + 2^n      ==>  sum(2^k, k, 0, n)
    \binom n0 + \binom n1 + \dots + \binom nn   ==>  sum(binomial(n, k), k, 0, n)
    1 - \frac12 + \dots + \frac{(-1)^{n+1}}{n}  ==>  sum((-1)^(k + 1)/k, k, 1, n)
    2 \cdot 4 \cdots 2n        ==>  product(2*k, k, 1, n)
    n(n-1) \cdots 2 \cdot 1    ==>  product(k, k, 1, n)
    1 \cdot 2 \cdots (n-1)n    ==>  product(k, k, 1, n)
    x(x+1) \cdots (x+n-1)/n!   ==>  product(x + k, k, 0, n - 1)/n!
  `) {
    it(latex, () => {
      const reading = read(latex);
      assert.notEqual(reading.guesses.length, 0);
      const rivals = reading.guesses.flatMap((guess) => guess.rivals).map((rival) => rival.read());
      assert.deepEqual([reading, ...rivals].map(printReading), readings);
    });
  }

  it('guesses no standard notation if told not to', () => {
    const { unknown } = read('P_n^{(a,b)}(x)', { mayGuess: false });
    assert.deepEqual(
      unknown.map(({ name, args }) => [name, ...args.map((arg) => printExpression(arg))]),
      [['P', 'n', 'a', 'b', 'x']],
    );
  });

  it('marks a guess whose rival it cannot read', () => {
    for (const latex of ['i^2', 'x(y + 1)', 'u^{n+1}', '\\sqrt{x^2} = \\pm x', '\\partial_x (ux)'])
      assert.throws(() => read(latex).guesses[0].rivals[0].read(), { code: 'unsupported' }, latex);
  });
});

describe('LaTeX that reads in two ways', () => {
  for (const [latex, ...readings] of rows`
    a/bc                        ==>  a/b*c  ==>  a/(b*c)
    \sin x/2                    ==>  sin(x)/2  ==>  sin(x/2)
    \cos\theta x                ==>  cos(theta)*x  ==>  cos(theta*x)
    \cos n\arccos x             ==>  cos(n)*acos(x)  ==>  cos(n*acos(x))
    |a|b|c|                     ==>  abs(a)*b*abs(c)  ==>  abs(a*abs(b)*c)
    2\frac12                    ==>  2*1/2  ==>  2 + 1/2
    {a+b}^2                     ==>  (a + b)^2  ==>  a + b^2
    \sum_{k=0}^n k + k^2        ==>  sum(k, k, 0, n) + k^2  ==>  sum(k + k^2, k, 0, n)
    \prod_{k=1}^n k y           ==>  product(k, k, 1, n)*y  ==>  product(k*y, k, 1, n)
    \frac{d}{dx} x^2 \sin x     ==>  diff(x^2, x)*sin(x)  ==>  diff(x^2*sin(x), x)
    \int_0^1 x\,dx\, x          ==>  integrate(x, x, 0, 1)*x  ==>  integrate(x*x, x, 0, 1)
    x + x^2 \big|_{x=1}         ==>  x + subs(x^2, x, 1)  ==>  subs(x + x^2, x, 1)
    1 + 2 + \dots + 2^n         ==>  sum(k, k, 1, 2^n)  ==>  sum(2^k, k, 0, n)
    a = b \\ -c = d             ==>  a = b and -c = d  ==>  a = b - c = d
  `) {
    it(latex, () => {
      assert.throws(
        () => read(latex),
        ({ code, message }) =>
          code === 'ambiguous' && message.includes(`as ${readings.join(' or as ')};`),
      );
    });
  }
});

describe('LaTeX that is refused', () => {
  for (const [latex, code] of rows`
    x^10                        ==>  ambiguous
    e^{i\pi}                    ==>  ambiguous
    dx = 2\,dt                  ==>  ambiguous
    \frac{d}{dx} P_n(1)         ==>  ambiguous
    \partial_t u                ==>  unsupported
    \frac{dy}{dx}               ==>  unsupported
    \frac{d^2}{dx} x            ==>  syntax
    \int x\,dx                  ==>  unsupported
    \int_0^1 x\,d\mu(x)         ==>  unsupported
    \sum_k k                    ==>  unsupported
    \sum_{k=0}^n{}' k           ==>  unsupported
    \lim_{x \to 0^+} x          ==>  unsupported
    1 + 3 + \dots + n           ==>  unsupported
    0.333\ldots                 ==>  unsupported
    (a, b) = 0                  ==>  unsupported
    \|x\|                       ==>  unsupported
    \{x\} + [x]                 ==>  unsupported
    \mathbf{u} \cdot \mathbf{v} ==>  unsupported
    a \approx b                 ==>  unsupported
    x = 1 \text{ for some } x   ==>  unsupported
    x = 1{,}5                   ==>  syntax
    \frac{1}{2                  ==>  syntax
    (a + b                      ==>  syntax
    |a + b                      ==>  syntax
    a +                         ==>  syntax
  `) {
    it(latex, () =>
      assert.throws(
        () => read(latex),
        (error) => error.code === code && error.place !== undefined,
      ),
    );
  }

  it('refuses deep nesting as past a limit', () => {
    for (const [open, close] of [
      ['(', ')'],
      ['{', '}'],
      ['\\sqrt{', '}'],
      ['\\sin', ''],
      ['\\sum_{k=0}^1', ''],
    ])
      assert.throws(
        () => read(`${open.repeat(2000)} x${close.repeat(2000)}`),
        { code: 'limit' },
        open,
      );
  });

  it('answers any run of tokens with a reading or an InputError', () => {
    const pieces =
      String.raw`x n P_n L e d dx 2 + - = \le / ! ' ^ _ { } ( ) [ ] | \| , & \\ \frac \sqrt \sin \sum_{k=0}^n \prod_{k=1}^n \int_0^1 \lim_{x\to0} \frac{d}{dx} \partial_x \nabla \Delta \dots \left. \right| \left( \right) \over \pm := \quad \text{for} \text{odd} \in \delta \hat \mathrm \begin{cases} \end{cases} \begin{pmatrix} \end{pmatrix} {} ()`.split(
        ' ',
      );
    checkSeeded(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 9 }), (tokens) => {
        try {
          printReading(read(tokens.join(' ')));
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
      }),
      3000,
    );
  });
});

describe('defined symbols', () => {
  const definitions = new Map(
    Object.entries({ L: 'n x', Ptilde: 'n a b x', c: 'n', f: 'x', h_K: '' }).map(([name, list]) => [
      name,
      { parameters: list.split(' ').filter(Boolean) },
    ]),
  );
  for (const [latex, plain] of rows`
    L_n^2(x) + L_n^{(2)}(x)               ==>  L(n, x)^2 + diff(L(n, x), x, 2)
    \tilde{P}_n^{(a,b)}(x) \tilde P_n^{a,b}(1)  ==>  Ptilde(n, a, b, x)*Ptilde(n, a, b, 1)
    c_n (x + 1) + f(x + 1) + h_K (x + 1)  ==>  c(n)*(x + 1) + f(x + 1) + h_K*(x + 1)
    L_n'(n) + f''(2x)                     ==>  subs(diff(L(n, t), t), t, n) + subs(diff(f(t), t, 2), t, 2*x)
    L_n^{(\alpha)}(x)                     ==>  laguerre(n, alpha, x)
    g_n(x) := x^n, \quad g_2(3) = 9       ==>  g := x^n and g(2, 3) = 9
  `) {
    it(latex, () => assert.equal(printReading(read(latex, { definitions })), plain));
  }

  it('takes no subscript for the point of a function', () => {
    assert.throws(() => read('f_x', { definitions }), { code: 'ambiguous' });
    assert.throws(() => read('c_n(x)', { definitions }), /do not fit its definition c\(n\)/);
  });

  it('takes e, i and d for variables once they are declared', () => {
    assert.equal(printReading(read('e^i + dx', { variables: ['e', 'i', 'd'] })), 'e^i + d*x');
  });
});

describe('statements and conditions', () => {
  for (const [latex, statement, conditions] of rows`
    \begin{equation}\label{a} x^2 \geq 0. \end{equation}            ==>  x^2 >= 0  ==>
    a &= b \\ &\quad + c \nonumber \\ &\le 2                         ==>  a = b + c <= 2  ==>
    (\pm 1)^n = 1 \mp 0                                             ==>  1^n = 1 - 0 and (-1)^n = 1 + 0  ==>
    x^n \le 1, \qquad n \ge 1, \; x \in (0,1]                       ==>  x^n <= 1  ==>  integer n >= 1, real x > 0 <= 1
    x^2 \le 1 \quad \text{for all } |x| < 1                         ==>  x^2 <= 1  ==>  real x > -1 < 1
    k! \le n! \quad (k = 0, \dots, n, \ n \in \mathbb{N}_0)         ==>  k! <= n!  ==>  integer n >= 0, integer k >= 0 <= n
    \delta_{mn} = 0, \quad m, n = 1, 2, \ldots, \quad m \neq n      ==>  kronecker(m, n) = 0  ==>  integer m >= 1, integer n >= 1, m != n
    \delta_{ij} \le 1, \quad 0 \le i, j \le p                       ==>  kronecker(i, j) <= 1  ==>  integer i >= 0 <= p, integer j >= 0 <= p
    (-1)^n = -1 \text{ if $n$ is odd}                               ==>  (-1)^n = -1  ==>  integer n, n odd
    \alpha + \beta = \beta + \alpha, \quad \alpha, \beta > -1       ==>  alpha + beta = beta + alpha  ==>  real alpha > -1, real beta > -1
    x^2 = 1 - \sin^2 t \text{ where } x = \cos t                    ==>  cos(t)^2 = 1 - sin(t)^2  ==>
  `) {
    it(latex, () => {
      const reading = read(latex);
      assert.deepEqual(
        [printReading({ ...reading, ranges: [] }), conditionsOf(reading)],
        [statement, conditions],
      );
    });
  }
});

describe('notation that only looks standard', () => {
  it('keeps every argument of an incomplete gamma or beta function', () => {
    const { unknown } = read(String.raw`\Gamma(a; x) = B(a, b; x)`);
    assert.deepEqual(
      unknown.map(({ name, args }) => `${name} ${args.length}`),
      ['Gamma 2', 'B 3'],
    );
  });

  it('takes a letter of counts for a real variable if its range ends at 1', () => {
    assert.equal(conditionsOf(read(String.raw`p^2 \le p, \quad 0 < p \le 1`)), 'real p > 0 <= 1');
  });
});
