import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import type { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { asInteger, plus, type Region } from './region.js';
import { requireRegular, requireThat } from './regular.js';
import {
  add,
  atomKey,
  constant,
  multiply,
  ofAtom,
  raise,
  scale,
  substitute,
  subtract,
  sum,
  type Sequence,
  type SumAtom,
} from './terms.js';

/**
 * Creative telescoping. Let F be the summand of `sum`, F_j those of the `others` with coefficients
 * c_j, and G the certificate. The claim is F(k) - Σ c_j F_j(k) = G(k + 1) - G(k) for each k from
 * `lower` to `upper`. The sums may reach a few terms beyond these limits.
 */
export interface SumRelation {
  readonly kind: 'sum';
  readonly sum: SumAtom;
  readonly others: readonly { readonly coefficient: RationalFunction; readonly sum: SumAtom }[];
  /** The name of k in the certificate. It ends with #. */
  readonly index: string;
  readonly certificate: Sequence;
  readonly lower: Polynomial;
  readonly upper: Polynomial;
}

export function summandAt({ body, index }: SumAtom, point: Polynomial): Sequence {
  return substitute(body, { [index]: point });
}

/** The terms of a sum that lie outside the limits of the relation. */
function edgeTerms(atom: SumAtom, { lower, upper }: SumRelation): Sequence {
  const isInside = [lower.sub(atom.lower), atom.upper.sub(upper)].every(
    (gap) => (asInteger(gap) ?? -1) >= 0,
  );
  requireThat(isInside, 'a sum does not cover the range that is telescoped');
  return add(sum({ ...atom, upper: plus(lower, -1) }), sum({ ...atom, lower: plus(upper, 1) }));
}

/** What the relation gives for its sum: the other sums, the ends of G, and all edge terms. */
export function replacementOf(relation: SumRelation): Sequence {
  const { others, index, certificate, lower, upper } = relation;
  const certificateAt = (point: Polynomial): Sequence =>
    substitute(certificate, { [index]: point });
  return add(
    ...others.map((other) =>
      scale(subtract(ofAtom(other.sum), edgeTerms(other.sum, relation)), other.coefficient),
    ),
    subtract(certificateAt(plus(upper, 1)), certificateAt(lower)),
    edgeTerms(relation.sum, relation),
  );
}

/** If the goal `summands` holds, then the relation's sum equals `replacement` on the region. */
export function relationClaims(
  relation: SumRelation,
  region: Region,
): { summands: { region: Region; value: Sequence }; replacement: Sequence } {
  const { others, index, certificate, lower, upper } = relation;
  requireThat(/^\p{L}.*#$/u.test(index), 'the index must not be the name of a parameter');
  requireThat(region.decide(plus(upper.sub(lower), 1)), 'a sum is too short to be telescoped');
  requireRegular(ofAtom(relation.sum), region);
  for (const other of others)
    requireRegular([...ofAtom(other.sum), ...constant(other.coefficient)], region);
  requireRegular(certificate, region.over(index, lower, plus(upper, 1)));
  const replacement = replacementOf(relation);
  const k = Polynomial.variable(index);
  const value = subtract(
    add(summandAt(relation.sum, k), certificate),
    add(
      ...others.map((other) => scale(summandAt(other.sum, k), other.coefficient)),
      substitute(certificate, { [index]: plus(k, 1) }),
    ),
  );
  return { summands: { region: region.over(index, lower, upper), value }, replacement };
}

export function replaceSum(terms: Sequence, atom: SumAtom, replacement: Sequence): Sequence {
  const replaced = terms.map((term) => {
    const found = term.factors.find((factor) => atomKey(factor.atom) === atomKey(atom));
    if (!found) return [term];
    const factors = term.factors.filter((factor) => factor !== found);
    return multiply([{ ...term, factors }], raise(replacement, found.power));
  });
  return add(...replaced);
}
