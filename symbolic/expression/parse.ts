import { InputError, LimitError } from '../base/errors.js';
import { nearestName } from '../base/names.js';
import { parseDecimal, type Rational } from '../algebra/rationals/rational.js';
import { checkedCall, refuseBareFunction, usageOf } from './calls.js';
import { CORE_FUNCTIONS, FUNCTION_ALIASES, FUNCTIONS, type Signature } from './functions.js';
import { atPlace } from './interpret.js';
import { printExpression } from './print.js';
import { CONDITION_RELATIONS, type Expression } from './syntax.js';
import { ENTRY, holdsTensors, LIST } from './tensors/nodes.js';
import {
  GREEK_NAMES,
  INFINITIES,
  SYNTAX_LIMITS,
  TokenCursor,
  tokenize,
  type Token,
} from './tokens.js';

export interface Vocabulary {
  /** Functions that the user has defined. */
  readonly definitions?: ReadonlyMap<string, Signature & { readonly body?: Expression }>;
  /** Names that are variables even if the text never uses them as such. */
  readonly variables?: readonly string[];
  /** Words that end an expression. */
  readonly keywords?: readonly string[];
}

function ambiguous(first: string, second: string, token: Token): InputError {
  const message = `this can be read in two ways; write ${first} or ${second}`;
  return new InputError('ambiguous', message, token.place);
}

const isPi = (name: string): boolean => name.toLowerCase() === 'pi';

/** `name` as two or more known names run together, if it is that. */
function splitName(name: string, isKnown: (part: string) => boolean): string[] | undefined {
  const splits: (string[] | undefined)[] = [[]];
  for (let start = 0; start < name.length; start++) {
    const before = splits[start];
    if (!before) continue;
    for (let end = start + 1; end <= name.length; end++) {
      const part = name.slice(start, end);
      if (part !== name && isKnown(part)) splits[end] ??= [...before, part];
    }
  }
  return splits[name.length];
}

/** Recursive descent over one statement's tokens, which may hold several expressions. */
export class ExpressionParser {
  private readonly variables: Set<string>;
  private readonly checkedNames = new Set<string>();
  private depth = 0;

  constructor(
    private readonly cursor: TokenCursor,
    private readonly vocabulary: Vocabulary = {},
  ) {
    const names = cursor.tokens
      .filter((token, index) => token.kind === 'name' && cursor.tokens[index + 1].text !== '(')
      .map((token) => token.text)
      .filter((name) => !CORE_FUNCTIONS.has(name) && !vocabulary.keywords?.includes(name));
    this.variables = new Set([...names, ...(vocabulary.variables ?? [])]);
  }

  expression(): Expression {
    const { place } = this.cursor.peek();
    const terms = [this.term()];
    while (['+', '-'].includes(this.cursor.peek().text)) {
      const operator = this.cursor.next();
      const operand = this.term();
      terms.push(
        operator.text === '+' ? operand : { kind: 'negate', operand, place: operator.place },
      );
    }
    return terms.length === 1 ? terms[0] : { kind: 'add', terms, place };
  }

  private descend(): void {
    if (++this.depth <= SYNTAX_LIMITS.nesting) return;
    const message = `the expression is nested deeper than the limit of ${SYNTAX_LIMITS.nesting} levels`;
    throw new LimitError(message, this.cursor.peek().place);
  }

  private startsFactor({ kind, text }: Token): boolean {
    return text === '(' || (kind === 'name' && !this.vocabulary.keywords?.includes(text));
  }

  private term(): Expression {
    const { cursor, depth } = this;
    const { place } = cursor.peek();
    let factors = [this.signed()];
    const product = (): Expression =>
      factors.length === 1 ? factors[0] : { kind: 'multiply', factors, place };
    for (;;) {
      const token = cursor.peek();
      if (cursor.accept('*')) factors.push(this.signed());
      else if (this.startsFactor(token)) factors.push(this.power());
      else if (cursor.accept('/')) {
        // Each division puts all that came before it one level deeper in the tree.
        this.descend();
        const [dividend, divisor] = [product(), this.signed()];
        factors = [{ kind: 'divide', dividend, divisor, place: token.place }];
        if (!this.startsFactor(cursor.peek())) continue;
        const next = this.power();
        const below: Expression = { kind: 'multiply', factors: [divisor, next] };
        throw ambiguous(
          `(${printExpression(factors[0])})*${printExpression(next, 'factor')}`,
          printExpression({ kind: 'divide', dividend, divisor: below }),
          token,
        );
      } else break;
    }
    this.depth = depth;
    return product();
  }

