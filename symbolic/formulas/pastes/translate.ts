// Rewrites the tokens of a paste from SymPy, Maple or Mathematica into those of our language.
import { InputError, LimitError, type Place } from '../../base/errors.js';
import { usageOf } from '../../expression/calls.js';
import { FUNCTION_ALIASES, FUNCTIONS } from '../../expression/functions.js';
import { SYNTAX_LIMITS, TokenCursor, tokenize, type Token } from '../../expression/tokens.js';
import { tokensAround, type Span } from '../spans.js';
import { isTemplate, RENAMED, SPELLINGS, translateCall, type Argument } from './calls.js';
import { tokenizePaste } from './tokens.js';

type Tokens = readonly Token[];

const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}' }));
const ENDS = ['', ',', ')', ']', '}'];

/** A template may repeat an argument, and so double it at each level. */
const MOST_TOKENS = 1_000_000;

function written(at: Token, template: string, values: readonly Tokens[]): Tokens {
  const tokens = tokenize({ text: template.replaceAll('#', 'argument'), offset: 0 }).slice(0, -1);
  const isBracketed = (index: number): boolean =>
    /[(,]/.test(tokens[index - 1]?.text) && /[),]/.test(tokens[index + 1]?.text);
  const own = (text: string, kind: Token['kind'] = 'symbol'): Token => ({ ...at, kind, text });
  const result = tokens.flatMap(({ kind, text }, index) => {
    const value = text.startsWith('argument')
      ? values[Number(text.slice('argument'.length)) - 1]
      : undefined;
    return !value ? own(text, kind) : isBracketed(index) ? value : [own('('), ...value, own(')')];
  });
  if (result.length > MOST_TOKENS)
    throw new LimitError(`written out, this has over ${MOST_TOKENS} tokens`, at.place);
  return result;
}

class Translator {
  /** Something was met that only another system writes. */
  isForeign = false;
  /** A call that means one thing to us, and another to the other systems. */
  doubt?: InputError;
  private depth = 0;

  constructor(
    private readonly cursor: TokenCursor,
    private readonly isDefined: (name: string) => boolean,
  ) {}

  /** The tokens up to the first of `stops` outside brackets. */
  run(stops: readonly string[]): Token[] {
    const { cursor } = this;
    if (++this.depth > SYNTAX_LIMITS.nesting)
      throw new LimitError(
        `the expression is nested deeper than the limit of ${SYNTAX_LIMITS.nesting} levels`,
        cursor.peek().place,
      );
    const operands: Tokens[] = [];
    while (!stops.includes(cursor.peek().text)) {
      const token = cursor.next();
      if (token.text === '/.')
        throw new InputError('syntax', 'for f /. x -> a, write subs(f, x, a)', token.place);
      if (token.text === ';' && cursor.peek().kind === 'end') this.isForeign = true;
      else
        operands.push(token.text === '.' ? this.method(operands.pop() ?? []) : this.operand(token));
    }
    this.depth--;
    return operands.flat();
  }

  private operand(token: Token): Tokens {
    const { cursor } = this;
    if (token.kind === 'name' && ['(', '['].includes(cursor.peek().text)) {
      const spelling = this.isDefined(token.text) ? undefined : SPELLINGS.get(token.text);
      this.isForeign ||= spelling !== undefined;
      if (spelling)
        throw new InputError(
          'unknown-function',
          `${token.text} is not read; write ${spelling}`,
          token.place,
        );
      const name = this.functionOf(token.text, cursor.peek().text === '[');
      return name ? this.call(token, name) : [token, ...this.operand(cursor.next())];
    }
    if (!CLOSERS.has(token.text)) return [token];
    const inside: Tokens[] = [this.run(ENDS)];
    while (cursor.peek().text === ',') inside.push([cursor.next()], this.run(ENDS));
    const closer = cursor.peek().kind === 'end' ? [] : [cursor.next()];
    // Mathematica writes vectors and matrices in braces.
    const isList = token.text === '{' && closer[0]?.text === '}' && inside.length > 1;
    this.isForeign ||= isList;
    return isList
      ? [{ ...token, text: '[' }, ...inside.flat(), { ...closer[0], text: ']' }]
      : [token, ...inside.flat(), ...closer];
  }

  private functionOf(typed: string, isSquare: boolean): string | undefined {
    if (this.isDefined(typed) || (isSquare && !/^[A-Z]/.test(typed))) return undefined;
    const isVariable = this.cursor.tokens.some(
      ({ text }, at, all) => text === typed && !'(['.includes(all[at + 1].text || '?'),
    );
    const lowered = typed.toLowerCase();
    const name = RENAMED.get(typed) ?? FUNCTION_ALIASES.get(lowered) ?? lowered;
    return !isVariable && (FUNCTIONS.has(name) || isTemplate(typed)) ? name : undefined;
  }

  /** Whether brackets that hold a comma, and make up the whole argument, come next. */
  private seesList(): boolean {
    const { cursor } = this;
    let [ahead, depth, commas] = [0, 0, 0];
    if (!['(', '{'].includes(cursor.peek().text)) return false;
    do {
      const { text } = cursor.peek(ahead++);
      depth += CLOSERS.has(text) ? 1 : text !== ',' && ENDS.includes(text) ? -1 : 0;
      commas += Number(depth === 1 && text === ',');
    } while (depth > 0);
    return commas > 0 && ENDS.includes(cursor.peek(ahead).text);
  }

