import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect } from 'chai';
import {
  expectClose,
  expectRightOrRefused,
  tablePrograms,
  type TableProgram,
} from '../../../../support/table-programs.js';

describe('tables with planted factors, signs and transposes', () => {
  for (const language of ['c', 'f90', 'py', 'jl', 'm'] as const) {
    it(`are read right or refused in 200 .${language} files`, () =>
      tablePrograms(language, 200).forEach(expectRightOrRefused));
  }
});

describe('the values that the planted tables are expected to have', () => {
  const size = ({ expected }: TableProgram) => [expected.length, expected[0].length];
  const runners = {
    c: {
      command: ['gcc', '-w', 'all.c', '-o', 'all', '-lm'],
      wrap: (all: TableProgram[]) =>
        `#include <math.h>\n#include <stdio.h>\nint main(void) {\n${all
          .map(
            (one) =>
              `{\n${one.text}for (int k = 0; k < ${size(one).join('*')}; k++) printf("%.17g ", ((double *)M)[k]);\n}`,
          )
          .join('\n')}\n}\n`,
    },
    f90: {
      command: ['gfortran', '-w', '-ffree-line-length-none', 'all.f90', '-o', 'all'],
      wrap: (all: TableProgram[]) =>
        `${all.map(({ text }) => `block\n${text}print *, transpose(M)\nend block`).join('\n')}\nend\n`,
    },
    py: {
      command: ['python3', 'all.py'],
      wrap: (all: TableProgram[]) =>
        all.map(({ text }) => `${text}print(*M.flatten().tolist())\n`).join(''),
    },
  };
  for (const language of ['c', 'f90', 'py'] as const) {
    const {
      command: [tool, ...args],
      wrap,
    } = runners[language];
    it(`are those that ${tool} finds`, function () {
      if (spawnSync(tool, language === 'py' ? ['-c', 'import numpy'] : ['--version']).status !== 0)
        this.skip();
      const all = tablePrograms(language, 200);
      const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'exactfem-'));
      try {
        fs.writeFileSync(path.join(cwd, `all.${language}`), wrap(all));
        const first = spawnSync(tool, args, { cwd, encoding: 'utf8' });
        expect(first.status, first.stderr).to.equal(0);
        const { stdout } =
          language === 'py' ? first : spawnSync(path.join(cwd, 'all'), { encoding: 'utf8' });
        const numbers = stdout.trim().split(/\s+/).map(Number);
        for (const one of all)
          expectClose(
            one.expected.map(({ length }) => numbers.splice(0, length)),
            one,
          );
        expect(numbers).to.deep.equal([]);
      } finally {
        fs.rmSync(cwd, { recursive: true });
      }
    });
  }
});
