// What an editor shows to someone who imports the built package.
import path from 'node:path';
import { expect } from 'chai';
import ts from 'typescript';
import * as api from '../../lib/index.js';
import { OPERATORS } from '../../lib/interpolation/registry.js';
import { PROJECT_ROOT } from '../support/environment.js';

const FILE = path.join(PROJECT_ROOT, 'program.ts');

/** A line of a program with the cursor at `|`, and some of the names to be offered there. */
const COMPLETIONS = {
  "api.deriveBasis({ cell: 'triangle', family: '|' })": ['raviart-thomas'],
  "api.deriveBasis({ family: 'lagrange', cell: '|' })": ['hexahedron'],
  "api.elementTable('|', request)": ['mass', 'curl-curl'],
  "api.renderTable(table, '|')": ['csv', 'fortran'],
  "api.checkRule([[0, 1]], '|')": ['triangle'],
  "api.encloseConstant({ theta: 1 }, { norm: '|' })": ['h1'],
  "new api.InputError('usage', '').code === '|'": ['division-by-zero'],
  "api.meshFamily('|')": ['kuhn'],
  "api.writeMesh(mesh, '|')": ['vtu'],
  "api.poissonStudy({ f: 1, solver: '|' })": ['cholesky'],
  "api.renderPoissonStudy(api.liStudy(), '|')": ['latex'],
  "({ f: 1, mesh: '|' }) satisfies api.PoissonStudyOptions": ['lshape'],
  "api.fujitaValue({ f: 1, at: '0,0', trial: '|' })": ['thesis'],
  "api.lebesgueConstant({ nodes: '|' })": ['chebyshev'],
  "api.interpolationStudy('|', { u: 1 })": OPERATORS.map(({ name }) => name),
};

const FUNCTIONS = Object.keys(api).filter((name) => /^[a-z]/.test(name));

const PROGRAM = `
import * as api from './dist/lib/index.js';
declare const request: api.ElementRequest, table: api.ElementTable, mesh: api.Mesh, word: string;
${Object.keys(COMPLETIONS).join(';\n')};
${FUNCTIONS.map((name) => `void api.${name};`).join('\n')}
api.poissonStudy({ f: 1, solver: word, mesh: word, element: word });
api.interpolationStudy(word, { u: 1 });
api.elementTable(word, { family: word, cell: word, numbering: word });
new api.InputError('a code of my own', word).code === 'another';
// @ts-expect-error A misspelt option does not compile.
api.encloseConstant({ theta: 1 }, { tolerence: 1 });
`;

describe('an editor', () => {
  let service: ts.LanguageService;
  before(() => {
    const readFile = (file: string) => (file === FILE ? PROGRAM : ts.sys.readFile(file));
    service = ts.createLanguageService({
      getCompilationSettings: () => ({
        strict: true,
        module: ts.ModuleKind.NodeNext,
        lib: ['lib.es2023.d.ts'],
        types: [],
      }),
      getScriptFileNames: () => [FILE],
      getScriptVersion: () => '',
      getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(readFile(file) ?? ''),
      getCurrentDirectory: () => PROJECT_ROOT,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      fileExists: ts.sys.fileExists,
      readFile,
    });
  });
  const commentAt = (text: string) =>
    ts.displayPartsToString(
      service.getQuickInfoAtPosition(FILE, PROGRAM.indexOf(text) + text.length - 2).documentation,
    );

  it('takes any string as a name or an error code', () => {
    expect(
      service.getSemanticDiagnostics(FILE).map(({ messageText }) => messageText),
    ).to.deep.equal([]);
  });

  it('offers the names', () => {
    for (const [line, names] of Object.entries(COMPLETIONS)) {
      const found = service.getCompletionsAtPosition(
        FILE,
        PROGRAM.indexOf(line) + line.indexOf('|'),
        {},
      );
      expect(found?.entries.map(({ name }) => name) ?? [], line).to.include.members(names);
    }
  });

  it('shows the comment of a function and of an option', () => {
    const bare = FUNCTIONS.filter((name) => !commentAt(`void api.${name};`));
    expect(['computeSweepPoint', 'plotNedelecStudy', 'renderNedelecStudy']).to.include.members(
      bare,
    );
    expect(commentAt('void api.evaluate;')).to.match(/^Evaluates a formula exactly\. /);
    expect(commentAt('api.lebesgueConstant({ nodes')).to.contain('A family such as');
  });

  it('finds an export for each type in the signature of a function', () => {
    const program = service.getProgram();
    const checker = program.getTypeChecker();
    const entry = program.getSourceFile(path.join(PROJECT_ROOT, 'dist/lib/index.d.ts'));
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(entry));
    const known = [
      'Completed',
      'Named',
      'Pick',
      'Promise',
      'Record',
      'Uint8Array',
      'ArrayBufferLike',
      'ArrayLike',
      'Fraction',
      ...exported.map(({ name }) => name),
    ];
    const used = exported
      .filter(({ name }) => FUNCTIONS.includes(name))
      .map((symbol) =>
        checker.typeToString(
          checker.getTypeOfSymbol(symbol),
          undefined,
          ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
        ),
      )
      .flatMap((signature) => signature.match(/(?<![\w"'])[A-Z]\w+/g) ?? []);
    expect(used).to.include('ShapeConditions');
    expect(used.filter((name) => !known.includes(name))).to.deep.equal([]);
  });
});
