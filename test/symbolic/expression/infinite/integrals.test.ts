import { itDecides, itMatchesFloats, itRefuses } from '../../../support/closed-forms.js';

describe('integrals over infinite ranges', () => {
  itMatchesFloats({ a: 0.7, b: 2.4 }, [
    'integrate(x^a*(1 + x)*exp(-b*x), x, 0, infinity)',
    'integrate(x^2*exp(-x^3), x, 0, infinity)',
    'integrate(x^2*exp(-(x - a)^2/2), x, -infinity, infinity)',
    'integrate(x*exp(b*x)*sin(x)^2, x, -infinity, a)',
    'integrate(x^a/(1 + x)^b, x, 0, infinity)',
    'integrate(x^(-b), x, a, infinity)',
    'integrate(1/(1 + x + x^2)^2, x, -infinity, infinity)',
    'integrate(x^a/(1 + x^2)^b, x, 0, infinity)',
    'integrate(1/cosh(x)^2, x, 0, infinity)',
  ]);
  itDecides('proved', [
    'integrate(x^n*exp(-x), x, 0, infinity) = n! for n >= 0',
    'integrate(x^(2n)*exp(-x^2), x, -infinity, infinity) = gamma(n + 1/2) for n >= 0',
    'integrate(exp(-x), x, infinity, 0) = -1',
  ]);
  itDecides('refuted', ['integrate(x^(-p), x, 1, infinity) = 1/(p - 1) for real p in [1/2, 3/4]']);
  itRefuses([
    ['integrate(1/x, x, 1, infinity)', 'diverges'],
    ['integrate(x/(1 + x^2), x, -infinity, infinity)', 'cannot show that the integral converges'],
    ['integrate(exp(-x)/x, x, 0, infinity)', 'cannot show that the integral converges'],
    ['integrate(exp(x)*sin(x), x, 0, infinity)', 'cannot show that the integral converges'],
    ['integrate(0*sqrt(1 - x)*exp(-x), x, 0, infinity)', 'negative number'],
  ]);
});
