import { escapeLatex } from '../../base/text.js';
import type { Proof, ProofStep } from '../methods/method.js';
import { LATEX, PLAIN, writeChain, type Notation } from '../notation.js';

/** One sentence of a proof, as plain text and for LaTeX's text mode. */
export interface ProofSentence {
  readonly text: string;
  readonly latex: string;
}

/** A formula of more characters than this, as plain text, gets a display of its own. */
const LONGEST_INLINE = 60;

type Formula = Exclude<ProofStep[number], string>;

function writeFormula(formula: Formula, notation: Notation): string {
  return 'relation' in formula ? writeChain([formula], notation) : notation.expression(formula);
}

function writeLatex(step: ProofStep): string {
  const parts = step.map((part) => {
    if (typeof part === 'string') return escapeLatex(part);
    const latex = writeFormula(part, LATEX);
    return writeFormula(part, PLAIN).length > LONGEST_INLINE ? `\\[ ${latex} \\]` : `$${latex}$`;
  });
  // Punctuation belongs inside a display.
  return parts.join('').replace(/ \\\]([.,;:])/g, '$1 \\]');
}

/** What each step that needs no further words rests on. */
const BY_NORMAL_FORMS: ProofStep = [
  'Both sides are brought to normal form, and the conditions of each rewriting are shown on the whole domain.',
];

export function writeProof({ methods, steps }: Proof): ProofSentence[] {
  const all = steps.length > 0 ? steps : [BY_NORMAL_FORMS, [`This uses: ${methods.join(', ')}.`]];
  return all.map((step) => ({
    text: step
      .map((part) => (typeof part === 'string' ? part : writeFormula(part, PLAIN)))
      .join(''),
    latex: writeLatex(step),
  }));
}
