// Cuts a display into formulas, so that one that cannot be read does not stop the others.
import { joinTokens, TokenQueue, type TexToken } from '../../formulas/latex/lexer.js';
import { ARRANGEMENTS, DISPLAYS, UNBROKEN, WITH_LAYOUT, withoutStar } from './environments.js';

/** One or more rows of a display. */
export interface WrittenFormula {
  /** With macros expanded, and without labels and the environment. */
  readonly latex: string;
  readonly label?: string;
  /** The offsets of its first and last token. */
  readonly start: number;
  readonly end: number;
  /** Whether rows were joined that might be meant apart. */
  readonly isJoinGuessed: boolean;
}

interface Row {
  readonly tokens: TexToken[];
  label?: string;
  /** It stands in an environment whose rows are all one formula. */
  readonly isUnbroken?: boolean;
}

const RELATION =
  /[=<>≤≥≠]|\\(?:[lg]eq?(?:slant|q)?|neq?|[lg]t|approx|equiv|sim(?:eq)?|(?:less|gtr)sim|coloneqq?|in|subset(?:eq)?|to|mapsto)(?![A-Za-z])/;
const OPERATOR = /[-+*/]|\\(?:times|cdot|pm|mp)(?![A-Za-z])/;
const LAYOUT =
  /\\(?:q?quad|displaystyle|[,;:! ]|(?:[hv]?phantom|hspace\*?)\{[^{}]*\})|\{\}|[&~\s]/g;
