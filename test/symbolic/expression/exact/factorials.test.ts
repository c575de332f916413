import { expect } from 'chai';
import { verify } from '../../../../symbolic/claims/verify.js';

describe('a factorial that is written through another', () => {
  it('does not rest on one whose pole lies in a branch that is not taken', () => {
    // At x = -1 the left side is 2 * 0!.
    const claim = '0*if(x > 0, (abs(x) + x - 1)!, 1) + (abs(x) - x)*(abs(x) + x)! = 0';
    expect(verify(`claim c: ${claim} for real x`)[0].verdict).to.equal('refuted');
  });
});
