import { InputError } from '../../../symbolic/base/errors.js';
import { chooseName } from '../../../symbolic/base/names.js';
import { parseInteger } from '../../../symbolic/expression/arguments.js';
import {
  DEFAULT_TOLERANCES,
  encloseError,
  encloseValue,
  type CertifiedBound,
} from '../../bounds/certified.js';
import { fujitaError } from '../../bounds/fujita/error.js';
import {
  DEFAULT_DEGREE,
  fujitaValue,
  TRIAL_NAMES,
  type FujitaOptions,
} from '../../bounds/fujita/value.js';
import { requirePlanarTriangles } from '../../bounds/proof/geometry/triangle-mesh.js';
import { readNodalValues } from '../../bounds/view/nodal-values.js';
import { summarise, type BoundResult } from '../../bounds/view/summary.js';
import type { Mesh } from '../../mesh/mesh.js';
import type { CommandDefinition, Context } from '../command.js';
import {
  chooseMesh,
  declareMeshOptions,
  meshFlagsGiven,
  type MeshOptions,
} from '../mesh-option.js';
import { forbid } from '../usage.js';

const METHODS = ['certified', 'fujita'] as const;
const ERROR_FLAGS = ['region', 'values', 'variable', 'decimal', 'refine'] as const;
const FUJITA_FLAGS = ['psi0', 'trial', 'degree', 'refine'] as const;

type Flag =
  | keyof MeshOptions
  | (typeof ERROR_FLAGS | typeof FUJITA_FLAGS)[number]
  | 'at'
  | 'polygon'
  | 'method'
  | 'tol';

type Options = Partial<Record<Flag, string>> & { f: string };

function asksForMesh(options: Options): boolean {
  return meshFlagsGiven(options).length > 0 || (options.n ?? options.dim) !== undefined;
}

async function loadMesh(options: Options, context: Context): Promise<Mesh> {
  const { family, n } = await chooseMesh(options, context, { mesh: 'kuhn', n: 8 });
  requirePlanarTriangles(family, family.size(n).cells);
  const mesh = family.build(n);
  if (mesh.isRounded)
    context.warn('the mesh has been rounded, and the result is for the rounded one');
  return mesh;
}

async function loadValues(
  options: Options,
  mesh: Mesh,
  context: Context,
): Promise<number[] | undefined> {
  const { values: file, variable, decimal: mark } = options;
  if (file === undefined)
    return void forbid(options, ['variable', 'decimal'], 'goes with --values');
  const decimal =
    mark === undefined ? mark : chooseName('decimal mark', mark, ['point', 'comma'] as const);
  const origin = file === '-' ? 'standard input' : file;
  const read = readNodalValues(await context.read(file), origin, mesh, { variable, decimal });
  for (const warning of read.warnings) context.warn(warning);
  return read.values;
}

function fujitaOptions({ psi0, trial, degree }: Options): FujitaOptions {
  return {
    psi0,
    trial,
    degree: degree === undefined ? degree : parseInteger(degree, '--degree', { min: 0 }),
  };
}

/** Only a tolerance that the user has asked for makes the status 3. */
function statusOf({ toleranceReached }: CertifiedBound, { tol }: Options, context: Context): 0 | 3 {
  if (toleranceReached) return 0;
  const miss =
    tol === undefined
      ? 'wider than the default aims for; with --tol it refines further'
      : 'the tolerance was not reached';
  context.warn(`the bound is true, but ${miss}`);
  return tol === undefined ? 0 : 3;
}

async function findValue(
  at: string,
  isFujita: boolean,
  options: Options,
  context: Context,
): Promise<BoundResult> {
  forbid(options, ERROR_FLAGS, 'is for the error on a mesh, and does not go with --at');
  const hasMesh = asksForMesh(options);
  if (hasMesh) forbid(options, ['polygon'], 'does not go with a mesh');
  const mesh = hasMesh ? await loadMesh(options, context) : undefined;
  const problem = { f: options.f, at, polygon: options.polygon, mesh, progress: context.progress };
  if (isFujita) return fujitaValue({ ...problem, ...fujitaOptions(options) });
  return encloseValue({ ...problem, tolerance: options.tol });
}

