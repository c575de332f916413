// Compiles the AssemblyScript kernels and embeds each binary in a TypeScript module.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';

const folder = new URL('../../lib/numeric/wasm/', import.meta.url);
/** Older browsers compile nothing larger synchronously on their main thread. */
const SYNCHRONOUS_BYTES = 4096;

const MODULES = [
  { source: 'fronts.ts', target: 'binary.generated.ts', name: 'KERNELS_BASE64' },
  { source: 'columns.ts', target: 'columns.generated.ts', name: 'COLUMNS_BASE64' },
];

async function compile(source) {
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  // Relaxed SIMD stays off: its rounding differs between machines.
  const { error, stderr } = await asc.main(
    [
      source,
      ...['--baseDir', fileURLToPath(new URL('assembly', folder)), '--outFile', 'kernels.wasm'],
      ...['--enable', 'simd', '--runtime', 'stub', '--importMemory', '--noExportMemory'],
      ...['--optimizeLevel', '3', '--noAssert'],
    ],
    { writeFile: (_name, contents) => void (binary = contents) },
  );
  if (error) throw new Error(`${error.message}\n${stderr}`);
  if (binary.length > SYNCHRONOUS_BYTES) {
    throw new Error(`${source} takes ${binary.length} bytes, more than ${SYNCHRONOUS_BYTES}`);
  }
  return Buffer.from(binary).toString('base64');
}

/** Of all that decides the binaries. Loading the compiler alone takes seconds. */
function inputDigest() {
  const assembly = new URL('assembly/', folder);
  const inputs = [
    new URL(import.meta.url),
    new URL('../../node_modules/assemblyscript/package.json', import.meta.url),
    ...fs.readdirSync(assembly).map((name) => new URL(name, assembly)),
  ];
  const hash = createHash('sha256');
  for (const file of inputs) hash.update(fs.readFileSync(file));
  return hash.digest('hex');
}

const digest = inputDigest();
for (const { source, target, name } of MODULES) {
  const file = new URL(target, folder);
  if (fs.existsSync(file) && fs.readFileSync(file, 'utf8').includes(digest)) continue;
  fs.writeFileSync(
    file,
    `// Written by scripts/generate/kernels.mjs from lib/numeric/wasm/assembly/${source}.
// Digest of its inputs: ${digest}
export const ${name}: string =
  '${await compile(source)}';
`,
  );
}
