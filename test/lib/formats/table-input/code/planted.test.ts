import { expectRightOrRefused, tablePrograms } from '../../../../support/table-programs.js';

describe('tables with planted factors, signs and transposes', () => {
  for (const language of ['c', 'f90', 'py', 'jl', 'm'] as const) {
    it(`are read right or refused in 20 .${language} files`, () =>
      tablePrograms(language, 20).forEach(expectRightOrRefused));
  }
});
