import { ruleTrial } from './faults/rules.js';
import { tableTrial } from './faults/tables.js';

describe('planted faults', () => {
  it('never pass in a table, and get no false cause', () => {
    for (let seed = 0; seed < 20; seed++) tableTrial(seed);
  });

  it('never pass in a rule, and get no false cause', () => {
    for (let seed = 0; seed < 20; seed++) ruleTrial(seed);
  });
});
