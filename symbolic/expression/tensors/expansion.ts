// The pass that writes vectors and matrices out as their scalar entries.
import { InputError } from '../../base/errors.js';
import { checkpoint, requireAtMost } from '../../base/limits.js';
import { isInteger, numerator, type Rational } from '../../algebra/rationals/rational.js';
import { atPlace } from '../interpret.js';
import { build, isCallOf, mapChildren, type Call, type Expression } from '../syntax.js';
import { boundName, freeNames, isBinder } from '../variables.js';
import { applyCalculus, candidateCoordinates, findCalculus } from './calculus.js';
import * as algebra from './linear-algebra.js';
import { CALCULUS_FUNCTIONS, DEFERRED, ENTRY, holdsTensors, LIST, toList } from './nodes.js';
import {
  describeShape,
  haveOneShape,
  keepingConditions,
  mapEntries,
  rowsOf,
  scalar,
  shapeError,
  stack,
  tabulate,
  TENSOR_LIMITS,
  type Tensor,
} from './tensor.js';

/** The value of a size, an index or the exponent of a matrix, if it is a given number. */
export type GivenNumber = (node: Expression) => Rational | undefined;

/** The exponent of a matrix. Its entries share subtrees, which printing would write out. */
const LARGEST_EXPONENT = 1000;

const { det, trace, transpose, inverse, sym, dot, inner, cross, outer } = algebra;
const OPERATIONS = new Map<string, (a: Tensor, b: Tensor) => Tensor>(
  Object.entries({ det, trace, transpose, inverse, sym, dot, inner, cross, outer }),
);

class NotGiven extends InputError {
  constructor(what: string, node: Expression) {
    super('unsupported', `the ${what} must be a given number, not a symbolic one`, node.place);
  }
}

class Expansion {
  private readonly known = new Map<Expression, Tensor>();

  constructor(
    private readonly coordinates: readonly string[],
    private readonly givenNumber: GivenNumber,
    /** The variables of the sums and integrals around, of which `givenNumber` knows nothing. */
    private readonly bound: readonly string[] = [],
  ) {}

  of(node: Expression): Tensor {
    if (!holdsTensors(node)) return scalar(node);
    const tensor = this.known.get(node) ?? atPlace(node.place, () => this.expandOrDefer(node));
    this.known.set(node, tensor);
    return tensor;
  }

  private expandOrDefer(node: Expression): Tensor {
    try {
      return this.expand(node);
    } catch (error) {
      // Later, the rest of the formula would no longer be there to tell the dimension.
      const canWait = isCallOf(node, 'det', 'trace', 'inner') && !findCalculus(node);
      if (error instanceof NotGiven && canWait) return scalar(build.call(DEFERRED, node));
      throw error;
    }
  }

  private scalarOf(node: Expression): Expression {
    const tensor = this.of(node);
    if (tensor.shape.length === 0) return tensor.entries[0];
    throw shapeError(`expected a scalar here, but found ${describeShape(tensor)}`, node);
  }

  private tryInteger(node: Expression, what: string): number | undefined {
    const entry = this.scalarOf(node);
    if (freeNames(entry).some((name) => this.bound.includes(name))) return undefined;
    const value = this.givenNumber(entry);
    if (value && !isInteger(value)) throw shapeError(`the ${what} must be an integer`, node);
    return value && Number(numerator(value));
  }

  private size(node: Expression): number {
    const size = this.tryInteger(node, 'size of a matrix');
    if (size === undefined) throw new NotGiven('size of a matrix', node);
    if (size < 1) throw shapeError('the size of a matrix must be 1 or more', node);
    atPlace(node.place, () => requireAtMost('the size of the matrix', size, TENSOR_LIMITS.size));
    return size;
  }

  /** The values of nodes that must have one shape. */
  alike(nodes: readonly Expression[]): Tensor[] {
    const parts = nodes.map((node) => this.of(node));
    const odd = parts.findIndex((part) => !haveOneShape(part, parts[0]));
    if (odd < 0) return parts;
    const [wanted, found] = [parts[0], parts[odd]].map(describeShape);
    throw shapeError(`expected ${wanted} here, but found ${found}`, nodes[odd]);
  }

  private within(...binders: Call[]): Expansion {
    const bound = [...this.bound, ...binders.map(boundName)];
    return new Expansion(this.coordinates, this.givenNumber, bound);
  }

