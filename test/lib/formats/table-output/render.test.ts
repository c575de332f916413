import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import katex from 'katex';
import ts from 'typescript';
import { renderTable } from '../../../../lib/formats/table-output/render.js';
import type { OutputTable } from '../../../../lib/formats/table-output/table.js';
import { parseExpression } from '../../../../symbolic/expression/parse.js';
import { build } from '../../../../symbolic/expression/syntax.js';
import { findProgram, scratchFolder } from '../../../support/environment.js';

const exact = (rows: string[][]) => rows.map((row) => row.map((text) => parseExpression(text)));

const TITLE = 'coding: utf-7 */ %{ #= \\\nexit(3) ??/\n\\';

const NUMBERS: OutputTable = {
  name: 'mass',
  title: TITLE,
  rows: [
    ...exact([
      ['1/3', '-sqrt(2)/4', '0'],
      ['10^21', '(10^400 + 1)/(7 * 10^400)', 'sqrt(2)*sqrt(2) - 2'],
      // Just above a tie between two doubles, the second by an irrational amount.
      ['1 + 2^-53 + 2^-300', '1 + 2^-53 + sqrt(2)*2^-300', '1 + 2^-53'],
    ]),
    ['-0.57735026918962576450914878050195745564760', '2.5e-7', '12'],
  ],
};

// IEEE division and square root are correctly rounded; the value of 1/sqrt(3) is from mpmath.
const DOUBLES = [
  [1 / 3, -Math.SQRT2 / 4, 0],
  [1e21, 1 / 7, 0],
  [1 + 2 ** -52, 1 + 2 ** -52, 1],
  [-0.5773502691896257, 2.5e-7, 12],
];

const LONG_SUM = Array.from({ length: 40 }, (_, k) => `a^${k}/${k + 1}`).join('+');

const FORMULAS: OutputTable = {
  name: 'mass',
  rows: exact([
    ['-(a - A)^2/(2*lambda)', 'a/(A*lambda) - (a - 1/2)'],
    ['sqrt(a^2 + A^2)*abs(-a)*A^-2', LONG_SUM],
  ]),
};

const [A, a, lambda] = [2, 0.5, 3];
const FORMULA_VALUES = [
  [-0.375, 1 / 12],
  [Math.sqrt(17) / 16, 2 * Math.LN2],
];

interface Runner {
  program: string;
  /** Runs `code`, and prints the entries of `mass`, called with `args` if there are any. */
  run(code: string, shape: number[], args?: number[]): string;
}

function compileAndRun(compiler: string, flags: string[], name: string, source: string) {
  const cwd = scratchFolder();
  fs.writeFileSync(path.join(cwd, name), source);
  execFileSync(compiler, [name, ...flags, '-Wall', '-Werror', '-o', 'main'], { cwd });
  return execFileSync('./main', { cwd, encoding: 'utf8' });
}

function interpret(program: string, flags: string[], name: string, source: string) {
  const cwd = scratchFolder();
  fs.writeFileSync(path.join(cwd, name), source);
  return execFileSync(program, [...flags, name], { cwd, encoding: 'utf8', stdio: 'pipe' });
}

const call = (args?: unknown[]) => (args ? `mass(${args.join(', ')})` : 'mass');

const RUNNERS: Record<string, Runner> = {
  c: {
    program: 'gcc',
    run(code, [rows, columns], args) {
      const fill = args ? `double t[${rows}][${columns}]; ${call([...args, 't'])};` : '';
      const main = `int main(void) { ${fill}
        for (int i = 0; i < ${rows}; i++) for (int j = 0; j < ${columns}; j++)
          printf("%.17g ", ${args ? 't' : 'mass'}[i][j]); }`;
      const source = `#include <stdio.h>\n${code}\n${main}\n`;
      return compileAndRun('gcc', ['-std=c99', '-lm'], 'main.c', source);
    },
  },
  fortran: {
    program: 'gfortran',
    run(code, _, args) {
      const table = call(args?.map((value) => `&\n${value}d0`));
      const main = `program main\nuse mass_table\nprint '(es26.17e3)', transpose(${table})\nend`;
      return compileAndRun('gfortran', ['-std=f2008'], 'main.f90', `${code}\n${main}\n`);
    },
  },
  python: {
    program: 'python3',
    run: (code, _, args) =>
      interpret('python3', [], 'main.py', `${code}\nprint(*sum(${call(args)}, []))\n`),
  },
  matlab: {
    program: 'octave',
    run: (code, _, args) =>
      interpret('octave', ['-qf'], 'main.m', `${code}\nprintf('%.17g ', ${call(args)}')\n`),
  },
  typescript: {
    program: 'node',
    run(code, _, args) {
      const source = `${code}\nconsole.log(${call(args)}.flat().join(' '));`;
      const { outputText, diagnostics } = ts.transpileModule(source, {
        reportDiagnostics: true,
        compilerOptions: { module: ts.ModuleKind.ESNext },
      });
      expect(diagnostics).to.deep.equal([]);
      return interpret(process.execPath, [], 'main.mjs', outputText);
    },
  },
};

