/** Certified enclosures of the interpolation constants, and Figures 3.2 to 3.4. */
import { encloseConstant } from '../../../constants/enclose.js';
import { sweepConstant } from '../../../constants/sweep.js';
import { plotConstantConvergence, plotExtremalFunction } from '../../../constants/view/plot.js';
import { plotSweep } from '../../../constants/view/sweep-plot.js';
import { commandLine } from '../../command-line.js';
import type { Recipe, Result } from '../../model.js';
import { ANGLE, angleName } from './angles.js';
import { INTEGRAL_NORM_BOUNDS, TABLES_3 } from './printed.js';

const FINEST_MESH = 64;
const EXTREMAL_ANGLE = 'pi/2';
const CONVERGENCE_ANGLES = ['pi/3', 'pi/2'];
const SWEEP_STEP = '1/10';

export const maximumNorm: Recipe = (progress) => {
  const runs = TABLES_3.filter(({ subdivisions }) => subdivisions === FINEST_MESH).map(
    (printed) => ({
      ...printed,
      ours: encloseConstant({ theta: printed.theta }, { progress }),
    }),
  );
  const enclosures: Result = {
    title: 'Certified enclosures of the maximum-norm constant',
    text:
      '$C^L$ is the least $C$ with $\\|u - \\Pi u\\|_\\infty \\le C |u|_2$ for all $u \\in H^2$, where ' +
      '$\\Pi$ is linear interpolation. The printed bounds are those of Table 3.2 for $N = 64$.',
    table: {
      columns: [
        ANGLE,
        { label: 'lower bound', latex: 'C^L_{lb}', kind: 'printed' },
        { label: 'C^L', latex: 'C^L', kind: 'certified' },
        { label: 'upper bound', latex: 'C^L_{ub}', kind: 'printed' },
      ],
      rows: runs.map(({ theta, lower, ours, upper }) => [angleName(theta), lower, ours, upper]),
    },
    commands: runs.map(({ theta }) => commandLine(['constant'], { theta })),
  };
  const extremal: Result = {
    title: 'Figure 3.3: the extremal function',
    text: 'The function that gives our lower bound. The dot marks its largest error.',
    plots: runs
      .filter(({ theta }) => theta === EXTREMAL_ANGLE)
      .map(({ theta, ours }) => ({
        caption: `θ = ${angleName(theta)}`,
        kind: 'estimate',
        draw: () => plotExtremalFunction(ours),
      })),
    commands: [commandLine(['constant'], { theta: EXTREMAL_ANGLE, plot: 'extremal.svg' })],
  };
  const convergence = runs
    .filter(({ theta }) => CONVERGENCE_ANGLES.includes(theta))
    .map(({ theta, ours }): Result => ({
      title: `Figure 3.4: convergence of the bounds, θ = ${angleName(theta)}`,
      text: 'The thesis refines uniformly. Our meshes are refined where the bounds differ most.',
      plots: [
        {
          caption: 'Both bounds after each mesh',
          kind: 'certified',
          draw: () => plotConstantConvergence(ours),
        },
      ],
      commands: [commandLine(['constant'], { theta, convergence: 'bounds.svg' })],
    }));
  return [enclosures, extremal, ...convergence];
};

export const apexMap: Recipe = async (progress) => {
  const sweep = await sweepConstant({ step: SWEEP_STEP, progress });
  return [
    {
      title: 'Figure 3.2: the constant over the position of the apex',
      text:
        'The triangle has the vertices $(0, 0)$, $(1, 0)$ and $(x, y)$. The contours interpolate ' +
        'between certified enclosures on a grid, and the red dot marks the smallest of these.',
      plots: [
        { caption: `Grid step ${SWEEP_STEP}`, kind: 'estimate', draw: () => plotSweep(sweep) },
      ],
      commands: [commandLine(['sweep'], { step: SWEEP_STEP, plot: 'apex.svg' })],
    },
  ];
};

const INTEGRAL_NORMS = ['l2', 'h1'] as const;

export const integralNorms: Recipe = (progress) => [
  {
    title: 'Certified enclosures of the L2 and H1 constants',
    text:
      '$C_0$ and $C_1$ are the least constants with $|u - \\Pi u|_m \\le C_m |u|_2$. The printed upper ' +
      'bounds are from Liao, Shu and Liu, "Optimal estimation for the Fujino–Morley interpolation ' +
      'error constants" (2019).',
    table: {
      columns: [
        ANGLE,
        ...['C_0', 'C_1'].flatMap((name) => [
          { label: name, latex: name, kind: 'certified' as const },
          { label: `upper bound of ${name}`, latex: `${name} \\le`, kind: 'printed' as const },
        ]),
      ],
      rows: INTEGRAL_NORM_BOUNDS.map(({ theta, ...printed }) => [
        angleName(theta),
        ...INTEGRAL_NORMS.flatMap((norm) => [
          encloseConstant({ theta }, { norm, progress }),
          printed[norm],
        ]),
      ]),
    },
    commands: INTEGRAL_NORM_BOUNDS.flatMap(({ theta }) =>
      INTEGRAL_NORMS.map((norm) => commandLine(['constant'], { theta, norm })),
    ),
  },
];
