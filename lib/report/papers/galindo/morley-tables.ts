import { estimateConstant } from '../../../constants/morley/estimate.js';
import { polynomialLowerBound } from '../../../constants/polynomial-bound.js';
import { commandLine } from '../../command-line.js';
import type { Recipe } from '../../model.js';
import { printedAndOurs, symbol } from '../columns.js';
import { ANGLE, angleName } from './angles.js';
import { TABLES_3 } from './printed.js';

const toLambda = (constant: number | null): number | null => constant && constant ** -2;

/** Tables 3.1 and 3.2, by the algorithm of the thesis on its own meshes. */
export const morleyTables: Recipe = (progress) => {
  const degrees = new Map(TABLES_3.map(({ theta, degree }) => [theta, degree]));
  const lowerBounds = new Map(
    [...degrees].map(([theta, degree]) => [
      theta,
      polynomialLowerBound({ theta }, { degree, progress }).lower,
    ]),
  );
  const runs = TABLES_3.map((printed) => {
    const { theta, subdivisions } = printed;
    const ours = estimateConstant({ theta }, { subdivisions, progress });
    return { printed, ours, place: [angleName(theta), subdivisions] };
  });
  const commands = TABLES_3.map(({ theta, subdivisions }) =>
    commandLine(['constant'], { theta, subdivisions }),
  );
  return [
    {
      title: 'Table 3.1: lower bounds of λ',
      text:
        'The triangle has two edges of length 1 at the angle $\\theta$, and the mesh size is $1/N$. ' +
        'The code of the thesis flips the signs of the edge unknowns on downward triangles in the ' +
        'matrix $A$, but not in $B$. We flip them in both, which never lowers $\\lambda_{h,B}$ here: the ' +
        'printed bounds stay true, but are loose. The commands give each bound as ' +
        '$C = \\lambda^{-1/2}$, and take the constant of Theorem 3.2.1 at the largest angle.',
      table: {
        columns: [
          ANGLE,
          symbol('N'),
          ...printedAndOurs('lambda_hB', '\\lambda_{h,B}', 'estimate'),
          ...printedAndOurs('by Theorem 3.2.1', '\\text{Thm. 3.2.1}', 'estimate'),
          ...printedAndOurs('by Corollary 3.2.6', '\\text{Cor. 3.2.6}', 'estimate'),
        ],
        rows: runs.map(({ printed, ours, place }) => [
          ...place,
          ...[printed.lambdaB, ours.lambdaB],
          ...[printed.byTheorem, toLambda(ours.estimateByTheorem)],
          ...[printed.byCorollary, toLambda(ours.estimate)],
        ]),
      },
      commands,
    },
    {
      title: 'Table 3.2: bounds of the maximum-norm constant',
      text:
        'The upper bound of $C^L(1, \\theta)$ is that of Corollary 3.2.6, with $\\lambda_{h,B}$ from ' +
        'Table 3.1. For the lower bound the thesis fits a polynomial of degree $d$ to the discrete ' +
        'minimiser. We take the best polynomial of that degree, which needs no mesh.',
      table: {
        columns: [
          ANGLE,
          symbol('N'),
          symbol('d'),
          ...printedAndOurs('lower bound', 'C^L_{lb}', 'certified'),
          ...printedAndOurs('upper bound', 'C^L_{ub}', 'estimate'),
        ],
        rows: runs.map(({ printed, ours, place }) => [
          ...place,
          printed.degree,
          ...[printed.lower, lowerBounds.get(printed.theta) ?? null],
          ...[printed.upper, ours.estimate],
        ]),
      },
      commands: [
        ...[...degrees].map(([theta, degree]) => commandLine(['constant'], { theta, degree })),
        ...commands,
      ],
    },
  ];
};
