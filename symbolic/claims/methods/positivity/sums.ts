// Inequalities between sums, from inequalities between their terms.
import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { printExpression } from '../../../expression/print.js';
import { build, isCallOf, type Call, type Expression } from '../../../expression/syntax.js';
import { tryPolynomial } from '../../../expression/to-algebra.js';
import { boundName, findNode, freeNames } from '../../../expression/variables.js';
import { orNothing } from '../../attempt.js';
import { changeVariable } from '../../domain.js';
import { byLemmas, comparisonOf, equation, signOf, valueAt } from '../inequality.js';
import type { Lemma, Problem } from '../inequality.js';
import type { Proof, ProofContext } from '../method.js';
import { requireDefined } from '../recurrences/defined.js';
import { leastValue } from './cases.js';

const { add, number, subtract, variable } = build;

const isSum = (node: Expression): node is Call =>
  isCallOf(node, 'sum') && (node as Call).args[1].kind === 'variable';

/**
 * The growth of an expression from n to n + 1, where it is linear in sums that gain one term.
 * Those sums are added to `sums`. The growth holds all parts of the expression outside them.
 */
function growthOf(node: Expression, n: string, sums: Call[]): Expression | undefined {
  const next = add([variable(n), number(1)]);
  const moves = (part: Expression): boolean => freeNames(part).includes(n);
  const growth = (part: Expression): Expression | undefined => growthOf(part, n, sums);
  if (!findNode(node, (part) => isSum(part) && moves(part)))
    return subtract(valueAt(node, n, next), node);
  if (isSum(node)) {
    const [body, , from, to] = node.args;
    const gap = orNothing(() => tryPolynomial(to))?.sub(Polynomial.variable(n));
    const isPlain = gap?.isConstant() && gap.denominator === 1n && boundName(node) !== n;
    if (!isPlain || moves(body) || moves(from)) return undefined;
    sums.push(node);
    return valueAt(body, boundName(node), add([to, number(1)]));
  }
  if (node.kind === 'add') {
    const terms = node.terms.map(growth);
    return terms.every((term) => term !== undefined) ? add(terms) : undefined;
  }
  if (node.kind === 'negate') {
    const operand = growth(node.operand);
    return operand && { ...node, operand };
  }
  if (node.kind === 'divide' && !moves(node.divisor)) {
    const dividend = growth(node.dividend);
    return dividend && { ...node, dividend };
  }
  if (node.kind !== 'multiply' || node.factors.filter(moves).length > 1) return undefined;
  const position = node.factors.findIndex(moves);
  const factor = position < 0 ? undefined : growth(node.factors[position]);
  return factor && { ...node, factors: node.factors.with(position, factor) };
}

/** The larger side starts ahead, and grows at least as much as the smaller one. */
export function byGrowth(
  { inequality, domain }: Problem,
  n: string,
  context: ProofContext,
): Proof | undefined {
  const sums: Call[] = [];
  const [larger, smaller] = [inequality.larger, inequality.smaller].map((side) =>
    growthOf(side, n, sums),
  );
  const least = larger && smaller && sums.length > 0 ? leastValue(domain, n) : undefined;
  if (!larger || !smaller || least === undefined) return undefined;
  const first = number(least);
  return byLemmas(
    context,
    `induction on ${n}`,
    [
      'We compare the growth of the two sides with ',
      variable(n),
      ', and their values at ',
      equation(variable(n), first),
      '.',
    ],
    [
      ...sums.map(({ args: [, , from, to] }): Lemma => [
        signOf(subtract(add([to, number(1)]), from)),
        domain,
      ]),
      [comparisonOf({ larger, smaller, isStrict: false }), domain],
      [comparisonOf(inequality), changeVariable(domain, n, { fixed: first })],
    ],
  );
}

/** Compares a sum with 0, or with a sum over the same range, term by term. */
export function byTerms({ inequality, domain }: Problem, context: ProofContext): Proof | undefined {
  const sides = [inequality.larger, inequality.smaller];
  const sum = sides.find(isSum);
  if (!sum || inequality.isStrict) return undefined;
  const rangeOf = ({ args }: Call): string =>
    args
      .slice(1)
      .map((arg) => printExpression(arg))
      .join();
  const [larger, smaller] = sides.map((side) => {
    if (isSum(side)) return rangeOf(side) === rangeOf(sum) ? side.args[0] : undefined;
    return side.kind === 'number' && side.value.n === 0n ? side : undefined;
  });
  const [name, limits] = [boundName(sum), sum.args.slice(2)];
  const isPlain = limits.every((limit) => orNothing(() => tryPolynomial(limit)));
  if (!larger || !smaller || !isPlain || domain.some((other) => other.name === name))
    return undefined;
  // Where a limit has no value, the lemma would say nothing.
  for (const limit of limits) requireDefined(limit, domain, context);
  const [lower, upper] = limits.map((at) => ({ at, isOpen: false }));
  return byLemmas(
    context,
    'comparison of terms',
    ['We compare the terms.'],
    [
      [
        comparisonOf({ larger, smaller, isStrict: false }),
        [...domain, { name, isInteger: true, lower, upper }],
      ],
    ],
  );
}
