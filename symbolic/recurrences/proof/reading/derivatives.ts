// Derivatives of a given or a symbolic order m ≥ 0, as expressions without `diff`.
import { checkpoint, requireAtMost } from '../../../base/limits.js';
import { divideExactly } from '../../../algebra/polynomials/division.js';
import { factorLinear } from '../../../algebra/roots/linear-factors.js';
import { fromPolynomial } from '../../../expression/from-algebra.js';
import { RECURRENCE_LIMITS } from '../limits.js';
import { writtenPolynomial } from './values.js';
import { isInteger, Q, rational } from '../../../algebra/rationals/rational.js';
import { build, type Call, type Expression } from '../../../expression/syntax.js';
import { freeVariables } from '../../../expression/variables.js';
import { Unjustified } from '../region.js';

const { add, subtract, multiply, divide, negate, power, call, number, variable } = build;
const [ZERO, ONE, TWO] = [0, 1, 2].map((value) => number(value));

const ifNonnegative = (form: Expression, then: Expression, otherwise: Expression): Expression =>
  call('if', call('>=', form, ZERO), then, otherwise);

const minus = (a: Expression, b: Expression): Expression =>
  a.kind === 'number' && b.kind === 'number' ? number(Q.sub(a.value, b.value)) : subtract(a, b);

const factorial = (m: Expression): Expression => call('factorial', m);

/** e (e - 1) ··· (e - m + 1). */
function falling(e: Expression, m: Expression): Expression {
  if (m.kind !== 'number') return multiply([call('binomial', e, m), factorial(m)]);
  return multiply(Array.from({ length: Number(m.value.n) }, (_, step) => minus(e, number(step))));
}

/** The m-th derivative of an orthogonal polynomial: DLMF 18.9.15, 19, 21, 23 and 25, repeated. */
function ofMember({ name, args }: Call, m: Expression): Expression | undefined {
  const [n, x] = [args[0], args[args.length - 1]];
  const parameters = args.slice(1, -1);
  const lowered = call(name, minus(n, m), ...parameters.map((p) => add([p, m])), x);
  switch (name) {
    case 'jacobi':
      return multiply([
        call('pochhammer', add([n, ...parameters, ONE]), m),
        power(TWO, negate(m)),
        lowered,
      ]);
    case 'gegenbauer':
      return multiply([call('pochhammer', parameters[0], m), power(TWO, m), lowered]);
    case 'laguerre':
      return multiply([power(number(-1), m), lowered]);
    case 'hermite':
      return multiply([falling(n, m), power(TWO, m), lowered]);
    case 'chebyshev': {
      const below = minus(m, ONE);
      const factors = [
        n,
        power(TWO, below),
        factorial(below),
        call('gegenbauer', minus(n, m), m, x),
      ];
      return ifNonnegative(below, multiply(factors), lowered);
    }
    default:
      return undefined;
  }
}

/** The m-th derivative of a function with respect to its last argument u. */
function ofCall(node: Call, m: Expression): Expression {
  const u = node.args[node.args.length - 1];
  const [growing, decaying] = [
    call('exp', u),
    multiply([power(number(-1), m), call('exp', negate(u))]),
  ];
  switch (node.name) {
    case 'exp':
      return node;
    case 'sin':
    case 'cos':
      return call(node.name, add([u, divide(multiply([m, { kind: 'pi' }]), TWO)]));
    case 'cosh':
      return divide(add([growing, decaying]), TWO);
    case 'sinh':
      return divide(subtract(growing, decaying), TWO);
    case 'log': {
      const below = minus(m, ONE);
      const slope = multiply([falling(number(-1), below), power(u, negate(m))]);
      return ifNonnegative(below, slope, node);
    }
  }
  const value = ofMember(node, m);
  if (!value) throw new Unjustified(`no rule gives the derivatives of ${node.name}`);
  return ifNonnegative(minus(node.args[0], m), value, ZERO);
}

/** Differentiates with respect to x. `freshName` gives the indices of the sums that it brings in. */
export class Derivatives {
  constructor(
    private readonly x: string,
    private readonly freshName: (label: string) => string,
  ) {}

