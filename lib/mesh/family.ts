import { InputError } from '../../symbolic/base/errors.js';
import { chooseName } from '../../symbolic/base/names.js';
import { toNumber, toPoint, type Point, type Real } from '../numeric/real.js';
import { affineImage, readMap, type MapOptions } from './affine-image.js';
import { grid, kuhn, lshape } from './generators/cubes.js';
import { li } from './generators/li.js';
import { chevron, crisscross, trapezoid } from './generators/planar.js';
import { tile } from './generators/tiling.js';
import { gradeMesh, type Grading } from './grading.js';
import {
  requireDimension,
  requireMeshFits,
  type CellShape,
  type Mesh,
  type MeshSize,
} from './mesh.js';
import { subdivide, subdividedSize } from './subdivide.js';

const GENERATORS = { kuhn, li, grid, chevron, crisscross, lshape, trapezoid };

export type MeshName = keyof typeof GENERATORS;

export const MESH_NAMES = Object.keys(GENERATORS) as MeshName[];

/** Meshes of one domain with ever more subdivisions n, built on demand. */
export interface MeshFamily {
  /** Undefined for the subdivisions of a given mesh. */
  readonly name?: MeshName;
  readonly dimension: number;
  readonly shape: CellShape;
  /** The size without building. Fails if the mesh would pass `MESH_LIMITS`. */
  size(n: number): MeshSize;
  build(n: number): Mesh;
}

export interface MeshFamilyOptions extends MapOptions {
  /** 2 if left out, or that of the given mesh. */
  readonly dimension?: number;
  /** μ in (0, 1]: grades the mesh by r ↦ r^(1/μ), before any map. */
  readonly grading?: Real;
  /** The centre of the grading; the origin if left out. */
  readonly towards?: Point;
}

function readGrading({ grading, towards }: MeshFamilyOptions): Grading | undefined {
  if (grading === undefined) {
    if (towards !== undefined) throw new InputError('usage', '--towards needs --grading');
    return undefined;
  }
  const centre = towards === undefined ? undefined : toPoint(towards, '--towards');
  return {
    mu: toNumber(grading, '--grading'),
    centre: centre?.map((coordinate) => toNumber(coordinate, '--towards')),
  };
}

export function requireSameDimension(actual: number, asked = actual): void {
  if (asked !== actual) throw new InputError('mesh', `the mesh is ${actual}D, not ${asked}D`);
}

function generatedFamily(typed: string, dimension = 2): MeshFamily {
  const name = chooseName('mesh', typed, MESH_NAMES);
  const generator = GENERATORS[name];
  requireDimension(dimension);
  const [least, most] = generator.dimensions;
  if (dimension < least || dimension > most) {
    const needed = least === most ? least : `${least} or more`;
    throw new InputError('mesh', `the ${name} mesh needs ${needed} dimensions, not ${dimension}`);
  }
  return {
    name,
    dimension,
    shape: generator.shape,
    size: (n) => generator.size(dimension, n),
    build: (n) => tile(generator, dimension, n),
  };
}

function subdividedFamily(mesh: Mesh, dimension = mesh.dimension): MeshFamily {
  requireSameDimension(mesh.dimension, dimension);
  return {
    dimension,
    shape: mesh.shape,
    size: (n) => subdividedSize(mesh, n),
    build: (n) => subdivide(mesh, n),
  };
}

/**
 * The meshes of one of `MESH_NAMES`, or the uniform subdivisions of a given mesh.
 *
 * @example meshFamily('kuhn', { dimension: 3 }).build(4).cellCount // 384
 */
export function meshFamily(source: string | Mesh, options: MeshFamilyOptions = {}): MeshFamily {
  const { dimension } = options;
  const plain =
    typeof source === 'string'
      ? generatedFamily(source, dimension)
      : subdividedFamily(source, dimension);
  const [grading, map] = [readGrading(options), readMap(options, plain.dimension)];
  function size(n: number): MeshSize {
    if (!Number.isInteger(n) || n < 1) {
      throw new InputError('mesh', `subdivisions must be a positive integer, not ${n}`);
    }
    const counts = plain.size(n);
    requireMeshFits(counts, plain.shape, plain.dimension);
    return counts;
  }
  function build(n: number): Mesh {
    size(n);
    const norm = plain.name ? GENERATORS[plain.name].gradingNorm : 'euclidean';
    const mesh = grading ? gradeMesh(plain.build(n), grading, norm) : plain.build(n);
    return map ? affineImage(mesh, map) : mesh;
  }
  return { ...plain, size, build };
}
