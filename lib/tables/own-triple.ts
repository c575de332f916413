// Reads a user's triple, whose space and functionals are written in the expression language.
import { InputError, LimitError } from '../../symbolic/base/errors.js';
import { formatCount } from '../../symbolic/base/limits.js';
import { dot, mapMatrix, transpose } from '../../symbolic/algebra/matrices/matrix.js';
import { coordinateNames } from '../../symbolic/base/names.js';
import { Polynomial } from '../../symbolic/algebra/polynomials/polynomial.js';
import {
  RATIONAL_FUNCTIONS,
  RationalFunction,
} from '../../symbolic/algebra/polynomials/rational-function.js';
import { applyMap } from '../../symbolic/cells/affine-map.js';
import { entityOfPoint, type Cell } from '../../symbolic/cells/cell.js';
import { faceThrough, integrateOverFace } from '../../symbolic/cells/integrals.js';
import { interior } from '../../symbolic/cells/reference-cell.js';
import { physicalBasis } from '../../symbolic/elements/basis.js';
import { requireElementDegree, requireElementSize } from '../../symbolic/elements/create.js';
import type { Functional } from '../../symbolic/elements/functional.js';
import { deriveElement, type Element } from '../../symbolic/elements/triple.js';
import { parseExpression } from '../../symbolic/expression/parse.js';
import { build, type Expression } from '../../symbolic/expression/syntax.js';
import { substituteVariables } from '../../symbolic/expression/variables.js';
import type { Points } from '../numeric/real.js';
import type { ExactNumbers } from './numbers.js';
import type { FunctionalRequest, TripleRequest } from './request.js';

/** In reference coordinates, counting every divisor of a monomial that occurs. */
export const MAX_TRIPLE_MONOMIALS = 2000;

type Vector = readonly RationalFunction[];

interface Setting {
  readonly cell: Cell<RationalFunction>;
  readonly numbers: ExactNumbers;
}

function holdsCoordinate({ cell, numbers }: Setting, value: RationalFunction): boolean {
  return numbers.variablesOf(value).some((name) => coordinateNames(cell.dimension).includes(name));
}

/** Reads x1, x2, x3 as x, y, z, unless the vertices use them as parameters. */
function parse({ cell, numbers }: Setting, text: string, origin: string): Expression {
  const parameters = cell.vertices.flat().flatMap((value) => numbers.variablesOf(value));
  const aliases = coordinateNames(cell.dimension)
    .map((name, axis) => [`x${axis + 1}`, build.variable(name)] as const)
    .filter(([alias]) => !parameters.includes(alias));
  // Told of the coordinates, the parser refuses `xy`, which would otherwise be a parameter.
  const variables = [
    ...coordinateNames(cell.dimension),
    ...aliases.map(([alias]) => alias),
    ...parameters,
  ];
  return substituteVariables(
    parseExpression(text, { origin, variables }),
    Object.fromEntries(aliases),
  );
}

function readPolynomial(setting: Setting, text: string, origin: string): RationalFunction {
  const value = setting.numbers.read(parse(setting, text, origin));
  const coordinates = coordinateNames(setting.cell.dimension);
  requireElementDegree(value.numerator.degree());
  const others = value.variables.filter((name) => !coordinates.includes(name));
  const coefficients = [
    RationalFunction.of(value.denominator),
    ...others.map((name) => RationalFunction.variable(name)),
  ];
  if (!coefficients.some((part) => holdsCoordinate(setting, part))) return value;
  throw new InputError('not-polynomial', `${text} is no polynomial in ${coordinates.join(', ')}`);
}

function fromFormula(
  setting: Setting,
  formula: string,
  origin: string,
  space: readonly Vector[],
): Functional<RationalFunction> {
  const { cell, numbers } = setting;
  const expression = parse(setting, formula, origin);
  const apply = (u: Vector): RationalFunction => {
    const parts = u.map(
      (part, c) => [u.length > 1 ? `u${c + 1}` : 'u', numbers.write(part)] as const,
    );
    return numbers.read(substituteVariables(expression, Object.fromEntries(parts)));
  };
  // A combination with unknown weights shows whether the formula is linear on the whole space.
  const weights = space.map((_, j) => RationalFunction.variable(`weight__${j}`));
  const values = space.map(apply);
  if (values.some((value) => holdsCoordinate(setting, value))) {
    throw new InputError('functional', `${origin} gives a function and not a number: ${formula}`);
  }
  const combined = apply(transpose(space).map((parts) => dot(RATIONAL_FUNCTIONS, weights, parts)));
  if (numbers.signOf(combined.sub(dot(RATIONAL_FUNCTIONS, weights, values))) !== 0) {
    const unknowns = space[0].length > 1 ? 'u1, u2, ...' : 'u';
    throw new InputError('functional', `${origin} is not linear in ${unknowns}: ${formula}`);
  }
  return { entity: interior(cell), sampling: { kind: 'rule', apply }, description: formula };
}

