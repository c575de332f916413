import { builtinModules } from 'node:module';
import path from 'node:path';
import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noCycle } from './scripts/lint/no-cycle.mjs';

/** A folder imports only from itself and the ones before it. */
const LAYERS = [
  'symbolic/base',
  'symbolic/algebra',
  'symbolic/orthogonal',
  'symbolic/cells',
  'symbolic/elements',
  'symbolic/expression',
  'symbolic/formulas',
  'symbolic/recurrences',
  'symbolic/claims',
  'symbolic/latex',
  'lib/numeric',
  'lib/mesh',
  'lib/formats',
  'lib/tables',
  'lib/fem',
  'lib/interpolation',
  'lib/constants',
  'lib/bounds',
  'lib/crosscheck',
  'lib/report',
  'lib/api',
  'lib/index',
  'lib/cli',
];

function layerOf(file) {
  const relative = path.relative(import.meta.dirname, file).replaceAll(path.sep, '/');
  return LAYERS.findIndex(
    (layer) => relative.startsWith(`${layer}/`) || relative.startsWith(`${layer}.`),
  );
}

function isBelow(folder, file) {
  return path
    .relative(import.meta.dirname, file)
    .split(path.sep)
    .includes(folder);
}

/**
 * A referee of a proof/ folder needs to read no other file of that feature: a proof imports from
 * its own layer only other proofs, and from lower layers no search code.
 */
function escapesProof(importer, imported) {
  if (!isBelow('proof', importer)) return false;
  return layerOf(importer) === layerOf(imported)
    ? !isBelow('proof', imported)
    : isBelow('search', imported);
}

const importDirection = {
  create(context) {
    const own = layerOf(context.filename);
    function check({ source }) {
      if (typeof source?.value !== 'string') return;
      const target = source.value;
      if (target.startsWith('.')) {
        const imported = path.resolve(path.dirname(context.filename), target);
        const other = layerOf(imported);
        if (own < 0 || other < 0 || other > own) {
          const message = `${LAYERS[own] ?? 'A file outside the layers'} may not import ${target}.`;
          context.report({ node: source, message });
        } else if (escapesProof(context.filename, imported)) {
          context.report({ node: source, message: `A proof may not rest on ${target}.` });
        }
      } else if (target.startsWith('node:') || builtinModules.includes(target)) {
        if (LAYERS[own] !== 'lib/cli') {
          context.report({ node: source, message: "Only lib/cli may use Node's own modules." });
        }
      }
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};

export default [
  { ignores: ['dist', 'coverage', '**/*.generated.ts'] },
  js.configs.recommended,
  ...typescript.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error' },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['lib/**/*.ts', 'symbolic/**/*.ts'],
    plugins: { exactfem: { rules: { 'import-direction': importDirection, 'no-cycle': noCycle } } },
    rules: {
      'exactfem/import-direction': 'error',
      'exactfem/no-cycle': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['lib/**/*.ts', 'symbolic/**/*.ts'],
    ignores: ['lib/cli/**'],
    rules: { 'no-console': 'error', 'no-restricted-globals': ['error', 'process', 'Buffer'] },
  },
];
