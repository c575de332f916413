import { divideExactly, gcdOfPolynomials } from '../../algebra/polynomials/division.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import type { AtomEntry, AtomTable, Value } from './atoms.js';

/** coefficient · Π atom^power, where the coefficient holds none of the atoms. */
export interface Group {
  readonly factors: readonly { readonly atom: AtomEntry; readonly power: number }[];
  readonly coefficient: Value;
}

export function valueOfGroup({ factors, coefficient }: Group): Value {
  return factors.reduce((term, { atom, power }) => term.mul(atom.value.pow(power)), coefficient);
}

/** The non-zero coefficients of a polynomial in `symbols`, each with its exponents. */
export function coefficientsBy(
  polynomial: Polynomial,
  symbols: readonly string[],
): { exponents: number[]; coefficient: Polynomial }[] {
  if (symbols.length === 0)
    return polynomial.isZero() ? [] : [{ exponents: [], coefficient: polynomial }];
  return polynomial.coefficientsIn(symbols[0]).flatMap((part, power) =>
    coefficientsBy(part, symbols.slice(1)).map(({ exponents, coefficient }) => ({
      exponents: [power, ...exponents],
      coefficient,
    })),
  );
}

/** Splits a value by the atoms that depend on `names`. Fails if it divides by a sum of such. */
export function groupByAtoms(
  atoms: AtomTable,
  value: Value,
  names: readonly string[],
): Group[] | undefined {
  const moving = atoms.in(value).filter((atom) => atoms.dependsOn(atom.value, names));
  const symbols = moving.map(({ symbol }) => symbol);
  const [below, ...others] = coefficientsBy(value.denominator, symbols);
  if (others.length > 0) return undefined;
  if (moving.length === 0) return [{ factors: [], coefficient: value }];
  const parts = coefficientsBy(value.numerator, symbols);
  // One part is the whole numerator but for atoms, and so is still in lowest terms.
  const quotient = parts.length === 1 ? RationalFunction.fromCoprime : RationalFunction.quotient;
  return parts.map(({ exponents, coefficient }) => ({
    factors: moving
      .map((atom, axis) => ({ atom, power: exponents[axis] - below.exponents[axis] }))
      .filter(({ power }) => power !== 0),
    coefficient: quotient(coefficient, below.coefficient),
  }));
}

/** value = fixed · moving, with as much as possible in the factor that is free of `names`. */
export function separate(
  atoms: AtomTable,
  value: Value,
  names: readonly string[],
): { fixed: Value; moving: Value } {
  const symbols = value.variables.filter((symbol) =>
    atoms.dependsOn({ variables: [symbol] }, names),
  );
  const [top, bottom] = [value.numerator, value.denominator].map((part) => {
    const fixed = gcdOfPolynomials(
      coefficientsBy(part, symbols).map(({ coefficient }) => coefficient),
    ).scale(part.content());
    return { fixed, moving: divideExactly(part, fixed) };
  });
  return {
    fixed: RationalFunction.fromCoprime(top.fixed, bottom.fixed),
    moving: RationalFunction.fromCoprime(top.moving, bottom.moving),
  };
}

/** The coefficients of a value that is a polynomial in `name`, from the constant term up. */
export function polynomialCoefficients(
  atoms: AtomTable,
  value: Value,
  name: string,
): Value[] | undefined {
  if (
    value.denominator.degree(name) > 0 ||
    atoms.in(value).some(({ variables }) => variables.has(name))
  )
    return undefined;
  return value.numerator
    .coefficientsIn(name)
    .map((part) => RationalFunction.quotient(part, value.denominator));
}
