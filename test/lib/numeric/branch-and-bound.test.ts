import { expect } from 'chai';
import fc from 'fast-check';
import { encloseMaximum, type Piece } from '../../../lib/numeric/branch-and-bound.js';
import { interval } from '../../../lib/numeric/interval.js';
import { checkSeeded } from '../../support/arbitraries.js';

describe('branch and bound', () => {
  it('splits by descending bound, and counts every piece that it has not split', () => {
    const bounds = fc.array(fc.integer({ min: 1, max: 50 }), { maxLength: 40, size: 'max' });
    const property = fc.property(bounds, fc.nat(45), (list, maxSplits) => {
      const order: number[] = [];
      const pieces = list.map((bound): Piece => {
        const split = () => (order.push(bound), []);
        return { bound, value: interval(0), at: [bound], split };
      });
      const { upper } = encloseMaximum((add) => pieces.forEach(add), { relative: 0, maxSplits });
      const sorted = list.toSorted((a, b) => b - a);
      expect(order).to.deep.equal(sorted.slice(0, maxSplits));
      expect(upper).to.equal(sorted[maxSplits] ?? 0);
    });
    checkSeeded(property);
  });

  it('keeps the bound of a piece that is settled, or cannot be split', () => {
    const piece = { bound: 3, value: interval(2), at: [7], split: () => undefined };
    for (const relative of [0, 1]) {
      const found = encloseMaximum((add) => add(piece), { relative, maxSplits: 9 });
      expect(found).to.deep.equal({ lower: 2, upper: 3, at: [7] });
    }
  });
});
