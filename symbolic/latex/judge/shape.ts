// What kind of formula a chain is, as far as its trees tell.
import type { Comparison } from '../../claims/claim.js';
import { expandDefinitions } from '../../claims/reading/definitions.js';
import { isCallOf, type Call, type Expression } from '../../expression/syntax.js';
import { boundName, freeNames, isBinder, nodesIn } from '../../expression/variables.js';
import { sidesIn, type Case } from './case.js';

export const POLYNOMIALS =
  'legendre chebyshev chebyshev_u gegenbauer jacobi laguerre hermite'.split(' ');

/** Functions whose value a paper states, where it would seldom pose an equation with them. */
const OPERATIONS = [...POLYNOMIALS, 'sum', 'product', 'integrate', 'limit', 'diff', 'det'];

export const callsIn = (roots: readonly Expression[], ...names: readonly string[]): Call[] =>
  nodesIn(roots).filter((node): node is Call => isCallOf(node, ...names));

export const freeIn = (roots: readonly Expression[]): string[] => [
  ...new Set(roots.flatMap(freeNames)),
];

export const hasOperation = (roots: readonly Expression[]): boolean =>
  callsIn(roots, ...OPERATIONS).length > 0;

export const isInequality = (links: readonly Comparison[]): boolean =>
  links.some(({ relation }) => relation !== '=');

/** The sides with definitions written out. */
export function expandedSides({ links, definitions }: Case): Expression[] {
  return sidesIn(links).map((side) => expandDefinitions(side, definitions, []));
}

/** The letters under a derivative or integral, other than its variable. They count as constants. */
export function heldConstant(roots: readonly Expression[]): string[] {
  const free = freeIn(roots);
  const held = callsIn(roots, 'diff', 'integrate').flatMap((call) =>
    freeNames(call.args[0]).filter((name) => name !== boundName(call)),
  );
  return free.filter((name) => held.includes(name));
}

/** A letter that is differentiated or integrated as a function, as u is in `du/dx` or `∫ u dx`. */
export function hiddenFunction(
  roots: readonly Expression[],
  isNumber: (name: string) => boolean,
): string | undefined {
  const free = freeIn(roots);
  for (const call of callsIn(roots, 'diff', 'integrate')) {
    const names = freeNames(call.args[0]);
    const letters = names.filter(
      (name) => free.includes(name) && name !== boundName(call) && !isNumber(name),
    );
    const isConstant = !names.includes(boundName(call));
    const letter = letters.find((name) => isConstant || /^(?:[fguvw]|p[hs]i|varphi)\b/.test(name));
    if (letter) return letter;
  }
  return undefined;
}

/** The variables that sums and integrals run over, or that derivatives are taken in. */
export const boundIn = (roots: readonly Expression[]): string[] =>
  nodesIn(roots).filter(isBinder).map(boundName);
