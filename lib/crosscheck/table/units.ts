/** Infers from the entries alone how the rows and columns of a table are scaled. */
import { transpose, type Matrix } from '../../../symbolic/algebra/matrices/matrix.js';
import { median } from '../inexact.js';

const SWEEPS = 2;

/** A median of this many entries is as good as one of a whole line. */
const SAMPLE = 101;

interface LineSizes {
  /** Logarithms, rows first and then columns. NaN for a line of zeros. */
  readonly logs: number[];
  /** Lines that a chain of nonzero entries joins have the same number here. */
  readonly parts: number[];
}

/** Fits the entries of a spanning tree exactly. Which tree that is depends on the zeros only. */
function fitTree(lines: Matrix<number>, height: number): LineSizes {
  const [logs, parts] = [lines.map(() => NaN), lines.map((_, line) => line)];
  lines.forEach((entries, root) => {
    if (!Number.isNaN(logs[root]) || !entries.some(Number.isFinite)) return;
    logs[root] = 0;
    const queue = [root];
    for (const line of queue) {
      lines[line].forEach((log, k) => {
        const crossing = line < height ? height + k : k;
        if (log === -Infinity || !Number.isNaN(logs[crossing])) return;
        [logs[crossing], parts[crossing]] = [log - logs[line], root];
        queue.push(crossing);
      });
    }
  });
  return { logs, parts };
}

/**
 * Products r_i c_j that bound the entries |a_ij| and touch one in every row. Tukey's median polish
 * of the logarithms gives c, so a few entries that cancel do not move it. A change in the unit of
 * any row or column changes the products in just the same way. A product is NaN where no chain of
 * nonzero entries joins the row to the column.
 */
export function envelope(table: Matrix<number>): number[][] {
  const height = table.length;
  const rows = table.map((row) => row.map((value) => Math.log(Math.abs(value))));
  const lines = [...rows, ...transpose(rows)];
  const { logs, parts } = fitTree(lines, height);
  const residuals = (line: number): number[] =>
    lines[line].map((log, k) => log - logs[line < height ? height + k : k]).filter(Number.isFinite);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let line = lines.length - 1; line >= 0; line--) {
      const all = residuals(line);
      const stride = Math.ceil(all.length / SAMPLE);
      logs[line] = median(all.filter((_, k) => k % stride === 0));
    }
  }
  return rows.map((row, i) => {
    const top = residuals(i).reduce((a, b) => Math.max(a, b), -Infinity);
    return row.map((_, j) =>
      parts[i] === parts[height + j] ? Math.exp(top + logs[height + j]) : NaN,
    );
  });
}
