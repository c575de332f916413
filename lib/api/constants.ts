import * as enclose from '../constants/enclose.js';
import * as morley from '../constants/morley/estimate.js';
import * as polynomial from '../constants/polynomial-bound.js';
import * as sweep from '../constants/sweep.js';
import * as plots from '../constants/view/plot.js';
import * as sweepFile from '../constants/view/sweep-file.js';
import * as sweepPlot from '../constants/view/sweep-plot.js';
import { list, options, required, result } from './check.js';
import { guard } from './guard.js';
import { completed, type Completed } from './names.js';
import { array, callback, content, number, optionalText, points, real, text } from './values.js';

export type ConstantOptions = Completed<enclose.ConstantOptions>;
export type SweepOptions = Completed<sweep.SweepOptions>;

const triangle = options({ vertices: points, theta: real, alpha: real, h: real }, 'at');
const SEARCH = { norm: text, tolerance: real, progress: callback };

export const encloseConstant = /* @__PURE__ */ guard(enclose.encloseConstant, () => [
  triangle,
  completed(options(SEARCH)),
]);
export const estimateConstant = /* @__PURE__ */ guard(morley.estimateConstant, () => [
  triangle,
  options({ subdivisions: required(number), progress: callback }),
]);
export const polynomialLowerBound = /* @__PURE__ */ guard(polynomial.polynomialLowerBound, () => [
  triangle,
  options({ degree: required(number), progress: callback }),
]);
export const plotConstantConvergence = /* @__PURE__ */ guard(
  plots.plotConstantConvergence,
  () => [result('a ConstantResult', { history: required(array), norm: text })],
  'async',
);
export const plotExtremalFunction = /* @__PURE__ */ guard(
  plots.plotExtremalFunction,
  () => [
    result('a result with an extremal function', {
      extremal: required(result('an ExtremalFunction', { at: required(callback) })),
    }),
  ],
  'async',
);

const TASK = {
  x: required(text),
  y: required(text),
  norm: required(text),
  tolerance: required(number),
};
const sweepPoint = result('a SweepPoint', {
  ...TASK,
  lower: required(text),
  upper: required(text),
});

export const sweepConstant = /* @__PURE__ */ guard(
  sweep.sweepConstant,
  () => [
    completed(
      options({
        ...SEARCH,
        step: real,
        window: points,
        shard: options({ index: required(number), count: required(number) }),
        known: list(sweepPoint),
        runner: callback,
        concurrency: number,
        onPoint: callback,
      }),
    ),
  ],
  'async',
);
export const computeSweepPoint = /* @__PURE__ */ guard(sweep.computeSweepPoint, () => [
  result('a SweepTask', TASK),
]);
export const readSweep = /* @__PURE__ */ guard(sweepFile.readSweep, () => [content, optionalText]);
export const writeSweepPoint = /* @__PURE__ */ guard(sweepFile.writeSweepPoint, () => [sweepPoint]);
export const plotSweep = /* @__PURE__ */ guard(
  sweepPlot.plotSweep,
  () => [result('a SweepResult', { grid: required(list(array)), norm: text })],
  'async',
);
