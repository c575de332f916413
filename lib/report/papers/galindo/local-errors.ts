/** Chapter 4: the example on the unit square, whose solution is sin(πx) sin(πy). */
import type { Progress } from '../../../../symbolic/base/progress.js';
import { encloseError, encloseValue } from '../../../bounds/certified.js';
import { fujitaError } from '../../../bounds/fujita/error.js';
import { fujitaValue } from '../../../bounds/fujita/value.js';
import { interpolationStudy } from '../../../interpolation/study.js';
import { meshFamily } from '../../../mesh/family.js';
import { commandLine } from '../../command-line.js';
import type { Column, Recipe, Result } from '../../model.js';
import { printedAndOurs, symbol } from '../columns.js';
import { REGIONS, TABLE_4_1, TABLE_4_3, TABLE_4_4 } from './printed.js';

const u = 'sin(pi*x)*sin(pi*y)';
const f = `2*pi^2*${u}`;
const psi0 = 'pi*cos(pi*x)*sin(pi*y),pi*sin(pi*x)*cos(pi*y)';
const FUJITA = { method: 'fujita', psi0 };
const MESH = 'kuhn';

/** The first region is a square with this corner and this side. */
const [CORNER, SIDE] = ['0.4375', '1/80'];

export const pointValues: Recipe = (progress) => [
  {
    title: 'Table 4.1: pointwise bounds',
    text:
      'Here $-\\Delta u = 2\\pi^2 \\sin(\\pi x) \\sin(\\pi y)$ on the unit square, with $u = 0$ on its ' +
      "boundary. The estimates follow Fujita's method, with the trial functions of Appendix D. The " +
      'printed $u(p)$ is an approximation; the enclosure comes from our own method.',
    table: {
      columns: [
        symbol('p'),
        ...printedAndOurs('lower bound', '\\underline u(p)', 'estimate'),
        ...printedAndOurs('upper bound', '\\overline u(p)', 'estimate'),
        ...printedAndOurs('value', 'u(p)', 'certified'),
      ],
      rows: TABLE_4_1.map(({ at, ...printed }) => {
        const { lower, upper } = fujitaValue({ f, psi0, at, progress });
        const enclosure = encloseValue({ f, at, progress });
        const point = `(${at.replace(',', ', ')})`;
        return [point, printed.lower, lower, printed.upper, upper, printed.approximate, enclosure];
      }),
    },
    commands: [FUJITA, {}].flatMap((method) =>
      TABLE_4_1.map(({ at }) => commandLine(['bound'], { f, at, ...method })),
    ),
  },
];

export const localBounds: Recipe = (progress) => {
  const n = 80;
  const mesh = meshFamily(MESH).build(n);
  return [
    {
      title: 'Section 4.2: local error bounds',
      text:
        'The largest error of the linear solution with mesh size $1/80$, on the squares ' +
        "$\\Omega'_1 = [0.4375, 0.45]^2$ and $\\Omega'_2 = [0, 0.0125] \\times [0.9875, 1]$.",
      table: {
        columns: [
          { label: 'region' },
          ...printedAndOurs('bound by Theorem 4.1.1', '\\text{Thm. 4.1.1}', 'estimate'),
          ...printedAndOurs('error', "\\|u - u_h\\|_{\\infty,\\Omega'}", 'certified'),
        ],
        rows: REGIONS.map(({ name, region, bound, error }) => {
          const problem = { f, mesh, region, progress };
          return [
            name,
            bound,
            fujitaError({ ...problem, psi0 }).upper,
            error,
            encloseError(problem),
          ];
        }),
      },
      commands: [FUJITA, {}].flatMap((method) =>
        REGIONS.map(({ region }) =>
          commandLine(['bound'], { f, mesh: MESH, n, region, ...method }),
        ),
      ),
    },
  ];
};

