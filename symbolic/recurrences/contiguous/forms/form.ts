import { checkpoint, requireAtMost } from '../../../base/limits.js';
import { Polynomial, type Scalar } from '../../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import { floor, isInteger, numerator } from '../../../algebra/rationals/rational.js';
import { unsupported } from '../../../expression/exact/conditions.js';
import { printExpression } from '../../../expression/print.js';
import type { Expression } from '../../../expression/syntax.js';
import { CONTIGUOUS_LIMITS } from '../limits.js';
import { plus } from '../regions/inequalities.js';

/** An orthogonal polynomial whose degree is not constant, and is 0 or more on the region. */
export interface Member {
  readonly family: 'jacobi' | 'laguerre' | 'hermite';
  readonly degree: Polynomial;
  readonly parameters: readonly Polynomial[];
  readonly argument: Form;
}

/**
 * What stands under an exponent. A `polynomial` is a prime or a factor of some base, `sign` is -1,
 * and `opaque` is an expression that we do not look into. Only the test for Chebyshev polynomials
 * uses `radicand` and `turn`, which may be complex.
 */
export type Base =
  | { readonly kind: 'polynomial' | 'radicand' | 'gamma'; readonly value: Polynomial }
  | { readonly kind: 'sign' | 'pi' | 'exp' }
  | { readonly kind: 'turn'; readonly cosine: RationalFunction }
  | { readonly kind: 'member'; readonly member: Member }
  | { readonly kind: 'opaque'; readonly expression: Expression };

export interface Factor {
  readonly key: string;
  readonly base: Base;
  readonly exponent: Polynomial;
}

export interface Term {
  readonly coefficient: RationalFunction;
  /** Sorted by key. */
  readonly factors: readonly Factor[];
}

export function keyOfMember({ family, degree, parameters, argument }: Member): string {
  return `${family}(${degree};${parameters};${argument})`;
}

function keyOf(base: Base): string {
  if (base.kind === 'member') return keyOfMember(base.member);
  if (base.kind === 'opaque') return `opaque(${printExpression(base.expression)})`;
  if (base.kind === 'turn') return `turn(${base.cosine})`;
  return 'value' in base ? `${base.kind}(${base.value})` : base.kind;
}

/** The value of a polynomial that is a constant integer. One that a double would round is refused. */
export function asCount(value: Polynomial): number | undefined {
  const constant = value.constantTerm();
  if (!value.isConstant() || !isInteger(constant)) return undefined;
  const count = Number(numerator(constant));
  if (!Number.isSafeInteger(count)) throw unsupported('a given integer is too large');
  return count;
}

/** An exponent of -1, which has integer coefficients, with the same parity and no powers. */
function parityOf(exponent: Polynomial): Polynomial {
  const terms = exponent.terms().map(({ exponents, coefficient }) => ({
    exponents: exponents.map((power) => Math.min(power, 1)),
    coefficient,
  }));
  const { variables, exponents, coefficients } = Polynomial.fromTerms(exponent.variables, terms);
  const bits = coefficients.map((coefficient) => coefficient & 1n);
  return Polynomial.fromIntegers(variables, exponents, bits);
}

/** Joins equal bases, and moves whole powers of polynomials and of -1 into the coefficient. */
function normalTerm({ coefficient: start, factors: given }: Term): Term {
  const joined = new Map<string, Factor>();
  for (const factor of given) {
    const exponent = joined.get(factor.key)?.exponent.add(factor.exponent) ?? factor.exponent;
    joined.set(factor.key, { ...factor, exponent });
  }
  let coefficient = start;
  const factors: Factor[] = [];
  for (const { key, base, exponent: total } of joined.values()) {
    let exponent = base.kind === 'sign' ? parityOf(total) : total;
    const whole = Number(floor(exponent.constantTerm()));
    if (whole !== 0 && ['sign', 'polynomial', 'radicand'].includes(base.kind)) {
      requireAtMost('a power', Math.abs(whole), CONTIGUOUS_LIMITS.power);
      coefficient = coefficient.mul(
        RationalFunction.of('value' in base ? base.value : -1).pow(whole),
      );
      exponent = plus(exponent, -whole);
    }
    if (!exponent.isZero()) factors.push({ key, base, exponent });
  }
  return { coefficient, factors: factors.sort((a, b) => (a.key < b.key ? -1 : 1)) };
}

export function keyOfFactors(factors: readonly Factor[]): string {
  return factors.map(({ key, exponent }) => `${key}^(${exponent})`).join('*');
}

