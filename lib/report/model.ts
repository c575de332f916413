/** What a report holds, before it is written as a page or as JSON. */
import type { Progress } from '../../symbolic/base/progress.js';
import type { Claim, ClaimFile } from '../../symbolic/claims/claim.js';
import type { ClaimResult } from '../../symbolic/claims/verify.js';
import type { CheckedDocument } from '../../symbolic/latex/document.js';
import type { Enclosure } from '../numeric/enclosure.js';

/** `printed` marks figures that are quoted from a paper, for comparison. */
export type Kind = 'exact' | 'certified' | 'estimate' | 'printed';

/** A number is an estimate or a count. Exact values and printed figures are text. */
export type Entry = string | number | Enclosure | null;

export interface Column {
  readonly label: string;
  /** The label for LaTeX's math mode. */
  readonly latex?: string;
  /** Left out for a column that only says which case a row is. */
  readonly kind?: Kind;
  /** How an estimate is written; with six significant digits if left out. */
  readonly style?: 'error' | 'order';
}

export interface Table {
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Entry[])[];
}

export interface Plot {
  readonly caption: string;
  readonly kind: Kind;
  /** The SVG document. */
  draw(): Promise<string>;
}

export interface Result {
  readonly title: string;
  /** Our own sentences, never a user's, with LaTeX between dollar signs. */
  readonly text: string;
  readonly table?: Table;
  readonly plots?: readonly Plot[];
  /** Lines for a POSIX shell that give the same figures. */
  readonly commands: readonly string[];
}

/** One computation, which may serve several results. */
export type Recipe = (progress: Progress) => Result[] | Promise<Result[]>;

export interface CheckedClaim {
  readonly claim: Claim;
  readonly result: ClaimResult;
  readonly command: string;
}

/** One paper, or one file of a user's. */
export interface Chapter {
  readonly title: string;
  readonly file: ClaimFile;
  /** The text of a user's file. */
  readonly source?: string;
  readonly claims: readonly CheckedClaim[];
  readonly results: readonly Result[];
}

/** A manuscript of a user's. */
export interface DocumentChapter extends CheckedDocument {
  readonly title: string;
  readonly command: string;
}

export interface Report {
  readonly title: string;
  readonly chapters: readonly Chapter[];
  readonly documents: readonly DocumentChapter[];
  /** The exit status of `verify` for the same claims. */
  readonly status: 0 | 1 | 2 | 3;
}
