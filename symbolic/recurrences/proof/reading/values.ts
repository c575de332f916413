// Sequences that are plainer than they look: rational functions, linear forms, single terms.
import type { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import type { Rational } from '../../../algebra/rationals/rational.js';
import { fromRationalFunction } from '../../../expression/from-algebra.js';
import { printExpression } from '../../../expression/print.js';
import { build, children, type Expression } from '../../../expression/syntax.js';
import { tryPolynomial, tryRational } from '../../../expression/to-algebra.js';
import { freeNames } from '../../../expression/variables.js';
import { NeedsCases, Unjustified, type Region } from '../region.js';
import { requireRegular, requireThat } from '../regular.js';
import { monomialKey, type Sequence } from '../terms.js';

/**
 * A part of an expression that holds no integer variable, such as log(x), counts as one more
 * parameter. Its name is its text after an @.
 */
export const parameterFor = (node: Expression): RationalFunction =>
  RationalFunction.variable(`@${printExpression(node)}`);

/** A value in a form that can be part of such a name. */
export function textOf(value: RationalFunction): Expression {
  return fromRationalFunction(value, (name, power) =>
    build.power(
      build.variable(name.startsWith('@') ? `(${name.slice(1)})` : name),
      build.number(power),
    ),
  );
}

/**
 * The polynomial that an expression spells out. Unlike a normal form it hides no condition, as that
 * of (n^2 - 9)/(n - 3) or of sum(1, k, 1, n) would.
 */
export function writtenPolynomial(node: Expression): Polynomial | undefined {
  const given = (part: Expression): Rational | undefined =>
    freeNames(part).length === 0 ? tryRational(part) : undefined;
  const isWritten = (part: Expression): boolean => {
    if (part.kind === 'variable' || given(part)) return true;
    if (part.kind === 'divide')
      return isWritten(part.dividend) && given(part.divisor) !== undefined;
    if (part.kind === 'power')
      return (
        isWritten(part.base) &&
        part.exponent.kind === 'number' &&
        part.exponent.value.d === 1n &&
        part.exponent.value.s > 0n
      );
    return ['add', 'negate', 'multiply'].includes(part.kind) && children(part).every(isWritten);
  };
  return isWritten(node) ? tryPolynomial(node) : undefined;
}

export function asRationalFunction(terms: Sequence): RationalFunction {
  requireThat(
    terms.every((term) => monomialKey(term) === ''),
    'a function, a power or a product is applied to more than a rational function',
  );
  return RationalFunction.sum(terms.map(({ coefficient }) => coefficient));
}

export function asPolynomial(terms: Sequence): Polynomial {
  const value = asRationalFunction(terms);
  requireThat(value.isPolynomial(), 'an argument is not a polynomial');
  return value.numerator;
}

/** Asks for residue classes until a linear form has integer slopes. */
export function requireWholeSlopes(form: Polynomial, region: Region): void {
  requireThat(region.isLinear(form), 'an exponent or a limit is not linear in the integers');
  for (const variable of form.variables) {
    const modulus = Number(form.derivative(variable).denominator);
    if (modulus > 1) throw new NeedsCases({ kind: 'residues', variable, modulus });
  }
}

export function asWholeForm(terms: Sequence, region: Region): Polynomial {
  const form = asPolynomial(terms);
  requireWholeSlopes(form, region);
  requireThat(region.isWhole(form), 'a limit, a degree or a count is not an integer');
  return form;
}

export function regular(terms: Sequence, region: Region): Sequence {
  requireRegular(terms, region);
  return terms;
}

/** A term and its reciprocal are both regular only where neither is zero. */
export function reciprocal(terms: Sequence, region: Region): Sequence {
  if (terms.length !== 1) throw new Unjustified('a denominator is not a single product');
  const [{ coefficient, isImaginary, bases, factors }] = terms;
  const inverse = {
    coefficient: coefficient.inverse().scale(isImaginary ? -1 : 1),
    isImaginary,
    bases: Object.fromEntries(Object.entries(bases).map(([name, base]) => [name, base.inverse()])),
    factors: factors.map(({ atom, power }) => ({ atom, power: -power })),
  };
  return regular([inverse], region);
}
