import { element, INK, pathThrough, textAt, type PlotPoint } from './panel.js';

/** A mark at a place given in the coordinates of the data. */
export type Annotation = { readonly highlight?: boolean } & (
  | { readonly kind: 'dot'; readonly at: PlotPoint }
  | { readonly kind: 'ring'; readonly at: PlotPoint; /** In pixels. */ readonly radius: number }
  | { readonly kind: 'arrow'; readonly at: PlotPoint; readonly direction: PlotPoint }
  | { readonly kind: 'line'; readonly points: readonly PlotPoint[] }
  | { readonly kind: 'label'; readonly at: PlotPoint; readonly text: string }
);

type Projection = (point: PlotPoint) => PlotPoint;

const HIGHLIGHT = '#d55e00';
const [ARROW_LENGTH, HEAD_LENGTH, HEAD_WIDTH] = [18, 6, 3];

export function annotatedPoints(annotations: readonly Annotation[]): PlotPoint[] {
  return annotations.flatMap((mark) => (mark.kind === 'line' ? mark.points : [mark.at]));
}

/** Arrows show a direction only, so all are equally long. */
function arrowPath(at: PlotPoint, direction: PlotPoint, project: Projection): string {
  const [x, y] = project(at);
  const [farX, farY] = project([at[0] + direction[0], at[1] + direction[1]]);
  const angle = Math.atan2(farY - y, farX - x);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const local = (along: number, across: number): PlotPoint => [
    x + along * cos - across * sin,
    y + along * sin + across * cos,
  ];
  const [tip, neck] = [local(ARROW_LENGTH, 0), ARROW_LENGTH - HEAD_LENGTH];
  const head = [local(neck, HEAD_WIDTH), tip, local(neck, -HEAD_WIDTH)];
  return pathThrough([[x, y], tip]) + pathThrough(head);
}

/** Each mark lies on a white halo, which keeps it visible on any colour. */
function draw(mark: Annotation, project: Projection): string {
  const colour = mark.highlight ? HIGHLIGHT : INK;
  const outlined = (shape: string, width: number): string =>
    element('g', { fill: 'none', stroke: 'white', 'stroke-width': width + 1.6 }, shape) +
    element('g', { fill: 'none', stroke: colour, 'stroke-width': width }, shape);
  const strokeWidth = mark.highlight ? 1.8 : 1.2;
  if (mark.kind === 'line') {
    return outlined(element('path', { d: pathThrough(mark.points.map(project)) }), strokeWidth);
  }
  const [cx, cy] = project(mark.at);
  switch (mark.kind) {
    case 'dot':
      return element('circle', {
        cx,
        cy,
        r: mark.highlight ? 4.5 : 3.5,
        fill: colour,
        stroke: 'white',
      });
    case 'ring':
      return outlined(element('circle', { cx, cy, r: mark.radius }), strokeWidth);
    case 'arrow':
      return outlined(
        element('path', { d: arrowPath(mark.at, mark.direction, project) }),
        strokeWidth,
      );
    case 'label':
      return (
        textAt([cx, cy - 13], mark.text, { stroke: 'white', 'stroke-width': 3 }) +
        textAt([cx, cy - 13], mark.text, { fill: colour })
      );
  }
}

export function drawAnnotations(annotations: readonly Annotation[], project: Projection): string {
  const highlightedLast = annotations.toSorted(
    (a, b) => Number(a.highlight ?? false) - Number(b.highlight ?? false),
  );
  const marks = highlightedLast.map((mark) => draw(mark, project)).join('');
  return element('g', { 'stroke-linecap': 'round', 'stroke-linejoin': 'round' }, marks);
}
