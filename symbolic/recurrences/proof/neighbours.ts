// Relations between orthogonal polynomials whose degrees and parameters differ by integers. Each
// step is a 2 × 2 matrix that acts on the pair (p_n, p_(n+1)), and holds for all n ≥ 0.
import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { ORTHOGONAL_FAMILIES } from '../../orthogonal/families.js';
import { plus, Unjustified } from './region.js';
import type { MemberAtom } from './terms.js';

const { ONE, ZERO, of } = RationalFunction;

export type Pair = readonly [RationalFunction, RationalFunction];
export type PairMatrix = readonly [Pair, Pair];

/** Divides, and notes that the result holds only where the divisor is not zero. */
type Divide = (pair: Pair, divisor: RationalFunction) => Pair;

export const IDENTITY: PairMatrix = [
  [ONE, ZERO],
  [ZERO, ONE],
];

function rowTimes([u, v]: Pair, [first, second]: PairMatrix): Pair {
  return [u.mul(first[0]).add(v.mul(second[0])), u.mul(first[1]).add(v.mul(second[1]))];
}

function degreeStep(atom: MemberAtom, divide: Divide): PairMatrix {
  const { next, current, previous } = ORTHOGONAL_FAMILIES[atom.family].recurrence(
    of(plus(atom.degree, 1)),
    atom.parameters.map((parameter) => of(parameter)),
    atom.argument,
  );
  return [IDENTITY[1], divide([previous, current], next)];
}

/** p_n with one parameter raised by 1, through p_n and p_(n+1): DLMF 18.9.6, 18.9.8 and 18.9.14. */
function raised(
  { family, degree, parameters, argument: x }: MemberAtom,
  axis: number,
  divide: Divide,
): Pair {
  const [n, own] = [of(degree), of(parameters[axis])];
  const above = n.add(ONE);
  if (family === 'laguerre') return divide([above.add(own), above.neg()], x);
  if (family === 'gegenbauer')
    return divide([n.add(own.scale(2)), above.mul(x).neg()], ONE.sub(x.pow(2)).mul(own).scale(2));
  if (family !== 'jacobi') throw new Unjustified(`${family} has no parameter`);
  const side = axis === 0 ? -1 : 1;
  const middle = above.add(of(Polynomial.sum(parameters)).div(of(2)));
  return divide([above.add(own), above.scale(side)], middle.mul(ONE.add(x.scale(side))));
}

/** The member whose degree (at axis -1) or parameter is larger by `offset`. */
export function moved(atom: MemberAtom, axis: number, offset: number): MemberAtom {
  return axis < 0
    ? { ...atom, degree: plus(atom.degree, offset) }
    : { ...atom, parameters: atom.parameters.with(axis, plus(atom.parameters[axis], offset)) };
}

function stepUp(atom: MemberAtom, axis: number, divide: Divide): PairMatrix {
  const step = degreeStep(atom, divide);
  if (axis < 0) return step;
  return [raised(atom, axis, divide), rowTimes(raised(moved(atom, -1, 1), axis, divide), step)];
}

/**
 * The pair of `moved(atom, axis, direction)` through a reference pair, given that of `atom`. Both
 * degrees must be ≥ 0, and no polynomial that is passed to `onDivisor` may be zero.
 */
export function stepped(
  atom: MemberAtom,
  known: PairMatrix,
  axis: number,
  direction: number,
  onDivisor: (divisor: Polynomial) => void,
): PairMatrix {
  const divide: Divide = ([u, v], divisor) => {
    onDivisor(divisor.numerator);
    return [u.div(divisor), v.div(divisor)];
  };
  let step = stepUp(direction > 0 ? atom : moved(atom, axis, -1), axis, divide);
  if (direction < 0) {
    const [[a, b], [c, d]] = step;
    const determinant = a.mul(d).sub(b.mul(c));
    step = [divide([d, b.neg()], determinant), divide([c.neg(), a], determinant)];
  }
  return [rowTimes(step[0], known), rowTimes(step[1], known)];
}