  expand(node: Expression): Tensor {
    checkpoint();
    switch (node.kind) {
      case 'negate':
        return mapEntries(this.of(node.operand), (operand) => ({ ...node, operand }));
      case 'add': {
        const parts = this.alike(node.terms);
        const sumAt = (k: number): Expression => ({
          ...node,
          terms: parts.map((part) => part.entries[k]),
        });
        return { ...parts[0], ...tabulate(parts[0].shape, sumAt) };
      }
      case 'multiply':
        return node.factors
          .slice(1)
          .reduce(
            (total, factor) => atPlace(factor.place, () => algebra.product(total, this.of(factor))),
            this.of(node.factors[0]),
          );
      case 'divide': {
        const divisor = this.scalarOf(node.divisor);
        return mapEntries(this.of(node.dividend), (dividend) => ({ ...node, dividend, divisor }));
      }
      case 'power': {
        const base = this.of(node.base);
        if (base.shape.length === 0) break;
        const exponent = this.tryInteger(node.exponent, 'exponent of a matrix');
        if (exponent === undefined) throw new NotGiven('exponent of a matrix', node.exponent);
        requireAtMost('the exponent of the matrix', Math.abs(exponent), LARGEST_EXPONENT);
        return algebra.matrixPower(base, exponent);
      }
      case 'call': {
        const tensor = node.isDefinition ? undefined : this.call(node);
        if (tensor) return tensor;
      }
    }
    return scalar(mapChildren(node, (child) => this.scalarOf(child)));
  }

  private call(node: Call): Tensor | undefined {
    const { name, args } = node;
    const operation = OPERATIONS.get(name);
    if (operation) return operation(this.of(args[0]), args[1] && this.of(args[1]));
    if (isCallOf(node, ...CALCULUS_FUNCTIONS))
      return applyCalculus(node, this.of(args[0]), this.coordinates);
    if (name === LIST) return stack(this.alike(args));
    if (name === ENTRY) return this.entry(node);
    if (name === 'identity') return algebra.identity(this.size(args[0]));
    if (name === 'matrix') return this.matrix(node);
    if (name === 'if') {
      const [condition, [a, b]] = [this.scalarOf(args[0]), this.alike(args.slice(1))];
      return tabulate(a.shape, (k) => ({ ...node, args: [condition, a.entries[k], b.entries[k]] }));
    }
    if (!isBinder(node)) return undefined;
    // All other operations on a function are linear, and so act on each entry.
    const inside = this.within(node);
    const isLinear = name !== 'product' && name !== 'realroot';
    const body = isLinear ? inside.of(args[0]) : scalar(inside.scalarOf(args[0]));
    const rest = args.slice(1).map((arg) => this.scalarOf(arg));
    return mapEntries(body, (entry) => ({ ...node, args: [entry, ...rest] }));
  }

  private matrix(node: Call): Tensor {
    const [row, i, ...sizes] = node.args as [Call, ...Expression[]];
    const [rows, columns = rows] = sizes.map((size) => this.size(size));
    const body = this.within(node, row).scalarOf(row.args[0]);
    return tabulate([rows, columns], (k) => {
      const inRow = build.call('subs', body, row.args[1], build.number(1 + (k % columns)));
      return build.call('subs', inRow, i, build.number(1 + Math.floor(k / columns)));
    });
  }

  private entry(node: Call): Tensor {
    const [operand, ...indices] = node.args;
    const whole = this.of(operand);
    if (indices.length > whole.shape.length)
      throw shapeError(`these are too many indices for ${describeShape(whole)}`);
    let part = whole;
    for (const index of indices) {
      const position = this.tryInteger(index, 'index');
      if (position === undefined) {
        if (indices.length < whole.shape.length) throw new NotGiven('index', index);
        const args = [toList(whole.shape, whole.entries), ...indices.map((i) => this.scalarOf(i))];
        return scalar(build.call(DEFERRED, { ...node, args }));
      }
      if (position < 1 || position > part.shape[0])
        throw shapeError(
          `the index runs from 1 to ${part.shape[0]}, and cannot be ${position}`,
          index,
        );
      part = rowsOf(part)[position - 1];
    }
    return keepingConditions(
      part,
      whole.entries.filter((entry) => !part.entries.includes(entry)),
    );
  }
}

/**
 * The entries of expressions that must have one shape. Unless the coordinates are given, they are
 * the first of `candidateCoordinates` with which all shapes fit.
 */
export function expandTensors(
  expressions: readonly Expression[],
  givenNumber: GivenNumber,
  coordinates?: readonly string[],
): Tensor[] {
  let firstError: unknown;
  for (const names of coordinates ? [coordinates] : candidateCoordinates(expressions)) {
    try {
      return new Expansion(names, givenNumber).alike(expressions);
    } catch (error) {
      if (!(error instanceof InputError) || error.code !== 'shape') throw error;
      firstError ??= error;
    }
  }
  throw firstError;
}

/** A scalar expression with its vectors and matrices written out. */
export function expandScalar(expression: Expression, givenNumber: GivenNumber): Expression {
  const [tensor] = expandTensors([expression], givenNumber);
  if (tensor.shape.length === 0) return tensor.entries[0];
  throw shapeError(`expected a scalar, but found ${describeShape(tensor)}`, expression);
}

/** The argument of a deferred call, now that its sizes and indices should have values. */
export function expandDeferred(node: Expression, givenNumber: GivenNumber): Expression {
  const [entry] = atPlace(node.place, () => new Expansion([], givenNumber).expand(node)).entries;
  const isStuck =
    isCallOf(node, ENTRY) && (node as Call).args.slice(1).some((i) => !givenNumber(i));
  if (isStuck) throw new NotGiven('index', node);
  return entry;
}
