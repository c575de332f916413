// Keeps text as text in a terminal and in LaTeX.

/** One line without the characters that terminals obey or that reorder the text around them. */
export function toSingleLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufffe\uffff]+/gu, ' ');
}

const LATEX_COMMANDS: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  // After the `\\` that ends a row, a bare bracket or star would be read as its argument.
  '[': '{[}',
  ']': '{]}',
  '*': '{*}',
};

/** For LaTeX's text mode. */
export function escapeLatex(text: string): string {
  return toSingleLine(text).replace(
    /[\\^~<>|[\]*#$%&_{}]/g,
    (character) => LATEX_COMMANDS[character] ?? `\\${character}`,
  );
}
