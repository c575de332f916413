// The one place where "has no value" becomes a finding. With a symbol in scope, a normal form that
// is not zero may still stand for zero, as max(x - 1, 0) does on [0, 1]. So what fails with symbols
// counts only once it fails again with numbers for them.
import { InputError } from '../../base/errors.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { rational } from '../../algebra/rationals/rational.js';
import type { Value } from './atoms.js';
import { describeDoubt, DIVERGENT, UndefinedError } from './conditions.js';
import type { Session } from './session.js';

const { of } = RationalFunction;

/** A prime, so that the samples miss the simple fractions where formulas have their poles. */
const GRID = 1_000_003;

/** Places in (0, 1), in units of 1/GRID: spread over it, and close to both ends. */
const INNER_SAMPLES = [381_966, 618_034, 145_898, 854_102, 500_100, 263_932, 736_068, 2, GRID - 3];

/** Where the values for the free variables start. They are integers, so that they may be degrees. */
const FREE_SAMPLES = [7, -7];

function failureOf(trial: () => unknown): UndefinedError | undefined {
  try {
    trial();
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error instanceof UndefinedError ? error : undefined;
  }
}

/** Runs `work`. If that finds no value, `confirm` must find none either, or we merely cannot tell. */
function confirming<Result>(
  work: () => Result,
  confirm: (suspicion: UndefinedError) => UndefinedError | undefined,
): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof UndefinedError)) throw error;
    throw confirm(error) ?? new InputError('unsupported', describeDoubt(error), error.place);
  }
}

/** For work with a symbol to which no number can be given, as the distance from a limit point. */
export function unconfirmed<Result>(work: () => Result): Result {
  return confirming(work, () => undefined);
}

/** For a derivative or the like, which has no value where the function itself has none. */
export function confirmAtPoint<Result>(
  session: Session,
  work: () => Result,
  valueAtPoint: () => Value,
): Result {
  return confirming(work, () => failureOf(() => session.collect(valueAtPoint)));
}

/**
 * For the integrand over a unit simplex, which `work` studies with symbolic coordinates. One point
 * is a null set, so the integrand must lack a value at two that lie side by side.
 */
export function confirmInSimplex<Result>(
  session: Session,
  dimension: number,
  work: () => Result,
  valueAt: (point: readonly Value[]) => Value,
): Result {
  const failureAt = (place: number, axis: number): UndefinedError | undefined => {
    // One coordinate is `place`, and the others share less than the rest in unequal parts.
    const point = Array.from({ length: dimension }, (_, other) =>
      other === axis
        ? of(rational(place, GRID))
        : of(rational(GRID - place, GRID * (dimension + other))),
    );
    return failureOf(() => session.collect(() => valueAt(point)));
  };
  return confirming(work, (suspicion) => {
    if (dimension === 0) return suspicion;
    const axes = Array.from({ length: dimension }, (_, axis) => axis);
    const isShown = axes.some((axis) =>
      INNER_SAMPLES.some((place) => failureAt(place, axis) && failureAt(place + 1, axis)),
    );
    return isShown ? suspicion : undefined;
  });
}

/**
 * For a whole expression, whose free variables `work` leaves symbolic. `evaluate` computes it
 * afresh, and asks `valueOfFree` for those variables.
 */
export function confirmWithNumbers<Result>(
  work: () => Result,
  evaluate: (valueOfFree: (name: string) => Value) => unknown,
): Result {
  return confirming(work, (suspicion) => {
    for (const start of FREE_SAMPLES) {
      const point = new Map<string, Value>();
      const sample = (name: string): Value => {
        if (!point.has(name)) point.set(name, of(start + Math.sign(start) * 4 * point.size));
        return point.get(name) as Value;
      };
      if (failureOf(() => evaluate(sample))?.code === suspicion.code)
        return new ShownUndefined(suspicion, point);
    }
    return undefined;
  });
}

/** No value, shown with a number for every variable. This is the only error that may refute a claim. */
export class ShownUndefined extends UndefinedError {
  constructor(
    { code, message, place }: UndefinedError,
    /** The numbers that the free variables were given. */
    readonly point: ReadonlyMap<string, Value>,
  ) {
    // A factor of the integrand may vanish for other numbers.
    const where = [...point].map(([name, value]) => `${name} = ${value}`).join(', ');
    const isPartial = code === DIVERGENT.code && point.size > 0;
    super(code, isPartial ? `${message}, for instance at ${where}` : message, place);
  }
}
