/** The small pieces of the page. Whatever they take as text, they escape. */
import type { Judgement } from '../../../symbolic/latex/result.js';
import { escapeXml } from '../../formats/escape.js';
import type { Kind } from '../model.js';

export function badge(style: Kind | Judgement['verdict'], text: string = style): string {
  return `<span class="badge ${style}">${escapeXml(text)}</span>`;
}

export function link(id: string, text: string): string {
  return `<a href="#${id}">${escapeXml(text)}</a>`;
}

/** Nothing for empty text. */
export function paragraph(text: string, style: string): string {
  return text === '' ? '' : `<p class="${style}">${escapeXml(text)}</p>`;
}

export function list(itemsMarkup: readonly string[]): string {
  if (itemsMarkup.length === 0) return '';
  return `<ul>\n${itemsMarkup.map((item) => `<li>${item}</li>\n`).join('')}</ul>`;
}

/** Terms with their markup. One without markup is left out. */
export function termList(rows: readonly (readonly [string, string])[]): string {
  const entries = rows
    .filter(([, markup]) => markup !== '')
    .map(([term, markup]) => `<dt>${escapeXml(term)}</dt><dd class="scroll">${markup}</dd>`);
  return `<dl>${entries.join('')}</dl>`;
}

export function commandList(commands: readonly string[]): string {
  const lines = commands.map((command) => `<code>${escapeXml(command)}</code>`);
  return `<div class="commands">${lines.join('\n')}</div>`;
}

/** Markup that may be wider than the page, and then scrolls by itself. */
export function scrollBox(markup: string, style: string): string {
  return `<div class="scroll ${style}">${markup}</div>`;
}

/** The identifiers count, so that no name of a user's gets into an attribute. */
export const anchors = {
  chapter: (chapter: number): string => `chapter-${chapter + 1}`,
  part: (chapter: number, part: 'claims' | 'source'): string => `${part}-${chapter + 1}`,
  item: (chapter: number, type: 'claim' | 'result', index: number): string =>
    `${type}-${chapter + 1}-${index + 1}`,
};
