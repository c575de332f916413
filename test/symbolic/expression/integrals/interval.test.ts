import { itDecides, itMatchesFloats } from '../../../support/closed-forms.js';

describe('integrals over intervals', () => {
  itMatchesFloats({ a: 0.7, b: 2.4, n: 3 }, [
    'integrate(sin(x)^a*cos(x)^b, x, 0, pi/2)',
    'integrate(sin(pi*x)^a, x, 0, 1)',
    'integrate(1/(2 + cos(x)), x, 0, 2pi)',
    'integrate(x^a*log(x)^2, x, 0, b)',
    'integrate(x^2*log(1 + x)^2, x, 1, 2)',
    'integrate(x*log(1 - x^2), x, -1, 0)',
    'integrate(x^a*(1 - x)^n*log(x), x, 0, 1)',
    'integrate(log(sin(x)), x, 0, pi/2)',
    'integrate(x/(1 + x + x^2)^3/(x + 2), x, 0, 1)',
  ]);
  itDecides('proved', [
    'integrate(cos(x)^(2n), x, 0, 2pi) = 2pi*binomial(2n, n)/4^n for n >= 0',
    'integrate(x^(2n)/sqrt(1 - x^2), x, -1, 1) = pi*binomial(2n, n)/4^n for n >= 0',
    'integrate(x^n*log(x)^k, x, 0, 1) = (-1)^k*k!/(n + 1)^(k + 1) for n >= 0, k >= 0',
    'integrate(x^n*log(1 - x), x, 0, 1) = -sum(1/k, k, 1, n + 1)/(n + 1) for n >= 0',
    'integrate(if(x < s, x*(1 - s), s*(1 - x)), x, 0, 1) = s*(1 - s)/2 for real s in [0, 1]',
    'integrate(diff(if(x < 1/2, 2x, 2 - 2x), x)^2, x, 1, 0) = -4',
  ]);
  itDecides('refuted', [
    'integrate(sin(x)^n, x, 0, 2pi) = 2*integrate(sin(x)^n, x, 0, pi) for n >= 0',
    'integrate(if(x < s, 1, 0), x, 0, 1) = s for real s in [0, 2]',
  ]);
});
