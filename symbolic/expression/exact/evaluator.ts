import { InputError, LimitError } from '../../base/errors.js';
import { checkpoint, formatCount, requireWithinLimit } from '../../base/limits.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { isInteger, numerator } from '../../algebra/rationals/rational.js';
import { isOrthogonalFamily } from '../../orthogonal/families.js';
import { integralBetween, sumBetween, type End } from '../infinite/ranges.js';
import { SymbolicSimplex } from '../integrals/any-dimension.js';
import { integrateOverUnitSimplex } from '../integrals/integrate.js';
import { requireOnWholeLine } from '../integrals/region-conditions.js';
import { atPlace } from '../interpret.js';
import { limitOf, taylorPolynomial } from '../limits/limit.js';
import { POLYNOMIAL_OPERATORS } from '../operators.js';
import { children, infiniteEnd, isCallOf, type Call, type Expression } from '../syntax.js';
import { expandDeferred, expandScalar, type GivenNumber } from '../tensors/expansion.js';
import { DEFERRED, DETERMINANT, holdsTensors } from '../tensors/nodes.js';
import { applyFunction, indexedVariable } from './apply.js';
import type { Value } from './atoms.js';
import { chooseByRelation } from './branches.js';
import { outsideDomain, unsupported, type Condition } from './conditions.js';
import { derivative, requireOpen } from './derivative.js';
import { determinantOfAnySize, determinantOfEntries } from './determinants.js';
import { pochhammer } from './factorials.js';
import { polynomialCoefficients } from './groups.js';
import { chebyshevOfCosine, orthogonalPolynomial } from './orthogonal.js';
import { divide, power } from './powers.js';
import { realRoot } from './real-root.js';
import { requireRegular } from './regular.js';
import type { Session } from './session.js';
import { substitute, substituteConditions } from './substitute.js';
import { multiplyAll, rangeTotal, termCount } from './sums.js';
import { confirmAtPoint } from './undefined.js';

const { ONE, ZERO, of, variable } = RationalFunction;

export const EVALUATION_LIMITS = {
  /** Terms of a sum or product, times those of the ones around it. */
  terms: 500_000,
  /** Dimension of `integrate_simplex`. */
  dimension: 200,
} as const;

/** Gives expressions their exact values, with some variables bound. */
export class Evaluator {
  /** Trees that a program makes share subtrees, which must not be evaluated again and again. */
  private readonly known = new Map<Expression, Value>();

  constructor(
    private readonly session: Session,
    private readonly bindings: ReadonlyMap<string, Value> = new Map(),
    /** For each enclosing integral over a simplex, its dimension, or itself if that is symbolic. */
    private readonly simplices: ReadonlyMap<string, number | SymbolicSimplex> = new Map(),
    private readonly repetitions = 1,
  ) {}

  value(node: Expression): Value {
    let value = this.known.get(node);
    if (!value) {
      value = atPlace(node.place, () => this.compute(node));
      this.known.set(node, value);
    }
    return value;
  }

  readonly givenNumber: GivenNumber = (node) => this.value(node).asRational();

  private bind(name: string, value: Value, repetitions = this.repetitions): Evaluator {
    return new Evaluator(
      this.session,
      new Map(this.bindings).set(name, value),
      this.simplices,
      repetitions,
    );
  }

  private compute(node: Expression): Value {
    const { session } = this;
    if (holdsTensors(node)) return this.value(expandScalar(node, this.givenNumber));
    switch (node.kind) {
      case 'number':
        return of(node.value);
      case 'pi':
        return applyFunction(session, 'pi', []);
      case 'variable':
        return this.lookUp(node.name);
      case 'indexed': {
        const index = this.value(node.index);
        const simplex = this.simplices.get(node.name);
        if (simplex instanceof SymbolicSimplex) return simplex.coordinate(index);
        // Once a member of the family is bound, a symbolic index might or might not mean that one.
        const isPartlyBound = (): boolean =>
          this.simplices.has(node.name) ||
          [...this.bindings.keys()].some((name) => name.startsWith(`${node.name}[`));
        return index.asRational() || isPartlyBound()
          ? this.lookUp(this.nameOf(node))
          : indexedVariable(session, node.name, index);
      }
      case 'negate':
        return this.value(node.operand).neg();
      case 'add':
        return session.reduce(RationalFunction.sum(node.terms.map((term) => this.value(term))));
      case 'multiply':
        return multiplyAll(
          session,
          node.factors.map((factor) => this.value(factor)),
        );
      case 'divide':
        return divide(session, this.value(node.dividend), this.value(node.divisor));
      case 'power':
        return power(session, this.value(node.base), this.value(node.exponent));
      case 'call':
        checkpoint();
        return this.call(node);
    }
  }

