// What the reader of a LaTeX formula is told, and what it gives back.
import type { Place } from '../../base/errors.js';
import type { Expression } from '../../expression/syntax.js';
import type { Macros } from './macros.js';

/** A symbol that the user has defined. Its `body` tells whether it is a vector or a matrix. */
export interface SymbolDefinition {
  readonly parameters: readonly string[];
  readonly body?: Expression;
}

export interface FormulaContext {
  readonly definitions?: ReadonlyMap<string, SymbolDefinition>;
  /** The parameters of the definition in which the formula stands. */
  readonly parameters?: readonly string[];
  /** Names that are known to be variables, such as those after `for`. A family is `x[]`. */
  readonly variables?: readonly string[];
  /** Unless this is false, standard notation such as P_n(x) is guessed. */
  readonly mayGuess?: boolean;
  /** The text holds nothing but `conditions`, or is a `definition` even with a plain `=`. */
  readonly role?: 'conditions' | 'definition';
  /** The macros in force, if the text still holds any. */
  readonly macros?: Macros;
}

export type FormulaRelation = '=' | '!=' | '<' | '<=' | '>' | '>=';

/** `a = b <= c`. A formula without a relation is a chain of one side. */
export interface Chain {
  readonly kind: 'chain';
  readonly sides: readonly Expression[];
  readonly relations: readonly FormulaRelation[];
  /** A chain with `\pm` or `\mp` comes twice, once for each choice of the signs. */
  readonly signs?: 'upper' | 'lower';
  readonly place: Place;
}

/** `f_n(x) := ...`. The statements after it in the same formula may use the name. */
export interface FormulaDefinition {
  readonly kind: 'definition';
  readonly name: string;
  readonly parameters: readonly string[];
  readonly written: Expression;
  readonly place: Place;
}

export interface RangeEnd {
  readonly at: Expression;
  readonly isOpen: boolean;
}

/** `n \ge 1`, `x \in [-1,1]` or `k = 0, \dots, n`. Where the type is not written, it is a guess. */
export interface FormulaRange {
  readonly name: string;
  readonly isInteger: boolean;
  readonly lower?: RangeEnd;
  readonly upper?: RangeEnd;
  readonly place: Place;
}

/** A condition that is not the range of one variable, such as `m \ne n` or `n \text{ odd}`. */
export type FormulaConstraint =
  | { readonly left: Expression; readonly relation: FormulaRelation; readonly right: Expression }
  | { readonly of: Expression; readonly parity: 'odd' | 'even' };

/** Something that the formula does not say, and that the reader took for granted. */
export interface Guess {
  /** A clause such as `L_n is the Legendre polynomial`. */
  readonly text: string;
  /**
   * The whole formula under each other reading that is in use, such as Laguerre's for L_n. `read`
   * throws an `InputError` for a rival that our language cannot express.
   */
  readonly rivals: readonly { readonly text: string; read(): Reading }[];
}

/** A symbol with arguments that is neither defined nor guessed. */
export interface UnknownSymbol {
  readonly name: string;
  /** Its subscripts, then its superscripts in brackets, then the rest. */
  readonly args: readonly Expression[];
  /** `a_n` and `u_x` stand in the trees as the variables `a[n]` and `u_x`; others as calls. */
  readonly isIndexed: boolean;
  readonly place: Place;
}

export interface Reading {
  /** In the order of the text. There is at least one, unless all are conditions. */
  readonly statements: readonly (Chain | FormulaDefinition)[];
  /** What stands beside the statements. The ends of a range use no later variable of the list. */
  readonly ranges: readonly FormulaRange[];
  readonly constraints: readonly FormulaConstraint[];
  readonly guesses: readonly Guess[];
  readonly unknown: readonly UnknownSymbol[];
  /** The free variables that stand where only an integer can: in a degree, or the end of a sum. */
  readonly counts: readonly string[];
}
