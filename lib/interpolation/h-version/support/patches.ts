import { checkpoint } from '../../../../symbolic/base/limits.js';
import type { Progress } from '../../../../symbolic/base/progress.js';
import type { LagrangeSpace } from '../../../fem/spaces/space.js';
import { groupPositions, membersOf } from '../../../mesh/groups.js';

/** The support of some basis functions: the cells about a vertex, edge or face. */
export interface Patch {
  readonly cells: Int32Array;
  /** The nodes of those functions, by their local numbers in the first cell. */
  readonly locals: readonly number[];
}

/** Goes through the patches, so that each node comes once. */
export function* patchesOf(space: LagrangeSpace, progress?: Progress): Generator<Patch, void> {
  const { cellNodes, basis, size } = space;
  const supports = groupPositions(cellNodes, size);
  const { starts, members } = supports;
  for (let i = 0; i < members.length; i++) members[i] = members[i] / basis.size;
  const isDone = new Uint8Array(size);
  for (let node = 0; node < size; node++) {
    if (node % 1024 === 0) {
      checkpoint();
      progress?.('averaging on patches', node, size);
    }
    if (isDone[node]) continue;
    const cells = membersOf(supports, node);
    const locals: number[] = [];
    for (let local = 0; local < basis.size; local++) {
      const other = cellNodes[cells[0] * basis.size + local];
      if (starts[other + 1] - starts[other] !== cells.length) continue;
      if (!cells.every((cell, i) => cell === members[starts[other] + i])) continue;
      locals.push(local);
      isDone[other] = 1;
    }
    yield { cells, locals };
  }
}
