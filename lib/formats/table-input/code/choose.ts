import { fromArray, type TableBody } from '../array.js';
import { chooseTable, joinRule, namesWeights, ruleOrder } from '../rule-parts.js';
import type { Source } from '../source.js';
import { isScalar, isTuple, requireSet, toGrid, type Tuple, type Value } from './arrays.js';
import type { Language } from './languages.js';
import { isList } from './operators.js';
import { Refusal } from './refusal.js';
import type { Variable } from './variables.js';

/** Whether the members are points and weights, and if so in which order they make the columns. */
function orderInTuple(source: Source, { members, names, areLines }: Tuple): number[] | undefined {
  const byName = names && ruleOrder(names);
  if (byName || members.length !== 2 || members.some(isScalar)) return byName;
  const axes = members.map((member) => toGrid(member).shape.length).join();
  const isPair =
    axes === '1,1' && !areLines && !members.some(isList) && source.options.columns === 2;
  if (isPair) return namesWeights(names?.[0] ?? '') ? [1, 0] : [0, 1];
  return axes === '2,1' ? [0, 1] : axes === '1,2' ? [1, 0] : undefined;
}

function toTable(source: Source, value: Value, language: Language): TableBody {
  const order = isTuple(value) ? orderInTuple(source, value) : undefined;
  if (order && isTuple(value))
    return joinRule(
      source,
      order.map((i) => toTable(source, value.members[i], language)),
    );
  const { shape, items } = toGrid(value);
  const scalars = items.map(requireSet);
  const surprised = scalars.filter(({ surprise, written }) => surprise && !written);
  const first = surprised[0]?.surprise;
  if (first) {
    const extent = surprised.length === 1 ? 'entry is' : 'entries are';
    source.warn(
      `${first.message}; ${surprised.length} ${extent} read as the program would hold ${surprised.length === 1 ? 'it' : 'them'}`,
      first.at,
    );
  }
  const isRow = language.name === 'MATLAB' && shape.length === 2 && shape[0] === 1;
  return fromArray(
    isRow ? [shape[1]] : shape,
    'rows',
    (i) => scalars[i].written ?? scalars[i].entry,
    source.origin,
  );
}

/** The table that a file's arrays stand for. One that only served to compute another does not count. */
export function chooseAmong(
  source: Source,
  all: readonly Variable[],
  language: Language,
): TableBody {
  const namesOf = (variables: readonly Variable[]): string[] => variables.map(({ name }) => name);
  const isSettled = source.options.variable !== undefined || ruleOrder(namesOf(all)) !== undefined;
  const results = all.filter(({ isUsed }) => !isUsed);
  const tables = isSettled || results.length === 0 ? all : results;
  const unknown =
    source.options.variable === undefined &&
    tables.length < 3 &&
    tables.find(({ refusal }) => refusal)?.refusal;
  if (unknown) throw unknown;
  return chooseTable(source, namesOf(tables), (index) => {
    const { name, at, value, refusal } = tables[index];
    if (refusal) throw refusal;
    if (tables.length < all.length)
      source.warn(`read "${name}", not the arrays from which it is computed`, at);
    try {
      return toTable(source, value as Value, language);
    } catch (error) {
      if (error instanceof Refusal) error.at ??= at;
      throw error;
    }
  });
}
