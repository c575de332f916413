// A term is regular on a region if, at each integer point of it and for almost all values of the
// parameters, no denominator is zero, no Γ above the line has a pole, no degree is negative, and
// no sum runs backwards. Each function here returns only if it has shown that, and throws otherwise.
import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { toDense } from '../../algebra/polynomials/univariate.js';
import { isInteger, numerator, sign } from '../../algebra/rationals/rational.js';

import { rationalRoots } from '../../algebra/roots/rational-roots.js';
import { gcdOfAll } from '../../algebra/rationals/integer.js';
import { factorsOf } from './factors.js';
import { NeedsCases, plus, slopeOf, Unjustified, type Region } from './region.js';
import type { Atom, Sequence } from './terms.js';

export function requireThat(holds: boolean, otherwise: string): void {
  if (!holds) throw new Unjustified(otherwise);
}

/** Whether a linear form takes no integer value, as n + 1/2. */
export function avoidsIntegers(form: Polynomial): boolean {
  const whole = form.scale(form.denominator);
  const slopes = whole.variables.map((name) => slopeOf(whole, name));
  return numerator(whole.constantTerm()) % gcdOfAll(slopes, form.denominator) !== 0n;
}

/** Expands in powers of forms that are ≥ 0 on the region, until only positive numbers remain. */
function isPositive(
  polynomial: Polynomial,
  forms: readonly Polynomial[],
  strict: boolean,
): boolean {
  if (polynomial.isConstant()) return sign(polynomial.constantTerm()) >= (strict ? 1 : 0);
  return forms.some((form, position) =>
    form.variables.some((name) => {
      const slope = slopeOf(form, name);
      if (slope * slope !== 1n || !polynomial.variables.includes(name)) return false;
      // After this substitution the variable stands for the value of the form.
      const variable = Polynomial.variable(name);
      const value = variable.sub(form).scale(slope).add(variable);
      const others = forms.filter((other, at) => at !== position && other.degree(name) === 0);
      return polynomial
        .substitute({ [name]: value })
        .coefficientsIn(name)
        .every((part, power) => isPositive(part, others, strict && power === 0));
    }),
  );
}

function requireNonzeroFactor(factor: Polynomial, region: Region): void {
  const parameter = factor.variables.find((name) => !region.has(name));
  if (parameter !== undefined) {
    // It is enough that one coefficient is not zero. The simplest are tried first.
    const coefficients = factor.coefficientsIn(parameter).filter((part) => !part.isZero());
    const failures = [];
    for (const coefficient of coefficients.sort((a, b) => a.degree() - b.degree())) {
      try {
        return requireNonzero(coefficient, region);
      } catch (error) {
        if (!(error instanceof Unjustified)) throw error;
        failures.push(error);
      }
    }
    throw failures.find((error) => error instanceof NeedsCases) ?? failures[0];
  }
  const vanishes = 'a denominator or a leading coefficient may be zero';
  if (factor.degree() === 1) {
    const slopes = gcdOfAll(factor.variables.map((name) => slopeOf(factor, name)));
    if (numerator(factor.constantTerm()) % slopes !== 0n) return;
    requireThat(region.decide(plus(factor, -1)) || !region.decide(factor), vanishes);
  } else if (factor.variables.length === 1) {
    requireThat(!rationalRoots(toDense(factor)).some(isInteger), vanishes);
  } else {
    const hasSign = [factor, factor.neg()].some((part) => isPositive(part, region.forms, true));
    requireThat(hasSign, vanishes);
  }
}

/** At each point of the region, the polynomial is not the zero polynomial in the parameters. */
export function requireNonzero(polynomial: Polynomial, region: Region): void {
  requireThat(!polynomial.isZero(), 'a denominator is zero');
  if (!polynomial.variables.some((name) => region.has(name))) return;
  for (const factor of factorsOf(polynomial)) requireNonzeroFactor(factor.polynomial, region);
}

/** Names that begin or end with # are for indices, and must never pass for parameters. */
function requireInScope(names: readonly string[], region: Region): void {
  const isFree = (name: string): boolean => /^#|#$/.test(name) && !region.has(name);
  requireThat(!names.some(isFree), 'an index is used outside its sum');
}

function requireLinearInIntegers(form: Polynomial, region: Region): void {
  requireInScope(form.variables, region);
  const isLinear = form.variables.every(
    (name) => !region.has(name) || form.derivative(name).isConstant(),
  );
  requireThat(isLinear, 'the argument of a factorial or a parameter is not linear in the integers');
}

function requireParametersOnly(names: readonly string[], region: Region): void {
  requireInScope(names, region);
  const isFixed = !names.some((name) => region.has(name));
  requireThat(isFixed, 'the base of a power or the argument of a polynomial depends on an integer');
}

function requireRegularAtom(atom: Atom, power: number, region: Region): void {
  if (atom.kind === 'gamma') {
    const { argument } = atom;
    requireLinearInIntegers(argument, region);
    if (power < 0 || !region.isLinear(argument) || avoidsIntegers(argument)) return;
    const isAboveZero = region.decide(plus(argument.scale(argument.denominator), -1));
    if (isAboveZero) return;
    const variable = argument.variables.find((name) => !region.isWhole(argument.derivative(name)));
    if (variable === undefined) throw new Unjustified('a factorial may have a pole');
    throw new NeedsCases({ kind: 'residues', variable, modulus: Number(argument.denominator) });
  }
  requireThat(power > 0, 'a sum or a polynomial of symbolic degree stands in a denominator');
  if (atom.kind === 'member') {
    requireThat(region.isWhole(atom.degree), 'a degree is not a linear form in the integers');
    requireThat(region.decide(atom.degree), 'a degree may be negative');
    for (const parameter of atom.parameters) requireLinearInIntegers(parameter, region);
    requireParametersOnly(atom.argument.variables, region);
    return;
  }
  const { index, lower, upper, body } = atom;
  requireThat(region.isWhole(lower) && region.isWhole(upper), 'a limit is not a linear form');
  requireThat(region.decide(plus(upper.sub(lower), 1)), 'a sum runs backwards');
  requireRegular(body, region.over(index, lower, upper));
}

export function requireRegular(terms: Sequence, region: Region): void {
  for (const { coefficient, bases, factors } of terms) {
    requireInScope(coefficient.variables, region);
    requireNonzero(coefficient.denominator, region);
    for (const [name, base] of Object.entries(bases)) {
      requireThat(region.has(name) && !base.isZero(), 'a power may be undefined');
      requireParametersOnly(base.variables, region);
    }
    for (const { atom, power } of factors) requireRegularAtom(atom, power, region);
  }
}

/** Without the regular terms that hold a factor 1/Γ(m) with an integer m ≤ 0 on the whole region. */
export function withoutVanishing(terms: Sequence, region: Region): Sequence {
  const vanishes = (atom: Atom): boolean =>
    atom.kind === 'gamma' && region.isWhole(atom.argument) && region.implies(atom.argument.neg());
  return terms.filter(
    ({ factors }) => !factors.some(({ atom, power }) => power < 0 && vanishes(atom)),
  );
}
