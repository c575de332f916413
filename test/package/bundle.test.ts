import { expect } from 'chai';
import { build } from 'esbuild';
import { PROJECT_ROOT } from '../support/environment.js';

/** The files that add code to a bundle of one export. */
async function filesBehind(name: string) {
  const { metafile } = await build({
    stdin: { contents: `export { ${name} } from './dist/lib/index.js'`, resolveDir: PROJECT_ROOT },
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
}

describe('a bundle of one function', () => {
  for (const [name, needed, needless] of [
    ['evaluate', 'expression/evaluate.js', /claims|elements|lib\/(fem|mesh|formats)|observablehq/],
    ['quadratureRule', 'gauss/rule.js', /elements\/|tables\/view|observablehq|linkedom/],
    ['poissonStudy', 'studies/poisson.js', /fem\/view|lib\/(bounds|report)|observablehq/],
  ] as const) {
    it(`holds only what ${name} needs`, async () => {
      const files = await filesBehind(name);
      expect(files.filter((file) => file.endsWith(needed))).to.have.length(1);
      expect(files.filter((file) => needless.test(file))).to.deep.equal([]);
    });
  }
});
