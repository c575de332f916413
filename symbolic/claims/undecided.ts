// All the wording of an undecided claim. It tells what we could not do and what the user may try,
// and must never read as if the claim were false.
import type { InputError } from '../base/errors.js';
import { formatCount } from '../base/limits.js';
import { describeDoubt, UndefinedError } from '../expression/exact/conditions.js';
import { printExpression } from '../expression/print.js';
import { build, isCallOf, type Expression } from '../expression/syntax.js';
import { findNode, freeVariables } from '../expression/variables.js';
import { isOrthogonalFamily } from '../orthogonal/families.js';
import type { Claim } from './claim.js';
import { indeterminatesOf, sidesOf } from './notation.js';

/** Where a proof stopped. A condition is in words, such as `n >= 0`. */
export type Impasse =
  | { readonly kind: 'identity' | 'sign' }
  | { readonly kind: 'condition' | 'ends'; readonly condition: string }
  | { readonly kind: 'method'; readonly reason: string }
  | { readonly kind: 'error'; readonly error: InputError };

/** What was established all the same. */
export interface Evidence {
  readonly cases: number;
  readonly points: number;
}

export const counted = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;

function describeImpasse(impasse: Impasse): string {
  switch (impasse.kind) {
    case 'identity':
      return 'no method brings both sides to one form';
    case 'sign':
      return 'no method settles which side is the larger';
    case 'condition':
      return `cannot show on the whole domain that ${impasse.condition}`;
    case 'ends':
      return `cannot show that ${impasse.condition}, which the ends of a range need`;
    case 'method':
      return impasse.reason;
    case 'error':
      // The normal forms ask for a number, but other methods were tried on the symbol as well.
      if (/degree must be a given/.test(impasse.error.message))
        return 'no method covers this claim with a symbolic degree';
      // With symbols in scope, "has no value" is no more than a suspicion.
      return impasse.error instanceof UndefinedError
        ? describeDoubt(impasse.error)
        : impasse.error.message;
  }
}

/** A way forward, if it fits the claim. */
type Advice = (claim: Claim, impasse: Impasse) => string | undefined;

const onLimit: Advice = (_, impasse) => {
  if (impasse.kind !== 'error' || impasse.error.code !== 'limit') return undefined;
  return impasse.error.message.includes('time limit')
    ? 'a longer --time-limit, or a smaller range'
    : 'smaller numbers, or a smaller range';
};

/** A degree, an order or a limit without a range may be any real number, which few mean. */
const onCount: Advice = (claim) => {
  const countsIn = (node: Expression): readonly Expression[] => {
    if (node.kind !== 'call') return [];
    if (isOrthogonalFamily(node.name)) return node.args.slice(0, 1);
    return isCallOf(node, 'sum', 'product', 'diff') ? node.args.slice(2) : [];
  };
  const isCount = (name: string): boolean =>
    sidesOf(claim).some((side) =>
      findNode(side, (node) => countsIn(node).flatMap(freeVariables).includes(name)),
    );
  const name = indeterminatesOf(claim).find(isCount);
  return name && `a range for ${name}, as in "for ${name} >= 0"`;
};

const onIndeterminate: Advice = (claim, impasse) => {
  if (impasse.kind !== 'condition') return undefined;
  const plain = indeterminatesOf(claim).filter((name) => !name.includes('['));
  const words = impasse.condition.split(/\W+/);
  const name = plain.find((candidate) => words.includes(candidate));
  if (name === undefined) return undefined;
  const example = words.includes('integer') ? `${name} >= 0` : `real ${name} > 0`;
  return `a range for ${name}, as in "for ${example}"`;
};

const onInfiniteRange: Advice = ({ written: { domain } }) => {
  const open = domain.find(({ isInteger, lower, upper }) => isInteger && !(lower && upper));
  if (!open) return undefined;
  const { name, lower, upper } = open;
  const end = printExpression((lower ?? upper)?.at ?? build.number(0));
  const step = (by: number): string =>
    /^-?\d{1,9}$/.test(end)
      ? `${Number(end) + by}`
      : `${end} ${by > 0 ? '+' : '-'} ${Math.abs(by)}`;
  const range = upper
    ? `${step(-20)}..${upper.isOpen ? step(-1) : end}`
    : `${lower?.isOpen ? step(1) : end}..${step(20)}`;
  return `a finite range such as "${name} in ${range}", which is decided case by case`;
};

const onConstants: Advice = (claim, impasse) => {
  const isClose = impasse.kind === 'error' && impasse.error.code === 'too-close';
  const isConstant = claim.domain.length === 0 && indeterminatesOf(claim).length === 0;
  return isClose || (isConstant && impasse.kind === 'identity')
    ? 'a bound such as abs(left - right) < 10^-50, or a form without roots and inverse functions'
    : undefined;
};

const onEvaluation: Advice = (_, { kind }) =>
  kind === 'error' ? 'writing that part in another form, for instance piece by piece' : undefined;

/** The first that fits is given. */
const ADVICE: readonly Advice[] = [
  onLimit,
  onCount,
  onIndeterminate,
  onInfiniteRange,
  onConstants,
  onEvaluation,
];

/** The `method` of an undecided claim. */
export function describeUndecided(
  claim: Claim,
  impasse: Impasse,
  { cases, points }: Evidence,
): string {
  const advice =
    ADVICE.map((advise) => advise(claim, impasse)).find(Boolean) ??
    'stating the steps of a proof as claims of their own, or a narrower range';
  return [
    describeImpasse(impasse),
    ...(cases > 0 ? [`${counted(cases, 'case')} proved`] : []),
    ...(points > 1 ? [`no counterexample at ${counted(points, 'point')}`] : []),
    `try ${advice}`,
  ].join('; ');
}
