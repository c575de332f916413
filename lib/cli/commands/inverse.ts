import { chooseName } from '../../../symbolic/base/names.js';
import { parseInteger, parseIntegerList } from '../../../symbolic/expression/arguments.js';
import { renderTable } from '../../formats/table-output/render.js';
import {
  DEFAULT_INVERSE_DIGITS,
  INVERSE_ESTIMATES,
  INVERSE_LIMITS,
  inverseEstimate,
} from '../../interpolation/inverse-estimates.js';
import type { CommandDefinition } from '../command.js';

export const command: CommandDefinition<{ degree: string; order: string; digits: string }> = {
  details: `For polynomials v of degree k, in the norm of L2(-1, 1), it encloses the least C in
  markov:    ||v'|| <= C k^2 ||v||
  weighted:  ||(1 - x^2)^(r/2) v^(r)|| <= C k^r ||v||
and the ratio, which is C k^2 or C k^r.`,
  examples: [
    'exactfem inverse markov --degree 1,2,4,8,16',
    'exactfem inverse weighted --degree 10 --order 2 --format json',
  ],
  formats: ['text', 'json', 'csv', 'latex'],
  declare(command) {
    command
      .argument('[estimate]', `${INVERSE_ESTIMATES.join(', ')} (default: markov)`)
      .requiredOption('--degree <list>', 'one or more degrees k, such as 2,4,8')
      .option('--order <r>', 'the order of the derivative in the weighted estimate', '1')
      .option('--digits <d>', 'significant digits', String(DEFAULT_INVERSE_DIGITS));
  },
  run([name = 'markov'], flags, { format, progress }) {
    const estimate = chooseName('estimate', name, INVERSE_ESTIMATES);
    const order = parseInteger(flags.order, '--order');
    const digits = parseInteger(flags.digits, '--digits');
    const degrees = parseIntegerList(flags.degree, '--degree', {
      min: 1,
      max: INVERSE_LIMITS.degree,
    });
    const rows = degrees.map((degree) =>
      inverseEstimate({ estimate, degree, order, digits, progress }),
    );
    const inequality =
      estimate === 'markov'
        ? "||v'|| <= C k^2 ||v||"
        : `||(1 - x^2)^(r/2) v^(r)|| <= C k^r ||v|| with r = ${order}`;
    const table = {
      name: 'inverse',
      title: `${inequality}, in L2(-1, 1); certified`,
      header: ['k', 'ratio lower', 'ratio upper', 'C lower', 'C upper'],
      rows: rows.map(({ degree, ratio, constant }) => [
        String(degree),
        ratio.lower,
        ratio.upper,
        constant.lower,
        constant.upper,
      ]),
    };
    return { json: () => ({ estimate, order, rows }), text: () => renderTable(table, format) };
  },
};
