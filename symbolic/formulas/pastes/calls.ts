// The functions of SymPy, Maple and Mathematica, in our spelling.

/** An argument of a call: a value, `{x, a, b}` or `(x, a, b)`, or `x = a..b`, `x -> a` or `x$n`. */
export interface Argument<Value> {
  readonly shape: 'value' | 'list' | '=' | '$';
  /** One part for a value. */
  readonly parts: readonly Value[];
}

/** Fills `#1`, `#2`, ... in a text of our language. */
export type Writer<Value> = (template: string, ...values: Value[]) => Value;

function table(spellings: Readonly<Record<string, string>>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(spellings).flatMap(([ours, theirs]) =>
      theirs.split(' ').map((name) => [name, ours]),
    ),
  );
}

/** Functions that differ from ours in name alone. Those that differ only in case need no entry. */
export const RENAMED = table({
  legendre: 'LegendreP',
  chebyshev: 'ChebyshevT chebyshevt',
  chebyshev_u: 'ChebyshevU chebyshevu',
  jacobi: 'JacobiP',
  gegenbauer: 'GegenbauerC',
  laguerre: 'LaguerreL assoc_laguerre',
  hermite: 'HermiteH',
  kronecker: 'KroneckerDelta',
  pochhammer: 'rf RisingFactorial',
  trace: 'Tr',
  det: 'Determinant',
  identity: 'eye IdentityMatrix',
  sign: 'signum',
  integrate: 'Integral int Int',
  sum: 'summation add',
  product: 'mul',
  diff: 'D Derivative',
  subs: 'eval ReplaceAll',
});

/** Calls with so many arguments that take more than a new name. */
const TEMPLATES = table({
  '(#1/#2)': 'Rational/2',
  '#1': 'S/1 Integer/1 Rational/1 Matrix/1 simplify/1 Simplify/1 FullSimplify/1 expand/1 Expand/1 factor/1 Factor/1',
  '(#1^#2)': 'Pow/2 Power/2',
  '#1 = #2': 'Eq/2',
  '#1 != #2': 'Ne/2',
  '(log(#2)/log(#1))': 'Log/2',
  '(log(#1)/log(#2))': 'log/2',
  'atan2(#2, #1)': 'ArcTan/2',
  'atan2(#1, #2)': 'arctan/2',
  '(1/cos(#1))': 'sec/1 Sec/1',
  '(1/sin(#1))': 'csc/1 Csc/1',
  '(gamma(#1)*gamma(#2)/gamma(#1 + #2))': 'Beta/2',
  'pochhammer(#1 - #2 + 1, #2)': 'ff/2 FallingFactorial/2 FactorialPower/2',
});

/** Functions that are not translated, and what to write in their place. */
export const SPELLINGS = table({
  'if(x < 1/2, a, b)': 'Piecewise piecewise Which Boole Heaviside HeavisideTheta UnitStep',
  '2^n*n! for (2n)!!, or $n!!$': 'factorial2 Factorial2 doublefactorial',
  'legendre(n, x), chebyshev(n, x) or jacobi(n, alpha, beta, x)': 'orthopoly',
  'sum(1/k, k, 1, n)': 'harmonic HarmonicNumber',
  'the value itself, and give --digits for decimals': 'evalf',
});

export const isTemplate = (name: string): boolean =>
  TEMPLATES.has(`${name}/1`) || TEMPLATES.has(`${name}/2`);

export interface ForeignCall<Value> {
  readonly typed: string;
  /** Our function of that name. */
  readonly name: string;
  readonly args: readonly Argument<Value>[];
  /** Square brackets, as Mathematica has them. */
  readonly isSquare: boolean;
}

/** The call in our spelling, or nothing if its arguments have a shape that we do not know. */
export function translateCall<Value>(
  { typed, name, args, isSquare }: ForeignCall<Value>,
  write: Writer<Value>,
): Value | undefined {
  const [first, ...others] = args;
  const values = args.map(({ parts }) => parts[0]);
  const isPlain = args.every(({ shape }) => shape === 'value');
  const listed = (...parts: Value[]): Value =>
    write(`${name}(${parts.map((_, at) => `#${at + 1}`).join(', ')})`, ...parts);
  const template = TEMPLATES.get(`${typed}/${args.length}`);
  if (template) return isPlain ? write(template, ...values) : undefined;
  if (name === 'diff' && first.shape === 'value')
    return translateDerivative(first.parts[0], others, listed);
  if (isPlain) return listed(...values);
  // Maple's subs names the value first.
  const [body, ranges] =
    name === 'subs' && args.length === 2 && first.shape === '='
      ? [args[1], [first]]
      : [first, others];
  const length = { integrate: 3, sum: 3, product: 3, limit: 2, subs: 2 }[name];
  const filled = ranges.map(({ parts }) =>
    isSquare && parts.length === 2 && /sum|product/.test(name)
      ? [parts[0], write('1'), parts[1]]
      : parts,
  );
  if (
    body.shape !== 'value' ||
    filled.some((parts) => parts.length !== length) ||
    (length === 2 && ranges.length > 1)
  )
    return undefined;
  // Mathematica names the outermost range first, and the others the innermost.
  return (isSquare ? filled.reverse() : filled).reduce(
    (inner, parts) => listed(inner, ...parts),
    body.parts[0],
  );
}

/** `D[f, x, y]`, `D[f, {x, n}]`, `diff(f, (x, n))` and `diff(f, x$n)`. */
function translateDerivative<Value>(
  body: Value,
  steps: readonly Argument<Value>[],
  listed: (...parts: Value[]) => Value,
): Value | undefined {
  const fits =
    steps.length > 0 && steps.every(({ shape, parts }) => shape !== '=' && parts.length <= 2);
  return fits ? steps.reduce((inner, { parts }) => listed(inner, ...parts), body) : undefined;
}
