// Sequences as expressions of the language, for written proofs and closed forms.
import type { Polynomial } from '../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../algebra/polynomials/rational-function.js';
import { fromPolynomial, fromRationalFunction } from '../expression/from-algebra.js';
import { parseExpression } from '../expression/parse.js';
import { build, children, type Expression } from '../expression/syntax.js';
import { ROOT_OF_PI } from './proof/normal-form.js';
import { labelOf } from './proof/reading/binders.js';
import { asInteger, plus } from './proof/region.js';
import type { Atom, MemberAtom, Sequence, Term } from './proof/terms.js';

const { call, number, power, variable } = build;

function factorsOf(node: Expression): readonly Expression[] {
  return node.kind === 'multiply' ? children(node) : [node];
}

export class Writer {
  /**
   * @param taken The names of the user's variables.
   * @param indices The names under which indices are shown.
   */
  constructor(
    private readonly taken: readonly string[],
    private readonly indices: Readonly<Record<string, string>> = {},
  ) {}

  /** A writer that shows one more index, under a name that is not in use. */
  withIndex(index: string, label = labelOf(index)): Writer {
    const used = [...this.taken, ...Object.values(this.indices)];
    let name = label;
    for (let count = 1; used.includes(name); count++) name = `${label}${count}`;
    return new Writer(this.taken, { ...this.indices, [index]: name });
  }

  private readonly power = (name: string, exponent: number): Expression => {
    if (name === ROOT_OF_PI && exponent % 2 === 0)
      return power({ kind: 'pi' }, number(exponent / 2));
    const shown = Object.hasOwn(this.indices, name) ? this.indices[name] : name;
    return power(
      name.startsWith('@') ? parseExpression(name.slice(1)) : variable(shown),
      number(exponent),
    );
  };

  polynomial(value: Polynomial): Expression {
    return fromPolynomial(value, this.power);
  }

  rationalFunction(value: RationalFunction): Expression {
    return fromRationalFunction(value, this.power);
  }

  sequence(terms: Sequence): Expression {
    const parts = terms.map((term) => this.term(term));
    return build.add(parts.flatMap((part) => (part.kind === 'add' ? part.terms : [part])));
  }

  private term({ coefficient, isImaginary, bases, factors }: Term): Expression {
    const written = this.rationalFunction(coefficient);
    const size = written.kind === 'negate' ? written.operand : written;
    const [above, below] = (size.kind === 'divide' ? children(size) : [size, number(1)]).map(
      (part) => [...factorsOf(part)],
    );
    if (isImaginary) above.push(call('sqrt', number(-1)));
    for (const [name, base] of Object.entries(bases)) {
      [base.numerator, base.denominator].map(RationalFunction.of).forEach((part, side) => {
        const exact = part.asRational();
        const [top, bottom] = exact
          ? [number(exact.s * exact.n), exact.d]
          : [this.rationalFunction(part), 1n];
        if (!exact || exact.s * exact.n !== 1n)
          (side ? below : above).push(power(top, this.power(name, 1)));
        if (bottom > 1n) below.push(power(number(bottom), this.power(name, 1)));
      });
    }
    for (const { atom, power: exponent } of factors)
      (exponent > 0 ? above : below).push(power(this.atom(atom), number(Math.abs(exponent))));
    const value = build.divide(build.multiply(above), build.multiply(below));
    return written === size ? value : build.negate(value);
  }

  atom(atom: Atom): Expression {
    if (atom.kind === 'member') return this.member(atom);
    if (atom.kind === 'gamma') {
      return atom.argument.denominator === 1n
        ? call('factorial', this.polynomial(plus(atom.argument, -1)))
        : call('gamma', this.polynomial(atom.argument));
    }
    const inner = this.withIndex(atom.index, atom.label);
    const limits = [atom.lower, atom.upper].map((limit) => this.polynomial(limit));
    return call('sum', inner.sequence(atom.body), inner.power(atom.index, 1), ...limits);
  }

  private member({ family, degree, parameters, argument }: MemberAtom): Expression {
    const [n, x] = [this.polynomial(degree), this.rationalFunction(argument)];
    const given = `${family} ${parameters.map(asInteger).join()}`;
    if (given === 'jacobi 0,0') return call('legendre', n, x);
    if (given === 'gegenbauer 1') return call('chebyshev_u', n, x);
    return call(family, n, ...parameters.map((parameter) => this.polynomial(parameter)), x);
  }
}
