import { expect } from 'chai';
import fc from 'fast-check';
import {
  lebesgueConstant,
  type LebesgueConstant,
} from '../../../../lib/interpolation/lebesgue/lebesgue.js';
import { exactValue } from '../../../../lib/numeric/handover.js';
import { InputError, LimitError } from '../../../../symbolic/base/errors.js';
import {
  compare,
  parseDecimal,
  Q,
  rational,
  type Rational,
} from '../../../../symbolic/algebra/rationals/rational.js';
import { checkSeeded } from '../../../support/arbitraries.js';

/** `slack` is the error of the reference value. */
function expectAround(result: LebesgueConstant, value: number, slack: number) {
  const [lower, upper] = [Number(result.lower), Number(result.upper)];
  expect(value).to.be.within(lower - slack, upper + slack);
  expect(upper - lower).to.be.at.most(result.tolerance * lower);
  expect(result.toleranceReached).to.equal(true);
}

/** By the definition, in rationals. */
function lebesgueFunction(nodes: Rational[], x: Rational) {
  const factor = (node: Rational, other: Rational) =>
    other === node ? Q.one : Q.abs(Q.div(Q.sub(x, other), Q.sub(node, other)));
  return nodes.map((node) => nodes.map((other) => factor(node, other)).reduce(Q.mul)).reduce(Q.add);
}

describe('Lebesgue constants on an interval', () => {
  it('hold the values found with SciPy', () => {
    const table = {
      equispaced: [3.106301159, 29.899955483, 10986.705892673],
      chebyshev: [2.104397683, 2.489430377, 2.900824904],
      lobatto: [1.778594569, 2.180542815, 2.606568067],
      gauss: [3.748806539, 5.508004821, 8.113295387],
    };
    for (const nodes of ['equispaced', 'chebyshev', 'lobatto', 'gauss'] as const) {
      [5, 10, 20].forEach((degree, i) => {
        expectAround(lebesgueConstant({ nodes, degree }), table[nodes][i], 5e-10);
      });
    }
  });

  it('hold the closed form for Chebyshev nodes, also at degree 200', () => {
    // With n zeros, Λ = Σ cot((2j + 1)π / 4n) / n. For odd n, the extrema of T_n have the same.
    for (const n of [1, 3, 201]) {
      const terms = Array.from(
        { length: n },
        (_, j) => 1 / Math.tan(((2 * j + 1) * Math.PI) / (4 * n)),
      );
      const value = terms.reduce((a, b) => a + b) / n;
      expectAround(lebesgueConstant({ nodes: 'chebyshev', degree: n - 1 }), value, 1e-13);
      expectAround(lebesgueConstant({ nodes: 'chebyshev-lobatto', degree: n }), value, 1e-13);
    }
  });

  it('bound the exact function everywhere, and are attained, for random nodes', () => {
    const lists = fc.uniqueArray(fc.integer({ min: -60, max: 60 }), { minLength: 1, maxLength: 7 });
    checkSeeded(
      fc.property(lists, fc.boolean(), (list, withEnds) => {
        const nodes = [...new Set(withEnds ? [...list, 60, -60] : list)].map((k) =>
          rational(k, 60),
        );
        const { lower, upper, at, toleranceReached } = lebesgueConstant({ nodes });
        const [low, high] = [lower, upper].map(parseDecimal) as Rational[];
        for (let k = -37; k <= 37; k++) {
          expect(compare(lebesgueFunction(nodes, rational(k, 37)), high)).to.be.at.most(0);
        }
        const peak = lebesgueFunction(nodes, exactValue(at[0]));
        expect([compare(low, peak) <= 0, compare(peak, high) <= 0, toleranceReached]).to.eql([
          true,
          true,
          true,
        ]);
      }),
      40,
    );
  });

  it('reach the tolerance for close nodes, any scale, irrational ends and a huge constant', () => {
    // With nodes -1, 0, ε, 1 the function is about 2 |x| (1 - x²) / ε.
    const close = lebesgueConstant({ nodes: [-1, 0, '1e-200', 1] });
    expectAround(close, (4e200 / 9) * Math.sqrt(3), 1e186);
    for (const unit of ['1e-200', '1e200', '1.6e308', 'pi']) {
      const nodes = [0, `${unit}/2`, unit];
      expectAround(lebesgueConstant({ nodes, interval: [0, unit] }), 1.25, 0);
    }
    // Turetskii's 2^(k+1) / (e k (ln k + γ)) is off by a few percent here.
    const asymptotic = 2 ** 501 / (Math.E * 500 * (Math.log(500) + 0.5772));
    expectAround(
      lebesgueConstant({ nodes: 'equispaced', degree: 500 }),
      asymptotic,
      0.05 * asymptotic,
    );
  });

  it('allow an end next to a node', () => {
    const result = lebesgueConstant({ nodes: [0, '1/6', '1/3'], interval: [0, '1/3 + 1e-40'] });
    expectAround(result, 1.25, 0);
  });

  it('stay finite where the distances are known only roughly', () => {
    const nodes = ['1e30', '1e30 + 1/3', '1e30 + 1'];
    const { lower, upper } = lebesgueConstant({ nodes, interval: [nodes[0], nodes[2]] });
    // For the nodes 0, 1/3 and 1, λ = 1 + 6 (x - 1/3)(1 - x) on the longer gap.
    expect(5 / 3).to.be.within(Number(lower), Number(upper));
  });

  it('stay true where the tolerance is out of reach', () => {
    const { lower, upper, toleranceReached } = lebesgueConstant({
      nodes: [-1, 0, 1],
      tolerance: 1e-25,
    });
    expect([Number(lower) <= 1.25, Number(upper) >= 1.25, toleranceReached]).to.eql([
      true,
      true,
      false,
    ]);
  });
});

