// Puts a claim to SymPy and to Maxima, as a user of each would: with assumptions, then simplified.
import { spawnSync } from 'node:child_process';
import { printExpression } from '../../symbolic/expression/print.js';
import { DEBIAN_PYTHON } from './harness.js';

/** Seconds of CPU that a peer gets for one comparison. */
const PEER_SECONDS = 10;

/** How a peer writes a function of ours, with $0, $1, ... for the arguments. */
const SPELLINGS = {
  infinity: ['oo', 'inf'],
  integrate: ['Integral($0, ($1, $2, $3))', 'integrate($0, $1, $2, $3)'],
  sum: ['Sum($0, ($1, $2, $3))', 'simplify_sum(sum($0, $1, $2, $3))'],
  product: ['Product($0, ($1, $2, $3))', 'product($0, $1, $2, $3)'],
  diff: ['diff($0, ($1, $2))', 'diff($0, $1, $2)'],
  subs: ['($0).doit().subs($1, $2)', 'limit($0, $1, $2)'],
  coefficient: ['($0).coeff($1, $2)', 'ratcoef($0, $1, $2)'],
  abs: ['Abs($0)', 'abs($0)'],
  legendre: ['legendre($0, $1)', 'legendre_p($0, $1)'],
  chebyshev: ['chebyshevt($0, $1)', 'chebyshev_t($0, $1)'],
  chebyshev_u: ['chebyshevu($0, $1)', 'chebyshev_u($0, $1)'],
  gegenbauer: ['gegenbauer($0, $1, $2)', 'ultraspherical($0, $1, $2)'],
  jacobi: ['jacobi($0, $1, $2, $3)', 'jacobi_p($0, $1, $2, $3)'],
  laguerre: ['assoc_laguerre($0, $1, $2)', 'gen_laguerre($0, $1, $2)'],
  pochhammer: ['rf($0, $1)', 'pochhammer($0, $1)'],
  kronecker: ['KroneckerDelta($0, $1)', 'kron_delta($0, $1)'],
};

const [SYMPY, MAXIMA] = [0, 1];

/** The formula in a peer's language. The names of its variables are added to `names`. */
function translate(node, peer: number, names: Set<string>): string {
  const write = (child) => `(${translate(child, peer, names)})`;
  switch (node.kind) {
    case 'number':
      return peer === SYMPY ? `S("${printExpression(node)}")` : printExpression(node);
    case 'pi':
      return peer === SYMPY ? 'pi' : '%pi';
    case 'variable':
      names.add(node.name);
      return `v_${node.name}`;
    case 'negate':
      return `-${write(node.operand)}`;
    case 'add':
      return node.terms.map(write).join('+');
    case 'multiply':
      return node.factors.map(write).join('*');
    case 'divide':
      return `${write(node.dividend)}/${write(node.divisor)}`;
    case 'power':
      return `${write(node.base)}**${write(node.exponent)}`;
    default: {
      const args = (node.args ?? []).map(write);
      if (node.name === 'diff') args[2] ??= '1';
      if (node.name === 'laguerre' && args.length === 2) args.splice(1, 0, '0');
      const spelling = SPELLINGS[node.name]?.[peer];
      return spelling?.replace(/\$(\d)/g, (_, index) => args[index]) ?? `${node.name}(${args})`;
    }
  }
}

function saysProved(program: string, args: string[]) {
  const limited = ['-c', `ulimit -t ${PEER_SECONDS}; exec "$@"`, 'sh', program, ...args];
  // Maxima may ask a question without end, which the small buffer stops.
  const { stdout } = spawnSync('sh', limited, { input: '', encoding: 'utf8', maxBuffer: 1e5 });
  return /^proved\s*$/m.test(stdout ?? '');
}

/** SymPy knows only signs, so a variable is written as its lower end plus a positive symbol. */
export function sympyProves({ left, relation, right }, domain) {
  const names = new Set<string>();
  const write = (node) => translate(node, SYMPY, names);
  const ranges = domain.map(({ name, isInteger, lower, fixed }) => {
    const kind = `${isInteger ? 'integer' : 'real'}=True`;
    const sign = lower?.isOpen ? 'positive' : 'nonnegative';
    const free = lower
      ? `${write(lower.at)} + Symbol("${name}", ${kind}, ${sign}=True)`
      : `Symbol("${name}", ${kind})`;
    return `v_${name} = ${fixed ? write(fixed) : free}`;
  });
  const difference = `(${write(left)}) - (${write(right)})`;
  const script = [
    'from sympy import *',
    ...[...names].map((name) => `v_${name} = Symbol("${name}", real=True)`),
    ...ranges,
    `d = simplify((${difference}).doit())`,
    `if ${relation === '=' ? 'd == 0 or combsimp(d) == 0' : `(d ${relation} 0) == true`}: print("proved")`,
  ];
  return saysProved(DEBIAN_PYTHON, ['-c', script.join('\n')]);
}

export function maximaProves({ left, relation, right }, domain) {
  const write = (node) => translate(node, MAXIMA, new Set());
  const ranges = domain.flatMap(({ name, isInteger, lower, upper, fixed }) =>
    fixed
      ? [`v_${name}: ${write(fixed)}`]
      : [
          isInteger && `declare(v_${name}, integer)`,
          lower && `assume(v_${name} ${lower.isOpen ? '>' : '>='} ${write(lower.at)})`,
          upper && `assume(v_${name} ${upper.isOpen ? '<' : '<='} ${write(upper.at)})`,
        ].filter(Boolean),
  );
  const zero = ['ratsimp(d)', 'trigrat(d)', 'ratsimp(minfactorial(makefact(d)))'];
  const test =
    relation === '=' ? zero.map((form) => `${form} = 0`).join(' or ') : `d ${relation} 0`;
  const script = [
    ...(/sum\(/.test(write(left) + write(right)) ? ['load(simplify_sum)'] : []),
    ...ranges,
    `d: (${write(left)}) - (${write(right)})`,
    `if is(${test}) = true then print("proved")`,
  ];
  return saysProved('maxima', ['--very-quiet', `--batch-string=${script.join('$ ')}$`]);
}
