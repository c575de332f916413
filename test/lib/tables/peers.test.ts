// Our tables against those of Basix and FIAT; test/fixtures/elements/make.py wrote theirs.
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { mapMatrix } from '../../../symbolic/algebra/matrices/matrix.js';
import { readFixture } from '../../fixtures/elements/read.js';
import { cliJson } from '../../support/cli.js';
import { scratchFolder } from '../../support/environment.js';

async function expectToPassCheck(
  { family, cell, degree, at, derivative, vertices },
  rows: number[][],
) {
  const table = await cliJson([
    ...['table', 'values', family, '--cell', cell, '--degree', `${degree}`, '--at', at],
    ...(derivative ? ['--derivative', derivative.join()] : []),
    ...(vertices ? ['--vertices', vertices] : []),
  ]);
  const file = path.join(scratchFolder(), 'exact.json');
  fs.writeFileSync(file, JSON.stringify(table));
  const result = await cliJson(['check', '-', '--against', file], { input: JSON.stringify(rows) });
  expect(result.ok).to.equal(true);
}

describe('tables of other programs', () => {
  // For the vector elements this is more than equal spans: the functions themselves agree.
  for (const fixture of readFixture('basix')) {
    const { family, cell, degree, derivative, rows } = fixture;
    it(`Basix: ${family} ${degree} on the ${cell}, derivative ${derivative}`, () =>
      expectToPassCheck(fixture, rows));
  }

  for (const fixture of readFixture('fiat')) {
    const { family, cell, rows } = fixture;
    it(`FIAT: ${family} on a skewed ${cell}`, () => {
      // FIAT's edge normals are the opposite of ours.
      const firstFlipped = family === 'hermite' ? Infinity : rows[0].length - 3;
      const signed = mapMatrix<number, number>(rows, (value, _, j) =>
        j < firstFlipped ? value : -value,
      );
      return expectToPassCheck(fixture, signed);
    });
  }
});
