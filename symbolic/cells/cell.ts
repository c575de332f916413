import { InputError } from '../base/errors.js';
import type { Field } from '../algebra/rationals/field.js';
import { determinant, mapMatrix, transpose, type Matrix } from '../algebra/matrices/matrix.js';
import { coordinateNames } from '../base/names.js';
import type { Scalar } from '../algebra/polynomials/polynomial.js';
import { RATIONAL_FUNCTIONS, RationalFunction } from '../algebra/polynomials/rational-function.js';
import { Q, rational, sign, type Rational } from '../algebra/rationals/rational.js';
import { applyMap, invertMap, mapThrough, type AffineMap } from './affine-map.js';
import { range } from './multi-index.js';
import {
  axisEnds,
  interior,
  referenceCell,
  referenceVertices,
  type Entity,
  type ReferenceCell,
} from './reference-cell.js';

/** What coordinates can be: rationals, or rational functions of parameters. */
export type Exact = Rational | RationalFunction;

export function toFunction(value: Exact): RationalFunction {
  return value instanceof RationalFunction ? value : RationalFunction.of(value);
}

/** The affine image of a reference cell: a simplex or a parallelepiped. */
export interface Cell<T extends Exact = Rational> extends ReferenceCell {
  readonly field: Field<T>;
  /** The sign of a value, or undefined if it depends on the parameters. */
  signOf(value: T): -1 | 0 | 1 | undefined;
  readonly vertices: Matrix<T>;
  readonly fromReference: AffineMap<T>;
  readonly toReference: AffineMap<T>;
  /** The sign of the Jacobian determinant. */
  readonly orientation: 1 | -1;
  /** The absolute value of the Jacobian determinant. */
  readonly volumeRatio: T;
  /** Whether `volumeRatio` > 0 is an assumption on the parameters. */
  readonly isOrientationAssumed: boolean;
}

export function requireCoordinates(what: string, points: Matrix<unknown>, dimension: number): void {
  const index = points.findIndex((point) => point.length !== dimension);
  if (index < 0) return;
  const found = `${points[index].length} coordinate${points[index].length === 1 ? '' : 's'}`;
  throw new InputError(
    'dimension',
    `${what} ${index + 1} of ${points.length} has ${found}, but the cell has dimension ${dimension}`,
  );
}

function mapOf<T>(
  field: Field<T>,
  cell: ReferenceCell,
  vertices: Matrix<T>,
  entity: Entity,
): AffineMap<T> {
  const ends = axisEnds(cell, entity).map((vertex) => vertices[vertex]);
  return mapThrough(field, vertices[entity.vertices[0]], ends);
}

function unitVertices<T>(field: Field<T>, cell: ReferenceCell): T[][] {
  return mapMatrix(referenceVertices(cell), (entry) => (entry ? field.one : field.zero));
}

/** Positive, unless that fails at all of some positive values of the parameters, as for −h². */
function likelySign({ numerator, denominator, variables }: RationalFunction): 1 | -1 {
  const signs = range(50).map((trial) => {
    const values = variables.map((name, k) => {
      const scattered = (trial + 1) * (k + 2) ** 3 + k;
      return [name, rational(1 + (scattered % 31), 1 + (scattered % 17))] as const;
    });
    const point = Object.fromEntries(values);
    return sign(numerator.evaluate(point)) * sign(denominator.evaluate(point));
  });
  return signs.includes(1) || !signs.includes(-1) ? 1 : -1;
}

function buildCell<T extends Exact>(
  field: Field<T>,
  reference: ReferenceCell,
  given: Matrix<T> | undefined,
  signOf: Cell<T>['signOf'],
): Cell<T> {
  const corners = unitVertices(field, reference);
  const vertices = given ?? corners;
  if (vertices.length !== corners.length) {
    const counts = `${corners.length} vertices, not ${vertices.length}`;
    throw new InputError('vertices', `the ${reference.name} needs ${counts}`);
  }
  requireCoordinates('vertex', vertices, reference.dimension);
  const fromReference = mapOf(field, reference, vertices, interior(reference));
  const jacobian = determinant(field, fromReference.jacobian);
  const known = signOf(jacobian);
  if (known === 0) {
    const measure = ['length', 'area'][reference.dimension - 1] ?? 'volume';
    throw new InputError('flat-cell', `the ${reference.name} is flat: its ${measure} is zero`);
  }
  corners.forEach((corner, vertex) => {
    const image = applyMap(field, fromReference, corner);
    if (image.every((entry, axis) => signOf(field.sub(entry, vertices[vertex][axis])) === 0))
      return;
    throw new InputError(
      'not-affine',
      `the ${reference.name} must be an affine image of the unit one, with its vertices in the ` +
        `order of "0,0 1,0 0,1 1,1"; vertex ${vertex + 1} of ${vertices.length} does not fit`,
    );
  });
  const orientation = known ?? likelySign(toFunction(jacobian));
  return {
    ...reference,
    field,
    signOf,
    vertices,
    fromReference,
    toReference: invertMap(field, fromReference),
    orientation,
    volumeRatio: orientation > 0 ? jacobian : field.neg(jacobian),
    isOrientationAssumed: known === undefined,
  };
}

