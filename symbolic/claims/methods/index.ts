import { analyticMethod } from './analytic/method.js';
import type { ClosedFormSearch, Method } from './method.js';
import { casesMethod } from './nodes/method.js';
import { polynomialClosedForm } from './polynomials/closed-form.js';
import { polynomialMethod } from './polynomials/method.js';
import { positivityMethod } from './positivity/method.js';
import { recurrenceClosedForm } from './recurrences/closed-form.js';
import { recurrenceMethod } from './recurrences/method.js';

/** The methods that are tried, in this order, where normal forms alone give no proof. */
export const METHODS: readonly Method[] = [
  casesMethod,
  positivityMethod,
  polynomialMethod,
  recurrenceMethod,
  analyticMethod,
];

export const CLOSED_FORM_SEARCHES: readonly ClosedFormSearch[] = [
  polynomialClosedForm,
  recurrenceClosedForm,
];
