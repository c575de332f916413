import { expect } from 'chai';
import fc from 'fast-check';
import { readTable } from '../../../../../lib/formats/table-input/read.js';
import { checkSeeded } from '../../../../support/arbitraries.js';
import { refusalOf, valuesIn } from '../../../../support/read-values.js';

const RULE = [
  [1 / 6, 1 / 6, 1 / 6],
  [2 / 3, 1 / 6, 1 / 6],
  [1 / 6, 2 / 3, 1 / 6],
];

describe('readTable on source code', () => {
  const rules: Record<string, string> = {
    'spaced.c':
      'static const double r[3][3] = {\n /* x, y, w */\n {1.0 / 6.0, 1.0 / 6.0, 1./6}, /* a */\n {2.0 / 3.0, 1.0/6, 1/6.},\n {1.0/6, 2.0/3, (double)1/6}\n};',
    'header.h':
      '#ifndef RULE_H\n#define RULE_H\n#include <math.h>\n#define N 3\n#define A 1.0/6\n  # define B (2.0/3)\nstatic const double p[N][2] = {{A, A}, {B, A}, {A, B}}, w[] = {A, A, A};\ndouble f(void) { double s = 0; for (int i = 0; i < N; i++) s += w[i]*p[i][0]; return s; }\n#endif',
    'vectors.cpp':
      'namespace q {\nconstexpr double a = 1.0/6;\nconst std::vector<double> w{a, a, a}, y = {a, a, 4*a};\nstd::array<double, 3> x = {a, 4*a, a};\n}',
    'struct.c':
      'const double a = 1.0/6;\nstruct { double x, y, w; } r[] = {{a, a, a}, {4*a, a, a}, {a, 4*a, a}};',
    'continued.m': 'r = [ ...\n 1/6, 1/6, 1/6; ...\n 2/3, 1/6, 1/6; ...\n 1/6, 2/3, 1/6 ];',
    'function.m':
      'function [p, w] = rule()\n%{\nw = [9 9 9];\n%}\na = 1/6; b = 2/3;\np = [a a; b a; a b];\nw = ones(3,1)/6;\nend',
    'entries.m': 'w(1:3) = 1/6; x = w; y = w;\nx(2) = 2/3; y(3) = 2/3;\ndisp(w)',
    'arrays.py':
      'import numpy as np\n"""See [1, 2]."""\na, b = 1/6, 2/3\npts = np.array([[a, a], [b, a], [a, b]])\nw = np.array([1/6]*3)\nprint(pts, w.sum())',
    'function.py':
      'def rule():\n    p = np.array([[1, 1], [4, 1], [1, 4]])\n    return p/6, np.ones(3)/6',
    'columns.jl': 'const a = 1//6\nweights = fill(a, 3)\npoints = [a 4a a\n a a 4a]',
    'module.f90':
      'module m\n use iso_fortran_env, only: wp => real64\n implicit none\n integer, parameter :: n = 3, dp = selected_real_kind(p=15)\n real(dp), parameter :: a = 1.0_dp/6, b = 2/3.0_wp\n real(kind=dp), dimension(2,n), parameter :: p = reshape((/ a, a, & ! c\n   & b, a, a, b /), shape(p))\n real(dp) :: w(n) = [real(dp) :: 1, 1, 1]/6\nend module',
    'fixed.f':
      'C     A RULE\n      SUBROUTINE RULE\n      DOUBLE PRECISION R(3,3), A, B\n      PARAMETER (A = 1.D0/6, B = 2.D0/3)\n      DATA ((R(I,J),J=1,3),I=1,3) / 3*A,\nC     MORE\n     &  B, 2*A,\n     1  A, B, A /\n      END',
    'table.ts':
      'const a = 1 / 6;\nexport const rule: number[][] = [[a, a, a], [4 * a, a, a], [a, 4 * a, a]];',
  };
  for (const [name, text] of Object.entries(rules)) {
    it(`reads ${name}, also without its name`, () => {
      expect(valuesIn(text, name)).to.deep.equal(RULE);
      expect(valuesIn(text.replaceAll('\n', '\r\n'))).to.deep.equal(RULE);
    });
  }

  const meanings: [string, string, string][] = [
    ['t.py', 'M = 2*np.array([[1/4, 1/8]])', '0.5,0.25'],
    ['t.py', 'M = (1/4) * np.array([[2, 1], [1, 2]])', '0.5,0.25;0.25,0.5'],
    ['t.py', 'M = 2*[1, 3]', '1,3,1,3'],
    ['t.py', 'M = [-1//2, -2**2, 2**-1]', '-1,-4,0.5'],
    ['t.py', 'M = 2*np.array([1, 3])\nM[0] = 0.5', '0,6'],
    ['t.m', 'M = [1 2; 3 4]./2;', '0.5,1;1.5,2'],
    ['t.m', 'M = [1 -2, 1 - 2, 1-2, 1 - -2 +1 (2)];', '1,-2,-1,-1,3,1,2'],
    ['t.m', 'M = [2^3^2 1./[2 4]];', '64,0.5,0.25'],
    ['t.jl', 'a = 4\nM = [1/2a 2^3^2 1/2//4]', '0.125,512,2'],
    ['t.c', '#define A 1.0/4\ndouble M[3] = {1/A, -7/2};', '0.25,-3,0'],
    ['t.c', 'typedef int T;\nT M[] = {2.5, 1};', '2,1'],
    ['t.f90', 'real(8) :: M(2) = [2**(-1), 7/2*2]', '0,6'],
    ['t.f90', 'real(8) :: M(2,2)\ndata M /1, 2, 3, 4/', '1,3;2,4'],
    ['t.f', '      PROGRAM P\n      REAL*8 W(2)\n      N = 2.5\n      W = N\n      END', '2,2'],
    [
      't.f',
      '      IMPLICIT REAL*8 (A-H,O-Z)\n      A=2\n      N=2D0\n      X(1)=1/A\n      X(2)=1/N',
      '0.5,0',
    ],
    [
      't.f',
      '      IMPLICIT REAL (X), INTEGER (A)\n      A=2.5\n      X(1)=1D0/3\n      X(2)=A',
      `${Math.fround(1 / 3)},2`,
    ],
    ['t.f90', 'real(8), allocatable :: w(:)\nw = [1, 2]\nw = 0.5d0', '0.5,0.5'],
    ['t.c', 'double w[2];\nw[0] = w[1] = 0.5;', '0.5,0.5'],
    ['t.cpp', 'double w[] = {static_cast<double>(1)/2, static_cast<int>(2.5)};', '0.5,2'],
    [
      't.h',
      '#ifdef __cplusplus\nextern "C" {\n#endif\ndouble w[] = {1, 2};\n#ifdef __cplusplus\n}\n#endif',
      '1,2',
    ],
    ['t.tex', '\\begin{bmatrix}1 & 2\\\\[2pt] 3 & 4\\end{bmatrix}', '1,2;3,4'],
    ['t.m', 'q.x = [1 2]; q.w = [3 4];\nq.w = q.w/2;', '1,1.5;2,2'],
    ['t.py', 'self.M = np.array([1., 2])\nself.M *= 2', '2,4'],
    ['t.jl', 'M = [1/√4, -√9]', '0.5,-3'],
    ['t', 'In [3]: M\nOut[3]:\narray([[1, 2]], dtype=uint8)', '1,2'],
    ['t', 'K[0] = [[1. 2.]\n [3. 4.]]', '1,2;3,4'],
    ['t', '1/4 *\n[[2 1]\n [1 2]]', '0.5,0.25;0.25,0.5'],
    ['t', '-array([[1, 2], [3, 4]]).T', '-1,-3;-2,-4'],
    ['t', "[1 2; 3 4]' / 2", '0.5,1.5;1,2'],
    ['t', 'Mass matrix [[1 2]\n [3 4]]\nElapsed time is 0.1 seconds.', '1,2;3,4'],
  ];
  for (const [name, text, expected] of meanings) {
    it(`gives ${JSON.stringify(text)} its meaning in ${name}`, () =>
      expect(valuesIn(text, name).join(';')).to.equal(expected));
  }

  const refusals: [string, string, RegExp][] = [
    ['t.f90', 'real(8) :: x(:), w(:)\nx = [1, 3]\nw = 0.5d0', /does not give its size/],
    ['t.py', 'M = 2*[[1, 2], [3, 4]]', /repeats the rows/],
    ['t', '2*[[1, 2], [3, 4]]', /depends on the language/],
    ['t.py', 'M = np.array([[1, 2], [3, 4]])[::-1]', /t.py:1:32: .* cannot be read/],
    ['t.py', 'M = np.linalg.inv(np.array([[1, 2], [3, 4]]))', /not/],
    [
      't.py',
      'M = np.array([[1, 2], [3, 4]])\nnp.fill_diagonal(M, 0)',
      /t.py:2:18: this statement may change "M"/,
    ],
    ['t.py', 'def spoil():\n    M.fill(0)\nM = np.array([1, 2])\nspoil()', /may change "M"/],
    ['t.py', 'M = np.array([1., 2])\ndef unused():\n    M[0] = 0', /second function/],
    ['t.py', 'h = 1\ndef mass(h):\n    return h*np.array([2, 1])', /"h" is also named/],
    [
      't.py',
      'def q(n):\n    if n == 1:\n        return [[0.5, 1]]\n    return [[0, 1]]',
      /branches/,
    ],
    ['t.py', 'row = [1, 2]\nM = [row, row]\nM[0][0] = 5', /shared/],
    ['t.py', 'M = [[1, 2], [3, 4]]\nexec("M = 0")', /may change/],
    ['t.py', 'M = [2^3, 1]', /"\^" cannot be read/],
    ['t.m', 'M = [1 2; 3 4]^2;', /whole matrices/],
    ['t.m', 'M = [1 2; 3 4]*[1 2; 3 4];', /whole matrices/],
    ['t.m', "M = [1 2; 3 4].^2';", /add parentheses/],
    ['t.m', 'M = [1 2; 3 4];\nrescale', /may change "M"/],
    ['t.m', 'M = [1 2; 3];', /row 2 has 1 entries/],
    ['t.jl', 'M = sqrt([1 2; 3 4])', /single number/],
    ['t.jl', 'M = [[1, 2], [3, 4]]/2\nM[1] *= 2', /vector of vectors/],
    ['t.jl', 'M = [1 2]\n#= a #= b =#\nM *= 2\n=#', /comment/],
    ['t.c', 'double M[2] = {010, 1};', /octal/],
    ['t.c', 'double M[2] = {1, 2, 3};', /more values/],
    ['t.c', 'double M[2];\nM[0] = 1;', /never set/],
    ['t.c', 'double M[2] = {1, 2};\nprintf("%f", M[0]++);', /may change/],
    ['t.c', '#ifdef X\n#define A 1\n#else\n#define A 2\n#endif\ndouble M[] = {A, 1};', /macro A/],
    ['t.c', 'double M[] = {1.0/(65536*65536), 1};', /overflow/],
    ['t.f90', 'real(8) :: w(2) = [1d0, 2d0]\ncall scale(w)', /may change "w"/],
    ['t.f90', 'real(8) :: w(0:1) = [1d0, 2d0]', /start at 1/],
    ['t.f90', 'real(8) :: w(3)\ndata w /1d0, 2d0/', /fewer values/],
    ['t.ts', 'const M = [[1, 2]]\n  .map(double)', /may change/],
    ['t.py', 'a = 3.0\n' + 'a = a*a\n'.repeat(40) + 'M = [a]', /finite|too many digits/],
    ['t.py', `M = [${'1+'.repeat(5000)}1]`, /too long/],
    ['t.py', 'M = np.array([[1, 2], [3, 4]])\nM[0], M[1] = M[1], M[0]', /several parts/],
    [
      't.py',
      'h = 1\ndef f():\n    return h*np.array([1, 2])\nh = 2\nM = f()',
      /more than one value/,
    ],
    ['t.m', 'q.w = [1 2];\nq = halve(q);', /may change "q.w"/],
    ['t', 'a = 1\nif b:\n    a = 2\nM = [a, 1]', /branches/],
    ['t', 'a = 1\nif b\n  a = 2\nend\nM = [a 1]', /branches/],
    ['t', 'M = [1, 2]\nM[1] = 5', /^t:2:1: /],
    ['t', 'A = [1 2]\nA = [3 4]', /given twice/],
    ['t', '24*M = [[2 1] [1 2]]', /no variable/],
    ['t', 'M^T = [[2 1] [3 2]]', /transpose/],
  ];
  for (const [name, text, message] of refusals) {
    it(`refuses ${JSON.stringify(text.slice(0, 50))} in ${name}`, () => {
      expect(refusalOf(text, name))
        .to.match(message)
        .and.not.match(/^read as/);
    });
  }

  it('warns where the language changes a value', () => {
    const warnings = (text: string, name: string) => readTable(text, name).warnings.join();
    expect(warnings('double M[] = {1/12, 1/24, 4/2};', 't.c')).to.match(
      /^t.c:1: in C, 1\/12 is 0.*2 entries/,
    );
    expect(warnings('real(8) :: w(2) = [0.5, 0.1]', 't.f90')).to.match(
      /0.1 is a number in single precision/,
    );
    expect(warnings('double M[3] = {1, 2};', 't.c')).to.match(/C sets to 0/);
    expect(warnings('scale = 0.5\n[[1 2]]', 't')).to.match(/"scale", so it was not applied/);
    expect(warnings('int n = 7/2;\ndouble M[] = {0.5f, 4/2};', 't.c')).to.equal('');
  });

  it('warns of a factor that is printed or declared, but never stored', () => {
    const warnings = (text: string, name: string) => readTable(text, name).warnings.join();
    const array = 'M = np.array([[1., 2], [3, 4]])\n';
    for (const shown of ['print(M/2)', 'np.savetxt("m", 2*M)', 'print(M.T)', 'print(-M)']) {
      expect(warnings(array + shown, 't.py'), shown).to.match(/^t.py:2: read "M" itself/);
    }
    expect(warnings(`${array}print(M, 2*M[0, 0], M.sum()/2)`, 't.py')).to.equal('');
    expect(warnings('double scale = 0.5, M[] = {1, 2};', 't.c')).to.include(
      'nothing refers to "scale"',
    );
    expect(warnings('double scale = 0.5, M[] = {scale, 2};', 't.c')).to.equal('');
  });

  it('keeps digits only for a bare literal that means what it says', () => {
    const digits = (text: string, name: string) =>
      readTable(text, name).rows[0].map(({ decimal }) => decimal);
    expect(digits('M = [-0.250, 0.5/2, 1.50e-2]', 't.py')).to.deep.equal([
      '-0.250',
      undefined,
      '1.50e-2',
    ]);
    expect(digits('float M[] = {-0.333333f, 0.33333333333f};', 't.c')).to.deep.equal([
      '-0.333333',
      undefined,
    ]);
    expect(digits('double M[] = {0.333333f};', 't.c')).to.deep.equal([undefined]);
  });

  it('takes the last result, or the variable that is asked for', () => {
    const text = 'A = np.array([2, 1])\nM = A / 4';
    expect(valuesIn(text, 't.py')).to.deep.equal([[0.5, 0.25]]);
    expect(readTable(text, 't.py').warnings[0]).to.include('read "M"');
    expect(valuesIn(text, 't.py', { variable: 'A' })).to.deep.equal([[2, 1]]);
    expect(valuesIn(text, 't.py', { variable: 'M,A' }).join(';')).to.equal('0.5,2;0.25,1');
    expect(valuesIn("x = [1 2]'; w = [3 4]'; r = [x 2*w];", 't.m').join(';')).to.equal('1,6;2,8');
    expect(refusalOf('A = np.array([1., 2])\nB = A\nB *= 2', 't.py', { variable: 'A' })).to.match(
      /shares/,
    );
  });

  it('meets any jumble with a table or an InputError', () => {
    const pieces = [
      ..."[]{}(),;:\n =-*/'.&",
      'M',
      'M = ',
      '1',
      '0.5',
      '[1, 2]',
      'double ',
      'real ',
      'data ',
      '::',
      'reshape(',
      'end',
      'return ',
      '#define ',
      'parameter',
      'use ',
      'def ',
      'zeros(',
      '(/',
    ];
    const names = fc.constantFrom('t', 't.c', 't.f90', 't.py', 't.jl', 't.m', 't.ts');
    const jumbles = fc.array(fc.constantFrom(...pieces), { maxLength: 12 });
    checkSeeded(
      fc.property(
        jumbles,
        names,
        (parts, name) => void expect(refusalOf(parts.join(''), name)).not.to.match(/as \[\]$/),
      ),
      1500,
    );
  });
});
