import type { Language } from './languages.js';
import { expandMacros } from './macros.js';
import { Refusal } from './refusal.js';
import { endsValue, nesting, outline, tokenize, type Token } from './tokens.js';

export interface Statement {
  readonly tokens: readonly Token[];
  /** Set if it may run any number of times, or not at all: in a branch or a loop, or at its head. */
  readonly isConditional: boolean;
  /** Set for the head of a function, whose parameters hide other names. */
  readonly isHeader: boolean;
  /** The function that it heads or belongs to. */
  readonly owner?: string;
  /** Statements of one stretch run one after the other. A function's bounds or a jump end a stretch. */
  readonly stretch: number;
}

const INITIALIZER = /\{\s*(?:[-+.\d{]|\w+\s*,)/y;

/** Whether a brace after the tokens `before` holds values, and not statements. */
function opensValues(text: string, before: readonly Token[], brace: Token): boolean {
  if (before.at(-1)?.text === ')') return false;
  INITIALIZER.lastIndex = brace.offset;
  return (
    INITIALIZER.test(text) || outline(before).some(({ text }) => text === '=' || text === 'return')
  );
}

function continuesOnNextLine(tokens: readonly Token[], { name }: Language): boolean {
  const last = tokens.at(-1)?.text ?? '';
  if (name === 'C') return true;
  if (name === 'Julia' || name === 'TypeScript') return /^[-+*/^.=,]+$/.test(last);
  const operand = tokens.at(-2);
  const followsNumber = endsValue(operand) && operand?.kind !== 'name';
  return (
    name === 'printed' && /^\.?[-+*/×]$/.test(last) && (followsNumber || operand?.text === '=')
  );
}

/** The tokens of each statement. One that opens a block in braces ends with the brace. */
function* split(text: string, language: Language): Generator<Token[]> {
  const plain = tokenize(text, language);
  let tokens: Token[] = [];
  let depth = 0;
  for (const token of language.name === 'C' ? expandMacros(plain) : plain) {
    if (token.kind === 'symbol' && /^(?:#=|[%#]\{)$/.test(token.text)) {
      throw new Refusal('this comment is never closed, or holds another of its kind', token);
    }
    if (depth === 0) {
      if (token.text === '\n' && continuesOnNextLine(tokens, language)) continue;
      const isEnd =
        /^[\n;]$/.test(token.text) || (token.text === ',' && language.name === 'MATLAB');
      const isMark =
        language.blocks === 'braces' &&
        (token.text === '}' ||
          (token.text === '{' && !opensValues(text, tokens, token)) ||
          (token.text.startsWith('#') && tokens.length === 0));
      if (isEnd || isMark) {
        if (token.text === '{') tokens.push(token);
        if (tokens.length > 0) yield tokens;
        if (isMark && token.text !== '{') yield [token];
        tokens = [];
        continue;
      }
    }
    depth = Math.max(0, depth + nesting(token));
    tokens.push(token);
  }
  if (tokens.length > 0) yield tokens;
}

/** Patterns for the outline of a statement, whose tokens are joined by blanks. */
interface BlockWords {
  /** The head of a function. The first group is its name. */
  readonly header: RegExp;
  /** The start of a branch or a loop. */
  readonly control: RegExp;
  /** Each match opens a block. */
  readonly opens: RegExp;
  readonly closes?: RegExp;
}

const BRACES: BlockWords = {
  header: /(?<!\S)(\S+) \( \)[^=(]*\{$/,
  control: /^(?:if|else|for|while|do|switch|case|default|try|catch|#if)(?: |$)|= > \{$/,
  opens: /\{$|^#if$/g,
  closes: /^(?:\}|#endif)$/g,
};

const BLOCK_WORDS: Readonly<Record<Language['name'], BlockWords | undefined>> = {
  C: BRACES,
  TypeScript: BRACES,
  Python: {
    header: /^(?:def|class) (\S+)/,
    control:
      /^(?!if __name__ == ["']__main__["'] :$)(?:if|elif|else|for|while|try|except|match|case) (?!=)/,
    opens: /^(?:def|class|if|elif|else|for|while|try|except|match|case) .*:/g,
  },
  Julia: {
    header: /^(?:function|macro) (\S+)/,
    control: /(?:^| )(?:if|elseif|else|for|while|try|do|let|quote|& &|\| \||\?)(?: |$)/,
    opens: /(?<!\S)(?:function|macro|if|for|while|try|do|let|quote|begin|module|struct)(?!\S)/g,
    closes: /(?<!\S)end(?!\S)/g,
  },
  MATLAB: {
    header: /^function (?:.*= )?(\S+)/,
    control: /^(?:if|elseif|else|for|parfor|while|switch|case|otherwise|try|do)(?: |$)/,
    opens: /(?<!\S)(?:function|if|for|parfor|while|switch|try|do)(?!\S)/g,
    closes: /(?<!\S)(?:end(?:function|if|for|while|switch|_try_catch)?|until)(?!\S)/g,
  },
  Fortran: {
    header: /^(?!end )(?:[^=]* )?(?:subroutine|function) (\w+)/,
    control: /^(?:\d+ |\w+ : )?(?:if|else\w*|do|select\w*|case|where|forall)(?: (?!=)|$)|^# if/,
    opens:
      /^(?:\d+ |\w+ : )?(?:if .* then$|do(?: (?!=)|$)|select|(?:where|forall) \( \)$)|^# if|^(?!end )(?:[^=]* )?(?:subroutine|function) /g,
    closes: /^(?:\d+ )?(?:# )?end(?: ?(?:if|do|select|where|forall|subroutine|function)\b|$)/g,
  },
  printed: undefined,
};

const JUMP = /(?:^| )(?:return|goto|go to|stop|exit|raise|throw|error|contains)(?: |$)/;

interface OpenBlock {
  readonly isBranch: boolean;
  readonly owner?: string;
  readonly column: number;
}

/** The statements of a program, each with what its place says about whether it runs. */
export function* statementsOf(text: string, language: Language): Generator<Statement> {
  const words = BLOCK_WORDS[language.name];
  const blocks: OpenBlock[] = [];
  let [stretch, stretches] = [0, 0];
  let outerStretch = 0;
  const close = (): void => {
    const closed = blocks.pop();
    if (closed?.owner === blocks.at(-1)?.owner) return;
    stretch = blocks.at(-1)?.owner === undefined ? outerStretch : ++stretches;
  };
  for (const tokens of split(text, language)) {
    const { offset } = tokens[0];
    const isIndented = language.blocks === 'indentation';
    const column = isIndented ? offset - text.lastIndexOf('\n', offset) : 0;
    while (isIndented && blocks.length > 0 && column <= blocks[blocks.length - 1].column) close();

    const line = outline(tokens)
      .map((token) =>
        token.kind === 'string' && !token.text.includes('__main__') ? '""' : token.text,
      )
      .join(' ');
    const isBranch = words?.control.test(line) ?? false;
    const name = isBranch ? undefined : words?.header.exec(line)?.[1];
    const outer = blocks.at(-1);
    if (name !== undefined) {
      if (outer?.owner === undefined) outerStretch = stretch;
      stretch = ++stretches;
    }
    const owner = name ?? outer?.owner;
    const isConditional = isBranch || (outer?.isBranch ?? false);
    yield { tokens, isConditional, isHeader: name !== undefined, owner, stretch };

    if (!words) continue;
    const count = (pattern?: RegExp): number => (pattern && line.match(pattern)?.length) ?? 0;
    for (let n = count(words.opens); n > 0; n--)
      blocks.push({ isBranch: isConditional, owner, column });
    for (let n = count(words.closes); n > 0; n--) close();
    if (JUMP.test(line)) stretch = ++stretches;
  }
}
