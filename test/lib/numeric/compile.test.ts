import { expect } from 'chai';
import fc from 'fast-check';
import { compileFormulas, degreeBound } from '../../../lib/numeric/compile.js';
import { multiplyByTranspose } from '../../../lib/numeric/dense-product.js';
import { sharedScratch } from '../../../lib/numeric/wasm/columns.js';
import { OPERATIONS, runTape, type Operation } from '../../../lib/numeric/tape.js';
import { checkSeeded } from '../../support/arbitraries.js';
import { formula } from '../../support/studies.js';

const compile = (...texts: string[]) =>
  compileFormulas(
    texts.map((text) => formula(text)),
    ['x', 'y'],
  );
const withoutSimd = { heap: new Float64Array(4096) };

describe('compiled formulas', () => {
  it('evaluate several formulas with shared parts over many batches', () => {
    const count = 1301;
    const x = Float64Array.from({ length: count }, (_, i) => 0.1 + i / 700);
    const y = x.map((value) => 3 - value * value);
    const cases: [string, (x: number, y: number) => number][] = [
      ['sin(pi*x)^2 - cos(y)/x^3', (x, y) => Math.sin(Math.PI * x) ** 2 - Math.cos(y) / x ** 3],
      ['sin(pi*x) * exp(-y) + x^y', (x, y) => Math.sin(Math.PI * x) * Math.exp(-y) + x ** y],
      [
        'atan2(y, x) + log(x) * sqrt(abs(y))',
        (x, y) => Math.atan2(y, x) + Math.log(x) * Math.sqrt(Math.abs(y)),
      ],
      ['tan(x/2) - atan(y) + x^(-2)', (x, y) => Math.tan(x / 2) - Math.atan(y) + 1 / (x * x)],
      ['y', (_, y) => y],
      ['2^(1/2)', () => Math.SQRT2],
    ];
    const columns = compile(...cases.map(([text]) => text)).evaluate([x, y], count);
    cases.forEach(([text, expected], c) =>
      x.forEach((_, i) => {
        const value = expected(x[i], y[i]);
        expect(columns[c][i], text).to.be.closeTo(value, 1e-14 * (1 + Math.abs(value)));
      }),
    );
  });

  it('give NaN or Infinity where a formula is undefined', () => {
    expect(compile('sqrt(x)', '1/y', 'sin(1/y)', 'exp(-1000*x)').at([-1, 0])).to.eql([
      NaN,
      Infinity,
      NaN,
      Infinity,
    ]);
  });

  it('take the angle of the negative axis as pi, also for a negated zero', () => {
    expect(compile('atan2(-y, x)').at([-1, 0])).to.eql([Math.PI]);
  });

  it('name a variable that has no value', () => {
    expect(() => compileFormulas([formula('x*y')], ['x'])).to.throw('y has no value here; use x');
  });

  it('bound the degree of polynomials only', () => {
    const texts = ['3', 'x*(1-x)*y^3/pi', 'sin(2)*x', '1/x', 'sqrt(x)', '2^x'];
    expect(texts.map((text) => degreeBound(formula(text)))).to.eql([
      0,
      5,
      1,
      Infinity,
      Infinity,
      Infinity,
    ]);
  });
});

describe('column kernels', () => {
  function apply(operation: Operation, inputs: Float64Array[], scratch = sharedScratch()) {
    const steps = [{ operation, out: 0, left: 0, right: 1 }];
    const tape = { inputCount: 2, registerCount: 2, constants: new Map(), steps, results: [0] };
    const out = new Float64Array(inputs[0].length);
    runTape(tape, inputs, [out], out.length, scratch);
    return out;
  }

  it('use SIMD in Node', () => expect(sharedScratch().kernels).to.not.equal(undefined));

  it('agree with Math to two units of the last place, with and without SIMD', () => {
    for (const range of [1e-9, 2, 700, 1e6, 1e12]) {
      const x = Float64Array.from({ length: 2001 }, (_, i) => range * Math.sin(i));
      const y = x.toReversed();
      for (const operation of Object.keys(OPERATIONS) as Operation[]) {
        const expected = x.map((value, i) => OPERATIONS[operation](value, y[i]));
        expect(apply(operation, [x, y], withoutSimd)).to.eql(expected);
        const isWrong = (value: number, i: number) =>
          !Object.is(value, expected[i]) &&
          !(Math.abs(value - expected[i]) <= 2 * Number.EPSILON * Math.abs(expected[i]));
        expect(apply(operation, [x, y]).findIndex(isWrong), `${operation} up to ${range}`).to.equal(
          -1,
        );
      }
    }
  });

  it('keep the exact values of sine, cosine and exponential', () => {
    const values = compile('sin(x)', 'cos(x)', 'exp(x)', 'sin(y/2)', 'cos(y)', 'sin(y)').at([
      0,
      Math.PI,
    ]);
    expect(values).to.eql([0, 1, 1, 1, -1, Math.sin(Math.PI)]);
  });

  it('multiply matrices of every shape', () => {
    const size = fc.integer({ min: 1, max: 11 });
    checkSeeded(
      fc.property(size, size, size, (rows, columns, depth) => {
        const left = Float64Array.from({ length: rows * depth }, (_, i) => ((i * 7) % 11) - 5);
        const right = Float64Array.from({ length: columns * depth }, (_, i) => ((i * 5) % 13) - 6);
        const expected = Array.from({ length: rows * columns }, (_, entry) =>
          left
            .subarray(Math.floor(entry / columns) * depth)
            .subarray(0, depth)
            .reduce((sum, value, k) => sum + value * right[(entry % columns) * depth + k], 0),
        );
        for (const scratch of [sharedScratch(), withoutSimd]) {
          const out = new Float64Array(rows * columns + 1).fill(99);
          multiplyByTranspose(left, right, depth, out, scratch);
          expect([...out]).to.eql([...expected, 99]);
        }
      }),
    );
  });
});
