import { isElementaryFunction } from '../../../../symbolic/expression/syntax.js';
import {
  append,
  filled,
  isScalar,
  isTuple,
  mapValue,
  requireSet,
  requireUnnested,
  reshape,
  sharedType,
  sideBySide,
  stack,
  toGrid,
  toInteger,
  toMatrix,
  transpose,
  type Grid,
  type Value,
} from './arrays.js';
import type { Language } from './languages.js';
import { Refusal, shapeRefusal } from './refusal.js';
import {
  applyFunction,
  calculate,
  convert,
  integer,
  type NumberType,
  type Operator,
  type Scalar,
} from './scalar.js';
import type { Token } from './tokens.js';

/** A call of a function, or of a method with its object as the first argument. */
export interface Call {
  readonly name: string;
  readonly args: readonly Value[];
  /** From `dtype=`, a Fortran kind, or Julia's leading type. */
  readonly type?: NumberType;
  /** From `order=`. */
  readonly order?: 'rows' | 'columns';
  /** Set for Julia's `f.(A)`. */
  readonly isBroadcast: boolean;
  readonly language: Language;
  readonly at: Token;
}

/** The type that a name such as `float32` stands for. */
export function typeOfName(name: string, language: Language): NumberType | undefined {
  if (/^(?:[fF]loat32|single|sngl|f4)$/.test(name)) return 'single';
  if (name === 'float') return language.truncatesQuotients ? 'single' : 'double';
  if (/^(?:[fF]loat64|float128|double|longdouble|dble|f8|d|mpf)$/.test(name)) return 'double';
  // MATLAB's integer types round, and go on rounding in later arithmetic.
  return /^(?:u?int|Int)(?:8|16|32|64)?$/.test(name) && language.name !== 'MATLAB'
    ? 'integer'
    : undefined;
}

export function converted(value: Value, type: NumberType, at: Token): Value {
  const result = mapValue(value, (item) => convert(item, type, at));
  return isScalar(result) ? result : { ...result, storage: type };
}

/** The lengths in `(2, 3)`, `[2 3]` or `2, 3`. An empty array and -1 stand for "as needed". */
function lengthsOf(args: readonly Value[]): number[] {
  return args.flatMap((arg) => {
    const { items } = toGrid(arg);
    return items.length === 0 ? [-1] : items.map((item) => toInteger(requireSet(item)));
  });
}

function reshaped({ args: [source, ...rest], order, language }: Call): Grid {
  const grid = requireUnnested(toGrid(source));
  if (language.name === 'printed')
    throw new Refusal(
      'the order of "reshape" depends on the language; give the file its extension',
    );
  if (language.name === 'Fortran' && rest.length !== 1)
    throw new Refusal('"reshape" is read with a shape and an order only');
  const lengths = lengthsOf(rest);
  const known = Math.abs(lengths.reduce((product, length) => product * length, 1));
  const shape = lengths.map((length) => (length === -1 ? grid.items.length / known : length));
  if (shape.some((length) => length < 1)) throw shapeRefusal('a length must be positive');
  if (!language.isColumnMajor) return reshape(grid, shape, order ?? 'rows');
  // Fortran's `order` concerns the result alone: the source is always read down its columns.
  return reshape(reshape(grid, [grid.items.length], 'columns'), shape, order ?? 'columns');
}

function constant({ args, type, language, at }: Call, item?: Scalar): Grid {
  const lengths = lengthsOf(args);
  if (lengths.length === 0 || lengths.some((length) => length < 0))
    throw shapeRefusal('expected the lengths of an array');
  const isSquare = language.name === 'MATLAB' && lengths.length === 1;
  const storage = type ?? item?.type;
  const grid = filled(
    isSquare ? [lengths[0], lengths[0]] : lengths,
    item && storage && convert(item, storage, at),
  );
  return { ...grid, storage };
}

const real = (value: number): Scalar => ({ ...integer(value), type: 'double' });

function single(value: Value | undefined): Scalar {
  if (value && isScalar(value)) return value;
  throw new Refusal('expected a single number');
}

function identity(call: Call): Grid {
  const size = toInteger(call.args[0]);
  const grid = constant({ ...call, args: [integer(size), integer(size)] }, real(0));
  for (let i = 0; i < size; i++) grid.items[i * (size + 1)] = real(1);
  return grid;
}

function numpyArray({ args: [value], type, at }: Call): Value {
  return converted(value, type ?? sharedType(toGrid(value)), at);
}

export function transposed(value: Value, { name }: Language): Grid {
  // MATLAB reads `A.^2'` as the transpose of the power, so the mark must not vanish on the number.
  if (isScalar(value)) throw new Refusal('this transposes a single number; add parentheses');
  if (name === 'Python') return transpose(toGrid(value));
  return transpose(toMatrix(value, name === 'Julia' ? 'column' : 'row'));
}

