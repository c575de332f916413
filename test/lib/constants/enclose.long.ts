import { expect } from 'chai';
import fc from 'fast-check';
import { encloseConstant } from '../../../lib/constants/enclose.js';
import { estimateConstant } from '../../../lib/constants/morley/estimate.js';
import { polynomialLowerBound } from '../../../lib/constants/polynomial-bound.js';
import { checkSeeded } from '../../support/arbitraries.js';
import { cliJson } from '../../support/cli.js';
import { BRACKET_ERROR, BRACKETS, expectEnclosure } from './reference.js';

describe('the maximum-norm constant, at length', () => {
  for (const [theta, least, most] of BRACKETS) {
    it(`is enclosed to 1e-5 for θ = ${theta}`, () => {
      const result = encloseConstant({ theta }, { tolerance: 1e-5 });
      expectEnclosure(result, least - BRACKET_ERROR, most + BRACKET_ERROR, 1e-5);
    });
  }

  it('refines at all three equal peaks of the equilateral triangle', () => {
    const [theta, least, most] = BRACKETS.find(([angle]) => angle === 'pi/3') ?? expect.fail();
    const result = encloseConstant({ theta }, { tolerance: 1e-8 });
    expectEnclosure(result, least - BRACKET_ERROR, most + BRACKET_ERROR, 1e-8);
  });

  it('is enclosed to 1e-5 on thin triangles', () => {
    for (const [theta, alpha] of [
      ['179deg', 1],
      ['pi/2', '1/100'],
      ['179deg', '1/100'],
    ]) {
      const input = { theta, alpha };
      const least = Number(polynomialLowerBound(input, { degree: 14 }).lower);
      expectEnclosure(encloseConstant(input, { tolerance: 1e-5 }), least, 1.001 * least, 1e-5);
    }
  });

  it('lies between the polynomial and the Morley bound on random triangles', () => {
    const shapes = fc.record({
      theta: fc.integer({ min: 5, max: 175 }).map((degrees) => `${degrees}deg`),
      alpha: fc.integer({ min: 5, max: 300 }).map((percent) => `${percent}/100`),
    });
    checkSeeded(
      fc.property(shapes, (input) => {
        const least = Number(polynomialLowerBound(input, { degree: 8 }).lower);
        const { estimate } = estimateConstant(input, { subdivisions: 16 });
        expectEnclosure(encloseConstant(input), least, estimate ?? NaN, 1e-4);
      }),
      25,
    );
  });

  it('ends with its best enclosure if doubles cannot reach the tolerance', async () => {
    const result = await cliJson(['constant', '--theta', 'pi/2', '--tol', '1e-400'], { status: 3 });
    expectEnclosure(result, 0.409127 - BRACKET_ERROR, 0.409127 + BRACKET_ERROR, 1e-8);
  });

  it('has the polynomial bound of degree 24 that PARI/GP finds', () => {
    expect(polynomialLowerBound({ theta: 'pi/2' }, { degree: 24 }).lower).to.match(/^0\.40901158/);
  });
});
