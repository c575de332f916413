// Determinants of symbolic size.
import { fromPolynomial } from '../../../expression/from-algebra.js';
import {
  build,
  children,
  isCallOf,
  type Call,
  type Expression,
} from '../../../expression/syntax.js';
import { DEFERRED, ROW } from '../../../expression/tensors/nodes.js';
import { boundVariable } from '../../../recurrences/proof/reading/binders.js';
import { plus, slopeOf } from '../../../recurrences/proof/region.js';
import { guessElimination } from '../../../recurrences/search/elimination.js';
import { orNothing } from '../../attempt.js';
import type { Comparison, Domain } from '../../claim.js';
import type { Method, Proof, ProofContext } from '../method.js';
import {
  equation,
  firstCase,
  freshNames,
  fromLemmas,
  holds,
  integerRange,
  laddersOf,
  productOf,
  put,
  wholeForm,
} from './lemmas.js';
import { integerNames, regionAround } from './region.js';

const { add, call, number, subtract, variable } = build;
const [ZERO, ONE] = [number(0), number(1)];

/** The claim that the determinant of the entries, in rows and columns from 1 to `size`, is `value`. */
interface DeterminantClaim {
  readonly entry: (i: Expression, j: Expression) => Expression;
  readonly size: Expression;
  readonly value: Expression;
  readonly comparison: Comparison;
  readonly domain: Domain;
}

const argumentOf = (node: Expression | undefined, name: string): Expression | undefined =>
  node && isCallOf(node, name) ? children(node)[0] : undefined;

function readClaim(
  side: Expression,
  value: Expression,
  comparison: Comparison,
  domain: Domain,
): DeterminantClaim | undefined {
  const matrix = argumentOf(argumentOf(side, DEFERRED) ?? side, 'det');
  const row = argumentOf(matrix, 'matrix');
  const body = argumentOf(row, ROW);
  if (!matrix || !row || !body) return undefined;
  const [, , rows, columns = rows] = children(matrix);
  const size = wholeForm(rows, domain);
  if (!size || !wholeForm(columns, domain)?.equals(size)) return undefined;
  if (!regionAround(domain, integerNames(domain)).implies(plus(size, -1))) return undefined;
  const [first, second] = [matrix, row].map((node) => boundVariable(node as Call));
  if (first === second) return undefined;
  const entry = (i: Expression, j: Expression): Expression =>
    put(body, { [first]: i, [second]: j });
  return { entry, size: fromPolynomial(size), value, comparison, domain };
}

/** Expanding a tridiagonal determinant by its last row gives a recurrence of order 2. */
function byThreeTerms(
  { entry, size, value, comparison, domain }: DeterminantClaim,
  context: ProofContext,
): Proof | undefined {
  const [i, j] = freshNames(['i', 'j'], comparison, domain);
  const general = entry(variable(i), variable(j));
  const form = wholeForm(size, domain);
  const ladder = laddersOf(domain).find(
    ({ name }) => form && slopeOf(form, name) === 1n && !holds(general, name),
  );
  if (!ladder) return undefined;
  const far = [
    ...domain,
    integerRange(i, ONE, size),
    integerRange(j, add([variable(i), number(2)]), size),
  ];
  const [inner, outer] = [1, 2].map((steps) => ladder.ahead(size, steps));
  const expansion = subtract(
    productOf([entry(outer, outer), ladder.ahead(value)]),
    productOf([entry(inner, outer), entry(outer, inner), value]),
  );
  return fromLemmas(
    'expansion of a tridiagonal determinant',
    [
      {
        lead: ['Above the three middle diagonals, '],
        comparison: equation(general, ZERO),
        domain: far,
      },
      {
        lead: ['Below them, '],
        comparison: equation(entry(variable(j), variable(i)), ZERO),
        domain: far,
      },
      firstCase(comparison, ladder),
      firstCase(comparison, ladder, 1),
      {
        lead: ['The value satisfies the recurrence of the determinant, '],
        comparison: equation(ladder.ahead(value, 2), expansion),
        domain,
      },
    ],
    context,
  );
}

/** Column operations make the matrix triangular, and its determinant the product of the pivots. */
function byElimination(
  { entry, size, value, comparison, domain }: DeterminantClaim,
  context: ProofContext,
): Proof | undefined {
  const names = freshNames(['m', 'j', 't', 'i'], comparison, domain);
  const guess = orNothing(() => guessElimination(entry, names));
  // A column operation has the same weight in every row.
  if (!guess || holds(guess.weight, names[3])) return undefined;
  const [m, j, , i] = names.map((name) => variable(name));
  const before = subtract(m, ONE);
  const combined = (row: Expression): Expression =>
    add([entry(row, m), call('sum', productOf([guess.weight, entry(row, j)]), j, ONE, before)]);
  const columns = [...domain, integerRange(names[0], ONE, size)];
  return fromLemmas(
    'column operations',
    [
      {
        lead: [
          'We add multiples of the earlier columns to column ',
          m,
          '. In a row ',
          i,
          ' above the diagonal this leaves ',
        ],
        comparison: equation(combined(i), ZERO),
        domain: [...columns, integerRange(names[3], ONE, before)],
      },
      {
        lead: ['On the diagonal it leaves '],
        comparison: equation(combined(m), guess.pivot),
        domain: columns,
      },
      {
        lead: ['So the determinant is '],
        comparison: equation(call('product', guess.pivot, m, ONE, size), value),
        domain,
      },
    ],
    context,
  );
}

export const byDeterminant: Method = (comparison, domain, context) => {
  const { left, right } = comparison;
  const claim =
    readClaim(left, right, comparison, domain) ?? readClaim(right, left, comparison, domain);
  return claim && (byThreeTerms(claim, context) ?? byElimination(claim, context));
};
