// Writes expressions in LaTeX as different authors would. It shares nothing with our own printer.
import { isCallOf } from '../../symbolic/expression/syntax.js';

const GREEK = /^(alpha|beta|gamma|epsilon|eta|theta|lambda|mu|nu|xi|tau|rho|sigma|phi|psi|omega)$/;
const BRACKETS = [
  ['(', ')'],
  ['\\left(', '\\right)'],
  ['\\bigl(', '\\bigr)'],
  ['\\Big(', '\\Big)'],
];
const RELATIONS = {
  '<=': ['\\le', '\\leq', '\\leqslant'],
  '>=': ['\\ge', '\\geq'],
  '!=': ['\\ne', '\\neq', '\\not='],
};

/** `pick` chooses one of its arguments. */
export function speller(pick) {
  const round = (text) => pick(...BRACKETS).join(` ${text} `);
  const braced = (text) => (/^[a-z]$/.test(text) ? pick(` ${text}`, `{${text}}`) : `{${text}}`);
  const name = (word) =>
    GREEK.test(word)
      ? `\\${word}`
      : word.length === 1
        ? word
        : pick(`\\mathrm{${word}}`, `\\mathit{${word}}`).replaceAll('_', '\\_');
  const d = () => pick('d', '\\mathrm{d}', '{\\rm d}', '\\text{d}');
  const isAtom = (node) =>
    ['variable', 'pi', 'indexed'].includes(node.kind) ||
    (node.kind === 'number' && node.value.d === 1n);
  const base = (node) => (isAtom(node) ? spell(node) : round(spell(node)));
  const isLoose = (node) =>
    ['add', 'negate'].includes(node.kind) || isCallOf(node, 'sum', 'product', 'diff', 'integrate');
  const factor = (node) => (isLoose(node) ? round(spell(node)) : spell(node));
  const fraction = (a, b) =>
    pick(
      `\\frac${braced(a)}${braced(b)}`,
      `\\dfrac{${a}}{${b}}`,
      `\\tfrac{${a}}{${b}}`,
      `{${a} \\over ${b}}`,
    );

  function product(factors) {
    return factors
      .map((node, index) => {
        const [text, before] = [factor(node), factors[index - 1]];
        if (!before) return text;
        const maySkipDot =
          before.kind === 'number' ? node.kind === 'variable' : isLoose(before) && isLoose(node);
        return `${maySkipDot ? pick('', '\\,', '\\cdot') : pick('\\cdot', '\\times')} ${text}`;
      })
      .join(' ');
  }

  function call(node) {
    const [a, b, c, e] = node.args.map(spell);
    const plain = () =>
      `${node.isDefinition ? name(node.name) : `\\operatorname{${node.name.replaceAll('_', '\\_')}}`}${round(node.args.map(spell).join(', '))}`;
    if (node.isDefinition) return plain();
    const order = c ? `^{${c}}` : '';
    const spellings = {
      sqrt: () => `\\sqrt{${a}}`,
      abs: () => pick(`\\left|${a}\\right|`, `\\lvert ${a}\\rvert `, `\\bigl|${a}\\bigr|`),
      factorial: () => `${base(node.args[0])}!`,
      binomial: () => pick(`\\binom{${a}}{${b}}`, `{${a} \\choose ${b}}`),
      exp: () => pick(`\\exp${round(a)}`, `\\mathrm{e}^{${a}}`),
      gamma: () => `\\Gamma${round(a)}`,
      sum: () =>
        `\\sum${pick(`_{${b}=${c}}^{${e}}`, `\\limits^{${e}}_{${b} = ${c}}`, `_{${c} \\le ${b} \\le ${e}}`)} ${factor(node.args[0])}`,
      product: () => `\\prod_{${b}=${c}}^${braced(e)} ${round(a)}`,
      integrate: () =>
        `\\int${pick('', '\\limits')}_{${c}}^{${e}} ${factor(node.args[0])} ${pick('\\,', '\\;', '')}${d()} ${b}`,
      diff: () =>
        pick(
          `\\frac{\\partial${order}}{\\partial ${b}${order}}\\left[${a}\\right]`,
          `\\partial_{${b}}${order}${round(a)}`,
          `\\frac{\\mathrm{d}${order}${round(a)}}{\\mathrm{d}${b}${order}}`,
        ),
      integrate_simplex: () => `\\int_{S_${braced(c)}} ${factor(node.args[0])} \\,${d()} ${b}`,
      subs: () => `\\left.${a}\\right|_{${b}=${c}}`,
      legendre: () => `${pick('P', 'L')}_${braced(a)}${round(b)}`,
      chebyshev: () => `T_${braced(a)}${round(b)}`,
      jacobi: () => `P${pick(`_{${a}}^{(${b},${c})}`, `^{${b},${c}}_{${a}}`)}${round(e)}`,
    };
    return (spellings[node.name] ?? plain)();
  }

  function spell(node) {
    switch (node.kind) {
      case 'number':
        return node.value.d === 1n
          ? `${node.value.n}`
          : fraction(`${node.value.n}`, `${node.value.d}`);
      case 'pi':
        return '\\pi';
      case 'variable':
        return name(node.name);
      case 'indexed':
        return `${name(node.name)}_${braced(spell(node.index))}`;
      case 'negate':
        return `-${factor(node.operand)}`;
      case 'add':
        return node.terms
          .map((term, index) =>
            term.kind === 'negate' ? spell(term) : `${index > 0 ? '+' : ''} ${factor(term)}`,
          )
          .join(' ');
      case 'multiply':
        return product(node.factors);
      case 'divide':
        return fraction(spell(node.dividend), spell(node.divisor));
      case 'power':
        return `${base(node.base)}^${braced(spell(node.exponent))}`;
      default:
        return call(node);
    }
  }

  /** A chain of comparisons as a display, with its dollars. */
  return (links) => {
    const rest = links.map(
      ({ relation, right }) => `${pick(...(RELATIONS[relation] ?? [relation]))} ${spell(right)}`,
    );
    const [left, stop] = [spell(links[0].left), pick('', '.', ',', '\\,.')];
    const line = `${left} ${rest.join(' ')}${stop}`;
    return pick(
      `$${line}$`,
      `$$ ${line} $$`,
      `\\[ ${line} \\]`,
      `\\begin{equation}\\label{eq:a_1}\n${line}\n\\end{equation}`,
      `\\begin{align*} ${left} &${rest.join(' \\\\\n&')}${stop} \\end{align*}`,
    );
  };
}
