// What stands beside a formula: `n \ge 1`, `x \in [-1,1]`, `k = 0, \dots, n` or `m \ne n`.
import { printExpression } from '../../../expression/print.js';
import { build, type Expression } from '../../../expression/syntax.js';
import { freeVariables } from '../../../expression/variables.js';
import { COUNTING_LETTERS, type Scope } from '../grammar/scope.js';
import { endOf } from '../grammar/sums.js';
import { variableOf } from '../grammar/names.js';
import {
  DOTS,
  holdsRelation,
  isSign,
  onlyItem,
  RELATION_SIGNS,
  splitAt,
  type Item,
  type Items,
} from '../layout/item.js';
import type { FormulaConstraint, FormulaRange, FormulaRelation, RangeEnd } from '../reading.js';
import { QUALITIES } from './segments.js';

type Draft = { -readonly [Key in keyof FormulaRange]?: FormulaRange[Key] };
type Bounds = Pick<Draft, 'lower' | 'upper' | 'isInteger'>;

const closed = (at: Expression): RangeEnd => ({ at, isOpen: false });
const isInfinite = (node: Expression): boolean => /^-?infinity$/.test(printExpression(node));

/** Whether the ends speak against a count, as those of `|q| < 1`, `0 \le p \le 1` and `q > 1/2` do. */
function isFractional({ name, lower, upper }: Draft): boolean {
  const [from, to] = [lower, upper].map((end) => (end ? printExpression(end.at) : ''));
  if ([from, to].some((end) => /^-?\d+\/\d+$/.test(end))) return true;
  return to === '1' && (name === 'p' || name === 'q' || !!upper?.isOpen || !!lower?.isOpen);
}

/** Whether items are one variable, such as `n` or `x_1`. */
export const isName = (items: Items): boolean =>
  items.length === 1 &&
  items[0].kind === 'letter' &&
  items[0].text !== 'pi' &&
  !items[0].sup &&
  items[0].primes === 0;

export class Conditions {
  readonly constraints: FormulaConstraint[] = [];
  private readonly drafts = new Map<string, Draft>();

  constructor(private readonly scope: Scope) {}

  private fail(at: Item): Error {
    return this.scope.choices.error('unsupported', 'this condition is not read', at);
  }

  private side(items: Items, owner: Item): Expression {
    return isName(items) ? variableOf(this.scope, items[0]) : endOf(this.scope, items, owner);
  }

  private bound(subject: Expression, { lower, upper, isInteger }: Bounds, at: Item): void {
    const isVariable = subject.kind === 'variable' && !this.scope.definitions.has(subject.name);
    if (!isVariable && isInteger) throw this.fail(at);
    const draft: Draft = isVariable
      ? (this.drafts.get(subject.name) ?? { name: subject.name, place: subject.place })
      : {};
    if (isVariable) this.drafts.set(subject.name, draft);
    if (isInteger !== undefined) draft.isInteger ||= isInteger;
    for (const [key, order, end] of [
      ['lower', '>', lower],
      ['upper', '<', upper],
    ] as const) {
      if (!end || isInfinite(end.at)) continue;
      const isCircular =
        isVariable && freeVariables(end.at).some((name) => this.dependsOn(name, subject.name));
      if (isVariable && !draft[key] && !isCircular) draft[key] = end;
      else
        this.constraints.push({
          left: subject,
          relation: end.isOpen ? order : `${order}=`,
          right: end.at,
        });
    }
  }

  private usedBy(name: string): string[] {
    const { lower, upper } = this.drafts.get(name) ?? {};
    return [lower, upper].flatMap((end) => (end ? freeVariables(end.at) : []));
  }

  private dependsOn(name: string, other: string): boolean {
    return name === other || this.usedBy(name).some((used) => this.dependsOn(used, other));
  }