  private argument(binds: boolean): Argument<Tokens> {
    const { cursor } = this;
    if (!binds) return { shape: 'value', parts: [this.run(ENDS)] };
    if (this.seesList()) {
      const closer = CLOSERS.get(cursor.next().text) as string;
      const parts = [this.run(ENDS)];
      while (cursor.accept(',')) parts.push(this.run(ENDS));
      cursor.expect(closer);
      return { shape: 'list', parts };
    }
    const parts = [this.run([...ENDS, '=', '->', '$'])];
    const shape = cursor.accept('$')
      ? '$'
      : cursor.accept('=') || cursor.accept('->')
        ? '='
        : 'value';
    if (shape !== 'value') parts.push(this.run([...ENDS, '..']));
    if (cursor.accept('..')) parts.push(this.run(ENDS));
    return { shape, parts };
  }

  /** SymPy's `f.diff(x)` and `f.subs(x, a)`. */
  private method(receiver: Tokens): Tokens {
    const { cursor } = this;
    const token = cursor.next();
    this.isForeign = true;
    if (
      ['doit', 'simplify', 'expand', 'factor'].includes(token.text) &&
      cursor.accept('(') &&
      cursor.accept(')')
    )
      return receiver;
    const name =
      cursor.peek().text === '(' && receiver.length > 0
        ? this.functionOf(token.text, false)
        : undefined;
    if (!name)
      throw new InputError('unknown-function', `unknown method "${token.text}"`, token.place);
    return this.call(token, name, receiver);
  }

  private call(token: Token, name: string, receiver?: Tokens): Tokens {
    const { cursor } = this;
    const opener = cursor.next().text;
    const signature = FUNCTIONS.get(name);
    const args: Argument<Tokens>[] = receiver ? [{ shape: 'value', parts: [receiver] }] : [];
    if (!receiver || cursor.peek().text !== ')') {
      do args.push(this.argument(signature?.binds === true));
      while (cursor.accept(','));
    }
    cursor.expect(CLOSERS.get(opener) as string);
    const isOurs = opener === '(' && !RENAMED.has(token.text) && !receiver;
    const isPlain = args.every(({ shape }) => shape === 'value');
    this.isForeign ||= !isOurs || !isPlain;
    const third = args[2]?.parts[0] ?? [];
    if (
      isOurs &&
      isPlain &&
      name === 'diff' &&
      args.length === 3 &&
      third.length === 1 &&
      third[0].kind === 'name'
    ) {
      const message = `in a paste this can be read in two ways; write diff(diff(f, x), ${third[0].text}) or diff(f, (x, ${third[0].text}))`;
      this.doubt ??= new InputError('ambiguous', message, token.place);
    }
    const result = translateCall(
      {
        typed: token.text,
        name,
        args: name === 'diff' ? withOrders(args) : args,
        isSquare: opener === '[',
      },
      (template, ...values) => written(token, template, values),
    );
    this.isForeign ||= result?.[0].text !== name || (name === 'diff' && args.length > 3);
    if (result) return result;
    const usage = signature ? `; write ${usageOf(name, signature)}` : '';
    throw new InputError(
      'syntax',
      `${token.text} is not read with these arguments${usage}`,
      token.place,
    );
  }
}

/** A number after a variable is the order of its derivative. */
function withOrders(args: readonly Argument<Tokens>[]): Argument<Tokens>[] {
  const result: Argument<Tokens>[] = [];
  for (const arg of args) {
    const [last, [value]] = [result.at(-1), arg.parts];
    const follows = result.length > 1 && last?.shape === 'value' && arg.shape === 'value';
    const isName = value.length === 1 && value[0].kind === 'name';
    if (follows && !isName) result.splice(-1, 1, { shape: 'list', parts: [last.parts[0], value] });
    else result.push(arg);
  }
  return result;
}

/** In SymPy and Mathematica, E is Euler's number and I the imaginary unit, unless a range names them. */
function withConstants(tokens: Tokens, isDefined: (name: string) => boolean): Token[] {
  const ranges = tokens.findIndex(({ text }) => text.toLowerCase() === 'for');
  const isFree = (name: string): boolean =>
    !isDefined(name) && !(ranges >= 0 && tokens.slice(ranges).some(({ text }) => text === name));
  return tokens.flatMap((token, index) => {
    if (!/^[EI]$/.test(token.text) || !isFree(token.text)) return token;
    if (token.text === 'I')
      throw new InputError(
        'unsupported',
        'in a paste, I is the imaginary unit, which is not supported',
        token.place,
      );
    return tokens[index + 1].text === '[' ? token : written(token, 'exp(1)', []);
  });
}

/** The tokens of a text in our spelling, or nothing if it is no paste from another system. */
export function translatePaste(
  start: Place,
  end: number,
  spans: readonly Span[],
  isDefined: (name: string) => boolean,
): Token[] | undefined {
  let translator: Translator | undefined;
  try {
    const cursor = new TokenCursor(tokensAround(start, end, spans, tokenizePaste));
    translator = new Translator(cursor, isDefined);
    translator.isForeign = /\b(sympy|sym|sp)\.[A-Za-z]|\\\[[A-Z][a-z]+\]|\/\.(?!\d)/.test(
      start.text.slice(start.offset, end),
    );
    const tokens = [...translator.run(['']), cursor.peek()];
    if (translator.doubt) throw translator.doubt;
    return translator.isForeign ? withConstants(tokens, isDefined) : undefined;
  } catch (error) {
    // A mistake in our own language is best told by our own parser.
    if (error instanceof InputError && !translator?.isForeign) return undefined;
    throw error;
  }
}
