import { Option } from 'commander';
import { InputError } from '../../../symbolic/base/errors.js';
import { parseInteger, parseIntegerList } from '../../../symbolic/expression/arguments.js';
import { alignColumns } from '../../formats/columns.js';
import {
  plotInterpolationStudy,
  renderInterpolationStudy,
} from '../../interpolation/view/study.js';
import { STUDY_FORMATS } from '../../formats/table-output/study.js';
import type { Operator, Seminorm } from '../../interpolation/operator.js';
import type { InterpolationOptions } from '../../interpolation/plan.js';
import { findOperator, OPERATORS } from '../../interpolation/registry.js';
import { interpolationStudy } from '../../interpolation/study.js';
import { toNumber } from '../../numeric/real.js';
import type { CommandDefinition, Context } from '../command.js';
import {
  chooseMeshes,
  declareMeshOptions,
  meshFlagsGiven,
  type MeshOptions,
} from '../mesh-option.js';

interface Options extends MeshOptions {
  readonly u: string;
  readonly degree?: string;
  readonly seminorm?: string;
  readonly exact?: boolean;
  readonly constants?: boolean;
  readonly plot?: string;
}

/** A flag for each parameter that some operator has. */
function parameterFlags(): Option[] {
  const all = OPERATORS.flatMap(({ parameters = [] }) => parameters);
  return [...new Map(all.map(({ name, summary }) => [name, summary]))].map(([name, summary]) => {
    const owners = OPERATORS.filter(({ parameters }) =>
      parameters?.some((own) => own.name === name),
    );
    return new Option(
      `--${name} <value>`,
      `${owners.map((owner) => owner.name).join(', ')}: ${summary}`,
    );
  });
}

function parseSeminorms(text: string): Seminorm[] {
  const pairs = text
    .trim()
    .replace(/\s*,\s*/g, ',')
    .split(/[\s;]+/);
  return pairs.map((pair) => {
    const [order, p = '2', ...rest] = pair.split(',');
    if (rest.length > 0)
      throw new InputError('usage', '--seminorm takes pairs m,p, as in "2,2 1,inf"');
    return {
      order: parseInteger(order, '--seminorm', { min: 0 }),
      p: /^(inf(inity)?|oo|∞)$/i.test(p) ? Infinity : toNumber(p, '--seminorm'),
    };
  });
}

async function readDomain(
  operator: Operator,
  options: Options,
  context: Context,
): Promise<Pick<InterpolationOptions, 'mesh' | 'dimension' | 'n'>> {
  if (operator.domain === 'mesh') {
    const { family, subdivisions } = await chooseMeshes(options, context, operator.defaults);
    return { mesh: family, n: subdivisions };
  }
  const flags = meshFlagsGiven(options);
  if (flags.length > 0) {
    throw new InputError(
      'usage',
      `${operator.name} has a domain of its own, and takes no ${flags[0]}`,
    );
  }
  const { dim, n } = options;
  return {
    dimension: dim === undefined ? undefined : parseInteger(dim, '--dim', { min: 1 }),
    n: n === undefined ? undefined : parseIntegerList(n, '--n', { min: 0 }),
  };
}

export const command: CommandDefinition<Options> = {
  details: `Operators:\n${alignColumns(
    OPERATORS.map(({ name, summary }) => [`  ${name}`, summary]),
    'left',
  )}`,
  examples: [
    'exactfem interpolate nodal --u "sin(pi*x)*exp(y)" --degree 2 --n 4,8,16 --plot errors.svg',
    'exactfem interpolate scott-zhang --u "r^(-1/4)" --n 4,8',
    'exactfem interpolate nodal --u "r^(2/3)*sin(2*phi/3)" --mesh lshape --grading 1/2',
    'exactfem interpolate verfuerth --u "x^3*y" --vertices "0,0 1,0 0,1" --degree 2 --exact',
  ],
  formats: STUDY_FORMATS,
  declare(command) {
    command
      .argument('<operator>', 'one of the operators above')
      .requiredOption(
        '--u <formula>',
        'the function, in x, y, z or x1 ... xd, and the polar r, phi',
      )
      .option('--degree <list>', 'polynomial degrees');
    declareMeshOptions(command);
    command
      .option('--seminorm <pairs>', 'further errors, in the seminorms W(m,p): "2,2 1,inf"')
      .option('--exact', 'show the exact interpolant of a polynomial, and its squared errors')
      .option('--constants', 'divide the H1 error by the isotropic and the anisotropic estimate')
      .option('--plot <file>', 'draw the errors as SVG');
    for (const flag of parameterFlags()) command.addOption(flag);
  },
  async run([name], options, context) {
    const operator = findOperator(name);
    const { u, degree, seminorm, exact, constants, plot } = options;
    const study = interpolationStudy(operator.name, {
      ...(await readDomain(operator, options, context)),
      u,
      exact,
      constants,
      degrees: degree === undefined ? undefined : parseIntegerList(degree, '--degree', { min: 0 }),
      seminorms: seminorm === undefined ? undefined : parseSeminorms(seminorm),
      parameters: Object.fromEntries(
        parameterFlags().map((flag) => [flag.name(), Reflect.get(options, flag.attributeName())]),
      ),
      progress: context.progress,
    });
    study.warnings.forEach(context.warn);
    if (plot !== undefined) {
      const hasError = study.rows.some((row) => row.errorL2 || row.errorH1 || row.errorMax);
      if (hasError) await context.write(plot, await plotInterpolationStudy(study));
      else context.warn(`every error is zero or infinite, so ${plot} was not drawn`);
    }
    const { dimension, variable, rows } = study;
    return {
      json: () => ({ operator: operator.name, dimension, variable, rows }),
      text: () => renderInterpolationStudy(study, context.format, { exact }),
    };
  },
};
