// Proofs by the cases of a Kronecker delta, an `if` or the like. Sums over nodes need this: on each
// side of k = l, and at k = l, the normal form knows whether a frequency of the sum is in resonance.
import {
  build,
  children,
  isCallOf,
  type Call,
  type Expression,
} from '../../../expression/syntax.js';
import { findNode, freeNames } from '../../../expression/variables.js';
import { orNothing } from '../../attempt.js';
import type { Constraint, Domain } from '../../claim.js';
import { regionsOf } from '../../reading/constraints.js';
import { changedIn, Setting } from '../../domain.js';
import { proverFor } from '../../goal.js';
import { joinCases, joinProofs, type ProvedCase } from '../../proofs.js';
import type { Method } from '../method.js';

const [ZERO, ONE, TWO] = [0, 1, 2].map(build.number);

/** A part of a formula that has cases, and conditions that cover all points and each settle it. */
interface Question {
  readonly probe: Expression;
  readonly cases: readonly Constraint[];
}

function byOrder(probe: Expression, [left, right = ZERO]: readonly Expression[]): Question {
  return {
    probe,
    cases: (['<', '=', '>'] as const).map((relation) => ({ left, relation, right })),
  };
}

function byParity(of: Expression): Question {
  return {
    probe: build.power(build.number(-1), of),
    cases: (['even', 'odd'] as const).map((parity) => ({ of, parity })),
  };
}

function questionOf(node: Expression): Question | undefined {
  const [first, second] = children(node);
  const isTwo = (part: Expression): boolean => part.kind === 'number' && part.value.equals(2);
  if (isCallOf(node, 'kronecker', 'sign', 'abs', 'min', 'max'))
    return byOrder(node, children(node));
  if (isCallOf(node, 'if'))
    return byOrder(build.call('if', first, ONE, ZERO), (first as Call).args);
  if (isCallOf(node, 'mod') && isTwo(second)) return byParity(first);
  return isCallOf(node, 'floor', 'ceil') ? byParity(build.multiply([TWO, first])) : undefined;
}

/** The parts of the domain that settle the question, unless it is settled already. */
function partsFor(
  { probe, cases }: Question,
  domain: Domain,
  taken: ReadonlySet<string>,
): Domain[] | undefined {
  if (!freeNames(probe).every((name) => domain.some((variable) => variable.name === name)))
    return undefined;
  const setting = new Setting(domain);
  proverFor(setting);
  if (setting.session.atoms.in(setting.value(probe)).every(({ variables }) => variables.size === 0))
    return undefined;
  return cases.flatMap((condition) => regionsOf(domain, [condition], taken));
}

export const casesMethod: Method = (comparison, domain, context) => {
  const sides = build.call('=', comparison.left, comparison.right);
  const taken = new Set<string>();
  findNode(sides, (node) => {
    if (node.kind === 'variable') taken.add(node.name);
    return false;
  });
  let parts: Domain[] | undefined;
  findNode(sides, (node) => {
    const question = parts ? undefined : questionOf(node);
    parts ??= question && orNothing(() => partsFor(question, domain, taken));
    return parts !== undefined;
  });
  if (!parts) return undefined;
  const cases: ProvedCase[] = [];
  for (const part of parts) {
    const proof = context.prove(comparison, part);
    if (!proof) return undefined;
    cases.push({ variables: changedIn(part, domain), proof });
  }
  return joinProofs(joinCases(cases), { methods: ['splitting the range'], steps: [] });
};
