import { seminormName } from '../../errors/measure.js';
import { roundingOnCube } from '../../errors/rounding.js';
import type { Approximation, Run, Seminorm } from '../../operator.js';
import { degreeOf, Difference, type Size, type TensorPolynomial } from './difference.js';
import { layOutCube, layOutLine } from './layout.js';

/** An estimated relative error past which the user is told. */
const DOUBTFUL = 1e-3;

/** The p-norm over all pieces. */
function combine(sizes: readonly Size[], p: number): Size {
  const most = Math.max(...sizes.map(({ value }) => value));
  if (p === Infinity || most === 0 || most === Infinity) return { value: most, doubt: 0 };
  const shares = sizes.map(({ value }) => (value / most) ** p);
  const total = shares.reduce((sum, share) => sum + share);
  const doubt = sizes.reduce((sum, size, i) => sum + (size.doubt * shares[i]) / total, 0);
  return { value: most * total ** (1 / p), doubt };
}

function errorsOf(
  run: Run,
  pieces: readonly TensorPolynomial[],
  seminorms: readonly Seminorm[],
): number[] {
  const { u, dimension, progress, warn } = run;
  if (seminorms.length === 0) return [];
  const layouts = pieces.map((v) =>
    dimension === 1
      ? layOutLine(u, v.span, v.bases[0].degree)
      : layOutCube(u, dimension, degreeOf(v)),
  );
  return seminorms.map((seminorm, index) => {
    const { order, p } = seminorm;
    const sizes = pieces.map((v, i) => {
      progress?.(
        'measuring the error',
        index * pieces.length + i,
        seminorms.length * pieces.length,
      );
      const difference = new Difference(u, v, order, layouts[i]);
      return p === Infinity ? difference.maximum() : difference.norm(p);
    });
    const { value, doubt } = combine(sizes, p);
    if (doubt > DOUBTFUL) {
      warn(
        `the ${seminormName(seminorm)} error is uncertain: u is strongly singular, or varies too fast`,
      );
    }
    return value;
  });
}

/** How to measure an I u that is one polynomial on [−1, 1]^d, or several on intervals. */
export function measuresOfPieces(
  run: Run,
  pieces: readonly TensorPolynomial[],
): Pick<Approximation, 'errors' | 'rounding'> {
  return {
    errors: (seminorms) => errorsOf(run, pieces, seminorms),
    rounding: (seminorm) =>
      Math.max(
        ...pieces.map(({ span: [from, to], bases, coefficients }) =>
          roundingOnCube(bases, coefficients, to - from, seminorm),
        ),
      ),
  };
}
