import { expect } from 'chai';
import { toDouble } from '../../lib/numeric/handover.js';
import { compare, parseDecimal, type Rational } from '../../symbolic/algebra/rationals/rational.js';
import { approximate } from '../../symbolic/expression/enclose.js';
import { parseExpression } from '../../symbolic/expression/parse.js';

/** The example of Galindo's section 4.2. */
export const THESIS = {
  f: '2*pi^2*sin(pi*x)*sin(pi*y)',
  psi0: 'pi*cos(pi*x)*sin(pi*y), pi*sin(pi*x)*cos(pi*y)',
  centre: '0.4375,0.4375 0.45,0.4375 0.45,0.45 0.4375,0.45',
  corner: '0,0.9875 0.0125,0.9875 0.0125,1 0,1',
  u: (x: number, y: number) => Math.sin(Math.PI * x) * Math.sin(Math.PI * y),
};

/** u(1/2, 1/2) for f = 1 on the unit square, by its Fourier series. */
export const SQUARE_CENTRE = '0.0736713532815138';

interface Ends {
  lower: string | number;
  upper: string | number;
}

export const widthOf = ({ lower, upper }: Ends) => Number(upper) - Number(lower);

/** Compares exactly. `truth` is a formula, which is evaluated to 30 digits. */
export function expectInside(ends: Ends, truth: string | number) {
  const value = approximate(parseExpression(String(truth)));
  const [lower, upper] = [ends.lower, ends.upper].map((end) => parseDecimal(`${end}`) as Rational);
  const message = `${toDouble(value)} in [${ends.lower}, ${ends.upper}]`;
  expect(compare(lower, value) <= 0 && compare(value, upper) <= 0, message).to.equal(true);
}

/** A problem whose solution is `factor` times the equations of the edges of a convex polygon. */
export function manufactured(vertices: (number | string)[][], factor: string) {
  const lines = vertices.map(([ax, ay], index) => {
    const [bx, by] = vertices[(index + 1) % vertices.length];
    return `(((${bx})-(${ax}))*(y-(${ay})) - ((${by})-(${ay}))*(x-(${ax})))`;
  });
  const u = [...lines, `(${factor})`].join('*');
  return {
    u,
    f: `-diff(${u}, x, 2) - diff(${u}, y, 2)`,
    polygon: vertices.map((vertex) => vertex.map(String)),
    valueAt: ([x, y]: string[]) => `subs(subs(${u}, x, ${x}), y, ${y})`,
  };
}
