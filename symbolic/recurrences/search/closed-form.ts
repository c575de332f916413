// Candidates for closed forms. Nothing here is proved.
import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { tryDivide } from '../../algebra/polynomials/division.js';
import { factorsOf } from '../proof/factors.js';
import { NormalForm } from '../proof/normal-form.js';
import { product } from '../proof/reading/factorials.js';
import { reciprocal } from '../proof/reading/values.js';
import { plus, slopeOf, type Region } from '../proof/region.js';
import { requireNonzero, requireRegular, withoutVanishing } from '../proof/regular.js';
import {
  add,
  constant,
  multiply,
  ofAtom,
  scale,
  shiftOf,
  substitute,
  subtract,
  sum,
  sumsIn,
  type Sequence,
  type SumAtom,
} from '../proof/terms.js';
import { findCombination } from './combination.js';
import { shifted } from './denominators.js';
import { directionsFor } from './derive.js';
import { tidied, withPolesAbsorbed } from './poles.js';
import { SumReducer } from './sum-reducer.js';

const { quotient } = RationalFunction;

const INDEX = 'j#closed#';

/** A sum like a harmonic number, which may stay in a closed form. */
export function isPlainSum({ index, body }: SumAtom): boolean {
  return body.every(
    ({ coefficient, factors }) =>
      factors.length === 0 && coefficient.variables.every((name) => name === index),
  );
}

const withSums = (terms: Sequence): Sequence =>
  terms.filter((term) => !sumsIn([term]).every(isPlainSum));

/** The least value of a variable, if one linear form gives it. */
function firstValue(variable: string, region: Region): Polynomial | undefined {
  const n = Polynomial.variable(variable);
  const starts = region.forms.filter((form) => slopeOf(form, variable) === 1n);
  return starts
    .map((form) => n.sub(form))
    .find((first) =>
      region.substitute({ [variable]: first }).forms.every((form) => region.implies(form)),
    );
}

/** Solves E(n + 1) = r(n) E(n) + t(n), if the terms E satisfy such a recurrence with simpler t. */
function solveFirstOrder(terms: Sequence, region: Region, variable: string): Sequence | undefined {
  const [reducer, normalForm] = [new SumReducer(new Map()), new NormalForm()];
  const [here, next] = [0, 1].map((offset) =>
    reducer.reduce(substitute(terms, shiftOf(variable, offset)), region, normalForm),
  );
  const [ratio] = findCombination([withSums(here)], withSums(next)) ?? [];
  if (!ratio) return undefined;
  const rest = withPolesAbsorbed(subtract(next, scale(here, ratio)), region);
  if (ratio.isZero()) return substitute(rest, shiftOf(variable, -1));
  // A polynomial factor p of E shows in the ratio as p(n + 1)/p(n), and need not split.
  const outer = factorsOf(ratio.denominator)
    .filter(({ polynomial }) => tryDivide(ratio.numerator, shifted(polynomial, variable, 1)))
    .reduce((total, { polynomial }) => total.mul(polynomial), Polynomial.ONE);
  for (const part of [ratio.numerator, ratio.denominator]) requireNonzero(part, region);
  requireRegular(rest, region);

  const first = firstValue(variable, region);
  const initial =
    first &&
    closedSequence(
      substitute(terms, { [variable]: first }),
      region.substitute({ [variable]: first }),
    );
  if (!first || !initial) return undefined;
  const [n, j] = [variable, INDEX].map((name) => Polynomial.variable(name));
  const inner = ratio.mul(quotient(outer, shifted(outer, variable, 1)));
  const ratios = substitute(constant(inner), { [variable]: j });
  const solution = scale(
    product(ratios, INDEX, first, n.sub(first), region),
    quotient(outer, outer.substitute({ [variable]: first })),
  );
  const step = multiply(rest, reciprocal(substitute(solution, shiftOf(variable, 1)), region));
  const body = substitute(new NormalForm().of(step), { [variable]: j });
  const steps = sum({
    kind: 'sum',
    index: INDEX,
    label: 'j',
    lower: first,
    upper: plus(n, -1),
    body,
  });
  const value = new SumReducer(new Map()).reduce(
    multiply(solution, add(initial, steps)),
    region,
    new NormalForm(),
  );
  return withSums(value).length === 0 ? value : undefined;
}

const withoutOffset = (form: Polynomial): Polynomial =>
  form.sub(Polynomial.constant(form.constantTerm()));

/** Through P_n, P_(n+1) and the harmonic numbers up to n, and not their neighbours. */
function inCustomaryAtoms(terms: Sequence, region: Region): Sequence {
  const [reducer, normalForm] = [new SumReducer(new Map()), new NormalForm()];
  for (const { atom } of terms.flatMap(({ factors }) => factors)) {
    if (atom.kind === 'member') {
      const degree = withoutOffset(atom.degree);
      if (region.implies(degree)) normalForm.of(ofAtom({ ...atom, degree }));
    } else if (atom.kind === 'sum') {
      const body = constant(RationalFunction.variable(atom.index).inverse());
      const lower = plus(withoutOffset(atom.lower), 1);
      reducer.nextRelation(
        ofAtom({ ...atom, lower, upper: withoutOffset(atom.upper), body }),
        region,
      );
    }
  }
  return reducer.reduce(terms, region, normalForm, false);
}

/** The terms without sums other than plain ones. Throws `NeedsCases` if the region must be smaller. */
export function closedSequence(terms: Sequence, region: Region): Sequence | undefined {
  let value: Sequence | undefined = new SumReducer(new Map()).reduce(
    terms,
    region,
    new NormalForm(),
  );
  if (withSums(value).length > 0) {
    value = undefined;
    for (const { variable } of directionsFor(terms, region))
      value ??= solveFirstOrder(terms, region, variable);
  }
  if (!value) return undefined;
  value = withoutVanishing(withPolesAbsorbed(inCustomaryAtoms(value, region), region), region);
  requireRegular(value, region);
  // The language has no 1/m! for m < 0.
  for (const { atom } of value.flatMap(({ factors }) => factors))
    requireRegular(ofAtom(atom), region);
  return value.map((term) => tidied(term, region));
}
