/** Sizes past which a bound is refused, or no longer sharpened. */
export const BOUND_LIMITS = {
  /** Of a domain or region; vertices on a straight stretch do not count. */
  corners: 5_000,
  /** Coordinates are at most this in size, and a domain measures at least its inverse. */
  coordinate: 1e50,
  /** The length of a domain over its width, or over its shortest edge. */
  aspect: 1e30,
  /** Of the mesh whose error is bounded. */
  meshTriangles: 2_500_000,
  /** The certified method adds at most this many cells by refinement if no tolerance is given. */
  defaultCells: 4_000,
  /** As many if one is; also the most triangles of a mesh with holes. */
  cells: 20_000,
  fujitaDegree: 16,
  fujitaCorners: 64,
  /** Triangles that Fujita's method cuts a region into. */
  fujitaTriangles: 50_000,
} as const;
