/** The error of one run, and its size. */
export interface Step {
  readonly size: number | null;
  readonly error: number | null;
}

/**
 * The p for which errors fall like size^(-p) between two runs, where `size` is the number of
 * subdivisions or the degree. Null unless both errors are positive and finite and the sizes differ.
 *
 * @example
 * observedOrder({ size: 4, error: 0.16 }, { size: 8, error: 0.04 }); // 2
 */
export function observedOrder(before: Step, after: Step): number | null {
  if (!before.error || !after.error || !before.size || !after.size) return null;
  const order = Math.log(before.error / after.error) / Math.log(after.size / before.size);
  return Number.isFinite(order) ? order : null;
}

/** For each row, the order of each of `keys` against the row before. Rounding noise has none. */
export function observedOrders<Key extends string>(
  rows: readonly (Readonly<Record<NoInfer<Key>, number | null>> & {
    readonly withinRounding: readonly string[];
  })[],
  sizes: readonly (number | null)[],
  keys: readonly Key[],
  rule = observedOrder,
): Record<Key, number | null>[] {
  const step = (index: number, key: Key): Step => ({
    size: sizes[index],
    error: rows[index].withinRounding.includes(key) ? null : rows[index][key],
  });
  return rows.map((_, index) => {
    const orders = keys.map((key) => [
      key,
      index === 0 ? null : rule(step(index - 1, key), step(index, key)),
    ]);
    return Object.fromEntries(orders) as Record<Key, number | null>;
  });
}
