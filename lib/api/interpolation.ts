import * as inverse from '../interpolation/inverse-estimates.js';
import * as lebesgue from '../interpolation/lebesgue/lebesgue.js';
import type * as problem from '../interpolation/lebesgue/problem.js';
import * as nodeList from '../interpolation/lebesgue/view/node-list.js';
import * as lebesguePlot from '../interpolation/lebesgue/view/plot.js';
import type * as plan from '../interpolation/plan.js';
import * as studies from '../interpolation/study.js';
import * as views from '../interpolation/view/study.js';
import { dictionary, either, list, options, required, result } from './check.js';
import { guard } from './guard.js';
import {
  completed,
  offering,
  type Completed,
  type OperatorName,
  type StudyFormat,
} from './names.js';
import {
  array,
  boolean,
  callback,
  content,
  counts,
  meshSource,
  number,
  optionalText,
  point,
  readOptions,
  real,
  text,
} from './values.js';

export type InterpolationOptions = Completed<plan.InterpolationOptions>;
export type LebesgueOptions = Completed<problem.LebesgueOptions>;

export const interpolationStudy = /* @__PURE__ */ guard(studies.interpolationStudy, () => [
  offering<OperatorName>(text),
  completed(
    options({
      u: required(real),
      mesh: meshSource,
      dimension: number,
      n: counts,
      degrees: list(number),
      seminorms: list(options({ order: required(number), p: required(number) })),
      exact: boolean,
      constants: boolean,
      parameters: dictionary(real),
      progress: callback,
    }),
  ),
]);

const study = result('an InterpolationStudy', {
  rows: required(array),
  seminorms: required(array),
});

export const renderInterpolationStudy = /* @__PURE__ */ guard(
  views.renderInterpolationStudy,
  () => [study, offering<StudyFormat>(text), options({ exact: boolean })],
);
export const plotInterpolationStudy = /* @__PURE__ */ guard(
  views.plotInterpolationStudy,
  () => [study],
  'async',
);

export const lebesgueConstant = /* @__PURE__ */ guard(lebesgue.lebesgueConstant, () => [
  completed(
    options(
      {
        nodes: required(either(text, list(either(real, list(real))))),
        degree: number,
        cell: text,
        interval: point,
        tolerance: real,
        progress: callback,
      },
      'warnings at',
    ),
  ),
]);
export const plotLebesgueFunction = /* @__PURE__ */ guard(
  lebesguePlot.plotLebesgueFunction,
  () => [
    result('a LebesgueConstant', {
      lebesgueFunction: required(result('a Lebesgue function', { at: required(callback) })),
    }),
  ],
  'async',
);
export const readNodes = /* @__PURE__ */ guard(nodeList.readNodes, () => [
  content,
  optionalText,
  readOptions,
]);

export const inverseEstimate = /* @__PURE__ */ guard(inverse.inverseEstimate, () => [
  options({
    estimate: required(text),
    degree: required(number),
    order: number,
    digits: number,
    progress: callback,
  }),
]);
