// Sonin's argument. If y'' + p·y' + q·y = 0 with q > 0, then S = y² + y'²/q is at least y², and
// S' = -(q' + 2pq) · y'²/q². So the sign of q' + 2pq tells where S is largest.
import { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import { rational } from '../../../algebra/rationals/rational.js';
import { factorLinear } from '../../../algebra/roots/linear-factors.js';
import type { Value } from '../../../expression/exact/atoms.js';
import { derivative } from '../../../expression/exact/derivative.js';
import { substitute } from '../../../expression/exact/substitute.js';
import { build, type Expression } from '../../../expression/syntax.js';
import { lazyProof } from '../../proofs.js';
import { byLemmas, comparisonOf, equation, isContinuousIn, valueAt } from '../inequality.js';
import type { Lemma } from '../inequality.js';
import type { Proof, ProofContext, ProofStep } from '../method.js';
import { boundedSquare } from './bounded-square.js';
import { byParity } from './cases.js';
import { differentialEquation, slopesOf } from './differential-equation.js';
import type { PairSetting } from './pair.js';

const { ONE, of, variable } = RationalFunction;
const { add, call, multiply, number, power } = build;

/** Where S is not shown to be at most 1, the claim may fail for large even or odd n. */
const SUSPECTED_DEGREES = [40, 41, 200, 201];

/** Points at one of which S is largest. At an end, S is to be taken as a limit. */
interface Peaks {
  readonly points: readonly Value[];
  /** Inside the range, S stays below its largest value, unless y is 0 throughout. */
  readonly isStrict: boolean;
}

/** @param fall Has the sign of -S'. */
function* peaksOf(setting: PairSetting, fall: Value, x: string): Generator<Peaks> {
  const { lower, upper } = setting.difference.setting.ranges.find(({ name }) => name === x) ?? {};
  function* whereSigned(value: Value, points: readonly (Value | undefined)[]): Generator<Peaks> {
    if (points.every((point) => point !== undefined) && setting.shows(value, 'nonnegative'))
      yield { points, isStrict: setting.shows(value, 'positive') };
  }
  yield* whereSigned(fall.neg(), [upper?.value]);
  yield* whereSigned(fall, [lower?.value]);
  if (fall.isZero()) return;
  for (const { polynomial } of factorLinear(fall.numerator).factors) {
    if (polynomial.degree(x) !== 1) continue;
    const [offset, slope] = polynomial.coefficientsIn(x).map((part) => of(part));
    if (!setting.shows(slope, 'nonzero')) continue;
    yield* whereSigned(fall.div(of(polynomial)).mul(slope).neg(), [lower?.value, upper?.value]);
    const turn = offset.div(slope).neg();
    const isInside = [lower && turn.sub(lower.value), upper?.value.sub(turn)].every(
      (gap) => !gap || setting.shows(gap, 'positive'),
    );
    if (isInside && setting.shows(fall.div(variable(x).sub(turn)), 'nonnegative'))
      yield { points: [turn], isStrict: false };
  }
}

/** Proves a bound of one linear combination of the pair, on an open range of its argument x. */
export function proveBySonin(
  setting: PairSetting,
  x: string,
  context: ProofContext,
): Proof | undefined {
  const { session } = setting.difference.setting;
  const { atoms } = session;
  const { prover } = setting.difference;
  const square = boundedSquare(setting);
  const isOnlyArgument = !setting.parameters.some((value) => atoms.dependsOn(value, [x]));
  if (!square || !isOnlyArgument || !isContinuousIn(atoms, square.weight, x)) return undefined;
  const { form, weight } = square;
  const growth = setting.reduce(derivative(session, weight, x).div(weight).scale(rational(1, 2)));
  const isRational = (value: Value): boolean =>
    !atoms.in(value).some(({ variables }) => variables.has(x));
  const slopes = [growth, ...form].every(isRational) ? slopesOf(setting) : undefined;
  const found = slopes && differentialEquation(form, growth, slopes, x);
  if (!found) return undefined;
  const { p, q } = found;
  if (
    !setting.shows(q, 'positive') ||
    ![p, growth, ...form].every((value) => prover.isRegular(value))
  )
    return undefined;
  const fall = q.derivative(x).add(p.mul(q).scale(2));

  const { members, inequality, n } = setting.pair;
  const f = add(form.map((entry, at) => multiply([setting.write(entry), members[at]])));
  const slope = call('diff', f, build.variable(x));
  const coefficients = [ONE.add(growth.pow(2).div(q)), growth.scale(2).div(q), q.inverse()];
  // The coefficients are continuous where they have a value, so at an end this is the limit of S.
  const envelopeAt = (point: Value): Expression => {
    const [value, rise] = [f, slope].map((node) => valueAt(node, x, setting.write(point)));
    const factors = coefficients.map((part) =>
      setting.write(substitute(session, setting.reduce(part.mul(weight)), { [x]: point })),
    );
    const products = [power(value, number(2)), multiply([value, rise]), power(rise, number(2))];
    return add(products.map((product, at) => multiply([factors[at], product])));
  };
  const [y, others] = [build.variable('y'), setting.domain.filter(({ name }) => name !== x)];
  const ofY = (order: number): Expression => call('diff', y, build.variable(x), number(order));
  const steps: ProofStep[] = [
    [
      'The claim is that ',
      equation(y, weight.equals(ONE) ? f : multiply([call('sqrt', setting.write(weight)), f])),
      ' is bounded by 1.',
    ],
    [
      'It satisfies ',
      equation(
        add([ofY(2), multiply([build.variable('p'), ofY(1)]), multiply([build.variable('q'), y])]),
        number(0),
      ),
      ' with ',
      equation(build.variable('p'), setting.write(p)),
      ' and the positive ',
      equation(build.variable('q'), setting.write(q)),
      '.',
    ],
    [
      'So ',
      equation(
        build.variable('S'),
        add([power(y, number(2)), build.divide(power(ofY(1), number(2)), build.variable('q'))]),
      ),
      ' falls where ',
      setting.write(fall),
      ' is positive, and rises where that is negative.',
    ],
  ];
  const withParity = { ...context, prove: byParity(context, n) };
  for (const peaks of peaksOf(setting, fall, x)) {
    const points = peaks.points.map((point) => setting.write(point));
    const isStrict = inequality.isStrict && !peaks.isStrict;
    const lemmas = peaks.points.map((point): Lemma => [
      comparisonOf({ larger: number(1), smaller: envelopeAt(point), isStrict }),
      others,
    ]);
    const places = points.flatMap((point, at) => [
      at > 0 ? ' or ' : ' at ',
      equation(build.variable(x), point),
    ]);
    const proof = byLemmas(
      withParity,
      "Sonin's argument",
      ['Hence S is largest', ...places, '.'],
      lemmas,
    );
    for (const point of proof ? [] : points)
      for (const degree of SUSPECTED_DEGREES) context.suspect({ [x]: point, [n]: number(degree) });
    if (proof && setting.isValid())
      return lazyProof(proof.methods, () => [...steps, ...proof.steps]);
  }
  return undefined;
}
