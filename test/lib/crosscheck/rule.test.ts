import { expect } from 'chai';
import { checkRule } from '../../../lib/crosscheck/rule/check.js';
import { readTable } from '../../../lib/formats/table-input/read.js';
import { gaussRule, simplexRule } from '../../../lib/numeric/quadrature.js';
import { mapMatrix, transpose } from '../../../symbolic/algebra/matrices/matrix.js';
import { RADON } from './faults/rules.js';

/** n Gauss points have degree 2n - 1, and n Lobatto points 2n - 3. */
function biunit(points: number, family?: 'lobatto') {
  const { nodes, weights } = gaussRule(points, family);
  return Array.from(nodes, (node, i) => [node, weights[i]]);
}

const unit = (points: number, family?: 'lobatto') =>
  biunit(points, family).map(([x, w]) => [(x + 1) / 2, w / 2]);

const printed = (rule: number[][], digits: number) =>
  readTable(rule.map((row) => row.map((value) => value.toPrecision(digits)).join(' ')).join('\n'));

describe('checkRule', () => {
  it('finds the degree of classical rules', () => {
    const [a, b] = [(5 - Math.sqrt(5)) / 20, (5 + 3 * Math.sqrt(5)) / 20];
    const tetrahedron = [
      [a, a, a],
      [b, a, a],
      [a, b, a],
      [a, a, b],
    ].map((at) => [...at, 1 / 24]);
    const product = unit(2).flatMap(([x, v]) => unit(4).map(([y, w]) => [x, y, v * w]));
    expect(checkRule([[0, 1]], 'interval')).to.include({ ok: true, degree: 0 });
    expect(checkRule(RADON, 'triangle')).to.include({ ok: true, degree: 5, decided: true });
    expect(checkRule(tetrahedron, 'tetrahedron').degree).to.equal(2);
    expect(checkRule(product, 'quadrilateral').degree).to.equal(3);
    expect(checkRule([[0.2, 0.2, 0.2, 0.2, 1 / 24]], 'simplex:4').degree).to.equal(1);
  });

  it('is not misled at high order, even by six printed digits', () => {
    for (const points of [3, 30, 100]) {
      for (const digits of [6, 17]) {
        const result = checkRule(printed(unit(points, 'lobatto'), digits), 'interval');
        expect(result)
          .to.include({ degree: 2 * points - 3 })
          .and.not.have.property('diagnosis');
      }
      expect(checkRule(unit(points), 'interval').degree).to.equal(2 * points - 1);
    }
    const { points, weights } = simplexRule(2, 31);
    const rows = Array.from(weights, (weight, i) => [points[2 * i], points[2 * i + 1], weight]);
    expect(checkRule(rows, 'triangle').degree).to.equal(31);
  });

  it('takes errors of n² ulps in n Gauss points for rounding, unless a tolerance is given', () => {
    const spoilt = (error: number) => unit(200).map(([x, w], i) => [x, i === 0 ? w + error : w]);
    const result = checkRule(spoilt(1e-13), 'interval');
    expect(result).to.include({ ok: true, degree: 399 });
    expect(result.warnings.join()).to.match(/taken for the rounding/);
    expect(checkRule(spoilt(1e-13), 'interval', { ulps: 4, degree: 399 }).ok).to.equal(false);
    expect(checkRule(spoilt(1e-10), 'interval', { degree: 399 }).ok).to.equal(false);
  });

  it('finds no slip in a composite rule, whose errors are small by nature', () => {
    for (const [points, panels] of [
      [1, 64],
      [1, 1000],
      [2, 10],
      [2, 100],
      [3, 7],
      [5, 2],
    ]) {
      const rule = Array.from({ length: panels }, (_, k) =>
        unit(points).map(([x, w]) => [(k + x) / panels, w / panels]),
      );
      const result = checkRule(rule.flat(), 'interval');
      expect(result)
        .to.include({ degree: 2 * points - 1 })
        .and.not.have.property('diagnosis');
    }
  });

  it('leaves the degree undecided when the digits run out', () => {
    const result = checkRule(printed(unit(100, 'lobatto'), 3), 'interval');
    expect(result.decided).to.equal(false);
    expect(result.degree).to.be.below(197);
  });

  it('fails below a demanded degree', () => {
    expect([5, 6].map((degree) => checkRule(RADON, 'triangle', { degree }).ok)).to.deep.equal([
      true,
      false,
    ]);
  });

  const mistakes: [string, string, number[][], RegExp][] = [
    ['[-1, 1]', 'interval', biunit(3), /rule for \[-1, 1\].*factor of 2/],
    ['[-1, 1] with mean weights', 'interval', biunit(3).map(([x, w]) => [x, w / 2]), /\[-1, 1\]/],
    [
      'weights that sum to one',
      'triangle',
      RADON.map(([x, y, w]) => [x, y, 2 * w]),
      /factor of 2: .* sum to one/,
    ],
    [
      'the large triangle',
      'triangle',
      RADON.map(([x, y, w]) => [2 * x - 1, 2 * y - 1, 4 * w]),
      /corners at -1/,
    ],

    ['the weight first', 'triangle', RADON.map(([x, y, w]) => [w, x, y]), /weight first/],
    ['a transposed rule', 'triangle', transpose(RADON), /transposed/],
    ['single precision', 'triangle', mapMatrix(RADON, Math.fround), /single precision/],
    [
      'a slip in a weight',
      'triangle',
      RADON.with(0, [1 / 3, 1 / 3, 9 / 80 + 1e-10]),
      /about 9 digits/,
    ],
    [
      'a slip in a point',
      'triangle',
      RADON.with(0, [1 / 3 + 1e-6, 1 / 3, 9 / 80]),
      /about 5 digits/,
    ],
  ];
  for (const [name, cell, rule, diagnosis] of mistakes) {
    it(`diagnoses ${name}`, () => {
      const result = checkRule(rule, cell, { degree: 5 });
      expect(result).to.include({ ok: false, intendedDegree: 5 });
      expect(result.diagnosis).to.match(diagnosis);
    });
  }

  it('never passes a rule for another cell, NaN, or a wrong shape', () => {
    const rules = [
      biunit(3).map(([x, w]) => [x, w / 2]),
      [[NaN, 1]],
      [[0.5, Infinity]],
      [[0.5]],
      [[0.5, 0]],
      [[1e300, 1e300]],
    ];
    for (const rule of rules) expect(checkRule(rule, 'interval').ok).to.equal(false);
  });

  it('warns when rounding may hide the first failure', () => {
    const rule = Array.from({ length: 2000 }, (_, k) =>
      unit(2).map(([x, w]) => [(k + x) / 2000, w / 2000]),
    );
    expect(checkRule(rule.flat(), 'interval').warnings.join()).to.match(/rounding may hide/);
  });

  it('warns of points outside the cell', () => {
    expect(
      checkRule(
        [
          [-1, 0.5],
          [2, 0.5],
        ],
        'interval',
      ).warnings,
    ).to.deep.equal(['points outside the cell: 2 of 2']);
  });
});
