import * as catalogue from '../../symbolic/claims/catalogue.js';
import * as opinions from '../../symbolic/claims/second-opinion/second-opinion.js';
import * as claims from '../../symbolic/claims/verify.js';
import * as documents from '../../symbolic/latex/document.js';
import { DOCUMENT_FORMATS } from '../../symbolic/latex/source/formats.js';
import * as closedForms from '../numeric/closed-forms.js';
import * as expressions from '../numeric/expressions.js';
import { options } from './check.js';
import { guard } from './guard.js';
import { boolean, callback, number, oneOf, real, text } from './values.js';

export const parseExpression = /* @__PURE__ */ guard(expressions.parseExpression, () => [text]);
export const printExpression = /* @__PURE__ */ guard(expressions.printExpression, () => [real]);
export const printLatex = /* @__PURE__ */ guard(expressions.printLatex, () => [real]);
export const evaluate = /* @__PURE__ */ guard(expressions.evaluate, () => [real]);
export const findClosedForm = /* @__PURE__ */ guard(closedForms.findClosedForm, () => [real]);
export const toRational = /* @__PURE__ */ guard(expressions.toRational, () => [real]);
export const toDouble = /* @__PURE__ */ guard(expressions.toDouble, () => [real]);
export const encloseInDecimals = /* @__PURE__ */ guard(expressions.encloseInDecimals, () => [
  real,
  number,
]);

export const verify = /* @__PURE__ */ guard(claims.verify, () => [
  text,
  options({
    origin: text,
    timeLimit: number,
    explain: boolean,
    onError: callback,
    progress: callback,
  }),
]);
export const verifyDocument = /* @__PURE__ */ guard(documents.verifyDocument, () => [
  text,
  options({
    file: text,
    format: oneOf('format', DOCUMENT_FORMATS),
    notation: text,
    readInput: callback,
    timeLimit: number,
    explain: boolean,
    progress: callback,
  }),
]);
export const secondOpinions = /* @__PURE__ */ guard(
  opinions.secondOpinions,
  () => [text, callback],
  'async',
);
export const paperClaims = /* @__PURE__ */ guard(catalogue.paperClaims, () => [
  oneOf('paper', catalogue.SHIPPED_FILES),
]);
