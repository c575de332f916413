import { expect } from 'chai';
import { deriveBasis } from '../../../lib/tables/basis.js';
import type { ElementRequest, FunctionalRequest } from '../../../lib/tables/request.js';
import { elementTable } from '../../../lib/tables/table.js';
import { LimitError } from '../../../symbolic/base/errors.js';
import { mapMatrix } from '../../../symbolic/algebra/matrices/matrix.js';
import { NotUnisolventError } from '../../../symbolic/elements/triple.js';
import { printExpression } from '../../../symbolic/expression/print.js';
import { expectSameValues } from '../../support/expressions-equal.js';

const QUADRATICS = ['1', 'x', 'y', 'x^2', 'x*y', 'y^2'];

function functionsOf(request: ElementRequest) {
  return mapMatrix(deriveBasis(request).functions, (part) => printExpression(part));
}

function onInterval(space: string[], functionals: FunctionalRequest[]) {
  return () => functionsOf({ cell: 'interval', space, functionals }).flat();
}

describe("a user's own triple", () => {
  it('gives the cubic Hermite functions on a symbolic interval', () => {
    const functionals = ['0', 'h'].flatMap((at) => [{ at }, { at, along: '1' }]);
    const request = {
      cell: 'interval',
      vertices: '0 h',
      space: ['1', 'x', 'x1^2', 'x^3'],
      functionals,
    };
    expectSameValues(functionsOf(request).flat(), [
      '1 - 3(x/h)^2 + 2(x/h)^3',
      'x(1 - x/h)^2',
      '3(x/h)^2 - 2(x/h)^3',
      'x^2 (x - h)/h^2',
    ]);
  });

  it('integrates over a face by its true length', () => {
    const functionals = [
      [2, 1],
      [0, 2],
      [0, 1],
    ].map((over) => ({ over }));
    const request = { cell: 'triangle', space: ['1', 'x', 'y'], functionals };
    expectSameValues(functionsOf(request).flat(), ['(2x + 2y - 1)/sqrt(2)', '1 - 2x', '1 - 2y']);
    const mass = mapMatrix(elementTable('mass', request).rows, (entry) => printExpression(entry));
    expectSameValues(mass[0], ['1/12', '0', '0']);
  });

  it("gives Whitney's edge functions from vector-valued functionals of each kind", () => {
    const space = [
      ['1', '0'],
      ['0', '1'],
      ['-y', 'x'],
    ];
    const functionals = [
      { at: '1/2,1/2', dot: '-1,1' },
      { over: [0, 2], dot: '0,1' },
      'integrate(subs(u1, y, 0), x, 0, 1)',
    ];
    expectSameValues(functionsOf({ cell: 'triangle', space, functionals }), [
      ['-y', 'x'],
      ['y', '1 - x'],
      ['1 - y', 'x'],
    ]);
  });

  it('takes formulas and weights', () => {
    const derive = onInterval(['1', 'x'], ['integrate(u, x, 0, 1)', { over: [0, 1], weight: 'x' }]);
    expectSameValues(derive(), ['4 - 6x', '12x - 6']);
  });

  it('shows the conic through six points', () => {
    const functionals = ['5,0', '0,5', '-5,0', '0,-5', '3,4', '-4,3'].map((at) => ({ at }));
    expect(() => deriveBasis({ cell: 'triangle', space: QUADRATICS, functionals })).to.throw(
      NotUnisolventError,
      'all its functionals vanish on x^2 + y^2 - 25',
    );
  });

  it('sees that quadratics are not fixed by two Gauss points on each edge', () => {
    const functionals = ['1/2 - sqrt(3)/6', '1/2 + sqrt(3)/6'].flatMap((t) =>
      [`${t},0`, `0,${t}`, `${t},1 - (${t})`].map((at) => ({ at })),
    );
    expect(() => deriveBasis({ cell: 'triangle', space: QUADRATICS, functionals })).to.throw(
      NotUnisolventError,
      'vanish on 6*x^2 + 6*x*y + 6*y^2 - 6*x - 6*y + 1',
    );
  });

  const [left, right] = [{ at: '0' }, { at: '1' }];
  for (const [fault, derive, message] of [
    [
      'too few functionals',
      onInterval(['1', 'x'], [left]),
      'dimension 2, and all its functionals vanish on x',
    ],
    [
      'too many functionals',
      onInterval(['1'], [left, right]),
      '2 functionals for a space of dimension 1',
    ],
    ['a dependent space', onInterval(['x', '2x'], [left, right]), 'linearly dependent'],
    ['an empty space', onInterval([], []), 'needs polynomials'],
    ['a quotient', onInterval(['1/x'], [right]), 'no polynomial'],
    ['a sine', onInterval(['sin(x)'], [right]), 'no polynomial'],
    ['a square of u', onInterval(['1'], ['subs(u^2, x, 0)']), 'functional 1 is not linear in u'],
    ['a misspelt u', onInterval(['1'], ['subs(v, x, 0)']), 'not linear in u'],
    ['a formula that keeps x', onInterval(['x'], ['2u']), 'not a number'],
    ['a point of the plane', onInterval(['1'], [{ at: '0,0' }]), '"at" must be one list of 1'],
    ['a missing face', onInterval(['1'], [{ over: [0, 2] }]), 'no face'],
  ] as const) {
    it(`refuses ${fault}`, () => expect(derive).to.throw(message));
  }

  it('refuses a huge degree', () => expect(onInterval(['x^5000'], [right])).to.throw(LimitError));
});
