import { type Job, builtUrl, timeIsolated, timePeer } from './harness.js';

/** The whole estimate for the unit right isosceles triangle: the best of `runs`, in a new process. */
function timeEstimate(subdivisions: number, runs: number) {
  const url = (file: string) => JSON.stringify(builtUrl(`lib/constants/${file}`));
  return timeIsolated(`
    const { estimateConstant } = await import(${url('morley/estimate.js')});
    let best = Infinity;
    for (let run = 0; run < ${runs}; run++) {
      const start = performance.now();
      estimateConstant({ theta: 'pi/2' }, { subdivisions: ${subdivisions} });
      best = Math.min(best, performance.now() - start);
    }
    console.log(best / 1000);`);
}

/** The same A and B in Octave, from the basis in the monomials 1, x, y, x², xy, y². Not timed. */
const OCTAVE_SYSTEM = `
  C = [1 -1 -1 0 2 0; 0 .5 .5 .5 -1 -.5; 0 .5 .5 -.5 -1 .5; 0 -.5 -.5 .5 1 .5; 0 -1 0 1 0 0; 0 0 -1 0 0 1]';
  H = C(4:6, :)' * diag([2 1 2]) * C(4:6, :) * N^2;
  a = [0 2 0 1 0 1]; b = [0 0 2 1 1 0]; x = a' / 2; y = b' / 2;
  V = [x.^0 x y x.^2 x.*y y.^2] * C;
  V(4:6, :) = 2 * V(4:6, :) - (V([2 1 1], :) + V([3 3 2], :)) / 2;
  [i, j] = ndgrid(0:N); up = i + j < N; down = i > 0 & j > 0 & i + j <= N;
  place = @(a, b) a + (2 * N + 1) * b;
  [places, ~, u] = unique([place(2 * i(up) + a, 2 * j(up) + b); place(2 * i(down) - a, 2 * j(down) - b)]');
  signs = [ones(6 * nnz(up), 1); repmat([1 1 1 -1 -1 -1]', nnz(down), 1)];
  G = sparse(1:numel(u), u(:), signs)(:, ~ismember(places, place([0 2 * N 0], [0 0 2 * N])));
  A = G' * kron(speye(N^2), H) * G; A = (A + A') / 2;
  B = kron(speye(N^2), V) * G;`;

const OCTAVE_SOLVES = `
  tic; [R, ~, P] = chol(A); L = R'; W = P' * B'; peak = 0;
  for k = 1:1024:columns(W)
    peak = max([peak, full(sumsq(L \\ W(:, k:min(k + 1023, end))))]);
  end
  seconds = toc; assert(1 / peak, 5.966808, 1e-6);`;

const OCTAVE_FACTOR = `tic; [R, failed, order] = chol(A, 'vector', 'lower'); seconds = toc; assert(~failed);`;

function octave(name: string, subdivisions: number, work: string) {
  const script = `N = ${subdivisions};${OCTAVE_SYSTEM}\n${work}\nprintf('seconds %g\\n', seconds);`;
  return {
    name,
    debianPackage: 'octave',
    run: () => timePeer('octave-cli', ['--quiet', '--eval', script]),
  };
}

export const jobs: Job[] = [
  {
    name: 'constant --subdivisions 64',
    target: '5 times faster than sparse solves, in under 200 MB',
    ours: () => timeEstimate(64, 6),
    peer: octave('Octave, sparse solves', 64, OCTAVE_SOLVES),
  },
  {
    name: 'constant --subdivisions 512: assemble, order, factor and invert',
    target: 'twice as fast as the factorisation alone, in under 2 GB',
    ours: () => timeEstimate(512, 1),
    peer: octave('Octave, chol alone', 512, OCTAVE_FACTOR),
  },
];
