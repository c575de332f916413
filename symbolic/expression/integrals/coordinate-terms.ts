// Reads values as products of powers of the coordinates of a simplex of symbolic dimension.
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import type { AtomEntry, Value } from '../exact/atoms.js';
import { unsupported } from '../exact/conditions.js';
import { coefficientsBy } from '../exact/groups.js';
import { power } from '../exact/powers.js';
import type { Session } from '../exact/session.js';

const { ONE, of, variable } = RationalFunction;

export const noClosedForm = (): Error =>
  unsupported(
    'with a symbolic dimension, only powers of the coordinates and their sums and products are integrated',
  );

/** λ_index^exponent, or with `isProduct` the product of such from that index, 0 or 1, to d. */
export interface Factor {
  readonly index: Value;
  readonly exponent: Value;
  readonly isProduct?: boolean;
}

/** constant · Π factors. */
export interface Term {
  readonly constant: Value;
  readonly factors: readonly Factor[];
}

export class TermReader {
  /** @param family The name of the indexed variables that stand for the coordinates. */
  constructor(
    private readonly session: Session,
    private readonly family: string,
    private readonly dimension: Value,
  ) {}

  moves(value: { readonly variables: readonly string[] }): boolean {
    return this.session.atoms.variablesOf(value).some((name) => name.startsWith(`${this.family}[`));
  }

  /** The value as a sum of coefficients times powers of the symbols that hold coordinates. */
  monomials(value: Value): { coefficient: Value; powers: [string, number][] }[] {
    const symbols = value.variables.filter((symbol) => this.moves({ variables: [symbol] }));
    const [below, ...others] = coefficientsBy(value.denominator, symbols);
    if (others.length > 0) throw noClosedForm();
    return coefficientsBy(value.numerator, symbols).map(({ exponents, coefficient }) => ({
      coefficient: RationalFunction.quotient(coefficient, below.coefficient),
      powers: symbols
        .map((symbol, axis): [string, number] => [symbol, exponents[axis] - below.exponents[axis]])
        .filter(([, count]) => count !== 0),
    }));
  }

  asTerm(value: Value): Term {
    const [{ coefficient, powers }, ...others] = this.monomials(value);
    if (others.length > 0) throw noClosedForm();
    const parts = powers.map(([symbol, count]) =>
      this.raised(this.termOfSymbol(symbol), of(count)),
    );
    return {
      constant: this.session.multiply(coefficient, ...parts.map(({ constant }) => constant)),
      factors: parts.flatMap(({ factors }) => factors),
    };
  }

  private raised({ constant, factors }: Term, exponent: Value): Term {
    if (this.moves(exponent)) throw noClosedForm();
    return {
      constant: power(this.session, constant, exponent),
      factors: factors.map((factor) => ({ ...factor, exponent: factor.exponent.mul(exponent) })),
    };
  }

  private termOfSymbol(symbol: string): Term {
    const atom = this.session.atoms.get(symbol);
    const index = atom ? atom.args[0] : of(Number(symbol.slice(this.family.length + 1, -1)));
    if (!atom || (atom.kind === 'indexed' && !this.moves(index)))
      return { constant: ONE, factors: [{ index, exponent: ONE }] };
    if (atom.kind === 'product') return this.termOfProduct(atom);
    if (atom.kind !== 'power' && atom.kind !== 'root') throw noClosedForm();
    return this.raised(
      this.asTerm(atom.args[0]),
      atom.kind === 'root' ? atom.args[1].inverse() : atom.args[1],
    );
  }

  private termOfProduct({ args: [body, lower, upper], index }: AtomEntry): Term {
    const { session } = this;
    const { constant, factors } = this.asTerm(body);
    const exponent = RationalFunction.sum(factors.map((factor) => factor.exponent));
    const isPlain =
      factors.every(
        (factor) => !factor.isProduct && factor.index.equals(variable(index as string)),
      ) && [constant, exponent].every((part) => !session.atoms.dependsOn(part, [index as string]));
    if (!isPlain || !upper.equals(this.dimension) || !(lower.isZero() || lower.equals(ONE)))
      throw noClosedForm();
    return {
      constant: power(session, constant, upper.sub(lower).add(ONE)),
      factors: [{ index: lower, exponent, isProduct: true }],
    };
  }
}
