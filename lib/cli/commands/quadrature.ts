import { chooseName } from '../../../symbolic/base/names.js';
import { parseInteger } from '../../../symbolic/expression/arguments.js';
import { GAUSS_FAMILIES } from '../../../symbolic/orthogonal/gauss/request.js';
import { renderQuadratureRule } from '../../tables/view/quadrature-table.js';
import { isSourceFormat, TABLE_FORMATS } from '../../formats/table-output/render.js';
import {
  cellQuadratureRule,
  DEFAULT_RULE_DIGITS,
  quadratureRule,
} from '../../tables/quadrature.js';
import type { CommandDefinition } from '../command.js';

type Flags = Partial<
  Record<'points' | 'degree' | 'digits' | 'alpha' | 'beta' | 'cell' | 'end', string>
>;

export const command: CommandDefinition<Flags> = {
  details: `Every digit is that of the exact node or weight, rounded to nearest. A rule lies on [-1, 1],
for the weight (1 - x)^alpha (1 + x)^beta. With --cell it lies on the unit simplex or cube.`,
  examples: [
    'exactfem quadrature lobatto --points 5 --digits 50',
    'exactfem quadrature jacobi --points 4 --alpha 1/2 --beta -1/2 --format json',
    'exactfem quadrature --cell triangle --degree 5 --format c',
  ],
  formats: TABLE_FORMATS,
  declare(command) {
    command
      .argument('[rule]', `${GAUSS_FAMILIES.join(', ')} (default: legendre)`)
      .option('--points <n>', 'the number of points; on a cell, along each axis')
      .option('--degree <k>', 'instead of --points: the degree up to which the rule is exact')
      .option('--digits <d>', `significant digits (default: ${DEFAULT_RULE_DIGITS})`)
      .option('--alpha <a>', 'the exponent of 1 - x, above -1 (default: 0)')
      .option('--beta <b>', 'the exponent of 1 + x, above -1 (default: 0)')
      .option('--end <side>', 'the end that a Radau rule includes: left (default) or right')
      .option(
        '--cell <cell>',
        'interval, triangle, tetrahedron, quadrilateral, hexahedron, simplex:D, cube:D',
      );
  },
  run([family = 'legendre'], flags, { format, progress, warn }) {
    const { alpha, beta, cell, end } = flags;
    const [points, degree, digits] = (['points', 'degree', 'digits'] as const).map((name) => {
      const text = flags[name];
      return text === undefined ? undefined : parseInteger(text, `--${name}`);
    });
    if (isSourceFormat(format) && digits !== undefined) {
      warn('source code holds the nearest doubles, whatever --digits says');
    }
    const options = {
      family: chooseName('rule', family, GAUSS_FAMILIES),
      end: end === undefined ? undefined : chooseName('end', end, ['left', 'right'] as const),
      digits: isSourceFormat(format) ? undefined : digits,
      alpha,
      beta,
      points,
      degree,
      progress,
    };
    const request = cell === undefined ? options : { ...options, cell };
    return {
      json: () => ('cell' in request ? cellQuadratureRule(request) : quadratureRule(request)),
      text: () => renderQuadratureRule(request, format),
    };
  },
};
