// Embeds KaTeX's style sheet and fonts in a module, so that a report needs no other file.
import fs from 'node:fs';

/** Our formulas have no bold, script or sans-serif letters. */
const USED_FONTS = /^(Main-Regular|Math-Italic|AMS-Regular|Size\d-Regular)$/;

const read = (name) =>
  fs.readFileSync(new URL(`../../node_modules/katex/${name}`, import.meta.url));

function embedFont(rule) {
  const [, font] = /KaTeX_([\w-]+)\.woff2/.exec(rule);
  if (!USED_FONTS.test(font)) return '';
  const data = read(`dist/fonts/KaTeX_${font}.woff2`).toString('base64');
  return rule.replace(/src:[^;}]*/, `src:url(data:font/woff2;base64,${data}) format("woff2")`);
}

const rules = String(read('dist/katex.min.css')).replace(/@font-face\{[^}]*\}/g, embedFont);
const style = `/* KaTeX\n\n${read('LICENSE')}*/\n${rules}`;
fs.writeFileSync(
  new URL('../../lib/report/html/katex-style.generated.ts', import.meta.url),
  `export const KATEX_STYLE: string = ${JSON.stringify(style)};\n`,
);
