// What the reductions to simpler claims share.
import type { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { fromPolynomial } from '../../../expression/from-algebra.js';
import {
  build,
  children,
  isCallOf,
  mapChildren,
  type Call,
  type Expression,
} from '../../../expression/syntax.js';
import { refuseCoordinates } from '../../../recurrences/proof/reading/binders.js';
import { writtenPolynomial } from '../../../recurrences/proof/reading/values.js';
import {
  boundName,
  freeVariables,
  isBinder,
  substituteVariables,
} from '../../../expression/variables.js';
import { plus, Unjustified } from '../../../recurrences/proof/region.js';
import { orNothing } from '../../attempt.js';
import type { Comparison, Domain, Variable } from '../../claim.js';
import { changeVariable } from '../../domain.js';
import { joinProofs } from '../../proofs.js';
import type { Method, Proof, ProofContext, ProofStep } from '../method.js';
import { integerNames, regionAround } from './region.js';

export const holds = (node: Expression, name: string): boolean =>
  freeVariables(node).includes(name);

export const equation = (left: Expression, right: Expression): Comparison => ({
  left,
  relation: '=',
  right,
});

/** Unlike `build.multiply` it keeps the factors beside a 0, so that a lemma shows them to be defined. */
export const productOf = (factors: readonly Expression[]): Expression => ({
  kind: 'multiply',
  factors,
});

export function factorsIn(node: Expression): readonly Expression[] {
  if (node.kind === 'multiply') return node.factors.flatMap(factorsIn);
  if (node.kind === 'negate') return [build.number(-1), ...factorsIn(node.operand)];
  return node.kind === 'divide'
    ? [...factorsIn(node.dividend), build.power(node.divisor, build.number(-1))]
    : [node];
}

function boundNames(node: Expression): string[] {
  refuseCoordinates(node);
  return [...(isBinder(node) ? [boundName(node)] : []), ...children(node).flatMap(boundNames)];
}

/** Replaces variables, unless the expression binds a name that is involved. */
export function put(node: Expression, values: Readonly<Record<string, Expression>>): Expression {
  const involved = [...Object.keys(values), ...Object.values(values).flatMap(freeVariables)];
  if (boundNames(node).some((name) => involved.includes(name)))
    throw new Unjustified('a variable is also the index of a sum, or the like');
  return substituteVariables(node, values);
}

/** Variants of the wanted names that occur neither in the comparison nor in the domain. */
export function freshNames(
  wanted: readonly string[],
  { left, right }: Comparison,
  domain: Domain,
): string[] {
  const used = [left, right].flatMap((side) => [...freeVariables(side), ...boundNames(side)]);
  return wanted.map((start) => {
    let name = start;
    for (let count = 1; used.includes(name) || domain.some((other) => other.name === name); count++)
      name = `${start}${count}`;
    return name;
  });
}

export function integerRange(name: string, lower: Expression, upper: Expression): Variable {
  return {
    name,
    isInteger: true,
    lower: { at: lower, isOpen: false },
    upper: { at: upper, isOpen: false },
  };
}

/** The expression as a linear form in the integer variables, with integer coefficients. */
export function wholeForm(node: Expression, domain: Domain): Polynomial | undefined {
  const form = orNothing(() => writtenPolynomial(node));
  return form && regionAround(domain, integerNames(domain)).isWhole(form) ? form : undefined;
}

/** A variable for induction: it has no upper bound, and no other range depends on it. */
export interface Ladder {
  readonly name: string;
  /** The domain with the variable at its first value, or `steps` later. */
  start(steps?: number): Domain;
  /** An expression with the variable raised by `steps`. */
  ahead(node: Expression, steps?: number): Expression;
}

export function laddersOf(domain: Domain): Ladder[] {
  const ends = domain.flatMap(({ fixed, lower, upper }) =>
    fixed ? [fixed] : [lower?.at, upper?.at],
  );
  return domain.flatMap(({ name, isInteger, fixed, lower, upper }): Ladder[] => {
    if (!isInteger || fixed || !lower || upper || ends.some((end) => end && holds(end, name)))
      return [];
    const first = wholeForm(lower.at, domain);
    if (!first) return [];
    const start = (steps = 0): Domain =>
      changeVariable(domain, name, {
        fixed: fromPolynomial(plus(first, steps + (lower.isOpen ? 1 : 0))),
      });
    const ahead = (node: Expression, steps = 1): Expression =>
      put(node, { [name]: build.add([build.variable(name), build.number(steps)]) });
    return [{ name, start, ahead }];
  });
}

export interface Lemma {
  /** The words that lead up to the comparison. */
  readonly lead: ProofStep;
  readonly comparison: Comparison;
  readonly domain: Domain;
}

/** The first case of an induction, or a later one. */
export function firstCase(comparison: Comparison, ladder: Ladder, steps = 0): Lemma {
  const domain = ladder.start(steps);
  const value = domain.find(({ name }) => name === ladder.name)?.fixed as Expression;
  return {
    lead: ['For ', equation(build.variable(ladder.name), value), ' we have '],
    comparison,
    domain,
  };
}

/** A proof by `method`, if all the lemmas are proved. */
export function fromLemmas(
  method: string,
  lemmas: readonly Lemma[],
  context: ProofContext,
): Proof | undefined {
  const proofs: Proof[] = [];
  for (const { lead, comparison, domain } of lemmas) {
    const proof = context.prove(comparison, domain);
    if (!proof) return undefined;
    proofs.push({ methods: [method], steps: [[...lead, comparison, '.']] }, proof);
  }
  return joinProofs(...proofs);
}

/** The value of a call, if the lemmas hold. */
export interface Replacement {
  readonly value: Expression;
  readonly lemmas: readonly Lemma[];
}

/** A method that replaces the calls of one function which stand inside no other call. */
export function byReplacing(
  method: string,
  name: string,
  find: (node: Call, domain: Domain) => Replacement | undefined,
): Method {
  return ({ left, right }, domain, context) => {
    const lemmas: Lemma[] = [];
    const replace = (node: Expression): Expression => {
      if (node.kind !== 'call') return mapChildren(node, replace);
      const found = isCallOf(node, name) ? find(node, domain) : undefined;
      lemmas.push(...(found?.lemmas ?? []));
      return found?.value ?? node;
    };
    const comparison = equation(replace(left), replace(right));
    if (lemmas.length === 0) return undefined;
    return fromLemmas(
      method,
      [...lemmas, { lead: ['It remains that '], comparison, domain }],
      context,
    );
  };
}
