// A sequence is a sum of terms. A term is a rational function, times powers base^n of the integer
// variables n, times powers of atoms: Gamma functions, orthogonal polynomials and finite sums.
import { checkpoint, requireAtMost, requireWithinLimit } from '../../base/limits.js';
import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { factorial } from '../../algebra/rationals/integer.js';
import { ORTHOGONAL_FAMILIES, type OrthogonalFamilyName } from '../../orthogonal/families.js';
import { RECURRENCE_LIMITS } from './limits.js';
import { asInteger, plus, slopeOf, Unjustified } from './region.js';

const { ONE, of } = RationalFunction;

export interface GammaAtom {
  readonly kind: 'gamma';
  readonly argument: Polynomial;
}

export interface MemberAtom {
  readonly kind: 'member';
  readonly family: OrthogonalFamilyName;
  readonly degree: Polynomial;
  readonly parameters: readonly Polynomial[];
  readonly argument: RationalFunction;
}

export interface SumAtom {
  readonly kind: 'sum';
  /** `#1` for a sum without inner sums, `#2` for one around those, and so on. */
  readonly index: string;
  /** What the user called the index. */
  readonly label: string;
  readonly lower: Polynomial;
  readonly upper: Polynomial;
  readonly body: Sequence;
}

export type Atom = GammaAtom | MemberAtom | SumAtom;

export interface Term {
  readonly coefficient: RationalFunction;
  /** Whether the term has the factor i. Sines and cosines are written as complex powers. */
  readonly isImaginary: boolean;
  /** For an integer variable n, the base b of the factor b^n. It holds parameters only. */
  readonly bases: Readonly<Record<string, RationalFunction>>;
  readonly factors: readonly { readonly atom: Atom; readonly power: number }[];
}

export type Sequence = readonly Term[];

/** Linear forms with integer coefficients, to stand for integer variables. */
export type Substitution = Readonly<Record<string, Polynomial>>;

export const UNIT: Term = { coefficient: ONE, isImaginary: false, bases: {}, factors: [] };

const keys = new WeakMap<Atom, string>();

/** A text that two atoms share only if they are the same function. */
export function atomKey(atom: Atom): string {
  if (!keys.has(atom)) keys.set(atom, `${atom.kind}(${partsOf(atom).join(';')})`);
  return keys.get(atom) as string;
}

function partsOf(atom: Atom): unknown[] {
  if (atom.kind === 'gamma') return [atom.argument];
  if (atom.kind === 'member') return [atom.family, atom.degree, ...atom.parameters, atom.argument];
  const body = atom.body.map((term) => `(${term.coefficient})${monomialKey(term)}`);
  return [atom.index, atom.lower, atom.upper, ...body.sort()];
}

/** The same for a term without its coefficient. */
export function monomialKey({ isImaginary, bases, factors }: Term): string {
  const powers = Object.entries(bases).map(([name, base]) => `(${base})^${name}`);
  const atoms = factors.map(({ atom, power }) => `${atomKey(atom)}^${power}`);
  return [isImaginary ? 'i' : '', ...[...powers, ...atoms].sort()].join('*');
}

export function add(...parts: Sequence[]): Sequence {
  const alike = new Map<string, Term[]>();
  for (const term of parts.flat()) {
    const key = monomialKey(term);
    alike.set(key, [...(alike.get(key) ?? []), term]);
  }
  return [...alike.values()].flatMap((terms) => {
    checkpoint();
    const coefficient = RationalFunction.sum(terms.map((term) => term.coefficient));
    return coefficient.isZero() ? [] : [{ ...terms[0], coefficient }];
  });
}

export function scale(terms: Sequence, factor: RationalFunction): Sequence {
  if (factor.isZero()) return [];
  return terms.map((term) => ({ ...term, coefficient: term.coefficient.mul(factor) }));
}

export const constant = (value: RationalFunction): Sequence => scale([UNIT], value);
export const subtract = (a: Sequence, b: Sequence): Sequence => add(a, scale(b, ONE.neg()));

function multiplyTerms(a: Term, b: Term): Term {
  const bases = new Map(Object.entries(a.bases));
  for (const [name, base] of Object.entries(b.bases))
    bases.set(name, base.mul(bases.get(name) ?? ONE));
  const factors = new Map(a.factors.map((factor) => [atomKey(factor.atom), factor]));
  for (const { atom, power } of b.factors)
    factors.set(atomKey(atom), { atom, power: power + (factors.get(atomKey(atom))?.power ?? 0) });
  const coefficient = b.coefficient === ONE ? a.coefficient : a.coefficient.mul(b.coefficient);
  return {
    coefficient: a.isImaginary && b.isImaginary ? coefficient.neg() : coefficient,
    isImaginary: a.isImaginary !== b.isImaginary,
    bases: Object.fromEntries([...bases].filter(([, base]) => !base.equals(ONE))),
    factors: [...factors.values()].filter(({ power }) => power !== 0),
  };
}

