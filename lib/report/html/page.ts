import { escapeXml } from '../../formats/escape.js';
import type { Chapter, Report } from '../model.js';
import { writeClaims } from './claims.js';
import { writeDocument } from './document.js';
import { KATEX_STYLE } from './katex-style.generated.js';
import { anchors, badge, paragraph } from './markup.js';
import { writeResult } from './results.js';
import { PAGE_STYLE } from './style.js';
import { writeSummary } from './summary.js';

/** The browser itself then refuses every script and every request. */
const CONTENT_POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:";

function writeSource(source: string, index: number): string {
  // Browsers drop the first line break after <pre>, so the file's own must not be the first.
  return `<section id="${anchors.part(index, 'source')}">
<h3>The file</h3>
<pre class="source">\n${escapeXml(source)}</pre>
</section>`;
}

async function writeChapter(chapter: Chapter, index: number): Promise<string> {
  const { title, file, source } = chapter;
  const results = await Promise.all(
    chapter.results.map((result, place) =>
      writeResult(result, anchors.item(index, 'result', place)),
    ),
  );
  return `<section class="chapter" id="${anchors.chapter(index)}">
<h2>${escapeXml(title)}</h2>
${paragraph(file.comment, 'comment')}
${results.join('\n')}
<section id="${anchors.part(index, 'claims')}">
<h3>Definitions and claims ${badge('exact')}</h3>
${writeClaims(chapter, index)}
</section>
${source === undefined ? '' : writeSource(source, index)}
</section>`;
}

export async function writePage(report: Report): Promise<string> {
  const chapters = await Promise.all(report.chapters.map(writeChapter));
  const documents = report.documents.map((document, index) =>
    writeDocument(document, chapters.length + index),
  );
  const title = escapeXml(report.title);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${CONTENT_POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} – exactfem</title>
<link rel="icon" href="data:,">
<style>${KATEX_STYLE}</style>
<style>${PAGE_STYLE}</style>
</head>
<body>
<header>
<h1>${title}</h1>
<p>Written by exactfem. Under each result stands the command that makes it.</p>
</header>
<main>
${chapters.length > 0 ? writeSummary(report) : ''}
${[...chapters, ...documents].join('\n')}
</main>
</body>
</html>
`;
}
