// Plain induction for sums whose terms are free of the limit. The step is left to the other methods,
// so the terms may hold what no recurrence describes, such as integrals.
import { fromPolynomial } from '../../../expression/from-algebra.js';
import { build, isCallOf, type Call, type Expression } from '../../../expression/syntax.js';
import { boundVariable } from '../../../recurrences/proof/reading/binders.js';
import { plus, slopeOf } from '../../../recurrences/proof/region.js';
import type { Domain } from '../../claim.js';
import type { Method } from '../method.js';
import {
  equation,
  firstCase,
  fromLemmas,
  holds,
  laddersOf,
  put,
  wholeForm,
  type Ladder,
} from './lemmas.js';
import { integerNames, regionAround } from './region.js';

const MOST_NEW_TERMS = 4;

/** Writes the growth E(n + 1) - E(n) of expressions, with the last terms of sums in place of the sums. */
class Growth {
  hasSum = false;

  constructor(
    private readonly ladder: Ladder,
    private readonly domain: Domain,
  ) {}

  of(node: Expression): Expression {
    const moves = (part: Expression): boolean => holds(part, this.ladder.name);
    if (!moves(node)) return build.number(0);
    if (node.kind === 'add') return build.add(node.terms.map((term) => this.of(term)));
    if (node.kind === 'negate') return build.negate(this.of(node.operand));
    if (node.kind === 'divide' && !moves(node.divisor))
      return build.divide(this.of(node.dividend), node.divisor);
    if (node.kind === 'multiply' && node.factors.filter(moves).length === 1)
      return {
        ...node,
        factors: node.factors.map((factor) => (moves(factor) ? this.of(factor) : factor)),
      };
    const last = isCallOf(node, 'sum') ? this.lastTerms(node as Call) : undefined;
    return last ?? build.subtract(this.ladder.ahead(node), node);
  }

  private lastTerms(node: Call): Expression | undefined {
    const { domain, ladder } = this;
    const [body, , from, to] = node.args;
    const [lower, upper] = [from, to].map((limit) => wholeForm(limit, domain));
    if (!lower || !upper || holds(body, ladder.name) || holds(from, ladder.name)) return undefined;
    const count = Number(slopeOf(upper, ladder.name));
    const isForwards = regionAround(domain, integerNames(domain)).implies(
      plus(upper.sub(lower), 1),
    );
    if (count < 1 || count > MOST_NEW_TERMS || !isForwards) return undefined;
    this.hasSum = true;
    const termAt = (step: number): Expression =>
      put(body, { [boundVariable(node)]: fromPolynomial(plus(upper, step)) });
    return build.add(Array.from({ length: count }, (_, step) => termAt(step + 1)));
  }
}

export const byLastTerms: Method = (comparison, domain, context) => {
  for (const ladder of laddersOf(domain)) {
    const growth = new Growth(ladder, domain);
    const step = equation(growth.of(comparison.left), growth.of(comparison.right));
    if (!growth.hasSum) continue;
    const lead = ['When ', build.variable(ladder.name), ' grows by 1, both sides grow alike: '];
    const lemmas = [firstCase(comparison, ladder), { lead, comparison: step, domain }];
    const proof = fromLemmas(`induction on ${ladder.name}`, lemmas, context);
    if (proof) return proof;
  }
  return undefined;
};
