import type { Matrix } from '../../../symbolic/algebra/matrices/matrix.js';
import type { FloatEntry, Position } from '../../formats/table-input/float-table.js';

/** `functions`: the rows and the columns alike, as when a basis changes under a square matrix. */
export type Axis = 'rows' | 'columns' | 'functions';

export interface WrongEntry extends Position {
  readonly found: number;
  readonly expected: number;
  /** The two numbers as the diagnosis quotes them, where their doubles would mislead. */
  readonly text?: { readonly found: string; readonly expected: string };
}

/** A cause counts all wrong entries, and lists this many. */
export const LISTED_ENTRIES = 8;

/** One reason for a failed check. Rows and columns count from 1. */
export type Cause =
  | {
      readonly kind: 'shape';
      readonly found: readonly number[];
      readonly expected: readonly number[];
    }
  | { readonly kind: 'flattened'; readonly order: 'rows' | 'columns' }
  | { readonly kind: 'surplus'; readonly rows: number; readonly columns: number }
  | { readonly kind: 'not-finite'; readonly count: number; readonly first: Position }
  | { readonly kind: 'transposed' }
  | {
      readonly kind: 'permuted';
      readonly axis: Axis;
      /** Line k of the user's table is line `permutation[k]` of the exact one. */
      readonly permutation: readonly number[];
      readonly convention?: string;
    }
  | { readonly kind: 'signs'; readonly axis: Axis; readonly flipped: readonly number[] }
  | {
      readonly kind: 'factor';
      readonly factor: number;
      readonly text: string;
      readonly hint?: string;
    }
  | {
      readonly kind: 'scaled';
      readonly axis: Axis;
      /** Line k of the user's table is `factors[k]` times its counterpart in the exact one. */
      readonly factors: readonly number[];
      readonly text: string;
    }
  | { readonly kind: 'repeated-points'; readonly count: number }
  | { readonly kind: 'other-cell'; readonly cell: string }
  | { readonly kind: 'rule-layout'; readonly layout: string }
  | { readonly kind: 'single-precision' }
  | {
      readonly kind: 'wrong-entries';
      readonly count: number;
      readonly entries: readonly WrongEntry[];
    }
  | { readonly kind: 'short-entries' }
  | {
      readonly kind: 'inaccurate';
      readonly digits: number;
      /** Set if this only measures the effect of the wrong entries that are listed. */
      readonly isEffect?: boolean;
    }
  | { readonly kind: 'rounding' };

export function notFiniteCauses(rows: Matrix<FloatEntry>): Cause[] {
  const places = rows.flatMap((row, i) =>
    row.flatMap(({ value }, j) => (Number.isFinite(value) ? [] : { row: i + 1, column: j + 1 })),
  );
  return places.length > 0 ? [{ kind: 'not-finite', count: places.length, first: places[0] }] : [];
}

const LINES = { rows: 'rows', columns: 'columns', functions: 'rows and columns' } as const;

/** The JSON document has the whole list. */
const LONGEST_LIST = 64;

export function list(numbers: readonly (number | string)[]): string {
  return numbers.slice(0, LONGEST_LIST).join(' ') + (numbers.length > LONGEST_LIST ? ' ...' : '');
}

export function entriesAre(count: number): string {
  return count === 1 ? '1 entry is' : `${count} entries are`;
}

export function describePosition({ row, column }: Position): string {
  return `row ${row}, column ${column}`;
}

function describeWrongEntries(count: number, entries: readonly WrongEntry[]): string {
  const listed = entries.map((entry) => {
    const { found, expected } = entry.text ?? entry;
    return `${describePosition(entry)} is ${found} instead of ${expected}`;
  });
  const lead = count === 1 ? 'There is 1 wrong entry' : `There are ${count} wrong entries`;
  return `${lead}: ${listed.join('; ')}${count > entries.length ? '; ..' : ''}.`;
}

function describe(cause: Cause): string {
  switch (cause.kind) {
    case 'shape':
      return `The shape is wrong: ${cause.found.join(' x ')} instead of ${cause.expected.join(' x ')}.`;
    case 'flattened':
      return `The entries are in order if read ${cause.order === 'rows' ? 'row by row' : 'column by column'}.`;
    case 'surplus': {
      const parts = (['rows', 'columns'] as const)
        .filter((axis) => cause[axis] > 0)
        .map((axis) => (cause[axis] === 1 ? axis.slice(0, -1) : `${cause[axis]} ${axis}`));
      return `Leave out the first ${parts.join(' and ')}, which may hold a header, indices or points.`;
    }
    case 'not-finite':
      return `${entriesAre(cause.count)} NaN or infinite, the first at ${describePosition(cause.first)}.`;
    case 'transposed':
      return 'The table is transposed.';
    case 'permuted': {
      const { axis, permutation, convention } = cause;
      const order = `yours are numbers ${list(permutation)} of the exact table`;
      const named = convention ? ` This matches ${convention}.` : '';
      return `The ${LINES[axis]} are permuted: ${order}.${named}`;
    }
    case 'signs': {
      const lines =
        cause.flipped.length > 1 ? LINES[cause.axis] : LINES[cause.axis].replaceAll('s', '');
      return `The signs are flipped in ${lines} ${list(cause.flipped)}.`;
    }
    case 'factor':
      return `There is a constant factor of ${cause.text}${cause.hint ? `: ${cause.hint}` : ''}.`;
    case 'scaled':
      return `The ${LINES[cause.axis]} are scaled, by the factors ${cause.text}.`;
    case 'repeated-points':
      return cause.count === 1
        ? 'One row repeats an earlier one.'
        : `${cause.count} rows repeat earlier ones.`;
    case 'other-cell':
      return `This is a rule for ${cause.cell}.`;
    case 'rule-layout':
      return `The columns seem to hold ${cause.layout}.`;
    case 'single-precision':
      return 'The numbers are in single precision (--precision single accepts that).';
    case 'wrong-entries':
      return describeWrongEntries(cause.count, cause.entries);
    case 'short-entries':
      return 'The few digits shown are right; if they are enough, say so with --digits or --atol.';
    case 'inaccurate': {
      if (cause.isEffect) return `That leaves about ${cause.digits} digits right.`;
      const isSingle = cause.digits >= 6 && cause.digits <= 8;
      const hint = isSingle ? ', as if single precision or a short constant had entered' : '';
      return `The numbers are right to about ${cause.digits} digits only${hint}.`;
    }
    case 'rounding':
      return 'The errors are only those of printing and ordinary rounding, but the tolerance is tighter.';
  }
}

export const NO_CAUSE = 'No cause was found.';

export function describeCauses(causes: readonly Cause[]): string {
  return causes.map(describe).join(' ');
}
