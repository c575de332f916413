// Compiles the AssemblyScript kernels and embeds each binary in a TypeScript module.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const folder = new URL('../../lib/numeric/wasm/', import.meta.url);
/** Older browsers compile nothing larger synchronously on their main thread. */
const SYNCHRONOUS_BYTES = 4096;

const MODULES = [
  { source: 'fronts.ts', target: 'binary.generated.ts', name: 'KERNELS_BASE64' },
  { source: 'columns.ts', target: 'columns.generated.ts', name: 'COLUMNS_BASE64' },
];

async function compile(source) {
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

for (const { source, target, name } of MODULES) {
  fs.writeFileSync(
    new URL(target, folder),
    `// Written by scripts/generate/kernels.mjs from lib/numeric/wasm/assembly/${source}.
export const ${name}: string =
  '${await compile(source)}';
`,
  );
}
