import { expect } from 'chai';
import fc from 'fast-check';
import katex from 'katex';
import { RationalFunction } from '../../../symbolic/algebra/polynomials/rational-function.js';
import {
  parseFunction,
  parseIntegerList,
  parsePoints,
} from '../../../symbolic/expression/arguments.js';
import { evaluate } from '../../../symbolic/expression/evaluate.js';
import { fromRationalFunction } from '../../../symbolic/expression/from-algebra.js';
import { printLatex } from '../../../symbolic/expression/latex.js';
import { parseExpression } from '../../../symbolic/expression/parse.js';
import { printExpression } from '../../../symbolic/expression/print.js';
import { tryRationalFunction } from '../../../symbolic/expression/to-algebra.js';
import { checkSeeded, polynomials, smallRationals } from '../../support/arbitraries.js';

describe('the parser', () => {
  for (const [typed, meaning] of [
    ['-x^2', '-(x*x)'],
    ['2^-1*4', '2'],
    ['x^2^3', 'x^8'],
    ['x**2', 'x*x'],
    ['3d(d+1)', '3*d*d + 3*d'],
    ['(x+1)(x-1)', 'x*x - 1'],
    ['3x^2y', '3*x*x*y'],
    ['e + i + d', 'd + e + i'],
    ['2*3!^2', '72'],
    ['1 - 2 - 3', '-4'],
    ['12/2/3', '2'],
    ['0.1 + 1e-4', '1001/10000'],
    ['x[1+1] + x[2]', '2*x[2]'],
    ['α²\u00a0− 2·β₁ × x⁻¹', 'alpha^2 - 2*beta1/x'],
    ['2²ⁿ⁻ᵏ', '2^(2*n - k)'],
    ['2πx', '2*pi*x'],
    ['SIN(Pi/2)', '1'],
  ]) {
    it(`reads ${typed} as ${meaning}`, () => {
      expect(evaluate(typed).value).to.equal(evaluate(meaning).value);
    });
  }

  for (const [typed, message, offset] of [
    ['1/2x', '(1/2)*x or 1/(2*x)', 1],
    ['xy + x + y', 'x*y', 0],
    ['2^2n', '2^2*n or 2^(2*n)', 2],
    ['e^-2x', 'e^-2*x or e^(-2*x)', 3],
    ['n!!', 'two ways', 1],
    ['e + 2e-1', 'two ways', 4],
    ['sine(x)', 'Did you mean "sin"', 0],
    ['sin x', 'write sin(x)', 0],
    ['2*(x+1', 'expected ")"', 6],
    ['1 + * 2', 'found "*"', 4],
    ['2 3', 'expected an operator', 2],
    ['x $ y', 'unexpected character', 2],
    ['diff(x)', 'diff(f, x[, n])', 0],
    ['sum(i, 2, 1, 3)', 'must be a variable', 7],
    ['constructor(1)', 'unknown function', 0],
    ['', 'the text ends', 0],
  ]) {
    it(`refuses "${typed}" and points at the place`, () => {
      expect(() => parseExpression(typed))
        .to.throw(message)
        .with.nested.property('place.offset', offset);
    });
  }
});

describe('printing', () => {
  it('gives text that parses back, for factored rational functions', () => {
    const factors = polynomials(['d', 'x'], 1, 3).filter((p) => !p.isZero());
    checkSeeded(
      fc.property(polynomials(), factors, factors, factors, (a, b, c, d) => {
        const value = RationalFunction.quotient(a.mul(b.pow(2)), c.mul(d));
        const text = printExpression(fromRationalFunction(value));
        expect(tryRationalFunction(parseExpression(text)).equals(value), text).to.equal(true);
      }),
      100,
    );
  });

  it('keeps the value of any tree, and gives LaTeX that typesets', () => {
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 4 },
        smallRationals.map((value) => ({ kind: 'number', value })),
        fc.constantFrom('x', 'alpha', 'h_K').map((name) => ({ kind: 'variable', name })),
        tie('tree').map((operand) => ({ kind: 'negate', operand })),
        fc.tuple(tie('tree'), tie('tree')).map((terms) => ({ kind: 'add', terms })),
        fc.tuple(tie('tree'), tie('tree')).map((factors) => ({ kind: 'multiply', factors })),
        fc
          .tuple(tie('tree'), tie('tree'))
          .map(([dividend, divisor]) => ({ kind: 'divide', dividend, divisor })),
        fc
          .tuple(tie('tree'), fc.constantFrom('2', '-1'))
          .map(([base, power]) => ({ kind: 'power', base, exponent: parseExpression(power) })),
      ),
    }));
    const outcome = (expression) => {
      try {
        return `${tryRationalFunction(expression)}`;
      } catch (error) {
        return error.code;
      }
    };
    checkSeeded(
      fc.property(tree, (expression) => {
        expect(outcome(parseExpression(printExpression(expression)))).to.equal(outcome(expression));
        expect(katex.renderToString(printLatex(expression))).to.contain('katex');
      }),
    );
  });

  it('writes plain powers in LaTeX, and brackets a base that needs it', () => {
    expect(printLatex(parseExpression('x1^2'))).to.equal('x_{1}^{2}');
    expect(printLatex(parseExpression('subs(x, x, 1)^2'))).to.match(/\\right\)\^\{2\}$/);
  });

  it('pulls out content and linear factors', () => {
    expect(evaluate('6x^3 - 6x').value).to.equal('6*x*(x - 1)*(x + 1)');
    expect(evaluate('(x^3 - y^3)/2').value).to.equal('(x - y)*(x^2 + x*y + y^2)/2');
    expect(evaluate('(1234567*x - 7654321)^2*(x^2+1)').value).to.equal(
      '(1234567*x - 7654321)^2*(x^2 + 1)',
    );
    expect(evaluate('-alpha/(2*x1)').latex).to.equal('-\\frac{\\alpha}{2 x_{1}}');
  });
});