async function findError(
  isFujita: boolean,
  options: Options,
  context: Context,
): Promise<BoundResult> {
  forbid(options, ['polygon'], 'goes with --at; the error is bounded on the domain of --mesh');
  if (!asksForMesh(options)) {
    throw new InputError(
      'usage',
      'give --at POINT for a value, or --mesh MESH for the error on it',
    );
  }
  if (options.mesh === '-' && options.values === '-') {
    throw new InputError('usage', 'only one of --mesh and --values can come from standard input');
  }
  const mesh = await loadMesh(options, context);
  const values = await loadValues(options, mesh, context);
  const { f, region, tol: tolerance } = options;
  const problem = { f, mesh, values, region, progress: context.progress };
  if (!isFujita) return encloseError({ ...problem, tolerance });
  const refine = parseInteger(options.refine ?? '1', '--refine', { min: 1 });
  return fujitaError({ ...problem, ...fujitaOptions(options), refine });
}

export const command: CommandDefinition<Options> = {
  details:
    'The problem is -Laplace u = f on a polygon, with u = 0 on its boundary. With --at, the ' +
    'result encloses u there. Otherwise it encloses the largest |u - u_h|, where u_h is the P1 ' +
    'solution on --mesh, or has the nodal values in --values. The default method is certified on ' +
    "any polygon. Fujita's method, from Galindo's thesis, gives estimates on convex ones. " +
    'Nodal values go by ascending node tag for a file, and row by row with x running fastest for ' +
    'a generated mesh; `exactfem mesh --format csv` lists the vertices in that order.',
  examples: [
    'exactfem bound --f 1 --at 1/2,1/2',
    'exactfem bound --f "exp(x*y)" --polygon "0,0 1,0 1/2,sqrt(3)/2" --at 1/2,1/4',
    'exactfem bound --f 1 --mesh kuhn --n 8 --region "0,0 1/2,0 1/2,1/2"',
    'echo 0 0 0 0 0.0625 0 0 0 0 | exactfem bound --f 1 --mesh kuhn --n 2 --values -',
    'exactfem bound --f 1 --at 1/2,1/2 --method fujita --degree 4',
  ],
  declare(command) {
    const { value, error } = DEFAULT_TOLERANCES;
    command
      .requiredOption('--f <expression>', 'the right-hand side, in x and y')
      .option('--at <point>', 'enclose the solution at this point')
      .option('--polygon <points>', 'with --at: the domain (default: the unit square)');
    declareMeshOptions(command);
    command
      .option('--region <points>', 'bound the error on this polygon only')
      .option('--values <file>', 'your own u_h: a value for each vertex; - for standard input')
      .option('--variable <name>', 'which table of an Octave or JSON file')
      .option('--decimal <mark>', 'point or comma, if the file leaves it open')
      .option('--method <name>', `${METHODS.join(' or ')} (default: certified)`)
      .option(
        '--tol <share>',
        `relative width (default: ${value} for a value, ${error} for an error)`,
      )
      .option(
        '--psi0 <field>',
        'fujita: two functions with -div psi0 = f (default: derived from f)',
      )
      .option('--trial <name>', `fujita: ${TRIAL_NAMES.join(' or ')} trial functions`)
      .option(
        '--degree <k>',
        `fujita: of the polynomial trial functions (default: ${DEFAULT_DEGREE})`,
      )
      .option('--refine <m>', 'fujita: cut each triangle of the region into m^2');
  },
  async run(_, options, context) {
    const isFujita = chooseName('method', options.method ?? 'certified', METHODS) === 'fujita';
    if (isFujita) forbid(options, ['tol'], "is for the certified method; Fujita's takes --degree");
    else forbid(options, FUJITA_FLAGS, 'goes with --method fujita');
    const result = await (options.at === undefined
      ? findError(isFujita, options, context)
      : findValue(options.at, isFujita, options, context));
    const status = 'toleranceReached' in result ? statusOf(result, options, context) : 0;
    return { json: () => result, text: () => summarise(result), status };
  },
};
