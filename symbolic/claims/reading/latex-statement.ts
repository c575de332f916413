// The parts of a claim or a definition, from what the reader of LaTeX gives.
import { InputError } from '../../base/errors.js';
import { printExpression } from '../../expression/print.js';
import { build } from '../../expression/syntax.js';
import { LIST } from '../../expression/tensors/nodes.js';
import { freeVariables } from '../../expression/variables.js';
import type { Chain, FormulaDefinition, Reading } from '../../formulas/latex/formula.js';
import type { Bound, Comparison, Definition, Variable } from '../claim.js';
import { expandDefinitions, type Definitions } from './definitions.js';
import { comparisonsOf } from '../notation.js';
import type { Clauses } from './parse-domain.js';

/** A definition with the earlier ones written out in it. */
export function defined(
  { name, parameters, written }: Pick<Definition, 'name' | 'parameters' | 'written'>,
  definitions: Definitions,
): Definition {
  if (definitions.has(name))
    throw new InputError('duplicate', `${name} is defined already`, written.place);
  const body = expandDefinitions(written, definitions, parameters);
  if (!parameters.includes(name) && freeVariables(body).includes(name))
    throw new InputError('syntax', `${name} cannot be defined by itself`, written.place);
  return { name, parameters, written, body, comment: '' };
}

/** The definition that follows `let`. A range beside it restricts nothing, as `let` has none. */
export function definitionIn({ statements }: Reading): FormulaDefinition {
  const [first] = statements;
  if (first.kind === 'definition' && statements.length === 1) return first;
  throw new InputError(
    'syntax',
    'one definition is expected here, as in $f_n(x) := x^n$',
    first.place,
  );
}

function linksOf({ sides, relations, signs }: Chain, name: string | undefined): Comparison[] {
  return relations.map((relation, index) => {
    const parts = [
      relations.length > 1 && `link ${index + 1} of the chain`,
      name,
      signs && `the ${signs} signs`,
    ];
    return {
      left: sides[index],
      relation,
      right: sides[index + 1],
      label: parts.filter(Boolean).join(', ') || undefined,
    };
  });
}

/** Several chains as one, between vectors, which is how a verdict shows them. */
function sideBySide(chains: readonly Chain[]): Comparison[] {
  const [{ relations, place }] = chains;
  if (chains.length === 1) return linksOf(chains[0], undefined);
  const isAlike = chains.every((chain) => chain.relations.join() === relations.join());
  const rows = chains
    .map((chain) => linksOf(chain, undefined))
    .flatMap((links) => (isAlike ? [links] : links.map((link) => [link])));
  if (rows.some(([{ relation }]) => relation !== relations[0]))
    throw new InputError(
      'unsupported',
      'formulas with different relations need a claim each',
      place,
    );
  return rows[0].map(({ relation }, index) => ({
    left: build.call(LIST, ...rows.map((row) => row[index].left)),
    relation,
    right: build.call(LIST, ...rows.map((row) => row[index].right)),
  }));
}

/** What a formula claims. The definitions in it hold for it alone. */
export function statementIn(
  { statements }: Reading,
  earlier: Definitions,
): { comparisons: Comparison[]; shown: Comparison[]; definitions: Definitions } {
  const definitions = new Map(earlier);
  const chains = statements.filter((one) => one.kind === 'chain');
  for (const one of statements) {
    if (one.kind === 'definition') definitions.set(one.name, defined(one, definitions));
  }
  if (chains.length === 0 || chains[0].relations.length === 0)
    throw new InputError(
      'syntax',
      'a claim needs one of = \\ne < \\le > \\ge; a definition follows "let"',
      statements[0].place,
    );
  const formulas = chains.filter(({ signs }) => signs !== 'lower');
  const nameOf = ({ place }: Chain): string | undefined =>
    formulas.length > 1
      ? `formula ${formulas.findIndex((one) => one.place.offset === place.offset) + 1}`
      : undefined;
  return {
    comparisons: chains.flatMap((chain) => linksOf(chain, nameOf(chain))),
    shown: sideBySide(chains),
    definitions,
  };
}

const usedBy = ({ lower, upper }: Variable): string[] =>
  [lower, upper].flatMap((end) => (end ? freeVariables(end.at) : []));

/** Adds the conditions beside a formula to those after `for`. All of them hold, and `for` gives the type. */
export function addConditions({ domain, constraints }: Clauses, reading: Reading): void {
  const show = (end?: Bound): string | undefined =>
    end && `${end.isOpen} ${printExpression(end.at)}`;
  for (const range of reading.ranges) {
    const position = domain.findIndex(({ name }) => name === range.name);
    if (position < 0) {
      const user = domain.findIndex((variable) => usedBy(variable).includes(range.name));
      domain.splice(user < 0 ? domain.length : user, 0, range);
      continue;
    }
    for (const key of ['lower', 'upper'] as const) {
      const [known, added] = [
        domain[position],
        { ...range, lower: undefined, upper: undefined, [key]: range[key] },
      ];
      if (!range[key] || show(known[key]) === show(range[key])) continue;
      const usesLater = domain.slice(position).some(({ name }) => usedBy(added).includes(name));
      if (known[key] || usesLater) constraints.push(...comparisonsOf(added));
      else domain[position] = { ...known, [key]: range[key] };
    }
  }
  constraints.push(...reading.constraints);
}
