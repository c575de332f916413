import * as render from '../formats/table-output/render.js';
import * as basis from '../tables/basis.js';
import * as quadrature from '../tables/quadrature.js';
import * as table from '../tables/table.js';
import * as basisPlot from '../tables/view/basis-plot.js';
import * as basisText from '../tables/view/basis-text.js';
import * as ruleTable from '../tables/view/quadrature-table.js';
import { either, list, options, required, result, type Check } from './check.js';
import { guard } from './guard.js';
import { array, callback, expression, number, points, real, text } from './values.js';

const functional = options({
  at: points,
  over: list(number),
  weight: text,
  along: points,
  dot: points,
});

const ELEMENT = {
  cell: required(text),
  vertices: points,
  family: text,
  degree: number,
  nodes: points,
  numbering: text,
  normals: text,
  space: list(either(text, list(text))),
  functionals: list(either(text, functional)),
  progress: callback,
};
const SUMMARY = 'components assumptions';
const element = options(ELEMENT, `${SUMMARY} at derivative`);

const derivedBasis = result('a DerivedBasis', {
  element: required(
    result('an ElementSummary', { cell: required(text), vertices: required(array) }),
  ),
  functions: required(list(list(expression))),
  dofs: required(array),
});

export const deriveBasis = /* @__PURE__ */ guard(basis.deriveBasis, () => [element]);
export const renderBasis = /* @__PURE__ */ guard(basisText.renderBasis, () => [derivedBasis, text]);
export const plotBasis = /* @__PURE__ */ guard(
  basisPlot.plotBasis,
  () => [either(derivedBasis, element) as Check],
  'async',
);

export const elementTable = /* @__PURE__ */ guard(table.elementTable, () => [
  text,
  options({ ...ELEMENT, at: points, derivative: list(number) }, SUMMARY),
]);
export const renderTable = /* @__PURE__ */ guard(render.renderTable, () => [
  result('a table with rows', {
    name: text,
    title: text,
    header: list(text),
    rows: required(list(list(either(text, expression)))),
  }),
  text,
]);

const RULE = {
  alpha: real,
  beta: real,
  family: text,
  points: number,
  degree: number,
  digits: number,
  end: text,
  progress: callback,
};
const COMPUTED = 'nodes weights formatVersion';

export const quadratureRule = /* @__PURE__ */ guard(quadrature.quadratureRule, () => [
  options(RULE, COMPUTED),
]);
export const cellQuadratureRule = /* @__PURE__ */ guard(quadrature.cellQuadratureRule, () => [
  options({ ...RULE, cell: required(text) }, COMPUTED),
]);
export const renderQuadratureRule = /* @__PURE__ */ guard(ruleTable.renderQuadratureRule, () => [
  options({ ...RULE, cell: text, nodes: array, weights: array }, COMPUTED),
  text,
]);
