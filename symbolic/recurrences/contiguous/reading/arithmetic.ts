// Quotients, powers and gamma functions, each shown to have a value at every point of the region.
import type { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { factorLinear } from '../../../algebra/roots/linear-factors.js';
import { unsupported } from '../../../expression/exact/conditions.js';
import { build, type Expression } from '../../../expression/syntax.js';
import { fromPolynomial } from '../../../expression/from-algebra.js';
import { asCount, Form, type Member } from '../forms/form.js';
import { gamma } from '../forms/gamma.js';
import { factorsOf, power, reciprocal } from '../forms/powers.js';
import { aboveZero, plus } from '../regions/inequalities.js';
import type { Region } from '../regions/region.js';
import { holdsBound, type Scope } from './scope.js';

/** How far below zero we look for the poles of Γ. */
const DEEPEST_POLE = 4;

const mayVanish = (): Error =>
  unsupported('cannot show on the whole domain that a divisor is not zero');

function isGeneric(region: Region, value: Polynomial): boolean {
  return region.varies(value, (name) => region.isIndeterminate(name));
}

function requireInverse({ ledger }: Scope, expression: Expression): void {
  ledger.obligations.push({ kind: 'divide', dividend: build.number(1), divisor: expression });
}

function requireNonzeroPolynomial(scope: Scope, given: Polynomial): void {
  const { region } = scope;
  const value = region.located(given);
  if (!value || value.isZero()) throw mayVanish();
  for (const { polynomial: factor } of factorLinear(value).factors) {
    if (region.isNonzero(factor)) continue;
    if (holdsBound(factor)) throw mayVanish();
    if (region.isDiscrete(factor) && factor.degree() === 1) {
      if (region.isZero(factor)) throw mayVanish();
    } else if (!isGeneric(region, factor) && !region.showsAfterCuts(aboveZero(factor))) {
      requireInverse(scope, fromPolynomial(factor));
    }
  }
}

/** Shows that Γ(u) has no pole. Where u is discrete, its form was built only if it has none. */
function requireNoPole({ region, ledger }: Scope, u: Polynomial): void {
  if (region.isDiscrete(u) || isGeneric(region, u) || region.showsAfterCuts(aboveZero(u))) return;
  for (let shift = 0; shift <= DEEPEST_POLE && region.isNonzero(plus(u, shift)); shift++) {
    if (region.shows(aboveZero(plus(u, shift)))) return;
  }
  ledger.obligations.push(build.call('gamma', fromPolynomial(u)));
}

/** A member is not the zero polynomial if its value at an end is not zero. */
function isAlmostNowhereZero(region: Region, { parameters, argument, family }: Member): boolean {
  const polynomial = argument.asPolynomial();
  const x = polynomial && region.located(polynomial);
  if (!x || holdsBound(x) || !isGeneric(region, x)) return false;
  if (parameters.some(({ variables }) => variables.some((name) => x.variables.includes(name))))
    return false;
  return (
    family !== 'jacobi' ||
    parameters.some((p) => region.shows(aboveZero(plus(p, 1))) || isGeneric(region, p))
  );
}

/** 1 / divisor. A continuous function is nowhere zero if its form is finite and nowhere zero. */
export function checkedInverse(scope: Scope, divisor: Form): Form {
  if (divisor.isZero()) throw mayVanish();
  if (holdsBound(divisor)) scope.ledger.singularities++;
  const term = divisor.single;
  for (const { polynomial } of factorsOf(term.coefficient))
    requireNonzeroPolynomial(scope, polynomial);
  for (const { base } of term.factors) {
    if (base.kind === 'polynomial') requireNonzeroPolynomial(scope, base.value);
    if (base.kind === 'gamma') requireNoPole(scope, base.value);
    if (base.kind === 'opaque') requireInverse(scope, base.expression);
    if (base.kind === 'member' && !isAlmostNowhereZero(scope.region, base.member))
      throw mayVanish();
  }
  return reciprocal(term);
}

export function checkedPower(scope: Scope, base: Form, exponent: Polynomial): Form {
  const { region } = scope;
  const count = asCount(exponent);
  if (count !== undefined)
    return count < 0 ? checkedInverse(scope, base).pow(-count) : base.pow(count);
  const isNumber = !base.isZero() && base.asRationalFunction()?.asRational() !== undefined;
  if (region.isWhole(exponent)) {
    if (!isNumber && !region.isAtLeast(exponent, 0)) checkedInverse(scope, base);
  } else {
    if (holdsBound(base)) scope.ledger.singularities++;
    // At a zero of its base a power is continuous only with a positive exponent, and is not smooth.
    const isDifferentiated = base.variables.some((name) => region.parts.points.has(name));
    if (isDifferentiated || !region.showsAfterCuts(aboveZero(exponent)))
      checkedInverse(scope, base);
  }
  return power(region, base, exponent);
}

export function checkedGamma(scope: Scope, u: Polynomial): Form {
  const form = gamma(scope.region, u);
  requireNoPole(scope, u);
  return form;
}