  /** One condition. `names` are those before it, as the m of `m, n \ge 0`; `values` those after. */
  add(given: Items, names: readonly Items[], values: readonly Items[]): void {
    const [at] = given;
    const qualities = given.filter(({ kind, text }) => kind === 'text' && QUALITIES.includes(text));
    const items = given.filter((item) => !qualities.includes(item));
    const sides = splitAt(items, ...RELATION_SIGNS, '\\in');
    const relations = items
      .filter((item) => isSign(item, ...RELATION_SIGNS, '\\in'))
      .map(({ text }) => text);
    const subjects = [...names, sides[relations.length === 2 ? 1 : 0]].map((part) =>
      this.side(part, at),
    );
    if (relations.length + qualities.length === 0 && !isName(items)) throw this.fail(at);
    if (values.length > 0 || relations.includes('\\in')) {
      if (relations.join() !== (values.length > 0 ? '=' : '\\in')) throw this.fail(at);
      for (const subject of subjects) {
        if (values.length > 0) this.enumerate(subject, [sides[1], ...values], at);
        else this.member(subject, sides[1], at);
      }
    } else {
      for (const first of [...names, sides[0]])
        this.chain([first, ...sides.slice(1)], relations as FormulaRelation[], at);
    }
    for (const { text } of qualities) {
      for (const subject of subjects) {
        const isParity = text === 'odd' || text === 'even';
        if (isParity) this.constraints.push({ of: subject, parity: text });
        if (!isParity || subject.kind === 'variable')
          this.bound(subject, { isInteger: text !== 'real' }, at);
      }
    }
  }

  private chain(parts: readonly Items[], relations: readonly FormulaRelation[], at: Item): void {
    const bars = onlyItem(parts[0]);
    if (bars?.kind === 'group' && bars.text === '|' && /^<=?$/.test(relations.join())) {
      const upper = { at: this.side(parts[1], at), isOpen: relations[0] === '<' };
      this.bound(
        this.side(bars.parts[0], at),
        { lower: { ...upper, at: build.negate(upper.at) }, upper },
        at,
      );
      return;
    }
    const sides = parts.map((part) => this.side(part, at));
    relations.forEach((relation, index) => {
      const [left, right] = [sides[index], sides[index + 1]];
      if (relation === '=' || relation === '!=') {
        this.constraints.push({ left, relation, right });
        for (const name of [left, right].flatMap(freeVariables))
          this.bound({ kind: 'variable', name, place: left.place }, {}, at);
        return;
      }
      // The middle of a chain is its subject, and otherwise the first side that is a variable.
      const isOfRight =
        right.kind === 'variable' &&
        (left.kind !== 'variable' || (index === 0 && sides.length > 2));
      const end = { at: isOfRight ? left : right, isOpen: relation.length === 1 };
      this.bound(
        isOfRight ? right : left,
        relation.startsWith('<') === isOfRight ? { lower: end } : { upper: end },
        at,
      );
    });
  }

  private member(subject: Expression, set: Items, at: Item): void {
    const [item] = set;
    const added =
      set.length === 3 && isSign(set[1], '\\cup') ? onlyItem(set[2].parts[0]) : undefined;
    if (added?.text === '0' && /^N(bb)?$/.test(item.text) && onlyItem([item]))
      return this.bound(subject, { lower: closed(build.number(0)), isInteger: true }, at);
    if (set.length !== 1) throw this.fail(at);
    if (item.kind === 'group' && onlyItem(set)) {
      const parts = splitAt(item.parts[0], ',');
      if (item.text === '\\{') return this.enumerate(subject, parts, at);
      if (parts.length !== 2 || !['(', '['].includes(item.text)) throw this.fail(at);
      const [from, to] = parts.map((part) => endOf(this.scope, part, item));
      const [lower, upper] = [
        { at: from, isOpen: item.text === '(' },
        { at: to, isOpen: item.close === ')' },
      ];
      return this.bound(subject, { lower, upper, isInteger: false }, at);
    }
    const letter = /^([NZR])(bb)?$/.exec(item.text)?.[1];
    const mark = [...(item.sub ?? []), ...(item.sup ?? [])].map(({ text }) => text).join('');
    const isNatural = letter === 'N';
    if (!letter || !['', '+', '>0', '>=0', ...(isNatural ? ['0', '\\cdot'] : [])].includes(mark))
      throw this.fail(at);
    const hasZero = mark === '0' || mark === '>=0';
    if (isNatural ? mark === '' : mark === '+')
      this.scope.choices.guess(`${letter}${mark} does not hold 0`);
    const lower =
      mark === '' && !isNatural
        ? undefined
        : letter === 'R'
          ? { at: build.number(0), isOpen: !hasZero }
          : closed(build.number(hasZero ? 0 : 1));
    this.bound(subject, { lower, isInteger: letter !== 'R' }, at);
  }

