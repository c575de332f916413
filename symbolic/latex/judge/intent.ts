// Tells a claim that is false from a display that claims nothing. Both fail at some point, but
// x^2 + y^2 = 1 is a circle, and no slip.
import type { Comparison } from '../../claims/claim.js';
import { isCallOf, type Expression } from '../../expression/syntax.js';
import { nodesIn } from '../../expression/variables.js';
import { listOf } from '../result.js';
import { sidesIn, type Case } from './case.js';
import { integersOf, naturalRange } from './ranges.js';
import {
  callsIn,
  expandedSides,
  freeIn,
  hasOperation,
  hiddenFunction,
  isInequality,
} from './shape.js';

/** Why a display is no claim. */
export interface Exemption {
  readonly reason: string;
  readonly declaration?: string;
}

const isStated = ({ stated }: Case, name: string): boolean =>
  stated.domain.some((variable) => variable.name === name);

function isInteger(formula: Case, name: string): boolean {
  const stated = formula.stated.domain.find((variable) => variable.name === name);
  return stated?.isInteger ?? integersOf(formula).includes(name);
}

function rangesToDeclare(formula: Case): string | undefined {
  const names = freeIn(expandedSides(formula)).filter((name) => !name.endsWith('[]'));
  const ranges = names.map((name) => (isInteger(formula, name) ? `${name} >= 0` : `real ${name}`));
  return names.length > 0 ? `% exactfem: for ${ranges.join(', ')}` : undefined;
}

const toDefine = (name: string): string => `% exactfem: let ${name.replace('[]', '(i)')} = ...`;

const isPlain = (node: Expression): boolean =>
  nodesIn([node]).every(({ kind }) => ['number', 'negate'].includes(kind));

/** A real variable without a range that stands on one side only, as the unknown of an equation does. */
export function strangerIn(formula: Case): string | undefined {
  const sides = expandedSides(formula);
  const isOneSided = (name: string): boolean =>
    sides.filter((side) => freeIn([side]).includes(name)).length === 1 && !isArgument(name, sides);
  return freeIn(sides).find(
    (name) =>
      !isStated(formula, name) &&
      !isInteger(formula, name) &&
      (name.endsWith('[]') || isOneSided(name)),
  );
}

/** What shows before any evaluation. */
export function exemptionByForm(formula: Case): Exemption | undefined {
  const sides = expandedSides(formula);
  const hidden = hiddenFunction(
    sides,
    (name) => isStated(formula, name) || isInteger(formula, name),
  );
  if (hidden) {
    const kind = callsIn(sides, 'diff').length > 0 ? 'a differential equation' : 'an integral';
    const name = hidden.replace('[]', '');
    const reason = `it is ${kind} in which ${name} may be a function that is not given`;
    return { reason, declaration: toDefine(hidden) };
  }
  const derivative = freeIn(sides).find((name) => /^[uvw]_[txyz]+$/.test(name));
  if (derivative && !isStated(formula, derivative))
    return { reason: `it is a differential equation for ${derivative[0]}` };
  if (formula.isDeclared || !isInequality(formula.links)) return undefined;
  const open = freeIn(sides).filter((name) => !isStated(formula, name));
  const constant = open.find((name) => /^[Cc](?:$|[^a-z]|hat|tilde|bar)/.test(name));
  if (constant) return { reason: `it is an estimate with the generic constant ${constant[0]}` };
  const written = sidesIn(formula.links);
  const isBare = (node: Expression): boolean =>
    isPlain(node) ||
    node.kind === 'indexed' ||
    (node.kind === 'variable' && open.includes(node.name));
  return open.length > 0 && written.every(isBare) ? { reason: 'it is a condition' } : undefined;
}

/**
 * For a comparison that fails: why it is no claim, or else the guesses in taking it for one.
 * `isMended` says that a small change makes it an identity, which an equation to solve is not.
 */
