/** The chapter on a manuscript: each formula as written, as read, and its verdict. */
import type { Claim } from '../../../symbolic/claims/claim.js';
import { NO_VARIABLES, writeChain } from '../../../symbolic/claims/notation.js';
import { shorten } from '../../../symbolic/claims/view/verdicts.js';
import type { FormulaResult, Judged } from '../../../symbolic/latex/result.js';
import {
  declarationLead,
  describeNotice,
  placeOf,
  summariseFormulas,
  titleOf,
} from '../../../symbolic/latex/view/text.js';
import { escapeXml } from '../../formats/escape.js';
import type { DocumentChapter } from '../model.js';
import { evidenceRows, rangesOf } from './claims.js';
import { anchors, badge, commandList, link, list, termList } from './markup.js';
import { authorsFormula, formula } from './math.js';

const VERDICTS: Readonly<Record<FormulaResult['verdict'], string>> = {
  proved: 'True as it was read, on the domain shown, and under what is assumed.',
  refuted: 'False at the counterexample shown, with nothing guessed.',
  doubtful: 'False under what is assumed. The slip may be in the guess.',
  undecided: 'Neither proved nor refuted. Points that were checked are evidence, not proof.',
  skipped: 'Not checked: it is no closed-form claim, or it could not be read.',
};

const text = (content = ''): string => escapeXml(shorten(content));
const code = (content = ''): string => content && `<code>${text(content)}</code>`;

const headingOf = (result: FormulaResult): string =>
  [placeOf(result), titleOf(result)].filter(Boolean).join(', ');

function asRead(claim: Claim): string {
  const ranges = rangesOf(claim);
  const chain = formula((notation) => writeChain(claim.written.comparisons, notation));
  const domain = `<div><span class="word">for</span> ${ranges.join(', ')}</div>`;
  return `<div>${chain}</div>${ranges.length > 0 ? domain : ''}`;
}

function formulaBlock({ result, claims }: Judged<FormulaResult>, id: string): string {
  const { verdict, latex, statement, method, repair, declaration } = result;
  const read = statement === latex ? '' : `<div>${code(statement)}</div>`;
  const range = repair && repair.domain !== NO_VARIABLES ? ` for ${repair.domain}` : '';
  const rows: [string, string][] = [
    ['As written', authorsFormula(latex)],
    // The typeset L_n of a reading does not say which polynomial is meant, and its text does.
    ['As read', claims.map(asRead).join('') + read],
    ['Assumed', text(result.assumed.join('; '))],
    ['Reason', text(result.reason)],
    ...(method ? evidenceRows({ ...result, method }) : []),
    [
      'Repair',
      repair
        ? `<div>${authorsFormula(repair.latex)}${text(range)}</div>proved with ${text(repair.change)}`
        : '',
    ],
    ['Comment', declaration ? `${declarationLead(result)} ${code(declaration)}` : ''],
  ];
  return `<article class="claim ${verdict}" id="${id}">
<h4><bdi>${escapeXml(headingOf(result))}</bdi> ${badge(verdict)}</h4>
${termList(rows)}
</article>`;
}

export function writeDocument(chapter: DocumentChapter, index: number): string {
  const { title, formulas, warnings, errors, command } = chapter;
  const idOf = (position: number): string => anchors.item(index, 'claim', position);
  const findings = (['refuted', 'doubtful', 'undecided'] as const).flatMap((verdict) =>
    formulas.flatMap(({ result }, position) =>
      result.verdict === verdict
        ? [`<bdi>${link(idOf(position), headingOf(result))}</bdi> ${badge(verdict)}`]
        : [],
    ),
  );
  const legend = Object.entries(VERDICTS).map(
    ([verdict, meaning]) => `<dt>${badge(verdict as 'proved')}</dt><dd>${meaning}</dd>`,
  );
  return `<section class="chapter" id="${anchors.chapter(index)}">
<h2>${escapeXml(title)}</h2>
<p class="tally">${summariseFormulas(formulas.map(({ result }) => result))}.</p>
${list([...findings, ...[...errors, ...warnings].map((notice) => text(describeNotice(notice)))])}
<dl class="legend">${legend.join('\n')}</dl>
${commandList([command])}
${formulas.map((judged, position) => formulaBlock(judged, idOf(position))).join('\n')}
</section>`;
}
