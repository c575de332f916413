import { expect } from 'chai';
import { nedelecStudy } from '../../../../lib/fem/studies/nedelec.js';
import { poissonStudy } from '../../../../lib/fem/studies/poisson.js';
import { plotNedelecStudy, plotPoissonStudy } from '../../../../lib/fem/view/tables.js';

const TINY_TICK = /10⁻[¹²³][⁰¹²³⁴-⁹]/;

describe('the plot of a study', () => {
  it('takes its scale from the errors that are more than rounding', async () => {
    // P1 on this mesh gives the interpolant of xy, and recovery is exact on quadratics.
    const study = poissonStudy({ u: 'x*y', n: [2, 4, 8] });
    expect(study.rows[2].withinRounding).to.include.members(['errorNodes', 'recoveredH1']);
    const svg = await plotPoissonStudy(study);
    expect(svg).to.include('>L2 error<').and.include('within rounding').and.not.match(TINY_TICK);
  });

  it('has no curve if the space holds the solution, however fine the mesh', async () => {
    const studies = [
      poissonStudy({ u: 'x^2/3', element: 'P2', dimension: 1, n: [10, 100, 1000] }),
      poissonStudy({ f: 1, element: 'P2', dimension: 1, n: [30, 300, 3000] }),
      poissonStudy({ f: 0, g: '1/3', element: 'P2', n: [3, 10] }),
    ];
    const plots = studies.map((study) => plotPoissonStudy(study));
    plots.push(plotNedelecStudy(nedelecStudy({ field: '1/3,pi', n: [3, 5] })));
    for (const svg of await Promise.all(plots)) {
      expect(svg).to.include('within rounding').and.not.include('aria-label="line"');
    }
  });

  it('does not call a change of energy an error', async () => {
    const svg = await plotPoissonStudy(poissonStudy({ f: 1, mesh: 'lshape', n: [2, 4, 8] }));
    expect(svg).to.include('change of energy').and.not.include('error');
  });
});