const STARTS_LINK = new RegExp(`^(?::|\\\\(?:stackrel|overset)|${RELATION.source})`);
const STARTS_TERM = new RegExp(`^(?:\\\\(?:left\\.|[bB]igg?l?\\.))?(?:${OPERATOR.source})`);
const ENDS_OPEN = new RegExp(`(?:${RELATION.source}|${OPERATOR.source})$`);
const CONDITION =
  /^(?:\\forall|\\(?:text\w*|mbox|hbox)\{(?:for|if|when|where|with|provided)|\(?[a-z](?:,[a-z])*(?:>|\\geq?|\\in))/;

const textOf = (tokens: readonly TexToken[]): string => joinTokens(tokens).trim();
/** Blanks go, but for the one that ends a command. */
const bare = (tokens: readonly TexToken[]): string =>
  textOf(tokens)
    .replace(/(\\[A-Za-z]+)\s+(?=[A-Za-z])/g, '$1\0')
    .replace(LAYOUT, '')
    .replaceAll('\0', ' ');

/** The rows at the outermost level, past the environments that only arrange them. */
function rowsOf(tokens: readonly TexToken[]): Row[] {
  const queue = new TokenQueue(tokens);
  const rows: Row[] = [{ tokens: [] }];
  /** The open environments, and whether each is dropped. */
  const open: { name: string; isDropped: boolean }[] = [];
  let [braces, brackets] = [0, 0];
  for (let token = queue.next(); token; token = queue.next()) {
    const [{ text, offset }, row] = [token, rows[rows.length - 1]];
    const isOutermost = braces === 0 && brackets === 0 && open.every((entry) => entry.isDropped);
    if (text === '\\label' || text === '\\tag') {
      queue.accept('*');
      const label = textOf(queue.argument());
      if (text === '\\label') row.label ??= label;
    } else if (text === '\\begin' || text === '\\end') {
      const argument = queue.argument();
      const name = withoutStar(textOf(argument));
      const isFrame = name === 'array' && bare(row.tokens) === '';
      if (text === '\\begin') {
        const isLayout = DISPLAYS.has(name) || ARRANGEMENTS.has(name) || isFrame;
        open.push({ name, isDropped: isOutermost && isLayout });
      }
      const { isDropped = false } = (text === '\\begin' ? open.at(-1) : open.pop()) ?? {};
      if (!isDropped)
        row.tokens.push(token, { text: '{', offset }, ...argument, { text: '}', offset });
      else if (text === '\\begin' && WITH_LAYOUT.has(name)) {
        queue.option();
        queue.argument();
      } else if (text === '\\begin' && name === 'aligned' && queue.peek() === '[') queue.option();
    } else if (isOutermost && /^\\(?:\\|cr|(?:short)?intertext)$/.test(text)) {
      if (text.endsWith('intertext')) queue.argument();
      if (queue.peek() === '*') queue.next();
      if (queue.peek() === '[') queue.option();
      rows.push({ tokens: [], isUnbroken: open.some(({ name }) => UNBROKEN.has(name)) });
    } else if (!/^\\(?:nonumber|notag|qedhere|[[\]])$/.test(text) && (text !== '$' || braces > 0)) {
      braces += text === '{' ? 1 : text === '}' ? -1 : 0;
      brackets += text === '\\left' ? 1 : text === '\\right' ? -1 : 0;
      row.tokens.push(token);
    }
  }
  return rows;
}

/** Without a reason at its end, such as `&& \text{(by induction)}`. */
function withoutReason(row: Row): Row {
  const at = row.tokens.findLastIndex(({ text }) => /^\\(?:text\w*|mbox)$/.test(text));
  const words = at > 0 ? textOf(row.tokens.slice(at + 1)) : '';
  const isReason =
    /^\{\s*\(?by\s[^$=<>]*\}[\s.,]*$/.test(words) &&
    !/\b(?:rule|assum|hypoth|approx|for|if|when)/.test(words);
  return isReason ? { ...row, tokens: row.tokens.slice(0, at) } : row;
}

/** Without what stands in braces, such as the `k=0` of a sum. */
function hasRelation(text: string): boolean {
  let depth = 0;
  const outside = text.replace(/\\[{}]|[^]/g, (character) => {
    depth += character === '{' ? 1 : character === '}' ? -1 : 0;
    return depth === 0 ? character : ' ';
  });
  return RELATION.test(outside);
}

/** What is put between two rows of one formula. The reader settles a `\\` beside an operator. */
const JOINTS = { continues: '\\\\', adjoins: ' ', 'may continue': ' ', condition: '\\qquad' };

type Joint = keyof typeof JOINTS | 'apart';

function jointOf(above: readonly TexToken[], row: Row, below?: Row): Joint {
  const [before, text] = [bare(above), bare(row.tokens)];
  if (STARTS_LINK.test(text) || ENDS_OPEN.test(before)) return 'continues';
  const isClosed = /(?<!\\right|\\[bB]igg?r?)[.,;]$/.test(before);
  if (CONDITION.test(text) && (text[0] === '\\' || before.endsWith(','))) return 'condition';
  if (isClosed) return 'apart';
  if (row.isUnbroken) return STARTS_TERM.test(text) ? 'continues' : 'adjoins';
  // A left side may have a row to itself.
  const isIndented = /^(?:&|\\q?quad)/.test(textOf(row.tokens));
  const isLeftSide =
    !isIndented && !STARTS_TERM.test(text) && STARTS_LINK.test(bare(below?.tokens ?? []));
  if (isLeftSide && hasRelation(before)) return 'apart';
  if (!hasRelation(before) || !hasRelation(text))
    return STARTS_TERM.test(text) ? 'continues' : 'may continue';
  if (!STARTS_TERM.test(text)) return 'apart';
  // A row such as `-u'' &= f` has its own left side.
  if (!/^(?:-|\\pm|\\mp)/.test(text)) return 'continues';
  return isIndented ? 'may continue' : 'apart';
}

export function formulasIn(tokens: readonly TexToken[]): WrittenFormula[] {
  const groups: (Row & { isJoinGuessed: boolean })[] = [];
  const rows = rowsOf(tokens).map(withoutReason);
  for (const [index, row] of rows.entries()) {
    const last = groups.at(-1);
    const isEmpty = bare(row.tokens) === '';
    if (isEmpty && last) last.label ??= row.label;
    if (isEmpty) continue;
    const joint = last ? jointOf(last.tokens, row, rows[index + 1]) : 'apart';
    if (!last || joint === 'apart') {
      groups.push({ ...row, isJoinGuessed: false });
      continue;
    }
    last.tokens.push({ text: JOINTS[joint], offset: row.tokens[0].offset }, ...row.tokens);
    last.label ??= row.label;
    last.isJoinGuessed ||= joint === 'may continue';
  }
  // The one label of a display with one number names all its formulas.
  const isOneNumber = /^(?:\\begin\{equation|\\\[|\$\$)/.test(textOf(tokens.slice(0, 20)));
  const shared = isOneNumber ? groups.find(({ label }) => label)?.label : undefined;
  return groups.map(({ tokens: all, label = shared, isJoinGuessed }) => {
    const offsets = all.filter(({ text }) => text !== ' ').map(({ offset }) => offset);
    const end = offsets.reduce((most, offset) => Math.max(most, offset));
    return { latex: textOf(all), label, start: offsets[0], end, isJoinGuessed };
  });
}

/** The tokens of two displays as one, if a formula breaks between them at an operator. */
export function joinedDisplays(
  first: readonly TexToken[],
  second: readonly TexToken[],
): TexToken[] | undefined {
  const [above, below] = [formulasIn(first), formulasIn(second)];
  if (above.length === 0 || below.length === 0) return undefined;
  const tokens = [...first, { text: '\\\\', offset: second[0].offset }, ...second];
  const [end, start] = [above[above.length - 1], below[0]].map(({ latex }) =>
    latex.replace(LAYOUT, ''),
  );
  const isOpen =
    ENDS_OPEN.test(end) ||
    start.startsWith('=') ||
    (STARTS_TERM.test(start) && hasRelation(above[above.length - 1].latex));
  return isOpen && formulasIn(tokens).length < above.length + below.length ? tokens : undefined;
}
