import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { Q } from '../../algebra/rationals/rational.js';
import { signChart } from '../../algebra/roots/sign-chart.js';
import { toDense } from '../../algebra/polynomials/univariate.js';
import type { Value } from '../exact/atoms.js';
import { unsupported, weakened, type Condition, type Requirement } from '../exact/conditions.js';
import { coefficientsBy, groupByAtoms, type Group } from '../exact/groups.js';
import type { Session } from '../exact/session.js';
import { asFaceMonomial, vertexValues } from './simplex.js';

const { ONE, of } = RationalFunction;

/** Requirements without the coordinates that imply the given one; `isSharp` if they are also necessary. */
interface Reduction {
  readonly allOf: readonly Requirement[];
  readonly isSharp: boolean;
}

/** What makes a value non-zero almost everywhere. */
function almostNeverZero(
  session: Session,
  value: Value,
  coordinates: readonly string[],
): Requirement[] | undefined {
  const groups = groupByAtoms(session.atoms, value, coordinates);
  if (groups?.length !== 1) return undefined;
  const [{ factors, coefficient }] = groups;
  const coefficients = coefficientsBy(coefficient.numerator, coordinates).map(
    (part) => part.coefficient,
  );
  const witness =
    coefficients.find((part) => part.isConstant()) ?? coefficients[coefficients.length - 1];
  const below = coefficientsBy(coefficient.denominator, coordinates)[0].coefficient;
  const allOf: Requirement[] = [witness, below].map((part) => ({
    value: of(part),
    test: 'nonzero',
  }));
  for (const { atom } of factors) {
    if (atom.kind === 'exp') continue;
    const inner =
      ['root', 'power', 'abs'].includes(atom.kind) &&
      almostNeverZero(session, atom.args[0], coordinates);
    if (!inner) return undefined;
    allOf.push(...inner);
  }
  return allOf;
}

function reduceRequirement(
  session: Session,
  { value, test }: Requirement,
  coordinates: readonly string[],
): Reduction | undefined {
  const { atoms } = session;
  if (test === 'integer') return undefined;
  if (test === 'nonzero') {
    const allOf = almostNeverZero(session, value, coordinates);
    return allOf && { allOf, isSharp: false };
  }
  const atVertices = vertexValues(atoms, value, coordinates);
  if (atVertices) {
    // Convergence must hold up to the boundary: an inner integral may blow up towards it.
    return {
      allOf: atVertices.map((end) => ({ value: end, test })),
      isSharp: test === 'nonnegative',
    };
  }
  if (test === 'positive') return undefined;
  const [group, ...others] = groupByAtoms(atoms, value, coordinates) ?? [];
  const isUnsigned = ({ atom }: Group['factors'][number]): boolean =>
    atom.kind === 'root' || atom.kind === 'exp';
  if (others.length === 0 && group?.factors.length > 0 && group.factors.every(isUnsigned)) {
    const rest = reduceRequirement(session, { value: group.coefficient, test }, coordinates);
    return rest && { ...rest, isSharp: false };
  }
  const monomial = asFaceMonomial(atoms, value, coordinates);
  if (monomial) return { allOf: [{ value: monomial.rest, test }], isSharp: true };
  if (coordinates.length > 1 || value.variables.length > 1 || value.variables[0] !== coordinates[0])
    return undefined;
  const { stretches } = signChart(toDense(value.numerator.mul(value.denominator)), {
    lower: Q.zero,
    upper: Q.one,
  });
  return { allOf: stretches.map(({ sign }) => ({ value: ONE.scale(sign), test })), isSharp: true };
}

/**
 * Records what makes an integrand's conditions hold almost everywhere on the unit simplex. Poles
 * are not lost by this: they stay in the normal form, where the integration finds them.
 */
export function requireAlmostEverywhere(
  session: Session,
  conditions: readonly Condition[],
  coordinates: readonly string[],
): void {
  const moves = (value: Value): boolean => session.atoms.dependsOn(value, coordinates);
  for (const { anyOf, failure, ranges } of conditions) {
    const fixed = anyOf.filter(({ value }) => !moves(value));
    if (ranges.some(({ lower, upper }) => moves(lower) || moves(upper))) {
      throw unsupported('cannot integrate by a variable that must be an integer');
    }
    if (fixed.length === anyOf.length) {
      session.requireAny(anyOf, failure, ranges);
      continue;
    }
    const reduction = anyOf
      .filter(({ value }) => moves(value))
      .map((requirement) => reduceRequirement(session, requirement, coordinates))
      .find((found) => found !== undefined);
    if (!reduction && fixed.length === 0) {
      throw unsupported(
        'cannot do this integral exactly: cannot show that its integrand is defined',
      );
    }
    const isSharp = reduction?.isSharp && anyOf.length === 1;
    for (const options of reduction?.allOf.map((part) => [part, ...fixed]) ?? [fixed]) {
      session.requireAny(options, isSharp ? failure : weakened(failure), ranges);
    }
  }
}

/**
 * Records what makes a function of `name` equal to its normal form for all but finitely many values.
 * An interpolant or a projection depends on more than the point where it is evaluated.
 */
export function requireOnWholeLine(
  session: Session,
  conditions: readonly Condition[],
  name: string,
): void {
  for (const { anyOf, failure, ranges } of conditions) {
    const moves = ({ value }: Requirement): boolean => session.atoms.dependsOn(value, [name]);
    if (!anyOf.some(moves)) {
      session.requireAny(anyOf, failure, ranges);
      continue;
    }
    const fixed = anyOf.filter((requirement) => !moves(requirement));
    const divisor = anyOf.find(
      (requirement) => moves(requirement) && requirement.test === 'nonzero',
    );
    const allOf = divisor && almostNeverZero(session, divisor.value, [name]);
    if (!allOf && fixed.length === 0)
      throw unsupported('cannot show that the function is a polynomial on the whole real line');
    for (const options of allOf?.map((part) => [part, ...fixed]) ?? [fixed])
      session.requireAny(options, weakened(failure), ranges);
  }
}