describe('Lebesgue constants on the triangle', () => {
  it('hold the maxima found with Basix 0.5 and Nelder–Mead', () => {
    const table = [
      [3, 2.269780171832, 2.112544390773],
      [6, 8.74766634714, 3.904477799492],
      [10, 70.891536269374, 6.772482093477],
    ];
    for (const [degree, equispaced, lobatto] of table) {
      expectAround(
        lebesgueConstant({ nodes: 'equispaced', degree, cell: 'triangle' }),
        equispaced,
        1e-11,
      );
      expectAround(
        lebesgueConstant({ nodes: 'lobatto', degree, cell: 'triangle' }),
        lobatto,
        1e-11,
      );
    }
    const skewed = [
      [0, 0],
      [1, 0],
      [0, 1],
      ['0.4', 0],
      ['0.3', '0.6'],
      ['0.1', '0.45'],
    ];
    // By SymPy, exactly: the greatest critical value of the 64 signed sums of the basis.
    expectAround(lebesgueConstant({ nodes: skewed, tolerance: 1e-10 }), 840601 / 323640, 0);
  });

  it('give 5/3 for quadratics, and 3 for the edge midpoints', () => {
    expectAround(lebesgueConstant({ nodes: 'equispaced', degree: 2, cell: 'triangle' }), 5 / 3, 0);
    expectAround(
      lebesgueConstant({
        nodes: [
          [0.5, 0],
          [0.5, 0.5],
          [0, 0.5],
        ],
      }),
      3,
      0,
    );
  });
});

describe('requests for Lebesgue constants', () => {
  it('are refused with the cause', () => {
    const circle = [0, 1, 2, 3, 4, 5].map((k) => [`1/4 + cos(${k})/5`, `1/4 + sin(${k})/5`]);
    const bad = [
      [{ nodes: 'gauss' }, 'need a degree'],
      [{ nodes: 'gauss', degree: -1 }, '0 or more'],
      [{ nodes: 'gauss', degree: 2, cell: 'tetrahedron' }, 'an interval or a triangle'],
      [{ nodes: 'gauss', degree: 2, tolerance: 0 }, 'tolerance'],
      [{ nodes: [] }, 'no nodes'],
      [{ nodes: [0, '1/2', 0.5] }, '0.5 occurs twice'],
      [{ nodes: [0, 2] }, '2 lies outside [-1, 1]'],
      [{ nodes: [0, 1], interval: [1, 0] }, 'ascending'],
      [{ nodes: [0, 1], degree: 2 }, 'have degree 1'],
      [{ nodes: [0, '1/3', '1/3 + 1e-60'] }, 'too close'],
      [{ nodes: [-1, '1/3', '1/3 + 1e-32', 1] }, 'too close'],
      [
        {
          nodes: [
            [0, 0],
            [1, 0],
          ],
        },
        'fit no degree',
      ],
      [{ nodes: [[0, 0], [1, 0], [1]] }, 'node 3 has 1'],
      [
        {
          nodes: [
            [0, 0],
            [1, 0],
            [1, 1],
          ],
        },
        'outside the triangle',
      ],
      [{ nodes: circle }, 'curve of degree 2'],
    ] as const;
    for (const [options, text] of bad)
      expect(() => lebesgueConstant(options)).to.throw(InputError, text);
    expect(() => lebesgueConstant({ nodes: 'gauss', degree: 1e6 })).to.throw(LimitError);
    expect(() => lebesgueConstant({ nodes: 'gauss', degree: 99, cell: 'triangle' })).to.throw(
      LimitError,
    );
  });
});
