import { MAX_NESTING } from '../array.js';
import { whyNoNumber } from '../entry.js';
import type { Language } from './languages.js';
import { CODE_LIMITS } from './limits.js';
import { Refusal, shapeRefusal } from './refusal.js';
import { CLOSERS, type Token } from './tokens.js';

/** The tree of an expression. `at` is its literal, name, operator or opening bracket. */
export type Node = { readonly at: Token } & (
  | { readonly kind: 'literal' }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'sign' | 'transpose'; readonly operand: Node }
  | {
      readonly kind: 'binary';
      readonly operator: string;
      readonly left: Node;
      readonly right: Node;
    }
  | { readonly kind: 'member'; readonly target: Node; readonly name: string }
  | { readonly kind: 'apply'; readonly target: Node; readonly args: readonly Node[] }
  | { readonly kind: 'range'; readonly from?: Node; readonly to?: Node }
  | { readonly kind: 'keyword'; readonly name: string; readonly value: Node }
  | { readonly kind: 'tuple'; readonly items: readonly Node[] }
  | {
      readonly kind: 'list';
      /** The items, parted where a semicolon or a line end may end a row. */
      readonly lines: readonly (readonly Node[])[];
      readonly separators: ReadonlySet<string>;
      /** The separator that ends the first line, unless the list is itself a row of another. */
      readonly firstBreak?: { readonly offset: number; readonly followsComma: boolean };
    }
);

export type NodeOf<Kind extends Node['kind']> = Node & { readonly kind: Kind };

const [SUM, PRODUCT, RATIO, SIGN, POWER] = [1, 2, 3, 4, 5];
const MODULE = /^(?:np|numpy|jnp|torch|math|Math|sp|sym|sympy|mp|mpmath|fractions|std)$/;
const CAST = /^(?:double|float|int)$/;

class Parser {
  private next = 0;
  private depth = 0;
  /** For each open bracket, whether blanks part its items. */
  private readonly spacing: boolean[] = [];

  constructor(
    private readonly tokens: readonly Token[],
    private readonly language: Language,
  ) {}

  whole(): Node {
    const items = [this.expression()];
    const isPrinted = this.language.name === 'printed';
    while (this.take(',') || (isPrinted && this.peek()?.text === '[')) {
      if (this.peek()) items.push(this.expression());
    }
    if (this.peek()) throw this.unexpected();
    return items.length === 1 ? items[0] : { kind: 'tuple', items, at: this.tokens[0] };
  }

  private get isSpacing(): boolean {
    return this.spacing.at(-1) ?? false;
  }

  private peek(): Token | undefined {
    while (!this.isSpacing && this.tokens[this.next]?.text === '\n') this.next++;
    return this.tokens[this.next];
  }

  private take(text: string): Token | undefined {
    return this.peek()?.text === text ? this.tokens[this.next++] : undefined;
  }

  private unexpected(): Refusal {
    const token = this.peek();
    if (!token) return new Refusal('the statement stops short here', this.tokens.at(-1));
    if (token.text === ',') return new Refusal(whyNoNumber(''), token);
    if (/^(?:\.\.\.|[…⋮⋯⋱])$/.test(token.text)) return new Refusal(whyNoNumber(token.text), token);
    return new Refusal(`"${token.text.trim().slice(0, 40)}" cannot be read here`, token);
  }

  private binding({ text, isSpaced }: Token): number {
    if (text === ',') return 0;
    const { name, power } = this.language;
    if (/^\.?[-+]$/.test(text)) {
      // `[1 -2]` has two entries, and `[1 - 2]` has one.
      const startsItem = this.isSpacing && isSpaced && !this.tokens[this.next + 1]?.isSpaced;
      return startsItem && text.length === 1 ? 0 : SUM;
    }
    if (/^\.?\/\/$/.test(text)) return name === 'Python' ? PRODUCT : RATIO;
    if (/^\.?[*/]$/.test(text)) return PRODUCT;
    return text === power || text === '.^' ? POWER : 0;
  }

  private deepen(at: Token): void {
    if (++this.depth > CODE_LIMITS.depth) throw new Refusal('this expression is too long', at);
  }

  private expression(least = SUM): Node {
    const { depth } = this;
    let left = this.signed(least);
    for (let at = this.peek(); at && this.binding(at) >= least; at = this.peek()) {
      const binding = this.binding(at);
      this.next++;
      this.deepen(at);
      const groupsRight = binding === POWER && this.language.name !== 'MATLAB';
      const right = this.expression(groupsRight ? POWER : binding + 1);
      left = { kind: 'binary', operator: at.text, left, right, at };
    }
    this.depth = depth;
    return left;
  }

  private signed(least: number): Node {
    const root = this.take('√');
    if (root) {
      this.deepen(root);
      const target: Node = { kind: 'name', name: 'sqrt', at: root };
      return { kind: 'apply', target, args: [this.expression(SIGN)], at: { ...root, text: '(' } };
    }
    const at = this.take('-') ?? this.take('+');
    if (!at) return this.postfixed();
    this.deepen(at);
    return { kind: 'sign', operand: this.expression(Math.max(SIGN, least)), at };
  }

