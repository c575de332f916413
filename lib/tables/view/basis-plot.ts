import { InputError, LimitError } from '../../../symbolic/base/errors.js';
import { mapMatrix, transpose } from '../../../symbolic/algebra/matrices/matrix.js';
import type { Rational } from '../../../symbolic/algebra/rationals/rational.js';
import {
  createCell,
  createSymbolicCell,
  toFunction,
  type Exact,
} from '../../../symbolic/cells/cell.js';
import { boxIndices, range } from '../../../symbolic/cells/multi-index.js';
import { referenceCell, type Shape } from '../../../symbolic/cells/reference-cell.js';
import { physicalBasis, tabulate, type Basis } from '../../../symbolic/elements/basis.js';
import { approximate } from '../../../symbolic/expression/enclose.js';
import type { DerivedBasis } from '../basis.js';
import { summariseDof } from '../dofs.js';
import { ExactNumbers } from '../numbers.js';
import type { ElementRequest } from '../request.js';
import { describeElement, withElement } from '../resolve.js';
import { exactValue, toDouble, toDoubleMatrix } from '../../numeric/handover.js';
import { dofMarks, fieldMarks, type DofPlace } from './basis-marks.js';
import type { Annotation } from '../../formats/plot/annotations.js';
import { contourPlot } from '../../formats/plot/contours.js';
import { curvePlot } from '../../formats/plot/curves.js';
import { toSvg, type Panel, type PlotPoint } from '../../formats/plot/panel.js';
import { sampleTriangles } from '../../formats/plot/surface.js';

export const MAX_PLOTTED_FUNCTIONS = 121;

const [CURVE_STEPS, SURFACE_STEPS, FIELD_STEPS] = [256, 32, 8];
const PANEL_WIDTH = 190;

/** The unit square in two halves, of which the first is the unit triangle. */
const HALVES: PlotPoint[][] = [
  [
    [0, 0],
    [1, 0],
    [0, 1],
  ],
  [
    [1, 1],
    [0, 1],
    [1, 0],
  ],
];

/** An element in floats. Its functions are evaluated exactly first, since monomials cancel badly. */
interface Picture {
  readonly title: string;
  readonly dofs: DofPlace[];
  /** The length of the shortest edge at the first vertex. */
  readonly size: number;
  /** From the reference cell to the cell. In one dimension, y stays zero. */
  place(point: readonly number[]): PlotPoint;
  /** At reference points, indexed by function, point and component. */
  values(points: readonly (readonly number[])[]): number[][][];
}

/** @param radicands Function i of `basis` is to be multiplied by the root of radicand i. */
function toPicture(
  { element, dofs }: Omit<DerivedBasis, 'functions'>,
  basis: Basis<Exact>,
  numbers: ExactNumbers,
  radicands: readonly (Exact | undefined)[] = [],
): Picture {
  if (dofs.length > MAX_PLOTTED_FUNCTIONS) {
    const message = `the plot has ${dofs.length} functions; the limit is ${MAX_PLOTTED_FUNCTIONS}`;
    throw new LimitError(message);
  }
  const near = (value: Exact, radicand?: Exact): Rational => {
    const [variable] = numbers.variablesOf(toFunction(value));
    if (variable) throw new InputError('plot', `a plot needs a value for ${variable}`);
    return approximate(numbers.write(value, radicand));
  };
  const toPoint = (vector: readonly Exact[]): PlotPoint => {
    const [x, y = 0] = vector.map((entry) => toDouble(near(entry)));
    return [x, y];
  };
  const readPoint = (vector: readonly string[]): PlotPoint =>
    toPoint(numbers.readPoints([vector], 'the basis')[0]);
  const { cell, monomials } = basis;
  const origin = toPoint(cell.fromReference.origin);
  const axes = transpose(cell.fromReference.jacobian).map(toPoint);
  const components = basis.components.map((rows) =>
    mapMatrix(rows, (entry, i) => near(entry, radicands[i])),
  );
  const onReference = { cell: createCell(cell), monomials, components };
  return {
    title: describeElement(element),
    dofs: dofs.map((dof) => ({
      at: readPoint(dof.point),
      span:
        dof.kind === 'moment' && dof.vertices.length === 2
          ? dof.vertices.map((v) => toPoint(cell.vertices[v]))
          : undefined,
      directions: (dof.directions ?? []).map(readPoint),
      component: dof.component && readPoint(dof.component),
    })),
    size: Math.min(...axes.map((axis) => Math.hypot(...axis))),
    place: (point) =>
      axes.reduce(([x, y], axis, k) => [x + point[k] * axis[0], y + point[k] * axis[1]], origin),
    values(points) {
      const table = toDoubleMatrix(
        tabulate(
          onReference,
          mapMatrix(points, (entry) => exactValue(entry)),
        ),
      );
      const width = components.length;
      return dofs.map((_, i) => table.map((row) => row.slice(i * width, (i + 1) * width)));
    },
  };
}

