// Keeps a user's text as text in each format that we write.
import { toSingleLine } from '../../symbolic/base/text.js';

export { escapeLatex, toSingleLine } from '../../symbolic/base/text.js';

const XML_ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** For element content and quoted attributes in XML, SVG and HTML. */
export function escapeXml(text: string): string {
  return text
    .replace(/[^\t\n]+/g, toSingleLine)
    .replace(/[&<>"']/g, (character) => XML_ENTITIES[character]);
}

/** Arithmetic on numbers alone, such as `-1/630` or `-sqrt(2)/4`, can do no harm as a formula. */
const SIGNED_CONSTANT = /^[+-](?:[\d.+\-*/^() ]|(?<=[\d.])e|sqrt|pi)*$/i;

/** One CSV field. An apostrophe goes before text that a spreadsheet would run as a formula. */
export function escapeCsv(text: string): string {
  const isFormula = /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) && !SIGNED_CONSTANT.test(text);
  const inert = isFormula ? `'${text}` : text;
  return /[",;\t\r\n]|^ | $/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function toCsv(rows: readonly (readonly string[])[]): string {
  return rows.map((row) => row.map(escapeCsv).join(',')).join('\n');
}

/** Line comments that begin with `marker`, such as `//`, and that no text can break out of. */
export function toComment(text: string, marker: string): string {
  const defuse = (line: string): string =>
    toSingleLine(line)
      .trimEnd()
      // C joins the next line to one that ends in a backslash, or in its trigraph.
      .replace(/(\\|\?\?\/)$/, '$1.')
      // Python would take this for the file's encoding, and decode escapes in the comment.
      .replace(/coding(?=[:=])/g, 'coding ');
  return text
    .split('\n')
    .map((line) => `${marker} ${defuse(line)}`.trimEnd())
    .join('\n');
}
