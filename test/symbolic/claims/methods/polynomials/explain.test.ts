import { expect } from 'chai';
import { verify } from '../../../../../symbolic/claims/verify.js';
import { checkWrittenEquations } from './written-equations.js';

const STIFFNESS = 'integrate(diff(legendre(n,x),x)^2,x,-1,1) = n*(n+1) for n >= 0';

function proofOf(statement) {
  const [{ proof }] = verify(`claim c: ${statement}`, { explain: true });
  return proof.map(({ text }) => text).join('\n');
}

describe('the written proofs for orthogonal polynomials', () => {
  it('show the end values, the degree argument, the integration by parts and what remains', () => {
    const text = proofOf(STIFFNESS);
    const places = [
      'By the rule for derivatives',
      'x = 2*s - 1',
      'jacobi(n - 1, 1, 1, 1) = n',
      'a polynomial of degree below n - 1',
      'For the weight (1 - s)*s',
      "Rodrigues' formula says",
      'The boundary terms vanish',
      "Euler's Beta integral",
      'Hence integrate(diff(legendre(n, x), x)^2, x, -1, 1) = n*(n + 1).',
    ].map((words) => text.indexOf(words));
    expect(places).not.to.include(-1);
    expect(places).to.eql(places.toSorted((a, b) => a - b));
  });

  it('evaluate the integral in an inequality too', () => {
    expect(proofOf('integrate(legendre(n,x)^2,x,-1,1) <= 2 for n >= 0')).to.include(
      "Rodrigues' formula says",
    );
  });

  it('give a bound variable no name that the claim uses', () => {
    const text = proofOf('integrate(s*legendre(n,x)^2,x,-1,1) = 2*s/(2n+1) for n >= 0');
    expect(text).to.include('x = 2*t - 1').and.not.to.include('#');
  });

  for (const statement of [
    STIFFNESS,
    'integrate(T(n,x)^2/sqrt(1-x^2),x,-1,1) = pi/2 for n >= 1',
    'integrate(T(n,x),x,-1,1) = (1+(-1)^n)/(1-n^2) for n >= 2',
  ]) {
    it(`hold only equations that evaluation confirms, for ${statement}`, () => {
      const { wrong, checked } = checkWrittenEquations(statement, 4);
      expect(wrong).to.eql([]);
      expect(checked).to.be.at.least(4);
    });
  }
});
