import type { Rational } from '../../algebra/rationals/rational.js';
import type { AtomEntry, Value } from '../../expression/exact/atoms.js';
import type { IndexRange } from '../../expression/exact/conditions.js';
import type { Session } from '../../expression/exact/session.js';
import type { End } from '../domain.js';
import type { Suspect } from '../refuting/samples.js';
import type { SignTest } from './univariate.js';

/** What the provers of one claim's case have in common. */
export interface Ledger {
  readonly methods: Set<string>;
  /** Points where a test seemed to fail. They prove nothing; they tell the search where to look. */
  readonly suspects: Suspect[];
  effort: number;
  depth: number;
}

/** Bounds that an atom obeys on the whole domain. */
export interface AtomRange {
  readonly lowers: readonly End[];
  readonly uppers: readonly End[];
}

/** What a rule of the sign prover may ask about the simpler values to which it reduces its own. */
export interface SignOracle {
  readonly session: Session;
  readonly ledger: Ledger;
  readonly methods: Set<string>;
  /** Whether the normal form is finite and passes the test at every point of the domain. */
  shows(value: Value, test: SignTest): boolean;
  /** Whether the normal form has a finite value everywhere. */
  isRegular(value: Value): boolean;
  rangeOfAtom(atom: AtomEntry): AtomRange | undefined;
  /** The lower end of a variable, if `value` is just that variable and the end is rational. */
  leastValue(value: Value): Rational | undefined;
  /** An oracle for the domain extended by the indices of sums. */
  over(indices: readonly IndexRange[]): SignOracle;
  /** Takes one step from the effort that is left, if any is. */
  spend(): boolean;
}
