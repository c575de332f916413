// The functions that bind a variable: substitution, derivative, coefficient, integral, short sums.
import { requireAtMost } from '../../../base/limits.js';
import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { unsupported } from '../../../expression/exact/conditions.js';
import { build, type Call, type Expression } from '../../../expression/syntax.js';
import { derivative, substitute } from '../calculus.js';
import { asCount, Form } from '../forms/form.js';
import { overFactorial } from '../forms/gamma.js';
import { CONTIGUOUS_LIMITS } from '../limits.js';
import { plus } from '../regions/inequalities.js';
import { readIntegral, readSimplexIntegral } from './integrals.js';
import { freshName, readCount, readIndex, type Scope } from './scope.js';

function derivativeAt(
  scope: Scope,
  body: Expression,
  name: string,
  order: Polynomial,
  point: Form,
): Form {
  const x = freshName(scope, name);
  const region = scope.region.near(x, point.asPolynomial());
  const form = scope.bind(name, Form.of(Polynomial.variable(x)), region).read(body);
  return substitute(scope.region, derivative(region, form, x, order), x, point);
}

function termsOf(scope: Scope, [body, , from, to]: readonly Expression[], name: string): Form[] {
  const [lower, upper] = [from, to].map((end) => readIndex(scope, end));
  const gap = asCount(upper.sub(lower));
  if (gap === undefined || !scope.region.isWhole(lower))
    throw unsupported('a sum has a symbolic limit');
  requireAtMost('the number of terms', gap + 1, CONTIGUOUS_LIMITS.count);
  return Array.from({ length: Math.max(0, gap + 1) }, (_, step) =>
    scope.bind(name, Form.of(plus(lower, step))).read(body),
  );
}

export function readBinder(scope: Scope, node: Call): Form {
  const [body, variable, third = build.number(1)] = node.args;
  if (variable.kind !== 'variable') throw unsupported('an indexed variable is bound');
  const { name } = variable;
  switch (node.name) {
    case 'subs':
      return scope.bind(name, scope.read(third)).read(body);
    case 'diff': {
      const order = readCount(scope, third, 'order of a derivative');
      return derivativeAt(scope, body, name, order, scope.read(variable));
    }
    case 'coefficient': {
      const [order, before] = [readCount(scope, third, 'degree'), scope.ledger.singularities];
      const value = derivativeAt(scope, body, name, order, Form.ZERO);
      if (scope.ledger.singularities > before) throw unsupported('coefficient needs a polynomial');
      return value.mul(overFactorial(scope.region, order));
    }
    case 'integrate':
      return readIntegral(scope, node, name);
    case 'integrate_simplex':
      return readSimplexIntegral(scope, node, name);
    case 'sum':
      return Form.sum(termsOf(scope, node.args, name));
    case 'product':
      return Form.product(termsOf(scope, node.args, name));
    default:
      throw unsupported(`${node.name} needs a polynomial of a given degree`);
  }
}
