import { InputError } from '../../symbolic/base/errors.js';
import { withTimeLimit } from '../../symbolic/base/limits.js';
import { mapMatrix, type Matrix } from '../../symbolic/algebra/matrices/matrix.js';
import { overCommonPolynomial } from '../../symbolic/algebra/matrices/functions.js';
import { chooseName, coordinateNames } from '../../symbolic/base/names.js';
import { RationalFunction } from '../../symbolic/algebra/polynomials/rational-function.js';
import { Q, type Rational } from '../../symbolic/algebra/rationals/rational.js';
import {
  createCell,
  createSymbolicCell,
  toFunction,
  type Cell,
  type Exact,
} from '../../symbolic/cells/cell.js';
import type { Numbering } from '../../symbolic/cells/numbering.js';
import { referenceCell, referenceVertices } from '../../symbolic/cells/reference-cell.js';
import { basisFunctions } from '../../symbolic/elements/basis.js';
import { createElement } from '../../symbolic/elements/create.js';
import { NotUnisolventError, type Element } from '../../symbolic/elements/triple.js';
import type { Points } from '../numeric/real.js';
import { lobattoSteps, nodeFamily } from './named-nodes.js';
import { ExactNumbers } from './numbers.js';
import { deriveTriple } from './own-triple.js';
import type { ElementRequest } from './request.js';

/** What a basis or table belongs to. */
export interface ElementSummary {
  /** Absent, like the degree, for a triple of one's own. */
  readonly family?: string;
  readonly degree?: number;
  readonly cell: string;
  readonly vertices: string[][];
  readonly numbering?: Numbering;
  /** Present if the nodes of a Lagrange element are those of Lobatto. */
  readonly nodes?: 'lobatto';
  /** 1 for a scalar element. */
  readonly components: number;
  /** What symbolic vertices must satisfy, such as `b > 0`. It fixes the orientation. */
  readonly assumptions: string[];
}

export interface ResolvedElement {
  readonly element: Element<Exact>;
  readonly summary: ElementSummary;
  readonly numbers: ExactNumbers;
  /** The points `at`, in the field of the element. */
  readonly points: Matrix<Exact>;
}

/** A denominator such as s² − 3 looks harmless in the derivation, where s = sqrt(3) is a symbol. */
function requireFiniteBasis({ basis }: Element<Exact>, numbers: ExactNumbers): void {
  const vanishes = (value: RationalFunction): boolean => numbers.signOf(value) === 0;
  const hasPole = (entry: Exact): boolean =>
    entry instanceof RationalFunction &&
    !entry.isPolynomial() &&
    vanishes(RationalFunction.of(entry.denominator));
  if (!basis.components.flat(2).some(hasPole)) return;
  // The functionals of a function's numerator are zero or its denominator, which vanishes too.
  for (const components of basisFunctions(basis)) {
    const { numerators, denominator } = overCommonPolynomial(components);
    const witness = numerators.map((part) => RationalFunction.of(part));
    if (vanishes(RationalFunction.of(denominator)) && !witness.every(vanishes)) {
      throw new NotUnisolventError(witness);
    }
  }
  throw new InputError(
    'not-unisolvent',
    'the element is not unisolvent at these irrational values',
  );
}

function requireFreeOfCoordinates(
  values: RationalFunction[],
  dimension: number,
  numbers: ExactNumbers,
): void {
  const variables = values.flatMap((value) => numbers.variablesOf(value));
  const clash = coordinateNames(dimension).find((name) => variables.includes(name));
  if (clash === undefined) return;
  throw new InputError('vertices', `vertices and nodes cannot depend on the coordinate ${clash}`);
}

function summarise(
  element: Element<Exact> & Partial<ElementSummary>,
  numbers: ExactNumbers,
): ElementSummary {
  const { family, degree, numbering, nodes, basis } = element;
  const { name, vertices, isOrientationAssumed, volumeRatio } = basis.cell;
  return {
    family,
    degree,
    cell: name,
    vertices: mapMatrix(vertices, (value) => numbers.print(value)),
    numbering,
    ...(nodes && { nodes }),
    components: basis.components.length,
    assumptions: isOrientationAssumed ? [numbers.describePositive(toFunction(volumeRatio))] : [],
  };
}

