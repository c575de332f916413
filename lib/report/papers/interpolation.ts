/** Interpolation studies, each run from the flags of its own command. */
import { interpolationStudy } from '../../interpolation/study.js';
import { plotInterpolationStudy } from '../../interpolation/view/study.js';
import { meshFamily } from '../../mesh/family.js';
import type { Recipe } from '../model.js';
import { errorAndOrder, symbol } from './columns.js';
import { studyRecipe, type Study } from './study.js';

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

/** `isExponential` shows by what factor each error falls per step, in place of its algebraic order. */
export function interpolationRecipe(
  study: Study<InterpolateFlags> & { isExponential?: boolean },
): Recipe {
  const errors = Object.values(ERRORS).flatMap(([error, order]) => [
    error,
    study.isExponential ? { ...order, label: 'rate' } : order,
  ]);
  return studyRecipe(study, ({ operator, ...flags }, progress) => {
    const { u, mesh: name, grading, degree: degrees, n } = flags;
    const mesh = name === undefined ? undefined : meshFamily(name, { grading });
    const found = interpolationStudy(operator, { u, mesh, degrees, n, progress });
    return {
      columns: [symbol(found.variable === 'n' ? 'n' : 'k'), ...errors],
      rows: found.rows.map((row) => {
        const falls = study.isExponential ? row.rates : row.orders;
        return [
          row[found.variable],
          ...ERROR_KEYS.flatMap((key) => [row[key], falls?.[key] ?? null]),
        ];
      }),
      command: [['interpolate', operator], flags],
      draw: () => plotInterpolationStudy(found),
    };
  });
}
