import { InputError } from '../../../symbolic/base/errors.js';
import { chooseName } from '../../../symbolic/base/names.js';
import { parseInteger } from '../../../symbolic/expression/arguments.js';
import { DEFAULT_TOLERANCE, encloseConstant } from '../../constants/enclose.js';
import { estimateConstant } from '../../constants/morley/estimate.js';
import { polynomialLowerBound } from '../../constants/polynomial-bound.js';
import { NORMS } from '../../constants/proof/triangle.js';
import type { TriangleInput } from '../../constants/triangle-input.js';
import { plotConstantConvergence, plotExtremalFunction } from '../../constants/view/plot.js';
import {
  describeEnclosure,
  describeEstimate,
  describePolynomialBound,
} from '../../constants/view/text.js';
import type { CommandDefinition } from '../command.js';
import { forbid } from '../usage.js';

type Flag =
  | 'theta'
  | 'alpha'
  | 'h'
  | 'vertices'
  | 'norm'
  | 'tol'
  | 'subdivisions'
  | 'degree'
  | 'plot'
  | 'convergence';

type Options = Partial<Record<Flag, string>>;

function triangleOf(options: Options): TriangleInput {
  const { theta, alpha, h, vertices } = options;
  if (vertices !== undefined) {
    forbid(options, ['theta', 'alpha', 'h'], 'does not go with --vertices');
    return { vertices };
  }
  if (theta !== undefined) return { theta, alpha, h };
  throw new InputError('usage', 'give a triangle, as in --theta pi/2 or --vertices "0,0 1,0 0,1"');
}

export const command: CommandDefinition<Options> = {
  details: `The constant is the least C with ||u - Pi u|| <= C |u|_2 for all u in H^2, where Pi is linear
interpolation at the vertices. The enclosure is certified. With --theta, the vertices are
(0, 0), (h, 0) and alpha h (cos theta, sin theta).`,
  examples: [
    'exactfem constant --theta pi/2',
    'exactfem constant --vertices "0,0 4,0 1,sqrt(2)" --tol 1e-3 --plot extremal.svg',
    'exactfem constant --theta 120deg --alpha 1/2 --norm h1',
    'exactfem constant --theta pi/2 --subdivisions 32',
    'exactfem constant --theta pi/2 --degree 4',
  ],
  declare(command) {
    command
      .option('--theta <angle>', 'the angle at the origin, in radians or as 60deg')
      .option('--alpha <ratio>', 'the ratio of the two edges there (default: 1)')
      .option('--h <length>', 'the length of the edge on the x axis (default: 1)')
      .option('--vertices <points>', 'any three points instead, as in "0,0 1,0 0,1"')
      .option('--norm <name>', `of the error: ${NORMS.join(', ')} (default: max)`)
      .option('--tol <width>', `the wanted (upper - lower) / lower (default: ${DEFAULT_TOLERANCE})`)
      .option('--subdivisions <n>', "instead: Galindo's estimate on one uniform mesh, in floats")
      .option('--degree <k>', 'instead: the exact lower bound from polynomials of this degree')
      .option('--plot <file>', 'draw the extremal function as SVG')
      .option('--convergence <file>', 'draw the narrowing of the enclosure as SVG');
  },
  async run(_, options, context) {
    const input = triangleOf(options);
    const { norm, tol: tolerance, plot, convergence } = options;
    const { progress } = context;
    if (chooseName('norm', norm ?? 'max', NORMS) !== 'max') {
      forbid(options, ['subdivisions', 'degree'], 'is for --norm max only');
    }
    if (options.degree !== undefined) {
      forbid(options, ['subdivisions', 'tol', 'convergence'], 'does not go with --degree');
      const degree = parseInteger(options.degree, '--degree');
      const result = polynomialLowerBound(input, { degree, progress });
      if (plot !== undefined) await context.write(plot, await plotExtremalFunction(result));
      const json = (): object => ({ ...result, extremal: undefined });
      return { json, text: () => describePolynomialBound(result) };
    }
    if (options.subdivisions !== undefined) {
      forbid(options, ['tol', 'plot', 'convergence'], 'does not go with --subdivisions');
      const subdivisions = parseInteger(options.subdivisions, '--subdivisions');
      const result = estimateConstant(input, { subdivisions, progress });
      return { json: () => result, text: () => describeEstimate(result) };
    }
    const result = encloseConstant(input, { norm, tolerance, progress });
    if (plot !== undefined) await context.write(plot, await plotExtremalFunction(result));
    if (convergence !== undefined)
      await context.write(convergence, await plotConstantConvergence(result));
    if (!result.toleranceReached)
      context.warn('the enclosure is true, but the tolerance was not reached');
    return {
      json: () => ({ ...result, extremal: undefined }),
      text: () => describeEnclosure(result),
      status: result.toleranceReached ? 0 : 3,
    };
  },
};
