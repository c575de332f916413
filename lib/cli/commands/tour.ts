import { PAPERS, readPaper } from '../../../symbolic/claims/catalogue.js';
import { verifyClaim } from '../../../symbolic/claims/verify.js';
import { evaluate } from '../../../symbolic/expression/evaluate.js';
import { printExpression } from '../../../symbolic/expression/print.js';
import { encloseConstant } from '../../constants/enclose.js';
import { estimateConstant } from '../../constants/morley/estimate.js';
import { deriveBasis } from '../../tables/basis.js';
import { alignColumns } from '../../formats/columns.js';
import { summariseVerdicts, verdictStatus } from '../../../symbolic/claims/view/verdicts.js';
import type { CommandDefinition } from '../command.js';

const RIGHT_ISOSCELES = { theta: 'pi/2' };
const SUBDIVISIONS = 64;
const SCREEN_WIDTH = 96;

/** Breaks a long quotient before its fraction line, and otherwise at a sign. */
function wrap(formula: string): string[] {
  if (formula.length <= SCREEN_WIDTH) return [formula];
  const line = formula.lastIndexOf('/(', SCREEN_WIDTH);
  const cut = line > 4 ? line : formula.lastIndexOf(' + ', SCREEN_WIDTH);
  return [formula.slice(0, cut), ...wrap(`    ${formula.slice(cut).trimStart()}`)];
}

function section(heading: string, lines: readonly string[]): string {
  return [heading, ...lines].join('\n  ');
}

export const command: CommandDefinition = {
  examples: ['exactfem tour'],
  run(_operands, _options, { progress }) {
    const closedForms = [1, 3, 5, 7].map((q) => ({
      q,
      value: evaluate(`integrate((1-t)^(3*d-2)*product(t-i/(d+${q}),i,0,${q}),t,0,1)`).value,
    }));
    const { functions } = deriveBasis({ family: 'fujino-morley', cell: 'triangle' });
    const basis = functions.map(([component]) => printExpression(component));
    const catalogue = PAPERS.map((paper, index) => {
      progress('papers', index, PAPERS.length);
      return { paper, results: readPaper(paper).claims.map((claim) => verifyClaim(claim)) };
    });
    const { lambdaB, estimate } = estimateConstant(RIGHT_ISOSCELES, {
      subdivisions: SUBDIVISIONS,
    });
    const { lower, upper } = encloseConstant(RIGHT_ISOSCELES);
    const summaries = catalogue.map(({ paper, results }) => [paper, summariseVerdicts(results)]);
    const pairs = [0, 1, 2].map((row) => [row, row + 3].map((i) => `phi_${i + 1} = ${basis[i]}`));

    return {
      status: verdictStatus(catalogue.flatMap(({ results }) => results)),
      json: () => ({
        closedForms,
        basis,
        catalogue: Object.fromEntries(summaries),
        lambdaB,
        estimate,
        lower,
        upper,
      }),
      text: () =>
        [
          section(
            "Li's integral J in closed form, exactly (exactfem eval)",
            closedForms.flatMap(({ q, value }) => wrap(`J(d, d+${q}) = ${value}`)),
          ),
          section(
            'The Fujino-Morley basis, derived from its functionals (exactfem basis)',
            alignColumns(pairs, 'left').split('\n'),
          ),
          section(
            'The lemmas of four papers; each refuted one is a slip (exactfem verify)',
            alignColumns(summaries, 'left').split('\n'),
          ),
          section(
            'The maximum-norm constant of the unit right isosceles triangle (exactfem constant)',
            [
              `estimate:  C^L <= ${estimate?.toFixed(6)}, from lambda_hB = ${lambdaB.toFixed(7)} at N = ${SUBDIVISIONS}`,
              `certified: ${lower} <= C^L <= ${upper}`,
            ],
          ),
        ].join('\n\n'),
    };
  },
};
