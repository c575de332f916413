// A claim in LaTeX may rest on guesses about its notation. It is refuted only if it also fails
// under every rival reading.
import { InputError } from '../base/errors.js';
import type { Expression } from '../expression/syntax.js';
import { findNode } from '../expression/variables.js';
import type { Guess } from '../formulas/latex/formula.js';
import type { Switch } from '../formulas/mixed-parser.js';
import { attempt } from './attempt.js';
import type { Claim, Definition } from './claim.js';
import type { Definitions } from './reading/definitions.js';
import type { decideClaim, Finding } from './findings.js';
import { describeClaim } from './notation.js';

interface ClaimGuess {
  readonly text: string;
  /** A rival of a guess in a definition has no `read`. */
  readonly rivals: readonly { readonly text: string; readonly read?: () => Claim }[];
}

type Decided = ReturnType<typeof decideClaim>;

/** A claim with more readings is not refuted. */
const MOST_READINGS = 12;

const known = new WeakMap<Claim | Definition, readonly ClaimGuess[]>();

export function withGuesses<Statement extends Claim | Definition>(
  statement: Statement,
  guesses: readonly ClaimGuess[],
): Statement {
  known.set(statement, guesses);
  return statement;
}

/** The guesses of a statement's own LaTeX, and those of the definitions that its `trees` use. */
export function guessesOf(
  own: readonly Guess[],
  trees: readonly Expression[],
  definitions: Definitions,
  reread?: (change: Switch) => Claim,
): ClaimGuess[] {
  const isUsed = ({ name }: Definition): boolean =>
    trees.some((tree) => findNode(tree, (node) => 'name' in node && node.name === name));
  const inherited = [...definitions.values()]
    .filter((one) => known.get(one)?.length && isUsed(one))
    .flatMap((one) => known.get(one) ?? []);
  const fresh = own.map(({ text, rivals }) => ({
    text,
    rivals: rivals.map((rival) => ({
      text: rival.text,
      read: reread && ((): Claim => reread([text, rival.text])),
    })),
  }));
  return [...new Set([...fresh, ...inherited])];
}

/** Decides the rival readings, up to the first that is not refuted too. */
function weighRivals(
  claim: Claim,
  decide: (claim: Claim) => Finding,
): { failing: string[]; doubt?: string } {
  const keyOf = (one: Claim): string => JSON.stringify(describeClaim(one));
  const [readings, seen, failing] = [[claim], new Set([keyOf(claim)]), new Set<string>()];
  for (const reading of readings) {
    for (const { text, read } of (known.get(reading) ?? []).flatMap(({ rivals }) => rivals)) {
      const rival = read && readings.length < MOST_READINGS ? attempt(read) : undefined;
      if (!rival || rival instanceof InputError)
        return { failing: [], doubt: `it is not checked if ${text}` };
      if (seen.has(keyOf(rival))) continue;
      const finding = attempt(() => decide(rival));
      const verdict = finding instanceof InputError ? 'not checked' : finding.verdict;
      if (verdict !== 'refuted') return { failing: [], doubt: `it is ${verdict} if ${text}` };
      readings.push(rival);
      seen.add(keyOf(rival));
      failing.add(text);
    }
  }
  return { failing: [...failing] };
}

/** What `decide` finds, with the guesses that it rests on. */
export function decideUnderGuesses(
  claim: Claim,
  decide: (claim: Claim) => Decided,
): Decided & { readonly assumed?: readonly string[] } {
  const finding = decide(claim);
  const assumed = [...new Set(known.get(claim)?.map(({ text }) => text))];
  if (assumed.length === 0) return finding;
  const stated = `it is assumed that ${assumed.join(', and that ')}`;
  const { failing, doubt } =
    finding.verdict === 'refuted' ? weighRivals(claim, decide) : { failing: [], doubt: undefined };
  if (!doubt) {
    const notes = [
      finding.note,
      stated,
      failing.length > 0 && `it also fails if ${failing.join(', or if ')}`,
    ];
    return { ...finding, note: notes.filter(Boolean).join('; '), assumed };
  }
  const point = Object.entries(finding.counterexample ?? {}).map(
    ([name, value]) => `${name} = ${value}`,
  );
  const where = point.length > 0 ? ` at ${point.join(', ')}` : '';
  const method = `it fails${where} under a guess, but ${doubt}; try a "let", a range or a spelling that leaves nothing to guess`;
  return { verdict: 'undecided', method, note: stated, assumed };
}
