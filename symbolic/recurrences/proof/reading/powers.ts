// Powers, exponentials, sines and cosines whose exponent or angle is linear in the integers.
import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import { floor, rational, type Rational } from '../../../algebra/rationals/rational.js';
import { build, type Expression } from '../../../expression/syntax.js';
import { tryRational } from '../../../expression/to-algebra.js';
import { ROOT_OF_PI } from '../normal-form.js';
import { asInteger, plus, type Region } from '../region.js';
import { requireThat } from '../regular.js';
import { constant, geometric, multiply, raise, subtract, UNIT, type Sequence } from '../terms.js';
import { changeForRoot, NeedsOtherChoices, type Choices } from './radicals.js';
import {
  asRationalFunction,
  parameterFor,
  reciprocal,
  regular,
  requireWholeSlopes,
  textOf,
} from './values.js';

const { ONE, of } = RationalFunction;

export const PI = RationalFunction.variable(ROOT_OF_PI).pow(2);
export const IMAGINARY_UNIT: Sequence = [{ ...UNIT, isImaginary: true }];

/** An exponent as Σ form · unit, where a form is linear in the integers and a unit free of them. */
function summandsOf(
  exponent: RationalFunction,
  region: Region,
): { form: Polynomial; unit: RationalFunction }[] {
  const isLinear = !exponent.denominator.variables.some((name) => region.has(name));
  let parts = [{ form: exponent.numerator, unit: of(exponent.denominator).inverse() }];
  for (const name of exponent.numerator.variables.filter((other) => !region.has(other))) {
    parts = parts.flatMap(({ form, unit }) =>
      form.coefficientsIn(name).map((part, power) => ({
        form: part,
        unit: unit.mul(RationalFunction.variable(name).pow(power)),
      })),
    );
  }
  requireThat(
    isLinear && parts.every(({ form }) => region.isLinear(form)),
    'an exponent or an angle is not linear in the integers',
  );
  return parts.filter(({ form }) => !form.isZero());
}

/** Reads powers on one region. */
export class Powers {
  /** @param squareRoot The value of the root of `choices.change`. */
  constructor(
    private readonly region: Region,
    private readonly choices: Choices,
    private readonly squareRoot: () => Sequence | undefined,
  ) {}

  exponential(exponent: RationalFunction): Sequence {
    const factors = summandsOf(exponent, this.region).map(({ form, unit }) =>
      this.throughParameter(form, unit, (small) => build.call('exp', small)),
    );
    return multiply(...factors);
  }

  /** exp(i · angle). */
  rotation(angle: RationalFunction): Sequence {
    const i = build.call('sqrt', build.number(-1));
    const factors = summandsOf(angle, this.region).map(({ form, unit }) =>
      unit.equals(PI) && form.scale(2).denominator === 1n
        ? this.powerOfImaginaryUnit(form.scale(2))
        : this.throughParameter(form, unit, (small) =>
            build.call('exp', build.multiply([i, small])),
          ),
    );
    return multiply(...factors);
  }

  power(base: Sequence, exponent: RationalFunction): Sequence {
    const { region } = this;
    const given = exponent.isPolynomial() ? asInteger(exponent.numerator) : undefined;
    if (given !== undefined && (base.length > 0 || given >= 0))
      return raise(given < 0 ? reciprocal(base, region) : base, Math.abs(given));
    const isWhole = exponent.isPolynomial() && region.isWhole(exponent.numerator);
    if (base.length === 0) {
      requireThat(isWhole && region.decide(exponent.numerator), 'a power of 0 may be undefined');
      return region.decide(exponent.numerator.neg()) ? [UNIT] : [];
    }
    if (isWhole && base.every(({ isImaginary }) => isImaginary)) {
      const real = base.map((term) => ({ ...term, isImaginary: false }));
      return multiply(this.powerOfImaginaryUnit(exponent.numerator), this.power(real, exponent));
    }
    const value = asRationalFunction(base);
    requireThat(
      !value.variables.some((name) => region.has(name)),
      'a power or a root of an integer variable satisfies no recurrence',
    );
    const raised = (small: Expression): Expression => build.power(textOf(value), small);
    const factors = summandsOf(exponent, region).map(({ form, unit }) => {
      if (!unit.equals(ONE)) return this.throughParameter(form, unit, raised);
      requireWholeSlopes(form, region);
      const whole = plus(
        form.sub(Polynomial.constant(form.constantTerm())),
        floor(form.constantTerm()),
      );
      return multiply(geometric(value, whole), this.root(value, form.sub(whole).constantTerm()));
    });
    return regular(multiply(...factors), region);
  }

  private powerOfImaginaryUnit(exponent: Polynomial): Sequence {
    const isOdd = exponent.constantTerm().n % 2n === 1n;
    const half = plus(exponent, isOdd ? -1 : 0).scale(rational(1, 2));
    requireWholeSlopes(half, this.region);
    return multiply(geometric(ONE.neg(), half), isOdd ? IMAGINARY_UNIT : [UNIT]);
  }

  private throughParameter(
    form: Polynomial,
    unit: RationalFunction,
    raised: (exponent: Expression) => Expression,
  ): Sequence {
    const { parts } = this.choices;
    const count = form.scale(parts);
    if (count.denominator > 1n) throw new NeedsOtherChoices({ parts: parts * count.denominator });
    return geometric(parameterFor(raised(textOf(unit.scale(rational(1, parts))))), count);
  }

  /** value^fraction for a fraction in [0, 1). */
  private root(value: RationalFunction, fraction: Rational): Sequence {
    if (fraction.n === 0n) return [UNIT];
    if (fraction.d === 2n) {
      if (value.equals(PI)) return constant(RationalFunction.variable(ROOT_OF_PI));
      const known = this.squareRoot();
      if (known && subtract(raise(known, 2), constant(value)).length === 0) return known;
      const change = !known && changeForRoot(value);
      if (change) throw new NeedsOtherChoices({ change });
    }
    const node = build.power(textOf(value), build.number(fraction));
    const exact = value.asRational() && tryRational(node);
    return constant(exact ? of(exact) : parameterFor(node));
  }
}
