import type { Finding } from '../findings.js';
import { NO_VARIABLES } from '../notation.js';
import type { ClaimResult } from '../verify.js';

const LONGEST_VALUE = 2000;

/** 1 if a verdict is not the expected one; otherwise 3 if a claim is undecided. */
export function verdictStatus(results: readonly ClaimResult[]): 0 | 1 | 3 {
  const surprises = results.filter(({ verdict, expected }) => verdict !== expected);
  if (surprises.length === 0) return 0;
  return surprises.every(({ verdict }) => verdict === 'undecided') ? 3 : 1;
}

/** Such as `31 claims: 27 proved, 4 refuted as expected`. */
export function summariseVerdicts(results: readonly ClaimResult[]): string {
  const tallies = new Map(['proved', 'refuted as expected'].map((label) => [label, 0]));
  for (const result of results) {
    const label = verdictLabel(result);
    tallies.set(label, (tallies.get(label) ?? 0) + 1);
  }
  const parts = [...tallies]
    .filter(([, count]) => count > 0)
    .map(([label, count]) => `${count} ${label}`);
  return `${results.length} claim${results.length === 1 ? '' : 's'}: ${parts.join(', ')}`;
}

export function verdictLabel({ verdict, expected }: ClaimResult): string {
  if (expected === 'proved' || verdict === 'undecided') return verdict;
  return verdict === 'refuted' ? 'refuted as expected' : 'proved against expectation';
}

/** Cuts off a value that is too long to read. */
export function shorten(value: string): string {
  return value.length > LONGEST_VALUE
    ? `${value.slice(0, LONGEST_VALUE)}... (in full under --format json)`
    : value;
}

/** The reasons for a verdict, a line each. */
export function reasonsFor({
  verdict,
  method,
  counterexample = {},
  left,
  right,
  note,
}: Omit<Finding, 'verdict'> & { readonly verdict: string }): string[] {
  const point = Object.entries(counterexample).map(([name, value]) => `${name} = ${value}`);
  // The advice of an undecided claim gets a line of its own.
  const reasons = verdict === 'undecided' ? method.split(/; (?=try )/) : [method];
  return [
    ...(point.length > 0 ? [`${method}: ${point.join(', ')}`] : reasons),
    ...(left ? [`left = ${shorten(left)}`] : []),
    ...(right ? [`right = ${shorten(right)}`] : []),
    ...(note ? [note] : []),
  ];
}

/** What was decided, the reasons for the verdict and any proof, a line each. */
export function explainVerdict(result: ClaimResult): string[] {
  const { statement, domain, proof } = result;
  return [
    domain === NO_VARIABLES ? shorten(statement) : `${shorten(statement)} for ${domain}`,
    ...reasonsFor(result),
    ...(proof ? ['Proof:', ...proof.map(({ text }) => `  ${text}`)] : []),
  ];
}
