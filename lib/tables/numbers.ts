import { mapMatrix } from '../../symbolic/algebra/matrices/matrix.js';
import { RationalFunction } from '../../symbolic/algebra/polynomials/rational-function.js';
import { rational } from '../../symbolic/algebra/rationals/rational.js';
import { toFunction, type Exact } from '../../symbolic/cells/cell.js';
import { parsePoints } from '../../symbolic/expression/arguments.js';
import { parseExpression } from '../../symbolic/expression/parse.js';
import { assumption } from '../../symbolic/expression/exact/conditions.js';
import { constantSign } from '../../symbolic/expression/exact/constant-sign.js';
import { Evaluator } from '../../symbolic/expression/exact/evaluator.js';
import { power } from '../../symbolic/expression/exact/powers.js';
import { Session } from '../../symbolic/expression/exact/session.js';
import { describeCondition, toExpression } from '../../symbolic/expression/exact/to-expression.js';
import { printExpression } from '../../symbolic/expression/print.js';
import { build, type Expression } from '../../symbolic/expression/syntax.js';
import { toExpression as realToExpression, type Points } from '../numeric/real.js';

const HALF = RationalFunction.of(rational(1, 2));

/**
 * The way between expressions and the field in which an element is derived. There an irrational
 * such as sqrt(3) is one more parameter; its relations are applied on the way out.
 */
export class ExactNumbers {
  private readonly session = new Session();
  private readonly roots = new Map<Exact, RationalFunction>();

  read(expression: Expression): RationalFunction {
    return new Evaluator(this.session).value(expression);
  }

  readPoints(points: Points, origin: string): RationalFunction[][] {
    const parsed = typeof points === 'string' ? parsePoints(points, origin) : points;
    // Unlike other points, these may be symbolic.
    return mapMatrix(parsed, (value) =>
      this.read(
        typeof value === 'string'
          ? parseExpression(value, { origin })
          : realToExpression(value, origin),
      ),
    );
  }

  /** Applies relations such as sqrt(3)² = 3. */
  reduce(value: RationalFunction): RationalFunction {
    return this.session.reduce(value);
  }

  /** Undefined if it depends on a variable. */
  readonly signOf = (value: RationalFunction): -1 | 0 | 1 | undefined => {
    const { atoms } = this.session;
    const reduced = this.reduce(value);
    return atoms.isConstant(reduced) ? constantSign(atoms, reduced) : undefined;
  };

  /** The variables that a value depends on, also under a root or inside a function. */
  variablesOf(value: RationalFunction): string[] {
    return this.session.atoms.variablesOf(value);
  }

  /** Such as `b > 0`. */
  describePositive(value: RationalFunction): string {
    const anyOf = [{ value: this.reduce(value), test: 'positive' } as const];
    const condition = { anyOf, ranges: [], failure: assumption('the orientation is reversed') };
    return describeCondition(this.session.atoms, condition);
  }

  private root(radicand: Exact): RationalFunction {
    const { session } = this;
    const root =
      this.roots.get(radicand) ?? power(session, session.reduce(toFunction(radicand)), HALF);
    this.roots.set(radicand, root);
    return root;
  }

  /** `value` times the square root of each radicand that is given. */
  write(value: Exact, ...radicands: (Exact | undefined)[]): Expression {
    const roots = radicands.flatMap((radicand) => (radicand ? [this.root(radicand)] : []));
    if (roots.length === 0 && !(value instanceof RationalFunction)) return build.number(value);
    return toExpression(this.session.atoms, this.session.multiply(toFunction(value), ...roots));
  }

  readonly print = (value: Exact): string => printExpression(this.write(value));
}
