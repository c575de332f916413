// Induction for products whose factors are no rational functions, or depend on the limit.
import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { isInteger, numerator } from '../../../algebra/rationals/rational.js';
import { fromPolynomial } from '../../../expression/from-algebra.js';
import { build, isCallOf, type Call, type Expression } from '../../../expression/syntax.js';
import { boundVariable } from '../../../recurrences/proof/reading/binders.js';
import { asInteger, plus, slopeOf } from '../../../recurrences/proof/region.js';
import type { Comparison, Domain } from '../../claim.js';
import type { Method } from '../method.js';
import {
  equation,
  firstCase,
  freshNames,
  fromLemmas,
  holds,
  laddersOf,
  put,
  wholeForm,
  type Ladder,
} from './lemmas.js';
import { integerNames, regionAround } from './region.js';

const { call, divide, multiply, number, power } = build;

const MOST_LOOSE_FACTORS = 6;
const PLACEHOLDER = '#k';

/** The product of factor(k) for k from 1 to `count`, to a power. */
interface Run {
  readonly factor: (k: Polynomial) => Expression;
  readonly count: Polynomial;
  readonly exponent: number;
}

/** Gathers the factors of E(n + 1)/E(n). Each stands in a divisor, so that its lemma shows it is not zero. */
class Quotient {
  readonly loose: Expression[] = [];
  readonly runs: Run[] = [];
  hasProduct = false;

  constructor(
    private readonly ladder: Ladder,
    private readonly domain: Domain,
  ) {}

  include(node: Expression, exponent: number): void {
    if (node.kind === 'multiply')
      return node.factors.forEach((factor) => this.include(factor, exponent));
    if (node.kind === 'negate') return this.include(node.operand, exponent);
    if (node.kind === 'divide') {
      this.include(node.dividend, exponent);
      return this.include(node.divisor, -exponent);
    }
    if (
      node.kind === 'power' &&
      node.exponent.kind === 'number' &&
      isInteger(node.exponent.value) &&
      node.exponent.value.n > 0n &&
      Number.isSafeInteger(exponent * Number(node.exponent.value.n))
    )
      return this.include(node.base, exponent * Number(numerator(node.exponent.value)));
    const run = this.asRun(node, exponent);
    const region = regionAround(this.domain, integerNames(this.domain));
    const slope = run ? Number(slopeOf(run.count, this.ladder.name)) : -1;
    // A power needs its base even if the exponent is 0, so for n + 1 its run must not be empty.
    const least = node.kind === 'power' && slope === 0 ? 1 : 0;
    if (
      !run ||
      slope < 0 ||
      slope > MOST_LOOSE_FACTORS ||
      !region.implies(plus(run.count, -least))
    ) {
      this.loose.push(power(divide(this.ladder.ahead(node), node), number(exponent)));
      return;
    }
    this.hasProduct ||= node.kind === 'call';
    const ahead = (k: Polynomial): Expression => this.aheadAt(run, k);
    if (holds(run.factor(Polynomial.variable(PLACEHOLDER)), this.ladder.name))
      this.runs.push({ ...run, factor: (k) => divide(ahead(k), run.factor(k)) });
    for (let step = 1; step <= slope; step++) {
      const factor = ahead(plus(run.count, step));
      this.loose.push(power(divide(number(1), factor), number(-exponent)));
    }
  }

  /** The k-th factor for n + 1. The form k may hold n, but does not move with it. */
  private aheadAt(run: Run, k: Polynomial): Expression {
    return put(this.ladder.ahead(run.factor(Polynomial.variable(PLACEHOLDER))), {
      [PLACEHOLDER]: fromPolynomial(k),
    });
  }

  /** A product, or a power such as n!^n. */
  private asRun(node: Expression, exponent: number): Run | undefined {
    if (node.kind === 'power' && holds(node.base, this.ladder.name)) {
      const count = wholeForm(node.exponent, this.domain);
      return count && { factor: () => node.base, count, exponent };
    }
    if (!isCallOf(node, 'product')) return undefined;
    const [body, , ...limits] = (node as Call).args;
    const [lower, upper] = limits.map((limit) => wholeForm(limit, this.domain));
    if (!lower || !upper) return undefined;
    const factor = (k: Polynomial): Expression =>
      put(body, { [boundVariable(node as Call)]: fromPolynomial(plus(lower.add(k), -1)) });
    return { factor, count: plus(upper.sub(lower), 1), exponent };
  }
}

/** Runs of nearly one length become one product, in which factors that are free of k can cancel. */
function joined(runs: readonly Run[], index: string): Expression[] {
  if (runs.length === 0) return [];
  const gapTo = (run: Run, other: Run): number => asInteger(run.count.sub(other.count)) ?? Infinity;
  const group = runs.filter((run) => Math.abs(gapTo(run, runs[0])) <= MOST_LOOSE_FACTORS);
  const shortest = group.reduce((best, run) => (gapTo(run, best) < 0 ? run : best));
  const at = (run: Run, k: Polynomial): Expression => power(run.factor(k), number(run.exponent));
  const body = multiply(group.map((run) => at(run, Polynomial.variable(index))));
  return [
    call('product', body, build.variable(index), number(1), fromPolynomial(shortest.count)),
    ...group.flatMap((run) =>
      Array.from({ length: gapTo(run, shortest) }, (_, step) =>
        at(run, plus(shortest.count, step + 1)),
      ),
    ),
    ...joined(
      runs.filter((run) => !group.includes(run)),
      index,
    ),
  ];
}

/** The steps of these inductions. They hold products again, but another round would gain nothing. */
const steps = new WeakSet<Comparison>();

export const byLastFactors: Method = (comparison, domain, context) => {
  if (steps.has(comparison)) return undefined;
  for (const ladder of laddersOf(domain)) {
    const quotient = new Quotient(ladder, domain);
    quotient.include(comparison.left, 1);
    quotient.include(comparison.right, -1);
    if (!quotient.hasProduct) continue;
    const [index] = freshNames(['k'], comparison, domain);
    const step = equation(
      multiply([...quotient.loose, ...joined(quotient.runs, index)]),
      number(1),
    );
    steps.add(step);
    const lead = [
      'When ',
      build.variable(ladder.name),
      ' grows by 1, the quotient of the sides is multiplied by ',
    ];
    const lemmas = [firstCase(comparison, ladder), { lead, comparison: step, domain }];
    const proof = fromLemmas(`induction on ${ladder.name}`, lemmas, context);
    if (proof) return proof;
  }
  return undefined;
};
