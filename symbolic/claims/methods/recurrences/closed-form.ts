import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import { rational, sign } from '../../../algebra/rationals/rational.js';
import { isOrthogonalFamily } from '../../../orthogonal/families.js';
import { fromPolynomial } from '../../../expression/from-algebra.js';
import { build, children, type Expression } from '../../../expression/syntax.js';
import { findNode, freeVariables, substituteVariables } from '../../../expression/variables.js';
import { withoutBinders } from '../../../recurrences/proof/reading/binders.js';
import { readSequence } from '../../../recurrences/proof/reading/read.js';
import { NeedsCases, plus, Region, slopeOf } from '../../../recurrences/proof/region.js';
import {
  gamma,
  geometric,
  multiply,
  ofAtom,
  type Sequence,
  type Term,
} from '../../../recurrences/proof/terms.js';
import { NormalForm } from '../../../recurrences/proof/normal-form.js';
import { closedSequence } from '../../../recurrences/search/closed-form.js';
import { findDerivation } from '../../../recurrences/search/derive.js';
import { Writer } from '../../../recurrences/write.js';
import { attempt, orNothing } from '../../attempt.js';
import type { Bound, Domain } from '../../claim.js';
import { Setting } from '../../domain.js';

/** How often the region may be made smaller to avoid an exceptional case. */
const MOST_CUTS = 12;

const LATER_STARTS = [1, 2, 3, 4];

const callsIn = (node: Expression): Extract<Expression, { kind: 'call' }>[] => [
  ...(node.kind === 'call' ? [node] : []),
  ...children(node).flatMap(callsIn),
];

/** The free variables in limits and orders, and then those in degrees and counts. */
function integerVariables(expression: Expression): { limits: string[]; all: string[] } {
  const among = (parts: readonly Expression[]): string[] =>
    [...new Set(parts.flatMap(freeVariables))].filter((name) =>
      freeVariables(expression).includes(name),
    );
  const calls = callsIn(expression);
  const limits = calls.flatMap(({ name, args }) =>
    ['sum', 'product', 'diff'].includes(name) ? args.slice(2) : [],
  );
  const counts = calls.flatMap(({ name, args }) =>
    isOrthogonalFamily(name)
      ? [args[0]]
      : ['binomial', 'pochhammer'].includes(name)
        ? [args[1]]
        : [],
  );
  return { limits: among(limits), all: among([...limits, ...counts]) };
}

const exponentVariables = (node: Expression): string[] => [
  ...(node.kind === 'power' ? freeVariables(node.exponent) : []),
  ...children(node).flatMap(exponentVariables),
];

/** Each form bounds the last of its variables. */
function domainOf(region: Region): Domain | undefined {
  const { variables } = region;
  let forms = region.forms.filter((form) => !form.isConstant());
  for (const form of forms) {
    const others = forms.filter((other) => other !== form);
    if (new Region(variables, others).implies(form)) forms = others;
  }
  const used = new Set<Polynomial>();
  const domain = variables.map((name, position) => {
    const own = forms.filter(
      (form) => variables.findLastIndex((other) => form.degree(other) > 0) === position,
    );
    const bound = (side: bigint): Bound | undefined => {
      const form = own.find((candidate) => slopeOf(candidate, name) * side > 0n);
      if (!form) return undefined;
      used.add(form);
      const at = Polynomial.variable(name).sub(form.scale(rational(1, slopeOf(form, name))));
      return { at: fromPolynomial(at), isOpen: false };
    };
    return { name, isInteger: true, lower: bound(1n), upper: bound(-1n) };
  });
  return used.size === forms.length ? domain : undefined;
}

/** Writes Γ(c + n)/Γ(c), which has no value at some c, as a rising factorial or a binomial. */
function writeTerm(term: Term, region: Region, writer: Writer): Expression {
  const gammas = term.factors.flatMap(({ atom, power }) =>
    atom.kind === 'gamma' ? [{ atom, power }] : [],
  );
  for (const start of gammas) {
    const c = start.atom.argument;
    if (c.variables.some((name) => region.has(name))) continue;
    const end = gammas.find(
      ({ atom, power }) => power * start.power < 0 && region.isWhole(atom.argument.sub(c)),
    );
    if (!end) continue;
    const [gap, endSide] = [end.atom.argument.sub(c), Math.sign(end.power)];
    // Γ(c)/Γ(c - n) is n! binomial(c - 1, n), and Γ(c + n)/Γ(c) is (-1)^n n! binomial(-c, n).
    const isDownwards = region.implies(gap.neg());
    const isMirrored = !isDownwards && !c.isConstant() && c.coefficients[0] < 0n;
    const [count, side] = isDownwards ? [gap.neg(), -endSide] : [gap, endSide];
    const top = isDownwards ? plus(c, -1) : isMirrored ? c.neg() : undefined;
    const factors = [
      ...(isMirrored ? [geometric(RationalFunction.of(-1), count)] : []),
      ...(top ? [gamma(plus(count, 1), side)] : []),
    ];
    const [rest] = new NormalForm().of(
      multiply([term], ofAtom(start.atom, endSide), ofAtom(end.atom, -endSide), ...factors),
    );
    const written = build.call(
      top ? 'binomial' : 'pochhammer',
      writer.polynomial(top ?? c),
      writer.polynomial(count),
    );
    const others = writeTerm(rest, region, writer);
    return side > 0 ? build.multiply([others, written]) : build.divide(others, written);
  }
  return writer.sequence([term]);
}

