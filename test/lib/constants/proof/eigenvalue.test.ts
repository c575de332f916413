import { expect } from 'chai';
import fc from 'fast-check';
import { mapMatrix } from '../../../../symbolic/algebra/matrices/shape.js';
import { Polynomial } from '../../../../symbolic/algebra/polynomials/polynomial.js';
import { Q, rational } from '../../../../symbolic/algebra/rationals/rational.js';
import { createCell } from '../../../../symbolic/cells/cell.js';
import { integrateOverCell } from '../../../../symbolic/cells/integrals.js';
import { multiIndices } from '../../../../symbolic/cells/multi-index.js';
import { certify } from '../../../../lib/constants/proof/eigenvalue/certificate.js';
import {
  balancingTensor,
  selfBalancedTensor,
} from '../../../../lib/constants/proof/eigenvalue/equilibrium.js';
import { provedInertia } from '../../../../lib/constants/proof/eigenvalue/inertia.js';
import {
  admissible,
  createProblem,
  hessian,
  measured,
  product,
  X,
  Y,
  type Piecewise,
  type Problem,
} from '../../../../lib/constants/proof/eigenvalue/problem.js';
import { MorleyBounds } from '../../../../lib/constants/proof/eigenvalue/separation.js';
import {
  RitzProblem,
  withBestPotentials,
} from '../../../../lib/constants/search/eigenvalue/trials.js';

const QUARTICS = multiIndices(2, 4);
const polynomials = fc
  .array(fc.bigInt(-9n, 9n), { minLength: QUARTICS.length, maxLength: QUARTICS.length })
  .map((coefficients) => Polynomial.fromIntegers(['x', 'y'], QUARTICS, coefficients));
const pairs = fc.tuple(polynomials, polynomials);
const problems = fc
  .tuple(fc.nat(10), fc.integer({ min: 1, max: 17 }), fc.constantFrom('l2', 'h1'))
  .map(([a, b, norm]) => createProblem([rational(a, 20), rational(b, 20)], norm));
const RUNS = { seed: 4, numRuns: 40 };

/** A polynomial in the true coordinates, on the two pieces. */
function onPieces({ foot, widths, lean, height }: Problem, p: Polynomial) {
  const start = Polynomial.constant(foot).add(Y.scale(lean));
  return widths.map((width) => p.substitute({ x: start.add(X.scale(width)), y: Y.scale(height) }));
}

describe('the forms of the eigenvalue problem', () => {
  it('are the integrals of u − Πu over the true triangle', () => {
    const property = fc.property(problems, polynomials, (problem, p) => {
      const [a, b] = problem.apex;
      const lessCorner = p.sub(Polynomial.constant(p.evaluate({ x: 0, y: 0 })));
      const lessBase = lessCorner.sub(X.scale(lessCorner.evaluate({ x: 1, y: 0 })));
      const error = lessBase.sub(Y.scale(Q.div(lessBase.evaluate({ x: a, y: b }), b)));
      const derive = (q: Polynomial) => [q.derivative('x'), q.derivative('y')];
      const cell = createCell('triangle', [[0, 0], [1, 0], problem.apex]);
      const u = admissible(problem, onPieces(problem, p));
      for (const [field, parts] of [
        [hessian(problem, u), derive(error).flatMap(derive)],
        [measured(problem, u), problem.norm === 'l2' ? [error] : derive(error)],
      ] as const) {
        const integral = integrateOverCell(cell, Polynomial.sum(parts.map((q) => q.pow(2))));
        expect(Q.mul(product(problem, field, field), b)).to.deep.equal(integral.asRational());
      }
    });
    fc.assert(property, RUNS);
  });

  it('are balanced exactly, for any load and any potentials', () => {
    const property = fc.property(problems, pairs, pairs, pairs, (problem, u, w, raw) => {
      const v = admissible(problem, raw);
      const work = product(problem, measured(problem, u), measured(problem, v));
      const curvature = hessian(problem, v);
      expect(product(problem, balancingTensor(problem, u), curvature)).to.deep.equal(work);
      expect(product(problem, selfBalancedTensor(problem, [u, w]), curvature).n).to.equal(0n);
    });
    fc.assert(property, RUNS);
  });
});

describe('proved inertia', () => {
  const inertia = (...rows: bigint[][]) => provedInertia(mapMatrix(rows, (x) => rational(x)));

  it('resolves a determinant of ±1 among entries of 300 bits', () => {
    const n = 3n ** 190n;
    expect(inertia([n - 1n, n], [n, n + 1n])).to.deep.equal({ positive: 1, negative: 1 });
    expect(inertia([n, n * n - 1n], [n * n - 1n, n ** 3n - 2n * n + 1n])).to.deep.equal({
      positive: 2,
      negative: 0,
    });
  });

  it('claims nothing about a zero eigenvalue', () => {
    expect(inertia([3n, 1n, 4n], [1n, 3n, 4n], [4n, 4n, 8n])).to.deep.equal({
      positive: 2,
      negative: 0,
    });
  });
});