/** Table 4.4, given our ξ̃_L for each pattern. */
function interpolationTable(bounds: readonly number[], progress: Progress): Result {
  const placing = { map: `${SIDE},0 0,${SIDE}`, shift: `${CORNER},${CORNER}` };
  const n = [...new Set(TABLE_4_3.map(([, , refine]) => refine))];
  const study = interpolationStudy('nodal', { u, n, mesh: meshFamily(MESH, placing), progress });
  const errors = TABLE_4_3.map(([, , refine]) => study.rows[n.indexOf(refine)].errorMax ?? NaN);
  const rows = TABLE_4_3.map(([pattern, , refine, , printedBound], row) => {
    const [error, r1, r2] = TABLE_4_4[pattern];
    const ratio = (values: readonly number[]): number | null =>
      refine === 1 ? null : values[row - 1] / values[row];
    return [
      pattern,
      refine,
      error,
      errors[row],
      printedBound,
      bounds[row],
      r1,
      ratio(errors),
      r2,
      ratio(bounds),
    ];
  });
  const flags = { u, mesh: MESH, ...placing, n };
  const styled = (style: Column['style'], columns: Column[]): Column[] =>
    columns.map((column) => ({ ...column, style }));
  return {
    title: 'Table 4.4: the interpolation error',
    text:
      "The error $\\xi_L = \\|u - \\Pi u\\|_{\\infty,\\Omega'_1}$ has order 2, and its bound " +
      '$\\tilde\\xi_L$, from the commands under Table 4.3, has order 1. The ratios $r_1$ and $r_2$ say ' +
      'by how much each has fallen since the row before.',
    table: {
      columns: [
        { label: 'pattern' },
        symbol('m'),
        ...styled('error', printedAndOurs('xi_L', '\\xi_L', 'estimate')),
        ...printedAndOurs('bound of xi_L', '\\tilde\\xi_L', 'estimate'),
        ...styled('order', printedAndOurs('r_1', 'r_1', 'estimate')),
        ...styled('order', printedAndOurs('r_2', 'r_2', 'estimate')),
      ],
      rows,
    },
    commands: [commandLine(['interpolate', 'nodal'], flags)],
  };
}

/** Tables 4.3 and 4.4. */
export const errorTerms: Recipe = (progress) => {
  const { region } = REGIONS[0];
  const sizes = [...new Set(TABLE_4_3.map(([, n]) => n))];
  const problems = sizes.map((n) => ({ f, mesh: meshFamily(MESH).build(n), region, progress }));
  const errors = problems.map((problem) => encloseError(problem));
  const bounds = TABLE_4_3.map(([, n, refine]) =>
    fujitaError({ ...problems[sizes.indexOf(n)], psi0, refine }),
  );
  const rows = TABLE_4_3.map(([pattern, n, refine, ...printed], row) => {
    const [error, { interpolation, nodal, upper }] = [errors[sizes.indexOf(n)], bounds[row]];
    const ours = [error, interpolation, nodal, upper, upper / Number(error.upper) - 1];
    return [pattern, n, refine, ...printed.flatMap((figure, index) => [figure, ours[index]])];
  });
  const terms: Result = {
    title: 'Table 4.3: the terms of the local bound',
    text:
      "The solution has the mesh size $1/n$, and each side of $\\Omega'_1$ is cut into $m$ parts, as in " +
      'Table 4.2. The error $\\xi_F$ is bounded by $\\tilde\\xi_F = \\tilde\\xi_L + \\xi_{LF}$. Our ' +
      '$\\tilde\\xi_L$ uses the sharper constant from above. The printed $\\xi_{LF}$ of row D ' +
      "disagrees with the row's own sum, and the printed $\\xi_F$ of rows A to C lies below the enclosure.",
    table: {
      columns: [
        { label: 'pattern' },
        symbol('n'),
        symbol('m'),
        ...printedAndOurs('xi_F', '\\xi_F', 'certified'),
        ...printedAndOurs('bound of xi_L', '\\tilde\\xi_L', 'estimate'),
        ...printedAndOurs('xi_LF', '\\xi_{LF}', 'estimate'),
        ...printedAndOurs('bound of xi_F', '\\tilde\\xi_F', 'estimate'),
        ...printedAndOurs('relative excess', '\\text{excess}', 'estimate'),
      ],
      rows,
    },
    commands: [
      ...sizes.map((n) => commandLine(['bound'], { f, mesh: MESH, n, region })),
      ...TABLE_4_3.map(([, n, refine]) =>
        commandLine(['bound'], { f, mesh: MESH, n, region, ...FUJITA, refine }),
      ),
    ],
  };
  return [
    terms,
    interpolationTable(
      bounds.map(({ interpolation }) => interpolation),
      progress,
    ),
  ];
};
