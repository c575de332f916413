import { InputError, LimitError } from '../../base/errors.js';
import { checkpoint } from '../../base/limits.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { isInteger } from '../../algebra/rationals/rational.js';
import { AtomTable, type Value } from './atoms.js';
import {
  UndefinedError,
  weakened,
  type Condition,
  type Failure,
  type IndexRange,
  type Requirement,
} from './conditions.js';
import { constantSign, isWholeConstant } from './constant-sign.js';
import { normalise } from './normalise.js';

export interface SessionOptions {
  /** Variables that take only integer values. */
  readonly integers?: Iterable<string>;
  /** Splits sin(2x + y) into sin x, cos x, sin y, cos y: needed to prove, but long to read. */
  readonly expandsAngles?: boolean;
  /** Takes a closed form even at the price of a condition that may fail, as suits `eval`. */
  readonly takesProvisos?: boolean;
  /** The value of a variable that nothing binds. By default it stays a symbol. */
  readonly valueOfFree?: (name: string) => Value;
}

/** The test of integer-valuedness runs over at most this many points. */
const MOST_GRID_POINTS = 5000;

/** The atoms and side conditions of one exact computation. */
export class Session {
  readonly atoms = new AtomTable();
  readonly expandsAngles: boolean;
  readonly takesProvisos: boolean;
  readonly valueOfFree: (name: string) => Value;
  /** Tells whether a requirement holds on the whole domain of a claim. False means unknown. */
  knows: (requirement: Requirement) => boolean = () => false;

  /** While this is set, an integral requires its ends to differ, so that its integrand counts. */
  excludesNullRanges = false;

  private readonly integers: Set<string>;
  private recorded = new Map<string, Condition>();
  private isAssuming = false;
  private symbolCount = 0;

  constructor({
    integers = [],
    expandsAngles = true,
    takesProvisos = false,
    valueOfFree = RationalFunction.variable,
  }: SessionOptions = {}) {
    this.integers = new Set(integers);
    this.expandsAngles = expandsAngles;
    this.takesProvisos = takesProvisos;
    this.valueOfFree = valueOfFree;
  }

  get conditions(): Condition[] {
    return [...this.recorded.values()];
  }

  /** A variable that nothing else uses. Those that begin with `#i` are integers. */
  freshVariable(kind: 'integer' | 'real'): string {
    return `${kind === 'integer' ? '#i' : '#t'}${this.symbolCount++}`;
  }

  isIntegerVariable(name: string): boolean {
    return this.integers.has(name) || name.startsWith('#i');
  }

  /** Whether `value` is a polynomial that is an integer at all integer points, as n(n+1)/2 is. */
  isIntegerValued(value: Value): boolean {
    const { numerator: polynomial, variables } = value;
    if (!value.isPolynomial() || !variables.every((name) => this.isIntegerVariable(name)))
      return false;
    if (polynomial.denominator === 1n) return true;
    // A polynomial is determined by its differences on the grid 0..degree of each variable.
    const extents = variables.map((name) => polynomial.degree(name) + 1);
    const count = extents.reduce((product, extent) => product * extent, 1);
    if (count > MOST_GRID_POINTS) return false;
    for (let code = 0; code < count; code++) {
      let rest = code;
      const point = variables.map((name, axis) => {
        const coordinate = rest % extents[axis];
        rest = (rest - coordinate) / extents[axis];
        return [name, coordinate] as const;
      });
      if (!isInteger(polynomial.evaluate(Object.fromEntries(point)))) return false;
    }
    return true;
  }

  /** Applies the relations between atoms, such as sqrt(2)² = 2. */
  reduce(value: Value): Value {
    return normalise(this.atoms, value);
  }

  multiply(...factors: Value[]): Value {
    return factors.reduce(
      (product, factor) => this.reduce(product.mul(factor)),
      RationalFunction.ONE,
    );
  }

