// All that this file prints, the reader in formulas/latex/ reads back to the same value.
import { isInteger } from '../algebra/rationals/rational.js';
import { CORE_FUNCTIONS } from './functions.js';
import { joinTerms, PRECEDENCE, precedenceOf, withoutMinus, type Position } from './precedence.js';
import { children, CONDITION_RELATIONS, isCallOf, type Call, type Expression } from './syntax.js';
import { asWritten, ENTRY, holdsTensors, LIST } from './tensors/nodes.js';
import { GREEK_NAMES } from './tokens.js';
import { freeVariables } from './variables.js';

/** The Greek capitals that differ from Latin ones, and so have a command. */
const GREEK_CAPITALS = 'Gamma Delta Theta Lambda Xi Sigma Upsilon Phi Psi Omega'.split(' ');

function symbolFor(word: string): string {
  const isGreek =
    (GREEK_NAMES.includes(word) && word !== 'omicron') || GREEK_CAPITALS.includes(word);
  if (isGreek) return `\\${word}`;
  // Only letters, digits and escaped underscores pass, so a name can never be a command.
  const escaped = word.replace(/\W/g, '').replaceAll('_', '\\_');
  // An upright dx would be a differential.
  if (/^d[a-z]$/.test(word)) return `\\mathit{${word}}`;
  return /^(\d*|.)$/.test(word) ? escaped : `\\mathrm{${escaped}}`;
}

/** A name with its trailing digits, or what follows its underscore, as a subscript. */
function nameToLatex(name: string): string {
  const match = /^([A-Za-z]+)(?:_([A-Za-z\d]+)|\[(-?\d+)\]|(\d+))$/.exec(name);
  // These look the same in print, but tell a variable from Euler's number, δ_12, L_2(x) or a[n].
  if (name === 'e') return '\\mathit{e}';
  if (!match || /^delta_?\d\d$/.test(name)) return symbolFor(name);
  const label = match[3] ?? symbolFor(match[2] ?? match[4]);
  const stem = /^[PLTUH]$/.test(match[1]) ? `\\mathit{${match[1]}}` : symbolFor(match[1]);
  return `${stem}_{${/^[a-z]$/.test(label) ? `\\mathit{${label}}` : label}}`;
}

const bracket = (text: string): string => `\\left(${text}\\right)`;

/** Sums, integrals and derivatives take in all that follows them in a product. */
function extendsRight(node: Expression): boolean {
  if (node.kind === 'multiply') return extendsRight(node.factors[node.factors.length - 1]);
  return (
    node.kind === 'call' &&
    ['sum', 'product', 'diff', 'integrate', 'integrate_simplex', 'limit'].includes(node.name)
  );
}

/** The expression as LaTeX for math mode. */
export function printLatex(node: Expression, position: Position = 'sum'): string {
  const text = printBare(node);
  // An exponent on the bar of a substitution would read as an upper limit, and one after
  // ∇(u) as that of u.
  const needsFence = isCallOf(node, 'subs', 'grad', 'laplace');
  const isLoose =
    precedenceOf(node) < PRECEDENCE[position] ||
    (position === 'base' && (extendsRight(node) || needsFence));
  return isLoose ? bracket(text) : text;
}

const printed = new WeakMap<Expression, string>();

/** A call asks for an argument more than once, which would double the work at each level. */
function printBare(node: Expression): string {
  const text = printed.get(node) ?? printNode(asWritten(node));
  printed.set(node, text);
  return text;
}

function printNode(node: Expression): string {
  const printTerm = (term: Expression): string => printLatex(term, 'product');
  if (node.kind === 'negate' || withoutMinus(node)) return joinTerms([node], printTerm);
  switch (node.kind) {
    case 'number':
      return isInteger(node.value) ? `${node.value.n}` : `\\frac{${node.value.n}}{${node.value.d}}`;
    case 'pi':
      return '\\pi';
    case 'variable':
      return nameToLatex(node.name);
    case 'indexed':
      return `{${nameToLatex(node.name)}}_{${printLatex(node.index)}}`;
    case 'add':
      return printSum(node.terms);
    case 'multiply':
      return printProduct(node.factors);
    case 'divide':
      return `\\frac{${printLatex(node.dividend)}}{${printLatex(node.divisor)}}`;
    case 'power':
      return `${printLatex(node.base, 'base')}^{${printLatex(node.exponent)}}`;
    case 'call':
      return printCall(node);
  }
}

