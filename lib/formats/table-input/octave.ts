import { toSingleLine } from '../escape.js';
import { fromArray, type TableBody } from './array.js';
import { readCount, readEntry } from './entry.js';
import { requireNoData } from './remarks.js';
import { chooseTable } from './rule-parts.js';
import { words, type Source, type Span } from './source.js';
import { readTriplets, requireCount, zeros } from './sparse.js';

export const OCTAVE_HEADER = /^[#%] name: .*\n\s*[#%] type: /m;

interface Variable {
  /** From lines such as `# rows: 3`. */
  readonly keywords: Map<string, Span>;
  readonly lines: Span[];
}

function splitVariables(source: Source): Variable[] {
  const variables: Variable[] = [];
  for (const line of source.lines()) {
    const keyword = /^(\s*[#%]\s*)(\w+):\s*/.exec(line.text);
    if (keyword?.[2] === 'name') variables.push({ keywords: new Map(), lines: [] });
    if (keyword) {
      const { length } = keyword[0];
      const value = { text: line.text.slice(length).trim(), offset: line.offset + length };
      variables.at(-1)?.keywords.set(keyword[2], value);
    } else if (!/^\s*[#%]/.test(line.text)) {
      if (variables.length === 0) requireNoData(source, [line]);
      variables.at(-1)?.lines.push(line);
    }
  }
  return variables;
}

const NUMERIC_TYPE = /^(?:global )?(?:float |u?int\d+ )?(scalar|(?:sparse |diagonal )?matrix)$/;

function readVariable(source: Source, { keywords, lines }: Variable): TableBody {
  const count = (keyword: string): number => {
    const value = keywords.get(keyword);
    if (value) return readCount(source, value);
    throw source.error('octave', `the line "# ${keyword}:" is missing`, keywords.get('name'));
  };
  const dense = (shape: number[], order: 'rows' | 'columns', values: Span[]): TableBody => {
    requireCount(
      source,
      values.length,
      shape.reduce((product, length) => product * length, 1),
    );
    return fromArray(shape, order, (index) => readEntry(source, values[index]), source.origin);
  };

  const type = keywords.get('type');
  switch (NUMERIC_TYPE.exec(type?.text ?? '')?.[1]) {
    case 'scalar':
      return dense([1, 1], 'rows', lines.flatMap(words));
    case 'matrix': {
      const values = lines.flatMap(words);
      if (!keywords.has('ndims')) return dense([count('rows'), count('columns')], 'rows', values);
      const shape = values.splice(0, count('ndims')).map((length) => readCount(source, length));
      return dense(shape, 'columns', values);
    }
    case 'sparse matrix': {
      const rows = zeros(source, [count('rows'), count('columns')]);
      requireCount(source, lines.length, count('nnz'));
      readTriplets(source, lines, rows, (row, column, entry) => (rows[row][column] = entry));
      return { rows };
    }
    case 'diagonal matrix': {
      const rows = zeros(source, [count('rows'), count('columns')]);
      const values = lines.flatMap(words);
      requireCount(source, values.length, Math.min(rows.length, rows[0].length));
      values.forEach((value, index) => (rows[index][index] = readEntry(source, value)));
      return { rows };
    }
    default: {
      const name = toSingleLine(type?.text ?? '');
      const message = `the type "${name}" is not a real matrix; save full(double(...)) instead`;
      throw source.error('octave', message, type);
    }
  }
}

/** What Octave's `save -text` writes for real scalars, and full, sparse or diagonal matrices. */
export function readOctave(source: Source): TableBody {
  const variables = splitVariables(source);
  const names = variables.map(({ keywords }) => keywords.get('name')?.text ?? '');
  return chooseTable(source, names, (index) => readVariable(source, variables[index]));
}
