import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { ERROR_CODES } from '../../../symbolic/base/error-codes.js';
import { PROJECT_ROOT } from '../../support/environment.js';

const read = (file: string) => fs.readFileSync(path.join(PROJECT_ROOT, file), 'utf8');

describe('the list of error codes', () => {
  const source = ['lib', 'symbolic']
    .flatMap((half) =>
      fs
        .readdirSync(path.join(PROJECT_ROOT, half), { recursive: true })
        .map((name) => path.join(half, name)),
    )
    .filter((file) => file.endsWith('.ts') && !file.endsWith('error-codes.ts'))
    .map(read)
    .join('\n');

  it('is that of docs/errors.md', () => {
    const cells = read('docs/errors.md').match(/^\| `[^|]*/gm);
    expect(cells.join().match(/[\w-]+/g)).to.have.members([...ERROR_CODES]);
  });

  // The constructor takes any string, for the sake of users' programs, so the compiler cannot tell.
  it('holds every code that the source gives or tests for', () => {
    const uses = source.matchAll(
      /(?:(?:(?<!file)Error|super|\.error)\(|\bcode(?::| [!=]*=))\s*'([a-z][a-z\d-]*)'/g,
    );
    const codes = new Set([...uses].map(([, code]) => code));
    expect(codes).to.include('division-by-zero');
    expect([...codes].filter((code) => !ERROR_CODES.includes(code))).to.deep.equal([]);
  });

  it('holds no code that the source lacks', () => {
    expect(ERROR_CODES.filter((code) => !source.includes(`'${code}'`))).to.deep.equal([]);
  });
});