function toCoordinate(value: Scalar): Rational {
  if (typeof value === 'object') return value;
  if (typeof value === 'bigint' || Number.isInteger(value)) return rational(value);
  throw new InputError('vertices', `the coordinate ${value} must be an integer or a rational`);
}

/**
 * A cell with rational vertices, by default those of the reference cell.
 *
 * @example createCell('triangle', [[0, 0], [2, 0], [1, rational(1, 3)]])
 */
export function createCell(cell: string | ReferenceCell, vertices?: Matrix<Scalar>): Cell {
  const exact = vertices && mapMatrix(vertices, toCoordinate);
  return buildCell(Q, referenceCell(cell), exact, sign);
}

function signOfConstant(value: RationalFunction): -1 | 0 | 1 | undefined {
  const constant = value.asRational();
  return constant && sign(constant);
}

export function requireNoCoordinates(what: string, points: Matrix<Exact>, dimension: number): void {
  const names = points.flat().flatMap((value) => toFunction(value).variables);
  const clash = coordinateNames(dimension).find((name) => names.includes(name));
  if (clash === undefined) return;
  throw new InputError('vertices', `${what} cannot depend on ${clash}, which is a coordinate`);
}

/** A cell whose vertices hold parameters. */
export function createSymbolicCell(
  cell: string | ReferenceCell,
  vertices?: Matrix<RationalFunction>,
  signOf: Cell<RationalFunction>['signOf'] = signOfConstant,
): Cell<RationalFunction> {
  const reference = referenceCell(cell);
  requireNoCoordinates('a vertex', vertices ?? [], reference.dimension);
  return buildCell(RATIONAL_FUNCTIONS, reference, vertices, signOf);
}

/** From the entity's own reference cell onto the entity. */
export function entityMap<T extends Exact>(cell: Cell<T>, entity: Entity): AffineMap<T> {
  return mapOf(cell.field, cell, cell.vertices, entity);
}

/** From the entity's own reference cell into the reference cell of `cell`. */
export function referenceEntityMap(cell: ReferenceCell, entity: Entity): AffineMap<Rational> {
  return mapOf(Q, cell, unitVertices(Q, cell), entity);
}

/** The vectors along the entity's local axes. */
export function tangents<T extends Exact>(cell: Cell<T>, entity: Entity): T[][] {
  return transpose(entityMap(cell, entity).jacobian);
}

/**
 * The n with n · w = det(tangents, w): (−t_y, t_x) in the plane, and the cross product in space.
 * Its length is the ratio of the facet's measure to that of its reference cell.
 */
export function facetNormal<T extends Exact>(cell: Cell<T>, facet: Entity): T[] {
  const { field, dimension } = cell;
  const { jacobian } = entityMap(cell, facet);
  return range(dimension).map((axis) => {
    const minor = determinant(field, jacobian.toSpliced(axis, 1));
    return (dimension - 1 - axis) % 2 === 0 ? minor : field.neg(minor);
  });
}

/** `facetNormal` of a simplex, turned to point away from the opposite vertex. */
export function outwardNormal<T extends Exact>(cell: Cell<T>, facet: Entity): T[] {
  const normal = facetNormal(cell, facet);
  // Moving the opposite vertex behind the facet's own takes one swap for each higher vertex.
  const swaps = facet.vertices.filter((vertex, position) => vertex > position).length;
  const pointsInward = (swaps % 2 === 0) === cell.orientation > 0;
  return pointsInward ? normal.map((entry) => cell.field.neg(entry)) : normal;
}

/** The smallest entity whose plane holds a point, which is given in reference coordinates. */
export function entityOfPoint<T extends Exact>(cell: Cell<T>, point: readonly T[]): Entity {
  const { field } = cell;
  if (cell.shape === 'simplex') {
    const weights = [point.reduce((rest, entry) => field.sub(rest, entry), field.one), ...point];
    const vertices = range(weights.length).filter((vertex) => cell.signOf(weights[vertex]) !== 0);
    return { dimension: vertices.length - 1, vertices };
  }
  const vertices = unitVertices(field, cell).flatMap((corner, vertex) => {
    const isFar = corner.some(
      (end, axis) => cell.signOf(field.sub(field.add(end, point[axis]), field.one)) === 0,
    );
    return isFar ? [] : [vertex];
  });
  return { dimension: Math.log2(vertices.length), vertices };
}
