import assert from 'node:assert/strict';
import fc from 'fast-check';
import { PAPERS, readPaper } from '../../../symbolic/claims/catalogue.js';
import { formulasOf } from '../../../symbolic/claims/notation.js';
import { printLatex } from '../../../symbolic/expression/latex.js';
import { parseExpression } from '../../../symbolic/expression/parse.js';
import { printExpression } from '../../../symbolic/expression/print.js';
import { freeNames } from '../../../symbolic/expression/variables.js';
import { readInput } from '../../../symbolic/formulas/input.js';
import { readFormula } from '../../../symbolic/formulas/latex/formula.js';
import { checkSeeded } from '../../support/arbitraries.js';
import { fingerprint } from '../../support/formula-fingerprint.js';

const ATOMS =
  '1 2 12 (3/4) pi x y n k i d e f a alpha phi Gamma Delta D L2 x1 h_K a_n dx mass c[n] c[1]'.split(
    ' ',
  );

/** Each # stands for a smaller expression. */
const SHAPES = [
  ...Array(4)
    .fill([
      '(#) + (#)',
      '(#) - (#)',
      '(#)*(#)',
      '(#)*(#)*(#)',
      '(#)*((#) + (#))',
      '-(#)',
      '(#)/(#)',
      '(#)^(#)',
    ])
    .flat(),
  ...'sqrt sin cos tan cot sinh exp log atan asin abs floor ceil sign factorial'
    .split(' ')
    .map((name) => `${name}(#)`),
  ...'binomial min atan2 mod kronecker pochhammer legendre chebyshev chebyshev_u hermite laguerre'
    .split(' ')
    .map((name) => `${name}(#, #)`),
  ...[
    'gamma(#)',
    'gegenbauer(#, #, #)',
    'laguerre(#, #, #)',
    'jacobi(#, #, #, #)',
    'if(# <= #, #, #)',
  ],
  ...[
    'sum(#, k, #, #)',
    'sum(#, k, 0, infinity)',
    'product(#, k, #, #)',
    'limit(#, x, #)',
    'subs(#, x, #)',
  ],
  ...[
    'integrate(#, x, #, #)',
    'integrate_simplex(#, c, n)',
    'diff(x*(#), x)',
    'diff(x + (#), x, n)',
    'diff(sin(x), x)',
  ],
  ...[
    'series(#, x, 0, 3)',
    'legendre_series(#, x, 2)',
    'det([[#, #], [#, #]])',
    'dot([#, #], grad(x*y))',
    'laplace(x + (#))',
  ],
  ...['trace(transpose(matrix(#, i, j, 2))*identity(2))', '[#, #][1]', '([#, 1] + [1, 2])[2]'],
];

function texts(depth) {
  const atom = fc.constantFrom(...ATOMS);
  if (depth === 0) return atom;
  const smaller = texts(depth - 1);
  const compound = fc
    .tuple(fc.constantFrom(...SHAPES), smaller, smaller, smaller, smaller)
    .map(([shape, ...parts]) => shape.replaceAll('#', () => parts.pop()));
  return fc.oneof({ arbitrary: atom, weight: 1 }, { arbitrary: compound, weight: 3 });
}

function assertSame(read, tree, latex) {
  assert.equal(
    fingerprint(read),
    fingerprint(tree),
    `${latex} is read as ${printExpression(read)}`,
  );
}

describe('printed LaTeX reads back to the same value', () => {
  it('for random expressions', () => {
    checkSeeded(
      fc.property(texts(3), (text) => {
        const tree = parseExpression(text, { variables: ['dx'] });
        const latex = printLatex(tree);
        assertSame(readInput(`$${latex}$`).expression, tree, latex);
      }),
      1000,
    );
  });

  for (const paper of PAPERS) {
    it(`for the claims of ${paper}`, () => {
      const { claims, definitions } = readPaper(paper);
      for (const { written } of claims) {
        const sides = written.comparisons.flatMap(formulasOf);
        const context = {
          definitions: new Map(definitions.map((one) => [one.name, one])),
          variables: sides.flatMap(freeNames),
        };
        for (const side of sides) {
          const text = printLatex(side);
          assertSame(readFormula({ text, offset: 0 }, context).statements[0].sides[0], side, text);
        }
      }
    });
  }
});
