import fs from 'node:fs';
import path from 'node:path';
import { PROJECT_ROOT } from '../support/environment.js';
import { importBuilt, type Job, type Measurement } from './harness.js';
import { maximaProves, sympyProves } from './lemma-peers.js';

/** Any claim file may be scored; its false claims are those with `expect refuted`. */
const FILE =
  process.env.CLAIMS ?? path.join(PROJECT_ROOT, 'symbolic/claims/papers/classical.claims');

async function score(proves: (claim) => boolean): Promise<Measurement> {
  const { readClaims } = await importBuilt('symbolic/claims/reading/read-claims.js');
  const { claims } = readClaims(fs.readFileSync(FILE, 'utf8'));
  const start = performance.now();
  const [truths, falsehoods] = ['proved', 'refuted'].map((expected) => {
    const some = claims.filter((claim) => claim.expected === expected);
    return `${some.filter(proves).length} of ${some.length}`;
  });
  const seconds = (performance.now() - start) / 1000;
  return { seconds, score: `proves ${truths} true claims and ${falsehoods} false ones` };
}

async function ours() {
  const { verifyClaim } = await importBuilt('symbolic/claims/verify.js');
  return score((claim) => verifyClaim(claim).verdict === 'proved');
}

const PEERS = [
  { name: 'SymPy', debianPackage: 'python3-sympy', proves: sympyProves },
  { name: 'Maxima', debianPackage: 'maxima and maxima-share', proves: maximaProves },
];

const ZERO = { kind: 'add', terms: [{ kind: 'pi' }, { kind: 'negate', operand: { kind: 'pi' } }] };

export const jobs: Job[] = PEERS.map(({ proves, ...peer }) => ({
  name: `lemmas for every degree, beside ${peer.name}`,
  target: 'far more true claims than the peer, and no false one',
  ours,
  peer: {
    ...peer,
    run: () =>
      proves({ left: ZERO, relation: '=', right: ZERO }, [])
        ? score(({ comparisons, regions }) =>
            comparisons.every((link) => regions.every((region) => proves(link, region))),
          )
        : undefined,
  },
}));
