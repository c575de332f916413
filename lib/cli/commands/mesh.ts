import { InputError } from '../../../symbolic/base/errors.js';
import { meshReportText } from '../../formats/mesh/report.js';
import { MESH_FORMATS, writeMesh } from '../../formats/mesh/write.js';
import { inspectMesh, type InspectOptions } from '../../mesh/inspect.js';
import type { CommandDefinition } from '../command.js';
import { chooseMesh, declareMeshOptions, type MeshOptions } from '../mesh-option.js';

interface Options extends MeshOptions {
  readonly check?: boolean;
  readonly uniform?: boolean;
  readonly minAngle?: string;
  readonly maxAngle?: string;
  readonly maxAspect?: string;
  readonly out?: string;
}

function readChecks(options: Options): InspectOptions {
  const { minAngle, maxAngle, maxAspect } = options;
  const faceToFace = options.check ? 'face-to-face' : undefined;
  return {
    check: options.uniform ? 'uniform' : faceToFace,
    minAngle,
    maxAngle,
    maxAspect,
  };
}

export const command: CommandDefinition<Options> = {
  details:
    'Prints the size and the worst cells, and exits with 1 if a check or bound fails. The ' +
    'formats vtu, svg and msh write the mesh itself, and csv its vertices; a file name with ' +
    'such an ending after --out chooses the format.',
  examples: [
    'exactfem mesh kuhn --dim 4 --n 2 --uniform',
    'exactfem mesh li --dim 3 --n 4 --check --max-angle 135',
    'exactfem mesh lshape --n 8 --grading 1/2 --out graded.svg',
    'exactfem mesh kuhn --dim 3 --shear 1/2 --format msh | exactfem mesh - --out sheared.vtu',
  ],
  formats: ['text', 'json', ...MESH_FORMATS],
  declare(command) {
    declareMeshOptions(command.argument('[mesh]', 'the same as --mesh'));
    command
      .option('--check', 'decide exactly whether the mesh is face-to-face')
      .option('--uniform', 'also decide the conditions (U1) and (U2) of Brandts and Křížek')
      .option(
        '--min-angle <angle>',
        'list cells with a smaller angle: degrees, or a multiple of pi',
      )
      .option('--max-angle <angle>', 'list cells with a larger angle')
      .option('--max-aspect <ratio>', 'list cells with a larger aspect ratio');
  },
  async run([operand], options, context) {
    if (
      [operand, options.mesh, options.vertices].filter((given) => given !== undefined).length !== 1
    ) {
      throw new InputError('usage', 'name one mesh, as in "exactfem mesh kuhn" or a Gmsh file');
    }
    const asked = readChecks(options);
    const { family, n } = await chooseMesh(options, context, { mesh: operand, n: 4 });
    const mesh = family.build(n);
    const report = inspectMesh(mesh, { ...asked, progress: context.progress });
    if (asked.check && mesh.isRounded) {
      context.warn('the vertices are irrational; the check is exact for their rounded values');
    }
    const ending = /\.(vtu|svg|msh|csv)$/.exec(options.out?.toLowerCase() ?? '')?.[1];
    const format = context.format === 'text' ? ending : context.format;
    return {
      status: report.ok ? 0 : 1,
      json: () => report,
      text: () => (format ? writeMesh(mesh, format, asked) : meshReportText(report)),
    };
  },
};
