import { expect } from 'chai';
import { plotInterpolationStudy } from '../../../lib/interpolation/view/study.js';
import type { InterpolationOptions } from '../../../lib/interpolation/plan.js';
import { interpolationStudy } from '../../../lib/interpolation/study.js';
import { lastRow } from '../../support/interpolation.js';

describe('an interpolation study', () => {
  // Each operator reproduces these, and the factor pi keeps the run in doubles.
  const reproduced: [string, InterpolationOptions][] = [
    ['nodal', { u: 'pi*x + y', n: [3, 7] }],
    ['clement', { u: '1e30*(pi*x + y)', n: [2, 3], degrees: [2] }],
    ['equispaced', { u: 'pi*x', degrees: [20, 21] }],
    ['chebyshev-series', { u: 'pi*x + 1/3', degrees: [50, 100] }],
    ['legendre', { u: 'pi*x + y', degrees: [3, 5] }],
    ['hp', { u: 'pi*x + 1/3', n: [4, 12] }],
    ['dubiner', { u: 'pi*x + y', degrees: [6, 12] }],
  ];
  for (const [operator, options] of reproduced) {
    it(`gives the rounding errors of ${operator} no order`, () => {
      const { orders, rates = {}, withinRounding } = lastRow(operator, options);
      expect(withinRounding).to.deep.equal(['errorL2', 'errorH1', 'errorMax']);
      for (const value of [orders, rates].flatMap(Object.values)) expect(value).to.equal(null);
    });
  }

  it('keeps the order of an error that is small but true', () => {
    for (const u of ['1e-30*pi*x^2', 'x + 1e-9*pi*x^2', '1 + x^2/10^30']) {
      expect(lastRow('nodal', { u, dimension: 1, n: [2, 4] }).orders.errorL2).closeTo(2, 1e-3);
    }
  });

  it('plots algebraic convergence on log-log axes, and exponential on semi-log ones', async () => {
    /** On a logarithmic axis, doubled degrees are equally far apart. */
    const ratioOfSteps = async (u: string) => {
      const study = interpolationStudy('chebyshev', { u, degrees: [8, 16, 32] });
      const svg = await plotInterpolationStudy(study);
      const [a, b, c] = [8, 16, 32].map((tick) =>
        Number(new RegExp(`translate\\(([\\d.]+),[^>]*>${tick}<`).exec(svg)?.[1]),
      );
      return (c - b) / (b - a);
    };
    expect(await ratioOfSteps('abs(x)^3')).to.be.closeTo(1, 0.01);
    expect(await ratioOfSteps('1/(1 + 25*x^2)')).to.be.closeTo(2, 0.01);
  });

  it('leaves errors within rounding out of its plot', async () => {
    const study = interpolationStudy('gauss', { u: 'exp(x)', degrees: [2, 4, 32] });
    const svg = await plotInterpolationStudy(study);
    expect(svg)
      .to.contain('within rounding')
      .and.not.to.match(/10⁻¹[⁰-⁹²³¹]/);
  });

  it('warns of a jump of u in any domain', () => {
    for (const operator of ['clement', 'gauss', 'hp']) {
      const options = { u: 'abs(x - 0.3)/(x - 0.3)', dimension: 1, degrees: [2] };
      expect(interpolationStudy(operator, options).warnings[0]).to.include('u jumps near (0.3)');
    }
  });

  it('draws a curve for each least degree of hp', async () => {
    const study = interpolationStudy('hp', { u: 'x^0.7', n: [1, 2], degrees: [1, 3] });
    const svg = await plotInterpolationStudy(study);
    expect(svg).to.contain('L2, from degree 1').and.to.contain('L2, from degree 3');
  });

  it('reports progress while it subdivides a triangle along a kink', () => {
    const stages = new Set<string>();
    const stop = new Error('seen enough');
    const progress = (stage: string, done: number, total: number) => {
      expect(done).to.be.within(0, total);
      stages.add(stage);
      if (done > 100) throw stop;
    };
    expect(() => lastRow('dubiner', { u: 'abs(x - 1/3)', degrees: [2], progress })).to.throw(stop);
    expect([...stages]).to.include('projecting where the integrand is rough');
  });
});
