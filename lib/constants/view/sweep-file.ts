// A sweep file holds one JSON object a line. Each line stands alone, so the files of several shards
// can be joined, and a kill can damage only the line that was being written.
import { InputError } from '../../../symbolic/base/errors.js';
import { compare, parseDecimal } from '../../../symbolic/algebra/rationals/rational.js';
import type { SweepPoint } from '../sweep.js';
import { NORMS } from '../proof/triangle.js';
import { FORMAT_VERSION } from '../../formats/format-version.js';
import { decodeText } from '../../formats/text.js';

const OPENING = '{"formatVersion":';

/** One line of a sweep file, with its line end. */
export function writeSweepPoint(point: SweepPoint): string {
  return `${JSON.stringify({ formatVersion: FORMAT_VERSION, ...point })}\n`;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function toPoint(record: unknown): SweepPoint | undefined {
  const { x, y, norm, tolerance, lower, upper, toleranceReached } = (record ?? {}) as SweepPoint;
  const [low, high] = [lower, upper].map((end) =>
    typeof end === 'string' ? parseDecimal(end) : undefined,
  );
  const isValid =
    [x, y].every(
      (coordinate) => typeof coordinate === 'string' && /^-?\d+(\/\d+)?$/.test(coordinate),
    ) &&
    NORMS.includes(norm) &&
    typeof tolerance === 'number' &&
    typeof toleranceReached === 'boolean' &&
    low !== undefined &&
    high !== undefined &&
    compare(low, high) <= 0;
  return isValid ? { x, y, norm, tolerance, lower, upper, toleranceReached } : undefined;
}

/** The results in a sweep file, and the numbers of the lines that a kill has cut short. */
export function readSweep(
  content: Uint8Array | string,
  origin = 'sweep',
): { points: SweepPoint[]; cutLines: number[] } {
  const points: SweepPoint[] = [];
  const cutLines: number[] = [];
  decodeText(content, origin)
    .split('\n')
    .forEach((raw, index) => {
      const line = raw.trim();
      if (line === '') return;
      const record = parseJson(line) as { formatVersion?: number } | undefined;
      if (record === undefined && (line.startsWith(OPENING) || OPENING.startsWith(line))) {
        cutLines.push(index + 1);
        return;
      }
      const version = record?.formatVersion ?? 0;
      const point = version >= 1 && version <= FORMAT_VERSION ? toPoint(record) : undefined;
      const cause =
        version > FORMAT_VERSION
          ? `format version ${version} needs a later exactfem`
          : 'this is not a result of a sweep';
      if (!point) throw new InputError('sweep-file', `${origin}:${index + 1}: ${cause}`);
      points.push(point);
    });
  return { points, cutLines };
}
