import { InputError } from '../../../symbolic/base/errors.js';
import { chooseName } from '../../../symbolic/base/names.js';
import { referenceCell } from '../../../symbolic/cells/reference-cell.js';
import { parseInteger } from '../../../symbolic/expression/arguments.js';
import { checkTable } from '../../crosscheck/compare.js';
import type { FloatTable } from '../../formats/table-input/float-table.js';
import { checkRule } from '../../crosscheck/rule/check.js';
import { summariseRuleCheck, summariseTableCheck } from '../../crosscheck/view/summary.js';
import { MAX_DIGITS, PRECISIONS, type ToleranceOptions } from '../../crosscheck/tolerance.js';
import { readExactTable } from '../../crosscheck/read-exact.js';
import { readTable } from '../../formats/table-input/read.js';
import type { CommandDefinition, Context, Outcome } from '../command.js';

type Flag =
  | 'against'
  | 'rule'
  | 'degree'
  | 'allow'
  | 'atol'
  | 'rtol'
  | 'ulps'
  | 'digits'
  | 'precision'
  | 'decimal'
  | 'variable';

type Options = Partial<Record<Flag, string>> & { orbits?: boolean };

function ifGiven<Value>(
  text: string | undefined,
  parse: (text: string) => Value,
): Value | undefined {
  return text === undefined ? undefined : parse(text);
}

function toleranceOf(options: Options): ToleranceOptions {
  return {
    absolute: options.atol,
    relative: options.rtol,
    ulps: options.ulps,
    digits: ifGiven(options.digits, (text) =>
      parseInteger(text, '--digits', { min: 1, max: MAX_DIGITS }),
    ),
    precision: ifGiven(options.precision, (text) => chooseName('precision', text, PRECISIONS)),
  };
}

const originOf = (file: string): string => (file === '-' ? 'standard input' : file);

async function readFloats(
  file: string,
  columns: number | undefined,
  options: Options,
  context: Context,
): Promise<FloatTable> {
  const decimal = ifGiven(options.decimal, (text) =>
    chooseName('decimal mark', text, ['point', 'comma'] as const),
  );
  return readTable(await context.read(file), originOf(file), {
    columns,
    decimal,
    variable: options.variable,
  });
}

async function runTable(
  file: string,
  against: string,
  options: Options,
  context: Context,
): Promise<Outcome> {
  if (options.degree !== undefined) throw new InputError('usage', '--degree goes with --rule');
  if (options.orbits) throw new InputError('usage', '--orbits goes with --rule');
  if (file === '-' && against === '-') {
    throw new InputError('usage', 'only one of the two tables can come from standard input');
  }
  const tolerance = toleranceOf(options);
  const exact = readExactTable(await context.read(against), originOf(against));
  const floats = await readFloats(file, exact.rows[0]?.length, options, context);
  const result = checkTable(floats, exact, { ...tolerance, allow: options.allow });
  for (const warning of result.warnings) context.warn(warning);
  return { json: () => result, text: () => summariseTableCheck(result), status: result.ok ? 0 : 1 };
}

async function runRule(
  file: string,
  cellName: string,
  options: Options,
  context: Context,
): Promise<Outcome> {
  const [cell, tolerance] = [referenceCell(cellName), toleranceOf(options)];
  const degree = ifGiven(options.degree, (text) => parseInteger(text, '--degree', { min: 0 }));
  const floats = await readFloats(file, cell.dimension + 1, options, context);
  const [{ allow, orbits }, { progress }] = [options, context];
  const result = checkRule(floats, cellName, { ...tolerance, degree, allow, orbits, progress });
  for (const warning of result.warnings) context.warn(warning);
  const isAnswered = result.decided || (result.ok && degree !== undefined);
  const status = !isAnswered ? 3 : result.ok ? 0 : 1;
  return { json: () => result, text: () => summariseRuleCheck(result), status };
}

export const command: CommandDefinition<Options> = {
  details:
    'The file may be delimited text (CSV, TSV, blanks), source code (C, C++, Fortran, Python, ' +
    'Julia, MATLAB, TypeScript), LaTeX, JSON, a printed array, .npy, an Octave text file or ' +
    'Matrix Market. Source code is read, and never run. By default an entry may be off by the rounding of the ' +
    'digits that the file prints, plus that of ordinary arithmetic. Any of --atol, --rtol and ' +
    '--ulps replaces both, by the sum of those given.',
  examples: [
    `echo '{"rows": [["1/3", "1/6"]]}' > exact.json; echo 0.333333 0.166667 | exactfem check - --against exact.json`,
    `printf '0 1/6\\n1/2 2/3\\n1 1/6\\n' | exactfem check - --rule interval --degree 3`,
  ],
  declare(command) {
    command
      .argument('<file>', 'your numbers; - for standard input')
      .option('--against <file>', 'the JSON of "exactfem table" or "exactfem quadrature"')
      .option(
        '--rule <cell>',
        'find the degree of a rule on this unit cell; a row is a point, then its weight',
      )
      .option('--degree <k>', 'with --rule: fail below this degree')
      .option('--orbits', 'with --rule: each row stands for a symmetry orbit')
      .option(
        '--allow <list>',
        'pass a table in another convention: any of numbering,signs,scaling',
      )
      .option('--atol <error>', 'allow this absolute error')
      .option('--rtol <share>', 'allow this relative error')
      .option(
        '--ulps <count>',
        'allow this many units in the last place; 0.5 demands correct rounding',
      )
      .option('--digits <count>', 'the significant digits that must be right (default: inferred)')
      .option(
        '--precision <name>',
        'double or single: the arithmetic behind the file (default: double)',
      )
      .option('--decimal <mark>', 'point or comma, if the file leaves it open')
      .option(
        '--variable <name>',
        'which array of the file; x,y,w joins several as points and weights',
      );
  },
  run([file], options, context) {
    const { against, rule } = options;
    if (against !== undefined && rule === undefined)
      return runTable(file, against, options, context);
    if (rule !== undefined && against === undefined) return runRule(file, rule, options, context);
    throw new InputError('usage', 'give either --against EXACT.json or --rule CELL');
  },
};