export function multiply(...parts: Sequence[]): Sequence {
  return parts.reduce(
    (product, part) => {
      requireAtMost('the number of terms', product.length * part.length, RECURRENCE_LIMITS.terms);
      const terms = product.flatMap((a) => part.map((b) => multiplyTerms(a, b)));
      return terms.length > 1 ? add(terms) : terms;
    },
    [UNIT],
  );
}

/** To a power ≥ 0. */
export function raise(terms: Sequence, power: number): Sequence {
  requireWithinLimit('degree', power);
  return multiply(...new Array<Sequence>(power).fill(terms));
}

export const ofAtom = (atom: Atom, power = 1): Sequence => [
  { ...UNIT, factors: [{ atom, power }] },
];

/** base^exponent, for a base that is not zero and a linear form with integer coefficients. */
export function geometric(base: RationalFunction, exponent: Polynomial): Sequence {
  const power = (count: bigint): RationalFunction => base.pow(Number(count));
  const bases = exponent.variables.map((name) => [name, power(slopeOf(exponent, name))] as const);
  const { s, n } = exponent.constantTerm();
  return multiply([{ ...UNIT, coefficient: power(s * n), bases: Object.fromEntries(bases) }]);
}

/** Γ(argument)^power. The function 1/Γ is entire, with zeros at 0, -1, -2, ... */
export function gamma(argument: Polynomial, power = 1): Sequence {
  const given = asInteger(argument);
  if (given === undefined) return ofAtom({ kind: 'gamma', argument }, power);
  if (given > 0) return constant(of(factorial(given - 1)).pow(power));
  if (power > 0) throw new Unjustified('a factorial has a pole');
  return [];
}

/** A member of a family of orthogonal polynomials. It is written out if its degree is given. */
export function member(atom: MemberAtom): Sequence {
  const degree = asInteger(atom.degree);
  if (degree === undefined) return ofAtom(atom);
  requireAtMost('a degree', degree, RECURRENCE_LIMITS.writtenOut);
  const polynomial = ORTHOGONAL_FAMILIES[atom.family].polynomial(degree, atom.parameters, '#x');
  return constant(of(polynomial).substitute({ '#x': atom.argument }));
}

/** The sums that are factors of the terms. */
export function sumsIn(terms: Sequence): SumAtom[] {
  return terms.flatMap(({ factors }) =>
    factors.flatMap(({ atom }) => (atom.kind === 'sum' ? [atom] : [])),
  );
}

/** A sum, with `values` put into its body. It is written out if its length is given. */
export function sum(atom: SumAtom, values: Substitution = {}): Sequence {
  const { lower, upper, body } = atom;
  const at = (point: Polynomial): Sequence => substitute(body, { ...values, [atom.index]: point });
  const length = asInteger(plus(upper.sub(lower), 1));
  if (length !== undefined) {
    requireAtMost('the length of a sum', length, RECURRENCE_LIMITS.writtenOut);
    return add(...Array.from({ length }, (_, step) => at(plus(lower, step))));
  }
  // An index is numbered above those of the inner sums and below those of the outer ones.
  const index = `#${1 + Math.max(0, ...sumsIn(body).map((inner) => Number(inner.index.slice(1))))}`;
  const renamed = at(Polynomial.variable(index));
  return renamed.length === 0 ? [] : ofAtom({ ...atom, index, body: renamed });
}

function substituteAtom(atom: Atom, power: number, values: Substitution): Sequence {
  const put = (form: Polynomial): Polynomial => form.substitute(values);
  if (atom.kind === 'gamma') return gamma(put(atom.argument), power);
  const once =
    atom.kind === 'member'
      ? member({ ...atom, degree: put(atom.degree), parameters: atom.parameters.map(put) })
      : sum({ ...atom, lower: put(atom.lower), upper: put(atom.upper) }, values);
  return raise(once, power);
}

/** Replaces integer variables, all at once. */
export function substitute(terms: Sequence, values: Substitution): Sequence {
  // A shift keeps a fraction in lowest terms.
  const isShift = Object.entries(values).every(([name, form]) =>
    form.sub(Polynomial.variable(name)).isConstant(),
  );
  const fraction = isShift ? RationalFunction.fromCoprime : RationalFunction.quotient;
  const substituted = terms.map(({ coefficient, isImaginary, bases, factors }) => {
    const [above, below] = [coefficient.numerator, coefficient.denominator].map((part) =>
      part.substitute(values),
    );
    return multiply(
      scale([{ ...UNIT, isImaginary }], fraction(above, below)),
      ...Object.entries(bases).map(([name, base]) =>
        geometric(base, Polynomial.variable(name).substitute(values)),
      ),
      ...factors.map(({ atom, power }) => substituteAtom(atom, power, values)),
    );
  });
  return add(...substituted);
}

/** A substitution, followed by that of `form` for the variable `name`. */
export function composed(first: Substitution, name: string, form: Polynomial): Substitution {
  return Object.fromEntries(
    Object.entries(first).map(([key, value]) => [key, value.substitute({ [name]: form })]),
  );
}

/** The substitution n → n + offset. */
export const shiftOf = (name: string, offset: number): Substitution => ({
  [name]: plus(Polynomial.variable(name), offset),
});
