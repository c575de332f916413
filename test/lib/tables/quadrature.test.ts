import { expect } from 'chai';
import fc from 'fast-check';
import { cellQuadratureRule, quadratureRule } from '../../../lib/tables/quadrature.js';
import { toDecimal } from '../../../symbolic/algebra/rationals/decimal.js';
import { InputError, LimitError } from '../../../symbolic/base/errors.js';
import {
  compare,
  parseDecimal,
  Q,
  rational,
  type Rational,
} from '../../../symbolic/algebra/rationals/rational.js';
import { monomialIntegral } from '../../../symbolic/cells/integrals.js';
import { boxIndices, multiIndices } from '../../../symbolic/cells/multi-index.js';
import { referenceCell } from '../../../symbolic/cells/reference-cell.js';
import { checkSeeded } from '../../support/arbitraries.js';

const exact = (decimal: string) => parseDecimal(decimal) as Rational;

function isNear(a: Rational, b: Rational, digits: number) {
  return compare(Q.abs(Q.sub(a, b)), Q.mul(Q.abs(b), Q.pow(rational(10), -digits))) <= 0;
}

function applyRule(weights: readonly string[], valueAt: (index: number) => Rational) {
  return weights.map((weight, index) => Q.mul(exact(weight), valueAt(index))).reduce(Q.add);
}

