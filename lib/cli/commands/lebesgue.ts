import { InputError } from '../../../symbolic/base/errors.js';
import { chooseName } from '../../../symbolic/base/names.js';
import { referenceCell } from '../../../symbolic/cells/reference-cell.js';
import { parseInteger, parsePoints } from '../../../symbolic/expression/arguments.js';
import { lebesgueConstant } from '../../interpolation/lebesgue/lebesgue.js';
import type { LebesgueOptions } from '../../interpolation/lebesgue/problem.js';
import { NODE_FAMILIES } from '../../interpolation/lebesgue/proof/nodes.js';
import { describeLebesgue } from '../../interpolation/lebesgue/view/text.js';
import type { CommandDefinition, Context } from '../command.js';

type Flags = Partial<
  Record<'degree' | 'cell' | 'nodes' | 'interval' | 'tol' | 'decimal' | 'plot', string>
>;

type Nodes = LebesgueOptions['nodes'];

/** The nodes in the file `text`; if there is none and `text` is no file name, `otherwise(text)`. */
async function fromFileOr(
  text: string,
  otherwise: (text: string) => Nodes,
  flags: Flags,
  context: Context,
): Promise<Nodes> {
  const content = await context.read(text).catch((error: unknown) => {
    if (/\.[a-z]\w+$|^\.{0,2}\//i.test(text)) throw error;
  });
  if (!content) return otherwise(text);
  const { readNodes } = await import('../../interpolation/lebesgue/view/node-list.js');
  const { nodes, warnings } = readNodes(content, text === '-' ? 'standard input' : text, {
    columns: flags.cell === undefined ? undefined : referenceCell(flags.cell).dimension,
    decimal:
      flags.decimal === undefined
        ? undefined
        : chooseName('decimal mark', flags.decimal, ['comma', 'point'] as const),
  });
  warnings.forEach((warning) => context.warn(warning));
  return nodes;
}

async function chooseNodes(
  operand: string | undefined,
  flags: Flags,
  context: Context,
): Promise<Nodes> {
  if (flags.nodes !== undefined && operand === undefined) {
    return fromFileOr(flags.nodes, (text) => parsePoints(text, '--nodes'), flags, context);
  }
  if (flags.nodes !== undefined || operand === undefined) {
    throw new InputError(
      'usage',
      `give one of: a family (${NODE_FAMILIES.join(', ')}), a file, --nodes`,
    );
  }
  const family = NODE_FAMILIES.find((name) => name === operand.toLowerCase());
  return (
    family ??
    fromFileOr(operand, (text) => chooseName('node family', text, NODE_FAMILIES), flags, context)
  );
}

export const command: CommandDefinition<Flags> = {
  details: `It is the greatest factor by which interpolation at the nodes magnifies the maximum norm.
"chebyshev" nodes are the zeros of T_(k+1), and "chebyshev-lobatto" nodes the extrema of T_k.
A file has a node in each row: one number, or x and y on the unit triangle.`,
  examples: [
    'exactfem lebesgue lobatto --degree 20',
    'exactfem lebesgue equispaced --cell triangle --degree 4 --plot lebesgue.svg',
    'exactfem lebesgue --nodes "0 1/5 1/2 4/5 1" --interval 0,1 --format json',
  ],
  declare(command) {
    command
      .argument('[nodes]', `${NODE_FAMILIES.join(', ')}, or a file`)
      .option('--degree <k>', 'the degree, for named nodes')
      .option('--cell <cell>', 'interval (default) or triangle')
      .option('--nodes <points>', 'your own nodes, such as "-1 0 1" or "0,0 1,0 0,1", or a file')
      .option('--interval <a,b>', 'where your own nodes lie (default: -1,1)')
      .option('--decimal <mark>', 'comma or point, for a file that can be read both ways')
      .option('--tol <r>', 'the relative width (default: 1e-9; on the triangle 1e-6)')
      .option('--plot <file>', 'draw the Lebesgue function as SVG');
  },
  async run([operand], flags, context) {
    const { cell, degree, interval, tol, plot } = flags;
    const nodes = await chooseNodes(operand, flags, context);
    const constant = lebesgueConstant({
      nodes,
      cell,
      degree: degree === undefined ? undefined : parseInteger(degree, '--degree'),
      interval,
      tolerance: tol,
      progress: context.progress,
    });
    const isOneSided =
      constant.degree > 0 && constant.lebesgueFunction.nodes.every(([x]) => x >= 0);
    if (isOneSided && constant.cell === 'interval' && interval === undefined) {
      context.warn('the constant is for [-1, 1]; for nodes of [0, 1], add --interval 0,1');
    }
    if (!constant.toleranceReached) {
      context.warn(`the enclosure holds, but is wider than the tolerance ${constant.tolerance}`);
    }
    if (plot !== undefined) {
      const { plotLebesgueFunction } = await import('../../interpolation/lebesgue/view/plot.js');
      await context.write(plot, await plotLebesgueFunction(constant));
    }
    return {
      json: () => ({ ...constant, lebesgueFunction: undefined }),
      text: () => describeLebesgue(constant, typeof nodes === 'string' ? nodes : 'the given'),
      status: constant.toleranceReached ? 0 : 3,
    };
  },
};
