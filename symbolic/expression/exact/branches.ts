// if(condition, a, b). While the condition is open, the whole is one atom, so that a pole of the
// branch that is not taken never meets the arithmetic outside.
import { InputError, LimitError } from '../../base/errors.js';
import { Q } from '../../algebra/rationals/rational.js';
import type { Value } from './atoms.js';
import { assumption, implies, type Requirement } from './conditions.js';
import type { Session } from './session.js';

export type BranchKind = 'ifPositive' | 'ifZero';

export function isBranchKind(kind: string): kind is BranchKind {
  return kind === 'ifPositive' || kind === 'ifZero';
}

/** For each of the two branches, requirements that all hold exactly where it is taken. */
function guardsOf(kind: BranchKind, u: Value): Requirement[][] {
  const atMostZero = { value: u.neg(), test: 'nonnegative' } as const;
  return kind === 'ifPositive'
    ? [[{ value: u, test: 'positive' }], [atMostZero]]
    : [[{ value: u, test: 'nonnegative' }, atMostZero], [{ value: u, test: 'nonzero' }]];
}

function negation({ value, test }: Requirement): Requirement {
  if (test === 'nonzero') return { value: value.mul(value).neg(), test: 'nonnegative' };
  return { value: value.neg(), test: test === 'positive' ? 'nonnegative' : 'positive' };
}

/** The value of a branch, whose conditions need hold only where its guard does. */
function guarded(
  session: Session,
  guard: readonly Requirement[],
  branch: () => Value,
): Value | undefined {
  const elsewhere = guard.map(negation);
  try {
    const { result, conditions } = session.collect(branch);
    for (const { anyOf, failure, ranges } of conditions) {
      if (guard.some((fact) => anyOf.some((wanted) => implies(fact, wanted)))) continue;
      session.requireAny([...anyOf, ...elsewhere], failure, ranges);
    }
    return result;
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof LimitError) throw error;
    session.requireAny(elsewhere, assumption(`a branch of if has no value (${error.message})`));
    return undefined;
  }
}

/** The first branch where u > 0 or u = 0, as `kind` says, and the second elsewhere. */
export function choose(
  session: Session,
  kind: BranchKind,
  u: Value,
  branches: readonly (() => Value)[],
): Value {
  const guards = guardsOf(kind, u);
  const taken = guards.findIndex((guard) =>
    guard.every(({ value, test }) => session.isKnown(value, test)),
  );
  if (taken >= 0) return branches[taken]();
  const [a, b] = branches.map((branch, side) => guarded(session, guards[side], branch));
  if (!a || !b || a.equals(b)) return a ?? b ?? branches[0]();
  const content = u.numerator.content();
  const scaled = u.scale(Q.inverse(kind === 'ifZero' ? content : Q.abs(content)));
  return session.atoms.intern({ kind, args: [scaled, a, b] });
}

/** if(left relation right, a, b), for `gap` = left - right. */
export function chooseByRelation(
  session: Session,
  relation: string,
  gap: Value,
  branches: readonly (() => Value)[],
): Value {
  const kind = relation === '=' || relation === '!=' ? 'ifZero' : 'ifPositive';
  const u = relation === '<' || relation === '>=' ? gap.neg() : gap;
  return choose(session, kind, u, relation.length === 2 ? branches.toReversed() : branches);
}
