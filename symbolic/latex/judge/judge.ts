// The verdict on one chain of a document.
import { InputError } from '../../base/errors.js';
import { attempt, orNothing } from '../../claims/attempt.js';
import type { Claim, Comparison } from '../../claims/claim.js';
import { describeClaim, indeterminatesOf, PLAIN, writeChain } from '../../claims/notation.js';
import { build } from '../../expression/syntax.js';
import { nodesIn } from '../../expression/variables.js';
import { listOf, skipped, withNote, type Judged, type Judgement } from '../result.js';
import { claimOf, writeConditions, type Case } from './case.js';
import { withWiderReach } from './conventions.js';
import { exemptionByForm, intentOf, strangerIn } from './intent.js';
import { firstRanges, guessesOf, laterStarts, narrowerReals, type Ranges } from './ranges.js';
import { findRepair, type FoundRepair } from './repairs.js';
import { expandedSides, heldConstant } from './shape.js';
import { isGap, Trial, type Outcome } from './trial.js';

export interface JudgeOptions {
  /** Seconds for the verdict. The search for a repair gets as many again. */
  readonly timeLimit: number;
  readonly explain?: boolean;
}

/** Guesses of the reader that only narrow a stated range. A counterexample stands without them. */
const NARROWING = /^\w+ is an integer$| does not hold 0$/;

interface Try {
  readonly ranges: Ranges;
  readonly claim: Claim;
  readonly outcome: Outcome;
}

/** Tries ever narrower ranges, as far as they are ours to choose, until the formula is proved. */
function tryRanges(formula: Case, trial: Trial): Try[] {
  const tries: Try[] = [];
  const run = (ranges: Ranges, claim: Claim): Outcome['verdict'] => {
    const outcome = trial.decide(claim);
    tries.push({ ranges, claim, outcome });
    return outcome.verdict;
  };
  const stated = (ranges: Ranges): Claim => claimOf(formula.links, ranges, formula.definitions);
  const runIfSound = (ranges: Ranges): Outcome['verdict'] | undefined => {
    const claim = trial.secondsLeft > 0 ? orNothing(() => stated(ranges)) : undefined;
    return claim && run(ranges, claim);
  };
  const sides = expandedSides(formula);
  const [bare, worded] = [firstRanges(formula, false), firstRanges(formula, true)];
  const hasWords = worded.guesses.length > bare.guesses.length;
  const isWordedFirst = hasWords && worded.supplied.length < bare.supplied.length;
  let verdict = isWordedFirst ? runIfSound(worded) : undefined;
  verdict ??= run(bare, stated(bare));
  if (verdict === 'refuted' && hasWords && !isWordedFirst) verdict = runIfSound(worded) ?? verdict;

  // Any linear inequality holds from some start on.
  const isAlgebraic = nodesIn(sides).every(
    (node) => node.kind !== 'call' && (node.kind !== 'power' || node.exponent.kind === 'number'),
  );
  const { ranges: widest } = tries[tries.length - 1];
  const fromLater = (ranges: Ranges, given?: Outcome['verdict']): typeof given => {
    let last = given;
    for (const later of isAlgebraic ? [] : laterStarts(ranges, formula))
      if (last === 'refuted') last = runIfSound(later) ?? last;
    return last;
  };
  verdict = fromLater(widest, verdict);
  for (const ranges of narrowerReals(widest, formula))
    if (verdict !== 'proved') verdict = fromLater(ranges, runIfSound(ranges)) ?? verdict;
  return tries;
}

/** What taking the remaining letters as numbers comes to, where a reader might doubt it. */
function lettersAssumed(formula: Case, claim: Claim): string[] {
  const letters = indeterminatesOf(claim);
  const held = heldConstant(expandedSides(formula)).filter((name) => letters.includes(name));
  const capitals = letters.filter((name) => /^[A-Z]/.test(name));
  return [
    ...(held.length > 0 ? [`a derivative or integral holds ${listOf(held)} constant`] : []),
    ...(capitals.length > 1 ? [`${listOf(capitals)} are numbers, and not matrices`] : []),
  ];
}

function judged(formula: Case, { ranges, claim, outcome }: Try, more: Partial<Judgement>): Judged {
  const { verdict, method, counterexample, left, right, note, provedFor, proof } = outcome;
  const read = formula.guesses.filter((text) => verdict !== 'refuted' || !NARROWING.test(text));
  const assumed = [...new Set([...read, ...guessesOf(ranges), ...(more.assumed ?? [])])];
  const result: Judgement = {
    ...describeClaim(claim),
    verdict: verdict === 'refuted' && assumed.length > 0 ? 'doubtful' : verdict,
    ...{ method, counterexample, left, right, note, provedFor, proof },
    ...more,
    assumed,
  };
  return { result, claims: [claim] };
}

/** Whether the sides of an equation agree to the places of its decimal numbers. */
function isRounded(
  formula: Case,
  { left, right }: Comparison,
  ranges: Ranges,
  trial: Trial,
): boolean {
  const { call, number, power, divide, subtract } = build;
  const scale = call('max', number(1), call('abs', right));
  const close: Comparison = {
    left: call('abs', subtract(left, right)),
    relation: '<=',
    right: divide(scale, power(number(10), number(formula.decimals ?? 0))),
  };
  const claim = orNothing(() => claimOf([close], ranges, formula.definitions));
  return !claim || !trial.probe(claim);
}

