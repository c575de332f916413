import { expect } from 'chai';
import { verify } from '../../symbolic/claims/verify.js';
import { evaluate } from '../../symbolic/expression/evaluate.js';
import { floatValue } from './float-value.js';

/** One test for each formula: its closed form at `point` is what plain floats give. */
export function itMatchesFloats(point, formulas) {
  for (const text of formulas) {
    it(`evaluates ${text}`, () => {
      const { value } = evaluate(text);
      expect(value).not.to.match(/infinity|integrate/);
      const expected = floatValue(text, point);
      expect(floatValue(value, point), value).to.be.closeTo(
        expected,
        1e-7 * (1 + Math.abs(expected)),
      );
    });
  }
}

/** One test for each statement. */
export function itDecides(verdict, statements) {
  for (const statement of statements) {
    it(`${verdict}: ${statement}`, () => {
      const [result] = verify(`claim c: ${statement}`);
      expect(result.verdict, result.method).to.equal(verdict);
    });
  }
}

/** One test for each formula and the start of the message that refuses it. */
export function itRefuses(pairs) {
  for (const [text, message] of pairs)
    it(`refuses ${text}`, () => expect(() => evaluate(text)).to.throw(message));
}
