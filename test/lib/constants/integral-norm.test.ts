import { expect } from 'chai';
import { PUBLISHED, enclose, withApex } from './integral-reference.js';

describe('the L2 and H1 constants', () => {
  for (const { theta, norm, ritz, bound } of PUBLISHED) {
    it(`beat the published bound in ${norm} for θ = ${theta} at the default tolerance`, () => {
      const { lower, upper } = enclose({ theta }, norm);
      expect(upper).to.be.within(ritz - 5e-7, bound - 1e-6);
      expect(upper / lower - 1).to.be.within(0, 1e-4);
    });
  }

  it('agree with Ritz values by PARI/GP on a needle', () => {
    const needle = { theta: 'pi/2', alpha: '1/100' };
    const [l2, h1] = [enclose(needle, 'l2'), enclose(needle, 'h1')];
    expect(0.1079037586).to.be.within(l2.lower, l2.upper);
    expect(0.3245772808).to.be.within(h1.lower, h1.upper);
  });

  it('tend to the circumradius in H1 as the triangle flattens', () => {
    const { lower, upper } = enclose(withApex('1/2', '1e-20'), 'h1');
    expect(1 / 8e-20).to.be.within(lower, upper);
    expect(upper / lower - 1).to.be.below(1e-13);
  });

  it('come with a function that vanishes at the corners and peaks on the hypotenuse', () => {
    const { witness } = enclose({ theta: 'pi/2' }, 'l2');
    for (const corner of [
      [0, 0],
      [1, 0],
      [0, 1],
    ] as const) {
      expect(witness.valueAt(corner)).to.equal(0);
    }
    expect(witness.valueAt([0.5, 0])).to.equal(1);
    expect(witness.valueAt([0, 0.5])).to.be.closeTo(witness.valueAt([0.5, 0.5]), 1e-3);
  });
});
