import { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import { factorLinear } from '../../../algebra/roots/linear-factors.js';
import { build, type Expression } from '../../../expression/syntax.js';
import { orNothing } from '../../attempt.js';
import type { Domain } from '../../claim.js';
import { changeVariable } from '../../domain.js';
import { joinProofs } from '../../proofs.js';
import {
  byLemmas,
  changeSides,
  comparisonOf,
  equation,
  interiorOf,
  isLoose,
  valueAt,
} from '../inequality.js';
import type { Lemma, Problem } from '../inequality.js';
import type { Proof, ProofContext } from '../method.js';
import { leastValue, startingAt } from './cases.js';
import { POSITIVITY_LIMITS } from './limits.js';
import { proveRising } from './rising.js';
import { PairSetting, readPair, type Pair } from './pair.js';
import { proveBySonin } from './sonin.js';
import { proveStep } from './step.js';

/** Cuts the range of x at a pole of the coefficients with which the pair gives the claim. */
function betweenPoles(
  { inequality, domain }: Problem,
  pair: Pair,
  x: string,
  context: ProofContext,
): Proof | undefined {
  const { setting, value } = new PairSetting(pair, interiorOf(domain, x).open, context).difference;
  const range = setting.ranges.find(({ name }) => name === x);
  const pole = factorLinear(value.denominator)
    .factors.filter(
      ({ polynomial }) => polynomial.variables.join() === x && polynomial.degree() === 1,
    )
    .map(({ polynomial }) => polynomial.coefficientsIn(x))
    .map(([offset, slope]) => RationalFunction.quotient(offset.neg(), slope))
    .find((root) => range && setting.holds(range, root));
  if (!pole) return undefined;
  const end = { at: setting.expression(pole), isOpen: false };
  return byLemmas(
    context,
    'splitting the range',
    ['We cut the range at ', equation(build.variable(x), end.at), '.'],
    [{ upper: end }, { lower: end }].map((change): Lemma => [
      comparisonOf(inequality),
      changeVariable(domain, x, change),
    ]),
  );
}

/** Proves an inequality for all n from the relations of two neighbouring polynomials. */
export function byPair(problem: Problem, n: string, context: ProofContext): Proof | undefined {
  const { inequality, domain } = problem;
  const least = leastValue(domain, n);
  if (least === undefined) return undefined;
  const pair = readPair(inequality, n, least);
  const argument = pair.members[0].args.at(-1);
  const x = domain.find(
    ({ name, isInteger }) =>
      argument?.kind === 'variable' &&
      argument.name === name &&
      !isInteger &&
      isLoose(domain, name),
  )?.name;
  const { open, ends } = x ? interiorOf(domain, x) : { open: domain, ends: [] };

  /** Completes a proof for n ≥ start. It lacks the first n, up to `last`, and x at `missing`. */
  const complete = (
    proof: Proof | undefined,
    start: number,
    last: number,
    missing: readonly Expression[],
  ): Proof | undefined => {
    if (!proof) return undefined;
    const firstCases = Array.from({ length: last - least + 1 }, (_, step): Lemma => [
      comparisonOf(inequality),
      changeVariable(domain, n, { fixed: build.number(least + step) }),
    ]);
    const atEnds = missing.map((end): Lemma => [
      comparisonOf(changeSides(inequality, (side) => valueAt(side, x as string, end))),
      startingAt(domain, n, start).filter(({ name }) => name !== x),
    ]);
    const lemmas = [...firstCases, ...atEnds];
    if (lemmas.length === 0) return proof;
    const rest = byLemmas(context, proof.methods[0], ['These cases remain.'], lemmas);
    return rest && joinProofs(proof, rest);
  };
  for (let start = pair.from; start <= pair.from + POSITIVITY_LIMITS.firstCases; start++) {
    const on = (part: Domain): PairSetting =>
      new PairSetting(pair, startingAt(part, n, start), context);
    const routes = [
      () => complete(proveStep(on(domain)), start, start, []),
      () => (ends.length > 0 ? complete(proveStep(on(open)), start, start, ends) : undefined),
      () => complete(proveRising(on(domain), inequality, start, context), start, start, []),
      () => (x ? complete(proveBySonin(on(open), x, context), start, start - 1, ends) : undefined),
    ];
    for (const route of routes) {
      const proof = orNothing(route);
      if (proof) return proof;
    }
  }
  return x ? orNothing(() => betweenPoles(problem, pair, x, context)) : undefined;
}