describe('the crude bounds by Morley elements', () => {
  for (const norm of ['l2', 'h1'] as const) {
    it(`lie above the Ritz values in ${norm}, even when misled by low estimates`, () => {
      const problem = createProblem([rational(1, 4), rational(5, 8)], norm);
      const ritz = new RitzProblem(problem, 6).modes(4, 1e-8);
      const bounds = new MorleyBounds(problem, ritz[0].value / 3);
      expect(bounds.largest / ritz[0].value).to.be.within(1, 1.5);
      ritz.forEach(({ value }, count) =>
        expect(bounds.allBut(count, value / 3)).to.be.above(value),
      );
    });
  }

  // The largest discrete eigenvalues for N = 4, by SciPy from elements with one normal per edge.
  for (const { norm, scaling, discrete } of [
    { norm: 'l2', scaling: 256, discrete: [0.01102315896, 0.001281385701, 0.0008661114959] },
    { norm: 'h1', scaling: 16, discrete: [0.09629132425, 0.08929804999, 0.03170263573] },
  ] as const) {
    it(`are the discrete eigenvalues in ${norm} plus the remainder of one element`, () => {
      const problem = createProblem([rational(1, 4), rational(5, 8)], norm);
      const remainder = discrete[0] / (scaling - 1);
      // The first value that is tried is 1.2 times the estimate.
      const [justAbove, justBelow] = [1.000001 / 1.2, 0.999999 / 1.2];
      const bounds = new MorleyBounds(problem, discrete[0] * justAbove);
      expect(bounds.largest / (discrete[0] + remainder)).to.be.within(1, 1.00001);
      discrete.forEach((value, count) => {
        const sharpest = value + remainder;
        expect(bounds.allBut(count, value * justAbove) / sharpest).to.be.within(1, 1.00001);
        expect(bounds.allBut(count, value * justBelow) / sharpest).to.be.above(1.1);
      });
    });
  }
});

describe('the certificate for C₁', () => {
  // For the apex (3/10, 2/5), the Ritz value of degree 16 by PARI/GP is 0.3654606661.
  const [below, above] = [0.36546066 ** 2, 0.3654607 ** 2];
  const problem = createProblem([rational(3, 10), rational(2, 5)], 'h1');

  function setUp() {
    const modes = new RitzProblem(problem, 5).modes(3, 1e-10);
    const trials = withBestPotentials(
      problem,
      modes.map(({ shape }) => shape),
    );
    const bounds = new MorleyBounds(problem, modes[0].value);
    bounds.allBut(2, modes[2].value);
    return { trials, bounds };
  }

  it('widens with damaged trial functions, but stays true', () => {
    const { trials, bounds } = setUp();
    const sound = certify(bounds, trials.slice(0, 2));
    expect(sound.upper / sound.lower - 1).to.be.below(1e-3);
    const property = fc.property(pairs, fc.nat(5), fc.nat(2), (noise, digits, target) => {
      const spoil = (u: Piecewise, part: number) =>
        u.map((p, i) => (part === target ? p.add(noise[i].scale(rational(1, 10 ** digits))) : p));
      const [{ shape, potentials }, second] = trials;
      const first = {
        shape: spoil(shape, 0),
        potentials: [spoil(potentials[0], 1), spoil(potentials[1], 2)] as const,
      };
      const { lower, upper } = certify(bounds, [first, second]);
      expect(lower).to.be.below(above);
      expect(upper).to.be.above(below);
      expect(upper - lower).to.be.at.least(0.99 * (sound.upper - sound.lower));
    });
    fc.assert(property, { ...RUNS, numRuns: 20 });
  });

  it('does not take the gap after two eigenvalues for one after the first', () => {
    // With that gap, the second eigenfunction alone would pass for the first.
    const { trials, bounds } = setUp();
    expect(certify(bounds, [trials[1]]).upper).to.equal(bounds.largest);
  });

  it('falls back on the crude bound if the trials miss the first eigenfunction', () => {
    const { trials, bounds } = setUp();
    const zero = { ...trials[1], shape: [Polynomial.ZERO, Polynomial.ZERO] };
    for (const wrong of [trials.slice(1), [trials[1], trials[1]], [trials[1], zero]]) {
      const { lower, upper } = certify(bounds, wrong);
      expect(lower).to.be.below(below);
      expect(upper).to.equal(bounds.largest);
    }
  });
});
