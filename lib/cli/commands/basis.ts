import { InputError } from '../../../symbolic/base/errors.js';
import { printExpression } from '../../../symbolic/expression/print.js';
import { deriveBasis } from '../../tables/basis.js';
import type { FamilyRequest } from '../../tables/request.js';
import { renderBasis } from '../../tables/view/basis-text.js';
import { TABLE_FORMATS } from '../../formats/table-output/render.js';
import type { CommandDefinition } from '../command.js';
import {
  declareElement,
  elementRequest,
  warnOfAssumptions,
  type ElementFlags,
} from '../element-option.js';

async function draw(request: FamilyRequest): Promise<string> {
  const { plotBasis } = await import('../../tables/view/basis-plot.js');
  return plotBasis(request);
}

export const command: CommandDefinition<ElementFlags & { plot?: string | true }> = {
  details:
    "The functions follow exactly from the family's polynomial space and degrees of freedom. " +
    'Vertices may be irrational or symbolic.',
  examples: [
    'exactfem basis lagrange --cell triangle --degree 2',
    'exactfem basis fujino-morley --cell triangle --vertices "0,0 1,0 a,b"',
    'exactfem basis lagrange --cell interval --nodes "0 1/4 1" --format latex',
    'exactfem basis nedelec --cell triangle --plot nedelec.svg',
  ],
  formats: TABLE_FORMATS,
  declare(command) {
    declareElement(command)
      .argument('[file]', 'the file that follows --plot')
      .option(
        '--plot [file]',
        'draw the functions and degrees of freedom as SVG; without a file, that is the result',
      );
  },
  async run(operands, options, context) {
    // The value of `--plot` is optional, so it arrives as an operand, before or after the family.
    const isFileFirst = operands.length > 1 && /[./]|^-$/.test(operands[0]);
    const [family, file] = isFileFirst ? operands.toReversed() : operands;
    if (file !== undefined && options.plot !== true) {
      throw new InputError('usage', `expected one family, but also found "${file}"`);
    }
    const request = elementRequest(family, options, context);
    const plot = operands.length > 1 ? file : options.plot;
    if (plot === true || plot === '-') {
      if (!['text', 'json'].includes(context.format)) {
        throw new InputError('usage', `--plot needs a file beside --format ${context.format}`);
      }
      const svg = await draw(request);
      return { json: () => ({ svg }), text: () => svg };
    }
    if (plot !== undefined) await context.write(plot, await draw(request));
    const basis = deriveBasis(request);
    warnOfAssumptions(basis.element, context);
    return {
      json: () => ({
        ...basis.element,
        functions: basis.functions.map((components) => {
          const parts = components.map((component) => printExpression(component));
          return parts.length > 1 ? parts : parts[0];
        }),
        dofs: basis.dofs,
      }),
      text: () => renderBasis(basis, context.format),
    };
  },
};
