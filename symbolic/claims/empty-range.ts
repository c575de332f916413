import { InputError } from '../base/errors.js';
import { withTimeLimit } from '../base/limits.js';
import { RationalFunction } from '../algebra/polynomials/rational-function.js';
import { orNothing } from './attempt.js';
import type { Domain } from './claim.js';
import { changeVariable, Setting } from './domain.js';
import { doubtAboutEnds } from './goal.js';
import { samplePoint, sampleSteps } from './refuting/samples.js';
import { SignProver } from './signs/prover.js';

const SECONDS = 3;

/** The name of a variable whose range is empty wherever the earlier ones have values, if we can show that. */
function emptyVariable(domain: Domain): string | undefined {
  const setting = new Setting(domain);
  const empty = setting.ranges.find(({ lower, upper }, position) => {
    const before = new SignProver(setting.session, setting.ranges.slice(0, position));
    return (
      lower &&
      upper &&
      before.shows(
        lower.value.sub(upper.value),
        lower.isOpen || upper.isOpen ? 'nonnegative' : 'positive',
      )
    );
  });
  if (empty) return empty.name;
  const finite = setting.ranges.slice(0, -1).find((range) => setting.countOf(range) !== undefined);
  if (!finite?.lower) return undefined;
  let name: string | undefined;
  for (let step = 0; step < (setting.countOf(finite) as number); step++) {
    const fixed = setting.expression(finite.lower.value.add(RationalFunction.of(step)));
    name = emptyVariable(changeVariable(domain, finite.name, { fixed }));
    if (name === undefined) break;
  }
  return name;
}

/** Whether the domain certainly has no point. */
export function isShownEmpty(domain: Domain): boolean {
  const isEmpty = (): boolean =>
    !doubtAboutEnds(new Setting(domain)) && emptyVariable(domain) !== undefined;
  return orNothing(isEmpty) ?? false;
}

/** A claim about no point at all would be true for no reason, so it is an error. */
export function requireSomePoint(domain: Domain): void {
  // A bound without a value, such as 1/0, is an error of its own.
  new Setting(domain);
  for (const steps of sampleSteps(domain.length, 100, 0)) {
    if (orNothing(() => samplePoint(domain, steps))) return;
  }
  const name = orNothing(() => withTimeLimit(SECONDS, () => emptyVariable(domain)));
  const variable = domain.find((candidate) => candidate.name === name);
  if (variable)
    throw new InputError('empty-range', `the range of ${variable.name} is empty`, variable.place);
}
