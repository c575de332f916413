/**
 * Towards a power singularity, ever smaller pieces are similar, so what they add to an integral
 * forms a geometric series. Its sum supplies what lies beyond the smallest piece.
 */
export interface GeometricTail {
  /** The last term over the one before. */
  readonly ratio: number;
  /** How far the ratio before differs from that, relatively. */
  readonly drift: number;
  /** For a ratio below 1, all further terms add up to this multiple of the last one. */
  readonly factor: number;
  /** An estimate of the error in that sum. */
  readonly error: number;
}

/** Continues a series from the sizes of its last three terms. */
export function geometricTail([first, middle, last]: readonly number[]): GeometricTail {
  const ratio = last / middle;
  const change = Math.abs(ratio - middle / first);
  return {
    ratio,
    drift: change / ratio,
    factor: ratio / (1 - ratio),
    error: (last * change) / (1 - ratio) ** 2,
  };
}
