import * as nedelec from '../fem/studies/nedelec.js';
import * as poisson from '../fem/studies/poisson.js';
import * as solutions from '../fem/view/solution.js';
import * as views from '../fem/view/tables.js';
import { either, list, options, required, result } from './check.js';
import { guard } from './guard.js';
import { completed, offering, type Completed, type StudyFormat } from './names.js';
import {
  array,
  boolean,
  callback,
  counts,
  mesh,
  meshSource,
  number,
  point,
  real,
  text,
} from './values.js';

export type PoissonStudyOptions = Completed<poisson.PoissonStudyOptions>;
export type LiStudyOptions = Completed<poisson.LiStudyOptions>;
export type NedelecStudyOptions = Completed<nedelec.NedelecStudyOptions>;

const SERIES = { dimension: number, n: counts, progress: callback };
const METHOD = { ...SERIES, element: text, nodes: text, solver: text, exact: boolean };
const B = either(real, list(list(real)));

export const poissonStudy = /* @__PURE__ */ guard(poisson.poissonStudy, () => [
  completed(options({ ...METHOD, mesh: meshSource, u: real, f: real, g: real, B })),
]);
export const liStudy = /* @__PURE__ */ guard(poisson.liStudy, () => [completed(options(METHOD))]);
export const nedelecStudy = /* @__PURE__ */ guard(nedelec.nedelecStudy, () => [
  completed(options({ ...SERIES, mesh: meshSource, field: required(point), B })),
]);

const study = result('a study', {
  rows: required(list(result('a row of a study', { orders: required(result('an object', {})) }))),
});
const format = offering<StudyFormat>(text);
const plotOptions = options({ title: text });

export const renderPoissonStudy = /* @__PURE__ */ guard(views.renderPoissonStudy, () => [
  study,
  format,
]);
export const renderNedelecStudy = /* @__PURE__ */ guard(views.renderNedelecStudy, () => [
  study,
  format,
]);
export const plotPoissonStudy = /* @__PURE__ */ guard(
  views.plotPoissonStudy,
  () => [study, plotOptions],
  'async',
);
export const plotNedelecStudy = /* @__PURE__ */ guard(
  views.plotNedelecStudy,
  () => [study, plotOptions],
  'async',
);
export const writeSolution = /* @__PURE__ */ guard(
  solutions.writeSolution,
  () => [
    result('the solution of a study', { mesh: required(mesh), values: required(array) }),
    offering<solutions.SolutionFormat>(text),
  ],
  'async',
);
