// Replaces integrals and special values by their closed forms, and leaves the rest to other methods.

import { build, mapChildren, type Call, type Expression } from '../../../expression/syntax.js';
import { unsupported } from '../../../expression/exact/conditions.js';
import { freeVariables } from '../../../expression/variables.js';
import { isOrthogonalFamily } from '../../../orthogonal/families.js';
import { membersOf } from '../../../recurrences/contiguous/members.js';
import { isPointwise } from '../../../recurrences/contiguous/reading/continuity.js';
import { isDefinedByCases } from '../../../recurrences/contiguous/reading/discrete.js';
import { Reader } from '../../../recurrences/contiguous/reading/reader.js';
import { holdsOrthogonalPolynomial } from '../../../recurrences/contiguous/reading/scope.js';
import type { Region } from '../../../recurrences/contiguous/regions/region.js';
import { Writer } from '../../../recurrences/contiguous/write.js';
import { orNothing } from '../../attempt.js';
import type { Comparison, Domain } from '../../claim.js';
import { lazyProof } from '../../proofs.js';
import type { Proof, ProofContext, ProofStep } from '../method.js';
import { closedFormOn, simplest } from './closed-form.js';
import { conditionsOf, methodFor, writeProof } from './explain.js';
import { integralSteps } from './explain-facts.js';
import { listed } from './explain-integrals.js';
import { equation, onAllPieces, proveIdentity, proveOnPiece } from './identity.js';
import { domainOf, frameOf, plainPolynomial, type Frame } from './regions.js';
import { onlyIndex, withSumsOutside } from './sums.js';

/** Whether the call may have a closed form that other methods cannot find. */
function isCandidate(node: Call, { fixed }: Frame): boolean {
  if (isOrthogonalFamily(node.name)) return !plainPolynomial(node.args[0], fixed)?.isConstant();
  return (
    ['integrate', 'subs', 'coefficient'].includes(node.name) && holdsOrthogonalPolynomial(node)
  );
}

/** An antiderivative is worth replacing by polynomials. Anything else must come out without them. */
function isProgress(node: Call, value: Expression): boolean {
  return node.name === 'integrate' || !holdsOrthogonalPolynomial(value);
}

function namesIn(domain: Domain): string[] {
  return domain.flatMap(({ name, lower, upper }) => [
    name,
    ...[lower, upper].flatMap((end) => (end ? freeVariables(end.at) : [])),
  ]);
}

class Replacement {
  readonly equations: Comparison[] = [];
  /** Each writes the steps behind one of the equations. */
  readonly derivations: (() => readonly ProofStep[])[] = [];

  constructor(
    private readonly frame: Frame,
    private readonly region: Region,
    private readonly context: ProofContext,
  ) {}

  /** The expression with the same value on the piece. Each change is proved. */
  rewritten(node: Expression): Expression {
    const { frame, region, context } = this;
    if (node.kind !== 'call') return mapChildren(node, (child) => this.rewritten(child));
    if (isCandidate(node, frame) || isDefinedByCases(node.name)) {
      const value = orNothing(() => {
        const form = new Reader(region, frame.fixed).read(node);
        const isCase = !isCandidate(node, frame);
        if (node.name !== 'integrate' && membersOf(form).length > 0) return undefined;
        if (isCase && !form.asPolynomial()) return undefined;
        const written = new Writer(region).form(simplest(region, form));
        const piece = proveOnPiece(equation(node, written), frame, region, context);
        this.derivations.push(() => integralSteps(piece));
        return written;
      });
      if (value && holdsOrthogonalPolynomial(node)) this.equations.push(equation(node, value));
      if (value) return value;
    }
    const domain = domainOf(frame, region);
    const spread =
      node.name === 'integrate' &&
      isCandidate(node, frame) &&
      withSumsOutside(node, { ...frame, region }, namesIn(domain));
    if (!spread) return this.within(node, domain, (child) => this.rewritten(child));
    this.equations.push(equation(node, spread));
    return this.rewritten(spread);
  }

  /** Goes on into the arguments. In a sum or product, the index joins the domain. */
  private within(
    node: Call,
    domain: Domain,
    change: (child: Expression) => Expression,
  ): Expression {
    if (isPointwise(node.name) || isOrthogonalFamily(node.name)) return mapChildren(node, change);
    const [body, index, from, to] = node.args;
    if (!['sum', 'product'].includes(node.name) || index.kind !== 'variable') return node;
    const taken = [...namesIn(domain), ...freeVariables(from), ...freeVariables(to)];
    if (taken.includes(index.name) || !holdsOrthogonalPolynomial(body)) return node;
    const [lower, upper] = [from, to].map((at) => ({ at, isOpen: false }));
    const wider = [...domain, { name: index.name, isInteger: true, lower, upper }];
    const term = this.inSum(body, wider);
    const sum = { ...node, args: [term, index, from, to] };
    const only = node.name === 'sum' && orNothing(() => onlyIndex(sum, frameOf(domain)));
    // The other terms are zero only if they have a value.
    if (!only || !this.context.prove(equation(term, term), wider)) return sum;
    const single = build.call('subs', term, index, only);
    this.equations.push(equation(sum, single));
    return single;
  }

  /** The range of an index cannot be cut, so the closed form holds the cases itself. */
  private inSum(node: Expression, domain: Domain): Expression {
    const change = (child: Expression): Expression => this.inSum(child, domain);
    if (node.kind !== 'call') return mapChildren(node, change);
    const value = orNothing(() => {
      const frame = frameOf(domain);
      const closed = isCandidate(node, frame) && closedFormOn(node, frame.region, frame.fixed);
      if (!closed || !isProgress(node, closed)) return undefined;
      const pieces = proveIdentity(equation(node, closed), domain, this.context);
      if (node.name === 'integrate') {
        this.derivations.push(() => [
          ['We first show that ', equation(node, closed), '.'],
          ...writeProof(pieces).steps,
        ]);
      }
      return closed;
    });
    if (value) this.equations.push(equation(node, value));
    return value ?? this.within(node, domain, change);
  }
}

/** Throws an InputError that says why, unless the comparison is proved on all of the domain. */
export function proveByReplacement(
  comparison: Comparison,
  domain: Domain,
  context: ProofContext,
): Proof {
  const pieces = onAllPieces(domain, context, (frame, region) => {
    const replacement = new Replacement(frame, region, context);
    const [left, right] = [comparison.left, comparison.right].map((side) =>
      replacement.rewritten(side),
    );
    const { equations, derivations } = replacement;
    if (equations.length === 0) throw unsupported('nothing has a closed form');
    const goal = { ...comparison, left, right };
    const proof = context.prove(goal, domainOf(frame, region));
    if (!proof) throw unsupported('no method applies after the closed forms have been put in');
    return { region, equations, derivations, goal, proof };
  });
  const methods = pieces.flatMap(({ equations, proof }) => [
    ...equations.map(({ left }) => methodFor(left)),
    ...proof.methods,
  ]);
  return lazyProof(methods, () =>
    pieces.flatMap(({ region, equations, derivations, goal, proof }): ProofStep[] => [
      ...(pieces.length > 1 ? [['Let ', ...listed(conditionsOf(region)), '.']] : []),
      ...derivations.flatMap((write) => write()),
      ['Since ', ...listed(equations), ', it remains to show that ', goal, '.'],
      ...proof.steps,
    ]),
  );
}
