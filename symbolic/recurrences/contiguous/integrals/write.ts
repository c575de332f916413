import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { build, type Expression } from '../../../expression/syntax.js';
import { Form, type Member } from '../forms/form.js';
import { takePower } from '../forms/powers.js';
import { familyForm } from '../members.js';
import { nameOf } from '../arrange.js';
import { Writer } from '../write.js';
import type { Derivation, Ends, Standard } from './derivation.js';
import { DISTANCES, S, type Span } from './integrand.js';

const ENDS: Readonly<Record<Span, Ends>> = {
  unit: [Form.ZERO, Form.ONE],
  'half-line': [Form.ZERO, undefined],
  line: [undefined, undefined],
};

/** Writes integrals and their integrands. Its `meanings` name the bound variables. */
export class IntegralWriter extends Writer {
  /** The powers of s and of 1 - s stand as they do in a weight. */
  override form({ terms }: Form): Expression {
    const parts = terms.map((term) => {
      let rest = term;
      const powers = DISTANCES.unit.map((distance) => {
        const taken = takePower(rest, distance);
        rest = taken.rest;
        return Form.raised({ kind: 'opaque', expression: this.polynomial(distance) }, taken.order);
      });
      return Form.product([Form.ofTerms([rest]), ...powers]);
    });
    return super.form(Form.sum(parts));
  }

  variable(name: string): Expression {
    return this.polynomial(Polynomial.variable(name));
  }

  integral({
    integrand,
    variable,
    ends,
  }: Pick<Derivation, 'integrand' | 'variable' | 'ends'>): Expression {
    const infinity = build.call('infinity');
    const [from, to] = ends.map((end) => end && this.form(end));
    const limits = [from ?? build.negate(infinity), to ?? infinity];
    return build.call('integrate', this.form(integrand), this.variable(variable), ...limits);
  }

  standard({ span, integrand }: Standard): Expression {
    return this.integral({ integrand, variable: S, ends: ENDS[span] });
  }

  /** The form of what `member` writes. */
  asNamed(member: Member): Form {
    const [name] = nameOf(member);
    return familyForm(this.region, name, member.degree, member.parameters, member.argument);
  }
}
