// Ways to cut the range of an integer variable.
import { build } from '../../../expression/syntax.js';
import type { Domain } from '../../claim.js';
import { changeVariable, Setting } from '../../domain.js';
import { doubtAboutEnds } from '../../goal.js';
import { joinCases } from '../../proofs.js';
import { isLoose } from '../inequality.js';
import type { ProofContext } from '../method.js';
import { POSITIVITY_LIMITS } from './limits.js';

const { add, multiply, number, variable } = build;

/** The least value of an integer variable, if it is a small constant and no range depends on it. */
export function leastValue(domain: Domain, name: string): number | undefined {
  const setting = new Setting(domain);
  // The normal form of m - sum(1, i, 1, m) is 0, but for m < 0 its value is not.
  if (doubtAboutEnds(setting)) return undefined;
  const range = setting.ranges.find((candidate) => candidate.name === name);
  const least =
    range?.isInteger && isLoose(domain, name) ? range.lower?.value.asRational() : undefined;
  return least?.d === 1n && least.n <= POSITIVITY_LIMITS.start ? least.valueOf() : undefined;
}

/** The domain with all integers from `start` on as the range of the variable. */
export function startingAt(domain: Domain, name: string, start: number): Domain {
  return changeVariable(domain, name, {
    lower: { at: number(start), isOpen: false },
    upper: undefined,
  });
}

/** Proves a lemma as it stands, or else for even and for odd n. */
export function byParity(context: ProofContext, n: string): ProofContext['prove'] {
  return (comparison, domain) => {
    const whole = context.prove(comparison, domain);
    const least = leastValue(domain, n);
    if (whole || least === undefined) return whole;
    const half = `${n}″`;
    const cases = [];
    for (const remainder of [0, 1]) {
      const lower = { at: number(Math.ceil((least - remainder) / 2)), isOpen: false };
      const fixed = add([multiply([number(2), variable(half)]), number(remainder)]);
      const variables = [
        { name: half, isInteger: true, lower },
        { name: n, isInteger: true, fixed },
      ];
      const proof = context.prove(comparison, [
        ...variables,
        ...domain.filter(({ name }) => name !== n),
      ]);
      if (!proof) return undefined;
      cases.push({ variables, proof });
    }
    return joinCases(cases);
  };
}