function directionalDerivative(f: RationalFunction, along: Vector): RationalFunction {
  const gradient = coordinateNames(along.length).map((name) => f.derivative(name));
  return dot(RATIONAL_FUNCTIONS, along, gradient);
}

function fromRequest(
  setting: Setting,
  request: Exclude<FunctionalRequest, string>,
  origin: string,
  width: number,
): Functional<RationalFunction> {
  const { cell, numbers } = setting;
  const { field, dimension } = cell;
  const read = (points: Points, what: string, length: number, isSingle: boolean): Vector[] => {
    const list = numbers.readPoints(points, origin);
    const isValid = (v: Vector): boolean =>
      v.length === length && !v.some((entry) => holdsCoordinate(setting, entry));
    if (list.every(isValid) && (!isSingle || list.length === 1)) return list;
    const count = isSingle ? 'one list' : 'lists';
    throw new InputError(
      'functional',
      `in ${origin}, "${what}" must be ${count} of ${length} numbers`,
    );
  };
  const directions =
    request.along === undefined ? [] : read(request.along, 'along', dimension, false);
  const component =
    request.dot === undefined && width === 1
      ? undefined
      : read(request.dot ?? [], 'dot', width, true)[0];
  if ('at' in request) {
    const extra = ['over', 'weight'].find((key) => key in request);
    if (extra) throw new InputError('functional', `${origin} has "at", so it takes no "${extra}"`);
    const point = applyMap(field, cell.toReference, read(request.at, 'at', dimension, true)[0]);
    return {
      entity: entityOfPoint(cell, point),
      sampling: { kind: 'value', point },
      directions,
      component,
    };
  }
  if (!('over' in request)) throw new InputError('functional', `${origin} needs "at" or "over"`);
  const { over, weight: weightText = '1' } = request;
  const weight = readPolynomial(setting, weightText, origin);
  const apply = (u: Vector): RationalFunction => {
    const scalar = component ? dot(field, component, u) : u[0];
    const integrand = directions.reduce(directionalDerivative, scalar).mul(weight);
    const { coefficient } = integrateOverFace(cell, over, integrand.numerator);
    return coefficient.div(RationalFunction.of(integrand.denominator));
  };
  const entity = faceThrough(cell, over);
  const { radicand } = integrateOverFace(cell, over, Polynomial.ONE);
  const sampling = { kind: 'rule', apply, weight } as const;
  return { entity, sampling, directions, component, radicand: radicand.inverse() };
}

/** Names in the space that are no coordinates count as constants, which may be why a triple fails. */
function explainConstants(error: unknown, { cell, numbers }: Setting, space: Vector[]): unknown {
  const coordinates = coordinateNames(cell.dimension);
  const known = [...coordinates, ...cell.vertices.flat().flatMap((v) => numbers.variablesOf(v))];
  const stranger = space
    .flat()
    .flatMap((value) => numbers.variablesOf(value))
    .find((name) => !known.includes(name));
  if (stranger !== undefined && error instanceof InputError && error.code === 'dependent') {
    error.message += `; ${stranger} counts as a constant, since the coordinates are ${coordinates.join(', ')}`;
  }
  return error;
}

export function deriveTriple(request: TripleRequest, setting: Setting): Element<RationalFunction> {
  const texts = request.space.map((entry) => [entry].flat());
  if (!texts[0]?.length || texts.some((vector) => vector.length !== texts[0].length)) {
    throw new InputError('space', 'the space needs polynomials, or vectors of one length');
  }
  const size = Math.max(texts.length, request.functionals.length);
  requireElementSize('the element', size, setting.cell.vertices);
  const space = mapMatrix(texts, (text, row) =>
    readPolynomial(setting, text, `polynomial ${row + 1}`),
  );
  const basis = physicalBasis(setting.cell, space);
  if (basis.monomials.size > MAX_TRIPLE_MONOMIALS) {
    const [needed, limit] = [basis.monomials.size, MAX_TRIPLE_MONOMIALS].map(formatCount);
    throw new LimitError(`the space needs ${needed} monomials; the limit is ${limit}`);
  }
  const dofs = request.functionals.map((functional, index) =>
    typeof functional === 'string'
      ? fromFormula(setting, functional, `functional ${index + 1}`, space)
      : fromRequest(setting, functional, `functional ${index + 1}`, texts[0].length),
  );
  try {
    return deriveElement({ space: basis, dofs }, request.progress);
  } catch (error) {
    throw explainConstants(error, setting, space);
  }
}
