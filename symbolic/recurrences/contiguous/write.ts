import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { sign } from '../../algebra/rationals/rational.js';
import { fromPolynomial, fromRationalFunction } from '../../expression/from-algebra.js';
import { build, type Expression } from '../../expression/syntax.js';
import { arranged, nameOf, type Raised } from './arrange.js';
import { Form, type Member, type Term } from './forms/form.js';
import { HALF } from './forms/gamma.js';
import { plus, withoutConstant } from './regions/inequalities.js';
import type { Region } from './regions/region.js';

/** Writes forms as expressions that have the same value at every generic point. */
export class Writer {
  /** @param meanings Variables that are written as polynomials in others. */
  constructor(
    readonly region: Region,
    private readonly meanings: ReadonlyMap<string, Polynomial> = new Map(),
  ) {}

  polynomial(value: Polynomial): Expression {
    const sum = fromPolynomial(this.meant(value));
    if (sum.kind !== 'add') return sum;
    // n - k reads better than -k + n.
    const first = Math.max(
      0,
      sum.terms.findIndex(({ kind }) => kind !== 'negate'),
    );
    return build.add([sum.terms[first], ...sum.terms.toSpliced(first, 1)]);
  }

  /** A sum of multiples of one rational function, as in (1 + (-1)^n) n, has that function outside. */
  form({ terms }: Form): Expression {
    const common = terms[0]?.coefficient;
    const ratios = terms.map(({ coefficient }) => coefficient.div(common));
    if (terms.length < 2 || common.asRational() || !ratios.every((ratio) => ratio.asRational())) {
      return build.add(terms.map((term) => this.term(term)));
    }
    const expression = build.add(
      terms.map((term, i) => this.term({ ...term, coefficient: ratios[i] })),
    );
    const [sum] = Form.raised({ kind: 'opaque', expression }).times(common).terms;
    return this.term(sum);
  }

  /** A member under the name of its family, whose normalisation may differ from the member's. */
  member(member: Member): Expression {
    const [name, parameters] = nameOf(member);
    const indices = [member.degree, ...parameters].map((part) => this.polynomial(part));
    return build.call(name, ...indices, this.form(member.argument));
  }

  private meant(value: Polynomial): Polynomial {
    return value.substitute(Object.fromEntries(this.meanings));
  }

  private term(given: Term): Expression {
    const { coefficient: rest, factors } = arranged(this.region, given);
    const coefficient = RationalFunction.fromCoprime(
      this.meant(rest.numerator),
      this.meant(rest.denominator),
    );
    if (factors.length === 0) return fromRationalFunction(coefficient);
    const isBelow = ({ base, exponent }: Raised): boolean =>
      base.kind !== 'exp' &&
      (base.kind !== 'polynomial' || base.value.isConstant()) &&
      (exponent.isConstant() ? exponent : withoutConstant(exponent)).coefficients.every(
        (c) => c < 0n,
      );
    const content = coefficient.numerator.content();
    const [above, below] = [false, true].map((side) => {
      const part = side ? coefficient.denominator : coefficient.numerator.primitivePart();
      const rational = fromRationalFunction(RationalFunction.of(part));
      return build.multiply([
        build.number(side ? content.d : content.n),
        ...(rational.kind === 'multiply' ? rational.factors : [rational]),
        ...factors
          .filter((factor) => isBelow(factor) === side)
          .map(({ base, exponent }) => this.raised(base, side ? exponent.neg() : exponent)),
      ]);
    });
    const size = build.divide(above, below);
    return sign(content) < 0 ? build.negate(size) : size;
  }

  private raised(base: Raised['base'], exponent: Polynomial): Expression {
    if (base.kind === 'exp') return build.call('exp', this.polynomial(exponent));
    return exponent.equals(Polynomial.constant(HALF))
      ? build.call('sqrt', this.base(base))
      : build.power(this.base(base), this.polynomial(exponent));
  }

  private base(base: Raised['base']): Expression {
    switch (base.kind) {
      case 'polynomial':
        return this.polynomial(base.value);
      case 'gamma':
        return this.region.isDiscrete(base.value) && base.value.denominator === 1n
          ? build.call('factorial', this.polynomial(plus(base.value, -1)))
          : build.call('gamma', this.polynomial(base.value));
      case 'rising':
        return build.call('pochhammer', this.polynomial(base.start), this.polynomial(base.length));
      case 'sign':
        return build.negate(build.number(1));
      case 'pi':
        return { kind: 'pi' };
      case 'member':
        return this.member(base.member);
      case 'opaque':
        return base.expression;
      default:
        throw new RangeError(`a factor of the kind ${base.kind} is never written`);
    }
  }
}
