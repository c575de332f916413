// Installs what is missing, runs the generators in scripts/generate and compiles to dist/.
// With --if-stale it compiles only what has changed since the last build, and with --watch it
// does so again after every change.
import { execFileSync, execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const COMPILER = 'node_modules/typescript/bin/tsc';
/** Small packages that every command loads. */
const BUNDLED = ['fraction.js', 'fastest-levenshtein'];
const SOURCES = ['lib', 'symbolic', 'scripts'];
const STAMP = 'dist/.sources';
// Standard output belongs to the command that follows the build.
const stdio = ['ignore', process.stderr, process.stderr];

function filesBelow(folder) {
  return fs
    .readdirSync(folder, { recursive: true })
    .map((name) => path.join(folder, name))
    .filter((file) => fs.statSync(file).isFile())
    .sort();
}

function sourceDigest() {
  const sources = SOURCES.flatMap(filesBelow);
  const hash = createHash('sha256');
  for (const file of ['package.json', 'tsconfig.json', ...sources]) {
    hash.update(file).update(fs.readFileSync(file));
  }
  return hash.digest('hex');
}

function isFresh() {
  return fs.existsSync(STAMP) && fs.readFileSync(STAMP, 'utf8') === sourceDigest();
}

/** Loading the modules one by one would take several times as long as starting Node. */
async function bundleCommand() {
  const esbuild = await import('esbuild');
  const { dependencies } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
  await esbuild.build({
    entryPoints: { exactfem: 'dist/lib/cli/main.js' },
    outdir: 'dist/bin',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
    logLevel: 'error',
  });
  for (const name of BUNDLED) {
    const folder = path.join('node_modules', name);
    const licence = fs.readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    fs.copyFileSync(path.join(folder, licence), `dist/bin/LICENSE-${name}.txt`);
  }
  fs.chmodSync('dist/bin/exactfem.js', 0o755);
}

/** A guarded function is a new constant, so editors would show no comment on it without this. */
function copyDocComments() {
  for (const file of filesBelow('dist/lib/api').filter((name) => name.endsWith('.js'))) {
    const code = fs.readFileSync(file, 'utf8');
    const typesOf = (module) => module.replace(/\.js$/, '.d.ts');
    let types = fs.readFileSync(typesOf(file), 'utf8');
    for (const [, space, name] of code.matchAll(/guard\(\s*(\w+)\.(\w+),/g)) {
      const [, source] = code.match(`import \\* as ${space} from '(.*)'`);
      const original = fs.readFileSync(typesOf(path.join(path.dirname(file), source)), 'utf8');
      const before = original.slice(0, original.search(`export declare function ${name}\\(`));
      const comment = before.trimEnd().endsWith('*/')
        ? before.slice(before.lastIndexOf('/**'))
        : '';
      // An earlier build may have left its copy.
      const declared = new RegExp(
        `(/\\*\\*((?!\\*/)[^])*\\*/\\s+)?(?=export declare const ${name}:)`,
      );
      types = types.replace(declared, () => comment);
    }
    fs.writeFileSync(typesOf(file), types);
  }
}

/** The compiler leaves behind what it once made of a file that has since moved. */
function removeOrphans() {
  for (const file of ['dist/lib', 'dist/symbolic'].flatMap(filesBelow)) {
    const source = path.relative('dist', file).replace(/\.(js|d\.ts)$/, '.ts');
    if (!fs.existsSync(source)) fs.rmSync(file);
  }
}

async function build({ fromScratch }) {
  console.error('Building...');
  for (const generator of filesBelow('scripts/generate')) {
    execFileSync(process.execPath, [generator], { stdio });
  }
  const digest = sourceDigest();
  for (const old of fromScratch ? ['dist'] : [STAMP, 'dist/bin']) {
    fs.rmSync(old, { recursive: true, force: true });
  }
  const flags = ['--incremental', '--tsBuildInfoFile', 'dist/.tsbuildinfo'];
  execFileSync(process.execPath, [COMPILER, ...flags], { stdio });
  removeOrphans();
  copyDocComments();
  await bundleCommand();
  fs.writeFileSync(STAMP, digest);
}

/** Polls, since file events differ between systems and the generators cause some themselves. */
async function watch() {
  for (let tried; ; await setTimeout(1000)) {
    try {
      const digest = sourceDigest();
      if (digest === tried) continue;
      tried = digest;
      if (isFresh()) continue;
      await build({ fromScratch: false });
      console.error('Built. Waiting for changes.');
    } catch (error) {
      console.error(`${error.message}\nWaiting for changes.`);
    }
  }
}

if (!fs.existsSync(COMPILER)) {
  console.error('Installing dependencies...');
  execSync('npm ci --include=dev --ignore-scripts', { stdio });
}

try {
  if (process.argv.includes('--watch')) await watch();
  else if (!process.argv.includes('--if-stale')) await build({ fromScratch: true });
  else if (!isFresh()) await build({ fromScratch: false });
} catch (error) {
  // The compiler or a generator has said what is wrong.
  if (!error.status) throw error;
  process.exitCode = error.status;
}
