import { expect } from 'chai';
import { DOMParser } from 'linkedom';
import { contourPlot } from '../../../../lib/formats/plot/contours.js';
import { convergencePlot } from '../../../../lib/formats/plot/convergence.js';
import { curvePlot } from '../../../../lib/formats/plot/curves.js';
import { boundaryEdges, outline, regionAbove } from '../../../../lib/formats/plot/level-sets.js';
import { toSvg, type PlotPoint } from '../../../../lib/formats/plot/panel.js';
import { drawablePart, sampleTriangles } from '../../../../lib/formats/plot/surface.js';

const SQUARE: PlotPoint[][] = [
  [
    [-1, -1],
    [1, -1],
    [1, 1],
  ],
  [
    [-1, -1],
    [-1, 1],
    [1, 1],
  ],
];

function texts(svg: string) {
  const document = new DOMParser().parseFromString(svg, 'image/svg+xml');
  return [...document.querySelectorAll('text')].map((node) => node.textContent);
}

function signedArea(loops: PlotPoint[][]) {
  const shoelace = (loop: PlotPoint[]) =>
    loop.map(([x, y], i) => (loop.at(i - 1)?.[0] ?? 0) * y - x * (loop.at(i - 1)?.[1] ?? 0));
  return loops.flatMap(shoelace).reduce((sum, term) => sum + term / 2, 0);
}

describe('level sets', () => {
  const surface = drawablePart(sampleTriangles(SQUARE, 100, (x, y) => x * x + y * y));

  it('leave a hole where the function is below the level', () => {
    const area = (level: number) => signedArea(regionAbove(surface, boundaryEdges(surface), level));
    expect(area(-Infinity)).to.be.closeTo(4, 1e-12);
    expect(area(0.25)).to.be.closeTo(4 - Math.PI / 4, 1e-3);
    expect(area(3)).to.equal(0);
  });

  it('outline the domain without its inner edges', () => {
    expect(outline(surface, 1e-9).map((loop) => loop.length)).to.deep.equal([400]);
  });
});

describe('plots', () => {
  const points = [4, 8, 16, 32].map((n): PlotPoint => [n, 1 / n ** 3]);

  it('label a convergence study at its sizes, with a legend and the slope', async () => {
    const series = [{ label: 'L2', points, slope: -3 }];
    const svg = toSvg(await convergencePlot({ xLabel: 'n', scale: 'log-log', series }));
    expect(svg).to.match(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg"/);
    expect(texts(svg)).to.include.members(['4', '8', '16', '32', '10⁻³', 'n', 'L2', '3']);
  });

  it('draw the slope guide parallel to data of that slope', async () => {
    const series = [{ label: 'L2', points, slope: -3 }];
    const { body } = await convergencePlot({ xLabel: 'n', scale: 'log-log', series });
    const slopeOf = (pattern: RegExp) => {
      const numbers = (pattern.exec(body)?.[1] ?? '').split(/[ ,L]/).map(Number);
      const [x, y] = numbers.slice(-2);
      return (y - numbers[1]) / (x - numbers[0]);
    };
    expect(slopeOf(/d="M([\d., ]+)z"/)).to.be.closeTo(slopeOf(/"line".*?d="M([\d.,L]+)"/), 1e-3);
  });

  it('keep the labels of slopes off the curves and off each other', async () => {
    const series = [1, 1.1, 1.2, 2, 2.1, 2.9, 3, 4].map((order, i) => ({
      label: `curve ${i}`,
      slope: -order,
      points: [2, 4, 8].map((n): PlotPoint => [n, (n / 5) ** -order / (1 + i)]),
    }));
    const { body } = await convergencePlot({ xLabel: 'n', scale: 'log-log', series });
    const labels = [...body.matchAll(/<text x="([\d.]+)" y="([\d.]+)"[^>]*font-size="11"/g)].map(
      (match) => match.slice(1).map(Number),
    );
    const curves = [...body.matchAll(/d="M([\d.,]+L[\d.,]+L[\d.,]+)"/g)].map(([, path]) =>
      path.split(/[,L]/).map(Number),
    );
    expect(curves).to.have.length(8);
    expect(labels.length).to.be.at.least(3);
    labels.forEach(([x, y], i) => {
      for (const [u, v] of labels.slice(0, i)) {
        expect(Math.abs(x - u) > 20 || Math.abs(y - v) > 11).to.equal(true);
      }
      for (const curve of curves) {
        const [x0, y0, x1, y1] = curve.slice(x < curve[2] ? 0 : 2);
        expect(Math.abs(y0 + ((y1 - y0) * (x - x0)) / (x1 - x0) - y)).to.be.above(5.5);
      }
    });
  });

  it('leave out errors that a logarithmic axis cannot show', async () => {
    const plot = (points: PlotPoint[]) =>
      convergencePlot({ xLabel: 'p', scale: 'semi-log', series: [{ label: 'max', points }] });
    const { body } = await plot([
      [1, 0.1],
      [2, 0],
      [3, NaN],
    ]);
    expect(body).not.to.match(/NaN|Infinity/);
    expect(await plot([[1, 0]]).catch(String)).to.match(/no error above zero/);
  });

  it('cope with a constant function, and with one that is not finite somewhere', async () => {
    for (const value of [() => 0, () => 1 / 3, (x: number) => 1 / x]) {
      const { body } = await contourPlot({ surface: sampleTriangles(SQUARE, 4, value) });
      expect(body).to.match(/<path d="M[^"]+" fill="(#|rgb)/);
      expect(body).not.to.match(/NaN|Infinity|undefined/);
    }
  });

  it('keep titles and labels as text', async () => {
    const text = '</text><script>"&';
    const annotations = [{ kind: 'label', at: [4, 0], text } as const];
    const labels = { title: text, xLabel: text, yLabel: text, annotations };
    const panels = [
      await curvePlot({ ...labels, curves: [{ label: text, points }] }),
      await contourPlot({ ...labels, legend: text, surface: sampleTriangles(SQUARE, 2, (x) => x) }),
    ];
    const svg = toSvg(panels, { title: text });
    expect(svg).not.to.include('<script');
    expect(texts(svg).filter((content) => content === text)).to.have.length(13);
  });
});