export function intentOf(whole: Case, link: Comparison, isMended: boolean): Exemption | string[] {
  const formula = { ...whole, links: [link] };
  const { cues, fixed, fixedHere, isDeclared } = formula;
  const sides = expandedSides(formula);
  const free = freeIn(sides);
  const open = free.filter((name) => !isStated(formula, name));
  const reals = free.filter((name) => !isInteger(formula, name));
  const openReals = reals.filter((name) => open.includes(name));
  const asClaim = rangesToDeclare(formula);
  const family = free.find((name) => name.endsWith('[]'));
  const isOnBothSides = (name: string): boolean => sides.every((s) => freeIn([s]).includes(name));
  const stranger = strangerIn(formula);

  if (family && !(isMended && callsIn(sides, 'sum').length > 0))
    return { reason: `${listOf([family])} is not given`, declaration: toDefine(family) };
  if (openReals.includes('i'))
    return { reason: 'i may be the imaginary unit', declaration: asClaim };
  const tied = (isMended ? fixedHere : fixed).filter((name) => !isStated(formula, name));
  const [tie] = isDeclared ? tied.filter((name) => !isArgument(name, sides)) : tied;
  if (tie && !(isDeclared && isMended))
    return { reason: `the text fixes what ${tie} means`, declaration: toDefine(tie) };
  if (formula.isFarFetched && !isMended)
    return { reason: `it does not hold if ${formula.guesses[0]}, so something else is meant` };
  if (isDeclared && (isMended || !stranger)) return [];
  if (isCallOf(link.left, 'kronecker') && !hasOperation(sides))
    return { reason: 'it gives delta a meaning of its own', declaration: asClaim };
  if (cues.isDisowned) return { reason: 'its sentence does not state it as exactly true' };
  if (sidesIn([link]).every(isPlain)) return { reason: 'it compares two plain numbers' };

  const narrowed = cues.isRestricted && free.length > 0;
  if (narrowed && !isMended)
    return { reason: 'its sentence restricts it in words', declaration: asClaim };
  const guesses = narrowed ? ['the words of its sentence add no condition'] : [];
  const forAll = openReals.length > 0 ? [`it is meant for all ${listOf(openReals)}`] : [];
  if (free.length === 0) return guesses;
  if (isMended) return open.length < free.length ? guesses : [...guesses, ...forAll];

  const isOperation = hasOperation(sides);
  if (link.relation !== '=') {
    const isRanged = openReals.every((name) => naturalRange(name, formula));
    // A bound on a half-line, such as x^2 <= 1/4 with x > 0, describes a set.
    const isOnInterval = formula.stated.domain.every(({ lower, upper }) => lower && upper);
    const isAboutOne = free.length === 1 && (isOnInterval || isOnBothSides(free[0]));
    const isBound = open.length === 0 && (formula.isQuantified || isAboutOne);
    if (
      isRanged &&
      (isOperation || isBound) &&
      (!cues.isPosed || (isBound && formula.isQuantified))
    )
      return guesses;
    return {
      reason: 'it is a condition, or needs ranges that are not given',
      declaration: asClaim,
    };
  }
  if (stranger)
    return { reason: `it is a relation that fixes ${stranger}`, declaration: toDefine(stranger) };
  const isCounting = callsIn(sides, 'binomial', 'factorial', 'gamma', 'pochhammer').length > 0;
  const isValue = reals.length === 0 && (isOperation || (isCounting && free.every(isOnBothSides)));
  const isForAll = formula.isQuantified && open.length === 0;
  // Where the sentence poses a problem, a sum that equals 55 is an equation for its end.
  const isStatedValue =
    isValue && open.length === 0 && (formula.isQuantified || free.every(isOnBothSides));
  if ((isValue || isForAll) && (!cues.isPosed || isStatedValue)) return guesses;
  if (isOperation && reals.every(isOnBothSides) && !cues.isPosed && reals.length > 0)
    return [...guesses, `it is meant for all ${listOf(reals)}, and is no equation to solve`];
  return {
    reason: 'it is an equation to solve or a constraint, and no identity',
    declaration: asClaim,
  };
}

/** Whether a variable is the point at which a sum, polynomial or derivative is taken. */
function isArgument(name: string, sides: readonly Expression[]): boolean {
  const calls = nodesIn(sides).filter((node) => node.kind === 'call' && hasOperation([node]));
  return freeIn(calls).includes(name);
}