  of(node: Expression, m: Expression): Expression {
    checkpoint();
    if (m.kind === 'number') {
      if (!isInteger(m.value) || m.value.s < 0n) throw new Unjustified('an order is not a count');
      requireAtMost(
        'the order of a derivative',
        Number(m.value.n),
        RECURRENCE_LIMITS.derivativeOrder,
      );
      if (m.value.n === 0n) return node;
    }
    if (!this.moves(node)) return m.kind === 'number' ? ZERO : ifNonnegative(negate(m), node, ZERO);
    switch (node.kind) {
      case 'variable':
        return multiply([falling(ONE, m), power(node, minus(ONE, m))]);
      case 'negate':
        return negate(this.of(node.operand, m));
      case 'add':
        return add(node.terms.map((term) => this.of(term, m)));
      case 'multiply':
        return this.ofProduct(node.factors, m);
      case 'divide':
        return this.ofProduct([node.dividend, power(node.divisor, number(-1))], m);
      case 'power': {
        const { base, exponent } = node;
        this.requireFixed([exponent]);
        const split = m.kind === 'number' ? undefined : this.ofSplitPower(base, exponent, m);
        if (split) return split;
        return this.chain(base, m, (j) =>
          multiply([falling(exponent, j), power(base, minus(exponent, j))]),
        );
      }
      case 'call':
        return this.ofFunction(node, m);
      default:
        throw new Unjustified('an index depends on the variable of a derivative');
    }
  }

  private moves(node: Expression): boolean {
    return freeVariables(node).includes(this.x);
  }

  private requireFixed(nodes: readonly Expression[]): void {
    if (nodes.some((node) => this.moves(node)))
      throw new Unjustified('a limit, an exponent or a parameter is differentiated');
  }

  private ofFunction(node: Call, m: Expression): Expression {
    const [first, ...others] = node.args;
    if (node.name === 'sqrt') return this.of(power(first, number(rational(1, 2))), m);
    if (node.name === 'sum') {
      this.requireFixed(others);
      return call('sum', this.of(first, m), ...others);
    }
    if (node.name === 'if') {
      this.requireFixed([first]);
      return call(node.name, first, ...others.map((branch) => this.of(branch, m)));
    }
    this.requireFixed(node.args.slice(0, -1));
    return this.chain(node.args[node.args.length - 1], m, (j) => ofCall(node, j));
  }

  /** Σ term(j) for j from 0 to `last`. */
  private total(last: Expression, term: (j: Expression) => Expression): Expression {
    if (last.kind === 'number')
      return add(Array.from({ length: Number(last.value.n) + 1 }, (_, j) => term(number(j))));
    const j = variable(this.freshName('j'));
    return call('sum', term(j), j, ZERO, last);
  }

  /** Leibniz's rule. */
  private ofProduct(factors: readonly Expression[], m: Expression): Expression {
    const [first, ...others] = factors.filter((factor) => this.moves(factor));
    const fixed = factors.filter((factor) => !this.moves(factor));
    if (others.length === 0) return multiply([...fixed, this.of(first, m)]);
    const term = (j: Expression): Expression =>
      multiply([call('binomial', m, j), this.of(first, j), this.ofProduct(others, minus(m, j))]);
    return multiply([...fixed, this.total(m, term)]);
  }

  /** Leibniz's rule for u^e, where u = p q with linear p and q. The power of u stays in one piece. */
  private ofSplitPower(u: Expression, e: Expression, m: Expression): Expression | undefined {
    const polynomial = freeVariables(u).length === 1 ? writtenPolynomial(u) : undefined;
    const factors = polynomial?.degree() === 2 ? factorLinear(polynomial).factors : [];
    if (!polynomial || factors.length !== 2) return undefined;
    const [p, q] = [factors[0].polynomial, divideExactly(polynomial, factors[0].polynomial)];
    const [first, second] = [p.derivative(this.x).mul(q), q.derivative(this.x).mul(p)].map((part) =>
      fromPolynomial(part),
    );
    const term = (j: Expression): Expression => {
      const rest = subtract(m, j);
      return multiply([
        call('binomial', e, j),
        call('binomial', e, rest),
        power(first, j),
        power(second, rest),
      ]);
    };
    // The power comes first, so that a pole of it is met even where the sum is zero.
    return multiply([power(u, subtract(e, m)), factorial(m), this.total(m, term)]);
  }

  /** The m-th derivative of g(u), where `outer(j)` is the j-th derivative of g at u. */
  private chain(u: Expression, m: Expression, outer: (j: Expression) => Expression): Expression {
    const slope = this.of(u, ONE);
    if (!this.moves(slope)) return multiply([outer(m), power(slope, m)]);
    if (m.kind === 'number') return this.of(multiply([outer(ONE), slope]), minus(m, ONE));
    // Faà di Bruno's formula for a quadratic u.
    const bend = this.of(slope, ONE);
    this.requireFixed([bend]);
    return this.total(call('floor', divide(m, TWO)), (j) => {
      const singles = subtract(m, multiply([TWO, j]));
      const ways = divide(factorial(m), multiply([factorial(j), factorial(singles)]));
      return multiply([
        ways,
        outer(subtract(m, j)),
        power(slope, singles),
        power(divide(bend, TWO), j),
      ]);
    });
  }
}
