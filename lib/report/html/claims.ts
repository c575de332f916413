import type { Claim, Definition } from '../../../symbolic/claims/claim.js';
import type { Finding } from '../../../symbolic/claims/findings.js';
import {
  indeterminatesOf,
  PLAIN,
  writeChain,
  writeClauses,
  writeDefinition,
} from '../../../symbolic/claims/notation.js';
import type { ClaimResult } from '../../../symbolic/claims/verify.js';
import { escapeXml } from '../../formats/escape.js';
import { shorten, verdictLabel } from '../../../symbolic/claims/view/verdicts.js';
import type { Chapter, CheckedClaim } from '../model.js';
import { anchors, badge, commandList, paragraph, scrollBox, termList } from './markup.js';
import { exactValue, formula } from './math.js';

export function verdictBadge(result: ClaimResult): string {
  return badge(result.verdict, verdictLabel(result));
}

function definitionBlock(definition: Definition): string {
  const statement = formula((notation) => writeDefinition(definition, notation));
  return `<div class="definition">
${paragraph(definition.comment, 'comment')}${scrollBox(`<span class="word">let</span> ${statement}`, 'formula')}
</div>`;
}

export function evidenceRows(finding: Omit<Finding, 'verdict'>): [string, string][] {
  const { method, counterexample = {}, left, right, note } = finding;
  const point = Object.entries(counterexample).map(
    ([name, value]) => `${exactValue(name)} = ${exactValue(value)}`,
  );
  return [
    ['Method', escapeXml(shorten(method))],
    ['At', point.join(', ')],
    ['Left side', left ? exactValue(left) : ''],
    ['Right side', right ? exactValue(right) : ''],
    ['Note', escapeXml(shorten(note ?? ''))],
  ];
}

/** Each range, condition and indeterminate of a claim. */
export function rangesOf(claim: Claim): string[] {
  const { written } = claim;
  return [
    ...writeClauses(written, PLAIN).map((_, index) =>
      formula((notation) => writeClauses(written, notation)[index]),
    ),
    ...indeterminatesOf(claim).map((name) => `${escapeXml(name)} (indeterminate)`),
  ];
}

function claimBlock({ claim, result, command }: CheckedClaim, id: string): string {
  const { written } = claim;
  const ranges = rangesOf(claim);
  const parts = [
    `<h4><bdi>${escapeXml(claim.name)}</bdi> ${verdictBadge(result)}</h4>`,
    paragraph(claim.comment, 'comment'),
    scrollBox(
      formula((notation) => writeChain(written.comparisons, notation)),
      'formula',
    ),
    ranges.length > 0
      ? scrollBox(`<span class="word">for</span> ${ranges.join(', ')}`, 'domain')
      : '',
    termList(evidenceRows(result)),
    commandList([command]),
  ];
  return `<article class="claim ${result.verdict}" id="${id}">\n${parts.join('\n')}\n</article>`;
}

/** The definitions and claims of a chapter, in the order of its file. */
export function writeClaims({ file, claims }: Chapter, chapter: number): string {
  const blocks = [
    ...file.definitions.map((definition) => ({
      offset: definition.written.place?.offset ?? 0,
      markup: definitionBlock(definition),
    })),
    ...claims.map((checked, index) => ({
      offset: checked.claim.place.offset,
      markup: claimBlock(checked, anchors.item(chapter, 'claim', index)),
    })),
  ];
  return blocks
    .sort((a, b) => a.offset - b.offset)
    .map(({ markup }) => markup)
    .join('\n');
}
