import { expect } from 'chai';
import fc from 'fast-check';
import Fraction from 'fraction.js';
import { verify } from '../../../symbolic/claims/verify.js';
import { checkSeeded } from '../../support/arbitraries.js';

// Each random formula comes with its own evaluator in plain fraction.js, which throws where the
// formula is undefined. It shares no code with the product.
const integer = fc.integer({ min: -3, max: 4 });
const constant = integer.map((value) => ({ text: `(${value})`, at: () => new Fraction(value) }));
const linear = fc.tuple(fc.constantFrom('n', 'k'), integer).map(([name, shift]) => ({
  text: `(${name} + (${shift}))`,
  at: (point) => point[name].add(shift),
}));

function factorial(value) {
  if (value.s < 0n) throw new Error('undefined');
  return value.n === 0n ? new Fraction(1) : value.mul(factorial(value.sub(1)));
}

function rising(a, n) {
  if (n.s < 0n) return rising(a.add(n), n.neg()).inverse();
  return n.n === 0n ? new Fraction(1) : a.mul(rising(a.add(1), n.sub(1)));
}

function total(upper, term) {
  let sum = new Fraction(0);
  for (let i = 1; upper.gte(i); i++) sum = sum.add(term(new Fraction(i)));
  return sum;
}

const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      constant,
      linear,
      linear,
      linear.map((a) => ({ text: `${a.text}!`, at: (p) => factorial(a.at(p)) })),
      fc.tuple(fc.constantFrom(-2, -1, 2, 3), linear).map(([base, a]) => ({
        text: `(${base})^${a.text}`,
        at: (p) => new Fraction(base).pow(a.at(p)),
      })),
      fc.tuple(linear, linear).map(([a, b]) => ({
        text: `kronecker(${a.text}, ${b.text})`,
        at: (p) => new Fraction(a.at(p).equals(b.at(p)) ? 1 : 0),
      })),
      fc.tuple(linear, fc.oneof(linear, constant)).map(([a, b]) => ({
        text: `mod(${a.text}, ${b.text})`,
        at: (p) => a.at(p).sub(a.at(p).div(b.at(p)).floor().mul(b.at(p))),
      })),
      fc.tuple(fc.constantFrom(1, -1, 2), linear, linear).map(([d, a, n]) => ({
        text: `pochhammer(${a.text}/(${d}), ${n.text})`,
        at: (p) => rising(a.at(p).div(d), n.at(p)),
      })),
      fc.tuple(linear, integer).map(([a, c]) => ({
        text: `sum(1/(i + (${c})), i, 1, ${a.text})`,
        at: (p) => total(a.at(p), (i) => i.add(c).inverse()),
      })),
      fc.tuple(linear, fc.constantFrom(2, 3)).map(([a, d]) => ({
        text: `sum(i, i, 1/2, ${a.text}/${d})`,
        at: (p) => total(a.at(p).div(d), (i) => i),
      })),
      fc.tuple(linear, linear).map(([a, b]) => ({
        text: `sum(i/${b.text}, i, 1, ${a.text})`,
        at: (p) => total(a.at(p), (i) => i.div(b.at(p))),
      })),
    ),
    fc
      .tuple(
        fc.constantFrom(['+', 'add'], ['-', 'sub'], ['*', 'mul'], ['/', 'div']),
        tie('formula'),
        tie('formula'),
      )
      .map(([[sign, method], a, b]) => ({
        text: `((${a.text}) ${sign} (${b.text}))`,
        at: (p) => a.at(p)[method](b.at(p)),
      })),
    tie('formula').map((a) => ({ text: `abs(${a.text})`, at: (p) => a.at(p).abs() })),
    tie('formula').map((a) => ({
      text: `sign(${a.text})`,
      at: (p) => new Fraction(a.at(p).compare(0)),
    })),
    tie('formula').map((a) => ({ text: `ceil((${a.text})/2)`, at: (p) => a.at(p).div(2).ceil() })),
    fc
      .tuple(
        linear,
        fc.constantFrom(['<', 'lt'], ['>=', 'gte'], ['=', 'equals']),
        fc.oneof(linear, constant),
        tie('formula'),
        tie('formula'),
      )
      .map(([u, [relation, method], v, a, b]) => ({
        text: `if(${u.text} ${relation} ${v.text}, ${a.text}, ${b.text})`,
        at: (p) => (u.at(p)[method](v.at(p)) ? a : b).at(p),
      })),
    tie('formula').map((a) => ({ text: `(${a.text})^2`, at: (p) => a.at(p).pow(2) })),
  ),
}));

const RELATIONS = { '>=': 'gte', '>': 'gt', '=': 'equals' };

function holds(left, relation, right, n, k) {
  const point = { n: new Fraction(n), k: new Fraction(k) };
  try {
    return left.at(point)[RELATIONS[relation]](right.at(point));
  } catch {
    return false;
  }
}

describe('random claims', () => {
  it('get verdicts that brute force confirms', () => {
    const tally = { proved: 0, refuted: 0, undecided: 0 };
    const relations = fc.constantFrom(...Object.keys(RELATIONS));
    checkSeeded(
      fc.property(
        formula,
        relations,
        formula,
        fc.nat(4),
        fc.boolean(),
        (left, relation, other, start, isTriangular) => {
          // An equation with the same sides tests just whether they are defined everywhere.
          const right = relation === '=' ? left : other;
          const domain = `n >= ${start}, k ${isTriangular ? `in ${start}..n` : `>= ${start}`}`;
          const [{ verdict, counterexample }] = verify(
            `claim c: ${left.text} ${relation} ${right.text} for ${domain}`,
            { timeLimit: 0.5 },
          );
          tally[verdict]++;
          if (verdict === 'refuted')
            expect(holds(left, relation, right, counterexample.n, counterexample.k)).to.equal(
              false,
            );
          for (let n = start; verdict === 'proved' && n < 12; n++) {
            for (let k = start; k <= (isTriangular ? n : 12); k++)
              expect(holds(left, relation, right, n, k), `${n}, ${k}`).to.equal(true);
          }
        },
      ),
      1500,
    );
    expect(Math.min(tally.proved, tally.refuted)).to.be.above(300);
  });
});
