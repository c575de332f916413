// Sequences that are plainer than they look: rational functions, linear forms, single terms.
import type { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import { fromRationalFunction } from '../../../expression/from-algebra.js';
import { printExpression } from '../../../expression/print.js';
import { build, type Expression } from '../../../expression/syntax.js';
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

export function asRationalFunction(terms: Sequence): RationalFunction {
  requireThat(
    terms.every((term) => monomialKey(term) === ''),
    'an argument is not a rational function',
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