/** In the style of other results of `eval`, where its normal forms can hold the value. */
function written(
  terms: Sequence,
  region: Region,
  domain: Domain,
  writer: Writer,
  isHalved?: string,
): Expression {
  const parts = terms.map((term) => writeTerm(term, region, writer));
  let value = build.add(parts.flatMap((part) => (part.kind === 'add' ? part.terms : [part])));
  if (isHalved)
    value = substituteVariables(value, {
      [isHalved]: build.divide(build.variable(isHalved), build.number(2)),
    });
  if (!callsIn(value).every(({ name }) => ['factorial', 'gamma', 'sqrt'].includes(name)))
    return value;
  const hasWholeFactorials =
    terms.length === 1 &&
    terms[0].factors.length > 0 &&
    !callsIn(value).some(({ name }) => name === 'gamma');
  if (hasWholeFactorials && !isHalved) return value;
  const setting = new Setting(domain);
  return orNothing(() => setting.expression(setting.value(value))) ?? value;
}

/** Regions on which to try a formula, the widest first. It may hold without the cuts of the search. */
function regionsNear(region: Region): Region[] {
  const { variables, forms } = region;
  const wider = forms
    .slice(variables.length - 1)
    .map((_, kept) => new Region(variables, forms.slice(0, variables.length + kept)));
  const later = (part: Region): Region[] =>
    LATER_STARTS.flatMap((least) =>
      variables.map((name) => part.where(plus(Polynomial.variable(name), -least))),
    );
  return variables.length === 1
    ? [wider[0], ...later(wider[0]), region]
    : [...wider, ...later(region)];
}

function candidateFor(
  expression: Expression,
  names: readonly string[],
): { value: Expression; domain: Domain } | undefined {
  const original = withoutBinders(expression);
  const writer = new Writer(freeVariables(expression));
  const natural = new Region(
    names,
    names.map((name) => Polynomial.variable(name)),
  );
  let [region, source, doubled, isRestarted] = [natural, original, '', false];
  for (let cuts = 0; cuts < MOST_CUTS; cuts++) {
    const terms = attempt(() => closedSequence(readSequence(source, region), region));
    if (terms instanceof NeedsCases) {
      const { cut } = terms;
      if (cut.kind === 'halves') {
        if (!region.isLinear(cut.form)) return undefined;
        const rises = cut.form.variables.some((name) => slopeOf(cut.form, name) > 0n);
        const form = rises ? cut.form : plus(cut.form.neg(), -1);
        // Unlike n ≥ m - 1, the bound n ≥ m can take the place of n ≥ 0.
        const offset = form.constantTerm();
        region = region.where(sign(offset) > 0 ? form.sub(Polynomial.constant(offset)) : form);
      } else if (doubled === '' && cut.modulus === 2) {
        // The formula for even values often holds for all.
        doubled = cut.variable;
        source = substituteVariables(source, {
          [doubled]: fromPolynomial(Polynomial.variable(doubled).scale(2)),
        });
      } else return undefined;
      continue;
    }
    const domain = domainOf(region);
    if (!terms || terms instanceof Error || !domain) return undefined;
    const value = written(terms, region, domain, writer, doubled);
    if (callsIn(value).some(({ name, args }) => name === 'sum' && callsIn(args[0]).length > 0))
      return undefined;

    const difference = build.subtract(original, withoutBinders(value));
    const holdsOn = (part: Region): boolean =>
      orNothing(() => findDerivation({ region: part, value: difference })) !== undefined;
    const widest = regionsNear(region).find((part) => domainOf(part) && holdsOn(part));
    if (widest) return { value, domain: domainOf(widest) ?? domain };
    // The recurrence may hold only from a later start.
    if (isRestarted) return undefined;
    [region, isRestarted] = [region.where(plus(Polynomial.variable(names[0]), -2)), true];
  }
  return undefined;
}

/**
 * A candidate for the value of sums and products with symbolic limits and of derivatives of symbolic
 * order, with the domain where it should hold. The other variables are indeterminates.
 */
export function recurrenceClosedForm(
  expression: Expression,
): { value: Expression; domain: Domain } | undefined {
  const { limits, all } = integerVariables(expression);
  if (limits.length === 0) return undefined;
  const withExponents = [...new Set([...exponentVariables(expression), ...all])].filter((name) =>
    freeVariables(expression).includes(name),
  );
  // An indeterminate may be negative, and so takes only integer exponents.
  const needsIntegers = findNode(
    expression,
    (node) =>
      node.kind === 'power' &&
      freeVariables(node.base).length > 0 &&
      freeVariables(node.exponent).some(
        (name) => withExponents.includes(name) && !all.includes(name),
      ),
  );
  const candidate =
    (needsIntegers ? undefined : orNothing(() => candidateFor(expression, all))) ??
    (withExponents.length > all.length
      ? orNothing(() => candidateFor(expression, withExponents))
      : undefined);
  const size = (node: Expression): number =>
    callsIn(node).filter(({ name }) => ['sum', 'product', 'diff', 'binomial'].includes(name))
      .length;
  const keepsSums = candidate && callsIn(candidate.value).some(({ name }) => name === 'sum');
  return keepsSums && size(candidate.value) >= size(expression) ? undefined : candidate;
}
