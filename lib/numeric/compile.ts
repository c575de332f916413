import { InputError } from '../../symbolic/base/errors.js';
import type { Rational } from '../../symbolic/algebra/rationals/rational.js';
import { interpret, type Interpretation } from '../../symbolic/expression/interpret.js';
import type { Expression } from '../../symbolic/expression/syntax.js';
import { toDouble } from './handover.js';
import { OPERATIONS, runTape, type Operation, type Step, type Tape } from './tape.js';

/** Formulas as functions of doubles. Where one is undefined its value is NaN or infinite. */
export interface CompiledFormulas {
  /**
   * The values at the first `count` points, one column per formula; `columns[i]` holds the i-th
   * variable. The next call overwrites the result.
   */
  evaluate(columns: readonly Float64Array[], count: number): readonly Float64Array[];
  /** The value of each formula at one point. */
  at(point: ArrayLike<number>): number[];
}

type Node =
  | { readonly kind: 'constant'; readonly value: number }
  | { readonly kind: 'variable' }
  | { readonly kind: Operation; readonly left: number; readonly right: number };

/** Records operations as numbered nodes, each distinct one once. The variables come first. */
class Recorder implements Interpretation<number> {
  readonly nodes: Node[];
  private readonly known = new Map<string, number>();

  constructor(private readonly variables: readonly string[]) {
    this.nodes = variables.map(() => ({ kind: 'variable' }));
  }

  private record(key: string, node: Node): number {
    const index = this.known.get(key) ?? this.nodes.push(node) - 1;
    this.known.set(key, index);
    return index;
  }

  private constant(value: number): number {
    return this.record(`${value}`, { kind: 'constant', value });
  }

  private apply(kind: Operation, left: number, right = left): number {
    const [a, b] = [this.nodes[left], this.nodes[right]];
    if (a.kind === 'constant' && b.kind === 'constant') {
      return this.constant(OPERATIONS[kind](a.value, b.value));
    }
    const commutes = kind === 'add' || kind === 'multiply';
    const operands = commutes && right < left ? [right, left] : [left, right];
    return this.record(`${kind} ${operands.join()}`, { kind, left, right });
  }

  number(value: Rational): number {
    return this.constant(toDouble(value));
  }

  pi(): number {
    return this.constant(Math.PI);
  }

  variable(name: string): number {
    const index = this.variables.indexOf(name);
    if (index >= 0) return index;
    const allowed = this.variables.length > 0 ? `; use ${this.variables.join(', ')}` : '';
    throw new InputError('unknown-variable', `${name} has no value here${allowed}`);
  }

  add(a: number, b: number): number {
    const term = this.nodes[b];
    return term.kind === 'negate' ? this.apply('subtract', a, term.left) : this.apply('add', a, b);
  }

  mul(a: number, b: number): number {
    return this.apply('multiply', a, b);
  }

  div(a: number, b: number): number {
    return this.apply('divide', a, b);
  }

  neg(a: number): number {
    return this.apply('negate', a);
  }

  integerPower(base: number, exponent: number): number {
    if (exponent < 0) return this.div(this.constant(1), this.integerPower(base, -exponent));
    if (exponent <= 1) return exponent === 0 ? this.constant(1) : base;
    const root = this.integerPower(base, Math.floor(exponent / 2));
    const square = this.mul(root, root);
    return exponent % 2 === 0 ? square : this.mul(square, base);
  }

  power(base: number, exponent: number): number {
    return this.apply('power', base, exponent);
  }

  floor(a: number): number {
    return this.apply('floor', a);
  }

  call(name: Operation, [first, second]: readonly number[]): number {
    return this.apply(name, first, second);
  }
}

/** The steps that compute `results`. A register whose value is spent is used again. */
function schedule(nodes: readonly Node[], results: readonly number[]): Tape {
  const lastUse = new Map(results.map((result) => [result, Infinity]));
  for (let index = nodes.length - 1; index >= 0; index--) {
    const node = nodes[index];
    if (!('left' in node) || !lastUse.has(index)) continue;
    for (const operand of [node.left, node.right]) {
      if (!lastUse.has(operand)) lastUse.set(operand, index);
    }
  }
  const inputCount = nodes.filter(({ kind }) => kind === 'variable').length;
  const registers = nodes.map((_, index) => index);
  const constants = new Map<number, number>();
  const spent: number[] = [];
  const steps: Step[] = [];
  let registerCount = inputCount;
  nodes.forEach((node, index) => {
    if (node.kind === 'variable' || !lastUse.has(index)) return;
    if (node.kind === 'constant') {
      constants.set((registers[index] = registerCount++), node.value);
      return;
    }
    for (const operand of new Set([node.left, node.right])) {
      if (lastUse.get(operand) === index && 'left' in nodes[operand])
        spent.push(registers[operand]);
    }
    const out = (registers[index] = spent.pop() ?? registerCount++);
    steps.push({
      operation: node.kind,
      out,
      left: registers[node.left],
      right: registers[node.right],
    });
  });
  return {
    inputCount,
    registerCount,
    constants,
    steps,
    results: results.map((node) => registers[node]),
  };
}

/**
 * Turns elementary expressions into one tape of column operations, in which they share their
 * common subexpressions. No source text is generated or run.
 *
 * @example
 * compileFormulas([parseExpression('x*sin(y)')], ['x', 'y']).at([2, Math.PI / 2]); // [2]
 */
export function compileFormulas(
  formulas: readonly Expression[],
  variables: readonly string[],
): CompiledFormulas {
  const recorder = new Recorder(variables);
  const results = formulas.map((formula) => interpret(formula, recorder));
  const tape = schedule(recorder.nodes, results);
  let outputs = results.map(() => new Float64Array(0));
  const [inputsAtPoint, outputsAtPoint] = [variables, results].map(({ length }) =>
    Array.from({ length }, () => new Float64Array(1)),
  );
  return {
    evaluate(columns, count) {
      if (outputs[0]?.length < count) outputs = results.map(() => new Float64Array(count));
      runTape(tape, columns, outputs, count);
      return outputs;
    },
    at(point) {
      inputsAtPoint.forEach((input, i) => (input[0] = point[i]));
      runTape(tape, inputsAtPoint, outputsAtPoint, 1);
      return outputsAtPoint.map((output) => output[0]);
    },
  };
}

/** A bound on the total degree of an elementary expression; Infinity if it is no polynomial. */
export function degreeBound(formula: Expression): number {
  const ofConstants = (...degrees: number[]): number => (Math.max(...degrees) > 0 ? Infinity : 0);
  return interpret<number>(formula, {
    number: () => 0,
    pi: () => 0,
    variable: () => 1,
    add: Math.max,
    mul: (a, b) => a + b,
    div: (a, b) => a + ofConstants(b),
    neg: (a) => a,
    integerPower: (base, exponent) => (exponent > 0 ? base * exponent : ofConstants(base)),
    power: (base, exponent) => ofConstants(base, exponent),
    floor: ofConstants,
    call: (_, args) => ofConstants(...args),
  });
}
