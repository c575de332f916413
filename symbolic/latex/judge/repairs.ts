// Looks for a small change after which a false formula is proved.
import { InputError } from '../../base/errors.js';
import { orNothing } from '../../claims/attempt.js';
import type { Claim, Comparison } from '../../claims/claim.js';
import { Setting } from '../../claims/domain.js';
import { describeClaim, LATEX, PLAIN, writeChain, writeRange } from '../../claims/notation.js';
import type { Clauses } from '../../claims/reading/parse-domain.js';
import { samplePoint, sampleSteps } from '../../claims/refuting/samples.js';
import { printExpression } from '../../expression/print.js';
import { build, type Call, type Expression } from '../../expression/syntax.js';
import { boundName, nodesIn } from '../../expression/variables.js';
import type { Repair } from '../result.js';
import { claimOf, writeConditions, type Case } from './case.js';
import { relationChanges, sideChanges, signFactor, withFactor, type Change } from './changes.js';
import { callsIn, freeIn } from './shape.js';
import { within, type Trial } from './trial.js';

/** Nodes of a factor that may have been forgotten. */
const LARGEST_FACTOR = 9;

export interface FoundRepair {
  readonly repair: Repair;
  /** It is unlikely to exist by chance, and so shows that an identity was meant. */
  readonly isTelling: boolean;
}

/** The terms of a sum, each as its text with its sign. */
function termsOf(node: Expression, sign: number): [string, number][] {
  if (node.kind === 'negate') return termsOf(node.operand, -sign);
  if (node.kind === 'add') return node.terms.flatMap((term) => termsOf(term, sign));
  return [[printExpression(node), sign]];
}

/** Whether an equation only says that something equals itself, or integrates over one point. */
function isEmpty({ left, right, relation }: Comparison): boolean {
  const isPoint = ({ args }: Call): boolean =>
    printExpression(args[2]) === printExpression(args[3]);
  if (callsIn([left, right], 'integrate').some(isPoint)) return true;
  const totals = new Map<string, number>();
  for (const [text, sign] of [...termsOf(left, 1), ...termsOf(right, -1)])
    if (text !== '0') totals.set(text, (totals.get(text) ?? 0) + sign);
  return relation === '=' && [...totals.values()].every((total) => total === 0);
}

/** The quotient of the sides if it is short: as a formula, or else at a first point. */
function* quotientsOf(claim: Claim, trial: Trial): Generator<Expression> {
  const [{ left, right }] = claim.comparisons;
  const points = [...sampleSteps(claim.domain.length, 4, 0)].reverse();
  for (const steps of [undefined, ...points]) {
    const quotient = within(Math.min(trial.secondsLeft, trial.seconds / 8), () => {
      const domain = steps ? samplePoint(claim.domain, steps) : claim.domain;
      const setting = new Setting(domain ?? claim.domain);
      const [top, bottom] = [setting.value(left), setting.value(right)];
      if (top.isZero() || bottom.isZero()) return undefined;
      return setting.expression(setting.session.reduce(top.div(bottom)));
    });
    if (!quotient || quotient instanceof InputError) continue;
    const isOfCounts = freeIn([quotient]).every((name) =>
      claim.domain.some((variable) => variable.name === name && variable.isInteger),
    );
    // A factor with variables would turn any number into the other side.
    const isFair =
      freeIn([quotient]).length === 0 || [left, right].every((side) => freeIn([side]).length > 0);
    if (isOfCounts && isFair && nodesIn([quotient]).length <= LARGEST_FACTOR) yield quotient;
  }
}

/** The right side times a factor. A fraction is replaced whole. */
function scaled(link: Comparison, factor: Expression): Change {
  const before = printExpression(link.right);
  if (!/^-?\d+(?:\/\d+)?$/.test(before)) return withFactor(link, factor);
  const setting = new Setting([]);
  const right = setting.expression(setting.value(build.multiply([factor, link.right])));
  return {
    link: { ...link, right },
    text: `${printExpression(right)} in place of ${before} on the right`,
  };
}

/** The right side comes first, since that is where an author writes the result. */
function* changesOf(link: Comparison, claim: Claim, trial: Trial): Generator<Change> {
  if (link.relation !== '=') return yield* relationChanges(link);
  const sides = [link.left, link.right];
  const counts = claim.domain.filter(({ isInteger }) => isInteger).map(({ name }) => name);
  const integers = [...counts, ...callsIn(sides, 'sum', 'product').map(boundName)];
  yield* sideChanges(link, 'right', integers);
  for (const count of counts) yield withFactor(link, signFactor(count));
  // Two sides of the first degree are often multiples of each other by chance.
  const isLinear = nodesIn(sides).every(({ kind }) => kind !== 'call' && kind !== 'power');
  for (const quotient of isLinear && freeIn(sides).length > 0 ? [] : quotientsOf(claim, trial))
    yield scaled(link, quotient);
  yield* sideChanges(link, 'left', integers);
}

/** A range that starts one or two later, or two counts kept apart. */
function* narrowings({ domain, constraints }: Clauses): Generator<[Clauses, string]> {
  const counts = domain.filter(({ isInteger }) => isInteger);
  for (const step of [1, 2]) {
    for (const [index, variable] of domain.entries()) {
      const { lower, isInteger } = variable;
      if (!isInteger || lower?.at.kind !== 'number') continue;
      const at = build.number(lower.at.value.add(step));
      const later = { ...variable, lower: { ...lower, at } };
      yield [
        { domain: domain.with(index, later), constraints },
        `the range ${writeRange(later, PLAIN)}`,
      ];
    }
  }
  if (counts.length !== 2) return;
  const [left, right] = counts.map(({ name }) => build.variable(name));
  const apart = { left, relation: '!=', right } as const;
  const [text] = writeConditions({ domain: [], constraints: [apart] });
  yield [{ domain, constraints: [...constraints, apart] }, `the condition ${text}`];
}

export function findRepair(
  link: Comparison,
  ranges: Clauses,
  { definitions }: Case,
  trial: Trial,
): FoundRepair | undefined {
  const original = claimOf([link], ranges, definitions);
  const tried = new Set([writeChain([link], PLAIN) + writeConditions(ranges)]);
  function prove({ link: changed, text }: Change, clauses = ranges): Repair | undefined {
    const key = writeChain([changed], PLAIN) + writeConditions(clauses);
    if (tried.has(key) || trial.secondsLeft <= 0 || isEmpty(changed)) return undefined;
    tried.add(key);
    const claim = orNothing(() => claimOf([changed], clauses, definitions));
    if (!claim || trial.decide(claim, 1 / 2).verdict !== 'proved') return undefined;
    return { change: text, ...describeClaim(claim), latex: writeChain([changed], LATEX) };
  }

  const { left, right } = original.comparisons[0];
  const isTelling =
    link.relation === '=' &&
    freeIn([left, right]).length > 0 &&
    nodesIn([link.left, link.right]).some(({ kind }) => kind === 'add' || kind === 'call');
  for (const change of changesOf(link, original, trial)) {
    if (trial.secondsLeft <= 0) return undefined;
    const repair = prove(change);
    if (repair) return { repair, isTelling };
  }
  for (const [clauses, text] of narrowings(ranges)) {
    const repair = prove({ link, text }, clauses);
    if (repair) return { repair, isTelling };
  }
  return undefined;
}
