import type Fraction from 'fraction.js';

/** Exact arithmetic on values of type T, for code that serves rationals and rational functions. */
export interface Field<T> {
  readonly zero: T;
  readonly one: T;
  fromRational(value: Fraction): T;
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  div(a: T, b: T): T;
  neg(a: T): T;
  isZero(a: T): boolean;
}