  private nameOf(node: Expression): string {
    if (node.kind === 'variable') return node.name;
    if (node.kind !== 'indexed') throw new InputError('syntax', 'expected a variable', node.place);
    const index = this.value(node.index).asRational();
    if (!index || !isInteger(index))
      throw unsupported(`the index of ${node.name} must be a given integer`);
    const dimension = this.simplices.get(node.name);
    if (dimension instanceof SymbolicSimplex)
      throw unsupported(
        'with a symbolic dimension, no derivative or integral can run over a coordinate',
      );
    if (dimension !== undefined && (numerator(index) < 0n || index.n > dimension)) {
      throw unsupported(
        `this simplex has the coordinates ${node.name}[0] to ${node.name}[${dimension}] only`,
      );
    }
    return `${node.name}[${numerator(index)}]`;
  }

  private lookUp(name: string): Value {
    const bound = this.bindings.get(name);
    if (bound) return bound;
    const family = name.slice(0, -'[0]'.length);
    const dimension = name.endsWith('[0]') ? this.simplices.get(family) : undefined;
    if (typeof dimension !== 'number') return this.session.valueOfFree(name);
    const others = Array.from({ length: dimension }, (_, axis) =>
      this.lookUp(`${family}[${axis + 1}]`),
    );
    return ONE.sub(RationalFunction.sum(others));
  }

  /** A degree, order or dimension. */
  private count(node: Expression, what: string): number {
    return atPlace(node.place, () => {
      const exact = this.value(node).asRational();
      if (!exact) throw unsupported(`the ${what} must be a given number, not a symbolic one`);
      if (!isInteger(exact) || numerator(exact) < 0n) {
        this.session.requireAny([], outsideDomain(`the ${what} must be an integer, 0 or more`));
      }
      requireWithinLimit('degree', Number(exact.n));
      return Number(exact.n);
    });
  }

  private call({ name, args }: Call): Value {
    const { session } = this;
    const operator = POLYNOMIAL_OPERATORS.get(name);
    if (operator) {
      const k = this.count(args[2], 'degree');
      return this.asFunctionOf(args[0], args[1], requireOnWholeLine, (f, x) => {
        const coefficients = polynomialCoefficients(session.atoms, f, x);
        if (!coefficients) throw unsupported(`${name} is exact only for a polynomial`);
        for (const coefficient of coefficients) requireRegular(session, coefficient);
        return RationalFunction.quotient(operator(f.numerator, x, k), f.denominator);
      });
    }
    if (name === 'chebyshev' && isCallOf(args[1], 'cos') && !this.value(args[0]).asRational())
      return chebyshevOfCosine(session, this.value(args[0]), this.value(children(args[1])[0]));
    if (isOrthogonalFamily(name)) {
      const degree = this.count(args[0], 'degree');
      const values = args.slice(1).map((arg) => this.value(arg));
      return orthogonalPolynomial(session, name, degree, values);
    }
    switch (name) {
      case 'subs':
        return this.bind(this.nameOf(args[1]), this.value(args[2])).value(args[0]);
      case 'diff': {
        const order = args.length > 2 ? this.count(args[2], 'order of a derivative') : 1;
        if (order === 0) return this.value(args[0]);
        return this.asFunctionOf(args[0], args[1], requireOpen, (f, x) => {
          let result = f;
          for (let done = 0; done < order && !result.isZero(); done++) {
            checkpoint();
            result = derivative(session, result, x);
          }
          return result;
        });
      }
      case 'sum':
      case 'product':
        if (!args.some(infiniteEnd)) return this.total(name, args);
        return sumBetween(session, this.endOf(args[2]), this.endOf(args[3]), this.bodyOf(args));
      case 'integrate':
        return integralBetween(
          session,
          this.endOf(args[2]),
          this.endOf(args[3]),
          this.bodyOf(args),
        );
      case 'limit':
        return limitOf(session, this.endOf(args[2]), this.bodyOf(args));
      case 'series': {
        const [point, count] = [this.value(args[2]), this.count(args[3], 'number of terms')];
        return taylorPolynomial(session, point, count, this.bodyOf(args), this.value(args[1]));
      }
      case 'integrate_simplex':
        return this.simplexIntegral(args);
      case 'realroot':
        return realRoot(
          session,
          (x) => this.bind(this.nameOf(args[1]), x).value(args[0]),
          this.value(args[2]),
          this.value(args[3]),
        );
      case DEFERRED:
        return this.deferred(args[0]);
      case DETERMINANT:
        return determinantOfEntries(
          session,
          args.map((arg) => this.value(arg)),
        );
      case 'if':
        return this.choice(args);
      case 'infinity':
        throw unsupported('cannot take an infinite range here');
      case 'pochhammer': {
        const [a, n] = args.map((arg) => this.value(arg));
        return (
          pochhammer(session, a, n) ??
          rangeTotal(session, 'product', ZERO, n.sub(ONE), (step) => a.add(step))
        );
      }
      default:
        return applyFunction(
          session,
          name,
          args.map((arg) => this.value(arg)),
        );
    }
  }

