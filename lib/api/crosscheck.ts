import type { CellName } from '../../symbolic/cells/reference-cell.js';
import * as assertions from '../crosscheck/assert.js';
import * as compare from '../crosscheck/compare.js';
import * as exact from '../crosscheck/read-exact.js';
import * as rules from '../crosscheck/rule/check.js';
import * as floats from '../formats/table-input/read.js';
import { either, isObject, list, options, required, result } from './check.js';
import { guard } from './guard.js';
import { offering } from './names.js';
import {
  anything,
  array,
  boolean,
  callback,
  content,
  expression,
  number,
  optionalText,
  readOptions,
  real,
  storedFraction,
  text,
} from './values.js';

const floatEntry = either(
  // A table can have millions of entries, and nearly all are of this kind.
  { what: 'an entry', accepts: (it) => isObject(it) && typeof it.value === 'number' && !it.exact },
  result('a fraction from readTable', {
    value: required(number),
    exact: storedFraction,
    expression,
  }),
);
const floatTable = either(
  result('a FloatTable', {
    rows: required(list(list(floatEntry))),
    warnings: required(array),
    ruleColumns: list(number),
  }),
  anything,
);

const exactRows = list(list(either(expression, anything)));
const exactTable = either(
  result('an ExactTable', {
    rows: required(either(exactRows, anything)),
    kind: text,
    vertices: list(array),
    digits: number,
    family: text,
    cell: text,
    numbering: text,
    components: number,
    isRule: boolean,
  }),
  anything,
);

const TOLERANCE = { precision: text, ulps: real, digits: number, absolute: real, relative: real };
const allow = either(text, list(text));
const tableOptions = options({ ...TOLERANCE, allow }, 'degree progress');
const ruleOptions = options(
  { ...TOLERANCE, allow, orbits: boolean, degree: number, progress: callback },
  'family cell alpha beta nodes weights',
);
const cell = offering<CellName>(text);

export const checkTable = /* @__PURE__ */ guard(compare.checkTable, () => [
  floatTable,
  exactTable,
  tableOptions,
]);
export const assertTable = /* @__PURE__ */ guard(assertions.assertTable, () => [
  floatTable,
  exactTable,
  tableOptions,
]);
export const checkRule = /* @__PURE__ */ guard(rules.checkRule, () => [
  floatTable,
  cell,
  ruleOptions,
]);
export const assertRule = /* @__PURE__ */ guard(assertions.assertRule, () => [
  floatTable,
  cell,
  ruleOptions,
]);
export const readTable = /* @__PURE__ */ guard(floats.readTable, () => [
  content,
  optionalText,
  readOptions,
]);
export const readExactTable = /* @__PURE__ */ guard(exact.readExactTable, () => [
  content,
  optionalText,
]);
