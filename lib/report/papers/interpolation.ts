/** Interpolation studies, each run from the flags of its own command. */
import type { Progress } from '../../../symbolic/base/progress.js';
import { plotInterpolationStudy } from '../../interpolation/view/study.js';
import { interpolationStudy, type InterpolationStudy } from '../../interpolation/study.js';
import { meshFamily } from '../../mesh/family.js';
import { commandLine } from '../command-line.js';
import type { Recipe } from '../model.js';
import { errorAndOrder, symbol } from './columns.js';

interface InterpolateFlags {
  readonly operator: string;
  readonly u: string;
  readonly mesh?: string;
  readonly grading?: number;
  readonly degree?: readonly number[];
  readonly n?: readonly number[];
}

const ERRORS = {
  errorL2: errorAndOrder('L2 error', '\\|u - Iu\\|_0'),
  errorH1: errorAndOrder('H1 error', '|u - Iu|_1'),
  errorMax: errorAndOrder('max error', '\\|u - Iu\\|_\\infty'),
};

const ERROR_KEYS = Object.keys(ERRORS) as (keyof typeof ERRORS)[];

function runStudy(flags: InterpolateFlags, progress: Progress): InterpolationStudy {
  const { operator, u, mesh: name, grading, degree: degrees, n } = flags;
  const mesh = name === undefined ? undefined : meshFamily(name, { grading });
  return interpolationStudy(operator, { u, mesh, degrees, n, progress });
}

/** One table of all the cases, and a plot of each. */
export function interpolationRecipe(study: {
  readonly title: string;
  readonly text: string;
  /** Shows by what factor each error falls per step, in place of its algebraic order. */
  readonly isExponential?: boolean;
  readonly cases: Readonly<Record<string, InterpolateFlags>>;
}): Recipe {
  const { title, text, isExponential, cases } = study;
  return (progress) => {
    const runs = Object.entries(cases).map(([name, flags]) => ({
      name,
      found: runStudy(flags, progress),
    }));
    const { variable } = runs[0].found;
    const errors = Object.values(ERRORS).flatMap(([error, order]) => [
      error,
      isExponential ? { ...order, label: 'rate' } : order,
    ]);
    const rows = runs.flatMap(({ name, found }) =>
      found.rows.map((row) => [
        name,
        row[variable],
        ...ERROR_KEYS.flatMap((key) => [
          row[key],
          (isExponential ? row.rates : row.orders)?.[key] ?? null,
        ]),
      ]),
    );
    const plots = runs.map(({ name, found }) => ({
      caption: name,
      kind: 'estimate' as const,
      draw: () => plotInterpolationStudy(found),
    }));
    const commands = Object.values(cases).map(({ operator, ...flags }, index) =>
      commandLine(['interpolate', operator], { ...flags, plot: `errors-${index + 1}.svg` }),
    );
    const columns = [{ label: 'case' }, symbol(variable === 'n' ? 'n' : 'k'), ...errors];
    return [{ title, text, table: { columns, rows }, plots, commands }];
  };
}
