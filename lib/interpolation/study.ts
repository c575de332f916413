import { InputError, LimitError } from '../../symbolic/base/errors.js';
import { describeJump } from '../fem/jumps.js';
import { observedOrder, observedOrders, type Step } from '../fem/orders.js';
import { errorEstimates } from './errors/estimates.js';
import type { Operator, Seminorm } from './operator.js';
import {
  planOnMeshes,
  planOnOwnDomain,
  type InterpolationOptions,
  type PlannedRun,
} from './plan.js';
import { findOperator } from './registry.js';
import { errorKey, measureRun, type ErrorKey, type Measurement } from './row.js';

type PerError = Readonly<Record<ErrorKey, number | null>>;

interface Constants {
  /** The H1 error over the right-hand side of each of `ErrorEstimates`; null if that is 0 or ∞. */
  readonly isotropicConstant?: number | null;
  readonly anisotropicConstant?: number | null;
}

export interface InterpolationRow extends Measurement, Constants {
  /** The q for which each error fell like size^(−q) since the row before. */
  readonly orders: PerError;
  /** Where convergence may be exponential: the ρ for which it fell like ρ^(−size). */
  readonly rates?: PerError;
}

export interface InterpolationStudy {
  readonly operator: string;
  readonly dimension: number;
  /** The size that orders refer to: n if there are several, and otherwise the degree. */
  readonly variable: 'n' | 'degree';
  readonly seminorms: readonly Seminorm[];
  readonly rows: readonly InterpolationRow[];
  readonly warnings: readonly string[];
}

const STANDARD_SEMINORMS: readonly Seminorm[] = [
  { order: 0, p: 2 },
  { order: 1, p: 2 },
  { order: 0, p: Infinity },
];

/** Derivatives multiply the size of a formula, and high powers overflow. */
export const SEMINORM_LIMITS = { order: 6, p: 16 } as const;

function allSeminorms(extra: readonly Seminorm[] = []): Seminorm[] {
  for (const { order, p } of extra) {
    if (!Number.isInteger(order) || order < 0 || !(p >= 1)) {
      throw new InputError('norm', `W(m,p) needs an integer m ≥ 0 and p ≥ 1, not ${order}, ${p}`);
    }
    if (order > SEMINORM_LIMITS.order || (p > SEMINORM_LIMITS.p && p < Infinity)) {
      const { order: m, p: most } = SEMINORM_LIMITS;
      throw new LimitError(`the limit for W(m,p) is m = ${m}, and p = ${most} or infinite`);
    }
  }
  return [...new Map([...STANDARD_SEMINORMS, ...extra].map((s) => [errorKey(s), s])).values()];
}

function requireOwnParameters(operator: Operator, { parameters = {} }: InterpolationOptions): void {
  for (const [name, value] of Object.entries(parameters)) {
    if (value === undefined || operator.parameters?.some((own) => own.name === name)) continue;
    throw new InputError('usage', `${operator.name} has no parameter "${name}"`);
  }
}

function carryOut(
  { run, start }: PlannedRun,
  seminorms: readonly Seminorm[],
  { exact = false, constants }: InterpolationOptions,
  isFirst: boolean,
): Measurement & Constants {
  const { approximation, mesh } = start();
  if (exact && !approximation.exact) {
    const cause = mesh
      ? 'the cells must be affine, with rational vertices'
      : 'its nodes or weights are irrational';
    throw new InputError('not-exact', `this operator has no exact result here: ${cause}`);
  }
  const domain = isFirst ? (mesh ?? approximation.domain?.()) : undefined;
  const jump = domain && describeJump(run.u, domain);
  if (jump) run.warn(`${jump}, and the errors of its derivatives leave the jump out`);
  const measurement = measureRun(run, approximation, seminorms, exact);
  if (!constants || !mesh) return measurement;
  const { isotropic, anisotropic } = errorEstimates(run, mesh);
  const over = (bound: number): number | null =>
    measurement.errorH1 !== null && bound > 0 && bound < Infinity
      ? measurement.errorH1 / bound
      : null;
  return {
    ...measurement,
    isotropicConstant: over(isotropic),
    anisotropicConstant: over(anisotropic),
  };
}

function observedRate(before: Step, after: Step): number | null {
  if (!before.error || !after.error || before.size === null || after.size === null) return null;
  return before.size === after.size
    ? null
    : (before.error / after.error) ** (1 / (after.size - before.size));
}

/**
 * Applies an operator to u for each degree and each n, and measures the errors and their orders.
 *
 * @example
 * const { rows } = interpolationStudy('clement', { u: 'sin(x + y)', n: [8, 16], degrees: [2] });
 * rows[1].orders.errorH1; // about 2
 */
export function interpolationStudy(
  name: string,
  options: InterpolationOptions,
): InterpolationStudy {
  const operator = findOperator(name);
  requireOwnParameters(operator, options);
  const seminorms = allSeminorms(options.seminorms);
  const warnings = new Set<string>();
  const request = { ...options, warn: (message: string): void => void warnings.add(message) };
  const plan =
    operator.domain === 'mesh'
      ? planOnMeshes(operator, request)
      : planOnOwnDomain(operator, request);
  const variable = plan.some(({ run }) => run.n !== plan[0].run.n) ? 'n' : 'degree';
  const isExponential = variable === 'n' ? operator.isExponentialInN : plan.length > 1;
  const measured = plan.map((planned, index) => carryOut(planned, seminorms, options, index === 0));
  const observe = (rule: typeof observedOrder, index: number): PerError => {
    const follows =
      index > 0 && (variable === 'degree' || plan[index - 1].run.degree === plan[index].run.degree);
    const pair = measured.slice(follows ? index - 1 : index, index + 1);
    const sizes = pair.map((row) => row[variable]);
    return observedOrders(pair, sizes, seminorms.map(errorKey), rule)[pair.length - 1];
  };
  const rows = measured.map((row, index) => ({
    ...row,
    orders: observe(observedOrder, index),
    ...(isExponential && { rates: observe(observedRate, index) }),
  }));
  return {
    operator: operator.name,
    dimension: plan[0].run.dimension,
    variable,
    seminorms,
    rows,
    warnings: [...warnings],
  };
}
