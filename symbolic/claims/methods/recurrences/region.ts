import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import type { Expression } from '../../../expression/syntax.js';
import { writtenPolynomial } from '../../../recurrences/proof/reading/values.js';
import { withoutBinders, type Scope } from '../../../recurrences/proof/reading/binders.js';
import { plus, Region } from '../../../recurrences/proof/region.js';
import { orNothing } from '../../attempt.js';
import type { Bound, Domain } from '../../claim.js';

/** The values of the fixed variables, through the others. */
export function fixedValues(domain: Domain): Scope {
  return domain.reduce<Scope>(
    (scope, { name, fixed }) =>
      fixed ? { ...scope, [name]: withoutBinders(fixed, scope) } : scope,
    {},
  );
}

/** A bound that is no tighter. It has no `floor` at an upper end, and no `ceil` at a lower one. */
export function loosened(at: Expression, isUpper: boolean): Expression {
  return at.kind === 'call' && at.name === (isUpper ? 'floor' : 'ceil') ? at.args[0] : at;
}

/** A region in the integer variables `names` that holds the domain. Other bounds are dropped. */
export function regionAround(domain: Domain, names: readonly string[]): Region {
  const [scope, everywhere] = [fixedValues(domain), new Region(names)];
  const formsOf = (name: string, bound: Bound | undefined, isUpper: boolean): Polynomial[] => {
    if (!bound) return [];
    const at = orNothing(() =>
      writtenPolynomial(withoutBinders(loosened(bound.at, isUpper), scope)),
    );
    const gap = at?.sub(Polynomial.variable(name)).scale(isUpper ? 1 : -1);
    if (!gap || !everywhere.isLinear(gap)) return [];
    return [plus(gap.scale(gap.denominator), bound.isOpen ? -1 : 0)];
  };
  const forms = domain
    .filter(({ name }) => names.includes(name))
    .flatMap(({ name, lower, upper }) => [
      ...formsOf(name, lower, false),
      ...formsOf(name, upper, true),
    ]);
  return everywhere.where(...forms);
}

export const integerNames = (domain: Domain): string[] =>
  domain.filter(({ isInteger, fixed }) => isInteger && !fixed).map(({ name }) => name);
