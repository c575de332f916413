import { plainValueOf } from '../../../symbolic/claims/plain-value.js';
import type { Evaluation } from '../../../symbolic/expression/evaluate.js';

import type { Expression } from '../../../symbolic/expression/syntax.js';
import { readInput, withGuesses } from '../../../symbolic/formulas/input.js';
import type { CommandDefinition } from '../command.js';

/** Loaded on demand, to keep a plain evaluation quick to start. */
async function encloseDigits(
  value: string,
  typedDigits: string,
): Promise<{ lower: string; upper: string }> {
  const { parseInteger } = await import('../../../symbolic/expression/arguments.js');
  const { encloseInDecimals } = await import('../../numeric/expressions.js');
  const { lower, upper } = encloseInDecimals(
    value,
    parseInteger(typedDigits, '--digits', { min: 1 }),
  );
  return { lower, upper };
}

/** The provers take long to load, so only what may have a further closed form goes to them. */
async function evaluateFully(input: Expression): Promise<Evaluation> {
  const plain = plainValueOf(input);
  if (!plain.isOpen) return plain.evaluation();
  const { closedFormOf } = await import('../../../symbolic/claims/closed-forms.js');
  return closedFormOf(input) ?? plain.evaluation();
}

export const command: CommandDefinition<{ digits?: string }> = {
  details:
    'Decimals are exact, and nothing falls back to floats. LaTeX stands between dollars, and pastes from SymPy, Maple and Mathematica are read too. "-" reads the expression from standard input.',
  formats: ['text', 'json', 'latex'],
  examples: [
    'exactfem eval "integrate((1-t)^(3*d-2)*product(t-i/(d+3),i,0,3),t,0,1)"',
    'exactfem eval "integrate(diff(legendre(n,x),x)^2,x,-1,1)"',
    'exactfem eval "jacobi(2, alpha, beta, x)" --format latex',
    'exactfem eval "sqrt(2)*pi" --digits 30',
    "exactfem eval '$\\int_0^1 x^3 (1-x)^2 \\,dx$'",
  ],
  declare(command) {
    command
      .argument('<expression>', 'what to evaluate')
      .option('--digits <count>', 'also enclose a constant result to this many digits');
  },
  async run([operand], options, context) {
    const text =
      operand === '-'
        ? (await import('../../formats/text.js')).decodeText(
            await context.read('-'),
            'standard input',
          )
        : operand;
    const input = readInput(text);
    const evaluation = withGuesses(await evaluateFully(input.expression), input);
    const enclosure =
      options.digits === undefined
        ? undefined
        : await encloseDigits(evaluation.value, options.digits);
    const conditions = evaluation.conditions.map((condition, _, all) =>
      all.length > 1 && / or | for /.test(condition) ? `(${condition})` : condition,
    );
    const notes = [
      ...(conditions.length > 0 ? [`provided ${conditions.join(' and ')}`] : []),
      ...(evaluation.notes ?? []).map((note) => `note: ${note}`),
      ...(enclosure ? [`certified to lie in [${enclosure.lower}, ${enclosure.upper}]`] : []),
    ];
    // Notes are comments, so that the whole output parses back or typesets.
    const [value, mark] =
      context.format === 'latex' ? [evaluation.latex, '%'] : [evaluation.value, '#'];
    return {
      json: () => ({ ...evaluation, ...enclosure }),
      text: () => [value, ...notes.map((note) => `${mark} ${note}`)].join('\n'),
    };
  },
};
