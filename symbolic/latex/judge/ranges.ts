// The ranges that a formula leaves unsaid. Each one that is supplied is a listed guess.
import type { Bound, Constraint, Variable } from '../../claims/claim.js';
import { comparisonsOf, formulasOf, PLAIN, writeRange } from '../../claims/notation.js';
import type { Clauses } from '../../claims/reading/parse-domain.js';
import { build, type Expression } from '../../expression/syntax.js';
import { nodesIn } from '../../expression/variables.js';
import { writeConditions, type Case } from './case.js';
import { callsIn, expandedSides, freeIn, isInequality, POLYNOMIALS } from './shape.js';

/** A count that is not given may start as late as this. */
const LATEST_START = 6;

const INTEGER_LETTER = /^(?:[djklmnpMN]|ell)$/;
const POSITIVE_LETTER = /^(?:(?:var)?epsilon|delta|h|tau)$/;

export const bound = (value: number, isOpen = false): Bound => ({
  at: value < 0 ? build.negate(build.number(-value)) : build.number(value),
  isOpen,
});

/** The domain of one try. */
export interface Ranges extends Clauses {
  readonly guesses: readonly string[];
  /** The variables whose ranges come neither from the formula nor from its sentence. */
  readonly supplied: readonly string[];
}

const endsOf = (variable: Variable): Expression[] =>
  comparisonsOf(variable).map((end) => end.right);
const isNamed = (node: Expression, name: string): boolean =>
  node.kind === 'variable' && node.name === name;

/** Variables in an exponent or an argument whose letter is that of an integer, and all counts. */
export function integersOf(formula: Case): string[] {
  const sides = expandedSides(formula);
  const inner = nodesIn(sides).flatMap((node) =>
    node.kind === 'power' ? [node.exponent] : node.kind === 'call' ? node.args : [],
  );
  const counted = [
    ...callsIn(sides, ...POLYNOMIALS, 'factorial').map(({ args }) => args[0]),
    ...callsIn(sides, 'sum', 'product').flatMap(({ args }) => args.slice(2)),
    ...formula.stated.domain.filter(({ isInteger }) => isInteger).flatMap(endsOf),
  ];
  const lettered = freeIn(inner).filter((name) => INTEGER_LETTER.test(name));
  return [...new Set([...formula.counts, ...freeIn(counted), ...lettered])];
}

/** The range that goes with the place of a variable in a classical polynomial. */
export function naturalRange(name: string, formula: Case): Variable | undefined {
  for (const { name: family, args } of callsIn(expandedSides(formula), ...POLYNOMIALS)) {
    const real = { name, isInteger: false };
    if (args.slice(1, -1).some((arg) => isNamed(arg, name)))
      return { ...real, lower: bound(family === 'gegenbauer' ? 0 : -1, true) };
    if (!isInequality(formula.links) || !isNamed(args[args.length - 1], name)) continue;
    if (family === 'hermite') return real;
    if (family === 'laguerre') return { ...real, lower: bound(0) };
    return { ...real, lower: bound(-1), upper: bound(1) };
  }
  return undefined;
}

/** Puts each variable after those that its ends use. */
function inOrder(variables: readonly Variable[]): Variable[] {
  const [seen, ordered] = [new Set<Variable>(), [] as Variable[]];
  const visit = (variable: Variable): void => {
    if (seen.has(variable)) return;
    seen.add(variable);
    const used = freeIn(endsOf(variable));
    variables.filter(({ name }) => used.includes(name)).forEach(visit);
    ordered.push(variable);
  };
  variables.forEach(visit);
  return ordered;
}

/** The conditions that bear on some variables, with those on the variables that they bring in. */
function bearingOn(used: readonly string[], { domain, constraints }: Clauses): Clauses {
  const names = new Set(used);
  const touches = (nodes: Expression[]): boolean => freeIn(nodes).some((name) => names.has(name));
  const isKept = (variable: Variable): boolean =>
    names.has(variable.name) || touches(endsOf(variable));
  for (let size = 0; size < names.size;) {
    size = names.size;
    const reached = [
      ...domain.filter(isKept).flatMap((kept) => [build.variable(kept.name), ...endsOf(kept)]),
      ...constraints.map(formulasOf).filter(touches).flat(),
    ];
    freeIn(reached).forEach((name) => names.add(name));
  }
  return {
    domain: domain.filter(isKept),
    constraints: constraints.filter((constraint) => touches(formulasOf(constraint))),
  };
}

