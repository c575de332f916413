import { InputError } from '../../../symbolic/base/errors.js';
import { chooseName } from '../../../symbolic/base/names.js';
import { parseInteger } from '../../../symbolic/expression/arguments.js';
import { DEFAULT_TOLERANCE, encloseConstant } from '../../constants/enclose.js';
import { estimateConstant } from '../../constants/morley/estimate.js';
import { polynomialLowerBound } from '../../constants/polynomial-bound.js';
import type { TriangleInput } from '../../constants/triangle-input.js';
import { NORMS } from '../../constants/triangle.js';
import { plotConstantConvergence, plotExtremalFunction } from '../../constants/view/plot.js';
import {
  describeEnclosure,
  describeEstimate,
  describeFormulas,
  describePolynomialBound,
} from '../../constants/view/text.js';
import type { CommandDefinition, Context, Outcome } from '../command.js';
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

async function runEnclosure(
  input: TriangleInput,
  options: Options,
  context: Context,
): Promise<Outcome> {
  const { norm, tol: tolerance, plot, convergence } = options;
  const result = encloseConstant(input, { norm, tolerance, progress: context.progress });
  if (plot !== undefined) await context.write(plot, await plotExtremalFunction(result));
  if (convergence !== undefined)
    await context.write(convergence, await plotConstantConvergence(result));
  if (!result.toleranceReached)
    context.warn('the enclosure is true, but the tolerance was not reached');
  return {
    json: () => ({ ...result, extremal: undefined }),
    text: () => `${describeEnclosure(result)}\n\n${describeFormulas(result.formulas)}`,
    status: result.toleranceReached ? 0 : 3,
  };
}

async function runPolynomial(
  input: TriangleInput,
  typed: string,
  options: Options,
  context: Context,
): Promise<Outcome> {
  forbid(options, ['subdivisions', 'tol', 'convergence'], 'does not go with --degree');
  const degree = parseInteger(typed, '--degree');
  const result = polynomialLowerBound(input, { degree, progress: context.progress });
  if (options.plot !== undefined)
    await context.write(options.plot, await plotExtremalFunction(result));
  return {
    json: () => ({ ...result, extremal: undefined }),
    text: () => describePolynomialBound(result),
  };
}

function runEstimate(
  input: TriangleInput,
  typed: string,
  options: Options,
  context: Context,
): Outcome {
  forbid(options, ['tol', 'plot', 'convergence'], 'does not go with --subdivisions');
  const subdivisions = parseInteger(typed, '--subdivisions');
  const result = estimateConstant(input, { subdivisions, progress: context.progress });
  return {
    json: () => result,
    text: () => `${describeEstimate(result)}\n\n${describeFormulas(result.formulas)}`,
  };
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
    const { subdivisions, degree } = options;
    if (chooseName('norm', options.norm ?? 'max', NORMS) !== 'max') {
      forbid(options, ['subdivisions', 'degree'], 'is for --norm max only');
    }
    if (degree !== undefined) return runPolynomial(input, degree, options, context);
    if (subdivisions !== undefined) return runEstimate(input, subdivisions, options, context);
    return runEnclosure(input, options, context);
  },
};
