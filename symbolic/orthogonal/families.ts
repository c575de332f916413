// The classical orthogonal polynomials, normalised as in chapter 18 of the NIST Digital Library of
// Mathematical Functions. Their relations are free of division, so they hold for all parameters.
import { checkpoint, requireWithinLimit } from '../base/limits.js';
import { Polynomial } from '../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../algebra/polynomials/rational-function.js';
import { rational } from '../algebra/rationals/rational.js';
import { chebyshev, jacobi, legendre, requireDegree } from './jacobi.js';

const { ONE, of } = RationalFunction;
const TWO = of(2);

/** next · p_(n+1) = current · p_n + previous · p_(n-1), for n ≥ 1. */
export interface ThreeTermRecurrence {
  readonly next: RationalFunction;
  readonly current: RationalFunction;
  readonly previous: RationalFunction;
}

/** slope · p_n'(x) = current · p_n + next · p_(n+1), for n ≥ 0. */
export interface DerivativeRule {
  readonly slope: RationalFunction;
  readonly current: RationalFunction;
  readonly next: RationalFunction;
}

/** The coefficients of a relation. They are polynomials in the degree, the parameters and x. */
type Rule<Coefficients> = (
  n: RationalFunction,
  parameters: readonly RationalFunction[],
  x: RationalFunction,
) => Coefficients;

export interface OrthogonalFamily {
  /** The arguments between the degree and x. `laguerre(n, x)` stands for alpha = 0. */
  readonly parameters: readonly string[];
  /** The member of a given degree n ≥ 0. The parameters must not hold `variable`. */
  polynomial(n: number, parameters: readonly Polynomial[], variable: string): Polynomial;
  readonly recurrence: Rule<ThreeTermRecurrence>;
  readonly derivative: Rule<DerivativeRule>;
}

/** The relations of the Gegenbauer polynomials C_n^(λ). */
const ultraspherical = (
  lambdaOf: (parameters: readonly RationalFunction[]) => RationalFunction,
): Pick<OrthogonalFamily, 'recurrence' | 'derivative'> => ({
  recurrence: (n, parameters, x) => ({
    next: n.add(ONE),
    current: n.add(lambdaOf(parameters)).mul(x).scale(2),
    previous: ONE.sub(n).sub(lambdaOf(parameters).scale(2)),
  }),
  derivative: (n, parameters, x) => ({
    slope: ONE.sub(x.pow(2)),
    current: n.add(lambdaOf(parameters).scale(2)).mul(x),
    next: n.add(ONE).neg(),
  }),
});

/** For a family whose recurrence has a constant `next` and holds at n = 0 with p_(-1) = 0. */
function byRecurrence(recurrence: Rule<ThreeTermRecurrence>): OrthogonalFamily['polynomial'] {
  return (n, parameters, variable) => {
    requireDegree(n);
    const unknowns = new Set(parameters.flatMap(({ variables }) => variables)).size;
    // Each of the n steps handles about n^(1 + unknowns) coefficients of n log n bits.
    requireWithinLimit('work', n ** (2 + unknowns) * (1 + (n * Math.log2(n + 1)) / 100));
    const [values, x] = [parameters.map((p) => of(p)), RationalFunction.variable(variable)];
    let [below, member] = [Polynomial.ZERO, Polynomial.ONE];
    for (let k = 0; k < n; k++) {
      checkpoint();
      const { next, current, previous } = recurrence(of(k), values, x);
      const above = current.div(next).numerator.mul(member);
      [below, member] = [member, above.add(previous.div(next).numerator.mul(below))];
    }
    return member;
  };
}

function withPolynomial(family: Omit<OrthogonalFamily, 'polynomial'>): OrthogonalFamily {
  return { ...family, polynomial: byRecurrence(family.recurrence) };
}

const FAMILIES = {
  legendre: {
    parameters: [],
    polynomial: (n, _, variable) => legendre(n, variable),
    ...ultraspherical(() => of(rational(1, 2))),
  },
  chebyshev: {
    parameters: [],
    polynomial: (n, _, variable) => chebyshev(n, variable),
    recurrence: (_n, _, x) => ({ next: ONE, current: x.scale(2), previous: ONE.neg() }),
    derivative: (n, _, x) => ({ slope: ONE.sub(x.pow(2)), current: n.mul(x), next: n.neg() }),
  },
  chebyshev_u: {
    parameters: [],
    polynomial: (n, _, variable) => {
      requireDegree(n);
      return chebyshev(n + 1, variable)
        .derivative(variable)
        .scale(rational(1, n + 1));
    },
    recurrence: (_n, _, x) => ({ next: ONE, current: x.scale(2), previous: ONE.neg() }),
    derivative: ultraspherical(() => ONE).derivative,
  },
  gegenbauer: withPolynomial({ parameters: ['lambda'], ...ultraspherical(([lambda]) => lambda) }),
  jacobi: {
    parameters: ['alpha', 'beta'],
    polynomial: (n, [alpha, beta], variable) => jacobi(n, alpha, beta, variable),
    recurrence: (n, [alpha, beta], x) => {
      const sum = alpha.add(beta);
      const s = n.scale(2).add(sum);
      const linear = s.mul(s.add(TWO)).mul(x).add(alpha.sub(beta).mul(sum));
      return {
        next: n.add(ONE).mul(n.add(sum).add(ONE)).mul(s).scale(2),
        current: s.add(ONE).mul(linear),
        previous: n.add(alpha).mul(n.add(beta)).mul(s.add(TWO)).scale(-2),
      };
    },
    derivative: (n, [alpha, beta], x) => {
      const r = n.add(alpha).add(beta).add(ONE);
      const s = r.add(n).add(ONE);
      return {
        slope: s.mul(ONE.sub(x.pow(2))),
        current: r.mul(s.mul(x).add(alpha).sub(beta)),
        next: r.mul(n.add(ONE)).scale(-2),
      };
    },
  },
  laguerre: withPolynomial({
    parameters: ['alpha'],
    recurrence: (n, [alpha], x) => ({
      next: n.add(ONE),
      current: n.scale(2).add(alpha).add(ONE).sub(x),
      previous: n.add(alpha).neg(),
    }),
    derivative: (n, [alpha], x) => ({
      slope: x,
      current: x.sub(n).sub(alpha).sub(ONE),
      next: n.add(ONE),
    }),
  }),
  hermite: withPolynomial({
    parameters: [],
    recurrence: (n, _, x) => ({ next: ONE, current: x.scale(2), previous: n.scale(-2) }),
    derivative: (_n, _, x) => ({ slope: ONE, current: x.scale(2), next: ONE.neg() }),
  }),
} satisfies Record<string, OrthogonalFamily>;

export type OrthogonalFamilyName = keyof typeof FAMILIES;

/** The families by their names in the language. */
export const ORTHOGONAL_FAMILIES: Readonly<Record<OrthogonalFamilyName, OrthogonalFamily>> =
  FAMILIES;

export function isOrthogonalFamily(name: string): name is OrthogonalFamilyName {
  return Object.hasOwn(FAMILIES, name);
}
