import { encloseIntegralNorm } from '../../../lib/constants/integral-norm.js';
import type { IntegralNorm } from '../../../lib/constants/proof/eigenvalue/problem.js';
import { rescaleConstant } from '../../../lib/constants/proof/triangle.js';
import { normalizeTriangle, type TriangleInput } from '../../../lib/constants/triangle-input.js';

/** Ritz values of degree 12 to six decimals, and the upper bounds of Liao, Shu and Liu (2019). */
export const PUBLISHED = [
  { theta: 'pi/2', norm: 'l2', ritz: 0.167254, bound: 0.167349 },
  { theta: 'pi/2', norm: 'h1', ritz: 0.488722, bound: 0.488767 },
  { theta: 'pi/3', norm: 'l2', ritz: 0.117087, bound: 0.117134 },
  { theta: 'pi/3', norm: 'h1', ritz: 0.318401, bound: 0.318457 },
  { theta: '3*pi/4', norm: 'l2', ritz: 0.245355, bound: 0.245388 },
  { theta: '3*pi/4', norm: 'h1', ritz: 1.187987, bound: 1.187998 },
] as const;

export function enclose(input: TriangleInput, norm: IntegralNorm, tolerance = 1e-4) {
  const triangle = normalizeTriangle(input);
  const result = encloseIntegralNorm(triangle.apex, norm, { tolerance });
  return { ...result, ...rescaleConstant(triangle, norm, result.range) };
}

export function withApex(x: string, y: string) {
  return {
    vertices: [
      [0, 0],
      [1, 0],
      [x, y],
    ],
  };
}