/** The variables of the sums, products and limits that are open at the right end of a term. */
function openVariables(node: Expression): string[] {
  const parts = children(node);
  if (node.kind === 'multiply' || node.kind === 'negate')
    return openVariables(parts[parts.length - 1]);
  return extendsRight(node) ? [...freeVariables(parts[1]), ...openVariables(parts[0])] : [];
}

function printSum(terms: readonly Expression[]): string {
  const texts = terms.map((term, index) => {
    const open = openVariables(term);
    const reaches =
      open.length > 0 &&
      !isCallOf(term, 'diff', 'integrate') &&
      terms
        .slice(index + 1)
        .flatMap(freeVariables)
        .some((name) => open.includes(name));
    const print = (part: Expression): string =>
      reaches ? bracket(printLatex(part)) : printLatex(part, 'product');
    const positive = withoutMinus(term);
    return positive
      ? `${index > 0 ? ' - ' : '-'}${print(positive)}`
      : `${index > 0 ? ' + ' : ''}${print(term)}`;
  });
  return texts.join('');
}

function outermost(node: Expression, end: 0 | -1): Expression {
  const isBare = node.kind === 'multiply' && !withoutMinus(node);
  return isBare ? outermost(node.factors.at(end) as Expression, end) : node;
}

/** What keeps two factors from reading as one name, a function with its argument, or a differential. */
function jointOf(left: Expression, right: Expression, text: string): string {
  const symbol = left.kind === 'power' ? left.base : left;
  const isName = symbol.kind === 'variable' || symbol.kind === 'indexed';
  const name = isName ? printLatex(symbol) : '';
  const isBracketed = /^\{*\\left\(/.test(text);
  if (
    /^(\{*\d|\\frac|\{*\\math(rm|it\{\w\w))/.test(text) ||
    /^\{*\\math(rm|it\{\w\w)/.test(printBare(left))
  )
    return '\\cdot ';
  if (
    /^(\\Delta|D)$/.test(name) ||
    (name === 'd' && !isBracketed && !/^(\\pi|[i-npq]\b)/.test(text))
  )
    return '\\cdot ';
  if (isCallOf(symbol, 'sin', 'cos', 'tan', 'cot', 'sinh', 'cosh', 'tanh', 'coth'))
    return children(symbol)[0].kind === 'add' && right.kind !== 'call' && !isBracketed
      ? '\\, '
      : '';
  const inside = right.kind === 'power' ? right.base : right;
  if (isCallOf(symbol, 'diff') && isBracketed && inside.kind !== 'add') return '\\cdot ';
  if (!isName || !isBracketed) return '';
  if (inside.kind !== 'add' || /_|^([fguvwFG]|\\(Gamma|[pP][hs]i))$/.test(name)) return '\\cdot ';
  return /^[ijkmn]$/.test(name) || freeVariables(inside).includes(symbol.name) ? '' : '\\, ';
}

function printProduct(factors: readonly Expression[]): string {
  const texts = factors.map((factor, index) =>
    index < factors.length - 1 && extendsRight(factor)
      ? bracket(printBare(factor))
      : printLatex(factor, 'product'),
  );
  const joint = (index: number): string =>
    jointOf(outermost(factors[index - 1], -1), outermost(factors[index], 0), texts[index]);
  return texts.map((text, index) => (index > 0 ? joint(index) + text : text)).join(' ');
}

const RELATION_SIGNS: Readonly<Record<string, string>> = {
  '!=': '\\ne',
  '<=': '\\le',
  '>=': '\\ge',
};

const POLYNOMIAL_LETTERS = { legendre: 'L', chebyshev: 'T', chebyshev_u: 'U', hermite: 'H' };

function printPlainCall({ name, args }: Call): string {
  const head = name === 'atan2' ? '\\mathrm{atan2}' : nameToLatex(name);
  return head + bracket(args.map((arg) => printLatex(arg)).join(', '));
}

function printCall(node: Call): string {
  const { name, args } = node;
  if (node.isDefinition && !CORE_FUNCTIONS.has(name)) return printPlainCall(node);
  if (name === 'infinity') return '\\infty';
  const [first, second, third, fourth] = args.map((arg) => printLatex(arg));
  if (CONDITION_RELATIONS.includes(name))
    return `${first} ${RELATION_SIGNS[name] ?? name} ${second}`;
  // A derivative or a product could end after the first of several factors.
  const isOpen =
    ['diff', 'product', 'mod'].includes(name) &&
    (args[0].kind === 'multiply' || extendsRight(args[0]));
  const body = isOpen ? bracket(first) : printLatex(args[0], 'product');
  switch (name) {
    case LIST: {
      const cellsOf = (row: Expression): readonly Expression[] =>
        isCallOf(row, LIST) ? children(row) : [row];
      const rows = args.map((row) =>
        cellsOf(row)
          .map((cell) => printLatex(cell))
          .join(' & '),
      );
      return `\\begin{pmatrix} ${rows.join(' \\\\ ')} \\end{pmatrix}`;
    }
    case ENTRY:
      return `{${printLatex(args[0], 'base')}}_{${args.slice(1).map((arg) => printLatex(arg))}}`;
    case 'matrix':
      return `{${bracket(first)}_{${second} \\le ${fourth},\\, ${third} \\le ${printLatex(args[4] ?? args[3])}}}`;
    case 'identity':
      return `\\mathrm{I}_{${first}}`;
    case 'gamma':
      return `\\Gamma${bracket(first)}`;
    case 'transpose':
      return `{${printLatex(args[0], 'base')}^{\\top}}`;
    case 'grad':
    case 'laplace':
      return `${name === 'grad' ? '\\nabla' : '\\Delta'}${bracket(first)}`;
    case 'limit':
      return `\\lim_{${second} \\to ${third}} ${body}`;
    case 'sqrt':
      return `\\sqrt{${first}}`;
    case 'abs':
      return `\\left|${first}\\right|`;
    case 'factorial':
      return `${isCallOf(args[0], 'log') ? bracket(first) : printLatex(args[0], 'base')}!`;
    case 'binomial':
      return `\\binom{${first}}{${second}}`;
    case 'sum':
    case 'product':
      return `\\${name === 'sum' ? 'sum' : 'prod'}_{${second}=${third}}^{${fourth}} ${body}`;
    case 'integrate':
      return `\\int_{${third}}^{${fourth}} ${body} \\,\\mathrm{d}${second}`;
    case 'integrate_simplex':
      return `\\int_{S_{${third}}} ${body} \\,\\mathrm{d}${second}`;
    case 'diff': {
      const order = args.length > 2 ? `^{${third}}` : '';
      return `\\frac{\\partial${order}}{\\partial {${second}}${order}} ${body}`;
    }
    case 'subs':
      return `\\left.${printLatex(args[0], 'product')}\\right|_{${second}=${third}}`;
    case 'legendre':
    case 'chebyshev':
    case 'chebyshev_u':
    case 'hermite':
      return `${POLYNOMIAL_LETTERS[name]}_{${first}}${bracket(second)}`;
    case 'gegenbauer':
      return `C_{${first}}^{(${second})}${bracket(third)}`;
    case 'laguerre':
      // The parameter is always shown, since L_n alone is the Legendre polynomial.
      return `L_{${first}}^{(${args.length > 2 ? second : 0})}${bracket(third ?? second)}`;
    case 'kronecker':
      return `\\delta_{${first},${second}}`;
    case 'pochhammer':
      // (u)_x would be a derivative, and (A)_n an entry.
      if (/^[xyzt]$/.test(second) || holdsTensors(args[0])) return printPlainCall(node);
      return `{${bracket(first)}_{${second}}}`;
    case 'mod':
      return bracket(`${body} \\bmod ${printLatex(args[1], 'factor')}`);
    case 'ceil':
      return `\\left\\lceil ${first} \\right\\rceil`;
    case 'if':
      return `\\begin{cases} ${second} & \\text{if } ${first} \\\\ ${third} & \\text{otherwise} \\end{cases}`;
    case 'asin':
    case 'acos':
      return `\\arc${name.slice(1)}${bracket(first)}`;
    case 'jacobi':
      return `P_{${first}}^{(${second},${third})}${bracket(fourth)}`;
    case 'sin':
    case 'cos':
    case 'tan':
    case 'det':
    case 'cot':
    case 'sinh':
    case 'cosh':
    case 'tanh':
    case 'coth':
    case 'exp':
    case 'log':
      return `\\${name}${bracket(first)}`;
    default:
      return printPlainCall(node);
  }
}
