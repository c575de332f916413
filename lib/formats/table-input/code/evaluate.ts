import { InputError, LimitError } from '../../../../symbolic/base/errors.js';
import { parseEntry } from '../entry.js';
import {
  isScalar,
  mapValue,
  requireSet,
  requireUnnested,
  stack,
  toGrid,
  toInteger,
  type Value,
} from './arrays.js';
import { callFunction, transposed, typeOfName, type Call } from './functions.js';
import type { Language } from './languages.js';
import { CODE_LIMITS } from './limits.js';
import { listOf } from './lists.js';
import { readLiteral, typeOfKind } from './literals.js';
import { operate } from './operators.js';
import type { Node, NodeOf } from './parse.js';
import { Refusal } from './refusal.js';
import { negate, type NumberType } from './scalar.js';
import { sectionOf, type Subscript } from './sections.js';

/** Arguments that may be given by name, in their places. */
const PARAMETERS = new Map([
  ['reshape', ['source', 'shape']],
  ['selected_real_kind', ['p', 'r']],
]);

/** Gives expressions their values. It knows arithmetic and the forms of arrays, and runs no code. */
export class Evaluator {
  private work = 0;

  constructor(
    readonly language: Language,
    /** The value of a variable. Throws if it has one that is not known. */
    private readonly lookUp: (name: string) => Value | undefined,
  ) {}

  spend(entries: number): void {
    this.work += entries;
    if (this.work > CODE_LIMITS.work)
      throw new LimitError('the statements in this file handle too many entries');
  }

  evaluate(node: Node): Value {
    try {
      const value = this.valueOf(node);
      if ('items' in value) this.spend(value.items.length);
      return value;
    } catch (error) {
      if (error instanceof Refusal) error.at ??= node.at;
      if (error instanceof InputError && !(error instanceof LimitError))
        throw new Refusal(error.message, node.at);
      throw error;
    }
  }

  /** The variable and the indices of `A[i][j]`, `A[i, j]` or `A(i, j)`. */
  indexed(node: Node): { target: Node; subscripts: Subscript[] } {
    const bracket = this.language.indexBracket;
    if (node.kind !== 'apply' || node.at.text !== bracket) return { target: node, subscripts: [] };
    const { target, subscripts } =
      bracket === '[' ? this.indexed(node.target) : { target: node.target, subscripts: [] };
    const isJoined = node.args.length > 1 && this.language.blocks === 'braces';
    if (node.args.length === 0 || isJoined || subscripts.some((one) => typeof one !== 'number')) {
      throw new Refusal('these indices are not read', node.at);
    }
    const end = (bound?: Node): number | undefined => bound && toInteger(this.evaluate(bound));
    const own = node.args.map((arg) =>
      arg.kind === 'range'
        ? { from: end(arg.from), to: end(arg.to) }
        : toInteger(this.evaluate(arg)),
    );
    return { target, subscripts: [...subscripts, ...own] };
  }

  kindType(node: Node): NumberType {
    return typeOfKind(
      node.kind === 'name' ? node.name : `${toInteger(this.evaluate(node))}`,
      this.lookUp,
    );
  }

  private valueOf(node: Node): Value {
    const { language } = this;
    switch (node.kind) {
      case 'literal':
        return readLiteral(node.at, language, this.lookUp);
      case 'name':
        return this.lookUp(node.name) ?? this.constant(node.name);
      case 'sign': {
        const operand = this.evaluate(node.operand);
        return node.at.text === '-' ? mapValue(operand, negate) : operand;
      }
      case 'binary':
        return operate(
          node.operator,
          this.evaluate(node.left),
          this.evaluate(node.right),
          language,
          node.at,
        );
      case 'transpose':
        return transposed(this.evaluate(node.operand), language);
      case 'member':
        if (node.name !== 'T') throw new Refusal(`".${node.name}" is not read`);
        return this.call(node, []);
      case 'apply':
        return this.apply(node);
      case 'tuple': {
        if (language.blocks === 'braces' || language.name === 'Fortran')
          throw new Refusal('this list in parentheses is not read');
        const members = node.items.map((item) => this.evaluate(item));
        const names = node.items.map((item) => (item.kind === 'name' ? item.name : ''));
        return members.every(isScalar) ? { ...stack(members), isList: true } : { members, names };
      }
      case 'list':
        return listOf(
          node,
          node.lines.map((line) => line.map((item) => this.evaluate(item))),
          language,
        );
      default:
        throw new Refusal('expected a number');
    }
  }

