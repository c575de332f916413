// Sums, products and quotients. The other files of this folder read one kind of factor each.
import { parseDecimal, type Rational } from '../../../algebra/rationals/rational.js';
import { atPlace } from '../../../expression/interpret.js';
import { build, isCallOf, type Expression } from '../../../expression/syntax.js';
import { LIST } from '../../../expression/tensors/nodes.js';
import { freeVariables } from '../../../expression/variables.js';
import {
  ADDING_SIGNS,
  Cursor,
  DOTS,
  hasScripts,
  isSign,
  MULTIPLYING_SIGNS,
  onlyItem,
  type Item,
  type Items,
} from '../layout/item.js';
import { atPoint } from './application.js';
import { readDerivative, readNabla } from './derivatives.js';
import { fillProduct, fillSum } from './ellipsis.js';
import { readFunction } from './functions.js';
import { readGroup, substituted } from './groups.js';
import { readIntegral } from './integrals.js';
import { withFactorials, withScripts } from './postfix.js';
import { Scope, type Factor } from './scope.js';
import { readLimit, readSum } from './sums.js';
import { readSymbol } from './symbols.js';

const isNumeral = (items: Items): boolean => onlyItem(items)?.kind === 'number';
const isVector = (node: Expression): boolean =>
  isCallOf(node, 'grad') ||
  (isCallOf(node, LIST) && 'args' in node && !isCallOf(node.args[0], LIST));

export class Parser extends Scope {
  expression(items: Items, owner: Item): Expression {
    const cursor = new Cursor(items, owner);
    const node = this.sum(cursor);
    if (cursor.peek()) throw this.unexpected(cursor.next());
    return node;
  }

  sum(cursor: Cursor): Expression {
    const outer = this.reaching;
    const first = cursor.peek();
    const terms: (Expression | undefined)[] = [];
    const earlier: Scope['reaching'] = [];
    do {
      this.reaching = [];
      const sign = cursor.accept(...ADDING_SIGNS);
      const isGap =
        isSign(cursor.peek(), DOTS) && (!cursor.peek(1) || isSign(cursor.peek(1), ...ADDING_SIGNS));
      const term =
        isGap && cursor.accept(DOTS) ? undefined : this.signed(sign, this.term(cursor, terms));
      for (const { name, item } of earlier) {
        if (term && !this.isVariable(name) && freeVariables(term).includes(name))
          this.choices.fork('reach', item, `put brackets around all that ${item.text} acts on`);
      }
      earlier.push(...this.reaching);
      terms.push(term);
    } while (isSign(cursor.peek(), ...ADDING_SIGNS) && !hasScripts(cursor.peek() as Item));
    this.reaching = outer;
    const filled = fillSum(this, terms, first as Item);
    return filled.length === 1 ? filled[0] : { kind: 'add', terms: filled, place: filled[0].place };
  }

  private signed(sign: Item | undefined, operand: Expression): Expression {
    if (isSign(sign, '\\pm', '\\mp')) this.doubleSigns++;
    if (!sign || !isSign(sign, '-', this.signs === 'upper' ? '\\mp' : '\\pm')) return operand;
    return { kind: 'negate', operand, place: this.choices.placeOf(sign) };
  }

  /** A product, and any bar of a substitution after it. `earlier` are the terms before it. */
  private term(cursor: Cursor, earlier: (Expression | undefined)[]): Expression {
    let node = this.product(this.factors(cursor));
    while (isSign(cursor.peek(), '|')) {
      const bar = cursor.next();
      const { variable, value } = substituted(this, node, bar);
      const reachesBack = earlier.some(
        (term) => term && this.mayDependOn(term, variable) && !isCallOf(term, 'subs'),
      );
      const advice = 'put \\left. before all that the bar acts on, and \\right before the bar';
      if (reachesBack && this.choices.fork('bar', bar, advice)) {
        const terms = earlier.splice(0).filter((term) => term !== undefined);
        node = substituted(this, build.add([...terms, node]), bar).value;
      } else node = value;
    }
    return node;
  }

  factors(cursor: Cursor, stops?: (cursor: Cursor) => boolean): Factor[] {
    const factors: Factor[] = [];
    for (;;) {
      const start = cursor.position;
      if (factors.length > 0 && stops?.(cursor)) return factors;
      const joint = factors.length > 0 ? cursor.accept(...MULTIPLYING_SIGNS) : undefined;
      const item = cursor.peek() as Item;
      const isOver = !item || item.kind === 'text' || isSign(item, ...ADDING_SIGNS, '|');
      if (factors.length > 0 && !joint && isOver) return factors;
      if (factors.length > 0 && cursor.accept(DOTS)) factors.push({ joint, item, start });
      else {
        const sign = cursor.accept(...ADDING_SIGNS);
        factors.push({ node: this.signed(sign, this.factor(cursor)), joint, item, start });
      }
    }
  }