/** An immutable sum of terms with different factors. */
export class Form {
  static readonly ZERO = new Form([]);
  static readonly ONE = Form.of(1);

  private constructor(readonly terms: readonly Term[]) {}

  static of(value: RationalFunction | Polynomial | Scalar): Form {
    const coefficient = value instanceof RationalFunction ? value : RationalFunction.of(value);
    return new Form(coefficient.isZero() ? [] : [{ coefficient, factors: [] }]);
  }

  static raised(base: Base, exponent = Polynomial.ONE): Form {
    const factors = [{ key: keyOf(base), base, exponent }];
    return Form.ofTerms([{ coefficient: RationalFunction.ONE, factors }]);
  }

  static ofTerms(terms: readonly Term[]): Form {
    return Form.collect(terms.map(normalTerm));
  }

  static sum(forms: readonly Form[]): Form {
    return Form.collect(forms.flatMap(({ terms }) => terms));
  }

  static product(forms: readonly Form[]): Form {
    return forms.reduce((product, form) => product.mul(form), Form.ONE);
  }

  private static collect(terms: readonly Term[]): Form {
    checkpoint();
    const groups = new Map<string, Term[]>();
    for (const term of terms) {
      const key = keyOfFactors(term.factors);
      groups.set(key, [...(groups.get(key) ?? []), term]);
    }
    const sums = [...groups.values()].map((group) => ({
      coefficient: RationalFunction.sum(group.map(({ coefficient }) => coefficient)),
      factors: group[0].factors,
    }));
    return new Form(sums.filter(({ coefficient }) => !coefficient.isZero()));
  }

  isZero(): boolean {
    return this.terms.length === 0;
  }

  asRationalFunction(): RationalFunction | undefined {
    if (this.terms.some(({ factors }) => factors.length > 0)) return undefined;
    return this.terms[0]?.coefficient ?? RationalFunction.ZERO;
  }

  asPolynomial(): Polynomial | undefined {
    const value = this.asRationalFunction();
    return value?.isPolynomial() ? value.numerator : undefined;
  }

  get single(): Term {
    if (this.terms.length !== 1) throw unsupported('a divisor or a base is not a single product');
    return this.terms[0];
  }

  get factors(): Factor[] {
    return this.terms.flatMap(({ factors }) => factors);
  }

  /** The variables, except those that only opaque expressions hold. These hold no bound variable. */
  get variables(): string[] {
    const coefficients = this.terms.flatMap(({ coefficient }) => coefficient.variables);
    return [...new Set([...coefficients, ...this.factors.flatMap(variablesOfFactor)])];
  }

  add(other: Form): Form {
    return Form.sum([this, other]);
  }

  neg(): Form {
    return this.times(-1);
  }

  sub(other: Form): Form {
    return this.add(other.neg());
  }

  times(value: RationalFunction | Polynomial | Scalar): Form {
    const factor = value instanceof RationalFunction ? value : RationalFunction.of(value);
    if (factor.isZero()) return Form.ZERO;
    return new Form(this.terms.map((t) => ({ ...t, coefficient: t.coefficient.mul(factor) })));
  }

  mul(other: Form): Form {
    requireAtMost(
      'the number of terms',
      this.terms.length * other.terms.length,
      CONTIGUOUS_LIMITS.terms,
    );
    return Form.ofTerms(
      this.terms.flatMap((a) =>
        other.terms.map((b) => ({
          coefficient: a.coefficient.mul(b.coefficient),
          factors: [...a.factors, ...b.factors],
        })),
      ),
    );
  }

  /** For an integer exponent ≥ 0. */
  pow(exponent: number): Form {
    if (exponent < 0) throw unsupported('a polynomial stands below the line');
    requireAtMost('a power', exponent, CONTIGUOUS_LIMITS.power);
    return Form.product(new Array<Form>(exponent).fill(this));
  }

  /** The same text for equal forms, and for no others. */
  toString(): string {
    return this.terms
      .map(({ coefficient, factors }) => `[${coefficient}]${keyOfFactors(factors)}`)
      .sort()
      .join('+');
  }
}

export function variablesOfFactor({ base, exponent }: Factor): string[] {
  const parts: { variables: readonly string[] }[] = [exponent];
  if (base.kind === 'member') {
    parts.push(base.member.degree, ...base.member.parameters, base.member.argument);
  } else if ('value' in base) parts.push(base.value);
  return parts.flatMap(({ variables }) => variables);
}
