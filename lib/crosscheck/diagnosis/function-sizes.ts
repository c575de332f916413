/** Fits numbers d so that entry (i, j) of the user's matrix is d_i d_j times the exact one in size. */
import type { Matrix } from '../../../symbolic/algebra/matrices/matrix.js';
import { range } from '../../../symbolic/cells/multi-index.js';
import { median, type Inexact } from '../inexact.js';

/** What each entry says of d_i d_j, if it says anything. */
type Products = Matrix<Inexact | undefined>;

function quotient(product: Inexact, size: Inexact): Inexact {
  const value = product.value / size.value;
  return { value, slack: value * (product.slack / product.value + size.slack / size.value) };
}

/** The diagonal gives d, and its neighbours do where it is zero or wrong. Undefined if nothing does. */
export function estimateSizes(products: Products): (Inexact | undefined)[] {
  const sizes = products.map((row, i): Inexact | undefined => {
    if (!row[i]) return undefined;
    const value = Math.sqrt(row[i].value);
    return { value, slack: (value * row[i].slack) / row[i].value / 1.8 };
  });
  const opinionsOn = (i: number): Inexact[] =>
    products[i].flatMap((product, j) =>
      product && sizes[j] && j !== i ? quotient(product, sizes[j]) : [],
    );
  for (const i of [...range(sizes.length), ...range(sizes.length)]) {
    const [own, opinions] = [sizes[i], opinionsOn(i)];
    const confirms = (other: Inexact): boolean =>
      !!own && Math.abs(other.value - own.value) <= other.slack + own.slack;
    if (opinions.length < (own ? 2 : 1) || opinions.some(confirms)) continue;
    const middle = median(opinions.map(({ value }) => value));
    sizes[i] = opinions.find(({ value }) => value === middle);
  }
  return sizes;
}

const PASSES = 30;

/** Aims a little inside each bound, so that rounding cannot cross it. */
const INSIDE = 0.99;

/**
 * Moves the estimates within their slack until every product that is not plainly wrong holds. With
 * x = log d, each entry bounds x_i + x_j. Bellman and Ford's method solves the bounds on p_i − q_j,
 * and then x = (p − q) / 2 meets them too, because they are symmetric.
 */
export function refineSizes(products: Products, sizes: readonly Inexact[]): number[] {
  const bounds = products.flatMap((row, i) =>
    row.flatMap((product, j) => {
      if (!product) return [];
      const { value, slack } = quotient(quotient(product, sizes[i]), sizes[j]);
      if (Math.abs(value - 1) > slack) return [];
      const share = (INSIDE * product.slack) / product.value;
      const [low, high] = [-share, share].map((side) => Math.log(value) + Math.log1p(side));
      return [
        { i, j, low, high },
        { i: j, j: i, low, high },
      ];
    }),
  );
  sizes.forEach(({ slack }, i) => {
    if (slack === 0) bounds.push({ i, j: i, low: 0, high: 0 });
  });
  const [p, q] = [sizes.map(() => 0), sizes.map(() => 0)];
  for (let pass = 0, isMoving = true; pass < PASSES && isMoving; pass++) {
    isMoving = false;
    for (const { i, j, low, high } of bounds) {
      isMoving ||= p[i] > q[j] + high || q[j] > p[i] - low;
      p[i] = Math.min(p[i], q[j] + high);
      q[j] = Math.min(q[j], p[i] - low);
    }
  }
  return sizes.map(({ value }, i) => value * Math.exp((p[i] - q[i]) / 2));
}
