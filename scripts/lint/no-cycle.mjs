// An ESLint rule against import cycles. Imports of types count, and so does import().
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

/** The source files that a text imports, each with the offset at which it is named. */
function importsIn(file, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({
      target: path.resolve(path.dirname(file), fileName.replace(/\.js$/, '.ts')),
      offset: pos,
    }));
}

const known = new Map();

/** An editor keeps ESLint running while files change, so the time of change is part of the key. */
function importsOf(file) {
  const changed = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (changed === undefined) return [];
  if (known.get(file)?.changed !== changed) {
    known.set(file, { changed, imports: importsIn(file, fs.readFileSync(file, 'utf8')) });
  }
  return known.get(file).imports;
}

/** A chain of imports from `file` to `goal` that avoids the files already seen. */
function findChain(file, goal, seen) {
  if (file === goal) return [file];
  if (seen.has(file)) return undefined;
  seen.add(file);
  for (const { target } of importsOf(file)) {
    const rest = findChain(target, goal, seen);
    if (rest) return [file, ...rest];
  }
  return undefined;
}

export const noCycle = {
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      const seen = new Set();
      for (const { target, offset } of importsIn(filename, sourceCode.text)) {
        const chain = findChain(target, filename, seen);
        if (!chain) continue;
        const names = chain.map((file) => path.relative(path.dirname(filename), file));
        const message = `This import closes a cycle: ${names.join(' -> ')}.`;
        context.report({ loc: sourceCode.getLocFromIndex(offset), message });
      }
    },
  }),
};
