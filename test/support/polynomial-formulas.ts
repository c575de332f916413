// Random formulas that are polynomials in their real variables. Each comes with its own evaluator
// in plain fraction.js, which integrates and differentiates by interpolation. It shares no code
// with the product.
import fc from 'fast-check';
import Fraction from 'fraction.js';

export interface Formula {
  text: string;
  /** A bound on the total degree in the real variables. */
  degree: number;
  /** The variables that it uses and does not bind. */
  free: string[];
  at(point: Record<string, Fraction>): Fraction;
}

const F = (top, bottom = 1) => new Fraction(top, bottom);
const addUp = (terms) => terms.reduce((total, term) => total.add(term), F(0));

/** The coefficients of a polynomial, from its values at 0, 1, ..., degree, by Newton's form. */
export function coefficientsOf(f: (x: Fraction) => Fraction, degree: number): Fraction[] {
  const table = Array.from({ length: degree + 1 }, (_, x) => f(F(x)));
  for (let order = 1; order <= degree; order++) {
    for (let x = degree; x >= order; x--) table[x] = table[x].sub(table[x - 1]).div(order);
  }
  return table.reduceRight(
    (p, difference, node) => [difference, ...p].map((c, k) => c.sub((p[k] ?? F(0)).mul(node))),
    [],
  );
}

export function integralOf(f, degree: number, from: Fraction, to: Fraction): Fraction {
  return addUp(
    coefficientsOf(f, degree).map((c, k) => c.mul(to.pow(k + 1).sub(from.pow(k + 1))).div(k + 1)),
  );
}

export const variable = (name: string): Formula => ({
  text: name,
  degree: name === 'n' ? 0 : 1,
  free: [name],
  at: (point) => point[name],
});

const constant = (top: number, bottom: number): Formula => ({
  text: `(${top}/${bottom})`,
  degree: 0,
  free: [],
  at: () => F(top, bottom),
});

const without = (names, name) => names.filter((other) => other !== name);

export const combine = (sign: '+' | '*', a: Formula, b: Formula): Formula => ({
  text: `(${a.text} ${sign} ${b.text})`,
  degree: sign === '+' ? Math.max(a.degree, b.degree) : a.degree + b.degree,
  free: [...a.free, ...b.free],
  at: (point) => a.at(point)[sign === '+' ? 'add' : 'mul'](b.at(point)),
});

export const integral = (f: Formula, x: string, from: Formula, to: Formula): Formula => ({
  text: `integrate(${f.text}, ${x}, ${from.text}, ${to.text})`,
  degree: f.degree + 1,
  free: [...without(f.free, x), ...from.free, ...to.free],
  at: (point) =>
    integralOf((t) => f.at({ ...point, [x]: t }), f.degree, from.at(point), to.at(point)),
});

const derivative = (f: Formula, x: string): Formula => ({
  text: `diff(${f.text}, ${x})`,
  degree: f.degree,
  free: [...f.free, x],
  at: (point) =>
    coefficientsOf((h) => f.at({ ...point, [x]: point[x].add(h) }), f.degree)[1] ?? F(0),
});

/** Over the integers from `from` to (n + shift)/2. */
export const sum = (f: Formula, i: string, from: Formula, shift: number): Formula => ({
  text: `sum(${f.text}, ${i}, ${from.text}, (n + ${shift})/2)`,
  degree: f.degree,
  free: [...without(f.free, i), 'n'],
  at(point) {
    const integers = Array.from({ length: 20 }, (_, k) => F(k - 8));
    const inside = integers.filter(
      (k) => k.gte(from.at(point)) && k.mul(2).lte(point.n.add(shift)),
    );
    return addUp(inside.map((k) => f.at({ ...point, [i]: k })));
  },
});

export const REAL_NAMES = ['x', 'y', 't'];

export const constants = fc
  .tuple(fc.integer({ min: -3, max: 3 }), fc.integer({ min: 1, max: 3 }))
  .map(([top, bottom]) => constant(top, bottom));

export const names = fc.constantFrom(...REAL_NAMES);

export const leaves = fc.oneof(
  constants,
  fc.constantFrom(...REAL_NAMES, 'n').map(variable),
  names.map(variable),
);

export const { formulas } = fc.letrec((tie) => {
  const inner = tie('formulas');
  return {
    formulas: fc.oneof(
      { maxDepth: 3 },
      leaves,
      fc.tuple(fc.constantFrom('+', '*'), inner, inner).map((parts) => combine(...parts)),
      fc.tuple(inner, names, constants, leaves).map((parts) => integral(...parts)),
      fc.tuple(inner, names).map((parts) => derivative(...parts)),
      fc.tuple(inner, names, constants, fc.nat(3)).map((parts) => sum(...parts)),
    ),
  };
}) as { formulas: fc.Arbitrary<Formula> };
