import type { Command } from 'commander';
import { InputError } from '../../symbolic/base/errors.js';
import {
  parseInteger,
  parseIntegerList,
  parsePoints,
} from '../../symbolic/expression/arguments.js';
import { readGmsh } from '../formats/mesh/gmsh/read.js';
import { checkFaceToFace } from '../mesh/checks/face-to-face.js';
import { findUngluedCells } from '../mesh/checks/gluing.js';
import { createMesh } from '../mesh/create.js';
import { MESH_NAMES, meshFamily, type MeshFamily } from '../mesh/family.js';
import type { Mesh } from '../mesh/mesh.js';
import { snapMesh } from '../mesh/snap.js';
import type { Context } from './command.js';

/** The flags of `declareMeshOptions`, as typed. */
export interface MeshOptions {
  readonly mesh?: string;
  readonly vertices?: string;
  readonly dim?: string;
  readonly n?: string;
  readonly snap?: string;
  readonly grading?: string;
  readonly towards?: string;
  readonly map?: string;
  readonly shear?: string;
  readonly shift?: string;
}

export function declareMeshOptions(command: Command): void {
  command
    .option('--mesh <mesh>', `${MESH_NAMES.join(', ')}, or a Gmsh file`)
    .option('--vertices <points>', 'a mesh of one cell, as in "0,0 1,0 0,1"')
    .option('--dim <d>', 'dimension of a generated mesh (default: 2)')
    .option('--n <n>', 'subdivisions per side, or per edge of a file')
    .option(
      '--snap <tolerance>',
      "replace a file's coordinates by the simplest fractions this near",
    )
    .option('--grading <mu>', 'grade the mesh by r -> r^(1/mu), with 0 < mu <= 1')
    .option('--towards <point>', 'centre of the grading (default: the origin)')
    .option('--map <rows>', 'apply a matrix to the mesh, as in "1,1/2 0,1"')
    .option('--shear <s>', 'add s times each coordinate to the one before it')
    .option('--shift <vector>', 'move the mesh, after --map or --shear');
}

/** The flags that were given and make sense only with a mesh. */
export function meshFlagsGiven(options: MeshOptions): string[] {
  const names = [
    'mesh',
    'vertices',
    'snap',
    'grading',
    'towards',
    'map',
    'shear',
    'shift',
  ] as const;
  return names.filter((name) => options[name] !== undefined).map((name) => `--${name}`);
}

function readCell(text: string): Mesh {
  const points = parsePoints(text, '--vertices');
  return createMesh(points, [[...points.keys()]]);
}

async function readNamed(typed: string, context: Context): Promise<string | Mesh> {
  const named = MESH_NAMES.find((name) => name === typed.toLowerCase().replace(/[-_ ]/g, ''));
  if (named) return named;
  const bytes = await context.read(typed).catch((error: unknown) => {
    // A bare word that is no file is a mistyped name, for which `meshFamily` has a suggestion.
    if (error instanceof InputError && !/[./\\]/.test(typed)) return undefined;
    throw error;
  });
  return bytes ? readGmsh(bytes, typed === '-' ? 'standard input' : typed) : typed;
}

/** Up to this size, the exact check of a simplicial file for overlaps costs about a second. */
const QUICKLY_CHECKED_CELLS = 20_000;

function prepareFileMesh(mesh: Mesh, { snap }: MeshOptions, context: Context): Mesh {
  const isQuick = mesh.shape === 'simplex' && mesh.cellCount <= QUICKLY_CHECKED_CELLS;
  const failure = findUngluedCells(mesh) ?? (isQuick ? checkFaceToFace(mesh).failure : undefined);
  if (failure) context.warn(`${failure}; facets without a neighbour count as boundary`);
  return snap === undefined ? mesh : snapMesh(mesh, snap);
}

async function readSource(
  options: MeshOptions,
  context: Context,
  fallback: string,
): Promise<string | Mesh> {
  if (options.vertices !== undefined && options.mesh !== undefined) {
    throw new InputError('usage', 'give a mesh or --vertices, not both');
  }
  if (options.vertices !== undefined) return readCell(options.vertices);
  const named = await readNamed(options.mesh ?? fallback, context);
  if (typeof named !== 'string') return prepareFileMesh(named, options, context);
  if (options.snap !== undefined) throw new InputError('usage', '--snap is for a mesh file');
  return named;
}

export interface ChosenMeshes {
  readonly family: MeshFamily;
  /** Each is known to pass `family.size`. */
  readonly subdivisions: number[];
}

/** The meshes that the flags ask for. Without `--n`, a file is taken as it is: n = 1. */
export async function chooseMeshes(
  options: MeshOptions,
  context: Context,
  defaults: { readonly mesh: string; readonly n: readonly number[] },
): Promise<ChosenMeshes> {
  const source = await readSource(options, context, defaults.mesh);
  const { dim, grading, towards, map, shear, shift } = options;
  const dimension = dim === undefined ? undefined : parseInteger(dim, '--dim', { min: 1 });
  const family = meshFamily(source, { dimension, grading, towards, map, shear, shift });
  const fallback = family.name === undefined ? [1] : [...defaults.n];
  const subdivisions =
    options.n === undefined ? fallback : parseIntegerList(options.n, '--n', { min: 1 });
  for (const n of subdivisions) family.size(n);
  return { family, subdivisions };
}

/** As `chooseMeshes`, for a command that takes one value of `--n`. */
export async function chooseMesh(
  options: MeshOptions,
  context: Context,
  defaults: { readonly mesh: string; readonly n: number },
): Promise<{ readonly family: MeshFamily; readonly n: number }> {
  const { family, subdivisions } = await chooseMeshes(options, context, {
    mesh: defaults.mesh,
    n: [defaults.n],
  });
  if (subdivisions.length !== 1) throw new InputError('usage', '--n takes one value here');
  return { family, n: subdivisions[0] };
}
