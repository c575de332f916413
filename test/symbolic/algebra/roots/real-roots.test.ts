import { expect } from 'chai';
import fc from 'fast-check';
import { LimitError } from '../../../../symbolic/base/errors.js';
import { withTimeLimit } from '../../../../symbolic/base/limits.js';
import { Polynomial } from '../../../../symbolic/algebra/polynomials/polynomial.js';
import {
  compare,
  ONE,
  Q,
  rational,
  rationalToText,
  ZERO,
  type Rational,
} from '../../../../symbolic/algebra/rationals/rational.js';
import { rationalRoot, refineRoot, signAt } from '../../../../symbolic/algebra/roots/refinement.js';
import { isolateRealRoots, type RealRoots } from '../../../../symbolic/algebra/roots/real-roots.js';
import { toDense } from '../../../../symbolic/algebra/polynomials/univariate.js';
import { chebyshev } from '../../../../symbolic/orthogonal/jacobi.js';
import { checkSeeded, smallRationals } from '../../../support/arbitraries.js';

const x = Polynomial.variable('x');

function withRoots(roots: Rational[], factor = Polynomial.ONE) {
  return toDense(roots.reduce((p, root) => p.mul(x.sub(Polynomial.constant(root))), factor));
}

function expectIsolating({ squareFree, roots }: RealRoots) {
  roots.forEach(({ lower, upper }, index) => {
    const signs = [signAt(squareFree, lower), signAt(squareFree, upper)];
    if (Q.equals(lower, upper)) expect(signs).to.deep.equal([0, 0]);
    else expect(signs[0] * signs[1]).to.equal(-1);
    if (index > 0) expect(compare(roots[index - 1].upper, lower)).to.equal(-1);
  });
}

describe('real roots', () => {
  it('finds each planted root once, on any closed range', () => {
    const end = fc.option(smallRationals, { nil: undefined });
    const planted = fc.array(smallRationals, { maxLength: 9 });
    const complexPair = x.pow(2).add(Polynomial.constant(rational(1, 1000)));
    checkSeeded(
      fc.property(planted, end, end, fc.boolean(), (roots, lower, upper, endsAreRoots) => {
        const all = [...roots, ...roots.slice(0, 2)];
        if (endsAreRoots) all.push(lower ?? ZERO, upper ?? ZERO);
        const found = isolateRealRoots(withRoots(all, complexPair), { lower, upper });
        expectIsolating(found);
        const inside = all.filter(
          (root) => compare(lower ?? root, root) <= 0 && compare(root, upper ?? root) <= 0,
        );
        const exact = found.roots.map((root) => rationalRoot(found.squareFree, root) as Rational);
        expect(exact.map(rationalToText)).to.deep.equal([
          ...new Set(inside.sort(compare).map(rationalToText)),
        ]);
      }),
      400,
    );
  });

  it('refines sqrt(2) to 3000 bits, and knows that it is irrational', () => {
    const { squareFree, roots } = isolateRealRoots([-2n, 0n, 1n], { lower: ZERO });
    const width = rational(1n, 2n ** 3000n);
    const { lower, upper } = refineRoot(squareFree, roots[0], width);
    expect(compare(Q.sub(upper, lower), width)).to.be.at.most(0);
    expect([lower, upper].map((end) => compare(Q.pow(end, 2), rational(2)))).to.eql([-1, 1]);
    expect(rationalRoot(squareFree, roots[0])).to.equal(undefined);
  });

  it('isolates the 200 zeros cos((2k + 1)π/400) of a Chebyshev polynomial', () => {
    const found = isolateRealRoots(toDense(chebyshev(200)));
    expectIsolating(found);
    expect(found.roots).to.have.length(200);
    for (const k of [0, 77, 199]) {
      const { lower } = refineRoot(found.squareFree, found.roots[k], rational(1, 1e15));
      expect(lower.valueOf()).to.be.closeTo(-Math.cos(((2 * k + 1) * Math.PI) / 400), 2e-15);
    }
  });

  it('separates the close pair of a Mignotte polynomial, and roots of very different size', () => {
    const line = x.scale(2n ** 50n).sub(Polynomial.ONE);
    const mignotte = isolateRealRoots(toDense(x.pow(60).sub(line.pow(2).scale(2))));
    expectIsolating(mignotte);
    expect(mignotte.roots).to.have.length(4);
    const spread = [-900, -300, 0, 500, 501, 2000].map((k) => Q.pow(rational(3), k));
    const { squareFree, roots } = isolateRealRoots(withRoots(spread));
    expect(roots.map((root) => rationalRoot(squareFree, root))).to.deep.equal(spread);
  });

  it('handles constants, refuses bad input and obeys a time limit', () => {
    expect(isolateRealRoots([5n]).roots).to.deep.equal([]);
    expect(() => isolateRealRoots([])).to.throw('zero polynomial');
    expect(() => refineRoot([-2n, 0n, 1n], { lower: ZERO, upper: ONE }, ONE)).to.throw('sign');
    const hard = toDense(chebyshev(1000));
    expect(() => withTimeLimit(0.01, () => isolateRealRoots(hard))).to.throw(LimitError);
  });
});
