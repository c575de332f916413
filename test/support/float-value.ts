import { parseExpression } from '../../symbolic/expression/parse.js';

// The value of a formula in floats, straight from the definitions. Only the parser is the product's.

/** Stirling's series, after a shift that makes it accurate. */
function gamma(x) {
  if (x < 30) return gamma(x + 1) / x;
  const tail = 1 / (12 * x) - 1 / (360 * x ** 3) + 1 / (1260 * x ** 5);
  return Math.sqrt((2 * Math.PI) / x) * Math.exp(x * Math.log(x) - x + tail);
}

const FUNCTIONS = {
  cot: (x) => 1 / Math.tan(x),
  coth: (x) => 1 / Math.tanh(x),
  kronecker: (m, n) => Number(m === n),
  mod: (n, m) => n - m * Math.floor(n / m),
  gamma,
  factorial: (n) => gamma(n + 1),
  pochhammer: (a, n) => Array.from({ length: n }).reduce((total, _, k) => total * (a + k), 1),
  infinity: () => Infinity,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '=': (a, b) => a === b,
  '!=': (a, b) => a !== b,
};

/** The double exponential rule of Takahasi and Mori. It allows for singular ends, but not for kinks. */
function integral(f, a, b) {
  if (a === -Infinity)
    return b === Infinity ? integral((x) => f(x) + f(-x), 0, b) : integral((x) => f(-x), -b, -a);
  let total = 0;
  for (let t = -4; t <= 4; t += 1 / 128) {
    const u = Math.exp(Math.PI * Math.sinh(t));
    const [x, slope] =
      b === Infinity ? [a + u, u] : [a + ((b - a) * u) / (1 + u), ((b - a) * u) / (1 + u) ** 2];
    const term = (f(x) * slope * Math.PI * Math.cosh(t)) / 128;
    // Far out, x has rounded to an end, or a negligible term has overflowed.
    if (Number.isFinite(term) || Math.abs(t) < 1) total += term;
  }
  return total;
}

/** An infinite sum by Richardson's extrapolation of partial sums with an even number of terms. */
function sum(f, a, b) {
  const partial = (end) => {
    let total = 0;
    for (let k = a; k <= end; k++) total += f(k);
    return total;
  };
  if (b < Infinity) return partial(b);
  const table = [64, 128, 256, 512, 1024].map((count) => partial(a + count - 1));
  if (!Number.isFinite(table[4]) || table[0] === table[1]) return table[0];
  for (let order = 1; order < 5; order++)
    for (let k = 4; k >= order; k--) table[k] += (table[k] - table[k - 1]) / (2 ** order - 1);
  return table[4];
}

function valueOf(node, point) {
  const at = (child) => valueOf(child, point);
  switch (node.kind) {
    case 'number':
      return node.value.valueOf();
    case 'pi':
      return Math.PI;
    case 'variable':
      return point[node.name];
    case 'negate':
      return -at(node.operand);
    case 'add':
      return node.terms.map(at).reduce((a, b) => a + b);
    case 'multiply':
      return node.factors.map(at).reduce((a, b) => a * b);
    case 'divide':
      return at(node.dividend) / at(node.divisor);
    case 'power':
      return at(node.base) ** at(node.exponent);
  }
  const { name, args } = node;
  if (name === 'if') return at(args[at(args[0]) ? 1 : 2]);
  if (name !== 'sum' && name !== 'integrate')
    return (FUNCTIONS[name] ?? Math[name])(...args.map(at));
  const body = (value) => valueOf(args[0], { ...point, [args[1].name]: value });
  return (name === 'sum' ? sum : integral)(body, at(args[2]), at(args[3]));
}

export function floatValue(text, point = {}) {
  return valueOf(parseExpression(text), point);
}
