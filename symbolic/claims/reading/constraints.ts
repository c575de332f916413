// Cuts a domain with conditions such as `m != n` or `n odd` into plain domains, in which every
// variable has a range in the earlier ones. Together these hold exactly the points that meet them.
import { InputError } from '../../base/errors.js';
import { requireAtMost } from '../../base/limits.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { isInteger, sign } from '../../algebra/rationals/rational.js';
import type { Value } from '../../expression/exact/atoms.js';
import { atPlace } from '../../expression/interpret.js';
import { build, type Expression } from '../../expression/syntax.js';
import { orNothing } from '../attempt.js';
import type { Bound, Comparison, Constraint, Domain, Parity, Variable } from '../claim.js';
import { changeVariable, Setting } from '../domain.js';
import { doubtAboutEnds } from '../goal.js';
import { SignProver } from '../signs/prover.js';

/** Plain domains into which the conditions of one claim may cut its domain. */
export const MOST_REGIONS = 256;

const refusal = (message: string): InputError => new InputError('unsupported', message);

/** An expression as a polynomial in the variables that are not fixed, with the last of them. */
function polynomialOf(
  domain: Domain,
  expression: Expression,
): { setting: Setting; value: Value; last?: Variable } {
  const setting = new Setting(domain);
  const { session } = setting;
  const { result: value, conditions } = session.collect(() => setting.value(expression));
  const names = session.atoms.variablesOf(value);
  const isPlain = session.atoms.in(value).every(({ variables }) => variables.size === 0);
  if (!isPlain || !value.isPolynomial() || conditions.length > 0 || doubtAboutEnds(setting))
    throw refusal('a condition, and the ends of the ranges that it cuts, must be polynomials');
  return { setting, value, last: domain.findLast(({ name }) => names.includes(name)) };
}

/** value = slope · (variable − root), for a constant slope. */
function solveFor(value: Value, name: string): { side: number; root: Value } {
  const slope = value.derivative(name);
  const exact = slope.asRational();
  if (!exact) {
    throw refusal(
      `a condition must be linear in its last variable, ${name}, with a rational factor; ` +
        `write a range for ${name} instead`,
    );
  }
  return { side: sign(exact), root: RationalFunction.variable(name).sub(value.div(slope)) };
}

/** Where `larger` exceeds `smaller`, or also equals it unless `isStrict`. */
function whereLarger(
  domain: Domain,
  larger: Expression,
  smaller: Expression,
  isStrict: boolean,
): Domain[] {
  const { setting, value, last } = polynomialOf(domain, build.subtract(larger, smaller));
  const [holds, fails] = isStrict
    ? (['positive', 'nonnegative'] as const)
    : (['nonnegative', 'positive'] as const);
  if (!last) return setting.session.isKnown(value, holds) ? [domain] : [];
  const prover = new SignProver(setting.session, setting.ranges);
  if (prover.shows(value, holds)) return [domain];
  if (prover.shows(value.neg(), fails)) return [];
  const { side, root } = solveFor(value, last.name);
  const bound = { at: setting.expression(root), isOpen: isStrict };
  return withBound(domain, last, side > 0 ? 'lower' : 'upper', bound).flatMap((part) =>
    withoutEmptyRanges(part, last.name),
  );
}

/** Of two bounds on one side, each applies where it is the tighter one. */
function withBound(
  domain: Domain,
  variable: Variable,
  end: 'lower' | 'upper',
  bound: Bound,
): Domain[] {
  const changed = changeVariable(domain, variable.name, { [end]: bound });
  const old = variable[end];
  if (!old) return [changed];
  const [high, low] = end === 'lower' ? [old.at, bound.at] : [bound.at, old.at];
  const oldWinsTies = old.isOpen || !bound.isOpen;
  return [
    ...whereLarger(domain, high, low, !oldWinsTies),
    ...whereLarger(changed, low, high, oldWinsTies),
  ];
}

/** Leaves out values of the earlier variables for which a range is empty. No point is lost. */
function withoutEmptyRanges(domain: Domain, name: string): Domain[] {
  const position = domain.findIndex((variable) => variable.name === name);
  const { lower, upper } = domain[position];
  if (!lower || !upper) return [domain];
  const earlier = domain.slice(0, position);
  const parts = orNothing(() =>
    whereLarger(earlier, upper.at, lower.at, lower.isOpen || upper.isOpen),
  );
  return (parts ?? [earlier]).map((part) => [...part, ...domain.slice(position)]);
}

