import { expect } from 'chai';
import fc from 'fast-check';
import { ONE, Q } from '../../../symbolic/algebra/rationals/rational.js';
import { PAPERS, readPaper } from '../../../symbolic/claims/catalogue.js';
import { Search } from '../../../symbolic/claims/refuting/search.js';
import { verifyClaim } from '../../../symbolic/claims/verify.js';
import { printExpression } from '../../../symbolic/expression/print.js';
import { build, children, mapChildren } from '../../../symbolic/expression/syntax.js';

const PERTURBATIONS = {
  coefficient: (node) => node.kind === 'number' && build.number(Q.add(node.value, ONE)),
  sign: (node) =>
    node.kind === 'add' && { ...node, terms: node.terms.with(0, build.negate(node.terms[0])) },
  exponent: (node) =>
    node.kind === 'power' && { ...node, exponent: build.add([node.exponent, build.number(1)]) },
};

const nodesOf = (node) => [node, ...children(node).flatMap(nodesOf)];
const replace = (node, target, by) =>
  node === target ? by : mapChildren(node, (child) => replace(child, target, by));

describe('perturbed identities of the catalogue', () => {
  for (const paper of PAPERS) {
    it(`are not proved when false: ${paper}`, () => {
      const tally = { proved: 0, refuted: 0, undecided: 0 };
      const identities = readPaper(paper).claims.filter(
        ({ expected, comparisons }) => expected === 'proved' && comparisons[0].relation === '=',
      );
      identities.forEach((claim, seed) => {
        const [original] = claim.comparisons;
        const decide = (comparison) =>
          verifyClaim({ ...claim, comparisons: [comparison] }, { timeLimit: 5 }).verdict;
        // Adding 1 makes any identity false.
        expect(
          decide({ ...original, right: build.add([original.right, build.number(1)]) }),
          claim.name,
        ).to.equal('refuted');

        for (const perturb of Object.values(PERTURBATIONS)) {
          const targets = ['left', 'right'].flatMap((side) =>
            nodesOf(original[side])
              .filter(perturb)
              .map((node) => ({ side, node })),
          );
          for (const index of targets.length > 0
            ? fc.sample(fc.nat(targets.length - 1), { seed, numRuns: 1 })
            : []) {
            const { side, node } = targets[index];
            const variant = { ...original, [side]: replace(original[side], node, perturb(node)) };
            const verdict = decide(variant);
            tally[verdict]++;
            // Some variants stay true. Direct evaluation, which uses no closed form, must then agree.
            if (verdict !== 'proved') continue;
            const found = new Search(variant, claim.regions[0]).sweep(claim.regions[0], 15);
            expect(found, `${claim.name}: ${printExpression(variant[side])}`).to.equal(undefined);
          }
        }
      });
      expect(tally.refuted).to.be.above(tally.proved + tally.undecided);
    });
  }
});
