// Runs a computation on a region, and cuts the region wherever a step depends on the point.
import { checkpoint, requireAtMost } from '../../../base/limits.js';
import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { Q, rational } from '../../../algebra/rationals/rational.js';
import { CONTIGUOUS_LIMITS } from '../limits.js';
import { aboveZero, atLeastZero, isEmpty, plus, slopeIn, tidy } from './inequalities.js';
import { CutNeeded, Region, type Cut } from './region.js';

/** The pieces of a cut: value ≥ 0 and value < 0, or the remainders 0, 1, ... An empty one is left out. */
export type Cases<Result> =
  | { readonly region: Region; readonly result: Result }
  | {
      readonly region: Region;
      readonly cut: Cut;
      readonly pieces: readonly (Cases<Result> | undefined)[];
    };

/** A value with at most this many more values than one is run through. */
const WINDOW = 12;

function withValue(region: Region, name: string, value: Polynomial, integers: string[]): Region {
  const change = (polynomial: Polynomial): Polynomial => polynomial.substitute({ [name]: value });
  const { inequalities, values } = region.parts;
  return new Region({
    ...region.parts,
    integers,
    inequalities: inequalities.map((row) => ({ ...row, value: change(row.value) })),
    values: new Map([...values].map(([key, old]) => [key, change(old)] as const)).set(name, value),
  });
}

/** A value in the free variables of a region, in terms of the original ones. */
export function inOriginalVariables(region: Region, value: Polynomial): Polynomial {
  return value.substitute(Object.fromEntries(region.parts.quotients));
}

function piecesOf(region: Region, cut: Cut): Region[] {
  if (cut.kind === 'sign') {
    return [region.where(atLeastZero(cut.value)), region.where(aboveZero(cut.value.neg()))];
  }
  const { name, modulus } = cut;
  // No name of the language holds a prime.
  const quotient = `${name}'`;
  const integers = region.parts.integers.map((other) => (other === name ? quotient : other));
  const original = inOriginalVariables(region, Polynomial.variable(name));
  return Array.from({ length: modulus }, (_, remainder) => {
    const value = plus(Polynomial.variable(quotient).scale(modulus), remainder);
    const meaning = plus(original, -remainder).scale(rational(1, modulus));
    return new Region({
      ...withValue(region, name, value, integers).parts,
      quotients: new Map(region.parts.quotients).set(quotient, meaning),
    });
  });
}

/** Solves value = 0 for an integer variable. If none has the slope ±1, a cut comes first. */
function solved(region: Region, value: Polynomial): Region {
  const { integers } = region.parts;
  const size = (name: string): number => Number(slopeIn(value, name).n);
  const name = integers.findLast((candidate) => size(candidate) === 1);
  if (name === undefined) {
    const modulus = Math.min(...value.variables.map(size));
    requireAtMost('a modulus', modulus, CONTIGUOUS_LIMITS.modulus);
    const other = value.variables.find((candidate) => size(candidate) % modulus !== 0) as string;
    throw new CutNeeded({ kind: 'remainder', name: other, modulus });
  }
  const solution = Polynomial.variable(name).sub(value.scale(Q.inverse(slopeIn(value, name))));
  return withValue(region, name, solution, integers.toSpliced(integers.indexOf(name), 1));
}

/** Runs `work` on pieces that cover the region. Undefined if the region is empty. */
export function byCases<Result>(
  whole: Region,
  work: (region: Region) => Result,
): Cases<Result> | undefined {
  let count = 0;
  function visit(given: Region): Cases<Result> | undefined {
    checkpoint();
    const inequalities = tidy(given.parts.inequalities, given.isInteger);
    if (!inequalities || isEmpty(inequalities, given.isInteger)) return undefined;
    const region = new Region({ ...given.parts, inequalities });
    let cut: Cut;
    let smaller: Region | undefined;
    try {
      const narrow = inequalities.find(
        ({ value }) =>
          region.isDiscrete(value) && region.shows(atLeastZero(plus(value.neg(), WINDOW))),
      );
      if (!narrow) return { region, result: work(region) };
      cut = { kind: 'sign', value: narrow.value.neg() };
      if (region.shows(atLeastZero(cut.value))) smaller = solved(region, narrow.value);
    } catch (error) {
      if (!(error instanceof CutNeeded)) throw error;
      cut = error.cut;
    }
    if (smaller) return visit(smaller);
    requireAtMost('the number of cases', ++count, CONTIGUOUS_LIMITS.cuts);
    return { region, cut, pieces: piecesOf(region, cut).map(visit) };
  }
  return visit(whole);
}

export function leavesOf<Result>(cases?: Cases<Result>): { region: Region; result: Result }[] {
  if (!cases) return [];
  return 'result' in cases ? [cases] : cases.pieces.flatMap(leavesOf);
}
