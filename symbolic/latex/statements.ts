// What one statement of a formula is: a definition, a claim, or neither.
import type { Comparison } from '../claims/claim.js';
import { PLAIN, writeChain, writeDefinition } from '../claims/notation.js';
import { printExpression } from '../expression/print.js';
import { build, children, type Expression } from '../expression/syntax.js';
import { freeVariables } from '../expression/variables.js';
import type { Chain, FormulaDefinition } from '../formulas/latex/reading.js';
import { isFailure, judgeChain, statedIn, type Surroundings } from './chains.js';
import { declarationFor, headOf, unknownCallIn } from './heads.js';
import { sidesIn } from './judge/case.js';
import { freeIn, hasOperation } from './judge/shape.js';
import { asCondition } from './prose.js';
import { skipped, withNote, type Judged } from './result.js';
import type { Head, Meaning } from './symbols.js';

const COORDINATES = ['x', 'y', 'z', 't'];

function unknownSymbol(statement: string, node: Expression): Judged {
  const { symbol, declaration } = declarationFor(node);
  return skipped(statement, `the meaning of ${symbol} is not given`, declaration);
}

function define(head: Head, written: Expression, sign: ':=' | '=', at: Surroundings): Judged {
  const statement = writeDefinition({ ...head, written, body: written, comment: '' }, PLAIN);
  const unknown = unknownCallIn(written, at);
  if (unknown) {
    at.symbols.forget(head.name);
    return unknownSymbol(statement, unknown);
  }
  const worded = at.sentence.formulas.flatMap((latex) => asCondition(latex)?.domain ?? []);
  const isPartial = [
    ...at.reading.ranges,
    ...worded.filter(({ lower, upper }) => lower || upper),
  ].some(({ name }) => head.parameters.includes(name));
  const guesses = [
    ...at.guesses,
    ...(isPartial ? [`${head.name} is used only where it is defined`] : []),
  ];
  const isTaken = at.symbols.define(head, written, sign === ':=' ? 'defined' : 'inferred', guesses);
  return skipped(
    statement,
    isTaken
      ? `it is a definition of ${head.name}, which holds from here on`
      : `it is a recurrence or an implicit definition of ${head.name}`,
  );
}

/** The longest run of links whose symbols are all known. */
function judgeKnownLinks(links: readonly Comparison[], whole: number, at: Surroundings): Judged {
  const unknownIn = ({ left, right }: Comparison): Expression | undefined =>
    unknownCallIn(left, at) ?? unknownCallIn(right, at);
  const runs: Comparison[][] = [[]];
  for (const link of links) {
    if (unknownIn(link)) runs.push([]);
    else runs[runs.length - 1].push(link);
  }
  const run = runs.reduce((longest, next) => (next.length > longest.length ? next : longest));
  if (run.length === 0)
    return unknownSymbol(writeChain(links, PLAIN), unknownIn(links[0]) as Expression);
  const judged = judgeChain(run, at);
  if (run.length === whole || judged.result.verdict === 'skipped') return judged;
  return withNote(
    judged,
    'the rest of the chain holds a symbol that is not given, and is not checked',
  );
}

export function judgeDefinition(definition: FormulaDefinition, at: Surroundings): Judged {
  const { name, parameters, written } = definition;
  const known = at.symbols.get(name);
  if (known?.origin !== 'declared') {
    at.symbols.redefined.add(name);
    return define(definition, written, ':=', at);
  }
  // A declaration stays in force, and the document's own definition is checked against it.
  const args = parameters.map(build.variable);
  const left: Expression =
    args.length > 0 ? { kind: 'call', name, args, isDefinition: true } : build.variable(name);
  const guesses = [...at.guesses, `this definition is meant to agree with the declared ${name}`];
  return judgeKnownLinks([{ left, relation: '=', right: written }], 1, { ...at, guesses });
}

