// The n-th difference of a polynomial of degree m ≤ n: the sum of (-1)^(n-k) binomial(n, k) (a k + b)^m
// over 0 ≤ k ≤ n is 0 for m < n, and a^n n! for m = n. The power satisfies no recurrence in k.
import { fromPolynomial } from '../../../expression/from-algebra.js';
import { build, children, type Call } from '../../../expression/syntax.js';
import { writtenPolynomial } from '../../../recurrences/proof/reading/values.js';
import { boundVariable } from '../../../recurrences/proof/reading/binders.js';
import type { Domain } from '../../claim.js';
import {
  byReplacing,
  equation,
  factorsIn,
  holds,
  integerRange,
  productOf,
  put,
  wholeForm,
  type Replacement,
} from './lemmas.js';
import { integerNames, regionAround } from './region.js';

const { call, multiply, number, power, subtract } = build;

function asDifference(node: Call, domain: Domain): Replacement | undefined {
  const [[body, k, first, n], index] = [node.args, boundVariable(node)];
  const factors = factorsIn(body);
  const position = factors.findIndex(
    (factor) =>
      factor.kind === 'power' && holds(factor.base, index) && factor.exponent.kind !== 'number',
  );
  if (position < 0 || domain.some(({ name }) => name === index)) return undefined;
  const [base, m] = children(factors[position]);
  const [line, degree, order] = [
    writtenPolynomial(base),
    wholeForm(m, domain),
    wholeForm(n, domain),
  ];
  if (line?.degree(index) !== 1 || !degree || !order || !wholeForm(first, domain)?.isZero())
    return undefined;
  const region = regionAround(domain, integerNames(domain));
  if (!region.implies(degree) || !region.implies(order.sub(degree))) return undefined;
  const rest = productOf(factors.with(position, number(1)));
  const last = put(rest, { [index]: n });
  const weight = multiply([last, power(number(-1), subtract(n, k)), call('binomial', n, k)]);
  const top = multiply([power(fromPolynomial(line.derivative(index)), n), call('factorial', n)]);
  return {
    value: multiply([last, degree.equals(order) ? top : multiply([call('kronecker', m, n), top])]),
    lemmas: [
      {
        lead: [
          'The sum ',
          node,
          ' is a difference of order ',
          n,
          ' of a polynomial of degree ',
          m,
          ', since ',
        ],
        comparison: equation(rest, weight),
        domain: [...domain, integerRange(index, first, n)],
      },
    ],
  };
}

export const byFiniteDifferences = byReplacing('finite differences', 'sum', asDifference);
