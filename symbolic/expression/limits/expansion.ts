// The expansion of a normal form in a small t > 0, atom by atom.
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { floor, isInteger } from '../../algebra/rationals/rational.js';
import type { AtomEntry, Value } from '../exact/atoms.js';
import { unsupported, type Requirement } from '../exact/conditions.js';
import { requireRegular } from '../exact/regular.js';
import {
  asinOfSeries,
  atan2OfSeries,
  atanOfSeries,
  expOfSeries,
  isUnbounded,
  logOfSeries,
  powerOfSeries,
  signOfSeries,
  splitLimit,
  waveOfSeries,
} from './functions.js';
import { DEGENERATE, monomial, valuation, type Series, type SeriesRing } from './truncated.js';

const { ONE, ZERO, of } = RationalFunction;

export class Expansion {
  private readonly ofSymbol = new Map<string, Series>();

  /** @param degree The series are in this root of the variable `t`. */
  constructor(
    readonly ring: SeriesRing,
    private readonly t: string,
    private readonly degree: number,
  ) {
    this.ofSymbol.set(t, monomial(ONE, degree));
  }

  afresh(): Expansion {
    return new Expansion(this.ring, this.t, this.degree);
  }

  moves(value: { readonly variables: readonly string[] }): boolean {
    return this.ring.session.atoms.dependsOn(value, [this.t]);
  }

  of(given: Value): Series {
    const { ring } = this;
    let value = given;
    // A power that grows without bound is written through its reciprocal, which tends to 0.
    for (const atom of ring.session.atoms
      .in(given)
      .filter(({ variables }) => variables.has(this.t))) {
      const exponent = this.logarithmOf(atom);
      if (!exponent || !isUnbounded(exponent)) continue;
      if (
        ring.session.isKnown(ring.leadingSign(exponent), 'positive') ||
        this.fallsAsDivisor(atom, given)
      ) {
        const reciprocal = `#over${atom.symbol}`;
        this.ofSymbol.set(reciprocal, expOfSeries(ring, ring.scale(exponent, ONE.neg())));
        value = value.substitute({
          [atom.symbol]: RationalFunction.variable(reciprocal).inverse(),
        });
      }
    }
    return ring.div(this.ofPolynomial(value.numerator), this.ofPolynomial(value.denominator));
  }

  /** If it is not known which way a power goes, only one way can give a quotient by it a limit. */
  private fallsAsDivisor(atom: AtomEntry, { denominator }: Value): boolean {
    const exponent = this.logarithmOf(atom) as Series;
    return (
      denominator.coefficientsIn(atom.symbol)[0].isZero() &&
      !this.ring.session.isKnown(this.ring.leadingSign(exponent).neg(), 'positive')
    );
  }

  /** For exp, and for a power whose exponent is no rational number. */
  private logarithmOf({ kind, args: [u, v] }: AtomEntry): Series | undefined {
    if (kind === 'exp') return this.of(u);
    if (kind !== 'power') return undefined;
    const base = this.of(u);
    if (!this.moves(v) && valuation(base) === 0) return undefined;
    return this.ring.mul(this.of(v), logOfSeries(this.ring, base));
  }

  private ofPolynomial(polynomial: Polynomial): Series {
    const { ring } = this;
    const symbol = polynomial.variables.find(
      (name) => this.ofSymbol.has(name) || this.moves({ variables: [name] }),
    );
    if (symbol === undefined) {
      requireRegular(ring.session, of(polynomial));
      return monomial(of(polynomial));
    }
    const series =
      this.ofSymbol.get(symbol) ?? this.ofAtom(ring.session.atoms.get(symbol) as AtomEntry);
    this.ofSymbol.set(symbol, series);
    return polynomial
      .coefficientsIn(symbol)
      .map((part) => this.ofPolynomial(part))
      .reduceRight((total, part) => ring.add(ring.mul(total, series), part));
  }

  private ofAtom(atom: AtomEntry): Series {
    const { ring } = this;
    const { kind, args } = atom;
    const exponent = this.logarithmOf(atom);
    if (exponent) return expOfSeries(ring, exponent);
    if (['factorial', 'sum', 'product', 'indexed'].includes(kind))
      throw unsupported(
        `cannot expand a ${kind} that depends on the variable of a limit or series`,
      );
    const u = this.of(args[0]);
    switch (kind) {
      case 'root':
        return powerOfSeries(ring, u, args[1].inverse());
      case 'power':
        return powerOfSeries(ring, u, args[1]);
      case 'log':
        return logOfSeries(ring, u);
      case 'sin':
      case 'cos':
        return waveOfSeries(ring, kind, u);
      case 'atan':
        return atanOfSeries(ring, u);
      case 'asin':
        return asinOfSeries(ring, u);
      case 'atan2':
        return atan2OfSeries(ring, u, this.of(args[1]));
      case 'abs':
        return ring.scale(u, signOfSeries(ring, u));
      case 'sign':
        return monomial(signOfSeries(ring, u));
      case 'kronecker':
      case 'ifZero':
        signOfSeries(ring, u);
        return this.of(args[2] ?? ZERO);
      case 'ifPositive':
        return this.of(args[this.isPositive(u) ? 1 : 2]);
      default:
        return this.floorOf(u);
    }
  }

  private isPositive(u: Series): boolean {
    const sign = signOfSeries(this.ring, u).asRational();
    if (!sign) throw unsupported('cannot tell which case holds near the point');
    return sign.s > 0n;
  }

  private floorOf(u: Series): Series {
    const [limit, rest] = splitLimit(this.ring, u);
    const exact = limit.asRational();
    if (!exact) throw unsupported('cannot expand this floor');
    return monomial(of(floor(exact) - (isInteger(exact) && !this.isPositive(rest) ? 1n : 0n)));
  }

  /** A requirement without t that makes the given one hold for all small t. */
  eventually({ value, test }: Requirement): Requirement {
    if (!this.moves(value)) return { value, test };
    if (test === 'integer')
      throw unsupported('the variable of a limit or series is real, and cannot be an integer here');
    // A factor that is a power is not zero if its base is not, however fast it falls.
    const { session } = this.ring;
    let rest = value;
    for (const atom of session.atoms.in(value)) {
      if (!atom.variables.has(this.t) || (atom.kind !== 'exp' && atom.kind !== 'power')) continue;
      const [top, bottom] = [rest.numerator, rest.denominator].map((part) =>
        part.coefficientsIn(atom.symbol).findIndex((coefficient) => !coefficient.isZero()),
      );
      if (top === bottom) continue;
      if (atom.kind === 'power')
        session.require(this.ring.leadingSign(this.of(atom.args[0])), 'positive', DEGENERATE);
      rest = rest.div(atom.value.pow(top - bottom));
    }
    const parts = [rest.numerator, rest.denominator].map((part) => this.leadingSignOf(part));
    return { value: session.multiply(...parts), test: test === 'nonzero' ? test : 'positive' };
  }

  private leadingSignOf(polynomial: Polynomial): Value {
    // Beside a power that grows, the others are negligible.
    const { session } = this.ring;
    let value = of(polynomial);
    for (const atom of session.atoms.in(polynomial)) {
      const exponent = atom.variables.has(this.t) ? this.logarithmOf(atom) : undefined;
      if (
        exponent &&
        isUnbounded(exponent) &&
        session.isKnown(this.ring.leadingSign(exponent), 'positive')
      )
        value = value.div(atom.value.pow(polynomial.degree(atom.symbol)));
    }
    return this.ring.leadingSign(this.of(value));
  }
}
