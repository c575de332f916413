const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

/** Environments, named without their star, that make a display. */
export const DISPLAYS = words(
  'equation displaymath align alignat xalignat flalign gather multline eqnarray IEEEeqnarray dmath empheq',
);

/** Those that only arrange the rows of a display. */
export const ARRANGEMENTS = words('split aligned alignedat gathered multlined subequations');

/** Those whose first argument is a layout. */
export const WITH_LAYOUT = words('alignat xalignat alignedat IEEEeqnarray empheq array');

/** Those whose rows are all one formula. */
export const UNBROKEN = words('multline multlined dmath');

/** Those whose text TeX does not read as LaTeX. */
export const VERBATIM = words(
  'verbatim Verbatim BVerbatim LVerbatim lstlisting minted alltt comment filecontents Sinput Soutput sageblock pycode',
);

export const withoutStar = (name: string): string => name.trim().replace(/\*$/, '');

const NAMES = `\\s*\\{(?:${[...DISPLAYS].join('|')})\\*?\\}`;
const OPENER = new RegExp(`\\\\begin${NAMES}|(?<!\\\\)\\\\\\[`);
const CLOSER = new RegExp(`\\\\end${NAMES}|\\\\\\]`);

/** What the text of a macro does to a display: `\be` may open one, and `\eq{...}` be a whole one. */
export function roleOf(text: string): 'opens' | 'closes' | 'both' | undefined {
  const dollars = text.split('$$').length - 1;
  const [opens, closes] = [OPENER.test(text), CLOSER.test(text)];
  if ((opens && closes) || dollars > 1) return 'both';
  return opens || dollars === 1 ? 'opens' : closes ? 'closes' : undefined;
}
