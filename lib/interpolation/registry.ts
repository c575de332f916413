import { chooseName } from '../../symbolic/base/names.js';
import { clement } from './h-version/clement.js';
import { nodal } from './h-version/nodal.js';
import { scottZhang } from './h-version/scott-zhang.js';
import { serendipity } from './h-version/serendipity.js';
import { taylor } from './h-version/taylor.js';
import { verfuerth } from './h-version/verfuerth.js';
import type { Operator } from './operator.js';
import { P_VERSION_OPERATORS } from './p-version/operators.js';

export const OPERATORS: readonly Operator[] = [
  nodal,
  clement,
  scottZhang,
  serendipity,
  taylor,
  verfuerth,
  ...P_VERSION_OPERATORS,
];

const BY_NAME = new Map(
  OPERATORS.flatMap((operator) =>
    [operator.name, ...(operator.aliases ?? [])].map((name) => [name, operator] as const),
  ),
);

/** Accents, as in Clément, make no difference. */
export function findOperator(typed: string): Operator {
  const plain = typed.normalize('NFD').replace(/\p{M}/gu, '');
  return BY_NAME.get(chooseName('operator', plain, [...BY_NAME.keys()])) as Operator;
}
