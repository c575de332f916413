/** Results as text. Each says whether it is certified or an estimate. */
import { describePoint } from '../../mesh/mesh.js';
import type { Enclosure } from '../../numeric/enclosure.js';
import type { CertifiedBound, CertifiedError } from '../certified.js';
import type { FujitaError } from '../fujita/error.js';
import type { FujitaValue } from '../fujita/value.js';
import type { MeshRemark } from '../problem.js';

export type BoundResult = MeshRemark &
  (Enclosure | CertifiedBound | CertifiedError | FujitaValue | FujitaError);

const ESTIMATE = "Estimate by Fujita's method, whose integrals are not enclosed.";

function summariseValue(result: Enclosure | FujitaValue): string {
  if (result.kind === 'estimate') {
    const { lower, upper } = result;
    const shared = Math.log10(Math.max(-lower, upper) / (upper - lower)) || 0;
    const digits = Math.min(Math.max(Math.ceil(shared) + 3, 6), 17);
    const ends = `${lower.toPrecision(digits)} <= u(p) <= ${upper.toPrecision(digits)}`;
    return `${ends}\n${ESTIMATE}`;
  }
  const { lower, upper } = result;
  if (lower === upper) return `u(p) = ${lower}\nExact.`;
  const width = (Number(upper) - Number(lower)).toExponential(1);
  return `${lower} <= u(p) <= ${upper}\nCertified, width ${width}.`;
}

function summariseError(result: CertifiedError | FujitaError): string {
  if (result.kind === 'certified') {
    const { lower, upper, at } = result;
    const place = describePoint(at.map((value) => Number(value.toPrecision(6))));
    const witness = Number(lower) > 0 ? ` The error reaches the lower bound near ${place}.` : '';
    return `${lower} <= max |u - u_h| <= ${upper}\nCertified.${witness}`;
  }
  const { upper, interpolation, nodal, constant, sourceNorm } = result;
  const short = (value: number): string => value.toPrecision(4);
  return [
    `max |u - u_h| <= ${short(upper)}`,
    `  interpolation  ${short(interpolation)} = C_h ||f|| = ${short(constant)} * ${short(sourceNorm)}`,
    `  at the nodes   ${short(nodal)}`,
    `  triangles      ${result.triangles}`,
    ESTIMATE,
  ].join('\n');
}

export function summarise(result: BoundResult): string {
  const remark = result.meshRounded ? '\nThis is for the mesh with rounded vertices.' : '';
  const isError = 'at' in result || 'nodal' in result;
  return (isError ? summariseError(result) : summariseValue(result)) + remark;
}