/** Conventions under which a side that has no value here may have one for the author. */
function gapAssumed(formula: Case, { outcome, claim }: Try): string[] {
  if (!isGap(outcome)) return [];
  if (/degree/.test(outcome.note ?? ''))
    return ['a polynomial of negative degree is not taken as 0'];
  const isOfCounts = Object.keys(outcome.counterexample ?? {}).every((name) =>
    claim.domain.some((variable) => variable.name === name && variable.isInteger),
  );
  const isDivision = /divi/.test(outcome.note ?? '');
  return formula.isDeclared || (isOfCounts && isDivision)
    ? []
    : ['no limit or convention gives a value where a side has none'];
}

/** An author may have left out the brackets around the terms of a sum. */
function reachAssumed(formula: Case, link: Comparison, ranges: Ranges, trial: Trial): string[] {
  const wider = { ...link, left: withWiderReach(link.left), right: withWiderReach(link.right) };
  if (writeChain([wider], PLAIN) === writeChain([link], PLAIN)) return [];
  const claim = orNothing(() => claimOf([wider], ranges, formula.definitions));
  return claim && trial.decide(claim, 1 / 2).verdict === 'proved'
    ? ['a sum or derivative does not act on the terms after it; if it does, the formula holds']
    : [];
}

function judgeFailure(formula: Case, tries: readonly Try[], seconds: number): Judged {
  const failures = tries.filter(({ outcome }) => outcome.verdict === 'refuted');
  // Two values that differ say more than a pole at the start of a range that we chose.
  const isSure = ({ ranges, outcome }: Try): boolean =>
    !isGap(outcome) || ranges.supplied.length === 0;
  const shown = failures.find(isSure) ?? failures[0];
  const link = formula.links[Math.max(0, shown.outcome.link ?? 0)];
  const statement = writeChain(formula.links, PLAIN);
  const trial = new Trial(seconds);
  const isDecimal = formula.decimals !== undefined && link.relation === '=';
  if (isDecimal && isRounded(formula, link, shown.ranges, trial))
    return skipped(statement, 'its decimal numbers are rounded');

  const reach = reachAssumed(formula, link, shown.ranges, trial);
  let found: FoundRepair | undefined;
  // A slip may hide a later start as well.
  const later = failures.slice(failures.indexOf(shown) + 1);
  const atBest = intentOf(formula, link, true);
  for (const { ranges } of Array.isArray(atBest)
    ? [shown, ...later.slice(0, 1), ...later.slice(1).slice(-1)]
    : [])
    found ??= orNothing(() => findRepair(link, ranges, formula, trial));
  const intent = intentOf(formula, link, found?.isTelling === true);
  if (!Array.isArray(intent)) return skipped(statement, intent.reason, intent.declaration);
  const assumed = [
    ...intent,
    ...formula.conventions,
    ...reach,
    ...gapAssumed(formula, shown),
    ...(found?.isTelling ? [] : lettersAssumed(formula, shown.claim)),
    ...(isDecimal ? ['its decimal numbers are exact'] : []),
  ];
  const isRangeGuessed = guessesOf(shown.ranges).length > 0;
  const declaration = `% exactfem: for ${writeConditions(shown.ranges).join(', ')}`;
  return judged(formula, shown, {
    assumed,
    ...(found && { repair: found.repair }),
    ...(isRangeGuessed && { declaration }),
  });
}

/** A range that we chose must not hide that the formula is false beside it. */
function withFailureOutside(proved: Judged, tries: readonly Try[]): Judged {
  const failure = tries.findLast(({ outcome }) => outcome.verdict === 'refuted' && !isGap(outcome));
  const point = Object.entries(failure?.outcome.counterexample ?? {}).map((pair) =>
    pair.join(' = '),
  );
  return point.length > 0
    ? withNote(proved, `outside this range it fails at ${point.join(', ')}`)
    : proved;
}

function decide(formula: Case, { timeLimit, explain }: JudgeOptions): Judged {
  const statement = writeChain(formula.links, PLAIN);
  const exemption = exemptionByForm(formula);
  if (exemption) return skipped(statement, exemption.reason, exemption.declaration);
  // Most such displays are no claims, and a paper has many.
  const isUnlikely = !formula.isDeclared && strangerIn(formula) !== undefined;
  const seconds = timeLimit / (formula.needsProof ? 10 : isUnlikely ? 4 : 1);
  const tries = tryRanges(formula, new Trial(seconds, explain));
  const last = tries[tries.length - 1];
  if (last.outcome.verdict === 'proved') {
    const proved = judged(formula, last, { assumed: lettersAssumed(formula, last.claim) });
    return withFailureOutside(proved, tries);
  }
  if (formula.needsProof) return skipped(statement, 'it may be a new definition');
  // On some range no counterexample is known, so the formula may be right as it is meant.
  const differs = tries.findLastIndex(
    ({ outcome }) => outcome.verdict === 'refuted' && !isGap(outcome),
  );
  const open = tries.slice(differs + 1).find(({ outcome }) => outcome.verdict === 'undecided');
  if (!open) return judgeFailure(formula, tries, seconds);
  const isLikeClaim =
    formula.isDeclared ||
    /no counterexample/.test(open.outcome.method) ||
    !(isUnlikely || formula.cues.isPosed);
  const [reason] = open.outcome.method.split('; ');
  return isLikeClaim
    ? judged(formula, open, {})
    : skipped(statement, `it is not evidently a claim, and is not decided: ${reason}`);
}

export function judge(formula: Case, options: JudgeOptions): Judged {
  const result = attempt(() => decide(formula, options));
  if (!(result instanceof InputError)) return result;
  return skipped(writeChain(formula.links, PLAIN), result.message.split('\n')[0]);
}
