import { expect } from 'chai';
import { promisedLines, publicShape } from './api-shape.js';

describe('the public API', () => {
  let promised: Set<string>, present: Set<string>;
  before(async () => {
    promised = new Set(promisedLines());
    present = new Set(await publicShape());
  });

  it('keeps every export, parameter, field, command and flag', () => {
    expect([...promised].filter((line) => !present.has(line))).to.deep.equal([]);
  });

  it('grows only on purpose: test/package/record-api.ts records an addition', () => {
    expect([...present].filter((line) => !promised.has(line))).to.deep.equal([]);
  });
});
