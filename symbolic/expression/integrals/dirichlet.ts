import { checkpoint } from '../../base/limits.js';
import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import type { AtomEntry, Value } from '../exact/atoms.js';
import { DIVERGENT, weakened } from '../exact/conditions.js';
import { factorial, risingFactorial } from '../exact/factorials.js';
import { coefficientsBy, groupByAtoms, type Group } from '../exact/groups.js';
import { power } from '../exact/powers.js';
import type { Session } from '../exact/session.js';
import { requireRegular } from '../exact/regular.js';
import { absolute } from '../exact/piecewise.js';
import { asFaceMonomial, splitFaceFactors } from './simplex.js';

const { ONE, ZERO, of } = RationalFunction;

/** The exponent of a power or root atom, if it is free of the coordinates. */
export function fixedExponent(
  session: Session,
  { kind, args }: AtomEntry,
  coordinates: readonly string[],
): Value | undefined {
  if (kind === 'root') return args[1].inverse();
  return kind === 'power' && !session.atoms.dependsOn(args[1], coordinates) ? args[1] : undefined;
}

/**
 * The integral of polynomial · Π λ_j^p[j] over the unit simplex, by Dirichlet's formula
 *
 *   ∫ Π λ_j^p[j] = Π p[j]! / (P + d)!,   P = Σ p[j],
 *
 * which for d = 1 is Euler's Beta integral. Raising p by the exponents α of a term multiplies this
 * by Π (p[j] + 1)_α[j] / (P + d + 1)_|α|, in rising factorials.
 */
function dirichletSum(
  session: Session,
  polynomial: Polynomial,
  p: readonly Value[],
  coordinates: readonly string[],
): Value {
  const rising = coordinates.map(() => [ONE]);
  const byDegree: Value[][] = [];
  for (const { exponents, coefficient } of coefficientsBy(polynomial, coordinates)) {
    checkpoint();
    let [term, degree] = [of(coefficient), 0];
    exponents.forEach((exponent, axis) => {
      const table = rising[axis];
      while (table.length <= exponent)
        table.push(table[table.length - 1].mul(p[axis + 1].add(of(table.length))));
      term = term.mul(table[exponent]);
      degree += exponent;
    });
    (byDegree[degree] ??= []).push(term);
  }
  // Horner's rule puts all degrees over the denominator of the highest.
  const shifted = RationalFunction.sum(p).add(of(coordinates.length));
  let top = ZERO;
  for (let degree = 0; degree < byDegree.length; degree++) {
    top = top.mul(shifted.add(of(degree))).add(RationalFunction.sum(byDegree[degree] ?? []));
  }
  const bottom = risingFactorial(shifted.add(ONE), byDegree.length - 1);
  const gammas = session.multiply(...p.map((exponent) => factorial(session, exponent)));
  return session.multiply(top.div(bottom), gammas.div(factorial(session, shifted)));
}

/** A constant can be zero without its normal form showing it, and would then cancel a pole on the face. */
function mayVanishOn(
  session: Session,
  face: number,
  polynomial: Polynomial,
  coordinates: readonly string[],
): boolean {
  const others = Polynomial.sum(coordinates.slice(1).map((name) => Polynomial.variable(name)));
  const trace = polynomial.substitute(
    face === 0 ? { [coordinates[0]]: Polynomial.ONE.sub(others) } : { [coordinates[face - 1]]: 0 },
  );
  return coefficientsBy(trace, coordinates).every(
    ({ coefficient }) =>
      session.decide({ value: session.reduce(of(coefficient)), test: 'nonzero' }) === false,
  );
}

/** The atoms of a group as a constant times Π λ_j^p[j], if they are that. */
export function asFacePowers(
  session: Session,
  group: Group,
  coordinates: readonly string[],
): { p: Value[]; scale(): Value } | undefined {
  const { atoms } = session;
  let p = new Array<Value>(coordinates.length + 1).fill(ZERO);
  const scales: (() => Value)[] = [];
  for (const { atom, power: count } of group.factors) {
    const exponent = (atom.kind === 'abs' ? ONE : fixedExponent(session, atom, coordinates))?.scale(
      count,
    );
    // The base may itself hold roots, as sqrt(s)^n does.
    const [base, ...others] = (exponent && groupByAtoms(atoms, atom.args[0], coordinates)) ?? [];
    if (!exponent || !base || others.length > 0) return undefined;
    const isOfRoots = base.factors.every((factor) => factor.atom.kind === 'root');
    const roots = isOfRoots && asFacePowers(session, base, coordinates);
    const plain = asFaceMonomial(atoms, base.coefficient, coordinates);
    if (!roots || !plain) return undefined;
    p = p.map((total, face) => total.add(exponent.mul(roots.p[face].add(of(plain.powers[face])))));
    const rest = atom.kind === 'abs' ? absolute(session, plain.rest) : plain.rest;
    scales.push(() => power(session, session.multiply(rest, roots.scale()), exponent));
  }
  return { p, scale: () => session.multiply(...scales.map((scale) => scale())) };
}

/** The integral of a group that is a polynomial times powers of the barycentric coordinates. */
export function dirichletIntegral(
  session: Session,
  group: Group,
  coordinates: readonly string[],
): Value | undefined {
  const { atoms } = session;
  const split = asFacePowers(session, group, coordinates);
  if (!split) return undefined;
  let { p } = split;
  // With every factor λ_j taken out where its exponent matters, the conditions below are sharp.
  const { powers, rest } = splitFaceFactors(
    group.coefficient,
    coordinates,
    (face) => !p[face].isZero(),
  );
  if (atoms.dependsOn(rest.denominator, coordinates)) return undefined;
  p = p.map((total, face) => total.add(of(powers[face])));
  p.forEach((exponent, face) => {
    const value = exponent.add(ONE);
    const isInDoubt =
      session.decide({ value, test: 'positive' }) === false &&
      mayVanishOn(session, face, rest.numerator, coordinates);
    session.require(value, 'positive', isInDoubt ? weakened(DIVERGENT) : DIVERGENT);
  });
  const below = of(rest.denominator).inverse();
  requireRegular(session, below);
  return session.assuming(() =>
    session.multiply(dirichletSum(session, rest.numerator, p, coordinates), below, split.scale()),
  );
}
