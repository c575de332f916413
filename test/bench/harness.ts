import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { PROJECT_ROOT } from '../support/environment.js';

export interface Measurement {
  seconds: number;
  megabytes?: number;
  /** For a job that is judged by its answers, not by its speed. */
  score?: string;
}

/** Each `*.bench.ts` file exports a list of these as `jobs`. */
export interface Job {
  name: string;
  target: string;
  ours(): Measurement | Promise<Measurement>;
  peer?: {
    name: string;
    debianPackage: string;
    run(): Measurement | undefined | Promise<Measurement | undefined>;
  };
}

/** A compiled module, such as `lib/index.js`: we time what users run. */
export function importBuilt(file: string) {
  return import(builtUrl(file));
}

export function builtUrl(file: string) {
  return pathToFileURL(path.join(PROJECT_ROOT, 'dist', file)).href;
}

/** The best of `repeats` runs in this process, after one to warm up. */
export async function timeWarm(work: () => unknown, repeats = 5): Promise<Measurement> {
  await work();
  let seconds = Infinity;
  for (let repeat = 0; repeat < repeats; repeat++) {
    const start = performance.now();
    await work();
    seconds = Math.min(seconds, (performance.now() - start) / 1000);
  }
  return { seconds };
}

/** Runs a module that prints its own seconds last, in a fresh process, and adds the peak memory. */
export function timeIsolated(source: string): Measurement {
  const script = `${source}\nconsole.log(process.resourceUsage().maxRSS / 1024);`;
  const result = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    encoding: 'utf8',
  });
  if (result.status !== 0) throw new Error(result.stderr);
  const [seconds, megabytes] = result.stdout.trim().split(/\s+/).slice(-2).map(Number);
  return { seconds, megabytes };
}

/** Wall time and peak memory of one whole command line, in a fresh process. */
export function timeCommand(args: string[]): Measurement {
  return timeIsolated(`
    const { run } = await import(${JSON.stringify(builtUrl('lib/cli/run.js'))});
    let messages = '';
    const streams = { output() {}, error: (text) => (messages += text) };
    if ((await run(${JSON.stringify(args)}, streams)) !== 0) throw new Error(messages);
    console.log(performance.now() / 1000);`);
}

/** Runs a peer that prints `seconds <number>`. Undefined if it is missing or fails. */
export function timePeer(program: string, args: string[], input = ''): Measurement | undefined {
  const env = { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' };
  const result = spawnSync(program, args, { input, env, encoding: 'utf8', maxBuffer: 2 ** 28 });
  const match = /^seconds\s+(\S+)/m.exec(result.stdout ?? '');
  return match ? { seconds: Number(match[1]) } : undefined;
}

/** Debian's own interpreter, which sees Debian's Python packages. */
export const DEBIAN_PYTHON = '/usr/bin/python3';