  private signed(): Expression {
    const { place } = this.cursor.peek();
    this.descend();
    let result: Expression;
    if (this.cursor.accept('-')) result = { kind: 'negate', operand: this.signed(), place };
    else result = this.cursor.accept('+') ? this.signed() : this.power();
    this.depth--;
    return result;
  }

  private power(): Expression {
    const { cursor } = this;
    const base = this.postfix();
    const { place } = cursor.peek();
    if (!cursor.accept('^')) return base;
    const signs = cursor.peek().text === '-' ? 1 : 0;
    const [first, second] = [cursor.peek(signs), cursor.peek(signs + 1)];
    const isRunOn =
      first.kind === 'number' && second.kind === 'name' && first.end === second.place.offset;
    // Everyone reads x^2y as a monomial, but 2^2n and e^2x both ways.
    if (isRunOn && (base.kind !== 'variable' || base.name === 'e')) {
      const [shown, number] = [printExpression(base, 'base'), '-'.repeat(signs) + first.text];
      throw ambiguous(
        `${shown}^${number}*${second.text}`,
        `${shown}^(${number}*${second.text})`,
        first,
      );
    }
    return { kind: 'power', base, exponent: this.signed(), place };
  }

  private postfix(): Expression {
    const operand = this.withIndices(this.primary());
    const mark = this.cursor.peek();
    if (!this.cursor.accept('!')) return operand;
    if (this.cursor.peek().text === '!') {
      const shown = printExpression(operand, 'base');
      throw ambiguous(`(${shown}!)!`, 'the double factorial as a product', mark);
    }
    return { kind: 'call', name: 'factorial', args: [operand], place: mark.place };
  }

  /** Entries of a vector or matrix: `A[1, 2]`, or `A[1][2]`. */
  private withIndices(operand: Expression): Expression {
    const { place } = this.cursor.peek();
    const indices: Expression[] = [];
    while (operand.kind !== 'number' && operand.kind !== 'indexed' && this.cursor.accept('['))
      indices.push(...this.listed());
    return indices.length > 0
      ? { kind: 'call', name: ENTRY, args: [operand, ...indices], place }
      : operand;
  }

  /** What stands between square brackets, after the first. */
  private listed(): Expression[] {
    const items = [this.expression()];
    while (this.cursor.accept(',')) items.push(this.expression());
    this.cursor.expect(']');
    return items;
  }

  private primary(): Expression {
    const { cursor } = this;
    const token = cursor.peek();
    if (token.kind === 'number') return this.number(cursor.next());
    if (cursor.accept('['))
      return { kind: 'call', name: LIST, args: this.listed(), place: token.place };
    if (!this.startsFactor(token)) throw cursor.unexpected('a number, a name or "("');
    if (token.kind === 'name') return this.named(cursor.next());
    cursor.next();
    return this.closedBy(')');
  }

  private closedBy(bracket: string): Expression {
    const inner = this.expression();
    this.cursor.expect(bracket);
    return inner;
  }

  private number(token: Token): Expression {
    const [, digits, sign, power] = /^(.*)e([+-])(\d+)$/.exec(token.text) ?? [];
    if (digits !== undefined && this.variables.has('e')) {
      throw ambiguous(`${digits}*10^(${sign}${power})`, `${digits}*e ${sign} ${power}`, token);
    }
    const value = atPlace(token.place, () => parseDecimal(token.text) as Rational);
    return { kind: 'number', value, place: token.place };
  }

  private named(token: Token): Expression {
    const { text: name, place } = token;
    if (isPi(name)) return { kind: 'pi', place };
    const definition = this.vocabulary.definitions?.get(name);
    if (!definition && INFINITIES.includes(name.toLowerCase())) {
      const message = 'infinity is not a value; it may only be the end of a sum, integral or limit';
      throw new InputError('unsupported', message, place);
    }
    const isFunction = definition
      ? definition.parameters.length > 0 && !this.vocabulary.variables?.includes(name)
      : CORE_FUNCTIONS.has(name) && !this.vocabulary.variables?.includes(name);
    if (this.cursor.peek().text === '(') {
      if (isFunction || !(definition || this.variables.has(name))) return this.call(token);
    } else if (isFunction) {
      const usage = usageOf(name, this.signature(name) as Signature);
      throw new InputError('syntax', `${name} is a function; write ${usage}`, place);
    }
    // After `let v = [a, b]`, v[1] is an entry of v, and no variable of its own.
    if (definition?.body && !isFunction && holdsTensors(definition.body))
      return { kind: 'variable', name, place };
    if (this.cursor.accept('[')) return { kind: 'indexed', name, index: this.closedBy(']'), place };
    if (!definition) this.checkVariable(token);
    return { kind: 'variable', name, place };
  }

