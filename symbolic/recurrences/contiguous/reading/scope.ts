import type { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { unsupported } from '../../../expression/exact/conditions.js';
import { children, type Expression } from '../../../expression/syntax.js';
import { oncePerNode } from '../../../expression/variables.js';
import { isOrthogonalFamily } from '../../../orthogonal/families.js';
import { requirePolynomial } from '../calculus.js';
import type { Form } from '../forms/form.js';
import type { Derivation } from '../integrals/derivation.js';
import { isBound, type Region } from '../regions/region.js';

/** An outermost integral, derivative or special value. */
export interface Fact {
  readonly node: Expression;
  readonly form: Form;
  /** The integrals in it, the inner ones first. */
  readonly integrals: readonly Derivation[];
}

/** What the reading of one comparison on one region collects. */
export interface Ledger {
  /** Expressions without orthogonal polynomials that must still be shown to have a value. */
  readonly obligations: Expression[];
  readonly facts: Fact[];
  readonly integrals: Derivation[];
  /** How many operations on a bound variable were not those of a polynomial. */
  singularities: number;
  /** For each bound variable, the name that a written proof should give it. */
  readonly boundNames: Map<string, string>;
}

/** A place in an expression. */
export interface Scope {
  readonly region: Region;
  readonly ledger: Ledger;
  /** The form of an expression at this place. */
  read(node: Expression): Form;
  /** The scope within a function that binds `name`. */
  bind(name: string, value: Form, region?: Region): Scope;
  /** Whether an expression depends on the variable of an enclosing derivative. */
  isDifferentiated(node: Expression): boolean;
}

export function holdsBound({ variables }: { readonly variables: readonly string[] }): boolean {
  return variables.some(isBound);
}

/** A degree, parameter, exponent or order: a polynomial that is constant in integrals and derivatives. */
export function readIndex(scope: Scope, node: Expression): Polynomial {
  const value = requirePolynomial(scope.read(node), 'a degree, parameter or exponent');
  if (holdsBound(value)) throw unsupported('a degree, parameter or exponent is not constant');
  return value;
}

/** An index that is an integer, 0 or more. */
export function readCount(scope: Scope, node: Expression, what: string): Polynomial {
  const value = readIndex(scope, node);
  if (scope.region.isWhole(value) && scope.region.isAtLeast(value, 0)) return value;
  throw unsupported(`cannot show on the whole domain that the ${what} is an integer, 0 or more`);
}

export function holdsOrthogonalPolynomial(expression: Expression): boolean {
  const holds: (node: Expression) => boolean = oncePerNode(
    (node) => (node.kind === 'call' && isOrthogonalFamily(node.name)) || children(node).some(holds),
  );
  return holds(expression);
}

export function emptyLedger(): Ledger {
  return { obligations: [], facts: [], integrals: [], singularities: 0, boundNames: new Map() };
}

export function freshName({ ledger: { boundNames } }: Scope, written: string): string {
  const name = `#t${boundNames.size}`;
  boundNames.set(name, written);
  return name;
}