function membersOf(value: Value): readonly Value[] {
  if (isTuple(value)) return value.members;
  const { shape, items } = toGrid(value);
  if (shape.length === 0) throw new Refusal('expected a list of arrays');
  const size = items.length / shape[0];
  return Array.from({ length: shape[0] }, (_, i) => ({
    shape: shape.slice(1),
    items: items.slice(i * size, (i + 1) * size),
  }));
}

const operation =
  (operator: Operator) =>
  ({ args: [a, b], language, at }: Call): Value =>
    calculate(operator, convert(single(a), 'double', at), single(b), language, at);

/** The names, how many arguments the function takes (any number, if undefined), and its meaning. */
const FUNCTIONS: readonly (readonly [RegExp, number | undefined, (call: Call) => Value])[] = [
  [/^(?:[aA]rray|asarray|tensor|astype)$/, 1, numpyArray],
  [/^(?:Matrix|copy|collect|S)$/, 1, ({ args }) => mapValue(args[0], (item) => item)],
  [/^matrix$/, 1, (call) => ({ ...toMatrix(numpyArray(call), 'row'), isList: undefined })],
  [
    /^real$/,
    1,
    ({ args, type, language, at }) =>
      converted(args[0], type ?? (language.name === 'Fortran' ? 'single' : 'double'), at),
  ],
  [/^(?:Fraction|Rational)$/, 2, operation('/')],
  [/^(?:pow|power)$/, 2, operation('^')],
  [
    /^(?:transpose|permutedims|adjoint|T)$/,
    1,
    ({ args, language }) => transposed(args[0], language),
  ],
  [/^reshape$/, undefined, reshaped],
  [
    /^(?:flatten|ravel|vec)$/,
    1,
    (call) => reshaped({ ...call, args: [call.args[0], integer(-1)] }),
  ],
  [/^zeros$/, undefined, (call) => constant(call, real(0))],
  [/^ones$/, undefined, (call) => constant(call, real(1))],
  [/^empty$/, 1, (call) => constant(call)],
  [/^(?:eye|identity)$/, 1, identity],
  [/^full$/, 2, (call) => constant({ ...call, args: [call.args[0]] }, single(call.args[1]))],
  [
    /^(?:fill|repmat)$/,
    undefined,
    (call) => constant({ ...call, args: call.args.slice(1) }, single(call.args[0])),
  ],
  [/^hcat$/, undefined, ({ args }) => sideBySide(args, 'column')],
  [/^vcat$/, undefined, ({ args }) => append(args.map((arg) => requireUnnested(toGrid(arg))))],
  [/^column_stack$/, 1, ({ args }) => sideBySide(membersOf(args[0]), 'column')],
  [
    /^vstack$/,
    1,
    ({ args }) => append(membersOf(args[0]).map((member) => toMatrix(member, 'row'))),
  ],
  [/^concatenate$/, 1, ({ args }) => append(membersOf(args[0]).map(toGrid))],
  [/^shape$/, 1, ({ args }) => stack(toGrid(args[0]).shape.map(integer))],
  [/^kind$/, 1, ({ args }) => integer(single(args[0]).type === 'double' ? 8 : 4)],
  [
    /^selected_real_kind$/,
    undefined,
    ({ args }) => integer(toInteger(args[0]) > 6 || (args[1] && toInteger(args[1]) > 37) ? 8 : 4),
  ],
];

const TAKES_TYPE =
  /^(?:[aA]rray|asarray|tensor|astype|matrix|real|zeros|ones|empty|eye|identity|full)$/;
const TAKES_ORDER = /^(?:array|asarray|zeros|ones|empty|reshape|flatten|ravel)$/;

export function callFunction(call: Call): Value {
  const { name, args, language, at } = call;
  const isPlain = (!call.type || TAKES_TYPE.test(name)) && (!call.order || TAKES_ORDER.test(name));
  const elementary =
    language.name === 'Fortran' ? name.replace(/^d(?=sqrt|sin|cos|atan)/, '') : name;
  if (isPlain && args.length === 1) {
    const type = typeOfName(name, language);
    if (type) return converted(args[0], type, at);
    if (name === 'sqrtf') return applyFunction('sqrt', convert(single(args[0]), 'single', at), at);
    if (isElementaryFunction(elementary) && elementary !== 'atan2') {
      // Julia's `sqrt(A)` is the root of the matrix. C's functions work in double precision.
      const value = language.name === 'Julia' && !call.isBroadcast ? single(args[0]) : args[0];
      const widened = language.name === 'C' ? converted(value, 'double', at) : value;
      return mapValue(widened, (item) => applyFunction(elementary, item, at));
    }
  }
  const [, count, apply] = FUNCTIONS.find(([names]) => names.test(name)) ?? [];
  if (!apply) throw new Refusal(`"${name}" is not among the functions that are read`, at);
  if (!isPlain || call.isBroadcast || args.length === 0 || args.length !== (count ?? args.length)) {
    throw new Refusal(`"${name}" is not read with these arguments`, at);
  }
  return apply(call);
}
