/** The right-hand side f and a field ψ₀ with −div ψ₀ = f, at positions in a convex polygon. */
import { InputError } from '../../../symbolic/base/errors.js';
import { differentiate } from '../../../symbolic/expression/differentiate.js';
import type { Expression } from '../../../symbolic/expression/syntax.js';
import { describePoint } from '../../mesh/mesh.js';
import { largest } from '../../numeric/ball-vector.js';
import { compileFormulas } from '../../numeric/compile.js';
import type { ConvexPolygon, Vector } from './convex-polygon.js';
import { areaRule, rayRule, type RayRule } from './rules.js';

export interface ProblemData {
  source(at: Vector): number;
  /** f at the nodes of a rule on a segment. The next call overwrites the result. */
  sourceAlong(from: Vector, to: Vector, rule: RayRule): Float64Array;
  flux(at: Vector, rule: RayRule): Vector;
}

/** −div ψ₀ and f may differ by this much, relative to the terms, and count as equal. */
const DIVERGENCE_TOLERANCE = 1e-9;
const DIVERGENCE_ORDER = 7;

function requireDivergence(
  f: Expression,
  psi0: readonly Expression[],
  polygon: ConvexPolygon,
): void {
  if (psi0.length !== 2) throw new InputError('psi0', `psi0 has 2 components, not ${psi0.length}`);
  const slopes = [differentiate(psi0[0], 'x'), differentiate(psi0[1], 'y')];
  const formulas = compileFormulas([f, ...slopes], ['x', 'y']);
  const samples = areaRule(polygon, rayRule(DIVERGENCE_ORDER)).map(({ at }) => {
    const point = at.map((value, axis) => value + polygon.origin[axis]);
    return { point, terms: formulas.at(point) };
  });
  const size = largest(samples.flatMap(({ terms }) => terms).filter(Number.isFinite));
  for (const { point, terms } of samples) {
    const [source, divergence] = [terms[0], terms[1] + terms[2]];
    if (Math.abs(source + divergence) <= DIVERGENCE_TOLERANCE * size) continue;
    throw new InputError(
      'psi0',
      `-div psi0 must equal f, but at ${describePoint(point)} ` +
        `it is ${(-divergence).toPrecision(10)} and f is ${source.toPrecision(10)}`,
    );
  }
}

/**
 * Without `psi0`, ψ₀(x) = −x ∫ t f(tx) dt over [0, 1], with x counted from the origin of the polygon.
 * The rule integrates the polynomial that interpolates f along the ray, and so a polynomial f exactly.
 */
export function problemData(
  f: Expression,
  psi0: readonly Expression[] | undefined,
  polygon: ConvexPolygon,
): ProblemData {
  if (psi0) requireDivergence(f, psi0, polygon);
  const { origin } = polygon;
  const source = compileFormulas([f], ['x', 'y']);
  const given = psi0 && compileFormulas(psi0, ['x', 'y']);
  const absolute = (at: Vector): Vector => [origin[0] + at[0], origin[1] + at[1]];
  let columns = [new Float64Array(0), new Float64Array(0)];

  function sourceAlong(from: Vector, to: Vector, { nodes }: RayRule): Float64Array {
    if (columns[0].length < nodes.length)
      columns = columns.map(() => new Float64Array(nodes.length));
    for (let axis = 0; axis < 2; axis++) {
      const [start, step] = [origin[axis] + from[axis], to[axis] - from[axis]];
      for (let node = 0; node < nodes.length; node++)
        columns[axis][node] = start + nodes[node] * step;
    }
    return source.evaluate(columns, nodes.length)[0];
  }

  function flux(at: Vector, rule: RayRule): Vector {
    if (given) return given.at(absolute(at));
    const values = sourceAlong([0, 0], at, rule);
    const moment = rule.nodes.reduce(
      (sum, t, node) => sum + rule.weights[node] * t * values[node],
      0,
    );
    return [-moment * at[0], -moment * at[1]];
  }

  return { source: (at) => source.at(absolute(at))[0], sourceAlong, flux };
}
