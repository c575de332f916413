import { InputError } from '../../symbolic/base/errors.js';
import { fileIdentity, requireWritable } from './files.js';

/** The options that name a file to write, in any command. */
const OUTPUT_FLAGS = ['out', 'plot', 'convergence', 'solution'];

/** Keeps the files that a run writes apart from each other, and from those that it reads. */
export class OutputFiles {
  /** The flag that names each file, by the file's identity. */
  private readonly flags = new Map<string, string>();

  /** Checks the files before the run, so that no long run is lost. */
  static async named(options: Readonly<Record<string, unknown>>): Promise<OutputFiles> {
    const outputs = new OutputFiles();
    for (const flag of OUTPUT_FLAGS) {
      const file = options[flag];
      if (typeof file !== 'string' || (file === '-' && flag === 'out')) continue;
      if (file === '-') throw new InputError('usage', `--${flag} needs a file name, not "-"`);
      const identity = await fileIdentity(file);
      const other = outputs.flags.get(identity);
      if (other) {
        throw new InputError('usage', `--${other} and --${flag} each need a file of their own`);
      }
      outputs.flags.set(identity, flag);
      await requireWritable(file);
    }
    return outputs;
  }

  /** Fails if an output is this input. The shell may have opened a file as standard input, `-`. */
  async protect(input: string): Promise<void> {
    const flag = this.flags.get(await fileIdentity(input === '-' ? '/dev/stdin' : input));
    if (!flag) return;
    const name = input === '-' ? 'file on standard input' : `input ${input}`;
    throw new InputError('usage', `--${flag} would replace the ${name}`);
  }

  /** Fails if the result would later replace `file`, which an operand may have named. */
  async claim(file: string): Promise<void> {
    if (this.flags.get(await fileIdentity(file)) !== 'out') return;
    throw new InputError('usage', `--out would replace the other output ${file}`);
  }
}
