import { chooseName, type Named } from '../../../symbolic/base/names.js';
import { printLatex } from '../../../symbolic/expression/latex.js';
import { printExpression } from '../../../symbolic/expression/print.js';
import type { DerivedBasis } from '../basis.js';
import { describeElement } from '../resolve.js';
import { alignColumns } from '../../formats/columns.js';
import { toComment, toSingleLine } from '../../formats/escape.js';
import { renderTable, TABLE_FORMATS, type TableFormat } from '../../formats/table-output/render.js';

function renderText({ functions, dofs }: DerivedBasis): string {
  const name = (index: number): string => `phi_${index}`.padEnd(`phi_${dofs.length - 1}`.length);
  const formulas = functions.map((components, i) => {
    const parts = components.map((component) => printExpression(component));
    return `${name(i)} = ${parts.length > 1 ? `(${parts.join(', ')})` : parts[0]}`;
  });
  const legend = dofs.map((dof, i) => [`dof_${i}`, dof.entity, toSingleLine(dof.description)]);
  return `${formulas.join('\n')}\n\n${alignColumns(legend, 'left')}`;
}

function renderLatex({ functions }: DerivedBasis): string {
  const lines = functions.map((components, i) => {
    const parts = components.map((component) => printLatex(component));
    const vector = `\\begin{pmatrix} ${parts.join(' \\\\ ')} \\end{pmatrix}`;
    return `  \\varphi_{${i}} &= ${parts.length > 1 ? vector : parts[0]}`;
  });
  return `\\begin{aligned}\n${lines.join(' \\\\\n')}\n\\end{aligned}`;
}

/**
 * A basis in any format of `renderTable`. CSV and source code have a row for each function and a
 * column for each component.
 *
 * @example renderBasis(deriveBasis({ family: 'morley', cell: 'triangle' }), 'latex')
 */
export function renderBasis(basis: DerivedBasis, format: Named<TableFormat>): string {
  const chosen = chooseName('format', format, TABLE_FORMATS);
  const title = `basis of ${describeElement(basis.element)}`;
  if (chosen === 'text') return `${toComment(title, '#')}\n${renderText(basis)}`;
  if (chosen === 'latex') return `${toComment(title, '%')}\n${renderLatex(basis)}`;
  return renderTable({ name: 'basis', title, rows: basis.functions }, chosen);
}
