// From a claim as it is written to the one that is decided.
import { InputError, type Place } from '../../base/errors.js';
import type { Expression } from '../../expression/syntax.js';
import { freeNames, freeVariables, nodesIn } from '../../expression/variables.js';
import type { Assertion, Bound, Claim, Comparison, Domain } from '../claim.js';
import { regionsOf } from './constraints.js';
import { expandDefinitions, refuseShadow, type Definitions } from './definitions.js';
import { isShownEmpty, requireSomePoint } from '../empty-range.js';
import { comparisonsOf, formulasOf } from '../notation.js';

/** Bounds may hold only earlier variables, and only an equation may hold indeterminates. */
function requireDeclared({ comparisons, domain, constraints }: Assertion): void {
  const undeclared = (expression: Expression, known: Domain): string | undefined =>
    freeVariables(expression).find((name) => !known.some((variable) => variable.name === name));
  domain.forEach(({ name, lower, upper }, position) => {
    for (const { at } of [lower, upper].filter((bound) => bound !== undefined)) {
      const stranger = undeclared(at, domain.slice(0, position));
      if (stranger === undefined) continue;
      throw new InputError(
        'unknown-variable',
        `the range of ${name} uses ${stranger}, which needs a range before it`,
        at.place,
      );
    }
  });
  for (const side of constraints.flatMap(formulasOf)) {
    const stranger = freeNames(side).find((name) => !domain.some((known) => known.name === name));
    if (stranger === undefined) continue;
    const name = stranger.replace('[]', '');
    const message = `this condition uses ${name}, which needs a range; add "real ${name}" or "${name} >= 0", say`;
    throw new InputError('unknown-variable', message, side.place);
  }
  for (const side of comparisons.flatMap(({ left, relation, right }) =>
    relation === '=' ? [] : [left, right],
  )) {
    const stranger = undeclared(side, domain);
    if (stranger === undefined) continue;
    const message = `an inequality needs a range for ${stranger}; add "for real ${stranger}" or "for ${stranger} >= 0", say`;
    throw new InputError('unknown-variable', message, side.place);
  }
}

/** The plain domains of a claim. A claim about no point would be true for no reason. */
function pointsOf({ comparisons, domain, constraints }: Assertion, place: Place): Domain[] {
  requireSomePoint(domain);
  if (constraints.length === 0) return [domain];
  const ends = domain.flatMap(comparisonsOf);
  const nodes = nodesIn([...comparisons, ...ends, ...constraints].flatMap(formulasOf));
  const taken = new Set(nodes.flatMap((node) => ('name' in node ? [node.name] : [])));
  const regions = regionsOf(domain, constraints, taken).filter((region) => !isShownEmpty(region));
  if (regions.length === 0)
    throw new InputError('empty-range', 'no point of the ranges meets the conditions', place);
  return regions;
}

/** Writes out the definitions in a claim, and checks its ranges. */
export function expandClaim(
  { comparisons, domain, constraints }: Assertion,
  definitions: Definitions,
  place: Place,
): Assertion & Pick<Claim, 'regions'> {
  for (const variable of domain) refuseShadow(variable.name, variable.place, definitions);
  const names = domain.map((variable) => variable.name);
  const expand = (expression: Expression): Expression =>
    expandDefinitions(expression, definitions, names);
  const expandBound = (bound?: Bound): Bound | undefined =>
    bound && { ...bound, at: expand(bound.at) };
  const expandSides = (link: Comparison): Comparison => ({
    ...link,
    left: expand(link.left),
    right: expand(link.right),
  });
  const expanded: Assertion = {
    comparisons: comparisons.map((link, index) => ({
      ...expandSides(link),
      label: link.label ?? (comparisons.length > 1 ? `link ${index + 1} of the chain` : undefined),
    })),
    constraints: constraints.map((constraint) =>
      'parity' in constraint
        ? { ...constraint, of: expand(constraint.of) }
        : expandSides(constraint),
    ),
    domain: domain.map((variable) => ({
      ...variable,
      lower: expandBound(variable.lower),
      upper: expandBound(variable.upper),
    })),
  };
  requireDeclared(expanded);
  return { ...expanded, regions: pointsOf(expanded, place) };
}
