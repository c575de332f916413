import { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import { rational } from '../../../algebra/rationals/rational.js';
import type { Bound } from '../../claim.js';
import { changeVariable, type End } from '../../domain.js';
import {
  byLemmas,
  comparisonOf,
  namesInBounds,
  type Difference,
  type Problem,
} from '../inequality.js';
import type { Proof, ProofContext } from '../method.js';

const { ONE, ZERO } = RationalFunction;

/** Gives the last real range that depends on other variables constant ends, which hold it. */
export function byWidening(
  { inequality, domain }: Problem,
  { setting, prover }: Difference,
  context: ProofContext,
): Proof | undefined {
  const variable = domain.findLast((other) => !other.isInteger && namesInBounds(other).length > 0);
  const range = setting.ranges.find(({ name }) => name === variable?.name);
  if (!range) return undefined;
  const pi = setting.value({ kind: 'pi' });
  const sizes = [ONE, pi.scale(rational(1, 2)), ONE.scale(2), pi, pi.scale(2)];
  const ascending = [...sizes.map((size) => size.neg()).reverse(), ZERO, ...sizes];
  const widened = (end: End | undefined, outwards: 1 | -1): Bound | undefined => {
    if (!end) return undefined;
    if (setting.session.atoms.isConstant(end.value))
      return { at: setting.expression(end.value), isOpen: end.isOpen };
    for (const candidate of ascending) {
      const gap = candidate.sub(end.value.scale(outwards));
      if (!prover.shows(gap, 'nonnegative')) continue;
      const isOpen = end.isOpen || prover.shows(gap, 'positive');
      return { at: setting.expression(candidate.scale(outwards)), isOpen };
    }
    return undefined;
  };
  const ends = { lower: widened(range.lower, -1), upper: widened(range.upper, 1) };
  return byLemmas(
    context,
    'a wider range',
    [`We widen the range of ${range.name}.`],
    [[comparisonOf(inequality), changeVariable(domain, range.name, ends)]],
  );
}