  /** True or false if the requirement is about a constant, or is known; otherwise undefined. */
  decide({ value, test }: Requirement): boolean | undefined {
    if (test === 'integer' && this.isIntegerValued(value)) return true;
    if (test === 'nonzero' && this.isSign(value)) return true;
    if (!this.atoms.isConstant(value)) return undefined;
    if (test === 'integer') return isWholeConstant(this.atoms, value);
    const sign = constantSign(this.atoms, value);
    return test === 'nonzero' ? sign !== 0 : test === 'positive' ? sign > 0 : sign >= 0;
  }

  /** Whether a value is ±(-1)^n. */
  private isSign(value: Value): boolean {
    const atom = this.atoms.single(value) ?? this.atoms.single(value.neg());
    return atom?.kind === 'power' && atom.args[0].equals(RationalFunction.ONE.neg());
  }

  isKnown(value: Value, test: Requirement['test']): boolean {
    return this.decide({ value, test }) ?? this.knows({ value, test });
  }

  /** Records that `value` must pass `test`, or fails now if it is a constant that does not. */
  require(value: Value, test: Requirement['test'], failure: Failure): void {
    this.requireAny([{ value, test }], failure);
  }

  requireAny(
    requirements: readonly Requirement[],
    cause: Failure,
    ranges: readonly IndexRange[] = [],
  ): void {
    const anyOf: Requirement[] = [];
    for (const requirement of requirements) {
      const verdict = this.decide(requirement);
      if (verdict) return;
      if (verdict === undefined) anyOf.push(requirement);
    }
    const failure = this.isAssuming ? weakened(cause) : cause;
    if (anyOf.length === 0) {
      throw new (failure.isUndefined ? UndefinedError : InputError)(failure.code, failure.message);
    }
    const key = [
      ...anyOf.map(({ value, test }) => `${test} ${value}`),
      ...ranges.map(({ index, lower, upper }) => `${index} ${lower} ${upper}`),
      failure.code,
    ].join(';');
    this.recorded.set(key, { anyOf, ranges, failure });
  }

  record(conditions: readonly Condition[]): void {
    for (const { anyOf, failure, ranges } of conditions) this.requireAny(anyOf, failure, ranges);
  }

  /** The result of the first way that succeeds, with its conditions alone; or else the first error. */
  firstOf<Result>(ways: readonly (() => Result)[]): Result {
    let firstError: InputError | undefined;
    for (const way of ways) {
      try {
        const { result, conditions } = this.collect(way);
        this.record(conditions);
        return result;
      } catch (error) {
        const isFinal = error instanceof UndefinedError || error instanceof LimitError;
        if (!(error instanceof InputError) || (isFinal && !firstError)) throw error;
        checkpoint();
        firstError ??= error;
      }
    }
    throw firstError;
  }

  /** Runs `work` and hands back its conditions instead of recording them. */
  collect<Result>(work: () => Result): { result: Result; conditions: Condition[] } {
    const outer = this.recorded;
    this.recorded = new Map();
    try {
      return { result: work(), conditions: this.conditions };
    } finally {
      this.recorded = outer;
    }
  }

  /** Runs steps of our own choosing, whose failure does not show the expression to be undefined. */
  assuming<Result>(work: () => Result): Result {
    const outer = this.isAssuming;
    this.isAssuming = true;
    try {
      return work();
    } finally {
      this.isAssuming = outer;
    }
  }

  withoutNullRanges<Result>(work: () => Result): Result {
    const outer = this.excludesNullRanges;
    this.excludesNullRanges = true;
    try {
      return work();
    } finally {
      this.excludesNullRanges = outer;
    }
  }

  /** Runs `work` with more knowledge, which must be about a variable that only it uses. */
  knowing<Result>(shows: (requirement: Requirement) => boolean, work: () => Result): Result {
    const outer = this.knows;
    this.knows = (requirement) => shows(requirement) || outer(requirement);
    try {
      return work();
    } finally {
      this.knows = outer;
    }
  }

  /** Runs `work` for a symbolic index, and records its conditions for the whole range. */
  overRange<Result>(range: IndexRange, work: () => Result): Result {
    const { result, conditions } = this.collect(() => this.assuming(work));
    for (const { anyOf, failure, ranges } of conditions)
      this.requireAny(anyOf, failure, [range, ...ranges]);
    return result;
  }
}
