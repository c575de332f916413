// Takes out of a product the factors c and b^e(k) in which c and b are free of its index k. They give
// powers such as n^n and q^(n(n+1)/2), which satisfy no recurrence but have normal forms.
import { factorLinear } from '../../../algebra/roots/linear-factors.js';
import { fromPolynomial } from '../../../expression/from-algebra.js';
import { build, type Call, type Expression } from '../../../expression/syntax.js';
import { tryRationalFunction } from '../../../expression/to-algebra.js';
import { freeVariables } from '../../../expression/variables.js';
import { boundVariable, withoutBinders } from '../../../recurrences/proof/reading/binders.js';
import { readSequence } from '../../../recurrences/proof/reading/read.js';
import { writtenPolynomial } from '../../../recurrences/proof/reading/values.js';
import { plus } from '../../../recurrences/proof/region.js';
import { Writer } from '../../../recurrences/write.js';
import { orNothing } from '../../attempt.js';
import type { Domain } from '../../claim.js';
import {
  byReplacing,
  equation,
  holds,
  integerRange,
  productOf,
  wholeForm,
  type Lemma,
  type Replacement,
} from './lemmas.js';
import { integerNames, regionAround } from './region.js';

const { call, multiply, negate, number, power } = build;

interface Power {
  readonly base: Expression;
  readonly exponent: Expression;
}

const inverted = ({ base, exponent }: Power): Power => ({ base, exponent: negate(exponent) });

/** A guess at the factors of an expression. A lemma confirms it. */
function powersIn(node: Expression): Power[] {
  if (node.kind === 'multiply') return node.factors.flatMap(powersIn);
  if (node.kind === 'divide')
    return [...powersIn(node.dividend), ...powersIn(node.divisor).map(inverted)];
  if (node.kind === 'power' && node.exponent.kind !== 'number') return [node];
  const value = orNothing(() => tryRationalFunction(node));
  if (!value || value.isZero()) return [{ base: node, exponent: number(1) }];
  const [above, below] = [value.numerator, value.denominator].map((part) => {
    const { content, factors } = factorLinear(part);
    return [
      { base: number(content), exponent: number(1) },
      ...factors.map((factor) => ({
        base: fromPolynomial(factor.polynomial),
        exponent: number(factor.power),
      })),
    ];
  });
  return [...above, ...below.map(inverted)];
}

function withoutFixedBases(node: Call, domain: Domain): Replacement | undefined {
  const [[body, k, ...limits], index] = [node.args, boundVariable(node)];
  const [lower, upper] = limits.map((limit) => wholeForm(limit, domain));
  if (!lower || !upper || domain.some(({ name }) => name === index)) return undefined;
  const region = regionAround(domain, integerNames(domain));
  const count = plus(upper.sub(lower), 1);
  if (!region.implies(count)) return undefined;

  const powers = powersIn(body);
  const fixed = powers.filter(({ base }) => !holds(base, index));
  const isBeyondRecurrences = ({ base, exponent }: Power): boolean =>
    holds(exponent, index) ||
    (writtenPolynomial(base)?.variables ?? []).some((name) => region.has(name));
  if (!fixed.some(isBeyondRecurrences)) return undefined;
  const written = ({ base, exponent }: Power): Expression => power(base, exponent);
  const inner = multiply(powers.filter((factor) => !fixed.includes(factor)).map(written));
  // b^e b^f = b^(e + f) wherever both powers are defined, which the first lemma shows.
  const outer = fixed.map(({ base, exponent }) =>
    power(
      base,
      holds(exponent, index)
        ? call('sum', exponent, k, ...limits)
        : multiply([exponent, fromPolynomial(count)]),
    ),
  );
  const lemmas: Lemma[] = [
    {
      lead: ['The factors of ', node, ' are '],
      comparison: equation(body, productOf([...fixed.map(written), inner])),
      domain: [...domain, integerRange(index, limits[0], limits[1])],
    },
  ];
  const rest = call('product', inner, k, ...limits);
  const writer = new Writer(freeVariables(rest));
  const closed = orNothing(() => writer.sequence(readSequence(withoutBinders(rest), region)));
  if (closed) lemmas.push({ lead: ['Here '], comparison: equation(rest, closed), domain });
  return { value: productOf([...outer, closed ?? rest]), lemmas };
}

export const byFixedBases = byReplacing(
  'factors taken out of a product',
  'product',
  withoutFixedBases,
);
