import { checkpoint } from '../../base/limits.js';
import { factorLinear } from '../../algebra/roots/linear-factors.js';
import { divideExactly, gcdOfPolynomials } from '../../algebra/polynomials/division.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { compare, sign, type Rational } from '../../algebra/rationals/rational.js';
import type { AtomEntry, Value } from '../../expression/exact/atoms.js';
import type { IndexRange } from '../../expression/exact/conditions.js';
import type { Session } from '../../expression/exact/session.js';
import type { Range } from '../domain.js';
import { atomRange } from './atom-ranges.js';
import { eliminateAtom, eliminateVariable } from './elimination.js';
import type { AtomRange, Ledger, SignOracle } from './oracle.js';
import { tightened } from './tighten.js';
import { passes, violations, type Interval, type SignTest } from './univariate.js';

const { of } = RationalFunction;

/** Steps of the search for one proof. */
const EFFORT = 4000;

/**
 * Shows the sign of a value on a whole domain. An answer of true is a proof; false means unknown.
 * A variable without a range may be any real number.
 */
export class SignProver implements SignOracle {
  readonly ranges: readonly Range[];
  private readonly atomRanges = new Map<string, AtomRange | undefined>();
  private readonly known = new Map<string, boolean>();

  constructor(
    readonly session: Session,
    ranges: readonly Range[],
    readonly ledger: Ledger = { methods: new Set(), suspects: [], effort: EFFORT, depth: 0 },
  ) {
    this.ranges = tightened(session, ranges);
  }

  get methods(): Set<string> {
    return this.ledger.methods;
  }

  over(indices: readonly IndexRange[]): SignProver {
    if (indices.length === 0) return this;
    const added = indices.map(({ index, lower, upper }) => ({
      name: index,
      isInteger: true,
      lower: { value: lower, isOpen: false },
      upper: { value: upper, isOpen: false },
    }));
    return new SignProver(this.session, [...this.ranges, ...added], this.ledger);
  }

  isRegular(value: Value): boolean {
    return this.hasFiniteAtoms(value) && this.shows(of(value.denominator), 'nonzero');
  }

  hasFiniteAtoms(value: Value): boolean {
    return this.session.atoms.in(value).every((atom) => this.rangeOfAtom(atom) !== undefined);
  }

  rangeOfAtom(atom: AtomEntry): AtomRange | undefined {
    if (!this.atomRanges.has(atom.symbol)) this.atomRanges.set(atom.symbol, atomRange(this, atom));
    return this.atomRanges.get(atom.symbol);
  }

  leastValue(value: Value): Rational | undefined {
    const range = this.ranges.findLast(({ name }) => value.equals(RationalFunction.variable(name)));
    return range?.lower?.value.asRational();
  }

  shows(value: Value, test: SignTest): boolean {
    const exact = value.asRational();
    if (exact) return passes(sign(exact), test);
    const key = `${test} ${value}`;
    let isShown = this.known.get(key);
    if (isShown === undefined) {
      if (this.ledger.depth === 0) this.ledger.effort = EFFORT;
      this.ledger.depth++;
      try {
        isShown = this.spend() && this.showsQuotient(value, test);
      } finally {
        this.ledger.depth--;
      }
      if (isShown || this.ledger.effort > 0) this.known.set(key, isShown);
    }
    return isShown;
  }

  spend(): boolean {
    checkpoint();
    return this.ledger.effort-- > 0;
  }

  private showsQuotient(value: Value, test: SignTest): boolean {
    if (this.session.atoms.isConstant(value)) {
      this.methods.add('ball arithmetic');
      return this.session.isKnown(value, test);
    }
    if (!this.hasFiniteAtoms(value)) return false;
    if (value.isPolynomial()) return this.showsPolynomial(value.numerator, test);
    const [top, bottom] = [of(value.numerator), of(value.denominator)];
    if (!this.shows(bottom, 'nonzero')) {
      // The numerator may still point to a counterexample.
      this.shows(top.mul(bottom), test);
      return false;
    }
    if (test === 'nonzero' || this.shows(bottom, 'positive')) return this.shows(top, test);
    return this.shows(this.shows(bottom.neg(), 'positive') ? top.neg() : top.mul(bottom), test);
  }

  /** The range of a variable, if its ends are rational and apart. */
  private intervalOf(name: string): Interval | undefined {
    const range = this.ranges.findLast((candidate) => candidate.name === name) ?? {
      isInteger: false,
      lower: undefined,
      upper: undefined,
    };
    const [from, to] = [range.lower?.value.asRational(), range.upper?.value.asRational()];
    if ((range.lower && !from) || (range.upper && !to) || (from && to && compare(from, to) >= 0))
      return undefined;
    return {
      isInteger: range.isInteger,
      lower: from && { at: from, isOpen: range.lower?.isOpen ?? false },
      upper: to && { at: to, isOpen: range.upper?.isOpen ?? false },
    };
  }

  private showsPolynomial(polynomial: Polynomial, test: SignTest): boolean {
    const { atoms } = this.session;
    const [first] = polynomial.variables;
    const interval =
      polynomial.variables.length === 1 && !atoms.get(first) ? this.intervalOf(first) : undefined;
    if (interval) {
      const failures = violations(polynomial, test, interval);
      this.ledger.suspects.push(...failures.map((point) => ({ [first]: point })));
      if (failures.length === 0 && polynomial.degree() > 1) this.methods.add('root isolation');
      return failures.length === 0;
    }
    if (this.showsByFactors(polynomial, test)) return true;
    if (test === 'nonzero')
      return this.shows(of(polynomial), 'positive') || this.shows(of(polynomial.neg()), 'positive');
    // Bounds hold only what comes earlier in the order: constants, variables, other atoms.
    const atom = atoms.in(polynomial).findLast(({ variables }) => variables.size > 0);
    if (atom) return eliminateAtom(this, polynomial, test, atom);
    const range = this.ranges.findLast(({ name }) => polynomial.variables.includes(name));
    const name =
      range?.name ?? (polynomial.variables.find((symbol) => !atoms.get(symbol)) as string);
    return eliminateVariable(this, polynomial, test, range ?? { name, isInteger: false });
  }

  /** Primitive factors with their powers: the linear ones, and a square in the rest. */
  private factorsOf(polynomial: Polynomial): { factor: Polynomial; power: number }[] {
    return factorLinear(polynomial).factors.flatMap(({ polynomial: factor, power }) => {
      if (factor.degree() < 4) return [{ factor, power }];
      const repeated = gcdOfPolynomials([
        factor,
        ...factor.variables.map((name) => factor.derivative(name)),
      ]);
      const distinct = divideExactly(factor, repeated);
      const twice = gcdOfPolynomials([repeated, distinct]);
      if (twice.isConstant()) return [{ factor, power }];
      const rest = divideExactly(factor, twice.pow(2));
      return [
        { factor: twice, power: 2 * power },
        ...(rest.isConstant() ? [] : [{ factor: rest, power }]),
      ];
    });
  }

  private showsByFactors(polynomial: Polynomial, test: SignTest): boolean {
    const factors = this.factorsOf(polynomial);
    if (factors.length === 1 && factors[0].power === 1) return false;
    let side: number = sign(polynomial.content());
    for (const { factor, power } of factors) {
      if (test === 'nonzero' || power % 2 === 0) {
        if (test !== 'nonnegative' && !this.shows(of(factor), 'nonzero')) return false;
      } else if (!this.shows(of(factor), test)) {
        if (!this.shows(of(factor.neg()), test)) return false;
        side = -side;
      }
    }
    return test === 'nonzero' || side > 0;
  }
}
