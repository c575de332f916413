import {
  append,
  combine,
  isScalar,
  isTuple,
  sizeOf,
  toGrid,
  toInteger,
  type Value,
} from './arrays.js';
import type { Language } from './languages.js';
import { Refusal } from './refusal.js';
import { calculate, floorQuotient, type Operator } from './scalar.js';
import type { Token } from './tokens.js';

export function isList(value: Value): boolean {
  return !isScalar(value) && (isTuple(value) || value.isList === true);
}

/** In Python, `+` joins lists and `*` repeats one. */
function operateOnLists(operator: string, a: Value, b: Value): Value {
  if (operator === '+' && isList(a) && isList(b))
    return { ...append([toGrid(a), toGrid(b)]), isList: true };
  const [list, count] = isScalar(a) ? [toGrid(b), a] : [toGrid(a), b];
  if (operator !== '*' || !isScalar(count) || count.type !== 'integer' || count.entry.value < 1) {
    throw new Refusal(`"${operator}" does not work on the entries of a list; use an array`);
  }
  sizeOf([toInteger(count), Math.max(1, list.items.length)]);
  // The copies of a row are one object, so that a change to one would reach all.
  if (list.shape.length > 1)
    throw new Refusal('in Python, this repeats the rows of a list, and scales nothing');
  return { ...append(new Array<typeof list>(toInteger(count)).fill(list)), isList: true };
}

/** What the language makes of `a operator b`. Products of two matrices are refused. */
export function operate(
  operator: string,
  a: Value,
  b: Value,
  language: Language,
  at: Token,
): Value {
  const { name, hasMatrixSyntax } = language;
  const operands = [a, b].filter((value) => !isScalar(value));
  if (operands.length > 0) {
    if (name === 'C' || name === 'TypeScript')
      throw new Refusal(`${name} has no arithmetic on arrays`);
    if (name === 'Python' && operands.every(isList)) return operateOnLists(operator, a, b);
    const hasInteger = [a, b].some((value) => isScalar(value) && value.type === 'integer');
    const mayLengthen = operator === '*' ? hasInteger : operator === '+' && operands.length === 2;
    if (name === 'printed' && ((operands.every(isList) && mayLengthen) || operator === '//')) {
      throw new Refusal(
        `the meaning of "${operator}" here depends on the language; give the file its extension`,
      );
    }
    // NumPy's and SymPy's matrices multiply as such, and are not told from arrays here.
    const isProduct = operator === '*' && operands.length === 2 && name !== 'Fortran';
    const hasAxes = operands.every((value) => toGrid(value).shape.length > 1);
    const isOfMatrices = hasMatrixSyntax
      ? isProduct || operator === '^' || (operator === '/' && !isScalar(b))
      : name === 'Python' && hasAxes && (isProduct || operator === '**');
    if (isOfMatrices || (/[\^]|\*\*/.test(operator) && !isScalar(b))) {
      throw new Refusal('products, quotients and powers of whole matrices are not read');
    }
  }
  if (operator === '//' && name === 'Python')
    return combine(a, b, (x, y) => floorQuotient(x, y, at));
  const plain = operator.replace('.', '').replace('**', '^').replace('//', '/') as Operator;
  return combine(a, b, (x, y) => calculate(plain, x, y, language, at));
}
