// Rules that lead from an inequality in several variables to inequalities in fewer.
import { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import type { Value } from '../../../expression/exact/atoms.js';
import { substitute } from '../../../expression/exact/substitute.js';
import { build, type Expression } from '../../../expression/syntax.js';
import { freeNames } from '../../../expression/variables.js';
import { orNothing } from '../../attempt.js';
import type { Bound, Comparison, Domain, Variable } from '../../claim.js';
import type { Range } from '../../domain.js';
import { bernsteinExpansion, shiftExpansion, type Expansion } from '../../signs/expansion.js';
import {
  byLemmas,
  differenceOf,
  equation,
  isContinuousIn,
  isLoose,
  signOf,
} from '../inequality.js';
import type { Difference, Lemma, Problem } from '../inequality.js';
import type { Proof, ProofContext } from '../method.js';
import { ANALYTIC_LIMITS } from './limits.js';
import { byWidening } from './widening.js';

const { ONE, ZERO, of } = RationalFunction;

/** How many derivatives each lemma has behind it. */
const derivativesTaken = new WeakMap<Comparison, number>();

/** The rules for one variable y on which no other range depends. */
class Reduction {
  private readonly others: Domain;
  private readonly variable: Variable;
  private readonly y: Expression;

  constructor(
    private readonly problem: Problem,
    private readonly difference: Difference,
    private readonly range: Range,
    private readonly context: ProofContext,
  ) {
    this.others = problem.domain.filter(({ name }) => name !== range.name);
    this.variable = problem.domain.find(({ name }) => name === range.name) as Variable;
    this.y = build.variable(range.name);
  }

  private write(value: Value): Expression {
    const { setting } = this.difference;
    return setting.expression(setting.session.reduce(value));
  }

  /** A polynomial in y has the sign of its coefficients in a basis that is not negative. */
  byCoefficients(): Proof | undefined {
    const { setting, value } = this.difference;
    const { name, lower, upper } = this.range;
    const { numerator, denominator } = value;
    const isInAtom = setting.session.atoms.in(value).some(({ variables }) => variables.has(name));
    if (isInAtom || !value.variables.includes(name)) return undefined;
    const end = lower ?? upper;
    const expansion: Expansion | undefined =
      lower && upper
        ? bernsteinExpansion(numerator, name, lower, upper)
        : end && shiftExpansion(numerator, name, end, lower ? 1 : -1);
    if (!expansion) return undefined;
    const { coefficients, atEnds } = expansion;
    const strict = atEnds.length > 0 ? atEnds : [coefficients.findIndex((part) => !part.isZero())];
    if (strict.includes(-1)) return undefined;
    const { isStrict } = this.problem.inequality;
    const basis =
      lower && upper
        ? 'the Bernstein basis of its range'
        : 'powers of its distance from the end of its range';
    for (const side of [1, -1]) {
      const lemmas = coefficients.map((part, index): Lemma => {
        return [
          signOf(this.write(part.scale(side)), isStrict && strict.includes(index)),
          this.others,
        ];
      });
      const positive = signOf(this.write(of(denominator).scale(side)), true);
      const proof = byLemmas(
        this.context,
        'elimination of a parameter',
        [
          'The numerator of the difference is a polynomial in ',
          this.y,
          `. We expand it in ${basis}, and show the signs of the denominator and of the coefficients.`,
        ],
        [[positive, this.problem.domain], ...lemmas],
      );
      if (proof) return proof;
    }
    return undefined;
  }

  /** Where functions are taken of c · y with c > 0, that product becomes the variable. */
  byScaling(): Proof | undefined {
    const { setting, value } = this.difference;
    const { session } = setting;
    const { name, lower, upper } = this.range;
    const y = RationalFunction.variable(name);
    const factors = session.atoms
      .within(value)
      .flatMap(({ args }) => args.filter((arg) => session.atoms.dependsOn(arg, [name])))
      .map((arg) => arg.div(y))
      .filter((factor) => !session.atoms.dependsOn(factor, [name]));
    if (factors.length === 0 || session.atoms.isConstant(factors[0])) return undefined;
    if (!factors.every((other) => other.div(factors[0]).asRational())) return undefined;
    const factor = factors[0].scale(factors[0].numerator.content().inverse());
    const [from, to] = [lower, upper].map(
      (end): Bound | undefined =>
        end && { at: this.write(end.value.mul(factor)), isOpen: end.isOpen },
    );
    const scaled = build.call('subs', this.write(value), this.y, this.write(y.div(factor)));
    const domain = [...this.others, { name, isInteger: false, lower: from, upper: to }];
    const { isStrict } = this.problem.inequality;
    return byLemmas(
      this.context,
      'change of variable',
      ['We write ', this.y, ' in place of ', this.write(factor.mul(y)), '.'],
      [
        [signOf(this.write(factor), true), this.others],
        [signOf(scaled, isStrict), domain],
      ],
    );
  }

  /** The values of y at which the difference vanishes for all values of the other variables. */
  private contacts(): Value[] {
    const { setting, value } = this.difference;
    const { name, lower, upper } = this.range;
    const ends = [lower, upper].flatMap((end) => (end ? [end.value] : []));
    const inner = [ZERO, ONE, ...this.others.map((other) => RationalFunction.variable(other.name))];
    return [...ends, ...inner.filter((at) => !ends.some((end) => end.equals(at)))].filter((at) =>
      orNothing(() => substitute(setting.session, value, { [name]: at }).isZero()),
    );
  }

  /** The difference is 0 at some y, falls before it, and rises after it. */
  byDerivative(depth: number): Proof | undefined {
    const { setting, value } = this.difference;
    const { atoms } = setting.session;
    const { name, isInteger, lower, upper } = this.range;
    const isInAtom = atoms.in(value).some(({ variables }) => variables.has(name));
    if (
      isInteger ||
      !isInAtom ||
      !isContinuousIn(atoms, value, name) ||
      depth >= ANALYTIC_LIMITS.derivatives
    )
      return undefined;
    const { isStrict } = this.problem.inequality;
    const whole = this.write(value);
    const slope = build.call('diff', whole, this.y);
    for (const contact of this.contacts()) {
      const at = this.write(contact);
      const end = [lower, upper].find((candidate) => candidate?.value.equals(contact));
      if (isStrict && !end?.isOpen) continue;
      const sides = ([1, -1] as const).filter((side) => !end || end !== (side > 0 ? upper : lower));
      const part = (side: number, isOpen: boolean): Domain => [
        ...this.others,
        { ...this.variable, [side > 0 ? 'lower' : 'upper']: { at, isOpen } },
      ];
      const slopes = sides.map((side): Lemma => {
        const lemma = signOf(side > 0 ? slope : build.negate(slope), isStrict);
        derivativesTaken.set(lemma, depth + 1);
        return [lemma, part(side, true)];
      });
      const proof = byLemmas(
        this.context,
        'monotonicity',
        [
          'The difference of the sides is 0 at ',
          equation(this.y, at),
          ', and its derivative in ',
          this.y,
          ' shows that it grows away from there.',
        ],
        [
          ...slopes,
          [equation(whole, build.number(0)), [...this.others, { ...this.variable, fixed: at }]],
        ],
      );
      const inequality = { larger: whole, smaller: build.number(0), isStrict };
      const isDefined = (side: number): boolean =>
        differenceOf({ inequality, domain: part(side, false) }, this.context).isValid();
      if (proof && sides.every(isDefined)) return proof;
    }
    return undefined;
  }
}

/** @param comparison The comparison from which the problem was read. */
export function proveByReduction(
  problem: Problem,
  comparison: Comparison,
  context: ProofContext,
): Proof | undefined {
  const difference = differenceOf(problem, context);
  const { session, ranges } = difference.setting;
  const atoms = session.atoms
    .within(difference.value)
    .filter(({ variables }) => variables.size > 0);
  // Without a function of a variable, the sign prover has tried all this.
  if (atoms.length === 0 || atoms.some(({ index }) => index !== undefined)) return undefined;
  const { larger, smaller, isStrict } = problem.inequality;
  const names = new Set([larger, smaller].flatMap(freeNames));
  if (session.atoms.variablesOf(difference.value).length < names.size) {
    const lemma = signOf(difference.setting.expression(difference.value), isStrict);
    const proof = context.prove(lemma, problem.domain);
    return proof && difference.isValid() ? proof : undefined;
  }
  const reductions = ranges
    .filter(({ name }) => isLoose(problem.domain, name))
    .reverse()
    .map((range) => new Reduction(problem, difference, range, context));
  const rules = [
    (reduction: Reduction) => reduction.byCoefficients(),
    (reduction: Reduction) => reduction.byScaling(),
    (reduction: Reduction) => reduction.byDerivative(derivativesTaken.get(comparison) ?? 0),
  ];
  for (const rule of rules) {
    for (const reduction of reductions) {
      const proof = orNothing(() => rule(reduction));
      if (proof) return difference.isValid() ? proof : undefined;
    }
  }
  return byWidening(problem, difference, context);
}