describe('the name of a function without brackets', () => {
  it('is refused where only operands follow it', () => {
    for (const text of [
      'sinh(2x) - 2 sinh x',
      'cosh^2(x)',
      'cosh²x',
      'tanh^-1(x)',
      'ln x + ln y',
      'Sin x',
      'n mod m',
    ])
      expect(() => parseExpression(text), text).to.throw('for the function');
  });

  it('is a variable where it is used or declared as one', () => {
    expect(evaluate('det x - x*det').value).to.equal('0');
    expect(evaluate('sign^2*x - sign(sign x)').value).to.equal('0');
    expect(evaluate('det x - det x').value).to.equal('0');
    expect(evaluate('gamma x - gamma x').value).to.equal('0');
    expect(printExpression(parseExpression('sign x', { variables: ['sign'] }))).to.equal('sign*x');
  });
});

describe('option values', () => {
  const show = (text) =>
    parsePoints(text, '--at').map((point) => point.map((c) => printExpression(c)).join('|'));

  it('reads points however they are spaced', () => {
    for (const text of [
      '0,0 -1,1/2 a,1-b',
      ' 0, 0  -1, 1/2  a, 1 - b',
      '(0,0); (-1,1/2); (a,1-b)',
    ]) {
      expect(show(text)).to.deep.equal(['0|0', '-1|1/2', 'a|1 - b']);
    }
    expect(() => show('0,0 1')).to.throw('1 coordinates');
  });

  it('never joins two points across a semicolon or a line break', () => {
    for (const text of ['0; - 1/2; 1', '0;-1/2;1;', '0\n- 1/2\r\n1', '0 # a; b\n- 1/2 1'])
      expect(show(text), text).to.deep.equal(['0', '-1/2', '1']);
    expect(show('0,\n-1; 1 +\n a, 0')).to.deep.equal(['0|-1', '1 + a|0']);
    for (const text of ['(0; -1)', '1 -; 2', '0,; 1'])
      expect(() => show(text), text).to.throw('syntax error');
  });

  it('reads integers as expressions', () => {
    expect(parseIntegerList('4, 2^3,1.6e1', '--n')).to.deep.equal([4, 8, 16]);
    expect(() => parseIntegerList('1/2', '--n')).to.throw('expected an integer');
  });

  it('takes r for the distance to the origin, unless a sum runs over it', () => {
    const read = (text: string) => parseFunction(text, '--u', 2);
    expect(printExpression(read('r'))).to.equal('sqrt(x^2 + y^2)');
    expect(`${tryRationalFunction(read('sum(x^r, r, 0, 2)'))}`).to.equal('x^2 + x + 1');
    for (const text of ['diff(r^2, r)', 'phi + sum(phi, phi, 0, 1)']) {
      expect(() => read(text)).to.throw('is a polar coordinate');
    }
  });

  it('knows all names of the coordinates, and no others', () => {
    const f = parseFunction('diff(x1^2, x) + sum(x[i], i, 1, 2)', '--f', 2);
    expect(`${tryRationalFunction(f)}`).to.equal('3*x + y');
    expect(() => parseFunction('x + z', '--f', 2)).to.throw('unknown variable z');
    expect(() => parseFunction('xy', '--f', 2)).to.throw('x*y');
  });
});
