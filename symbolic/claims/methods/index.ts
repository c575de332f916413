import type { Method } from './method.js';

/** The methods that are tried, in this order, where normal forms alone give no proof. */
export const METHODS: readonly Method[] = [];