describe('Gauss rules in decimals', () => {
  // From PARI/GP 2.15 at 400 digits: polrootsreal of the binomial sum, and Szegő's weight formula.
  const pari = [
    [
      200,
      '249',
      '169',
      0,
      '-8.938640233155960255683918742324e-1',
      '2.901870587857543381446987476621e-98',
    ],
    [
      200,
      '249',
      '169',
      99,
      '-1.220255879483664876596101411485e-1',
      '7.025220355888642358789398451832',
    ],
    [
      200,
      '249',
      '169',
      199,
      '7.877522221304685744385603620830e-1',
      '1.732679604252270598590006515010e-127',
    ],
    [
      10,
      '511',
      '512',
      0,
      '-1.493508798035291329586603089919e-1',
      '3.719237323417760468959011984841e-7',
    ],
    [
      10,
      '511',
      '512',
      5,
      '1.604774909658674819932639866896e-2',
      '2.691783396382197118050649931300e-2',
    ],
    [
      7,
      '1/3',
      '-0.9',
      0,
      '-9.959725711563779165352905894130e-1',
      '9.523688350943892155692955211132',
    ],
    [
      7,
      '1/3',
      '-0.9',
      6,
      '9.200028687526246708604169089414e-1',
      '4.062776763283518586626216429298e-2',
    ],
    [
      4,
      'pi',
      'sqrt(2)',
      0,
      '-7.863303447304289304644886039631e-1',
      '2.156151881598885365737657215750e-1',
    ],
    [
      4,
      'pi',
      'sqrt(2)',
      3,
      '5.562412109588344883226495735978e-1',
      '6.425496786315330750603726258025e-2',
    ],
  ] as const;

  it('match PARI/GP in every digit, for large, fractional and irrational parameters', () => {
    for (const [points, alpha, beta, index, node, weight] of pari) {
      const rule = quadratureRule({ family: 'jacobi', points, alpha, beta, digits: 31 });
      expect([rule.nodes[index], rule.weights[index]].map(exact)).to.eql([node, weight].map(exact));
    }
  });

  it("match PARI/GP's intnumgaussinit at 1000 points and 101 digits", () => {
    const { nodes, weights } = quadratureRule({ points: 1000, digits: 101 });
    expect([nodes[999], weights[0], nodes[500]].map(exact)).to.eql(
      [
        '9.9999711129807551056987629025187824588305519735174734216692094166332041141928702547587584394197635768e-1',
        '7.4133384164320715174768316312303862664931230073791497467010948941681447200352051731245219862055270491e-6',
        '1.5700104800831938290050230421226233733958858898325051312263257814474467482602584791964163068910349289e-3',
      ].map(exact),
    );
  });

  it('integrate each power of 1 + x up to their degree, and not the next', () => {
    const parameter = fc.tuple(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: 7 }));
    const kind = fc.constantFrom(
      { family: 'jacobi' } as const,
      { family: 'lobatto' } as const,
      { family: 'radau' } as const,
      { family: 'radau', end: 'right' } as const,
    );
    checkSeeded(
      fc.property(
        kind,
        fc.integer({ min: 2, max: 7 }),
        parameter,
        parameter,
        (options, points, p, q) => {
          const [a, b] = [rational(...p), rational(...q)];
          const [alpha, beta] = [Q.sub(a, Q.one), Q.sub(b, Q.one)];
          const { nodes, weights, degree } = quadratureRule({
            ...options,
            points,
            alpha,
            beta,
            digits: 45,
          });
          // The mass is that of the one-point Gauss rule. The Beta integral gives the other moments.
          let moment = exact(
            quadratureRule({ family: 'jacobi', points: 1, alpha, beta, digits: 45 }).weights[0],
          );
          for (let k = 0; k <= degree + 1; k++) {
            const sum = applyRule(weights, (i) => Q.pow(Q.add(exact(nodes[i]), Q.one), k));
            expect(isNear(sum, moment, 38), `degree ${k}`).to.equal(k <= degree);
            const grown = Q.add(b, rational(k));
            moment = Q.mul(moment, Q.div(Q.add(grown, grown), Q.add(a, grown)));
          }
        },
      ),
      40,
    );
  });

  it('round to few digits as their long values do', () => {
    for (const family of ['legendre', 'lobatto', 'radau'] as const) {
      for (let points = 2; points <= 8; points++) {
        const long = quadratureRule({ family, points, digits: 60 });
        for (const digits of [1, 2, 3, 17]) {
          const { nodes, weights } = quadratureRule({ family, points, digits });
          const expected = [...long.nodes, ...long.weights].map((x) => toDecimal(exact(x), digits));
          expect([...nodes, ...weights]).to.deep.equal(expected);
        }
      }
    }
  });

  it('settle exact zeros and ties', () => {
    // Radau, two points: nodes -1 and 1/3, weights 1/2 and 3/2. With n points the first is 2/n².
    expect(quadratureRule({ family: 'radau', points: 2, digits: 1 }).weights).to.eql(['0.5', '2']);
    expect(quadratureRule({ family: 'radau', points: 20, digits: 1 }).weights[0]).to.equal('0.005');
    expect(quadratureRule({ family: 'radau', points: 40, digits: 2 }).weights[0]).to.equal(
      '0.0012',
    );
    // One point lies at (β - α) / (α + β + 2).
    const single = (beta: string) =>
      quadratureRule({ family: 'jacobi', points: 1, beta, digits: 1 });
    expect(single('14/13').nodes).to.eql(['0.4']);
    expect(single('14/13 - 1e-200').nodes).to.eql(['0.3']);
    expect(single('1e-500').nodes).to.eql(['5e-501']);
    // P_2^(α,β)(0) = 0 where (α - β)² = α + β + 4.
    expect(quadratureRule({ family: 'jacobi', points: 2, alpha: 4, beta: 1 }).nodes[1]).to.equal(
      '0',
    );
    const symmetric = { family: 'jacobi', points: 3, alpha: 'sqrt(8)', beta: '2*sqrt(2)' } as const;
    expect(quadratureRule(symmetric).nodes[1]).to.equal('0');
    // The inner nodes of a Radau rule are symmetric if the exponent at its end is less by 1.
    const radau = { family: 'radau', points: 4, beta: 'sqrt(2)' } as const;
    expect(quadratureRule({ ...radau, alpha: 'sqrt(2) + 1' }).nodes[2]).to.equal('0');
    expect(quadratureRule({ ...radau, alpha: 'sqrt(2) - 1', end: 'right' }).nodes[1]).to.equal('0');
  });

  it('give the Chebyshev weights π/n, and cope with a parameter next to -1', () => {
    const chebyshev = quadratureRule({ family: 'jacobi', points: 10, alpha: '-1/2', beta: -0.5 });
    expect(new Set(chebyshev.weights)).to.eql(new Set(['0.314159265358979323846264338328']));
    // The mass 2^(α+1) / (α + 1) gathers at the last node.
    const steep = quadratureRule({ family: 'jacobi', points: 4, alpha: '1e-80 - 1', digits: 3 });
    expect([steep.nodes[3], steep.weights[3]]).to.eql(['1.00', '1.00e+80']);
  });

  it('refuse bad and huge requests', () => {
    const bad = [
      [{}, 'either'],
      [{ points: 2, degree: 2 }, 'either'],
      [{ points: 0 }, '1 or more'],
      [{ points: 2.5 }, 'whole number'],
      [{ points: 2, digits: 0 }, 'digits'],
      [{ points: 1, family: 'lobatto' }, '2 or more'],
      [{ points: 2, family: 'jacobi', beta: -1 }, 'beta must be greater than -1'],
      [{ points: 2, alpha: 1 }, 'use jacobi'],
      [{ points: 2, end: 'right' }, 'Radau'],
    ] as const;
    for (const [options, text] of bad)
      expect(() => quadratureRule(options)).to.throw(InputError, text);
    const huge = [
      { points: 1e6 },
      { points: 2, digits: 1e6 },
      { points: 101, family: 'jacobi', alpha: exact('1e-3000') },
      { points: 5000, digits: 10_000 },
      { points: 2, alpha: 1e9 },
    ];
    for (const options of huge) {
      expect(() => quadratureRule({ family: 'jacobi', ...options })).to.throw(LimitError);
    }
  });
});

