/**
 * "Interpolation and quasi-interpolation in h- and hp-version finite element spaces", which we
 * attribute to Apel and Melenk. It prints no table.
 */
import { plotLebesgueFunction } from '../../interpolation/lebesgue/view/plot.js';
import { inverseEstimate } from '../../interpolation/inverse-estimates.js';
import { lebesgueConstant } from '../../interpolation/lebesgue/lebesgue.js';
import { commandLine } from '../command-line.js';
import type { Entry, Recipe } from '../model.js';
import { symbol } from './columns.js';
import { interpolationRecipe } from './interpolation.js';

const SMOOTH = { u: 'sin(pi*x)*exp(y)', mesh: 'kuhn', degree: [2], n: [4, 8, 16] };

const quasiInterpolation = interpolationRecipe({
  title: 'Section 2: nodal interpolation and quasi-interpolation',
  text:
    'On shape-regular meshes the nodal interpolant and the operators of Clément and of Scott and ' +
    'Zhang (Examples 2.3 and 2.6) have the order $k + 1 - m$ in $H^m$. Here $k = 2$ and ' +
    '$u = \\sin(\\pi x) e^y$.',
  cases: {
    nodal: { operator: 'nodal', ...SMOOTH },
    Clément: { operator: 'clement', ...SMOOTH },
    'Scott–Zhang': { operator: 'scott-zhang', ...SMOOTH },
  },
});

const CORNER = { operator: 'nodal', u: 'r^(2/3)*sin(2*phi/3)', mesh: 'lshape', n: [4, 8, 16, 32] };

const gradedMeshes = interpolationRecipe({
  title: 'Theorem 2.27: graded meshes',
  text:
    'At the re-entrant corner of the L-shape, $u = r^{2/3} \\sin(2\\varphi/3)$ leaves linear ' +
    'interpolation the order $2/3$ in $H^1$. A grading with $\\mu < 2/3$ restores the order 1.',
  cases: { uniform: CORNER, 'graded, μ = 1/2': { ...CORNER, grading: 0.5 } },
});

const NODE_FAMILIES = ['equispaced', 'chebyshev', 'lobatto', 'gauss'] as const;
const LEBESGUE_DEGREES = [5, 10, 20];
const PLOTTED = { degree: 10, families: ['equispaced', 'lobatto'] };

const lebesgueConstants: Recipe = (progress) => {
  const runs = NODE_FAMILIES.flatMap((nodes) =>
    LEBESGUE_DEGREES.map((degree) => ({
      nodes,
      degree,
      isPlotted: degree === PLOTTED.degree && PLOTTED.families.includes(nodes),
      constant: lebesgueConstant({ nodes, degree, progress }),
    })),
  );
  return [
    {
      title: 'Theorem 3.1: Lebesgue constants',
      text:
        'On $[-1, 1]$ the constant grows exponentially in the degree $k$ for equispaced nodes, like ' +
        '$\\ln k$ for Chebyshev and Lobatto nodes, and like $\\sqrt k$ for Gauss nodes.',
      table: {
        columns: [
          { label: 'nodes' },
          symbol('k'),
          { label: 'Lebesgue constant', latex: '\\Lambda_k', kind: 'certified' },
        ],
        rows: runs.map(({ nodes, degree, constant }) => [nodes, degree, constant]),
      },
      plots: runs
        .filter(({ isPlotted }) => isPlotted)
        .map(({ nodes, constant }) => ({
          caption: `The Lebesgue function of ${nodes} nodes`,
          kind: 'estimate',
          draw: () => plotLebesgueFunction(constant),
        })),
      commands: runs.map(({ nodes, degree, isPlotted }) =>
        commandLine(['lebesgue', nodes], { degree, plot: isPlotted ? `${nodes}.svg` : undefined }),
      ),
    },
  ];
};

const RUNGE = { u: '1/(1+25*x^2)', degree: [8, 16, 24, 32, 40] };

const analyticFunctions = interpolationRecipe({
  title: 'Section 3.1.2: exponential convergence',
  text:
    "Runge's function $1/(1 + 25x^2)$ is analytic inside the ellipse with " +
    '$\\rho = (1 + \\sqrt{26})/5 \\approx 1.22$. The rate is the factor by which an error falls per ' +
    'degree: it tends to $\\rho$ at Lobatto points, while equispaced interpolation diverges.',
  isExponential: true,
  cases: {
    equispaced: { operator: 'equispaced', ...RUNGE },
    Lobatto: { operator: 'lobatto', ...RUNGE },
  },
});

const geometricMesh = interpolationRecipe({
  title: 'Theorem 3.13: the geometric mesh',
  text:
    'With $n$ geometric layers and degrees that rise away from the singularity, the errors for ' +
    '$u = x^{2/3}$ on $(0, 1)$ fall exponentially. The rate is the factor per layer.',
  isExponential: true,
  cases: { hp: { operator: 'hp', u: 'x^(2/3)', n: [2, 4, 6, 8, 10] } },
});

const endpointSingularity = interpolationRecipe({
  title: 'Example 3.15: twice the order at an end point',
  text:
    'The $L^2$ projection of $(1 + x)^\\alpha$ has the order $2\\alpha + 1$ in the degree $k$, twice ' +
    'that of the h-version. Here $\\alpha = 3/4$.',
  cases: { Legendre: { operator: 'legendre', u: '(1+x)^(3/4)', degree: [8, 16, 32, 64] } },
});

const markovConstants: Recipe = (progress) => {
  const [degrees, digits] = [[1, 2, 4, 8, 16, 32, 64], 10];
  const constantOf = (degree: number): Entry =>
    inverseEstimate({ estimate: 'markov', degree, digits, progress }).constant;
  return [
    {
      title: 'The inverse estimate (3.33)',
      text: "The least $C$ with $\\|v'\\|_0 \\le C k^2 \\|v\\|_0$ on $(-1, 1)$ for all $v$ of degree $k$.",
      table: {
        columns: [symbol('k'), { ...symbol('C'), kind: 'certified' }],
        rows: degrees.map((degree) => [degree, constantOf(degree)]),
      },
      commands: [commandLine(['inverse', 'markov'], { degree: degrees, digits })],
    },
  ];
};

export const RECIPES: readonly Recipe[] = [
  quasiInterpolation,
  gradedMeshes,
  lebesgueConstants,
  analyticFunctions,
  geometricMesh,
  endpointSingularity,
  markovConstants,
];
