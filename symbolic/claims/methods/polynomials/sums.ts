// Sums with a symbolic limit that stand in an integral, as in the norm of an expansion.
import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { Q } from '../../../algebra/rationals/rational.js';
import { fromPolynomial } from '../../../expression/from-algebra.js';
import {
  build,
  children,
  isCallOf,
  type Call,
  type Expression,
} from '../../../expression/syntax.js';
import { findNode, freeVariables } from '../../../expression/variables.js';
import { asCount } from '../../../recurrences/contiguous/forms/form.js';
import { CONTIGUOUS_LIMITS } from '../../../recurrences/contiguous/limits.js';
import { atLeastZero, slopeIn } from '../../../recurrences/contiguous/regions/inequalities.js';
import { plainPolynomial, type Frame } from './regions.js';

/** A summand, with the index and limits of each sum around it, the outermost first. */
interface Summand {
  readonly body: Expression;
  readonly ranges: readonly (readonly Expression[])[];
}

/** Whether the values are shown to be integers, each at most as large as the next. */
function areInOrder({ region, fixed }: Frame, ...nodes: Expression[]): boolean {
  const solved = Object.fromEntries(region.parts.values);
  const values = nodes.map((node) => plainPolynomial(node, fixed)?.substitute(solved));
  return (
    values.every((value) => value !== undefined) &&
    values.every((value) => region.isDiscrete(value) && value.denominator === 1n) &&
    values.slice(1).every((value, before) => region.shows(atLeastZero(value.sub(values[before]))))
  );
}

/**
 * The integral as sums of integrals. No sum is empty, so if these all have a value, the integral has
 * the same one. Undefined if there is no sum to move.
 */
export function withSumsOutside(
  integral: Call,
  frame: Frame,
  taken: readonly string[],
): Expression | undefined {
  const [integrand, variable, ...ends] = integral.args;
  const names = new Set(taken);
  function freshIndex(stem: string): Expression {
    let name = stem;
    const isUsed = (node: Expression): boolean => node.kind === 'variable' && node.name === name;
    for (let count = 1; names.has(name) || findNode(integral, isUsed); count++)
      name = `${stem}_${count}`;
    names.add(name);
    return build.variable(name);
  }
  const product = (factors: Summand[][]): Summand[] | undefined =>
    factors.reduce((count, { length }) => count * length, 1) > CONTIGUOUS_LIMITS.summands
      ? undefined
      : factors.reduce((left, right) =>
          left.flatMap((a) =>
            right.map((b): Summand => ({
              body: { kind: 'multiply', factors: [a.body, b.body] },
              ranges: [...a.ranges, ...b.ranges],
            })),
          ),
        );
  /** @param moving The variables of the integral and of the derivatives around the node. */
  function summands(node: Expression, moving: readonly string[]): Summand[] {
    const whole = [{ body: node, ranges: [] }];
    if (!findNode(node, (part) => isCallOf(part, 'sum'))) return whole;
    const inner = (part: Expression): Summand[] => summands(part, moving);
    const each = (parts: Summand[], wrap: (body: Expression) => Expression): Summand[] =>
      parts.map(({ body, ranges }) => ({ body: wrap(body), ranges }));
    if (node.kind === 'add') return node.terms.flatMap(inner);
    if (node.kind === 'multiply') return product(node.factors.map(inner)) ?? whole;
    if (node.kind === 'negate')
      return each(inner(node.operand), (operand) => ({ ...node, operand }));
    if (node.kind === 'divide')
      return each(inner(node.dividend), (dividend) => ({ ...node, dividend }));
    if (node.kind === 'power') {
      const isSquare =
        node.exponent.kind === 'number' && asCount(Polynomial.constant(node.exponent.value)) === 2;
      return (isSquare && product([inner(node.base), inner(node.base)])) || whole;
    }
    const [body, bound, ...rest] = children(node);
    if (node.kind !== 'call' || bound?.kind !== 'variable') return whole;
    if (node.name === 'diff') {
      return each(summands(body, [...moving, bound.name]), (part) => ({
        ...node,
        args: [part, bound, ...rest],
      }));
    }
    const isMoving = rest.some((limit) =>
      freeVariables(limit).some((name) => moving.includes(name)),
    );
    if (node.name !== 'sum' || isMoving || !areInOrder(frame, ...rest)) return whole;
    const index = freshIndex(bound.name);
    return [{ body: build.call('subs', body, bound, index), ranges: [[index, ...rest]] }];
  }
  const parts = variable.kind === 'variable' ? summands(integrand, [variable.name]) : [];
  if (parts.every(({ ranges }) => ranges.length === 0)) return undefined;
  const terms = parts.map(({ body, ranges }) =>
    ranges.reduceRight((inner: Expression, range) => build.call('sum', inner, ...range), {
      ...integral,
      args: [body, variable, ...ends],
    }),
  );
  return terms.length === 1 ? terms[0] : { kind: 'add', terms };
}

function factorsOf(node: Expression): Expression[] {
  if (node.kind === 'multiply') return node.factors.flatMap(factorsOf);
  if (node.kind === 'negate') return factorsOf(node.operand);
  return node.kind === 'divide' ? factorsOf(node.dividend) : [node];
}

/** The index of the one term that a Kronecker delta leaves of a sum, if it lies within the limits. */
export function onlyIndex(
  { args: [body, index, from, to] }: Call,
  frame: Frame,
): Expression | undefined {
  for (const delta of factorsOf(body).filter((factor) => isCallOf(factor, 'kronecker'))) {
    const [left, right] = children(delta);
    const gap = plainPolynomial(build.subtract(left, right));
    if (index.kind !== 'variable' || gap?.degree() !== 1) continue;
    const slope = slopeIn(gap, index.name);
    if (Q.isZero(slope)) continue;
    const value = fromPolynomial(Polynomial.variable(index.name).sub(gap.scale(Q.inverse(slope))));
    if (areInOrder(frame, from, value, to)) return value;
  }
  return undefined;
}
