import { tryDivide } from '../../algebra/polynomials/division.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';

import { Q } from '../../algebra/rationals/rational.js';

import { factorsOf as factorsWithPowers, timesFactors } from '../proof/factors.js';
import { asInteger, NeedsCases, plus, Unjustified, type Region } from '../proof/region.js';
import { requireNonzero, requireRegular } from '../proof/regular.js';
import {
  gamma,
  multiply,
  ofAtom,
  type GammaAtom,
  type Sequence,
  type Term,
} from '../proof/terms.js';

/** A factorial is moved by at most this much to take up a pole. */
const LARGEST_MOVE = 40;

/** Why a check fails, if it does. */
export function obstacleTo(check: () => unknown): Unjustified | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    if (error instanceof Unjustified) return error;
    throw error;
  }
}

/** The same term with one of its factors Γ(z)^side, side = ±1, written through Γ(z + steps). */
function withGammaMoved(
  term: Term,
  atom: GammaAtom,
  side: number,
  steps: number,
): Term | undefined {
  const moved = multiply([term], ofAtom(atom, -side), gamma(plus(atom.argument, steps), side));
  const ratios = Array.from({ length: Math.abs(steps) }, (_, step) => ({
    polynomial: plus(atom.argument, Math.min(steps, 0) + step),
    power: -side * Math.sign(steps),
  }));
  return moved.map((part) => ({ ...part, coefficient: timesFactors(part.coefficient, ratios) }))[0];
}

/** The j ≥ 0 for which argument + j is a multiple of the linear factor. */
function distanceTo(factor: Polynomial, argument: Polynomial): number | undefined {
  const [name] = factor.variables;
  const slope = argument.derivative(name).constantTerm();
  if (factor.degree() > 1 || slope.n === 0n) return undefined;
  const multiple = factor.scale(Q.div(slope, factor.derivative(name).constantTerm()));
  const distance = asInteger(multiple.sub(argument));
  return distance !== undefined && distance >= 0 && distance < LARGEST_MOVE ? distance : undefined;
}

const factorsOf = (polynomial: Polynomial): Polynomial[] =>
  factorsWithPowers(polynomial).map((factor) => factor.polynomial);

/** One move that removes a pole: 1/(z Γ(z)) is 1/Γ(z + 1), and z Γ(z) is Γ(z + 1). */
function improved(term: Term, region: Region): Term | undefined {
  const { numerator, denominator } = term.coefficient;
  const poles = factorsOf(denominator).filter((factor) =>
    obstacleTo(() => requireNonzero(factor, region)),
  );
  for (const { atom, power } of term.factors) {
    if (atom.kind !== 'gamma') continue;
    if (power > 0 && obstacleTo(() => requireRegular(ofAtom(atom), region))) {
      if (tryDivide(numerator, atom.argument)) return withGammaMoved(term, atom, 1, 1);
    }
    for (const pole of power < 0 ? poles : []) {
      const distance = distanceTo(pole, atom.argument);
      if (distance !== undefined) return withGammaMoved(term, atom, -1, distance + 1);
    }
  }
  return undefined;
}

/** The same meromorphic function, with as few poles on the region as its factorials allow. */
export function withPolesAbsorbed(terms: Sequence, region: Region): Sequence {
  return terms.map((start) => {
    let term = start;
    for (let next; (next = improved(term, region));) term = next;
    return term;
  });
}

const degreeOf = ({ coefficient }: Term): number =>
  coefficient.numerator.degree() + coefficient.denominator.degree();

/** The same term, with the factors of its coefficient taken into factorials where those stay finite. */
export function tidied(term: Term, region: Region): Term {
  for (const { atom, power } of term.factors) {
    if (atom.kind !== 'gamma' || Math.abs(power) > 1) continue;
    for (const steps of [1, -1]) {
      if (obstacleTo(() => requireRegular(gamma(plus(atom.argument, steps)), region))) continue;
      const moved = withGammaMoved(term, atom, power, steps);
      if (moved && degreeOf(moved) < degreeOf(term)) return tidied(moved, region);
    }
  }
  return term;
}

/** Whether terms fail to be regular in a way that no cut of the variables around `index` can mend. */
export function hasMovingPole(terms: Sequence, region: Region, index: string): boolean {
  const isMoving = (check: () => void): boolean => {
    const obstacle = obstacleTo(check);
    if (!(obstacle instanceof NeedsCases)) return obstacle !== undefined;
    const { cut } = obstacle;
    return cut.kind === 'halves' ? cut.form.degree(index) > 0 : cut.variable === index;
  };
  return terms.some(
    ({ coefficient, factors }) =>
      factorsOf(coefficient.denominator).some(
        (factor) => factor.degree(index) > 0 && isMoving(() => requireNonzero(factor, region)),
      ) ||
      factors.some(({ atom, power }) =>
        isMoving(() => requireRegular(ofAtom(atom, power), region)),
      ),
  );
}