  private postfixed(): Node {
    let target = this.primary();
    for (let at = this.peek(); at && !(at.isSpaced && this.isSpacing); at = this.peek()) {
      const isIndex = at.text === '[' && !(at.isSpaced && this.language.hasMatrixSyntax);
      const after = this.tokens[this.next + 1];
      if (this.take("'") ?? this.take(".'")) target = { kind: 'transpose', operand: target, at };
      else if (at.text === '(' || isIndex) {
        // Julia's `Float64[1 2]` is a list with a type.
        const isTyped =
          isIndex && target.kind === 'name' && /^(?:Float\d\d|Int\d*)$/.test(target.name);
        const args = isTyped ? [this.primary()] : this.bracket(false).lines.flat();
        target = { kind: 'apply', target, args, at: isTyped ? { ...at, text: '(' } : at };
      } else if (at.text === '.' && after?.text === '(') {
        this.next++;
        target = { kind: 'apply', target, args: this.bracket(false).lines.flat(), at };
      } else if (/^(?:\.|::)$/.test(at.text) && after?.kind === 'name') {
        this.next += 2;
        target =
          target.kind === 'name' && MODULE.test(target.name)
            ? { kind: 'name', name: after.text, at: after }
            : { kind: 'member', target, name: after.text, at: after };
      } else break;
      this.deepen(at);
    }
    return target;
  }

  private primary(): Node {
    const at = this.peek();
    if (!at || (at.kind === 'symbol' && !CLOSERS.has(at.text))) throw this.unexpected();
    const [second, third] = [this.tokens[this.next + 1], this.tokens[this.next + 2]];
    if (at.text === 'static_cast' && CAST.test(third?.text ?? '')) {
      this.next += 4;
      return { kind: 'name', name: third.text, at: third };
    }
    if (at.kind !== 'symbol') {
      this.next++;
      if (at.kind === 'name') return { kind: 'name', name: at.text, at };
      const left: Node = { kind: 'literal', at };
      const isCoefficient =
        second && !second.isSpaced && (second.kind === 'name' || second.text === '(');
      if (!isCoefficient || this.language.name !== 'Julia') return left;
      // Julia's `1/2a` is 1/(2a).
      this.deepen(at);
      return { kind: 'binary', operator: '*', left, right: this.expression(POWER), at };
    }
    if (
      this.language.name === 'Fortran' &&
      second?.text === 'real' &&
      this.tokens[this.next + 5]?.text === '::'
    ) {
      // `[real(dp) :: 1, 2]` is `real([1, 2], dp)`.
      const kind = parse([this.tokens[this.next + 3]], this.language);
      return {
        kind: 'apply',
        target: { kind: 'name', name: 'real', at: second },
        args: [this.bracket(false, 5), kind],
        at: third,
      };
    }
    if (at.text !== '(') return this.bracket(at.text === '[' && !!this.language.hasMatrixSyntax);
    if (this.language.name === 'C' && CAST.test(second?.text ?? '') && third?.text === ')') {
      this.next += 3;
      this.deepen(at);
      const target: Node = { kind: 'name', name: second.text, at: second };
      return { kind: 'apply', target, args: [this.expression(SIGN)], at };
    }
    const { lines, separators } = this.bracket(false);
    const items = lines.flat();
    return items.length === 1 && separators.size === 0 ? items[0] : { kind: 'tuple', items, at };
  }

  private item(): Node {
    const at = this.peek() as Token;
    if (at.kind === 'name' && this.tokens[this.next + 1]?.text === '=') {
      this.next += 2;
      return { kind: 'keyword', name: at.text, value: this.expression(), at };
    }
    const from = at.text === ':' ? undefined : this.expression();
    if (from && !this.take(':')) return from;
    if (!from) this.next++;
    const isOpen = /^[,)\]]$/.test(this.peek()?.text ?? '');
    return { kind: 'range', from, to: isOpen ? undefined : this.expression(), at };
  }

  private bracket(isSpacing: boolean, skipped = 0): NodeOf<'list'> {
    const at = this.tokens[this.next];
    this.next += 1 + skipped;
    if (this.spacing.push(isSpacing) > MAX_NESTING) {
      throw shapeRefusal('the brackets nest too deeply for a table', at);
    }
    const lines: Node[][] = [[]];
    const separators = new Set<string>();
    let firstBreak: NodeOf<'list'>['firstBreak'];
    let last = 'start';
    while (!this.take(CLOSERS.get(at.text) as string)) {
      const token = this.peek();
      if (!token) throw shapeRefusal('this bracket is never closed', at);
      const isBreak = isSpacing && (token.text === '\n' || (token.text === ';' && last !== ';'));
      if (isBreak || (token.text === ',' && last === 'item')) {
        if (isBreak && !this.spacing.at(-2))
          firstBreak ??= { offset: token.offset, followsComma: last === ',' };
        if (isBreak) lines.push([]);
        separators.add((last = token.text));
        this.next++;
        continue;
      }
      if (last === 'item' && !(isSpacing && token.isSpaced)) throw this.unexpected();
      if (last === 'item') separators.add(' ');
      lines[lines.length - 1].push(this.item());
      last = 'item';
    }
    this.spacing.pop();
    return {
      kind: 'list',
      lines: lines.filter((line) => line.length > 0),
      separators,
      firstBreak,
      at,
    };
  }
}

/** The tree of all of `tokens`. Expressions parted by commas make a tuple. */
export function parse(tokens: readonly Token[], language: Language): Node {
  return new Parser(tokens, language).whole();
}