  /** `0, 1, \dots, n`, `1, 3, 5, \dots` or `1, 2, 3`. */
  private enumerate(subject: Expression, parts: readonly Items[], at: Item): void {
    const gap = parts.findIndex((part) => isSign(onlyItem(part), DOTS));
    const read = (list: readonly Items[]): Expression[] =>
      list.map((part) => endOf(this.scope, part, at));
    const [first, last] = [
      read(gap < 0 ? parts : parts.slice(0, gap)),
      read(gap < 0 ? parts.slice(-1) : parts.slice(gap + 1)),
    ];
    const numbers = first.map((node) => Number(printExpression(node)));
    const steps = new Set(numbers.slice(1).map((value, index) => value - numbers[index]));
    const [step = 1] = steps;
    const isEven = (value: number): boolean => value % 2 === 0;
    const isWhole =
      first.length === 1
        ? !/[./]|pi/.test(printExpression(first[0]))
        : Number.isInteger(numbers[0]);
    if (
      first.length === 0 ||
      !isWhole ||
      steps.size > 1 ||
      ![1, 2].includes(step) ||
      last.length > 2
    )
      throw this.fail(at);
    const top = last.at(-1);
    this.bound(
      subject,
      { lower: closed(first[0]), upper: top && closed(top), isInteger: true },
      at,
    );
    if (step === 2)
      this.constraints.push({ of: subject, parity: isEven(numbers[0]) ? 'even' : 'odd' });
  }

  variables(): Expression[] {
    return [...this.drafts.keys()].map((name) => build.variable(name));
  }

  /** The ranges, each after those that its ends use. `counts` must be integers. */
  ranges(counts: readonly string[]): FormulaRange[] {
    const { scope, drafts } = this;
    const order = new Set<string>();
    const visit = (name: string): void => {
      if (order.has(name) || !drafts.has(name)) return;
      this.usedBy(name).forEach(visit);
      order.add(name);
    };
    [...drafts.keys()].forEach(visit);
    return [...order].map((name) => {
      const draft = drafts.get(name) as Draft;

      const isOpenQuestion =
        draft.isInteger === undefined && !counts.includes(name) && COUNTING_LETTERS.includes(name);
      const isCount = isOpenQuestion && !isFractional(draft);
      if (isOpenQuestion && !scope.isVariable(name))
        scope.choices.guess(`${name} is ${isCount ? 'an integer' : 'real'}`);
      const place = draft.place ?? scope.choices.start;
      return {
        ...draft,
        name,
        place,
        isInteger: isCount || counts.includes(name) || draft.isInteger === true,
      };
    });
  }
}

/** Whether a segment that no word announces is so plain that it can only be a condition. */
export function looksLikeCondition(items: Items): boolean {
  if (items.some((item) => item.kind === 'text' || isSign(item, '\\in'))) return true;
  const isPlain = (item: Item): boolean =>
    item.kind !== 'word' &&
    !item.sup &&
    item.primes === 0 &&
    !isSign(item, '=', ':=', '=:', '\\sum', '\\int', '\\prod') &&
    item.text !== '(' &&
    item.parts.flat().every(isPlain);
  return holdsRelation(items) && items.every(isPlain);
}