/** Fails unless the request is for a family or for a triple, with no option that would be ignored. */
function requireOneKind(request: ElementRequest): void {
  const given = (...keys: string[]): string[] => keys.filter((key) => key in request);
  const isFamily = 'family' in request;
  if (!isFamily && given('space', 'functionals').length < 2) {
    throw new InputError('usage', 'an element needs "family", or "space" and "functionals"');
  }
  const [odd] = isFamily ? given('space', 'functionals') : given('nodes', 'numbering', 'normals');
  if (odd) throw new InputError('usage', `${isFamily ? 'a family' : 'a triple'} takes no "${odd}"`);
}

/** Derives the element over the rationals if all coordinates are rational, which is far quicker. */
function resolve(
  request: ElementRequest & { at?: Points },
  numbers: ExactNumbers,
): ResolvedElement {
  requireOneKind(request);
  const reference = referenceCell(request.cell);
  const read = (points: Points | undefined, origin: string): RationalFunction[][] | undefined =>
    points === undefined ? undefined : numbers.readPoints(points, origin);
  const vertices = read(request.vertices, '--vertices');
  const named = 'family' in request ? nodeFamily(request) : undefined;
  const nodes = read('nodes' in request && !named ? request.nodes : undefined, '--nodes');
  const steps =
    'family' in request && named === 'lobatto'
      ? lobattoSteps(reference, request.degree ?? 1, numbers)
      : undefined;
  const points = read(request.at, '--at') ?? [];
  const defining = [vertices ?? [], nodes ?? [], steps ?? []].flat(2);
  requireFreeOfCoordinates(defining, reference.dimension, numbers);

  const isRational =
    'family' in request && [...defining, ...points.flat()].every((value) => value.asRational());
  const toRationals = (rows: Matrix<RationalFunction>): Rational[][] =>
    mapMatrix(rows, (value) => value.numerator.constantTerm());
  const inField = (rows: Matrix<RationalFunction>): Matrix<Exact> =>
    isRational ? toRationals(rows) : rows;
  const symbolicCell = (): Cell<RationalFunction> =>
    createSymbolicCell(reference, vertices, numbers.signOf);

  let element: Element<Exact>;
  if ('family' in request) {
    const cell = isRational
      ? createCell(reference, vertices && toRationals(vertices))
      : symbolicCell();
    const normals =
      request.normals === undefined
        ? undefined
        : chooseName('normals', request.normals, ['unit', 'scaled']);
    const options = {
      ...request,
      normals,
      nodes: nodes && inField(nodes),
      steps: steps && inField([steps])[0],
    };
    element = createElement<Exact>(request.family, cell, options);
  } else {
    element = deriveTriple(request, { cell: symbolicCell(), numbers });
  }
  if (!isRational) requireFiniteBasis(element, numbers);
  const summary = summarise({ ...element, nodes: steps && 'lobatto' }, numbers);
  return { element, summary, numbers, points: inField(points) };
}

/** The multiple of a vector whose first non-zero component has no constant factor. */
function withoutCommonFactor(vector: readonly RationalFunction[]): RationalFunction[] {
  const { numerator } = vector.find((part) => !part.isZero()) ?? RationalFunction.ONE;
  return vector.map((part) => part.scale(Q.inverse(numerator.content())));
}

/** The cost of symbols and long numbers is hard to foresee, so time is limited as well as size. */
export const MAX_ELEMENT_SECONDS = 300;

/** Derives the element of a request and hands it to `use`. */
export function withElement<Result>(
  request: ElementRequest & { readonly at?: Points },
  use: (resolved: ResolvedElement) => Result,
): Result {
  const numbers = new ExactNumbers();
  try {
    return withTimeLimit(MAX_ELEMENT_SECONDS, () => use(resolve(request, numbers)));
  } catch (error) {
    if (!(error instanceof NotUnisolventError)) throw error;
    const witness = withoutCommonFactor(error.witness.map((part) => numbers.reduce(part)));
    throw new NotUnisolventError(witness, error.remark, numbers.print);
  }
}

/** Such as `lagrange of degree 2 on the triangle (0,0), (1,0), (a,b), assuming b > 0`. */
export function describeElement(summary: ElementSummary): string {
  const { family, degree, cell, vertices, numbering = 'basix', assumptions } = summary;
  const name = family ? `${family} of degree ${degree}` : 'an element';
  const points = vertices.map((point) => point.join());
  const isReference = points.join(' ') === referenceVertices(referenceCell(cell)).join(' ');
  return [
    `${name} on the ${isReference ? `reference ${cell}` : `${cell} (${points.join('), (')})`}`,
    ...(summary.nodes ? ['with Lobatto nodes'] : []),
    ...(numbering === 'basix' ? [] : [`in the ${numbering} numbering`]),
    ...assumptions.map((condition) => `assuming ${condition}`),
  ].join(', ');
}
