// What the methods for inequalities share.
import type { AtomTable, Value } from '../../expression/exact/atoms.js';
import { unsupported, type Condition } from '../../expression/exact/conditions.js';
import { build, mapChildren, type Expression } from '../../expression/syntax.js';
import { boundName, freeNames, isBinder } from '../../expression/variables.js';
import type { Comparison, Domain, Variable } from '../claim.js';
import { changeVariable, Setting } from '../domain.js';
import { doubtAboutEnds, proverFor } from '../goal.js';
import { comparisonsOf } from '../notation.js';
import { lazyProof } from '../proofs.js';
import { unmetCondition } from '../signs/conditions.js';
import type { SignProver } from '../signs/prover.js';
import type { Proof, ProofContext, ProofStep } from './method.js';

export interface Inequality {
  readonly larger: Expression;
  readonly smaller: Expression;
  readonly isStrict: boolean;
}

export function comparisonOf({ larger, smaller, isStrict }: Inequality): Comparison {
  return { left: larger, relation: isStrict ? '>' : '>=', right: smaller };
}

export function signOf(value: Expression, isStrict = false): Comparison {
  return comparisonOf({ larger: value, smaller: build.number(0), isStrict });
}

export const equation = (left: Expression, right: Expression): Comparison => ({
  left,
  relation: '=',
  right,
});

/** The expression with a value for a variable, also where a derivative or a sum binds names. */
export function valueAt(node: Expression, name: string, value: Expression): Expression {
  if (!freeNames(node).includes(name)) return node;
  if (node.kind === 'variable') return value;
  return isBinder(node) && [name, ...freeNames(value)].includes(boundName(node))
    ? build.call('subs', node, build.variable(name), value)
    : mapChildren(node, (child) => valueAt(child, name, value));
}

export function changeSides(
  { larger, smaller, isStrict }: Inequality,
  change: (side: Expression) => Expression,
): Inequality {
  return { larger: change(larger), smaller: change(smaller), isStrict };
}

/** An inequality on a domain without fixed variables. Indeterminates have joined the domain. */
export interface Problem {
  readonly inequality: Inequality;
  readonly domain: Domain;
}

/** The problem that a comparison with `<`, `<=`, `>` or `>=` poses. */
export function problemOf({ left, relation, right }: Comparison, whole: Domain): Problem {
  const resolve = (node: Expression): Expression =>
    whole.reduceRight((done, { name, fixed }) => (fixed ? valueAt(done, name, fixed) : done), node);
  const [larger, smaller] = (relation.startsWith('>') ? [left, right] : [right, left]).map(resolve);
  const ranges = whole
    .filter(({ fixed }) => !fixed)
    .map((variable) => {
      const [lower, upper] = [variable.lower, variable.upper].map(
        (bound) => bound && { ...bound, at: resolve(bound.at) },
      );
      return { ...variable, lower, upper };
    });
  const others = [...new Set([larger, smaller].flatMap(freeNames))]
    .filter((name) => !ranges.some((range) => range.name === name))
    .map((name) => ({ name, isInteger: false }));
  if (others.some(({ name }) => name.endsWith('[]'))) throw unsupported('a variable has an index');
  return {
    inequality: { larger, smaller, isStrict: relation.length === 1 },
    domain: [...others, ...ranges],
  };
}

export function namesInBounds({ lower, upper }: Variable): string[] {
  return [lower, upper].flatMap((bound) => (bound ? freeNames(bound.at) : []));
}

/** Whether no other range depends on the variable. */
export function isLoose(domain: Domain, name: string): boolean {
  return !domain.some((variable) => namesInBounds(variable).includes(name));
}

/** The domain without the closed ends of x, and those ends. */
export function interiorOf(domain: Domain, x: string): { open: Domain; ends: Expression[] } {
  const { lower, upper } = domain.find(({ name }) => name === x) ?? {};
  const [from, to] = [lower, upper].map((end) => end && { ...end, isOpen: true });
  return {
    open: changeVariable(domain, x, { lower: from, upper: to }),
    ends: [lower, upper].flatMap((end) => (end && !end.isOpen ? [end.at] : [])),
  };
}

