// The options that name an element, for `basis` and `table`.
import type { Command } from 'commander';
import { NUMBERINGS } from '../../symbolic/cells/numbering.js';
import { FAMILY_NAMES } from '../../symbolic/elements/create.js';
import { parseInteger } from '../../symbolic/expression/arguments.js';
import type { FamilyRequest } from '../tables/request.js';
import type { ElementSummary } from '../tables/resolve.js';
import type { Context } from './command.js';

export interface ElementFlags {
  readonly cell: string;
  readonly degree?: string;
  readonly vertices?: string;
  readonly nodes?: string;
  readonly numbering?: string;
  readonly normals?: string;
}

export function declareElement(command: Command): Command {
  return command
    .argument('<family>', FAMILY_NAMES.join(', '))
    .requiredOption(
      '--cell <cell>',
      'interval, triangle, tetrahedron, quadrilateral, hexahedron, simplex:D, cube:D',
    )
    .option('--degree <k>', "the degree (default: the family's only one, or else 1)")
    .option('--vertices <points>', 'the vertices, such as "0,0 1,0 a,b" (default: the unit cell)')
    .option(
      '--nodes <points>',
      'for lagrange: the nodes, or lobatto (also gll; default: equispaced)',
    )
    .option('--numbering <name>', `${NUMBERINGS.join(', ')} (default: basix)`)
    .option(
      '--normals <length>',
      'for morley and argyris: unit, or scaled to the length of the edge (default: unit)',
    );
}

export function elementRequest(
  family: string,
  flags: ElementFlags,
  { progress }: Context,
): FamilyRequest {
  const { cell, vertices, nodes, numbering, normals } = flags;
  const degree =
    flags.degree === undefined ? undefined : parseInteger(flags.degree, '--degree', { min: 0 });
  return { family, cell, degree, vertices, nodes, numbering, normals, progress };
}

/** Every other format states the assumptions in the result itself. */
export function warnOfAssumptions({ assumptions }: ElementSummary, context: Context): void {
  if (context.format !== 'csv') return;
  for (const condition of assumptions) context.warn(`the result assumes ${condition}`);
}
