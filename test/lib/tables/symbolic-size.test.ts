import { expect } from 'chai';
import { deriveBasis } from '../../../lib/tables/basis.js';
import { elementTable } from '../../../lib/tables/table.js';
import { LimitError } from '../../../symbolic/base/errors.js';
import { printExpression } from '../../../symbolic/expression/print.js';

const GENERAL = { cell: 'triangle', vertices: 'a,b c,d e,f' };

describe('the limit on the terms of a symbolic basis', () => {
  it('refuses many symbols at a high degree', () => {
    for (const request of [
      () => deriveBasis({ ...GENERAL, family: 'lagrange', degree: 6 }),
      () => elementTable('hessian', { ...GENERAL, family: 'argyris' }),
    ]) {
      expect(request).to.throw(LimitError, /fewer symbols/);
    }
  });

  it('admits a high degree where the symbols only scale the axes', () => {
    const { functions } = deriveBasis({
      family: 'bernstein',
      cell: 'triangle',
      degree: 8,
      vertices: '0,0 h,0 0,k',
    });
    expect(printExpression(functions[1][0])).to.equal('x^8/h^8');
  });
});
