// Joins the closed forms on the pieces of a domain into one expression. This is search: whoever
// relies on the result proves it.
import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { fromPolynomial } from '../../../expression/from-algebra.js';
import { printExpression } from '../../../expression/print.js';
import { build, type Expression } from '../../../expression/syntax.js';
import {
  byCases,
  inOriginalVariables,
  leavesOf,
  type Cases,
} from '../../../recurrences/contiguous/regions/cases.js';
import { slopeIn } from '../../../recurrences/contiguous/regions/inequalities.js';
import type { Cut, Region } from '../../../recurrences/contiguous/regions/region.js';
import { Reader } from '../../../recurrences/contiguous/reading/reader.js';
import { residualOf } from '../../../recurrences/contiguous/residual.js';
import { orNothing } from '../../attempt.js';
import type { Comparison } from '../../claim.js';
import { asComparison } from './explain.js';
import { equation } from './identity.js';

interface Leaf {
  readonly region: Region;
  readonly result: Expression;
}

function conditional(condition: Comparison, then: Expression, otherwise: Expression): Expression {
  return build.call(
    'if',
    build.call(condition.relation, condition.left, condition.right),
    then,
    otherwise,
  );
}

function agrees(candidate: Expression, { region: whole, result }: Leaf): boolean {
  if (candidate === result) return true;
  const cases = orNothing(() =>
    byCases(whole, (region) => {
      const reader = new Reader(region, new Map());
      const expected = reader.read(result);
      const doubts = (): number => {
        const { obligations } = reader.ledger;
        return new Set(
          obligations.filter(({ kind }) => kind !== 'indexed').map((o) => printExpression(o)),
        ).size;
      };
      const before = doubts();
      const difference = reader.read(candidate).sub(expected);
      return doubts() === before && residualOf(region, difference).form.isZero();
    }),
  );
  return cases !== undefined && leavesOf(cases).every((leaf) => leaf.result);
}

function conditionOf(region: Region, cut: Cut, piece: number): Comparison {
  if (cut.kind === 'sign') return asComparison(inOriginalVariables(region, cut.value));
  const value = fromPolynomial(inOriginalVariables(region, Polynomial.variable(cut.name)));
  return equation(build.call('mod', value, build.number(cut.modulus)), build.number(piece));
}

/** An expression that is right on the leaves that `counts`. It has cases only where it needs them. */
function joined(
  cases: Cases<Expression> | undefined,
  counts: (leaf: Leaf) => boolean,
): Expression | undefined {
  if (!cases) return undefined;
  if ('result' in cases) return counts(cases) ? cases.result : undefined;
  const parts = cases.pieces.flatMap((piece, index) => {
    const value = joined(piece, counts);
    return value ? [{ value, index, leaves: leavesOf(piece).filter(counts) }] : [];
  });
  const common = parts.find((part) =>
    parts.every(
      (other) => other === part || other.leaves.every((leaf) => agrees(part.value, leaf)),
    ),
  );
  if (common || parts.length === 0) return common?.value;
  return parts
    .slice(0, -1)
    .reduceRight(
      (otherwise, { value, index }) =>
        conditional(conditionOf(cases.region, cases.cut, index), value, otherwise),
      parts[parts.length - 1].value,
    );
}

/** The equations between the original variables that hold on a leaf. */
function equationsOf({ region }: Leaf): Comparison[] {
  return [...region.parts.values]
    .filter(([name]) => !region.parts.quotients.has(name))
    .map(([name, value]) => [name, inOriginalVariables(region, value)] as const)
    .filter(([name, value]) => slopeIn(value, name).n === 0n)
    .map(([name, value]) => equation(build.variable(name), fromPolynomial(value)));
}

type Exception = (equations: Comparison[], value: Expression, rest: Expression) => Expression;

function deltasOf(equations: Comparison[]): Expression[] {
  return equations.map(({ left, right }) => build.call('kronecker', left, right));
}

const byKronecker: Exception = (equations, value, rest) => {
  const isNegative = value.kind === 'negate';
  const size = build.multiply([isNegative ? value.operand : value, ...deltasOf(equations)]);
  return build.add([
    ...(rest.kind === 'add' ? rest.terms : [rest]),
    isNegative ? build.negate(size) : size,
  ]);
};

const byCondition: Exception = (equations, value, rest) => {
  const all = equation(build.multiply(deltasOf(equations)), build.number(1));
  return conditional(equations.length === 1 ? equations[0] : all, value, rest);
};

/** The expression of the largest pieces, with exceptions where equations hold. */
export function piecewise(cases: Cases<Expression>): Expression {
  const dimension = ({ region }: Leaf): number => region.parts.integers.length;
  const leaves = leavesOf(cases).sort((a, b) => dimension(b) - dimension(a));
  const general = joined(cases, (leaf) => dimension(leaf) === dimension(leaves[0])) as Expression;
  const isZero = general.kind === 'number' && general.value.n === 0n;
  // The most readable first. A multiple of a Kronecker delta must have a value everywhere.
  for (const widest of isZero ? [byKronecker, byCondition] : [byCondition]) {
    let result = general;
    for (const leaf of leaves) {
      if (agrees(result, leaf)) continue;
      const isNew = agrees(result, { ...leaf, result: general });
      result = (isNew ? widest : byCondition)(equationsOf(leaf), leaf.result, result);
    }
    if (result === general || leaves.every((leaf) => agrees(result, leaf))) return result;
  }
  return joined(cases, () => true) as Expression;
}