  product(given: readonly Factor[]): Expression {
    const factors = fillProduct(this, given);
    let parts: Expression[] = [];
    const joined = (): Expression =>
      parts.length === 1 ? parts[0] : { kind: 'multiply', factors: parts, place: parts[0].place };
    for (let index = 0, levels = 0; index < factors.length; index++) {
      const { joint, item } = factors[index];
      let node = factors[index].node as Expression;
      if (joint && isSign(joint, '/', '\\bmod')) {
        if (++levels > 100)
          throw this.choices.error('unsupported', 'the term has over 100 divisions', joint);
        const isBeside = (): boolean => index + 1 < factors.length && !factors[index + 1].joint;
        if (isBeside() && this.choices.fork('slash', joint, 'write \\frac, or add brackets')) {
          while (isBeside()) node = build.multiply([node, factors[++index].node as Expression]);
        }
        const place = this.choices.placeOf(joint);
        parts = [
          joint.text === '/'
            ? { kind: 'divide', dividend: joined(), divisor: node, place }
            : this.call('mod', joint, joined(), node),
        ];
      } else if (joint && isVector(node) && isVector(parts[parts.length - 1])) {
        parts.push(
          this.call(
            joint.text === '\\times' ? 'cross' : 'dot',
            joint,
            parts.pop() as Expression,
            node,
          ),
        );
      } else if (!joint && index > 0 && this.isMixedNumber(factors[index - 1].item, item)) {
        parts.push(build.add([parts.pop() as Expression, node]));
      } else parts.push(node);
    }
    return joined();
  }

  /** Two numbers side by side are no product to every reader. */
  private isMixedNumber(before: Item, item: Item): boolean {
    if (!isNumeral([before])) return false;
    if (item.kind === 'number') {
      const message = `this can be read in two ways; write ${before.text}${item.text} or ${before.text} \\cdot ${item.text}`;
      throw this.choices.error('ambiguous', message, item);
    }
    const isFraction = item.text === '\\frac' && item.parts.every(isNumeral) && !hasScripts(item);
    return (
      isFraction && this.choices.fork('mixed number', item, 'write \\cdot or + before the fraction')
    );
  }

  factor(cursor: Cursor): Expression {
    const item = cursor.peek();
    if (!item) {
      const at = cursor.items.at(-1) ?? cursor.owner;
      throw this.choices.error('syntax', 'syntax error: a value is missing here', at);
    }
    const node = this.nested(item, () => {
      const known = this.implied.length;
      const value = this.primary(cursor);
      const isComposite = item.kind === 'group' || item.kind === 'command';
      const [implied] = this.implied
        .slice(known)
        .filter((name) => freeVariables(value).includes(name));
      return withFactorials(
        this,
        isComposite ? atPoint(this, value, implied, cursor) : value,
        cursor,
      );
    });
    return node.place ? node : { ...node, place: this.choices.placeOf(item) };
  }

  private primary(cursor: Cursor): Expression {
    const operation =
      readDerivative(this, cursor) ?? readNabla(this, cursor) ?? readFunction(this, cursor);
    if (operation) return operation;
    const item = cursor.next();
    switch (item.kind) {
      case 'letter':
      case 'word':
        return readSymbol(this, item, cursor);
      case 'group':
        return readGroup(this, item);
      case 'command':
        return withScripts(this, this.command(item), item);
      case 'number': {
        const value = atPlace(
          this.choices.placeOf(item),
          () => parseDecimal(item.text) as Rational,
        );
        return withScripts(this, build.number(value), item);
      }
      default:
        if (isSign(item, '\\sum', '\\prod')) return readSum(this, item, cursor);
        if (isSign(item, '\\lim')) return readLimit(this, item, cursor);
        if (isSign(item, '\\int')) return readIntegral(this, item, cursor);
        throw this.unexpected(item);
    }
  }

  private command(item: Item): Expression {
    const [first, second] = item.parts.map((part) => this.expression(part, item));
    const place = this.choices.placeOf(item);
    if (item.text === '\\frac') return { kind: 'divide', dividend: first, divisor: second, place };
    if (item.text === '\\binom') return this.call('binomial', item, first, second);
    if (!second) return this.call('sqrt', item, first);
    const root = (base: Expression): Expression =>
      build.power(base, build.divide(build.number(1), second));
    // An odd root of a negative number is real, and a power with the exponent 1/3 is not.
    const isOdd = second.kind === 'number' && second.value.d === 1n && second.value.n % 2n === 1n;
    if (!isOdd || first.kind === 'number') return root(first);
    return build.multiply([this.call('sign', item, first), root(this.call('abs', item, first))]);
  }
}
