import { mapMatrix } from '../../../symbolic/algebra/matrices/matrix.js';
import { parseIntegerList } from '../../../symbolic/expression/arguments.js';
import { printExpression } from '../../../symbolic/expression/print.js';
import { elementTable, TABLE_KINDS } from '../../tables/table.js';
import { renderTable, TABLE_FORMATS } from '../../formats/table-output/render.js';
import type { CommandDefinition } from '../command.js';
import {
  declareElement,
  elementRequest,
  warnOfAssumptions,
  type ElementFlags,
} from '../element-option.js';

export const command: CommandDefinition<ElementFlags & { at?: string; derivative?: string }> = {
  details:
    'Each basis function has a column. "values" has a row for each point, and "bernstein" one ' +
    'for each coefficient. Source code holds the nearest doubles; the other formats are exact.',
  examples: [
    'exactfem table mass lagrange --cell tetrahedron --degree 2',
    'exactfem table values hermite --cell triangle --at "0,0 1/3,1/3" --derivative 1,0',
    'exactfem table stiffness lagrange --cell triangle --vertices "0,0 1,0 a,b" --format latex',
    'exactfem table hessian morley --cell triangle --format c',
  ],
  formats: TABLE_FORMATS,
  declare(command) {
    declareElement(command.argument('<table>', TABLE_KINDS.join(', ')))
      .option('--at <points>', 'for values: the points, such as "0,0 1/2,1/4"')
      .option('--derivative <orders>', 'for values: the order along each axis, such as 1,0');
  },
  run([kind, family], options, context) {
    const derivative =
      options.derivative === undefined
        ? undefined
        : parseIntegerList(options.derivative, '--derivative', { min: 0 });
    const table = elementTable(kind, {
      ...elementRequest(family, options, context),
      at: options.at,
      derivative,
    });
    const { element, rows, indices } = table;
    warnOfAssumptions(element, context);
    return {
      json: () => ({
        table: table.kind,
        ...element,
        derivative,
        indices,
        rows: mapMatrix(rows, (entry) => printExpression(entry)),
      }),
      text: () => renderTable(table, context.format),
    };
  },
};
