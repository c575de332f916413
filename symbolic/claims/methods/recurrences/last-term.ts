// Plain induction for sums whose terms are free of the limit. The step is left to the other methods,
// so the terms may hold what no recurrence describes, such as integrals.
import { FUNCTIONS } from '../../../expression/functions.js';
import { fromPolynomial } from '../../../expression/from-algebra.js';
import { build, children, type Expression } from '../../../expression/syntax.js';
import { tryPolynomial } from '../../../expression/to-algebra.js';
import { freeVariables, substituteVariables } from '../../../expression/variables.js';
import { asInteger, plus } from '../../../recurrences/proof/region.js';
import type { Comparison, Domain } from '../../claim.js';
import { changeVariable } from '../../domain.js';
import type { Proof, ProofContext } from '../method.js';
import { integerNames, regionAround } from './region.js';

const MOST_NEW_TERMS = 4;

const holds = (node: Expression, name: string): boolean => freeVariables(node).includes(name);

function boundNames(node: Expression): string[] {
  const isBinder = node.kind === 'call' && FUNCTIONS.get(node.name)?.binds;
  const own = isBinder ? node.args.slice(1, 3).slice(0, node.name === 'matrix' ? 2 : 1) : [];
  return [...own.flatMap(freeVariables), ...children(node).flatMap(boundNames)];
}

/** Writes the growth E(n + 1) - E(n) of expressions, with the last terms of sums in place of the sums. */
class Growth {
  hasSum = false;

  constructor(
    private readonly n: string,
    private readonly domain: Domain,
  ) {}

  of(node: Expression): Expression {
    const { n } = this;
    if (!holds(node, n)) return build.number(0);
    if (node.kind === 'add') return build.add(node.terms.map((term) => this.of(term)));
    if (node.kind === 'negate') return build.negate(this.of(node.operand));
    if (node.kind === 'divide' && !holds(node.divisor, n))
      return build.divide(this.of(node.dividend), node.divisor);
    if (node.kind === 'multiply' && node.factors.filter((factor) => holds(factor, n)).length === 1)
      return build.multiply(
        node.factors.map((factor) => (holds(factor, n) ? this.of(factor) : factor)),
      );
    const next = build.add([build.variable(n), build.number(1)]);
    return this.lastTerms(node) ?? build.subtract(substituteVariables(node, { [n]: next }), node);
  }

  private lastTerms(node: Expression): Expression | undefined {
    if (node.kind !== 'call' || node.name !== 'sum') return undefined;
    const [body, index, from, to] = node.args;
    if (index.kind !== 'variable' || holds(body, this.n) || holds(from, this.n)) return undefined;
    const region = regionAround(this.domain, integerNames(this.domain));
    const [lower, upper] = [from, to].map(tryPolynomial);
    if (!lower || !upper || !region.isWhole(lower) || !region.isWhole(upper)) return undefined;
    const count = asInteger(upper.derivative(this.n)) as number;
    const isCaptured = boundNames(body).some((name) => name === index.name || holds(to, name));
    const isForwards = region.implies(plus(upper.sub(lower), 1));
    if (count < 1 || count > MOST_NEW_TERMS || isCaptured || !isForwards) return undefined;
    this.hasSum = true;
    return build.add(
      Array.from({ length: count }, (_, step) =>
        substituteVariables(body, { [index.name]: fromPolynomial(plus(upper, step + 1)) }),
      ),
    );
  }
}

export function byLastTerms(
  comparison: Comparison,
  domain: Domain,
  context: ProofContext,
): Proof | undefined {
  const { left, right } = comparison;
  for (const { name, lower, upper } of domain.filter(
    (variable) => integerNames([variable]).length > 0,
  )) {
    const ends = domain.flatMap((other) => [other.fixed, other.lower?.at, other.upper?.at]);
    const isFree =
      !ends.some((end) => end && holds(end, name)) &&
      ![left, right].flatMap(boundNames).includes(name);
    const first = lower && !upper && isFree ? tryPolynomial(lower.at) : undefined;
    if (!first || !regionAround(domain, integerNames(domain)).isWhole(first)) continue;
    const growth = new Growth(name, domain);
    const step: Comparison = { left: growth.of(left), relation: '=', right: growth.of(right) };
    if (!growth.hasSum) continue;
    const fixed = fromPolynomial(plus(first, lower?.isOpen ? 1 : 0));
    const base = context.prove(comparison, changeVariable(domain, name, { fixed }));
    const rest = base && context.prove(step, domain);
    if (!base || !rest) continue;
    const n = build.variable(name);
    return {
      methods: [...new Set([`induction on ${name}`, ...rest.methods])],
      steps: [
        ['The claim holds for ', { left: n, relation: '=', right: fixed }, '.'],
        ...base.steps,
        ['When ', n, ' grows by 1, both sides grow by the same amount: ', step, '.'],
        ...rest.steps,
      ],
    };
  }
  return undefined;
}
