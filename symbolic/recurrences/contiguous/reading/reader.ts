// Gives an expression its form on a region. Provided that the obligations hold, the expression then
// has a value at every point, is continuous in the real variables, and equals the form at every
// generic point. docs/proofs/polynomials.md has the argument.
import { checkpoint } from '../../../base/limits.js';
import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { unsupported } from '../../../expression/exact/conditions.js';
import { FUNCTIONS } from '../../../expression/functions.js';
import {
  build,
  children,
  mapChildren,
  type Call,
  type Expression,
} from '../../../expression/syntax.js';
import { freeVariables } from '../../../expression/variables.js';
import { isOrthogonalFamily, type OrthogonalFamilyName } from '../../../orthogonal/families.js';
import { requirePolynomial } from '../calculus.js';
import { Form } from '../forms/form.js';
import { binomial, HALF, pochhammer } from '../forms/gamma.js';
import { reciprocal } from '../forms/powers.js';
import { Writer } from '../write.js';
import { familyForm, membersOf } from '../members.js';
import { orElse } from '../or-else.js';
import { plus } from '../regions/inequalities.js';
import type { Region } from '../regions/region.js';
import { checkedGamma, checkedInverse, checkedPower } from './arithmetic.js';
import { readBinder } from './binders.js';
import { isContinuous } from './continuity.js';
import { readByCases } from './discrete.js';
import {
  emptyLedger,
  holdsBound,
  holdsOrthogonalPolynomial,
  readCount,
  readIndex,
  type Ledger,
  type Scope,
} from './scope.js';

export class Reader implements Scope {
  private readonly known = new Map<Expression, Form>();

  /** @param fixed The variables that stand for expressions in the others. */
  constructor(
    readonly region: Region,
    private readonly fixed: ReadonlyMap<string, Expression>,
    readonly ledger: Ledger = emptyLedger(),
    private readonly bindings: ReadonlyMap<string, Form> = new Map(),
  ) {}

  bind(name: string, value: Form, region = this.region): Reader {
    return new Reader(region, this.fixed, this.ledger, new Map(this.bindings).set(name, value));
  }

  isDifferentiated(node: Expression): boolean {
    return freeVariables(node).some((name) =>
      this.bindings.get(name)?.variables.some((inner) => this.region.parts.points.has(inner)),
    );
  }

  read(node: Expression): Form {
    let form = this.known.get(node);
    if (!form) {
      checkpoint();
      form = this.compute(node);
      this.known.set(node, form);
    }
    return form;
  }

  private compute(node: Expression): Form {
    switch (node.kind) {
      case 'number':
        return Form.of(node.value);
      case 'pi':
        return Form.raised({ kind: 'pi' });
      case 'variable':
        return this.lookUp(node.name);
      case 'negate':
        return this.read(node.operand).neg();
      case 'add':
        return Form.sum(node.terms.map((term) => this.read(term)));
      case 'multiply':
        return Form.product(node.factors.map((factor) => this.read(factor)));
      case 'divide': {
        const [dividend, divisor] = [this.read(node.dividend), this.read(node.divisor)];
        const inverse = { ...node, dividend: build.number(1) };
        return dividend.mul(this.orOpaque(inverse, () => checkedInverse(this, divisor)));
      }
      case 'power':
        return this.orOpaque(node, () =>
          checkedPower(this, this.read(node.base), readIndex(this, node.exponent)),
        );
      default:
        return this.orOpaque(node, () => {
          if (node.kind !== 'call') {
            this.read(node.index);
            throw unsupported('an index depends on the variable of an integral or derivative');
          }
          const before = this.ledger.integrals.length;
          const form = this.call(node);
          const isFact = FUNCTIONS.get(node.name)?.binds || membersOf(form).length === 0;
          if (isFact && this.bindings.size === 0 && holdsOrthogonalPolynomial(node)) {
            this.ledger.facts.push({ node, form, integrals: this.ledger.integrals.slice(before) });
          }
          return form;
        });
    }
  }

  private lookUp(name: string): Form {
    const [bound, fixed] = [this.bindings.get(name), this.fixed.get(name)];
    if (bound) return bound;
    if (fixed) return new Reader(this.region, this.fixed, this.ledger).read(fixed);
    return Form.of(this.region.parts.values.get(name) ?? Polynomial.variable(name));
  }

  private call(node: Call): Form {
    const { name, args } = node;
    const { region } = this;
    if (isOrthogonalFamily(name)) return this.polynomial(name, args);
    if (FUNCTIONS.get(name)?.binds) return readBinder(this, node);
    const index = (position: number): Polynomial => readIndex(this, args[position]);
    switch (name) {
      case 'sqrt':
        return checkedPower(this, this.read(args[0]), Polynomial.constant(HALF));
      case 'exp': {
        const exponent = requirePolynomial(this.read(args[0]), 'the argument of exp');
        if (holdsBound(exponent)) this.ledger.singularities++;
        return Form.raised({ kind: 'exp' }, exponent);
      }
      case 'gamma':
        return checkedGamma(this, index(0));
      case 'factorial':
        return checkedGamma(this, plus(index(0), 1));
      case 'pochhammer':
        return pochhammer(region, index(0), readCount(this, args[1], 'number of factors'));
      case 'binomial': {
        const [top, k] = [index(0), index(1)];
        if (region.isWhole(k)) return binomial(region, top, k);
        const [above, ...below] = [top, k, top.sub(k)].map((n) => checkedGamma(this, plus(n, 1)));
        return above.mul(reciprocal(Form.product(below).single));
      }
      default: {
        const form = readByCases(this, node);
        if (!form && !this.isPlain(node)) args.forEach((arg) => this.read(arg));
        if (form) return form;
        throw unsupported(`no method applies to ${name} together with a symbolic degree`);
      }
    }
  }

  private polynomial(name: OrthogonalFamilyName, args: readonly Expression[]): Form {
    const degree = readCount(this, args[0], 'degree');
    const parameters = args.slice(1, -1).map((arg) => readIndex(this, arg));
    if (name === 'laguerre' && parameters.length === 0) parameters.push(Polynomial.ZERO);
    return familyForm(this.region, name, degree, parameters, this.read(args[args.length - 1]));
  }

  private isPlain(node: Expression): boolean {
    return (
      !holdsOrthogonalPolynomial(node) && !freeVariables(node).some((n) => this.bindings.has(n))
    );
  }

  /** Leaves an operation to other methods, if it is continuous and no member or bound variable is in it. */
  private orOpaque(node: Expression, work: () => Form): Form {
    return orElse(work, () => {
      let expression = node;
      if (!this.isPlain(node)) {
        if (
          node.kind === 'call' &&
          (FUNCTIONS.get(node.name)?.binds || isOrthogonalFamily(node.name))
        ) {
          return undefined;
        }
        const isClosed = (child: Expression): boolean => {
          const form = this.known.get(child);
          return !!form && !holdsBound(form) && membersOf(form).length === 0;
        };
        if (!children(node).every((child) => this.isPlain(child) || isClosed(child)))
          return undefined;
        const writer = new Writer(this.region);
        expression = mapChildren(node, (c) => (this.isPlain(c) ? c : writer.form(this.read(c))));
      }
      const { values, integers } = this.region.parts;
      const meaning = (name: string): Expression | 'integer' | 'real' =>
        this.fixed.get(name) ?? (values.has(name) || integers.includes(name) ? 'integer' : 'real');
      if (!isContinuous(expression, meaning)) return undefined;
      this.ledger.obligations.push(expression);
      return Form.raised({ kind: 'opaque', expression });
    });
  }
}
