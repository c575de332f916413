// Follows a document from one passage to the next, and collects the verdicts on its displays.
import { InputError } from '../base/errors.js';
import { attempt } from '../claims/attempt.js';
import { isLet, obey, type Instructions } from './declarations.js';
import { judgeFormula, type DocumentContext } from './formulas.js';
import { headOfLatex } from './heads.js';
import * as prose from './prose.js';
import { skipped, type FormulaResult, type Judged } from './result.js';
import type { Declaration, Display, DocumentNotice, Location } from './source/passages.js';
import { formulasIn } from './source/rows.js';
import { Symbols } from './symbols.js';

export interface DeclarationError extends DocumentNotice {
  readonly code: string;
}

export class Proofreader implements DocumentContext {
  readonly symbols = new Symbols();
  readonly mentioned = new Set<string>();
  readonly varied = new Set<string>();
  readonly formulas: Judged<FormulaResult>[] = [];
  readonly errors: DeclarationError[] = [];
  private pending: Instructions = {};

  constructor(
    readonly families: ReadonlySet<string>,
    readonly judge: DocumentContext['judge'],
  ) {}

  obey({ text, location }: Declaration, pending = this.pending): Instructions {
    const next = attempt(() => obey(text, pending, this.symbols));
    if (!(next instanceof InputError)) return next;
    this.errors.push({ ...location, code: next.code, message: next.message });
    return isLet(text) ? pending : { ...pending, isBroken: true };
  }

  readDeclaration(declaration: Declaration): void {
    this.pending = this.obey(declaration);
  }

  /** An inline formula is not checked, but it may define a symbol or give it a new meaning. */
  readProse(text: string): void {
    for (const family of prose.variedFamiliesIn(text)) this.varied.add(family);
    for (const { latex, isIntroduced } of prose.symbolsSpokenOf(text)) {
      this.mentioned.add(prose.leadingSymbol(latex) ?? '');
      const name = isIntroduced ? prose.leadingSymbol(latex) : undefined;
      if (name && this.symbols.get(name)) this.symbols.forget(name);
      const fixed = prose.symbolFixedBy(latex);
      if (fixed && !/=\s*-?\d*\s*$/.test(latex)) this.symbols.fixedInWords.add(fixed);
      const mayDefine = /:\s*=|\\coloneq/.test(latex) || (fixed && this.symbols.get(fixed));
      const head = mayDefine ? headOfLatex(latex) : undefined;
      // `$f(x) = x^3$` may give f a new meaning, but `$f(x) = 0$` is an equation.
      const arity = head && this.symbols.get(head.name)?.definition.parameters.length;
      if (
        head &&
        !head.isDefinition &&
        arity === head.parameters.length &&
        !/=\s*0\s*$/.test(latex)
      )
        this.symbols.forget(head.name);
      if (!head?.isDefinition) continue;
      const formula = { latex, start: 0, end: 0, isJoinGuessed: false };
      const silent = { ...this, judge: () => skipped(latex, 'it is no display') };
      judgeFormula(formula, prose.sentenceAround('', '', true), {}, silent);
    }
  }

  readDisplay(display: Display, before: string, after: string): void {
    const { source, start, end, tokens } = display;
    const inner = [...display.declarations];
    if (tokens instanceof InputError) {
      const latex = source.text.slice(start, end);
      inner.forEach((declaration) => this.obey(declaration));
      this.add(skipped(latex, `it is not read: ${tokens.message}`), latex, source.locate(start));
      this.pending = {};
      return;
    }
    const formulas = formulasIn(tokens);
    const isClosed = /(?<!\\right)\.[\s}]*$/.test(formulas.at(-1)?.latex ?? '');
    const sentence = prose.sentenceAround(before, after, isClosed);
    for (const [index, formula] of formulas.entries()) {
      let instructions = this.pending;
      const isLast = index === formulas.length - 1;
      while (inner.length > 0 && (isLast || inner[0].offset < formula.end))
        instructions = this.obey(inner.shift() as Declaration, instructions);
      const own = prose.withSharedCondition(
        sentence,
        formula.latex,
        formulas[formulas.length - 1].latex,
      );
      for (const judged of judgeFormula(formula, own, instructions, this))
        this.add(judged, formula.latex, source.locate(formula.start), formula.label);
    }
    if (formulas.length > 0) this.pending = {};
    inner.forEach((declaration) => this.readDeclaration(declaration));
  }

  private add({ result, claims }: Judged, latex: string, where: Location, label?: string): void {
    const name = label ?? `${where.file}:${where.line}`;
    const fields = Object.entries({ name, ...where, latex, ...result });
    const given = Object.fromEntries(fields.filter(([, value]) => value !== undefined));
    this.formulas.push({ result: given as unknown as FormulaResult, claims });
  }
}
