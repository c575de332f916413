// The parts of a formula that may be readable when the whole is not.

const MARK = /\\(?:left|right|begin|end|q?quad)(?![A-Za-z])|\\[A-Za-z]+|\\[^]|[{}()=]/g;

/** Cuts at each of some marks that stands outside all brackets and environments. */
function cutAt(latex: string, ...marks: readonly string[]): string[] {
  const parts: string[] = [];
  let [depth, from] = [0, 0];
  for (const { 0: mark, index } of latex.matchAll(MARK)) {
    if (/^(?:[{(]|\\left|\\begin)$/.test(mark)) depth++;
    else if (/^(?:[})]|\\right|\\end)$/.test(mark)) depth--;
    else if (depth === 0 && marks.includes(mark)) {
      parts.push(latex.slice(from, index));
      from = index + mark.length;
    }
  }
  return [...parts, latex.slice(from)];
}

const piecesOf = (latex: string): string[] =>
  cutAt(latex, '\\quad', '\\qquad').filter((piece) => piece.trim() !== '');

/** The `b = c` of `a = b = c`, if a is one expression without words or a relation of its own. */
export function withoutFirstSide(latex: string): string | undefined {
  const [first, ...rest] = cutAt(latex, '=');
  const isExpression =
    !/[<>]|\\(?:text|[mh]box|q?quad|equiv|approx|sim|[lgn]eq?\b|\w*arrow|implies|iff)/.test(first);
  const isChain = cutAt(piecesOf(rest.join('='))[0] ?? '', '=').length > 1;
  return isExpression && isChain ? rest.join('=') : undefined;
}

/** What wide spaces set apart, if there is more than one such piece. */
export function separatePieces(latex: string): string[] {
  const pieces = piecesOf(latex);
  // A wide space also indents the continuation of a formula.
  const isCut = pieces.slice(0, -1).every((piece) => /[,;]\s*$/.test(piece));
  return pieces.length > 1 && isCut ? pieces.map((piece) => piece.trim()) : [];
}
