export const PAGE_STYLE = `
html { color: #1a1a1a; background: white; -webkit-text-size-adjust: 100%; }
body {
  max-width: 68rem; margin: 0 auto; padding: 1rem 1rem 4rem;
  font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere;
}
h1, h2, h3, h4 { line-height: 1.3; break-after: avoid; }
h2 { margin-top: 2.5rem; padding-bottom: 0.2rem; border-bottom: 2px solid #1a1a1a; }
h3 { margin: 2.2rem 0 0.5rem; }
h4 { margin: 0 0 0.3rem; }
p { max-width: 50rem; margin: 0.5rem 0; }
a { color: #0b57a4; text-decoration: none; }
a:hover { text-decoration: underline; }
code, pre { font: 0.8rem/1.45 ui-monospace, Menlo, Consolas, monospace; }
.katex { font-size: 1.1em; overflow-wrap: normal; }
p .katex { white-space: nowrap; }
.tally { font-weight: 600; }
.comment, .word, dt, figcaption { color: #555; }

/* KaTeX places its MathML absolutely, which would otherwise widen the page. */
.scroll { position: relative; overflow: auto hidden; }
.formula { padding: 0.5rem 0.2rem; }
.formula .base { margin: 0.2rem 0; }
.domain { padding: 0.2rem; }
.source { padding: 0.6rem; background: #f5f5f3; white-space: pre-wrap; tab-size: 4; }
.source { max-height: 40rem; overflow-y: auto; }

.badge {
  padding: 0.05rem 0.45rem; border: 1px solid; border-radius: 1rem;
  font: 500 0.72rem system-ui, sans-serif; white-space: nowrap; vertical-align: 0.1em;
}
.badge.proved, .badge.exact { color: #14632e; background: #e9f6ec; }
.badge.refuted { color: #a11a1a; background: #fdecec; }
.badge.undecided, .badge.estimate { color: #7a4d00; background: #fff5df; }
.badge.doubtful { color: #9a3f00; background: #ffeadb; }
.badge.certified { color: #0b4f96; background: #e8f1fb; }
.badge.printed, .badge.skipped { color: #555; background: #f5f5f3; }

dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: 0 0.8rem; margin: 0.4rem 0; }
dd { margin: 0; }
.legend { row-gap: 0.3rem; }
.claim dl { align-items: center; font-size: 0.9rem; }
.claim dd { padding: 0.2rem 0; }
.contents { columns: 24rem; column-gap: 2rem; }
.contents > div { padding-bottom: 1rem; break-inside: avoid; }
.contents h3 { margin: 0; }
.contents ul { margin: 0.2rem 0; padding-left: 1.1rem; font-size: 0.92rem; }

.claim, .definition { margin: 1.1rem 0; padding-left: 0.8rem; border-left: 3px solid #ccc; }
.claim.proved { border-color: #3c9a5a; }
.claim.refuted { border-color: #cf3b3b; }
.claim.doubtful { border-color: #e2701f; }
.claim.undecided { border-color: #d99a1c; }

.commands { margin-top: 0.5rem; padding: 0.4rem 0.6rem; background: #f5f5f3; }
.commands code { display: block; padding-left: 2ch; text-indent: -2ch; white-space: pre-wrap; }
.commands code::before { content: '$ '; color: #777; }

.table { margin: 0.8rem 0; }
table { border-collapse: collapse; border-block: 2px solid #1a1a1a; font-size: 0.875rem; }
th, td { padding: 0.2rem 0.55rem; text-align: right; white-space: nowrap; }
th { border-bottom: 1px solid #1a1a1a; font-weight: 500; vertical-align: bottom; }
td { border-bottom: 1px solid #e6e6e6; font-variant-numeric: tabular-nums; }
td.certified { white-space: normal; overflow-wrap: normal; }
td.printed { color: #555; background: #f5f5f3; }

.plots { display: flex; flex-wrap: wrap; gap: 1rem; margin: 0.8rem 0; }
figure { max-width: 100%; margin: 0; break-inside: avoid; }
figure:not(:only-child) { flex: 0 1 calc(50% - 0.5rem); min-width: min(100%, 19rem); }
figure svg { display: block; max-width: 100%; height: auto; }
figcaption { font-size: 0.875rem; }

@page { margin: 14mm; }
@media print {
  html { font-size: 9pt; print-color-adjust: exact; }
  body { max-width: none; padding: 0; }
  .chapter + .chapter { break-before: page; }
  .claim, .definition, .table { break-inside: avoid; }
  table { font-size: 0.78rem; }
  th, td { padding-inline: 0.25rem; }
  th .badge { padding-inline: 0.25rem; font-size: 0.65rem; }
  .scroll, .source { max-height: none; overflow: visible; }
  figure svg { min-width: 0 !important; }
}
`;
