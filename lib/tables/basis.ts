import { bernsteinDegree } from '../../symbolic/cells/bernstein.js';
import { basisFunctions } from '../../symbolic/elements/basis.js';
import { requireShortExpansion } from '../../symbolic/elements/expansion-size.js';
import type { Expression } from '../../symbolic/expression/syntax.js';
import { summariseDof, type DofSummary } from './dofs.js';
import type { ElementRequest } from './request.js';
import { withElement, type ElementSummary } from './resolve.js';

export interface DerivedBasis {
  readonly element: ElementSummary;
  /** For each basis function, its components: one, unless the element is vector-valued. */
  readonly functions: Expression[][];
  readonly dofs: DofSummary[];
}

/**
 * The exact basis of an element, from a family's name or from a triple of your own.
 *
 * @example
 * const { functions } = deriveBasis({ family: 'lagrange', cell: 'triangle', degree: 2 });
 * printExpression(functions[3][0]); // 4*x*y
 */
export function deriveBasis(request: ElementRequest): DerivedBasis {
  return withElement(request, ({ element: { basis, dofs }, summary, numbers }) => {
    const { cell, monomials } = basis;
    requireShortExpansion(cell, bernsteinDegree(cell.shape, monomials.exponents), dofs.length);
    return {
      element: summary,
      functions: basisFunctions(basis).map((components, i) => {
        request.progress?.('writing the functions', i, dofs.length);
        return components.map((component) => numbers.write(component, dofs[i].radicand));
      }),
      dofs: dofs.map((dof) => summariseDof(dof, cell, numbers)),
    };
  });
}