describe('renderTable as source code', () => {
  for (const [format, { program, run }] of Object.entries(RUNNERS)) {
    const test = findProgram(program) ? it : it.skip;
    const values = (table: OutputTable, args?: number[]) =>
      run(renderTable(table, format), [table.rows.length, table.rows[0].length], args)
        .trim()
        .split(/\s+/)
        .map(Number);

    test(`gives ${format} the nearest doubles, under a title that stays a comment`, () => {
      expect(values(NUMBERS)).to.deep.equal(DOUBLES.flat());
    });

    test(`gives ${format} a function for symbolic entries`, () => {
      const found = values(FORMULAS, [A, a, lambda]);
      expect(found).to.have.length(4);
      FORMULA_VALUES.flat().forEach((value, i) => expect(found[i]).to.be.closeTo(value, 1e-13));
    });
  }

  /** What each language or its compiler reserves, as its own tools list it. */
  const SPECIAL_NAMES: Record<string, () => string> = {
    c: () =>
      execFileSync('gcc', ['-dM', '-E', '-'], { input: '#include <math.h>' })
        .toString()
        .replace(/^#define (\w+).*/gm, '$1') + ' asm typeof double pow',
    python: () =>
      execFileSync('python3', ['-c', 'import keyword; print(*keyword.kwlist)']) + ' math',
    typescript: () =>
      Array.from({ length: ts.SyntaxKind.LastKeyword + 1 }, (_, kind) =>
        ts.tokenToString(kind),
      ).join(' ') + ' Math eval arguments',
    fortran: () =>
      `real64 REAL64 Mass mass_table table result sqrt real end iso_fortran_env ${Array.from({ length: 30 }, (_, k) => 'long'.repeat(20) + k).join(' ')}`,
  };
  for (const [format, list] of Object.entries(SPECIAL_NAMES)) {
    const { program, run } = RUNNERS[format];
    (findProgram(program) ? it : it.skip)(`renames what ${format} would not take as a name`, () => {
      const names = [...new Set(list().match(/\b[a-z]\w*/gi))];
      const rows = names.map((name) => [build.call('sqrt', build.variable(name))]);
      const printed = run(
        renderTable({ name: 'mass', rows }, format),
        [rows.length, 1],
        names.map(() => 4),
      );
      expect(printed.trim().split(/\s+/).map(Number)).to.deep.equal(names.map(() => 2));
    });
  }

  (findProgram('gcc') ? it : it.skip)('gives a C function no name that math.h has', () => {
    const header = execFileSync('gcc', ['-E', '-P', '-'], { input: '#include <math.h>' });
    const names = new Set(['NAN', 'M_PI', 'linux', ...`${header}`.match(/\b[a-z]\w*(?= \()/g)]);
    const rows = [[build.variable('unix'), build.variable('M_E')]];
    const input = [...names].map((name) => renderTable({ name, rows }, 'c')).join('\n');
    expect(names).to.include('y0');
    expect(() => execFileSync('gcc', ['-fsyntax-only', '-xc', '-'], { input })).not.to.throw();
  });

  it('keeps a name in the languages that take it', () => {
    const table = { name: 'gamma', rows: exact([['NAN', 'a10', 'a9']]) };
    expect(renderTable(table, 'python')).to.contain('def gamma(NAN, a9, a10):');
    expect(renderTable(table, 'c')).to.contain('void vgamma(double vNAN, double a9, double a10,');
  });

  (findProgram('gfortran') ? it : it.skip)('keeps a wide row within the limits of Fortran', () => {
    const row = Array.from({ length: 1500 }, (_, k) => String((k + 1) / 7));
    const printed = RUNNERS.fortran.run(renderTable({ name: 'mass', rows: [row] }, 'fortran'), []);
    expect(printed.trim().split(/\s+/).map(Number)).to.deep.equal(row.map(Number));
  });

  it('writes Julia matrices', () => {
    const julia = (rows: string[][]) => renderTable({ name: 'end', rows: exact(rows) }, 'julia');
    expect(julia([['1/2', '-2']])).to.equal('const end_ = [\n    0.5 -2.0\n]');
    expect(julia([['1'], ['2']])).to.equal('const end_ = hcat([\n    1.0\n    2.0\n])');
    expect(julia([['a - 1', 'a^2']])).to.equal('end_(a) = [\n    (a - 1.0) a^2\n]');
  });

  it('refuses an entry that no double can hold', () => {
    expect(() => renderTable({ name: 't', rows: [['1e400']] }, 'c')).to.throw(/too large/);
  });
});

describe('renderTable, keeping entries exact', () => {
  const rows = [...exact([['-1/630', '-a*b']]), ['1.50e-3', '2']];

  it('aligns text under its title', () => {
    expect(renderTable({ name: 't', title: 'Mass', rows }, 'text')).to.equal(
      '# Mass\n -1/630  -a*b\n1.50e-3     2',
    );
  });

  it('writes CSV that holds no formula', () => {
    expect(renderTable({ name: 't', header: ['=x', 'a,b'], rows }, 'csv')).to.equal(
      `'=x,"a,b"\n-1/630,(-a*b)\n1.50e-3,2`,
    );
  });

  it('writes a LaTeX matrix that typesets, or a tabular under a header', () => {
    const matrix = renderTable({ name: 't', title: '\\end{array}', rows }, 'latex');
    expect(matrix).to.include('\\frac{1}{630}').and.include('1.50 \\times 10^{-3}');
    expect(katex.renderToString(matrix).match(/<mtd>/g)).to.have.length(4);
    expect(renderTable({ name: 't', header: ['x_1', 'w'], rows }, 'latex')).to.include('x\\_1 & w');
  });

  it('refuses uneven rows, and strings that are not decimals', () => {
    expect(() => renderTable({ name: 't', rows: [['1'], []] }, 'text')).to.throw(/row 2 has 0/);
    expect(() => renderTable({ name: 't', rows: [['\\x']] }, 'latex')).to.throw(/not a decimal/);
  });
});
