import assert from 'node:assert/strict';
import fc from 'fast-check';
import { PAPERS, paperClaims } from '../../../../symbolic/claims/catalogue.js';
import { PLAIN, writeClauses } from '../../../../symbolic/claims/notation.js';
import {
  parseClaim,
  parseDefinition,
} from '../../../../symbolic/claims/reading/parse-statement.js';
import { splitStatements } from '../../../../symbolic/claims/reading/statements.js';
import { verifyClaim } from '../../../../symbolic/claims/verify.js';
import { fingerprint } from '../../../support/formula-fingerprint.js';
import { speller } from '../../../support/latex-spellings.js';

/** Of the spellings of a claim, the first is decided, and all must have its sides. */
const SPELLINGS = 12;

const fingerprints = ({ written }) =>
  written.comparisons.map(({ left, relation, right }) => [
    fingerprint(left),
    relation,
    fingerprint(right),
  ]);

describe('the catalogue in varied LaTeX spellings', () => {
  const choices = fc.sample(fc.nat(), { seed: 20031, numRuns: 10_007 });
  let position = 0;
  const spell = speller(
    (...options) => options[choices[position++ % choices.length] % options.length],
  );

  for (const paper of PAPERS) {
    it(`gives the verdicts of ${paper}`, () => {
      const definitions = new Map();
      for (const statement of splitStatements(paperClaims(paper), paper).statements) {
        if (statement.keyword === 'let') {
          const definition = parseDefinition(statement, definitions);
          definitions.set(definition.name, definition);
          continue;
        }
        const plain = parseClaim(statement, definitions);
        const clauses = writeClauses(plain.written, PLAIN).map((clause) => ` for ${clause}`);
        for (let count = 0; count < SPELLINGS; count++) {
          const text = `claim a: ${spell(plain.written.comparisons)}${clauses.join('')}`;
          const claim = parseClaim(splitStatements(text, text).statements[0], definitions);
          assert.deepEqual(fingerprints(claim), fingerprints(plain), text);
          if (count === 0) assert.equal(verifyClaim(claim).verdict, plain.expected, text);
        }
      }
    });
  }
});
