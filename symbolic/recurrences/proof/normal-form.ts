import { requireAtMost } from '../../base/limits.js';
import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { floor } from '../../algebra/rationals/rational.js';
import type { Factor } from '../../algebra/roots/linear-factors.js';
import { RECURRENCE_LIMITS } from './limits.js';
import { timesFactors } from './factors.js';
import { IDENTITY, moved, stepped, type PairMatrix } from './neighbours.js';
import { asInteger, plus } from './region.js';
import {
  add,
  atomKey,
  constant,
  multiply,
  ofAtom,
  raise,
  scale,
  type GammaAtom,
  type MemberAtom,
  type Sequence,
  type Term,
} from './terms.js';

/** The name of the number Γ(1/2) = √π. It is transcendental, and so can serve as a parameter. */
export const ROOT_OF_PI = '@sqrt(pi)';

const fractionalPart = (form: Polynomial): Polynomial => plus(form, -floor(form.constantTerm()));

/**
 * Writes atoms that differ by integer shifts through the first of them that it meets, so that they
 * can cancel. Regular terms whose normal form is empty add up to zero wherever no polynomial that
 * was passed to `onDivisor` is zero: see docs/proofs/recurrences.md.
 */
export class NormalForm {
  private readonly gammas = new Map<string, GammaAtom>();
  private readonly members = new Map<string, MemberAtom>();
  private readonly pairs = new Map<string, PairMatrix>();

  constructor(private readonly onDivisor: (divisor: Polynomial) => void = () => undefined) {}

  of(terms: Sequence): Sequence {
    return add(...terms.map((term) => this.ofTerm(term)));
  }

  private ofTerm(term: Term): Sequence {
    const ratios: Factor[] = [];
    const parts = term.factors.map(({ atom, power }) => {
      if (atom.kind === 'sum') return ofAtom(atom, power);
      if (atom.kind === 'member') return raise(this.ofMember(atom), power);
      const reference = this.gammaFor(atom);
      const shift = asInteger(atom.argument.sub(reference.argument)) as number;
      requireAtMost(
        'the shift between two factorials',
        Math.abs(shift),
        RECURRENCE_LIMITS.factorialShift,
      );
      // Γ(z + 1) = z Γ(z).
      for (let step = Math.min(shift, 0); step < Math.max(shift, 0); step++)
        ratios.push({
          polynomial: plus(reference.argument, step),
          power: Math.sign(shift) * power,
        });
      return reference.argument.scale(2).equals(Polynomial.ONE)
        ? constant(RationalFunction.variable(ROOT_OF_PI).pow(power))
        : ofAtom(reference, power);
    });
    const coefficient = timesFactors(term.coefficient, ratios);
    return multiply(...parts, [{ ...term, coefficient, factors: [] }]);
  }

  private gammaFor(atom: GammaAtom): GammaAtom {
    const start = fractionalPart(atom.argument);
    if (start.isConstant()) return { ...atom, argument: start };
    if (!this.gammas.has(`${start}`)) this.gammas.set(`${start}`, atom);
    return this.gammas.get(`${start}`) as GammaAtom;
  }

  private ofMember(atom: MemberAtom): Sequence {
    const [degree, ...parameters] = [atom.degree, ...atom.parameters].map(fractionalPart);
    const key = atomKey({ ...atom, degree, parameters });
    const reference = this.members.get(key) ?? atom;
    this.members.set(key, reference);
    const [[u, v]] = this.pairOf(atom, reference);
    return add(scale(ofAtom(reference), u), scale(ofAtom(moved(reference, -1, 1)), v));
  }

  /** The path from the reference changes the parameters first, and then the degree. */
  private pairOf(atom: MemberAtom, reference: MemberAtom): PairMatrix {
    const from = [reference.degree, ...reference.parameters];
    const gaps = [atom.degree, ...atom.parameters].map(
      (form, position) => asInteger(form.sub(from[position])) as number,
    );
    const position = gaps.findIndex((gap) => gap !== 0);
    if (position < 0) return IDENTITY;
    let pair = this.pairs.get(atomKey(atom));
    if (!pair) {
      const [axis, gap] = [position - 1, gaps[position]];
      requireAtMost(
        'the shift between two polynomials',
        Math.abs(gap),
        RECURRENCE_LIMITS.polynomialShift,
      );
      const before = moved(atom, axis, -Math.sign(gap));
      pair = stepped(before, this.pairOf(before, reference), axis, Math.sign(gap), this.onDivisor);
      this.pairs.set(atomKey(atom), pair);
    }
    return pair;
  }
}