  private deferred(node: Expression): Value {
    const [matrix] = children(node);
    const [row, i, size, columns] =
      isCallOf(node, 'det') && isCallOf(matrix, 'matrix') ? children(matrix) : [];
    if (!size || columns || this.givenNumber(size))
      return this.value(expandDeferred(node, this.givenNumber));
    const [body, j] = children(row);
    return determinantOfAnySize(this.session, this.value(size), (first, second) =>
      this.bind(this.nameOf(i), first).bind(this.nameOf(j), second).value(body),
    );
  }

  private choice([condition, ...branches]: readonly Expression[]): Value {
    const { session, bindings, simplices, repetitions } = this;
    const { name: relation, args } = condition as Call;
    const gap = session.reduce(this.value(args[0]).sub(this.value(args[1])));
    // A value that is remembered from a branch would have its conditions recorded only there.
    const apart = branches.map(
      (branch) => () => new Evaluator(session, bindings, simplices, repetitions).value(branch),
    );
    return chooseByRelation(session, relation, gap, apart);
  }

  /** Applies `operate` to the body as a function of a real variable, then restores its value. */
  private asFunctionOf(
    body: Expression,
    argument: Expression,
    requireDefined: (session: Session, conditions: readonly Condition[], x: string) => void,
    operate: (f: Value, x: string) => Value,
  ): Value {
    const { session } = this;
    const name = this.nameOf(argument);
    const x = session.freshVariable('real');
    const symbolic = (): Value => {
      const { result, conditions } = session.collect(() => {
        const f = session.collect(() => this.bind(name, variable(x)).value(body));
        requireDefined(session, f.conditions, x);
        return operate(f.result, x);
      });
      const point = { [x]: this.lookUp(name) };
      substituteConditions(session, conditions, point);
      return substitute(session, result, point);
    };
    return confirmAtPoint(session, symbolic, () => this.value(body));
  }

  private total(kind: 'sum' | 'product', [body, index, from, to]: readonly Expression[]): Value {
    const [name, lower, upper] = [this.nameOf(index), this.value(from), this.value(to)];
    const repetitions = this.repetitions * (termCount(lower, upper) ?? 1);
    if (repetitions > EVALUATION_LIMITS.terms) {
      const [needed, limit] = [repetitions, EVALUATION_LIMITS.terms].map(formatCount);
      throw new LimitError(`this ${kind} needs ${needed} terms; the limit is ${limit}`);
    }
    return rangeTotal(this.session, kind, lower, upper, (point) =>
      this.bind(name, point, repetitions).value(body),
    );
  }

  /** The body of a binder as a function of its variable. */
  private bodyOf([body, argument]: readonly Expression[]): (point: Value) => Value {
    const name = this.nameOf(argument);
    return (point) => this.bind(name, point).value(body);
  }

  private endOf(node: Expression): End {
    return infiniteEnd(node) || this.value(node);
  }

  private simplexIntegral([body, argument, size]: readonly Expression[]): Value {
    const { session } = this;
    const family = this.nameOf(argument);
    if (!session.atoms.isConstant(this.value(size))) {
      const simplex = new SymbolicSimplex(session, this.value(size));
      const simplices = new Map(this.simplices).set(family, simplex);
      return simplex.integrate(() =>
        new Evaluator(session, this.bindings, simplices, this.repetitions).value(body),
      );
    }
    const dimension = this.count(size, 'dimension');
    if (dimension > EVALUATION_LIMITS.dimension) {
      throw new LimitError(
        `the dimension ${dimension} is past the limit of ${EVALUATION_LIMITS.dimension}`,
      );
    }
    const simplices = new Map(this.simplices).set(family, dimension);
    return integrateOverUnitSimplex(session, dimension, (point) => {
      const bindings = new Map(this.bindings);
      bindings.delete(`${family}[0]`);
      point.forEach((value, axis) => bindings.set(`${family}[${axis + 1}]`, value));
      return new Evaluator(session, bindings, simplices, this.repetitions).value(body);
    });
  }
}
