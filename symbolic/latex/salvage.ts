// Checks what can be read of a formula that cannot be read whole.
import { headOfLatex } from './heads.js';
import { skipped, withNote, type Judged } from './result.js';
import { separatePieces, withoutFirstSide } from './source/parts.js';

type PartJudge = (latex: string) => Judged[] | Error;

export function salvage(latex: string, judgePart: PartJudge): Judged[] | undefined {
  // A part must not be taken for a definition, since its conditions may be in the rest.
  const judge = (part?: string): Judged[] => {
    const results = part === undefined || headOfLatex(part) ? [] : judgePart(part);
    return results instanceof Error ? [] : results;
  };
  const rest = judge(withoutFirstSide(latex));
  if (rest.length === 1 && rest[0].result.verdict !== 'skipped')
    return [withNote(rest[0], 'the first side of the chain is not read, and is not checked')];

  // A piece that is not read may be a condition on the others, so only a proof counts.
  const pieces = separatePieces(latex).map((piece) => {
    const results = judge(piece);
    const isProved =
      results.length > 0 && results.every(({ result }) => result.verdict === 'proved');
    return isProved ? results : [skipped(piece, 'it stands in a row that is not read whole')];
  });
  return pieces.flat().some(({ claims }) => claims.length > 0) ? pieces.flat() : undefined;
}

/** What kind of display it seems to be, which tells an author more than the reader's complaint. */
export function describeUnread(latex: string): string {
  if (/\\lesssim|\\leq?(?:slant)?\b[\s&]*[Cc](?![A-Za-z])/.test(latex))
    return 'it looks like an estimate with a generic constant, and is not read';
  return /\\(?:Delta|nabla|partial)(?![A-Za-z])[^]*=/.test(latex)
    ? 'it looks like a differential equation, and is not read'
    : 'it is not read';
}
