import { expect } from 'chai';
import { meshFamily } from '../../../../lib/mesh/family.js';
import { rational } from '../../../../symbolic/algebra/rationals/rational.js';
import { lastRow } from '../../../support/interpolation.js';
import { expectRelative } from '../../../support/relative.js';

const matrix = [
  [3, 1],
  [-1, 2],
].map((row) => row.map((entry) => rational(entry, 2)));

describe('the two forms of each h-version operator', () => {
  const settings = [
    { mesh: 'kuhn', dimension: 1, u: 'x^5 - x^2', degrees: [2], n: [3] },
    { mesh: meshFamily('chevron', { map: matrix }), u: 'x^4*y - y^3', degrees: [3], n: [2] },
    { mesh: 'li', dimension: 3, u: 'x^2*y*z + z^3', degrees: [1], n: [2] },
    { mesh: meshFamily('grid', { map: matrix }), u: 'x^3*y + y^3', degrees: [2], n: [2] },
    { mesh: 'grid', dimension: 3, u: 'x^2*y*z^2', degrees: [1], n: [2] },
  ];
  for (const operator of [
    'nodal',
    'clement',
    'scott-zhang',
    'taylor',
    'verfuerth',
    'serendipity',
  ]) {
    it(`${operator} gives in floats what it gives in rationals`, () => {
      for (const setting of settings.slice(operator === 'serendipity' ? 3 : 0)) {
        const [float, exact] = [false, true].map((exact) =>
          lastRow(operator, { ...setting, exact }),
        );
        expect(exact.exact?.squaredErrors.errorL2).to.match(/^\d+(\/\d+)?$/);
        expectRelative(float.errorL2, exact.errorL2, 1e-9);
        expectRelative(float.errorH1, exact.errorH1, 1e-9);
      }
    });
  }
});
