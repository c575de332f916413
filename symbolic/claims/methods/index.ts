import type { ClosedFormSearch, Method } from './method.js';
import { polynomialClosedForm } from './polynomials/closed-form.js';
import { polynomialMethod } from './polynomials/method.js';

/** The methods that are tried, in this order, where normal forms alone give no proof. */
export const METHODS: readonly Method[] = [polynomialMethod];

export const CLOSED_FORM_SEARCHES: readonly ClosedFormSearch[] = [polynomialClosedForm];
