import { InputError } from '../base/errors.js';
import { checkpoint } from '../base/limits.js';
import { Polynomial } from '../algebra/polynomials/polynomial.js';
import type { RationalFunction } from '../algebra/polynomials/rational-function.js';
import type { Expression } from '../expression/syntax.js';
import { freeVariables } from '../expression/variables.js';
import { checkDerivation } from './proof/check.js';
import { NormalForm } from './proof/normal-form.js';
import { withoutBinders } from './proof/reading/binders.js';
import { readSequence } from './proof/reading/read.js';
import { NeedsCases, plus, Region } from './proof/region.js';
import { requireRegular, requireThat } from './proof/regular.js';
import { shiftOf, substitute, subtract, type Sequence } from './proof/terms.js';
import { findDerivation } from './search/derive.js';
import { SumReducer } from './search/sum-reducer.js';
import { closure, coordinates } from './search/telescoper.js';
import { Writer } from './write.js';

/** How far past the first n the search for a start goes. */
const LATEST_START = 6;

/**
 * For every integer n ≥ `from`, and with b(n) the vector of the `basis`,
 *
 *     expressions[i] = values[i] · b(n)     and     b(n + 1) = step · b(n).
 *
 * The entries are rational functions of n and the other variables. These identities are proved for
 * almost all values of the other variables. So they hold wherever no denominator of an entry is zero
 * and the expressions and the basis are defined, which is for the caller to show.
 */
export interface RecurrenceSystem {
  readonly from: number;
  /** Products of factorials, powers, orthogonal polynomials and sums, or the number 1. */
  readonly basis: readonly Expression[];
  readonly values: readonly (readonly RationalFunction[])[];
  readonly step: readonly (readonly RationalFunction[])[];
}

function systemFrom(expressions: readonly Expression[], n: string, from: number): RecurrenceSystem {
  const region = new Region([n], [plus(Polynomial.variable(n), -from)]);
  const reducer = new SumReducer(new Map(), { variable: n, direction: 1 });
  const normalForm = new NormalForm();
  const provedForm = (terms: Sequence): Sequence => {
    const reduced = reducer.reduce(terms, region, normalForm);
    const isPlain = reduced.every(
      ({ coefficient, isImaginary }) =>
        !isImaginary && !coefficient.variables.some((name) => name.startsWith('@')),
    );
    requireThat(isPlain, 'a coefficient is not a rational function');
    requireRegular(reduced, region);
    const goal = { region, value: subtract(terms, reduced) };
    checkDerivation(goal, findDerivation(goal));
    return reduced;
  };
  const values = expressions.map((node) => provedForm(readSequence(withoutBinders(node), region)));
  const { basis, images } = closure(values, (term) =>
    provedForm(substitute([term], shiftOf(n, 1))),
  );
  const writer = new Writer(expressions.flatMap(freeVariables));
  return {
    from,
    basis: basis.map((term) => writer.sequence([term])),
    values: values.map((terms) => coordinates(terms, basis)),
    step: images.map((terms) => coordinates(terms, basis)),
  };
}

/**
 * A proved first-order system of recurrences in the integer variable `n` for some expressions, valid
 * from `least` or a little later. Every other variable counts as a real parameter. The result is
 * undefined if no system is found, or if the expressions take different forms for odd and even n.
 *
 * @example recurrenceSystem([parseExpression('legendre(n, x)')], 'n', 0)
 * // basis P_n, P_(n+1); values [[1, 0]]; step [[0, 1], [-(n+1)/(n+2), (2n+3)x/(n+2)]]
 */
export function recurrenceSystem(
  expressions: readonly Expression[],
  n: string,
  least: number,
): RecurrenceSystem | undefined {
  for (let from = least; from <= least + LATEST_START; from++) {
    try {
      return systemFrom(expressions, n, from);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      checkpoint();
      if (!(error instanceof NeedsCases) || error.cut.kind === 'residues') break;
    }
  }
  return undefined;
}
