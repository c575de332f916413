// The differential operators. A matrix is differentiated row by row.
import { InputError } from '../../base/errors.js';
import { coordinateNames } from '../../base/names.js';
import { build, isCallOf, type Call, type Expression } from '../syntax.js';
import { findNode, freeNames } from '../variables.js';
import { CALCULUS_FUNCTIONS, coordinateMark, LIST } from './nodes.js';
import {
  describeShape,
  mapEntries,
  rowsOf,
  scalar,
  shapeError,
  stack,
  tabulate,
  type Tensor,
} from './tensor.js';

/** The largest dimension that the names x1, x2, ... in a formula can give it. */
const LARGEST_DIMENSION = 9;

export function findCalculus(expression: Expression): Expression | undefined {
  return findNode(expression, (node) => isCallOf(node, ...CALCULUS_FUNCTIONS));
}

/** The free names in the operands of `grad` and the like. */
function namesInOperands(whole: Expression): string[] {
  const names = new Set<string>();
  findNode(whole, (node) => {
    if (isCallOf(node, ...CALCULUS_FUNCTIONS)) for (const name of freeNames(node)) names.add(name);
    return false;
  });
  return [...names];
}

/**
 * The lists of coordinates that some formulas may be meant in, the likeliest first: x, y and z, or
 * x1, x2, ... if the operands have only these. Names that look like other coordinates are refused.
 */
export function candidateCoordinates(expressions: readonly Expression[]): string[][] {
  const whole = build.call(LIST, ...expressions);
  const operator = findCalculus(whole);
  if (!operator) return [[]];
  const plain = coordinateNames(3);
  const numbered = Array.from({ length: LARGEST_DIMENSION }, (_, axis) => `x${axis + 1}`);
  const [operands, free] = [namesInOperands(whole), freeNames(whole)];
  const holds = (found: string[], names: string[]): boolean =>
    names.some((name) => found.includes(name));
  const isNumbered = holds(operands, numbered) && !holds(operands, plain);
  const names = isNumbered ? numbered : plain;
  const strangers = operands.filter((name) => !names.includes(name));
  const isUnclear = isNumbered
    ? holds(free, plain) || strangers.includes('x0')
    : // For r and phi there is a note.
      !holds(operands, plain) && strangers.some((name) => name !== 'r' && name !== 'phi');
  if (isUnclear) {
    const others = (strangers.length > 0 ? strangers : operands).join(', ').replaceAll('[]', '[i]');
    const message = `grad and the like act on the coordinates x, y, z or x1, x2, ..., not on ${others} here; rename the variables, or use diff`;
    throw new InputError('ambiguous', message, operator.place);
  }
  const occurs = (name: string): boolean =>
    !!findNode(whole, (node) => node.kind === 'variable' && node.name === name);
  const least = 1 + names.findLastIndex(occurs);
  const dimensions = [2, 3, 1].filter((dimension) => dimension >= least);
  return (least > 3 ? [least] : dimensions).map((dimension) => names.slice(0, dimension));
}

/** A definition has put something else in the place of a coordinate, which would be held fixed. */
function requireCoordinatesKept({ name, args: [, ...marks] }: Call): void {
  for (const mark of marks as Call[]) {
    const [given] = mark.args;
    if (given.kind === 'variable' && coordinateMark(given.name) === mark.name) continue;
    const x = mark.name.slice(1);
    const message = `${name} acts on the coordinate ${x}; pass ${x} itself to the definition, and use subs on the result`;
    throw new InputError('ambiguous', message, given.place);
  }
}

/** One of the `CALCULUS_FUNCTIONS` of `operand`. */
export function applyCalculus(node: Call, operand: Tensor, coordinates: readonly string[]): Tensor {
  requireCoordinatesKept(node);
  const { length: dimension } = coordinates;
  const by = (entry: Expression, axis: number): Expression => ({
    ...build.call('diff', entry, build.variable(coordinates[axis])),
    place: node.place,
  });
  const misfit = (): Error =>
    shapeError(
      `in the coordinates ${coordinates.join(', ')} there is no ${node.name} of ${describeShape(operand)}`,
    );

  const grad = ({ shape, entries }: Tensor): Tensor =>
    tabulate([...shape, dimension], (k) => by(entries[Math.floor(k / dimension)], k % dimension));

  function div(u: Tensor): Tensor {
    if (u.shape.at(-1) !== dimension) throw misfit();
    return u.shape.length > 1 ? stack(rowsOf(u).map(div)) : scalar(build.add(u.entries.map(by)));
  }

  function curl(u: Tensor): Tensor {
    const { shape, entries } = u;
    if (shape.length === 0 && dimension === 2)
      return { shape: [2], entries: [by(entries[0], 1), build.negate(by(entries[0], 0))] };
    if (shape.at(-1) !== dimension || dimension < 2 || dimension > 3) throw misfit();
    if (shape.length > 1) return stack(rowsOf(u).map(curl));
    const turn = (i: number, j: number): Expression =>
      build.subtract(by(entries[j], i), by(entries[i], j));
    if (dimension === 2) return scalar(turn(0, 1));
    return tabulate([3], (axis) => turn((axis + 1) % 3, (axis + 2) % 3));
  }

  switch (node.name) {
    case 'grad':
      return grad(operand);
    case 'hessian':
      return grad(grad(operand));
    case 'div':
      return div(operand);
    case 'curl':
      return curl(operand);
    default:
      return mapEntries(operand, (entry) =>
        build.add(coordinates.map((_, axis) => by(by(entry, axis), axis))),
      );
  }
}
