import { coordinateNames } from '../../symbolic/base/names.js';
import { Polynomial } from '../../symbolic/algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../symbolic/algebra/polynomials/rational-function.js';
import type { Cell, Exact } from '../../symbolic/cells/cell.js';
import { describeEntity } from '../../symbolic/cells/reference-cell.js';
import { functionalPoint, type Functional } from '../../symbolic/elements/functional.js';
import { printExpression } from '../../symbolic/expression/print.js';
import type { ExactNumbers } from './numbers.js';

/** A degree of freedom for a reader. Numbers are exact, in the expression language. */
export interface DofSummary {
  readonly kind: 'value' | 'derivative' | 'moment' | 'bernstein' | 'integral' | 'formula';
  /** `vertex 0`, `edge 1-2`, `face 0-1-3`, ..., `interior`. */
  readonly entity: string;
  /** The vertices of that entity. */
  readonly vertices: readonly number[];
  readonly description: string;
  /** Where it acts. For a moment or integral, the centre of its entity. */
  readonly point: string[];
  /** The vectors along which it differentiates. */
  readonly directions?: string[][];
  /** The vector by which it multiplies a vector-valued function. */
  readonly component?: string[];
}

const tuple = (entries: readonly string[]): string => `(${entries.join(', ')})`;

/** `u`, `u_xy`, `D(1, 1) u` or `u.(0, 1)`. */
function operandText({ directions = [], component }: Partial<DofSummary>): string {
  const operand = component ? `u.${tuple(component)}` : 'u';
  if (directions.length === 0) return operand;
  const isAxis = (vector: string[]): boolean =>
    vector.filter((entry) => entry !== '0').join() === '1';
  if (component || !directions.every(isAxis)) {
    return [...directions.map((vector) => `D${tuple(vector)}`), operand].join(' ');
  }
  return `u_${directions.map((vector) => coordinateNames(vector.length)[vector.indexOf('1')]).join('')}`;
}

/** In the local coordinates s, or s1, s2, ..., which cannot be mistaken for those of the cell. */
function localWeight(weight: Polynomial, dimension: number): RationalFunction {
  const renamed = coordinateNames(dimension).map(
    (name, axis) => [name, Polynomial.variable(dimension > 1 ? `s${axis + 1}` : 's')] as const,
  );
  return RationalFunction.of(weight.substitute(Object.fromEntries(renamed)));
}

export function summariseDof(
  dof: Functional<Exact>,
  cell: Cell<Exact>,
  numbers: ExactNumbers,
): DofSummary {
  const { sampling, entity, radicand } = dof;
  // At a point, the square root only scales the normal to length one.
  const scale =
    radicand && sampling.kind === 'value' ? cell.field.div(cell.field.one, radicand) : undefined;
  const place = {
    entity: describeEntity(cell, entity),
    vertices: entity.vertices,
    point: functionalPoint(cell, dof).map((entry) => numbers.print(entry)),
    directions: dof.directions?.length
      ? dof.directions.map((vector) =>
          vector.map((entry) => printExpression(numbers.write(entry, scale))),
        )
      : undefined,
    component: dof.component?.map((entry) => numbers.print(entry)),
  };
  const operand = operandText(place);
  const summary = (kind: DofSummary['kind'], words: string): DofSummary => ({
    kind,
    description: dof.description ?? words,
    ...place,
  });
  const against = (weight: RationalFunction): string =>
    `of ${operand} against ${numbers.print(weight)}`;
  switch (sampling.kind) {
    case 'value':
      return summary(
        place.directions ? 'derivative' : 'value',
        `${operand} at ${tuple(place.point)}`,
      );
    case 'bernstein':
      return summary('bernstein', `Bernstein coefficient at ${tuple(place.point)}`);
    case 'moment':
      return summary(
        'moment',
        dof.description ?? `moment ${against(localWeight(sampling.weight, entity.dimension))}`,
      );
    case 'rule':
      return sampling.weight
        ? summary('integral', `integral ${against(sampling.weight)}`)
        : summary('formula', 'a formula');
  }
}
