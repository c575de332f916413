import { coordinateNames } from '../../symbolic/base/names.js';
import { range } from '../../symbolic/cells/multi-index.js';
import { toElementary } from '../../symbolic/expression/elementary.js';
import { parseExpression } from '../../symbolic/expression/parse.js';
import {
  build,
  children,
  mapChildren,
  type Call,
  type Expression,
} from '../../symbolic/expression/syntax.js';
import { freeVariables, oncePerNode } from '../../symbolic/expression/variables.js';
import { describePoint, vertexPoint, type Mesh } from '../mesh/mesh.js';
import { compileFormulas } from '../numeric/compile.js';
import { toExpression, type Formula } from '../numeric/real.js';

export function parseFormula(u: Formula): Expression {
  if (typeof u !== 'string') return toExpression(u, '--u');
  return parseExpression(u, { origin: '--u', variables: ['x', 'y', 'z', 'r', 'phi'] });
}

/** The least dimension that has all the coordinates in a formula. */
export function dimensionUsed(formula: Expression): number {
  const axes = freeVariables(toElementary(formula)).map((name) =>
    name === 'phi'
      ? 2
      : Number(/^x\[?(\d+)\]?$/.exec(name)?.[1] ?? ['x', 'y', 'z'].indexOf(name) + 1),
  );
  return Math.max(1, ...axes);
}

function angleCalls(formula: Expression): Call[] {
  const calls: Call[] = [];
  const visit: (node: Expression) => unknown = oncePerNode((node) => {
    if (node.kind === 'call' && node.name === 'atan2') calls.push(node);
    return children(node).map(visit);
  });
  visit(formula);
  return calls;
}

/** Whether u has different limits at a point as all its angles there go to π and to −π. */
function jumpsAt(u: Expression, point: readonly number[], isOnCut: Set<Expression>): boolean {
  const limits = [{ kind: 'pi' } as const, build.negate({ kind: 'pi' })].map((angle) => {
    const replace: (node: Expression) => Expression = oncePerNode((node) =>
      isOnCut.has(node) ? angle : mapChildren(node, replace),
    );
    return replace(u);
  });
  const [above, below] = compileFormulas(limits, coordinateNames(point.length)).at(point);
  return Math.abs(above - below) > 1e-9 * (1 + Math.abs(above));
}

/**
 * A warning if u jumps where an atan2 in it passes from π to −π inside the mesh. That is seldom
 * meant, and errors summed cell by cell do not show it.
 */
export function branchCutWarning(u: Expression, mesh: Mesh): string | undefined {
  const calls = angleCalls(u);
  if (calls.length === 0) return undefined;
  const { dimension, vertexCount, coordinates, cells, verticesPerCell } = mesh;
  const columns = range(dimension).map((axis) =>
    new Float64Array(vertexCount).map((_, vertex) => coordinates[vertex * dimension + axis]),
  );
  const angles = compileFormulas(calls, coordinateNames(dimension)).evaluate(columns, vertexCount);
  for (let start = 0; start < cells.length; start += verticesPerCell) {
    const vertices = cells.subarray(start, start + verticesPerCell);
    const crossing = calls.filter((_, call) => {
      const own = Array.from(vertices, (vertex) => angles[call][vertex]);
      return Math.max(...own) - Math.min(...own) > 1.25 * Math.PI;
    });
    if (crossing.length === 0) continue;
    const point = vertexPoint(mesh, vertices[0]);
    if (!jumpsAt(u, point, new Set(crossing))) continue;
    return (
      `u jumps near ${describePoint(point)}, where its angle passes a full turn. ` +
      'atan2(y, x) jumps on the negative x axis, and the variable phi on the ray y = -x < 0'
    );
  }
  return undefined;
}
