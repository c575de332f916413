import { requireAtMost } from '../../base/limits.js';
import { InputError } from '../../base/errors.js';
import { eliminate } from '../../algebra/polynomials/inequalities.js';
import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { floorDivide, gcdOfAll } from '../../algebra/rationals/integer.js';
import { isInteger, numerator } from '../../algebra/rationals/rational.js';

/** A step that cannot be justified. The statement may be true all the same. */
export class Unjustified extends InputError {
  constructor(message: string) {
    super('unsupported', message);
  }
}

/** The integer points where `form` ≥ 0, and all others. */
export interface Halves {
  readonly kind: 'halves';
  readonly form: Polynomial;
}

/** The residue classes of one variable. */
export interface Residues {
  readonly kind: 'residues';
  readonly variable: string;
  readonly modulus: number;
}

export type Cut = Halves | Residues;

/** A step that cannot be justified on a whole region, but perhaps on each part of a cut. */
export class NeedsCases extends Unjustified {
  constructor(readonly cut: Cut) {
    super('a case distinction inside a sum is out of reach');
  }
}

export const plus = (form: Polynomial, offset: number | bigint): Polynomial =>
  form.add(Polynomial.constant(offset));

/** The coefficient of a variable in a form that is linear in it. */
export const slopeOf = (form: Polynomial, name: string): bigint =>
  numerator(form.derivative(name).constantTerm());

/** The value of a polynomial that is a constant integer. */
export function asInteger(value: Polynomial): number | undefined {
  if (!value.isConstant() || !isInteger(value.constantTerm())) return undefined;
  const whole = Number(numerator(value.constantTerm()));
  // Past this size a double would stand for several integers.
  requireAtMost('an integer in a recurrence', Math.abs(whole), Number.MAX_SAFE_INTEGER);
  return whole;
}

/** A linear form with coprime integer slopes that is ≥ 0 at the same integer points as `form`. */
export function tightened(form: Polynomial): Polynomial {
  const whole = form.scale(form.denominator);
  const divisor = gcdOfAll(whole.variables.map((name) => slopeOf(whole, name)));
  if (divisor <= 1n) return whole;
  const terms = whole.coefficients.map((coefficient) => floorDivide(coefficient, divisor));
  return Polynomial.fromIntegers(whole.variables, whole.exponents, terms);
}

/** The integer points at which some linear forms are all ≥ 0. Any other variable is a parameter. */
export class Region {
  readonly forms: readonly Polynomial[];
  private readonly implied = new Map<string, boolean>();

  constructor(
    readonly variables: readonly string[],
    forms: readonly Polynomial[] = [],
  ) {
    if (!forms.every((form) => this.isLinear(form)))
      throw new Unjustified('a range is not linear in the integer variables');
    this.forms = [...new Map(forms.map(tightened).map((form) => [`${form}`, form])).values()];
  }

  has(name: string): boolean {
    return this.variables.includes(name);
  }

  /** Whether a polynomial is linear and free of parameters. */
  isLinear(form: Polynomial): boolean {
    return form.degree() <= 1 && form.variables.every((name) => this.has(name));
  }

  /** Whether it also has integer coefficients. */
  isWhole(form: Polynomial): boolean {
    return this.isLinear(form) && form.denominator === 1n;
  }

  where(...forms: Polynomial[]): Region {
    return new Region(this.variables, [...this.forms, ...forms]);
  }

  /** With one more variable, which runs from `lower` to `upper`. */
  over(index: string, lower: Polynomial, upper: Polynomial): Region {
    if (this.has(index)) throw new Unjustified(`the index ${index} is in use`);
    const k = Polynomial.variable(index);
    return new Region([...this.variables, index], [...this.forms, k.sub(lower), upper.sub(k)]);
  }

  /** The points that the substitution maps into this region. */
  substitute(values: Readonly<Record<string, Polynomial>>): Region {
    const forms = this.forms.map((form) => form.substitute(values));
    return new Region(this.variables, forms);
  }

  /** True only if there is no point. */
  isEmpty(): boolean {
    return this.implies(Polynomial.ONE.neg());
  }

  /** True only if the linear form is ≥ 0 at every point. */
  implies(form: Polynomial): boolean {
    if (!this.isLinear(form)) return false;
    const key = `${form}`;
    if (!this.implied.has(key)) {
      const system = [...this.forms, plus(tightened(form).neg(), -1)].map((value) => ({
        value,
        isStrict: false,
      }));
      // The innermost index goes first, since the bounds of the others are free of it.
      this.implied.set(key, !eliminate(system, this.variables.toReversed(), () => true));
    }
    return this.implied.get(key) as boolean;
  }

  /** True if `form` ≥ 0 at every point, and false if at none. Otherwise it asks for cases. */
  decide(form: Polynomial): boolean {
    if (!this.isLinear(form)) throw new Unjustified('a condition is not linear in the integers');
    if (this.implies(form)) return true;
    if (this.implies(plus(tightened(form).neg(), -1))) return false;
    throw new NeedsCases({ kind: 'halves', form: tightened(form) });
  }
}
