import fs from 'node:fs';
import { expect } from 'chai';
import { readGmsh } from '../../../../lib/formats/mesh/gmsh/read.js';
import { writeGmsh } from '../../../../lib/formats/mesh/gmsh/write.js';
import { facetsOf } from '../../../../lib/mesh/topology.js';
import { describeError, InputError } from '../../../../symbolic/base/errors.js';
import {
  cellTexts,
  exactVolume,
  fixtureMesh,
  fixturePath,
  generated,
  MESH_FIXTURES,
} from '../../../support/meshes.js';

const L_SHAPES = fs.readdirSync(MESH_FIXTURES).filter((name) => /^lshape.*msh$/.test(name));
const HALVES = ['0,0 0,1 1,1', '0,0 1,0 1,1'];
const CORNERS = ['1 0 0 0', '2 1 0 0', '3 1 1 0', '4 0 1 0'];

function file(nodes: string[], elements: string[]) {
  const section = (name: string, rows: string[]) => [
    `$${name}`,
    rows.length,
    ...rows,
    `$End${name}`,
  ];
  const lines = [
    '$MeshFormat',
    '2.2 0 8',
    '$EndMeshFormat',
    ...section('Nodes', nodes),
    ...section('Elements', elements),
  ];
  return `${lines.join('\n')}\n`;
}

const SQUARE = file(CORNERS, ['1 2 0 1 2 3', '2 2 0 1 3 4']);

function refusal(content: string | Uint8Array) {
  try {
    readGmsh(content, 'a.msh');
  } catch (error) {
    if (error instanceof InputError) return describeError(error);
    throw error;
  }
  return expect.fail('the file was accepted');
}

