import {
  append,
  isScalar,
  isTuple,
  reshape,
  sideBySide,
  stack,
  toGrid,
  toMatrix,
  type Grid,
  type Value,
} from './arrays.js';
import type { Language } from './languages.js';
import { isList } from './operators.js';
import type { Node, NodeOf } from './parse.js';
import { Refusal } from './refusal.js';

/** NumPy wraps a vector only when its line is longer than this. */
const SHORTEST_WRAPPED_LINE = 45;

const isPrintedNumber = (node: Node): boolean =>
  node.kind === 'sign'
    ? isPrintedNumber(node.operand)
    : node.kind === 'literal' || node.kind === 'name';

/** In one pair of brackets, MATLAB and Julia end a row with the line, but NumPy wraps a vector. */
function linesAreRows({ lines, separators, firstBreak, at }: NodeOf<'list'>): boolean {
  if (!firstBreak || firstBreak.followsComma) return false;
  if (firstBreak.offset - at.offset < SHORTEST_WRAPPED_LINE) return true;
  return separators.has(',') || !lines.every((line) => line.every(isPrintedNumber));
}

function downTheColumns(value: Value): Grid {
  const grid = toGrid(value);
  return grid.shape.length < 2 ? grid : reshape(grid, [grid.items.length], 'columns');
}

/** What the language makes of a list in brackets, whose items have the values `rows`. */
export function listOf(node: NodeOf<'list'>, rows: readonly Value[][], { name }: Language): Value {
  const { separators } = node;
  if (node.at.text === '{' && name !== 'C' && name !== 'printed') {
    throw new Refusal(`in ${name}, braces make no array of numbers`);
  }
  const values = rows.flat();
  if (values.length === 0) return { shape: [0], items: [] };
  const joined = (vectors: 'row' | 'column'): Grid =>
    append(rows.map((row) => sideBySide(row, vectors)));
  if (name === 'MATLAB') return joined('row');
  if (name === 'Fortran') return append(values.map(downTheColumns));
  if (name === 'Julia' && separators.has(',')) {
    if (separators.has(' ') || separators.has(';')) {
      throw new Refusal('Julia does not mix commas with blanks or semicolons in one array');
    }
  } else if (name === 'Julia' && values.length > 1) {
    if (separators.has(' ')) return joined('column');
    const isFlat = values.every((value) => toGrid(value).shape.length < 2);
    return append(values.map((value) => (isFlat ? toGrid(value) : toMatrix(value, 'column'))));
  }
  if (name === 'printed' && (separators.has(';') || (values.every(isScalar) && linesAreRows(node))))
    return joined('row');
  const axes = values
    .slice(0, 3)
    .map((value) => (isScalar(value) || isTuple(value) ? 0 : value.shape.length));
  if (axes.join() === '2,1' && !isList(values[1])) return { members: values };
  return {
    ...stack(values),
    isList: !separators.has(' '),
    isNested: name === 'Julia' && axes[0] > 0,
  };
}
