import { InputError, LimitError } from '../../../symbolic/base/errors.js';
import { formatCount } from '../../../symbolic/base/limits.js';
import { coordinateNames } from '../../../symbolic/base/names.js';
import { averagedTaylor } from '../../../symbolic/cells/averaged-taylor.js';
import { totalDegree } from '../../../symbolic/cells/multi-index.js';
import { describeCell } from '../../mesh/mesh.js';
import { compileFormulas } from '../../numeric/compile.js';
import { ballRadius, ballRule, exactBall } from './support/ball.js';
import { defineOperator } from './support/define.js';
import { Jet } from './support/jet.js';

/** Quadrature points in one ball. */
export const MAX_BALL_POINTS = 100_000;

function pointsPerAxis(dimension: number, degree: number): number {
  const points = degree + (dimension <= 2 ? 6 : 3);
  if (points ** dimension <= MAX_BALL_POINTS) return points;
  const [needed, limit] = [points ** dimension, MAX_BALL_POINTS].map(formatCount);
  throw new LimitError(`averaging needs ${needed} points in each cell; the limit is ${limit}`);
}

/** The averaged Taylor polynomial of Dupont and Scott on each cell. */
export const taylor = defineOperator({
  name: 'taylor',
  aliases: ['averaged-taylor'],
  summary: 'on each cell, the Taylor polynomial averaged over a ball',
  isBroken: true,
  exactCost: 2,
  interpolate(run, mesh) {
    const names = coordinateNames(mesh.dimension);
    const rule = ballRule(mesh.dimension, pointsPerAxis(mesh.dimension, run.degree));
    const jet = new Jet(run, mesh);
    const compiled = compileFormulas(jet.formulas, names);
    const columns = names.map(() => new Float64Array(rule.length));
    const towardsCentre = rule.map(({ point }) => jet.powers(point.map((z) => -z)));
    const weights = jet.indices.map((_, i) =>
      Float64Array.from(rule, ({ weight }, q) => weight * towardsCentre[q][i]),
    );

    /** D^α of the Taylor polynomial about y is, at c, the sum of D^(α+γ) u(y) (c − y)^γ / γ!. */
    function derivativesAt(cell: number, centre: readonly number[]): number[] {
      const radius = ballRadius(mesh, cell);
      columns.forEach((column, axis) => {
        for (let q = 0; q < rule.length; q++)
          column[q] = centre[axis] + radius * rule[q].point[axis];
      });
      const values = compiled.evaluate(columns, rule.length);
      const derivatives = jet.shifts.map((shifts) =>
        shifts.reduce((sum, { by, to }) => {
          let mean = 0;
          for (let q = 0; q < rule.length; q++) mean += weights[by][q] * values[to][q];
          return sum + mean * radius ** totalDegree(jet.indices[by]);
        }, 0),
      );
      if (derivatives.every(Number.isFinite)) return derivatives;
      const place = describeCell(mesh, cell);
      throw new InputError('not-finite', `u or a derivative is not finite inside ${place}`);
    }
    return {
      ...jet.toInterpolant(derivativesAt),
      exactly: (u, cells) => (cell) => averagedTaylor(u, names, run.degree, exactBall(cells[cell])),
    };
  },
});
