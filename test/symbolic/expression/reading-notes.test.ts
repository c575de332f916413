import { expect } from 'chai';
import { evaluate } from '../../../symbolic/expression/evaluate.js';
import { verify } from '../../../symbolic/claims/verify.js';

const decide = (claim: string) => verify(`claim c: ${claim}`)[0];

describe('names that mean something else elsewhere', () => {
  it('r under a derivative by a coordinate', () => {
    const { value, notes } = evaluate('diff(r^2, x, 2) + diff(r^2, y, 2)');
    expect(value).to.equal('0');
    expect(notes[0]).to.contain('solve reads r as the radius');
    expect(decide('diff(phi, y) = 0').note).to.contain('polar angle');
    expect(evaluate('diff(r^2*x, r)')).not.to.have.property('notes');
  });

  it('e, unless it has a range', () => {
    const { verdict, note } = decide('diff(e^x, x) = e^x');
    expect(verdict).to.equal('refuted');
    expect(note).to.contain('exp(1)');
    expect(decide('e^2 >= e for e >= 0').note).to.equal(undefined);
  });

  it('a call in square brackets', () => {
    expect(() => decide('Gamma[n+1] = n! for n >= 0')).to.throw('gamma(n+1)');
    expect(() => decide('Sin[x]^2 + Cos[x]^2 = 1')).to.throw('sin(x)');
    expect(evaluate('Sqrt[4]').notes[0]).to.contain('sqrt(4)');
    expect(decide('sum(Gamma[i], i, 1, 2) = Gamma[1] + Gamma[2]').verdict).to.equal('proved');
  });
});
