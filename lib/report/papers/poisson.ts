/** Convergence studies of Poisson's equation, each run from the flags of its own command. */
import type { Progress } from '../../../symbolic/base/progress.js';
import {
  liStudy,
  poissonStudy,
  type PoissonRow,
  type PoissonStudy,
} from '../../fem/studies/poisson.js';
import { plotPoissonStudy } from '../../fem/view/tables.js';
import { commandLine } from '../command-line.js';
import type { Cell, Column, Recipe } from '../model.js';
import { errorAndOrder, symbol } from './columns.js';

type SolveFlags = {
  readonly dim?: number;
  readonly n: readonly number[];
  readonly element?: string;
  readonly nodes?: string;
  readonly exact?: true;
} & ({ readonly example: 'li' } | { readonly mesh: string; readonly u: string });

const MEASURES = {
  errorH1: errorAndOrder('H1 error', '|u - u_h|_1'),
  closenessH1: errorAndOrder('closeness', '|I_h u - u_h|_1'),
  recoveredH1: errorAndOrder('recovered', '\\|\\nabla u - K_h \\nabla u_h\\|_0'),
  lowerBoundH1: [{ label: 'lower bound (4.7)', kind: 'estimate', style: 'error' }],
} satisfies Record<string, Column[]>;

type Measure = keyof typeof MEASURES;

export function runSolve(flags: SolveFlags, progress: Progress): PoissonStudy {
  const { dim: dimension, ...settings } = flags;
  const options = { ...settings, dimension, progress };
  return 'example' in flags ? liStudy(options) : poissonStudy(options);
}

function cellsOf(row: PoissonRow, measure: Measure): Cell[] {
  return measure === 'lowerBoundH1' ? [row[measure] ?? null] : [row[measure], row.orders[measure]];
}

/** One table of all the cases, and a plot of each. */
export function poissonRecipe(study: {
  readonly title: string;
  readonly text: string;
  readonly measures: readonly Measure[];
  readonly cases: Readonly<Record<string, SolveFlags>>;
}): Recipe {
  const { title, text, measures, cases } = study;
  return (progress) => {
    const runs = Object.entries(cases).map(([name, flags]) => ({
      name,
      found: runSolve(flags, progress),
    }));
    const table = {
      columns: [{ label: 'case' }, symbol('n'), ...measures.flatMap((key) => MEASURES[key])],
      rows: runs.flatMap(({ name, found }) =>
        found.rows.map((row) => [name, row.n, ...measures.flatMap((key) => cellsOf(row, key))]),
      ),
    };
    const plots = runs.map(({ name, found }) => ({
      caption: name,
      kind: 'estimate' as const,
      draw: () => plotPoissonStudy(found),
    }));
    const commands = Object.values(cases).map((flags, index) =>
      commandLine(['solve'], { ...flags, plot: `errors-${index + 1}.svg` }),
    );
    return [{ title, text, table, plots, commands }];
  };
}
