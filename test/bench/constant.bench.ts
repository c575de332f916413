import { type Job, importBuilt, timeCommand, timeWarm } from './harness.js';

function command(theta: string, tolerance: string, target: string, alpha = '1'): Job {
  const args = ['constant', '--theta', theta, '--alpha', alpha, '--tol', tolerance];
  return { name: `maximum-norm ${args.join(' ')}`, target, ours: () => timeCommand(args) };
}

/** No packaged program certifies this constant, so these jobs have no peer. */
export const jobs: Job[] = [
  {
    name: 'maximum-norm constant of a scalene triangle to 1e-2, warm',
    target: 'under 0.1 s',
    async ours() {
      const { encloseConstant } = await importBuilt('lib/constants/enclose.js');
      return timeWarm(() => encloseConstant({ theta: 2, alpha: 0.6 }, { tolerance: 1e-2 }), 10);
    },
  },
  command('pi/2', '1e-4', 'a few seconds'),
  command('pi/2', '1e-5', 'under a minute'),
  // Three maximisers make the equilateral triangle the slowest well-shaped one.
  command('pi/3', '1e-4', 'a few seconds'),
  command('pi/3', '1e-5', 'under a minute'),
  command('pi/2', '1e-5', 'under a minute', '1/100'),
];