/** The stated ranges, those of the sentence, and the widest usual ones for the rest. */
export function firstRanges(formula: Case, usesSentence: boolean): Ranges {
  const sides = expandedSides(formula);
  const free = freeIn(sides).filter((name) => !name.endsWith('[]'));
  const stated = bearingOn(free, formula.stated);
  const isStated = ({ name }: Variable): boolean => stated.domain.some((v) => v.name === name);
  const isOurs = (nodes: Expression[]): boolean => freeIn(nodes).every((n) => free.includes(n));
  const { domain: near, constraints: nearConstraints } = formula.nearby;
  const usable = near.filter(
    (variable, index) =>
      isOurs([build.variable(variable.name), ...endsOf(variable)]) &&
      near.findIndex(({ name }) => name === variable.name) === index,
  );
  const integers = integersOf(formula);
  const typed = (variable: Variable): Variable =>
    formula.counts.includes(variable.name) ? { ...variable, isInteger: true } : variable;
  const read: Clauses = {
    domain: usesSentence ? usable.filter((variable) => !isStated(variable)).map(typed) : [],
    constraints: [
      ...usable.filter(isStated).flatMap(comparisonsOf),
      ...nearConstraints.filter((constraint) => isOurs(formulasOf(constraint))),
    ].filter(() => usesSentence),
  };
  const given = [...stated.domain, ...read.domain];
  const constraints: Constraint[] = [...stated.constraints, ...read.constraints];
  const needed = freeIn([...given.flatMap(endsOf), ...constraints.flatMap(formulasOf)]);
  const supplied = [...new Set([...free, ...needed])]
    .filter((name) => !given.some((variable) => variable.name === name))
    .flatMap((name): Variable[] => {
      const isCount =
        integers.includes(name) || (needed.includes(name) && INTEGER_LETTER.test(name));
      if (isCount) return [{ name, isInteger: true, lower: bound(0) }];
      const natural = naturalRange(name, formula);
      if (natural) return [natural];
      if (!needed.includes(name) && !isInequality(formula.links)) return [];
      const lower = POSITIVE_LETTER.test(name) ? bound(0, true) : undefined;
      return [{ name, isInteger: false, lower }];
    });
  // `k <= n` leaves the start of a count unsaid.
  const isOpenBelow = ({ isInteger, lower }: Variable): boolean =>
    isInteger && !lower && !formula.isDeclared;
  const started = given.map((v) => (isOpenBelow(v) && v.upper ? { ...v, lower: bound(0) } : v));
  return {
    domain: inOrder([...supplied, ...started]),
    constraints,
    guesses: [
      ...writeConditions(read).map((text) => `${text}, as the sentence says`),
      ...started.filter((v) => !given.includes(v)).map(({ name }) => `${name} starts at 0`),
    ],
    supplied: supplied.map(({ name }) => name),
  };
}

export const guessesOf = ({ domain, supplied, guesses }: Ranges): string[] => [
  ...guesses,
  ...domain.filter(({ name }) => supplied.includes(name)).map((v) => writeRange(v, PLAIN)),
];

/** The ranges with k <= n for each binomial(n, k) or (n - k)! whose k has none of its own. */
function withOrderedCounts(ranges: Ranges, sides: readonly Expression[]): Ranges | undefined {
  const pairs = [
    ...callsIn(sides, 'binomial').map(({ args }) => args),
    ...callsIn(sides, 'factorial').flatMap(({ args: [arg] }) =>
      arg.kind === 'add' && arg.terms[1].kind === 'negate'
        ? [[arg.terms[0], arg.terms[1].operand]]
        : [],
    ),
  ].filter(([top]) => freeIn([top]).every((n) => ranges.domain.some(({ name }) => name === n)));
  const domain = ranges.domain.map((variable) => {
    const top = pairs.find(([, low]) => isNamed(low, variable.name))?.[0];
    const isFree = top && ranges.supplied.includes(variable.name);
    return isFree ? { ...variable, upper: { at: top, isOpen: false } } : variable;
  });
  const isChanged = domain.some((variable) => !ranges.domain.includes(variable));
  return isChanged ? { ...ranges, domain: inOrder(domain) } : undefined;
}

/** Later starts of the supplied counts: of each alone, and then of all. */
export function* laterStarts(first: Ranges, formula: Case): Generator<Ranges> {
  const ordered = withOrderedCounts(first, expandedSides(formula));
  if (ordered) yield ordered;
  const ranges = ordered ?? first;
  const counts = ranges.domain.filter((v) => v.isInteger && ranges.supplied.includes(v.name));
  const groups = [...counts.map((count) => [count]), ...(counts.length > 1 ? [counts] : [])];
  for (let start = 1; start <= LATEST_START; start++) {
    for (const group of groups) {
      const domain = ranges.domain.map((v) =>
        group.includes(v) ? { ...v, lower: bound(start) } : v,
      );
      yield { ...ranges, domain };
    }
  }
}

/** For an equation with roots, logarithms or series: ranges on which these usually have a value. */
export function* narrowerReals(ranges: Ranges, formula: Case): Generator<Ranges> {
  const sides = expandedSides(formula);
  const open = freeIn(sides).filter(
    (name) => !name.endsWith('[]') && !ranges.domain.some((variable) => variable.name === name),
  );
  const isWhole = (node: Expression): boolean =>
    nodesIn([node]).every(({ kind }) => kind !== 'divide') &&
    freeIn([node]).every((name) => !open.includes(name));
  const isPartial =
    callsIn(sides, 'sqrt', 'log', 'asin', 'acos', 'gamma', 'infinity', 'integrate').length > 0 ||
    nodesIn(sides).some((node) => node.kind === 'power' && !isWhole(node.exponent));
  if (!isPartial || open.length === 0) return;
  const isBounded = callsIn(sides, 'asin', 'acos', 'sqrt', 'sum').length > 0;
  const choices = [
    ...(isBounded ? [{ lower: bound(-1, true), upper: bound(1, true) }] : []),
    { lower: bound(0, true) },
    ...(isBounded ? [{ lower: bound(0, true), upper: bound(1, true) }] : []),
  ];
  for (const ends of choices) {
    const reals = open.map((name) => ({ name, isInteger: false, ...ends }));
    yield {
      ...ranges,
      domain: [...ranges.domain, ...reals],
      supplied: [...ranges.supplied, ...open],
    };
  }
}
