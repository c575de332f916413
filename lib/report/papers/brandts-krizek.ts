/**
 * J. Brandts and M. Křížek, "Linear splines and their derivatives on uniform simplicial partitions
 * of polytopes". It prints no table.
 */
import { nedelecStudy } from '../../fem/studies/nedelec.js';
import { plotNedelecStudy } from '../../fem/view/tables.js';
import { checkUniformity, type ConditionReport } from '../../mesh/checks/uniformity.js';
import { meshFamily } from '../../mesh/family.js';
import { commandLine } from '../command-line.js';
import type { Recipe } from '../model.js';
import { errorAndOrder, symbol } from './columns.js';
import { poissonRecipe } from './poisson.js';

const CHECKED_MESHES = [
  { mesh: 'kuhn', dim: 2, n: 4 },
  { mesh: 'kuhn', dim: 3, n: 3 },
  { mesh: 'kuhn', dim: 4, n: 2 },
  { mesh: 'chevron', dim: 2, n: 4 },
  { mesh: 'crisscross', dim: 2, n: 4 },
];

function outcome(condition?: ConditionReport): string | null {
  if (!condition) return null;
  return condition.holds ? 'holds' : 'fails';
}

const uniformity: Recipe = (progress) => {
  const rows = CHECKED_MESHES.map(({ mesh, dim, n }) => {
    const built = meshFamily(mesh, { dimension: dim }).build(n);
    const { faceToFace, u1, u2 } = checkUniformity(built, { progress });
    return [mesh, dim, n, ...[faceToFace, u1, u2].map(outcome)];
  });
  const conditions = ['face-to-face', '(U1)', '(U2)'].map((label) => ({
    label,
    kind: 'exact' as const,
  }));
  return [
    {
      title: 'Theorem 2.5 and Figure 1: which meshes are uniform',
      text:
        'By (U1), every simplex has an edge along each of $d$ independent directions. By (U2), the ' +
        'simplices about each such inner edge are point symmetric; it is checked only where (U1) ' +
        'holds. The mesh "kuhn" cuts each cube into $d!$ simplices, as in Lemma 2.3.',
      table: { columns: [{ label: 'mesh' }, symbol('d'), symbol('n'), ...conditions], rows },
      commands: CHECKED_MESHES.map((flags) => commandLine(['mesh'], { ...flags, uniform: true })),
    },
  ];
};

const edgeElements: Recipe = (progress) => {
  const flags = { field: 'sin(y),x*exp(y)', n: [4, 8, 16, 32] };
  const study = nedelecStudy({ ...flags, progress });
  return [
    {
      title: 'Theorem 3.4: the Nédélec interpolant',
      text:
        'The interpolant of $q = (\\sin y, x e^y)$ has order 1 in $L^2$. Tested against gradients it ' +
        'has order 2: the weak error is the largest $(q - \\Pi_h q, \\nabla v_h) / |v_h|_1$.',
      table: {
        columns: [
          symbol('n'),
          ...errorAndOrder('L2 error', '\\|q - \\Pi_h q\\|_0'),
          ...errorAndOrder('weak error', '\\text{weak error}'),
        ],
        rows: study.rows.map(({ n, errorL2, weakError, orders }) => [
          n,
          errorL2,
          orders.errorL2,
          weakError,
          orders.weakError,
        ]),
      },
      plots: [
        {
          caption: 'kuhn, d = 2',
          kind: 'estimate',
          draw: () => plotNedelecStudy(study),
        },
      ],
      commands: [commandLine(['solve'], { ...flags, plot: 'nedelec.svg' })],
    },
  ];
};

const bubble = (names: readonly string[]): string =>
  names.map((name) => `${name}*(1-${name})`).join('*');

const PLANAR = { u: bubble(['x', 'y']), n: [4, 8, 16, 32] };

const superconvergence = poissonRecipe({
  title: 'Theorem 4.7: supercloseness and the recovered gradient',
  text:
    'Linear elements have order 1 in $H^1$. On uniform meshes, in any dimension, the distance to the ' +
    'interpolant and the error of the recovered gradient have order 2. Here ' +
    '$u = \\prod_i x_i (1 - x_i)$. The criss-cross mesh is not uniform, and is not superclose.',
  measures: ['errorH1', 'closenessH1', 'recoveredH1'],
  cases: {
    'kuhn, d = 2': { mesh: 'kuhn', ...PLANAR },
    'kuhn, d = 3': { mesh: 'kuhn', dim: 3, u: bubble(['x', 'y', 'z']), n: [4, 8, 16] },
    'kuhn, d = 4': { mesh: 'kuhn', dim: 4, u: bubble(['x1', 'x2', 'x3', 'x4']), n: [2, 4, 8] },
    'crisscross, d = 2': { mesh: 'crisscross', ...PLANAR },
  },
});

export const RECIPES: readonly Recipe[] = [uniformity, edgeElements, superconvergence];
