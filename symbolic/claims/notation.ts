/** Definitions, claims and domains as they were written, in plain text or in LaTeX. */
import type {
  Assertion,
  Claim,
  Comparison,
  Constraint,
  Definition,
  Relation,
  Variable,
} from './claim.js';
import { printLatex } from '../expression/latex.js';
import { printExpression } from '../expression/print.js';
import { build, type Expression } from '../expression/syntax.js';
import { freeNames } from '../expression/variables.js';

export interface Notation {
  expression(node: Expression): string;
  relation(relation: Relation): string;
  /** A word after a formula. */
  word(text: string): string;
  /** A variable of a domain, given with its bounds. */
  range(bounded: string, isInteger: boolean): string;
}

/** The domain of a claim about constants. */
export const NO_VARIABLES = 'no variables';

const LATEX_RELATIONS: Partial<Record<Relation, string>> = {
  '!=': '\\ne',
  '<=': '\\le',
  '>=': '\\ge',
};

export const PLAIN: Notation = {
  expression: (node) => printExpression(node),
  relation: (relation) => relation,
  word: (text) => ` ${text}`,
  range: (bounded, isInteger) => `${isInteger ? 'integer' : 'real'} ${bounded}`,
};

export const LATEX: Notation = {
  expression: (node) => printLatex(node),
  relation: (relation) => LATEX_RELATIONS[relation] ?? relation,
  word: (text) => `\\ \\text{${text}}`,
  range: (bounded, isInteger) => `${bounded}\\ \\text{(${isInteger ? 'integer' : 'real'})}`,
};

export function writeChain(links: readonly Comparison[], notation: Notation): string {
  const rest = links.map(
    ({ relation, right }) => `${notation.relation(relation)} ${notation.expression(right)}`,
  );
  return [notation.expression(links[0].left), ...rest].join(' ');
}

export function writeDefinition(definition: Definition, notation: Notation): string {
  const { name, parameters, written } = definition;
  const head = notation.expression(build.variable(name));
  const names = parameters.map((parameter) => notation.expression(build.variable(parameter)));
  return `${head}${names.length > 0 ? `(${names.join(', ')})` : ''} = ${notation.expression(written)}`;
}

/** What the range or the fixed value of a variable says about it. */
export function comparisonsOf({ name, lower, upper, fixed }: Variable): Comparison[] {
  const left = build.variable(name);
  if (fixed) return [{ left, relation: '=', right: fixed }];
  const bounds: Comparison[] = [];
  if (lower) bounds.push({ left, relation: lower.isOpen ? '>' : '>=', right: lower.at });
  if (upper) bounds.push({ left, relation: upper.isOpen ? '<' : '<=', right: upper.at });
  return bounds;
}

export function writeRange(variable: Variable, notation: Notation): string {
  const { lower, upper, isInteger } = variable;
  const { expression, relation } = notation;
  const name = expression(build.variable(variable.name));
  if (lower && !upper) {
    const order = relation(lower.isOpen ? '>' : '>=');
    return notation.range(`${name} ${order} ${expression(lower.at)}`, isInteger);
  }
  const parts = [
    ...(lower ? [expression(lower.at), relation(lower.isOpen ? '<' : '<=')] : []),
    name,
    ...(upper ? [relation(upper.isOpen ? '<' : '<='), expression(upper.at)] : []),
  ];
  return notation.range(parts.join(' '), isInteger);
}

/** Each range and each condition after `for`. */
export function writeClauses({ domain, constraints }: Assertion, notation: Notation): string[] {
  return [
    ...domain.map((variable) => writeRange(variable, notation)),
    ...constraints.map((constraint) =>
      'parity' in constraint
        ? `${notation.expression(constraint.of)}${notation.word(constraint.parity)}`
        : writeChain([constraint], notation),
    ),
  ];
}

export function formulasOf(constraint: Constraint): Expression[] {
  return 'parity' in constraint ? [constraint.of] : [constraint.left, constraint.right];
}

export function sidesOf({ comparisons }: Claim): Expression[] {
  return comparisons.flatMap(formulasOf);
}

/** The variables without a range, also those that definitions bring in. A family is `x[...]`. */
export function indeterminatesOf(claim: Claim): string[] {
  return [...new Set(sidesOf(claim).flatMap(freeNames))]
    .filter((name) => !claim.domain.some((variable) => variable.name === name))
    .map((name) => name.replace('[]', '[...]'));
}

/** What a verdict is about, such as `x^n = x` and `integer n >= 0, indeterminate x`. */
export function describeClaim(claim: Claim): { statement: string; domain: string } {
  const variables = [
    ...writeClauses(claim.written, PLAIN),
    ...indeterminatesOf(claim).map((name) => `indeterminate ${name}`),
  ];
  return {
    statement: writeChain(claim.written.comparisons, PLAIN),
    domain: variables.join(', ') || NO_VARIABLES,
  };
}