function whereEqual(domain: Domain, left: Expression, right: Expression): Domain[] {
  const { setting, value, last } = polynomialOf(domain, build.subtract(left, right));
  if (!last) return setting.session.isKnown(value, 'nonzero') ? [] : [domain];
  const { root } = solveFor(value, last.name);
  if (last.isInteger && !setting.session.isIntegerValued(root)) {
    if (root.asRational()) return [];
    throw refusal(`solved for ${last.name}, this condition must give an integer`);
  }
  const fixed = setting.expression(root);
  const { lower, upper } = last;
  return [changeVariable(domain, last.name, { fixed })]
    .flatMap((part) => (lower ? whereLarger(part, fixed, lower.at, lower.isOpen) : [part]))
    .flatMap((part) => (upper ? whereLarger(part, upper.at, fixed, upper.isOpen) : [part]));
}

function whereTrue(domain: Domain, { left, relation, right }: Comparison): Domain[] {
  if (relation === '=') return whereEqual(domain, left, right);
  if (relation === '!=')
    return [...whereLarger(domain, left, right, true), ...whereLarger(domain, right, left, true)];
  const [larger, smaller] = relation.startsWith('>') ? [left, right] : [right, left];
  return whereLarger(domain, larger, smaller, relation.length === 1);
}

/**
 * Writes the last variable that matters as start + 2k, and as start + 1 + 2k, for a new integer k.
 * In each of the two parts the parity then depends on earlier variables alone.
 */
function whereParity(domain: Domain, parity: Parity, taken: ReadonlySet<string>): Domain[] {
  const { setting, value } = polynomialOf(domain, parity.of);
  const terms = value.numerator.terms();
  if (!setting.session.isIntegerValued(value) || !terms.every((t) => isInteger(t.coefficient)))
    throw refusal(`only integer variables with integer factors can be ${parity.parity}`);
  const odd = terms.filter(({ coefficient }) => coefficient.n % 2n === 1n);
  const names = value.numerator.variables.filter((_, axis) =>
    odd.some(({ exponents }) => exponents[axis] > 0),
  );
  const position = domain.findLastIndex(({ name }) => names.includes(name));
  if (position < 0) return (odd.length === 1) === (parity.parity === 'odd') ? [domain] : [];

  const variable = domain[position];
  const { lower } = setting.rangeOf(variable);
  const isAnchored = lower && !lower.isOpen && setting.session.isIntegerValued(lower.value);
  const half = unusedName(domain, taken);
  return [0, 1].flatMap((rest) => {
    const start = (isAnchored ? lower.value : RationalFunction.ZERO).add(RationalFunction.of(rest));
    const halve = (bound?: Bound): Bound | undefined =>
      bound && {
        ...bound,
        at: build.divide(build.subtract(bound.at, setting.expression(start)), build.number(2)),
      };
    const counter: Variable = {
      name: half,
      isInteger: true,
      lower: isAnchored ? { at: build.number(0), isOpen: false } : halve(variable.lower),
      upper: halve(variable.upper),
    };
    const fixed = setting.expression(start.add(RationalFunction.variable(half).scale(2)));
    const part = domain.toSpliced(position, 1, counter, { ...variable, fixed });
    return whereParity(part, parity, taken);
  });
}

function unusedName(domain: Domain, taken: ReadonlySet<string>): string {
  for (let attempt = 0; ; attempt++) {
    const name = ['k', 'j', 'l'][attempt] ?? `k${attempt - 2}`;
    if (!taken.has(name) && !domain.some((variable) => variable.name === name)) return name;
  }
}

/** @param taken The names in the claim, which a new variable must avoid. */
export function regionsOf(
  domain: Domain,
  constraints: readonly Constraint[],
  taken: ReadonlySet<string>,
): Domain[] {
  let regions = [domain];
  // Parities come last, since they would put halves into the other conditions.
  const inOrder = constraints.toSorted((a, b) => Number('parity' in a) - Number('parity' in b));
  for (const constraint of inOrder) {
    const { place } = 'parity' in constraint ? constraint.of : constraint.left;
    regions = atPlace(place, () => {
      const parts = regions.flatMap((region) =>
        'parity' in constraint
          ? whereParity(region, constraint, taken)
          : whereTrue(region, constraint),
      );
      requireAtMost('the number of parts of this domain', parts.length, MOST_REGIONS);
      return parts;
    });
  }
  return regions;
}
