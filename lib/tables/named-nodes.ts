// Nodes of a Lagrange element that are given by a name instead of a list.
import type { RationalFunction } from '../../symbolic/algebra/polynomials/rational-function.js';
import { InputError } from '../../symbolic/base/errors.js';
import { chooseName } from '../../symbolic/base/names.js';
import type { ReferenceCell } from '../../symbolic/cells/reference-cell.js';
import { parseExpression } from '../../symbolic/expression/parse.js';
import type { ExactNumbers } from './numbers.js';
import type { FamilyRequest, NodeFamily } from './request.js';

/** Past this degree the Lobatto nodes are nested roots, or no radicals at all. */
const MAX_LOBATTO_DEGREE = 4;

/** Undefined for a list of points. Only at degree 0 can one word be such a list, of one symbol. */
export function nodeFamily({ nodes, degree }: FamilyRequest): NodeFamily | undefined {
  const isWord = typeof nodes === 'string' && /^\s*[a-z]{3,}(-[a-z]{3,})*\s*$/i.test(nodes);
  if (!isWord || degree === 0) return undefined;
  const name = chooseName('node family', nodes, ['equispaced', 'lobatto', 'gll']);
  return name === 'gll' ? 'lobatto' : name;
}

/** The ends of [0, 1], and between them the zeros of the derivative of the Legendre polynomial. */
export function lobattoSteps(
  cell: ReferenceCell,
  degree: number,
  numbers: ExactNumbers,
): RationalFunction[] {
  if (cell.shape === 'simplex' && cell.dimension > 1) {
    const message = `Lobatto nodes are for intervals and cubes, not for the ${cell.name}`;
    throw new InputError('nodes', message);
  }
  if (degree > MAX_LOBATTO_DEGREE) {
    throw new InputError(
      'nodes',
      `Lobatto nodes are exact up to degree ${MAX_LOBATTO_DEGREE} only. For degree ${degree}, give ` +
        `--nodes the decimals of "exactfem quadrature lobatto --cell interval --points ${degree + 1}"`,
    );
  }
  // On [-1, 1] the zeros are symmetric, and at these degrees at most one is positive.
  const positive = degree > 2 ? [`realroot(diff(legendre(${degree}, t), t), t, 1/10, 1)`] : [];
  const middle = degree % 2 === 0 ? ['0'] : [];
  const nodes = ['-1', ...positive.map((zero) => `-${zero}`), ...middle, ...positive, '1'];
  return nodes.map((node) => numbers.read(parseExpression(`(${node} + 1)/2`)));
}
