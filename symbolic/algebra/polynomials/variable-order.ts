/** Alphabetical, with x2 before x10. */
export function compareVariables(a: string, b: string): number {
  if (a === b) return 0;
  // Padding the digits matters only for names with the same first letter.
  const key = (name: string): string => name.replace(/\d+/g, (digits) => digits.padStart(12, '0'));
  const [keyA, keyB] = a[0] === b[0] ? [key(a), key(b)] : [a, b];
  return (keyA === keyB ? a < b : keyA < keyB) ? -1 : 1;
}

/** The sorted union of two sorted lists. */
export function unionOfVariables(a: readonly string[], b: readonly string[]): readonly string[] {
  if (a === b || b.length === 0) return a;
  if (b.every((name) => a.includes(name))) return a;
  if (a.every((name) => b.includes(name))) return b;
  return [...new Set([...a, ...b])].sort(compareVariables);
}