/** Whether `f = ...` is a second definition of f unless it is proved, whatever its failure is like. */
function isLikelyRedefinition(known: Meaning, first: Comparison, at: Surroundings): boolean {
  if (at.declared) return false;
  if (at.sentence.cues.isDefining) return true;
  const isComputed = hasOperation([known.definition.body, first.right]);
  if (known.origin === 'inferred') return !isComputed || known.section !== at.symbols.section;
  return !isComputed && known.definition.parameters.length === 0;
}

/** The same after the formula is judged as a claim. Without `known`, the meaning of f is a guess. */
function isRedefinition(
  known: Meaning | undefined,
  first: Comparison,
  judged: Judged,
  at: Surroundings,
): boolean {
  const { verdict, method = '', repair } = judged.result;
  if (verdict === 'skipped') return true;
  if (!isFailure(judged) || /link [2-9]/.test(method)) return false;
  // A formula for every degree may fix another scale, but one for P_3 alone defines no family.
  const isListed = at.isNamedHere && children(first.left).at(0)?.kind === 'number';
  if (!known) return (!repair && !isListed) || at.isFarFetched;
  return !at.declared && !repair && !hasOperation([known.definition.body, first.right]);
}

/** `guessedHead` is the left side, if that is a lone symbol whose meaning was guessed. */
export function judgeStatement(chain: Chain, at: Surroundings, guessedHead?: Head): Judged {
  const { sides } = chain;
  if (sides.length < 2) return skipped(printExpression(sides[0]), 'it states no relation');
  const links = chain.relations.map((relation, index) => ({
    left: sides[index],
    relation,
    right: sides[index + 1],
  }));
  const [first, ...rest] = links;
  const mayDefine = first.relation === '=' && !chain.signs;
  const head = mayDefine ? (guessedHead ?? headOf(first.left, at.reading)) : undefined;
  const known = head && at.symbols.get(head.name);
  const isVariable =
    head?.parameters.length === 0 &&
    (statedIn(at).domain.some(({ name }) => name === head.name) ||
      freeVariables(first.right).includes(head.name));
  // P_n(x) = 0 is an equation, and u(x) = 0 a condition.
  const isEquation =
    head !== undefined &&
    head.parameters.length > 0 &&
    (printExpression(first.right) === '0' ||
      (guessedHead && !freeVariables(first.right).includes(head.parameters.at(-1) as string)));
  if (!head || isVariable || isEquation || known?.origin === 'declared')
    return judgeKnownLinks(links, links.length, at);

  const isRepeated =
    known && printExpression(known.definition.written) === printExpression(first.right);
  if (isRepeated && rest.length === 0 && `${known.definition.parameters}` === `${head.parameters}`)
    return define(head, first.right, known.origin === 'defined' ? ':=' : '=', at);
  if (guessedHead || known?.definition.parameters.length === head.parameters.length) {
    const needsProof = known !== undefined && isLikelyRedefinition(known, first, at);
    const judged = judgeKnownLinks(links, links.length, { ...at, needsProof });
    const isBlocked = unknownCallIn(first.right, at) && known?.origin !== 'inferred';
    if (isBlocked || !isRedefinition(known, first, judged, at)) return judged;
  }
  const equal = rest.findIndex(({ relation }) => relation !== '=');
  const values = sidesIn(links).slice(1, equal < 0 ? undefined : equal + 2);
  const value = values.find((side) => !unknownCallIn(side, at)) ?? first.right;
  const isPoint = COORDINATES.includes(head.name) && freeIn([value]).length === 0;
  const definition =
    isPoint && !hasOperation([value])
      ? skipped(writeChain([first], PLAIN), `it gives ${head.name} a value`)
      : define(head, value, '=', guessedHead ? { ...at, guesses: [] } : at);
  const judged = rest.length > 0 ? judgeKnownLinks(rest, rest.length, at) : definition;
  return { ...(judged.result.verdict === 'skipped' ? definition : judged), isDefinition: true };
}
