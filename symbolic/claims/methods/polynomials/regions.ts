// Between the plain domains of claims and the regions on which forms are computed. Each direction
// may enlarge the set of points, and never loses one.
import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { ceiling, Q, sign } from '../../../algebra/rationals/rational.js';
import { unsupported } from '../../../expression/exact/conditions.js';
import { fromPolynomial } from '../../../expression/from-algebra.js';
import type { Expression } from '../../../expression/syntax.js';
import { freeVariables } from '../../../expression/variables.js';
import {
  aboveZero,
  atLeastZero,
  eliminate,
  slopeIn,
  type Inequality,
} from '../../../recurrences/contiguous/regions/inequalities.js';
import { Region } from '../../../recurrences/contiguous/regions/region.js';
import type { Bound, Comparison, Domain, Variable } from '../../claim.js';

/** A domain as a region. */
export interface Frame {
  readonly region: Region;
  readonly fixed: ReadonlyMap<string, Expression>;
  /** The real and the fixed variables, with the ends that are linear or constant. */
  readonly others: Domain;
  /** Comparisons of constants that show each real range to be more than a point. */
  readonly widths: readonly Comparison[];
}

/** The value of an expression that holds only numbers, variables, + - * and quotients by numbers. */
export function plainPolynomial(
  node: Expression,
  fixed: ReadonlyMap<string, Expression> = new Map(),
): Polynomial | undefined {
  const all = (nodes: readonly Expression[]): Polynomial[] | undefined => {
    const values = nodes.map((part) => plainPolynomial(part, fixed));
    return values.every((value) => value !== undefined) ? values : undefined;
  };
  switch (node.kind) {
    case 'number':
      return Polynomial.constant(node.value);
    case 'variable': {
      const value = fixed.get(node.name);
      return value ? plainPolynomial(value, fixed) : Polynomial.variable(node.name);
    }
    case 'negate':
      return plainPolynomial(node.operand, fixed)?.neg();
    case 'add':
      return all(node.terms)?.reduce((a, b) => a.add(b), Polynomial.ZERO);
    case 'multiply':
      return all(node.factors)?.reduce((a, b) => a.mul(b), Polynomial.ONE);
    case 'divide': {
      const [top, bottom] = all([node.dividend, node.divisor]) ?? [];
      const isNumber = bottom?.isConstant() && !bottom.isZero();
      return isNumber ? top.scale(Q.inverse(bottom.constantTerm())) : undefined;
    }
    default:
      return undefined;
  }
}

/** Weaker bounds without rounding: k ≤ min(a, floor(b)) gives k ≤ a and k ≤ b. */
function loosened(at: Expression, side: number): readonly Expression[] {
  const names = side > 0 ? ['ceil', 'max'] : ['floor', 'min'];
  return at.kind === 'call' && names.includes(at.name)
    ? at.args.flatMap((arg) => loosened(arg, side))
    : [at];
}

export function frameOf(domain: Domain): Frame {
  const fixed = new Map(
    domain.flatMap(({ name, fixed }) => (fixed ? [[name, fixed] as const] : [])),
  );
  const free = domain.filter((variable) => !variable.fixed);
  const [integers, ranged] = [true, false].map((isInteger) =>
    free.filter((variable) => variable.isInteger === isInteger).map(({ name }) => name),
  );
  let region = Region.of(integers, ranged);
  const linear = (at: Expression): Polynomial | undefined => {
    const value = plainPolynomial(at, fixed);
    return value && value.degree() <= 1 ? value : undefined;
  };
  function gaps({ name, lower, upper }: Variable): Inequality[] {
    return [lower, upper].flatMap((bound, end) =>
      (bound ? loosened(bound.at, 1 - 2 * end) : []).flatMap((at) => {
        const value = linear(at)
          ?.sub(Polynomial.variable(name))
          .scale(2 * end - 1);
        return value ? [{ value, isStrict: !!bound?.isOpen }] : [];
      }),
    );
  }
  for (const variable of free.filter(({ isInteger }) => isInteger)) {
    region = region.where(...gaps(variable).filter(({ value }) => region.isDiscrete(value)));
  }
  const widths: Comparison[] = [];
  const others = domain.flatMap((variable): Variable[] => {
    if (variable.fixed) return [{ ...variable, lower: undefined, upper: undefined }];
    if (variable.isInteger) return [];
    const [lower, upper] = [variable.lower, variable.upper].map((bound) =>
      bound && (linear(bound.at) || freeVariables(bound.at).length === 0) ? bound : undefined,
    );
    if (lower && upper && !lower.isOpen && !upper.isOpen) {
      const [from, to] = [linear(lower.at), linear(upper.at)];
      if (!from || !to) widths.push({ left: lower.at, relation: '<', right: upper.at });
      else if (!region.shows(aboveZero(to.sub(from)))) {
        throw unsupported(`the range of ${variable.name} may be a single point`);
      }
    }
    const kept = { ...variable, lower, upper };
    region = region.where(...gaps(kept));
    return [kept];
  });
  return { region, fixed, others, widths };
}

/** For each variable, one lower and one upper bound in the variables before it. */
export function rangesOf(region: Region, names: readonly string[]): Variable[] {
  const { inequalities } = region.parts;
  const all = [...new Set(inequalities.flatMap(({ value }) => value.variables))];
  return names.map((name, position) => {
    const later = all.filter((other) => !names.slice(0, position + 1).includes(other));
    const rows = eliminate(inequalities, later, region.isInteger) ?? [];
    const [lower, upper] = [1, -1].map((side): Bound | undefined => {
      const ends = rows
        .filter(({ value }) => sign(slopeIn(value, name)) === side)
        .map(({ value, isStrict }) => ({
          at: Polynomial.variable(name).sub(value.scale(Q.inverse(slopeIn(value, name)))),
          isOpen: isStrict,
        }));
      const isTightest = ({ at }: { at: Polynomial }): boolean =>
        ends.every((other) =>
          region.shows({ value: at.sub(other.at).scale(side), isStrict: false }),
        );
      const end = ends.find(isTightest) ?? ends.at(-1);
      return end && { at: fromPolynomial(end.at), isOpen: end.isOpen };
    });
    return { name, isInteger: region.isInteger(name), lower, upper };
  });
}

/** A plain domain that holds a piece of the frame's region. */
export function domainOf({ others }: Frame, region: Region): Domain {
  const { integers, values } = region.parts;
  const solved = [...values].map(([name, value]) => ({
    name,
    isInteger: true,
    fixed: fromPolynomial(value),
  }));
  return [...rangesOf(region, integers), ...solved, ...others];
}

/** Values of the integer variables at a corner of the region. */
export function cornerOf(region: Region): Record<string, Expression> {
  const point: Record<string, Polynomial> = {};
  let rest = region;
  for (const name of region.parts.integers) {
    const variable = Polynomial.variable(name);
    const [lower, upper] = [rest.lowerBound(variable)?.at, rest.lowerBound(variable.neg())?.at];
    point[name] = Polynomial.constant(lower ? ceiling(lower) : upper ? -ceiling(upper) : 0);
    const gap = variable.sub(point[name]);
    rest = rest.where(atLeastZero(gap), atLeastZero(gap.neg()));
  }
  const solved = [...region.parts.values].map(
    ([name, value]) => [name, value.substitute(point)] as const,
  );
  return Object.fromEntries(
    [...Object.entries(point), ...solved].map(([name, value]) => [name, fromPolynomial(value)]),
  );
}
