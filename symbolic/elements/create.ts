import { InputError, LimitError } from '../base/errors.js';
import { formatCount } from '../base/limits.js';
import type { Matrix } from '../algebra/matrices/matrix.js';
import { chooseName } from '../base/names.js';
import type { Progress } from '../base/progress.js';
import {
  requireCoordinates,
  requireNoCoordinates,
  toFunction,
  type Cell,
  type Exact,
} from '../cells/cell.js';
import { arrange, chooseNumbering, type Numbering } from '../cells/numbering.js';
import type { ReferenceCell } from '../cells/reference-cell.js';
import { requireShortExpansion } from './expansion-size.js';
import { argyris } from './families/argyris.js';
import { bernstein } from './families/bernstein.js';
import { crouzeixRaviart } from './families/crouzeix-raviart.js';
import { dubiner } from './families/dubiner.js';
import { fujinoMorley } from './families/fujino-morley.js';
import { hermite } from './families/hermite.js';
import { lagrange } from './families/lagrange.js';
import { morley } from './families/morley.js';
import { nedelec } from './families/nedelec.js';
import { raviartThomas } from './families/raviart-thomas.js';
import { serendipity } from './families/serendipity.js';
import type { Family } from './family.js';
import type { Normals } from './functional.js';
import { deriveElement, type Element } from './triple.js';

export const FAMILIES = {
  lagrange,
  bernstein,
  dubiner,
  serendipity,
  'crouzeix-raviart': crouzeixRaviart,
  hermite,
  morley,
  'fujino-morley': fujinoMorley,
  argyris,
  nedelec,
  'raviart-thomas': raviartThomas,
} as const satisfies Record<string, Family>;

export type FamilyName = keyof typeof FAMILIES;

export const FAMILY_NAMES = Object.keys(FAMILIES) as FamilyName[];

export const ELEMENT_LIMITS = {
  degree: 100,
  /** Basis functions of one element. */
  size: 1000,
  /** The same, if vertices or nodes are irrational or symbolic. */
  symbolicSize: 200,
} as const;

export interface ElementOptions<T> {
  /** By default the family's fixed degree, or the one that fits `nodes`, or else 1. */
  readonly degree?: number;
  /** For `lagrange`: points that replace the equally spaced nodes, and keep their order. */
  readonly nodes?: Matrix<T>;
  /** For `lagrange`: the coordinates that replace 0, 1 / degree, ..., 1 along each axis. */
  readonly steps?: readonly T[];
  /** For `morley` and `argyris`; `unit` by default. */
  readonly normals?: Normals;
  /** `basix` by default. */
  readonly numbering?: string;
  readonly progress?: Progress;
}

export interface FamilyElement<T extends Exact> extends Element<T> {
  readonly family: FamilyName;
  readonly degree: number;
  readonly numbering: Numbering;
}

function chooseFamily(typed: string): FamilyName {
  return chooseName('family', typed.normalize('NFD').replace(/\p{M}/gu, ''), FAMILY_NAMES);
}

function requireCell(name: FamilyName, cell: ReferenceCell): void {
  const { cells } = FAMILIES[name];
  if (cells.some((kind) => kind === cell.shape || kind === cell.name)) return;
  const places = cells.map((kind) => (kind === 'simplex' ? 'simplices' : `${kind}s`)).join(' and ');
  throw new InputError('cell', `${name} is defined on ${places}, not on the ${cell.name}`);
}

function requireOption(name: FamilyName, option: 'nodes' | 'normals'): void {
  const takers = FAMILY_NAMES.filter((other) => FAMILIES[other].takes?.includes(option));
  if (takers.includes(name)) return;
  throw new InputError(option, `${name} takes no ${option}; they are for ${takers.join(' and ')}`);
}

function degreeOfNodes(cell: ReferenceCell, count: number): number {
  let degree = 0;
  while (lagrange.size(cell, degree) < count) degree++;
  if (lagrange.size(cell, degree) === count) return degree;
  const nearest = [degree - 1, degree].filter((k) => k >= 0);
  const needs = nearest.map((k) => `degree ${k} needs ${lagrange.size(cell, k)}`).join(', ');
  throw new InputError('nodes', `${count} nodes fit no degree on the ${cell.name}: ${needs}`);
}

function chooseDegree(name: FamilyName, wanted: number | undefined): number {
  const { degree } = FAMILIES[name];
  if (typeof degree === 'number') {
    if (wanted === undefined || wanted === degree) return degree;
    throw new InputError('degree', `${name} has degree ${degree}, not ${wanted}`);
  }
  if (wanted === undefined) return 1;
  if (Number.isInteger(wanted) && wanted >= degree.from) return wanted;
  throw new InputError(
    'degree',
    `${name} needs a whole degree from ${degree.from} up, not ${wanted}`,
  );
}

export function requireElementSize(what: string, size: number, points: Matrix<Exact>): void {
  const isSymbolic = points.flat().some((value) => toFunction(value).variables.length > 0);
  const limit = isSymbolic ? ELEMENT_LIMITS.symbolicSize : ELEMENT_LIMITS.size;
  if (size <= limit) return;
  const setting = isSymbolic ? ' with irrational or symbolic coordinates' : '';
  throw new LimitError(
    `${what} has ${formatCount(size)} basis functions; the limit${setting} is ${formatCount(limit)}`,
  );
}

export function requireElementDegree(degree: number): void {
  if (degree <= ELEMENT_LIMITS.degree) return;
  throw new LimitError(`the degree is ${degree}; the limit is ${ELEMENT_LIMITS.degree}`);
}

/**
 * Derives an element of a named family.
 *
 * @example massMatrix(createElement('lagrange', createCell('triangle'), { degree: 2 }).basis)
 */
export function createElement<T extends Exact>(
  family: string,
  cell: Cell<T>,
  options: ElementOptions<T> = {},
): FamilyElement<T> {
  const name = chooseFamily(family);
  const { nodes, steps, normals = 'unit', progress } = options;
  const numbering = chooseNumbering(options.numbering);
  requireCell(name, cell);
  for (const option of ['nodes', 'normals'] as const) {
    if (options[option] !== undefined) requireOption(name, option);
  }
  if (steps) requireOption(name, 'nodes');
  if (nodes) {
    if (numbering !== 'basix') {
      throw new InputError('numbering', 'given nodes keep their order, so they take no numbering');
    }
    requireCoordinates('node', nodes, cell.dimension);
    requireNoCoordinates('a node', nodes, cell.dimension);
  }
  const degree = chooseDegree(name, options.degree ?? (nodes && degreeOfNodes(cell, nodes.length)));
  requireElementDegree(degree);
  const size = FAMILIES[name].size(cell, degree);
  const points = [...cell.vertices, ...(nodes ?? []), steps ?? []];
  requireElementSize(`${name} of degree ${degree} on the ${cell.name}`, size, points);
  // Normal derivatives bring the symbols of the vertices into the derivation itself.
  if (FAMILIES[name].takes?.includes('normals')) requireShortExpansion(cell, degree, size);
  const { space, dofs } = FAMILIES[name].define(cell, { degree, nodes, steps, normals, numbering });
  const triple = { space, dofs: arrange(dofs, numbering, cell, degree) };
  return { family: name, degree, numbering, ...deriveElement(triple, progress) };
}
