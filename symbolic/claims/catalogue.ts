import type { ClaimFile } from './claim.js';
import { PAPER_TEXTS } from './papers/texts.generated.js';
import { readClaims } from './read-claims.js';

/** Each has a file of the same name in `papers/`. */
export const PAPERS = ['li', 'galindo', 'brandts-krizek', 'apel-melenk'] as const;

export type Paper = (typeof PAPERS)[number];

/** The text of the claim file that ships for a paper. */
export function paperClaims(paper: Paper): string {
  return PAPER_TEXTS[paper];
}

export function readPaper(paper: Paper): ClaimFile {
  return readClaims(paperClaims(paper), `${paper}.claims`);
}
