// Embeds the claim files of the papers in a module, so that they also reach a browser.
import fs from 'node:fs';

const folder = new URL('../../symbolic/claims/papers/', import.meta.url);
const texts = Object.fromEntries(
  fs
    .readdirSync(folder)
    .filter((name) => name.endsWith('.claims'))
    .map((name) => [name.replace('.claims', ''), fs.readFileSync(new URL(name, folder), 'utf8')]),
);
fs.writeFileSync(
  new URL('texts.generated.ts', folder),
  `export const PAPER_TEXTS: Readonly<Record<string, string>> = ${JSON.stringify(texts, null, 2)};\n`,
);