const CONTINUOUS = ['root', 'power', 'exp', 'log', 'sin', 'cos', 'atan', 'asin'];

/** Whether a value is continuous in a variable wherever it is defined. */
export function isContinuousIn(atoms: AtomTable, value: Value, name: string): boolean {
  return atoms
    .within(value)
    .filter(({ variables }) => variables.has(name))
    .every(
      ({ kind, args }) =>
        CONTINUOUS.includes(kind) &&
        (kind !== 'power' ||
          !atoms.dependsOn(args[1], [name]) ||
          (atoms.isConstant(args[0]) && !args[0].isZero())),
    );
}

const RELATIONS = { positive: '>', nonnegative: '>=', nonzero: '!=' } as const;

/** The difference of the sides in normal form. */
export interface Difference {
  readonly setting: Setting;
  readonly prover: SignProver;
  readonly value: Value;
  /** Whether both sides are defined, and the normal form and further conditions hold, everywhere. */
  isValid(further?: readonly Condition[]): boolean;
}

export function differenceOf({ inequality, domain }: Problem, context: ProofContext): Difference {
  const setting = new Setting(domain);
  if (doubtAboutEnds(setting)) throw unsupported('the ends of a range are in doubt');
  const prover = proverFor(setting);
  const [larger, smaller] = [inequality.larger, inequality.smaller].map((side) =>
    setting.value(side),
  );
  const conditions = [...setting.session.conditions];
  const isValid = (further: readonly Condition[] = []): boolean =>
    [...conditions, ...further].every(
      (condition) =>
        !unmetCondition(prover, [condition]) ||
        (condition.ranges.length === 0 &&
          condition.anyOf.some(
            ({ value, test }) =>
              test !== 'integer' &&
              context.prove(
                {
                  left: setting.expression(value),
                  relation: RELATIONS[test],
                  right: build.number(0),
                },
                domain,
              ),
          )),
    );
  return { setting, prover, value: setting.session.reduce(larger.sub(smaller)), isValid };
}

export type Lemma = readonly [Comparison, Domain];

/** The proof that consists of a first step and some lemmas, if each of them can be proved. */
export function byLemmas(
  context: ProofContext,
  method: string,
  step: ProofStep,
  lemmas: readonly Lemma[],
): Proof | undefined {
  const proofs: Proof[] = [];
  for (const [comparison, domain] of lemmas) {
    const proof = context.prove(comparison, domain);
    if (!proof) return undefined;
    proofs.push(proof);
  }
  const write = ([comparison, domain]: Lemma, index: number): ProofStep[] => {
    const names = [comparison.left, comparison.right].flatMap(freeNames);
    if (names.length === 0) return [];
    const ranges = domain.filter(({ name }) => names.includes(name)).flatMap(comparisonsOf);
    const where = ranges.flatMap((range, position) => [position > 0 ? ', ' : ' for ', range]);
    const { steps } = proofs[index];
    const lead = steps.length > 0 ? 'We show ' : 'Normal forms show ';
    return [[lead, comparison, ...where, '.'], ...steps];
  };
  return lazyProof([method, ...proofs.flatMap(({ methods }) => methods)], () => [
    step,
    ...lemmas.flatMap(write),
  ]);
}

/** |u| ≤ v from u ≤ v and -u ≤ v. */
export function byBothSigns(
  { inequality, domain }: Problem,
  context: ProofContext,
): Proof | undefined {
  const { smaller } = inequality;
  if (smaller.kind !== 'call' || smaller.name !== 'abs') return undefined;
  const lemmas = [smaller.args[0], build.negate(smaller.args[0])].map((side): Lemma => [
    comparisonOf({ ...inequality, smaller: side }),
    domain,
  ]);
  return byLemmas(context, 'both signs', ['We bound both signs of ', smaller.args[0], '.'], lemmas);
}
