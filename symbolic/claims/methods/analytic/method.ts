import { InputError } from '../../../base/errors.js';
import { printExpression } from '../../../expression/print.js';
import { build } from '../../../expression/syntax.js';
import { freeNames } from '../../../expression/variables.js';
import { holdsOrthogonalPolynomial } from '../../../recurrences/contiguous/reading/scope.js';
import { attempt, orNothing } from '../../attempt.js';
import type { Comparison, Domain, Variable } from '../../claim.js';
import { joinProofs } from '../../proofs.js';
import { byBothSigns, changeSides, differenceOf, namesInBounds, problemOf } from '../inequality.js';
import type { Problem } from '../inequality.js';
import type { Method, Proof, ProofContext } from '../method.js';
import { Violation } from './cover.js';
import { byLogarithms } from './logarithms.js';
import { proveByModels } from './one-variable.js';
import { periodOf } from './period.js';
import { proveByReduction } from './reductions.js';

/** The same inequality with each side in normal form, if that is another one, and valid. */
function inNormalForm(problem: Problem, context: ProofContext): Problem['inequality'] | undefined {
  const { setting, isValid } = differenceOf(problem, context);
  const { larger, smaller } = problem.inequality;
  const changed = changeSides(problem.inequality, (side) =>
    setting.expression(setting.value(side)),
  );
  const isSame =
    printExpression(changed.larger) === printExpression(larger) &&
    printExpression(changed.smaller) === printExpression(smaller);
  return !isSame && isValid() ? changed : undefined;
}

function inOneVariable(
  problem: Problem,
  whole: Variable,
  context: ProofContext,
): Proof | undefined {
  const { inequality } = problem;
  const isBounded = whole.isInteger || (whole.lower && whole.upper);
  const period = isBounded
    ? undefined
    : periodOf([inequality.larger, inequality.smaller], whole.name);
  const variable = period
    ? {
        ...whole,
        lower: { at: build.number(0), isOpen: false },
        upper: { at: period, isOpen: true },
      }
    : whole;
  const written = attempt(() => proveByModels(inequality, variable, context));
  const retry = (): Proof | undefined => {
    const other = inNormalForm({ inequality, domain: [variable] }, context);
    return other && proveByModels(other, variable, context);
  };
  const proof =
    written instanceof Violation
      ? undefined
      : written instanceof InputError
        ? orNothing(retry)
        : written;
  if (written instanceof Violation) context.giveUp(written.message);
  if (!proof || !period) return proof;
  return joinProofs({ methods: [], steps: [['Both sides have the period ', period, '.']] }, proof);
}

function proveInequality(
  comparison: Comparison,
  domain: Domain,
  context: ProofContext,
): Proof | undefined {
  const problem = problemOf(comparison, domain);
  const { larger, smaller } = problem.inequality;
  const names = [larger, smaller].flatMap(freeNames);
  const variables = problem.domain.filter(({ name }) => names.includes(name));
  if (variables.length === 0) return undefined;
  if (variables.length === 1 && namesInBounds(variables[0]).length === 0)
    return inOneVariable(problem, variables[0], context);
  if ([larger, smaller].some(holdsOrthogonalPolynomial)) return undefined;
  return (
    byBothSigns(problem, context) ??
    byLogarithms(problem, context) ??
    proveByReduction(problem, comparison, context)
  );
}

/** Inequalities with elementary functions, sums and factorials: see docs/proofs/inequalities.md. */
export const analyticMethod: Method = (comparison, domain, context) => {
  if (comparison.relation === '=') return undefined;
  if (comparison.relation !== '!=') return proveInequality(comparison, domain, context);
  return (
    proveInequality({ ...comparison, relation: '>' }, domain, context) ??
    proveInequality({ ...comparison, relation: '<' }, domain, context)
  );
};
