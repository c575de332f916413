/** Finds surfaces inside a mesh across which a function or a flux jumps. */
import { coordinateNames } from '../../symbolic/base/names.js';
import { range } from '../../symbolic/cells/multi-index.js';
import { build, isCallOf, type Expression } from '../../symbolic/expression/syntax.js';
import { findNode } from '../../symbolic/expression/variables.js';
import { boundingBox, containsPoint } from '../mesh/geometry.js';
import { describePoint, type Mesh } from '../mesh/mesh.js';
import { compileFormulas } from '../numeric/compile.js';
import { alongAxis, criticalParts, zerosOf } from '../numeric/singular-points.js';
import { largestMagnitude } from '../numeric/vector.js';
import { derivativesOf } from './norms.js';

/** A scalar, or the components of a vector field, of which only the normal one counts. */
type Field = Expression | readonly Expression[];

/** Lines along each axis on which a formula is examined, and the steps along each. */
const [LINES, STEPS] = [24, 128];
/** Distances from a surface, relative to the domain. A jump is the same at both, and a cusp is not. */
const DISTANCES = [1e-6, 1e-9];
/** A smaller jump, relative to the values of the field, may be rounding. */
const LEAST_JUMP = 1e-9;

/** Well spread points of a box, which lie on none of its planes of symmetry. */
function scatter(lower: readonly number[], upper: readonly number[]): number[][] {
  return range(LINES).map((i) =>
    lower.map((from, a) => from + (upper[a] - from) * (((i + 1) * Math.cbrt(2 + a / 1.3)) % 1)),
  );
}

/**
 * A point inside the mesh at which the field jumps, as text. A formula can only jump where one of
 * its `criticalParts` vanishes, and those surfaces are sought on lines through the domain. So the
 * surface of a small inclusion can be missed.
 */
export function findJump(field: Field, mesh: Mesh): string | undefined {
  const components = 'kind' in field ? [field] : field;
  const parts = criticalParts(build.add(components));
  if (parts.length === 0) return undefined;
  const names = coordinateNames(mesh.dimension);
  const { lower, upper } = boundingBox(mesh);
  const [values, starts] = [compileFormulas(components, names), scatter(lower, upper)];
  const sizes = starts
    .map((start) => largestMagnitude(values.at(start)) || 0)
    .sort((a, b) => a - b);

  // Differentiation repeats parts, which their values at a few points give away.
  const compiled = compileFormulas(parts, names);
  const samples = starts.slice(0, 3).map((start) => compiled.at(start));
  const distinct = new Map(parts.map((part, i) => [samples.map((row) => row[i]).join(), part]));
  for (const part of distinct.values()) {
    const gradient = compileFormulas(derivativesOf(part, mesh.dimension, 1), names);
    const jumpBetween = ([before, after]: number[][]): number => {
      const normal = 'kind' in field ? [1] : gradient.at(after);
      const [from, to] = [values.at(before), values.at(after)];
      return normal.reduce((sum, n, i) => sum + n * (to[i] - from[i]), 0) / Math.hypot(...normal);
    };
    for (const axis of range(mesh.dimension)) {
      const span = [lower[axis], upper[axis]] as const;
      for (const start of mesh.dimension > 1 ? starts : [starts[0]]) {
        for (const { x } of zerosOf(alongAxis(part, start, axis), span, STEPS)) {
          const sides = DISTANCES.map((share) =>
            [-share, share].map((step) => start.with(axis, x + step * (span[1] - span[0]))),
          );
          const [far, near] = sides.map(jumpBetween);
          const isJump =
            Math.abs(near) > LEAST_JUMP * sizes[LINES / 2] && Math.abs(far / near - 1) < 0.01;
          if (!isJump || !sides[0].every((point) => containsPoint(mesh, point))) continue;
          const rounded = start.with(axis, Math.abs(x) < 1e-12 * (span[1] - span[0]) ? 0 : x);
          return describePoint(rounded.map((value) => Number(value.toPrecision(4))));
        }
      }
    }
  }
  return undefined;
}

/** Says where u jumps inside the mesh, if it does, and names the usual cause. */
export function describeJump(u: Expression, mesh: Mesh): string | undefined {
  const place = findJump(u, mesh);
  const cuts = ' (atan2(y, x) jumps on the negative x axis, and phi on the ray y = -x < 0)';
  const angle = findNode(u, (node) => isCallOf(node, 'atan2'));
  return place && `u jumps near ${place}${angle ? cuts : ''}`;
}
