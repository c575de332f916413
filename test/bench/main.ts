// Usage: npm run bench [-- WORD]   runs the jobs whose name or file holds WORD.
import fs from 'node:fs';
import os from 'node:os';
import type { Job, Measurement } from './harness.js';

const filter = (process.argv[2] ?? '').toLowerCase();

function show({ seconds, megabytes, score }: Measurement) {
  const memory = megabytes && `${Math.round(megabytes)} MB`;
  return [score, `${Number(seconds.toPrecision(3))} s`, memory].filter(Boolean).join(', ');
}

async function runJob({ name, target, ours, peer }: Job) {
  console.log(`\n${name}\n  target: ${target}`);
  const own = await ours();
  console.log(`  exactfem: ${show(own)}`);
  if (!peer) return;
  const theirs = await peer.run();
  if (!theirs) {
    console.log(`  ${peer.name}: skipped; it needs Debian's ${peer.debianPackage}`);
    return;
  }
  const ratio = theirs.seconds / own.seconds;
  const comparison =
    ratio >= 1 ? `${ratio.toFixed(1)} times faster` : `${(1 / ratio).toFixed(1)} times slower`;
  console.log(`  ${peer.name}: ${show(theirs)}${own.score ? '' : `; exactfem is ${comparison}`}`);
}

console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}`);
for (const file of fs.readdirSync(new URL('.', import.meta.url)).sort()) {
  if (!file.endsWith('.bench.ts')) continue;
  const { jobs } = await import(`./${file}`);
  for (const job of jobs) {
    if (`${file} ${job.name}`.toLowerCase().includes(filter)) await runJob(job);
  }
}
