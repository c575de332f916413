import { coordinateNames } from '../../../symbolic/base/names.js';
import { integrateOverCell } from '../../../symbolic/cells/integrals.js';
import { totalDegree } from '../../../symbolic/cells/multi-index.js';
import { verfuerthProjection } from '../../../symbolic/cells/verfuerth.js';
import { mapPoints, pointOf, type Block } from '../../fem/integration/blocks.js';
import { formulaMoments } from '../../fem/integration/moments.js';
import { exactRule } from '../../fem/integration/rules.js';
import { derivativeName } from '../../fem/norms.js';
import { defineOperator } from './support/define.js';
import { Jet } from './support/jet.js';

/** Verfürth's projection (2.13) on each cell: all derivatives up to order k keep their means. */
export const verfuerth = defineOperator({
  name: 'verfuerth',
  aliases: ['verfurth'],
  summary: 'on each cell, keeps the means of all derivatives to order k',
  isBroken: true,
  exactCost: 2,
  interpolate(run, mesh) {
    const jet = new Jet(run, mesh);
    const names = jet.indices.map((index) => derivativeName(totalDegree(index)));
    const request = {
      names,
      formulas: jet.formulas,
      leastDegree: run.degree + 3,
      tolerance: 1e-11,
    };
    const values = formulaMoments(mesh, request, { progress: run.progress });
    const rule = exactRule(mesh.shape, mesh.dimension, run.degree);
    let spent: Block | undefined;

    function derivativesAt(cell: number, centre: readonly number[]): number[] {
      const block = (spent = mapPoints(mesh, Int32Array.of(cell), rule, spent));
      const moments = names.map(() => 0);
      rule.weights.forEach((weight, point) => {
        const powers = jet.powers(pointOf(block, point).map((x, axis) => x - centre[axis]));
        powers.forEach((power, i) => (moments[i] += weight * block.volumeRatios[0] * power));
      });
      // The integral of D^α p is the sum of D^(α+γ) p (centre) times moment γ: a triangular system.
      const derivatives = names.map(() => 0);
      for (let i = names.length - 1; i >= 0; i--) {
        const higher = jet.shifts[i].reduce(
          (sum, { by, to }) => sum + derivatives[to] * moments[by],
          0,
        );
        derivatives[i] = (values[cell * names.length + i] - higher) / moments[0];
      }
      return derivatives;
    }
    return {
      ...jet.toInterpolant(derivativesAt),
      exactly: (u, cells) => (cell) =>
        verfuerthProjection(
          u,
          coordinateNames(mesh.dimension),
          run.degree,
          (p) => integrateOverCell(cells[cell], p).numerator,
        ),
    };
  },
});
