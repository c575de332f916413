// Closed forms for symbolic degrees and limits. A search proposes one, and it counts only once the
// equation between it and the expression is proved like any other claim.
import { withTimeLimit } from '../base/limits.js';
import { provisos } from '../expression/exact/provisos.js';
import { describeCondition } from '../expression/exact/to-expression.js';
import { toEvaluation, type Evaluation } from '../expression/evaluate.js';
import { build, children, type Expression } from '../expression/syntax.js';
import { freeNames } from '../expression/variables.js';
import { orNothing } from './attempt.js';
import type { Comparison, Domain } from './claim.js';
import { isProved } from './decide.js';
import { Setting } from './domain.js';
import { isShownEmpty } from './empty-range.js';
import { CLOSED_FORM_SEARCHES } from './methods/index.js';
import type { ClosedFormSearch } from './methods/method.js';
import { comparisonsOf, PLAIN, writeChain } from './notation.js';

/** Seconds for one search together with the proof of what it finds. */
export const CLOSED_FORM_SECONDS = 10;

/** What a result needs of the variables that have no range, such as `q != 1`. */
function conditionsOn(value: Expression, domain: Domain): string[] {
  const setting = new Setting(domain);
  const { session } = setting;
  const isFree = (name: string): boolean => !domain.some((known) => known.name === name);
  // Where the evaluator cannot follow the whole, as with a symbolic degree, it still sees the divisors.
  const visit = (node: Expression): void => {
    if (orNothing(() => setting.value(node))) return;
    if (node.kind === 'divide')
      orNothing(() => setting.value({ ...node, dividend: build.number(1) }));
    if (node.kind !== 'call') children(node).forEach(visit);
  };
  visit(value);
  return provisos(session)
    .filter(({ anyOf }) =>
      anyOf.every((part) => session.atoms.variablesOf(part.value).some(isFree)),
    )
    .map((condition) => describeCondition(session.atoms, condition));
}

function provedClosedForm(input: Expression, search: ClosedFormSearch): Evaluation | undefined {
  const found = search(input);
  if (!found || isShownEmpty(found.domain)) return undefined;
  const { value, domain } = found;
  const equation: Comparison = { left: input, relation: '=', right: value };
  if (!isProved(equation, domain)) return undefined;
  const free = freeNames(input).filter((name) => !domain.some((known) => known.name === name));
  const conditions = [
    ...domain.flatMap((variable) => [
      ...(variable.isInteger ? [`${variable.name} is an integer`] : []),
      ...comparisonsOf(variable).map((bound) => writeChain([bound], PLAIN)),
    ]),
    ...conditionsOn(value, domain),
  ];
  const evaluation = toEvaluation(input, { expression: value, conditions: () => conditions });
  if (free.length === 0) return evaluation;
  const note = `this is an identity in ${free.join(', ').replaceAll('[]', '[...]')}, which holds wherever both sides have a value`;
  return { ...evaluation, notes: [...(evaluation.notes ?? []), note] };
}

/** A proved closed form of the expression, with the conditions under which it holds. */
export function closedFormOf(input: Expression): Evaluation | undefined {
  for (const search of CLOSED_FORM_SEARCHES) {
    const found = orNothing(() =>
      withTimeLimit(CLOSED_FORM_SECONDS, () => provedClosedForm(input, search)),
    );
    if (found) return found;
  }
  return undefined;
}