describe('reading Gmsh files', () => {
  it('finds the same L-shape in all eight forms', () => {
    expect(L_SHAPES).to.have.length(8);
    const reference = fixtureMesh('lshape-2.2.msh');
    for (const name of L_SHAPES) {
      const mesh = fixtureMesh(name);
      expect([mesh.vertexCount, mesh.cellCount, exactVolume(mesh)], name).to.eql([80, 126, '3']);
      expect(mesh.cells, name).to.eql(reference.cells);
      mesh.coordinates.forEach((x, i) => expect(x).to.be.closeTo(reference.coordinates[i], 1e-15));
    }
  });

  it('reads tetrahedra', () => {
    const mesh = fixtureMesh('cube-4.1.msh');
    expect([mesh.vertexCount, mesh.cellCount, exactVolume(mesh)]).to.eql([339, 1125, '1']);
  });

  for (const [name, vertices, cells, boundary] of [
    ['skew-quadrilaterals-2.2-order3.msh', 9, 4, 8],
    ['skew-hexahedra-4.1-order3.msh', 18, 4, 16],
    ['skew-tetrahedra-4.1-order3.msh', 18, 24, 32],
  ] as const) {
    it(`reads ${name} by its corners`, () => {
      const mesh = fixtureMesh(name);
      expect([mesh.vertexCount, mesh.cellCount, facetsOf(mesh).boundary.length]).to.eql([
        vertices,
        cells,
        boundary,
      ]);
    });
  }

  it('takes gaps in the tags, unused nodes and either orientation', () => {
    const nodes = ['900000000000 1 1 0', '7 0 0 0', '50 5 5 5', '12 1 0 0', '13 0 1 0'];
    const mesh = readGmsh(file(nodes, ['4 2 0 7 12 900000000000', '9 2 2 1 1 7 13 900000000000']));
    expect(cellTexts(mesh)).to.eql(HALVES);
    expect(mesh.tags).to.eql({ vertices: [7, 12, 13, 900000000000], cells: [4, 9] });
  });

  it('takes a file however it was saved', () => {
    const forms = [
      SQUARE.replaceAll('\n', '\r\n'),
      `\ufeff${SQUARE.replaceAll(' ', '\t').replaceAll('\n', ' \n\n').trimEnd()}`,
      Buffer.from(`\ufeff${SQUARE}`, 'utf16le'),
      SQUARE.replace('3 1 1 0', '3 1.0D+00 +.1E1 -0'),
      `$Comments\nby hand\n$EndComments\n${SQUARE}$NodeData\n1\n"$Nodes"\n$EndNodeData\n`,
    ];
    for (const form of forms) expect(cellTexts(readGmsh(form))).to.eql(HALVES);
  });

  it('takes big-endian binary data', () => {
    const ints = (...values: number[]) => Buffer.from(Int32Array.from(values).buffer).swap32();
    const node = (tag: number, x: number) => [
      ints(tag),
      Buffer.from(Float64Array.of(x, 0, 0).buffer).swap64(),
    ];
    const parts = [
      ...['$MeshFormat\n2.2 1 8\n', ints(1), '\n$EndMeshFormat\n'],
      ...['$Nodes\n2\n', ...node(1, 0.5), ...node(2, 2), '\n$EndNodes\n'],
      ...['$Elements\n1\n', ints(1, 1, 0, 1, 1, 2), '\n$EndElements\n'],
    ];
    expect(cellTexts(readGmsh(Buffer.concat(parts.map((part) => Buffer.from(part)))))).to.eql([
      '1/2 2',
    ]);
  });

  it('says that a file is truncated, wherever it is cut', () => {
    for (const name of L_SHAPES) {
      const bytes = fs.readFileSync(fixturePath(name));
      for (let length = 41; length < bytes.length - 1; length += 197) {
        expect(refusal(bytes.subarray(0, length)), `${name} at ${length}`).to.match(
          /^a\.msh.*truncated/,
        );
      }
    }
    expect(refusal(SQUARE.slice(0, 58))).to.match(/^a\.msh:7:\d+: .* ends inside \$Nodes/);
  });

  it('names the place of a fault', () => {
    const cases: [string | Uint8Array, RegExp][] = [
      ['Point(1) = {0,0,0};', /not a Gmsh mesh/],
      ['', /a.msh is empty/],
      [SQUARE.replace('2.2', '4'), /^a\.msh:2:1: the format "4 0 8" is not supported/],
      [SQUARE.replace('2 1 0 0', '2 1,0 0 0'), /^a\.msh:7:3: expected a number, but found "1,0"/],
      [SQUARE.replace('\n4\n', '\n4000000000\n'), /^a\.msh:10:1: .* fewer numbers/],
      [SQUARE.replace('\n4\n', '\n3\n'), /^a\.msh:9:1: expected \$EndNodes/],
      [file(CORNERS, ['5 999 0 1 2 3']), /^a\.msh:13:3: .* type 999/],
      [file(CORNERS, ['5 2 0 1 2 8']), /element 5 lists node 8/],
      [file([...CORNERS, '2 3 3 0'], ['5 2 0 1 2 3']), /node 2 is defined twice/],
      [
        file([...CORNERS, '5 2 0 0'], ['1 2 0 1 2 3', '6 2 0 1 2 5']),
        /cell 6 with .*\(2, 0\) is flat/,
      ],
      [
        file([...CORNERS, '5 2 0 0'], ['1 3 0 1 2 3 4', '6 2 0 2 3 5']),
        /element 6 is a triangle; mixed/,
      ],
      [file([...CORNERS, '5 2 0 1'], ['1 2 0 1 2 3', '6 2 0 2 3 5']), /node 5 is at \(2, 0, 1\)/],
      [file(CORNERS, ['1 1 0 1 2', '2 1 0 2 3']), /Physical Surface/],
      [fs.readFileSync(fixturePath('skew-prisms-4.1.msh')), /element \d+ is a prism/],
      [fs.readFileSync(fixturePath('disc-4.1-order2.msh')), /cell \d+ .* is curved at node \d+/],
    ];
    for (const [content, message] of cases) expect(refusal(content)).to.match(message);
  });

  it('tells a side that bends inwards from one whose middle node has only slid', () => {
    const triangle = (middle: string) =>
      file(
        ['1 0 0 0', '2 1 0 0', '3 0 1 0', `4 ${middle} 0`, '5 .5 .5 0', '6 0 .5 0'],
        ['1 9 0 1 2 3 4 5 6'],
      );
    expect(readGmsh(triangle('0.25 0')).vertexCount).to.equal(3);
    expect(refusal(triangle('0.5 0.001'))).to.include('curved at node 4');
  });

  it('reads back what it writes', () => {
    for (const [name, d] of [
      ['kuhn', 1],
      ['chevron', 2],
      ['grid', 3],
      ['li', 3],
    ] as const) {
      const mesh = generated(name, d, 4);
      const read = readGmsh(writeGmsh(mesh));
      expect([read.coordinates, read.cells]).to.eql([mesh.coordinates, mesh.cells]);
    }
  });
});
