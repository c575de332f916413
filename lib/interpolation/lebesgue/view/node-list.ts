import { InputError } from '../../../../symbolic/base/errors.js';
import { writtenValue } from '../../../formats/table-input/float-table.js';
import type { Real } from '../../../numeric/real.js';
import { readTable } from '../../../formats/table-input/read.js';
import type { ReadTableOptions } from '../../../formats/table-input/source.js';

/** The rows of a table file as points, each coordinate exactly as it is written. */
export function readNodes(
  content: Uint8Array | string,
  origin: string,
  options: ReadTableOptions = {},
): { nodes: Real[][]; warnings: readonly string[] } {
  const table = readTable(content, origin, options);
  // The nodes of a quadrature rule are its points: a weight is no coordinate.
  const rows = table.hasWeights ? table.rows.map((row) => row.slice(0, -1)) : table.rows;
  const warnings = [
    ...table.warnings,
    ...(table.hasWeights ? [`${origin}: took the points of the rule, without its weights`] : []),
  ];
  const nodes = rows.map((row, i) =>
    row.map((entry, j) => {
      const value = entry.expression ?? writtenValue(entry);
      if (value) return value;
      const message = `${origin}: row ${i + 1}, column ${j + 1} is not a finite number`;
      throw new InputError('not-finite', message);
    }),
  );
  return { nodes, warnings };
}
