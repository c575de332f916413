import { itDecides, itMatchesFloats } from '../../../support/closed-forms.js';

describe('fractions of angles', () => {
  itDecides('proved', [
    '(1-c^2*(1-cos(t)))^2 + c^2*sin(t)^2 = 1 - 4c^2*(1-c^2)*sin(t/2)^4',
    'sin(t) = 3*sin(t/3) - 4*sin(t/3)^3',
    '1/tan(t/2) = (1 + cos(t))/sin(t) for real t in (0, pi)',
    'coth(x/2) = (1 + cosh(x))/sinh(x)',
    'cos(n*pi/(n + 1)) = 2*sin(pi/(2n + 2))^2 - 1 for n >= 0',
    'cos(3*acos(x)) = 4x^3 - 3x for real x in [-1, 1]',
    'cot(atan2(b, a) + atan2(b, 1 - a)) = (a*(1 - a) - b^2)/b for real a, real b > 0',
    'cos(pi/5) = (1 + sqrt(5))/4',
    'cos(pi/7)*cos(2pi/7)*cos(3pi/7) = 1/8',
    'sin(2pi/7) + sin(4pi/7) + sin(8pi/7) = sqrt(7)/2',
    'product(2*sin(k*pi/n), k, 1, n - 1) = n for n in 1..9',
  ]);
  itDecides('refuted', [
    'sin(t/2) = sqrt((1 - cos(t))/2) for real t in [-1, 1]',
    'cos(2pi/5) = (1 + sqrt(5))/4',
    'cot(k*pi/n)*sin(k*pi/n) = cos(k*pi/n) for n >= 2, k in 1..n',
  ]);
});

describe('trigonometric sums', () => {
  itMatchesFloats({ n: 7, t: 0.9, q: 0.6 }, [
    'sum(k*sin(k*t + 1), k, 2, n)',
    'sum((-1)^k*cos(k*t)^2, k, 0, n)',
    'sum(q^k*cos(k*t), k, 0, n)',
    'sum(k*cos(k*pi/2), k, 0, n)',
  ]);
  itDecides('proved', [
    'sin(t/2)*(1 + 2*sum(cos(k*t), k, 1, n)) = sin((n + 1/2)*t) for n >= 0, real t',
    'sum(sin(j*k*pi/n)^2, j, 1, n - 1) = n/2 for n >= 2, 1 <= k <= n - 1',
    'sum(sin(j*k*pi/n)*sin(j*l*pi/n), j, 1, n - 1) = 0 for n >= 2, 1 <= k < n, 1 <= l < k',
    'sum(chebyshev(m, cos((2k - 1)*pi/(2n))), k, 1, n) = 0 for n >= 1, m in 1..2n - 1',
    'sum(sin(k*pi/n), k, 1, n - 1) = cot(pi/(2n)) for n >= 1',
    'sum(k^2*kronecker(k, m), k, 0, n) = m^2 for n >= 0, m in 0..n',
  ]);
  itDecides('refuted', [
    'sum(cos((2k - 1)*pi/(2n))^2, k, 1, n) = n/2 for n >= 1',
    'sum(cos(2*pi*k*m/n), k, 1, n) = 0 for n >= 2, m in 1..n',
    'sum(kronecker(k, m), k, 0, n) = 1 for n >= 0, m >= 0',
  ]);
});