describe('rules on cells in decimals', () => {
  const cases = [
    ['interval', 6, 'radau'],
    ['triangle', 7, 'legendre'],
    ['tetrahedron', 4, 'legendre'],
    ['simplex:5', 2, 'legendre'],
    ['quadrilateral', 4, 'lobatto'],
    ['cube:4', 2, 'legendre'],
  ] as const;
  for (const [cell, degree, family] of cases) {
    it(`integrate every monomial of degree ${degree} on the ${cell}`, () => {
      const { shape, dimension } = referenceCell(cell);
      const { nodes, weights } = cellQuadratureRule({ cell, degree, family });
      for (const powers of (shape === 'cube' ? boxIndices : multiIndices)(dimension, degree)) {
        const sum = applyRule(weights, (i) =>
          nodes[i].map((x, axis) => Q.pow(exact(x), powers[axis])).reduce(Q.mul),
        );
        expect(isNear(sum, monomialIntegral(shape, powers), 28), String(powers)).to.equal(true);
      }
    });
  }

  it('round ties to even, also where irrational factors make one', () => {
    const centroid = cellQuadratureRule({ cell: 'tetrahedron', degree: 1, digits: 1 });
    expect(centroid.nodes).to.eql([['0.2', '0.2', '0.2']]);
    // (322 - 13√70)(322 + 13√70) / 1800² = 0.02835.
    const square = cellQuadratureRule({ cell: 'quadrilateral', points: 5, digits: 3 });
    expect(square.weights[1]).to.equal('0.0284');
  });

  it('refuse what has no rule or is too large', () => {
    expect(() => cellQuadratureRule({ cell: 'triangle', degree: 3, family: 'lobatto' })).to.throw(
      'cube',
    );
    expect(() => cellQuadratureRule({ cell: 'triangle', degree: -1 })).to.throw('degree');
    expect(() => cellQuadratureRule({ cell: 'simplex:50', degree: 50 })).to.throw(LimitError);
    expect(() => cellQuadratureRule({ cell: 'cube:3', degree: 99, digits: 9000 })).to.throw(
      LimitError,
    );
  });
});
