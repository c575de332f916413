import * as certified from '../bounds/certified.js';
import * as errors from '../bounds/fujita/error.js';
import * as values from '../bounds/fujita/value.js';
import type * as problem from '../bounds/problem.js';
import * as nodal from '../bounds/view/nodal-values.js';
import { options, required } from './check.js';
import { guard } from './guard.js';
import { completed, type Completed } from './names.js';
import {
  array,
  callback,
  content,
  mesh,
  meshSource,
  number,
  optionalText,
  point,
  points,
  readOptions,
  real,
  text,
} from './values.js';

export type ValueProblem = Completed<problem.ValueProblem>;
export type ErrorProblem = Completed<problem.ErrorProblem>;
export type FujitaOptions = Completed<values.FujitaOptions>;
export type FujitaErrorOptions = Completed<errors.FujitaErrorOptions>;

const PROBLEM = { f: required(real), mesh: meshSource, n: number, progress: callback };
const VALUE = { ...PROBLEM, at: required(point), polygon: points };
const ERROR = { ...PROBLEM, values: array, region: points };
const FUJITA = { trial: text, degree: number, psi0: point };
/** One problem may go to each method, with all that `readNodalValues` returns. */
const SHARED = 'tolerance trial degree psi0 refine at values region warnings';

export const encloseValue = /* @__PURE__ */ guard(certified.encloseValue, () => [
  completed(options({ ...VALUE, tolerance: real }, SHARED)),
]);
export const encloseError = /* @__PURE__ */ guard(certified.encloseError, () => [
  completed(options({ ...ERROR, tolerance: real }, SHARED)),
]);
export const fujitaValue = /* @__PURE__ */ guard(values.fujitaValue, () => [
  completed(options({ ...VALUE, ...FUJITA }, SHARED)),
]);
export const fujitaError = /* @__PURE__ */ guard(errors.fujitaError, () => [
  completed(options({ ...ERROR, ...FUJITA, refine: number }, SHARED)),
]);
export const readNodalValues = /* @__PURE__ */ guard(nodal.readNodalValues, () => [
  content,
  optionalText,
  mesh,
  readOptions,
]);
