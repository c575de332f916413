// Writes an inequality through two neighbouring orthogonal polynomials, u = p_m and v = p_(m+1).
import { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import type { Value } from '../../../expression/exact/atoms.js';
import { unsupported } from '../../../expression/exact/conditions.js';
import { substitute } from '../../../expression/exact/substitute.js';
import { fromRationalFunction } from '../../../expression/from-algebra.js';
import { printExpression } from '../../../expression/print.js';
import { build, children, isCallOf, mapChildren } from '../../../expression/syntax.js';
import type { Call, Expression } from '../../../expression/syntax.js';
import { tryPolynomial } from '../../../expression/to-algebra.js';
import { freeNames, substituteVariables } from '../../../expression/variables.js';
import { isOrthogonalFamily, ORTHOGONAL_FAMILIES } from '../../../orthogonal/families.js';
import type { OrthogonalFamily, OrthogonalFamilyName } from '../../../orthogonal/families.js';
import { holdsOrthogonalPolynomial } from '../../../recurrences/contiguous/reading/scope.js';
import { recurrenceSystem, type RecurrenceSystem } from '../../../recurrences/system.js';
import type { Domain } from '../../claim.js';
import {
  changeSides,
  differenceOf,
  equation,
  type Difference,
  type Inequality,
} from '../inequality.js';
import type { ProofContext, ProofStep } from '../method.js';
import { requireDefined } from '../recurrences/defined.js';

/** No user's variable has these names. */
export const [U, V] = ['u′', 'v′'];

export interface Pair {
  /** The integer variable in the degree. */
  readonly n: string;
  /** The least n for which `inequality` is the given one. */
  readonly from: number;
  /** With the variables U and V in place of all orthogonal polynomials. */
  readonly inequality: Inequality;
  readonly members: readonly [Call, Call];
  /** What has been replaced, and the terms that took its place. It must be shown to be defined. */
  readonly replaced: readonly Expression[];
}

/** The calls of orthogonal polynomials in an expression. */
export function membersIn(node: Expression): Call[] {
  if (node.kind === 'call' && isOrthogonalFamily(node.name)) return [node];
  return children(node).flatMap(membersIn);
}

/** The outermost calls, other than `abs`, that hold orthogonal polynomials. */
export function leavesOf(node: Expression): Expression[] {
  if (!holdsOrthogonalPolynomial(node)) return [];
  return node.kind === 'call' && !isCallOf(node, 'abs') ? [node] : children(node).flatMap(leavesOf);
}

function withDegree(member: Call, degree: Expression): Call {
  return { ...member, args: member.args.with(0, degree) };
}

/** The inequality with each leaf written as the system gives it. */
export function throughBasis(
  given: Inequality,
  leaves: readonly Expression[],
  { values, basis }: RecurrenceSystem,
): Inequality {
  const replace = (node: Expression): Expression => {
    if (!leaves.includes(node)) return mapChildren(node, replace);
    const row = values[leaves.indexOf(node)];
    return build.add(
      row.map((entry, at) => build.multiply([fromRationalFunction(entry), basis[at]])),
    );
  };
  return changeSides(given, replace);
}

export function readPair(given: Inequality, n: string, least: number): Pair {
  const leaves = [given.larger, given.smaller].flatMap(leavesOf);
  const system = recurrenceSystem(leaves, n, least);
  const calls = system?.basis.flatMap(membersIn) ?? [];
  if (!system || calls.length === 0) throw unsupported('no recurrence is found');
  const offsetOf = ({ args }: Call): number => {
    const [degree, first] = [args[0], calls[0].args[0]].map((node) => tryPolynomial(node));
    const gap = degree && first && degree.sub(first);
    return gap?.isConstant() ? gap.constantTerm().valueOf() : NaN;
  };
  const u = calls.reduce((a, b) => (offsetOf(b) < offsetOf(a) ? b : a));
  const rename = (node: Expression): Expression => {
    if (node.kind !== 'call' || !holdsOrthogonalPolynomial(node)) return mapChildren(node, rename);
    const isOfFamily = printExpression(withDegree(node, u.args[0])) === printExpression(u);
    const name = isOfFamily ? [U, V][offsetOf(node) - offsetOf(u)] : undefined;
    if (!name) throw unsupported('the recurrence has more than two independent solutions');
    return build.variable(name);
  };
  if (u.args.slice(1).some((arg) => freeNames(arg).includes(n)))
    throw unsupported('a parameter moves with the degree');
  return {
    n,
    from: system.from,
    inequality: throughBasis(given, leaves, { ...system, basis: system.basis.map(rename) }),
    members: [u, withDegree(u, build.add([u.args[0], build.number(1)]))],
    replaced: [...leaves, ...system.basis, u],
  };
}

/** A pair on a domain, in normal form. U and V are free there. */
export class PairSetting {
  readonly difference: Difference;
  readonly family: OrthogonalFamily;
  readonly degree: Value;
  readonly parameters: readonly Value[];
  readonly argument: Value;

  constructor(
    readonly pair: Pair,
    readonly domain: Domain,
    private readonly context: ProofContext,
  ) {
    const wider = [...domain, ...[U, V].map((name) => ({ name, isInteger: false }))];
    this.difference = differenceOf({ inequality: pair.inequality, domain: wider }, context);
    const [{ name, args }] = pair.members;
    const values = args.map((arg) => this.difference.setting.value(arg));
    this.family = ORTHOGONAL_FAMILIES[name as OrthogonalFamilyName];
    this.degree = values[0];
    this.parameters = this.family.parameters.map((_, at) =>
      at + 2 < values.length ? values[at + 1] : RationalFunction.ZERO,
    );
    this.argument = values[values.length - 1];
  }

  reduce(value: Value): Value {
    return this.difference.setting.session.reduce(value);
  }

  write(value: Value): Expression {
    return this.difference.setting.expression(this.reduce(value));
  }

  shows(value: Value, test: 'positive' | 'nonnegative' | 'nonzero'): boolean {
    return this.difference.prover.shows(this.reduce(value), test);
  }

  /** p_(m+2) through u and v. Throws unless the recurrence can be solved for it everywhere. */
  following(): Value {
    const m = this.degree.add(RationalFunction.ONE);
    const { next, current, previous } = this.family.recurrence(m, this.parameters, this.argument);
    if (!this.shows(next, 'nonzero')) throw unsupported('the recurrence may degenerate');
    const [u, v] = [U, V].map((name) => RationalFunction.variable(name));
    return current.mul(v).add(previous.mul(u)).div(next);
  }

  /** A value in u and v, with n + 1 in place of n. */
  shifted(value: Value): Value {
    const { ONE, variable } = RationalFunction;
    const { n } = this.pair;
    if (!this.degree.derivative(n).equals(ONE)) throw unsupported('the degree does not grow by 1');
    const values = { [n]: variable(n).add(ONE), [U]: variable(V), [V]: this.following() };
    return this.reduce(substitute(this.difference.setting.session, value, values));
  }

  /** For a reader: with the polynomials in place of U and V. */
  display(value: Value): Expression {
    const [u, v] = this.pair.members;
    return substituteVariables(this.write(value), { [U]: u, [V]: v });
  }

  /** The step of a written proof that names the difference D(n). */
  introduction(): ProofStep {
    const difference = equation(this.term(0), this.display(this.difference.value));
    return ['The difference of the sides is ', difference, '.'];
  }

  /** D(n + offset). */
  term(offset: number): Expression {
    return build.call('D', build.add([build.variable(this.pair.n), build.number(offset)]));
  }

  /** Whether all that was computed so far holds on the whole domain, for the given inequality too. */
  isValid(): boolean {
    for (const part of this.pair.replaced) requireDefined(part, this.domain, this.context);
    return this.difference.isValid(this.difference.setting.session.conditions);
  }
}
