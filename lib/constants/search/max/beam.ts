import { toDouble } from '../../../numeric/handover.js';
import type { Witness } from '../../narrowing.js';
import { beamStrips, bendingMoment, MOST_STRIPS } from '../../proof/max/beam.js';
import type { MaxNormCertificate } from '../../proof/max/certificate.js';

/** Moves the load along the base, and returns the best function of x that it has tried. */
export function tryBeams(certificate: MaxNormCertificate, tolerance: number): Witness {
  let count = 8;
  while (count < MOST_STRIPS && count * count * tolerance < 100) count *= 2;
  let load = 0.5;
  certificate.tryBeam(count, load);
  for (let step = 1 / 8; step >= 1 / count; step /= 2) {
    for (const next of [load - step, load + step]) {
      if (certificate.tryBeam(count, next)) load = next;
    }
  }
  const strips = beamStrips(certificate.apex, count);
  const deflection = (at: number): number =>
    strips.reduce(
      (sum, { x, height }) => sum + (bendingMoment(at, x) * bendingMoment(load, x)) / height,
      0,
    );
  const a = toDouble(certificate.apex[0]);
  const [atApex, atLoad] = [deflection(a), deflection(load)];
  return { point: [load, 0], valueAt: ([s, t]) => (deflection(s + a * t) - t * atApex) / atLoad };
}
