import { InputError } from '../../../symbolic/base/errors.js';
import { chooseName } from '../../../symbolic/base/names.js';
import type { Rational } from '../../../symbolic/algebra/rationals/rational.js';
import { createCell } from '../../../symbolic/cells/cell.js';
import { latticePoints } from '../../../symbolic/cells/lattice.js';
import { compareIndices, range } from '../../../symbolic/cells/multi-index.js';
import {
  arrange,
  chooseNumbering,
  NUMBERINGS,
  type Numbering,
} from '../../../symbolic/cells/numbering.js';
import { referenceCell } from '../../../symbolic/cells/reference-cell.js';
import {
  ELEMENT_LIMITS,
  FAMILIES,
  FAMILY_NAMES,
  type FamilyName,
} from '../../../symbolic/elements/create.js';
import type { Functional } from '../../../symbolic/elements/functional.js';
import { cached } from '../../numeric/cache.js';
import type { ExactTable } from '../exact-table.js';
import { isIdentity, withComponents, type Arrangement } from '../table/comparison.js';

const COMMON_CELLS = ['triangle', 'tetrahedron', 'quadrilateral', 'hexahedron', 'interval'];

/** Defining an element takes time, so a larger table that names no family is taken for Lagrange. */
const LARGEST_GUESS = 21;

interface ElementName {
  readonly family: FamilyName;
  readonly cell: string;
  readonly degree: number;
}

/** What a table says of itself may be wrong, and a numbering may not apply: both only cost a hint. */
function orNone<Item>(list: () => Item[]): Item[] {
  try {
    return list();
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** The elements with `size` basis functions that fit what the table says of itself. */
function possibleElements(table: ExactTable, size: number): ElementName[] {
  const guesses: FamilyName[] = size <= LARGEST_GUESS ? FAMILY_NAMES : ['lagrange'];
  const families =
    table.family === undefined ? guesses : [chooseName('family', table.family, FAMILY_NAMES)];
  const cells = (table.cell === undefined ? COMMON_CELLS : [table.cell]).map(referenceCell);
  return families.flatMap((family) => {
    const definition = FAMILIES[family];
    const degrees =
      typeof definition.degree === 'number'
        ? [definition.degree]
        : range(ELEMENT_LIMITS.degree + 1).slice(definition.degree.from);
    return cells
      .filter((cell) => definition.cells.some((kind) => kind === cell.shape || kind === cell.name))
      .flatMap((cell) =>
        degrees
          .filter((degree) => definition.size(cell, degree) === size)
          .map((degree) => ({ family, cell: cell.name, degree })),
      );
  });
}

type Unknown = Pick<Functional<Rational>, 'entity' | 'lattice'>;

/** Each definition of an element makes its functionals anew, so they are known by their content. */
function signatures(dofs: readonly Unknown[]): string[] {
  const counts = new Map<string, number>();
  return dofs.map((dof) => {
    const text = JSON.stringify(dof, (_, part: unknown) =>
      typeof part === 'bigint' ? `${part}` : part,
    );
    counts.set(text, (counts.get(text) ?? 0) + 1);
    return `${text} ${counts.get(text)}`;
  });
}

/** For each other numbering, where its functions stand in the table's own. */
function renumberings({ family, cell, degree }: ElementName, own?: string): [string, number[]][] {
  const domain = createCell(cell);
  function unknownsIn(numbering: Numbering): readonly Unknown[] {
    const defined: readonly Unknown[] =
      family === 'lagrange'
        ? latticePoints(domain, degree).map(({ entity, index }) => ({ entity, lattice: index }))
        : FAMILIES[family].define(domain, { degree, normals: 'unit', numbering }).dofs;
    return arrange(defined, numbering, domain, degree);
  }
  const dofs = unknownsIn(chooseNumbering(own));
  const current = signatures(dofs);
  const places = (order: typeof dofs): number[] =>
    signatures(order).map((one) => current.indexOf(one));
  const named = NUMBERINGS.flatMap((numbering) =>
    orNone((): [string, number[]][] => [[numbering, places(unknownsIn(numbering))]]),
  ).filter(([, order]) => !order.includes(-1));
  if (dofs.some(({ lattice }) => !lattice)) return named;
  const xFastest = dofs.toSorted((a, b) =>
    compareIndices(a.lattice?.toReversed() ?? [], b.lattice?.toReversed() ?? []),
  );
  const xSlowest = dofs.toSorted((a, b) => compareIndices(a.lattice ?? [], b.lattice ?? []));
  return [
    ...named,
    ['lexicographic (x fastest)', places(xFastest)],
    ...(domain.dimension > 1
      ? [['lexicographic (x slowest)', places(xSlowest)] as [string, number[]]]
      : []),
  ];
}

/** Defining the elements takes far longer than checking a small table. */
const knownRenumberings = new Map<string, [string, number[]][]>();

/** The reorderings of the table that other programs' numberings would cause. */
export function conventionalArrangements(table: ExactTable): Arrangement[] {
  const [height, width] = [table.rows.length, table.rows[0].length];
  const { components = 1 } = table;
  if (width > ELEMENT_LIMITS.size * components) return [];
  const orders = new Map<string, { order: number[]; element: ElementName; names: string[] }>();
  for (const element of orNone(() => possibleElements(table, width / components))) {
    const key = [element.family, element.cell, element.degree, table.numbering].join();
    const compute = (): [string, number[]][] =>
      orNone(() => renumberings(element, table.numbering));
    for (const [name, order] of cached(knownRenumberings, key, compute)) {
      const known = orders.get(order.join()) ?? { order, element, names: [] };
      if (known.element === element) known.names.push(name);
      if (!isIdentity(order)) orders.set(order.join(), known);
    }
  }
  const named = [...orders.values()].map(({ order, element, names }) => {
    const { family, degree, cell } = element;
    const convention = `the ${names.join(' and ')} numbering of ${family} of degree ${degree} on the ${cell}`;
    return { order, convention };
  });
  const byFunction = named.flatMap(({ order, convention }) => {
    const columns = withComponents(order, components);
    const together = height === width ? [{ rows: columns, columns, convention }] : [];
    return [...together, { columns, convention }];
  });
  if (components === 1) return byFunction;
  const byComponent = [{ order: range(width / components), convention: 'our numbering' }, ...named];
  return byFunction.concat(
    byComponent.map(({ order, convention }) => ({
      columns: range(components).flatMap((axis) => order.map((k) => k * components + axis)),
      convention: `${convention}, listed one component after the other`,
    })),
  );
}
