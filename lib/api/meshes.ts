import * as gmsh from '../formats/mesh/gmsh/read.js';
import * as write from '../formats/mesh/write.js';
import * as create from '../mesh/create.js';
import * as family from '../mesh/family.js';
import * as inspect from '../mesh/inspect.js';
import * as snap from '../mesh/snap.js';
import type * as source from '../mesh/source.js';
import { either, list, options } from './check.js';
import { guard } from './guard.js';
import { offering, type Offering } from './names.js';
import {
  callback,
  content,
  mesh,
  number,
  oneOf,
  optionalText,
  point,
  points,
  real,
  text,
} from './values.js';

/** The name of a generator such as `kuhn`, a mesh to subdivide, or a family. */
export type MeshSource = Offering<source.MeshSource, family.MeshName>;

const CONDITIONS = { maxAngle: real, minAngle: real, maxAspect: real };

export const meshFamily = /* @__PURE__ */ guard(family.meshFamily, () => [
  offering<family.MeshName>(either(text, mesh)),
  options({
    dimension: number,
    grading: real,
    towards: point,
    map: points,
    shear: real,
    shift: point,
  }),
]);
export const createMesh = /* @__PURE__ */ guard(create.createMesh, () => [
  points,
  list(list(number)),
]);
export const snapMesh = /* @__PURE__ */ guard(snap.snapMesh, () => [mesh, real]);
export const inspectMesh = /* @__PURE__ */ guard(inspect.inspectMesh, () => [
  mesh,
  options({
    ...CONDITIONS,
    check: oneOf('check', ['face-to-face', 'uniform']),
    progress: callback,
  }),
]);
export const readGmsh = /* @__PURE__ */ guard(gmsh.readGmsh, () => [content, optionalText]);
export const writeMesh = /* @__PURE__ */ guard(
  write.writeMesh,
  () => [
    mesh,
    offering<(typeof write.MESH_FORMATS)[number]>(text),
    options(CONDITIONS, 'check progress'),
  ],
  'async',
);
