import { escapeXml } from '../../formats/escape.js';
import { summariseVerdicts, verdictStatus } from '../../../symbolic/claims/view/verdicts.js';
import type { Chapter, Kind, Report } from '../model.js';
import { verdictBadge } from './claims.js';
import { anchors, badge, link, list } from './markup.js';
import { prose } from './math.js';

const VERDICTS = {
  proved: 'True on the whole stated domain. A variable without a range is an indeterminate.',
  refuted: 'False at the counterexample shown. "As expected" means that the file says so too.',
  undecided: 'Neither proved nor refuted. Points that were checked are evidence, not proof.',
} as const;

const KINDS: Readonly<Record<Kind, string>> = {
  exact: 'Derived in exact arithmetic.',
  certified:
    'A proved bound or enclosure: every rounding error is bounded, and ends are rounded outward.',
  estimate: 'Computed in floating point, without a bound on its error.',
  printed:
    'Quoted for comparison. Our copies are machine-read, so a slip may stem from the reading.',
};

const NOTATION =
  'In claims, $L_n$, $T_n$ and $P_n^{(\\alpha,\\beta)}$ are the Legendre, Chebyshev and Jacobi ' +
  'polynomials. $S_d$ is the unit simplex in $x_1, \\dots, x_d$, on which $x_0$ is 1 minus their sum.';

const OUTCOMES = {
  0: 'Every verdict is the expected one.',
  1: 'Not every verdict is the expected one.',
  3: 'Not every claim was decided.',
} as const;

function tally(chapters: readonly Chapter[]): string {
  const results = chapters.flatMap(({ claims }) => claims.map(({ result }) => result));
  return results.length > 0 ? summariseVerdicts(results) : 'no claims';
}

function legend(hasResults: boolean): string {
  const meanings = Object.entries({
    ...VERDICTS,
    ...(hasResults ? KINDS : { exact: KINDS.exact }),
  });
  const entries = meanings.map(
    ([label, meaning]) => `<dt>${badge(label as Kind)}</dt><dd>${escapeXml(meaning)}</dd>`,
  );
  return `<dl class="legend">${entries.join('\n')}</dl>`;
}

/** Claims that are not plainly proved, which are what a reader looks for first. */
function findings({ claims }: Chapter, chapter: number): string[] {
  return claims.flatMap(({ result }, index) => {
    if (result.verdict === 'proved' && result.expected === 'proved') return [];
    const name = link(anchors.item(chapter, 'claim', index), result.name);
    return [`<bdi>${name}</bdi> ${verdictBadge(result)}`];
  });
}

function contents(chapter: Chapter, index: number): string {
  const { title, results, source } = chapter;
  const parts = [
    ...results.map((result, place) => link(anchors.item(index, 'result', place), result.title)),
    link(anchors.part(index, 'claims'), tally([chapter])) + list(findings(chapter, index)),
    ...(source === undefined ? [] : [link(anchors.part(index, 'source'), 'The file')]),
  ];
  return `<div><h3>${link(anchors.chapter(index), title)}</h3>\n${list(parts)}</div>`;
}

/** The tally, what the labels mean, and the table of contents. */
export function writeSummary({ chapters }: Report): string {
  const status = verdictStatus(
    chapters.flatMap(({ claims }) => claims.map(({ result }) => result)),
  );
  const hasResults = chapters.some(({ results }) => results.length > 0);
  return `<section id="summary">
<h2>Summary</h2>
<p class="tally">${escapeXml(tally(chapters))}. ${OUTCOMES[status]}</p>
${legend(hasResults)}
<p>${prose(NOTATION)}</p>
</section>
<nav aria-labelledby="contents">
<h2 id="contents">Contents</h2>
<div class="contents">${chapters.map(contents).join('\n')}</div>
</nav>`;
}
