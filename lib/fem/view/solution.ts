import { InputError } from '../../../symbolic/base/errors.js';
import { chooseName, coordinateNames } from '../../../symbolic/base/names.js';
import type { Solution } from '../studies/solution.js';
import { recoverGradient } from '../superconvergence/recovery.js';
import { vertexPoint } from '../../mesh/mesh.js';
import { meshSvg } from '../../formats/mesh/svg.js';
import { writeVtu } from '../../formats/mesh/vtu.js';
import { curvePlot } from '../../formats/plot/curves.js';
import { toSvg, type PlotPoint } from '../../formats/plot/panel.js';

const MOST_DIMENSIONS = { vtu: 3, svg: 2, csv: Infinity } as const;

export type SolutionFormat = keyof typeof MOST_DIMENSIONS;

/** Fails unless the format can hold a solution in this many dimensions. */
export function chooseSolutionFormat(typed: string, dimension: number): SolutionFormat {
  const format = chooseName(
    'solution format',
    typed,
    Object.keys(MOST_DIMENSIONS) as SolutionFormat[],
  );
  const most = MOST_DIMENSIONS[format];
  if (dimension <= most) return format;
  throw new InputError(
    'mesh-format',
    `${format} holds at most ${most} dimensions, not ${dimension}; csv holds any`,
  );
}

function toVtu(solution: Solution): string {
  const { mesh, degree, values, errors } = solution;
  const { dimension } = mesh;
  const pointData: Record<string, Float64Array> = { u_h: values };
  if (errors) pointData.error = errors;
  const gradient = degree === 1 ? recoverGradient(mesh, values) : undefined;
  if (gradient) {
    pointData.recovered_gradient = new Float64Array(values.length * dimension).map(
      (_, entry) => gradient[entry % dimension][Math.floor(entry / dimension)],
    );
  }
  return writeVtu(solution.nodeMesh(), { pointData });
}

async function toPicture(solution: Solution): Promise<string> {
  const { mesh, coordinates, values } = solution;
  const title = 'Finite element solution';
  if (mesh.dimension === 2) return meshSvg(solution.nodeMesh(), { title, values });
  const points = Array.from(values, (value, node): PlotPoint => [coordinates[node], value]);
  return toSvg(
    await curvePlot({ title, xLabel: 'x', curves: [{ points: points.sort(([a], [b]) => a - b) }] }),
  );
}

function toNodeTable({ mesh, coordinates, values }: Solution): string {
  const nodes = { dimension: mesh.dimension, coordinates };
  const lines = Array.from(values, (value, node) => [...vertexPoint(nodes, node), value].join());
  return `${[...coordinateNames(nodes.dimension), 'u_h'].join()}\n${lines.join('\n')}\n`;
}

/**
 * A solution at all its nodes: `vtu` for ParaView, `svg` in one or two dimensions, or `csv`. Cells
 * of higher degree are split at their nodes.
 *
 * @example await writeSolution(poissonStudy({ f: 1, n: [8] }).solution, 'vtu')
 */
export async function writeSolution(solution: Solution, format: string): Promise<string> {
  const writers = { vtu: toVtu, svg: toPicture, csv: toNodeTable };
  return writers[chooseSolutionFormat(format, solution.mesh.dimension)](solution);
}