  /** Refuses a name that is likelier to be a product or a function than a variable. */
  private checkVariable(token: Token): void {
    const name = token.text;
    if (name.length === 1 || name.length > 40 || this.checkedNames.has(name)) return;
    this.checkedNames.add(name);
    if (GREEK_NAMES.includes(name) || this.vocabulary.variables?.includes(name)) return;
    refuseBareFunction(token, this.cursor.tokens, this.vocabulary.keywords);
    const parts = splitName(name, (part) => part === 'pi' || this.variables.has(part));
    if (parts)
      throw ambiguous(
        `${parts.join('*')} for the product`,
        `give the variable ${name} another name`,
        token,
      );
  }

  private signature(name: string): Signature | undefined {
    return this.vocabulary.definitions?.get(name) ?? FUNCTIONS.get(name);
  }

  private call(token: Token): Expression {
    const { cursor } = this;
    const lowered = token.text.toLowerCase();
    const name = this.signature(token.text)
      ? token.text
      : (FUNCTION_ALIASES.get(lowered) ?? lowered);
    const signature = name === token.text ? this.signature(name) : FUNCTIONS.get(name);
    if (!signature) throw this.unknownFunction(token);
    cursor.expect('(');
    const isDefinition = this.vocabulary.definitions?.has(name) ?? false;
    if (isDefinition && name !== token.text && !CORE_FUNCTIONS.has(name))
      throw this.unknownFunction(token);
    if (name === 'if' && !isDefinition) return this.choice(token);
    const args = [this.expression()];
    while (cursor.accept(','))
      args.push((signature.ends?.includes(args.length) && this.infinity()) || this.expression());
    cursor.expect(')');

    const { definitions, variables = [] } = this.vocabulary;
    return checkedCall(
      { kind: 'call', name, args, place: token.place, ...(isDefinition && { isDefinition }) },
      signature,
      definitions ? variables : [],
    );
  }

  /** An argument that is `infinity` and nothing else, but for a sign. */
  private infinity(): Expression | undefined {
    const { cursor } = this;
    const signs = ['+', '-'].includes(cursor.peek().text) ? 1 : 0;
    const { text, place } = cursor.peek(signs);
    const isTaken = [text, 'infinity'].some((name) => this.vocabulary.definitions?.has(name));
    const isAlone = [',', ')'].includes(cursor.peek(signs + 1).text);
    if (isTaken || !isAlone || !INFINITIES.includes(text.toLowerCase())) return undefined;
    const operand: Expression = { kind: 'call', name: 'infinity', args: [], place };
    const isNegative = signs > 0 && cursor.next().text === '-';
    cursor.next();
    return isNegative ? { kind: 'negate', operand, place } : operand;
  }

  /** The arguments of `if`. */
  private choice({ place }: Token): Expression {
    const { cursor, depth } = this;
    const links: Expression[] = [];
    let left = this.expression();
    while (CONDITION_RELATIONS.includes(cursor.peek().text)) {
      this.descend();
      const [mark, right] = [cursor.next(), this.expression()];
      links.push({ kind: 'call', name: mark.text, args: [left, right], place: mark.place });
      left = right;
    }
    if (links.length === 0) throw cursor.unexpected('a comparison, as in if(x < 1/2, a, b)');
    cursor.expect(',');
    const first = this.closedBy(',');
    const second = this.closedBy(')');
    this.depth = depth;
    return links.reduceRight(
      (inner, link) => ({ kind: 'call', name: 'if', args: [link, inner, second], place }),
      first,
    );
  }

  private unknownFunction({ text: name, place }: Token): InputError {
    const known = [...(this.vocabulary.definitions?.keys() ?? []), ...FUNCTIONS.keys()];
    const nearest = name.length > 1 ? nearestName(name, known) : undefined;
    const hint = nearest ? `Did you mean "${nearest}"?` : `For a product, write ${name}*(...).`;
    return new InputError('unknown-function', `unknown function "${name}". ${hint}`, place);
  }
}

/**
 * The tree of an expression.
 *
 * @example parseExpression('3d(d+1)', { origin: '--f' })
 */
export function parseExpression(
  text: string,
  options: Vocabulary & { readonly origin?: string } = {},
): Expression {
  const cursor = new TokenCursor(tokenize({ text, offset: 0, origin: options.origin }));
  const expression = new ExpressionParser(cursor, options).expression();
  if (cursor.peek().kind !== 'end') throw cursor.unexpected('an operator');
  return expression;
}
