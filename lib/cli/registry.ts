import type { CommandDefinition } from './command.js';

/** Every command with its summary. Each has a file of the same name in `commands/`. */
export const COMMAND_SUMMARIES = {
  eval: 'evaluate an expression exactly',
  verify: 'prove or refute the lemmas in claim files, or the formulas of a paper',
  basis: 'derive the basis of a finite element',
  table: 'tabulate values, element matrices or Bernstein coefficients exactly',
  quadrature: 'compute a quadrature rule to any number of digits',
  check: 'compare a floating-point table or rule with the exact one',
  constant: 'enclose an interpolation error constant of a triangle',
  sweep: 'map the interpolation constant over the shapes of triangles',
  mesh: 'generate, check, rate or convert a mesh',
  solve: "solve Poisson's equation and measure convergence",
  bound: "enclose a solution's value, or bound the error of a P1 solution",
  interpolate: 'apply an interpolation operator and measure its error',
  lebesgue: 'enclose a Lebesgue constant',
  inverse: 'compute the sharp constant of an inverse estimate',
  report: 'write the four papers, or your claims or paper, as one HTML page',
  tour: 'run the whole chain once, on one screen',
} as const;

export type CommandName = keyof typeof COMMAND_SUMMARIES;

export const COMMAND_NAMES = Object.keys(COMMAND_SUMMARIES) as CommandName[];

/** Only the command that runs is loaded, which keeps start-up short. */
export async function loadCommand(name: CommandName): Promise<CommandDefinition> {
  const loaded = (await import(`./commands/${name}.js`)) as { command: CommandDefinition };
  return loaded.command;
}
