import { isCallOf } from '../../../expression/syntax.js';
import { findNode, freeNames } from '../../../expression/variables.js';
import { orNothing } from '../../attempt.js';
import { byBothSigns, problemOf } from '../inequality.js';
import type { Method } from '../method.js';
import { byPair } from './all-degrees.js';
import { byNewArgument } from './argument.js';
import { membersIn } from './pair.js';
import { byGrowth, byTerms } from './sums.js';
import { byValues } from './values.js';

/** Inequalities for orthogonal polynomials of symbolic degree and for sums: see docs/proofs/inequalities.md. */
export const positivityMethod: Method = (comparison, whole, context) => {
  if (comparison.relation === '=' || comparison.relation === '!=') return undefined;
  if (!whole.some(({ isInteger, fixed }) => isInteger && !fixed)) return undefined;
  const problem = problemOf(comparison, whole);
  const sides = [problem.inequality.larger, problem.inequality.smaller];
  const names = sides.flatMap(freeNames);
  const counters = problem.domain.filter(
    ({ name, isInteger }) => isInteger && names.includes(name),
  );
  const members = sides.flatMap(membersIn).filter(({ args }) => freeNames(args[0]).length > 0);
  const argument = members
    .map(({ args }) => args[args.length - 1])
    .find((node) => freeNames(node).length > 0);
  const hasSum = sides.some((side) => findNode(side, (node) => isCallOf(node, 'sum')));
  // With a parameter, values of Γ from two methods could differ by the duplication formula.
  const hasParameter = members.some(({ args }) => args.slice(1, -1).flatMap(freeNames).length > 0);
  const routes = [
    ...(hasParameter && !argument
      ? counters.map(
          ({ name }) =>
            () =>
              byValues(problem, name, context),
        )
      : []),
    ...(hasSum ? [() => byTerms(problem, context)] : []),
    ...(hasSum
      ? counters.map(
          ({ name }) =>
            () =>
              byGrowth(problem, name, context),
        )
      : []),
    ...(hasSum ? [() => byBothSigns(problem, context)] : []),
    ...(argument && argument.kind !== 'variable'
      ? [() => byNewArgument(problem, argument, context)]
      : []),
    ...(members.length > 0
      ? counters.map(
          ({ name }) =>
            () =>
              byPair(problem, name, context),
        )
      : []),
  ];
  for (const route of routes) {
    const proof = orNothing(route);
    if (proof) return proof;
  }
  return undefined;
};
