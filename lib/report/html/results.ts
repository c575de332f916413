import { escapeXml } from '../../formats/escape.js';
import { NUMBER_STYLES } from '../../formats/table-output/study.js';
import type { Entry, Column, Plot, Result, Table } from '../model.js';
import { badge, commandList, scrollBox } from './markup.js';
import { prose, typeset } from './math.js';

const ESTIMATE_DIGITS = 6;

/** On a narrow screen a plot shrinks this far, and then scrolls, so that its labels stay legible. */
const LEAST_PLOT_SCALE = 0.6;

function cellText(cell: Entry, { kind, style }: Column): string {
  if (cell === null) return '–';
  if (typeof cell === 'string') return cell;
  if (typeof cell === 'object') return `[${cell.lower}, ${cell.upper}]`;
  if (kind !== 'estimate') return String(cell);
  return style ? NUMBER_STYLES[style](cell) : cell.toPrecision(ESTIMATE_DIGITS);
}

function heading({ label, latex, kind }: Column): string {
  const name = latex ? typeset(latex) : escapeXml(label);
  return `<th scope="col">${name}${kind ? `<br>${badge(kind)}` : ''}</th>`;
}

function writeTable({ columns, rows }: Table): string {
  const writeCell = (cell: Entry, index: number): string =>
    `<td class="${columns[index].kind ?? 'case'}">${escapeXml(cellText(cell, columns[index]))}</td>`;
  const head = `<thead><tr>${columns.map(heading).join('')}</tr></thead>`;
  const body = rows.map((row) => `<tr>${row.map(writeCell).join('')}</tr>\n`).join('');
  return scrollBox(`<table>${head}<tbody>\n${body}</tbody></table>`, 'table');
}

async function writePlot({ caption, kind, draw }: Plot): Promise<string> {
  const text = escapeXml(caption);
  const svg = await draw();
  const least = Math.round(LEAST_PLOT_SCALE * Number(/ width="(\d+)"/.exec(svg)?.[1]));
  const placed = svg.replace(
    '<svg ',
    () => `<svg aria-label="${text}" style="min-width: ${least}px" `,
  );
  return `<figure>${scrollBox(placed, 'plot')}<figcaption>${text} ${badge(kind)}</figcaption></figure>`;
}

export async function writeResult(result: Result, id: string): Promise<string> {
  const { title, text, table, plots = [], commands } = result;
  const figures = await Promise.all(plots.map(writePlot));
  return `<section class="result" id="${id}">
<h3>${escapeXml(title)}</h3>
<p>${prose(text)}</p>
${table ? writeTable(table) : ''}
${figures.length > 0 ? `<div class="plots">${figures.join('\n')}</div>` : ''}
${commandList(commands)}
</section>`;
}
