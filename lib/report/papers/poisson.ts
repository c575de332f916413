/** Convergence studies of Poisson's equation, each run from the flags of its own command. */
import type { Progress } from '../../../symbolic/base/progress.js';
import {
  liStudy,
  poissonStudy,
  type PoissonRow,
  type PoissonStudy,
} from '../../fem/studies/poisson.js';
import { plotPoissonStudy } from '../../fem/view/tables.js';
import type { Column, Entry, Recipe } from '../model.js';
import { errorAndOrder, symbol } from './columns.js';
import { studyRecipe, type Study } from './study.js';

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

function cellsOf(row: PoissonRow, measure: Measure): Entry[] {
  return measure === 'lowerBoundH1' ? [row[measure] ?? null] : [row[measure], row.orders[measure]];
}

export function poissonRecipe(study: Study<SolveFlags> & { measures: readonly Measure[] }): Recipe {
  const { measures } = study;
  return studyRecipe(study, (flags, progress) => {
    const found = runSolve(flags, progress);
    return {
      columns: [symbol('n'), ...measures.flatMap((key) => MEASURES[key])],
      rows: found.rows.map((row) => [row.n, ...measures.flatMap((key) => cellsOf(row, key))]),
      command: [['solve'], flags],
      draw: () => plotPoissonStudy(found),
    };
  });
}
