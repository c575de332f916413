import { expect } from 'chai';
import { estimateConstant } from '../../../../lib/constants/morley/estimate.js';

describe('the Fujino–Morley estimate on fine meshes', () => {
  it('approaches the constant of the right isosceles triangle at second order', () => {
    const triangle = { theta: 'pi/2' };
    const [coarse, middle, fine] = [128, 256, 512].map(
      (subdivisions) => estimateConstant(triangle, { subdivisions }).estimate ?? NaN,
    );
    expect((coarse - middle) / (middle - fine)).to.be.within(3.5, 4.2);
    // Extrapolation of Argyris and Morley values in NumPy gives 0.409127.
    expect(fine - (middle - fine) / 3).to.be.closeTo(0.409127, 2e-6);
  });
});
