import type { Progress } from '../../../symbolic/base/progress.js';
import { commandLine } from '../command-line.js';
import type { Column, Entry, Recipe } from '../model.js';

export interface Study<Flags> {
  readonly title: string;
  readonly text: string;
  readonly cases: Readonly<Record<string, Flags>>;
}

/** One case of a convergence study, and the command that repeats it. */
export interface Run {
  readonly columns: readonly Column[];
  readonly rows: readonly Entry[][];
  readonly command: Parameters<typeof commandLine>;
  draw(): Promise<string>;
}

/** One table of all the cases, and a plot of each. */
export function studyRecipe<Flags>(
  { title, text, cases }: Study<Flags>,
  run: (flags: Flags, progress: Progress) => Run,
): Recipe {
  return (progress) => {
    const runs = Object.entries(cases).map(([name, flags]) => ({ name, ...run(flags, progress) }));
    const columns = [{ label: 'case' }, ...runs[0].columns];
    const rows = runs.flatMap((each) => each.rows.map((row) => [each.name, ...row]));
    const plots = runs.map(
      ({ name, draw }) => ({ caption: name, kind: 'estimate', draw }) as const,
    );
    const commands = runs.map(({ command: [words, flags] }, index) =>
      commandLine(words, { ...flags, plot: `errors-${index + 1}.svg` }),
    );
    return [{ title, text, table: { columns, rows }, plots, commands }];
  };
}
