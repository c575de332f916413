import path from 'node:path';
import { InputError } from '../../../symbolic/base/errors.js';
import { chooseName } from '../../../symbolic/base/names.js';
import { DEFAULT_SUBDIVISIONS } from '../../fem/studies/inputs.js';
import { nedelecStudy } from '../../fem/studies/nedelec.js';
import { liStudy, poissonStudy, usualMesh, type PoissonStudy } from '../../fem/studies/poisson.js';
import {
  plotNedelecStudy,
  plotPoissonStudy,
  renderNedelecStudy,
  renderPoissonStudy,
} from '../../fem/view/tables.js';
import { chooseSolutionFormat, writeSolution } from '../../fem/view/solution.js';
import { STUDY_FORMATS } from '../../formats/table-output/study.js';
import type { CommandDefinition, Context, Outcome } from '../command.js';
import {
  chooseMeshes,
  declareMeshOptions,
  type ChosenMeshes,
  type MeshOptions,
} from '../mesh-option.js';

interface Options extends MeshOptions {
  readonly element?: string;
  readonly nodes?: string;
  readonly u?: string;
  readonly f?: string;
  readonly g?: string;
  readonly b?: string;
  readonly example?: string;
  readonly field?: string;
  readonly exact?: boolean;
  readonly solver?: string;
  readonly plot?: string;
  readonly solution?: string;
  readonly out?: string;
}

/** The flags that cannot go with each of these. */
const CONFLICTS: Partial<Record<keyof Options, readonly (keyof Options)[]>> = {
  example: ['u', 'f', 'g', 'b', 'field', 'grading', 'map', 'shear', 'shift'],
  field: ['u', 'f', 'g', 'element', 'nodes', 'exact', 'solver', 'solution'],
  u: ['f', 'g'],
};

function requireOneProblem(options: Options): void {
  for (const [flag, others] of Object.entries(CONFLICTS)) {
    const other = flag in options && others.find((name) => name in options);
    if (other) throw new InputError('usage', `--${flag} cannot go with --${other}`);
  }
  if ((options.u ?? options.f ?? options.example ?? options.field) !== undefined) return;
  throw new InputError('usage', 'give the right-hand side with --f, or the solution with --u');
}

function runStudy(
  options: Options,
  { family: mesh, subdivisions: n }: ChosenMeshes,
  { progress }: Context,
): PoissonStudy {
  const { example, u, f, g, b: B, element, nodes, exact, solver } = options;
  const settings = { n, element, nodes, exact, solver, progress };
  if (example === undefined) return poissonStudy({ ...settings, mesh, u, f, g, B });
  chooseName('example', example, ['li']);
  if (mesh.name !== 'li') throw new InputError('usage', "Li's example needs the li mesh");
  return liStudy({ ...settings, dimension: mesh.dimension });
}

async function solve(
  options: Options,
  meshes: ChosenMeshes,
  context: Context,
  picture?: string,
): Promise<Outcome> {
  const { plot, solution: file } = options;
  const { family, subdivisions } = meshes;
  const ending = file === undefined ? undefined : path.extname(file).slice(1);
  for (const format of [ending, picture]) {
    if (format !== undefined) chooseSolutionFormat(format, family.dimension);
  }
  if (plot !== undefined && options.f !== undefined && subdivisions.length < 2) {
    throw new InputError(
      'usage',
      '--plot shows convergence, which needs --u or a list for --n; --solution FILE.svg draws the solution',
    );
  }
  const study = runStudy(options, meshes, context);
  const { rows, warnings, solution } = study;
  warnings.forEach(context.warn);
  if (file !== undefined) await context.write(file, await writeSolution(solution, ending ?? ''));
  if (plot !== undefined) {
    const element = `${family.shape === 'cube' ? 'Q' : 'P'}${solution.degree}`;
    const title = `${element} on ${family.name ?? 'the given mesh'}, ${family.dimension}D`;
    await context.write(plot, await plotPoissonStudy(study, { title }));
  }
  return {
    json: () => ({ rows }),
    text: () =>
      picture ? writeSolution(solution, picture) : renderPoissonStudy(study, context.format),
  };
}

async function interpolateField(
  field: string,
  { b: B, plot }: Options,
  { family: mesh, subdivisions: n }: ChosenMeshes,
  context: Context,
): Promise<Outcome> {
  const study = nedelecStudy({ field, B, mesh, n, progress: context.progress });
  if (plot !== undefined) {
    await context.write(plot, await plotNedelecStudy(study, { title: 'Nédélec interpolation' }));
  }
  return { json: () => study, text: () => renderNedelecStudy(study, context.format) };
}

/** `vtu` or `svg` if the result is to be the solution itself, in place of the table. */
function pictureFormat({ out = '' }: Options, { format }: Context): string | undefined {
  const asked = format === 'text' ? path.extname(out).slice(1).toLowerCase() : format;
  return ['vtu', 'svg'].includes(asked) ? asked : undefined;
}

export const command: CommandDefinition<Options> = {
  details:
    'Solves -div(B grad u) = f with Dirichlet values, on each mesh of a list, and prints the ' +
    'errors with their observed orders. The mesh is kuhn (grid for Q elements) with n = 4,8,16 ' +
    'unless given. The formats vtu and svg write the last solution in place of the table.',
  examples: [
    'exactfem solve --mesh kuhn --n 4,8,16 --element P1 --u "sin(pi*x)*sin(pi*y)" --plot orders.svg',
    'exactfem solve --mesh grid --element Q3 --nodes lobatto --u "exp(x*y)"',
    'exactfem solve --mesh lshape --n 8 --element P2 --f 1 --solution u.vtu',
    'exactfem solve --dim 3 --n 2,4 --shear 1/2 --b "1+x^2" --u "x*y*z^2"',
    'exactfem solve --example li --n 1,2 --exact',
    'exactfem solve --field "sin(y),x*y"',
  ],
  formats: [...STUDY_FORMATS, 'vtu', 'svg'],
  declare(command) {
    declareMeshOptions(command);
    command
      .option(
        '--element <name>',
        'P1, P2, ... on simplices; Q1, Q2, ... on boxes (default: degree 1)',
      )
      .option('--nodes <family>', 'nodes of a Q element: equispaced (default) or lobatto')
      .option('--u <expression>', 'the solution, from which f and the boundary values follow')
      .option('--f <expression>', 'the right-hand side')
      .option('--g <expression>', 'boundary values, with --f (default: 0)')
      .option('--b <matrix>', 'B: one formula, or rows as in "2,x x,2" (default: 1)')
      .option('--example <name>', "li: Li's example, with his lower bound")
      .option(
        '--field <components>',
        'instead of solving, measure the Nédélec interpolant of a field',
      )
      .option('--exact', 'also solve in rationals, for polynomial data')
      .option('--solver <name>', 'auto (default), cholesky or cg')
      .option(
        '--plot <file>',
        'write a log-log plot of the errors, or of the energy changes, as SVG',
      )
      .option('--solution <file>', 'write the last solution as .vtu, .svg or .csv');
  },
  async run(_, options, context) {
    requireOneProblem(options);
    const mesh = options.example === undefined ? usualMesh(options.element) : 'li';
    const meshes = await chooseMeshes(options, context, { mesh, n: DEFAULT_SUBDIVISIONS });
    const picture = pictureFormat(options, context);
    if (options.field === undefined) return solve(options, meshes, context, picture);
    if (picture) throw new InputError('usage', `--field has no solution to write as ${picture}`);
    return interpolateField(options.field, options, meshes, context);
  },
};
