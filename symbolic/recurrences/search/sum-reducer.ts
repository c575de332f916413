import { requireAtMost } from '../../base/limits.js';
import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { compareVariables } from '../../algebra/polynomials/variable-order.js';
import { RECURRENCE_LIMITS } from '../proof/limits.js';
import type { Direction } from '../proof/check.js';
import { NormalForm } from '../proof/normal-form.js';
import { asInteger, plus, Unjustified, type Region } from '../proof/region.js';
import { withoutVanishing } from '../proof/regular.js';
import { replacementOf, replaceSum, summandAt, type SumRelation } from '../proof/sum-relation.js';
import {
  atomKey,
  ofAtom,
  shiftOf,
  substitute,
  sumsIn,
  type Sequence,
  type Substitution,
  type SumAtom,
} from '../proof/terms.js';
import { hasMovingPole, withPolesAbsorbed } from './poles.js';
import { findTelescoper, type Telescoper } from './telescoper.js';

/** How many terms at the lower and the upper end stay out of the telescoping, to avoid poles. */
const MARGINS = [0, 1, 2, 3, 4, 5, 6].flatMap((total) =>
  Array.from({ length: total + 1 }, (_, below) => [below, total - below]),
);

/** A relation before its limits are chosen. It holds formally, whatever the region. */
type Formal = Omit<SumRelation, 'lower' | 'upper'>;

/** Telescopers that were sought already. The parts of a region mostly need the same ones. */
export type TelescoperCache = Map<string, Telescoper | undefined>;

const rangeKey = ({ lower, upper }: SumAtom): string =>
  [lower, upper].map((end) => end.sub(Polynomial.constant(end.constantTerm()))).join(';');

function innermostLimits(sums: readonly SumAtom[]): [Polynomial, Polynomial] {
  const isBelow = (a: Polynomial, b: Polynomial): boolean => (asInteger(a.sub(b)) as number) < 0;
  return [
    sums.map(({ lower }) => lower).reduce((a, b) => (isBelow(a, b) ? b : a)),
    sums.map(({ upper }) => upper).reduce((a, b) => (isBelow(a, b) ? a : b)),
  ];
}

function shiftedRelation(relation: Formal, values: Substitution): Formal {
  const move = (atom: SumAtom): SumAtom => sumsIn(substitute(ofAtom(atom), values))[0];
  const functions = Object.fromEntries(
    Object.entries(values).map(([name, form]) => [name, RationalFunction.of(form)]),
  );
  return {
    ...relation,
    sum: move(relation.sum),
    others: relation.others.map(({ coefficient, sum }) => ({
      coefficient: coefficient.substitute(functions),
      sum: move(sum),
    })),
    certificate: substitute(relation.certificate, values),
  };
}

/** Keeps a list of independent sums, and writes each further sum through them by telescoping. */
export class SumReducer {
  private readonly independent: SumAtom[] = [];
  private readonly relations = new Map<string, Formal | undefined>();

  /** @param shift That of an induction. A relation is shifted along, and not sought again. */
  constructor(
    private readonly cache: TelescoperCache,
    private readonly shift?: Direction,
  ) {}

  /** The normal form, with independent sums only. It is equal to the terms except at some poles. */
  reduce(terms: Sequence, region: Region, normalForm: NormalForm, isRegular = true): Sequence {
    let rest = terms;
    for (let relation; (relation = this.nextRelation(rest, region));)
      rest = replaceSum(rest, relation.sum, replacementOf(relation));
    return normalForm.of(isRegular ? withoutVanishing(rest, region) : rest);
  }

  /** A relation that removes one of the sums, the latest found first. */
  nextRelation(terms: Sequence, region: Region): SumRelation | undefined {
    const sums = sumsIn(terms).sort((a, b) => compareVariables(a.index, b.index));
    for (const atom of sums) {
      if (!this.relations.has(atomKey(atom)))
        this.relations.set(atomKey(atom), this.relate(atom, region));
    }
    const keys = new Set(sums.map(atomKey));
    const formal = [...this.relations].findLast(
      ([key, relation]) => relation && keys.has(key),
    )?.[1];
    return formal && withLimits(formal, region);
  }

  private relate(atom: SumAtom, region: Region): Formal | undefined {
    if (this.shift) {
      const { variable, direction } = this.shift;
      const [before] = sumsIn(substitute(ofAtom(atom), shiftOf(variable, -direction)));
      const known = this.relations.get(atomKey(before));
      if (known) return shiftedRelation(known, shiftOf(variable, direction));
    }
    // A deeper sum would bring this one back, in the certificate.
    const others = this.independent.filter(
      (other) => rangeKey(other) === rangeKey(atom) && other.index <= atom.index,
    );
    const index = `${atom.label}#${region.variables.length}#index#`;
    const key = [index, ...[atom, ...others].map(atomKey)].join();
    if (!this.cache.has(key)) {
      const [target, ...rest] = [atom, ...others].map((sum) =>
        summandAt(sum, Polynomial.variable(index)),
      );
      const [lower, upper] = innermostLimits([atom, ...others]);
      const inside = region.over(index, plus(lower, 3), plus(upper, -3));
      const [inner, normalForm] = [new SumReducer(this.cache), new NormalForm()];
      const reduce = (terms: Sequence): Sequence => inner.reduce(terms, inside, normalForm, false);
      this.cache.set(key, findTelescoper(target, rest, index, reduce));
    }
    const telescoper = this.cache.get(key);
    if (!telescoper) {
      requireAtMost(
        'the order of a recurrence',
        others.length + 1,
        RECURRENCE_LIMITS.independentSums,
      );
      this.independent.push(atom);
      return undefined;
    }
    const weighted = others.map((sum, j) => ({ sum, coefficient: telescoper.coefficients[j] }));
    return {
      kind: 'sum',
      sum: atom,
      others: weighted.filter(({ coefficient }) => !coefficient.isZero()),
      index,
      certificate: telescoper.certificate,
    };
  }
}

/** The widest limits between which the certificate has no pole. */
function withLimits(formal: Formal, region: Region): SumRelation {
  const [first, last] = innermostLimits([formal.sum, ...formal.others.map(({ sum }) => sum)]);
  for (const [below, above] of MARGINS) {
    const [lower, upper] = [plus(first, below), plus(last, -above)];
    const range = region.over(formal.index, lower, plus(upper, 1));
    const certificate = withPolesAbsorbed(formal.certificate, range);
    if (!hasMovingPole(certificate, range, formal.index))
      return { ...formal, certificate, lower, upper };
  }
  throw new Unjustified('the certificate of a sum has a pole inside its range');
}
