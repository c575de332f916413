import { InputError, LimitError } from '../../../symbolic/base/errors.js';
import { requireAtMost } from '../../../symbolic/base/limits.js';
import { Polynomial } from '../../../symbolic/algebra/polynomials/polynomial.js';
import {
  compare,
  floor,
  Q,
  rational,
  sign,
  type Rational,
} from '../../../symbolic/algebra/rationals/rational.js';
import { createCell } from '../../../symbolic/cells/cell.js';
import { range } from '../../../symbolic/cells/multi-index.js';
import { parseConstant } from '../../../symbolic/expression/arguments.js';
import { approximate } from '../../../symbolic/expression/enclose.js';
import { tryRational } from '../../../symbolic/expression/to-algebra.js';
import { lobattoInterpolant } from '../../../symbolic/orthogonal/interpolants.js';
import { createMesh } from '../../mesh/create.js';
import { toDouble } from '../../numeric/handover.js';
import type { DomainOperator, ExactPiece, Run } from '../operator.js';
import { finiteValues } from './cube/grid.js';
import type { TensorPolynomial } from './errors/difference.js';
import { measuresOfPieces } from './errors/measure.js';
import { lobattoInterpolation } from './interpolants.js';
import { P_VERSION_LIMITS, requireLeastDegree } from './limits.js';

/** Near (√2 − 1)², which is best for x^α. */
const DEFAULT_SIGMA = '0.17';
/** Closer to 1, the elements near 1 are too short for doubles. */
const LARGEST_SIGMA = rational(999, 1000);
const ADVICE = '. Use a quasi-interpolant, which needs no point values: clement, with --dim 1';

interface Element {
  readonly ends: readonly Rational[];
  readonly degree: number;
}

const unknownsOf = (degrees: readonly number[]): number => degrees.reduce((sum, k) => sum + k, 1);

/** Examples 3.11 and 3.12: element i ends at σ^(n−i), and has the degree k + ⌊s (i − 1)⌋. */
function geometricMesh({ n, degree, parameters }: Run): {
  elements: Element[];
  isRational: boolean;
} {
  const factor = parseConstant(parameters.sigma ?? DEFAULT_SIGMA, '--sigma');
  const [sigma, slope] = [factor, parseConstant(parameters.slope ?? '1', '--slope')].map(
    approximate,
  );
  if (sign(sigma) <= 0 || compare(sigma, LARGEST_SIGMA) > 0) {
    throw new InputError('usage', `--sigma must be above 0 and at most ${toDouble(LARGEST_SIGMA)}`);
  }
  if (sign(slope) < 0) throw new InputError('usage', '--slope must not be negative');
  if (!n) throw new InputError('usage', 'a geometric mesh needs n ≥ 1 layers');
  const { layers, shortestElement, intervalDegree, hpUnknowns } = P_VERSION_LIMITS;
  requireAtMost('the number of layers', n, layers);
  if (toDouble(sigma) ** (n - 1) < shortestElement) {
    throw new LimitError(
      `with ${n} layers, the first element is shorter than the limit of ${shortestElement}`,
    );
  }
  const degrees = range(n).map((i) => degree + Number(floor(Q.mul(slope, rational(i)))));
  requireAtMost('the highest degree', degrees[n - 1], intervalDegree);
  requireAtMost('the number of unknowns', unknownsOf(degrees), hpUnknowns);
  const points = [Q.zero, ...range(n).map((i) => Q.pow(sigma, n - 1 - i))];
  return {
    elements: degrees.map((k, i) => ({ ends: points.slice(i, i + 2), degree: k })),
    isRational: tryRational(factor) !== undefined,
  };
}

function interpolate(run: Run, { ends, degree }: Element): TensorPolynomial {
  const [from, to] = ends.map((end) => toDouble(end));
  const { points, basis } = lobattoInterpolation(degree);
  const nodes = points.map((t) => (from * (1 - t) + to * (1 + t)) / 2);
  return { span: [from, to], bases: [basis], coefficients: finiteValues(run.u, [nodes], ADVICE) };
}

function interpolateExactly(u: Polynomial, { ends: [from, to], degree }: Element): ExactPiece {
  const [centre, radius] = [Q.add(to, from), Q.sub(to, from)].map((q) => Q.div(q, rational(2)));
  const there = Polynomial.fromCoefficients('x', [centre, radius]);
  const back = Polynomial.fromCoefficients('x', [Q.neg(centre), 1]).scale(Q.inverse(radius));
  return {
    cell: createCell('interval', [[from], [to]]),
    polynomial: lobattoInterpolant(u.substitute({ x: there }), 'x', degree).substitute({ x: back }),
  };
}

/** Theorem 3.13 in Apel and Melenk: Lobatto interpolation on each element of a geometric mesh. */
export const hp: DomainOperator = {
  name: 'hp',
  aliases: ['geometric'],
  summary: 'Lobatto interpolation on n geometric layers of (0, 1), with rising degrees',
  parameters: [
    { name: 'sigma', summary: `the grading factor (default: ${DEFAULT_SIGMA})` },
    { name: 'slope', summary: 'the rise of the degree from layer to layer (default: 1)' },
  ],
  domain: 'own',
  isExponentialInN: true,
  defaults: { dimension: 1, n: [2, 4, 8, 16], degrees: [1] },
  check(run) {
    if (run.dimension > 1) throw new InputError('usage', 'hp works on (0, 1), for a function of x');
    requireLeastDegree('hp', run.degree, 1);
    geometricMesh(run);
  },
  apply(run) {
    const { elements, isRational } = geometricMesh(run);
    const degrees = elements.map(({ degree }) => degree);
    const pieces = elements.map((element) => interpolate(run, element));
    const u = isRational ? run.polynomial : undefined;
    return {
      unknowns: unknownsOf(degrees),
      degree: Math.max(...degrees),
      domain: () => createMesh('0 1', [[0, 1]]),
      ...measuresOfPieces(run, pieces),
      exact: u && {
        // The numbers grow longer with each layer.
        work: (elements.length * (u.degree() + 1)) ** 2,
        pieces: () => elements.map((element) => interpolateExactly(u, element)),
      },
    };
  },
};
