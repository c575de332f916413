import { expect } from 'chai';
import { triangleNodes } from '../../../../lib/interpolation/lebesgue/proof/nodes.js';
import { TriangleLebesgue } from '../../../../lib/interpolation/lebesgue/proof/triangle.js';
import { proposeBasis } from '../../../../lib/interpolation/lebesgue/search/basis.js';

type Spoil = (basis: readonly Float64Array[]) => Float64Array[];

/** Quadratic interpolation on the lattice has the Lebesgue constant 5/3. */
function quadratic(spoil: Spoil) {
  const nodes = triangleNodes('equispaced', 2);
  return new TriangleLebesgue(2, nodes, (rows) => spoil(proposeBasis(rows)), true);
}

describe('a corrupted Lagrange basis on the triangle', () => {
  it('widens the enclosure and keeps it true', () => {
    for (const factor of [0.7, 1.3]) {
      const lambda = quadratic((basis) => basis.map((p) => p.map((c) => c * factor)));
      const { lower, upper } = lambda.maximum(1e-6);
      expect(5 / 3).to.be.within(lower, upper);
      expect(upper / lower).to.be.above(1.5);
    }
  });

  it('is refused if a function is missing, short, misplaced or not finite', () => {
    const spoils: Spoil[] = [
      (basis) => basis.slice(0, -1),
      (basis) => basis.with(0, basis[0].slice(0, -1)),
      (basis) => basis.toReversed(),
      (basis) => basis.with(2, basis[2].with(1, NaN)),
    ];
    for (const spoil of spoils) expect(() => quadratic(spoil)).to.throw(/no interpolant/);
  });
});
