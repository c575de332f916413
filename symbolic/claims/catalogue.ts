import type { ClaimFile } from './claim.js';
import { PAPER_TEXTS } from './papers/texts.generated.js';
import { readClaims } from './reading/read-claims.js';

/** Each has a file of the same name in `papers/`. */
export const PAPERS = ['li', 'galindo', 'brandts-krizek', 'apel-melenk'] as const;

export type Paper = (typeof PAPERS)[number];

/** Beside the papers, a file of the identities that people in the field cite. */
export const SHIPPED_FILES = [...PAPERS, 'classical'] as const;

/** The text of the claim file that ships for a paper, or of the classical identities. */
export function paperClaims(paper: Paper | 'classical'): string {
  return PAPER_TEXTS[paper];
}

export function readPaper(paper: Paper | 'classical'): ClaimFile {
  return readClaims(paperClaims(paper), `${paper}.claims`);
}
