// The written evaluation of the integrals, derivatives and special values on one piece of a domain.
import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { printExpression } from '../../../expression/print.js';
import { build, isCallOf } from '../../../expression/syntax.js';
import { findNode } from '../../../expression/variables.js';
import type { Derivation } from '../../../recurrences/contiguous/integrals/derivation.js';
import { S } from '../../../recurrences/contiguous/integrals/integrand.js';
import { IntegralWriter } from '../../../recurrences/contiguous/integrals/write.js';
import { membersOf } from '../../../recurrences/contiguous/members.js';
import type { Fact } from '../../../recurrences/contiguous/reading/scope.js';
import { isBound } from '../../../recurrences/contiguous/regions/region.js';
import { Writer } from '../../../recurrences/contiguous/write.js';
import type { ProofStep } from '../method.js';
import { evaluationOf, isStandard, listed } from './explain-integrals.js';
import { equation, type PieceProof } from './identity.js';

/** Names for a bound variable whose own name is taken. */
const SPARE_NAMES = ['t', 'u', 'v', 'w'];

/** A name for each bound variable in the integrals of a fact, apart from all that are in use. */
function namesFor({ ledger, names }: PieceProof, { integrals }: Fact): Map<string, Polynomial> {
  const taken = new Set(names());
  const bound = integrals
    .toReversed()
    .flatMap(({ variable, integrand, ends }) => [
      variable,
      ...[integrand, ...ends].flatMap((form) => form?.variables.filter(isBound) ?? []),
    ]);
  function unused(stem: string): Polynomial {
    let name = [stem, ...SPARE_NAMES].find((candidate) => !taken.has(candidate)) ?? stem;
    for (let count = 1; taken.has(name); count++) name = `${stem}_${count}`;
    taken.add(name);
    return Polynomial.variable(name);
  }
  return new Map(
    [...new Set([...bound, S])].map((name) => [name, unused(ledger.boundNames.get(name) ?? 's')]),
  );
}

/** Says how the integral comes from the one in the claim, and then evaluates it. */
function stepsFor({ node, integrals }: Fact, one: Derivation, writer: IntegralWriter): ProofStep[] {
  const integral = writer.integral(one);
  const after = (...opening: ProofStep): ProofStep[] => [
    opening,
    ...evaluationOf(writer, one, integral),
  ];
  if (one.collapsed) {
    const { family: name, points } = one.collapsed;
    const coordinates = points.map((point, axis) =>
      equation({ kind: 'indexed', name, index: build.number(axis + 1) }, writer.form(point)),
    );
    const words = ' take the simplex to a cube. With their Jacobian, the innermost integral is ';
    return after('The collapsed coordinates ', ...listed(coordinates), words, integral, '.');
  }
  const isOwn = one === integrals.at(-1) && node.kind === 'call' && node.name === 'integrate';
  const variable = writer.variable(one.variable);
  if (!isOwn) return after('We evaluate ', integral, '.');
  if (one.isCosine) {
    const cosine = equation(variable, build.call('cos', node.args[1]));
    return after('The substitution ', cosine, ' gives ', equation(node, integral), '.');
  }
  if (findNode(node, (part) => isCallOf(part, 'diff'))) {
    return after('By the rule for derivatives, ', equation(node, integral), '.');
  }
  return printExpression(variable) === printExpression(node.args[1])
    ? evaluationOf(writer, one, node)
    : after('We have ', equation(node, integral), '.');
}

/** Integrals of polynomials of a given degree need no words. */
const isWorthWriting = ({ integrand }: Derivation): boolean => membersOf(integrand).length > 0;

function derivationOf(piece: PieceProof, fact: Fact): ProofStep[] {
  if (!fact.integrals.some(isWorthWriting)) return [];
  const names = namesFor(piece, fact);
  return fact.integrals.flatMap((one) => {
    const standardName = names.get(isStandard(one) ? one.variable : S) as Polynomial;
    const writer = new IntegralWriter(one.region, new Map(names).set(S, standardName));
    const isLast = one === fact.integrals.at(-1);
    const value = equation(writer.integral(one), writer.form(one.value));
    if (!isWorthWriting(one)) return [['Direct integration gives ', value, '.']];
    return [...stepsFor(fact, one, writer), ...(isLast ? [] : [['So ', value, '.']])];
  });
}

/** A fact that stands several times in a comparison is written once. */
function factsOf({ ledger }: PieceProof): Fact[] {
  return [...new Map(ledger.facts.map((fact) => [printExpression(fact.node), fact])).values()];
}

/** The steps by which the integrals were evaluated, without the values. */
export function integralSteps(piece: PieceProof): ProofStep[] {
  return factsOf(piece).flatMap((fact) => derivationOf(piece, fact));
}

export function factSteps(piece: PieceProof): ProofStep[] {
  const writer = new Writer(piece.region);
  const facts = factsOf(piece).map((fact) => ({
    fact,
    steps: derivationOf(piece, fact),
    value: equation(fact.node, writer.form(fact.form)),
  }));
  const plain = facts.filter(({ steps }) => steps.length === 0);
  const isGiven = piece.region.parts.integers.length === 0;
  const words = isGiven
    ? 'Multiplying out gives '
    : 'The formulas for the polynomials, their derivatives and their special values give ';
  return [
    ...(plain.length > 0 ? [[words, ...listed(plain.map(({ value }) => value)), '.']] : []),
    ...facts.flatMap(({ steps, value }) =>
      steps.length > 0 ? [...steps, ['Hence ', value, '.']] : [],
    ),
  ];
}
