/** A table may be less accurate than was asked, besides whatever else is wrong with it. */
import { mapMatrix } from '../../../symbolic/algebra/matrices/matrix.js';
import { halfUnitOfDigit, inferPrinting, ownRounding } from '../printed-digits.js';
import type { Comparison, Expected, Found } from '../table/comparison.js';
import { absoluteError } from '../table/measure.js';
import { withSlack, type Problem } from '../table/problem.js';
import {
  extendedDigits,
  FLOAT_FORMATS,
  isExplicit,
  isSinglePrecision,
  type ValidTolerance,
} from '../tolerance.js';
import { COSTS, inaccuracyCost, type Step } from './account.js';
import { findMismatches, passes, wrongEntryCauses } from './wrong-entries.js';

/** A looser tolerance, and the cause that it stands for. */
export interface Level {
  /** The least that its cause costs. */
  readonly cost: number;
  readonly tables: () => Comparison;
  readonly allowsWrongEntries: boolean;
  /** The cause, given tables that agree at this level but for a few entries. */
  readonly explain: (comparison: Comparison) => Step[];
}

export function ownLevel(problem: Problem): Level {
  return { cost: 0, tables: () => withSlack(problem), allowsWrongEntries: true, explain: () => [] };
}

function otherTolerance(problem: Problem, tolerance: ValidTolerance, step: Step): Level {
  const tables = (): Comparison => withSlack({ ...problem, tolerance });
  return { cost: step.cost, tables, allowsWrongEntries: true, explain: () => [step] };
}

/** Entries that are right as far as their own digits go. */
function shortLevel(problem: Problem, own: Comparison): Level {
  const asAsked = (entry: Found): Found => own.found[entry.row - 1][entry.column - 1];
  const loosen = (found: Found): Found => {
    const slack = ownRounding(found.entry);
    // A bare 0 or 1 would be right to its one digit beside almost anything.
    const isBare = !/\.|e/.test(found.entry.decimal ?? '');
    return isBare ? found : { ...found, slack: Math.max(found.slack, slack) };
  };
  return {
    cost: COSTS.shortEntries,
    tables: () => ({ found: mapMatrix(own.found, loosen), exact: own.exact }),
    allowsWrongEntries: false,
    explain({ found, exact }) {
      const short = findMismatches({ found: mapMatrix(found, asAsked), exact }, problem.tolerance);
      const causes = wrongEntryCauses(short, problem.tolerance);
      if (causes.length === 0) return [];
      return [{ causes: [...causes, { kind: 'short-entries' }], cost: COSTS.shortEntries }];
    },
  };
}

/** Digits are counted from an entry's own first one, or from its scale's if it all but cancels. */
function leadingSize({ value, scale }: Expected): number {
  return Math.abs(value) > 1e-6 * scale ? Math.abs(value) : scale;
}

/** Entries whose first `least` digits are right. The cause says how many are. */
function inaccurateLevel({ tolerance }: Problem, own: Comparison, least: number): Level {
  const share = 5 * 10 ** -least;
  const loosen = (exact: Expected): Expected => {
    return { ...exact, slack: exact.slack + share * leadingSize(exact) };
  };
  function explain({ found, exact }: Comparison): Step[] {
    let digits = Infinity;
    found.forEach((row, i) =>
      row.forEach((entry, j) => {
        const size = leadingSize(exact[i][j]);
        const strict = { ...exact[i][j], slack: Math.max(0, exact[i][j].slack - share * size) };
        if (!passes(entry, exact[i][j], tolerance) || passes(entry, strict, tolerance)) return;
        const error = absoluteError(entry, strict, tolerance);
        digits = Math.min(digits, Math.floor(Math.log10(halfUnitOfDigit(size, 0) / error)));
      }),
    );
    if (digits === Infinity) return [];
    return [{ causes: [{ kind: 'inaccurate', digits }], cost: inaccuracyCost(digits) }];
  }
  const tables = (): Comparison => ({ found: own.found, exact: mapMatrix(own.exact, loosen) });
  return { cost: inaccuracyCost(least + 3), tables, allowsWrongEntries: true, explain };
}

const DIGIT_LEVELS = [4, 13, 10, 7];

/** Every level but that of the tolerance asked for, the likeliest first. */
export function* looserLevels(problem: Problem, hasAccount: () => boolean): Generator<Level> {
  const { tolerance } = problem;
  const entries = problem.entries.flat();
  const own = withSlack(problem);
  if (isExplicit(tolerance) && !extendedDigits(tolerance)) {
    const { precision, digits } = tolerance;
    const step: Step = { causes: [{ kind: 'rounding' }], cost: COSTS.rounding };
    yield otherTolerance(problem, { precision, digits }, step);
  }
  if (entries.some(({ decimal }) => decimal !== undefined)) yield shortLevel(problem, own);
  if (tolerance.precision === 'double' && isSinglePrecision(entries)) {
    // Most decimals of seven or eight digits could be singles, so they are weak evidence.
    const isPlain =
      (inferPrinting(entries)?.significant ?? Infinity) >= FLOAT_FORMATS.single.digits;
    const cost = isPlain ? COSTS.simple : COSTS.measuredFactor;
    const step: Step = { causes: [{ kind: 'single-precision' }], cost };
    yield otherTolerance(problem, { ...tolerance, precision: 'single' }, step);
  }
  for (const digits of DIGIT_LEVELS) {
    yield inaccurateLevel(problem, own, digits);
    // What fails at the loosest level fails at all. The others tell wrong entries from the rest.
    if (!hasAccount()) return;
  }
}
