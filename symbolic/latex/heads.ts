// The left sides that may introduce a symbol.
import { orNothing } from '../claims/attempt.js';
import { printExpression } from '../expression/print.js';
import { children, type Expression } from '../expression/syntax.js';
import { nodesIn } from '../expression/variables.js';
import { readFormula } from '../formulas/latex/formula.js';
import type { Reading } from '../formulas/latex/reading.js';
import type { Head, Symbols } from './symbols.js';

/** Whether a node is a symbol with arguments that has no meaning yet. */
const isUnknownCall = (node: Expression, { unknown }: Reading): boolean =>
  node.kind === 'call' && unknown.some(({ name, isIndexed }) => !isIndexed && name === node.name);

/** A call without a meaning. An earlier statement of the same row may have ended or changed one. */
export function unknownCallIn(
  root: Expression,
  { reading, symbols }: { reading: Reading; symbols: Symbols },
): Expression | undefined {
  return nodesIn([root]).find(
    (node) =>
      node.kind === 'call' &&
      node.isDefinition &&
      (isUnknownCall(node, reading) ||
        symbols.get(node.name)?.definition.parameters.length !== node.args.length),
  );
}

/** A symbol with whole numbers as its first arguments is one of its own: `phi(1, x)` is `phi_1(x)`. */
function asMember(node: Expression): { name: string; args: Expression[] } | undefined {
  if (node.kind !== 'call' && node.kind !== 'indexed') return undefined;
  const args = [...children(node)];
  const isWhole = (arg: Expression): boolean => /^\d+$/.test(printExpression(arg));
  const count = args.findIndex((arg) => !isWhole(arg));
  // The last argument of a call is a point, as in phi_1(0).
  const fixed = args.splice(0, count >= 0 ? count : node.kind === 'call' ? args.length - 1 : 1);
  return { name: [node.name, ...fixed.map((arg) => printExpression(arg))].join('_'), args };
}

/** A letter, or a symbol of the author's whose arguments are distinct variables. */
export function headOf(node: Expression, reading: Reading): Head | undefined {
  if (node.kind === 'variable') return { name: node.name, parameters: [] };
  if (node.kind === 'call' && !node.isDefinition && !isUnknownCall(node, reading)) return undefined;
  const isDefined = node.kind === 'call' && !isUnknownCall(node, reading);
  const member = isDefined ? node : asMember(node);
  const parameters = member?.args.flatMap((arg) => (arg.kind === 'variable' ? [arg.name] : []));
  if (!member || new Set(parameters).size < member.args.length) return undefined;
  return { name: member.name, parameters: parameters as string[] };
}

/** The symbol before the first `=`, read on its own and with nothing known or guessed. */
export function headOfLatex(latex: string): (Head & { isDefinition: boolean }) | undefined {
  const [, text, sign] = /^([^=]{1,80}?)(:\s*=|\\coloneqq?|\\triangleq|=)/.exec(latex) ?? [];
  const reading = text && orNothing(() => readFormula({ text, offset: 0 }, { mayGuess: false }));
  if (!reading || reading.statements[0].kind !== 'chain') return undefined;
  const head = headOf(reading.statements[0].sides[0], reading);
  return head && { ...head, isDefinition: sign !== '=' };
}

/** The comment that would give an unknown symbol a meaning. */
export function declarationFor(node: Expression): { symbol: string; declaration: string } {
  const { name, args } = node as Extract<Expression, { kind: 'call' }>;
  const parameters: string[] = [];
  for (const arg of args) {
    const letters = nodesIn([arg]).flatMap((part) => (part.kind === 'variable' ? [part.name] : []));
    const usual = parameters.length === args.length - 1 ? ['x', 'y'] : ['n', 'k'];
    const choices = [...letters, ...usual, `a${parameters.length}`];
    parameters.push(choices.find((choice) => !parameters.includes(choice)) as string);
  }
  return { symbol: name, declaration: `% exactfem: let ${name}(${parameters.join(', ')}) = ...` };
}