function pictureOfRequest(request: ElementRequest): Picture {
  return withElement(request, ({ element: { basis, dofs }, summary, numbers }) => {
    const described = {
      element: summary,
      dofs: dofs.map((dof) => summariseDof(dof, basis.cell, numbers)),
    };
    return toPicture(
      described,
      basis,
      numbers,
      dofs.map((dof) => dof.radicand),
    );
  });
}

function pictureOfBasis(derived: DerivedBasis): Picture {
  const numbers = new ExactNumbers();
  const vertices = numbers.readPoints(derived.element.vertices, 'the basis');
  const cell = createSymbolicCell(derived.element.cell, vertices, numbers.signOf);
  const functions = mapMatrix(derived.functions, (component) => numbers.read(component));
  return toPicture(derived, physicalBasis(cell, functions), numbers);
}

function curvePanels(picture: Picture): Promise<Panel>[] {
  const steps = range(CURVE_STEPS + 1).map((step) => [step / CURVE_STEPS]);
  return picture.values(steps).map((values, i) =>
    curvePlot({
      title: `φ${i}`,
      width: PANEL_WIDTH,
      curves: transpose(values).map((component) => ({
        points: component.map((value, k): PlotPoint => [picture.place(steps[k])[0], value]),
      })),
      annotations: dofMarks(picture.dofs, i),
    }),
  );
}

function contourPanels(picture: Picture, shape: Shape): Promise<Panel>[] {
  const grid = sampleTriangles(shape === 'cube' ? HALVES : [HALVES[0]], SURFACE_STEPS, () => 0);
  const points = grid.points.map((point) => picture.place(point));
  const coarse = boxIndices(2, FIELD_STEPS - 2)
    .map((index) => index.map((step) => (step + 1) / FIELD_STEPS))
    .filter(([x, y]) => shape === 'cube' || x + y < 1);
  const arrows = picture.values(coarse);
  return picture.values(grid.points).map((samples, i) => {
    const isVector = samples[0].length > 1;
    const values = samples.map((value) => (isVector ? Math.hypot(...value) : value[0]));
    const field: Annotation[] = isVector
      ? fieldMarks(
          coarse.map((point) => picture.place(point)),
          arrows[i],
          picture.size / FIELD_STEPS,
        )
      : [];
    // A range around zero gives a sign the same colour in every panel.
    const reach = Math.max(...values.map(Math.abs));
    return contourPlot({
      range: [isVector ? 0 : -reach, reach],
      title: isVector ? `φ${i} and its length` : `φ${i}`,
      width: PANEL_WIDTH,
      axes: false,
      surface: { points, triangles: grid.triangles, values },
      annotations: [...field, ...dofMarks(picture.dofs, i)],
    });
  });
}

/**
 * An SVG document with a panel for each basis function, in which its own degree of freedom stands
 * out from the others. For cells of dimension one and two. It also takes the request for a basis.
 *
 * @example await plotBasis(deriveBasis({ family: 'argyris', cell: 'triangle' }))
 */
export async function plotBasis(basis: DerivedBasis | ElementRequest): Promise<string> {
  const { shape, dimension, name } = referenceCell(
    ('functions' in basis ? basis.element : basis).cell,
  );
  if (dimension > 2)
    throw new InputError(
      'plot',
      `a plot needs one or two dimensions; the ${name} has ${dimension}`,
    );
  const picture = 'functions' in basis ? pictureOfBasis(basis) : pictureOfRequest(basis);
  const count = picture.dofs.length;
  const panels = dimension === 1 ? curvePanels(picture) : contourPanels(picture, shape);
  const columns = count <= 4 ? count : Math.ceil(Math.sqrt(count));
  return toSvg(await Promise.all(panels), { title: picture.title, columns });
}
