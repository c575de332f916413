import { expect } from 'chai';
import { parseHTML } from 'linkedom';
import { computeReport } from '../../../lib/report/compute.js';
import { createReport } from '../../../lib/report/report.js';
import { InputError } from '../../../symbolic/base/errors.js';
import { PAPERS, readPaper } from '../../../symbolic/claims/catalogue.js';
import { formula } from '../../../lib/report/html/math.js';
import { writeChain, writeDefinition, writeRange } from '../../../symbolic/claims/notation.js';
import { bundle, itInChromium } from '../../support/browser.js';
import { openReport, shellWords } from '../../support/report.js';

const LEMMAS = `# Lemmas of section 2.

# The hat.
claim bump: 0 <= x*(1 - x) <= 1/4 for real x in (0, 1]
let g(n) = n^2 + 1
claim slip: g(n) != 5 for n >= 0
`;

const MARKUP = `<b class="mine">bold</b> & "it's" </pre></title> <script>document.title='x'</script>`;
const NAME = `${MARKUP} $x$ $(echo no) \\href $& \`true\``;
const MARKED_UP = `# ${NAME}\n\n# ${NAME}\nlet a = 1\n# ${NAME}\nclaim ${NAME}: a = 2\n`;

const LONG = [
  `claim many terms: ${Array.from({ length: 3000 }, (_, k) => `x^${k}`).join(' + ')} = 0`,
  `claim wide: (${Array.from({ length: 80 }, (_, k) => `x^${k}`).join(' + ')})/x = 0`,
  'claim huge value: 7^20000 = 1',
  `claim deep: ${'sin('.repeat(60)}0${')'.repeat(60)} = 0`,
  `claim ${'W'.repeat(400)}: ${'9'.repeat(400)} > 0`,
].join('\n');

const pageOf = (content: string | Uint8Array, name = 'a.claims') =>
  createReport({ files: [{ name, content }] });

const documentOf = async (content: string, name?: string) =>
  parseHTML(await pageOf(content, name)).document;

const latexIn = (node: ParentNode) =>
  [...node.querySelectorAll('annotation')].map(({ textContent }) =>
    textContent.replace('\\displaystyle ', ''),
  );

describe('the report on claim files', () => {
  it('typesets statements, domains and counterexamples, in the order of the file', async () => {
    const document = await documentOf(LEMMAS);
    const [bump, definition, slip] = document.querySelectorAll('.claim, .definition');
    expect(latexIn(bump)).to.eql([
      '0 \\le x \\left(1 - x\\right) \\le \\frac{1}{4}',
      '0 < x \\le 1\\ \\text{(real)}',
    ]);
    expect(bump.querySelector('h4').textContent).to.equal('bump proved');
    expect(bump.querySelector('.comment').textContent).to.equal('The hat.');
    expect(latexIn(definition)).to.eql(['g(n) = n^{2} + 1']);
    expect(slip.querySelector('h4').textContent).to.equal('slip refuted');
    expect(latexIn(slip.querySelector('dl'))).to.eql(['n', '2', '5', '5']);
    expect(document.querySelector('.tally').textContent).to.equal(
      '2 claims: 1 proved, 1 refuted. Not every verdict is the expected one.',
    );
    expect(document.querySelector('.source').textContent.trim()).to.equal(LEMMAS.trim());
  });

  it('keeps factors apart that would read as one name or number', async () => {
    const document = await documentOf('claim a: mass*area = 3*2^n*x for n in 0..1');
    expect(latexIn(document.querySelector('.formula'))).to.eql([
      '\\mathrm{mass} \\cdot \\mathrm{area} = 3 \\cdot 2^{n} x',
    ]);
  });

  it('gives the same page however the file was saved', async () => {
    const windows = Buffer.from(`\ufeff${LEMMAS.replaceAll('\n', '\r\n')}`, 'utf16le');
    expect(await pageOf(windows)).to.equal(await pageOf(LEMMAS));
  });

  it('keeps each name one word of its command', async () => {
    const files = [NAME, '--odd'].map((name) => ({ name, content: MARKED_UP }));
    const { chapters } = await computeReport({ files, timeLimit: 5 });
    expect(chapters.map(({ claims }) => shellWords(claims[0].command))).to.eql(
      [NAME, './--odd'].map((file) => ['verify', file, '--only', NAME, '--time-limit', '5']),
    );
  });

  it('shows as plain text what is too long or too deep to typeset', async () => {
    const claims = [...(await documentOf(LONG)).querySelectorAll('.claim')];
    const isPlain = claims.map((claim) => claim.querySelector('.formula .plain') !== null);
    expect(isPlain).to.eql([true, false, false, true, true]);
    expect(claims[2].querySelector('dd .plain').textContent).to.match(/^\d{2000}\.\.\. /);
  });

  it('typesets every statement of the four papers', () => {
    for (const { definitions, claims } of PAPERS.map(readPaper)) {
      const formulas = [
        ...definitions.map((definition) => formula((style) => writeDefinition(definition, style))),
        ...claims.flatMap(({ written }) => [
          formula((style) => writeChain(written.comparisons, style)),
          ...written.domain.map((variable) => formula((style) => writeRange(variable, style))),
        ]),
      ];
      for (const markup of formulas) expect(markup).to.match(/^<span class="katex">/);
    }
  });

  it('finds a mistake in the last file before it works on the first', async () => {
    const stages: string[] = [];
    const files = [LEMMAS, 'claim a: 1 +'].map((content, k) => ({ name: `${k}.claims`, content }));
    const error = await createReport({ files, progress: (stage) => stages.push(stage) }).catch(
      (e) => e,
    );
    expect(error).to.be.instanceOf(InputError);
    expect(error.place.origin).to.equal('1.claims');
    expect(stages).to.eql([]);
  });

  itInChromium("keeps a user's text as text, and asks for nothing", async (browser) => {
    const { page, events } = await openReport(browser, await pageOf(MARKED_UP, NAME), 1200);
    expect(await page.locator('script, b, .mine').count()).to.equal(0);
    expect(await page.title()).to.equal('Claims checked – exactfem');
    expect(await page.locator('.chapter h2, h4 bdi, .comment').allTextContents()).to.eql(
      new Array(5).fill(NAME),
    );
    expect(await page.locator('.source').textContent()).to.equal(MARKED_UP);
    const fonts =
      "[...document.fonts].filter((font) => font.status === 'loaded').map((font) => font.family)";
    expect(await page.evaluate(fonts)).to.include.members(['KaTeX_Main', 'KaTeX_Math']);
    expect(events).to.eql([]);
  });

  itInChromium('fits a phone, however long a formula, value or name is', async (browser) => {
    const { page, overflow } = await openReport(browser, await pageOf(LONG, 'n'.repeat(200)), 360);
    expect(await overflow()).to.equal(0);
    const wide = page.locator('.formula').nth(1);
    expect(await wide.evaluate((box) => box.scrollWidth - box.clientWidth)).to.be.above(500);
  });

  itInChromium('is the same when a browser writes it', async (browser) => {
    const page = await browser.newPage();
    const content = await bundle(
      "import { createReport } from './lib/report/report.ts'; globalThis.createReport = createReport;",
    );
    await page.addScriptTag({ content });
    const files = JSON.stringify([{ name: 'a.claims', content: LEMMAS }]);
    expect(await page.evaluate(`createReport({ files: ${files} })`)).to.equal(await pageOf(LEMMAS));
  });
});
