import { expect } from 'chai';
import { inverse } from '../../../../symbolic/algebra/matrices/matrix.js';
import { Q, rational } from '../../../../symbolic/algebra/rationals/rational.js';
import { InputError, LimitError } from '../../../../symbolic/base/errors.js';
import { createCell } from '../../../../symbolic/cells/cell.js';
import { bernsteinMatrix } from '../../../../symbolic/elements/basis.js';
import { createElement } from '../../../../symbolic/elements/create.js';
import { hessianMatrix } from '../../../../symbolic/elements/matrices.js';
import { estimateConstant, MAX_SUBDIVISIONS } from '../../../../lib/constants/morley/estimate.js';
import { dissectAlongLines } from '../../../../lib/constants/morley/order.js';
import { findPeak } from '../../../../lib/constants/morley/peak.js';
import { morleySystem } from '../../../../lib/constants/morley/system.js';
import {
  assembleExactly,
  morleyMesh,
} from '../../../../lib/constants/proof/eigenvalue/morley-mesh.js';
import { normalizeTriangle, type TriangleInput } from '../../../../lib/constants/triangle-input.js';
import { toDouble } from '../../../../lib/numeric/handover.js';
import { analyse } from '../../../../lib/numeric/sparse/analysis.js';
import { patternOf } from '../../../../lib/numeric/sparse/assemble.js';

/**
 * θ, then λ_hB at N = 32 and 64, then both as printed in Galindo's Table 3.1. The values are by
 * NumPy. For the worst-conditioned, the last, they were refined with 50-digit residuals in mpmath.
 */
const TABLE = [
  ['pi/6', 9.9101524, 9.9385244, '9.8339', '9.8925'],
  ['pi/4', 13.5852697, 13.6282468, '13.517', '13.574'],
  ['pi/3', 15.4117707, 15.4571199, '15.412', '15.457'],
  ['pi/2', 5.948629, 5.966808, '5.5988', '5.7812'],
  ['2*pi/3', 2.7046949, 2.7144162, '2.3954', '2.5511'],
  ['3*pi/4', 1.7990429, 1.806375, '1.5550', '1.6768'],
  ['5*pi/6', 1.1054357864, 1.1106372204, '0.93778', '1.0212'],
] as const;

function run(input: TriangleInput, subdivisions: number) {
  return estimateConstant(input, { subdivisions });
}

/** λ_hB of a triangle with unit base, from the dense inverse in rationals. */
function exactLambda(input: TriangleInput, subdivisions: number) {
  const cell = createCell('triangle', normalizeTriangle(input).vertices);
  const { basis } = createElement('fujino-morley', cell);
  const mesh = morleyMesh(subdivisions);
  const green = inverse(Q, assembleExactly(mesh, hessianMatrix(basis)));
  let largest = Q.zero;
  for (let index = 0; index < subdivisions ** 2; index++) {
    for (const row of bernsteinMatrix(basis)) {
      const terms = row
        .map((weight, j) => ({
          weight: index >= mesh.upwardCount && j >= 3 ? Q.neg(weight) : weight,
          unknown: mesh.unknowns[6 * index + j],
        }))
        .filter(({ unknown }) => unknown >= 0);
      const products = terms.flatMap((a) =>
        terms.map((b) => Q.mul(Q.mul(a.weight, b.weight), green[a.unknown][b.unknown])),
      );
      largest = Q.max(largest, products.reduce(Q.add, Q.zero));
    }
  }
  return toDouble(Q.div(rational(subdivisions ** 2), largest));
}

describe('the Fujino–Morley estimate', () => {
  for (const [theta, coarse, fine] of TABLE) {
    it(`has the reference values of λ_hB for θ = ${theta}`, () => {
      expect(run({ theta }, 32).lambdaB).to.be.closeTo(coarse, 1e-7 * coarse);
      expect(run({ theta }, 64).lambdaB).to.be.closeTo(fine, 1e-7 * fine);
    });
  }

  it('gives the printed table if B leaves out the sign flip on downward triangles', () => {
    for (const [theta, , , ...printed] of TABLE) {
      const { vertices, size } = normalizeTriangle({ theta });
      const values = [32, 64].map((subdivisions) => {
        const system = morleySystem(vertices, subdivisions);
        const downward = { ...system.downward, bernstein: system.upward.bernstein };
        const peak = findPeak({ ...system, downward })?.value ?? NaN;
        return ((subdivisions / size.lower) ** 2 / peak).toPrecision(5);
      });
      expect(values, theta).to.deep.equal(printed);
    }
  });

  it('has the rational values on the coarsest meshes', () => {
    [2, 128 / 31, 56 / 13].forEach((value, index) => {
      expect(run({ theta: 'pi/2' }, index + 1).lambdaB).to.be.closeTo(value, 1e-14);
    });
  });

  it('derives both bounds from λ_hB', () => {
    const { unknowns, estimate, estimateByTheorem } = run({ theta: 'pi/2' }, 64);
    expect(unknowns).to.equal(8382);
    expect(estimate).to.be.closeTo(1 / Math.sqrt(5.966808 * (1 - 1 / 64 ** 2)), 1e-8);
    expect(estimateByTheorem).to.be.closeTo(Math.sqrt(1 / 5.966808 + (1.3712 / 64) ** 2), 1e-8);
    // The sign flip does not matter for the equilateral triangle, so the thesis has it right.
    expect(run({ theta: 'pi/3' }, 32).estimateByTheorem ** -2).to.be.closeTo(14.357, 1e-3);
    expect(run({ theta: 'pi/2' }, 1).estimate).to.equal(null);
  });

  it('orders every mesh completely, in blocks that are not empty', () => {
    for (let subdivisions = 1; subdivisions <= 40; subdivisions++) {
      const mesh = morleyMesh(subdivisions);
      const dissection = dissectAlongLines(mesh);
      const { order, supernodes } = analyse(patternOf(mesh), { dissection });
      expect(order.toSorted().every((unknown, place) => unknown === place)).to.equal(true);
      expect(supernodes.every(({ pivots }) => pivots > 0)).to.equal(true);
    }
  });

  it('scales with the triangle, and ignores its position', () => {
    const moved = run(
      {
        vertices: [
          [1, 1],
          [-3e6 + 1, 4e6 + 1],
          [4e6 + 1, 3e6 + 1],
        ],
      },
      3,
    );
    expect(moved.lambdaB * 25e12).to.be.closeTo(56 / 13, 1e-13);
  });

  it('stays accurate on a thin triangle, until it refuses', () => {
    const flat = (height: string) => ({
      vertices: [
        [0, 0],
        [1, 0],
        ['1/3', height],
      ],
    });
    const { lambdaB, roundingError } = run(flat('1/2000'), 5);
    expect(roundingError).to.be.below(1e-6);
    expect(lambdaB / exactLambda(flat('1/2000'), 5)).to.be.closeTo(1, 10 * roundingError);
    expect(() => run(flat('1e-9'), 5)).to.throw(LimitError, 'too thin for 5 subdivisions');
  });

  it('refuses a mesh that is too fine or makes no sense', () => {
    for (const subdivisions of [MAX_SUBDIVISIONS + 1, 1e12]) {
      expect(() => run({ theta: 1 }, subdivisions)).to.throw(LimitError, 'the limit is 1,024');
    }
    for (const subdivisions of [0, -1, 2.5, NaN]) {
      expect(() => run({ theta: 1 }, subdivisions)).to.throw(InputError, 'whole number');
    }
  });
});
