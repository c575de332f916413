// The series of exp, cosh, sinh, cos and sin with polynomial factors, and that of log.
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { numerator, rational } from '../../algebra/rationals/rational.js';
import type { Value } from '../exact/atoms.js';
import { assumption, DIVERGENT_SUM } from '../exact/conditions.js';
import { derivative } from '../exact/derivative.js';
import { hyperbolic } from '../exact/derived.js';
import { factorial, risingFactorial } from '../exact/factorials.js';
import { asGeometricTerm } from '../exact/geometric.js';
import { polynomialCoefficients, type Group } from '../exact/groups.js';
import { divide, power } from '../exact/powers.js';
import { requireRegular } from '../exact/regular.js';
import type { Session } from '../exact/session.js';
import { substitute } from '../exact/substitute.js';
import { rangeTotal } from '../exact/sums.js';
import { exponential, logarithm, looksNegative } from '../exact/transcendental.js';
import { rotation } from '../exact/trigonometry.js';

const { ONE, ZERO, of, variable } = RationalFunction;

/** The normal form may have moved this many factors from a factorial into the denominator. */
const MOST_FACTORS = 6;

/** The series Σ coefficientAt(k) · ratio^k over k ≥ first, with its sum. */
interface Series {
  readonly sum: Value;
  readonly first: number;
  coefficientAt(k: Value): Value;
}

/** The coefficients of a linear polynomial in k, if they are integers. */
function integerLine(session: Session, value: Value, k: string): number[] | undefined {
  const line = polynomialCoefficients(session.atoms, value, k)?.map((part) => part.asRational());
  if (line?.length !== 2) return undefined;
  const whole = line.flatMap((part) => (part?.d === 1n ? [Number(numerator(part))] : []));
  return whole.length === 2 ? whole : undefined;
}

/** Σ p(k) ratio^k / (step·k + shift)!, for a step of 1 or 2. */
function exponentialSum(
  session: Session,
  p: readonly Value[],
  ratio: Value,
  step: number,
  shift: number,
): Value {
  const alternates = step === 2 && looksNegative(ratio);
  let root =
    step === 1 ? ratio : power(session, ratio.scale(alternates ? -1 : 1), of(rational(1, 2)));
  // Either square root serves, so |x| may be x.
  for (const { kind, symbol, args } of step === 2 ? session.atoms.in(root) : []) {
    const plain = kind === 'abs' ? root.substitute({ [symbol]: args[0] }) : root;
    if (session.reduce(plain.pow(2).sub(root.pow(2))).isZero()) root = plain;
  }
  const name = session.freshVariable('real');
  const [w, isOdd] = [variable(name), shift % 2 !== 0];
  let series = exponential(session, w);
  if (alternates)
    series = rotation(session, w)[isOdd ? 'im' : 're'].scale((-1) ** Math.floor(shift / 2));
  else if (step === 2) series = hyperbolic(session, isOdd ? 'sinh' : 'cosh', w);
  let [moment, total] = [series.div(w.pow(shift)), ZERO];
  for (const coefficient of p) {
    requireRegular(session, coefficient);
    total = total.add(coefficient.mul(moment));
    // This multiplies the k-th term by k.
    moment = derivative(session, moment, name).mul(w).scale(rational(1, step));
  }
  const atRoot = (): Value => substitute(session, total, { [name]: root });
  if (root.isZero() || session.atoms.in(root).length > 0) return atRoot();
  // The sum is continuous, so a pole at root = 0 does not matter if it cancels.
  const { result } = session.collect(atRoot);
  for (const part of [root, result]) requireRegular(session, part);
  return result;
}

function exponentialSeries(
  session: Session,
  r: Value,
  below: Value,
  ratio: Value,
  k: string,
): Series | undefined {
  const [shift, step] = integerLine(session, below, k) ?? [];
  for (let more = 0; (step === 1 || step === 2) && more <= MOST_FACTORS; more++) {
    const top = r.mul(risingFactorial(below.add(ONE), more));
    const p = polynomialCoefficients(session.atoms, top, k);
    if (!p) continue;
    return {
      sum: exponentialSum(session, p, ratio, step, shift + more),
      first: Math.ceil(-(shift + more) / step),
      coefficientAt: (index) =>
        top
          .substitute({ [k]: index })
          .div(factorial(session, index.scale(step).add(of(shift + more)))),
    };
  }
  return undefined;
}

/** Σ c ratio^k / (k + shift), which converges for -1 ≤ ratio < 1. */
function logarithmicSeries(
  session: Session,
  r: Value,
  ratio: Value,
  k: string,
): Series | undefined {
  const line = r.denominator.coefficientsIn(k).map((part) => of(part));
  const shift = line.length === 2 ? line[0].div(line[1]).asRational() : undefined;
  if (shift?.d !== 1n || r.numerator.degree(k) > 0) return undefined;
  const c = r.mul(variable(k).add(of(shift)));
  requireRegular(session, c);
  session.require(ONE.sub(ratio), 'positive', DIVERGENT_SUM);
  session.require(ONE.add(ratio), 'nonnegative', DIVERGENT_SUM);
  return {
    sum: c
      .mul(logarithm(session, ONE.sub(ratio)))
      .mul(power(session, ratio, of(shift).neg()))
      .neg(),
    first: 1 - Number(numerator(shift)),
    coefficientAt: (index) => divide(session, c, index.add(of(shift))),
  };
}

/** The sum from `start` on of a rational function times a power, perhaps over a factorial. */
export function powerSeriesTail(
  session: Session,
  group: Group,
  k: string,
  start: Value,
): Value | undefined {
  const below = group.factors.find(({ atom, power }) => atom.kind === 'factorial' && power === -1);
  const factors = group.factors.filter((factor) => factor !== below);
  const isPower = factors.every(({ atom }) => atom.kind === 'power' || atom.kind === 'exp');
  const powers = isPower && asGeometricTerm(session, { coefficient: ONE, factors }, k);
  if (!powers) return undefined;
  const { ratio } = powers;
  const series = below
    ? exponentialSeries(session, group.coefficient, below.atom.args[0], ratio, k)
    : logarithmicSeries(session, group.coefficient, ratio, k);
  if (!series) return undefined;
  const first = of(series.first);
  session.require(
    start.sub(first),
    'nonnegative',
    assumption('this series starts too early for its closed form'),
  );
  const skipped = rangeTotal(session, 'sum', first, start.sub(ONE), (index) =>
    session.multiply(series.coefficientAt(index), power(session, ratio, index)),
  );
  return session.multiply(powers.size(ZERO), series.sum.sub(skipped));
}