  private constant(name: string): Value {
    const text = /^(?:M_PI|PI)$/.test(name) ? 'pi' : name.replace(/^HUGE_VAL$/, 'inf');
    if (/^(?:real(?:32|64|128)|c_double|c_float)$/.test(name)) {
      return {
        entry: { value: typeOfKind(name, () => undefined) === 'single' ? 4 : 8 },
        type: 'integer',
      };
    }
    const entry = parseEntry(text);
    if (!entry) throw new Refusal(`"${name}" is not a number, and the file gives it no value`);
    return { entry, type: 'double' };
  }

  private apply(node: NodeOf<'apply'>): Value {
    const { target, args, at } = node;
    const isNamed = target.kind === 'name' || target.kind === 'member';
    const variable = target.kind === 'name' ? this.lookUp(target.name) : undefined;
    // A function without parameters is known by what it returns.
    if (variable && args.length === 0 && at.text === '(') return variable;
    if (isNamed && !variable && at.text !== '[') return this.call(target, args, at.text === '.');
    const { target: whole, subscripts } = this.indexed(node);
    if (subscripts.length === 0) throw new Refusal(`"${at.text}" cannot be read here`);
    const known = whole.kind === 'name' ? this.lookUp(whole.name) : undefined;
    const grid = toGrid(known ?? this.evaluate(whole));
    if (subscripts.length === 1) requireUnnested(grid);
    const { shape, positions } = sectionOf(grid.shape, subscripts, this.language);
    const items = positions.map((position) => grid.items[position]);
    return shape.length === 0 ? requireSet(items[0]) : { ...grid, shape, items };
  }

  private order(node: Node): Call['order'] {
    const text =
      node.kind === 'literal'
        ? node.at.text.slice(1, -1)
        : toGrid(this.evaluate(node))
            .items.map((item) => item?.entry.value)
            .join();
    if (text === 'C' || text === '2,1') return 'rows';
    if (text === 'F' || text === '1,2') return 'columns';
    throw new Refusal('this order is not read', node.at);
  }

  private call(
    callee: NodeOf<'name' | 'member'>,
    given: readonly Node[],
    isBroadcast = false,
  ): Value {
    const { language } = this;
    const { name, at } = callee;
    const args = callee.kind === 'member' ? [this.evaluate(callee.target)] : [];
    let { type, order }: Partial<Call> = {};
    for (const arg of given) {
      const [keyword, node] = arg.kind === 'keyword' ? [arg.name, arg.value] : [undefined, arg];
      const word =
        node.kind === 'name' || node.at.kind === 'string' ? node.at.text.replace(/["']/g, '') : '';
      const named = word.length > 1 && !this.lookUp(word) ? typeOfName(word, language) : undefined;
      if (named && (keyword ?? 'dtype') === 'dtype') type = named;
      else if (name === 'real' && args.length === 1) type = this.kindType(node);
      else if (keyword === 'order') order = this.order(node);
      else if (
        keyword === 'device' ||
        keyword === 'requires_grad' ||
        (keyword === 'dtype' && word === 'object')
      )
        continue;
      else if (
        keyword === undefined ||
        keyword === (PARAMETERS.get(name) ?? ['shape'])[args.length]
      ) {
        // Julia's `reshape(A, :, 3)`.
        const isOpen = node.kind === 'range' && !node.from && !node.to;
        args.push(isOpen ? { shape: [0], items: [] } : this.evaluate(node));
      } else throw new Refusal(`"${keyword}" is not read with this value`, arg.at);
    }
    return callFunction({ name, args, type, order, isBroadcast, language, at });
  }
}
