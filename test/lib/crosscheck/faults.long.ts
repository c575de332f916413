import { expect } from 'chai';
import { ruleTrial } from './faults/rules.js';
import { tableTrial } from './faults/tables.js';

describe('faults planted at scales from 1e-30 to 1e30', () => {
  for (const [name, trial] of [
    ['tables', tableTrial],
    ['rules', ruleTrial],
  ] as const) {
    it(`let no wrong ${name} pass, get no false cause, and nearly always get their own`, () => {
      const wrong = Array.from({ length: 500 }, (_, seed) => trial(seed)).filter(
        ({ isWrong }) => isWrong,
      );
      const unexplained = wrong.filter(({ isExplained }) => !isExplained).map(({ label }) => label);
      expect(wrong.length).to.be.above(350);
      expect(unexplained.length, unexplained.join('\n')).to.be.below(0.1 * wrong.length);
    });
  }
});
