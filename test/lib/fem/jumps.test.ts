import { expect } from 'chai';
import { poissonStudy, type PoissonStudyOptions } from '../../../lib/fem/studies/poisson.js';
import { interpolationStudy } from '../../../lib/interpolation/study.js';
import { rational } from '../../../symbolic/algebra/rationals/rational.js';
import { InputError } from '../../../symbolic/base/errors.js';
import { enclose } from '../../../symbolic/expression/enclose.js';
import { parseExpression } from '../../../symbolic/expression/parse.js';

/** 1 to the left of x = 1/2, and 10 to the right. */
const B = '11/2+9/2*abs(x-1/2)/(x-1/2)';

describe('floor in a formula', () => {
  it('makes a coefficient jump', () => {
    // With B = 1 and 10 on the two halves, −(Bu')' = 1 has u(1/2) = 1/44, and P1 is exact at nodes.
    const { solution } = poissonStudy({ B: '1+9*floor(2*x)', f: 1, dimension: 1, n: 2 });
    expect(Math.max(...solution.values)).to.be.closeTo(1 / 44, 1e-15);
  });

  it('makes a staircase, whose mean on [−1, 1] is known', () => {
    // floor(3x) takes the values −3, ..., 2 on six equal parts, so its variance is 35/12.
    const { rows } = interpolationStudy('legendre', { u: 'floor(3*x)', degrees: [0] });
    expect(rows[0].errorL2).to.be.closeTo(Math.sqrt(35 / 6), 1e-9);
  });

  it('is refused where a result must be certified', () => {
    expect(() => enclose(parseExpression('floor(x)'), 64, { x: rational(1) })).to.throw(
      InputError,
      'floor',
    );
  });
});

describe('a manufactured solution with an interface', () => {
  const circle = '((x-1/2)^2+(y-1/2)^2-1/25)';
  const refused: [PoissonStudyOptions, RegExp][] = [
    [{ B, u: 'sin(pi*x)*sin(pi*y)+x' }, /flux .* jumps .* \(0\.5, /],
    [{ B, u: '1e-30*x', dimension: 1 }, /flux .* jumps .* \(0\.5\)/],
    [{ B, u: 'x*z', dimension: 3, element: 'Q2' }, /flux .* jumps/],
    [{ B: `2+abs${circle}/${circle}`, u: 'x' }, /flux .* jumps/],
    [{ B: '1+9*floor(2*x)', u: 'x*y' }, /flux .* jumps .* \(0\.5, /],
    [{ u: 'floor(3*y)+x' }, /u jumps/],
    [{ u: 'sqrt((x+y-0.7)^2)' }, /flux .* jumps/],
    [{ u: 'x+abs(y-0.01)/1e6', mesh: 'trapezoid' }, /flux .* jumps .*, 0\.01\)/],
    [{ u: 'atan(1/(x-0.3))' }, /u jumps near \(0\.3, /],
    [{ u: 'r^2*atan2(y,x)', mesh: 'lshape' }, /u jumps .*atan2/],
  ];
  for (const [options, message] of refused) {
    it(`is refused for ${JSON.stringify(options)}`, () => {
      expect(() => poissonStudy({ ...options, n: 2 })).to.throw(InputError, message);
    });
  }

  it('is solved if the kink of u makes up for the jump of B', () => {
    // The slopes are 10 and 1, so the flux is 10 on both sides, and P1 holds u.
    const [row] = poissonStudy({ B, u: '11/2*(x-1/2)-9/2*abs(x-1/2)', n: 4 }).rows;
    expect(row.errorH1).to.be.below(1e-12);
  });

  const accepted: PoissonStudyOptions[] = [
    // Only the tangential flux jumps.
    { B, u: 'sin(y)' },
    { B: `2+abs${circle}/${circle}`, u: `${circle}^2` },
    { u: 'abs(x-1/2)^3' },
    { u: 'abs(x-1/2)^(3/2)', dimension: 1 },
    // The kink and the cut lie on the boundary, or outside.
    { u: 'abs(x)*y' },
    { u: 'r^(2/3)*sin(2*phi/3)', mesh: 'lshape' },
  ];
  for (const options of accepted) {
    it(`is solved for ${JSON.stringify(options)}`, () => {
      expect(poissonStudy({ ...options, n: 2 }).rows[0].errorH1).to.be.below(1);
    });
  }
});
