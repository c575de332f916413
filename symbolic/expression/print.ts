import { rationalToText } from '../algebra/rationals/rational.js';
import { joinTerms, PRECEDENCE, precedenceOf, withoutMinus, type Position } from './precedence.js';
import { CONDITION_RELATIONS, isCallOf, type Expression } from './syntax.js';
import { asWritten, ENTRY, LIST } from './tensors/nodes.js';

/** Text that parses back to the same value, in brackets if `position` needs them. */
export function printExpression(node: Expression, position: Position = 'sum'): string {
  const text = printBare(node);
  return precedenceOf(node) < PRECEDENCE[position] ? `(${text})` : text;
}

const printAll = (nodes: readonly Expression[]): string =>
  nodes.map((node) => printExpression(node)).join(', ');

function printBare(given: Expression): string {
  const node = asWritten(given);
  const printTerm = (term: Expression): string => printExpression(term, 'product');
  if (node.kind === 'negate' || withoutMinus(node)) return joinTerms([node], printTerm);
  switch (node.kind) {
    case 'number':
      return rationalToText(node.value);
    case 'pi':
      return 'pi';
    case 'variable':
      return node.name;
    case 'indexed':
      return `${node.name}[${printExpression(node.index)}]`;
    case 'add':
      return joinTerms(node.terms, printTerm);
    case 'multiply':
      return node.factors.map(printTerm).join('*');
    case 'divide':
      return `${printTerm(node.dividend)}/${printExpression(node.divisor, 'factor')}`;
    case 'power':
      return `${printExpression(node.base, 'base')}^${printExpression(node.exponent, 'base')}`;
    case 'call':
      if (isCallOf(node, 'infinity')) return node.name;
      if (isCallOf(node, ...CONDITION_RELATIONS))
        return node.args.map((arg) => printExpression(arg)).join(` ${node.name} `);
      if (node.name === 'factorial') return `${printExpression(node.args[0], 'base')}!`;
      if (node.name === LIST) return `[${printAll(node.args)}]`;
      if (node.name === ENTRY)
        return `${printExpression(node.args[0], 'base')}[${printAll(node.args.slice(1))}]`;
      return `${node.name}(${printAll(node.args)})`;
  }
}
