import { printExpression } from '../../../expression/print.js';
import { build, mapChildren, type Expression } from '../../../expression/syntax.js';
import { boundName, findNode, freeNames, isBinder } from '../../../expression/variables.js';
import { byLemmas, changeSides, comparisonOf, equation, signOf } from '../inequality.js';
import type { Lemma, Problem } from '../inequality.js';
import type { Proof, ProofContext } from '../method.js';

/** The ranges on which the families are orthogonal. */
const RANGES: readonly (readonly number[])[] = [[-1, 1], [0]];

/** Where the polynomials are taken at g(x), as in legendre(n, cos(x)), g(x) becomes the variable. */
export function byNewArgument(
  { inequality, domain }: Problem,
  argument: Expression,
  context: ProofContext,
): Proof | undefined {
  const [names, text] = [freeNames(argument), printExpression(argument)];
  const sides = [inequality.larger, inequality.smaller];
  const isCaptured = sides.some((side) =>
    findNode(side, (node) => isBinder(node) && names.includes(boundName(node))),
  );
  if (names.length === 0 || isCaptured) return undefined;
  let name = 'z′';
  while (domain.some((other) => other.name === name)) name += '′';
  const z = build.variable(name);
  const replace = (node: Expression): Expression =>
    printExpression(node) === text ? z : mapChildren(node, replace);
  const changed = changeSides(inequality, replace);
  if ([changed.larger, changed.smaller].flatMap(freeNames).some((other) => names.includes(other)))
    return undefined;
  for (const range of RANGES) {
    const [lower, upper] = range.map((end) => ({ at: build.number(end), isOpen: false }));
    const inside = range.map((end, at): Lemma => {
      const gap = build.subtract(argument, build.number(end));
      return [signOf(at === 0 ? gap : build.negate(gap)), domain];
    });
    const proof = byLemmas(
      context,
      'change of variable',
      ['Let ', equation(z, argument), '.'],
      [...inside, [comparisonOf(changed), [...domain, { name, isInteger: false, lower, upper }]]],
    );
    if (proof) return proof;
  }
  return undefined;
}
