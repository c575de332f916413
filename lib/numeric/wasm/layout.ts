/*
 * Dense blocks are stored in strips of four rows. A strip holds its columns one after another, so
 * entry (i, j) lies 4j numbers after entry (i, 0), and a product of two strips reads both in order.
 * Widths and heights count tiles of 4×4 entries; positions are indices into one heap of doubles.
 *
 * A panel is a lower trapezoid: strip I has min(I + 1, width) tiles. A triangle is a panel as wide
 * as it is high. In a square, every strip has all its tiles. A list holds 32-bit integers, two
 * in the place of a double.
 */

/** The number of tiles that cover `count` rows or columns. */
export function tilesFor(count: number): number {
  return (count + 3) >> 2;
}

/** The numbers in the first `height` strips of a panel. */
export function panelLength(width: number, height: number): number {
  return height <= width ? 8 * height * (height + 1) : 8 * width * (2 * height - width + 1);
}

/** The position of entry (row, 0) in a panel. */
export function panelRow(width: number, row: number): number {
  return panelLength(width, row >> 2) + (row & 3);
}

/** The position of entry (row, 0) in a square. */
export function squareRow(height: number, row: number): number {
  return 16 * height * (row >> 2) + (row & 3);
}

/** The dense work on one front: a panel L = [L₁; L₂] of `width` pivot tiles and `height` strips. */
export interface Kernels {
  /**
   * Adds the first `count` rows of the triangle `source` to the front: to its panel, and to the
   * triangle `update` on the right of that. `list` holds their rows in the front, ascending.
   */
  addUpdate(
    source: number,
    list: number,
    count: number,
    panel: number,
    update: number,
    width: number,
    height: number,
  ): void;
  /**
   * Factors the panel in place and subtracts L₂L₂ᵀ from the triangle `update`. Falsy if a pivot is
   * not positive and finite.
   */
  factorFront(panel: number, update: number, width: number, height: number): boolean | number;
  /** Fills the trailing block of `square` from the rows and columns `list` of the square `source`. */
  gatherSquare(
    source: number,
    sourceHeight: number,
    list: number,
    square: number,
    width: number,
    height: number,
  ): void;
  /**
   * Given the trailing block of the inverse Z in `square`, fills in the pivot rows and columns from
   * Z·L = L⁻ᵀ. `scratch` has room for width × height tiles.
   */
  invertFront(panel: number, square: number, scratch: number, width: number, height: number): void;
  /** x₁ ← L₁⁻¹x₁, then x₂ ← x₂ − L₂x₁. */
  solveForward(panel: number, vector: number, width: number, height: number): void;
  /** x₁ ← L₁⁻ᵀ(x₁ − L₂ᵀx₂). */
  solveBackward(panel: number, vector: number, width: number, height: number): void;
}
